"""What the readers of all formats give, and share."""

from __future__ import annotations

import datetime
import io
import re
import zipfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple, Protocol

from ..grid import Cell, Merge, as_seen, column_letters, refusal, require_within_limits

MOST_UNPACKED_BYTES = 500_000_000
_MOST_EMPTY_CELLS = 5_000_000
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')


class Sheet(NamedTuple):
    """`rows` starts anew at the first row each time. `formats` gives a column's number formats, by row number."""

    rows: Callable[[], Iterable[list[Cell]]]
    merges: Sequence[Merge]
    formats: Callable[[int], dict[int, str]]

    def records(self) -> Iterator[list[Cell]]:
        """The rows, in which a cell that is merged down over several is seen to belong to each."""
        starting: dict[int, list[Merge]] = {}
        for merge in self.merges:
            starting.setdefault(merge.top, []).append(merge)
        running: dict[int, tuple[int, Cell]] = {}
        for row, cells in enumerate(self.rows()):
            if running:
                running = {left: own for left, own in running.items() if row <= own[0]}
                cells = [running[at][1] if at in running else cell for at, cell in enumerate(cells)]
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


def require_modest(rows: int, columns: int, filled: int) -> None:
    """Memory goes to every cell up to the last one used."""
    require_within_limits(rows, columns)
    if rows * columns > max(_MOST_EMPTY_CELLS, 20 * filled):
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
