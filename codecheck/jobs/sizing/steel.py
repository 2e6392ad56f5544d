"""Sizes the bars and stirrups of a new beam, in rows that fit."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...model import Beam, extents
from ...rules.units import unit
from ..variants import Findings, Mask
from . import zones
from .items import EXTENT, Bench, Entry, Item, Option, as_given, flat, length_text, listed, shares, without
from .search import Search, search

BAR_SIZES = {
    "SI": [{"diameter": f"{size} mm"} for size in (12, 16, 20, 25, 32)],
    "US": [{"size": f"#{size}"} for size in range(4, 12)],
}
STIRRUP_SIZES = {
    "SI": [{"diameter": f"{size} mm"} for size in (8, 10, 12, 16)],
    "US": [{"size": f"#{size}"} for size in (3, 4, 5)],
}
SPACING_STEP = {"SI": 25.0, "US": unit("in").factor}
CLOSEST_STIRRUPS, WIDEST_STIRRUPS = 3, 24
# An inner leg or a further row is more work, so each must save this share of the steel.
EXTRA_WORK = 0.1
MOST_ROWS = 3
LEAST_GAP = 25.4
_MOST_ROUNDS = 5
_SIZES = ("count", "diameter", "size", "area", "legs", "spacing")
_PLACE = ("depth", "face", "row")
_OF_STIRRUPS = ("shear", "shear-detailing", "torsion", "out-of-plane")


def _one(table: str, size: Entry) -> tuple[float, float]:
    """The diameter and area of one bar."""
    own = flat(f"{table}.1", size)
    diameter = own.get(f"{table}.1.diameter") or own[f"{table}.1.size.diameter"]
    return diameter, own.get(f"{table}.1.size.area", math.pi * diameter**2 / 4)


def _rounded_text(depth: float, units: str) -> str:
    least = 0.1 if units == "SI" else unit("in").factor / 100
    return length_text(round(depth / least) * least, units)


class Steel:
    """`beam` ends as the design, or as the nearest to it. Entries with one face and extent are sized as one group."""

    def __init__(self, beam: Beam, tables: Sequence[str]) -> None:
        self._typed = beam.as_typed()
        self._inputs: dict[str, Any] = beam.inputs()
        self._units = beam.units or "SI"
        kept: list[Entry] = []
        self.items = [
            *(self._stirrups() if "stirrups" in tables else ()),
            *(self._bars(kept) if "bars" in tables else ()),
        ]
        self._bench = Bench(beam, tables, {"bars": kept})
        self.items = [item.taking(self._first_guess(item)) for item in self.items]
        self.searches = self._round(whole=False)
        for _ in range(_MOST_ROUNDS):
            before = [item.chosen.entries for item in self.items]
            self.searches = self._round(whole=True)
            if before == [item.chosen.entries for item in self.items]:
                break
        self.beam = self._bench.built(self.items)

    def _round(self, whole: bool) -> list[Search]:
        """Sizes each item in turn: by the `whole` beam's checks, or by those that it answers for."""
        searches = []
        for at, item in enumerate(self.items):
            item = replace(item, options=list(self._options(item)))

            def share(found: Findings, item: Item = self.items[at]) -> list[Mask]:
                return [np.ones(len(found.x), dtype=bool) if whole else self._share(item, found)]

            others = [*self.items[:at], *self.items[at + 1 :]]
            searches += search(
                self._bench, [item], others, share, [Search("shear" if not item.face else "flexure", None)]
            )
            self.items[at] = item.taking(searches[-1].best.option)
        return searches

    def _share(self, item: Item, found: Findings) -> Mask:
        alike = [each for each in self.items if each.table == item.table]
        is_stirrups = found.such_that(lambda check, _: check in _OF_STIRRUPS)
        return shares(alike, found)[alike.index(item)] & (is_stirrups if item.table == "stirrups" else ~is_stirrups)

    def _stirrups(self) -> list[Item]:
        given = zip(extents.entries(self._inputs, "stirrups"), listed(self._typed, "stirrups"), strict=True)
        return [as_given(self._inputs, key, entry, "") for key, entry in list(given) or [("stirrups", {})]]

    def _bars(self, kept: list[Entry]) -> list[Item]:
        """The groups, longest first, with one along each face that has none. Bars on the sides go to `kept`."""
        groups: dict[Any, Item] = {}
        for key, entry in zip(extents.entries(self._inputs, "bars"), self._typed["bars"], strict=True):
            level = self._inputs.get(f"{key}.depth", 0) / self._inputs["section.height"]
            face = self._inputs.get(f"{key}.face") or (
                "top" if level < 1 / 3 else "bottom" if level > 2 / 3 else "side"
            )
            item = as_given(self._inputs, key, entry, face)
            if face == "side":
                kept.append(entry)
            elif (known := groups.setdefault((face, item.stretch), item)) and self._inset(item) < self._inset(known):
                groups[face, item.stretch] = item
        for face in {"bottom", "top"} - {item.face for item in groups.values()}:
            opposite = [self._inset(item) for item in groups.values() if "depth" in item.source]
            inset = min(opposite, default=self._inputs["section.height"] / 10)
            depth = inset if face == "top" else self._inputs["section.height"] - inset
            groups[face] = as_given(self._inputs, "bars", {"depth": _rounded_text(depth, self._units)}, face)
        return sorted(groups.values(), key=lambda item: (item.stretch[0] - item.stretch[1], item.face))

    def _inset(self, item: Item) -> float:
        """From its face to the centre of the file's row."""
        if "depth" not in item.source:
            return 0.0
        depth = flat("bars.1", item.source)["bars.1.depth"]
        return float(depth if item.face == "top" else self._inputs["section.height"] - depth)

    def _first_guess(self, item: Item) -> Option:
        options = sorted(self._options(item, stirrup=10.0), key=lambda option: option.volume)
        return options[len(options) // 3]

    def _options(self, item: Item, stirrup: float | None = None) -> Iterator[Option]:
        local = self._inputs | zones.sizes_along(self._inputs, item.stretch)
        own = without(item.source, (*_SIZES, *_PLACE, *EXTENT))
        if item.table == "stirrups":
            return _stirrup_options(local, own, self._units)
        return self._bar_options(item, local, own, self._stirrup_diameter() if stirrup is None else stirrup)

    def _stirrup_diameter(self) -> float:
        chosen = (flat("stirrups", item.chosen.entries[0]) for item in self.items if item.table == "stirrups")
        sizes = [*(pair for own in chosen for pair in own.items()), *self._bench.inputs.items()]
        return max((size for key, size in sizes if key.startswith("stirrups") and key.endswith("diameter")), default=0)

    def _bar_options(self, item: Item, inputs: Mapping[str, Any], own: Entry, stirrup: float) -> Iterator[Option]:
        inset, has_cover = self._inset(item), "section.cover" in inputs
        for size in BAR_SIZES[self._units]:
            diameter, area = _one("bars", size)
            aggregate = inputs.get("concrete.aggregate", 0.0)
            gap = max(diameter, LEAST_GAP, aggregate + 5, aggregate * 4 / 3)
            side = inputs["section.cover"] + stirrup if has_cover else max(inset - diameter / 2, 0.0)
            fit = max(int((inputs["section.width"] - 2 * side + gap) / (diameter + gap)), 2)
            most_rows = min(MOST_ROWS, int((inputs["section.height"] / 2 - side + gap) / (diameter + gap) - 0.5))
            for count in range(2, max(most_rows, 1) * fit + 1):
                entries = []
                for row, number in enumerate(_rows(count, fit), 1):
                    place: Entry = {"face": item.face, "row": row}
                    if not has_cover:
                        centre = inset + (row - 1) * (diameter + gap)
                        depth = centre if item.face == "top" else inputs["section.height"] - centre
                        place = {"depth": _rounded_text(depth, self._units)}
                    entries.append({"count": number, **size, **place, **own})
                if entries[-1]["count"] > 1 and entries[0]["count"] > 1:
                    amount: dict[str, int | str] = {"bars": f"{count} × {next(iter(size.values()))}"}
                    weight = count * area * (1 + EXTRA_WORK * (len(entries) - 1))
                    yield Option(tuple(entries), amount, volume=count * area, weight=weight)


def _rows(count: int, fit: int) -> list[int]:
    """The outer rows are filled first. A bar that would lie alone takes one from the row before it."""
    rows = [min(fit, count - done) for done in range(0, count, fit)]
    return [*rows[:-2], rows[-2] - 1, 2] if rows[-1] == 1 and fit > 2 else rows


def _stirrup_options(inputs: Mapping[str, Any], own: Entry, units: str) -> Iterator[Option]:
    step = SPACING_STEP[units]
    widest = min(WIDEST_STIRRUPS, max(int(0.75 * inputs["section.height"] / step), CLOSEST_STIRRUPS))
    # A further pair of legs for each 200 mm of width.
    for legs in range(2, 2 * max(int(inputs["section.width"] / 200 + 0.5), 1) + 1, 2):
        for size in STIRRUP_SIZES[units]:
            for steps in range(CLOSEST_STIRRUPS, widest + 1):
                spacing, volume = length_text(steps * step, units), legs * _one("stirrups", size)[1] / (steps * step)
                amount: dict[str, int | str] = {"stirrups": f"{legs} legs of {next(iter(size.values()))} at {spacing}"}
                weight = volume * (1 + EXTRA_WORK * (legs - 2))
                yield Option(({**size, "legs": legs, "spacing": spacing, **own},), amount, volume=volume, weight=weight)
