"""The beams of an ETABS or SAP2000 workbook, from its own tables of sections and of the frames that have them."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import reduce

import numpy as np

from ..model import field
from ..model.quantities import DecimalMark, quoted
from ..rules.errors import Fault
from ..rules.rows import Index
from .columns import Column, column_of, column_where, notation_of
from .grid import Cells, Grid, objects, refusal, some, texts
from .headings import Heading, parse, squashed
from .members import plain
from .reading import read_column
from .table import BeamTable
from .workbook import Workbook

# Sheets are known by their names, which the programs cut to 31 letters.
FORCES = re.compile(r"element forces - (beams|frames)|(beam|frame) forces$", re.I)
_FRAMES = re.compile(r"frame assign\w* - (sect|summary)|frame section assign", re.I)
_SECTIONS = re.compile(r"frame sec\w* def\w* - conc\w* (rect|tee|l\b)|frame sections$|frame props 01", re.I)
_CONCRETES = re.compile(r"mat prop - concrete data|matprop 03b", re.I)
_OWN = re.compile(r"(frame|element|joint|point|area|mat|material|story|load|program|beam|column|brace) \w", re.I)

SECTION_HEADINGS = ("Section Property", "Analysis Section", "AnalSect", "Section Name", "Section")
_COLUMNS_OF_FRAMES = {
    "Story": ("Story",),
    "Label": ("Label", "Frame", "Beam"),
    "Unique Name": ("Unique Name",),
    "Section": SECTION_HEADINGS,
    "Shape": ("Shape", "Section Type"),
    "Design Type": ("Design Type",),
}
_COLUMNS_OF_SECTIONS = {
    "Name": ("Name", "Section Name"),
    "Material": ("Material",),
    "Shape": ("Shape",),
    "Design Type": ("Design Type",),
    "Inverted": ("Mirror About 3",),
    "section.height": ("Depth", "Total Depth", "t3"),
    "width": ("Width", "Total Width", "t2"),
    "flange": ("Flange Thickness", "Horizontal Leg Thickness", "tf"),
    "web": ("Web Thickness At Tip", "Vertical Leg Thickness At Tip", "tw"),
}
_COLUMNS_OF_CONCRETES = {"Name": ("Material",), "concrete.strength": ("Fc",)}
_SHAPES = re.compile(r"(concrete )?(rectangular|tee|l)|", re.I)
_OTHER_STRENGTHS = ("concrete.class", "concrete.cube_strength", "concrete.cores")


def sheets_of(book: Workbook | None, pattern: re.Pattern[str]) -> list[str]:
    return [name for name in book.visible if pattern.match(name.strip())] if book else []


def is_model(book: Workbook | None) -> bool:
    return bool(sheets_of(book, _FRAMES) and sheets_of(book, _SECTIONS))


def added_sheets(book: Workbook) -> list[str]:
    """Those that the program did not write."""
    return [name for name in book.visible if not (_OWN.match(name) or book.is_exported(name))]


class _Sheet:
    """One of the program's tables, whose columns are asked for by their role."""

    def __init__(
        self, book: Workbook, name: str, roles: Mapping[str, tuple[str, ...]], decimal: DecimalMark | None
    ) -> None:
        known = {squashed(heading): role for role, headings in roles.items() for heading in headings}

        def role(heading: str) -> Heading | None:
            return parse(heading, lambda name: known.get(squashed(name)))

        self.name, self.grid = name, book.grid(name, lambda heading: role(heading) is not None)
        self.notation = notation_of(self.grid.columns, True, decimal)
        self.places: dict[str, dict[int, str]] = {}
        for at, found in enumerate(map(role, self.grid.headings)):
            if found and not any(self.grid.overlap(at, other) for other in self.places.get(found.key, ())):
                self.places.setdefault(found.key, {})[at] = found.unit

    def __len__(self) -> int:
        return len(self.grid.numbers)

    def words(self, role: str) -> Cells:
        return self.grid.words(self.places[role]) if role in self.places else np.full(len(self), "", dtype=object)

    def column(self, role: str, key: str) -> Column:
        own = self.places.get(role, {})
        columns = [read_column(self.grid, at, field(key), [unit], self.notation) for at, unit in own.items()]
        named = (
            replace(each, reader=replace(each.reader, heading=f"{each.reader.heading} in {self.name}"))
            for each in columns
        )
        return reduce(Column.over, named) if columns else column_of(key, self.words(role))

    def notes(self) -> list[str]:
        grid: Grid = self.grid
        read = {at for own in self.places.values() for at in own}
        unread = [heading for at, heading in enumerate(grid.headings) if heading and at not in read]
        notes = [f"Sheet {quoted(self.name)}: {note}" for note in grid.notes]
        return notes + [f"Columns of the sheet {quoted(self.name)} that are not read: {some(unread, 6)}."] * bool(
            unread
        )


