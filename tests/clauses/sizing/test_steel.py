"""Bars and stirrups for a new beam are held to the definition of the least, and to a hand calculation."""

import pytest

import codecheck

NEW = {
    "code": "ec2-2004",
    "section": {"width": "300 mm", "height": "550 mm", "cover": "35 mm"},
    "concrete": {"strength": "30 MPa", "aggregate": "20 mm"},
    "steel": {"yield_strength": "500 MPa"},
}
FORCES = NEW | {"checks": ["flexure", "shear"], "actions": {"moment": "200 kNm", "shear": "250 kN"}}
LOADS = [{"case": "dead", "uniform": "25 kN/m"}, {"case": "live", "uniform": "15 kN/m"}]


def test_the_steel_is_that_of_a_hand_calculation():
    # At d = 499 the lever arm is 463 mm, so 993 mm2 are needed; at cot θ = 2.5 the links need 0.512 mm2/mm.
    results = codecheck.design(FORCES, vary="bars,stirrups").results
    assert (results["bottom_bars"], results["stirrups"]) == ("5 × 16 mm", "2 legs of 10 mm at 300 mm")


@pytest.mark.parametrize(
    "beam",
    [
        FORCES | {"actions": {"moment": "-420 kNm", "shear": "300 kN"}},
        NEW | {"spans": [{"length": "6 m"}, {"length": "5 m"}], "loads": LOADS},
        NEW | {"code": "aci318-19", "units": "US", "span": {"length": "22 ft"}, "loads": LOADS},
    ],
)
def test_the_rows_fit_and_no_bar_can_be_spared(beam):
    report = codecheck.design(beam, vary=["bars", "stirrups"])
    designed = report.to_dict()["input"]
    assert report.status == codecheck.check(designed, only=["bar-spacing"]).status == "pass"
    innermost = {entry["face"]: (number, entry["count"]) for number, entry in enumerate(designed["bars"], 1)}
    for number, count in innermost.values():
        assert count == 2 or codecheck.check(designed, changes={f"bars.{number}.count": count - 1}).status == "fail"


def test_a_section_that_is_too_small_is_said_to_be():
    report = codecheck.design(FORCES, vary="bars,stirrups", changes={"actions.shear": "1500 kN"})
    assert (report.status, report.results["blocking"]) == ("fail", "shear")
    assert "A larger section may" in report.warnings[0]


def test_steel_and_a_strengthening_are_not_designed_together():
    with pytest.raises(codecheck.InputError, match="one or the other"):
        codecheck.design(FORCES, vary="bars,plies")
