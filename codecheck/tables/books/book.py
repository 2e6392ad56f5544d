"""What the readers of all formats give, and share."""

from __future__ import annotations

import datetime
import io
import re
import zipfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import IO, Any, NamedTuple, Protocol
from xml.etree import ElementTree

from ..grid import MOST_ROWS, Cell, Merge, as_seen, column_letters, refusal, require_within_limits

MOST_UNPACKED_BYTES = 500_000_000
# XML that is held whole takes some twenty times its size.
MOST_HELD_BYTES = 20_000_000
_MOST_EMPTY_CELLS = 5_000_000
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')


class Sheet(NamedTuple):
    """`rows` starts anew at the first row each time. `formats` gives a column's number formats, by row number."""

    rows: Callable[[], Iterable[list[Cell]]]
    merges: Sequence[Merge]
    formats: Callable[[int], dict[int, str]]

    def records(self, covered: list[str] | None = None) -> Iterator[list[Cell]]:
        """The rows, in which a cell that is merged down over several is seen to belong to each.

        The cells that hold something else beneath it are added to `covered`.
        """
        starting: dict[int, list[Merge]] = {}
        for merge in self.merges:
            starting.setdefault(merge.top, []).append(merge)
        running: dict[int, tuple[int, Cell]] = {}
        for row, cells in enumerate(self.rows()):
            if running:
                running = {left: own for left, own in running.items() if row <= own[0]}
                cells = list(cells)
                for at, (_, shown) in running.items():
                    if covered is not None and cells[at] not in ("", shown):
                        covered.append(f"{column_letters(at)}{row + 1}")
                    cells[at] = shown
            if row in starting:
                running |= {
                    each.left: (each.bottom, cells[each.left]) for each in starting[row] if each.left < len(cells)
                }
            yield cells


class Book(Protocol):
    """`names` are those of the worksheets, in order."""

    names: list[str]
    hidden: set[str]

    def sheet(self, name: str) -> Sheet: ...

    def is_empty(self, name: str) -> bool: ...


def unpacked(data: bytes) -> zipfile.ZipFile:
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_BYTES:
        raise refusal(f"unpacks to more than {MOST_UNPACKED_BYTES // 10**6} MB", "save the table as CSV")
    # The sizes are only claims until each part has been unpacked against them.
    if archive.testzip():
        raise zipfile.BadZipFile
    return archive


def require_small(size: int) -> None:
    """Of a stretch of XML that has to be held whole."""
    if size > MOST_HELD_BYTES:
        problem = f"has a single row, or a list of styles or names, of over {MOST_HELD_BYTES // 10**6} MB"
        raise refusal(problem, "copy the table to a new workbook, or save it as CSV")


def elements(part: IO[bytes], row_tag: str) -> Iterator[ElementTree.Element]:
    """Each element as it ends. Those whose tag ends in `row_tag` are then emptied, which bounds the memory."""
    parser: Any = ElementTree.XMLPullParser()
    held, kept = 0, 0
    while piece := part.read(1 << 16):
        require_small(held := held + len(piece))
        parser.feed(piece)
        for _, element in parser.read_events():
            yield element
            kept += 1
            if element.tag.endswith(row_tag):
                held, kept = 0, kept + 1 - sum(1 for _ in element.iter())
                element.clear()
        if kept > 2 * MOST_ROWS:
            raise refusal(f"has more than {MOST_ROWS:,} rows", "split it, or delete what lies outside the table")
    parser.close()


def is_modest(cells: int, written: int) -> bool:
    """Whether so many cells are in proportion to those that the file spells out."""
    return cells <= max(_MOST_EMPTY_CELLS, 20 * written)


def require_modest(rows: int, columns: int, filled: int) -> None:
    """Memory goes to every cell up to the last one used."""
    require_within_limits(rows, columns)
    if not is_modest(rows * columns, filled):
        problem = f"has stray cells as far out as row {rows} and column {column_letters(columns - 1)}"
        raise refusal(problem, "delete what lies outside the table")


def shows_percentage(format: str) -> bool:
    """A % in quotes, or after a backslash, is only a letter: it does not multiply by a hundred."""
    return "%" in _LITERAL.sub("", format)


def cell_of(value: Any) -> Cell:
    if type(value) is float:
        return value
    if isinstance(value, str):
        return as_seen(value).strip()
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        value = value.date()
    return float(value) if isinstance(value, int) else str(value)
