"""Bending, ductility and service stresses with an axial force."""

from dataclasses import replace
from random import Random

import numpy as np
import pytest
from scipy.optimize import brentq, minimize

import codecheck
from tests.clauses import peer_sections, reference
from tests.clauses.reference import E_S, Frp, Section, random_section, verdict
from tests.clauses.test_columns import assert_rows_equal_their_beams

FRAME = Section(300, 500, 30, 500, ((1257, 450), (1257, 50)))
SINGLY = Section(300, 500, 30, 500, ((1257, 450),))
SHEET = Frp(230e3, 0.015, 2, 0.165, 250, installed=30e6)


def loaded(section, code, moment, axial, **tables):
    """The moment, in kN m, is in the section's own sense, and the axial force is in N."""
    actions = {"moment": f"{-moment if section.hogging else moment} kNm", "axial": f"{axial / 1000:.6f} kN"}
    return section.beam(code, actions=actions, **tables)


def capacity_on_the_sheet(beam, symbol):
    """That of the face which the moment stretches, which is worked last."""
    steps = codecheck.check(beam, only=["flexure"]).to_dict()["steps"]
    return [step["value"] for step in steps if step["symbol"] == symbol][-1]


def concrete_area(section):
    return section.integral(np.ones_like, section.h)


def random_force(random, section, most):
    tie = sum(area for area, _ in section.bars) * section.fy
    return -random.uniform(0, 0.6) * tie if random.random() < 0.4 else random.uniform(0, most) * concrete_area(section)


@pytest.mark.parametrize("seed", range(12))
def test_eurocode_2_agrees_with_structuralcodes(seed):
    """The peer keeps the crushing strain in a wholly compressed section, so the forces stop short of that."""
    section = random_section(random := Random(seed), strengths=(20, 50))
    axial = random_force(random, section, 0.35 * section.fc)
    beam = loaded(section, "ec2-2004", 1000, axial, concrete={"law": "parabola-rectangle"})
    expected = peer_sections.resistance(section, axial)
    assert capacity_on_the_sheet(beam, "M_Rd") == pytest.approx(expected, rel=1e-3, abs=0.05)


def resultants(section, stress, top, x, fy, kink, frp_stress=0.0, displaced=0.0):
    """The compression, and the moment about the gross centroid, by quadrature."""
    centre, edge = section.gross()[0], x * (1 - kink / top)
    force, moment = (
        section.integral(lambda y, n=n: stress(top * (1 - y / x)) * (centre - y) ** n, x, edge) for n in (0, 1)
    )
    pulls = [
        (area * (np.clip(E_S * top * (at / x - 1), -fy, fy) + displaced * np.clip((edge - at) / 25 + 0.5, 0, 1)), at)
        for area, at in section.bars
    ]
    pulls += [(section.frp.area * frp_stress, section.h)] if section.frp else []
    return force - sum(pull for pull, _ in pulls), moment + sum(pull * (at - centre) for pull, at in pulls)


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("law", ["stress-block", "parabola-rectangle"])
def test_a_wholly_compressed_section_pivots(seed, law):
    """A state is chosen and integrated by quadrature, and the check must find it from its axial force."""
    section = random_section(random := Random(seed), strengths=(20, 50))
    x, fcd = random.uniform(1.01, 1.6) * section.h, section.fc / 1.5
    top = 0.002 * x / (x - 3 / 7 * section.h)
    kink = 0.2 * top if law == "stress-block" else 0.002

    def stress(strain):
        return fcd * (strain > kink if law == "stress-block" else 1 - np.clip(1 - strain / kink, 0, 1) ** 2)

    axial, moment = resultants(section, stress, top, x, section.fy / 1.15, kink)
    beam = loaded(section, "ec2-2004", 1000, axial, concrete={"law": law})
    squash = fcd * concrete_area(section) + sum(area for area, _ in section.bars) * min(400, section.fy / 1.15)
    if axial < squash:
        assert capacity_on_the_sheet(beam, "M_Rd") == pytest.approx(moment / 1e6, rel=1e-5)
    else:
        assert verdict(beam, "flexure").status == "fail"


