"""Whole beams worked by hand, or by an independent calculation of the three-moment equations."""

import pytest

import codecheck
from codecheck.clauses.definitions import Check
from codecheck.jobs.results import CheckResult
from codecheck.mechanics.symbols import S
from codecheck.rules import MECHANICS
from codecheck.rules.columnar import picked
from codecheck.rules.journal import Journal
from codecheck.rules.procedures import run
from tests.members.beams import FRP

approx = pytest.approx

# With d = 550 mm. The hogging bars over each inner support bear 297.95 kN m, and the links at 350 mm 154.54 kN.
OFFICE = {
    "code": "ec2-2004",
    "parameters": {"cot_theta": 2.5, "self_weight": "none"},
    "section": {"width": "300 mm", "height": "600 mm", "flange_width": "1200 mm", "flange_thickness": "150 mm"},
    "concrete": {"class": "C25/30"},
    "steel": {"yield_strength": "500 MPa"},
    "spans": [{"length": "6 m"}, {"length": "7.5 m"}, {"length": "6 m"}],
    "bars": [
        {"count": 3, "diameter": "20 mm", "depth": "550 mm"},
        {"count": 2, "diameter": "16 mm", "depth": "50 mm"},
        {"count": 3, "diameter": "20 mm", "depth": "50 mm", "start": "3.3 m", "end": "8.7 m"},
        {"count": 3, "diameter": "20 mm", "depth": "50 mm", "start": "10.8 m", "end": "16.2 m"},
    ],
    "stirrups": [
        {"diameter": "8 mm", "spacing": "350 mm"},
        {"diameter": "8 mm", "spacing": "150 mm", "start": "4.5 m", "end": "7.7 m"},
        {"diameter": "8 mm", "spacing": "150 mm", "start": "11.8 m", "end": "15 m"},
    ],
    "loads": [{"case": "dead", "uniform": "24 kN/m"}, {"case": "live", "uniform": "15 kN/m"}],
}
# Under 27 kN/m of factored dead load: 121.5 kN m over the support, and 101.25 kN beside it.
PAIR = {
    "code": "ec2-2004",
    "parameters": {"self_weight": "none"},
    "section": {"width": "300 mm", "height": "500 mm", "cover": "30 mm"},
    "concrete": {"strength": "30 MPa"},
    "steel": {"yield_strength": "500 MPa"},
    "spans": [{"length": "6 m"}, {"length": "6 m"}],
    "bars": [{"count": 4, "diameter": "20 mm", "face": face} for face in ("bottom", "top")],
    "stirrups": {"diameter": "10 mm", "spacing": "200 mm"},
    "loads": [{"case": "dead", "uniform": "20 kN/m"}],
}
SHEET = FRP | {"thickness": "1.2 mm", "width": "100 mm"}


def checked(beam, id, *changes):
    return codecheck.check(beam, only=[id], changes=list(changes)).checks[id]


def record(beam, *changes):
    return codecheck.check(beam, only=["flexure"], changes=list(changes)).to_dict()


def step(found, symbol):
    return [each["value"] for each in found["steps"] if each["symbol"] == symbol]


def by_place(beam, *changes):
    return {each["place"]: each["utilisation"] for each in record(beam, *changes)["checks"][0]["places"]}


def test_a_verdict_names_its_place_and_its_combination():
    found = checked(OFFICE, "flexure")
    assert (found.demand.value, found.capacity.value) == approx((267.31, 297.95), rel=1e-3)
    assert (found.at.value, found.place, found.case) == (6000, "support 2", "1.35 G + 1.5 Q on spans 1 and 2")


def test_a_station_meets_the_links_that_stand_there():
    found = checked(OFFICE, "shear")
    assert (found.demand.value, found.capacity.value, found.at.value) == approx((126.9, 154.54, 4500), rel=1e-3)
    short = checked(OFFICE, "shear", "stirrups.2.end=6.6 m")
    assert (short.status, short.demand.value, short.at.value) == ("fail", approx(181.2, rel=1e-3), approx(6600))


