"""The check of the shear between a web and each outstand of its flange."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from ...mechanics.section import geometry
from ...mechanics.section.geometry import SENSE, Face
from ...mechanics.shear_symbols import S as WEB
from ...rules import MECHANICS, Calc, RuleSet, Source, Step, Symbols
from ...rules.trace import Status
from .shear import Demand, Shear

FLANGE_STEEL = "section.flange_steel"

FLANGE_SYMBOLS = Symbols(
    b_o=("width of one outstand of the flange", "mm"),
    a_sf=("area of the flange's steel across the beam, per length", "mm2/m"),
    v_f=("shear stress between the web and an outstand", "MPa"),
    v_R=("shear stress that the joint can carry", "MPa"),
)
S = Symbols(WEB, FLANGE_SYMBOLS)
rules = RuleSet("flange", MECHANICS, S, "the chord's force spread evenly over the flange, at a lever arm of 0.9 d")

outstand = rules("outstand", "b_o = (b_f - b) / 2", "Width of an outstand")
single_outstand = rules("single-outstand", "b_o = b_f - b", "Width of the outstand")
joint_stress = rules("joint-stress", "v_f = V / (0.9 * d * h_f) * b_o / b_f", "Shear stress at the joint")


@dataclass(frozen=True)
class FlangeShear:
    """`resistance` gives the stress that the joint carries, with `h_f` in scope and that face in tension."""

    source: Source
    resistance: Callable[[Calc, Face], Step]
    otherwise: Status = "fail"
    reason: str = "the flange needs more steel across the beam, or more thickness"

    def check(self, shear: Shear, c: Calc) -> None:
        shear.for_each_demand(c, self._check_demand)

    def _check_demand(self, c: Calc, demand: Demand) -> None:
        if not geometry.is_tee(c):
            return
        face = demand.face
        c.use(geometry.tension_bars(c, face), V=demand.shear)
        c.apply(joint_stress, b_o=outstand_width(c))
        stress, title = c["v_f"], f"Shear between web and flange, {SENSE[face]}"
        c.compare(stress, self.resistance(c, face), title, self.source, otherwise=self.otherwise, reason=self.reason)


def outstand_width(c: Calc) -> Step:
    return c.apply(single_outstand if c.option("section.flange", "both") == "one" else outstand)


def needs(c: Calc) -> str:
    return "" if c.has(FLANGE_STEEL) else FLANGE_STEEL
