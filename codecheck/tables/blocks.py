"""Finds the table among the rows of a file: its headers, its rows of units, and the block of rows below each.

Every row that is not empty becomes a header, a row of units or a row of the table, or else is named in a note.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import chain, islice, pairwise

import numpy as np

from ..model import Unreadable, read_unit
from ..model.quantities import quoted
from ..rules.errors import Fault
from .grid import (
    MOST_COLUMNS,
    Cell,
    Cells,
    Grid,
    Recognises,
    Record,
    cell_text,
    objects,
    refusal,
    require_within_limits,
    some,
)

ROWS_ABOVE_HEADER = 100
_CHUNK = 2000
_MOST_TITLES = 8

_NUMBER = re.compile(r"\s*[-+−]?\s*[.,]?\d")
_TOTAL = re.compile(r"(grand )?totals?:?|totaa?le?:?|sum(me)?:?|gesamt:?|somme:?|σ", re.I)
# ETABS and SAP2000 put this above each table.
TABLE_TITLE = re.compile(r"\s*TABLE:\s*(.*)", re.I | re.S)

Numbered = tuple[int, Record]


def is_number(cell: Cell) -> bool:
    """Whether a cell is a number, or starts as one."""
    return bool(_NUMBER.match(cell)) if isinstance(cell, str) else cell == cell


def _filled(record: Record) -> list[str]:
    return [text for cell in record if (text := cell_text(cell).strip())]


def find_header(records: Sequence[Record], recognises: Recognises) -> tuple[float, int]:
    """How many known headings the likeliest header has, and its position."""
    scores = [
        sum(recognises(cell) for cell in set(record[:MOST_COLUMNS]) if isinstance(cell, str) and cell.strip())
        for record in records
    ]
    return (max(scores), scores.index(max(scores))) if scores else (0, 0)


def _is_unit(text: str) -> bool:
    try:
        return bool(read_unit(text.strip("[]() ")).name)
    except Unreadable:
        return False


class _Block:
    """The rows below one header and one row of units. The latest are `waiting`, as they may yet prove to be titles."""

    def __init__(self, number: int, headings: list[str], units: list[str], text: bool) -> None:
        require_within_limits(0, len(headings))
        self.number, self.headings, self.units, self.text = number, headings, units, text
        self.waiting: list[Numbered] = []
        self.numbers: list[int] = []
        self.pieces: list[list[Cells]] = [[] for _ in headings]
        self.short: list[int] = []
        self.long: dict[int, int] = {}

    def __len__(self) -> int:
        return len(self.numbers) + len(self.waiting)

    def settle(self, count: int) -> None:
        chunk, self.waiting = self.waiting[:count], self.waiting[count:]
        records = [record for _, record in chunk]
        if set(map(len, records)) != {len(self.headings)}:
            records = [self._fitted(*each) for each in chunk]
        self.numbers += [number for number, _ in chunk]
        for column, cells in zip(self.pieces, zip(*records, strict=True), strict=False):
            column.append(_shared(list(map(str.strip, cells))) if self.text else objects(cells, len(cells)))

    def _fitted(self, number: int, record: Record) -> Record:
        width = len(self.headings)
        if _filled(record[width:]):
            self.long[number] = len(record)
        elif any(self.headings[len(record) :]):
            self.short.append(number)
        return [*record[:width], *[""] * (width - len(record))]


def _shared(cells: list[str]) -> Cells:
    """Equal cells become one object, which saves most of a large table's memory."""
    seen: dict[str, str] = {}
    return objects(map(seen.setdefault, cells, cells), len(cells))


