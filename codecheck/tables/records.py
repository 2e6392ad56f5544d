"""Each row's JSON, for a batch of rows at a time. They are checked again, as keeping it all would fill the memory."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import asdict

import numpy as np

from ..jobs.assessment import Assessment
from ..rules.record import Record
from ..rules.rows import Index
from ..version import FORMAT
from . import outcomes as checking
from .grid import objects, texts
from .outcomes import ERROR, Outcomes

# The text of a run takes some hundred bytes of memory for each input of each row.
_MOST_INPUTS = 500_000


def batches(outcomes: Outcomes) -> Iterator[tuple[int, Iterator[tuple[Index, Record]]]]:
    """The size of each run of rows, and its records as columns, each with the positions in the run that it fills."""
    table = outcomes.table
    widest = max((len(layout.first) for layout in table.layouts), default=1)
    size = min(checking.BATCH, max(_MOST_INPUTS // widest, 2000))
    for start in range(0, len(table), size):
        end = min(start + size, len(table))
        yield (
            end - start,
            ((rows - start, own | _of_rows(outcomes, rows, own)) for rows, own in _run(outcomes, start, end)),
        )


def _run(outcomes: Outcomes, start: int, end: int) -> Iterator[tuple[Index, Record]]:
    table = outcomes.table
    for layout in table.layouts:
        rows = layout.rows[slice(*np.searchsorted(layout.rows, (start, end)))]
        sound = rows[outcomes.ranks[rows] != ERROR]
        for rows in checking.in_batches(layout, sound):
            assessment = Assessment(layout.inputs(rows), size=len(rows))
            warnings = assessment.warnings
            if table.remarks:
                warnings = [table.remarks.get(row, ()) + own for row, own in zip(rows.tolist(), warnings, strict=True)]
            yield rows, assessment.summaries | {"warnings": objects(warnings, len(rows))}
    if len(rows := start + np.flatnonzero(outcomes.ranks[start:end] == ERROR)):
        record = {
            "format": FORMAT,
            "command": "check",
            "name": table.names[rows],
            "status": "error",
            "verdict": "error",
        }
        record["reason"] = outcomes.reasons[rows]
        record["faults"] = objects(tuple(map(asdict, outcomes.faults[row])) for row in rows.tolist())
        warnings = [table.remarks.get(row, ()) for row in rows.tolist()]
        yield rows, record | {"checks": [], "results": {}, "omitted": [], "warnings": objects(warnings)}


def _of_rows(outcomes: Outcomes, rows: Index, record: Record) -> Record:
    table = outcomes.table
    return {
        "row": table.numbers[rows],
        "input": {} if "faults" in record else table.beams(rows),
        "carried": {heading: objects(texts(cells[rows]), len(rows)) for heading, cells in table.carried.items()},
        **({} if table.proposals is None else {"proposal": table.proposals[rows]}),
    }
