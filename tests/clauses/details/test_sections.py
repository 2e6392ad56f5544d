"""The details of a section. Every expected value is a hand calculation or an invariant."""

from itertools import permutations

import pytest
from pytest import approx

import codecheck
from tests.clauses.details.beams import ACI, EC2, bars, beam, between, finding, loaded, not_asked, numbers, verdict
from tests.clauses.test_columns import assert_rows_equal_their_beams

TEE = {"flange_width": "1200 mm", "flange_thickness": "150 mm"}
HOGGING = {"moment": "-100 kNm", "shear": "100 kN"}
FRP = {
    "system": "bonded-frp",
    "fibre": "carbon",
    "exposure": "interior",
    "thickness": "1.2 mm",
    "width": "200 mm",
    "modulus": "165 GPa",
    "rupture_strain": "1.7 %",
}


@pytest.mark.parametrize("code", [EC2, ACI])
def test_a_check_that_lacks_its_input_is_listed_with_the_key(code):
    raw = beam(code, [{"area": "1200 mm2", "depth": "450 mm"}], TEE)
    assert not_asked(raw).items() >= {
        ("bar-spacing", "bars.1.count"),
        ("cover", "concrete.exposure"),
        ("flange-shear", "section.flange_steel"),
        ("bar-anchorage", "loads"),
        ("fire", "limits.fire"),
    }


@pytest.mark.parametrize(("code", "least"), [(EC2, 25), (ACI, 80 / 3)])
def test_the_entries_of_one_row_share_its_width(code, least):
    check = verdict(beam(code, [bars(3, 20, 450), bars(3, 16, 452)]), "bar-spacing")
    assert (check["status"], numbers(check)) == ("fail", approx((least, (220 - 108) / 5)))


@pytest.mark.parametrize(("count", "status"), [(4, "pass"), (6, "warn"), (8, "fail")])
def test_without_the_cover_only_bars_that_fit_under_no_cover_fail(count, status):
    assert verdict(beam(EC2, [bars(count, 20, 450)], {"cover": None}), "bar-spacing")["status"] == status


def test_rows_need_a_gap_between_them():
    assert numbers(verdict(beam(EC2, [bars(2, 20, 450), bars(2, 20, 410)]), "bar-spacing")) == approx((25, 20))


@pytest.mark.parametrize("code", [EC2, ACI])
def test_rows_that_are_placed_by_their_face_are_far_enough_apart(code):
    raw = beam(code, [bars(2, 32, "bottom"), bars(2, 20, "bottom", row=2), bars(8, 12, "side")])
    assert verdict(raw, "bar-spacing")["status"] == "pass"


def test_top_bars_may_spread_into_a_flange_and_bottom_bars_may_not():
    assert verdict(beam(EC2, [bars(10, 20, 50)], TEE), "bar-spacing")["status"] == "pass"
    assert verdict(beam(EC2, [bars(10, 20, 450)], TEE), "bar-spacing")["status"] == "fail"


def test_bars_that_lap_may_touch_but_bars_that_are_added_may_not():
    first = bars(4, 20, 450, **between(0, 4))
    assert verdict(beam(EC2, [first, bars(4, 20, 450, **between(2, 6))], **loaded(20, 6)), "bar-spacing")["status"] == (
        "warn"
    )
    added = verdict(beam(EC2, [first, bars(4, 20, 450, **between(2, 3))], **loaded(20, 6)), "bar-spacing")
    assert (added["status"], added["at"]["value"]) == ("fail", approx(2000))


@pytest.mark.parametrize(
    ("code", "concrete", "layer", "expected"),
    [
        (EC2, {"exposure": "XC3"}, bars(3, 20, 450), (35, 30)),
        (EC2, {"exposure": "XC3", "strength": "35 MPa"}, bars(3, 20, 450), (30, 30)),
        (EC2, {"exposure": "XS3"}, bars(3, 20, 450), (55, 30)),
        (EC2, {"exposure": "XC1"}, bars(3, 20, 465), (20, 15)),
        (EC2, {"exposure": "X0"}, bars(2, 40, 430), (50, 40)),
        (ACI, {"exposure": "interior"}, bars(3, 20, 450), (40, 30)),
        (ACI, {"exposure": "ground"}, bars(3, 20, 450), (75, 30)),
    ],
)
def test_cover_by_exposure_bond_and_the_depth_of_the_bars(code, concrete, layer, expected):
    assert numbers(verdict(beam(code, [layer], concrete=concrete), "cover")) == approx(expected)


def test_large_bars_in_the_weather_need_more_cover_than_their_stirrups():
    raw = beam(ACI, [bars(3, 25, "bottom")], {"cover": "40 mm"}, {"exposure": "weather"})
    raw["stirrups"]["diameter"] = "8 mm"
    assert numbers(verdict(raw, "cover")) == approx((50, 48))


