"""Which shear is checked, and where. Expected values are by hand, or by trying every pattern of live load."""

import itertools
import random

import numpy as np
import pytest

import codecheck
from tests.clauses.shear_beams import ACI, EC2, LINKS, STRIPS, TOP_BARS, Checked, on_span, without
from tests.rules.test_lines import assert_calculator_exact

approx = pytest.approx
BEAM = EC2 | TOP_BARS


@pytest.mark.parametrize(
    ("loads", "shear", "place"),
    [
        ([("dead", 10), ("live", 10)], 28.5 * 2.55, (450, "sagging")),
        ([("dead", 10), ("live", 40, 4)], 13.5 * 2.55 + 40, (5550, "sagging")),
        ([("dead", 10), ("live", 40, 0.3)], 13.5 * 3 + 57, (0, "sagging")),
        ([("dead", 10), ("live", 40, 5.7)], 13.5 * 3 + 57, (6000, "sagging")),
        ([("dead", 10), ("live", 400, 0)], 13.5 * 2.55, (450, "sagging")),
        ([("dead", 10), ("live", -30)], (45 - 10) * 3, (0, "hogging")),
        ([("dead", 60, 2.5), ("dead", -60, 3.5)], 81 * 5 / 6, (3000, "hogging")),
    ],
)
def test_the_critical_section_of_a_simple_span(loads, shear, place):
    found = Checked(on_span(BEAM, *loads))
    assert (found.demand, found.governing) == (approx(shear), f"Shear, {place[1]}")
    assert found.record["checks"][0]["at"]["value"] == approx(place[0], abs=500 if place[0] == 3000 else 1e-6)


def test_a_cantilever_has_its_top_bars_in_tension():
    found = Checked(on_span(BEAM, ("dead", 10), ("live", 10, 2), length="2 m", supports="cantilever"))
    assert found.demand == approx(13.5 * 1.55 + 15)
    assert found.capacity == approx(0.2 * (100 * 400 / 135000 * 30) ** (1 / 3) * 135)


def random_loads(seed):
    between = random.Random(seed).uniform
    cases = random.Random(seed).choices(["dead", "live"], k=3)
    points = [(case, round(between(-80, 80), 1), round(between(0.1, 5.9), 2)) for case in cases[: seed % 4]]
    return [("dead", round(between(-3, 15), 1)), ("live", round(between(-20, 20), 1)), *points]


def every_pattern(loads, z, cantilever):
    """The shear and the sagging moment along a 6 m span under each factor on dead load and each set of live loads."""
    live = [load for load in loads if load[0] == "live"]
    for dead, *present in itertools.product((1, 1.35), *[(0, 1.5)] * len(live)):
        shear, moment = np.zeros_like(z), np.zeros_like(z)
        for load in loads:
            size = load[1] * (dead if load[0] == "dead" else present[live.index(load)])
            at = load[2] if len(load) > 2 else None
            if cantilever:
                shear += size * (6 - z if at is None else z < at)
                moment -= size * ((6 - z) ** 2 / 2 if at is None else np.maximum(at - z, 0))
            else:
                shear += size * (3 - z if at is None else (z < at) - at / 6)
                moment += size * (z * (6 - z) / 2 if at is None else np.minimum(z * (6 - at), at * (6 - z)) / 6)
        yield shear, moment


@pytest.mark.parametrize("supports", ["simple", "cantilever"])
@pytest.mark.parametrize("seed", range(40))
def test_no_pattern_or_section_is_worse_than_the_one_checked(seed, supports):
    loads, z = random_loads(seed), np.linspace(0.4503, 5.5497, 700)
    sagging, hogging = (Checked(BEAM, f"actions.moment={sign} kNm").capacity for sign in (1, -1))
    patterns = list(every_pattern(loads, z, supports == "cantilever"))
    worst = max((abs(shear) / np.where(moment > 0, sagging, hogging)).max() for shear, moment in patterns)
    found = Checked(on_span(BEAM, *loads, supports=supports))
    assert found.demand / found.capacity >= worst * (1 - 1e-9)
    anywhere = every_pattern(loads, np.linspace(1e-6, 6 - 1e-6, 6007), supports == "cantilever")
    assert found.demand <= max(abs(shear).max() for shear, _ in anywhere) + 0.1


def diagram(beam, check):
    (plot,) = (note for note in Checked(beam, check=check).record["notes"] if "series" in note)
    return plot


