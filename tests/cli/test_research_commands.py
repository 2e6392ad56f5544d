import json

import pytest
from typer.testing import CliRunner

from codecheck.cli.app import app
from codecheck.model import to_toml
from tests.clauses.prediction.beams import SHEET, TO_CHECK


@pytest.fixture
def beam(tmp_path):
    actions = {"dead_moment": "30 kNm", "live_moment": "55 kNm"}
    raw = TO_CHECK | {"code": "aci440.2r-17", "flexural_strengthening": SHEET, "actions": actions}
    (tmp_path / "beam.toml").write_text(to_toml(raw))
    return str(tmp_path / "beam.toml")


def run(*arguments):
    return CliRunner().invoke(app, list(arguments))


def test_predict_gives_a_number_or_refuses(beam):
    done = run("predict", beam, "--format", "json")
    assert (done.exit_code, json.loads(done.stdout)["model"]) == (0, "aci440-flexure")
    refused = run("predict", beam, "--set", "actions.axial=100 kN", "--format", "json")
    assert (refused.exit_code, "results" in json.loads(refused.stdout)) == (2, False)


def test_design_prints_what_it_tried_and_exits_with_the_verdict(beam):
    done = run("design", beam, "--only", "flexure")
    assert done.exit_code == 0
    assert "What was tried in bending" in done.stdout
    blocked = run("design", beam, "--set", "actions.live_moment=400 kNm")
    assert blocked.exit_code == 1
    assert "What would help: lighten the load" in blocked.stdout


def test_validate_prints_each_beam_of_one_model():
    done = run("validate", "--model", "nsm-ratio")
    assert done.exit_code == 0
    assert all(name in done.stdout for name in ("S1L", "S2L", "S3L"))
