"""Tables as people save them give the clean table's result, or a message that names the cell."""

import io
import json

import numpy as np
import pandas as pd
import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

import codecheck
from codecheck.model import Unreadable, field, read_unit
from codecheck.tables import grid
from codecheck.tables.columns import Notation, Reader, notation_of
from tests.tables.helpers import BASE, CAPACITIES, CLEAN, HEADER, ROWS, assert_as_clean, column, refusal, run

BODY = "\n".join(ROWS)
GERMAN = CLEAN.replace(",", ";").replace(".", ",")
SAVED = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "utf-16 and tabs": CLEAN.replace(",", "\t").replace("mm2", "mm²").encode("utf-16"),
    "utf-16 with no mark": CLEAN.encode("utf-16-be"),
    "windows code page": GERMAN.replace("mm2", "mm²").encode("cp1252"),
    "a stray byte in utf-8": "Träger für Büro\n".encode() + CLEAN.replace("mm2", "mm²").encode("cp1252"),
    "old mac line ends": CLEAN.replace("\n", "\r"),
    "declared separator": "sep=|\r\n" + CLEAN.replace(",", "|"),
    "points for thousands": GERMAN.replace("1256", "1.256").replace("1510", "1.510"),
    "commas for thousands": CLEAN.replace("1510.25", '"1,510.25"'),
    "spaces for thousands": GERMAN.replace("1510", "1\u202f510"),
    "titles and empty rows": "Name,Job 12\n\n,,,\n" + CLEAN.replace("\n", "\n,,,,,,\n\n"),
    "capitals and spaces": CLEAN.replace(HEADER, HEADER.upper()).replace(",", " ,\xa0"),
    "all quoted": "\n".join('"' + line.replace(",", '","') + '"' for line in CLEAN.splitlines()),
    "repeated header": CLEAN.replace("B2", f"{HEADER}\nB2"),
    "trailing separators": CLEAN.replace("\n", ",\n"),
    "code fence": f"```csv\n{CLEAN}```\n",
    "suffixes": f"Mark,b_mm,h_mm,d_mm,A_s_mm2,f_ck_N_mm2,M_Ed_kN_m\n{BODY}",
    "round brackets": f"Beam,b (mm),h (mm),d (mm),As (mm^2),f′c (MPa),Mu (kN-m)\n{BODY}",
    "row of units": f"name,section.width,Section Height,bars.1.depth,As,fck,MEd\n,mm,[mm],mm,mm²,MPa,kNm\n{BODY}",
    "units in cells": CLEAN.replace("b [mm]", "b")
    .replace(",300", ",30 cm")
    .replace(",250", ",0.25 m")
    .replace("B3,400", "B3,400mm"),
}


@pytest.mark.parametrize("saved", SAVED)
def test_a_file_as_people_save_it_gives_the_clean_result(saved):
    result = run(SAVED[saved])
    assert_as_clean(result)
    assert bool(result.warnings) == (saved in ("a stray byte in utf-8", "titles and empty rows"))


def test_a_row_of_totals_is_left_out_and_said_to_be():
    result = run(CLEAN + "Total,950,1600,1440,4314.2,95,1785.75\n")
    assert_as_clean(result)
    assert "Row 5" in result.warnings[0]


@pytest.mark.parametrize(("name", "encoding"), [("Б1", "cp1251"), ("Belka-Ł", "cp1250"), ("梁1", "cp932")])
def test_a_guessed_code_page_is_pointed_out_and_a_stated_one_is_used(name, encoding):
    data = CLEAN.replace("B1", name).encode(encoding)
    assert "--encoding" in run(data).warnings[0]
    stated = run(data, encoding=encoding)
    assert (column(stated, "name")[0], stated.warnings) == (name, [])


@pytest.mark.parametrize(
    ("cell", "says"),
    [
        ("#DIV/0!", "holds the error #DIV/0!"),
        ("#NV", "holds the error"),
        ("n/a", "does not start with a number"),
        ("nan", "does not start with a number"),
        ("1_000", "not a known unit"),
        ("1e999", "too large"),
        ("-603", "outside the plausible range"),
        ("603 kN", "is a force"),
    ],
)
def test_a_bad_cell_is_named_and_is_never_replaced_by_the_base(cell, says):
    result = run(CLEAN.replace("603.2", cell), base=BASE | {"bars": [{"area": "600 mm2"}]})
    assert column(result, "status") == ["pass", "error", "fail"]
    assert column(result, "reason")[1].startswith("cell E3 (As [mm2]): ")
    assert says in column(result, "reason")[1]
    assert (result.status, result.counts) == ("error", {"pass": 1, "incomplete": 0, "fail": 1, "error": 1})