@pytest.mark.parametrize("supports", ["simple", "cantilever"])
@pytest.mark.parametrize("seed", range(8))
def test_the_diagrams_are_the_envelopes(seed, supports):
    loads = random_loads(seed)
    plots = [diagram(on_span(BEAM, *loads, supports=supports), check) for check in ("shear", "flexure")]
    for effect, (plot, scale) in enumerate(zip(plots, (1e3, 1e6), strict=True)):
        x, y = (np.array(plot["series"][0][axis]).reshape(2, -1) for axis in "xy")
        found = np.array([each[effect] for each in every_pattern(loads, x[0] / 1e3, supports == "cantilever")])
        # A station may fall on a point load, where the shear has two values.
        clear = [all(abs(z - 1e3 * load[2]) > 1e-4 for load in loads[2:]) for z in x[0]]
        assert y[0, clear] / scale == approx(found.max(axis=0)[clear], abs=1e-5)
        assert y[1, ::-1][clear] / scale == approx(found.min(axis=0)[clear], abs=1e-5)


def test_the_diagrams_show_the_capacities_and_add_no_bending_steps():
    beam = on_span(EC2 | LINKS, ("dead", 10))
    found = Checked(beam)
    shear, moment = (diagram(beam, check)["series"][1]["y"][0] for check in ("shear", "flexure"))
    assert (shear / 1e3, moment / 1e6) == approx((found.capacity, Checked(beam, check="flexure").capacity))
    assert not found.steps("M_Rd")


def test_bending_that_is_not_covered_does_not_stop_shear():
    rods = {"system": "nsm-frp", "area": "100 mm2", "modulus": "150 GPa", "strength": "2500 MPa"}
    assert Checked(on_span(EC2 | {"flexural_strengthening": rods}, ("dead", 10))).status == "pass"


def test_with_no_moment_the_weaker_face_governs():
    assert Checked(BEAM, "actions.moment=").capacity == Checked(BEAM, "actions.moment=-1 kNm").capacity
    assert Checked(EC2, "actions.moment=").capacity == Checked(EC2).capacity


def test_a_face_in_tension_without_bars_is_not_checked():
    assert Checked(EC2, "actions.moment=-10 kNm").status == "not-checked"


@pytest.mark.parametrize(
    ("beam", "dead", "live", "shear"),
    [(EC2, 40, -20, 54), (EC2, 10, -40, 50), (EC2, -10, -10, 28.5), (ACI, 100, 5, 140), (ACI, 10, -50, 71)],
)
def test_unfactored_shears_are_enveloped(beam, dead, live, shear):
    actions = {"dead_shear": f"{dead} kN", "live_shear": f"{live} kN"}
    assert Checked(beam | {"actions": actions}).demand == approx(shear)


@pytest.mark.parametrize(
    "beam",
    [
        without(EC2, "actions"),
        EC2 | {"actions": {"moment": "10 kNm"}},
        EC2 | {"actions": [{"dead_shear": "30 kN"}, {"live_shear": "30 kN"}]},
        on_span(EC2, ("dead", 10), length="1.45 m"),
        on_span(ACI, ("dead", 10), length="2.15 m"),
    ],
)
def test_a_missing_shear_or_a_deep_beam_is_not_checked(beam):
    assert Checked(beam).status == "not-checked"


def test_a_research_model_never_lifts_the_capacity_above_crushing():
    heavy = ACI | {
        "stirrups": {"area": "800 mm2", "spacing": "200 mm"},
        "bars": [{"area": "6000 mm2", "depth": "0.5 m"}],
    }
    found = Checked(heavy | {"shear_strengthening": STRIPS | {"model": "bsmcft", "model_factor": 2}})
    assert found.steps("Delta_V")[0] > 0
    assert (found.status, found.capacity) == ("warn", approx(0.75 * (127.5 + 495)))


@pytest.mark.parametrize("kind", ["ec2", "ec2-frp", "aci318", "aci440", "continuous"])
def test_the_starter_beams_pass_every_check(kind, tmp_path):
    path = tmp_path / "beam.toml"
    path.write_text(codecheck.init(kind), "utf-8")
    record = codecheck.check(path).to_dict()
    assert {check["status"] for check in record["checks"]} == {"pass"}
    assert_calculator_exact(record["steps"], record["units"])
