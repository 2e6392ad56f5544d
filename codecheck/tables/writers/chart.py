"""The charts of a project report: the highest utilisations, how all are spread, and where in a building they lie."""

from __future__ import annotations

import math
from collections import Counter

import numpy as np

from ...rules.rows import Index
from ...sheets.amounts import utilisation_text
from ...sheets.document import INK, QUIET, RULE, TONES, tone
from ...sheets.figures.drawing import WIDTH, Dot, Drawing, Label, Shape
from ..grid import factorise
from ..outcomes import ERROR, FAILS, INCOMPLETE, PASSES, ROW_STATUSES, Outcomes

_PITCH = 15
_LONGEST_NAME = 56
_LETTER = 5.6
_WIDEST_SCALE = 2.0
_MOST_STOREYS = 50
_DOT_STEP = 0.025


def _colour(rank: int) -> str:
    return TONES[tone(ROW_STATUSES[rank])][0]


def _box(left: float, top: float, right: float, bottom: float, fill: str) -> Shape:
    return Shape([(left, top), (right, top), (right, bottom), (left, bottom)], fill=fill)


def _shortened(name: str) -> str:
    half = _LONGEST_NAME // 2
    return name if len(name) <= _LONGEST_NAME else f"{name[: half - 1]}…{name[-half:]}"


def bars(outcomes: Outcomes, rows: Index) -> Drawing:
    """A bar for each of some rows that have a utilisation. One beyond the scale is cut, and keeps its number."""
    values, checks = (column[rows] for column in outcomes.highest)
    names = [_shortened(outcomes.label(row)) for row in rows.tolist()]
    left, right = 14 + _LETTER * max(map(len, names)), WIDTH - 190
    end = min(max(math.ceil(min(values.max(), _WIDEST_SCALE) * 4) / 4, 1.25), _WIDEST_SCALE)
    bottom = 6 + _PITCH * len(rows)
    drawing = Drawing(height=bottom + 18)

    def x(value: float) -> float:
        return left + (right - left) * min(max(value, 0), end) / end

    for tick in np.arange(0, end + 0.01, 0.25 if right - left > 250 else 0.5).tolist():
        drawing.items += [
            Shape([(x(tick), 2), (x(tick), bottom)], RULE),
            Label(x(tick), bottom + 9, f"{tick:g}", QUIET, "middle"),
        ]
    for at, (rank, name, value, check) in enumerate(zip(outcomes.ranks[rows], names, values, checks, strict=True)):
        y, remark = 4 + _PITCH * (at + 0.5), ", incomplete" if rank == INCOMPLETE else ""
        drawing.items += [
            Label(left - 6, y, name, INK, "end"),
            _box(left, y - 5, x(value), y + 5, _colour(rank)),
            Label(right + 34, y, utilisation_text(value) if value < 100 else "> 99", _colour(rank), "end"),
            Label(right + 40, y, check + remark, QUIET),
        ]
    drawing.items.append(Shape([(x(1), 0), (x(1), bottom)], INK, weight=1.1, dashed=True))
    return drawing


