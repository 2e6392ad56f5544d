"""Excel's present format.

calamine reads the values. It gives an error cell, or a formula with no saved value, as empty; it knows no number
formats; and it allots memory to every cell up to the last one used. So the sheet's own XML is looked through too.
"""

from __future__ import annotations

import io
import posixpath
import re
from collections.abc import Iterator
from functools import lru_cache, partial
from typing import Any
from xml.etree import ElementTree

from ...rules.errors import MissingExtra
from ..grid import UNSAVED_FORMULA, Cell, Merge, Percentage, column_letters
from .book import Sheet, cell_of, elements, require_modest, require_small, shows_percentage, unpacked

_BUILT_IN_FORMATS = {"2": "0.00", "9": "0%", "10": "0.00%"}
_PIECE = 1 << 22

# As spreadsheets write a cell. A sheet with any other kind is read by the slower parser.
_FILLED_CELL = re.compile(rb'<c r="([A-Z]{1,8})([0-9]{1,9})"[^<>]*(?<!/)>')
_UNUSUAL = re.compile(rb'<c(?! r="[A-Z]{1,8}[0-9]{1,9}"(?: s="[0-9]+")?(?: t="[a-zA-Z]+")?/?>)[\s>]')
_PREFIXED, _FORMULA = re.compile(rb":c[\s>]"), re.compile(rb"<f[\s>/]")
_REFERENCE = re.compile(r"([A-Za-z]+)([0-9]+)")

# The row and column of a cell, from 1.
Place = tuple[int, int]


