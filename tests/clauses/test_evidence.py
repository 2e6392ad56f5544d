import numpy as np
import pytest

import codecheck
from codecheck.jobs import evidence
from codecheck.jobs.assessment import Assessment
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
    assert outside(weak.warnings) == [f"{evidence.OUTSIDE_TESTS} of nsm-ratio in concrete strength (50.2 MPa)."]


def test_a_plain_check_has_its_lines_and_no_range_warning():
    record = codecheck.check(TO_CHECK | ACTIONS).to_dict()
    assert [line.partition(",")[0] for line in record["evidence"]] == ["ec2-flexure", "ec2-shear"]
    assert not outside(record["warnings"])


def test_a_check_that_did_not_run_has_no_line():
    assert len(codecheck.check(TO_CHECK | {"actions": {"moment": "50 kNm"}}).to_dict()["evidence"]) == 1


def test_a_model_with_no_tests_says_so():
    assert "has not been compared with tests" in evidence._line("aci549-shear", "frcm")


@pytest.mark.parametrize("code", ["ec2-2004", "aci440.2r-17"])
def test_a_row_is_warned_of_as_its_beam_is(code):
    inputs = codecheck.load(TO_CHECK | ACTIONS | {"code": code, "flexural_strengthening": SHEET}).inputs()
    columns = {"concrete.strength": np.array([30.0, 85, 30, 85]), "section.height": np.array([400.0, 400, 700, 700])}
    table = Assessment(inputs | columns, size=4)
    for row in range(4):
        alone = Assessment(inputs | {key: float(column[row]) for key, column in columns.items()}).summary()
        assert (table.summary(row)["warnings"], table.summary(row)["evidence"]) == (
            alone["warnings"],
            alone["evidence"],
        )
    assert [len(outside(texts)) for texts in table.warnings] == [0, 1, 1, 1]