@pytest.mark.parametrize("seed", range(12))
def test_aci_gives_the_moment_where_the_reduced_force_is_the_factored_one(seed):
    section = replace(random_section(random := Random(seed)), flange=None)
    x, beta = random.uniform(0.04, 0.9) * section.h, np.interp(section.fc, [28, 56], [0.85, 0.65])
    kink, level, yielding = 0.003 * (1 - beta), 0.85 * section.fc, section.fy / E_S
    axial, moment = resultants(section, lambda e: level * (e > kink), 0.003, x, section.fy, kink, displaced=level)
    strain = 0.003 * (max(at for _, at in section.bars) / x - 1)
    phi = np.interp(strain, [yielding, yielding + 0.003], [0.65, 0.9])
    beam = loaded(section, "aci318-19", 1000, phi * axial)
    assert capacity_on_the_sheet(beam, "M_d") == pytest.approx(phi * moment / 1e6, rel=1e-5)


@pytest.mark.parametrize("axial", [200e3, -300e3, -1020e3])
def test_bonded_frp_debonds_at_the_moment_that_quadrature_gives(axial):
    """The last force leaves no concrete in compression."""
    section = replace(FRAME, frp=SHEET)
    report = codecheck.check(loaded(section, "ec2-2004", 50, axial), only=["flexure"])
    limit = report.results["frp_strain_limit"].value
    strain = limit + section.initial_strain(reference.ec2_concrete(30)[2])

    def state(x):
        def stress(e):
            return 20 * (1 - np.clip(1 - e / 0.002, 0, 1) ** 2)

        return resultants(section, stress, strain * x / (500 - x), x, 500 / 1.15, 0.002, 230e3 * limit)

    x = brentq(lambda x: state(x)[0] - axial, -499, 200)
    assert report.results["neutral_axis"].value == pytest.approx(x, rel=1e-6)
    assert capacity_on_the_sheet(loaded(section, "ec2-2004", 50, axial), "M_Rd") == pytest.approx(state(x)[1] / 1e6)


@pytest.mark.parametrize("code", ["ec2-2004", "aci318-19", "aci440.2r-17"])
def test_a_vanishing_force_leaves_the_capacity_as_it_was(code):
    section = replace(FRAME, frp=None if code == "aci318-19" else SHEET)
    capacities = [verdict(loaded(section, code, 100, axial), "flexure").capacity.value for axial in (-1, 0, 1)]
    assert capacities == pytest.approx(capacities[1:2] * 3, rel=1e-5)


@pytest.mark.parametrize("code", ["ec2-2004", "aci318-19"])
@pytest.mark.parametrize("axial", [6000e3, -1300e3])
def test_a_force_beyond_the_section_fails(code, axial):
    assert verdict(loaded(FRAME, code, 10, axial), "flexure").status == "fail"
    assert verdict(FRAME.beam(code, actions={"axial": f"{axial} N"}), "flexure").status == "fail"


def test_tension_on_bottom_bars_alone_needs_a_sagging_moment():
    # By hand: 300 kN in bars 200 mm below the centroid is 60 kN m, of which the cover below them can take 12.
    statuses = [verdict(loaded(SINGLY, "ec2-2004", moment, -300e3), "flexure").status for moment in (5, 70, 200)]
    assert statuses == ["fail", "pass", "fail"]


def test_eurocode_2_takes_a_least_eccentricity_and_warns_of_a_column():
    report = codecheck.check(loaded(FRAME, "ec2-2004", 1, 3900e3), only=["flexure"])
    assert (report.status, report.checks["flexure"].demand.value) == ("fail", pytest.approx(78))
    assert any("column" in text for text in report.warnings)
    assert not any("column" in text for text in codecheck.check(loaded(FRAME, "ec2-2004", 1, 400e3)).warnings)


def test_compression_costs_ductility():
    # By hand: with 2000 mm2 at 420 MPa, c is 129.5 mm, and reaches the limit of 166.7 mm under 0.9 x 238 = 214 kN.
    section = Section(300, 500, 30, 420, ((2000, 450),))
    statuses = [verdict(loaded(section, "aci318-19", 50, axial), "ductility").status for axial in (190e3, 240e3, 500e3)]
    assert statuses == ["pass", "fail", "warn"]


def test_no_axial_force_excuses_a_section_that_is_brittle_without_it(tmp_path):
    # By hand: with 2800 mm2, c is 181.3 mm, beyond the limit of 166.7 mm. A tension of 200 kN would bring it within.
    section = Section(300, 500, 30, 420, ((2800, 450),))
    beams = [loaded(section, "aci318-19", 150, axial) for axial in (-200e3, 1e3, 500e3)]
    assert [verdict(beam, "ductility").status for beam in beams] == ["fail"] * 3
    assert_rows_equal_their_beams(beams)
    codecheck.check(beams[0]).save(tmp_path / "sheet.json")
    assert codecheck.verify(tmp_path / "sheet.json").outcome == "holds"


