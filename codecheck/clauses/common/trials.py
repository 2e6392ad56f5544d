"""Trials that call shared procedures, whose steps would otherwise reach the sheet."""

from __future__ import annotations

from ...rules import Calc
from ...rules.rows import Rows
from ...rules.trace import Outcome


def off_the_sheet(c: Calc, *, silent: bool = False) -> Calc:
    """An empty scope at the same site that leaves no step and no finding.

    Its shared work warns as it would in columns, unless it is `silent`, which is for the figures of a sheet.
    """
    journal = c.journal.branch(None, silent=silent) if c.journal.traced else c.journal
    return Calc(journal, Rows(c.rows.site, c.rows.index, journal.touched), Outcome(), c.place).scratch()
