"""A record's notes (texts, tables and figures, all in N, mm and MPa) as blocks in the sheet's units."""

from __future__ import annotations

import math
from typing import Any

from ..rules.record import Record
from ..rules.units import System, Unit
from .amounts import number_text, shown_unit, with_unit
from .document import Block, Column, Figure, Paragraph, Table
from .figures import Mark, Plot, Series
from .figures.diagrams import draw_diagram, is_plain
from .figures.drawing import WIDTH
from .figures.section import draw_section
from .wording import in_words

_LETTERS = 128


def note_block(note: Record, system: System) -> Block:
    if note["kind"] == "text":
        return Paragraph(
            in_words(note["text"]) if not note.get("lead") else str(note["text"]), leads=not note.get("lead")
        )
    return _table(note, system) if note["kind"] == "table" else figure(note, system)


def figure(note: Record, system: System, width: float = WIDTH) -> Figure:
    title = str(note.get("title", ""))
    if note["kind"] == "section":
        return Figure(title, draw_section(note, system, width))
    plot = _plot(note, system)
    across = shown_unit(note["x"].get("unit") or "", system).factor
    return Figure(title, draw_diagram(plot, across, width) if is_plain(plot) else plot)


def _table(note: Record, system: System) -> Table:
    units = [shown_unit(column.get("unit") or "", system) for column in note["columns"]]
    rows = [[_cell(value, shown) for value, shown in zip(row, units, strict=True)] for row in note["rows"]]
    if note.get("check"):
        rows = [list(map(in_words, row)) for row in rows]
    columns = []
    for position, (column, shown) in enumerate(zip(note["columns"], units, strict=True)):
        title = with_unit(str(column["name"]), shown)
        longest = max(
            [*(len(word) + 1 for word in title.split()), len(title) // 2, *(len(row[position]) for row in rows)]
        )
        numbers = any(isinstance(row[position], int | float) for row in note["rows"])
        columns.append(Column(title, 3 + longest, "right" if numbers else "left"))
    # Where the page is too narrow, the widest columns give way, so that no number is broken.
    widest = next(
        (most for most in range(60, 12, -2) if sum(min(each.width, most) for each in columns) <= _LETTERS), 12
    )
    columns = [each._replace(width=min(each.width, widest)) for each in columns]
    return Table(columns, rows, str(note.get("title", "")), close=True)


def _cell(value: Any, shown: Unit) -> str:
    if value is None or isinstance(value, str):
        return value or ""
    return str(value) if isinstance(value, int) and not shown.name else number_text(value / shown.factor)


def _plot(note: Record, system: System) -> Plot:
    across, up = (shown_unit(note[axis].get("unit") or "", system) for axis in "xy")

    def points(xs: list[Any], ys: list[Any]) -> list[tuple[float, float]]:
        given = [(x, y) for x, y in zip(xs, ys, strict=True) if x is not None and y is not None]
        return [(x / across.factor, y / up.factor) for x, y in given if math.isfinite(x) and math.isfinite(y)]

    series = [
        Series(str(each.get("label") or ""), points(each["x"], each["y"]), each.get("style", "line"))
        for each in note["series"]
    ]
    marks = [Mark(str(each["label"]), *at) for each in note.get("marks", ()) for at in points([each["x"]], [each["y"]])]
    labels = with_unit(str(note["x"]["label"]), across), with_unit(str(note["y"]["label"]), up)
    return Plot(*labels, series, marks, bool(note.get("equal")))
