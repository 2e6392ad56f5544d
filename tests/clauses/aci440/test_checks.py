from dataclasses import replace
from math import sqrt
from random import Random

import pytest
from scipy.optimize import fsolve

import codecheck
from tests.clauses import reference
from tests.clauses.reference import ACI_FACTORS, E_S, Frp, Section, Span, random_section, random_span, verdict

CODE = "aci440.2r-17"
SECTION = Section(300, 500, 25, 420, ((1200, 450),), frp=Frp(100e3, 0.015, 2, 1.0, 200))
UNIFORM = Span(6000, (("dead", 10, None), ("live", 17.5, None)))


def exact_stresses(section, moment):
    """In the outer bars, the concrete and the FRP, from both equations of equilibrium."""
    modulus, frp = 4700 * sqrt(section.fc), section.frp
    initial = section.initial_strain(modulus)

    def out_of_balance(unknowns):
        x, curvature = unknowns[0], unknowns[1] * 1e-6
        forces = [(area * E_S * curvature * (depth - x), depth) for area, depth in section.bars]
        forces.append((frp.area * frp.modulus * (curvature * (section.frp_depth - x) - initial), section.frp_depth))
        concrete = [section.integral(lambda y, n=n: modulus * curvature * (y - x) * y**n, x) for n in (0, 1)]
        axial, bending = (concrete[n] + sum(force * depth**n for force, depth in forces) for n in (0, 1))
        return axial * section.h / moment, bending / moment - 1

    x, curvature = fsolve(out_of_balance, [section.h / 3, 3]) * [1, 1e-6]
    bars, fibres = (curvature * (depth - x) for depth in (section.bars[0][1], section.frp_depth))
    return E_S * bars, modulus * curvature * x, frp.modulus * (fibres - initial)


@pytest.mark.parametrize("seed", range(40))
def test_service_stresses_agree_with_exact_equilibrium(seed):
    """The guide's formula holds the neutral axis still, so it is exact only with no strain at installation."""
    section = random_section(Random(seed), strengths=(17, 60), frp="bonded" if seed % 3 else "nsm")
    moment = round(0.6 * section.bars[0][0] * section.fy * section.h, -3)
    actions = {"service_moment": f"{(-moment if section.hogging else moment) / 1e6} kNm"}
    ids = ["steel-stress", "concrete-stress", "creep-rupture"]
    checks = codecheck.check(section.beam(CODE, actions=actions), only=ids).checks
    steel, concrete, frp = (checks[id].demand.value for id in ids)
    exact = exact_stresses(section, moment)
    if not section.frp.installed:
        assert (steel, concrete, frp) == pytest.approx(exact, rel=1e-6)
    assert steel == pytest.approx(exact[0], rel=0.02)
    assert concrete > 0.99 * exact[1]
    assert 0.99 * exact[2] < frp < 1.1 * exact[2]


@pytest.mark.parametrize(
    ("fibre", "creep", "factors"),
    [("carbon", 0.55, (0.95, 0.85, 0.85)), ("glass", 0.2, (0.75, 0.65, 0.5)), ("aramid", 0.3, (0.85, 0.75, 0.7))],
)
def test_exposure_and_fibre_set_the_sustained_limit(fibre, creep, factors):
    for exposure, factor in zip(("interior", "exterior", "aggressive"), factors, strict=True):
        beam = SECTION.beam(CODE, flexural_strengthening={"fibre": fibre, "exposure": exposure}, **UNIFORM.tables())
        assert verdict(beam, "creep-rupture").capacity.value == pytest.approx(creep * factor * 1500)


def test_a_fibre_that_the_guide_does_not_list_is_not_checked():
    assert verdict(SECTION.beam(CODE, flexural_strengthening={"fibre": "basalt"}), "flexure").status == "not-checked"


