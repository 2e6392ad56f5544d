"""The joint between a web and its flange, by ACI 318's shear friction. The code has no clause for the joint itself."""

from __future__ import annotations

from ...mechanics.section.geometry import Face
from ...rules import Calc, RuleSet, Step, Symbols
from ..common.flange_shear import FLANGE_STEEL, FLANGE_SYMBOLS, FlangeShear
from . import notation
from .materials import materials
from .notation import ACI_318, SCOPE, in_both_units

S = Symbols(
    notation.S,
    FLANGE_SYMBOLS,
    mu=("coefficient of friction", ""),
    v_max=("greatest shear stress across a plane", "MPa"),
)
rules = RuleSet("aci318", ACI_318.clause("22.9", "unconfirmed"), S, f"{SCOPE}; a flange cast with its web")

friction_limit = in_both_units(
    rules,
    "friction-limit",
    "v_max = min(0.2 * f_c, 3.3 + 0.08 * f_c, 11) if mu >= 1.4 else min(0.2 * f_c, 5.5)",
    "v_max = min(0.2 * f_c, 480 + 0.08 * f_c, 1600) if mu >= 1.4 else min(0.2 * f_c, 800)",
    "Limit of shear friction",
    "22.9",
)
friction = in_both_units(
    rules,
    "shear-friction",
    "v_R = 0.75 * min(mu * a_sf * min(f_y, 420) / h_f, v_max)",
    "v_R = 0.75 * min(mu * a_sf * min(f_y, 60000) / h_f, v_max)",
    "Design strength in shear friction",
    "22.9",
)


def _resistance(c: Calc, face: Face) -> Step:
    c.given(S.a_sf, FLANGE_STEEL)
    stated = materials(c, "design")
    c.use(f_c=stated["f_c"], f_y=min(stated["f_y"]) if isinstance(stated["f_y"], tuple) else stated["f_y"])
    if c.option("concrete.lightweight", False):
        c.constant(S.mu, 1.05, rules.source, "lightweight concrete, cast in one piece")
    else:
        c.constant(S.mu, 1.4, rules.source, "concrete cast in one piece")
    return c.apply(friction_limit, friction)


FLANGE_SHEAR = FlangeShear(
    rules.source,
    _resistance,
    "warn",
    "shear friction cannot carry the flange's force, though ACI 318 does not ask it to",
)
