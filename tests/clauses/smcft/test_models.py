"""The panel and beam forms, and the strips and plates, against plain iterations written here, and their invariants."""

import math
import random

import numpy as np
import pytest

import codecheck
from codecheck.clauses import registry
from codecheck.jobs.assessment import Assessment
from codecheck.rules import InputError
from codecheck.rules.journal import Journal
from codecheck.rules.procedures import run
from codecheck.rules.rows import take
from tests.clauses.shear_beams import ACI, EC2, LINKS, STRIPS, TESTED, TOP_BARS, WRAPS, Checked, on_span, without
from tests.clauses.test_columns import approximately, as_columns
from tests.random_beams import random_beam
from tests.rules.test_lines import assert_calculator_exact

approx = pytest.approx
PLATES = {"system": "hcp", "plate_thickness": "20 mm", "attachment": "both"}
KINDS = {
    "smcft": [None],
    "smcft-beam": [None],
    "bsmcft": ["strips", "hybrid"],
    "bsmcft-peak": ["strips", "hybrid", "plates"],
}


def cot(degrees):
    return 1 / math.tan(math.radians(degrees))


def random_specimen(seed, stirrups, kind):
    """Far wider than any tested range, so that bars yield, webs crush and some equations have no root."""
    between = random.Random(seed).uniform
    b, d = between(100, 600), 10 ** between(2.1, 3.3)
    beam = {
        "section": {"width": f"{b} mm", "height": f"{d + 40} mm"},
        "concrete": {"mean_strength": f"{between(10, 120)} MPa", "aggregate": f"{between(0, 40)} mm"},
        "steel": {"yield_strength": f"{between(240, 700)} MPa"},
        "bars": [{"area": f"{b * d * 10 ** between(-3.2, -1.3)} mm2", "depth": f"{d} mm"}],
        "test": {"shear_span": f"{d * between(1, 7)} mm"},
    }
    if stirrups:
        spacing = between(50, 400)
        beam["stirrups"] = {"area": f"{b * spacing * 10 ** between(-3.3, -1.5)} mm2", "spacing": f"{spacing} mm"}
    strips = without(STRIPS, "height") | {"spacing": f"{between(50, 900)} mm", "angle": f"{between(30, 90)} deg"}
    layouts = {"strips": strips, "hybrid": strips | PLATES, "plates": PLATES}
    return codecheck.load(beam | ({"shear_strengthening": layouts[kind]} if kind else {})).inputs()


def outcomes(inputs, model, size=None):
    """Each row's results, or the reason that it has none."""
    found = {}
    for rows, outcome in run(Journal(inputs, size=size, strict=False, traced=False), registry.model(model).procedure):
        for at, row in enumerate([0] if size is None else rows.index):
            results = {name: take(getattr(step, "value", step), at) for name, step in outcome.results.items()}
            found[row] = outcome.findings[0].reason if outcome.findings else results
    return [found[row] for row in sorted(found)]


def panel_stress(beam, strain, added=0.0):
    """The shear stress, the strain it causes, the bars' stress at a crack, and θ."""
    b, d, f_c = beam["section.width"], beam["bars.1.depth"], beam["concrete.mean_strength"]
    ratio = beam["bars.1.area"] / (b * d)
    spacing = 35 * 0.9 * d / (16 + beam["concrete.aggregate"] * (f_c <= 70))
    theta = min(75, (29 + 7000 * strain) * (0.88 + spacing / 2500))
    v_c = 0.4 / (1 + 1500 * strain) * 1300 / (1000 + spacing) * math.sqrt(f_c)
    links = beam.get("stirrups.area", 0) * beam["steel.yield_strength"] / (b * beam.get("stirrups.spacing", 1))
    v = min(v_c + links * cot(theta) + added, 0.25 * f_c)
    return v, max(0, v * cot(theta) - v_c / cot(theta)) / (200e3 * ratio), (v + v_c) * cot(theta) / ratio, theta


@pytest.mark.parametrize("stirrups", [False, True])
@pytest.mark.parametrize(("model", "kind"), [(model, kind) for model, kinds in KINDS.items() for kind in kinds])
def test_every_iteration_converges_or_says_why_not_alone_and_in_columns(model, kind, stirrups):
    beams = [random_specimen(seed, stirrups, kind) for seed in range(50)]
    together = outcomes(as_columns(beams), model, len(beams))
    assert sum(isinstance(row, dict) for row in together) > 30
    for beam, row in zip(beams, together, strict=True):
        (alone,) = outcomes(beam, model)
        if isinstance(alone, str):
            assert row == alone
            assert "yield at a crack at every strain" in alone
            continue
        assert row == approximately(alone)
        assert 0 < alone["shear"] < math.inf
        if model != "smcft-beam":
            assert_converged(beam, alone)


