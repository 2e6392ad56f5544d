"""Workbooks, written here by two other libraries."""

import io
import re
import zipfile
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter

import codecheck
from codecheck.tables.books import book as books
from tests.tables.helpers import BASE, HEADER, ROWS, assert_as_clean, column, refusal, run

WITH_AREA = BASE | {"bars": [{"area": "600 mm2"}]}
CELLS = [HEADER.split(","), *([name, *map(float, rest)] for name, *rest in (row.split(",") for row in ROWS))]


def book(change=lambda sheet: None, sheets=("Beams",)):
    made, file = openpyxl.Workbook(), io.BytesIO()
    made.active.append(["Name", "A cover sheet"])
    for title in sheets:
        sheet = made.create_sheet(title)
        for row in CELLS:
            sheet.append(row)
        change(sheet)
    made.save(file)
    return file.getvalue()


def with_formula(*value):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as made:
        sheet = made.add_worksheet()
        for number, row in enumerate(CELLS):
            sheet.write_row(number + 2, 1, row)
        sheet.write_formula("F5", "=3*201.067", None, *value)
    return file.getvalue()


def test_the_only_sheet_with_a_table_is_found():
    assert_as_clean(run(book()))


def test_among_several_tables_one_must_be_chosen():
    both = book(sheets=("Level 1", "Level 2"))
    assert '"Level 1", "Level 2"; choose the sheet' in refusal(both)
    assert_as_clean(run(both, sheet="level 2"))
    assert_as_clean(run(both, sheet=2))
    assert 'has no sheet "Roof"' in refusal(both, sheet="Roof")


def test_a_formula_counts_by_its_saved_value():
    assert_as_clean(run(with_formula(603.2)))


def test_an_error_or_an_unsaved_formula_is_never_a_default():
    for data, says in (
        (with_formula("#DIV/0!"), "cell F5 (As [mm2]): holds the error #DIV/0!"),
        (with_formula(), "cell F5 (As [mm2]): is a formula with no saved value"),
        (book(lambda sheet: sheet.cell(3, 5, "=1+1")), "cell E3 (As [mm2]): is a formula with no saved value"),
        (book(lambda sheet: sheet.cell(3, 5, "#REF!")), "cell E3 (As [mm2]): holds the error #REF!"),
    ):
        result = run(data, base=WITH_AREA)
        assert column(result, "status") == ["pass", "error", "fail"]
        assert column(result, "reason")[1].startswith(says)


def test_a_cell_merged_down_belongs_to_each_row():
    result = run(book(lambda sheet: sheet.merge_cells("F2:F4")))
    assert [result.beam(row)["concrete"] for row in range(3)] == [{"strength": "30 MPa"}] * 3


def test_a_vast_workbook_is_refused_before_it_is_read(monkeypatch):
    assert "more than 1,000 columns" in refusal(book(lambda sheet: sheet.cell(1_048_576, 16_384, 1)))
    assert "stray cells as far out as row 900000" in refusal(book(lambda sheet: sheet.cell(900_000, 30, 1)))
    monkeypatch.setattr(books, "MOST_UNPACKED_BYTES", 1000)
    assert "unpacks to more than" in refusal(book())


@pytest.mark.parametrize("format", ["xlsx", "xls", "ods"])
def test_each_format_is_read_as_it_is_seen(format):
    """One workbook, saved in each format by LibreOffice."""
    path = Path(__file__).parent / "files" / f"saved.{format}"
    result = run(path, base=WITH_AREA | {"section": {"height": "400 mm"}})
    assert column(result, "name") == ["1.10", "007", "B3", "B4"]
    assert column(result, "status") == ["pass", "error", "error", "pass"]
    assert column(result, "flexure.capacity")[::3] == pytest.approx([220.98] * 2, rel=1e-4)
    assert column(result, "reason")[1].startswith("cell F4 (As [mm2]): holds the error #DIV/0!")
    assert column(result, "reason")[2].startswith("cell D5 (h [mm]): is merged with the cell to its left")
    assert [codecheck.load(result.beam(row)).parameters.psi_2 for row in (0, 3)] == pytest.approx([0.8, 0.8])
    assert result.warnings == [
        'Rows that stand outside the table, and are not read: 1 "First floor".',
        'Sheets that are not read: "Old" (hidden), "Notes".',
    ]
    assert "is hidden" in run(path, sheet=1).warnings[0]
    assert "not a whole" in refusal(path.read_bytes()[:2000])


