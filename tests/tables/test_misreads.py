"""Ordinary files that must not be misread. The clean table, with its hand calculation, is the reference."""

import re

import pandas as pd
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from tests.tables.helpers import BASE, CAPACITIES, CLEAN, HEADER, ROWS, assert_as_clean, column, refusal, run

WITH_CONCRETE = BASE | {"concrete": {"class": "C30/37"}}
BOTH_FACES = "name,b [mm],h [mm],d [mm],As [mm2],bars.2.depth [mm],bars.2.area [mm2],{}\nB1,300,500,450,1257,50,402,{}"


def moments(result, row=0):
    actions = result.beam(row)["actions"]
    return [each.get("moment") for each in (actions if isinstance(actions, list) else [actions])]


@pytest.mark.parametrize(
    "heading",
    ["Mu- [kNm]", "MEd− (kNm)", "-Mu [kNm]", "Mu(-) [kNm]", "Mu_neg_kNm", "Mu top kNm", "Mu [-] [kNm]", "Mu -ve (kNm)"],
)
@pytest.mark.parametrize("cell", ["180", "-180", "+180 kNm"])
def test_a_hogging_heading_is_hogging_whatever_the_sign(heading, cell):
    result = run(BOTH_FACES.format(heading, cell), base=WITH_CONCRETE)
    assert moments(result)[0].startswith("-180 ")
    # Two top bars alone, as As fyd (d - a/2), give 76 kNm; the bottom ones add a little.
    assert column(result, "flexure.capacity")[0] == pytest.approx(76, rel=0.02)


@pytest.mark.parametrize(
    ("headings", "cells", "expected"),
    [
        ("Mu - kNm", "180", ["180 kN*m"]),
        ("Mu+ [kNm],Mu- [kNm]", "90,40", ["90 kN*m", "-40 kN*m"]),
        ("Mu_max_kNm,Mu_min_kNm", "90,40", ["90 kN*m", "40 kN*m"]),
        ("Max MEd [kNm],Min MEd [kNm]", "-10,-40", ["-10 kN*m", "-40 kN*m"]),
        ("Mu+ [kNm],Mu- [kNm]", "90,", ["90 kN*m"]),
    ],
)
def test_the_ends_of_an_envelope_are_signed(headings, cells, expected):
    assert moments(run(BOTH_FACES.format(headings, cells), base=WITH_CONCRETE)) == expected


def test_the_shear_meets_both_moments_and_the_case_is_the_heading():
    result = run(BOTH_FACES.format("Mu+ [kNm],Mu- [kNm],Vu [kN]", "90,70,50"), base=WITH_CONCRETE)
    assert [each["shear"] for each in result.beam(0)["actions"]] == ["50 kN", "50 kN"]
    assert column(result, "flexure.case") == ["Mu-"]


@pytest.mark.parametrize(
    "table",
    [
        "name,b [mm],h [mm],d [mm],As+ [mm2],As- [mm2],Mu- [kNm]\nB1,300,500,450,1257,402,70",
        "name,b [mm],h [mm],d [mm],As_bot_mm2,As_top_mm2,d' [mm],Mu- [kNm]\nB1,300,500,450,1257,402,50,70",
        "name,b [mm],h [mm],d [mm],As- [mm2],Mu- [kNm]\nB1,300,500,450,402,70",
    ],
)
def test_top_steel_lies_at_the_top(table):
    result = run(table, base=WITH_CONCRETE)
    assert result.beam(0)["bars"][-1] == {"area": "402 mm2", "face": "top", "depth": "50 mm"}
    assert column(result, "flexure.capacity")[0] == pytest.approx(76, rel=0.02)


def test_top_steel_replaces_the_top_bars_of_the_base_and_no_others():
    table = "name,b [mm],h [mm],As- [mm2],Mu- [kNm]\nB1,300,500,402,70"
    top, bottom = {"face": "top", "depth": "50 mm", "area": "900 mm2"}, {"depth": "450 mm", "area": "1257 mm2"}
    assert run(table, base=WITH_CONCRETE | {"bars": [top, bottom]}).beam(0)["bars"][0]["area"] == "402 mm2"
    assert "far from the top face" in column(run(table, base=WITH_CONCRETE | {"bars": [bottom] * 2}), "reason")[0]