def test_bars_that_stop_bear_the_moment_within_the_shift():
    # With spans 1 and 2 loaded, M = 120.15 x - 27.45 x2; with span 2 alone less. The shift is 0.9 x 550 x 2.5 / 2.
    x = 4.6 + 0.61875
    found = checked(OFFICE, "flexure", "bars.3.start=4.6 m")
    assert (found.status, found.at.value) == ("fail", approx(4600))
    assert found.demand.value >= 27.45 * x**2 - 120.15 * x
    assert found.capacity.value == approx(93.358, rel=1e-3)


def test_a_bar_grows_to_its_strength_over_its_development_length():
    def capacity(at):
        return checked(OFFICE, "flexure", "loads=", "actions.moment=-50 kNm", f"actions.at={at} mm").capacity.value

    # Poor bond: 20 x 434.8 / (4 x 2.25 x 0.7 x 1.197) = 1153 mm. The capacity is nearly linear in the area.
    assert [capacity(3300), capacity(3300 + 1160)] == approx([93.358, 297.95], rel=1e-3)
    assert capacity(3300 + 1153 / 2) == approx((93.358 + 297.95) / 2, rel=0.015)


def test_a_stretch_with_no_bars_on_its_face_in_tension_fails_there():
    found = checked(PAIR, "flexure", "bars.2.start=5.5 m", "bars.2.end=9 m")
    assert (found.status, found.capacity.value, found.reason) == ("fail", 0, "there are no top bars here")
    assert 4000 < found.at.value <= 5500


def test_a_bar_that_reaches_an_end_support_counts_in_full():
    assert by_place(PAIR, "bars.1.start=0 m", "bars.1.end=12 m") == approx(by_place(PAIR))


def test_bars_that_stop_soon_after_a_section_do_not_count_in_its_shear_strength():
    # VRd,c = 0.12 k (100 rho fck)^(1/3) b d, with k = 1.659 and d = 460 mm, for the two bars that go on.
    beam = PAIR | {"spans": [{"length": "6 m"}], "stirrups": []}
    half = {"count": 2, "diameter": "20 mm", "face": "bottom"}
    found = checked(beam | {"bars": [half, half | {"start": "0.3 m", "end": "5.7 m"}]}, "shear")
    assert found.capacity.value == approx(0.12 * 1.6594 * (100 * 628.3 / 138_000 * 30) ** (1 / 3) * 138, rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ([], 1605),
        (["parameters.combination=6.10ab"], 1470),
        (["parameters.combination=6.10ab", "parameters.variable_in_6_10a=false"], 1443),
    ],
)
def test_the_combinations_of_en_1990(changes, expected):
    """An engineer's public validation notes: G 800, Q 300 and snow 100. On a span of 4 m a point load is its moment."""
    loads = [
        {"case": case, "point": f"{size} kN", "at": "2 m"}
        for case, size in (("dead", 800), ("live", 300), ("snow", 100))
    ]
    assert checked(PAIR | {"spans": [{"length": "4 m"}], "loads": loads}, "flexure", *changes).demand.value == approx(
        expected
    )


@pytest.mark.parametrize(
    ("sizes", "expected", "case"),
    [
        ({"dead": 100, "live": 60, "roof": 20, "snow": 30}, 231, "1.2 D + 1.6 L + 0.5 S"),
        ({"dead": 100, "live": 10, "roof": 40, "snow": 30}, 194, "1.2 D + 1.6 Lr + L"),
        ({"dead": 100, "live": 10, "wind": 60}, 190, "1.2 D + W + L"),
        ({"dead": 100, "wind": -400}, 310, "0.9 D + W"),
        ({"dead": 100, "snow": 5}, 140, "1.4 D"),
    ],
)
def test_the_combinations_of_aci_318(sizes, expected, case):
    loads = [{"case": name, "point": f"{size} kN", "at": "2 m"} for name, size in sizes.items()]
    found = checked(PAIR | {"code": "aci318-19", "spans": [{"length": "4 m"}], "loads": loads}, "flexure")
    assert (found.demand.value, found.case) == (approx(expected), case)