class _Sorter:
    """Sorts rows into blocks. `main` is the likeliest header, and `totals` whether a block may end in a row of them."""

    def __init__(self, main: Numbered, recognises: Recognises, text: bool, totals: bool) -> None:
        self.main, self.recognises, self.text, self.totals = main, recognises, text, totals
        self.known = {cell for cell in _headings(main[1]) if cell and recognises(cell)}
        self.blocks: list[_Block] = []
        self.block: _Block | None = None
        self.unread: list[tuple[int, str]] = []
        self.notes: list[str] = []

    def sort(self, records: Iterator[Record], first: int) -> None:
        # Nearly every row has a number where the row before it had one, and needs no second look.
        probe, size = 0, 0
        for number, record in enumerate(records, first):
            block = self.block
            if block is None or number == self.main[0] or len(record) <= probe or not is_number(record[probe]):
                found = next((at for at, cell in enumerate(record) if is_number(cell)), None)
                probe = probe if found is None else found
                if not self._is_of_the_table(number, record, found is None) or block is None:
                    continue
            block.waiting.append((number, record))
            if len(block.waiting) > _CHUNK + _MOST_TITLES:
                block.settle(_CHUNK)
            if not (size := size + 1) % _CHUNK:
                require_within_limits(size, len(block.headings))
        self._close()

    def _is_of_the_table(self, number: int, record: Record, wordy: bool) -> bool:
        if not (filled := _filled(record)):
            return False
        block, cells = self.block, _headings(record)
        if number != self.main[0] and wordy and block is not None and self._gives_units(block, cells):
            # A heading that is merged down over the row of units is no unit.
            given = zip(cells + [""] * len(block.headings), block.headings, strict=False)
            units = [cell.strip("[]() ") if cell != heading else "" for cell, heading in given]
            if _filled(cells[len(units) :]):
                self._pass_over(number, cells[len(units) :])
            self._open(block.number, block.headings, units)
        elif number == self.main[0] or self._is_header(cells, wordy):
            last = self.blocks[-1] if self.blocks else None
            repeated = last is not None and _trimmed(cells) == _trimmed(last.headings)
            self._drop_titles(repeated)
            self._open(number, *((last.headings, last.units) if last and repeated else (cells, [""] * len(cells))))
        elif len(filled) == 1 and TABLE_TITLE.match(filled[0]):
            self._close()
        elif block is None:
            self._pass_over(number, record)
        else:
            return True
        return False

    def _gives_units(self, block: _Block, cells: list[str]) -> bool:
        pairs = [(at, cell) for at, (heading, cell) in enumerate(zip(block.headings, cells, strict=False)) if cell]
        pairs = [(at, cell) for at, cell in pairs if cell != block.headings[at] and self.recognises(block.headings[at])]
        units = [at for at, cell in pairs if _is_unit(cell)]
        if not units or any(self.recognises(cell) for _, cell in pairs):
            return False
        # One unit alone, below other words, is a beam with a name such as N.
        above = [cell for _, record in block.waiting[-_MOST_TITLES:] for cell in record[units[0] :][:1] if cell != ""]
        return len(units) > 1 or not above or any(map(is_number, above))

    def _is_header(self, cells: list[str], wordy: bool) -> bool:
        if self.blocks and _trimmed(cells) == _trimmed(self.blocks[-1].headings):
            return True
        known = {cell for cell in cells[:MOST_COLUMNS] if wordy and cell and self.recognises(cell)}
        # A title block has labels such as Name and Code too, but each has its value beside it.
        return len(known & self.known) >= 2 or (len(known) >= 3 and 2 * len(known) > len(_filled(cells)))

    def _drop_titles(self, repeated: bool) -> None:
        """Takes back the lone cells just above a header. Where that only starts a new page, they must stand apart."""
        waiting = self.block.waiting if self.block else []
        start = len(waiting)
        while start > max(len(waiting) - _MOST_TITLES, 0) and _is_title(waiting[start - 1][1]):
            start -= 1
        while repeated and start < len(waiting) and (not start or waiting[start][0] == waiting[start - 1][0] + 1):
            start += 1
        for number, record in waiting[start:]:
            self._pass_over(number, record)
        del waiting[start:]

    def _pass_over(self, number: int, record: Record) -> None:
        self.unread.append((number, " ".join(_filled(record)[:6])[:60]))

    def _open(self, number: int, headings: list[str], units: list[str]) -> None:
        last = self.block
        if last is not None and last.headings == headings and (last.units == units or not len(last)):
            last.units = units
            return
        self._close()
        self.block = _Block(number, headings, units, self.text)
        self.blocks.append(self.block)

    def _close(self) -> None:
        if (block := self.block) is None:
            return
        if self.totals and len(block) > 1 and _TOTAL.fullmatch(lead := _filled(block.waiting[-1][1])[0]):
            self.notes.append(f'Row {block.waiting.pop()[0]} starts with "{lead}", and is left out as a row of totals.')
        block.settle(len(block.waiting))
        self.block = None


def _is_title(record: Record) -> bool:
    return len(_filled(record)) == 1


