"""Concentrated loads close to a support: points, and short patches such as a bearing plate."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...rules import Calc
from ...rules.rows import decide
from ...solvers.continuous import BESIDE
from .analysed import Analysed
from .levels import Level
from .member import member
from .stations import Floats, Mask, Stations, here


def beyond_face(forces: Analysed, stations: Stations, sign: int, longest: Any) -> tuple[Floats, Mask]:
    """By piece and station: how far a load's middle is from the span's left (`sign` 1) or right face.

    Also which of them are concentrated: those in the station's span that cover at most `longest` beyond the face.
    """
    pieces, of = forces.elastic.pieces, forces.elastic.of
    face = forces.layout.faces[sign < 0][stations.beam, stations.span]
    start, end = (np.maximum(sign * (of(each, stations.beam) - face), 0) for each in (pieces.start, pieces.end))
    loaded = of((pieces.point != 0) | (pieces.first != 0) | (pieces.last != 0), stations.beam)
    partial = np.array([not piece.whole for piece in forces.pieces])[:, None] & (pieces.span[:, None] == stations.span)
    return (start + end) / 2, partial & loaded & (abs(end - start) <= longest + BESIDE) & (start + end > 2 * BESIDE)


def has_partial_loads(forces: Analysed) -> bool:
    return not all(piece.whole for piece in forces.pieces)


def is_beside_heavy_load(c: Calc, level: Level, heights: float) -> bool:
    """Whether the station lies between a support and concentrated loads that cause over half of that support's shear.

    Only loads within so many `heights` of the support's face count. Forces that are given show no loads.
    """
    forces, at = member(c).forces, here(c)
    if at is None or not isinstance(forces, Analysed) or not has_partial_loads(forces):
        return False
    stations, layout, beams = at.table.take(at.of(c)), forces.layout, forces.elastic
    place = (stations.beam, stations.span)
    downward = beams.of(beams.pieces.point + beams.pieces.first + beams.pieces.last, stations.beam) > 0
    found = np.zeros(len(stations), dtype=bool)
    for sign, faces in zip((1, -1), layout.faces, strict=True):
        face = faces[place]
        distance, concentrated = beyond_face(forces, stations, sign, layout.heights[place])
        near = concentrated & downward & (distance <= heights * layout.heights[place] + BESIDE)
        if not near.any():
            continue
        support = stations.moved(face, np.full(len(stations), sign))
        shears = sign * forces.effects(support, level, "shear") * forces.choice(support, level, "shear", sign).weights
        heavy = 2 * (shears * near).sum(axis=0) > np.maximum(shears.sum(axis=0), 0)
        within = sign * (stations.z + stations.side * BESIDE - face) < (distance * near).max(axis=0)
        found |= heavy & within & layout.held[stations.span + (sign < 0)]
    return decide(found)
