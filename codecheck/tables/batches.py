"""Runs the checks on some rows of one layout: together as columns, or one by one where that is quicker."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..clauses.common.pairing import RowsRefused
from ..jobs.assessment import Assessment
from ..rules.errors import InputError
from ..rules.record import Record
from ..rules.rows import Index
from ..rules.verdicts import STATUSES
from .grid import objects
from .table import Layout

Columns = dict[str, NDArray[Any]]

# A path through the checks costs about as much on columns as this many single beams do.
_BEAMS_PER_PATH = 4


class Batch:
    """`title` is the code's, and `scope` is what follows the status in the rows' verdict."""

    def __init__(self, layout: Layout, rows: Index) -> None:
        inputs, self._alone = layout.inputs(rows), list[Record]()
        # Each further entry of `actions` multiplies the paths that the rows take, by its signs.
        entries = {key.split(".")[1] for key in inputs if key.startswith("actions.") and key.count(".") == 2}
        if len(rows) > _BEAMS_PER_PATH * 3 ** max(len(entries) - 1, 0):
            self._assessment = Assessment(inputs, size=len(rows))
        else:
            varying = {key: inputs[key].tolist() for key in inputs if key in layout.varying}
            for at in range(len(rows)):
                own = {key: values[at] for key, values in varying.items()}
                try:
                    self._assessment = Assessment(inputs | own, traced=False)
                except InputError as error:
                    refusal = RowsRefused(error.faults)
                    refusal.rows = np.array([at])
                    raise refusal from None
                self._alone.append(self._assessment.summary())
        self.title, self.scope = self._assessment.code.title, self._assessment.verdict("")

    def summary(self, at: int) -> Record:
        return self._alone[at] if self._alone else self._assessment.summary(at)

    def warnings(self) -> list[tuple[str, ...]]:
        return [tuple(record["warnings"]) for record in self._alone] or self._assessment.warnings

    def columns(self) -> dict[str, Columns]:
        """Each check's columns, as `CheckResult.columns` gives them."""
        if not self._alone:
            inputs = self._assessment.journal.inputs
            return {result.check.id: result.columns(inputs) for result in self._assessment.checks}
        by_check = zip(*(record["checks"] for record in self._alone), strict=True)
        return {checks[0]["id"]: _as_columns(checks) for checks in by_check}


def _as_columns(checks: tuple[Record, ...]) -> Columns:
    def number(check: Record, name: str) -> float:
        if check["demand"] is None:
            return math.nan
        value = check[name] if name == "utilisation" else check[name]["value"]
        return math.inf if value is None else float(value)

    return {
        "severity": np.array([STATUSES.index(check["status"]) for check in checks]),
        "unit": objects(check["demand"]["unit"] if check["demand"] else "" for check in checks),
        **{name: np.array([number(check, name) for check in checks]) for name in ("utilisation", "demand", "capacity")},
        **{name: objects(check[name] for check in checks) for name in ("governing", "case", "reason")},
    }
