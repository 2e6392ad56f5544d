"""What lies across and up the web: the legs of the stirrups, bars on the sides, and loads close to a support."""

import pytest

from tests.clauses.shear_beams import ACI, EC2, Checked, on_span, without
from tests.clauses.test_columns import assert_rows_equal_their_beams

BAND = ACI | {"section": {"width": "1500 mm", "height": "550 mm"}, "actions": {"moment": "100 kNm", "shear": "700 kN"}}
DEEP_WEB = EC2 | {
    "section": {"width": "400 mm", "height": "1000 mm", "cover": "30 mm"},
    "bars": [
        {"count": 4, "diameter": "25 mm", "depth": "945 mm"},
        *({"count": 2, "diameter": "16 mm", "depth": f"{depth} mm"} for depth in (725, 500)),
    ],
    "stirrups": {"diameter": "10 mm", "spacing": "250 mm"},
    "actions": {"moment": "300 kNm", "shear": "400 kN"},
}
TRANSFER = ACI | {
    "section": {"width": "500 mm", "height": "1200 mm", "cover": "40 mm"},
    "bars": [{"count": 8, "diameter": "32 mm", "depth": "1100 mm"}],
    "stirrups": {"diameter": "16 mm", "spacing": "200 mm"},
}
CAGE = [{"count": 2, "diameter": "20 mm", "depth": "100 mm"}, {"count": 8, "diameter": "16 mm", "face": "side"}]


@pytest.mark.parametrize("code", ["ec2-2004", "aci318-19"])
@pytest.mark.parametrize("size", [{"diameter": "20 mm"}, {"area": "628 mm2"}])
@pytest.mark.parametrize("cover", [[], ["section.cover=40 mm"]])
def test_legs_too_far_apart_fail_however_they_are_given(code, size, cover):
    beam = BAND | {"code": code, "stirrups": size | {"spacing": "200 mm"}}
    statuses = [Checked(beam, *cover, *legs, check="shear-detailing").status for legs in ([], ["stirrups.legs=6"])]
    assert statuses == ["fail", "pass"]


def test_legs_that_some_cover_could_save_warn():
    # By hand: 592 mm at the faces and 392 mm under 100 mm of cover, against 500 mm.
    beam = BAND | {"stirrups": {"diameter": "8 mm", "spacing": "80 mm"}}
    assert Checked(beam, "section.width=600 mm", "actions.shear=300 kN", check="shear-detailing").status == "warn"


@pytest.mark.parametrize("changes", [[], ["code=aci318-19"]])
def test_side_bars_cost_no_shear_where_the_others_bear_the_moment(changes):
    alone = Checked(DEEP_WEB | {"bars": DEEP_WEB["bars"][:1]}, *changes).capacity
    assert Checked(DEEP_WEB, *changes).capacity == pytest.approx(alone)
    assert Checked(DEEP_WEB, *changes, "actions.moment=950 kNm").capacity < 0.95 * alone


def test_side_bars_still_count_where_they_give_more():
    alone = Checked(DEEP_WEB | {"bars": DEEP_WEB["bars"][:1]}, "stirrups=", "bars.1.count=2", "actions.moment=10 kNm")
    heavy = ["bars.2.count=8", "bars.2.diameter=32 mm", "bars.2.depth=800 mm", "bars.1.count=2"]
    assert Checked(DEEP_WEB, "stirrups=", *heavy, "actions.moment=10 kNm").capacity > alone.capacity


def test_a_station_with_less_shear_and_more_moment_can_govern():
    # By hand: the outer bars bear 761 kN m, which the 1.5 x 700 kN load passes 1.45 m from each support.
    beam = on_span(DEEP_WEB, ("live", 700, 3), ("dead", 0.1))
    assert Checked(beam).capacity == pytest.approx(Checked(DEEP_WEB, "actions.moment=950 kNm").capacity)


def transfer(at, *more, check="shear-detailing", bars=(), changes=()):
    beam = TRANSFER | {"bars": [*TRANSFER["bars"], *bars]}
    return Checked(on_span(beam, ("dead", 500, at), *more, length="7 m"), *changes, check=check)


@pytest.mark.parametrize(("at", "status"), [(1.5, "fail"), (2.4, "fail"), (2.5, "pass"), (4.7, "fail")])
def test_a_heavy_load_within_two_heights_makes_a_deep_beam(at, status):
    found = transfer(at)
    assert (found.status, "deep beam" in found.reason) == (status, status == "fail")


def test_a_load_that_causes_under_half_the_shear_does_not():
    # By hand: the point load causes 393 kN at the support, and the uniform ones 350 and 420.
    assert [transfer(1.5, ("dead", load)).status for load in (100, 120)] == ["fail", "pass"]


def test_a_deep_beam_with_its_web_bars_passes_their_check_and_warns_in_shear():
    assert transfer(1.5, bars=CAGE).status == "pass"
    assert transfer(1.5, bars=CAGE, check="shear").status == "warn"
    assert transfer(2.5, bars=CAGE, check="shear").status == "pass"
    for change in ("stirrups.spacing=230 mm", "stirrups.diameter=12 mm", "bars.3.count=6", "bars.3.diameter=12 mm"):
        assert transfer(1.5, bars=CAGE, changes=[change]).status == "fail"


@pytest.mark.parametrize("code", ["ec2-2004", "aci318-19"])
def test_rows_of_continuous_beams_with_side_bars_and_near_loads_equal_their_beams(code):
    def beam(at, load):
        loads = [{"case": "live", "point": f"{load} kN", "at": f"{at} m"}, {"case": "dead", "uniform": "20 kN/m"}]
        bars = [*DEEP_WEB["bars"], {"count": 4, "diameter": "25 mm", "depth": "55 mm"}]
        spans = {"spans": [{"length": "7 m"}] * 2, "loads": loads, "checks": ["shear", "shear-detailing"]}
        return without(DEEP_WEB, "actions") | spans | {"code": code, "bars": bars}

    assert_rows_equal_their_beams([beam(1.2, 400), beam(3.5, 600), beam(8.5, 400), beam(6, 30)])
