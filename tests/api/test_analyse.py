"""What `analyse` returns, writes, warns of and refuses."""

import csv
import json

import pytest
from typer.testing import CliRunner

import codecheck
from codecheck.cli.app import app
from tests.clauses.analysis.laboratory import with_plate
from tests.clauses.analysis.test_member import LOADED, THREE_POINT
from tests.clauses.analysis.test_section import BEAM, STRENGTHENED

FRP = "flexural_strengthening"


def test_a_section_alone_has_one_curve_and_no_verdict():
    report = codecheck.analyse(BEAM)
    assert report.status is None
    assert report.warnings == []
    assert "ultimate_load" not in report.results
    assert list(report.to_dict()["curves"]) == ["moment_curvature"]


def test_the_sheet_plots_each_law_and_both_curves():
    report = codecheck.analyse(with_plate(2))
    record = report.to_dict()
    assert len([note for note in record["notes"] if note["kind"] == "plot"]) == 7
    shown = {step.get("rule") for step in record["steps"]}
    laws = {"ec2.nonlinear", "hcp.softening", "hcp.laminate-stiffening", "hcp.park-paulay", "linear", "hcp.shcc"}
    assert {f"law.{law}" for law in laws} <= shown
    assert report.render("html").count(b"<svg") >= 7


@pytest.mark.parametrize(
    ("display", "heading", "per_kilonewton"), [("SI", "load [kN]", 1), ("US", "load [kip]", 0.2248089)]
)
def test_the_command_writes_the_curves_as_csv(tmp_path, display, heading, per_kilonewton):
    beam, output = tmp_path / "beam.json", tmp_path / "curves.csv"
    beam.write_text(json.dumps(THREE_POINT))
    ran = CliRunner().invoke(app, ["analyse", str(beam), "-o", str(output), "--display", display, "--format", "json"])
    assert ran.exit_code == 0
    record, rows = json.loads(ran.stdout), list(csv.DictReader(output.read_text().splitlines()))
    loads = [float(row[heading]) for row in rows if row["curve"] == "load_deflection"]
    assert max(loads) == pytest.approx(record["results"]["ultimate_load"]["value"] * per_kilonewton, rel=1e-6)
    assert len(rows) - len(loads) == len(record["curves"]["moment_curvature"]["moment"]["values"])


@pytest.mark.parametrize(
    ("beam", "changes", "words"),
    [
        (STRENGTHENED, [], "passes the debonding strain"),
        (STRENGTHENED, [f"{FRP}.thickness=", f"{FRP}.width=", f"{FRP}.area=100 mm2"], "is not marked"),
        (STRENGTHENED, ["actions.moment=-50 kNm"], "adds nothing"),
        (STRENGTHENED, ["actions.dead_moment=50 kNm"], "before any dead load"),
        (STRENGTHENED, [f"{FRP}.installation_moment=-50 kNm"], "taken as zero"),
        (STRENGTHENED, [f"{FRP}.installation_moment=247 kNm"], "have yielded"),
        (STRENGTHENED, [f"{FRP}.length=3 m"], f"not taken into account: {FRP}.length"),
        (STRENGTHENED, [f"{FRP}.system=frcm", f"{FRP}.rupture_strain="], "stops at the 0.012"),
        (BEAM, ["concrete.creep=2", "steel.tensile_strength=600 MPa"], "concrete.creep, steel.tensile_strength"),
        (BEAM, ["bars.1.area=9000 mm2"], "before its bars yield"),
        (BEAM, ["bars.1.area=4000 mm2"], "below 0.005"),
        (BEAM, ["bars.1.area=100 mm2"], "give steel.ultimate_strain"),
        (BEAM, ["bars.1.area=100 mm2", "analysis.tension_law=softening"], "breaks as it cracks"),
        (BEAM, ["bars.1.area=400 mm2", "analysis.tension_law=vecchio-collins"], "cut off at"),
        (BEAM, ["test.setup=three-point"], "span.length is not given"),
        (THREE_POINT, ["span.length=1.2 m"], "deep beam"),
        (THREE_POINT, ["span.length=30 m", "span.self_weight=true"], "under its own weight"),
        (THREE_POINT, ["span.length=20 m", "span.self_weight=true"], "self-weight passes it"),
        (THREE_POINT, ["span.supports=cantilever"], "no bars near the top face"),
        (LOADED, ["test.setup=three-point"], "`loads` are not used"),
        (LOADED, ["loads.2.point=400 kN"], "before it carries the given loads"),
        (LOADED, ["loads.1.uniform=0 kN/m", "loads.2.point=0 kN"], "no bending"),
    ],
)
def test_what_the_curve_cannot_show_is_said(beam, changes, words):
    assert any(words in warning for warning in codecheck.analyse(beam, changes=changes).warnings)


@pytest.mark.parametrize(
    ("beam", "changes", "key"),
    [
        (BEAM, ["actions.axial=100 kN"], "actions.axial"),
        (BEAM, ["analysis.steel_law=power"], "steel.tensile_strength"),
        (BEAM, ["analysis.tension_law=laminate-stiffening"], "analysis.tension_law"),
        (
            BEAM,
            ["analysis.tension_law=nsm", "concrete.tensile_strength=15 MPa", "concrete.modulus=20 GPa"],
            "analysis.tension_law",
        ),
        (BEAM, ["concrete.modulus=12 GPa"], "concrete.modulus"),
        (BEAM, ["concrete.modulus=12 GPa", "analysis.concrete_law=mander"], "concrete.modulus"),
        (BEAM, ["steel.ultimate_strain=0.2 %"], "steel.ultimate_strain"),
        (with_plate(2), ["steel.hardening_strain=0.1 %"], "steel.hardening_strain"),
        (with_plate(2), [f"{FRP}.plate_strength="], f"{FRP}.plate_strength"),
        (STRENGTHENED, [f"{FRP}.modulus="], f"{FRP}.modulus"),
        (STRENGTHENED, [f"{FRP}.rupture_strain="], f"{FRP}.rupture_strain"),
        (STRENGTHENED, [f"{FRP}.slip_strain=0.5 %"], f"{FRP}.slip_modulus"),
        (STRENGTHENED, [f"{FRP}.installation_moment=400 kNm"], f"{FRP}.installation_moment"),
        (THREE_POINT, ["test.setup=four-point"], "test.shear_span"),
    ],
)
def test_a_beam_that_cannot_be_analysed_is_refused_by_its_key(beam, changes, key):
    with pytest.raises(codecheck.InputError) as refusal:
        codecheck.analyse(beam, changes=changes)
    assert [fault.key for fault in refusal.value.faults] == [key]
