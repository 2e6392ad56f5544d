"""What a design chooses between: the items to build, the options for each, and the beam that a choice makes."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from copy import copy
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

import numpy as np

from ... import model
from ...clauses import registry
from ...clauses.cnr.shear import STRIP_SPACING
from ...model import Beam, extents
from ...rules.units import unit
from ...rules.verdicts import FAIL
from .. import variants
from ..variants import Findings, Mask

# One table of a beam file, as typed.
Entry = dict[str, Any]
Stretch = tuple[float, float]
Layout = Mapping[str, Sequence[Entry]]

# Advice that a check gives only where it is not followed, and that a design follows.
HEEDED = (STRIP_SPACING,)
EXTENT = ("start", "end", "span", "length")


@dataclass(frozen=True, eq=False)
class Option:
    """One size of an item, as its `entries` without their extent.

    `volume` is its material for each length of beam, and `price` that of a unit of volume. `weight` is the one of
    volume and cost that puts options in order.
    """

    entries: tuple[Entry, ...]
    amount: Mapping[str, int | str] = field(default_factory=dict)
    product: str = ""
    volume: float = 0.0
    price: float | None = None
    weight: float = 0.0


NOTHING = Option(())


@dataclass(frozen=True, eq=False)
class Item:
    """Something to build along a `stretch`, which `extent` gives in the file's keys. `face` is empty for the web.

    Where the design chose its ends, it may move them within `room`. `source` is the file's entry, if it has one.
    `is_needed` says that the beam falls short there in a way that no other item can mend.
    """

    table: str
    face: str
    stretch: Stretch
    extent: Entry
    options: Sequence[Option] = ()
    chosen: Option = NOTHING
    room: Stretch = (0.0, 0.0)
    is_needed: bool = False
    source: Entry = field(default_factory=dict)

    @property
    def is_free(self) -> bool:
        return self.room[1] > self.room[0]

    def entries(self) -> list[Entry]:
        return [entry | self.extent for entry in self.chosen.entries]

    def taking(self, option: Option) -> Item:
        return replace(self, chosen=option)


def as_given(inputs: Mapping[str, Any], key: str, entry: Entry, face: str) -> Item:
    """The file's entry of that key, where it lies."""
    stretch = extents.extent(inputs, key) if extents.spans(inputs) else (0.0, 0.0)
    extent = {name: entry[name] for name in EXTENT if name in entry}
    return Item(key.partition(".")[0], face, stretch, extent, source=entry)


def listed(typed: Mapping[str, Any], table: str) -> list[Entry]:
    held = typed.get(table, [])
    return [held] if isinstance(held, dict) else list(held)


def without(entry: Mapping[str, Any], names: Collection[str]) -> Entry:
    return {name: value for name, value in entry.items() if name not in names}


@lru_cache(maxsize=8192, typed=True)
def _flat_value(key: str, value: Any) -> Mapping[str, Any]:
    spec = model.field(key)
    return spec.flat(key, spec.read(value))


def flat(prefix: str, entry: Mapping[str, Any]) -> dict[str, Any]:
    return {key: each for name, value in entry.items() for key, each in _flat_value(f"{prefix}.{name}", value).items()}


def length_text(length: float, units: str) -> str:
    """In inches only where two decimals say it exactly, so that an end can meet a support's face."""
    inches = length / unit("in").factor
    return f"{inches:.8g} in" if units == "US" and abs(inches - round(inches, 2)) < 1e-7 else f"{length:.10g} mm"


class Bench:
    """A beam whose `tables` the design fills. `kept` are entries of theirs that stay as they are.

    Findings that `ignores` accepts, by their check and title, are left out.
    """

    def __init__(
        self,
        beam: Beam,
        tables: Collection[str],
        kept: Layout | None = None,
        ignores: Callable[[str, str], bool] = lambda check, title: False,
    ) -> None:
        self.beam, self.tables, self.kept, self.ignores = beam, tables, kept or {}, ignores
        self.inputs: dict[str, Any] = {
            key: value for key, value in beam.inputs().items() if key.partition(".")[0] not in tables
        }
        self.units: str = self.inputs.get("units", "SI")

    def checking(self, checks: Iterable[str]) -> Bench:
        """The same with only some of the beam's checks, which is quicker."""
        bench = copy(self)
        asked = self.beam.checks or [check.id for check in registry.code(self.inputs["code"]).checks]
        bench.inputs = self.inputs | {"checks": tuple(filter(set(checks).__contains__, asked))}
        return bench

    def layout(self, items: Iterable[Item]) -> dict[str, list[Entry]]:
        found = {table: list(self.kept.get(table, ())) for table in self.tables}
        for item in items:
            found[item.table] += item.entries()
        return found

    def findings(self, designs: Sequence[Sequence[Item]]) -> Findings:
        found = variants.findings(self.inputs, [self._flat(design) for design in designs])
        found.severity[found.such_that(lambda _, title: title in HEEDED)] = FAIL
        return found[~found.such_that(self.ignores)]

    def _flat(self, items: Sequence[Item]) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for table, entries in self.layout(items).items():
            for number, entry in enumerate(entries, 1):
                found |= flat(table if _is_single(table, entries) else f"{table}.{number}", entry)
        return found

    def built(self, items: Sequence[Item]) -> Beam:
        tables = {table: own[0] if _is_single(table, own) else own for table, own in self.layout(items).items() if own}
        typed = self.beam.as_typed()
        kept = without(typed, set(self.tables) - set(tables))
        return model.load(kept | tables, choices=registry.choices())


def _is_single(table: str, entries: Sequence[Entry]) -> bool:
    return len(entries) == 1 and table != "bars"


def shares(items: Sequence[Item], found: Findings) -> list[Mask]:
    """The findings that each item answers for: those on its face that are nearest to it, and to no shorter item."""
    if len(items) == 1:
        return [np.ones(len(found.x), dtype=bool)]
    distances = []
    for item in items:
        start, end = item.stretch
        gap = np.nan_to_num(np.maximum(start - found.x, found.x - end).clip(0) + 1e-9 * (end - start))
        distances.append(gap + 1e7 * (bool(item.face) & (found.top != (item.face == "top"))))
    nearest = np.min(distances, axis=0)
    return [distance <= nearest + 1e-9 for distance in distances]
