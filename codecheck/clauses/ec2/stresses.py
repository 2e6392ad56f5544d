"""The stress limits of Eurocode 2. Each stress is found with the modulus that makes it the larger."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

from ...mechanics.member.levels import Level
from ...mechanics.section import elastic
from ...mechanics.section.geometry import SENSE, Face
from ...mechanics.section.strengthening import is_strengthened
from ...rules import Calc, Rule, RuleSet
from ..common import service
from ..common.bending import Bending
from . import materials, stiffness
from .loads import CHARACTERISTIC, QUASI_PERMANENT
from .notation import EC2, SCOPE, S

# The exposures in which cracks along the bars do not threaten the beam.
_MILD = ("X0", "XC", "XA", "interior")

rules = RuleSet("ec2", EC2.clause("7.2", "secondary"), S, SCOPE)

steel_limit = rules("steel-stress-limit", "sigma_lim = 0.8 * f_y", "Limit under the characteristic combination")
concrete_limit = rules("concrete-stress-limit", "sigma_lim = 0.6 * f_ck", "Limit under the characteristic combination")
creep_limit = rules("linear-creep-limit", "sigma_lim = 0.45 * f_ck", "Limit under the quasi-permanent combination")


def cracked(bending: Bending, c: Calc, face: Face, long_term: bool) -> Mapping[str, Any]:
    """The cracked section as it is in service."""
    find = stiffness.strengthened if is_strengthened(c, face, bending.systems) else stiffness.bare
    return find(c, face, long_term)


def check_steel_stress(bending: Bending, c: Calc) -> None:
    def check(c: Calc, face: Face) -> None:
        service.under_load(c, cracked(bending, c, face, long_term=True), CHARACTERISTIC, face)
        c.use(f_y=materials.counted(c, c.values["f_y"]))
        service.compare_steel_stress(c, face, steel_limit)

    bending.for_each_station(c, check, CHARACTERISTIC)


def check_concrete_stress(bending: Bending, c: Calc) -> None:
    def check(level: Level, limit: Rule, c: Calc, face: Face) -> None:
        service.under_load(c, cracked(bending, c, face, long_term=False), level, face)
        title = f"Stress in the concrete, {level.name}, {SENSE[face]}"
        if limit is creep_limit:
            reason = "creep grows faster than the stress, which the deflection allows for"
            service.compare_stress(c, elastic.concrete_stress, limit, title, otherwise="warn", reason=reason)
        else:
            service.compare_stress(c, elastic.concrete_stress, limit, title)

    exposure = c.option("concrete.exposure", "unknown", "so the limit of 0.6 fck for XD, XF and XS is applied")
    if exposure.startswith(_MILD):
        c.note(f"The limit of 0.6 fck is for the exposures XD, XF and XS, and not for {exposure}.")
    else:
        bending.for_each_station(c, partial(check, CHARACTERISTIC, concrete_limit), CHARACTERISTIC)
    bending.for_each_station(c, partial(check, QUASI_PERMANENT, creep_limit), QUASI_PERMANENT)