def by_storey(outcomes: Outcomes, storeys: list[str]) -> Drawing:
    """A line of dots for each storey, in the order of the table. A dot grows with the number of beams that it holds."""
    names, of_rows = factorise(storeys)
    values = np.nan_to_num(outcomes.highest[0], nan=-1.0, posinf=1e4)
    peaks = np.full(len(names), -1.0)
    np.maximum.at(peaks, of_rows, values)
    shown = np.sort(np.argsort(-peaks, kind="stable")[:_MOST_STOREYS]).tolist()
    labels = [(names[storey] or "not known")[:24] for storey in shown]
    left, right = 20 + _LETTER * max(map(len, labels)), WIDTH - 250
    end = min(max(math.ceil(min(values.max(), _WIDEST_SCALE) * 4) / 4, 1.25), _WIDEST_SCALE)
    pitch = 20 if len(shown) <= 25 else 14
    bottom = 4 + pitch * len(shown)
    drawing = Drawing(height=bottom + 18 + 14 * (len(shown) < len(names)))

    def x(value: float) -> float:
        return left + (right - left) * min(value, end) / end

    for tick in np.arange(0, end + 0.01, 0.25).tolist():
        drawing.items += [
            Shape([(x(tick), 2), (x(tick), bottom)], RULE),
            Label(x(tick), bottom + 9, f"{tick:g}", QUIET, "middle"),
        ]
    drawing.items.append(Shape([(x(1), 0), (x(1), bottom)], INK, weight=1.1, dashed=True))
    # A dot lies at the middle of its step, so none is drawn on the wrong side of the limit.
    steps = np.ceil(np.round(np.minimum(values, end) / _DOT_STEP, 6)).astype(int)
    dots = Counter(zip(*(each[values >= 0].tolist() for each in (of_rows, outcomes.ranks, steps)), strict=True))
    most = max(*dots.values(), 6, 0)
    for at, (storey, label) in enumerate(zip(shown, labels, strict=True)):
        y, rows = 2 + pitch * (at + 0.5), np.flatnonzero(of_rows == storey)
        drawing.items += [Label(left - 10, y, label, INK, "end"), Shape([(left, y), (right, y)], RULE)]
        for (own, rank, step), count in sorted(dots.items()):
            if own == storey:
                radius = 1.6 + (pitch / 4 - 1.6) * math.sqrt(count / most)
                drawing.items.append(Dot(x(max(step - 0.5, 0) * _DOT_STEP), y, radius, _colour(rank)))
        rank = next((each for each in (FAILS, ERROR, INCOMPLETE) if each in outcomes.ranks[rows]), PASSES)
        rows_so = rows[outcomes.ranks[rows] == rank]
        word = "bad input" if rank == ERROR else ROW_STATUSES[rank]
        drawing.items.append(Label(right + 12, y, f"{len(rows_so):,} of {len(rows):,} {word}", _colour(rank)))
        if values[worst := int(rows_so[values[rows_so].argmax()])] >= 0:
            name = outcomes.label(worst).removeprefix(f"{names[storey]}/")[:14]
            highest = utilisation_text(values[worst]) if values[worst] < 100 else "> 99"
            drawing.items.append(Label(right + 130, y, f"{name}: {highest}", QUIET))
    if rest := len(names) - len(shown):
        drawing.items.append(
            Label(left, bottom + 23, f"{rest:,} storeys with lower utilisations are not drawn.", QUIET)
        )
    return drawing


def spread(outcomes: Outcomes) -> Drawing:
    """How many beams lie in each tenth of utilisation, by status. The last bin holds all that are higher."""
    bins, left, base, height = 16, 20, 140, 105
    rated = ~np.isnan(outcomes.highest[0])
    places = np.clip(np.ceil(np.round(np.clip(outcomes.highest[0][rated], 0, 9) * 10, 8)) - 1, 0, bins - 1).astype(int)
    ranks = (PASSES, INCOMPLETE, FAILS)
    counts = np.array([np.bincount(places[outcomes.ranks[rated] == rank], minlength=bins) for rank in ranks])
    pitch, scale = (WIDTH - 2 * left) / bins, height / counts.sum(axis=0).max()
    drawing = Drawing(height=base + 18)
    for at, own in enumerate(counts.T.tolist()):
        x, top = left + at * pitch, float(base)
        for rank, count in zip(ranks, own, strict=True):
            if count:
                drawing.items.append(_box(x + 1.5, top - max(count * scale, 1), x + pitch - 1.5, top, _colour(rank)))
                top -= max(count * scale, 1)
        if sum(own):
            drawing.items.append(Label(x + pitch / 2, top - 7, f"{sum(own):,}", QUIET, "middle"))
        drawing.items.append(Label(x, base + 9, f"{at / 10:g}", QUIET, "middle"))
    for at, rank in enumerate(ranks):
        x = left + 90 * at
        drawing.items += [_box(x, 2, x + 9, 11, _colour(rank)), Label(x + 14, 6.5, ROW_STATUSES[rank], INK)]
    drawing.items += [
        Label(WIDTH - left, base + 9, "more", QUIET, "middle"),
        Shape([(left, base), (WIDTH - left, base)], QUIET),
        Shape([(left + 10 * pitch, 16), (left + 10 * pitch, base)], INK, weight=1.1, dashed=True),
    ]
    return drawing
