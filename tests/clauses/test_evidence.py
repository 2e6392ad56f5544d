import numpy as np
import pytest

import codecheck
from codecheck.clauses import registry
from codecheck.jobs import evidence
from codecheck.jobs.assessment import Assessment
from codecheck.jobs.evidence_kinds import kinds, with_each_strengthening
from codecheck.validation.comparison import figures
from codecheck.validation.design import broke_below
from tests.clauses.prediction.beams import NSM, PLAIN, SHEET, TO_CHECK

# Beam S2L of the NSM study, which is one of the tests of nsm-ratio.
TESTED = PLAIN | {
    "section": {"width": "150 mm", "height": "300 mm"},
    "concrete": {"mean_strength": "50.2 MPa"},
    "bars": [{"count": 2, "diameter": "10 mm", "depth": "270 mm"}],
    "flexural_strengthening": NSM | {"modulus": "175 GPa"},
}
ACTIONS = {"actions": {"dead_moment": "30 kNm", "live_moment": "20 kNm", "shear": "30 kN"}}


def outside(warnings):
    return [text for text in warnings if text.startswith(evidence.OUTSIDE_TESTS)]


def test_a_prediction_quotes_what_validate_measures():
    measured = codecheck.validate(model="nsm-ratio").results
    (line,) = codecheck.predict(TESTED, "nsm-ratio").to_dict()["evidence"]
    assert f"mean {measured['mean']:.2f} and CoV {measured['cov']:.0%} in 3 tests" in line


def test_only_a_beam_outside_the_tests_is_warned_of():
    assert not outside(codecheck.predict(TESTED, "nsm-ratio").warnings)
    weak = codecheck.predict(TESTED, "nsm-ratio", changes={"concrete.mean_strength": "30 MPa"})
    assert outside(weak.warnings) == [
        f"{evidence.OUTSIDE_TESTS} of the method for bending in concrete strength (50.2 MPa)."
    ]


def shear_line(**changes):
    record = codecheck.check(TO_CHECK | ACTIONS, only=["shear"], changes=changes).to_dict()
    return record["evidence"][0], record["warnings"]


def test_a_check_quotes_the_design_resistance_of_beams_of_its_own_kind():
    links = {"stirrups.diameter": "8 mm", "stirrups.spacing": "200 mm"}
    assert "tested beams with links" in shear_line(**links)[0]
    assert "design resistance" in shear_line(**links)[0]
    assert "without links, up to 600 mm deep and C50/60" in shear_line()[0]
    assert "above C50/60" in shear_line(**{"concrete.strength": "60 MPa"})[0]


def test_only_a_deep_member_without_links_is_warned_of_its_size():
    def is_warned(**changes):
        return any("over 600 mm deep" in text for text in shear_line(**changes)[1])

    deep = {"section.height": "900 mm", "bars.1.depth": "850 mm"}
    assert is_warned(**deep)
    assert not is_warned()
    assert not is_warned(**deep, **{"stirrups.diameter": "8 mm", "stirrups.spacing": "200 mm"})


def test_each_strengthening_of_a_list_is_a_kind_of_beam():
    listed = {"flexural_strengthening.1.system": "bonded-frp", "flexural_strengthening.2.system": "nsm-frp"}
    found = [kinds(each, "moment")[0] for each in with_each_strengthening(listed, "moment")]
    assert found == [("beams with bonded FRP",), ("beams with NSM FRP",)]


def test_pooled_figures_are_those_of_all_the_ratios_together():
    def entry(ratios, below):
        own = figures(ratios) | {"design": {"code": [below, len(ratios)]}}
        return {"model": "m", "source": "s", "kinds": {"kind": own}}

    first, second = [0.9, 1.2, 1.4], [1.0, 0.7, 1.1, 1.3]
    pooled = evidence.pooled([entry(first, 0), entry(second, 1)], "m", "kind")
    assert {name: pooled[name] for name in figures(first)} == pytest.approx(figures(first + second))
    assert pooled["design"] == {"code": [1, 7]}


def test_a_beam_broke_below_its_design_resistance_where_its_check_passes():
    # By hand, f_ck 30: 1000 x 434.8 x (450 - 36.2) = 179.9 kN m to Eurocode 2.
    beam = {
        "section": {"width": "300 mm", "height": "500 mm"},
        "concrete": {"mean_strength": "38 MPa"},
        "steel": {"yield_strength": "500 MPa"},
        "bars": [{"area": "1000 mm2", "depth": "450 mm"}],
    }

    def below(load):
        test = {"setup": "four-point", "shear_span": "2 m", "load": load}
        return dict(broke_below(codecheck.load(beam | {"test": test}).inputs(), registry.model("ec2-flexure")))

    assert (below("179 kN"), below("181 kN")) == ({"ec2-2004": True}, {"ec2-2004": False})


def test_a_check_that_did_not_run_has_no_line():
    assert len(codecheck.check(TO_CHECK | {"actions": {"moment": "50 kNm"}}).to_dict()["evidence"]) == 1


def test_a_model_with_no_tests_says_so():
    assert "has not been compared with tests" in evidence._line(registry.model("aci549-shear"), "beams with FRCM")


@pytest.mark.parametrize("code", ["ec2-2004", "aci440.2r-17"])
def test_a_row_is_warned_of_as_its_beam_is(code):
    inputs = codecheck.load(TO_CHECK | ACTIONS | {"code": code, "flexural_strengthening": SHEET}).inputs()
    columns = {"concrete.strength": np.array([30.0, 85, 30, 85]), "section.height": np.array([400.0, 400, 700, 700])}
    columns["flexural_strengthening.plies"] = np.array([1.0, 1, 1, 20])
    table = Assessment(inputs | columns, size=4)
    for row in range(4):
        alone = Assessment(inputs | {key: float(column[row]) for key, column in columns.items()}).summary()
        assert (table.summary(row)["warnings"], table.summary(row)["evidence"]) == (
            alone["warnings"],
            alone["evidence"],
        )
    assert [len(outside(texts)) for texts in table.warnings] == [0, 0, 0, 1]
