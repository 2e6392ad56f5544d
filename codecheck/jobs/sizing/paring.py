"""Takes from a design that passes whatever it can spare."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence

import numpy as np

from ...rules.verdicts import NOT_CHECKED
from ..variants import Findings, Mask
from .amounts import KEYS
from .items import NOTHING, Bench, Item, Option, flat, shares
from .zones import SETTING_OUT, placed

START, END = 0, 1
# The places that one round tries for an end, which narrows it down that many times.
_WAYS = 10


def _moved(item: Item, side: int, place: float, units: str) -> Item:
    return placed(item, (place, item.stretch[END]) if side == START else (item.stretch[START], place), units)


def _places(item: Item, side: int, units: str) -> list[float]:
    """Where an end may be drawn in to, nearest first. A zone of strips keeps room for one."""
    step, (start, end) = SETTING_OUT[units], item.stretch
    own = flat(item.table, item.chosen.entries[0])
    least = max(step, own.get(f"{item.table}.width", 0.0) if f"{item.table}.spacing" in own else 0.0) - 1e-6
    grid = [step * number for number in range(math.floor(start / step + 1e-6) + 1, math.ceil(end / step - 1e-6))]
    return [x for x in grid if end - x >= least] if side == START else [x for x in grid[::-1] if x - start >= least]


class Paring:
    """`design` passes, and after each method still does. A check that was made for it must still be made."""

    def __init__(self, bench: Bench, design: Sequence[Item]) -> None:
        self._bench, self.design = bench, list(design)
        self.first = bench.findings([design])
        self._unchecked = {
            self.first.kinds[kind][0] for kind in set(self.first.kind[self.first.severity == NOT_CHECKED])
        }

    def _faults(self, found: Findings) -> Mask:
        excused = found.such_that(lambda check, _: check in self._unchecked)
        return found.failed | ((found.severity == NOT_CHECKED) & ~excused)

    def _passing(
        self, designs: Sequence[Sequence[Item]], spared: Callable[[Findings], Mask] | None = None
    ) -> list[bool]:
        found = self._bench.findings(designs)
        faults = self._faults(found) & ~(spared(found) if spared else np.False_)
        return [number not in set(found.variant[faults].tolist()) for number in range(len(designs))]

    def draw_in(self, sides: Sequence[int], spared: Callable[[Findings], Mask] | None = None) -> None:
        """Draws one end of every free item in at once, as far as it passes. `spared` findings do not count."""
        units, design = self._bench.units, list(self.design)
        places = [_places(item, side, units) if item.is_free else [] for item, side in zip(design, sides, strict=True)]
        while any(places):
            strides = [math.ceil(len(own) / _WAYS) for own in places]
            tried = [own[stride - 1 :: stride] if own else [] for own, stride in zip(places, strides, strict=True)]
            count = max(map(len, tried))
            rows = [
                [_moved(item, side, x, units) for x in own] + [item] * (count - len(own))
                for item, side, own in zip(design, sides, tried, strict=True)
            ]
            found = self._bench.findings(list(zip(*rows, strict=True)))
            faults = self._faults(found) & ~(spared(found) if spared else np.False_)
            for at, mask in enumerate(shares(self.design, found)):
                sound = min([len(tried[at]), *found.variant[mask & faults].tolist()])
                design[at] = rows[at][sound - 1] if sound else design[at]
                places[at] = places[at][sound * strides[at] :][: max(strides[at] - 1, 0)]
        if design != self.design and self._passing([design], spared)[0]:
            self.design = design

    def to_the_least(self) -> None:
        """Goes on until no item can be dropped, or made a step smaller or shorter."""
        while moves := [(at, less) for at, item in enumerate(self.design) for less in self._lessened(item)]:
            designs = [[*self.design[:at], less, *self.design[at + 1 :]] for at, less in moves]
            good = [move for move, passes in zip(moves, self._passing(designs), strict=True) if passes]
            if not good:
                return
            good.sort(key=lambda move: _weight(move[1]) - _weight(self.design[move[0]]))
            # Each item's best move is tried on top of the better ones, so that one round may make several.
            stacked = [self.design]
            for at, less in dict(good[::-1]).items():
                stacked.append([*stacked[-1][:at], less, *stacked[-1][at + 1 :]])
            passes = [True, *(self._passing(stacked[2:]) if stacked[2:] else ())]
            furthest = [design for design, sound in zip(stacked[1:], passes, strict=True) if sound][-1]
            self.design = [item for item in furthest if item.chosen is not NOTHING]

    def _lessened(self, item: Item) -> Iterator[Item]:
        yield item.taking(NOTHING)
        yield from map(item.taking, smaller_by_a_step(item))
        for side in (START, END) if item.is_free else ():
            places = _places(item, side, self._bench.units)
            for x in (places[steps - 1] for steps in (1, 4, 16) if steps <= len(places)):
                yield _moved(item, side, x, self._bench.units)


def smaller_by_a_step(item: Item) -> Iterator[Option]:
    """For each thing that is varied, the option next below the chosen one that differs in that alone."""
    chosen = item.chosen
    own = [each for each in item.options if each.product == chosen.product and each.volume < chosen.volume]
    for name in (name for name in KEYS if name in chosen.amount):
        alike = [each for each in own if {**each.amount, name: None} == {**chosen.amount, name: None}]
        if alike:
            yield max(alike, key=lambda each: each.volume)


def _weight(item: Item) -> float:
    return item.chosen.weight * max(item.stretch[END] - item.stretch[START], 1.0)