def test_live_loads_of_two_categories_take_turns_to_lead():
    loads = [
        {"case": "live", "category": kind, "point": f"{size} kN", "at": "2 m"} for kind, size in (("A", 100), ("E", 80))
    ]
    found = checked(PAIR | {"spans": [{"length": "4 m"}], "loads": loads}, "flexure")
    assert found.demand.value == approx(1.5 * 100 + 1.5 * 80)


def test_redistribution_cuts_the_peak_and_keeps_equilibrium():
    before, after = by_place(PAIR), by_place(PAIR, "parameters.redistribution=15 %")
    assert after["support 2"] / before["support 2"] == approx(0.85)
    reaction = 81 - 0.85 * 121.5 / 6
    assert after["span 1"] / before["span 1"] == approx(reaction**2 / 54 / (9 / 128 * 27 * 36))
    found = record(PAIR, "parameters.redistribution=15 %")
    assert found["envelope"]["supports"][1]["hogging"]["value"] == approx(121.5)
    assert (
        checked(PAIR, "steel-stress", "parameters.redistribution=15 %").demand == checked(PAIR, "steel-stress").demand
    )
    assert codecheck.verify(found).holds


@pytest.mark.parametrize("code", ["ec2-2004", "aci318-19"])
@pytest.mark.parametrize("id", ["flexure", "ductility"])
def test_more_redistribution_than_the_code_allows_fails(code, id):
    found = checked(PAIR | {"code": code}, id, "parameters.redistribution=35 %")
    assert (found.status, found.governing, found.place) == ("fail", "Redistribution of moment", "support 2")


def test_no_moment_is_cut_at_a_strengthened_support_or_the_root_of_an_overhang():
    cut = "parameters.redistribution=15 %"
    strengthened = PAIR | {"flexural_strengthening": SHEET | {"face": "top", "start": "3 m", "end": "9 m"}}
    assert by_place(strengthened, cut) == approx(by_place(strengthened))
    assert any("No moment is redistributed from support 2" in text for text in record(strengthened, cut)["warnings"])
    overhanging = PAIR | {"supports": [{}, {}, {"kind": "free"}], "spans": [{"length": "6 m"}, {"length": "2 m"}]}
    assert checked(overhanging, "flexure", cut).demand.value == approx(checked(overhanging, "flexure").demand.value)


def test_shear_is_taken_at_d_from_the_face_unless_a_load_lies_nearer():
    wide = PAIR | {"supports": [{}, {"width": "400 mm"}, {}]}
    assert checked(wide, "shear").demand.value == approx(101.25 - 27 * 0.65)
    loaded = checked(wide, "shear", "loads.2.case=dead", "loads.2.point=0.1 kN", "loads.2.at=5.6 m")
    assert (loaded.demand.value, loaded.at.value) == (approx(101.25 - 27 * 0.2, rel=2e-3), approx(5800))


@pytest.mark.parametrize(
    ("code", "width", "expected"),
    [("ec2-2004", 0.4, 121.5 - 20.25 + 0.54), ("ec2-2004", 1.6, 0.65 * 81), ("aci318-19", 0.4, 101.79 * 1.4 / 1.35)],
)
def test_the_moment_at_a_monolithic_face(code, width, expected):
    beam = PAIR | {"code": code, "supports": [{}, {"width": f"{width} m", "monolithic": True}, {}]}
    found = record(beam, "bars.1.count=8")
    assert found["checks"][0]["demand"]["value"] == approx(expected)
    assert codecheck.verify(found).holds


def test_a_support_that_lifts_is_warned_of_with_its_force():
    # 1.1 x 20 x 4 x 2 on the overhang, against 0.9 x 20 x 3 x 1.5, over 3 m; or 1.35 times both, which is 31.5.
    beam = PAIR | {"supports": [{}, {}, {"kind": "free"}], "spans": [{"length": "3 m"}, {"length": "4 m"}]}
    found = record(beam)
    assert found["envelope"]["supports"][0]["uplift"]["value"] == approx(95 / 3)
    assert "Support 1 can lift: hold it down for a factored force of 31.7 kN." in found["warnings"]