def assert_converged(beam, found):
    web, strain, f_y = beam["section.width"] * beam["bars.1.depth"], found["web_strain"], beam["steel.yield_strength"]
    added = (found.get("frp_shear", 0) + found.get("plate_shear", 0)) / web
    v, caused, stress, theta = panel_stress(beam, strain, added)
    assert found["shear"] == approx(v * web)
    assert (strain == approx(caused, abs=1e-11) and stress <= f_y) or (stress == approx(f_y) and strain >= caused)
    if "strips_crossed" in found:
        reach = beam["section.height"] * (cot(theta) + cot(beam["shear_strengthening.angle"]))
        assert found["strips_crossed"] <= reach / beam["shear_strengthening.spacing"]


def predicted(model, *changes, beam=TESTED, **strengthening):
    beam = beam | ({"shear_strengthening": strengthening} if strengthening else {})
    record = codecheck.predict(beam, model, changes=list(changes)).to_dict()
    results = {name: each["value"] if isinstance(each, dict) else each for name, each in record["results"].items()}
    return results | {"warnings": " ".join(record["warnings"]), "record": record}


def test_the_beam_form_agrees_with_a_damped_iteration():
    shear = 1e5
    for _ in range(200):
        strain = (shear * (900 - 324) / 324 + shear) / (2 * 200e3 * 1810)
        shear += (0.4 / (1 + 1500 * strain) * 1300 / (1000 + 35 * 324 / 40) * 39.7**0.5 * 180 * 324 - shear) / 2
    assert predicted("smcft-beam")["shear"] == approx(shear / 1e3)


def test_the_beam_form_needs_a_shear_span():
    with pytest.raises(InputError, match=r"test\.shear_span"):
        codecheck.predict(without(TESTED, "test"), "smcft-beam")


def test_the_panel_form_warns_and_tabulates_its_iteration():
    found = predicted("smcft")
    (table,) = (note for note in found["record"]["notes"] if note["kind"] == "table")
    assert table["rows"][-1][1] == approx(table["rows"][-1][-1]) == found["web_strain"]
    assert "no basis for design" in found["warnings"]


@pytest.mark.parametrize("model", ["ec2-shear", "aci318-shear", *KINDS])
def test_a_short_shear_span_is_flagged(model):
    assert "a/d below 2" in predicted(model, "test.shear_span=700 mm")["warnings"]
    assert "a/d below 2" not in predicted(model, "test.shear_span=720 mm")["warnings"]


def test_with_no_strengthening_the_strip_models_are_the_panel_form():
    assert predicted("bsmcft")["shear"] == predicted("bsmcft-peak")["shear"] == predicted("smcft")["shear"]


def test_strips_that_cross_no_crack_contribute_zero_and_say_so():
    found = predicted("bsmcft", **STRIPS | {"spacing": "1000 mm"})
    assert (found["frp_shear"], found["shear"]) == (0, approx(predicted("smcft")["shear"]))
    assert "crosses no strip" in found["warnings"]


def test_on_a_jump_the_smaller_number_of_strips_is_held():
    layouts = (STRIPS | {"spacing": f"{spacing} mm"} for spacing in np.linspace(180, 215, 36))
    found = [predicted("bsmcft-peak", **layout) for layout in layouts]
    crossed = [next(step["value"] for step in each["record"]["steps"] if step["symbol"] == "N_x") for each in found]
    assert {(each["strips_crossed"], n) for each, n in zip(found, crossed, strict=True)} == {(4, 4), (3, 4), (3, 3)}


@pytest.mark.parametrize(
    ("changes", "keys", "limit"),
    [
        ([], {}, "concrete fracture"),
        ([], {"strength": "1000 MPa"}, "rupture"),
        (
            ["concrete.mean_strength=110 MPa"],
            {"thickness": "0.5 mm", "width": "3 mm", "strength": "9 GPa"},
            "debonding",
        ),
    ],
)
def test_what_limits_a_strip_is_named(changes, keys, limit):
    found = predicted("bsmcft-peak", *changes, **STRIPS | keys)
    assert found["strips_limited_by"] == limit
    if limit == "rupture":
        assert found["frp_shear"] == approx(2 * found["strips_crossed"] * 13.3 * math.sqrt(0.5))


@pytest.mark.parametrize("keys", [{"angle": "30 deg"}, {"fibre": "glass"}, PLATES | {"attachment": "anchors"}])
def test_layouts_outside_the_range_are_flagged(keys):
    assert "Outside the model's range" in predicted("bsmcft", **STRIPS | keys)["warnings"]


def test_round_bars_are_refused():
    with pytest.raises(InputError, match="rectangular strips"):
        predicted("bsmcft", **without(STRIPS, "thickness", "width") | {"diameter": "8 mm"})


