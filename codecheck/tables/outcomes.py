"""Checks a table's rows, a batch of one layout at a time, and keeps what was found as columns."""

from __future__ import annotations

import gc
from collections.abc import Callable, Iterator
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ..clauses.common.checks import STANDARD_CHECKS
from ..clauses.common.out_of_plane import CHECK as OUT_OF_PLANE
from ..clauses.common.pairing import RowsRefused
from ..jobs.assessment import Assessment
from ..jobs.results import Columns
from ..model import extents
from ..rules.errors import InputError
from ..rules.record import Record, finite
from ..rules.rows import Index
from ..rules.verdicts import BEAM_STATUSES, FAIL, STATUSES
from ..version import FORMAT
from .grid import Cells, factorise, objects, some
from .table import BeamTable, Faults, Layout

# Small enough to stay near the processor's cache, and large enough that the procedures' own overhead is slight.
BATCH = 25_000
ROW_STATUSES = ("pass", "incomplete", "fail", "error")
PASSES, INCOMPLETE, FAILS, ERROR = range(4)
ABSENT = -1

Progress = Callable[[int, int], object]

_VERBS = ("passes", "warns", "is not checked", "fails")
_RANKS = np.array([ROW_STATUSES.index(status) for status in BEAM_STATUSES])


def _words(size: int) -> Cells:
    words = np.empty(size, dtype=object)
    words.fill("")
    return words


