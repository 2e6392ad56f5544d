import pytest

import codecheck
from tests.clauses.prediction.beams import FRCM, HCP, NSM, NSM_IN_SHEAR, PLAIN

SPAN = {"span.length": "3 m", "test.shear_span": "1 m"}
WEIGHTLESS = SPAN | {"span.self_weight": False}


def predict(model="ec2-flexure", beam=PLAIN, **changes):
    return codecheck.predict(beam, model, changes=changes)


@pytest.mark.parametrize(
    ("setup", "changes", "load"),
    [
        ("four-point", WEIGHTLESS, 2 * 100.5),
        ("four-point", SPAN, 2 * (100.5 - 2.25)),
        ("four-point", {"test.shear_span": "500 mm"}, 4 * 100.5),
        ("three-point", WEIGHTLESS, 1.5 * 100.5),
        ("three-point", SPAN, 1.5 * (100.5 - 2)),
        ("three-point", {"span.length": "4 m", "span.self_weight": False}, 100.5),
        ("three-point", {"test.shear_span": "2 m"}, 100.5),
    ],
)
def test_the_load_follows_from_statics_by_hand(setup, changes, load):
    results = predict(**changes, **{"test.setup": setup, "test.load": "150 kN"}).results
    assert results["moment"].value == pytest.approx(100.5)
    assert results["load"].value == pytest.approx(load)
    assert results["test_over_predicted"].value == pytest.approx(150 / load)


def test_a_prediction_has_no_verdict_and_names_its_model():
    record = predict().to_dict()
    assert "status" not in record
    assert "load" not in record["results"]
    assert (record["command"], record["model"]) == ("predict", "ec2-flexure")


def test_a_shear_model_gives_the_lower_of_shear_and_bending():
    changes = WEIGHTLESS | {"test.setup": "four-point"}
    weak = predict("ec2-shear", **changes).results
    assert (weak["mode"], weak["load"].value) == ("shear", pytest.approx(2 * weak["shear"].value))
    strong = predict("ec2-shear", **changes, stirrups={"diameter": "10 mm", "spacing": "100 mm"})
    assert (strong.results["mode"], strong.results["load"].value) == ("bending", pytest.approx(201))
    assert [line.split()[0] for line in strong.to_dict()["evidence"]] == ["Shear", "Bending"]


def test_the_bending_cap_counts_the_strengthening_in_bending():
    changes = WEIGHTLESS | {"test.setup": "four-point", "flexural_strengthening": NSM}
    alone = predict("aci440-flexure", **changes).results["load"]
    assert predict("ec2-shear", **changes).results["bending_load"] == alone


@pytest.mark.parametrize(
    ("changes", "why"),
    [
        ({"span.length": "3 m"}, "test.shear_span is not given"),
        ({"span.length": "30 m", "test.shear_span": "10 m"}, "its own weight"),
        (SPAN | {"span.supports": "cantilever"}, "cantilever"),
    ],
)
def test_a_load_that_cannot_be_found_is_not_given(changes, why):
    report = predict(**changes, **{"test.setup": "four-point", "test.load": "50 kN"})
    assert not {"load", "test_over_predicted"} & set(report.results)
    assert any(why in warning for warning in report.warnings)


def test_an_unsuitable_model_is_refused_with_those_that_suit():
    with pytest.raises(codecheck.InputError, match=r"does not take a beam with nsm-frp.*aci440-flexure or nsm-ratio"):
        predict(flexural_strengthening=NSM)


def test_with_no_model_the_natural_one_is_chosen_or_they_are_listed():
    def chosen(**changes):
        return predict(None, **changes).to_dict()["model"]

    assert chosen(code="aci440.2r-17", flexural_strengthening=NSM) == "aci440-flexure"
    assert chosen(flexural_strengthening=NSM | {"model": "nsm-ratio"}) == "nsm-ratio"
    assert chosen(code="ec2-2004", **{"test.shear": "60 kN"}) == "ec2-shear"
    with pytest.raises(codecheck.InputError, match="hcp-block or hcp-parabola"):
        chosen(flexural_strengthening=HCP)


@pytest.mark.parametrize("model", ["ec2-flexure", "smcft"])
def test_an_axial_force_that_a_model_cannot_take_is_refused(model):
    with pytest.raises(codecheck.InputError, match="axial"):
        predict(model, **{"actions.axial": "200 kN"})


def test_a_beam_that_cannot_be_computed_gives_no_number():
    with pytest.raises(codecheck.InputError, match=r"cannot compute this beam: flexural_strengthening\.modulus"):
        predict("nsm-ratio", flexural_strengthening={key: NSM[key] for key in NSM if key != "modulus"})


def test_what_a_model_does_not_use_is_named():
    report = predict(shear_strengthening=NSM_IN_SHEAR, **{"parameters.gamma_c": 1.4})
    assert "Given, but not used by ec2-flexure: shear_strengthening, parameters.gamma_c." in report.warnings


def test_the_bending_cap_comes_from_a_model_that_can_compute_the_beam():
    fabric = {key: value for key, value in FRCM.items() if key != "strength"}
    changes = WEIGHTLESS | {"test.setup": "four-point", "flexural_strengthening": fabric}
    assert predict("ec2-shear", **changes).results["bending_load"] == predict("frcm-bond", **changes).results["load"]


@pytest.mark.parametrize(
    ("model", "key", "value"),
    [
        ("aci318-flexure", "concrete.law", "parabola-rectangle"),
        ("bsmcft", "concrete.tensile_strength", "1 MPa"),
        ("bsmcft", "concrete.modulus", "20 GPa"),
    ],
)
def test_a_property_that_the_model_replaces_by_its_own_is_said_to_be_unused(model, key, value):
    beam = PLAIN | {"shear_strengthening": NSM_IN_SHEAR}
    assert any(key in text and "not used" in text for text in predict(model, beam, **{key: value}).warnings)
