"""The check, init and rules commands, as a user runs them."""

import json
import os
import subprocess
import sys
import tomllib

import pytest
from typer.testing import CliRunner

import codecheck
from codecheck.api.starter import STARTERS
from codecheck.cli.app import app


def invoke(*words):
    return CliRunner().invoke(app, [str(word) for word in words])


@pytest.fixture
def beam(tmp_path):
    path = tmp_path / "beam.toml"
    path.write_text(codecheck.init(), "utf-8")
    return path


@pytest.mark.parametrize("kind", STARTERS)
def test_every_starter_passes_every_check(kind, tmp_path):
    path = tmp_path / "beam.toml"
    path.write_text(invoke("init", kind).stdout, "utf-8")
    done = invoke("check", path, "--format", "json")
    report = json.loads(done.stdout)
    assert (done.exit_code, report["verdict"], report["omitted"]) == (0, "pass", [])
    assert not [warning for warning in report["warnings"] if "no check used" in warning]


def test_init_does_not_overwrite(beam):
    beam.write_text("mine")
    assert (invoke("init", "-o", beam).exit_code, beam.read_text()) == (2, "mine")


@pytest.mark.parametrize(
    ("words", "status", "verdict"),
    [
        (["--only", "flexure"], 0, "pass: flexure only"),
        (["--set", "loads.2.uniform=60 kN/m"], 1, "fail"),
        (["--set", "loads="], 3, "incomplete"),
        (["--only", "flexure,creep-rupture"], 3, "incomplete: flexure, creep-rupture only"),
    ],
)
def test_exit_status_and_verdict(beam, words, status, verdict):
    done = invoke("check", beam, *words)
    assert (done.exit_code, done.stdout.splitlines()[-1]) == (status, f"Verdict: {verdict}")


def test_bad_input_names_the_file_and_every_key_at_once(beam):
    changes = ["section.widht=3 m", "concrete.creep=lots", "code=ec3"]
    done = invoke("check", beam, "--format", "json", *(word for change in changes for word in ("--set", change)))
    assert done.exit_code == 2
    assert {fault["key"] for fault in json.loads(done.stdout)["faults"]} == {"section.widht", "concrete.creep", "code"}
    assert done.stderr.count("beam.toml") == 3


def test_a_missing_file_is_bad_input(tmp_path):
    done = invoke("check", tmp_path / "none.toml")
    assert (done.exit_code, "none.toml" in done.stderr) == (2, True)


def test_an_action_that_no_check_used_gets_a_warning(beam):
    changes = ["loads=", "actions.moment=50 kNm", "actions.shear=900 kN"]
    report = codecheck.check(beam, only=["flexure"], changes=changes)
    assert "actions.shear is given, but no check used it." in report.warnings
    assert "shear" in report.omitted


def test_json_is_in_fixed_units_whatever_is_displayed(beam):
    shown = invoke("check", beam, "--display", "US", "--steps").stdout
    assert ("kip·ft" in shown, "kN·m" in shown) == (True, False)
    flexure = json.loads(invoke("check", beam, "--display", "US", "--format", "json").stdout)["checks"][0]
    # By hand: (1.35 (14 + 25 × 0.3 × 0.55) + 1.5 × 12) 6² / 8.
    assert flexure["demand"] == {"value": pytest.approx(191.109, rel=1e-5), "unit": "kN*m"}


def test_a_name_stays_text_in_the_terminal(beam):
    shown = invoke("check", beam, "--set", "name=[red]B1[/blue]\x1b[2J")
    assert "\x1b" not in shown.output
    assert "[red]B1[/blue]" in invoke("check", beam, "--set", "name=[red]B1[/blue]").stdout


def test_the_steps_print_to_a_pipe_that_takes_only_ascii(beam):
    call = [sys.executable, "-m", "codecheck", "check", beam, "--steps", "--only", "flexure"]
    done = subprocess.run(call, capture_output=True, env={**os.environ, "PYTHONIOENCODING": "ascii"}, check=False)
    assert (done.returncode, done.stderr) == (0, b"")


def test_the_catalogue_lists_shows_and_suggests():
    assert "aci440.nsm-strain-limit" in invoke("rules", "aci440").stdout
    assert "ε_fd = 0.7 · ε_fu" in invoke("rules", "aci440.nsm-strain-limit").stdout
    missed = invoke("rules", "nsm-strain-limitt")
    assert (missed.exit_code, "aci440.nsm-strain-limit" in missed.stderr) == (2, True)
    entries = json.loads(invoke("rules", "--format", "json").stdout)["rules"]
    assert [entry["id"] for entry in entries] == list(codecheck.rules())
    assert all(entry["source"] and entry["range"] and entry["standing"] and entry["title"] for entry in entries)


@pytest.mark.parametrize("limit", ["L/400", "20 mm"])
def test_an_unused_input_is_named_by_the_key_that_was_typed(limit):
    report = codecheck.check(tomllib.loads(codecheck.init()), only=["flexure"], changes={"limits.deflection": limit})
    assert "limits.deflection is given, but no check used it." in report.warnings
