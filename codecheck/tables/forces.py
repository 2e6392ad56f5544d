"""A table of beam forces as analysis programs export it: one row for each member, case and station."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import reduce
from pathlib import Path, PurePath
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..model import Unreadable, field, read_unit
from ..model.quantities import DecimalMark, quoted
from ..rules.errors import Fault, InputError
from ..rules.rows import Index
from ..rules.units import Unit
from .columns import Column, Notation, notation_of
from .grid import Cells, Grid, Mask, is_given, refusal, some
from .headings import STOREY_HEADINGS, Heading, parse, spelling, squashed, unit_ending
from .layers import pairs_of
from .reading import read_column, unused_columns
from .sources import Opened, naming

Floats = NDArray[np.float64]

# In the order of preference, where several match the schedule equally well.
MEMBER_HEADINGS = ("Unique Name", "Frame", "Name", "Member", "Beam", "Label", "Mark")
# The key of `actions` that each force becomes.
FORCES = {"M3": "moment", "V2": "shear", "P": "axial", "T": "torsion", "M2": "minor_moment", "V3": "minor_shear"}
_MEASURED = FORCES | {"Station": "at"}

_NAMED = (*MEMBER_HEADINGS, "Story", "Case", "Case Type", "Step Type", "Step Number", *_MEASURED)
_ROLES = {squashed(name): name for name in _NAMED} | {squashed(name): "Story" for name in STOREY_HEADINGS}
_ROLES |= dict.fromkeys(("outputcase", "loadcasecombo", "loadcase", "load", "combo", "combination"), "Case")
_ROLES |= {"loc": "Station", "stepnum": "Step Number"}
# These programs write the metric tonne-force so.
_TONNE_FORCE = re.compile("tonf", re.I)


@dataclass(frozen=True, eq=False)
class Forces:
    """`values` are by key of `actions`, in N and mm and with this product's signs; NaN where a cell is empty.

    `at` is each row's station in mm, or NaN. `words` are the other columns by their usual heading. `faults` are those
    of single rows, and `filled` marks the rows that stand under some heading of a force.
    """

    values: dict[str, Floats]
    at: Floats
    units: dict[str, Unit]
    words: dict[str, Cells]
    numbers: Index
    filled: Mask
    faults: dict[int, list[Fault]]
    notes: list[str]
    name: str
    path: Path | None

    def word(self, role: str, row: int) -> str:
        return str(self.words[role][row]) if role in self.words else ""

    def case(self, row: int) -> str:
        """A row's case and step, such as `ENV (Max)`."""
        step = " ".join(filter(None, (self.word("Step Type", row), self.word("Step Number", row))))
        return f"{self.word('Case', row)} {step and f'({step})'}".strip()

    def station(self, row: int) -> str:
        if np.isnan(self.at[row]):
            return self.word("Station", row)
        return f"{self.at[row] / self.units['at'].factor:g} {self.units['at'].name}"


class _Role(NamedTuple):
    """What a column holds; nothing if the map sets it aside. With a `sign` of -1 its program counts the other way."""

    name: str
    units: list[str]
    sign: int = 1


def _usual(heading: str) -> Heading | None:
    return parse(_TONNE_FORCE.sub("tf", heading), lambda name: _ROLES.get(squashed(name)))


