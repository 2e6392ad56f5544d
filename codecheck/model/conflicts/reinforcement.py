"""Bars and stirrups: how each is given, and that it fits the section."""

from __future__ import annotations

import math
from itertools import combinations
from typing import Any

from codecheck.model import extents
from codecheck.model.conflicts.outline import TOUCH, Outline, Sizes, crossed_sections, in_each_section
from codecheck.model.conflicts.relations import (
    EXACT,
    Conflicts,
    Inputs,
    apart,
    at_least,
    fault,
    needless,
    number,
)

_MOST_STEEL = 0.15
# In mm: the least clear gap between rows that any code allows.
_ROW_GAP = 20.0


def steel(inputs: Inputs, outline: Outline) -> Conflicts:
    return _steel(inputs, "steel")


def _steel(inputs: Inputs, table: str) -> Conflicts:
    """Checks `steel`, or the keys with which a layer overrides it."""
    for upper, lower in (("tensile_strength", "yield_strength"), ("ultimate_strain", "hardening_strain")):
        if f"{table}.{upper}" in inputs or (table != "steel" and f"{table}.{lower}" in inputs):
            high, low = (
                f"{table}.{name}" if f"{table}.{name}" in inputs else f"steel.{name}" for name in (upper, lower)
            )
            yield from at_least(inputs, high, low, f"give {table} a {upper} no lower than its {lower}")


def _one_bar(inputs: Inputs, table: str) -> tuple[Any, Any]:
    """The diameter and area of one bar, or NaN."""
    if f"{table}.size.area" in inputs:
        return inputs[f"{table}.size.diameter"], inputs[f"{table}.size.area"]
    diameter = number(inputs, f"{table}.diameter")
    return diameter, math.pi / 4 * diameter**2


def _bar_size(inputs: Inputs, table: str, counted: tuple[str, ...], mend: str) -> Conflicts:
    sizes = (f"{table}.diameter" in inputs) + (f"{table}.size" in inputs)
    if f"{table}.area" in inputs:
        yield from apart(inputs, table, "area", (*counted, "diameter", "size"), f"area is the total, so {mend}")
    elif sizes == 0:
        yield True, fault(table, "has no diameter, size or area", mend)
    elif sizes == 2:
        yield True, fault(f"{table}.size", "is given together with diameter", "keep one of them")


def bars(inputs: Inputs, outline: Outline) -> Conflicts:
    totals: list[Any] = [0.0] * len(outline.sections)
    for layer in outline.tables["bars"]:
        yield from _bar_size(inputs, layer, ("count",), "give count with diameter or size, or area alone")
        yield from _steel(inputs, layer)
        if f"{layer}.yield_strength" not in inputs and "steel.yield_strength" not in inputs:
            yield True, fault("steel.yield_strength", "is missing", 'give it, like "500 MPa", here or in every layer')
        sized = f"{layer}.area" not in inputs and (f"{layer}.diameter" in inputs or f"{layer}.size" in inputs)
        if sized and f"{layer}.count" not in inputs:
            yield True, fault(f"{layer}.count", "is missing", "give the number of bars in the layer")
        yield from _position(inputs, layer)
        yield from in_each_section(inputs, outline, layer, _bars_fit)
        area = (
            number(inputs, f"{layer}.count") * _one_bar(inputs, layer)[1] if sized else inputs.get(f"{layer}.area", 0.0)
        )
        crossings = crossed_sections(inputs, outline, layer)
        totals = [total + area * crossed for total, (crossed, _) in zip(totals, crossings, strict=True)]
    for total, sizes in zip(totals, outline.sections, strict=True):
        width, widest = number(inputs, sizes.width), number(inputs, sizes.widest(inputs))
        gross_area = width * number(inputs, sizes.height) + (widest - width) * inputs.get(sizes.flange_thickness, 0.0)
        yield (
            (total > _MOST_STEEL * gross_area) & (widest >= width),
            fault("bars", f"make up more than {_MOST_STEEL:.0%} of the section", "check their size and the section's"),
        )


