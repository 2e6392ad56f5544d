"""The largest live load that a strengthened beam can carry, before and after, with the check that limits it."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

from ..clauses.definitions import TABLES
from ..model import extents
from ..rules.record import Record
from .assessment import Assessment
from .variants import findings

Inputs = Mapping[str, Any]

# The factors on the given live load that are tried first. A beam that bears the last is not limited.
_FIRST = (0.0, 0.25, 0.5, 0.7, 0.85, 1.0, 1.1, 1.25, 1.5, 2.0, 3.0, 5.0, 10.0, 100.0)
_WAYS = 25
# The search costs as much as some thirty checks of the beam, which for a larger one is minutes and gigabytes.
MOST_INPUTS = 500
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
    keys = live_keys(inputs)

    def first_to_fail(factors: Sequence[float], common: Inputs) -> tuple[int, list[str], list[dict[str, Record]]]:
        """Its position, its failing checks from the worst, and the verdicts of all."""
        variants = [{key: inputs[key] * factor for key in keys} for factor in factors]
        verdicts = findings(common, variants).verdicts(len(factors))
        for at, checks in enumerate(verdicts):
            if failed := [check for check in checks.values() if check["status"] == "fail"]:
                return at, [check["id"] for check in sorted(failed, key=_excess, reverse=True)], verdicts
        return len(factors), [], verdicts

    at, failed, verdicts = first_to_fail(_FIRST, inputs)
    unchecked = [id for id, check in verdicts[max(at - 1, 0)].items() if check["status"] == "not-checked"]
    if at in (0, len(_FIRST)):
        return {"factor": None if at else 0.0, "check": failed[0] if failed else "", "unchecked": unchecked}
    low, high = round(100 * _FIRST[at - 1]), round(100 * _FIRST[at])
    while high - low > 1:
        between = range(low, high, math.ceil((high - low) / _WAYS))[1:]
        # A check that passes on both sides of the gap is not tried within it.
        at, sooner, _ = first_to_fail([each / 100 for each in between], {**inputs, "checks": tuple(failed)})
        low, high, failed = [low, *between][at], [*between, high][at], sooner or failed
    return {"factor": low / 100, "check": failed[0], "unchecked": unchecked}


def _excess(check: Record) -> float:
    return check["utilisation"] or math.inf


def with_live_load(assessment: Assessment) -> Record:
    """A single beam's trace. If the beam is strengthened, that gains `live_load` and a table that prints it."""
    inputs, trace = assessment.journal.inputs, assessment.trace()
    tables = tuple(f"{table}." for table in TABLES.values())
    bare = {key: value for key, value in inputs.items() if not key.startswith(tables)}
    if len(bare) == len(inputs) or not (keys := live_keys(inputs)):
        return trace
    place = {"after": 0, "check": "", "headings": [], "lead": True, "summary": True}
    if len(inputs) > MOST_INPUTS:
        text = {"kind": "text", "text": "The largest live load is not worked out for a beam as large as this."}
        return trace | {"notes": [text | place, *trace["notes"]]}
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
    note = {"kind": "table", "role": "live-load", "title": "Largest live load", "columns": columns, "rows": rows}
    return trace | {"live_load": found, "notes": [note | place, *trace["notes"]]}
