"""Stresses in service, on the cracked elastic section, against a share of a strength."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...mechanics.member import forces
from ...mechanics.member.levels import Level
from ...mechanics.section import elastic
from ...mechanics.section.geometry import SENSE, Face, layers_in_tension
from ...rules import Calc, Rule, Source


def under_load(c: Calc, section: Mapping[str, Any], level: Level, face: Face) -> None:
    """Brings a cracked section into scope, bent by the level's moment at the station."""
    moment = forces.moment(c, level, face)
    c.use(section)
    elastic.bend(c, moment)


def compare_steel_stress(c: Calc, face: Face, limit: Rule) -> None:
    """Every layer in tension is compared, since an inner one may be of weaker steel."""
    positions = layers_in_tension(c, face) or (c.values["outer"],)
    for position in positions:
        layer = c.section()
        layer.use({name: c.member(name, position) for name in ("d_i", "E_s", "f_y")})
        index = layer["d_i"].index
        title = f"Stress in the bars{f' of layer {index}' if index else ''}, {SENSE[face]}"
        if layer.apply(elastic.steel_stress, index=index) >= 0:
            layer.compare(layer["sigma_s"], layer.apply(limit), title, limit.source)


def compare_stress(c: Calc, stress: Rule, limit: Rule, title: str, source: Source | None = None) -> None:
    c.compare(c.apply(stress), c.apply(limit), title, source or limit.source)
