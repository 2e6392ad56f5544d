"""The coefficient α of the FRCM bond model, as a table of tests implies it."""

from __future__ import annotations

import statistics
from collections.abc import Mapping, Sequence
from typing import Any

from ..rules import Step
from ..rules.journal import Journal
from ..rules.procedures import run
from ..rules.record import Record

MODEL = "frcm-bond"


def alpha_of(inputs: Mapping[str, Any]) -> tuple[float | None, list[str]]:
    """The α with which the model would give one beam's test, or None, and what there is to say of it."""
    from ..clauses.research.frcm.calibration import back_calculate

    journal = Journal(inputs, strict=False, traced=False)
    ((_, outcome),) = run(journal, back_calculate)
    alpha = outcome.results.get("alpha")
    if not isinstance(alpha, Step):
        return None, [f"No α is back-calculated: {finding.reason}." for finding in outcome.findings]
    return float(alpha.value), [text for text, _ in journal.warnings]


def alpha_figures(alphas: Sequence[float | None]) -> Record:
    """The mean, CoV and number of those that were found; nothing if none was."""
    found = [alpha for alpha in alphas if alpha is not None]
    if not found:
        return {}
    mean = statistics.fmean(found)
    return {
        "alpha": mean,
        "alpha_cov": statistics.stdev(found) / mean if found[1:] else None,
        "alpha_count": len(found),
    }
