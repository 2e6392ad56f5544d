"""Where a beam falls short, as the stretches that a strengthening may take up there."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np

from ...clauses.aci440.end_wraps import REACH, WRAPS_AT_ENDS
from ...mechanics.section.strengthening import FLEXURAL
from ...model import extents
from ...rules.units import unit
from ..assessment import Assessment
from ..variants import Findings, Mask
from .items import Item, Stretch, length_text

Inputs = Mapping[str, Any]

# Ends are set out in these steps.
SETTING_OUT = {"SI": 50.0, "US": 2 * unit("in").factor}
# In mm. An end this near to a support is at it.
_NEAR = 10.0
# The checks that a strengthening in bending can mend.
OF_BENDING = ("flexure", "steel-stress", "concrete-stress", "crack-width", "deflection")


def whole(inputs: Inputs) -> Stretch:
    return 0.0, extents.support_places(inputs)[-1]


def sizes_along(inputs: Inputs, stretch: Stretch) -> dict[str, float]:
    """The least of each size of the section, among the spans that a stretch enters."""
    bounds = zip(extents.spans(inputs), pairwise(extents.support_places(inputs)), strict=False)
    entered = [span for span, (left, right) in bounds if left < stretch[1] and stretch[0] < right]
    found = {}
    for name in ("width", "height", "flange_width", "flange_thickness"):
        keys = ((f"{span}.{name}", f"{span}.section.{name}", f"section.{name}") for span in entered)
        if sizes := [next(inputs[key] for key in own if key in inputs) for own in keys if set(own) & set(inputs)]:
            found[f"section.{name}"] = min(sizes)
    return found


def placed(item: Item, stretch: Stretch, units: str) -> Item:
    extent = {"start": length_text(stretch[0], units), "end": length_text(stretch[1], units)}
    return replace(item, stretch=stretch, extent=extent, room=item.room if item.is_free else stretch)


def _inwards(stretch: Stretch, units: str) -> Stretch:
    """Rounded to a millimetre or a quarter of an inch."""
    least = 1.0 if units == "SI" else unit("in").factor / 4
    return math.ceil(stretch[0] / least - 1e-6) * least, math.floor(stretch[1] / least + 1e-6) * least


def _clear_spans(inputs: Inputs) -> list[Stretch]:
    """From the face of each support to that of the next."""
    places = extents.support_places(inputs)
    halves = [inputs.get(f"supports.{number}.width", 0.0) / 2 for number in range(1, len(places) + 1)]
    return [(places[at] + halves[at], places[at + 1] - halves[at + 1]) for at in range(len(places) - 1)]


def _span_at(inputs: Inputs, x: float) -> int:
    places = extents.support_places(inputs)
    return min(max(bisect_right(places, x) - 1, 0), len(places) - 2)


def _over_supports(inputs: Inputs) -> list[Stretch]:
    """The top face, parted in the middle of each span. An overhang goes with its root."""
    places, kinds = extents.support_places(inputs), extents.support_kinds(inputs)
    step = SETTING_OUT[inputs.get("units", "SI")]
    bounds = zip(pairwise(places), pairwise(kinds), strict=True)
    cuts = [round((left + right) / 2 / step) * step for (left, right), ends in bounds if "free" not in ends]
    return list(pairwise([0.0, *cuts, places[-1]]))


def overlap(one: Stretch, other: Stretch) -> bool:
    return one[0] < other[1] and other[0] < one[1]


def merged(stretches: Iterable[Stretch]) -> list[Stretch]:
    found: list[Stretch] = []
    for start, end in sorted(stretches):
        if found and start < found[-1][1]:
            found[-1] = found[-1][0], max(end, found[-1][1])
        else:
            found.append((start, end))
    return found


def _holding(stretches: Sequence[Stretch], places: Iterable[float]) -> list[Stretch]:
    """The stretches that are nearest to some of the places."""
    found = set()
    for x in places:
        gaps = [max(start - x, x - end, 0.0) for start, end in stretches]
        found |= {each for each, gap in zip(stretches, gaps, strict=True) if gap < min(gaps) + 1}
    return sorted(found)


def short_in_bending(bare: Findings) -> Mask:
    return bare.failed & bare.such_that(lambda check, _: check in OF_BENDING)


def in_bending(inputs: Inputs, bare: Findings) -> list[Item]:
    """Under each span that falls short, all of its soffit; over each such support, to the middle of its spans."""
    short, units = bare[short_in_bending(bare)], inputs.get("units", "SI")
    # The tip of an overhang that lifts too far is the doing of the span behind it.
    sags = short.x[~short.top & short.such_that(lambda check, _: check != "deflection")]
    spans = zip(_clear_spans(inputs), pairwise(extents.support_kinds(inputs)), strict=True)
    soffits = [each for each, ends in spans if "free" not in ends or ((sags >= each[0]) & (sags <= each[1])).any()]
    items = []
    for face, stretches in (("bottom", soffits or _clear_spans(inputs)), ("top", _over_supports(inputs))):
        needed = _holding(stretches, short.x[short.top == (face == "top")])
        items += [placed(Item(FLEXURAL, face, each, {}), _inwards(each, units), units) for each in needed]
    return items


def widened(inputs: Inputs, items: Sequence[Item], stuck: Sequence[Item]) -> list[Item]:
    """The zones, with each `stuck` one on the top face run on to the next support each way."""
    places, units = extents.support_places(inputs), inputs.get("units", "SI")

    def reach(item: Item) -> Stretch:
        if item not in stuck:
            return item.stretch
        return places[_span_at(inputs, item.stretch[0] - _NEAR)], places[_span_at(inputs, item.stretch[1] + _NEAR) + 1]

    tops = merged(reach(item) for item in items if item.face == "top")
    over = [placed(Item(FLEXURAL, "top", each, {}), _inwards(each, units), units) for each in tops]
    return [*(item for item in items if item.face != "top"), *over]


def unwrapped_ends(found: Findings) -> Mask:
    return found.failed & found.such_that(lambda _, title: title == WRAPS_AT_ENDS)


def in_shear(inputs: Inputs, bare: Findings) -> list[Stretch]:
    """From the face of each support whose side of a span falls short, to where the shear is least."""
    short = bare.x[bare.failed & bare.such_that(lambda check, _: check == "shear")]
    if not len(short) or not (envelope := Assessment({**inputs, "checks": ()}, traced=False).envelope):
        return []
    along = envelope.along()
    x, shears = np.array(along["x"]), np.maximum(along["shear_max"], np.negative(along["shear_min"]))
    sides = []
    for left, right in _clear_spans(inputs):
        inside = np.flatnonzero((x > left) & (x < right))
        least = round(float(x[inside[shears[inside].argmin()]]), 3)
        sides += [(left, least), (least, right)]
    return _holding(sides, short)


def at_ends(inputs: Inputs, found: Findings, strips: Sequence[Item]) -> list[tuple[Stretch, bool]]:
    """Where wraps count for each end of the `strips` that lacks them, and whether it is on the top face."""
    clear, units, ends = _clear_spans(inputs), inputs.get("units", "SI"), found[unwrapped_ends(found)]
    step, windows = SETTING_OUT[units], []
    for item in strips:
        for x, inward in zip(item.stretch, (1, -1), strict=True):
            if ((abs(ends.x - x) < 1) & (ends.top == (item.face == "top"))).any():
                reach = REACH * sizes_along(inputs, (x - 1, x + 1))["section.height"]
                low, high = sorted((x, x + inward * reach))
                left, right = clear[_span_at(inputs, (low + high) / 2)]
                window = (
                    max(math.floor(low / step + 1e-6) * step, left),
                    min(math.ceil(high / step - 1e-6) * step, right),
                )
                windows.append((window, item.face == "top"))
    return windows
