"""A condition on a detail, which decides a check only where it is not met."""

from __future__ import annotations

from ...rules import Calc, Source, Step
from ...rules.rows import decide
from ...rules.trace import Status
from ...rules.verdicts import within_limit


def hold_to(
    c: Calc, demand: Step, limit: Step, title: str, source: Source, reason: str, otherwise: Status = "fail"
) -> None:
    """Compares only where the demand is over the limit, so that a detail at its least size is not the utilisation."""
    if decide(within_limit(demand.value / limit.value)):
        c.note(f"{title}: {demand.symbol.label} is within {limit.symbol.label} ({source}).")
    else:
        c.compare(demand, limit, title, source, otherwise=otherwise, reason=reason)
