"""Files that a release accepted or wrote open whole in every later one. Add to them; never edit or regenerate one."""

import json
from pathlib import Path

import pytest
from typer.testing import CliRunner

import codecheck
from codecheck.cli.app import app
from codecheck.model import parse
from codecheck.version import FORMAT

HERE = Path(__file__).parent


def each(pattern):
    return pytest.mark.parametrize("file", sorted(HERE.glob(pattern)), ids=lambda file: str(file.relative_to(HERE)))


@pytest.mark.parametrize("kind", ["beams", "schedules", "sheets"])
def test_every_format_has_its_files(kind):
    assert all(any((HERE / str(number) / kind).iterdir()) for number in range(1, FORMAT + 1))


@each("*/beams/*")
def test_a_beam_file_opens_whole_and_is_calculated(file):
    typed = json.loads(json.dumps(parse(file.read_bytes(), file.name), default=str))
    assert codecheck.load(file).as_typed() == typed
    report = codecheck.check(file) if "code" in typed else codecheck.analyse(file)
    assert report.name == typed["name"]
    assert report.results


@pytest.mark.parametrize(
    ("words", "count"),
    [
        ("beams.csv", 5),
        ("beams.xlsx", 5),
        ("traeger.csv --map headings.toml", 2),
        ("sections.csv --forces forces.csv", 3),
    ],
)
def test_a_schedule_of_format_1_opens_with_every_row(words, count, monkeypatch):
    monkeypatch.chdir(HERE / "1" / "schedules")
    printed = CliRunner().invoke(app, ["schedule", *words.split(), "--base", "base.toml", "--format", "json"]).stdout
    beams = json.loads(printed)["beams"]
    assert len(beams) == count
    assert "error" not in {beam["status"] for beam in beams}
    # By hand, for the first beam of each table: As fyd (d - As fyd / (2 b fcd)).
    force = 1257 * 500 / 1.15
    if "--forces" not in words:
        assert beams[0]["checks"][0]["capacity"]["value"] == pytest.approx(force * (450 - force / 12_000) / 1e6)


def test_load_cases_products_and_a_review_of_format_1_open(monkeypatch):
    monkeypatch.chdir(HERE / "1" / "schedules")
    floor = codecheck.schedule("floor.csv", base="floor.toml", forces="load-cases.csv")
    # By hand: 1.35 x 67 + 1.5 x 38 at the right support of the first beam.
    assert floor.report("B1").checks["flexure"].demand.value == pytest.approx(147.45)
    designed = codecheck.design("../beams/office-1970s.toml", products="products.csv", only=["flexure"])
    assert designed.results["product"].startswith("Laminate")
    assert codecheck.check("../beams/ec2.toml", reviewed="review.csv").to_dict()["review"]


@each("*/sheets/*")
def test_a_saved_sheet_opens_and_can_be_written_again(file):
    found = codecheck.verify(file)
    # A sheet of this very version must match a fresh run word for word.
    assert found.outcome != "does-not-hold", f"{found.discrepancy}: sheets have changed, so raise the version"
    assert json.loads(found.render("json")) == json.loads(file.read_bytes())
    assert found.to_dict()["name"] in found.render("html", depth="full").decode()
