"""Point loads close to a support, which a direct strut carries."""

from __future__ import annotations

import numpy as np

from ...rules import Calc
from ...rules.rows import decide
from ...solvers.continuous import BESIDE
from .analysed import Analysed
from .levels import Level
from .member import member
from .stations import here


def is_beside_heavy_load(c: Calc, level: Level, heights: float) -> bool:
    """Whether the station lies between a support and point loads that cause over half of that support's shear.

    Only loads within so many `heights` of the support's face count. Forces that are given show no loads.
    """
    forces, at = member(c).forces, here(c)
    if at is None or not isinstance(forces, Analysed) or not forces.elastic.pieces.point.any():
        return False
    stations, layout, beams = at.table.take(at.of(c)), forces.layout, forces.elastic
    place = (stations.beam, stations.span)
    is_point = (beams.of(beams.pieces.point, stations.beam) > 0) & (beams.pieces.span[:, None] == stations.span)
    found = np.zeros(len(stations), dtype=bool)
    for sign, faces in zip((1, -1), layout.faces, strict=True):
        face = faces[place]
        distance = sign * (beams.of(beams.pieces.start, stations.beam) - face)
        near = is_point & (distance > BESIDE) & (distance <= heights * layout.heights[place] + BESIDE)
        if not near.any():
            continue
        support = stations.moved(face, np.full(len(stations), sign))
        shears = sign * forces.effects(support, level, "shear") * forces.choice(support, level, "shear", sign).weights
        heavy = 2 * (shears * near).sum(axis=0) > np.maximum(shears.sum(axis=0), 0)
        within = sign * (stations.z + stations.side * BESIDE - face) < (distance * near).max(axis=0)
        found |= heavy & within & layout.held[stations.span + (sign < 0)]
    return decide(found)
