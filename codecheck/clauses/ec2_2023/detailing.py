"""The least steel, the gaps between bars and the joint of web and flange, to the 2023 edition."""

from __future__ import annotations

from typing import Any

from ...mechanics.section import geometry
from ...mechanics.section.geometry import Face
from ...rules import Calc, RuleSet, Step, Symbols
from ..common.amendments import unamended
from ..ec2 import crack_control, flange_shear, materials, placing
from ..ec2 import detailing as earlier
from . import notation
from .notation import EC2_2023, MM_AND_MPA, PREFIX, SCOPE, restated

S = Symbols(crack_control.S, flange_shear.S, placing.S, notation.S)
rules = RuleSet(PREFIX, EC2_2023.clause("12.2"), S, SCOPE)

cracking_moment = rules("cracking-moment", "M_cr = f_ctm * I_g / (h - y_g)", "Cracking moment of the gross section")
minimum_steel = rules("minimum-steel", "A_s_min = M_cr / (0.9 * d * f_yk)", "Area of bars that bears that moment")
size_factor = rules(
    "crack-size-factor",
    "k_h = max(0.5, min(0.8 - 0.6 * (min(b, h) / 1000 - 0.3), 0.8))",
    "Factor for size",
    "9.2.2",
    empirical_in=MM_AND_MPA,
)
crack_steel = rules("crack-steel", "A_s_cr = 0.2 * k_h * f_ctm * A_g / f_yk", "Least area of bars", "9.2.2")
_FLANGE = EC2_2023.clause("8.2.5")


def _minimum_area(c: Calc, face: Face) -> Step:
    c.use(geometry.gross_section(c, face))
    return c.apply(cracking_moment, minimum_steel, f_yk=materials.counted(c, c["f_yk"]))


def _check_maximum(c: Calc, face: Face) -> None:
    c.note("This edition sets no greatest area of bars in a beam.")


def _least_area(c: Calc, face: Face, axial: Step | None) -> Step:
    if geometry.is_tee(c) or (axial and axial < 0):
        c.note("For a T-section, or under axial tension, the rule of 2004 stands in.")
        return unamended(crack_control.least_area)(c, face, axial)
    return c.apply(size_factor, crack_steel, f_yk=materials.counted(c, c["f_yk"]))


def _flange_struts(c: Calc, face: Face) -> None:
    limit, state = (3, "compression") if face == "bottom" else (1.25, "tension")
    c.constant(S.nu, 0.5, _FLANGE, index="f")
    c.constant(S.cot_max, limit, _FLANGE, f"a flange in {state}")


AMENDED: dict[Any, Any] = {
    earlier.minimum_area: _minimum_area,
    earlier.minimum_steel.source: rules.source,
    earlier.check_maximum: _check_maximum,
    crack_control.least_area: _least_area,
    crack_control.least_steel.source: crack_steel.source,
    flange_shear.struts: _flange_struts,
    flange_shear.FLANGE_SHEAR.source: _FLANGE,
    **restated(rules, _FLANGE.number, flange_shear.best_angle, flange_shear.steel_stress, flange_shear.strut_stress),
    **restated(rules, "11.2", placing.least_gap),
    placing.least_gap.source: EC2_2023.clause("11.2"),
}
