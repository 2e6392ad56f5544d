"""The section to scale, beside its strain and stress diagrams."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from typing import NamedTuple

from ...model.designations import bar_size
from ...rules.record import Record
from ...rules.units import System
from ..amounts import bare_text, number_text, quantity_text, shown_unit
from .drawing import ADDED, BLUE, CONCRETE, INK, QUIET, WIDTH, Dot, Drawing, Label, Point, Shape, rectangle

_FAINT, _COMPRESSED, _STRETCHED = "B4BCC4", "CFDFEE", "FAE6D6"
_SYSTEMS = {"bonded-frp": "FRP", "nsm-frp": "NSM", "frcm": "FRCM", "steel-cord": "Cords", "hcp": "Laminates"}
_SYSTEMS |= {"plate": "Plate"}
_TOP, _LEFT, _LINE = 42, 37, 12.5
_MOST_HEIGHT, _LEAST_HEIGHT, _MOST_WIDTH = 112, 100, 196
_STRAINS, _STRESSES, _DIAGRAM = 392, 548, 78
_MOST_DRAWN = 60
_US_SIZES = [f"#{number}" for number in (*range(3, 12), 14, 18)]


class _Level(NamedTuple):
    """Something at one depth that the drawing names. Strains and stresses are positive in tension."""

    depth: float
    name: str
    colour: str
    strain: float | None = None
    stress: float | None = None
    installed_at: float = 0


def draw_section(note: Record, system: System, width: float = WIDTH) -> Drawing:
    """Without room for the diagrams, it is the section alone."""
    return _Section(note, system, diagrams=width >= WIDTH).drawing


def _spread(wanted: Sequence[float]) -> list[float]:
    """Heights for labels that are in order, as near those wanted as they can be without touching."""
    groups: list[list[float]] = []
    for position, y in enumerate(wanted):
        groups.append([y - position * _LINE])
        while len(groups) > 1 and sum(groups[-2]) / len(groups[-2]) > sum(groups[-1]) / len(groups[-1]):
            groups[-2:] = [groups[-2] + groups[-1]]
    starts = [max(sum(group) / len(group), _TOP - _LINE) for group in groups for _ in group]
    return [start + position * _LINE for position, start in enumerate(starts)]


def _depth(layer: Record) -> float:
    """To the nearest centimetre, since bars of two sizes in one row differ a little."""
    return round(float(layer["depth"]), -1)


class _Section:
    def __init__(self, note: Record, system: System, diagrams: bool) -> None:
        self.note, self.system, self.drawing = note, system, Drawing()
        self.add = self.drawing.items.append
        self.height, self.web = float(note["height"]), float(note["width"])
        self.flange = float(note.get("flange_width") or self.web)
        self.flange_depth = float(note.get("flange_thickness") or 0) if self.flange > self.web else 0.0
        self.hogging, self.axis = note.get("face") == "top", note.get("neutral_axis")
        # A plate comes first, since its laminates are inside it and are not drawn.
        self.added = [note[key] for key in ("plate", "strengthening") if note.get(key)]
        # A flange so wide that it would shrink the section to a sliver is drawn broken off.
        widest = max(self.height * _MOST_WIDTH / _LEAST_HEIGHT, 2 * self.web)
        self.drawn = self.flange if self.flange <= 1.4 * widest else widest
        self.scale = min(_MOST_HEIGHT / self.height, _MOST_WIDTH / self.drawn)
        self.tall = max(self.height * self.scale, _LEAST_HEIGHT if self.axis is not None else 0)
        self.middle = _LEFT + _MOST_WIDTH / 2
        levels = sorted(self._levels())
        rows = _spread([self.level(each.depth) for each in levels])
        self.foot = max(self.level(self.height) + 14, *(y + 4 for y in rows or [0])) + 14
        self._concrete()
        self._dimensions()
        for _, alike in itertools.groupby(sorted(note["bars"], key=_depth), _depth):
            layers = list(alike)
            # Entries at one depth are one row.
            self._bars(layers[0] | {name: sum(each.get(name) or 0 for each in layers) for name in ("count", "area")})
        if self.added:
            self._strengthening(self.added[0])
        self._names(levels, rows)
        if self.axis is None or not diagrams:
            self.drawing.width = _STRAINS + 20
        else:
            self._strains(self.axis, levels, rows)
            self._stresses(levels, rows)
        self.drawing.height = self.foot + (8 if self.axis is not None else 0)

    def y(self, depth: float) -> float:
        """The place of a depth in the section."""
        return _TOP + (self.tall - self.height * self.scale) / 2 + depth * self.scale

    def level(self, depth: float) -> float:
        """The place of a depth in the diagrams, which are taller than a very flat section."""
        return _TOP + depth / self.height * self.tall

    def from_compressed_face(self, distance: float) -> float:
        return self.height - distance if self.hogging else distance

    def length(self, value: float) -> str:
        return bare_text(value, "mm", self.system)

    def _bar(self, diameter: float) -> str:
        sizes = _US_SIZES if self.system == "US" else ()
        named = (size for size in sizes if abs(float(bar_size(size)[".diameter"]) - diameter) < 1e-6)
        return next(named, f"Ø{self.length(diameter)}")

    def _levels(self) -> list[_Level]:
        levels = []
        for layer in self.note["bars"]:
            amount = quantity_text(layer["area"], "mm2", self.system)
            if layer.get("count") and layer.get("diameter"):
                amount = f"{layer['count']:g} {self._bar(layer['diameter'])}"
            name = f"{amount} at {self.length(layer['depth'])}"
            levels.append(_Level(layer["depth"], name, INK, layer.get("strain") or 0, layer.get("stress") or 0))
        for added in self.added:
            area = quantity_text(added["area"], "mm2", self.system)
            name = f"{_SYSTEMS.get(added['system'], 'Added')} {area} at {self.length(added['depth'])}"
            state = (added.get(key) or 0 for key in ("strain", "stress", "substrate_strain"))
            levels.append(_Level(added["depth"], name, ADDED, *state))
        if self.axis is not None:
            depth = min(max(self.from_compressed_face(self.axis), 0), self.height)
            levels.append(
                _Level(depth, f"neutral axis, {self.length(self.axis)} {'up' if self.hogging else 'down'}", BLUE)
            )
        return levels

    def _half_width(self, depth: float) -> float:
        return (self.drawn if self.flange_depth and depth <= self.flange_depth else self.web) * self.scale / 2

    def _outline(self, top: float, bottom: float, broken: bool = False) -> list[Point]:
        """The concrete between two depths."""
        side = [(self._half_width(top), top), (self._half_width(bottom), bottom)]
        if top < self.flange_depth < bottom:
            half, depth = side[0][0], self.flange_depth
            zigzag = [(half, 0.3 * depth), (half + 4, 0.42 * depth), (half - 4, 0.58 * depth), (half, 0.7 * depth)]
            side[1:1] = [*(zigzag if broken else []), (half, depth), (side[1][0], depth)]
        right = [(self.middle + half, self.y(depth)) for half, depth in side]
        return [*right, *((2 * self.middle - x, y) for x, y in reversed(right))]

    def _concrete(self) -> None:
        outline = self._outline(0, self.height, broken=self.drawn < self.flange)
        self.add(Label(self.middle, 8, f"Section ({shown_unit('mm', self.system).printed})", INK, "middle"))
        self.add(Shape(outline, fill=CONCRETE))
        if self.axis is not None:
            ends = sorted(self.from_compressed_face(distance) for distance in (0, min(self.axis, self.height)))
            self.add(Shape(self._outline(ends[0], ends[1]), fill=_COMPRESSED))
            depth = ends[0] if self.hogging else ends[1]
            half, y = self._half_width(depth), self.y(depth)
            self.add(Shape([(self.middle - half, y), (self.middle + half, y)], BLUE, dashed=True))
        self.add(Shape([*outline, outline[0]], INK, weight=1))

    def _dimension(self, start: Point, end: Point, value: float, side: int = -1) -> None:
        self.add(Shape([start, end], QUIET, weight=0.5))
        for x, y in (start, end):
            self.add(Shape([(x - 2.5, y + 2.5), (x + 2.5, y - 2.5)], QUIET, weight=0.9))
        x, y, upright = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2, start[0] == end[0]
        place = (x - 8, y) if upright else (x, y + 8 * side)
        self.add(Label(*place, self.length(value), QUIET, "middle", upright))

    def _dimensions(self) -> None:
        wide, narrow = self.drawn * self.scale / 2, self.web * self.scale / 2
        left, added = self.middle - wide, self.added[0] if self.added else {"depth": 0}
        above = self.y(min(0, 2 * added["depth"])) - 11
        self._dimension((left, above), (self.middle + wide, above), self.flange)
        gap = 26 if self.flange_depth else 12
        self._dimension((left - gap + 4, self.y(0)), (left - gap + 4, self.y(self.height)), self.height)
        if self.flange_depth:
            below = self.y(max(self.height, 2 * added["depth"] - self.height)) + 11
            self._dimension((self.middle - narrow, below), (self.middle + narrow, below), self.web, side=1)
            self._dimension((left - 7, self.y(0)), (left - 7, self.y(self.flange_depth)), self.flange_depth)

    def _across(self, count: int, half: float) -> list[float]:
        count = min(count, _MOST_DRAWN)
        return [self.middle + half * (2 * each / (count - 1) - 1 if count > 1 else 0) for each in range(count)]

    def _bars(self, layer: Record) -> None:
        y, count = self.y(layer["depth"]), int(layer.get("count") or 0)
        half = self.web * self.scale / 2 - min(50, self.web / 5) * self.scale
        if not count:
            # Only the area is known, so it is drawn as a band of that area.
            thick = max(layer["area"] * self.scale**2 / (2 * half), 1.6) / 2
            self.add(Shape(rectangle(self.middle - half, y - thick, self.middle + half, y + thick), fill=INK))
            return
        diameter = layer.get("diameter") or (layer["area"] / count / 0.7854) ** 0.5
        if (count - 1) * 1.5 * diameter * self.scale > 2 * half:
            half = self._half_width(layer["depth"]) - min(50, self.web / 5) * self.scale
        for x in self._across(count, half):
            self.add(Dot(x, y, max(diameter * self.scale / 2, 1.2), INK))

    def _strengthening(self, added: Record) -> None:
        depth, count = added["depth"], max(int(added.get("count") or 1), 1)
        y, room = self.y(depth), self._half_width(depth)
        if added["system"] == "nsm-frp":
            # A strip stands on edge in its groove.
            sizes = [added.get("width") or 0, added.get("thickness") or 0]
            across, down = sorted(sizes) if all(sizes) else [(added["area"] / count) ** 0.5] * 2
            half, tall = max(across * self.scale, 2) / 2, max(down * self.scale, 3) / 2
        else:
            half = min((added.get("width") or self.web) * self.scale / 2, room / count)
            outside = max(-depth, depth - self.height, 0)
            tall = max(outside * self.scale, 1.3)
            if not 0 < depth < self.height:
                y = self.y(0) - tall - 0.5 if depth <= 0 else self.y(self.height) + tall + 0.5
        for x in self._across(count, room * (1 - 1 / count)):
            self.add(Shape(rectangle(x - half, y - tall, x + half, y + tall), fill=ADDED))

    def _names(self, levels: Sequence[_Level], rows: Sequence[float]) -> None:
        edge = self.middle + self.drawn * self.scale / 2
        for each, row in zip(levels, rows, strict=True):
            start, y = self.middle + self._half_width(each.depth) + 2, self.y(each.depth)
            self.add(Shape([(start, y), (edge + 6, y), (edge + 16, row), (edge + 19, row)], _FAINT, weight=0.5))
            self.add(Label(edge + 22, row, each.name, each.colour))

    def _strains(self, depth: float, levels: Sequence[_Level], rows: Sequence[float]) -> None:
        crushing = abs(self.note["concrete_strain"])
        face = self.from_compressed_face(0)
        far = max([self.height - face, *(each.depth for each in levels)], key=lambda at: abs(at - face))
        stretch = crushing * (abs(far - face) / depth - 1)
        scale = _DIAGRAM / ((crushing + max(stretch, 0)) or 1)
        zero, axis = _STRAINS + crushing * scale, self.level(self.from_compressed_face(depth))
        near, end = (_STRAINS, self.level(face)), (zero + stretch * scale, self.level(far))
        self.add(Label(_STRAINS + _DIAGRAM / 2, 8, "Strain", INK, "middle"))
        if stretch > 0:
            self.add(Shape([near, (zero, near[1]), (zero, axis)], BLUE, _COMPRESSED))
            self.add(Shape([end, (zero, end[1]), (zero, axis)], QUIET, _STRETCHED))
        else:
            self.add(Shape([near, (zero, near[1]), (zero, end[1]), end], BLUE, _COMPRESSED))
        self.add(Label(_STRAINS, near[1] + (9 if self.hogging else -9), number_text(-crushing, 3), BLUE, "middle"))
        for each, row in zip(levels, rows, strict=True):
            if each.strain is not None:
                start, y = zero + each.installed_at * scale, self.level(each.depth)
                self.add(Shape([(start, y), (start + each.strain * scale, y)], each.colour, weight=1.4))
                self._value(max(start + each.strain * scale, zero), y, _STRAINS, row, each.strain, 3, each.colour)
        if installed_at := max((each.installed_at for each in levels), key=abs):
            text = f"its own strain, on top of {number_text(installed_at, 3)} at installation"
            self.add(Label(_STRAINS + _DIAGRAM + 50, self.foot, text, ADDED, "end"))

    def _value(self, x: float, y: float, left: float, row: float, value: float, digits: int, colour: str) -> None:
        edge = left + _DIAGRAM
        self.add(Shape([(x + 2, y), (edge + 3, y), (edge + 9, row)], _FAINT, weight=0.5))
        self.add(Label(edge + 12, row, "+" * (value > 0) + number_text(value, digits), colour))

    def _stresses(self, levels: Sequence[_Level], rows: Sequence[float]) -> None:
        shown, zero = shown_unit("MPa", self.system), _STRESSES + 30
        self.add(Label(_STRESSES + _DIAGRAM / 2, 8, f"Stress ({shown.printed})", INK, "middle"))
        if block := self.note.get("block"):
            face, end = (self.level(self.from_compressed_face(each)) for each in (0, min(block["depth"], self.height)))
            self.add(Shape(rectangle(_STRESSES, face, zero, end), BLUE, _COMPRESSED))
            text = f"{number_text(-abs(block['stress']) / shown.factor)} over {self.length(block['depth'])}"
            self.add(Label(_STRESSES, face + (9 if self.hogging else -9), text, BLUE))
        self.add(Shape([(zero, self.level(0)), (zero, self.level(self.height))], INK))
        largest = max((abs(each.stress or 0) for each in levels), default=0)
        for each, row in zip(levels, rows, strict=True):
            if each.stress is None:
                continue
            y, tip = self.level(each.depth), zero + (_DIAGRAM - 30) * each.stress / (largest or 1)
            if abs(tip - zero) > 1:
                back = tip - min(5, abs(tip - zero)) * (1 if each.stress > 0 else -1)
                self.add(Shape([(zero, y), (back, y)], each.colour, weight=1.4))
                self.add(Shape([(tip, y), (back, y - 2.6), (back, y + 2.6)], fill=each.colour))
            self._value(max(tip, zero), y, _STRESSES, row, each.stress / shown.factor, 4, each.colour)
        if (force := self.note.get("compression")) is not None:
            self.add(Label(_STRESSES, self.foot, f"compression {quantity_text(abs(force), 'kN', self.system)}", QUIET))
