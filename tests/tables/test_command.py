"""`codecheck schedule` on the examples."""

import json
import shlex
import shutil
from pathlib import Path

import pytest
from typer.testing import CliRunner

from codecheck.cli.app import app

EXAMPLES = Path(__file__).parents[2] / "examples" / "schedule"


@pytest.fixture
def command(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(EXAMPLES, tmp_path / "schedule"))
    return lambda line: CliRunner().invoke(app, ["schedule", "--base", "base.toml", *shlex.split(line)])


def test_the_summary_is_worst_first_and_names_the_case(command):
    result = command("sections.csv --forces forces.csv")
    beams = [line for line in result.stdout.splitlines() if line.startswith("B")]
    assert [line.split()[:2] for line in beams] == [["B3", "fail:"], ["B2", "fail:"], ["B1", "pass:"]]
    assert "ULS1 at 0 m" in beams[0]
    assert result.exit_code == 1


@pytest.mark.parametrize(
    ("line", "status"),
    [
        ("traeger.csv --map headings.toml", 0),
        ("beams.csv", 1),
        ("beams.csv --set 'section.height=480 mm'", 2),
        ("beams.csv --only deflection", 3),
    ],
)
def test_the_exit_status_is_that_of_the_json(command, line, status):
    result = command(f"{line} --format json")
    assert result.exit_code == status
    assert json.loads(result.stdout)["status"] == ["pass", "fail", "error", "incomplete"][status]


def test_the_terminal_gives_each_warning_and_fault_once(command):
    twisted = command("sections.csv --forces forces.csv --only flexure,shear").stdout.splitlines()
    assert len(set(filter(None, twisted))) == len(list(filter(None, twisted)))
    assert sum("unconfirmed" in line for line in twisted) == 1
    assert command("beams.csv --set code=ec3").stdout.count("error: ") == 1


def test_files_and_sheets_are_written(command):
    command("beams.csv -o out.csv -o out.xml --sheets sheets --failing --sheets-format md")
    assert {str(path) for path in (*Path().glob("out.*"), *Path("sheets").iterdir())} == {
        "out.csv",
        "out.xml",
        "sheets/B2.md",
    }


@pytest.mark.parametrize(
    "line", ["missing.csv", "beams.csv -o out.csv -o out.bin", "beams.csv --failing", "beams.csv --decimal x"]
)
def test_bad_input_is_a_message_and_writes_nothing(command, line):
    result = command(line)
    assert (result.exit_code, result.stderr[:7], list(Path().glob("out.*"))) == (2, "error: ", [])
