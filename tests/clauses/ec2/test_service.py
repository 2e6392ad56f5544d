from dataclasses import replace
from math import pi
from random import Random

import numpy as np
import pytest
from structuralcodes.codes import ec2_2004 as peer

from tests.clauses.reference import E_S, Frp, Section, Span, ec2_concrete, random_section, random_span, verdict

CREEP, SHRINKAGE = 2.0, 0.0005


@pytest.mark.parametrize("seed", range(40))
def test_crack_width_agrees_with_structuralcodes(seed):
    random = Random(seed)
    count, diameter, cover = random.randint(2, 5), random.choice([12, 16, 20, 25]), random.randint(20, 50)
    section = random_section(random)
    area, depth = count * pi * diameter**2 / 4, section.h - cover - diameter / 2
    section = replace(section, bars=((area, depth),))
    moment = round(random.uniform(60, 300) * area * 0.9 * depth, -3)
    beam = section.beam(
        "ec2-2004",
        concrete={"creep": CREEP},
        actions={"sustained_moment": f"{(-moment if section.hogging else moment) / 1e6} kNm"},
    )
    beam["bars"] = [{"count": count, "diameter": f"{diameter} mm", "depth": beam["bars"][0]["depth"]}]

    modulus, width = peer.Ecm(peer.fcm(section.fc)), section.strips[-1][2]
    x, inertia = section.elastic(modulus / (1 + CREEP))
    stress = E_S * (1 + CREEP) / modulus * moment * (depth - x) / inertia
    ratio = peer.rho_p_eff(area, 0, 0, width * peer.hc_eff(section.h, depth, x))
    strain = peer.eps_sm_eps_cm(stress, peer.alpha_e(E_S, modulus), ratio, peer.kt("long"), peer.fctm(section.fc), E_S)
    spacing = peer.sr_max_close(cover, diameter, ratio, peer.k1("bond"), peer.k2(0))
    if (width - 2 * cover - diameter) / (count - 1) > peer.w_spacing(cover, diameter):
        # Spreading the bars is never allowed to narrow the cracks.
        spacing = max(spacing, peer.sr_max_far(section.h, x))
    assert verdict(beam, "crack-width").demand.value == pytest.approx(peer.wk(spacing, strain), rel=1e-6)


@pytest.mark.parametrize("seed", range(30))
def test_stresses_agree_with_the_reference_solver(seed):
    random = Random(seed)
    section = random_section(random)
    dead, live, sign = random.randint(1, 200), random.randint(1, 200), -1 if section.hogging else 1
    actions = {"dead_moment": f"{sign * dead} kNm", "live_moment": f"{sign * live} kNm"}
    beam = section.beam("ec2-2004", concrete={"creep": CREEP}, actions=actions)
    modulus = ec2_concrete(section.fc)[2]
    x, inertia = section.elastic(modulus)
    concrete = max((dead + live) / 0.6, (dead + 0.3 * live) / 0.45) * 1e6 * x / inertia / section.fc
    assert verdict(beam, "concrete-stress").utilisation == pytest.approx(concrete, rel=1e-6)
    x, inertia = section.elastic(modulus / (1 + CREEP))
    steel = E_S * (1 + CREEP) / modulus * (dead + live) * 1e6 * (section.bars[0][1] - x) / inertia
    assert verdict(beam, "steel-stress").utilisation == pytest.approx(steel / (0.8 * section.fy), rel=1e-6)


def integrated(section, span):
    """Deflections with the share of the cracked state found at every section, and with its largest value throughout."""
    _, tensile, modulus = ec2_concrete(section.fc)
    z = span.grid()
    moment, characteristic = np.abs(span.total(z, 0.3)), np.abs(span.total(z))
    x, inertia = section.elastic(modulus)
    modulus /= 1 + CREEP * np.exp(1.5 * max(0, moment.max() * x / inertia / section.fc - 0.45))
    states = [section.elastic(modulus, cracked=cracked) for cracked in (False, True)]
    cracking = tensile * states[0][1] / (section.h - states[0][0])
    zeta = np.where(characteristic > cracking, 1 - 0.5 * (cracking / np.maximum(moment, cracking)) ** 2, 0)
    restraint = [E_S * sum(area * (depth - x) for area, depth in section.bars) for x, _ in states]

    def deflection(share):
        flexibility = [
            part / (modulus * inertia) for part, (_, inertia) in zip((1 - share, share), states, strict=True)
        ]
        shrinkage = SHRINKAGE * (restraint[0] * flexibility[0] + restraint[1] * flexibility[1]) + 0 * z
        return span.deflection(z, moment * sum(flexibility)) + span.deflection(z, np.maximum(shrinkage, 0))

    return deflection(zeta), deflection(zeta.max())


def deflection(section, span, shrinkage=SHRINKAGE):
    beam = section.beam("ec2-2004", concrete={"creep": CREEP, "shrinkage": shrinkage}, **span.tables())
    return verdict(beam, "deflection").demand.value


@pytest.mark.parametrize("seed", range(40))
def test_deflection_agrees_with_numerical_integration_and_bounds_the_rigorous_method(seed):
    random = Random(seed)
    span = random_span(random)
    section = replace(random_section(random), hogging=span.cantilever)
    rigorous, simplified = integrated(section, span)
    assert deflection(section, span) == pytest.approx(simplified, rel=1e-4)
    assert deflection(section, span) >= rigorous * (1 - 1e-4)


def test_frp_does_not_undo_the_shrinkage_that_came_before_it():
    bare = Section(300, 500, 30, 500, ((600, 450),))
    strengthened = replace(bare, frp=Frp(200e3, 0.015, 2, 1.4, 300))
    span = Span(6000, (("dead", 12, None),))
    from_shrinkage = [deflection(each, span) - deflection(each, span, 0) for each in (bare, strengthened)]
    assert from_shrinkage[1] == pytest.approx(from_shrinkage[0])
