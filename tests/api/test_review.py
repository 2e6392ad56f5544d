import csv
import io

import pytest
from typer.testing import CliRunner

import codecheck
from codecheck.api.review import checklist, saved_review
from codecheck.cli.app import app

# Its strength from cubes rests on an unconfirmed rule.
BEAM = """
code = "ec2-2004"
checks = ["flexure"]
section = { width = "300 mm", height = "500 mm" }
concrete = { cube_strength = "37 MPa" }
steel = { yield_strength = "500 MPa" }
bars = [{ area = "1000 mm2", depth = "450 mm" }]
actions = { moment = "100 kNm" }
"""
CUBES = "in-situ.from-cubes"


@pytest.fixture
def beam(tmp_path):
    (tmp_path / "beam.toml").write_text(BEAM)
    return str(tmp_path / "beam.toml")


def rows_of(data):
    return list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"))))


def filled(beam, separator=",", **cells):
    rows = [row | {"reviewer": "AB", "date": "2025-03-14"} for row in rows_of(checklist(beam))]
    text = io.StringIO()
    writer = csv.DictWriter(text, rows[0], delimiter=separator)
    writer.writeheader()
    writer.writerows(row | cells if row["rule"] == CUBES else row for row in rows)
    return "review.csv", text.getvalue().encode()


def about(report, word):
    return [text for text in report.warnings if word in text]


@pytest.mark.parametrize("separator", ",;")
def test_a_review_stands_in_place_of_the_warning(beam, separator):
    report = codecheck.check(beam, reviewed=filled(beam, separator))
    record = report.to_dict()
    assert not about(report, "unconfirmed")
    assert [step["reviewed"] for step in record["steps"] if step.get("rule") == CUBES] == [
        {"by": "AB", "date": "2025-03-14"}
    ]
    assert len(record["review"]["reviewed"]) == record["review"]["count"]
    assert report.checks == codecheck.check(beam).checks


def test_a_rule_that_nobody_signed_is_still_warned_of(beam):
    assert "EN 13791" in about(codecheck.check(beam, reviewed=filled(beam, reviewer="", date="")), "unconfirmed")[0]


def test_a_record_lapses_with_its_formula_and_a_saved_sheet_keeps_it(beam):
    report = codecheck.check(beam, reviewed=filled(beam, formula="f_ck = f_cube / 1.2"))
    assert about(report, "lapsed")
    assert about(report, "unconfirmed")
    assert codecheck.check(beam, reviewed=saved_review(report.to_dict())).to_dict() == report.to_dict()


def test_a_new_checklist_keeps_what_was_written(beam):
    rows = rows_of(checklist("ec2-2004", filled(beam, formula="f_ck = f_cube / 1.2", note="=old")))
    assert [(row["reviewer"], row["note"]) for row in rows if row["rule"] == CUBES] == [("AB", "'=old"), ("", "")]
    assert {row["reviewer"] for row in rows if row["rule"] == "ec2.design-strength"} == {"AB"}
    assert not [row for row in rows if row["clause"].startswith(("ACI", "EN 1992-1-1:2023", "Mechanics"))]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "has no column"),
        (b"rule,who\n", "unknown or repeated"),
        (b"PK\x03\x04", "save it as CSV"),
        (b'"', "quotes"),
    ],
)
def test_what_is_no_checklist_is_refused(beam, data, message):
    with pytest.raises(codecheck.InputError, match=message):
        codecheck.check(beam, reviewed=("review.csv", data))


def test_a_reviewer_needs_a_date(beam):
    with pytest.raises(codecheck.InputError, match=r"review.csv: row \d+: has a reviewer but no date"):
        codecheck.check(beam, reviewed=filled(beam, date=""))


def test_the_command_never_writes_over_a_review(beam, tmp_path):
    def run(*arguments):
        return CliRunner().invoke(app, ["rules", beam, "--review", "-o", str(path), *arguments]).exit_code

    path = tmp_path / "review.csv"
    path.write_bytes(signed := filled(beam)[1])
    assert (run(), path.read_bytes()) == (2, signed)
    assert run("--reviewed", str(path)) == 0
    assert rows_of(path.read_bytes()) == rows_of(signed)
