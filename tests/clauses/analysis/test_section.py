"""The section's curve against structuralcodes, closed forms and invariants."""

import math

import numpy as np
import pytest

import codecheck
from codecheck.jobs.analysis import section
from tests.clauses.analysis.random_beams import random_beam

BEAM = {
    "section": {"width": "300 mm", "height": "500 mm"},
    "concrete": {"mean_strength": "38 MPa", "modulus": "33 GPa"},
    "steel": {"yield_strength": "500 MPa"},
    "bars": [{"area": "1200 mm2", "depth": "450 mm"}],
    "analysis": {"tension_law": "none"},
}
FRP = {"system": "bonded-frp", "thickness": "1 mm", "width": "100 mm", "modulus": "160 GPa", "rupture_strain": "0.9 %"}
STRENGTHENED = {**BEAM, "flexural_strengthening": FRP}


def values(beam, *changes):
    results = codecheck.analyse(beam, changes=changes).results
    return {name: getattr(result, "value", result) for name, result in results.items()}


def near(found, rel):
    return {name: value if isinstance(value, str) else pytest.approx(value, rel=rel) for name, value in found.items()}


def curve(beam, *changes):
    columns = codecheck.analyse(beam, changes=changes).to_dict()["curves"]["moment_curvature"]
    return {name: np.array(column["values"]) for name, column in columns.items()}


@pytest.mark.filterwarnings("ignore:invalid value:RuntimeWarning:structuralcodes")
@pytest.mark.parametrize("law", ["ec2", "parabola-rectangle", "mander"])
@pytest.mark.parametrize("sense", [1, -1])
def test_a_strengthened_tee_agrees_with_structuralcodes(law, sense):
    from shapely import Polygon
    from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
    from structuralcodes.materials import constitutive_laws as laws
    from structuralcodes.materials.basic import GenericMaterial
    from structuralcodes.sections import BeamSection

    peak = 0.7 * 38**0.31 / 1000
    concrete = {
        "ec2": laws.Sargin(38, -peak, -0.0035, 1.05 * 33000 * peak / 38),
        "parabola-rectangle": laws.ParabolaRectangle(38),
        "mander": laws.Popovics(38, -peak, -0.0035, 33000),
    }[law]
    half = [(150, -500), (150, -80), (350, -80), (350, 0)]
    shape = SurfaceGeometry(Polygon([*half, *((-x, y) for x, y in half[::-1])]), GenericMaterial(2400, concrete))
    steel = GenericMaterial(7850, laws.ElasticPlastic(200e3, 500, eps_su=0.1))
    fibres = GenericMaterial(1600, laws.Elastic(160e3))
    for depth, area, material in ((450, 2400, steel), (50, 1500, steel), (250 + 250 * sense, 100, fibres)):
        shape = add_reinforcement(shape, (0, -depth), math.sqrt(4 * area / math.pi), material)
    beam = {
        **STRENGTHENED,
        "section": {**BEAM["section"], "flange_width": "700 mm", "flange_thickness": "80 mm"},
        "bars": [{"area": "2400 mm2", "depth": "450 mm"}, {"area": "1500 mm2", "depth": "50 mm"}],
    }
    ours = curve(
        beam, f"analysis.concrete_law={law}", f"flexural_strengthening.face={'bottom' if sense > 0 else 'top'}"
    )
    some = slice(60, None, 39)
    calculator = BeamSection(shape, integrator="fiber", mesh_size=0.0005).section_calculator
    theirs = calculator.calculate_moment_curvature(chi=-sense * ours["curvature"][some] / 1000)
    assert ours["moment"][some] == pytest.approx(np.abs(theirs.m_y) / 1e6, rel=2e-3)


def test_crushing_matches_the_parabola_rectangle_block():
    found = values(BEAM, "analysis.concrete_law=parabola-rectangle")
    axis = 1200 * 500 / (17 / 21 * 300 * 38)
    assert found["mode"] == "crushing"
    assert found["neutral_axis"] == pytest.approx(axis, rel=1e-4)
    assert found["ultimate_moment"] == pytest.approx(0.6 * (450 - 99 / 238 * axis), rel=1e-4)
    assert found["ultimate_steel_strain"] == pytest.approx(0.0035 * (450 - axis) / axis, rel=1e-4)


def test_a_section_weaker_than_its_cracking_moment_ends_there():
    # By hand: 60 mm2 bear 30 kN x 0.449 m, and the gross section cracks at 3 MPa x 300 x 500²/6.
    found = values(BEAM, "bars.1.area=60 mm2", "analysis.tension_law=", "concrete.tensile_strength=3 MPa")
    assert (found["mode"], found["ductile"]) == ("cracking", "no")
    assert found["ultimate_moment_without_tension"] == pytest.approx(13.46, rel=0.01)
    assert found["ultimate_moment"] == pytest.approx(37.5, rel=0.03)