def test_a_bad_first_row_does_not_stop_the_rows_like_it():
    result = run(CLEAN.replace("500,450", "500,550"))
    assert column(result, "status") == ["error", "fail", "fail"]
    assert column(result, "reason")[0].startswith("cell D2 (d [mm]): puts the bars outside the section")


def test_a_row_gets_all_its_faults_and_only_its_own():
    rows = ["A,x,500,900,30,ec2-2004", "B,300,500,900,30,ec2-2004", "C,300,500,900,30,ec3"]
    result = run("\n".join(["name,b [mm],h [mm],As [mm2],fck [MPa],code", *rows]))
    keys = [{fault["key"] for fault in beam["faults"]} for beam in result.to_dict()["beams"]]
    assert keys == [{"cell B2 (b [mm])", "bars.1.depth"}, {"bars.1.depth"}, {"cell F4 (code)", "bars.1.depth"}]


def test_what_a_code_refuses_is_an_error_of_those_rows_alone():
    table = {"code": ["aci318-19", "ec2-2004"], "concrete.mean_strength": "38 MPa", "MEd": "100 kNm"}
    result = run(table | {"b": "300 mm", "h": "500 mm", "d": "450 mm", "As": "1200 mm2"})
    assert [beam["status"] for beam in result.to_dict()["beams"]] == ["error", "pass"]


def test_a_row_with_too_many_cells_is_an_error_and_one_with_too_few_is_pointed_out():
    result = run(CLEAN.replace("180.5", "180,5").replace(",95", ""))
    assert column(result, "status") == ["error", "incomplete", "fail"]
    assert "8 cells under 7 headings" in column(result, "reason")[0]
    assert result.warnings[0].endswith(": 3.")


@pytest.mark.parametrize(
    ("cells", "mark"),
    [
        ("1.250 0.125", "."), ("1.250 12.5", "."), ("1234.567", "."), ("1,250,000", "."), ("1,250.125", "."),
        ("1,250 2,5", ","), ("1.250.000", ","), ("1.250,125", ","), ("2,5 14.03.2025", ","),
        ("1.250 10.000 100.000", None), ("1,250", None), ("2.5 2,5", None), ("12", None),
    ],
)  # fmt: skip
def test_the_whole_file_decides_the_decimal_mark(cells, mark):
    assert notation_of([grid.objects([cell]) for cell in cells.split()], True).decimal == mark


def test_a_number_that_could_be_read_either_way_needs_the_mark_stated():
    table = HEADER.replace(",", ";") + "\nB1;300;500;450;1257;30;1.250"
    assert "cell G2 (MEd [kNm]): the point" in column(run(table), "reason")[0]
    assert column(run(table, decimal=","), "flexure.demand") == [1250]
    assert column(run(table, decimal="."), "flexure.demand") == [1.25]


@given(
    st.lists(st.text("0123456789.,e-+", min_size=1, max_size=7), min_size=1, max_size=2),
    st.sampled_from([Notation(), Notation(None, True), Notation("."), Notation(",")]),
)
def test_a_column_reads_as_its_cells_do_one_by_one(cells, notation):
    reader = Reader(field("actions.moment"), "MEd", read_unit("kNm"), notation)

    def alone(cell):
        try:
            return reader.entries(cell)[""]
        except Unreadable:
            return np.nan

    np.testing.assert_array_equal(reader.read(grid.objects(cells)).values[""], list(map(alone, cells)))


@pytest.mark.parametrize(
    ("table", "says"),
    [
        (CLEAN.replace("MEd [kNm]", "MEd"), 'column G "MEd": has no unit'),
        (CLEAN.replace("[kNm]", "[kN]"), "is a moment"),
        (CLEAN.replace("[kNm]", "[kNx]"), "not a known unit"),
        (CLEAN.replace("\n", "\n,cm,,,,,\n", 1), "has two units"),
        (CLEAN.replace("h [mm]", "section.width [mm]"), 'as column B "b [mm]" does'),
        (CLEAN.replace("h [mm]", "section.hieght [mm]"), "did you mean section.height?"),
        (CLEAN.replace("B2", '"B2'), "line 3: has a quote that is not closed"),
        (CLEAN.replace("B1", '"B1').replace("B3", 'B3"'), "line 2: has a quote that is not closed"),
        (HEADER, "no rows"),
        ("\n \n", "is empty"),
        ("one,two\n1,2", "no row of known headings"),
        (b"\xd0\xcf\x11\xe0" + bytes(99), "not a whole .xls"),
        (b"PK\x03\x04 cut short", "not a whole xlsx"),
        ({"b": [1, 2], "h": [1]}, "columns of 1 and of 2 rows"),
        (42, "cannot be read from int"),
    ],
)
def test_a_table_that_cannot_be_used_is_refused(table, says):
    assert says in refusal(table)