@pytest.mark.parametrize(("code", "width"), [("ec2-2004", 300 + 2 * (370 + 510)), ("aci318-19", 300 + 1500)])
def test_the_effective_width_of_an_end_span_follows_from_the_spacing(code, width):
    found = record(PAIR | {"code": code}, "section.flange_thickness=150 mm", "section.beam_spacing=4 m")
    assert max(step(found, "b_f")) == approx(width)


def test_the_web_alone_can_be_the_self_weight():
    changes = "section.flange_thickness=100 mm", "section.flange_width=1 m", "parameters.self_weight=web"
    assert checked(PAIR, "flexure", *changes).demand.value == approx(1.35 * 23 * 4.5)


def test_depths_follow_from_cover_and_row_and_corrosion_takes_area():
    found = record(PAIR, "bars.3={count = 2, diameter = '16 mm', face = 'bottom', row = 2, loss = '25 %'}")
    assert sorted(set(step(found, "d_i"))) == approx([50, 500 - 40 - 20 - 25.4 - 8, 450])
    assert approx(0.75 * 402.12, rel=1e-4) in step(found, "A_i")


def test_dead_load_added_afterwards_leaves_no_strain_at_installation():
    beam = PAIR | {"spans": [{"length": "6 m"}], "flexural_strengthening": SHEET}
    assert step(record(beam, "loads.1.added=true"), "eps_bi") == [0]
    halves = record(beam, "loads.1.uniform=10 kN/m", "loads.2={case = 'dead', uniform = '10 kN/m', added = true}")
    assert step(halves, "eps_bi") == approx([step(record(beam), "eps_bi")[0] / 2])


def test_strengthenings_that_overlap_debond_as_one_and_must_be_alike():
    beam = PAIR | {"code": "aci440.2r-17", "spans": [{"length": "6 m"}]}
    thin = SHEET | {"thickness": "0.5 mm", "modulus": "230 GPa"}
    found = record(beam | {"flexural_strengthening": [SHEET, thin]})
    assert found["results"]["frp_strain_limit"]["value"] == approx(0.41 * (30 / (1.2 * 165e3 + 0.5 * 230e3)) ** 0.5)
    assert codecheck.verify(found).holds
    mixed = checked(beam | {"flexural_strengthening": [SHEET, thin | {"fibre": "glass"}]}, "flexure")
    assert (mixed.status, "differ in fibre" in mixed.reason) == ("not-checked", True)


def given(*stations):
    return {key: value for key, value in OFFICE.items() if key != "loads"} | {
        "actions": [{"at": f"{at} m", "moment": f"{moment} kNm"} for at, moment in stations]
    }


def test_given_forces_meet_the_section_at_their_place():
    assert checked(given((6, -150)), "flexure").capacity.value == approx(297.95, rel=1e-3)
    assert checked(given((2.5, -150)), "flexure").capacity.value == approx(93.358, rel=1e-3)


def test_a_cut_off_between_two_given_stations_bears_the_worse():
    found = checked(given((2.5, -20), (6, -150)), "flexure")
    assert (found.status, found.demand.value, found.at.value) == ("fail", 150, approx(3300))
    assert checked(given((2.5, -20), (3.5, -60), (6, -150)), "flexure").status == "pass"


def test_a_combined_value_never_stands_under_the_name_of_a_factored_action():
    entry = {"name": "1.2D+1.6S+1.0L", "moment": "100 kNm", "dead_moment": "50 kNm", "live_moment": "40 kNm"}
    beam = {key: value for key, value in PAIR.items() if key not in ("loads", "spans")} | {"code": "aci318-19"}
    found = checked(beam | {"actions": entry}, "flexure")
    assert (found.demand.value, found.case) == (approx(124), "1.2 D + 1.6 L, from the dead and live forces of actions")
    assert checked(beam | {"actions": entry | {"moment": "130 kNm"}}, "flexure").case == entry["name"]


