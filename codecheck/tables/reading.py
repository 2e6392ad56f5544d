"""From a file, a frame or a folder of beam files to a table of beams."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from .. import model
from ..model import Changes, FieldSpec, Source, Unreadable
from ..model.quantities import DecimalMark, quoted
from ..rules.errors import Fault, InputError
from ..rules.units import Unit
from .columns import NUMERIC, Column, Notation, Reader, column_of, notation_of
from .frames import cells_of
from .grid import Cells, Grid, is_given, objects, refusal, require_within_limits, some, texts
from .headings import FORCES, NAME_HEADINGS, STEEL, Meaning, Vocabulary, misspelling, squashed, unit_of
from .layers import Flat, faults_of_keys, flatten, pairs_of, read_base, read_changes
from .sides import Sided, without_sides
from .sources import Opened, name_of, naming, path_of
from .table import BeamTable

_BARE_NUMBER = re.compile(r"[-+−]?[0-9.,\s]+(?:[eE][-+]?[0-9]+)?")


class Reading:
    """How the tables of beams of one run are read, and the layers that lie below and above their rows."""

    def __init__(
        self,
        base: Source | None = None,
        changes: Changes = (),
        headings: Iterable[str] | Mapping[str, str] = (),
        decimal: DecimalMark | None = None,
        encoding: str | None = None,
    ) -> None:
        self.base, self.changes = read_base(base, encoding), read_changes(changes)
        mapped = pairs_of(headings, "Breite=section.width")
        self.vocabulary = Vocabulary({name: str(key or "") for name, key in mapped})
        self.decimal, self.encoding, self._base_path = decimal, encoding, path_of(base)

    def open(self, source: Any) -> Opened | None:
        """None for a folder, or for no table at all."""
        path = path_of(source)
        return None if source is None or (path and _is_folder(path)) else Opened(source, self.encoding)

    def table(self, source: Any, opened: Opened | None, sheet: str | None) -> BeamTable:
        path = path_of(source)
        with naming(name_of(source)):
            if opened:
                table = _of_grid(opened.grid(self.vocabulary.recognises, sheet), self)
            elif path:
                table = _of_folder(path, self._base_path, self.encoding)
            else:
                table = BeamTable({}, np.ones(1, np.intp))
        return self.laid(table, source)

    def laid(self, table: BeamTable, source: Any) -> BeamTable:
        files = (*table.files, *filter(None, (path_of(source), self._base_path)))
        return replace(table, base=self.base, changes=self.changes, name=name_of(source), files=files)


def read_table(
    source: Any,
    *,
    base: Source | None = None,
    changes: Changes = (),
    headings: Iterable[str] | Mapping[str, str] = (),
    sheet: str | None = None,
    decimal: DecimalMark | None = None,
    encoding: str | None = None,
) -> BeamTable:
    """Reads a path, bytes, a stream, a data frame or a mapping of columns. With None, the base is the only row.

    Raises:
        InputError: If the table as a whole cannot be used. A bad row is no error: it has its own faults.
    """
    reading = Reading(base, changes, headings, decimal, encoding)
    opened = reading.open(source)
    return reading.table(source, opened, sheet).noting(opened.unread() if opened else ())


def _is_folder(path: Path) -> bool:
    try:
        return path.is_dir()
    except OSError:
        return False


def _meanings(grid: Grid, reading: Reading, faults: list[Fault]) -> dict[int, Meaning]:
    """The meaning of each column that is to be read, by its position."""
    vocabulary, found = reading.vocabulary, dict[int, Meaning]()
    for position, heading in enumerate(grid.headings):
        if meaning := vocabulary.meaning(heading):
            found[position] = meaning
        elif mend := misspelling(heading):
            faults.append(Fault(grid.name(position), "is not a known key", mend))

    def rival(position: int, key: str, among: Mapping[int, Meaning]) -> int | None:
        same = [at for at, each in among.items() if at != position and each.key == key]
        if found[position].key in (*FORCES, *STEEL):
            same = [at for at in same if among[at].side == found[position].side]
        return next((at for at in same if grid.overlap(at, position)), None)

    for position in [at for at in found if vocabulary.is_capital_d(grid.headings[at])]:
        has_height = rival(position, "section.height", found) is not None
        stated = "section.height" in reading.base | reading.changes
        if not has_height and (rival(position, "bars.1.depth", found) is not None or not stated):
            found[position] = found[position]._replace(key="section.height")
        elif not has_height:
            grid.notes.append(f"The {grid.name(position)} is read as the depth of the bars. Head an overall depth h.")
    for rank, heading in enumerate(map(squashed, NAME_HEADINGS), 1):
        named = (at for at, each in enumerate(grid.headings) if at not in found and squashed(each) == heading)
        found |= dict.fromkeys(named, Meaning("name", [], ordinary=rank))
    kept: dict[int, Meaning] = {}
    for position, meaning in sorted(found.items(), key=lambda each: each[1].ordinary):
        if (other := rival(position, meaning.key, kept)) is None:
            kept |= {position: meaning} if meaning.key else {}
        elif not meaning.ordinary:
            problem = f"gives {meaning.key}, as {grid.name(other)} does"
            faults.append(Fault(grid.name(position), problem, "keep one, or map one to nothing"))
    for heading in vocabulary.unmatched(grid.headings):
        faults.append(
            Fault(f"map of {quoted(heading)}", "names no column", f"the headings are {some(grid.headings, 20)}")
        )
    return dict(sorted(kept.items()))


def read_column(
    grid: Grid, position: int, spec: FieldSpec, stated: list[str], notation: Notation, hogging: bool = False
) -> Column:
    """Reads one column of a file. Raises `InputError` if its unit is wrong, or is nowhere to be found."""
    cells = grid.labels(position) if spec.type == "label" else grid.cells(position)
    try:
        unit = unit_of(spec, *stated, grid.units[position])
        _require_unit(spec, unit, cells)
    except Unreadable as error:
        raise refusal(error.problem, error.mend or "mend the unit", grid.name(position)) from None
    if spec.type in ("label", "choice") and grid.units[position].casefold() not in ("", "-", "text"):
        grid.notes.append(
            f"{quoted(grid.units[position])} in {grid.name(position)} is in a row of units, and is not read."
        )
    return Reader(spec, grid.headings[position], unit, notation, grid.letter(position), hogging).read(cells)


def _require_unit(spec: FieldSpec, unit: Unit | None, cells: Cells) -> None:
    if spec.type == "quantity" and unit is None:
        numbers = [text for text in set(texts(cells)) if any(map(str.isdigit, text)) and not text.startswith("#")]
        if numbers and all(map(_BARE_NUMBER.fullmatch, numbers)):
            mend = f"add one to the heading, like [{spec.unit.name}], or give it in a row below or in the cells"
            raise Unreadable("has no unit", mend)


def _of_grid(grid: Grid, reading: Reading) -> BeamTable:
    faults: list[Fault] = []
    meanings = _meanings(grid, reading, faults)
    numeric = (grid.columns[at] for at, each in meanings.items() if model.field(each.key).type in NUMERIC)
    notation, sided, used = notation_of(numeric, grid.grouping_points, reading.decimal), Sided(), set()
    for position, (key, stated, side, ordinary) in meanings.items():
        try:
            hogging = side == "top" and key.endswith("moment")
            column = read_column(grid, position, model.field(key), stated, notation, hogging)
        except InputError as error:
            grid.notes += [f"The {fault.key} {fault.problem}, and is not read." for fault in error.faults if ordinary]
            faults += () if ordinary else error.faults
            continue
        sided[key, side] = column.over(sided[key, side]) if (key, side) in sided else column
        used.add(position)
    if not used and not faults:
        faults.append(Fault("", "has no known heading", "use headings such as section.width [mm], or map your own"))
    if faults:
        raise InputError(faults)
    if grid.lettered and not len(grid.numbers):
        raise refusal("has no rows below its header", "give one row for each beam")
    blank = ~np.logical_or.reduce([column.kinds > 0 for column in sided.values()])
    nothing = [Fault("", "gives no key of a beam", "delete the row, or move it above the header")]
    broken = dict.fromkeys(np.flatnonzero(blank).tolist(), nothing) | grid.broken
    columns, notes = without_sides(sided, reading.base | reading.changes)
    carried = unused_columns(grid, used)
    return BeamTable(
        columns, grid.numbers, carried=carried, unused=tuple(carried), broken=broken, notes=(*grid.notes, *notes)
    )


def unused_columns(grid: Grid, used: set[int]) -> dict[str, Cells]:
    """By their headings. Those of one heading in different blocks are one column."""
    carried: dict[str, Cells] = {}
    homes: dict[str, list[int]] = {}
    for position, (heading, unit, cells) in enumerate(zip(grid.headings, grid.units, grid.columns, strict=True)):
        if position in used or not (heading or unit or is_given(cells).any()):
            continue
        place = f"column {grid.letter(position) or position + 1}"
        heading = f"{heading} [{unit}]".strip() if unit else heading or place
        while any(grid.overlap(position, other) for other in homes.get(heading, ())):
            heading = f"{heading} ({place})"
        homes.setdefault(heading, []).append(position)
        carried[heading] = np.where(grid.rows_of(position), cells, carried[heading]) if heading in carried else cells
    return carried


def columns_of(rows: list[Flat]) -> dict[str, Column]:
    """The columns of some beams, or parts of beams, that are known by their dotted keys."""
    keys = dict.fromkeys(key for row in rows for key in row)
    return {key: column_of(key, cells_of([_as_cell(row.get(key)) for row in rows])) for key in keys}


def _as_cell(value: Any) -> Any:
    return "; ".join(map(str, value)) if isinstance(value, list) else value


def _of_folder(folder: Path, base: Path | None, encoding: str | None) -> BeamTable:
    """One row for each TOML or JSON file, in the order of their names. A beam with no name takes its file's."""
    try:
        listed = [path for path in folder.iterdir() if path.name[0] != "."]
        listed = [path for path in listed if not (base and path.resolve() == base.resolve())]
    except OSError as error:
        raise refusal(f"cannot be read ({str(error.strerror).lower()})", "give the path of a table") from None
    files = [path for path in listed if path.suffix.lower() in (".toml", ".json")]
    if not files:
        raise refusal("holds no beam files", "put .toml or .json files in it, or give the path of a table")
    require_within_limits(len(files), 0)
    files.sort(key=lambda path: re.sub(r"[0-9]+", lambda digits: digits[0].zfill(12), path.name))
    rows: list[Flat] = []
    broken = {}
    for row, path in enumerate(files):
        try:
            flat = flatten(model.read(path, encoding))
            faults = faults_of_keys(flat)
        except InputError as error:
            faults = list(error.faults)
        if faults:
            flat, broken[row] = {}, faults
        rows.append({"name": path.stem, **flat})
    columns = columns_of(rows)
    carried = {"file": objects(path.name for path in files)}
    table = BeamTable(columns, np.arange(1, len(files) + 1), carried=carried, broken=broken, files=tuple(files))
    others = sorted(path.name for path in set(listed) - set(files))
    return table.noting([f"In the folder, but no TOML or JSON file, and not read: {some(others)}."] if others else ())
