"""Tries every amount of every product, since capacity does not rise steadily with the amount."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...clauses.definitions import TABLES
from ...model import Beam, conflicts, field
from ...rules.record import Record
from ..assessment import Assessment
from ..evidence_traits import AMOUNTS, measure
from .amounts import KEYS, Amount, amounts

# The check that each strengthening is there for.
PURPOSE = {"moment": "flexure", "shear": "shear"}
_GOOD = ("pass", "warn")


@dataclass(frozen=True)
class Trial:
    """One amount of one product, with its checks by id. `fibres` puts trials in order; it is zero with none."""

    product: str
    amount: Amount
    changes: Mapping[str, Any]
    fibres: float
    checks: Mapping[str, Record]

    def failed(self) -> list[Record]:
        """The checks that fail, the worst first."""
        return sorted((check for check in self.checks.values() if check["status"] == "fail"), key=_excess, reverse=True)


def _excess(check: Record) -> float:
    return math.inf if check["utilisation"] is None else float(check["utilisation"])


def _by_id(summary: Record, ignored: Collection[str]) -> dict[str, Record]:
    return {check["id"]: check for check in summary["checks"] if check["id"] not in ignored}


def unstrengthened(beam: Beam, action: str, ignored: Collection[str]) -> Trial:
    """The trial of a beam that has had its strengthening removed. Checks of a strengthening have nothing to say."""
    assessment = Assessment(beam.inputs(), traced=False)
    moot = [check.id for check in assessment.code.checks if not assessment.applies(check)]
    return Trial("", {}, {TABLES[action]: None}, 0.0, _by_id(assessment.summary(), [*ignored, *moot]))


def trials(
    beam: Beam, action: str, varied: Sequence[str], product: str, changes: Mapping[str, Any], ignored: Collection[str]
) -> Iterator[Trial]:
    """Checks all the amounts that fit the beam at once, as columns. `changes` are those that gave it its product."""
    table, inputs = TABLES[action], beam.inputs()
    tried = amounts(inputs, table, varied)
    keys = {name: f"{table}.{KEYS[name]}" for name in varied}
    columns = {key: np.array([field(key).read(each[name]) for each in tried], float) for name, key in keys.items()}
    fits = np.ones(len(tried), dtype=bool)
    for violated, _ in conflicts(inputs | columns):
        fits &= np.logical_not(violated)
    for key, column in columns.items():
        fits &= ~field(key).outside(column)
    rows: dict[str, Any] = inputs | {key: column[fits] for key, column in columns.items()}
    size = int(fits.sum())
    assessment = Assessment(rows, size=size, traced=False)
    fibres = np.nan_to_num(measure(rows, {"fibres": AMOUNTS[action]}, size)["fibres"], nan=math.inf, posinf=math.inf)
    for row, at in enumerate(np.flatnonzero(fits)):
        made = {**changes, **{keys[name]: value for name, value in tried[at].items()}}
        yield Trial(product, tried[at], made, float(fibres[row]), _by_id(assessment.summary(row), ignored))


class Search:
    """The trials of one strengthening in order of amount, and the first that passes as `choice`.

    A trial passes if nothing fails, and it has been checked for its purpose and for all that another could be.
    """

    def __init__(self, action: str, bare: Trial, strengthened: Sequence[Trial]) -> None:
        self.action, self.bare = action, bare
        self.trials = [bare, *sorted(strengthened, key=_order)]
        good = (check for trial in strengthened for check in trial.checks.values() if check["status"] in _GOOD)
        self._reasons = {(check["id"], check["reason"]) for check in good}
        self._required = {id for id, _ in self._reasons} | {PURPOSE[action]}
        self.choice = next((trial for trial in self.trials if not self.obstacles(trial)), None)

    def obstacles(self, trial: Trial) -> list[Record]:
        """The checks that keep a trial from being chosen."""
        unchecked = (check for check in trial.checks.values() if check["status"] == "not-checked")
        found = [*trial.failed(), *(check for check in unchecked if check["id"] in self._required)]
        if trial is self.bare and self.action == "shear":
            # Wraps that the shear does not need may be what keeps the ends of the FRP from peeling.
            found += [check for check in trial.checks.values() if check["status"] == "warn" and self._answers(check)]
        return found

    def _answers(self, warned: Record) -> bool:
        """Whether some amount of the strengthening removes a warning, or changes what it says."""
        return any(id == warned["id"] and reason != warned["reason"] for id, reason in self._reasons)

    @property
    def nearest(self) -> Trial:
        """The strengthened trial that misses by least, among those that could be checked for their purpose."""

        def miss(trial: Trial) -> tuple[bool, list[float]]:
            purpose = trial.checks.get(PURPOSE[self.action])
            return bool(purpose and purpose["demand"] is None), [round(_excess(check), 6) for check in trial.failed()]

        return min(self.trials[1:] or self.trials, key=miss)

    @property
    def blocking(self) -> list[str]:
        """The checks that stand in the way of every amount."""
        stops = [[check["id"] for check in self.obstacles(trial)] for trial in self.trials[1:] or self.trials]
        return [check["id"] for check in self.obstacles(self.nearest) if all(check["id"] in ids for ids in stops)]


def _order(trial: Trial) -> tuple[float, Any]:
    # Of equal amounts, fewer plies bond better and are less work.
    return float(f"{trial.fibres:.9g}"), trial.amount.get("plies", 1)