@pytest.mark.parametrize(
    "header",
    [
        "Mark,b (mm),D (mm),d (mm),As (mm2),fck (MPa),Mu (kNm)",
        "name,Width [mm],Depth [mm],Effective depth [mm],As [mm2],fck [MPa],MEd [kNm]",
    ],
)
def test_ordinary_headings(header):
    assert_as_clean(run(CLEAN.replace(HEADER, header)))


def test_an_ordinary_word_gives_way_and_is_carried():
    result = run(CLEAN.replace("\n", ",7\n").replace("[kNm],7", "[kNm],Width [m]"))
    assert_as_clean(result)
    assert result.to_dict()["unused_columns"] == ["Width [m]"]


def test_a_mapped_heading_keeps_the_unit_that_it_ends_with_and_its_sign():
    table = CLEAN.replace("b [mm]", "Beam_width_mm").replace("MEd [kNm]", "M+ [kNm],M- [kNm]").replace("\n", ",\n")
    assert_as_clean(run(table, headings={"Beam_width_mm": "section.width", "M+": "Mu+", "M-": "Mu-"}))


def test_bars_with_a_cover_and_no_depth_lie_along_the_bottom():
    table = "name,b [mm],h [mm],cover [mm],bars.1.count,bars.1.diameter [mm],MEd [kNm]\nB1,300,500,40,4,20,100"
    result = run(table, base=WITH_CONCRETE)
    assert result.beam(0)["bars"] == [{"count": 4, "diameter": "20 mm", "face": "bottom"}]
    assert "along the bottom" in result.warnings[0]


BLOCKS = (
    f"Level 1\nname,b [mm],h [mm],d [mm],As [mm2],MEd [kNm]\n{ROWS[0].replace(',30,', ',')}\n\nLevel 2\n"
    f"{HEADER},Grid\n{ROWS[1]},A\nMEd,Mark,b,h,d,As,fck\nkNm,,cm,cm,cm,cm2,MPa\n1510.25,B3,40,70,64,24.544,40\n"
)


def test_each_block_is_read_under_its_own_header():
    result = run(BLOCKS, base=WITH_CONCRETE)
    assert_as_clean(result)
    assert (column(result, "row"), column(result, "Grid")) == ([3, 7, 10], ["", "A", ""])
    assert 'are not read: 1 "Level 1", 5 "Level 2".' in result.warnings[1]
    assert result.beam(2)["section"]["width"] == "40 cm"
    assert column(run(BLOCKS.replace(",70,", ",x,"), base=WITH_CONCRETE), "reason")[2].startswith("cell D10 (h)")


def test_a_second_row_of_units_counts_in_a_file_and_in_a_frame():
    lines = ["name,b,h,d,As,fck,MEd", ",mm,mm,mm,mm2,MPa,kNm", *ROWS[:2], ",m,m,m,cm2,MPa,MNm"]
    lines.append("B3,0.4,0.7,0.64,24.544,40,1.51025")
    assert_as_clean(run("\n".join(lines)))
    head, *rows = (line.split(",") for line in lines)
    assert_as_clean(run(pd.DataFrame(rows, columns=head)))


def test_a_beam_with_only_a_name_is_no_title_or_unit():
    whole = run(CLEAN).beam(0)
    assert column(run(f"{HEADER}\n{ROWS[1]}\nN,,,,,,\n{HEADER}\n{ROWS[2]}", base=whole), "name") == ["B2", "N", "B3"]


PARTS = st.sampled_from(["beam", "beam", "beam", "empty", "title", "header", "other header", "units", "long", "short"])


