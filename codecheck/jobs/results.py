"""The verdict of one check, read for a single beam, for one row of a table, or as columns."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..clauses.definitions import Check
from ..rules import Step
from ..rules.record import Record, finite, quantity_record
from ..rules.rows import Index, Rows, take
from ..rules.trace import Finding, Outcome
from ..rules.units import record_unit
from ..rules.verdicts import NOT_CHECKED, STATUSES, governing_finding


class Path(NamedTuple):
    """The rows that took one path through a check, with the position and severity of each one's worst finding."""

    rows: Index | None
    outcome: Outcome
    position: Any
    severity: Any


def results_record(results: Mapping[str, Step | str], at: int = 0) -> Record:
    return {
        name: value if isinstance(value, str) else quantity_record(take(value.value, at), value.symbol.unit)
        for name, value in results.items()
    }


class CheckResult:
    def __init__(self, check: Check, finished: list[tuple[Rows, Outcome]], size: int | None) -> None:
        self.check, self._size = check, size
        for _, outcome in finished:
            if not outcome.findings:
                outcome.findings.append(Finding("", "not-checked", "the check compared nothing"))
        self.paths = [Path(rows.index, outcome, *governing_finding(outcome.findings)) for rows, outcome in finished]

    @cached_property
    def _places(self) -> NDArray[np.intp]:
        places = np.empty((self._size or 0, 2), dtype=np.intp)
        for number, path in enumerate(self.paths):
            assert path.rows is not None
            places[path.rows, 0], places[path.rows, 1] = number, np.arange(len(path.rows))
        return places

    def _locate(self, row: int | None) -> tuple[Path, int, Finding]:
        number, at = (0, 0) if row is None else self._places[row]
        path = self.paths[number]
        return path, at, path.outcome.findings[take(path.position, at)]

    def record(self, inputs: Mapping[str, Any], row: int | None = None) -> Record:
        path, at, finding = self._locate(row)
        severity = take(path.severity, at)
        return {
            "id": self.check.id,
            "title": self.check.title,
            "status": STATUSES[severity],
            "utilisation": finding.utilisation and finite(take(finding.utilisation.value, at)),
            **{
                name: step and quantity_record(take(step.value, at), step.symbol.unit)
                for name, step in (("demand", finding.demand), ("capacity", finding.capacity))
            },
            "governing": finding.title,
            "case": take(inputs.get(f"{finding.case}.name", ""), row),
            "reason": _reason(path.outcome, finding, severity),
        }

    def results(self, row: int | None = None) -> Record:
        """What the check reported. Where its findings give the same name, the governing one's value stands."""
        path, at, governing = self._locate(row)
        merged = dict(path.outcome.results)
        for finding in (*path.outcome.findings, governing):
            merged.update(finding.results)
        return results_record(merged, at)

    def columns(self, inputs: Mapping[str, Any]) -> dict[str, NDArray[Any]]:
        """Each row's `severity` (its position in `STATUSES`), numbers and words. A number that is absent is NaN."""
        size = self._size or 0
        columns: dict[str, NDArray[Any]] = {"severity": np.full(size, NOT_CHECKED)}
        columns |= {name: np.full(size, np.nan) for name in ("utilisation", "demand", "capacity")}
        blank = np.array([""], dtype=object)
        columns |= {name: blank.repeat(size) for name in ("unit", "governing", "case", "reason")}
        for path in self.paths:
            assert path.rows is not None
            columns["severity"][path.rows] = path.severity
            kinds = np.broadcast_to(path.position * len(STATUSES) + path.severity, path.rows.shape)
            for kind in np.flatnonzero(np.bincount(kinds)):
                position, severity = divmod(int(kind), len(STATUSES))
                finding, at = path.outcome.findings[position], np.flatnonzero(kinds == kind)
                rows = path.rows[at]
                columns["governing"][rows] = finding.title
                columns["case"][rows] = take(inputs.get(f"{finding.case}.name", ""), rows)
                columns["reason"][rows] = _reason(path.outcome, finding, severity)
                if finding.demand and finding.capacity and finding.utilisation:
                    unit = record_unit(finding.demand.symbol.unit)
                    columns["unit"][rows] = unit.name
                    columns["utilisation"][rows] = take(finding.utilisation.value, at)
                    columns["demand"][rows] = take(finding.demand.value, at) / unit.factor
                    columns["capacity"][rows] = take(finding.capacity.value, at) / unit.factor
        return columns


def _reason(outcome: Outcome, governing: Finding, severity: int) -> str:
    """Why a check is not a plain pass. A failure does not hide the parts that went unchecked."""
    reasons = [governing.reason] if severity else []
    reasons += [finding.reason for finding in outcome.findings if finding.utilisation is None]
    return "; ".join(dict.fromkeys(filter(None, reasons)))
