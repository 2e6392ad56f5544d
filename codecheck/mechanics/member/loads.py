"""The loads of a beam, cut into pieces that each lie in one span and can be present or absent by themselves."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ...model import extents
from ...rules import MECHANICS, Calc, RuleSet, Step, shared
from ...solvers.continuous import BESIDE, Pieces
from ..section.geometry import gross_area, is_tee, outline
from .layout import Layout
from .levels import Kind
from .notation import S
from .stations import Floats

DEAD, ADDED = Kind("dead"), Kind("dead", "added")
SELF_WEIGHT = ""

rules = RuleSet("statics", MECHANICS, S, "loads on a beam")

self_weight = rules("self-weight", "g_sw = w_c * A_g", "Self-weight")
web_weight = rules("web-weight", "g_sw = w_c * b * (h - h_f)", "Self-weight of the web below the slab")
area_load = rules("area-load", "w = p_A * b_tr", "Load from the tributary width")


class Piece(NamedTuple):
    """The part of the load `entry` that lies in a span. It is `whole` if it is uniform over all of that span."""

    entry: str
    kind: Kind
    span: int
    whole: bool


def kind_of(inputs: Any, entry: str) -> Kind:
    case = inputs[f"{entry}.case"]
    if case == "dead":
        return ADDED if inputs.get(f"{entry}.added") else DEAD
    category = inputs.get(f"{entry}.category", "")
    return Kind(case, "" if category == "B" else category)


def weight_counted(c: Calc) -> str:
    """`section`, `web` or `none`."""
    if c.has("parameters.self_weight") or not c.has("span"):
        counted: str = c.option("parameters.self_weight", "section", "self-weight is added to the dead load")
        return counted
    return "section" if c.option("span.self_weight", True, "self-weight is added to the dead load") else "none"


@shared("Loads", general=True)
def own_weight(c: Calc, unit_weight: float) -> None:
    """`g_sw`, of the section in view."""
    c.given(S.w_c, "concrete.unit_weight", unit_weight, "the code's weight of reinforced concrete")
    if weight_counted(c) == "web" and is_tee(c):
        c.use(outline(c, "bottom"))
        c.apply(web_weight)
        return
    c.apply(self_weight, A_g=gross_area(c)["A_g"])
    if c.has("section.beam_spacing"):
        c.warn("Self-weight counts the effective flange only, so the rest of the slab must be among the loads.")


@shared("Loads", general=True)
def intensity(c: Calc, entry: str) -> None:
    """`size`: the force of a point load, or the load per length at the start of any other. Down is positive."""
    index = entry.partition(".")[2]
    case = c.option(f"{entry}.case")
    per_length = S.g if case == "dead" else replace(S.q, meaning=f"uniform {case} load")
    if c.has(f"{entry}.point"):
        c.use(size=c.given(S.P, f"{entry}.point", index=index))
    elif c.has(f"{entry}.area"):
        c.given(S.p_A, f"{entry}.area", index=index)
        c.given(S.b_tr, f"{entry}.tributary", index=index)
        c.use(size=c.apply(area_load, named=per_length, index=index))
    else:
        c.use(size=c.given(per_length, f"{entry}.uniform", index=index))


def cut_into_pieces(
    layout: Layout, size_of: Callable[[str], Any], weights: Floats | None
) -> tuple[list[Piece], Pieces]:
    """The pieces in the order of their kinds, dead first. `weights` are by beam and span."""
    inputs, found = layout.inputs, list[tuple[Piece, tuple[Any, ...]]]()
    places = extents.support_places(inputs)
    for span, length in enumerate(layout.lengths.T) if weights is not None else ():
        assert weights is not None
        found.append((Piece(SELF_WEIGHT, DEAD, span, True), (0.0, length, weights[:, span], weights[:, span], 0.0)))
    for entry in layout.entries("loads"):
        kind, size = kind_of(inputs, entry), size_of(entry)
        if f"{entry}.point" in inputs:
            x = layout.column(extents.place(inputs, entry))
            # One over a support belongs to the span that it names, or else to that on its left.
            home = (x[:, None] - BESIDE > layout.places[:, 1:-1]).sum(axis=1)
            home = layout.column(inputs[f"{entry}.span"] - 1).astype(int) if f"{entry}.span" in inputs else home
            for span in np.flatnonzero(np.bincount(home)).tolist():
                at = np.clip(x - places[span], 0, layout.lengths[:, span])
                found.append((Piece(entry, kind, span, False), (at, at, 0.0, 0.0, size * (home == span))))
            continue
        start, end = extents.extent(inputs, entry)
        rise = (inputs.get(f"{entry}.uniform_end", size) - size) / (end - start)
        for span, length in enumerate(layout.lengths.T):
            first, last = (np.minimum(np.maximum(x - places[span], 0), length) for x in (start, end))
            if (covered := last - first > BESIDE).any():
                whole = f"{entry}.uniform_end" not in inputs and bool((last - first > length - BESIDE).all())
                sizes = ((size + rise * (places[span] + z - start)) * covered for z in (first, last))
                found.append((Piece(entry, kind, span, whole), (first, last, *sizes, 0.0)))
    found.sort(key=lambda each: (each[0].kind.case != "dead", each[0].kind))
    values = np.empty((5, len(found), layout.size))
    for row, (_, numbers) in enumerate(found):
        for column, number in enumerate(numbers):
            values[column, row] = number
    pieces = [piece for piece, _ in found]
    return pieces, Pieces(np.array([piece.span for piece in pieces], dtype=np.intp), *values)


def size_of(c: Calc, entry: str) -> Step:
    size: Step = intensity(c, entry)["size"]
    return size