@settings(max_examples=100, phases=[Phase.generate])
@given(st.lists(PARTS, max_size=3), st.lists(PARTS, min_size=1, max_size=10), st.randoms(use_true_random=False))
def test_every_row_and_cell_is_used_carried_or_named(above, below, random):
    """An invariant: a row is in the results or in a warning, and a sound row holds each of its cells, rightly."""
    keys = {"b": "width", "h": "height"}
    headings, units, lines, beams, titles = ["name", "b", "h"], None, [], {}, []

    def header():
        lines.append(",".join(headings))
        return unit_row()

    def unit_row():
        chosen = {heading: random.choice(["mm", "cm"]) for heading in keys}
        lines.append(",".join(chosen.get(heading, "") for heading in headings))
        return chosen

    for part in [*(each for each in above if each in ("title", "empty", "beam")), "header", *below, "beam"]:
        number = len(lines) + 1
        if part in ("beam", "long", "short"):
            cells = {"name": f"B{number}", "b": 30 + number, "h": 50 + number, "Grid": f"g{number}", "": f"x{number}"}
            if units:
                cells |= {each: cells[each] * (10 if units[each] == "mm" else 1) for each in keys}
            given = [str(cells[heading]) for heading in headings]
            lines.append(",".join({"beam": given, "long": [*given, "more"], "short": given[:-1]}[part]))
            beams[number] = (part, list(headings)) if units else ("above", [])
        elif part == "other header":
            headings = ["name", "b", "h", *random.sample(["Grid", ""], random.randint(0, 2))]
            random.shuffle(headings)
            units = header()
        elif part in ("header", "units"):
            units = header() if part == "header" else unit_row()
        else:
            lines.append(f"Title {number}" if part == "title" else "")
            titles += [number] * (part == "title")
    base = run(CLEAN).beam(0) | {"bars": [{"depth": "450 mm", "area": "900 mm2"}]}
    result = run("\n".join(lines), base=base)
    records = {record["row"]: record for record in result.to_dict()["beams"]}
    unread = " ".join(note for note in result.warnings if "not read" in note)
    for number in (*titles, *beams):
        assert (number in records) != bool(re.search(rf'\b{number} "', unread))
    for number, (part, own) in beams.items():
        if part == "long":
            assert records[number]["status"] == "error"
        elif part == "short":
            assert not own[-1] or any("fewer cells" in note for note in result.warnings)
        elif part == "beam":
            record = records[number]
            assert record["name"] == f"B{number}"
            for heading, size in (("b", 30 + number), ("h", 50 + number)):
                assert record["input"]["section"][keys[heading]] in (f"{size} cm", f"{size}0 mm")
            carried = {f"{letter}{number}" for heading, letter in (("Grid", "g"), ("", "x")) if heading in own}
            assert set(record["carried"].values()) - {""} == carried


WHOLE = {
    "name": ["two spans", "one span"],
    **{"b": "300 mm", "h": "500 mm", "d": "450 mm", "As": "1257 mm2", "fck": "30 MPa"},
    "spans.1.length [m]": [6, 5],
    "Spans 2 length [m]": [4, None],
    "supports.2.width [mm]": [300, None],
    "stirrups.2.spacing [mm]": [100, None],
    "stirrups.2.diameter [mm]": [8, None],
    "stirrups.2.span": [2, None],
}


def test_a_row_may_be_a_whole_beam():
    links = {"diameter": "8 mm", "spacing": "200 mm"}
    result = run(WHOLE, base=BASE | {"stirrups": links})
    first, second = result.beam("two spans"), result.beam("one span")
    assert first["supports"] == [{}, {"width": "300 mm"}, {"kind": "pinned"}]
    assert first["stirrups"] == [links, {"spacing": "100 mm", "diameter": "8 mm", "span": 2}]
    assert (second["spans"], second["stirrups"]) == ([{"length": "5 m"}], links)


def test_a_missing_span_is_no_shorter_beam():
    result = run(
        WHOLE | {"spans.1.length [m]": [None, 5]}, base=BASE | {"stirrups": {"area": "1 cm2", "spacing": "1 m"}}
    )
    assert "spans.1.length" in column(result, "reason")[0]


def test_a_frame_keeps_its_index_and_a_beam_is_found_by_name():
    frame = pd.DataFrame([row.split(",") for row in ROWS], columns=HEADER.split(","), index=[7, 3, "x"])
    frame.loc["gap"] = None
    result = run(frame.loc[[7, "gap", 3, "x"]])
    assert result.to_frame().loc[[7, 3, "x"], "flexure.capacity"].tolist() == CAPACITIES
    assert result.report("b2").checks["flexure"].status == "fail"
    with pytest.raises(KeyError, match="the names are B1, B2, B3"):
        result.report("B9")
    with pytest.raises(KeyError, match="positions 0, 1"):
        run(CLEAN.replace("B2", "B1")).beam("B1")


def test_a_caller_may_limit_the_rows():
    assert "more than 5 beams" in refusal(CLEAN, sweep=["h=1 to 2 by 0.000001 m"], most_rows=5)
    assert "more than 2 beams" in refusal(CLEAN, most_rows=2)
