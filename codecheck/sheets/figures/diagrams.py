"""A plot of plain lines as a low drawing. A check's sheet has these, and need not wait for matplotlib to start."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence

from ..amounts import number_text
from .drawing import INK, QUIET, WIDTH, Along, Drawing, Label, Point, Shape, text_width
from .plots import COLOURS, Plot

_TOP, _BOTTOM, _GRID = 16, 92, "E6E9EC"
_MOST_SERIES = 8


def is_plain(plot: Plot) -> bool:
    lines = all(series.style in ("line", "dashed") and series.points for series in plot.series)
    fits = len(plot.y_label) <= 60 and all(len(series.label) <= 28 for series in plot.series)
    return lines and fits and 0 < len(plot.series) <= _MOST_SERIES and not plot.marks and not plot.equal


class _Axis:
    """Maps values, and zero, to places between `start` and `end`."""

    def __init__(self, values: Sequence[float], start: float, end: float, margin: float = 0) -> None:
        low, high = min(0, *values), max(0, *values)
        self._low, self._high = low * (1 + margin), high * (1 + margin) if high > low else 1
        self._start, self._end = start, end

    def __call__(self, value: float) -> float:
        return self._start + (value - self._low) / (self._high - self._low) * (self._end - self._start)

    def ticks(self, most: int) -> list[float]:
        least = (self._high - self._low) / most
        decade = 10.0 ** math.floor(math.log10(least))
        step = next(each * decade for each in (1, 2, 5, 10, 20) if each * decade >= least)
        # The last value may fall a hair short of a round number, as a station beside a support does.
        return [each * step for each in range(math.ceil(self._low / step), math.floor(self._high / step + 0.01) + 1)]


def draw_diagram(plot: Plot, x_unit: float = 1, width: float = WIDTH) -> Drawing:
    """`x_unit` is the size in mm of the unit along it. The legend stands on the right or, for want of room, below."""
    points = [point for series in plot.series for point in series.points]
    along = Along.across(width, max(x for x, _ in points) * x_unit)
    left, right, _ = along
    across = _Axis([x for x, _ in points], left, right)
    up = _Axis([y for _, y in points], _BOTTOM, _TOP, margin=0.08)
    drawing = Drawing(width, _BOTTOM + 17, along=along)
    add, beside = drawing.items.append, width - right > 100
    for tick in across.ticks(12 if beside else 7):
        add(Shape([(across(tick), _TOP), (across(tick), _BOTTOM)], _GRID))
        add(Label(across(tick), _BOTTOM + 9, number_text(tick), QUIET, "middle"))
    for tick in up.ticks(5):
        add(Shape([(left, up(tick)), (right, up(tick))], _GRID))
        add(Label(left - 6, up(tick), number_text(tick), QUIET, "end"))
    add(Shape([(left, up(0)), (right, up(0))], QUIET))
    add(Shape([(across(0), _TOP), (across(0), _BOTTOM)], QUIET))
    add(Label(left, 7, plot.y_label, INK))
    under = beside and text_width(plot.x_label) < width - right - 16
    add(
        Label(right + 14, _BOTTOM + 9, plot.x_label, INK)
        if under
        else Label(right, _BOTTOM + 22, plot.x_label, INK, "end")
    )
    drawing.height += 0 if under else 13
    key, rows = (right + 14, itertools.count(_TOP + 4, 13)) if beside else (left, itertools.count(_BOTTOM + 36, 13))
    for series, colour in zip(plot.series, itertools.cycle(COLOURS)):
        lines: list[list[Point]] = [[(across(x), up(y)) for x, y in series.points]]
        if series.label:
            row = next(rows)
            lines.append([(key, row), (key + 16, row)])
            add(Label(key + 21, row, series.label, INK))
            drawing.height = max(drawing.height, row + 8)
        drawing.items += [Shape(line, colour, weight=1.4, dashed=series.style == "dashed") for line in lines]
    return drawing
