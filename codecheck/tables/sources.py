"""Tells what kind of table is given, and reads it as cells. Only a path ever leads to the disk."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

from ..rules.errors import InputError
from .delimited import read_delimited
from .frames import read_frame
from .grid import MOST_BYTES, Grid, Recognises, refusal
from .workbook import Workbook, is_workbook


def path_of(source: Any) -> Path | None:
    return Path(source) if isinstance(source, str | os.PathLike) else None


def _is_named(source: Any) -> bool:
    return isinstance(source, tuple) and len(source) == 2 and isinstance(source[0], str)


def name_of(source: Any) -> str:
    """What messages call a table: its path, the name given with its content, or the `name` of its stream."""
    if _is_named(source):
        return str(source[0])
    name: object = path_of(source) or (getattr(source, "name", "") if hasattr(source, "read") else "")
    return os.fspath(name) if isinstance(name, str | Path) else ""


@contextmanager
def naming(file: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(error.faults, error.file or file) from None


class Opened:
    """A table as it was given. A file is known by its content, whatever its name ends in."""

    def __init__(self, source: Any, encoding: str | None = None) -> None:
        self.name, self.path = name_of(source), path_of(source)
        self._source, self._encoding = source, encoding
        with naming(self.name):
            self.data = _content(source)
            if self.data is not None and len(self.data) > MOST_BYTES:
                raise _too_large()
            self.book = Workbook(self.data) if self.data and is_workbook(self.data) else None

    def grid(self, recognises: Recognises, sheet: str | None = None) -> Grid:
        """The table; in a workbook, that on the sheet of that name or number, or else on the only one with a table."""
        recognises = cache(recognises)
        if book := self.book:
            return book.grid(book.only_table(recognises) if sheet is None else book.named(sheet), recognises)
        if sheet is not None:
            raise refusal("is not a workbook, so it has no sheet to choose", "leave the sheet out")
        if self.data is None:
            return read_frame(self._source, recognises)
        return read_delimited(self.data, recognises, self._encoding)

    def unread(self) -> list[str]:
        """Notes of what no grid has taken."""
        with naming(self.name):
            return self.book.unread() if self.book else []


def read_grid(source: Any, recognises: Recognises, sheet: str | None = None, encoding: str | None = None) -> Grid:
    """The one table of a source."""
    opened = Opened(source, encoding)
    grid = opened.grid(recognises, sheet)
    grid.notes += opened.unread()
    return grid


def _too_large() -> InputError:
    return refusal(f"is over {MOST_BYTES // 10**6} MB", "split it")


def _content(source: Any) -> bytes | None:
    if _is_named(source):
        source = source[1].encode(errors="replace") if isinstance(source[1], str) else source[1]
        if path_of(source):
            return None
    if isinstance(source, bytes | bytearray | memoryview):
        return bytes(source)
    if (path := path_of(source)) is None:
        return _read(source) if callable(getattr(type(source), "read", None)) or hasattr(source, "fileno") else None
    try:
        if path.stat().st_size > MOST_BYTES:
            raise _too_large()
        with path.open("rb") as file:
            return _read(file)
    except InputError:
        raise
    except (OSError, ValueError) as error:
        reason = (getattr(error, "strerror", None) or str(error)).lower()
        raise refusal(f"cannot be read ({reason})", "give the path of a table") from None


def _read(stream: Any) -> bytes:
    pieces: list[bytes] = []
    while sum(map(len, pieces)) <= MOST_BYTES and (piece := stream.read(1 << 24)):
        pieces.append(piece.encode(errors="replace") if isinstance(piece, str) else piece)
    return b"".join(pieces)