@pytest.mark.parametrize(("sustained", "demand", "status"), [(False, 163, "pass"), (True, 188, "fail")])
def test_the_strengthening_limit_is_on_the_bare_section(sustained, demand, status):
    actions = {"dead_moment": "80 kNm", "live_moment": "100 kNm"}
    beam = SECTION.beam(CODE, actions=actions, parameters={"sustained_live": sustained})
    result = verdict(beam, "strengthening-limit")
    # By hand: a = 79.06 mm, and 0.9 x 504 kN x 410.5 mm.
    assert (result.demand.value, result.capacity.value) == pytest.approx((demand, 186.19), rel=1e-4)
    assert result.status == status


def anchorage(section, span, length, **frp):
    beam = section.beam(CODE, flexural_strengthening={"length": f"{length} mm", **frp}, **span.tables())
    steps = codecheck.check(beam, only=["anchorage"]).to_dict()["steps"]
    untapered = (step for step in steps if "Taper of the plies" not in step["headings"])
    required = max(step["value"] for step in untapered if step["symbol"] == "L_req")
    return required, verdict(beam, "anchorage").status


def test_bonded_frp_runs_its_development_length_past_the_cracking_moment():
    # By hand: 8 kN/m factored gives 36 kN m, under the 38.75 that cracks the beam; 12 kN/m reaches it 1594.3 mm from
    # midspan. The development length is 200 mm.
    light, cracked = (Span(6000, (("live", load, None),)) for load in (5, 7.5))
    assert anchorage(SECTION, light, 6000) == (pytest.approx(400), "pass")
    assert anchorage(SECTION, cracked, 6000) == (pytest.approx(3588.5, rel=1e-4), "pass")
    assert anchorage(SECTION, cracked, 3500)[1] == "fail"


def test_nsm_bars_run_their_development_length_past_the_bare_capacity():
    # By hand: 48 kN/m passes 186.19 kN m at 1114.5 mm from midspan, and a 10 mm bar at 997.5 MPa needs 361.4 mm.
    beam = replace(SECTION, frp=replace(SECTION.frp, groove=10)).beam(
        CODE, **Span(6000, (("live", 30, None),)).tables()
    )
    del beam["flexural_strengthening"]["area"]
    beam["flexural_strengthening"] |= {"count": 3, "diameter": "10 mm", "length": "2.9 m"}
    result = verdict(beam, "anchorage")
    assert (result.status, result.demand.value) == ("fail", pytest.approx(2951.8, rel=1e-3))


@pytest.mark.parametrize("seed", range(30))
def test_the_length_required_agrees_with_brute_force(seed):
    span = random_span(Random(seed))
    z = span.grid()
    moments = abs(span.diagrams(z, ACI_FACTORS[:2]))
    cracked = z[moments.max(axis=0) > 38.75e6]
    required, status = anchorage(replace(SECTION, hogging=span.cantilever), span, span.length)
    if cracked.size:
        reach = cracked[-1] + 200 if span.cantilever else 2 * (abs(cracked - span.length / 2).max() + 200)
        assert required == pytest.approx(reach, abs=5)
    assert not (span.cantilever and status == "pass")


def test_frp_stiffens_only_against_the_load_that_follows_it():
    def deflection(section):
        steps = codecheck.check(section.beam(CODE, **UNIFORM.tables()), only=["deflection"]).to_dict()["steps"]
        return {step["symbol"]: step["value"] for step in steps if step["symbol"] in ("delta_D", "delta_a")}

    bare, propped = deflection(replace(SECTION, frp=None)), deflection(SECTION)
    loaded = deflection(replace(SECTION, frp=replace(SECTION.frp, installed=45e6)))
    assert loaded["delta_D"] == pytest.approx(bare["delta_D"], rel=0.01)
    assert propped["delta_a"] < loaded["delta_a"] < bare["delta_a"]


def test_a_file_s_own_strain_limit_lowers_the_guide_s():
    beam = SECTION.beam(CODE, flexural_strengthening={"strain_limit": 0.003})
    report = codecheck.check(beam, only=["flexure"])
    assert report.results["frp_strain_limit"].value == pytest.approx(0.003)
    assert report.checks["flexure"].capacity.value < reference.aci440(SECTION)[0] / 1e6
