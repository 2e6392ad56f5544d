"""The expected capacities are the definition's: the code's plain capacity, plus the model's gain over the factor."""

import numpy as np
import pytest

import codecheck
from codecheck.jobs.assessment import Assessment
from tests.clauses.prediction.beams import CORDS, FRCM, HCP, NSM, NSM_IN_SHEAR, SHEET, TO_CHECK, WRAPS
from tests.rules.test_lines import assert_calculator_exact

BY_MODEL = {
    "aci440-flexure": NSM,
    "nsm-ratio": NSM,
    "frcm-bond": FRCM,
    "hcp-block": HCP,
    "hcp-parabola": HCP,
    "cord-hognestad": CORDS,
}


def beam(model="nsm-ratio", factor=2.5, **changes):
    strengthening = BY_MODEL[model] | {"model": model, "model_factor": factor}
    given = {"flexural_strengthening": strengthening, "actions": {"dead_moment": "30 kNm", "live_moment": "20 kNm"}}
    return codecheck.load(TO_CHECK | given | {"checks": ["flexure"]}, changes)


def flexure(loaded, **changes):
    return codecheck.check(loaded, changes=changes).checks["flexure"]


def test_the_gain_is_divided_by_the_factor_and_starts_from_the_dead_moment():
    paired, bare = beam(), {"flexural_strengthening": None}
    with_it = codecheck.predict(paired, changes={"flexural_strengthening.installation_moment": "30 kNm"})
    without = codecheck.predict(paired, "aci318-flexure", changes=bare)
    gain = with_it.results["moment"].value - without.results["moment"].value
    assert gain > 0
    assert flexure(paired).capacity.value == pytest.approx(flexure(paired, **bare).capacity.value + gain / 2.5)


def test_the_same_holds_in_shear():
    plain = TO_CHECK | {"checks": ["shear"], "actions": {"shear": "50 kN"}}
    paired = plain | {"shear_strengthening": NSM_IN_SHEAR | {"model": "bsmcft", "model_factor": 2}}
    gain = codecheck.predict(paired).results["shear"].value - codecheck.predict(plain, "smcft").results["shear"].value
    check, own = (codecheck.check(each).checks["shear"] for each in (paired, plain))
    assert (check.status, check.capacity.value) == ("warn", pytest.approx(own.capacity.value + gain / 2))


@pytest.mark.parametrize("model", BY_MODEL)
def test_the_best_verdict_is_a_warning_and_the_trace_is_whole(model):
    report = codecheck.check(beam(model))
    assert report.checks["flexure"].status == "warn"
    assert "outside the code" in report.checks["flexure"].reason
    assert report.to_dict()["evidence"][0].startswith("Bending of beams with")
    assert_calculator_exact(report.to_dict()["steps"], "SI")
    assert flexure(beam(model), **{"actions.live_moment": "200 kNm"}).status == "fail"


@pytest.mark.parametrize("model", BY_MODEL)
def test_hogging_is_sagging_upside_down(model):
    turned = {"bars.1.depth": "40 mm", "flexural_strengthening.face": "top"}
    turned |= {"actions.dead_moment": "-30 kNm", "actions.live_moment": "-20 kNm"}
    assert flexure(beam(model, **turned)).capacity.value == pytest.approx(flexure(beam(model)).capacity.value)


@pytest.mark.parametrize("model", BY_MODEL)
def test_columns_agree_with_single_beams(model):
    inputs = beam(model).inputs()
    columns = {"bars.1.area": np.array([300.0, 600, 2500, 600]), "actions.dead_moment": np.array([1e7, 3e7, 6e7, -1e6])}
    table = Assessment(inputs | columns, size=4)
    for row in range(4):
        alone = Assessment(inputs | {key: float(column[row]) for key, column in columns.items()}).summary()
        (single,), (of_row,) = alone["checks"], table.summary(row)["checks"]
        assert (of_row["status"], of_row["utilisation"]) == (single["status"], pytest.approx(single["utilisation"]))
        assert set(table.summary(row)["warnings"]) == set(alone["warnings"])


@pytest.mark.parametrize("missing", ["model", "model_factor"])
def test_it_needs_both_the_model_and_the_factor(missing):
    check = flexure(beam(), **{f"flexural_strengthening.{missing}": None})
    assert (check.status, check.capacity) == ("not-checked", None)


def test_a_saved_sheet_verifies():
    assert codecheck.verify(codecheck.check(beam()).to_dict()).holds


def test_a_factor_that_is_too_low_spoils_only_its_own_row():
    table = {"flexural_strengthening.model_factor": [2.5, 1.1, 3]}
    beams = codecheck.schedule(table, base=beam("frcm-bond")).to_dict()["beams"]
    assert [each["status"] for each in beams] == ["pass", "error", "pass"]


def test_factored_actions_alone_do_not_say_when_it_was_installed():
    assert flexure(beam(), actions={"moment": "50 kNm"}).status == "not-checked"


def test_a_factor_below_the_worst_over_prediction_is_refused():
    # The paper predicts 54.7 kN for beam RB1, which bore 25.8 kN.
    with pytest.raises(codecheck.InputError, match=r"model_factor: is below 2\.\d+, the worst over-prediction"):
        codecheck.check(beam("cord-hognestad", factor=1.9))


@pytest.mark.parametrize(
    ("strengthening", "why"),
    [
        (WRAPS | {"scheme": "two-sides", "model": "aci440-shear", "model_factor": 1}, "worst over-prediction"),
        (WRAPS | {"system": "frcm", "model": "aci549-shear", "model_factor": 3}, "not been compared with tests"),
    ],
)
def test_a_factor_that_no_tests_bear_out_passes_nothing(strengthening, why):
    given = TO_CHECK | {"checks": ["shear"], "actions": {"shear": "5 kN"}, "shear_strengthening": strengthening}
    check = codecheck.check(given).checks["shear"]
    assert (check.status, why in check.reason) == ("not-checked", True)


@pytest.mark.parametrize("model", ["frcm-bond", "bsmcft"])
def test_a_model_of_something_else_is_refused(model):
    with pytest.raises(codecheck.InputError, match=r"flexural_strengthening\.model.*nsm-ratio"):
        flexure(beam(), **{"flexural_strengthening.model": model})


def test_a_model_on_a_pairing_that_the_code_covers_is_warned_of():
    report = codecheck.check(beam(flexural_strengthening=SHEET | {"model": "aci440-flexure", "model_factor": 2}))
    assert report.checks["flexure"] == flexure(beam(flexural_strengthening=SHEET))
    assert any("model and model_factor: not used" in warning for warning in report.warnings)
