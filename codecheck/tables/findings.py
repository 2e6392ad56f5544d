"""What the rows of a table have in common: each warning, cause and fault once, with the rows that have it."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from ..rules.rows import Index
from ..rules.verdicts import STATUSES
from .grid import Cells, factorise
from .outcomes import ERROR, Outcomes

Findings = list[tuple[str, Index]]

_ENTRY = re.compile(r"\bactions\.[0-9]+\b")
_UNCONFIRMED = re.compile(r"(These checks rest on unconfirmed rules[^:]*): (.*)")
_CHECK = re.compile(r"(?:^|\), )([a-z][\w-]*) \(")


class Cause(NamedTuple):
    """The `rows` whose `check` has one `status` for one reason, highest utilisation first."""

    check: str
    status: str
    text: str
    rows: Index


def _shared_lines(texts: Cells) -> Findings:
    distinct, positions = factorise(texts.tolist())
    kinds: dict[str, list[int]] = {}
    for position, text in enumerate(distinct):
        for line in _ENTRY.sub("actions.N", text).splitlines():
            kinds.setdefault(line, []).append(position)
    return [(line, np.flatnonzero(np.isin(positions, own))) for line, own in kinds.items()]


def warnings(outcomes: Outcomes) -> Findings:
    """Beams that differ in which rules they use still share one warning about the unconfirmed ones."""
    found = _shared_lines(outcomes.warnings)
    alike = [(match, rows) for line, rows in found if (match := _UNCONFIRMED.fullmatch(line))]
    if len(alike) < 2:
        return found
    checks = dict.fromkeys(check for match, _ in alike for check in _CHECK.findall(match[2]))
    text = f"{alike[0][0][1]}: {', '.join(checks)}. Each beam's sheet gives the clauses."
    others = [each for each in found if not _UNCONFIRMED.fullmatch(each[0])]
    return [*others, (text, np.unique(np.concatenate([rows for _, rows in alike])))]


def causes(outcomes: Outcomes) -> list[Cause]:
    """Why checks are no plain pass: failures first, and among them that of the most beams."""
    found = []
    for line, rows in _shared_lines(np.where(outcomes.ranks == ERROR, "", outcomes.reasons)):
        check = line.partition(" ")[0]
        own = outcomes.checks[check]
        rows = rows[np.argsort(-np.nan_to_num(own["utilisation"][rows], nan=-1.0), kind="stable")]
        found.append(
            (-own["severity"][rows[0]], -len(rows), Cause(check, STATUSES[own["severity"][rows[0]]], line, rows))
        )
    return [cause for *_, cause in sorted(found, key=lambda each: each[:2])]


def faults(outcomes: Outcomes) -> Findings:
    rows: dict[str, list[int]] = {}
    for row in sorted(outcomes.faults):
        for text in dict.fromkeys(_ENTRY.sub("actions.N", str(fault)) for fault in outcomes.faults[row]):
            rows.setdefault(text, []).append(row)
    return [(text, np.array(own)) for text, own in rows.items()]