def test_concrete_in_tension_does_not_strengthen_a_lightly_reinforced_section():
    # By hand: 125 kN on a lever arm of 450 - 0.416 x 13.5 mm.
    found = values(BEAM, "bars.1.area=250 mm2", "analysis.tension_law=")
    assert found["ultimate_moment"] == pytest.approx(55.5, rel=0.01)


def test_hogging_mirrors_sagging():
    changes = ["analysis.tension_law=steel-stiffening"]
    sagging = values(STRENGTHENED, *changes, "flexural_strengthening.installation_moment=90 kNm")
    flipped = [
        "bars.1.depth=50 mm",
        "flexural_strengthening.face=top",
        "flexural_strengthening.installation_moment=-90 kNm",
    ]
    hogging = values(STRENGTHENED, *changes, *flipped)
    assert (sagging.pop("bending"), hogging.pop("bending")) == ("sagging", "hogging")
    assert hogging == near(sagging, 1e-7)


def test_strengthening_under_load_starts_from_the_cracked_section():
    moment = "flexural_strengthening.installation_moment=100 kNm"
    staged, plain = curve(STRENGTHENED, moment), curve(BEAM)
    before = staged["moment"] < 100
    assert not staged["frp_strain"][before].any()
    assert staged["frp_strain"][~before].all()
    expected = np.interp(staged["curvature"][before], plain["curvature"], plain["moment"])
    assert staged["moment"][before] == pytest.approx(expected, rel=1e-4)
    # The concrete is nearly linear there, so the cracked elastic section is close.
    share = 200 / 33 * 1200 / (300 * 450)
    axis = 450 * (math.sqrt(share**2 + 2 * share) - share)
    by_hand = 100e6 / (200e3 * 1200 * (450 - axis / 3)) * (500 - axis) / (450 - axis)
    found = values(STRENGTHENED, moment)
    assert found["installation_strain"] == pytest.approx(by_hand, rel=0.01)
    assert found["ultimate_frp_strain"] == pytest.approx(0.009, rel=1e-7)
    at_face = found["ultimate_curvature"] / 1000 * (500 - found["neutral_axis"])
    assert at_face == pytest.approx(0.009 + found["installation_strain"], rel=1e-7)


@pytest.mark.parametrize(
    ("changes", "mode", "result", "strain"),
    [
        ([], "rupture", "ultimate_frp_strain", 0.009),
        (["flexural_strengthening.strain_limit=0.5 %"], "debonding", "ultimate_frp_strain", 0.005),
        (
            ["flexural_strengthening.strain_limit=0.5 %", "flexural_strengthening.system=steel-cord"],
            "slip",
            "ultimate_frp_strain",
            0.005,
        ),
        (["flexural_strengthening.rupture_strain=4 %"], "crushing", "ultimate_concrete_strain", 0.0035),
        (["flexural_strengthening=", "analysis.concrete_law=hognestad"], "crushing", "ultimate_concrete_strain", 0.003),
        (["flexural_strengthening=", "steel.ultimate_strain=1 %"], "rupture", "ultimate_steel_strain", 0.01),
    ],
)
def test_the_curve_ends_exactly_at_its_limit(changes, mode, result, strain):
    found = values(STRENGTHENED, *changes)
    assert (found["mode"], found[result]) == (mode, pytest.approx(strain, rel=1e-7))


def test_the_codes_debonding_strain_is_marked():
    found, points = values(STRENGTHENED), curve(STRENGTHENED)
    assert found["debonding_strain"] == pytest.approx(0.41 * math.sqrt(38 / 160e3))
    at = np.abs(points["moment"] - found["debonding_moment"]).argmin()
    assert points["frp_strain"][at] == pytest.approx(found["debonding_strain"], rel=1e-7)


def test_a_layer_may_have_its_own_steel():
    beam = {**BEAM, "bars": [*BEAM["bars"], {"area": "600 mm2", "depth": "400 mm", "yield_strength": "250 MPa"}]}
    found, points = (
        values(beam, "analysis.concrete_law=parabola-rectangle"),
        curve(beam, "analysis.concrete_law=parabola-rectangle"),
    )
    assert found["neutral_axis"] == pytest.approx(750e3 / (17 / 21 * 300 * 38), rel=1e-4)
    at = np.abs(points["curvature"] - found["yield_curvature"]).argmin()
    assert points["curvature"][at] / 1000 * (400 - points["neutral_axis"][at]) == pytest.approx(250 / 200e3)


@pytest.mark.parametrize("seed", range(48))
def test_random_sections_converge(seed, monkeypatch):
    beam = random_beam(seed)
    found, points = values(beam), curve(beam)
    assert (points["moment"][1:] > 0).all()
    # The first comes from the rules on the sheet, and the second from the solver.
    assert found["failure_moment"] == pytest.approx(points["moment"][-1], rel=1e-4)
    monkeypatch.setattr(section, "POINTS", 1200)
    assert values(beam) == near(found, 0.01)