class Xlsx:
    def __init__(self, data: bytes) -> None:
        try:
            from python_calamine import CalamineWorkbook
        except ImportError:
            raise MissingExtra("Reading a workbook", "tables") from None
        self.archive = unpacked(data)
        index = self._tree("xl/workbook.xml")
        links = self._tree("xl/_rels/workbook.xml.rels")
        targets = {
            link.get("Id"): link.get("Target", "") for link in links if link.get("Type", "").endswith("/worksheet")
        }
        self.parts: dict[str, str] = {}
        self.hidden: set[str] = set()
        for sheet in index.iterfind(".//{*}sheet"):
            link = next((value for name, value in sheet.items() if name.endswith("}id")), None)
            if sheet.get("name") in self.parts:
                raise ValueError("two sheets have one name")
            if link in targets:
                self.parts[sheet.attrib["name"]] = posixpath.normpath(posixpath.join("/xl", targets[link])).lstrip("/")
                if sheet.get("state", "visible") != "visible":
                    self.hidden.add(sheet.attrib["name"])
        self.names = list(self.parts)
        self.never_calculated = any(each.get("fullCalcOnLoad") in ("1", "true") for each in index.iterfind("{*}calcPr"))
        self.styles = self._styles()
        self.values = CalamineWorkbook.from_filelike(io.BytesIO(data))

    def _tree(self, part: str) -> ElementTree.Element:
        require_small(self.archive.getinfo(part).file_size)
        return ElementTree.fromstring(self.archive.read(part))

    def _styles(self) -> dict[str, str]:
        """The number format of each style that changes what a cell is seen to hold."""
        if "xl/styles.xml" not in self.archive.namelist():
            return {}
        styles = self._tree("xl/styles.xml")
        own = {each.get("numFmtId", ""): each.get("formatCode", "") for each in styles.iterfind("{*}numFmts/{*}numFmt")}
        codes = _BUILT_IN_FORMATS | own
        found = (codes.get(style.get("numFmtId", ""), "") for style in styles.iterfind("{*}cellXfs/{*}xf"))
        return {str(at): code for at, code in enumerate(found) if shows_percentage(code) or code.startswith("0")}

    def is_empty(self, name: str) -> bool:
        return not any(len(cell) for _, cell in self._cells(name))

    def sheet(self, name: str) -> Sheet:
        usual, extent, suspect = self._survey(name)
        require_modest(*extent)
        values: Any = self.values.get_sheet_by_name(name)
        marks: dict[int, dict[int, str]] = {}
        for (row, column), text in self._valueless(name) if suspect else ():
            marks.setdefault(row, {})[column] = text
        percentages = [style for style, code in self.styles.items() if shows_percentage(code)]
        for (row, column), _ in self._styled(name, usual, percentages):
            marks.setdefault(row, {}).setdefault(column, "%")

        def formats(place: int) -> dict[int, str]:
            styled = self._styled(name, usual, list(self.styles), column_letters(place))
            return {row: self.styles[style] for (row, column), style in styled if column == place + 1}

        merges = [Merge(*first, *last) for first, last in values.merged_cell_ranges or ()]
        return Sheet(partial(_rows, values, marks, *extent[:2]), merges, formats)

    def _pieces(self, name: str) -> Iterator[bytes]:
        """A sheet's XML, cut between tags."""
        with self.archive.open(self.parts[name]) as part:
            rest = b""
            while piece := part.read(_PIECE):
                whole, bracket, start = (rest + piece).rpartition(b"<")
                rest = bracket + start
                require_small(len(rest))
                yield whole

    def _survey(self, name: str) -> tuple[bool, tuple[int, int, int], bool]:
        """Whether the XML is usual; its last row, last column and number of cells; whether some may have no value."""
        rows, columns, filled, suspect = 0, 0, 0, False
        for piece in self._pieces(name):
            if _UNUSUAL.search(piece) or _PREFIXED.search(piece):
                rows, columns, filled = 0, 0, 0
                for (row, column), cell in self._cells(name):
                    if len(cell):
                        rows, columns, filled = max(rows, row), max(columns, column), filled + 1
                return False, (rows, columns, filled), True
            if found := _FILLED_CELL.findall(piece):
                rows = max(rows, *map(int, {number for _, number in found}))
                columns = max(columns, *(_column_number(each.decode()) for each in {letters for letters, _ in found}))
            filled, suspect = filled + len(found), suspect or b' t="e"' in piece or bool(_FORMULA.search(piece))
        return True, (rows, columns, filled), suspect

    def _cells(self, name: str) -> Iterator[tuple[Place, ElementTree.Element]]:
        row = 0
        with self.archive.open(self.parts[name]) as part:
            for element in elements(part, "}row"):
                if element.tag.rpartition("}")[2] == "row":
                    row, column = int(element.get("r", row + 1)), 0
                    for cell in element.iterfind(f"{element.tag.removesuffix('row')}c"):
                        reference = _REFERENCE.fullmatch(cell.get("r", ""))
                        column = _column_number(reference[1][:8]) if reference else column + 1
                        yield (int(reference[2]) if reference else row, column), cell

    def _styled(
        self, name: str, usual: bool, styles: list[str], letters: str = "[A-Z]+"
    ) -> Iterator[tuple[Place, str]]:
        """The filled cells that have one of some styles, at least in the columns of those letters."""
        if not styles:
            return
        # A cell that names no style has the first.
        if not usual or "0" in styles:
            found = ((place, cell.get("s", "0")) for place, cell in self._cells(name) if len(cell))
            yield from (each for each in found if each[1] in styles)
            return
        pattern = re.compile(rf'<c r="({letters})([0-9]+)" s="({"|".join(styles)})"[^<>]*(?<!/)>'.encode())
        for piece in self._pieces(name):
            for column, row, style in pattern.findall(piece):
                yield (int(row), _column_number(column.decode())), style.decode()

    def _valueless(self, name: str) -> Iterator[tuple[Place, str]]:
        """A text for each error cell, and for each formula whose result is not in the file."""
        for place, cell in self._cells(name):
            space = cell.tag.removesuffix("c")
            value, kind = cell.findtext(f"{space}v"), cell.get("t")
            if kind == "e" and len(cell):
                yield place, value or "#VALUE!"
            elif cell.find(f"{space}f") is not None:
                # Some libraries write 0 for every formula, and leave the spreadsheet to calculate it on opening.
                placeholder = self.never_calculated and value in ("0", "")
                if placeholder or (value is None and kind != "inlineStr") or (value == "" and kind != "str"):
                    yield place, UNSAVED_FORMULA


def _rows(values: Any, marks: dict[int, dict[int, str]], height: int, width: int) -> Iterator[list[Cell]]:
    """calamine gives the rows from the first, but the columns only from the first that is used."""
    given, left = (values.iter_rows(), [""] * values.start[1]) if values.start else (iter(()), [])
    # Equal texts become one object, which saves much of a large sheet's memory.
    shared = lru_cache(4096, typed=True)(cell_of)
    for number in range(1, height + 1):
        cells: list[Cell] = [*left, *(each if type(each) is float else shared(each) for each in next(given, ()))]
        cells += [""] * (width - len(cells))
        for column, mark in marks[number].items() if number in marks else ():
            cell = cells[column - 1]
            cells[column - 1] = mark if mark != "%" else Percentage(cell) if isinstance(cell, float) else cell
        yield cells


def _column_number(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters.upper())))
