"""One column of cells, read by its key's own reader: plain numbers all at once, any other distinct cell once."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..model import FieldSpec, Unreadable, field
from ..model.quantities import DecimalMark, quoted
from ..rules.errors import Fault
from ..rules.rows import Index
from ..rules.units import Unit
from .grid import MERGED, UNSAVED_FORMULA, Cell, Cells, Mask, cell_text, factorise, is_given, objects, texts

NUMERIC = ("quantity", "number", "count")

# The error values of spreadsheets, in any language, and the hashes of a column too narrow for its number.
_ERROR_VALUE = re.compile(r"#[^\s#0-9][^\s#]{1,20}[!?]|#N/?[AVD]|#{3,}|Err: ?[0-9]{3}")
_EITHER_WAY = re.compile(r"(?<![0-9.,' ])[-+−]? ?[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9.,eE])")


def _shows(mark: str, other: str) -> tuple[re.Pattern[str], ...]:
    """What only a file with this decimal mark can hold. Each pattern starts with a mark, to be found fast."""
    # Three digits may be thousands, unless they follow four digits, a lone zero, or thousands marked otherwise.
    no_group = rf"(?:(?<=\d{{4}}.)|(?<![1-9].)(?<!\d0.)(?<!\d00.)|(?<=[{other} ']\d{{3}}.))"
    decimals = rf"\{mark}(?:\d{{1,2}}(?![\d.,])|\d{{3}}[\deE]|{no_group}\d{{3}}(?![\d.,]))"
    return re.compile(decimals), re.compile(rf"\{other}\d{{3}}\{other}\d{{3}}")


_SHOWS: dict[DecimalMark, tuple[re.Pattern[str], ...]] = {".": _shows(".", ","), ",": _shows(",", ".")}
# A spreadsheet turns some mistyped numbers into dates, which say nothing of its decimal mark.
_DATE = re.compile(r"\.\d{1,2}\.\d{2,4}")
_LONG_EXPONENT = re.compile(r"e[-+]?\d{4}")
_LONG_NUMBER = re.compile(r"\n[^\n]{41}")
_NOT_PLAIN = {mark: re.compile(rf"[^-+0-9eE\n{mark or ''}]") for mark in (".", ",", None)}


class Notation(NamedTuple):
    """A file's decimal mark, if it shows one. Where it does not, `doubtful` says that 1.250 may be over a thousand."""

    decimal: DecimalMark | None = None
    doubtful: bool = False


def column_of(key: str, cells: Cells, unit: Unit | None = None) -> Column:
    """A column that no file holds: a sweep's, or one taken from a table of forces."""
    return Reader(field(key), key, unit).read(cells)


def column_where(key: str, value: str, rows: Mask) -> Column:
    """A column that has one text in some rows, and is empty in the others."""
    return column_of(key, objects(("", value))).take(rows.astype(np.intp))


def _joined(cells: Cells) -> str:
    listed = cells.tolist() if cells.dtype == object else []
    try:
        return "\n".join(listed)
    except TypeError:
        return "\n".join(cell for cell in listed if isinstance(cell, str))


def notation_of(columns: Iterable[Cells], grouping_points: bool, decimal: DecimalMark | None = None) -> Notation:
    """The file as a whole decides the decimal mark, by its columns of numbers."""
    if decimal:
        return Notation(decimal)
    shown: set[DecimalMark] = set()
    for text in map(_joined, columns):
        text = _DATE.sub("", text)
        shown |= {mark for mark, signs in _SHOWS.items() if any(sign.search(text) for sign in signs)}
    return Notation(shown.pop()) if len(shown) == 1 else Notation(None, grouping_points or bool(shown))


def _is_ordinary(text: str, longest: int) -> bool:
    """Short printable text that is no error value is always a label, so it needs no reading."""
    return longest <= 200 and text.isprintable() and "#" not in text and "Err" not in text


