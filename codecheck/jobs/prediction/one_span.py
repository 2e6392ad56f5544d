"""A beam as `predict` and `analyse` take it: one span, with the same reinforcement all along it."""

from __future__ import annotations

import math
from typing import Any

from ...model import extents
from ...model.extents import Inputs
from ...rules import Fault, InputError

_SINGLE = ("stirrups", "flexural_strengthening", "shear_strengthening")
_SUPPORTS = {("pinned", "pinned"): "simple", ("fixed", "free"): "cantilever"}
_SELF_WEIGHT = {"section": True, "none": False}


def one_span(inputs: Inputs, command: str) -> dict[str, Any]:
    """The flat inputs, with a list of one span, zone of links or strengthening written as the single table.

    Raises:
        InputError: If the beam has more of any, other supports, or reinforcement that stops where a single table's
            cannot. It names the `command`.
    """
    if faults := [*_of_the_span(inputs, command), *_of_the_reinforcement(inputs, command)]:
        raise InputError(faults)
    found: dict[str, Any] = {}
    for key, value in inputs.items():
        table, _, name = key.partition(".")
        if table in _SINGLE:
            key = f"{table}.{name.removeprefix('1.')}"
        if table not in ("spans", "supports") and not _is_extent(key):
            found[key] = value
    for entry in extents.entries(inputs, "flexural_strengthening"):
        if f"{entry}.start" in inputs or f"{entry}.end" in inputs:
            start, end = extents.extent(inputs, entry)
            found["flexural_strengthening.length"] = end - start
    for key in (key for key in inputs if key.startswith("spans.1.")):
        name = key.rpartition(".")[2]
        found["span.length" if name == "length" else f"section.{name}"] = inputs[key]
    if "spans.1.length" in inputs:
        found["span.supports"] = _SUPPORTS[_kinds(inputs)]
    if "span.length" in found and found.get("parameters.self_weight") in _SELF_WEIGHT:
        found["span.self_weight"] = _SELF_WEIGHT[found.pop("parameters.self_weight")]
    return found


def _is_extent(key: str) -> bool:
    name = key.rpartition(".")[2]
    if key.startswith(("bars.", *_SINGLE)):
        return name in ("start", "end", "span")
    return key.startswith("loads.") and name == "span"


def _kinds(inputs: Inputs) -> tuple[str, str]:
    left, *_, right = extents.support_kinds(inputs)
    return left, right


def _of_the_span(inputs: Inputs, command: str) -> list[Fault]:
    count = len(extents.spans(inputs))
    if count > 1:
        mend = "give the span to study by itself, or use check for the whole beam"
        return [Fault("spans", f"has {count} entries, but {command} takes one span", mend)]
    restrained = any(key.startswith("supports.") and key.endswith(".stiffness") for key in inputs)
    if count and (restrained or _kinds(inputs) not in _SUPPORTS):
        problem = f"{command} takes a simple span, or a cantilever that is fixed at its left end"
        return [Fault("supports", problem, "give one of those, or use check")]
    return []


def _of_the_reinforcement(inputs: Inputs, command: str) -> list[Fault]:
    faults = []
    for table in ("bars", *_SINGLE):
        entries = extents.entries(inputs, table)
        if table != "bars" and len(entries) > 1:
            faults.append(Fault(table, f"has {len(entries)} entries, but {command} takes one", "keep the one to study"))
            continue
        for entry in entries:
            stated = [f"{entry}.{name}" for name in ("start", "end") if f"{entry}.{name}" in inputs]
            if stated and not _is_as_a_table_has_it(inputs, entry):
                problem = f"{command} takes reinforcement that runs the whole span"
                flexural = "give a length, which is centred or runs out from the fixed end"
                mend = flexural if table == "flexural_strengthening" else "keep what stands at the section to study"
                faults.append(Fault(stated[0], problem, f"remove start and end, and {mend}"))
    return faults


def _is_as_a_table_has_it(inputs: Inputs, entry: str) -> bool:
    if not extents.spans(inputs):
        return False
    start, end = extents.extent(inputs, entry)
    short = extents.support_places(inputs)[-1] - end
    if not entry.startswith("flexural_"):
        return bool(start <= 0 and short <= 0)
    return math.isclose(start, 0 if _kinds(inputs)[0] == "fixed" else short, abs_tol=1)
