from dataclasses import replace
from math import sqrt
from random import Random

import pytest

import codecheck
from tests.clauses import reference
from tests.clauses.reference import E_S, Section, Span, random_section, random_span, verdict


@pytest.mark.parametrize("seed", range(60))
def test_strength_and_ductility_agree_with_the_reference_solver(seed):
    section = random_section(Random(seed), strengths=(17, 70))
    state, ductile = reference.aci_crushed(section), section.fy / E_S + 0.003
    checks = codecheck.check(section.beam("aci318-19"), only=["flexure", "ductility"]).checks
    assert checks["flexure"].capacity.value == pytest.approx(reference.aci_strength(section, state, ductile) / 1e6)
    assert checks["ductility"].status == ("pass" if state.bar_strain >= ductile else "fail")


@pytest.mark.parametrize("order", [1, -1])
def test_of_two_grades_at_one_depth_the_higher_sets_phi(order):
    beam = Section(300, 550, 28, 420, ()).beam("aci318-19")
    beam["bars"] = [{"area": "1200 mm2", "depth": "500 mm", "yield_strength": f"{f} MPa"} for f in (400, 550)][::order]
    # By hand: a = 159.66, c = 187.84, a strain of 0.004986, φ = 0.8363 and M_n = 478.99 kN m.
    assert verdict(beam, "flexure").capacity.value == pytest.approx(400.58, rel=1e-3)


def test_minimum_steel_takes_the_flange_of_a_cantilever():
    section = Section(300, 550, 25, 420, ((900, 500),), flange=(1000, 100), hogging=True)
    # So heavy that a third more than it needs is no less than the minimum.
    cantilever = Span(3000, (("dead", 25, None),), cantilever=True)
    # By hand: 1/300 of 300 x 500, and of 600 x 500.
    assert verdict(section.beam("aci318-19"), "minimum-steel").demand.value == pytest.approx(500)
    result = verdict(section.beam("aci318-19", **cantilever.tables()), "minimum-steel")
    assert (result.status, result.demand.value) == ("fail", pytest.approx(1000))


def immediate(section, span, live):
    modulus, z = 4700 * sqrt(section.fc), span.grid()
    moments, (centroid, gross), (_, cracked) = span.total(z, live), section.gross(), section.elastic(modulus)
    onset = 2 / 3 * 0.62 * sqrt(section.fc) * gross / (section.h - centroid)
    uncracked = (onset / max(onset, abs(moments).max())) ** 2
    return span.deflection(z, moments / modulus * max(uncracked / gross + (1 - uncracked) / cracked, 1 / gross))


@pytest.mark.parametrize("seed", range(40))
def test_deflection_agrees_with_numerical_integration(seed):
    random = Random(seed)
    span, sustained = random_span(random), random.random() < 0.3
    section = replace(random_section(random), hogging=span.cantilever)
    tension = [(area, depth) for area, depth in section.bars if depth > section.h / 2]
    depth = sum(area * depth for area, depth in tension) / sum(area for area, _ in tension)
    ratio = sum(area for area, depth in section.bars if depth < section.h / 2) / (section.strips[0][2] * depth)
    live = immediate(section, span, 1) - immediate(section, span, 0)
    lasting = 2 / (1 + 50 * ratio) * immediate(section, span, sustained) + live
    beam = section.beam("aci318-19", parameters={"sustained_live": sustained}, **span.tables())
    expected = max(360 * live, 240 * lasting) / span.length
    assert verdict(beam, "deflection").utilisation == pytest.approx(expected, rel=1e-4)


def test_live_load_deflection_is_taken_within_each_case():
    section = Section(300, 550, 28, 420, ((1500, 500),))
    heavy = {"dead_moment": "30 kNm", "live_moment": "1 kNm"}
    lively = {"dead_moment": "1 kNm", "live_moment": "150 kNm"}

    def utilisation(*actions):
        beam = section.beam("aci318-19", span={"length": "9 m"}, actions=list(actions))
        return verdict(beam, "deflection").utilisation

    assert utilisation(heavy, lively) >= max(utilisation(heavy), utilisation(lively))
    assert utilisation({"dead_moment": "-50 kNm", "live_moment": "150 kNm"}) is None


@pytest.mark.parametrize(("strength", "grade"), [(16, 420), (28, 700)])
def test_materials_outside_the_code_are_not_checked(strength, grade):
    assert (
        verdict(Section(300, 550, strength, grade, ((900, 500),)).beam("aci318-19"), "flexure").status == "not-checked"
    )


def test_a_mean_strength_alone_is_refused():
    beam = Section(300, 550, 28, 420, ((900, 500),)).beam("aci318-19") | {"concrete": {"mean_strength": "36 MPa"}}
    with pytest.raises(codecheck.InputError, match=r"concrete\.strength"):
        codecheck.check(beam)