@dataclass(frozen=True, eq=False)
class Reader:
    """How the cells of one column are read, and what messages call them. With `hogging`, any sign means that."""

    spec: FieldSpec
    heading: str
    unit: Unit | None = None
    notation: Notation = Notation()  # noqa: RUF009
    letter: str = ""
    hogging: bool = False

    def typed(self, cell: Cell) -> Any:
        """What a beam file would hold for a cell. Raises `Unreadable`."""
        typed = self._as_signed(cell)
        return f"-{typed.lstrip('+ ')}" if self.hogging and self.spec.read(typed) > 0 else typed

    def _as_signed(self, cell: Cell) -> Any:
        if not isinstance(cell, str):
            return self.spec.typed(cell_text(cell), self.unit, ".")
        if cell == MERGED:
            raise Unreadable("is merged with the cell to its left", "unmerge them, and give each its value")
        if cell == UNSAVED_FORMULA:
            raise Unreadable(
                "is a formula with no saved value", "recalculate the workbook in a spreadsheet and save it"
            )
        if _ERROR_VALUE.fullmatch(cell):
            raise Unreadable(f"holds the error {cell}", "mend the formula behind it")
        if self.notation.doubtful and self.spec.type in NUMERIC and (found := _EITHER_WAY.match(cell)):
            problem = f"the point in {quoted(found[0])} may mark thousands or decimals"
            raise Unreadable(problem, f"write {found[0].replace('.', '')} or {found[0]}0, or state the decimal mark")
        return self.spec.typed(cell, self.unit, self.notation.decimal)

    def all_typed(self, cells: Cells) -> Cells:
        """As `typed`, for cells that are all readable."""
        distinct, positions = factorise(cells.tolist())
        if self.spec.type == "quantity" and self.unit and not self.hogging:
            plain = self._plain_numbers(objects(distinct)) if cells.dtype == object else np.array(distinct)
            if plain is not None:
                return objects(f"{text.removesuffix('.0')} {self.unit.name}" for text in map(repr, plain.tolist()))[
                    positions
                ]
        return objects(map(self.typed, distinct))[positions]

    def entries(self, cell: Cell) -> dict[str, Any]:
        """A cell's flat entries, by the ending that each adds to the key. Raises `Unreadable`."""
        return self.spec.flat("", self.spec.read(self.typed(cell)))

    def place(self, number: int) -> str:
        return f"cell {self.letter}{number} ({self.heading})" if self.letter else self.heading

    def read(self, cells: Cells) -> Column:
        given = is_given(cells)
        if self.spec.type in NUMERIC:
            values = np.full(len(cells), np.nan)
            values[given] = self._numbers(cells[given])
            with np.errstate(invalid="ignore"):
                refused = given & self.spec.outside(values)
            values[refused] = np.nan
            return Column(self, cells, given.astype(np.int8), refused, {"": values})
        return self._labels(cells, given) if self.spec.type == "label" else self._words(cells)

    def _numbers(self, cells: Cells) -> NDArray[np.float64]:
        """The values in N, mm and MPa, with NaN for a cell that cannot be read."""
        if self.unit or self.spec.type != "quantity":
            plain = cells if cells.dtype != object else self._plain_numbers(cells)
            if plain is not None:
                with np.errstate(over="ignore"):
                    return (-abs(plain) if self.hogging else plain) * (self.unit.factor if self.unit else 1.0) + 0.0
        distinct, positions = factorise(cells.tolist())
        return np.array([self._number(cell) for cell in distinct], dtype=float)[positions]

    def _plain_numbers(self, cells: Cells) -> NDArray[np.float64] | None:
        """The cells as floats, if each is a float already or has only digits and the decimal mark."""
        text, listed = _joined(cells), cells.tolist()
        mark = self.notation.decimal or (None if self.notation.doubtful else ".")
        if _NOT_PLAIN[mark].search(text) or _LONG_EXPONENT.search(text.lower()) or _LONG_NUMBER.search(f"\n{text}"):
            return None
        if mark == ",":
            listed = [cell.replace(",", ".") if isinstance(cell, str) else cell for cell in listed]
        try:
            return np.fromiter(map(float, listed), float, len(listed))
        except (ValueError, TypeError):
            return None

    def _number(self, cell: Cell) -> Any:
        try:
            return self.entries(cell)[""]
        except Unreadable:
            return np.nan

    def _labels(self, cells: Cells, given: NDArray[np.bool_]) -> Column:
        labels, refused = texts(cells), np.zeros(len(cells), dtype=bool)
        if not _is_ordinary("".join(labels), max(map(len, labels), default=0)):
            bad = {text for text in set(labels) if not _is_ordinary(text, len(text)) and self._try(text) is None}
            refused = np.fromiter(map(bad.__contains__, labels), bool, len(labels))
        return Column(self, cells, given.astype(np.int8), refused, {"": objects(labels, len(labels))})

    def _try(self, cell: Cell) -> dict[str, Any] | None:
        try:
            return self.entries(cell)
        except Unreadable:
            return None

    def _words(self, cells: Cells) -> Column:
        """A choice steers the checks, so each is a kind of its own. Coded text stands for numbers, which do not."""
        distinct, positions = factorise(np.where(is_given(cells), cells.astype(object), "").tolist())
        found = [self._try(cell) if cell != "" else {} for cell in distinct]
        coded = self.spec.type == "coded"
        shapes = [each if each is None else tuple(each if coded else each.values()) for each in found]
        kinds = factorise([(), *shapes])[1][1:]
        values = {}
        for ending in {ending for each in found for ending in each or ()} if coded else ():
            listed = [(each or {}).get(ending, np.nan) for each in found]
            values[ending] = (np.array(listed, dtype=float) if ending else objects(listed))[positions]
        return Column(
            self, cells, kinds[positions], np.array([each is None for each in found], bool)[positions], values
        )


