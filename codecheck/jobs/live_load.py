"""The largest live load that a strengthened beam can carry, before and after, with the check that limits it."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..clauses.definitions import TABLES
from ..model import extents
from ..rules.record import Record
from .assessment import Assessment
from .variants import findings

Inputs = Mapping[str, Any]

# The factors on the given live load that are tried first. A beam that bears the last is not limited.
_FIRST = (0.0, 0.25, 0.5, 0.7, 0.85, 1.0, 1.1, 1.25, 1.5, 2.0, 3.0, 5.0, 10.0, 100.0)
_WAYS = 9
_UNITS = {
    "uniform": "kN/m",
    "uniform_end": "kN/m",
    "point": "kN",
    "area": "kN/m",
    "live_moment": "kN*m",
    "live_shear": "kN",
}
_COMBINED = ("moment", "shear", "service_moment", "sustained_moment")


def live_keys(inputs: Inputs) -> list[str]:
    """None where forces are given already combined, since their live part is not known."""
    actions = extents.entries(inputs, "actions")
    if any(f"{entry}.{name}" in inputs for entry in actions for name in _COMBINED):
        return []
    live = [entry for entry in extents.entries(inputs, "loads") if inputs[f"{entry}.case"] == "live"]
    return [key for entry in (*live, *actions) for name in _UNITS if inputs.get(key := f"{entry}.{name}")]


def largest(inputs: Inputs) -> Record:
    """The `factor` on all live loads together, to the hundredth below, up to which no check fails.

    It is None if no check limits it. `check` is the first to fail beyond it, and `unchecked` could not be made.
    """
    keys, factors = live_keys(inputs), list(_FIRST)
    passing: float | None = None
    unchecked: list[str] = []
    limit = ""
    while factors:
        variants = [{key: inputs[key] * factor for key in keys} for factor in factors]
        beyond = None
        for factor, checks in zip(factors, findings(inputs, variants).verdicts(len(factors)), strict=True):
            if failed := [check for check in checks.values() if check["status"] == "fail"]:
                beyond, limit = factor, max(failed, key=lambda check: check["utilisation"] or math.inf)["id"]
                break
            passing, unchecked = factor, [id for id, check in checks.items() if check["status"] == "not-checked"]
        if passing is None or not limit:
            return {"factor": 0.0 if limit else None, "check": limit, "unchecked": unchecked}
        if beyond is not None:
            failing = beyond
        hundredths = np.arange(round(passing * 100) + 1, round(failing * 100))
        factors = (hundredths[:: 1 if len(hundredths) < 3 * _WAYS else len(hundredths) // _WAYS] / 100).tolist()
    return {"factor": passing, "check": limit, "unchecked": unchecked}


def with_live_load(assessment: Assessment) -> Record:
    """A single beam's trace. If the beam is strengthened, that gains `live_load` and a table that prints it."""
    inputs, trace = assessment.journal.inputs, assessment.trace()
    tables = tuple(f"{table}." for table in TABLES.values())
    bare = {key: value for key, value in inputs.items() if not key.startswith(tables)}
    if len(bare) == len(inputs) or not (keys := live_keys(inputs)):
        return trace
    found = {"before": largest(bare), "after": largest(inputs)}
    columns = [{"name": name, "unit": ""} for name in ("Beam", "Share of the given live load", "Limited by")]
    titles = {result.check.id: result.check.title for result in assessment.checks}
    rows: list[list[Any]] = []
    for title, own in zip(("As found", "Strengthened"), found.values(), strict=True):
        limit = titles.get(own["check"], "None of the checks")
        limit += f" (not checked: {', '.join(titles[id].lower() for id in own['unchecked'])})" * bool(own["unchecked"])
        rows.append([title, "" if own["factor"] is None else f"{own['factor']:.0%}", limit])
    if len(keys) == 1:
        entry, _, name = keys[0].rpartition(".")
        given = inputs[keys[0]] * inputs.get(f"{entry}.tributary", 1.0)
        columns.insert(1, {"name": "Live load", "unit": _UNITS[name]})
        for row, own in zip(rows, found.values(), strict=True):
            row.insert(1, None if own["factor"] is None else own["factor"] * given)
    place = {"after": 0, "check": "", "headings": [], "lead": True, "summary": True}
    note = {"kind": "table", "role": "live-load", "title": "Largest live load", "columns": columns, "rows": rows}
    return trace | {"live_load": found, "notes": [note | place, *trace["notes"]]}
