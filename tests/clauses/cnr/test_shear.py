"""Wraps and the limit on the gain under Eurocode 2, against hand calculations."""

import numpy as np
import pytest

import codecheck
from tests.clauses.shear_beams import Checked, on_span, without

WRAPS = {
    "system": "bonded-frp", "scheme": "u-wrap", "fibre": "carbon", "exposure": "interior", "precured": False,
    "thickness": "0.165 mm", "width": "100 mm", "spacing": "200 mm", "height": "350 mm",
    "modulus": "230 GPa", "strength": "3475 MPa",
}  # fmt: skip
# By hand: the links bear 50.89 kN for each unit of cot θ, and the struts 914.1 kN/(cot θ + tan θ).
BEAM = {
    "code": "ec2-2004",
    "section": {"width": "300 mm", "height": "500 mm"},
    "concrete": {"strength": "20 MPa"},
    "steel": {"yield_strength": "500 MPa"},
    "bars": [{"count": 4, "diameter": "20 mm", "depth": "460 mm"}],
    "stirrups": {"diameter": "6 mm", "spacing": "200 mm"},
    "actions": {"moment": "50 kNm", "shear": "150 kN"},
    "shear_strengthening": WRAPS,
}
KEY = "shear_strengthening"


@pytest.mark.parametrize(("scheme", "stress", "shear"), [("u-wrap", 607.7, 34.59), ("full-wrap", 715.5, 40.73)])
def test_the_frp_adds_to_the_links_across_a_crack_at_45_degrees(scheme, stress, shear):
    # By hand: Γ = 0.037 √(28 x 2.21) = 0.2911 N/mm, so the ends debond at 750.7 MPa over a bond length of 200 mm.
    found = Checked(BEAM, f"{KEY}.scheme={scheme}")
    assert found.steps("f_fed") == [pytest.approx(stress, rel=1e-3)]
    assert (found.status, found.capacity) == ("pass", pytest.approx(2.5 * 50.89 + shear, rel=1e-3))


@pytest.mark.parametrize("legs", [4, 6, 16, 18])
def test_the_struts_take_the_angle_that_a_search_finds_best(legs):
    cot = np.linspace(1, 2.5, 20_000)
    best = np.minimum(50.89 * legs / 2 * cot + 34.59, 914.1 / (cot + 1 / cot)).max()
    assert Checked(BEAM, f"stirrups.legs={legs}").capacity == pytest.approx(best, rel=1e-3)


def test_wraps_that_stop_low_count_only_where_they_cross_the_crack():
    # By hand: 750.7 (1 - 200/450) = 417.1 MPa, over the 110 mm above the bars and not the lever arm of 414 mm.
    found = Checked(BEAM, f"{KEY}.height=150 mm")
    assert found.result("frp_shear") == pytest.approx(110 * 417.1 * 2 * 0.165 * 0.5 / 1200, rel=1e-3)
    assert "stop well below" in found.warnings
    under_a_flange = "section.flange_width=900 mm", "section.flange_thickness=350 mm"
    assert "stop well below" not in Checked(BEAM, f"{KEY}.height=150 mm", *under_a_flange).warnings


def test_wraps_never_lower_the_resistance():
    bare = without(BEAM, KEY)
    assert Checked(BEAM, "stirrups=").capacity == pytest.approx(Checked(bare, "stirrups=").capacity)
    assert Checked(BEAM, f"{KEY}.spacing=480 mm").capacity == pytest.approx(Checked(bare).capacity)


def test_strips_on_two_sides_are_not_checked_and_wide_spacing_is_warned_of():
    assert Checked(BEAM, f"{KEY}.scheme=two-sides").status == "not-checked"
    found = Checked(BEAM, f"{KEY}.spacing=240 mm", check="shear-detailing")
    assert (found.status, found.demand, found.capacity) == ("warn", 240, 230)


def test_the_struts_at_a_support_bear_the_frps_share_too():
    # By hand: at d, 1.5 x 40 x 2.54 = 152.4 kN leave the links 117.8 kN, or cot θ = 2.315.
    found = Checked(on_span(BEAM, ("live", 40)))
    assert pytest.approx(2.315, rel=1e-3) in found.steps("cot_theta")


def test_a_prediction_has_no_factors():
    # By hand: the stress is 1.2 times the design one and the model's factor is gone; the links yield at 500 MPa.
    found = codecheck.predict(BEAM, "cnr-shear").results["shear"].value
    assert found == pytest.approx(1.15 * 2.5 * 50.89 + 1.44 * 34.59, rel=1e-3)


@pytest.mark.parametrize(("shear", "status"), [(190, "pass"), (192, "fail")])
def test_the_gain_in_shear_is_limited_to_a_half(shear, status):
    found = Checked(BEAM, f"actions.shear={shear} kN", check="strengthening-limit")
    assert (found.status, found.capacity) == (status, pytest.approx(1.5 * 2.5 * 50.89, rel=1e-3))


@pytest.mark.parametrize(("moment", "status"), [(310, "pass"), (325, "fail")])
def test_the_gain_in_bending_is_limited_to_a_half(moment, status):
    # By hand: 546.4 kN on a lever arm of 460 - 68.3 mm.
    beam = without(BEAM, KEY) | {"flexural_strengthening": without(WRAPS, "scheme", "spacing", "height")}
    found = Checked(beam, f"actions.moment={moment} kNm", "actions.dead_moment=20 kNm", check="strengthening-limit")
    assert (found.status, found.capacity) == (status, pytest.approx(1.5 * 214.0, rel=1e-3))


@pytest.mark.parametrize("code", ["ec2-2004", "aci440.2r-17"])
def test_a_tension_that_breaks_the_bare_section_fails_the_limit(code):
    # By hand: the bars yield at 628 kN.
    actions = {"moment": "50 kNm", "dead_moment": "20 kNm", "live_moment": "10 kNm", "axial": "-700 kN"}
    beam = without(BEAM, KEY) | {"flexural_strengthening": without(WRAPS, "scheme", "spacing", "height")}
    assert Checked(beam | {"code": code, "actions": actions}, check="strengthening-limit").status == "fail"


@pytest.mark.parametrize("code", ["ec2-2004", "aci440.2r-17"])
@pytest.mark.parametrize(
    ("strength", "scheme", "status"), [(1.4, "u-wrap", "pass"), (1.3, "u-wrap", "fail"), (1.3, "full-wrap", "pass")]
)
def test_a_bond_needs_a_sound_surface(code, strength, scheme, status):
    beam = on_span(BEAM, ("live", 10)) | {"code": code}
    found = Checked(beam, f"concrete.pull_off={strength} MPa", f"{KEY}.scheme={scheme}", check="strengthening-limit")
    assert (found.status, found.governing == "Pull-off strength") == (status, scheme == "u-wrap")
