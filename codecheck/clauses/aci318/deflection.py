"""Immediate and long-term deflection to ACI 318, with the effective second moment of area."""

from __future__ import annotations

from functools import partial

from ...mechanics.member import deflection, forces, sweeps
from ...mechanics.member.forces import largest_moment
from ...mechanics.member.levels import Level
from ...mechanics.section import elastic, geometry
from ...mechanics.section.geometry import Face
from ...rules import MECHANICS, Calc, NotChecked, RuleSet, Step, Symbol
from ..common.bending import Bending
from ..common.scope import require_no_axial_force, require_slender
from . import stiffness
from .loads import DEAD, SERVICE, SUSTAINED
from .notation import ACI_318, SCOPE, S

rules = RuleSet("aci318", ACI_318.clause("24.2", "secondary"), S, SCOPE)

staged = RuleSet("aci318", MECHANICS, S, SCOPE)

staged_inertia = staged(
    "staged-inertia", "I_eq = max(M / (E_c * kappa), I_cr)", "Cracked stiffness, allowing for the load at installation"
)
effective_inertia = rules(
    "effective-inertia",
    "I_e = min(I_cr / (1 - (2 * M_cr / (3 * M))**2 * (1 - I_cr / I_g)), I_g) if M > 2 * M_cr / 3 else I_g",
    "Effective second moment of area",
    "24.2.3.5",
    standing="secondary",
)
immediate = rules("immediate-deflection", "delta = K * M * L**2 / (E_c * I_e)", "Immediate deflection", "24.2.3")
from_live_load = rules("live-deflection", "delta_L = max(delta_a - delta_D, 0)", "Deflection from live load", "24.2.2")
compression_ratio = rules("compression-ratio", "rho_c = A_sc / (b_1 * d)", "Ratio of bars in compression", "24.2.4")
multiplier = rules("long-term-multiplier", "lam_Delta = 2 / (1 + 50 * rho_c)", "Multiplier at five years", "24.2.4")
long_term = rules(
    "long-term-deflection", "delta_lt = lam_Delta * delta_sus + delta_L", "Long-term and live deflection", "24.2.2"
)


def check_deflection(bending: Bending, c: Calc) -> None:
    require_slender(c, bending.slender)
    require_no_axial_force(c)
    if not deflection.has_one_stiffness(c, SERVICE):
        raise NotChecked("the deflection of this beam is not covered")
    sweeps.at_peak(c, SERVICE, deflection.deflecting_face(c, SERVICE), partial(_of_one_stiffness, bending))


def _of_one_stiffness(bending: Bending, c: Calc, face: Face) -> None:
    dead, service = forces.dead_beside(c, DEAD, face), forces.moment(c, SERVICE, face)
    c = c.at()
    c.given(S.L, "span.length")
    c.use(geometry.tension_bars(c, face))
    stiffened = deflection.strengthening_stiffens(c, face)
    c.use(cracked=stiffness.cracked(bending, c, face) if stiffened else stiffness.bare(c, face, "design"))
    for key in filter(c.has, ("concrete.creep", "concrete.shrinkage")):
        c.warn(f"{key} is not used: ACI's long-term multiplier stands for it.")
    before, total = _immediate(c, DEAD, face, dead, S.delta_D), _immediate(c, SERVICE, face, service, S.delta_a)
    live = c.section("From live load").apply(from_live_load, delta_D=before, delta_a=total)
    sustained = _immediate(c, SUSTAINED, face, largest_moment(c, SUSTAINED, face), S.delta_sus)
    c = c.section("Against the limits")
    c.use(delta_L=live, delta_sus=sustained)
    source = from_live_load.source
    limit = deflection.deflection_limit(c, 360, "for live load on a floor", "L")
    c.compare(live, limit, "Live-load deflection", source)
    total = c.apply(compression_ratio, multiplier, long_term, A_sc=geometry.compression_bars(c, face)["A_sc"])
    limit = deflection.deflection_limit(c, 240, "for attachments that deflection is unlikely to damage", "lt")
    c.compare(total, limit, "Long-term deflection", source)


def _immediate(c: Calc, level: Level, face: Face, moment: Step, symbol: Symbol) -> Step:
    c = c.section(f"Under {level.name} load")
    c.use(stiffness.cracking(c, face), c.values["cracked"])
    c.use(M=moment, K=deflection.shape_factor(c, level, face))
    if "eps_bi" in c and moment > 0:
        elastic.deflect(c, moment)
        c.use(I_cr=c.apply(staged_inertia, I_cr=stiffness.bare(c, face, "design")["I_cr"]))
    return c.apply(effective_inertia, immediate, named=symbol)