def test_a_measured_cover_needs_no_allowance():
    raw = beam(EC2, [bars(3, 20, 450)], concrete={"exposure": "XC3"}, parameters={"delta_c_dev": "0 mm"})
    assert numbers(verdict(raw, "cover")) == approx((25, 30))


@pytest.mark.parametrize(("code", "exposure", "status"), [(EC2, "XA1", "warn"), (ACI, "XC1", "not-checked")])
def test_an_exposure_that_sets_no_cover_does_not_pass(code, exposure, status):
    raw = beam(code, [bars(3, 20, "bottom")], {"cover": "60 mm"}, {"exposure": exposure})
    assert verdict(raw, "cover")["status"] == status


def cracking(layers, **more):
    return beam(EC2, layers, actions={"sustained_moment": "120 kNm"}, **more)


def test_crack_width_is_the_same_however_a_row_is_typed():
    rows = [*permutations([bars(2, 16, 450), bars(3, 25, 450)]), (bars(1, 25, 450), bars(2, 16, 450), bars(2, 25, 450))]
    first, *others = (numbers(verdict(cracking(list(row)), "crack-width"))[0] for row in rows)
    assert others == approx([first, first])


@pytest.mark.parametrize("plain", [{"size": "R20"}, {"diameter": "20 mm", "plain": True}])
def test_plain_bars_double_the_part_of_the_crack_spacing_that_bond_gives(plain):
    def spacing(layer):
        steps = codecheck.check(cracking([layer]), only=["crack-width"]).to_dict()["steps"]
        return next(step["value"] for step in steps if step["symbol"] == "s_r_max") - 3.4 * 40

    assert spacing({"count": 4, "depth": "450 mm", **plain}) == approx(2 * spacing(bars(4, 20, 450)))


@pytest.mark.parametrize(("exposure", "limit"), [("XC1", 0.4), ("X0", 0.4), ("XC2", 0.3), ("XS3", 0.3)])
def test_the_limit_of_crack_width_follows_the_exposure(exposure, limit):
    raw = cracking([bars(4, 20, 450)], concrete={"exposure": exposure})
    assert numbers(verdict(raw, "crack-width"))[1] == approx(limit)
    assert numbers(verdict(raw | {"limits": {"crack_width": "0.2 mm"}}, "crack-width"))[1] == approx(0.2)


def test_steel_for_cracking_in_a_rectangle():
    """An engineer's public validation notes give 164.8 mm²."""
    raw = beam(EC2, [bars(2, 10, 550)], {"height": "600 mm"})
    check = verdict(raw, "crack-control")
    assert (check["status"], numbers(check)[0]) == ("fail", approx(164.8, rel=1e-3))


def test_steel_for_cracking_with_the_flange_in_tension():
    """The centroid is 167.1 mm down: the web needs 99.9 mm², and the outstands, with kc 0.5 and k 0.895, 350.0."""
    raw = beam(EC2, [bars(4, 20, 50)], TEE, actions=HOGGING)
    assert numbers(verdict(raw, "crack-control"))[0] == approx(99.9 + 350.0, rel=1e-3)


def test_bars_too_far_apart_for_aci_unless_their_stress_is_low():
    def band(moment, **more):
        return beam(ACI, [bars(2, 32, 444)], {"width": "600 mm"}, actions={"moment": f"{moment} kNm", **more})

    assert numbers(verdict(band(220), "crack-control")) == approx((488, 280))
    assert verdict(band(60), "crack-control")["status"] == "pass"
    assert verdict(band(60, axial="-1 kN"), "crack-control")["status"] == "pass"
    assert verdict(band(60, axial="-300 kN"), "crack-control")["status"] == "fail"


@pytest.mark.parametrize(
    ("sides", "gap"), [([], 450), ([bars(2, 12, 700)], 250), ([bars(2, 12, "side")], 450), ([bars(6, 12, "side")], 225)]
)
def test_skin_bars_of_a_deep_web(sides, gap):
    raw = beam(ACI, [bars(4, 20, 950), *sides], {"height": "1000 mm"}, actions={"moment": "440 kNm"})
    assert finding(raw, "crack-control", "Spacing of the skin") == approx(gap / 280)


@pytest.mark.parametrize(("moment", "status"), [(120, "pass"), (230, "fail")])
def test_a_third_more_than_the_need_lifts_acis_minimum(moment, status):
    """942 mm² against a minimum of 1120: 120 kN m needs 381.7 mm², and 230 needs 738.6."""
    raw = beam(ACI, [bars(3, 20, 840)], {"width": "400 mm", "height": "900 mm"}, {"strength": "28 MPa"})
    check = verdict(raw | {"actions": {"moment": f"{moment} kNm"}}, "minimum-steel")
    assert (check["status"], numbers(check)[0]) == (status, approx({120: 381.7, 230: 738.6}[moment] * 4 / 3, rel=2e-3))


