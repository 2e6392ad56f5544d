"""Bracketed roots, of one equation or of a column of them. An unconverged value is never returned."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from ..rules.rows import take, where

# Gives the two sides of the equations at `x`. `rows` says which equations, or is None for all.
Sides = Callable[[Any, Any], tuple[Any, Any]]

AIM = 1e-13
ACCEPTED = 1e-9
MAX_ITERATIONS = 100
# The share of a scan's part that shows which way the curve runs at an end.
_JUST_INSIDE = 1e-6
_GOLDEN = (3 - math.sqrt(5)) / 2
# A turn is given up where the gap is this many times what its neighbours' slopes could close.
_HOPELESS = 8
_MOST_NARROWINGS = 50


class Root(NamedTuple):
    """`value` is NaN where the bracket holds no root, or the sides only jump past each other."""

    value: Any
    iterations: int


def find_root(sides: Sides, low: Any, high: Any, scan: int = 0) -> Root:
    """Where two sides are equal, between `low` and `high`: both floats, or both arrays.

    Where the ends do not bracket a root, `scan` equal parts of the interval are tried from `low` upwards. Wherever
    the sides come closer and part again, their nearest approach is sought, since two roots may lie within one part.
    """
    columns = isinstance(low, np.ndarray)
    at_low, at_high = _difference(sides, low, None), _difference(sides, high, None)
    if scan and not np.all(at_low * at_high <= 0):
        low, high, at_low, at_high = _first_crossing(sides, low, high, at_low, at_high, scan)
    bracketed = at_low * at_high <= 0
    if not columns:
        return _chandrupatla(sides, None, low, high, at_low, at_high) if bracketed else Root(math.nan, 0)
    rows = np.flatnonzero(np.broadcast_to(bracketed, low.shape))
    ends = (np.broadcast_to(each, low.shape)[rows] for each in (low, high, at_low, at_high))
    found, values = _chandrupatla(sides, rows, *ends), np.full(low.shape, np.nan)
    values[rows] = found.value
    return Root(values, found.iterations)


def _difference(sides: Sides, x: Any, rows: Any) -> Any:
    left, right = sides(x, rows)
    return left - right


def _first_crossing(sides: Sides, low: Any, high: Any, at_low: Any, at_high: Any, parts: int) -> tuple[Any, ...]:
    columns = isinstance(low, np.ndarray)

    def difference(x: Any, rows: Any) -> Any:
        return _difference(sides, x, rows) if columns else np.array([_difference(sides, x.item(), None)])

    ends = [np.array(each, dtype=float, ndmin=1) for each in np.broadcast_arrays(low, high, at_low, at_high)]
    low, high, at_low, at_high = ends
    rows = np.flatnonzero(~(at_low * at_high <= 0))
    start, width = low.copy(), (high - low) / parts
    before, at_before = low.copy(), at_low.copy()
    for part in (_JUST_INSIDE, *range(1, parts), parts - _JUST_INSIDE, parts):
        x = start[rows] + part * width[rows]
        at_x = difference(x, rows)
        gap = abs(at_low[rows])
        turned = (at_low[rows] * at_x > 0) & (gap < abs(at_before[rows])) & (gap <= abs(at_x))
        if turned.any():
            some = rows[turned]
            points = (before[some], low[some], x[turned], at_before[some], at_low[some], at_x[turned])
            found, at_found = _within_turn(difference, some, np.array(points))
            turned[turned] = hit = found == found
            x[turned], at_x[turned] = found[hit], at_found[hit]
            low[some[hit]], at_low[some[hit]] = before[some[hit]], at_before[some[hit]]
        crossed = at_low[rows] * at_x <= 0
        if crossed.any():
            high[rows[crossed]], at_high[rows[crossed]] = x[crossed], at_x[crossed]
            rows, x, at_x = rows[~crossed], x[~crossed], at_x[~crossed]
            if not rows.size:
                break
        before[rows], at_before[rows], low[rows], at_low[rows] = low[rows], at_low[rows], x, at_x
    return tuple(ends) if columns else tuple(each.item() for each in ends)


def _within_turn(difference: Callable[[Any, Any], Any], rows: Any, points: Any) -> tuple[Any, Any]:
    """A place where the difference has the other sign, and its value there, or NaN: by golden sections.

    `points` holds three places and then their differences, of which the middle one is the nearest to zero.
    """
    found, at_found = np.full((2, len(rows)), np.nan)
    pending = np.arange(len(rows))
    for _ in range(_MOST_NARROWINGS):
        a, b, c, at_a, at_b, at_c = points
        reach = np.maximum(abs(at_a - at_b) / (b - a) * (c - b), abs(at_c - at_b) / (c - b) * (b - a))
        hopeful = abs(at_b) <= _HOPELESS * reach
        pending, points = pending[hopeful], points[:, hopeful]
        if not pending.size:
            break
        a, b, c, at_a, at_b, at_c = points
        right = c - b > b - a
        x = b + _GOLDEN * (np.where(right, c, a) - b)
        at_x = difference(x, rows[pending])
        crossed = at_x * at_b <= 0
        found[pending[crossed]], at_found[pending[crossed]] = x[crossed], at_x[crossed]
        early, late, at_early, at_late = np.where(right, (b, x, at_b, at_x), (x, b, at_x, at_b))
        first_nearer = abs(at_early) < abs(at_late)
        points = np.where(
            first_nearer, (a, early, late, at_a, at_early, at_late), (early, late, c, at_early, at_late, at_c)
        )
        pending, points = pending[~crossed], points[:, ~crossed]
    return found, at_found


def _chandrupatla(sides: Sides, rows: Any, a: Any, b: Any, at_a: Any, at_b: Any) -> Root:
    """Inverse quadratic interpolation where that is safe, else bisection (Chandrupatla 1997).

    It is written out, rather than taken from scipy, because a beam and a column must take the same steps, rows must
    drop out as they converge, and importing scipy.optimize takes longer than a whole check.
    """
    alone = rows is None
    roots, pending = (math.nan, None) if alone else (np.full(len(rows), np.nan), np.arange(len(rows)))
    floor = 4e-16 * (abs(a) + abs(b))
    t = where(at_a == 0, 0.0, where(at_b == 0, 1.0, 0.5))
    iteration = 0
    while iteration < MAX_ITERATIONS and (alone or len(rows)):
        iteration += 1
        x = a + t * (b - a)
        left, right = sides(x, rows)
        at_x, size = left - right, abs(left) + abs(right)
        same_side = (at_x > 0) == (at_a > 0)
        c, at_c = where(same_side, a, b), where(same_side, at_a, at_b)
        b, at_b = where(same_side, b, a), where(same_side, at_b, at_a)
        a, at_a = x, at_x
        done = (abs(at_x) <= AIM * size) | (abs(b - a) <= floor) | (at_x != at_x)
        if alone and done:
            return Root(x if abs(at_x) <= ACCEPTED * size else math.nan, iteration)
        if not alone and done.any():
            accepted = done & (abs(at_x) <= ACCEPTED * size)
            roots[take(pending, accepted)] = x[accepted]  # type: ignore[index]
            going = np.flatnonzero(~done)
            state = (rows, pending, floor, a, b, c, at_a, at_b, at_c)
            rows, pending, floor, a, b, c, at_a, at_b, at_c = (take(each, going) for each in state)
        t = _next_fraction(a, b, c, at_a, at_b, at_c, floor)
    return Root(roots, iteration)


def _next_fraction(a: Any, b: Any, c: Any, at_a: Any, at_b: Any, at_c: Any, floor: Any) -> Any:
    try:
        width, ab, cb = b - a, at_a - at_b, at_c - at_b
        along, rise = width / (b - c), ab / cb
        smooth = (rise * rise < along) & ((1 - rise) * (1 - rise) < 1 - along)
        t = at_a / cb * (at_c / ab + (c - a) / width * at_b / (at_c - at_a))
    except ZeroDivisionError:
        return 0.5
    margin = 0.5 * floor / abs(width)
    inside = max(margin, min(t, 1 - margin)) if isinstance(t, float) else np.clip(t, margin, 1 - margin)
    return where(smooth, inside, 0.5)