def in_batches(layout: Layout, rows: Index) -> Iterator[Index]:
    """Each entry of `actions` takes the memory of a beam."""
    entries = extents.entries(layout.first, "actions")
    size = max(BATCH // max(len(entries), 1), 1)
    # A few rows left over would cost nearly as much as a whole batch.
    for batch in np.array_split(rows, max(round(len(rows) / size + 0.3), 1)) if len(rows) else ():
        yield batch
        # A batch's work refers to itself, and holds so few objects that the collector would let several pile up.
        if len(rows) > size and any(f"{entry}.axial" in layout.first for entry in entries):
            gc.collect()


def assessed(layout: Layout, rows: Index, faults: Faults) -> Iterator[tuple[Index, Assessment]]:
    """A code may refuse a whole layout, or some of its rows. These get `faults`, and the rest are still checked."""
    while len(rows):
        try:
            assessment = Assessment(layout.inputs(rows), size=len(rows))
        except InputError as error:
            refused = rows[error.rows] if isinstance(error, RowsRefused) and error.rows is not None else rows
            faults |= {row: list(error.faults) for row in refused.tolist()}
            rows = np.setdiff1d(rows, refused)
        else:
            yield rows, assessment
            return


class Outcomes:
    """`checks` holds each check's columns, with the severity `ABSENT` for a row that does not have it.

    `ranks` are positions in `ROW_STATUSES`. `scopes` say to which checks a row was narrowed, if it was.
    """

    def __init__(self, table: BeamTable, progress: Progress | None = None) -> None:
        size = len(table)
        self.table, self.faults = table, dict(table.faults)
        self.checks: dict[str, Columns] = {}
        self.bases: list[str] = []
        self.ranks = np.full(size, ERROR, dtype=np.int8)
        self.scopes, self.reasons, self.warnings = _words(size), _words(size), _words(size)
        done = len(self.faults)
        for layout in table.layouts:
            for rows in in_batches(layout, layout.rows):
                for sound, assessment in assessed(layout, rows, self.faults):
                    self._keep(sound, assessment)
                done += len(rows)
                if progress:
                    progress(done, size)
        for row, faults in self.faults.items():
            self.reasons[row] = "\n".join(map(str, faults))
        for row, remarks in table.remarks.items():
            self.warnings[row] = "\n".join(filter(None, (*remarks, self.warnings[row])))
        usual = list(STANDARD_CHECKS)
        self.checks = {id: self.checks[id] for id in [*usual, *self.checks] if id in self.checks}

    def _keep(self, rows: Index, assessment: Assessment) -> None:
        found = {result.check.id: result.columns(assessment.journal.inputs) for result in assessment.checks}
        for id, columns in found.items():
            if not np.all(own := assessment.rows_with(id)):
                none = _no_columns(len(rows))
                columns = found[id] = columns | {name: np.where(own, columns[name], none[name]) for name in none}
            if id not in self.checks:
                self.checks[id] = _no_columns(len(self.table))
            for name, column in self.checks[id].items():
                column[rows] = columns[name]
        worst = np.max([columns["severity"] for columns in found.values()], axis=0)
        self.ranks[rows] = _RANKS[worst]
        self.bases = sorted({*self.bases, assessment.code.title})
        self.scopes[rows] = assessment.verdict("")
        self.reasons[rows] = _reasons(found, len(rows))
        distinct, positions = factorise(assessment.warnings)
        self.warnings[rows] = objects(map("\n".join, distinct))[positions]

    @property
    def status(self) -> str:
        return ROW_STATUSES[self.ranks.max() if len(self.ranks) else INCOMPLETE]

    @property
    def verdict(self) -> str:
        """The status as it is shown, saying so where the checks were narrowed."""
        scopes = {scope.replace(f", {OUT_OF_PLANE.id}", "") for scope in set(self.scopes[self.ranks != ERROR])}
        if self.status == "error" or not any(scopes):
            return self.status
        return self.status + (scopes.pop() if len(scopes) == 1 else ": some checks were left out")

    @property
    def counts(self) -> dict[str, int]:
        return dict(zip(ROW_STATUSES, np.bincount(self.ranks, minlength=len(ROW_STATUSES)).tolist(), strict=True))

    @property
    def tally(self) -> str:
        """The counts in words, with bad rows apart from failing ones."""
        words = {"fail": "fail", "incomplete": "incomplete", "pass": "pass", "error": "with bad input"}
        parts = [f"{self.counts[status]:,} {word}" for status, word in words.items() if self.counts[status]]
        return f"{len(self.table):,} beam{'s' * (len(self.table) != 1)}" + (f": {', '.join(parts)}" if parts else "")

    @property
    def notes(self) -> list[str]:
        """The warnings about the table as a whole."""
        unused = [f"Columns that no check reads: {some(self.table.unused, 30)}."] if self.table.unused else []
        return [*self.table.notes, *unused]

    @cached_property
    def _storeys(self) -> list[str] | None:
        """Where some names are not unique without them."""
        storeys = self.table.stated_storeys
        return storeys if storeys and len(set(self.table.names.tolist())) < len(self.table) else None

    def label(self, row: int) -> str:
        name = self.table.names[row] or f"row {self.table.numbers[row]}"
        return f"{self._storeys[row]}/{name}" if self._storeys and self._storeys[row] else str(name)

    def named(self, rows: Index, most: int) -> str:
        """Some rows for a message: all, or the first few by name and the rest by their count."""
        if len(rows) == len(self.table) > most:
            return "all beams"
        rest = f" and {len(rows) - most:,} more" if len(rows) > most else ""
        return ", ".join(self.label(row)[:80] for row in rows[:most].tolist()) + rest

    def verdict_of(self, row: int) -> str:
        return f"{ROW_STATUSES[self.ranks[row]]}{self.scopes[row]}"

    def short_verdict_of(self, row: int) -> str:
        """For a narrow column: several checks are counted instead of named."""
        count = self.scopes[row].count(",") + 1
        return self.verdict_of(row) if count == 1 else f"{ROW_STATUSES[self.ranks[row]]}: {count} checks only"

    @cached_property
    def highest(self) -> tuple[NDArray[np.float64], Cells]:
        """Each row's highest utilisation and its check. Advice that is not met never hides a check that fails."""
        utilisations, ids = np.full(len(self.table), np.nan), _words(len(self.table))
        for id, columns in self.checks.items():
            counts = (columns["severity"] == FAIL) | (self.ranks != FAILS)
            higher = counts & ~np.isnan(columns["utilisation"]) & ~(columns["utilisation"] <= utilisations)
            utilisations[higher], ids[higher] = columns["utilisation"][higher], id
        return utilisations, ids

    def worst_first(self) -> Index:
        """Failing rows, then bad ones, incomplete ones and passing ones, each by falling utilisation."""
        order = np.array([3, 2, 0, 1])[self.ranks]
        return np.lexsort((-np.nan_to_num(self.highest[0], nan=-1.0), order))

    def governing(self, row: int) -> Record:
        """The columns of a row's highest utilisation, with `demand` and `capacity` as JSON has them."""
        if not (id := self.highest[1][row]):
            return {"id": "", "case": "", "utilisation": None, "demand": None, "capacity": None}
        own = {name: column[row] for name, column in self.checks[id].items()}
        amounts = {name: {"value": finite(own[name]), "unit": own["unit"]} for name in ("demand", "capacity")}
        return {
            "id": id,
            "case": ", ".join(filter(None, (own["place"], own["case"]))),
            "utilisation": float(own["utilisation"]),
            **amounts,
        }

    def columns(self) -> Columns:
        """The results as one flat table, with the carried columns last. An absent number is NaN."""
        statuses = objects(ROW_STATUSES)
        scopes, positions = factorise(self.scopes.tolist())
        verdicts = objects(status + scope for scope in scopes for status in ROW_STATUSES)
        columns: Columns = {
            "row": self.table.numbers,
            "name": self.table.names,
            "status": statuses[self.ranks],
            "verdict": verdicts[positions * len(ROW_STATUSES) + self.ranks],
            "utilisation": self.highest[0],
            "check": self.highest[1],
        }
        # Only a table with whole beams, or with forces at stations, has the columns that say where.
        placed = any(not np.isnan(own["at"]).all() for own in self.checks.values())
        left_out = ("severity",) if placed else ("severity", "at", "place")
        for id, own in self.checks.items():
            columns[f"{id}.status"] = objects((*STATUSES, ""))[own["severity"]]
            columns |= {f"{id}.{name}": column for name, column in own.items() if name not in left_out}
        columns |= {"reason": self.reasons, "warnings": self.warnings}
        columns |= {} if self.table.proposals is None else {"proposal": self.table.proposals}
        for heading, cells in self.table.carried.items():
            while heading in columns:
                heading += " (input)"
            columns[heading] = cells
        return columns

    def summary(self) -> Record:
        """The table's JSON, without its beams."""
        return {
            "format": FORMAT,
            "command": "schedule",
            "status": self.status,
            "verdict": self.verdict,
            "counts": self.counts,
            "unused_columns": list(self.table.unused),
            "warnings": self.notes,
            "cases": [dict(zip(("name", "kind", "why"), case, strict=True)) for case in self.table.cases],
        }


def _no_columns(size: int) -> Columns:
    numbers = {name: np.full(size, np.nan) for name in ("utilisation", "demand", "capacity")}
    words = {"unit": _words(size), "case": _words(size), "at": np.full(size, np.nan), "place": _words(size)}
    return {"severity": np.full(size, ABSENT, dtype=np.int8), **numbers, **words}


def _reasons(found: dict[str, Columns], size: int) -> Cells:
    """A line for each check of a row that is no plain pass. Rows with the same lines share one text."""
    texts, kinds = [""], np.zeros(size, dtype=np.intp)
    for id, columns in found.items():
        rows = np.flatnonzero(columns["severity"] > 0)
        parts = (kinds[rows], *(columns[name][rows] for name in ("severity", "governing", "reason")))
        distinct, positions = factorise(list(zip(*(part.tolist() for part in parts), strict=True)))
        kinds[rows] = len(texts) + positions
        for before, severity, title, reason in distinct:
            line = ": ".join(filter(None, (f"{id} {_VERBS[severity]}", title, reason)))
            texts.append(f"{texts[before]}\n{line}".lstrip())
    return objects(texts)[kinds]