def test_plates_bolts_and_anchors():
    bolts = {"bolt_torque": "20 N*m", "bolt_diameter": "10 mm"}
    plain = predicted("bsmcft", **PLATES | bolts)
    assert (plain["plate_shear"], plain["bolt_force"]) == approx((4 / 3 * 20 * 0.3 * 3.5, 4))
    assert "frp_shear" not in plain
    bonded, anchored = (predicted("bsmcft", **STRIPS | PLATES | {"attachment": how}) for how in ("adhesive", "both"))
    assert plain["shear"] < bonded["shear"] < anchored["shear"]
    assert predicted("bsmcft", **STRIPS | PLATES | {"count": 0})["shear"] == plain["shear"]


def test_connectors_count_as_stirrups():
    connectors = {"connector_area": "157 mm2", "connector_spacing": "300 mm", "connector_yield_strength": "530 MPa"}
    stirrups = {"stirrups": {"area": "157 mm2", "spacing": "300 mm", "yield_strength": "530 MPa"}}
    expected = predicted("bsmcft", beam=TESTED | stirrups, **STRIPS | PLATES)["shear"]
    assert predicted("bsmcft", **STRIPS | PLATES | connectors)["shear"] == approx(expected)


@pytest.mark.parametrize("system", ["SI", "US"])
@pytest.mark.parametrize("model", KINDS)
def test_the_sheet_can_be_redone_on_a_calculator(model, system):
    strengthening = STRIPS | PLATES if model.startswith("b") else {}
    found = predicted(model, "bars.1.area=500 mm2", beam=TESTED | LINKS, **strengthening)
    assert_calculator_exact(found["record"]["steps"], system)


THEORY = {"parameters": {"shear_method": "smcft"}}


def design_capacity(shear, moment, f_c=30, area=1350):
    """In kN, for the 300 x 500 beam with its links."""
    strain = np.minimum((np.maximum(moment / 0.405, shear) + shear) / (2 * 200 * area), 0.003)
    concrete = 0.4 / (1 + 1500 * strain) * math.sqrt(f_c) * 300 * 0.405
    return 0.65 * concrete + 0.85 * 0.5 * 500 * 0.405 / np.tan(np.radians(29 + 7000 * strain))


@pytest.mark.parametrize("code", ["ec2-2004", "aci318-19", "aci440.2r-17", "aci549.4r-13"])
def test_the_beam_form_as_a_design_check(code):
    found = Checked(EC2 | LINKS | THEORY | {"code": code})
    assert found.capacity == approx(design_capacity(60, 100))
    assert "CSA A23.3 8.4" in found.warnings


def test_the_design_check_takes_the_face_in_tension():
    found = Checked(EC2 | LINKS | THEORY | TOP_BARS, "actions.moment=-40 kNm")
    assert found.capacity == approx(design_capacity(60, 40, area=400))


def test_the_design_check_searches_the_span():
    found = Checked(on_span(EC2 | LINKS | THEORY, ("live", 100, 3)))
    assert (found.governing, found.capacity) == ("Shear, sagging", approx(design_capacity(75, 225)))
    z = np.linspace(0.45, 6, 500)
    shear, moment = 15 * (6 - z), 7.5 * z * (12 - z)
    found = Checked(on_span(EC2 | LINKS | THEORY, ("live", 10), length="12 m"))
    assert found.demand / found.capacity == approx((shear / design_capacity(shear, moment)).max(), rel=0.005)


@pytest.mark.parametrize(
    "beam",
    [
        EC2 | {"actions": {"shear": "60 kN"}},
        ACI | {"code": "aci440.2r-17", "shear_strengthening": WRAPS},
        EC2 | {"shear_strengthening": STRIPS},
    ],
)
def test_what_the_design_check_cannot_take_is_not_checked(beam):
    assert Checked(beam | THEORY).status == "not-checked"


@pytest.mark.parametrize("layout", range(8))
def test_the_design_check_is_the_same_in_columns(layout):
    beams = [codecheck.load(random_beam(layout, row) | THEORY | {"checks": ["shear"]}).inputs() for row in range(4)]
    together = Assessment(as_columns(beams), size=len(beams))
    for row, beam in enumerate(beams):
        assert together.summary(row) == approximately(Assessment(beam).summary())


@pytest.mark.parametrize(("axial", "moment", "strain"), [(-200, 81, 360), (200, 81, 160), (900, 81, 0), (-600, 1, 840)])
def test_the_design_check_takes_an_axial_force(axial, moment, strain):
    # By hand, in kN: 200 or 60 for the moment, 60 for the shear and half the tension; doubled where it cracks through.
    found = Checked(EC2 | LINKS | THEORY, f"actions.axial={axial} kN", f"actions.moment={moment} kNm")
    assert found.steps("eps_x")[-1] == approx(strain * 1000 / (2 * 200_000 * 1350))
