"""A table of beams, validated as columns: the model loads one row of each layout, and its relations test them all."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from .. import model
from ..clauses import registry
from ..rules.columnar import ABSENT, Where
from ..rules.errors import Fault, InputError
from ..rules.rows import Index
from .columns import Column, Reader
from .grid import Cell, Cells, cell_text, texts
from .headings import is_storey
from .layers import Flat, laid, nest

Faults = dict[int, list[Fault]]
# The note of an entry of `actions` that only repeats another, so that its row fits a layout. No beam shows it.
FILLER = "\u2060"


class Row(NamedTuple):
    """`number` is the row's in its file. `beam` is a mapping that `load` accepts, or None if there are `faults`."""

    number: int
    name: str
    beam: dict[str, Any] | None
    faults: list[Fault]


class Layout(NamedTuple):
    """Sound rows that give the same keys and make the same choices. `first` are the flat inputs of one of them."""

    rows: Index
    first: Flat
    varying: dict[str, Cells]

    def inputs(self, rows: Index) -> Flat:
        """The flat inputs of some of the rows, as `Assessment` takes them."""
        return {key: self.varying[key][rows] if key in self.varying else value for key, value in self.first.items()}


@dataclass(frozen=True, eq=False)
class BeamTable:
    """Rows are known by their position, from 0.

    `columns` are by key. `carried` are the columns, by heading, that go through to the results as they are, and
    `unused` names those among them that no key reads. `files` are all that the table was read from. `notes` are
    warnings about the table, and `remarks` about single rows. `cases` are those of the forces, with their kinds.
    `storeys` are those that the forces show, and `proposals` say how each beam was designed, if it was.
    """

    columns: dict[str, Column]
    numbers: Index
    base: Flat = field(default_factory=dict)
    changes: Flat = field(default_factory=dict)
    carried: dict[str, Cells] = field(default_factory=dict)
    unused: tuple[str, ...] = ()
    broken: Faults = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    remarks: dict[int, tuple[str, ...]] = field(default_factory=dict)
    cases: tuple[tuple[str, str, str], ...] = ()
    storeys: Cells | None = None
    proposals: Cells | None = None
    name: str = ""
    files: tuple[Path, ...] = ()

    def __len__(self) -> int:
        return len(self.numbers)

    def __iter__(self) -> Iterator[Row]:
        for row, number in enumerate(self.numbers.tolist()):
            faults = self.faults.get(row, [])
            yield Row(number, self.names[row], None if faults else self.beam(row), faults)

    @cached_property
    def names(self) -> Cells:
        names = np.full(len(self), str(self.base.get("name", "")), dtype=object)
        if "name" in self.changes:
            names[:] = str(self.changes["name"] or "")
        elif column := self.columns.get("name"):
            names = np.where(column.kinds > 0, column.values[""], names)
        return names

    @property
    def stated_storeys(self) -> list[str] | None:
        return next((texts(cells) for heading, cells in self.carried.items() if is_storey(heading)), None)

    @property
    def layouts(self) -> list[Layout]:
        return self._validated[0]

    @property
    def faults(self) -> Faults:
        """What is wrong with each row that is in no layout."""
        return self._validated[1]

    def noting(self, notes: Iterable[str]) -> BeamTable:
        """The same table, with further notes."""
        return replace(self, notes=tuple(dict.fromkeys((*self.notes, *notes))))

    def take(self, rows: Index) -> BeamTable:
        """A table of some of the rows, which may be repeated."""

        def taken(by_row: dict[int, Any]) -> dict[int, Any]:
            return {row: by_row[int(rows[row])] for row in np.flatnonzero(np.isin(rows, list(by_row))).tolist()}

        return replace(
            self,
            columns={key: column.take(rows) for key, column in self.columns.items()},
            numbers=self.numbers[rows],
            carried={heading: cells[rows] for heading, cells in self.carried.items()},
            broken=taken(self.broken),
            remarks=taken(self.remarks),
            storeys=None if self.storeys is None else self.storeys[rows],
            proposals=None if self.proposals is None else self.proposals[rows],
        )

    def beam(self, row: int) -> dict[str, Any]:
        """A row as a beam file would hold it. A cell that cannot be read stays as its text."""
        beam = self._filled(row)
        if isinstance(actions := beam.get("actions"), list):
            beam["actions"] = [entry for entry in actions if entry.get("note") != FILLER]
        return beam

    def _filled(self, row: int) -> dict[str, Any]:
        return nest({key: _typed(value, row) for key, value in self._plan(row).items()})

    def beams(self, rows: Index) -> dict[str, Any]:
        """As `beam` for sound rows of one layout, with a column wherever they may differ."""
        plan = self._plan(rows[0])
        beams = nest({key: each.take(rows).typed() if isinstance(each, Column) else each for key, each in plan.items()})
        if isinstance(actions := beams.get("actions"), list):
            beams["actions"] = [Where(entry.get("note") != FILLER, entry, ABSENT) for entry in actions]
        return beams

    def _plan(self, row: int) -> Flat:
        """Each key of a row, with its column or the value that all rows have."""
        given = tuple(key for key, column in self.columns.items() if column.kinds[row])
        if given not in self._plans:
            self._plans[given] = laid(self.base, {key: self.columns[key] for key in given}, self.changes)
        return self._plans[given]

    @cached_property
    def _plans(self) -> dict[tuple[str, ...], Flat]:
        return {}

    def _alike(self) -> list[Index]:
        codes = np.zeros(len(self), dtype=np.int64)
        for column in self.columns.values() if len(self) else ():
            if column.kinds.min() < (most := int(column.kinds.max())):
                if int(codes.max()) * (most + 1) > 2**61:
                    codes = np.unique(codes, return_inverse=True)[1]
                codes = codes * (most + 1) + column.kinds
        codes[list(self.broken)] = -1
        order = np.argsort(codes, kind="stable")[len(self.broken) :]
        return np.split(order, np.flatnonzero(np.diff(codes[order])) + 1) if len(order) else []

    @cached_property
    def _validated(self) -> tuple[list[Layout], Faults]:
        layouts: list[Layout] = []
        faults = dict(self.broken)
        for rows in self._alike():
            try:
                layouts += self._validate(rows, faults)
            except InputError as error:
                faults |= {row: list(error.faults) for row in rows.tolist()}
        return layouts, faults

    def _validate(self, rows: Index, faults: Faults) -> list[Layout]:
        plan = self._plan(rows[0])
        columns = {key: value for key, value in plan.items() if isinstance(value, Column)}
        inputs, varying = _flat_inputs(plan, rows)
        bad = np.zeros(len(rows), dtype=bool)

        def blame(which: Index, fault: Fault) -> None:
            column = columns.get(fault.key)
            for row in which.tolist():
                place = column and column.reader.letter and column.reader_at(row).place(self.numbers[row])
                faults.setdefault(row, []).append(replace(fault, key=place) if place else fault)

        for column in columns.values():
            bad |= column.refused[rows]
            for row in rows[column.refused[rows]].tolist():
                faults.setdefault(row, []).append(column.fault(row, self.numbers[row]))
        with np.errstate(all="ignore"):
            related = [(violated, fault) for violated, fault in model.conflicts(inputs) if np.any(violated)]
        for violated, fault in related:
            bad |= violated
            blame(rows[np.broadcast_to(violated, rows.shape)], fault)
        sample = int(rows[bad.argmin()])
        try:
            first = model.load(self._filled(sample), choices=registry.choices()).inputs()
        except InputError as error:
            # What the sample's own cells and numbers do not explain is wrong with the whole layout.
            own = {key for key, column in columns.items() if column.refused[sample]}
            for fault in error.faults:
                if fault.key not in own and all(fault != known for _, known in related):
                    blame(rows, fault)
            for row in rows.tolist():
                faults[row] = list(dict.fromkeys(faults.get(row, error.faults)))
            return []
        return [] if bad.all() else [Layout(rows[~bad], first, varying)]


def _typed(value: Any, row: int) -> Any:
    if isinstance(value, Column):
        value = _typed_cell(value.reader_at(row), value.cells[row])
    return list(value) if isinstance(value, list) else value


@lru_cache(maxsize=4096)
def _typed_cell(reader: Reader, cell: Cell) -> Any:
    try:
        return reader.typed(cell)
    except model.Unreadable:
        return cell_text(cell)


def _flat_inputs(plan: Flat, rows: Index) -> tuple[Flat, dict[str, Cells]]:
    """The inputs of some rows, with NaN for what cannot be read, and the whole columns of those that vary."""
    inputs: Flat = {}
    varying: dict[str, Cells] = {}
    for key, value in plan.items():
        if not isinstance(value, Column):
            spec = model.field(key)
            inputs |= spec.flat(key, spec.read(value))
            continue
        if value.reader.spec.type in ("quantity", "number", "count", "label"):
            entries: Flat = {"": None}
        else:
            entries = {"": np.nan} if value.refused[rows[0]] else value.reader_at(rows[0]).entries(value.cells[rows[0]])
        for ending, entry in entries.items():
            if ending in value.values:
                varying[key + ending], entry = value.values[ending], value.values[ending][rows]
            inputs[key + ending] = entry
    return inputs, varying
