"""Excel's format until 2003. xlrd reads it, as it tells an error cell from an empty one, and knows formats."""

from __future__ import annotations

import io
from collections.abc import Iterator
from typing import Any

from ...rules.errors import MissingExtra
from ..grid import Cell, Merge, Percentage
from .book import Sheet, cell_of, require_modest, shows_percentage


def _workbook_stream(data: bytes) -> bytes:
    """xlrd would follow a damaged file's chain of sectors round in a circle, until the memory is full."""
    from xlrd.compdoc import CompDoc

    class Container(CompDoc):  # type: ignore[misc]
        def _get_stream(
            self, mem: bytes, base: int, chain: list[int], size: int, start: int, *more: Any, **named: Any
        ) -> Any:
            sector = start
            for _ in chain:
                sector = chain[sector] if sector >= 0 else sector
            if sector >= 0:
                raise ValueError("a chain of sectors has no end")
            return super()._get_stream(mem, base, chain, size, start, *more, **named)

    container = Container(data, logfile=io.StringIO())
    return bytes(container.get_named_stream("Workbook") or container.get_named_stream("Book"))


class Xls:
    def __init__(self, data: bytes) -> None:
        try:
            import xlrd
        except ImportError:
            raise MissingExtra("Reading an .xls workbook", "tables") from None
        self.xlrd = xlrd
        self.book = xlrd.open_workbook(
            file_contents=_workbook_stream(data), formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
        self.names: list[str] = self.book.sheet_names()
        self.hidden = {sheet.name for sheet in self.book.sheets() if sheet.visibility}
        codes = {key: format.format_str or "" for key, format in self.book.format_map.items()}
        self.styles = {at: codes.get(style.format_key, "") for at, style in enumerate(self.book.xf_list)}

    def is_empty(self, name: str) -> bool:
        return not any(cell != "" for cells in self.sheet(name).rows() for cell in cells)

    def sheet(self, name: str) -> Sheet:
        sheet = self.book.sheet_by_name(name)
        filled = [
            (row, column)
            for row in range(sheet.nrows)
            for column, value in enumerate(sheet.row_values(row))
            if value != ""
        ]
        height, width = (max((place[axis] + 1 for place in filled), default=0) for axis in (0, 1))
        require_modest(height, width, len(filled))

        def rows() -> Iterator[list[Cell]]:
            for row in range(height):
                cells = list(map(self._cell, sheet.row(row)[:width]))
                yield cells + [""] * (width - len(cells))

        def formats(place: int) -> dict[int, str]:
            return {row + 1: self.styles.get(sheet.cell(row, at).xf_index, "") for row, at in filled if at == place}

        merges = [Merge(top, left, below - 1, beyond - 1) for top, below, left, beyond in sheet.merged_cells]
        return Sheet(rows, merges, formats)

    def _cell(self, cell: Any) -> Cell:
        xlrd = self.xlrd
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
        if cell.ctype == xlrd.XL_CELL_DATE:
            try:
                return cell_of(xlrd.xldate_as_datetime(cell.value, self.book.datemode))
            except (OverflowError, ValueError):
                return "########"
        if cell.ctype == xlrd.XL_CELL_NUMBER and shows_percentage(self.styles.get(cell.xf_index, "")):
            return Percentage(cell.value)
        return cell_of(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value)