def test_an_xls_whose_sectors_run_in_a_circle_is_refused():
    data = bytearray((Path(__file__).parent / "files" / "saved.xls").read_bytes())
    short_chain = 512 * (1 + int.from_bytes(data[60:64], "little"))
    data[short_chain + 8 : short_chain + 12] = bytes(4)
    assert "not a whole .xls" in refusal(bytes(data))


def test_a_sheet_that_another_program_wrote_is_read_alike():
    def percentage(sheet):
        sheet["H1"], sheet["H2"] = "parameters.psi_2 [%]", 0.8
        sheet["H2"].number_format = "0.0%"

    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(book(percentage))) as given, zipfile.ZipFile(file, "w") as changed:
        for name in given.namelist():
            changed.writestr(name, re.sub(rb'<c r="[A-Z0-9]+"', b"<c", given.read(name)))
    result = run(file.getvalue())
    assert_as_clean(result)
    assert result.beam(0)["parameters"] == {"psi_2": "80%"}


def ods(*sheets):
    """Sheets as (name, XML of its rows)."""
    spaces = (
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("table", "office", "text")
    )
    tables = "".join(f'<table:table table:name="{name}">{rows}</table:table>' for name, rows in sheets)
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as made:
        made.writestr("content.xml", f"<office:document {' '.join(spaces)}>{tables}</office:document>")
    return file.getvalue()


def ods_row(cells, down=1, across=1):
    cell = f'<table:table-cell table:number-columns-repeated="{across}"><text:p>{{}}</text:p></table:table-cell>'
    return f'<table:table-row table:number-rows-repeated="{down}">{"".join(map(cell.format, cells))}</table:table-row>'


ODS_ROWS = "".join(map(ods_row, CELLS))


def test_no_sheet_of_an_ods_is_lost():
    assert_as_clean(run(ods(("Beams", ODS_ROWS))))
    assert 'each of the sheets "Beams", "Beams (2)"' in refusal(ods(("Beams", ODS_ROWS), ("Beams", ODS_ROWS)))
    inner = "<table:table-row><table:table-cell><table:table/></table:table-cell></table:table-row>"
    assert "a table inside a cell" in refusal(ods(("Beams", ODS_ROWS + inner)))


def test_a_small_ods_cannot_repeat_itself_into_millions_of_cells():
    assert "stray cells" in refusal(ods(("Beams", ODS_ROWS + ods_row([1], down=40_000, across=999))))
    assert "MB of text" in refusal(ods(("Beams", ODS_ROWS + ods_row(["B" * 30_000, 1], down=5000))))
    wide = ods_row([1], across=999) * 3000
    assert "millions of repeated" in refusal(ods(("Beams", ODS_ROWS), ("One", wide), ("Two", wide)))


def test_xml_that_would_be_held_whole_is_bounded(monkeypatch):
    monkeypatch.setattr(books, "MOST_HELD_BYTES", 100_000)
    empty = "<table:table-row/>" * 20_000
    assert_as_clean(run(ods(("Beams", ODS_ROWS + empty))))
    assert "a single row" in refusal(ods(("Beams", ODS_ROWS + ods_row([""] * 5000))))


def test_a_value_beneath_a_merged_cell_is_named():
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as made:
        sheet = made.add_worksheet()
        sheet.merge_range("G2:G3", "")
        for number, row in enumerate(CELLS):
            sheet.write_row(number, 0, row)
    assert run(file.getvalue()).warnings == ["Values that a merged cell hides, and that are not read: G3."]
