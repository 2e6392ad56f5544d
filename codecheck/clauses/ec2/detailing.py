"""Ductility, and the least and greatest areas of bars, to Eurocode 2."""

from __future__ import annotations

from ...mechanics.member import sweeps
from ...mechanics.section import geometry
from ...mechanics.section.geometry import SENSE, Face, outer_layer
from ...rules import Calc, RuleSet, Step
from ..common.amendments import amendable
from ..common.bending import Bending
from ..common.redistribution import check_redistribution
from . import materials
from .loads import ULTIMATE
from .notation import EC2, SCOPE, S

rules = RuleSet("ec2", EC2, S, SCOPE)

depth_ratio = rules("depth-ratio", "xi = x / d", "Relative depth of the neutral axis", "5.6.3", standing="secondary")
depth_ratio_limit = rules(
    "depth-ratio-limit",
    "xi_lim = 0.45 if f_ck <= 50 else 0.35",
    "Advised limit of that depth",
    "5.6.3",
    standing="secondary",
    empirical_in=materials.MPA,
)
tension_width = rules(
    "tension-width",
    "b_t = (b_2 * min(h_f, h - y_g) + b_1 * max(h - y_g - h_f, 0)) / (h - y_g)",
    "Mean width in tension, with the flange",
    "9.2.1.1",
    standing="secondary",
)
minimum_steel = rules(
    "minimum-steel",
    "A_s_min = max(0.26 * f_ctm / f_yk, 0.0013) * b_t * d",
    "Minimum area of bars",
    "9.2.1.1",
    standing="secondary",
)
maximum_steel = rules("maximum-steel", "A_s_max = 0.04 * A_g", "Maximum area of bars", "9.2.1.1", standing="secondary")

_BRITTLE = "the section fails with little warning"


def check_ductility(bending: Bending, c: Calc) -> None:
    def check(c: Calc, face: Face) -> None:
        depth = geometry.tension_bars(c, face)["d"]
        c.use(bending.state(c, face), d=depth)
        title, source = f"Depth of the neutral axis, {SENSE[face]}", depth_ratio_limit.source
        c.compare(c.apply(depth_ratio), c.apply(depth_ratio_limit), title, source, otherwise="warn", reason=_BRITTLE)
        if c.values["mode"] != "crushing":
            outer, reason = outer_layer(c), "the strengthening fails before the bars yield"
            needed = outer.apply(geometry.yield_strain, named=S.eps_yd)
            outer.compare(needed, outer["eps_s"], "Yield of the bars", source, otherwise="warn", reason=reason)

    # A section's ductility matters where it would fail, which is where it is bent most.
    bending.for_each_station(c, check, dead=None)
    check_redistribution(c)


def check_steel_areas(c: Calc) -> None:
    sweeps.over_moments(c, ULTIMATE, _check_areas)


def _check_areas(c: Calc, face: Face) -> None:
    c.use(materials.concrete(c))
    geometry.provided_steel(c, face, S.f_yk)
    c.use(f_yk=materials.counted(c, c["f_y"]))
    c.compare(minimum_area(c, face), c["A_s"], f"Minimum steel, {SENSE[face]}", minimum_steel.source)
    check_maximum(c, face)


@amendable
def minimum_area(c: Calc, face: Face) -> Step:
    """Given the concrete, the outline, `d` and `f_yk`."""
    c.use(b_t=c["b"])
    if face == "top" and geometry.is_tee(c):
        c.use(geometry.gross_section(c, face))
        c.apply(tension_width)
    return c.apply(minimum_steel)


@amendable
def check_maximum(c: Calc, face: Face) -> None:
    greatest = c.apply(maximum_steel, A_g=geometry.gross_area(c)["A_g"])
    c.compare(c["A_s"], greatest, f"Maximum steel in tension, {SENSE[face]}", maximum_steel.source)
    if len(geometry.layers_in_tension(c, face)) < len(c.entries("bars")):
        compressed = geometry.compression_bars(c, face)["A_sc"]
        c.compare(compressed, greatest, f"Maximum steel in compression, {SENSE[face]}", maximum_steel.source)
