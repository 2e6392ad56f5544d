"""Puts a run's sources together: a table, an export of forces, and the model that a workbook may hold."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

from . import building
from .forces import Dialect, Forces, read_forces
from .reading import Reading
from .sources import Opened, naming, path_of
from .table import BeamTable
from .workbook import SURE_HEADER


class Sources(NamedTuple):
    table: Any
    sheet: str | None
    forces: Any
    forces_sheet: str | None


def assembled(given: Sources, reading: Reading, dialect: Dialect) -> tuple[BeamTable, Forces | None]:
    """The beams, and the forces that are yet to be joined to them."""
    own = reading.open(given.table)
    export = None if given.forces is None else _opened(given.forces, own, reading)
    table = _beams(given, own, export, reading)
    loaded = any(key.startswith(("actions", "loads")) for key in (*table.columns, *table.base, *table.changes))
    if export is None and own and building.is_model(own.book) and given.sheet is None and not loaded:
        export = own if given.forces_sheet or building.sheets_of(own.book, building.FORCES) else None
    forces = None
    if export:
        named = building.sheets_of(export.book, building.FORCES)
        forces = read_forces(
            export, given.forces_sheet or (named[0] if len(named) == 1 else None), dialect, reading.decimal
        )
    notes = own.unread() if own else []
    if forces and export and export is not own:
        notes += [f"{forces.name}: {note}" for note in export.unread()]
    return table.noting(notes), forces


def _opened(source: Any, other: Opened | None, reading: Reading) -> Opened:
    """A workbook that is given twice is opened once, so that each of its sheets is accounted for once."""
    if other and other.book and other.path and other.path == path_of(source):
        return other
    with naming("the forces"):
        opened = Opened(source, reading.encoding)
    return other if other and other.book and other.data == opened.data else opened


def _beams(given: Sources, own: Opened | None, export: Opened | None, reading: Reading) -> BeamTable:
    model = next((each for each in (own, export) if each and building.is_model(each.book)), None)
    if not (model and model.book):
        return reading.table(given.table, own, given.sheet)
    sheet, table = given.sheet, None
    with naming(model.name):
        if model is own and sheet is None:
            added, recognises = building.added_sheets(model.book), reading.vocabulary.recognises
            added = [name for name in added if model.book.score(name, recognises) >= SURE_HEADER]
            sheet = model.book.only_table(recognises, added) if added else None
        if (model is not own and given.table is not None) or sheet is not None:
            table = reading.table(given.table, own, sheet)
        elif given.table is None and "section.width" in reading.base | reading.changes:
            return reading.table(None, None, None)
        if table is not None and not building.needs_model(table):
            return table
        beams = building.beams_of(model.book, reading.decimal)
    if table is not None:
        return building.with_rows(beams, table)
    return replace(reading.laid(beams, model.path), name=model.name)