def test_a_table_past_a_limit_is_refused(monkeypatch):
    assert "more than 1,000 columns" in refusal(HEADER + ",x" * 1000 + "\nB1")
    monkeypatch.setattr(grid, "MOST_ROWS", 2)
    assert "more than 2 rows" in refusal(CLEAN)


def test_a_name_given_with_the_content_is_never_opened(tmp_path):
    (tmp_path / "other.csv").write_text("not this")
    name = str(tmp_path / "other.csv")
    assert_as_clean(run((name, io.BytesIO(CLEAN.encode()))))
    assert refusal((name, b"")).startswith(f"{name}: is empty")


def test_own_headings_are_mapped_and_unused_columns_are_carried():
    table = "Pos,Breite,h [mm],d [mm],As [mm2],fck [MPa],Moment [kNm],Code,Grid\n"
    table += "\n".join(f"{row},internal,A{at}" for at, row in enumerate(ROWS))
    result = run(table, headings={"pos": "name", "Breite": "b [mm]", "Moment": "actions.moment", "Code": ""})
    assert_as_clean(result)
    assert (column(result, "Grid"), result.to_dict()["unused_columns"]) == (["A0", "A1", "A2"], ["Code", "Grid"])
    assert "names no column" in refusal(CLEAN, headings={"Breite": "section.width"})
    assert "did you mean section.width?" in refusal(CLEAN, headings={"b": "section.widht"})


def test_an_empty_cell_takes_the_base_and_a_change_overrides_both():
    base = BASE | {"concrete": {"class": "C25/30"}, "bars": [{"count": 2, "diameter": "12 mm"}]}
    result = run(CLEAN.replace(",25,", ",,"), base=base)
    assert column(result, "flexure.capacity") == CAPACITIES
    assert [result.beam(row)["concrete"] for row in (0, 1)] == [{"strength": "30 MPa"}, {"class": "C25/30"}]
    assert column(run(CLEAN, changes=["actions.moment=10 kNm"]), "flexure.demand") == [10] * 3
    assert column(run(CLEAN, changes={"actions": None}), "status") == ["incomplete"] * 3


def test_a_fault_of_the_base_refuses_the_table():
    assert "steel.yeild" in refusal(CLEAN, base={"steel": {"yeild": "500 MPa"}})


def test_an_entry_that_a_row_leaves_empty_closes_up():
    result = run(CLEAN.replace("d [mm],As [mm2]", "bars.3.depth [mm],bars.3.area [mm2]"))
    assert column(result, "flexure.capacity") == CAPACITIES


def test_frames_mappings_and_lists_of_rows():
    frame = pd.read_csv(io.StringIO(CLEAN))
    for table in (
        frame,
        frame.set_index("name"),
        frame.convert_dtypes(),
        frame.to_dict("list"),
        frame.to_dict("records"),
    ):
        assert_as_clean(run(table))
    assert_as_clean(run(dict(frame.drop(columns="b [mm]")) | {"b": pint.Quantity(np.array([30, 25, 40]), "cm")}))
    gaps = frame.convert_dtypes().assign(**{"MEd [kNm]": pd.array([pd.NA, np.inf, 1], dtype="Float64")})
    assert column(run(gaps), "status") == ["incomplete", "error", "pass"]
    assert run(frame[:0]).status == "incomplete"


def test_a_folder_of_beam_files(tmp_path):
    clean = run(CLEAN)
    for row, name in enumerate(("B2", "B10")):
        (tmp_path / f"{name}.json").write_text(json.dumps(clean.beam(row) | {"name": None}))
    (tmp_path / "B3.toml").write_text('[section]\nwidht = "1 m"')
    (tmp_path / "notes.txt").write_text("not a beam")
    result = codecheck.schedule(tmp_path)
    assert (column(result, "name"), column(result, "status")) == (["B2", "B3", "B10"], ["pass", "error", "fail"])
    assert "did you mean section.width?" in column(result, "reason")[1]
