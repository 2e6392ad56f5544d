"""OpenDocument spreadsheets, read from their XML, which says of each cell what it holds and what it shows."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree import ElementTree

from ..grid import UNSAVED_FORMULA, Cell, Merge, Percentage, refusal, require_within_limits
from .book import Sheet, cell_of, elements, is_modest, require_modest, unpacked

_TABLE, _OFFICE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text", "style")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_ZEROS = re.compile(r"0[0-9]+|[0-9]+[.,][0-9]*0")


@dataclass
class _Table:
    """`runs` are the rows that are not empty, each with its position, its repeats, and its number formats by column.

    `written` counts the filled cells as the file spells them out, and `held` the cells of the runs.
    """

    runs: list[tuple[int, int, list[Cell], dict[int, str]]] = field(default_factory=list)
    merges: list[Merge] = field(default_factory=list)
    next_row: int = 0
    written: int = 0
    held: int = 0

    def add(self, element: ElementTree.Element) -> None:
        cells: list[Cell] = []
        formats, column = dict[int, str](), 0
        for each in element:
            repeats = _count(each, "columns-repeated")
            if each.tag in (f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell"):
                if each.find(f"{_TABLE}table") is not None:
                    raise refusal("has a table inside a cell", "give each table a sheet of its own")
                cell, shown = _cell(each)
                down, across = _count(each, "rows-spanned"), _count(each, "columns-spanned")
                if down * across > 1:
                    self.merges.append(Merge(self.next_row, column, self.next_row + down - 1, column + across - 1))
                if cell != "":
                    require_within_limits(0, column + repeats)
                    cells += [""] * (column - len(cells)) + [cell] * repeats
                    self.written += 1
                if isinstance(cell, float) and _ZEROS.fullmatch(shown):
                    formats |= dict.fromkeys(range(column, column + repeats), re.sub("[0-9]", "0", shown))
            column += repeats
        repeats = _count(element, "rows-repeated")
        if cells:
            self.runs.append((self.next_row, repeats, cells, formats))
            self.held += len(cells)
            require_within_limits(len(self.runs), len(cells))
        self.next_row += repeats

    def sheet(self) -> Sheet:
        width = max((len(cells) for _, _, cells, _ in self.runs), default=0)
        height = self.runs[-1][0] + self.runs[-1][1] if self.runs else 0
        require_modest(height, width, self.written)

        def rows() -> Iterator[list[Cell]]:
            row = 0
            for start, repeats, cells, _ in self.runs:
                yield from [list[Cell]([""] * width)] * (start - row)
                yield from [cells + [""] * (width - len(cells))] * repeats
                row = start + repeats

        def formats(place: int) -> dict[int, str]:
            runs = ((start, repeats, own[place]) for start, repeats, _, own in self.runs if place in own)
            return {start + 1 + at: code.replace(",", ".") for start, repeats, code in runs for at in range(repeats)}

        return Sheet(rows, self.merges, formats)


class Ods:
    def __init__(self, data: bytes) -> None:
        self.tables: dict[str, _Table] = {}
        self.hidden: set[str] = set()
        table, unseen, held, written = _Table(), set(), 0, 0
        with unpacked(data).open("content.xml") as part:
            for element in elements(part, f"{_TABLE}table-row"):
                if element.tag == f"{_TABLE}table-row":
                    table.add(element)
                    if not is_modest(held + table.held, written + table.written):
                        raise refusal("has millions of repeated or empty cells", "delete what lies outside the table")
                elif element.tag == f"{_TABLE}table":
                    name = element.get(f"{_TABLE}name", "")
                    if name in self.tables:
                        name = f"{name} ({len(self.tables) + 1})"
                    held, written = held + table.held, written + table.written
                    self.tables[name], table = table, _Table()
                    self.hidden |= {name} if element.get(f"{_TABLE}style-name", "") in unseen else set()
                elif element.tag == f"{_STYLE}style" and any(
                    each.get(f"{_TABLE}display") == "false" for each in element
                ):
                    unseen.add(element.get(f"{_STYLE}name"))
        self.names = list(self.tables)

    def is_empty(self, name: str) -> bool:
        return not self.tables[name].runs

    def sheet(self, name: str) -> Sheet:
        return self.tables[name].sheet()


def _count(element: ElementTree.Element, name: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{name}", 1)), 1)


def _text(element: ElementTree.Element) -> str:
    if element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
        return " "
    return (element.text or "") + "".join(_text(each) + (each.tail or "") for each in element)


def _cell(element: ElementTree.Element) -> tuple[Cell, str]:
    """What a cell holds, and what it shows."""
    kind, shown = element.get(f"{_OFFICE}value-type"), "\n".join(map(_text, element.iterfind(f"{_TEXT}p")))
    if element.get(_CALC_TYPE) == "error":
        return shown or "#VALUE!", shown
    if kind in ("float", "currency", "percentage"):
        value = float(element.attrib[f"{_OFFICE}value"])
        return Percentage(value) if kind == "percentage" else value, shown
    if kind in ("boolean", "date", "time"):
        return element.attrib[f"{_OFFICE}{kind}-value"].removesuffix("T00:00:00"), shown
    if kind is None and f"{_TABLE}formula" in element.attrib and element.find(f"{_TEXT}p") is None:
        return UNSAVED_FORMULA, shown
    return cell_of(shown or element.get(f"{_OFFICE}string-value", "")), shown
