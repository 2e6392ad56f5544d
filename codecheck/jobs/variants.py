"""Checks many variants of one beam at once, as columns, and says what each check found where."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, fields
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..rules.record import Record, finite
from ..rules.verdicts import FAIL, STATUSES
from .assessment import Assessment

Inputs = Mapping[str, Any]
Mask = NDArray[np.bool_]


@dataclass(frozen=True)
class Findings:
    """One row for each comparison at each station of each variant. `x` and `utilisation` may be NaN."""

    variant: NDArray[np.intp]
    x: NDArray[np.float64]
    severity: NDArray[np.intp]
    utilisation: NDArray[np.float64]
    top: Mask
    # The position of each row's check, title and reason in `kinds`.
    kind: NDArray[np.intp]
    kinds: Sequence[tuple[str, str, str]]

    def __getitem__(self, mask: Mask) -> Findings:
        return Findings(*(getattr(self, each.name)[mask] for each in fields(self)[:-1]), self.kinds)  # type: ignore[call-arg]

    def such_that(self, test: Callable[[str, str], bool]) -> Mask:
        """The rows whose check and title pass a test."""
        return np.array([test(check, title) for check, title, _ in self.kinds], dtype=bool)[self.kind]

    @property
    def failed(self) -> Mask:
        return np.equal(self.severity, FAIL)

    def checks(self) -> set[str]:
        return {self.kinds[kind][0] for kind in set(self.kind.tolist())}

    def verdicts(self, size: int) -> list[dict[str, Record]]:
        """For each variant, the worst finding of each check, by the check's id."""
        numbers = {id: number for number, id in enumerate(dict.fromkeys(check for check, _, _ in self.kinds))}
        group = self.variant * len(numbers) + np.array([numbers[check] for check, _, _ in self.kinds], int)[self.kind]
        # One number that orders findings by severity and then by utilisation.
        rank = 2.0 * self.severity + np.arctan(np.nan_to_num(self.utilisation).clip(0))
        highest = np.full(size * len(numbers), -1.0)
        np.maximum.at(highest, group, rank)
        worst = np.flatnonzero(rank == highest[group])
        found: list[dict[str, Record]] = [{} for _ in range(size)]
        for row in worst[np.unique(group[worst], return_index=True)[1]].tolist():
            id, title, reason = self.kinds[self.kind[row]]
            found[self.variant[row]][id] = {
                "id": id,
                "status": STATUSES[self.severity[row]],
                "utilisation": finite(self.utilisation[row]),
                "compared": not np.isnan(self.utilisation[row]),
                "governing": title,
                "reason": reason,
            }
        return found


def shape(inputs: Inputs) -> tuple[Any, ...]:
    """What variants must share to be columns: their keys, and every value that is no number."""
    return tuple((key, None if type(value) is float else value) for key, value in sorted(inputs.items()))


def as_columns(variants: Sequence[Inputs]) -> Iterator[tuple[NDArray[np.intp], dict[str, Any]]]:
    """Each group of variants of one shape: their positions, and their inputs with a column where they differ."""
    groups: dict[tuple[Any, ...], list[int]] = {}
    for position, inputs in enumerate(variants):
        groups.setdefault(shape(inputs), []).append(position)
    for positions in groups.values():
        columns = {key: [variants[at][key] for at in positions] for key in variants[positions[0]]}
        yield np.array(positions), {key: np.array(own) if len(set(own)) > 1 else own[0] for key, own in columns.items()}


def findings(common: Inputs, variants: Sequence[Inputs]) -> Findings:
    """`variants` are flat inputs that join or replace the `common` ones. A check that does not apply finds nothing."""
    kinds: dict[tuple[str, str, str], int] = {}
    parts: list[list[Any]] = [[np.empty(0, dtype)] for dtype in (np.intp, float, np.intp, float, bool, np.intp)]
    for positions, columns in as_columns(variants):
        assessment = Assessment({**common, **columns}, size=len(positions), traced=False)
        moot = {check.id for check in assessment.code.checks if not assessment.applies(check)}
        for result in assessment.checks:
            if result.check.id in moot:
                continue
            table = result.table
            rows, kind = np.arange(len(table["beam"])), np.empty(len(table["beam"]), dtype=np.intp)
            for finding, own, _ in result.findings_of(rows):
                kind[own] = kinds.setdefault((result.check.id, finding.title, finding.reason), len(kinds))
            where = result.located(rows)
            found = (
                positions[table["beam"]],
                where["at"],
                table["severity"],
                table["utilisation"],
                where["face"] == "top",
            )
            kept = np.broadcast_to(assessment.rows_with(result.check.id), len(positions))[table["beam"]]
            for part, column in zip(parts, (*found, kind), strict=True):
                part.append(column[kept])
    variant, x, level, ratio, top, kind_of = map(np.concatenate, parts)
    return Findings(variant, x, level, ratio, top, kind_of, list(kinds))
