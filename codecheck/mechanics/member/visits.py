"""Runs a check at chosen stations as columns, and for a single beam runs the worst again with its trace."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...rules import Calc
from ...rules.rows import Index
from ...rules.trace import Outcome, Swept
from ...rules.verdicts import LIMIT, governing_finding, rank, severity
from ..section.geometry import SENSE, Face
from .analysed import Force
from .levels import Level
from .member import Origin, member
from .sections import Standing
from .stations import SIGN, Floats, Mask, Stations, alike, here, largest_in

AtStation = Callable[[Calc, Face], object]

# Where the capacity changes from place to place, stations this near to the worst utilisation get closer neighbours.
_NEARLY_WORST = 0.9
_CLOSER = np.array([-0.75, -0.5, -0.25, 0.25, 0.5, 0.75])
_ROUNDS = 2


@dataclass
class Visit:
    """Some `rows` of a table. Between those that are `uneven` a worse place may lie: `again` chooses among new ones."""

    standing: Standing
    rows: Index
    procedure: AtStation
    level: Level | None = None
    force: Force = "moment"
    uneven: Mask | None = None
    again: Callable[[Stations], Visit] | None = None
    heading: str | None = None

    def run(self, c: Calc) -> None:
        at, face = here(c), self.standing.face
        assert at
        c.outcome.origin = Origin(member(c), at.table, at.of(c), face, self.level, self.force, SIGN[face])
        self.procedure(c, face)

    @property
    def title(self) -> str:
        return SENSE[self.standing.face].capitalize() if self.heading is None else self.heading


def visit(c: Calc, visits: Sequence[Visit], *, may_skip: bool = False) -> None:
    """Leaves the findings with `c`. With `may_skip` the procedure may find nothing to check at a station."""
    beams, alone = member(c), c.rows.index is None
    if alone and not may_skip and all(len(each.rows) < 2 and each.uneven is None for each in visits):
        for each in visits:
            for row in each.rows.tolist():
                _trace(c, each, row)
        return
    for each in visits:
        if c.rows.index is not None and len(c.rows.index) < beams.layout.size:
            each.rows = each.rows[np.isin(each.standing.table.beam[each.rows], c.rows.index)]
        tried = list(_tried(c, each))
        for own, rows, outcome, turn in tried:
            c.outcome.swept.append(Swept(own.standing.table.beam[rows], turn + rows, outcome))
            if alone:
                c.outcome.unconfirmed |= outcome.unconfirmed
        for own, row in _worst(tried) if alone else ():
            _trace(c, own, row)


Tried = tuple[Visit, Index, Outcome, int]


def _tried(c: Calc, each: Visit) -> Iterator[Tried]:
    beams, worst = member(c), np.zeros(member(c).layout.size)
    gaps = None
    for left in range(_ROUNDS, -1, -1):
        table, turn = each.standing.table, next(beams.turns) << 32
        utilisation = np.zeros(len(table)) if left and each.uneven is not None else None
        for rows, outcome in beams.sections.run(each.standing, each.rows, each.run, heading=each.title):
            if outcome.findings:
                yield each, rows, outcome, turn
            for finding in outcome.findings if utilisation is not None else ():
                if finding.utilisation and utilisation is not None:
                    utilisation[rows] = np.fmax(utilisation[rows], finding.utilisation.value)
        if utilisation is None or each.uneven is None or each.again is None:
            return
        np.maximum.at(worst, table.beam, utilisation)
        near = (utilisation >= _NEARLY_WORST * worst[table.beam]) & (utilisation > 0) & np.isfinite(utilisation)
        rows = np.flatnonzero(near & each.uneven)
        if not len(rows):
            return
        gaps = table.gaps() if gaps is None else gaps
        # Two stations stand at a change of section, and a worse place may lie on the side of either.
        rows = rows[
            largest_in(
                alike([table.beam[rows], table.span[rows], each.standing.kind[rows]], len(rows)), utilisation[rows]
            )
        ]
        closer, gaps = _closer(table, rows, gaps)
        each = each.again(closer)


def _closer(table: Stations, rows: Index, gaps: Floats) -> tuple[Stations, Floats]:
    """Stations around some others, given each one's `gaps` to the left and right; and their own gaps."""
    reach = gaps[rows][:, (_CLOSER > 0).astype(int)]
    wanted = reach.ravel() > 1
    closer = table.take(np.repeat(rows, len(_CLOSER))).moved((table.z[rows, None] + reach * _CLOSER).ravel())
    own = np.repeat(reach.reshape(-1, 1) / 4, 2, axis=1)
    return closer.take(wanted), own[wanted]


def _worst(tried: Sequence[Tried]) -> list[tuple[Visit, int]]:
    """The stations of one beam that give its verdict, its results, and each reason why a part is not checked."""
    kinds: dict[Any, tuple[int, float, int, Visit, int]] = {}
    for each, rows, outcome, turn in tried:
        findings = outcome.findings
        governing = _listed(governing_finding(findings)[0], len(rows))
        for position, finding in enumerate(findings):
            compared = finding.utilisation is not None
            ratios = _listed(finding.utilisation.value if finding.utilisation else -np.inf, len(rows))
            for row, best, level, ratio in zip(
                rows.tolist(), governing, _listed(severity(finding), len(rows)), ratios, strict=True
            ):
                outranked = rank(level, ratio) != level
                if best != position and compared and not finding.results and not outranked:
                    continue
                kind = (finding.title, *finding.results, "" if compared else finding.reason, outranked)
                if kind in kinds:
                    worst, highest, first, *_ = kinds[kind]
                    beats = ratio > highest * LIMIT or (ratio * LIMIT >= highest and turn + row < first)
                    if level < worst or (level == worst and not beats):
                        continue
                kinds[kind] = level, ratio, turn + row, each, row
    chosen = {turn: (each, row) for _, _, turn, each, row in kinds.values()}
    return [chosen[turn] for turn in sorted(chosen)]


def _listed(column: Any, size: int) -> list[Any]:
    return column.tolist() if isinstance(column, np.ndarray) and column.ndim else [column] * size


def _trace(c: Calc, each: Visit, row: int) -> None:
    at = member(c).sections.visit(c, each.standing, row)
    with at.part(each.title) as part:
        each.run(part)
    c.outcome.origin = None
