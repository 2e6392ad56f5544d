"""The tables in a workbook of any format, with an account of the sheets that were not read."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import islice
from operator import length_hint

from ..model.quantities import quoted
from ..rules.errors import InputError, MissingExtra
from .blocks import ROWS_ABOVE_HEADER, TABLE_TITLE, find_header, from_records
from .books.book import Book, Sheet
from .books.ods import Ods
from .books.xls import Xls
from .books.xlsx import Xlsx
from .grid import Grid, Recognises, refusal, some

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
# A cover sheet may well have a cell that reads "Name" or "Code", but not this many.
SURE_HEADER = 3
# A workbook stores a text once, however many cells show it.
_MOST_TEXT = 100_000_000


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLD_OFFICE))


class Workbook:
    def __init__(self, data: bytes) -> None:
        self._old = data.startswith(_OLD_OFFICE)
        with self._refusing_damage():
            opened = (
                Xls if self._old else Ods if "content.xml" in zipfile.ZipFile(io.BytesIO(data)).namelist() else Xlsx
            )
            self._book: Book = opened(data)
        self.visible = [name for name in self._book.names if name not in self._book.hidden]
        self._sheets: dict[str, Sheet] = {}
        self._read: set[str] = set()

    @contextmanager
    def _refusing_damage(self) -> Iterator[None]:
        """The libraries raise errors of every kind at a damaged file."""
        try:
            yield
        except (InputError, MissingExtra, MemoryError):
            raise
        except BaseException as error:
            # calamine's panics are no `Exception`.
            if not isinstance(error, Exception) and type(error).__name__ != "PanicException":
                raise
            if self._old:
                raise refusal(
                    "is not a whole .xls workbook, or has a password", "save it as .xlsx, with none"
                ) from None
            raise refusal("is not a whole xlsx or ods workbook", "save it again as .xlsx or as CSV") from None

    def _sheet(self, name: str) -> Sheet:
        if name not in self._sheets:
            self._sheets[name] = self._book.sheet(name)
        return self._sheets[name]

    def named(self, wanted: str) -> str:
        """The sheet of that name or number."""
        names = self._book.names
        for name in names:
            if name.strip().casefold() == wanted.strip().casefold():
                return name
        if wanted in map(str, range(1, len(names) + 1)):
            return names[int(wanted) - 1]
        raise refusal(f"has no sheet {quoted(wanted)}", f"choose one of {', '.join(map(quoted, names))}")

    def score(self, name: str, recognises: Recognises) -> float:
        with self._refusing_damage():
            return find_header(list(islice(self._sheet(name).records(), ROWS_ABOVE_HEADER + 1)), recognises)[0]

    def is_exported(self, name: str) -> bool:
        """Whether a sheet is headed as ETABS and SAP2000 head their tables."""
        with self._refusing_damage():
            first = next(self._sheet(name).records(), None) or [""]
        return bool(TABLE_TITLE.match(str(first[0])))

    def only_table(self, recognises: Recognises, among: Iterable[str] = ()) -> str:
        """The one sheet that has a table, among some or else among all that are visible."""
        scores = {name: self.score(name, recognises) for name in list(among) or self.visible}
        if not scores:
            raise refusal("has no visible sheet", "choose the sheet")
        tables = [name for name, score in scores.items() if score >= min(max(*scores.values(), 1), SURE_HEADER)]
        if len(tables) > 1:
            raise refusal(f"has a table on each of the sheets {', '.join(map(quoted, tables))}", "choose the sheet")
        return tables[0] if tables else max(scores, key=lambda name: (scores[name], not self._is_empty(name)))

    def grid(self, name: str, recognises: Recognises) -> Grid:
        with self._refusing_damage():
            sheet, covered = self._sheet(name), list[str]()
            grid = from_records(sheet.records(covered), recognises, text=False)
        for position, cells in enumerate(grid.columns):
            if sum(map(length_hint, cells)) > _MOST_TEXT:
                raise refusal(f"has over {_MOST_TEXT // 10**6} MB of text", "shorten its cells", grid.name(position))
        del self._sheets[name]
        self._read.add(name)
        grid.grouping_points, grid.formats = True, sheet.formats
        grid.merges = [merge for merge in sheet.merges if merge.right > merge.left]
        if covered:
            grid.notes.append(f"Values that a merged cell hides, and that are not read: {some(covered)}.")
        if name in self._book.hidden:
            grid.notes.append(f"The sheet that is read, {quoted(name)}, is hidden: the workbook shows another.")
        return grid

    def _is_empty(self, name: str) -> bool:
        with self._refusing_damage():
            return self._book.is_empty(name)

    def unread(self) -> list[str]:
        """A note of the sheets that hold something, and of which no grid was made."""
        names = [name for name in self._book.names if name not in self._read and not self._is_empty(name)]
        listed = [quoted(name) + " (hidden)" * (name in self._book.hidden) for name in names]
        return [f"Sheets that are not read: {some(listed, 30)}."] if listed else []
