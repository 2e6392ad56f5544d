"""Shear with continuous wraps of FRCM, to ACI 549.4R."""

from __future__ import annotations

from dataclasses import replace

from ...mechanics.basis import Basis
from ...mechanics.section import strengthening
from ...mechanics.section.geometry import SENSE, Face, headed
from ...mechanics.section.shear_reinforcement import SHEAR as TABLE
from ...mechanics.section.shear_reinforcement import fibre_angle
from ...rules import Calc, NotChecked, RuleSet, Symbols, shared
from ..aci318 import shear as aci318
from ..aci440 import shear as aci440
from ..aci440.limit import compare_bare_web, for_each_limit_shear
from ..common.shear import Demand
from ..definitions import Model
from .bending import BENDING
from .notation import ACI_549, SCOPE

S = Symbols(aci440.S, V_dx=("largest design shear strength that strengthening may give", "kN", "φV_n,max"))

rules = RuleSet("aci549", ACI_549, S, SCOPE)

fabric_strain = rules("shear-strain", "eps_fe = min(eps_fk, 0.004)", "Design strain of the fabric in shear")
fabric_shear = rules("fabric-shear", "V_f = 2 * n_p * t_f * f_fe * d_fv", "Shear carried by the fabric")
counted_shear = rules(
    "counted-fabric-shear",
    "V_fe = min(V_f, V_s_max - V_s, 0.5 * (V_c + V_s))",
    "Fabric's shear, within the limits on reinforcement and on the gain",
)
nominal_strength = rules("nominal-shear-strength", "V_n = V_c + V_s + V_fe", "Nominal shear strength")
largest_strength = rules("largest-shear-strength", "V_dx = 1.5 * V_d", "Largest shear strength with any fabric")


@shared(headed("Shear strength with the FRCM"))
def strengthened(c: Calc, face: Face, basis: Basis) -> None:
    c.use(aci318.shares(c, face, basis), strengthening.material(c, TABLE))
    if aci440.sheet_depth(c, face) == "two-sides" or _in_strips(c) or fibre_angle(c) < 90:
        raise NotChecked("ACI 549.4R covers only continuous U-wraps and full wraps, with fibres square to the axis")
    c.apply(fabric_strain)
    aci440.effective_stress(c)
    counted = c.apply(fabric_shear, counted_shear)
    c.warn("The fabric lies wholly beyond the bars, so it contributes zero.", where=c["d_fv"].value <= 0)
    text = "A limit on shear reinforcement or on the gain is reached, so more fabric adds no shear strength."
    c.warn(text, where=counted.value < c["V_f"].value)
    c.apply(nominal_strength)
    aci318.reduce_strength(c, basis)


def _in_strips(c: Calc) -> bool:
    """Strips as wide as their spacing are a continuous sheet."""
    width = strengthening.own(c, TABLE, S.w_f)
    return c.has(f"{TABLE}.spacing") and c.given(width, f"{TABLE}.width") < c.given(S.s_f, f"{TABLE}.spacing")


def check_limit(c: Calc) -> None:
    def gain(c: Calc, demand: Demand) -> None:
        most = c.apply(largest_strength, V_d=SHEAR.plain(c, demand.face, "design")["V_R"])
        reason = "no amount of fabric may add more than half the unstrengthened strength"
        title = f"Largest gain in shear, {SENSE[demand.face]}"
        c.compare(demand.shear, most, title, ACI_549, reason=reason)

    SHEAR.for_each_demand(c, gain)
    try:
        for_each_limit_shear(c, lambda part, demand: compare_bare_web(part, demand, "warn"))
    except NotChecked as stop:
        c.warn(f"The beam is not checked for the loss of its fabric in shear, since {stop}.")


SHEAR = replace(aci318.SHEAR, bending=BENDING, strengthened=strengthened, systems=("frcm",))
MODEL = Model("aci549-shear", "ACI 549.4R shear, at mean values", "shear", SHEAR.predict, SHEAR.systems)