def _looked_up(wanted: Cells, names: Cells) -> Index:
    """The position of each among some names, or -1."""
    positions = {plain(name): at for at, name in reversed(list(enumerate(names))) if name}
    return np.fromiter((positions.get(plain(name), -1) for name in wanted), np.intp, len(wanted))


def _picked(column: Column, rows: Index) -> Column:
    return column.take(np.maximum(rows, 0)).only(rows >= 0)


def beams_of(book: Workbook, decimal: DecimalMark | None) -> BeamTable:
    """A row for each concrete beam, with its sizes. Columns, braces and steel members are left out, and named."""
    frames = _Sheet(
        book, min(sheets_of(book, _FRAMES), key=lambda name: "summary" in name.casefold()), _COLUMNS_OF_FRAMES, decimal
    )
    if not {"Label", "Section"} <= frames.places.keys():
        raise refusal("has no column Label or Section Property", "export it whole", f"sheet {quoted(frames.name)}")
    storeys, labels, sections = (frames.words(role) for role in ("Story", "Label", "Section"))
    names = np.where(storeys != "", storeys + "/" + labels, labels)
    about = {role: frames.words(role) for role in ("Material", "Shape", "Design Type", "Inverted")}
    columns, notes = {"name": column_of("name", names)}, frames.notes()
    for name in sheets_of(book, _SECTIONS):
        sheet = _Sheet(book, name, _COLUMNS_OF_SECTIONS, decimal)
        notes += sheet.notes()
        if not len(sheet):
            continue
        rows = _looked_up(sections, sheet.words("Name"))
        about = {role: np.where((own == "") & (rows >= 0), sheet.words(role)[rows], own) for role, own in about.items()}
        for key, column in _sizes(sheet).items():
            columns[key] = _picked(column, rows).over(columns[key]) if key in columns else _picked(column, rows)
    steel = np.array([bool(re.match(r"steel|i/wide|none", text, re.I)) for text in about["Shape"]], dtype=bool)
    for sheet in (_Sheet(book, name, _COLUMNS_OF_CONCRETES, decimal) for name in sheets_of(book, _CONCRETES)[:1]):
        if len(sheet):
            strengths = sheet.column("concrete.strength", "concrete.strength")
            rows = _looked_up(about["Material"], sheet.words("Name"))
            columns["concrete.strength"], steel = (
                _picked(strengths, rows),
                steel | ((rows < 0) & (about["Material"] != "")),
            )
            notes.append("The model's Fc is taken as each beam's cylinder strength, in place of the base's concrete.")
        notes += sheet.notes()
    upright = np.array(list(map(_is_upright, storeys, labels, about["Design Type"])), dtype=bool)
    for left_out, what in ((upright, "Columns and braces"), (steel & ~upright, "Frames that are not of concrete")):
        notes += [f"{what}, which are not checked: {some(names[left_out].tolist())}."] if left_out.any() else []
    sized = np.array([bool(_SHAPES.fullmatch(shape)) for shape in about["Shape"]], dtype=bool)
    sized &= np.array([text.casefold() not in ("yes", "true") for text in about["Inverted"]], dtype=bool)
    sized &= columns["section.height"].kinds > 0 if "section.height" in columns else False
    mend = "export the tables of its concrete rectangles and tees, or check it from a beam file"
    broken = {
        row: [
            Fault(
                f"section {quoted(sections[row])}",
                "is no rectangle, or T or L with its flange at the top, that the workbook defines",
                mend,
            )
        ]
        for row in np.flatnonzero(~sized).tolist()
    }
    carried: dict[str, Cells] = {
        role: frames.words(role) for role in ("Story", "Label", "Unique Name", "Section") if role in frames.places
    }
    carried["Material"] = about["Material"]
    unused = () if "concrete.strength" in columns else ("Material",)
    table = BeamTable(columns, frames.grid.numbers, carried=carried, unused=unused, broken=broken | frames.grid.broken)
    if (upright | steel).all():
        raise refusal("has no concrete beams", "export the section assignments of the beams")
    return table.take(np.flatnonzero(~(upright | steel))).noting(notes)


def _is_upright(storey: str, label: str, design_type: str) -> bool:
    """ETABS labels a frame by how it lies, which says more than a design type that is often left at its default."""
    if storey and re.fullmatch(r"[BCD][0-9]+", label):
        return label[0] != "B"
    return design_type.casefold() in ("column", "brace")