def test_the_sheet_draws_the_interaction_diagram_through_the_capacity():
    report = codecheck.check(loaded(FRAME, "ec2-2004", 100, 300e3), only=["flexure"])
    (plot,) = [note for note in report.to_dict()["notes"] if "nteraction" in note.get("title", "")]
    moments, forces = (np.array(plot["series"][0][axis]) for axis in "xy")
    side = np.argsort(forces[moments > 0])
    drawn = np.interp(300e3, forces[moments > 0][side], moments[moments > 0][side])
    assert drawn / 1e6 == pytest.approx(report.checks["flexure"].capacity.value, rel=0.01)
    # By hand: 2514 mm2 at 434.8 MPa; and 3000 kN with the same bars at 400 MPa.
    assert (forces.min(), forces.max()) == pytest.approx((-1093e3, 4006e3), rel=0.002)


def elastic_stresses(section, ratio, moment, axial):
    """The largest stresses in the bars and the concrete, from the plane of strain that has the least energy."""
    centre, scale = section.gross()[0], 1000 * concrete_area(section)

    def energy(plane):
        def stress(y):
            return plane[0] + (plane[1] - plane[0]) * y / section.h

        turn = section.h * plane[0] / (plane[0] - plane[1] or 1e-12)
        stored = section.integral(lambda y: np.maximum(stress(y), 0) ** 2, section.h, np.clip(turn, 0, section.h))
        stored += sum(ratio * area * stress(at) ** 2 for area, at in section.bars)
        return (stored / 2 - axial * stress(centre) - moment * (plane[0] - plane[1]) / section.h) / scale

    top, bottom = minimize(energy, [1.0, -1.0], method="Nelder-Mead", options={"xatol": 1e-6, "fatol": 1e-14}).x
    return max(0, *(-ratio * (top + (bottom - top) * at / section.h) for _, at in section.bars)), max(0, top, bottom)


@pytest.mark.parametrize("seed", range(16))
def test_service_stresses_are_those_of_least_energy(seed):
    """The moments are often so small that the section is wholly stretched or compressed, or curves the other way."""
    section = random_section(random := Random(seed))
    axial = random_force(random, section, 5)
    moment = abs(axial) * section.h * random.choice([0.01, 0.1, 1])
    beam = loaded(section, "ec2-2004", 1.5 * moment / 1e6, 1.5 * axial, parameters={"modular_ratio": 15})
    beam["actions"]["service_moment"] = f"{(-moment if section.hogging else moment) / 1e6} kNm"
    report = codecheck.check(beam, only=["steel-stress", "concrete-stress"])
    found = [check.demand.value for check in report.checks.values()]
    assert found == pytest.approx(elastic_stresses(section, 15, moment, axial), rel=2e-3, abs=0.02)
    assert any("scaled" in text for text in report.warnings)


@pytest.mark.parametrize("code", ["ec2-2004", "aci440.2r-17"])
def test_rows_with_every_force_equal_their_beams(code):
    def beam(random):
        forces = {"axial": (-900, 3000), "shear": (0, 200), "minor_shear": (0, 100)}
        moments = {"moment": (20, 250), "service_moment": (5, 100), "minor_moment": (-90, 90), "torsion": (0, 30)}
        actions = {name: f"{random.uniform(*span) * random.choice([0.1, 1]):.2f} kN" for name, span in forces.items()}
        actions |= {name: f"{random.uniform(*span):.2f} kNm" for name, span in moments.items()}
        section = replace(FRAME, b=random.uniform(250, 400), frp=SHEET)
        return section.beam(code, actions=actions, stirrups={"diameter": "10 mm", "spacing": "120 mm"})

    assert_rows_equal_their_beams([beam(Random(seed)) for seed in range(5)])


def test_crack_width_follows_the_axial_force():
    bars = [{"count": 4, "diameter": "20 mm", "depth": f"{depth} mm"} for depth in (450, 50)]

    def width(axial, moment, bars=bars):
        beam = FRAME.beam("ec2-2004", actions={"axial": f"{axial} kN", "service_moment": f"{moment} kNm"})
        return verdict(beam | {"bars": bars}, "crack-width").demand.value

    assert width(-100, 70) > width(0, 70) == pytest.approx(width(0.001, 70), rel=1e-4)
    assert width(0, 70) > width(100, 70) > width(900, 20) == 0
    # By hand, as a tie: 238.7 MPa, a ratio of 0.03351, cracks at 338.9 mm, and a mean strain of 0.000985.
    assert width(-600, 0.001) == pytest.approx(0.334, rel=3e-3)
    assert width(-5, 0.1, bars[:1]) == 0
