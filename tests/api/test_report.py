"""What a program reads from a report. Expected values are by hand."""

import math
import pickle

import pytest

import codecheck
from codecheck.rules import general
from codecheck.sheets.report import Amount

BEAM = {
    "code": "ec2-2004",
    "section": {"width": "300 mm", "height": "500 mm"},
    "concrete": {"class": "C30/37"},
    "steel": {"yield_strength": "500 MPa"},
    "bars": [{"count": 4, "diameter": "20 mm", "depth": "450 mm"}],
    "actions": {"moment": "180 kNm", "shear": "60 kN"},
}
FORCE = 4 * math.pi * 100 * 500 / 1.15
RESISTANCE = FORCE * (450 - FORCE / (2 * 300 * 20)) / 1e6


@pytest.fixture(scope="module")
def report():
    return codecheck.check(BEAM, only=["flexure", "shear"])


def test_the_utilisation_is_the_highest(report):
    assert report.utilisation == pytest.approx(180 / RESISTANCE)
    assert codecheck.check(BEAM, only=["flexure"], changes={"actions": {"shear": "1 kN"}}).utilisation is None


def test_a_report_gives_back_its_beam(report):
    assert report.beam == codecheck.load(BEAM, {"checks": ["flexure", "shear"]})


def test_the_envelope_is_arrays():
    # Two equal spans with w = 1.35 * 10 kN/m: w L²/8 over the middle, and reactions of 3/8, 10/8 and 3/8 of w L.
    loads = {"actions": None, "spans": [{"length": "8 m"}] * 2, "loads": [{"case": "dead", "uniform": "10 kN/m"}]}
    envelope = codecheck.check(BEAM | loads, changes={"parameters.self_weight": "none"}, only=["flexure"]).envelope
    assert envelope.hogging == pytest.approx([0, 108, 0], abs=1e-6)
    assert envelope.reaction == pytest.approx([40.5, 135, 40.5])
    assert envelope.x[envelope.moment_min.argmin()] == pytest.approx(8000)
    assert envelope.moment_max.max() == pytest.approx(9 / 128 * 13.5 * 64) == envelope.sagging[0]
    assert envelope.shear_min.min() == pytest.approx(-67.5)
    assert codecheck.check(BEAM, only=["flexure"]).envelope is None


def test_a_failure_never_has_a_utilisation_below_one():
    hogging = codecheck.check(BEAM, only=["flexure", "shear"], changes={"actions.moment": "-50 kNm"})
    assert hogging.status == "fail"
    assert hogging.utilisation > 1


def test_a_step_is_found_by_its_symbol(report):
    step = report.step("f_cd")
    assert step.quantity.m_as("MPa") == pytest.approx(30 / 1.5)
    assert step == report.steps[step.number - 1]
    assert str(step).endswith("MPa")
    with pytest.raises(KeyError, match="did you mean f_cd"):
        report.step("fcd")


def test_steps_that_differ_are_never_guessed_between():
    # The UK annex has alpha_cc = 0.85 in bending and 1 in shear.
    links = {"annex": "UK", "stirrups": {"diameter": "8 mm", "spacing": "200 mm"}}
    report = codecheck.check(BEAM | links, only=["flexure", "shear"])
    assert report.step("f_cd", check="flexure").amount.value == pytest.approx(17)
    with pytest.raises(KeyError, match="several values"):
        report.step(general.utilisation.result.name)


def test_amounts_convert_divide_and_format(report):
    flexure = report.checks["flexure"]
    assert flexure.demand.to("kip ft").value == pytest.approx(180 / 1.3558179)
    assert flexure.demand.to("kip-in") / flexure.capacity == pytest.approx(flexure.utilisation)
    assert f"{flexure.demand:.1f}, {flexure.demand / 2}" == "180.0 kN·m, 90 kN·m"
    assert (flexure.capacity - flexure.demand.to("N*m")).value == pytest.approx(RESISTANCE - 180)
    assert max(flexure.demand.to("N*m"), flexure.capacity) == flexure.capacity
    assert Amount(0.0035, "").to("‰").quantity.m_as("") == pytest.approx(0.0035)
    assert pickle.loads(pickle.dumps(flexure)) == flexure


def test_amounts_refuse_other_kinds_and_keep_no_value():
    with pytest.raises(ValueError, match="cannot be given in mm"):
        Amount(1, "mm") / Amount(1, "kN")
    with pytest.raises(TypeError, match="no unit"):
        assert Amount(1, "mm") < 2
    assert Amount(None, "mm").to("in") == Amount(None, "in")
    assert not Amount(None, "mm") <= Amount(1, "mm")


def test_figures_show_themselves_and_are_saved(report, tmp_path):
    figure = report.figures[0]
    figure.save(tmp_path / "figure.svg")
    assert figure.title
    assert figure._repr_svg_().startswith("<svg")
    assert (tmp_path / "figure.svg").read_text("utf-8") == figure.svg