@dataclass(frozen=True, eq=False)
class Column:
    """Rows of one of the `kinds` can be checked together; kind 0 is an empty cell. `values` are by the key's ending.

    Where it is laid together from several, `others` are the readers of some of its rows.
    """

    reader: Reader
    cells: Cells
    kinds: NDArray[np.integer]
    refused: NDArray[np.bool_]
    values: dict[str, NDArray[Any]]
    others: tuple[tuple[Reader, Mask], ...] = ()

    def reader_at(self, row: int) -> Reader:
        return next((reader for reader, rows in self.others if rows[row]), self.reader) if self.others else self.reader

    def only(self, rows: Mask) -> Column:
        """The column with its other cells empty."""
        return replace(self, kinds=self.kinds * rows, refused=self.refused & rows)

    def over(self, lower: Column) -> Column:
        """The column, with the cells of another where its own are empty."""
        own, values = self.kinds > 0, {}
        for ending in self.values.keys() | lower.values.keys():
            values[ending] = np.where(own, self.values.get(ending, np.nan), lower.values.get(ending, np.nan))
        shift = 0 if self.reader.spec.type in (*NUMERIC, "label") else int(lower.kinds.max(initial=0))
        return Column(
            lower.reader,
            np.where(own, self.cells.astype(object), lower.cells.astype(object)),
            np.where(own, self.kinds.astype(np.intp) + shift, lower.kinds),
            np.where(own, self.refused, lower.refused),
            values,
            (*((reader, rows & own) for reader, rows in self.others), (self.reader, own), *lower.others),
        )

    def take(self, rows: Index) -> Column:
        values = {ending: each[rows] for ending, each in self.values.items()}
        others = tuple((reader, own[rows]) for reader, own in self.others)
        return Column(self.reader, self.cells[rows], self.kinds[rows], self.refused[rows], values, others)

    def typed(self) -> Cells:
        """What a beam file would hold for each cell. All must be readable."""
        if self.reader.spec.type == "label":
            return self.values[""]
        if not self.others:
            return self.reader.all_typed(self.cells)
        return objects(self.reader_at(row).typed(cell) for row, cell in enumerate(self.cells.tolist()))

    def fault(self, row: int, number: int) -> Fault:
        """Why a cell was refused, in the words of its key's reader."""
        error = Unreadable(f"{quoted(cell_text(self.cells[row]))} is not a number")
        try:
            self.reader_at(row).entries(self.cells[row])
        except Unreadable as found:
            error = found
        return Fault(self.reader_at(row).place(number), error.problem, error.mend)
