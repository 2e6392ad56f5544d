"""The least area of bars in tension, to ACI 318."""

from __future__ import annotations

from ...mechanics.member import forces, sweeps
from ...mechanics.section import geometry
from ...mechanics.section.geometry import SENSE, Face
from ...rules import Calc, RuleSet
from .loads import FACTORED
from .materials import materials
from .notation import ACI_318, SCOPE, S, in_both_units

rules = RuleSet("aci318", ACI_318, S, SCOPE)

minimum_steel = in_both_units(
    rules,
    "minimum-steel",
    "A_s_min = max(0.25 * sqrt(f_c), 1.4) * b_min * d / min(f_y, 550)",
    "A_s_min = max(3 * sqrt(f_c), 200) * b_min * d / min(f_y, 80000)",
    "Minimum area of bars",
    "9.6.1",
    "secondary",
)
flange_in_tension = rules(
    "flange-in-tension", "b_min = min(b_f, 2 * b)", "Width with the flange in tension", "9.6.1", standing="secondary"
)


def check_minimum_steel(c: Calc) -> None:
    sweeps.over_moments(c, FACTORED, _check_station)


def _check_station(c: Calc, face: Face) -> None:
    c.use(materials(c, "design"))
    geometry.provided_steel(c, face)
    wider = face == "top" and geometry.is_tee(c) and forces.is_determinate(c)
    c.use(b_min=c.apply(flange_in_tension) if wider else c["b"])
    c.compare(c.apply(minimum_steel), c["A_s"], f"Minimum steel, {SENSE[face]}", flange_in_tension.source)
