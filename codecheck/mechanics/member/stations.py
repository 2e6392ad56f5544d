"""The table of stations: places along beams, as columns, and the arithmetic of choosing among them."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...rules import Calc, Step, Symbol
from ...rules.rows import Index
from ...solvers.continuous import BESIDE
from ..section.geometry import Face

Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]

# In N mm, or N. What rounding leaves of a moment at a support puts no face in tension.
ROUNDING = 0.01
# The sign of a moment that puts each face in tension.
SIGN: dict[Face, int] = {"bottom": 1, "top": -1}


@dataclass(eq=False)
class Stations:
    """Each lies on a `beam`, `z` into a `span`, just to the right (`side` 1) or left (-1) of that place.

    `z` is NaN for forces given with no place. `entry` is the position in `actions` of the forces that it bears, and
    `edge` marks those beside a change of reinforcement. `known` keeps what has been worked out for them.
    """

    beam: Index
    span: Index
    z: Floats
    side: Index
    entry: Index | None = None
    edge: Mask | None = None
    known: dict[Hashable, Any] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.beam)

    def take(self, rows: Any) -> Stations:
        entry, edge = (None if each is None else each[rows] for each in (self.entry, self.edge))
        return Stations(self.beam[rows], self.span[rows], self.z[rows], self.side[rows], entry, edge)

    def moved(self, z: Floats, side: Index | None = None) -> Stations:
        return Stations(self.beam, self.span, z, self.side if side is None else side, self.entry)

    def token(self, rows: Index) -> Hashable:
        """Equal for the same places, whichever table they are in."""
        parts = (self.span, self.z, self.side, *(() if self.entry is None else (self.entry,)))
        return tuple([part[rows].tobytes() for part in parts])

    def stretches(self) -> Mask:
        """In a table that is in order, whether some length of one span lies between each station and the next."""
        found: Mask = (np.diff(self.beam) == 0) & (np.diff(self.span) == 0) & (np.diff(self.z) > 10 * BESIDE)
        return found

    def gaps(self) -> Floats:
        """Those lengths, to the left and the right of each station. Two stations at one place have the same."""
        lengths = np.diff(self.z) * self.stretches()
        left, right = np.r_[0, lengths], np.r_[lengths, 0]
        twin = np.flatnonzero((lengths == 0) & (np.diff(self.span) == 0) & (np.diff(self.beam) == 0))
        left[twin + 1], right[twin] = left[twin], right[twin + 1]
        return np.column_stack((left, right))

    def with_more(self, before: Index, z: Floats) -> Stations:
        """With a station at `z` after each of these."""
        if not len(before):
            return self
        more = self.take(np.insert(np.arange(len(self)), before + 1, before))
        new = before + 1 + np.arange(len(before))
        more.z[new], more.side[new] = z, 1
        if more.edge is not None:
            more.edge[new] = False
        return more

    def in_order(self) -> Stations:
        return self.take(np.lexsort((self.side, self.z, self.span, self.beam)))


def joined(tables: Sequence[Stations]) -> Stations:
    def column(name: str) -> Any:
        return np.concatenate([getattr(table, name) for table in tables])

    entry = None if tables[0].entry is None else column("entry")
    edge = np.concatenate([np.zeros(len(table), bool) if table.edge is None else table.edge for table in tables])
    return Stations(column("beam"), column("span"), column("z"), column("side"), entry, edge)


class Here(NamedTuple):
    """The subject of a site: the stations of a table that its rows stand for, and the face that is looked at."""

    table: Stations
    rows: Index
    face: Face

    def of(self, c: Calc) -> Index:
        """The positions in the table of the rows that `c` has."""
        return self.rows if c.rows.index is None else self.rows[c.rows.index]


def here(c: Calc) -> Here | None:
    found: Here | None = c.subject("station")
    return found


def beams_of(c: Calc) -> Index:
    """The beam of each row."""
    beams = c.journal.beams(c.rows.index)
    return np.zeros(1 if c.rows.index is None else len(c.rows.index), dtype=np.intp) if beams is None else beams


def recorded(c: Calc, symbol: Symbol, values: Floats, note: str = "", index: str = "") -> Step:
    """Values from the table, one for each row, as a step."""
    return c.record(symbol, values.item() if c.rows.index is None else values, index=index, note=note)


def alike(columns: Sequence[NDArray[Any]], size: int) -> Index:
    """A number from 0 for each row, the same for rows that agree in every column."""
    codes, count = np.zeros(size, dtype=np.intp), 1
    for column in columns if size > 1 else ():
        if column.dtype.kind == "f" or (most := int(column.max()) + 1) > size:
            distinct, column = np.unique(column, return_inverse=True)
            most = len(distinct)
        if count * most > 2**60:
            count, codes = size, np.unique(codes, return_inverse=True)[1]
        codes, count = codes * most + column, count * most
    if count == 1:
        return codes
    if count > 8 * size:
        return np.unique(codes, return_inverse=True)[1]
    numbers: Index = (np.cumsum(np.bincount(codes) > 0) - 1)[codes]
    return numbers


def grouped(codes: Index) -> list[Index]:
    """The rows of each number."""
    if not len(codes) or not codes.any():
        return [np.arange(len(codes))] if len(codes) else []
    order = np.argsort(codes, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(codes[order])) + 1)


def largest_in(groups: Index, values: Floats, count: int | None = None) -> Index:
    """The first row with the largest value in each group; `len(values)` for a group that has none."""
    count = int(groups.max(initial=-1)) + 1 if count is None else count
    top = np.full(count, -np.inf)
    np.maximum.at(top, groups, np.fmax(values, -np.inf))
    # The margin keeps rounding from choosing between equals.
    reached = np.flatnonzero(values >= np.minimum(top * (1 - 1e-10), top * (1 + 1e-10))[groups])
    first = np.full(count, len(values))
    np.minimum.at(first, groups[reached], reached)
    return first