class Dialect:
    """The headings and units of one program's export. `units` are a force and a length, for columns that state none."""

    def __init__(
        self, mapped: Iterable[str] | Mapping[str, str] = (), units: str | Iterable[str] | None = None
    ) -> None:
        self._mapped: dict[str, _Role] = {}
        self._spelt: dict[str, str] = {}
        for heading, given in pairs_of(mapped, "Moment_M3=M3"):
            target = str(given or "").strip()
            found, sign = _usual(target) if target else Heading("", ""), -1 if target[:1] in ("-", "−") else 1
            if found is None or (sign < 0 and found.key not in FORCES):
                mend = f"give one of {', '.join(_NAMED)}"
                raise refusal(f"{quoted(target)} is no column of forces", mend, f"map of {quoted(heading)}")
            self._mapped[spelling(heading)], self._spelt[spelling(heading)] = (
                _Role(found.key, [found.unit], sign),
                heading,
            )
        self.units = _units_by_key(units) if units else {}

    def _own(self, heading: str) -> Heading | None:
        heading = _TONNE_FORCE.sub("tf", heading) if spelling(heading) not in self._mapped else heading
        return parse(heading, lambda name: next(filter(self._mapped.get, (spelling(name), squashed(name))), None))

    def role(self, heading: str) -> _Role | None:
        if self._mapped and (own := self._own(heading)):
            role, unit = self._mapped[own.key], own.unit
            if role.name in _MEASURED and not unit:
                unit = unit_ending(_TONNE_FORCE.sub("tf", heading), field(f"actions.{_MEASURED[role.name]}"))
            return role._replace(units=[unit, *role.units])
        found = _usual(heading)
        return _Role(found.key, [found.unit]) if found else None

    def recognises(self, heading: str) -> bool:
        return self.role(heading) is not None

    def places(self, grid: Grid) -> dict[int, _Role]:
        """The columns that are read. Of two with one role the mapped one counts, or else the first."""
        used = {own.key for heading in grid.headings if (own := self._own(heading))}
        for heading in (heading for letters, heading in self._spelt.items() if letters not in used):
            raise refusal("names no column", f"the headings are {some(grid.headings, 20)}", f"map of {quoted(heading)}")
        places: dict[int, _Role] = {}
        for position in sorted(range(len(grid.headings)), key=lambda at: self._own(grid.headings[at]) is None):
            if (role := self.role(grid.headings[position])) and role.name:
                if not any(other.name == role.name and grid.overlap(at, position) for at, other in places.items()):
                    places[position] = role
                elif role.name in FORCES:
                    raise refusal(f"gives {role.name} a second time", "keep one", grid.name(position))
        roles = {role.name for role in places.values()}
        if not roles & set(MEMBER_HEADINGS):
            mend = f"head one {' or '.join(MEMBER_HEADINGS[:3])}, or give --forces-map HEADING=Frame"
            raise refusal("has no column that names the members", mend)
        if not roles & {"M3", "V2"}:
            mend = "export the table of element forces for beams or frames, or give --forces-map HEADING=M3"
            raise refusal("has no column M3 or V2", mend)
        if not len(grid.numbers):
            raise refusal("has no rows below its header", "export the forces of at least one combination")
        return places


def _units_by_key(given: str | Iterable[str]) -> dict[str, str]:
    words = [_TONNE_FORCE.sub("tf", str(word)) for word in (given.split(",") if isinstance(given, str) else given)]
    try:
        named = {each.dimension: each.name for each in map(read_unit, words)}
        force, length = (named.pop(field(f"actions.{key}").dimension) for key in ("shear", "at"))
        moment = named.pop(field("actions.moment").dimension, f"{force}*{length}")
    except (Unreadable, KeyError):
        named, force, length, moment = {}, "", "", ""
    if named or not force or len(words) > 3:
        raise refusal(
            f"{quoted(','.join(words))} is not a force and a length", "write them like kN,m", "the forces' units"
        )
    moments = dict.fromkeys(("moment", "torsion", "minor_moment"), moment)
    return dict.fromkeys(FORCES.values(), force) | moments | {"at": length}


def read_forces(opened: Opened, sheet: str | None, dialect: Dialect, decimal: DecimalMark | None) -> Forces:
    with naming(opened.name or "the forces"):
        grid = opened.grid(dialect.recognises, sheet)
        grid.units = [_TONNE_FORCE.sub("tf", unit) for unit in grid.units]
        return _of_grid(grid, dialect, decimal, opened)


def _measured(grid: Grid, places: dict[int, _Role], name: str, dialect: Dialect, notation: Notation) -> Column:
    key, columns = _MEASURED[name], []
    for at, role in places.items():
        if role.name == name:
            stated = role.units if any((*role.units, grid.units[at])) else [dialect.units.get(key, "")]
            try:
                columns.append(read_column(grid, at, field(f"actions.{key}"), stated, notation))
            except InputError as error:
                fault = error.faults[0]
                mend = f"{fault.mend}, or give --forces-units" if fault.problem == "has no unit" else fault.mend
                raise refusal(fault.problem, mend, fault.key) from None
            # An export's P is positive in tension.
            columns[-1].values[""] = 0.0 + columns[-1].values[""] * (-role.sign if key == "axial" else role.sign)
    return reduce(Column.over, reversed(columns))