def _headings(record: Record) -> list[str]:
    return [" ".join(cell_text(cell).split()) for cell in record]


def _trimmed(cells: list[str]) -> str:
    return "\0".join(cells).rstrip("\0")


def from_records(records: Iterator[Record], recognises: Recognises, *, text: bool) -> Grid:
    """The table among the rows of a file. With `text`, every cell is a string that is yet to be stripped."""
    top = list(islice(records, ROWS_ABOVE_HEADER + 1))
    score, at = find_header(top, recognises)
    if not score:
        if not any(map(_filled, top)):
            raise refusal("is empty", "give a row of headings, and rows below it")
        raise refusal("has no row of known headings", "use headings such as section.width [mm], or map your own")
    sorter = _Sorter((at + 1, top[at]), recognises, text, totals=True)
    sorter.sort(chain(top, records), 1)
    return _joined(sorter)


def from_columns(grid: Grid, recognises: Recognises) -> Grid:
    """The table in a frame, which may hold the further headers and rows of units of the file that it was read from."""
    wordy = np.arange(len(grid.numbers))
    for cells in sorted(grid.columns, key=lambda cells: cells.dtype == object):
        own = cells[wordy]
        wordy = wordy[np.isnan(own) if cells.dtype != object else ~np.fromiter(map(is_number, own), bool, len(own))]
    if not len(wordy):
        return grid
    sorter = _Sorter((0, grid.headings), recognises, text=False, totals=False)
    sorter.block = _Block(0, grid.headings, grid.units, text=False)
    sorter.blocks.append(sorter.block)
    listed = ([cell if cell == cell else "" for cell in cells.tolist()] for cells in grid.columns)
    sorter.sort(zip(*listed, strict=True), 1)
    grid = _joined(sorter)
    grid.lettered = False
    return grid


def _joined(sorter: _Sorter) -> Grid:
    """Blocks share a column where its heading, unit and place are the same."""
    blocks = [block for block in sorter.blocks if len(block)] or sorter.blocks[-1:]
    for block in sorter.blocks:
        if all(block.headings != kept.headings for kept in blocks):
            sorter.unread.append((block.number, " ".join(_filled(block.headings))))
    numbers = np.array([number for block in blocks for number in block.numbers], dtype=np.intp)
    homes: dict[tuple[str, str, int], list[tuple[int, _Block]]] = {}
    start = 0
    for block in blocks:
        for place, (heading, unit) in enumerate(zip(block.headings, block.units, strict=True)):
            homes.setdefault((heading, unit, place), []).append((start, block))
        start += len(block)
    require_within_limits(len(numbers), len(homes))
    grid = Grid([], [], [], numbers, notes=sorter.notes)
    for position, ((heading, unit, place), own) in enumerate(homes.items()):
        cells, stands = np.full(len(numbers), "", dtype=object), np.zeros(len(numbers), dtype=bool)
        for start, block in own:
            rows = slice(start, start + len(block))
            cells[rows], stands[rows], block.pieces[place] = (
                np.concatenate(block.pieces[place] or [objects(())]),
                True,
                [],
            )
        grid.stands |= {position: stands} if len(own) < len(blocks) else {}
        grid.headings.append(heading)
        grid.units.append(unit)
        grid.places.append(place)
        grid.columns.append(cells)
    _account(grid, blocks, sorted(sorter.unread))
    return grid


def _account(grid: Grid, blocks: list[_Block], unread: list[tuple[int, str]]) -> None:
    mend = "put quotes round any cell that holds the separator, or give the extra column a heading"
    for block in blocks:
        for number, length in block.long.items():
            fault = Fault("", f"has {length} cells under {len(block.headings)} headings", mend)
            grid.broken[int(np.searchsorted(grid.numbers, number))] = [fault]
    if short := [number for block in blocks for number in block.short]:
        grid.notes.append(f"Rows with fewer cells than the header, whose last cells are taken as empty: {some(short)}.")
    if headers := [new.number for old, new in pairwise(blocks) if old.headings != new.headings]:
        grid.notes.append(f"Rows that are read as a new header, for the rows below them: {some(headers)}.")
    if unread:
        rows = [f"{number} {quoted(text)}" for number, text in unread]
        grid.notes.append(f"Rows that stand outside the table, and are not read: {some(rows, 12)}.")
