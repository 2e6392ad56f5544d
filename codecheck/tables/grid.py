"""A table as cells, of which none is interpreted yet."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import reduce
from typing import Any, NamedTuple
from unicodedata import normalize

import numpy as np
from numpy.typing import NDArray

from ..model.quantities import quoted
from ..rules.errors import Fault, InputError
from ..rules.rows import Index

MOST_ROWS = 2_000_000
MOST_COLUMNS = 1000
MOST_CELLS = 50_000_000
MOST_BYTES = 500_000_000


@dataclass(frozen=True)
class Percentage:
    """A number that a spreadsheet shows as a percentage, and that means what it shows whatever its column's unit."""

    ratio: float

    def __str__(self) -> str:
        return f"{self.ratio * 100:.13g}%"


# A cell is a number or stripped text, which is empty if nothing is given. A column of floats alone has NaN for that.
Cell = str | float | Percentage
Cells = NDArray[Any]
Mask = NDArray[np.bool_]
Record = Sequence[Cell]
# How surely a text is a heading of the table that is looked for, from 0 to 1.
Recognises = Callable[[str], float]

# What stands in for a cell that is not empty, yet has no value of its own.
UNSAVED_FORMULA, MERGED = "#UNCALCULATED!", "#MERGED!"

_INVISIBLE = re.compile("[\u200b\u200e\u200f\u2060\ufeff]")
_PADDED = re.compile(r"(0{1,20})(?:\.(0{1,15}))?")


class Merge(NamedTuple):
    """The first and last row and column of a merged cell, from 0."""

    top: int
    left: int
    bottom: int
    right: int


class TooLarge(InputError):
    """A table with more rows than its caller allows."""


@dataclass
class Grid:
    """`numbers` are the rows' numbers as their user sees them, and `broken` says why a row cannot be trusted.

    A file may hold several blocks, each under its own header. A column then `stands` over the rows of some of them
    only, and `places` has its position in the file. `formats` gives the number formats there, by row number.

    `lettered` is whether columns are known by letter, as in a spreadsheet. `grouping_points` is whether the file may
    come from a country where 1.250 is over a thousand. `unended` is whether its last line has no end.
    """

    headings: list[str]
    units: list[str]
    columns: list[Cells]
    numbers: Index
    lettered: bool = True
    grouping_points: bool = False
    unended: bool = False
    places: list[int] = field(default_factory=list)
    stands: dict[int, Mask] = field(default_factory=dict)
    merges: Sequence[Merge] = ()
    formats: Callable[[int], dict[int, str]] | None = None
    broken: dict[int, list[Fault]] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)

    def place(self, position: int) -> int:
        return self.places[position] if self.places else position

    def letter(self, position: int) -> str:
        return column_letters(self.place(position)) if self.lettered else ""

    def name(self, position: int) -> str:
        """A column for a message."""
        return " ".join(filter(None, ["column", self.letter(position), quoted(self.headings[position])]))

    def rows_of(self, position: int) -> Mask:
        return self.stands[position] if position in self.stands else np.ones(len(self.numbers), dtype=bool)

    def overlap(self, first: int, second: int) -> bool:
        """Whether two columns stand side by side in some block."""
        return not self.stands or bool((self.rows_of(first) & self.rows_of(second)).any())

    def cells(self, position: int) -> Cells:
        """A column, with `MERGED` where a cell to the left reaches over it."""
        cells, place = self.columns[position], self.place(position)
        over = [merge for merge in self.merges if merge.left < place <= merge.right]
        cells = cells.copy() if over else cells
        for merge in over:
            rows = np.arange(*np.searchsorted(self.numbers, (merge.top + 1, merge.bottom + 2)))
            cells[rows[self.rows_of(position)[rows]]] = MERGED
        return cells

    def labels(self, position: int) -> Cells:
        """A column of names. One that a spreadsheet holds as a number keeps the zeros that it shows: 007, or 1.10."""
        cells = self.cells(position)
        listed = texts(cells)
        if self.formats and float in set(map(type, cells.tolist())):
            formats = self.formats(self.place(position))
            for row, number in enumerate(self.numbers.tolist() if formats else ()):
                if isinstance(cells[row], float) and (shape := _PADDED.fullmatch(formats.get(number, ""))):
                    shown = f"{cells[row]:0{len(shape[0])}.{len(shape[2] or '')}f}"
                    listed[row] = shown if float(shown) == cells[row] else listed[row]
        return objects(listed, len(listed))

    def words(self, positions: Iterable[int]) -> Cells:
        """As `labels`, of columns that hold the same thing in different blocks."""
        return reduce(lambda first, second: np.where(first != "", first, second), map(self.labels, positions))


