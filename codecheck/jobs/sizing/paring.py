"""Takes from a design that passes whatever it can spare."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ...rules.verdicts import NOT_CHECKED
from ..variants import Findings, Mask
from .amounts import KEYS
from .items import NOTHING, Bench, Item, Option, flat, shares
from .zones import SETTING_OUT, placed, unwrapped_ends

START, END = 0, 1


def _moved(item: Item, ends: Mapping[int, float], units: str) -> Item:
    return placed(item, (ends.get(START, item.stretch[START]), ends.get(END, item.stretch[END])), units)


def _places(item: Item, side: int, units: str) -> list[float]:
    """Where an end may be drawn in to, nearest first. A zone of strips keeps room for one."""
    if not item.is_free:
        return []
    step, (start, end) = SETTING_OUT[units], item.stretch
    own = flat(item.table, item.chosen.entries[0])
    least = max(step, own.get(f"{item.table}.width", 0.0) if f"{item.table}.spacing" in own else 0.0) - 1e-6
    grid = [step * number for number in range(math.floor(start / step + 1e-6) + 1, math.ceil(end / step - 1e-6))]
    return [x for x in grid if end - x >= least] if side == START else [x for x in grid[::-1] if x - start >= least]


def _faults(found: Findings) -> Mask:
    """What fails, and what is not checked although it is for the first variant."""
    unchecked: Mask = found.severity == NOT_CHECKED
    excused = {found.kinds[kind][0] for kind in set(found.kind[unchecked & (found.variant == 0)].tolist())}
    return found.failed | (unchecked & ~found.such_that(lambda check, _: check in excused))


def drawn_in(bench: Bench, design: Sequence[Item], cores: Sequence[float], wraps_follow: bool = False) -> list[Item]:
    """Draws the ends of all the items in, each towards its item's core for as long as that item's share passes.

    If `wraps_follow`, an end that needs them even at its furthest may go on needing them. No other may start to.
    """
    units, gap = bench.units, SETTING_OUT[bench.units] / 2
    ways = {
        (at, side): [item.stretch[side], *(x for x in _places(item, side, units) if sign * (cores[at] - x) >= gap)]
        for at, item in enumerate(design)
        for side, sign in ((START, 1), (END, -1))
    }

    def after(at: int, steps: Mapping[int, int]) -> Item:
        ends = {side: ways[at, side][min(count, len(ways[at, side]) - 1)] for side, count in steps.items()}
        return _moved(design[at], ends, units) if design[at].is_free else design[at]

    # Starts and ends move in separate variants, since a check reports only the worse of two like sections.
    counts = [max(len(way) for (_, own), way in ways.items() if own == side) for side in (START, END)]
    moves = [(side, steps) for side in (START, END) for steps in range(counts[side])]
    found = bench.findings([[after(at, {side: steps}) for at in range(len(design))] for side, steps in moves])
    sides, taken = np.array(moves)[found.variant].T
    faults, lacks_wraps = _faults(found), unwrapped_ends(found) & wraps_follow
    # Deflection is the doing of every end.
    of_all = found.such_that(lambda check, _: check == "deflection")
    drawn = []
    for at, share in enumerate(shares(design, found)):
        own, before = (share | of_all) & faults, found.x <= cores[at]
        for half in (before, ~before):
            own &= ~(lacks_wraps & half & (share & lacks_wraps & half & (taken == 0)).any())
        steps = {side: min([counts[side], *taken[own & (sides == side)].tolist()]) for side in (START, END)}
        drawn.append(after(at, {side: max(count - 1, 0) for side, count in steps.items()}))
    return drawn


def pared(bench: Bench, screen: Bench, design: Sequence[Item]) -> list[Item]:
    """Goes on until no item can be dropped, or made a step smaller or shorter. `screen` has the likeliest checks."""
    design, may_fail = list(design), True
    while True:
        moves = [(at, less) for at, item in enumerate(design) for less in _lessened(item, bench.units)]
        for each in (screen, bench):
            is_sound, *passes = _passing(each, [design, *(_with(design, *move) for move in moves)])
            moves = [move for move, passed in zip(moves, passes, strict=True) if passed and is_sound]
            if not moves:
                break
        if moves:
            design = _after_the_best(bench, design, moves)
        elif may_fail and not is_sound:
            design, may_fail = mended(bench, design), False
        else:
            return design


def _after_the_best(bench: Bench, design: list[Item], moves: Sequence[tuple[int, Item]]) -> list[Item]:
    """Each item's best move is tried on top of the better ones, so that one round may make several."""
    best: dict[int, Item] = {}
    for at, less in sorted(moves, key=lambda move: _weight(move[1]) - _weight(design[move[0]])):
        best.setdefault(at, less)
    stacked = [design]
    for move in best.items():
        stacked.append(_with(stacked[-1], *move))
    passes = _passing(bench, stacked[1:]) if len(best) > 1 else [True]
    furthest = [each for each, passed in zip(stacked[1:], passes, strict=True) if passed][-1:] or stacked[1:2]
    return [item for item in furthest[0] if item.chosen is not NOTHING]


def mended(bench: Bench, design: Sequence[Item]) -> list[Item]:
    """Items that pass apart may just fail together. Then all are lengthened alike, or also made a step larger."""
    step = SETTING_OUT[bench.units]

    def grown(item: Item, steps: int, is_larger: bool) -> Item:
        larger = next(_a_step_away(item, 1), item.chosen) if is_larger else item.chosen
        start, end = item.stretch[START] - steps * step, item.stretch[END] + steps * step
        ends = {START: max(start, item.room[START]), END: min(end, item.room[END])}
        return (_moved(item, ends, bench.units) if item.is_free else item).taking(larger)

    growths = [(steps, is_larger) for is_larger in (False, True) for steps in (0, 1, 2, 4, 8, 16, 32, 1000)]
    designs = [[grown(item, *growth) for item in design] for growth in growths]
    return next((each for each, passed in zip(designs, _passing(bench, designs), strict=True) if passed), designs[0])


def _with(design: Sequence[Item], at: int, item: Item) -> list[Item]:
    return [*design[:at], item, *design[at + 1 :]]


def _passing(bench: Bench, designs: Sequence[Sequence[Item]]) -> list[bool]:
    found = bench.findings(designs)
    faulty = set(found.variant[_faults(found)].tolist())
    return [number not in faulty for number in range(len(designs))]


def _lessened(item: Item, units: str) -> Iterator[Item]:
    places = {side: _places(item, side, units) for side in (START, END)}
    if not item.is_needed or (item.is_free and not places[START]):
        yield item.taking(NOTHING)
    yield from map(item.taking, _a_step_away(item, -1))
    for side, own in places.items():
        yield from (_moved(item, {side: own[steps - 1]}, units) for steps in (1, 2, 3, 6, 12) if steps <= len(own))


def _a_step_away(item: Item, sense: int) -> Iterator[Option]:
    """For each thing that is varied, the next option up (1) or down (-1) that differs in that alone."""
    chosen = item.chosen
    own = [
        each for each in item.options if each.product == chosen.product and sense * (each.volume - chosen.volume) > 0
    ]
    for name in (name for name in reversed(KEYS) if name in chosen.amount):
        alike = [each for each in own if {**each.amount, name: None} == {**chosen.amount, name: None}]
        if alike:
            yield min(alike, key=lambda each: sense * each.volume)


def _weight(item: Item) -> float:
    return item.chosen.weight * max(item.stretch[END] - item.stretch[START], 1.0)
