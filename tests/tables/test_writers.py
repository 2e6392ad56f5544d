"""Each format, read back by another library."""

import csv
import io
import json
import os
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import openpyxl
import pypdf
import pytest

import codecheck
from codecheck.sheets.document import TONES
from codecheck.tables.writers.file_names import file_names
from tests.tables.helpers import CAPACITIES, CLEAN, run

AWKWARD = ["=1+1", "+A1", "-A1", "@SUM(A1)", "<r>&</r>", 'a,"b"\nc', "<script>x</script>", "a;=1+1", "Träger"]
MIXED = CLEAN + "B4,300,500,450,#REF!,30,10\nB5,300,500,450,900,30,\n"


@pytest.fixture(scope="module")
def awkward():
    beam = {"b": "300 mm", "h": "500 mm", "d": "450 mm", "As": "900 mm2", "fck": "30 MPa", "MEd": "90 kNm"}
    return run(beam | {"name": AWKWARD, "=heading": AWKWARD, "status": "-40"})


def test_csv_holds_the_results():
    rows = list(csv.DictReader(io.StringIO(run(MIXED).render("csv").decode())))
    assert [row["status"] for row in rows] == ["pass", "fail", "fail", "error", "incomplete"]
    assert [float(row["flexure.capacity"]) for row in rows[:3]] == CAPACITIES
    assert (rows[3]["flexure.status"], rows[3]["utilisation"]) == ("", "")


def test_no_csv_cell_becomes_a_formula(awkward):
    text = awkward.render("csv").decode("utf-8-sig")
    for separator in ",;":
        cells = [cell for row in csv.reader(io.StringIO(text), delimiter=separator) for cell in row]
        assert {cell for cell in cells if cell.startswith(tuple("=+-@"))} <= {"-40"}
    rows = list(csv.DictReader(io.StringIO(text)))
    assert [row["name"] for row in rows[3:6]] == ["'@SUM(A1)", "<r>&</r>", 'a,"b" | c']
    assert (rows[0]["status"], rows[0]["status (input)"]) == ("pass", "-40")


def test_no_xlsx_cell_becomes_a_formula(awkward):
    sheet = openpyxl.load_workbook(io.BytesIO(awkward.render("xlsx")))["Beams"]
    assert {cell.data_type for row in sheet.rows for cell in row} == {"s", "n"}
    assert [cell.value.strip() for cell in sheet["B"][1:6]] == AWKWARD[:5]


def test_xlsx_has_filters_a_frozen_header_and_colours():
    sheet = openpyxl.load_workbook(io.BytesIO(run(MIXED).render("xlsx")))["Beams"]
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("C2", sheet.dimensions)
    assert sheet["E2"].value == pytest.approx(180.5 / 220.98, rel=1e-4)
    grounds = [sheet[cell].fill.fgColor.rgb[2:] for cell in ("E2", "E3", "C6")]
    assert grounds == [TONES[tone][1] for tone in ("pass", "fail", "open")]


def test_junit_counts_bad_rows_apart_and_skips_nothing(awkward):
    suite = ElementTree.fromstring(run(MIXED + MIXED).render("xml"))[0]
    assert [suite.get(name) for name in ("tests", "failures", "errors", "skipped")] == ["10", "6", "2", "0"]
    assert [each.get("type") for each in suite.iter("failure")][:3] == ["fail", "fail", "incomplete"]
    assert len({case.get("name") for case in suite.iter("testcase")}) == 10
    assert ElementTree.fromstring(awkward.render("xml"))[0][4].get("name") == "<r>&</r>"


def test_json_is_the_dictionary_and_has_no_steps():
    result = run(MIXED)
    assert json.loads(result.render("json")) == result.to_dict()
    assert not any("steps" in beam for beam in result.to_dict()["beams"])


def test_the_project_report_is_worst_first_and_keeps_text_as_text(awkward):
    text = "".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(run(MIXED).render("pdf"))).pages)
    assert "5 beams: 2 fail, 1 incomplete, 1 pass, 1 with bad input" in text
    listed = text.rpartition("worst first")[2]
    assert sorted(("B1", "B2", "B3", "B4", "B5"), key=listed.index) == ["B3", "B2", "B4", "B5", "B1"]
    page = awkward.render("html").decode()
    assert "<svg" in page
    assert "<script>x" not in page + awkward._repr_html_()


def test_a_long_report_says_what_it_leaves_out():
    page = run(CLEAN, sweep=["MEd=1 to 20 by 1 kNm"])._repr_html_()
    assert "The last 10 beams are counted above" in page
    assert "Number of beams by their highest utilisation" in page


def test_sheets_of_all_or_of_those_that_do_not_pass(tmp_path):
    result = run(MIXED)
    assert [path.stem for path in result.save_sheets(tmp_path / "all", "md")] == ["B1", "B2", "B3", "B5"]
    assert [path.stem for path in result.save_sheets(tmp_path, "md", failing=True)] == ["B2", "B3", "B5"]
    assert "83.54" in (tmp_path / "B2.md").read_text()


def test_file_names_are_safe_and_unique():
    names = ["../../x", "B1", "b1", "B1-2", "CON", "", "L1/B1", "é" * 300]
    assert list(file_names(names)) == ["x", "B1", "b1-2", "B1-2-2", "beam-CON", "beam", "L1-B1", "é" * 75]


def test_an_input_is_never_overwritten(tmp_path):
    (table := tmp_path / "beams.csv").write_text(CLEAN)
    with pytest.raises(codecheck.InputError, match="is an input"):
        run(table).save(table)
    assert table.read_text() == CLEAN


def test_several_processes_write_the_same_sheets(tmp_path):
    result, calls = run(CLEAN, sweep=["b=300 to 450 by 50 mm"]), []
    shared = result.save_sheets(tmp_path / "shared", "md", workers=2, progress=lambda *done: calls.append(done))
    alone = result.save_sheets(tmp_path / "alone", "md")
    assert [path.read_bytes() for path in shared] == [path.read_bytes() for path in alone]
    assert calls == [(done, 12) for done in range(1, 13)]


@pytest.mark.skipif(sys.platform == "win32", reason="limits the size of files")
@pytest.mark.parametrize("name", ["out.xlsx", "out.json"])
def test_no_room_to_write_is_bad_input_and_leaves_nothing(tmp_path, name):
    limit = "import resource, signal; signal.signal(signal.SIGXFSZ, signal.SIG_IGN)\n"
    limit += "resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))\nfrom codecheck.cli import main; main()"
    examples = Path(__file__).parents[2] / "examples" / "schedule"
    arguments = ["schedule", examples / "beams.csv", "--base", examples / "base.toml", "-o", tmp_path / name]
    environment = os.environ | {"TMPDIR": str(tmp_path)}
    done = subprocess.run([sys.executable, "-Bc", limit, *arguments], capture_output=True, text=True, env=environment)
    assert (done.returncode, done.stderr.count("\n"), list(tmp_path.iterdir())) == (2, 1, []), done.stderr
    assert "cannot be written" in done.stderr
