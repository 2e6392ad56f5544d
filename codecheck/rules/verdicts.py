"""From findings to verdicts. Nothing unchecked, negative or NaN reads as a pass."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from .rows import where
from .trace import Finding, Status

# From best to worst. A status is held as its position here, so that a column of them is an array.
STATUSES: tuple[Status, ...] = ("pass", "warn", "not-checked", "fail")
BEAM_STATUSES = ("pass", "pass", "incomplete", "fail")
WARN, NOT_CHECKED, FAIL = map(STATUSES.index, ("warn", "not-checked", "fail"))

# A demand equal to its limit must not fail for the rounding of a unit conversion.
LIMIT = 1 + 1e-9


def within_limit(utilisation: Any) -> Any:
    return (utilisation >= 0) & (utilisation <= LIMIT)


def severity(finding: Finding) -> Any:
    """The position of a finding's status in `STATUSES`."""
    otherwise = STATUSES.index(finding.otherwise)
    if finding.utilisation is None:
        return otherwise
    return where(within_limit(finding.utilisation.value), STATUSES.index(finding.best), otherwise)


def rank(level: Any, utilisation: Any) -> Any:
    """A severity as it counts in choosing what governs: a warning within its limit must not hide a higher pass."""
    return where((level == WARN) & within_limit(utilisation), 0, level)


def governing_finding(findings: Sequence[Finding]) -> tuple[Any, Any]:
    """The position of the finding that governs, by rank and then by utilisation; and the worst severity."""
    position, worst, top, highest = 0, -1, -1, -math.inf
    for at, finding in enumerate(findings):
        level = severity(finding)
        ratio = -math.inf if finding.utilisation is None else finding.utilisation.value
        own = rank(level, ratio)
        worse = (own > top) | ((own == top) & (ratio > highest * LIMIT))
        position, top, highest = where(worse, at, position), where(worse, own, top), where(worse, ratio, highest)
        worst = where(level > worst, level, worst)
    return position, worst