def test_a_tee_in_hogging_that_may_be_a_cantilever_does_not_simply_pass():
    raw = beam(ACI, [{"area": "700 mm2", "depth": "50 mm"}], TEE, actions=HOGGING)
    assert verdict(raw, "minimum-steel")["status"] == "warn"
    assert verdict(raw | {"span": {"length": "3 m", "supports": "cantilever"}}, "minimum-steel")["status"] == "fail"


@pytest.mark.parametrize(
    ("steel", "actions", "capacity"),
    [("200", {}, 0.2 * 434.78 * 2 / 150), ("200", HOGGING, 0.2 * 434.78 * 1.25 / 150), ("0", {}, 0.4 * 1.3517)],
)
def test_shear_between_web_and_flange(steel, actions, capacity):
    raw = beam(EC2, [bars(4, 20, 450), bars(4, 20, 50)], TEE | {"flange_steel": f"{steel} mm2/m"})
    check = verdict(raw | {"actions": raw["actions"] | actions}, "flange-shear")
    assert numbers(check) == approx((100e3 / (405 * 150) * 450 / 1200, capacity), rel=1e-3)


def thin_flange(shear, code=EC2):
    section = {"flange_width": "1200 mm", "flange_thickness": "50 mm"}
    return beam(EC2, [bars(4, 20, 450)], section, actions={"moment": "100 kNm", "shear": f"{shear} kN"}) | {
        "code": code
    }


def test_a_flange_that_would_crush_fails_though_its_steel_is_not_given():
    # The struts at 45 degrees bear 0.6 (1 - 30 / 250) 20 / 2 = 5.28 MPa, which a shear of 285 kN causes.
    report = codecheck.check(thin_flange(300)).to_dict()
    (check,) = (each for each in report["checks"] if each["id"] == "flange-shear")
    assert (report["status"], check["status"]) == ("fail", "fail")
    assert numbers(check) == approx((300e3 / (405 * 50) * 450 / 1200, 5.28))
    assert "flange-shear" not in not_asked(thin_flange(300))
    assert not_asked(thin_flange(280))["flange-shear"] == "section.flange_steel"
    assert [verdict(thin_flange(shear), "flange-shear")["status"] for shear in (280, 300)] == ["not-checked", "fail"]


@pytest.mark.parametrize("code", [EC2, "ec2-2023"])
def test_of_a_table_only_the_rows_whose_flange_would_crush_get_that_check(code):
    assert_rows_equal_their_beams([thin_flange(shear, code) for shear in (100, 400, 150)])


@pytest.mark.parametrize(
    ("period", "width", "title", "utilisation"),
    [
        ("R90", 250, "Axis distance of the bottom bars from the soffit", 42.5 / 50),
        ("R90", 250, "Axis distance of the bottom bars from the side", 52.5 / 50),
        ("R90", 300, "Axis distance of the bottom bars from the side", 40 / 50),
        ("R240", 250, "Width", 280 / 250),
    ],
)
def test_the_tables_for_fire(period, width, title, utilisation):
    raw = beam(EC2, [bars(3, 20, 450)], {"width": f"{width} mm"}, limits={"fire": period})
    assert finding(raw, "fire", title) == approx(utilisation)


def test_fire_counts_no_strengthening():
    """The bare section has 170.4 kN m, of which the tables allow 70%, against 100 + 0.5 x 50."""
    actions = {"dead_moment": "100 kNm", "live_moment": "50 kNm"}
    raw = beam(EC2, [bars(3, 20, 450)], actions=actions, limits={"fire": "R30"}, flexural_strengthening=FRP)
    check = verdict(raw, "fire")
    assert (check["status"], numbers(check)) == ("fail", approx((125, 0.7 * 170.4), rel=1e-3))


@pytest.mark.parametrize(("dead", "status"), [(100, "warn"), (130, "fail")])
def test_fire_under_aci_is_at_best_a_warning(dead, status):
    actions = {"dead_moment": f"{dead} kNm", "live_moment": "50 kNm"}
    raw = beam(ACI, [bars(3, 20, 450)], actions=actions, limits={"fire": "R60"})
    check = verdict(raw, "fire")
    assert (check["status"], numbers(check)) == (status, approx((1.2 * dead + 25, 167.9), rel=1e-3))


@pytest.mark.parametrize("id", ["minimum-steel", "crack-control"])
def test_bars_stronger_than_eurocode_2_covers_lower_no_minimum(id):
    def least(strength):
        raw = beam(EC2, [bars(2, 12, 450)], concrete={"strength": "50 MPa"})
        return numbers(verdict(raw | {"steel": {"yield_strength": f"{strength} MPa"}}, id))[0]

    assert least(1500) == approx(least(600))