def _of_grid(grid: Grid, dialect: Dialect, decimal: DecimalMark | None, opened: Opened) -> Forces:
    name, places = PurePath(opened.name).name or "the table of forces", dialect.places(grid)
    homes = {role.name: [at for at, each in places.items() if each.name == role.name] for role in places.values()}
    numeric = (grid.columns[at] for at, role in places.items() if role.name in _MEASURED)
    notation = notation_of(numeric, grid.grouping_points, decimal)
    values, units, refused = {}, {}, list[Fault]()
    faults = {
        row: [Fault(f"{name}, row {grid.numbers[row]}", own[0].problem, own[0].mend)]
        for row, own in grid.broken.items()
    }
    notes, filled = [f"{name}: {note}" for note in grid.notes], np.zeros(len(grid.numbers), dtype=bool)
    words = {role: grid.words(own) for role, own in homes.items() if role not in FORCES}
    named = np.logical_or.reduce([words[role] != "" for role in MEMBER_HEADINGS if role in words])
    for heading, key in FORCES.items():
        # A column with nothing in it is no column, but an empty cell among others has lost its force.
        own = [at for at in homes.get(heading, ()) if is_given(grid.columns[at]).any()]
        try:
            column = _measured(grid, places, heading, dialect, notation) if own else None
        except InputError as error:
            # The others can be checked without V3, since what it causes shows in M2.
            notes += [f"{name}: {fault}. It is not read." for fault in error.faults if heading == "V3"]
            refused += () if heading == "V3" else error.faults
            continue
        if column is None:
            continue
        stands = np.logical_or.reduce([grid.rows_of(at) for at in own])
        values[key], units[key] = column.values[""], column.reader.unit or column.reader.spec.unit
        filled |= (stands & named) | (column.kinds > 0)
        for row in np.flatnonzero(column.refused | (stands & named & (column.kinds == 0))).tolist():
            fault = column.fault(row, grid.numbers[row])
            if not column.kinds[row]:
                fault = Fault(
                    fault.key, "is empty, or the row is cut short", "export it again, or write 0 for no force"
                )
            place = fault.key if grid.lettered else f"row {grid.numbers[row]} ({fault.key})"
            faults.setdefault(row, []).append(Fault(f"{name}, {place}", fault.problem, fault.mend))
        if not stands[filled].all():
            notes.append(f"{name} has {heading} under some of its headers only, so it is checked only there.")
    if refused:
        raise InputError(refused)
    if not values:
        raise refusal("has no forces below its header", "export the forces of at least one combination")
    at = np.full(len(grid.numbers), np.nan)
    if "Station" in homes:
        with suppress(InputError):
            stations = _measured(grid, places, "Station", dialect, notation)
            at, units["at"] = stations.values[""], stations.reader.unit or stations.reader.spec.unit
        if len(lost := np.flatnonzero(np.isnan(at) & filled)):
            rows = some(grid.numbers[lost].tolist())
            notes.append(f"{name}: stations that are no length with a unit only name their forces, in rows {rows}.")
    if missing := [heading for heading, key in FORCES.items() if key not in values and heading != "V3"]:
        notes.append(f"{name} has no column {' or '.join(missing)}, so nothing is checked for it.")
    if unread := list(unused_columns(grid, set(places))):
        notes.append(f"Columns of {name} that are not read: {some(unread, 30)}.")
    if not filled.all():
        notes.append(f"Rows of {name} that hold no forces: {some(grid.numbers[~filled].tolist())}.")
    if grid.unended and places.get(len(grid.headings) - 1, _Role("", [])).name in FORCES:
        notes.append(f"The last line of {name} has no end. If the file was cut off, its last force may be too.")
    return Forces(values, at, units, words, grid.numbers, filled, faults, notes, name, opened.path)
