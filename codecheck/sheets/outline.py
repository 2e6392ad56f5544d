"""The beam of a record as it stands: its spans, and what lies along them. Lengths are in mm."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from .. import model
from ..mechanics.section.geometry import layer_depth
from ..model import extents
from ..rules.errors import InputError
from ..rules.journal import Journal
from ..rules.procedures import run

FLEXURAL, SHEAR = "flexural_strengthening", "shear_strengthening"
Extent = tuple[float, float]


class Outline:
    def __init__(self, inputs: Mapping[str, Any]) -> None:
        self.inputs = inputs
        self._tables = extents.tables_of(tuple(inputs))
        self.spans = extents.spans(inputs)
        self.places = [float(place) for place in extents.support_places(inputs)]
        self.kinds = extents.support_kinds(inputs) if self.spans else []
        self._depths: dict[tuple[str, float], float] = {}
        self.length = self.places[-1]
        # The same few keys give every extent, and a beam may have thousands of others.
        self._frame = {key: value for key, value in inputs.items() if key.startswith(("span.", "spans."))}

    @property
    def adds_self_weight(self) -> bool:
        return self.get("span", "self_weight") is not False and self.get("parameters", "self_weight") != "none"

    def entries(self, table: str) -> list[str]:
        return self._tables.get(table, [])

    def get(self, entry: str, name: str, default: Any = None) -> Any:
        return self.inputs.get(f"{entry}.{name}", default)

    def values(self, entry: str) -> dict[str, Any]:
        """All that an entry gives, by the rest of each key."""
        return self._by_entry.get(entry, {})

    @cached_property
    def _by_entry(self) -> dict[str, dict[str, Any]]:
        found: dict[str, dict[str, Any]] = {}
        for key, value in self.inputs.items():
            table, *rest = key.split(".")
            entry = f"{table}.{rest.pop(0)}" if rest and rest[0].isdigit() else table
            found.setdefault(entry, {})[".".join(rest)] = value
        return found

    def _placing(self, entry: str) -> dict[str, Any]:
        table = entry.partition(".")[0]
        given = ((name, self.get(entry, name)) for name in ("start", "end", "span", "length", "at"))
        return self._frame | {f"{table}.{name}": value for name, value in given if value is not None}

    def extent(self, entry: str) -> Extent:
        start, end = extents.extent(self._placing(entry), entry.partition(".")[0])
        return float(start), float(end)

    def place(self, entry: str) -> float:
        return float(extents.place(self._placing(entry), entry.partition(".")[0]))

    def stretches(self, entry: str) -> list[Extent]:
        """Where an entry lies. A zone with no extent of its own fills what the other zones leave."""
        table = entry.partition(".")[0]
        if table != "stirrups" or extents.has_extent(self.inputs, entry):
            return [self.extent(entry)]
        zones = sorted(self.extent(other) for other in self.entries(table) if other != entry)
        ends = [0.0, *(end for zone in zones for end in zone), self.length]
        return [(start, end) for start, end in zip(ends[::2], ends[1::2], strict=True) if end - start > 1]

    def standing(self, table: str, at: float) -> list[str]:
        """The entries of a table that a cut meets."""
        found = self.entries(table)
        return [each for each in found if not self.spans or any(a <= at <= b for a, b in self.stretches(each))]

    def span_at(self, at: float) -> str:
        return next((span for span, end in zip(self.spans, self.places[1:], strict=False) if at <= end), "section")

    def size(self, span: str, name: str) -> float:
        """A size of the section in a span, or 0."""
        return float(self.get(span, name) or self.get(span, f"section.{name}") or self.get("section", name, 0))

    def diameter(self, entry: str) -> float:
        return float(self.get(entry, "diameter") or self.get(entry, "size.diameter", 0))

    def depth(self, bars: str, height: float) -> float:
        """Of a layer of bars below the top face, in a span of that height."""
        if (depth := self.get(bars, "depth")) is not None:
            return float(depth)
        if (bars, height) not in self._depths:
            # Without what the checks need to place it, it is drawn near its face.
            self._depths[bars, height] = height * (0.1 if self.get(bars, "face") == "top" else 0.9)
            run(
                Journal({**self.inputs, "section.height": height}),
                lambda c: self._depths.update({(bars, height): float(layer_depth(c, bars).value)}),
            )
        return self._depths[bars, height]

    def face(self, entry: str) -> str:
        """`top`, `bottom` or, for bars, `side`."""
        if (face := self.get(entry, "face")) or not entry.startswith("bars"):
            return str(face or "bottom")
        height = self.size(self.span_at(sum(self.extent(entry)) / 2), "height")
        share = self.depth(entry, height) / height
        return "top" if share < 0.35 else "bottom" if share > 0.65 else "side"


def outline_of(typed: Mapping[str, Any]) -> Outline | None:
    """None for the input of a record that is no whole beam."""
    try:
        return Outline(model.load(dict(typed)).inputs()) if typed else None
    except InputError:
        return None