def _position(inputs: Inputs, layer: str) -> Conflicts:
    face = inputs.get(f"{layer}.face")
    if f"{layer}.depth" in inputs:
        yield from apart(inputs, layer, "row", ("depth",), "a row and a face stand instead of the depth")
    elif face is None:
        yield True, fault(f"{layer}.depth", "is missing", 'give it, like "450 mm", or give face and section.cover')
    elif face == "side":
        yield from needless(inputs, layer, ("row",), "is given for side bars", "give their depth instead")
    else:
        if "section.cover" not in inputs:
            yield True, fault("section.cover", "is missing, though bars have no depth", 'give it, like "30 mm"')
        if f"{layer}.area" in inputs:
            yield True, fault(f"{layer}.depth", "is missing, and an area has no diameter to find it from", "give it")


def _bars_fit(inputs: Inputs, layer: str, sizes: Sizes) -> Conflicts:
    height, face, radius = number(inputs, sizes.height), inputs.get(f"{layer}.face"), 0.0
    if f"{layer}.area" not in inputs and (f"{layer}.diameter" in inputs or f"{layer}.size" in inputs):
        diameter = _one_bar(inputs, layer)[0]
        radius = diameter / 2
        # Twice the width, since two close rows are often given as one layer.
        yield (
            number(inputs, f"{layer}.count") * diameter > 2 * number(inputs, sizes.widest(inputs)),
            fault(f"{layer}.count", "is more bars than fit across the section", "check it, or split the layer"),
        )
    if f"{layer}.depth" in inputs:
        depth = inputs[f"{layer}.depth"]
        mend = f"measure it from the top face to their centre, within {sizes.height}"
        yield (
            (depth * EXACT >= height) | (depth + radius > height) | (depth < radius),
            fault(f"{layer}.depth", "puts the bars outside the section", mend),
        )
        if face in ("bottom", "top"):
            mend = f"measure it from the top face, or change {layer}.face"
            yield (
                depth < height / 2 if face == "bottom" else depth > height / 2,
                fault(f"{layer}.depth", f"is far from the {face} face", mend),
            )
    elif f"{layer}.row" in inputs and face != "side":
        inner_rows = inputs[f"{layer}.row"] - 1
        yield (
            (inner_rows > 0)
            & (number(inputs, "section.cover") + radius + inner_rows * (2 * radius + _ROW_GAP) > height / 2),
            fault(f"{layer}.row", "puts the bars beyond mid-height", "count the rows in from their own face"),
        )


def stirrups(inputs: Inputs, outline: Outline) -> Conflicts:
    zones = outline.tables["stirrups"]
    for zone in zones:
        yield from _bar_size(inputs, zone, (), "give diameter or size, or else area")
        if f"{zone}.yield_strength" not in inputs and "steel.yield_strength" not in inputs:
            yield True, fault(f"{zone}.yield_strength", "is missing", "give it, or steel.yield_strength")
        yield from in_each_section(inputs, outline, zone, _stirrups_fit)
    if len(zones) > 1:
        yield from _zones(inputs, outline, zones)


def _stirrups_fit(inputs: Inputs, zone: str, sizes: Sizes) -> Conflicts:
    (diameter, area), spacing = _one_bar(inputs, zone), number(inputs, f"{zone}.spacing")
    total = inputs.get(f"{zone}.area", inputs.get(f"{zone}.legs", 2.0) * area)
    mend = "check the spacing, the size and their units"
    yield (
        (diameter >= spacing) | (total > _MOST_STEEL * spacing * number(inputs, sizes.width)),
        fault(f"{zone}.spacing", "is too close for stirrups of this size", mend),
    )


def _zones(inputs: Inputs, outline: Outline, zones: list[str]) -> Conflicts:
    filling = [zone for zone in zones if zone not in outline.located]
    for zone in filling[1:]:
        mend = "give it start and end, or span; only one entry may fill the rest of the beam"
        yield True, fault(zone, f"has no extent, and nor has {filling[0]}", mend)
    ends = {zone: extents.extent(inputs, zone) for zone in zones if zone in outline.located and outline.spans}
    for (first, (left, right)), (second, (start, end)) in combinations(ends.items(), 2):
        overlap = (start < right - TOUCH) & (end > left + TOUCH) & (start < end) & (left < right)
        if overlap is not False:
            yield overlap, fault(second, f"overlaps {first}", "end one zone where the next starts")
