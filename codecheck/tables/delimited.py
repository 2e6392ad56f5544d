"""Tables saved as text, in any usual encoding and with any usual separator."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator
from itertools import chain, islice

from ..model import decode
from ..model.quantities import quoted
from .blocks import ROWS_ABOVE_HEADER, find_header, from_records
from .grid import Grid, Recognises, as_seen, refusal, require_within_limits

_SEPARATORS = ",;\t|"
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*(?:\n|$)', re.I)
_LINE = re.compile(r"[^\n]*\n")
_FENCE = re.compile(r"^```\w*$", re.M)
# A word with a letter that only a code page could give, and that is no power of a unit.
_GUESSED = re.compile(r"[\w-]{0,12}(?:[^\x00-\x7f²³\xa0]|(?<![mn])[²³])[^\s,;|]{0,20}")
# A quote that is never closed swallows every later line, and so this last one.
_END = "\x1a"
_LONGEST_TOP = 1_000_000


def read_delimited(data: bytes, recognises: Recognises, encoding: str | None = None) -> Grid:
    text = decode(data, encoding).replace("\r\n", "\n").replace("\r", "\n").rstrip(_END)
    unended, text = not text.endswith("\n"), text.rstrip(f"{_END}\n") + "\n"
    text = as_seen(_FENCE.sub("", text) if "```" in text else text)
    require_within_limits(text.count("\n") - ROWS_ABOVE_HEADER, 0)
    if declared := _DECLARED.match(text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda each: find_header(_top(text, each), recognises)[0])
    grid = from_records(_records(text, separator), recognises, text=True)
    grid.grouping_points, grid.unended = separator != ",", unended
    if not encoding and _is_in_a_code_page(data) and (word := _GUESSED.search(text)):
        grid.notes.append(
            f"The file is not UTF-8, and is read as Windows-1252, which gives {quoted(word[0])}. If that is garbled, "
            "give --encoding: cp1250 for Central Europe, cp1251 for Cyrillic, or cp932, cp936, cp949 or cp950 for Asia."
        )
    return grid


def _is_in_a_code_page(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return b"\0" not in data
    return False


def _lines(text: str) -> Iterator[str]:
    for line in _LINE.finditer(text):
        if len(line[0]) > _LONGEST_TOP:
            raise refusal("has a line far longer than any row of a table", "check that this is a table")
        yield line[0]


def _top(text: str, separator: str) -> list[list[str]]:
    start = text[: text.rfind("\n", 0, _LONGEST_TOP) + 1]
    try:
        return list(
            islice(csv.reader(_lines(start), delimiter=separator, skipinitialspace=True), ROWS_ABOVE_HEADER + 1)
        )
    except csv.Error:
        return []


def _records(text: str, separator: str) -> Iterator[list[str]]:
    if separator == '"':
        raise refusal("declares a quote as its separator", "remove its first line")
    reader = csv.reader(chain(_lines(text), [_END]), delimiter=separator, skipinitialspace=True)
    line = 0
    try:
        for record in reader:
            if record == [_END]:
                return
            if reader.line_num > line + 1 and _swallows_rows(record, separator):
                break
            line = reader.line_num
            yield record
    except csv.Error:
        pass
    problem = "has a quote that is not closed, or a cell far too long"
    raise refusal(problem, 'close the quote; inside quotes, write one as ""', f"line {line + 1}")


def _swallows_rows(record: list[str], separator: str) -> bool:
    """Whether a cell of several lines holds a whole row's worth of separators, as between two stray quotes."""
    return any("\n" in cell and cell.count(separator) >= max(len(record) - 1, 2) for cell in record)