@pytest.mark.parametrize("code", ["ec2-2004", "aci440.2r-17"])
def test_moments_given_along_a_span_serve_as_its_loads_do(code):
    """An invariant. Between given stations the worse is taken, so anchorage can only be stricter."""
    loaded = PAIR | {"code": code, "spans": [{"length": "6 m"}], "flexural_strengthening": SHEET | {"length": "5.4 m"}}
    loaded["loads"] = [{"case": "dead", "uniform": "12 kN/m"}, {"case": "live", "uniform": "8 kN/m"}]
    stations = [
        {"at": f"{x} m"}
        | {f"{case}_moment": f"{size * x * (6 - x) / 2} kNm" for case, size in (("dead", 12), ("live", 8))}
        | {f"{case}_shear": f"{size * (3 - x)} kN" for case, size in (("dead", 12), ("live", 8))}
        for x in (step / 20 for step in range(121))
    ]
    stated = {key: value for key, value in loaded.items() if key != "loads"} | {"actions": stations}
    assert checked(stated, "deflection").utilisation == approx(checked(loaded, "deflection").utilisation, rel=0.01)
    assert 1 <= checked(stated, "anchorage").utilisation / checked(loaded, "anchorage").utilisation + 1e-9 < 1.1


def test_under_aci_a_continuous_span_has_the_mean_of_its_effective_inertias():
    # Both ends fixed, 20 kN/m: 30 and 60 kN m. Mcr = 42.45 kN m and Ec = 25,743 MPa; with n = 7.77, Icr = 1.267e9 mm4.
    beam = PAIR | {"code": "aci318-19", "spans": [{"length": "6 m"}], "supports": [{"kind": "fixed"}] * 2}
    beam["loads"] = [{"case": "live", "uniform": "20 kN/m"}]
    inertias = [1.267e9 / (1 - (2 * 42.45 / 3 / moment) ** 2 * (1 - 1.267 / 3.125)) for moment in (30, 60)]
    expected = 20 * 6000**4 / (384 * 25_743 * sum(inertias) / 2)
    assert checked(beam, "deflection").demand.value == approx(expected, rel=0.01)


@pytest.mark.parametrize("member", [{"span": {"length": "6 m"}, "spans": []}, {"spans": [{"length": "6 m"}]}])
def test_deflection_after_brittle_finishes_is_the_long_term_less_the_first(member):
    # Uncracked, with no shrinkage: creep alone, on a section whose bars then stiffen it more.
    changes = "loads.1.uniform=4 kN/m", "concrete.shrinkage=0", "concrete.creep=2", "limits.finishes=brittle"
    found = checked(PAIR | member, "deflection", *changes)

    def sag(modulus):
        return 5 * 4 * 6000**4 / (384 * modulus * (3.125e9 + (200_000 / modulus - 1) * 2513.3 * 200**2))

    assert (found.demand.value, found.capacity.value) == approx((sag(32_837 / 3) - sag(32_837), 12), rel=2e-3)


def test_twenty_spans_and_two_hundred_loads():
    points = [{"case": ("dead", "live")[n % 2], "point": "6 kN", "at": f"{0.6 * n + 0.3:.1f} m"} for n in range(200)]
    found = record(PAIR | {"spans": [{"length": "6 m"}] * 20, "loads": points})
    # Nearly 5 kN/m of each: the tables for many equal spans give 0.1057 and 0.1196 wL2 at the first inner support.
    assert found["checks"][0]["demand"]["value"] == approx((1.35 * 0.1057 + 1.5 * 0.1196) * 5 * 36, rel=0.05)
    one_span = [load | {"at": f"{0.03 * n + 0.015:.3f} m"} for n, load in enumerate(points)]
    found = record(PAIR | {"spans": [{"length": "6 m"}], "loads": one_span})
    assert found["checks"][0]["demand"]["value"] == approx(1.425 * 1200 * 6 / 8, rel=1e-3)
    assert codecheck.verify(found).holds


