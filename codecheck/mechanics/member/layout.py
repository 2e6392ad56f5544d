"""The spans and supports of beams, and the stretches that their reinforcement covers, as arrays with a row a beam."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import Any

import numpy as np

from ...model import extents
from ...rules.rows import Index
from ...rules.units import unit
from ...solvers.continuous import BESIDE
from ..section.shear_reinforcement import SHEAR
from ..section.strengthening import FLEXURAL
from .stations import Floats, Mask, Stations

REINFORCEMENT = ("bars", "stirrups", FLEXURAL, SHEAR)
SIZES = ("width", "height", "flange_width", "flange_thickness", "beam_spacing")
# Hogging and shear count as a support's within this share of the span from it.
NEAR_SUPPORT = 0.25


class Layout:
    """`extents` has the start and end of each entry that does not run the whole length."""

    def __init__(self, inputs: Mapping[str, Any], size: int | None) -> None:
        self.inputs, self.size = inputs, size or 1
        self.tables = extents.tables_of(tuple(inputs))
        self.spans, self.kinds = extents.spans(inputs), extents.support_kinds(inputs)
        self.extents: dict[str, tuple[Floats, Floats]] = {}
        for entry in (entry for table in REINFORCEMENT for entry in self.entries(table)) if self.spans else ():
            if extents.has_extent(inputs, entry):
                start, end = map(self.column, extents.extent(inputs, entry))
                self.extents[entry] = np.maximum(start, 0), np.minimum(end, self.places[:, -1])

    def entries(self, table: str) -> list[str]:
        return self.tables.get(table, [])

    def column(self, value: Any) -> Floats:
        return np.asarray(value, dtype=float) if np.ndim(value) else np.full(self.size, float(value))

    def columns(self, values: list[Any]) -> Floats:
        found = np.empty((self.size, len(values)))
        for position, value in enumerate(values):
            found[:, position] = value
        return found

    @cached_property
    def lengths(self) -> Floats:
        return self.columns([self.inputs[f"{span}.length"] for span in self.spans] or [np.nan])

    @cached_property
    def places(self) -> Floats:
        """The centre line of each support."""
        return self.columns(extents.support_places(self.inputs) if self.spans else [0.0, np.nan])

    def of_supports(self, name: str) -> Floats:
        return self.columns([self.inputs.get(f"supports.{n}.{name}", 0.0) for n in range(1, len(self.kinds) + 1)])

    @cached_property
    def faces(self) -> tuple[Floats, Floats]:
        """How far into each span the faces of its left and right supports lie."""
        half = self.of_supports("width") / 2
        return half[:, :-1], self.lengths - half[:, 1:]

    @cached_property
    def held(self) -> Mask:
        """Which supports are no free end."""
        return np.array([kind != "free" for kind in self.kinds])

    def is_overhang(self, span: int) -> bool:
        return "free" in self.kinds[span : span + 2]

    def is_determinate(self, span: int) -> bool:
        """Whether statics alone gives the span's moments."""
        sprung = any(key.startswith("supports.") and key.endswith(".stiffness") for key in self.inputs)
        return self.is_overhang(span) or (
            [kind for kind in self.kinds if kind != "free"] == ["pinned"] * 2 and not sprung
        )

    def size_key(self, span: int, name: str) -> str:
        """The key that gives one of the section's sizes in a span."""
        own = (f"{self.spans[span]}.{name}", f"{self.spans[span]}.section.{name}") if self.spans else ()
        return next((key for key in own if key in self.inputs), f"section.{name}")

    @cached_property
    def own_sizes(self) -> list[dict[str, str]]:
        """For each span, the keys that stand in for those of `section`."""
        keys = (
            {f"section.{name}": self.size_key(span, name) for name in SIZES} for span in range(len(self.spans) or 1)
        )
        return [{key: own for key, own in each.items() if key != own} for each in keys]

    @cached_property
    def heights(self) -> Floats:
        return self.columns([self.inputs[self.size_key(span, "height")] for span in range(len(self.spans) or 1)])

    def extent(self, entry: str) -> tuple[Floats, Floats]:
        return self.extents.get(entry) or (self.places[:, 0], self.places[:, -1])

    def x(self, stations: Stations) -> Floats:
        """From the left end."""
        if len(self.spans) < 2:
            return stations.z
        if "x" not in stations.known:
            stations.known["x"] = self.places[stations.beam, stations.span] + stations.z
        found: Floats = stations.known["x"]
        return found

    def covers(self, entry: str, stations: Stations) -> Mask:
        """A station with no place meets every entry."""
        if ("covered by", entry) not in stations.known:
            start, end = self.extent(entry)
            x = self.x(stations) + stations.side * BESIDE
            stations.known["covered by", entry] = ~((x < start[stations.beam]) | (x > end[stations.beam]))
        inside: Mask = stations.known["covered by", entry]
        return inside

    def is_clear(self, stations: Stations) -> Mask:
        """Whether each lies between the faces of its span's supports."""
        z, (left, right) = stations.z + stations.side * BESIDE, self.faces
        clear: Mask = (z > left[stations.beam, stations.span]) & (z < right[stations.beam, stations.span])
        return clear

    def stations_at(self, beam: Index, x: Floats, side: Any) -> Stations:
        """At places measured from the left end. One beyond an end moves to it, and faces inward."""
        side = np.broadcast_to(side, x.shape).astype(np.intp)
        if not self.spans:
            return Stations(beam, np.zeros_like(beam), x, side)
        places = self.places[beam]
        x = np.clip(x, 0, places[:, -1])
        side = np.where(x < BESIDE, 1, np.where(x > places[:, -1] - BESIDE, -1, side))
        span = ((x + side * BESIDE)[:, None] > places[:, 1:-1]).sum(axis=1)
        return Stations(beam, span, np.clip(x - self.places[beam, span], 0, self.lengths[beam, span]), side)

    def at_each(self, places: list[Any], side: Any) -> Stations:
        """At each of these places on every beam."""
        return self.stations_at(np.repeat(np.arange(self.size), len(places)), self.columns(places).ravel(), side)

    def table(self, places: list[tuple[Any, int]], edges: int) -> Stations:
        """In order and once each, from places with their sides, of which the first are `edges`."""
        length = self.places[:, -1:]
        x = np.clip(self.columns([x for x, _ in places]), 0, length)
        side = np.where(x < BESIDE, 1, np.where(x > length - BESIDE, -1, [side for _, side in places]))
        beside = (x + side * BESIDE).round(5)
        order = np.argsort(beside, axis=1, kind="stable")
        beam, rank = np.nonzero(np.diff(np.take_along_axis(beside, order, 1), prepend=-1))
        column = order[beam, rank]
        table = self.stations_at(beam, x[beam, column], side[beam, column])
        table.edge = column < edges
        return table

    @cached_property
    def changes(self) -> list[Floats]:
        """Where reinforcement starts or stops."""
        return [end for extent in self.extents.values() for end in extent]

    def zones(self, stations: Stations, by_support: bool, near: float = NEAR_SUPPORT) -> Index:
        """Where each lies: twice the position of a support, or one more than twice that of a span."""
        if ("zones", by_support, near) not in stations.known:
            stations.known["zones", by_support, near] = self._zones(stations, by_support, near)
        zones: Index = stations.known["zones", by_support, near]
        return zones

    def _zones(self, stations: Stations, by_support: bool, near: float) -> Index:
        zone: Index = 2 * stations.span + 1
        if by_support and self.spans:
            share = (stations.z + stations.side * BESIDE) / self.lengths[stations.beam, stations.span]
            zone -= (share < near) & self.held[stations.span]
            zone += (share > 1 - near) & self.held[stations.span + 1]
        return zone

    @cached_property
    def zone_names(self) -> list[str]:
        return [f"{'span' if zone % 2 else 'support'} {zone // 2 + 1}" for zone in range(2 * len(self.spans) + 1)]

    def text(self, value: float, si: str, us: str) -> str:
        """A number for a sentence, in the beam's own units."""
        known = unit(us if self.inputs.get("units") == "US" else si)
        return f"{float(f'{value / known.factor:.3g}'):g} {known.printed}"
