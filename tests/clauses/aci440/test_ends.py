"""The ends and the grooves of FRP, against hand calculations."""

import pytest

from tests.clauses.shear_beams import ACI, WRAPS, Checked, on_span, without

FLEXURAL, SHEAR = "flexural_strengthening", "shear_strengthening"
# It debonds at 0.41 √(25/25000) x 250000 = 3241 MPa, or 32.41 kN.
SHEET = without(WRAPS, "scheme", "spacing")
U_WRAPS = WRAPS | {"scheme": "u-wrap"}
BEAM = on_span(ACI | {"code": "aci440.2r-17", FLEXURAL: SHEET | {"length": "5.9 m"}}, ("live", 19))
# By hand: Le = 65.55 mm, k1 = 0.950 and k2 = 0.869 give a strain of 0.004547, or 1137 MPa.
WRAP_STRESS = 1136.7


def anchorage(beam, *changes):
    return Checked(beam, *changes, check="anchorage")


def over_the_ends(start, end, **keys):
    ends = ((start, end), (6000 - end, 6000 - start))
    return BEAM | {SHEAR: [U_WRAPS | keys | {"start": f"{a} mm", "end": f"{b} mm"} for a, b in ends]}


@pytest.mark.parametrize(("edition", "force"), [("17", 32_413), ("08", 10 * 0.95 * 4000)])
def test_the_wraps_must_hold_the_force_of_the_frp(edition, force):
    # Both legs of 0.1 mm, half covered, over the 200 mm that lie over the FRP.
    found = anchorage(over_the_ends(0, 250), f"code=aci440.2r-{edition}")
    assert (found.status, found.demand, found.capacity) == ("fail", pytest.approx(force / WRAP_STRESS, rel=2e-3), 20)
    assert anchorage(over_the_ends(0, 400), f"code=aci440.2r-{edition}").status == "pass"


@pytest.mark.parametrize(
    "beam", [BEAM, over_the_ends(1150, 2500), over_the_ends(0, 1000, scheme="two-sides"), over_the_ends(0, 50)]
)
def test_wraps_that_are_not_over_the_end_hold_nothing(beam):
    found = anchorage(beam)
    assert (found.status, "has none" in found.reason) == ("fail", True)


def test_two_entries_of_wraps_hold_as_two_plies_do():
    single, double = over_the_ends(0, 150), over_the_ends(0, 150, plies=2)
    split, whole = anchorage(single | {SHEAR: single[SHEAR] * 2}), anchorage(double)
    assert (split.demand, split.capacity) == pytest.approx((whole.demand, whole.capacity))


@pytest.mark.parametrize(("length", "status"), [(4380, "fail"), (4400, "pass")])
def test_each_further_ply_needs_150_mm_more(length, status):
    # By hand: 16 kN/m cracks the beam, at 46.89 kN m, 1771.6 mm from midspan. Three plies need 122.5 mm, and 300 more.
    for sheets in (SHEET | {"plies": 3}, [SHEET, SHEET | {"plies": 2}]):
        entries = [each | {"length": f"{length} mm"} for each in (sheets if isinstance(sheets, list) else [sheets])]
        assert anchorage(on_span(BEAM, ("live", 10)) | {FLEXURAL: entries}).status == status


CONTINUOUS = without(on_span(BEAM, ("dead", 10)), "span") | {
    "spans": [{"length": "6 m"}] * 2,
    "parameters": {"self_weight": "none"},
    "bars": [*ACI["bars"], {"area": "1200 mm2", "depth": "50 mm"}],
}


@pytest.mark.parametrize(
    ("zone", "status"),
    [
        ({"start": "0.5 m", "end": "4.76 m"}, "pass"),
        ({"start": "0.5 m", "end": "4.74 m"}, "fail"),
        ({"face": "top", "start": "4.24 m", "end": "7.76 m"}, "pass"),
        ({"face": "top", "start": "4.24 m", "end": "7.74 m"}, "fail"),
    ],
)
def test_in_a_continuous_beam_it_runs_half_the_depth_past_the_inflection(zone, status):
    # Two equal spans under a uniform load change their curvature at three quarters of the span.
    found = anchorage(CONTINUOUS | {FLEXURAL: SHEET | zone})
    assert (found.status, "inflection" in found.reason) == (status, status == "fail")


@pytest.mark.parametrize(("scheme", "status"), [("u-wrap", "fail"), ("full-wrap", "pass")])
def test_only_a_full_wrap_holds_down_the_top_face(scheme, status):
    top = SHEET | {"face": "top", "start": "4.2 m", "end": "7.8 m"}
    beam = CONTINUOUS | {FLEXURAL: top, SHEAR: WRAPS | {"scheme": scheme}}
    assert anchorage(beam, "loads.1.uniform=35 kN/m").status == status


@pytest.mark.parametrize(
    ("keys", "cover", "fault"),
    [
        ({"count": 4}, 30, None),  # 3 x 45 + 15 + 120 = 270 mm of the 300
        ({"count": 5}, 30, ("Width that the grooves need", 15 + 4 * 45 + 120, 300)),
        ({"groove_spacing": "40 mm", "count": 2}, 30, ("Least spacing of the grooves", 45, 40)),
        ({"groove_width": "12 mm"}, 30, ("Least width of the grooves", 15, 12)),
        ({"groove_depth": "25 mm"}, 20, ("Depth of the grooves", 25, 20)),
    ],
)
def test_the_grooves_of_nsm_bars(keys, cover, fault):
    bars = without(SHEET, "thickness", "width") | {"system": "nsm-frp", "diameter": "10 mm", "length": "5.9 m"}
    found = anchorage(BEAM | {FLEXURAL: bars | keys}, f"section.cover={cover} mm")
    assert found.status == ("fail" if fault else "pass")
    assert not fault or (found.governing, found.demand, found.capacity) == fault
