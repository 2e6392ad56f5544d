"""The beam from the side, to scale: its loads above it, and below it where each bar, link and strip lies."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from ...rules.units import System
from ..amounts import quantity_text
from ..outline import FLEXURAL, SHEAR, Extent, Outline
from ..trade import Trade
from .cuts import draw_cut, places_to_cut
from .drawing import (
    ADDED,
    BLUE,
    CONCRETE,
    INK,
    QUIET,
    WIDTH,
    Along,
    Drawing,
    Label,
    Point,
    Shape,
    rectangle,
    text_width,
)

_LOAD_ROW, _ROW, _ARROW = 21, 17, 9
_MOST_LOAD_ROWS, _MOST_ROWS, _MOST_MARKS = 4, 10, 150
_WRAP = "F3C9AE"


class _Run(NamedTuple):
    """Something named that lies along the beam, between two places on the drawing."""

    key: str
    text: str
    start: float
    end: float


def draw_elevation(beam: Outline, system: System, width: float = WIDTH) -> Drawing:
    """Beside it stand its sections, if the `width` has room. A beam with no span is drawn as its section alone."""
    if not beam.spans:
        alone = Drawing(width=230)
        alone.height = draw_cut(alone, beam, system, 0, (115, 0), "Section")
        return alone
    return _Elevation(beam, system, width).drawing


class _Elevation:
    def __init__(self, beam: Outline, system: System, width: float) -> None:
        self.beam, self.system, self.trade = beam, system, Trade(beam, system)
        self.along = Along.across(width, beam.length)
        self.drawing = Drawing(width, along=self.along)
        self.add, self.x = self.drawing.items.append, self.along.x
        self.scale = (self.along.right - self.along.left) / beam.length
        self.top = self._loads()
        self._concrete()
        self._reinforcement()
        foot = self._supports()
        self.drawing.height = self._schedule(self._dimensions(foot + 13)) + 4
        if width - self.along.right > 100:
            self._cuts(foot)

    def height_at(self, at: float) -> float:
        return self.beam.size(self.beam.span_at(at), "height")

    def y(self, depth: float) -> float:
        return self.top + depth * self.scale

    def _middle(self, run: _Run) -> float:
        """Where a label is centred: over its run, but not off the drawing or into the sections."""
        half = text_width(run.text) / 2
        return max(min((run.start + run.end) / 2, self.along.right + 10 - half), half + 2)

    def _rows(self, runs: list[_Run]) -> list[list[_Run]]:
        """Each in the first row where neither it nor its label meets another."""
        rows: list[list[_Run]] = []
        taken: list[list[Extent]] = []
        for run in runs:
            half = text_width(run.text) / 2 + 3
            low, high = min(run.start, self._middle(run) - half), max(run.end, self._middle(run) + half)
            free = (at for at, row in enumerate(taken) if all(high <= a + 0.01 or b <= low + 0.01 for a, b in row))
            if (position := next(free, len(rows))) == len(rows):
                rows.append([])
                taken.append([])
            rows[position].append(run)
            taken[position].append((low, high))
        return rows

    def _arrow(self, key: str, x: float, top: float, bottom: float, value: float, weight: float = 0.6) -> None:
        tip, back = (bottom, bottom - 3.5) if value >= 0 else (top, top + 3.5)
        self.add(Shape([(x, top), (x, bottom)], BLUE, weight=weight, key=key))
        self.add(Shape([(x, tip), (x - 1.2 - weight, back), (x + 1.2 + weight, back)], fill=BLUE, key=key))

    def _loads(self) -> float:
        """Returns the level of the beam's top face. Loads too many to name are drawn on one row, unnamed."""
        beam, runs = self.beam, []
        for entry in beam.entries("loads"):
            text = f"{self.trade.load_case(entry)} {self.trade.load(entry)}"
            only_point = all(beam.get(entry, name) is None for name in ("uniform", "area"))
            ends = (beam.place(entry),) * 2 if only_point else beam.extent(entry)
            runs.append(_Run(entry, text, *map(self.x, ends)))
        rows = self._rows(sorted(runs, key=lambda run: run.start - run.end)[:_MOST_MARKS])
        if len(rows) > _MOST_LOAD_ROWS:
            rows = [[run._replace(text="") for run in runs]]
            self.add(Label(self.x(beam.length / 2), 7, f"{len(runs)} loads", BLUE, "middle"))
        top = max(len(rows) * _LOAD_ROW + 5, 10)
        for number, row in enumerate(rows):
            for run in row:
                self._load(run, top - 2 - number * _LOAD_ROW)
        return top

    def _load(self, run: _Run, base: float) -> None:
        get, key = self.beam.get, run.key
        if get(key, "point") is not None:
            self._arrow(key, self.x(self.beam.place(key)), base - _ARROW, base, get(key, "point"), 1.4)
        if run.end > run.start:
            first = get(key, "uniform", 0) + get(key, "area", 0) * get(key, "tributary", 0)
            last = get(key, "uniform_end", first)
            rise = [(_ARROW - 1) * abs(each) / (max(abs(first), abs(last)) or 1) for each in (first, last)]
            self.add(Shape([(run.start, base - rise[0]), (run.end, base - rise[1])], BLUE, key=key))
            count = max(round((run.end - run.start) / 20), 1) if run.text else 1
            for share in (each / count for each in range(count + 1)):
                if (tall := rise[0] + (rise[1] - rise[0]) * share) > 3:
                    x = run.start + (run.end - run.start) * share
                    self._arrow(key, x, base - tall, base, first + (last - first) * share)
        if run.text:
            self.add(Label(self._middle(run), base - _ARROW - 5, run.text, BLUE, "middle", key=key))

    def _concrete(self) -> None:
        for span, (start, end) in zip(self.beam.spans, itertools.pairwise(self.beam.places), strict=True):
            left, right, height = self.x(start), self.x(end), self.beam.size(span, "height")
            self.add(Shape(rectangle(left, self.top, right, self.y(height)), INK, CONCRETE, key=span))

    def _pieces(self, entry: str) -> Iterator[tuple[float, float, float]]:
        """An entry's start, end and the beam's height, span by span."""
        for first, last in self.beam.stretches(entry):
            for start, end in itertools.pairwise(self.beam.places):
                if min(last, end) > max(first, start):
                    yield max(first, start), min(last, end), self.height_at((start + end) / 2)

    def _every(self, entry: str) -> Iterator[tuple[float, float]]:
        """The place of each link or strip, with the beam's height. Those too close to tell apart are thinned out."""
        spacing = max(self.beam.get(entry, "spacing"), 2 / self.scale)
        for start, end, height in self._pieces(entry):
            count = max(math.ceil((end - start) / spacing - 1e-6), 1)
            yield from (((start + end - (count - 1) * spacing) / 2 + each * spacing, height) for each in range(count))

    def _reinforcement(self) -> None:
        beam, add = self.beam, self.add
        for key in beam.entries(SHEAR):
            half = max((beam.get(key, "width") or 0) * (beam.get(key, "system") != "nsm-frp"), 1 / self.scale) / 2
            strips = ((at - half, at + half, height) for at, height in self._every(key))
            for start, end, height in strips if beam.get(key, "spacing") else self._pieces(key):
                top = self.y(max(height - beam.get(key, "height", height), 0))
                add(Shape(rectangle(self.x(start), top, self.x(end), self.y(height)), fill=_WRAP, key=key))
        for key in beam.entries("stirrups"):
            for at, height in self._every(key):
                ends = [(self.x(at), self.y(share * height)) for share in (0.07, 0.93)]
                add(Shape(ends, QUIET, weight=0.35, key=key))
        for key in beam.entries("bars"):
            for start, end, height in self._pieces(key):
                y = self.y(beam.depth(key, height))
                add(Shape([(self.x(start), y), (self.x(end), y)], INK, weight=1, key=key))
        for key in beam.entries(FLEXURAL):
            for start, end, height in self._pieces(key):
                y = self.top - 1 if beam.face(key) == "top" else self.y(height) + 1
                add(Shape([(self.x(start), y), (self.x(end), y)], ADDED, weight=2, key=key))

    def _supports(self) -> float:
        """Returns the level of their feet."""
        beam = self.beam
        foot = self.y(max(beam.size(span, "height") for span in beam.spans)) + 10
        for number, (at, kind) in enumerate(zip(beam.places, beam.kinds, strict=True), 1):
            key, x, soffit = f"supports.{number}", self.x(at), self.y(max(map(self.height_at, (at - 1, at + 1))))
            half = beam.get(key, "width", 0) * self.scale / 2
            if kind == "fixed" and number in (1, len(beam.places)):
                outside = x + (-6 if number == 1 else 6)
                self.add(Shape(rectangle(x, self.top - 5, outside, foot), INK, "B4BCC4", key=key))
            elif kind == "fixed" or (kind != "free" and half > 2):
                self.add(Shape(rectangle(x - max(half, 4), soffit, x + max(half, 4), foot), INK, "B4BCC4", key=key))
            elif kind != "free":
                self.add(Shape([(x, soffit), (x - 5.5, soffit + 9), (x + 5.5, soffit + 9)], INK, "FFFFFF", key=key))
            if len(beam.spans) > 1:
                self.add(Label(x, foot + 7, str(number), INK, "middle", key=key))
        return foot

    def _dimensions(self, y: float) -> float:
        y += 4 * (len(self.beam.spans) > 1)
        for span, ends in zip(self.beam.spans, itertools.pairwise(self.beam.places), strict=True):
            left, right = map(self.x, ends)
            self.add(Shape([(left, y), (right, y)], QUIET, weight=0.5, key=span))
            for x in (left, right):
                self.add(Shape([(x - 2.5, y + 2.5), (x + 2.5, y - 2.5)], QUIET, weight=0.9, key=span))
            text = quantity_text(ends[1] - ends[0], "m", self.system)
            if text_width(text) < right - left - 10:
                self.add(Label((left + right) / 2, y - 6, text, QUIET, "middle", key=span))
        return y

    def _schedule(self, y: float) -> float:
        """A named line under the beam for each entry, in the order in which they lie from the top down."""
        beam, rows = self.beam, []
        groups = [(FLEXURAL, "top"), ("bars", "top"), ("stirrups", ""), ("bars", "side"), ("bars", "bottom")]
        for table, face in [*groups, (FLEXURAL, "bottom"), (SHEAR, "")]:
            keys = [key for key in beam.entries(table) if not face or beam.face(key) == face]
            texts = {key: f"{self.trade.words(key)} {face * (table == 'bars')}".strip() for key in keys}
            runs = [_Run(key, texts[key], *map(self.x, each)) for key in keys for each in beam.stretches(key)]
            rows += self._rows(runs) if table != "stirrups" else self._zones(runs)
        for row in rows[:_MOST_ROWS]:
            y += _ROW
            for run in row:
                colour = {"bars": INK, "stirrups": QUIET}.get(run.key.partition(".")[0], ADDED)
                line: list[Point] = [(run.start, y + 3), (run.start, y), (run.end, y), (run.end, y + 3)]
                self.add(Shape(line, colour, weight=0.6 if colour == QUIET else 1.1, key=run.key))
                if run.text:
                    self.add(Label(self._middle(run), y - 6.5, run.text, colour, "middle", key=run.key))
        if len(rows) > _MOST_ROWS:
            y += _ROW
            self.add(Label(self.x(beam.length / 2), y - 6, "and more, as listed", QUIET, "middle"))
        return y

    def _zones(self, runs: list[_Run]) -> list[list[_Run]]:
        """Zones of links share a row if their labels allow, if need be with fewer words."""
        named = [run._replace(text=f"{self.trade.links} {run.text}") for run in runs]
        short = [run._replace(text=re.sub("\N{NO-BREAK SPACE}(mm|in)", "", run.text)) for run in runs]
        return min(map(self._rows, (named, runs, short)), key=len)

    def _cuts(self, foot: float) -> None:
        cuts, y = places_to_cut(self.beam), 0.0
        for letter, at in zip("AB", cuts, strict=False):
            x = self.x(at)
            self.add(Shape([(x, self.top - 2), (x, foot - 2)], INK, weight=0.6, dashed=True))
            self.add(Label(x + 3, foot - 4, letter, INK))
            place = ((self.along.right + self.drawing.width) / 2 + 10, y)
            y = draw_cut(self.drawing, self.beam, self.system, at, place, f"Section {letter}", small=len(cuts) > 1)
        self.drawing.height = max(self.drawing.height, y)