def _sizes(sheet: _Sheet) -> dict[str, Column]:
    web = sheet.column("web", "section.width")
    flanged = (web.kinds > 0) & np.array(["rect" not in shape.casefold() for shape in sheet.words("Shape")], dtype=bool)
    one_sided = np.array([shape.endswith(" L") for shape in sheet.words("Shape")], dtype=bool)
    return {
        "section.width": web.only(flanged).over(sheet.column("width", "section.width")),
        "section.height": sheet.column("section.height", "section.height"),
        "section.flange_width": sheet.column("width", "section.flange_width").only(flanged),
        "section.flange": column_where(
            "section.flange", "one", flanged & (one_sided | (sheet.name.split()[-1] == "L"))
        ),
        "section.flange_thickness": sheet.column("flange", "section.flange_thickness").only(flanged),
    }


def _sections_of(table: BeamTable) -> Cells | None:
    headings = set(map(squashed, SECTION_HEADINGS))
    return next(
        (objects(texts(cells)) for heading, cells in table.carried.items() if squashed(heading) in headings), None
    )


def needs_model(table: BeamTable) -> bool:
    """Whether a table gives only a part of each beam: it has no sizes, or its rows are sections and not members."""
    by_section = _sections_of(table) is not None and not all(table.names)
    return by_section or "section.width" not in table.columns.keys() | table.base.keys() | table.changes.keys()


def _rows_of(beams: BeamTable, names: Cells) -> tuple[Index, bool]:
    """For each beam, the row that names it, or else its section, or else -1; and whether any row names a section."""
    blank = np.full(len(beams), "", dtype=object)
    storeys, rows, by_section = beams.carried.get("Story", blank), np.full(len(beams), -1), False
    # From the widest to the narrowest, which stands.
    for role in ("Section", "Label", "Unique Name"):
        own = beams.carried.get(role, blank)
        for found in (_looked_up(own, names), _looked_up(storeys + "/" + own, names)):
            rows = np.where(found >= 0, found, rows)
            by_section |= role == "Section" and bool((found >= 0).any())
    return rows, by_section


def with_rows(beams: BeamTable, table: BeamTable) -> BeamTable:
    """The beams of a model, each with the row of a table that names it, or else its section."""
    sections, storeys = _sections_of(table), objects(table.stated_storeys or [""] * len(table))
    names = table.names if sections is None else np.where(table.names != "", table.names, sections)
    names = np.where(storeys != "", storeys + "/" + names, names)
    rows, by_section = _rows_of(beams, names)
    example = f"use names such as {beams.names[0]} or {beams.carried['Section'][0]}"
    if not (rows >= 0).any():
        raise refusal(f"names no member or section of the model: it has {some(names.tolist(), 3)}", example, table.name)
    # A table of members may well hold only some of them. The forces then name those that are left out.
    own = np.flatnonzero((rows >= 0) | by_section)
    spare = np.setdiff1d(np.arange(len(table)), rows)
    own, rows = np.append(own, np.full(len(spare), -1)), np.append(rows[own], spare)
    columns = {key: _picked(column, own) for key, column in beams.columns.items()}
    for key, column in table.columns.items():
        columns[key] = _picked(column, rows).over(columns[key]) if key in columns else _picked(column, rows)
    columns["name"] = column_of("name", np.where(own >= 0, beams.names[own], names[rows]))
    others = [columns[key].kinds > 0 for key in _OTHER_STRENGTHS if key in columns]
    if others and "concrete.strength" in beams.columns:
        columns["concrete.strength"] = columns["concrete.strength"].only(~np.logical_or.reduce(others))
    taken = set(map(squashed, (*SECTION_HEADINGS, *beams.carried)))
    unused = tuple(heading for heading in table.carried if squashed(heading) not in taken)
    carried = {heading: np.where(own >= 0, cells[own], "") for heading, cells in beams.carried.items()}
    carried |= {heading: np.where(rows >= 0, table.carried[heading].astype(object)[rows], "") for heading in unused}
    unclaimed = [Fault("", "is taken by no beam of the model", f"{example}, once each, or delete the row")]
    broken = {}
    for at, (beam, row) in enumerate(zip(own.tolist(), rows.tolist(), strict=True)):
        if faults := unclaimed if beam < 0 else beams.broken.get(beam) or table.broken.get(row):
            broken[at] = faults
    numbers = np.where(rows >= 0, table.numbers[rows], 0)
    whole = replace(table, columns=columns, numbers=numbers, carried=carried, broken=broken)
    return replace(whole, unused=(*beams.unused, *unused)).noting(beams.notes)