NEAR = {
    "section": {"width": "300 mm", "height": "600 mm", "cover": "40 mm"},
    "concrete": {"strength": "30 MPa"},
    "steel": {"yield_strength": "420 MPa"},
    "parameters": {"self_weight": "none"},
    "bars": [{"count": 4, "diameter": "20 mm", "depth": depth} for depth in ("540 mm", "60 mm")],
    "stirrups": {"diameter": "10 mm", "spacing": "250 mm"},
}


@pytest.mark.parametrize(("code", "factor"), [("aci318-19", 1.4), ("ec2-2004", 1.35)])
@pytest.mark.parametrize("start", [0.25, 5.55])
def test_a_patch_within_d_of_a_support_counts_as_a_point_load_does(code, factor, start):
    patch = {"case": "dead", "uniform": "2000 kN/m", "start": f"{start} m", "end": f"{start + 0.2:.2f} m"}
    found = checked(NEAR | {"code": code, "spans": [{"length": "6 m"}], "loads": [patch]}, "shear")
    # By statics: 400 kN at 0.35 m from the support.
    assert (found.status, found.demand.value) == ("fail", pytest.approx(factor * 400 * 5.65 / 6))


@pytest.mark.parametrize("code", ["aci318-19", "ec2-2004"])
def test_bars_that_start_over_a_sprung_support_with_an_overhang_develop_from_there(code):
    top = [{"count": 2, "diameter": "12 mm"}, {"count": 4, "diameter": "25 mm", "start": "0.6 m", "end": "4 m"}]
    beam = NEAR | {
        "code": code,
        "spans": [{"length": "0.6 m"}, {"length": "7 m"}],
        "supports": [{"kind": "free"}, {"stiffness": "1e6 kNm/rad"}, {}],
        "bars": [NEAR["bars"][0], *(bars | {"depth": "60 mm"} for bars in top)],
        "loads": [{"case": "dead", "uniform": "20 kN/m"}, {"case": "live", "uniform": "15 kN/m"}],
    }
    # By hand, nearly w L² / 8 = 300 kNm meets two 12 mm bars, which bear about 50.
    assert checked(beam, "flexure").utilisation > 4


def test_a_warning_within_its_limit_hides_no_higher_utilisation():
    def check(c):
        limit = c.constant(S.M_R, 100, MECHANICS)
        for demand, best in ((60, "warn"), (90, "pass")):
            c.compare(c.constant(S.M, demand, MECHANICS), limit, best, MECHANICS, best=best, reason=f"of the {best}")

    for size in (None, 2):
        result = CheckResult(Check("both", "Both", check), run(Journal({}, size=size), check, "both"), size)
        found = picked(result.records({}), 0)
        assert (found["status"], found["utilisation"], found["reason"]) == ("warn", pytest.approx(0.9), "of the warn")


def test_an_overhang_gets_the_least_steel_of_a_determinate_tee_at_either_end():
    beam = NEAR | {
        "code": "aci318-19",
        "section": NEAR["section"] | {"flange_width": "900 mm", "flange_thickness": "120 mm"},
        "spans": [{"length": f"{length} m"} for length in (7, 6.7, 1.9)],
        "supports": [{}, {}, {}, {"kind": "free"}],
        "bars": [{"count": 3, "diameter": "16 mm", "depth": depth} for depth in ("540 mm", "60 mm")],
        "loads": [{"case": case, "uniform": "15 kN/m"} for case in ("dead", "live")],
    }
    mirror = beam | {key: beam[key][::-1] for key in ("spans", "supports")}
    # An invariant: a mirrored beam has the same result.
    assert checked(beam, "minimum-steel").utilisation == approx(checked(mirror, "minimum-steel").utilisation)


def test_a_tie_is_checked_in_service_beside_entries_that_bend():
    bent = {"moment": "60 kNm", "service_moment": "40 kNm", "sustained_moment": "30 kNm"}
    tie = {"service_moment": "0 kNm", "sustained_moment": "0 kNm", "axial": "-900 kN"}
    found = checked(NEAR | {"code": "ec2-2004", "actions": [bent, tie]}, "steel-stress")
    # By hand: 900 kN on eight 20 mm bars.
    assert (found.status, found.demand.value) == ("fail", approx(358.1, rel=1e-3))
