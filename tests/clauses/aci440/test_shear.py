"""Expected values are worked by hand beside each. The full wraps reach 1000 MPa, and carry 50 kN."""

import math

import pytest

import codecheck
from tests.clauses.prediction.beams import TO_CHECK
from tests.clauses.prediction.beams import WRAPS as U_WRAPS
from tests.clauses.shear_beams import ACI, STRIPS, TOP_BARS, WRAPS, Checked, on_span, without

approx = pytest.approx
BEAM = ACI | {"code": "aci440.2r-17", "shear_strengthening": WRAPS}


def wrapped(check="shear", beam=BEAM, **keys):
    return Checked(beam, *(f"shear_strengthening.{key}={value}" for key, value in keys.items()), check=check)


def test_a_full_wrap():
    found = wrapped()
    assert (found.result("frp_shear"), found.capacity) == approx((50, 0.75 * (227.5 + 0.95 * 50)))


@pytest.mark.parametrize(("scheme", "ends"), [("u-wrap", 1), ("two-sides", 2)])
def test_a_free_end_loses_a_bond_length(scheme, ends):
    length = 23300 / 100_000**0.58
    strain = (25 / 27) ** (2 / 3) * (300 - ends * length) / 300 * length / 11900
    shear = 2 * 0.4 * 100 * 250 * strain * 300 / 200
    found = wrapped(scheme=scheme, plies=4, height="350 mm")
    assert (found.result("frp_shear"), found.capacity) == approx((shear, 0.75 * (227.5 + 0.85 * shear)))


@pytest.mark.parametrize(
    ("keys", "shear"),
    [
        ({"spacing": "", "width": ""}, 100),
        ({"angle": "45 deg"}, 50 * math.sqrt(2)),
        ({"strain_limit": 0.002}, 25),
        ({"rupture_strain": 0.004}, 50 * 0.75 * 0.95),
    ],
)
def test_layouts_and_limits(keys, shear):
    assert wrapped(**keys).result("frp_shear") == approx(shear)


@pytest.mark.parametrize(
    ("keys", "why"),
    [
        ({"scheme": "two-sides", "height": "150 mm"}, "bond length"),  # 100 mm, against two of 65.6 mm
        ({"height": "40 mm"}, "bond length"),
        ({"spacing": "650 mm"}, "between the FRP strips"),
    ],
)
def test_frp_that_cannot_work_contributes_zero_and_says_so(keys, why):
    found = wrapped(**keys)
    assert (found.result("frp_shear"), found.capacity) == approx((0, 0.75 * 227.5))
    assert why in found.warnings


def test_the_limit_on_reinforcement_caps_the_frp():
    found = wrapped(plies=10)
    assert found.capacity == approx(0.75 * (227.5 + 0.95 * 395))
    assert "more FRP adds no" in found.warnings
    assert Checked(BEAM, "stirrups.area=800 mm2").capacity == approx(0.75 * (127.5 + 495))


def test_free_ends_in_tension_are_flagged():
    hogging = BEAM | TOP_BARS | {"actions": {"moment": "-50 kNm", "shear": "100 kN"}}
    free = wrapped(beam=hogging, scheme="u-wrap")
    assert (free.status, "free ends" in free.reason, wrapped(beam=hogging).status) == ("warn", True, "pass")


def test_stiff_frp_is_warned_of():
    # Each ply has 25 kN/mm.
    assert ["is stiff" in wrapped(plies=plies).warnings for plies in (2, 3)] == [False, True]


def test_inclined_fibres_are_not_checked_under_uplift():
    lifted = on_span(BEAM | TOP_BARS, ("dead", 10), ("live", -30))
    assert wrapped(beam=lifted, angle="45 deg").status == "not-checked"
    assert wrapped(beam=lifted, angle="90 deg").status == "pass"


def test_near_surface_strips_are_not_checked():
    assert Checked(BEAM | {"shear_strengthening": STRIPS}).status == "not-checked"


@pytest.mark.parametrize(("edition", "greatest"), [("17", 500 / 2), ("08", 100 + 500 / 4)])
def test_spacing_of_the_strips(edition, greatest):
    found = wrapped("shear-detailing", BEAM | {"code": f"aci440.2r-{edition}"}, spacing="260 mm")
    assert (found.status, found.demand, found.capacity) == ("fail", 260, greatest)


@pytest.mark.parametrize(
    ("actions", "status"),
    [
        ({"dead_shear": "100 kN", "live_shear": "80 kN"}, "pass"),  # 170 kN against 170.6
        ({"dead_shear": "100 kN", "live_shear": "82 kN"}, "fail"),
        ({"shear": "100 kN"}, "not-checked"),
        ({"shear": "300 kN", "dead_shear": "30 kN"}, "not-checked"),
    ],
)
def test_the_web_must_stand_without_its_frp(actions, status):
    assert wrapped("strengthening-limit", BEAM | {"actions": actions}).status == status


def test_the_strengthening_limit_on_a_span():
    found = wrapped("strengthening-limit", on_span(BEAM, ("dead", 20), ("live", 40)))
    assert (found.demand, found.capacity) == approx(((22 + 30) * 2.5, 0.75 * 227.5))


def test_high_shear_at_the_end_of_a_sheet_calls_for_u_wraps():
    sheet = without(WRAPS, "scheme", "spacing") | {"length": "5.9 m"}
    beam = without(BEAM, "shear_strengthening") | {"flexural_strengthening": sheet}
    light, heavy = (on_span(beam, ("live", load)) for load in (18, 18.2))
    assert Checked(light, check="anchorage").status == "pass"
    found = Checked(heavy, check="anchorage")
    assert (found.status, found.demand, found.capacity) == ("fail", approx(1.6 * 18.2 * 2.95), approx(0.67 * 127.5))


def test_a_prediction_has_no_factors():
    beam = BEAM | {"concrete": {"mean_strength": "25 MPa"}}
    assert codecheck.predict(beam, "aci440-shear").results["shear"].value == approx(227.5 + 50)


@pytest.mark.parametrize(("shear", "checked"), [("-15 kN", True), ("-200 kN", False)])
def test_the_limit_at_one_section_does_not_pass_another_with_more_shear(shear, checked):
    known = {"shear": "20 kN", "dead_shear": "10 kN", "live_shear": "5 kN"}
    beam = TO_CHECK | {"code": "aci440.2r-17", "shear_strengthening": U_WRAPS, "actions": [{"shear": shear}, known]}
    limit = codecheck.check(beam, only=["strengthening-limit"]).checks["strengthening-limit"]
    assert limit.status == ("pass" if checked else "not-checked")