def refusal(problem: str, mend: str, key: str = "") -> InputError:
    return InputError([Fault(key, problem, mend)])


def require_within_limits(rows: int, columns: int) -> None:
    for count, most, what in (
        (rows, MOST_ROWS, "rows"),
        (columns, MOST_COLUMNS, "columns"),
        (rows * columns, MOST_CELLS, "cells"),
    ):
        if count > most:
            raise refusal(f"has more than {most:,} {what}", "split it, or delete what lies outside the table")


def column_letters(position: int) -> str:
    return (column_letters(position // 26 - 1) if position >= 26 else "") + chr(ord("A") + position % 26)


def as_seen(text: str) -> str:
    """Text that looks the same is the same: accents are composed, and no space is a special or invisible one."""
    return text if text.isascii() else normalize("NFC", _INVISIBLE.sub("", text).replace("\xa0", " "))


def cell_text(cell: Cell) -> str:
    """A number has no needless `.0`, so that beam 101 has one name in a workbook and in text."""
    if isinstance(cell, str | Percentage):
        return str(cell)
    return "" if cell != cell else repr(float(cell)).removesuffix(".0")


def texts(cells: Cells) -> list[str]:
    listed = cells.tolist()
    return listed if set(map(type, listed)) <= {str} else list(map(cell_text, listed))


def objects(items: Iterable[Any], count: int = -1) -> Cells:
    return np.fromiter(items, dtype=object, count=count)


def is_given(cells: Cells) -> Mask:
    given: Mask = cells != "" if cells.dtype == object else ~np.isnan(cells)
    return given


def factorise(items: Sequence[Any]) -> tuple[list[Any], Index]:
    """The distinct items in the order they first occur, and each item's position among them."""
    positions = {item: position for position, item in enumerate(dict.fromkeys(items))}
    return list(positions), np.fromiter(map(positions.__getitem__, items), np.intp, len(items))


def alike(*columns: Index) -> tuple[Index, Index]:
    """A number for each row, shared by rows that agree in some columns of small numbers; and the first row of each."""
    codes = np.zeros(len(columns[0]), dtype=np.intp)
    for column in columns:
        if int(codes.max(initial=0)) * (most := int(column.max(initial=0)) + 1) > 2**61:
            codes = np.unique(codes, return_inverse=True)[1]
        codes = codes * most + column
    _, firsts, codes = np.unique(codes, return_index=True, return_inverse=True)
    order = np.argsort(firsts)
    return np.argsort(order)[codes], firsts[order]


def highest(groups: Index, measure: NDArray[Any], preferred: Index | None = None) -> Index:
    """Of the `preferred` rows, or else of all, the first in each group at which the measure is highest."""
    preferred = np.arange(len(groups)) if preferred is None else preferred
    own, values = groups[preferred], measure[preferred]
    top, firsts = np.full(own.max(initial=-1) + 1, -np.inf), np.full(own.max(initial=-1) + 1, len(own))
    np.maximum.at(top, own, values)
    reached = np.flatnonzero(values >= top[own])
    np.minimum.at(firsts, own[reached], reached)
    return preferred[firsts[firsts < len(own)]]


def some(items: Sequence[object], most: int = 8) -> str:
    """A list for a message, cut short if it is long."""
    return ", ".join(map(str, items[:most])) + (f" and {len(items) - most:,} more" if len(items) > most else "")
