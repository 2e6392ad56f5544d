"""The resistance of the joint between a web and its flange, to Eurocode 2."""

from __future__ import annotations

from ...mechanics.section.geometry import Face
from ...rules import Calc, RuleSet, Step, Symbols
from ..common.amendments import amendable
from ..common.flange_shear import FLANGE_STEEL, FLANGE_SYMBOLS, FlangeShear
from . import annexes, materials
from .notation import EC2, SCOPE

S = Symbols(
    annexes.S,
    materials.S,
    FLANGE_SYMBOLS,
    cot_f=("cotangent of the struts' angle in the flange", "", "cot θ_f"),
    v_Rd_s=("shear stress that the flange's steel carries", "MPa"),
    v_Rd_max=("shear stress at which the flange's struts crush", "MPa"),
)
rules = RuleSet("ec2", EC2.clause("6.2.4", "secondary"), S, f"{SCOPE}; no bending across the flange")

best_angle = rules(
    "flange-strut-angle",
    "cot_f = cot_max if a_sf * f_yd * (1 + cot_max**2) <= nu * f_cd * h_f"
    " else sqrt(max(nu * f_cd * h_f / (a_sf * f_yd) - 1, 1))",
    "Strut angle that gives the greatest resistance",
)
steel_stress = rules(
    "flange-steel", "v_Rd_s = a_sf * f_yd * cot_f / h_f", "Resistance of the flange's steel", standing="example"
)
strut_stress = rules("flange-struts", "v_Rd_max = nu * f_cd / (cot_f + 1 / cot_f)", "Crushing of the flange")
joint_resistance = rules(
    "flange-resistance", "v_R = max(min(v_Rd_s, v_Rd_max), 0.4 * f_ctd)", "Resistance: the truss's, or the concrete's"
)


@amendable
def struts(c: Calc, face: Face) -> None:
    """`nu` and `cot_max`, given `f_ck`."""
    c.apply(annexes.cracked_factor)
    limit, state = (2, "compression") if face == "bottom" else (1.25, "tension")
    c.constant(S.cot_max, limit, rules.source, f"a flange in {state}")


def _resistance(c: Calc, face: Face) -> Step:
    c.given(S.a_sf, FLANGE_STEEL)
    design = materials.at_failure(c, "design")
    strengths = design["f_y"]
    c.use(f_ck=design["f_ck"], f_cd=design["f_c"], f_ctd=materials.design_tension(c)["f_ctd"])
    c.use(f_yd=min(strengths) if isinstance(strengths, tuple) else strengths)
    struts(c, face)
    return c.apply(best_angle, steel_stress, strut_stress, joint_resistance)


def _with_any_steel(c: Calc, face: Face) -> Step:
    design = materials.at_failure(c, "design")
    c.use(f_ck=design["f_ck"], f_cd=design["f_c"])
    struts(c, face)
    c.constant(S.cot_f, 1, rules.source, "the angle at which the struts are strongest")
    return c.apply(strut_stress)


FLANGE_SHEAR = FlangeShear(rules.source, _resistance)
FLANGE_STRUTS = FlangeShear(rules.source, _with_any_steel, reason="the flange would crush, whatever steel crosses it")
