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
from ..variants import Findings, Mask
from .items import Item, Stretch, length_text

Inputs = Mapping[str, Any]

# Ends are set out in these steps.
SETTING_OUT = {"SI": 50.0, "US": 2 * unit("in").factor}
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
    return replace(item, stretch=stretch, extent=extent, is_free=True)


def _inwards(stretch: Stretch, units: str) -> Stretch:
    """Rounded to what `length_text` can write, and never outwards."""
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


def merged(stretches: Iterable[Stretch]) -> list[Stretch]:
    found: list[Stretch] = []
    for start, end in sorted(stretches):
        if found and start < found[-1][1]:
            found[-1] = found[-1][0], max(end, found[-1][1])
        else:
            found.append((start, end))
    return found


def short_in_bending(bare: Findings) -> Mask:
    return bare.failed & bare.such_that(lambda check, _: check in OF_BENDING)


def in_bending(inputs: Inputs, bare: Findings) -> list[Item]:
    """Under each span that falls short, all of its soffit; over each such support, to the middle of its spans."""
    short, units = bare[short_in_bending(bare)], inputs.get("units", "SI")
    items = []
    for face, stretches in (("bottom", _clear_spans(inputs)), ("top", _over_supports(inputs))):
        x = short.x[short.top == (face == "top")]
        needed = [each for each in stretches if ((x >= each[0]) & (x <= each[1])).any()]
        items += [placed(Item(FLEXURAL, face, each, {}), _inwards(each, units), units) for each in needed]
    return items


def widened(inputs: Inputs, items: Sequence[Item], stuck: Sequence[Item]) -> list[Item]:
    """The zones, with each `stuck` one on the top face run on over the whole of its spans."""
    places, units = extents.support_places(inputs), inputs.get("units", "SI")

    def reach(item: Item) -> Stretch:
        if item not in stuck:
            return item.stretch
        return places[_span_at(inputs, item.stretch[0])], places[_span_at(inputs, item.stretch[1]) + 1]

    tops = merged(reach(item) for item in items if item.face == "top")
    over = [placed(Item(FLEXURAL, "top", each, {}), _inwards(each, units), units) for each in tops]
    return [*(item for item in items if item.face != "top"), *over]


def unwrapped_ends(found: Findings) -> Mask:
    return found.failed & found.such_that(lambda _, title: title == WRAPS_AT_ENDS)


def for_wraps(inputs: Inputs, bare: Findings, strips: Sequence[Item]) -> list[tuple[Stretch, bool]]:
    """The stretches that are short in shear or hold an end of the `strips` that needs wraps.

    Each comes with whether its wraps must be closed, as those that hold down FRP on the top face must.
    """
    clear, units = _clear_spans(inputs), inputs.get("units", "SI")
    shear = bare[bare.such_that(lambda check, _: check == "shear")]
    stretches, over_top = [], []
    for left, right in clear:
        inside = shear[(shear.x >= left) & (shear.x <= right)]
        short = np.unique(inside.x[inside.failed])
        sound = np.array([left, *np.setdiff1d(inside.x, short), right])
        stretches += [(sound[sound <= x].max(), sound[sound >= x].min()) for x in short.tolist() if left < x < right]
        stretches += [(left, sound[sound > left].min())] if left in short else []
        stretches += [(sound[sound < right].max(), right)] if right in short else []
    ends = bare[unwrapped_ends(bare)]
    for x, top in set(zip(ends.x.tolist(), ends.top.tolist(), strict=True)):
        for start, end in (item.stretch for item in strips if (item.face == "top") == top):
            reach = REACH * sizes_along(inputs, (x - 1, x + 1))["section.height"]
            windows = [(x, x + reach)] * (abs(x - start) < 1) + [(x - reach, x)] * (abs(x - end) < 1)
            for low, high in windows:
                left, right = clear[_span_at(inputs, (low + high) / 2)]
                stretches.append((max(low, left), min(high, right)))
                over_top += [(low + high) / 2] * top
    step = SETTING_OUT[units]

    def outwards(stretch: Stretch) -> Stretch:
        left, right = clear[_span_at(inputs, sum(stretch) / 2)]
        start, end = math.floor(stretch[0] / step + 1e-6) * step, math.ceil(stretch[1] / step - 1e-6) * step
        return _inwards((max(start, left), min(end, right)), units)

    zones = merged(map(outwards, stretches))
    return [(zone, any(zone[0] <= x <= zone[1] for x in over_top)) for zone in zones if zone[0] < zone[1]]
