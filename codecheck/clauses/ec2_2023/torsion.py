"""Torsion to the 2023 edition: the tube of 2004, with another strength of the struts."""

from __future__ import annotations

from typing import Any

from ...rules import Calc, RuleSet, Step
from ..ec2 import torsion as earlier
from ..ec2.annexes import national_value
from .notation import EC2_2023, PREFIX, SCOPE, restated

rules = RuleSet(PREFIX, EC2_2023.clause("8.3"), earlier.S, SCOPE)


def _strut_factor(c: Calc) -> Step:
    if c.has("parameters.cot_theta") and not c.has("parameters.nu_torsion") and c["cot_theta"] <= 1:
        return c.constant(earlier.S.nu_t, 0.6, rules.source, "for struts at 45°")
    return national_value(c, earlier.S.nu_t, "nu_torsion")


AMENDED: dict[Any, Any] = {
    earlier.strut_factor: _strut_factor,
    earlier.rules.source: rules.source,
    **restated(rules, "8.3", earlier.wall_thickness, earlier.core_area, earlier.core_length, earlier.strut_strength),
    **restated(rules, "8.3", earlier.strut_crushing, earlier.strut_shares, earlier.torsion_leg, earlier.torsion_bars),
    **restated(rules, "8.2.3", earlier.shear_legs),
    **restated(rules, "12.3", earlier.greatest_link_spacing),
}
