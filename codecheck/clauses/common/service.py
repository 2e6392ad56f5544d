"""Stresses in service, on the cracked elastic section, against a share of a strength."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...mechanics.member import forces
from ...mechanics.member.levels import Level
from ...mechanics.member.member import member
from ...mechanics.section import elastic
from ...mechanics.section.geometry import SENSE, Face, layers_in_tension
from ...mechanics.symbols import S as COMMON
from ...rules import MECHANICS, Calc, Rule, RuleSet, Source, Step, Symbols
from ...rules.trace import Status

S = Symbols(
    COMMON,
    M_u=("factored moment", "kN*m"),
    N_s=("axial force in service, compression positive", "kN"),
    sigma=("stress", "MPa"),
)
rules = RuleSet("service", MECHANICS, S, "an axial force of which only the factored value is known")

scaled_force = rules("scaled-force", "N_s = N * M / M_u if M < M_u else N", "Axial force, in the ratio of the moments")
no_stress = rules("no-stress", "sigma = 0", "The axial force leaves no stress of this sign")


def axial_force(c: Calc, moment: Step, face: Face) -> Step | None:
    """The axial force that acts with a moment in service, from the station's factored one."""
    ultimate = member(c).loading.ultimate
    if (force := forces.axial(c)) is None:
        if forces.has_axial_force(c) and not forces.gives(c, ultimate):
            c.warn("A moment in service is checked with no axial force, since its entry of actions gives none.")
        return None
    if not forces.gives(c, ultimate):
        return force
    c.warn("The axial force in service is not given, so the factored one is scaled by the ratio of the moments.")
    force = c.section().apply(scaled_force, N=force, M=moment, M_u=forces.moment(c, ultimate, face))
    return force if force > 0 or force < 0 else None


def under_load(c: Calc, section: Mapping[str, Any], level: Level, face: Face) -> Face:
    """Brings a cracked section into scope, under the level's forces at the station.

    With an axial force `N`, the neutral axis may lie outside the section, and the other face may be the more
    stretched one. That face is returned, and the section is as seen for it.
    """
    moment = forces.moment(c, level, face)
    c.use(section)
    if force := axial_force(c, moment, face):
        return elastic.bend_with_force(c, face, moment, force)
    elastic.bend(c, moment)
    return face


def compare_steel_stress(c: Calc, face: Face, limit: Rule) -> None:
    """Every layer in tension is compared, since an inner one may be of weaker steel."""
    outer = c.values["outer"]
    positions = range(len(c.series("d_i"))) if "N" in c else layers_in_tension(c, face) or (outer,)
    for position in positions:
        layer = c.section()
        layer.use({name: c.member(name, position) for name in ("d_i", "E_s", "f_y")})
        index = layer["d_i"].index
        title = f"Stress in the bars{f' of layer {index}' if index else ''}, {SENSE[face]}"
        if (stress := layer.apply(elastic.steel_stress, index=index)) >= 0 or position == outer:
            layer.compare(_of_its_sign(layer, stress), layer.apply(limit), title, limit.source)


def compare_stress(
    c: Calc,
    stress: Rule,
    limit: Rule,
    title: str,
    source: Source | None = None,
    otherwise: Status = "fail",
    reason: str = "",
) -> None:
    demand = _of_its_sign(c, c.apply(stress))
    c.compare(demand, c.apply(limit), title, source or limit.source, otherwise=otherwise, reason=reason)


def _of_its_sign(c: Calc, stress: Step) -> Step:
    return c.apply(no_stress, named=stress.symbol, index=stress.index) if stress < 0 else stress
