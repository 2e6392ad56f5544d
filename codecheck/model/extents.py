"""Where things lie along a beam, in mm from its left end. The inputs are flat, and any number may be a column."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache
from itertools import accumulate
from typing import Any

from codecheck.rules.rows import where

Inputs = Mapping[str, Any]


@lru_cache(maxsize=256)
def tables_of(keys: tuple[str, ...]) -> dict[str, list[str]]:
    """The tables that have keys, each with its entries in order: `bars.1`, `bars.2`, or just `stirrups`."""
    tables: dict[str, dict[str, int]] = {}
    for table, *rest in (key.split(".") for key in keys):
        number = int(rest[0]) if rest and rest[0].isdigit() else 0
        tables.setdefault(table, {})[f"{table}.{number}" if number else table] = number
    return {table: sorted(found, key=found.__getitem__) for table, found in tables.items()}


def entries(inputs: Inputs, table: str) -> list[str]:
    return tables_of(tuple(inputs)).get(table, [])


def spans(inputs: Inputs) -> list[str]:
    """The entries of `spans`, or else the single `span`, or none."""
    return [span for span in entries(inputs, "spans") or ["span"] if f"{span}.length" in inputs]


def support_places(inputs: Inputs) -> list[Any]:
    """The centre line of each support, a free end included."""
    return [0.0, *accumulate(inputs[f"{span}.length"] for span in spans(inputs))]


def support_kinds(inputs: Inputs) -> list[str]:
    if inputs.get("span.supports") == "cantilever":
        return ["fixed", "free"]
    return [inputs.get(f"supports.{number}.kind", "pinned") for number in range(1, len(spans(inputs)) + 2)]


def frame(inputs: Inputs, entry: str) -> tuple[Any, Any]:
    """The ends of what an entry is measured along: the span that it names, or else the whole beam."""
    places = support_places(inputs)
    start, end = places[0], places[-1]
    for number in range(1, len(places)) if f"{entry}.span" in inputs else ():
        named = inputs[f"{entry}.span"] == number
        start, end = where(named, places[number - 1], start), where(named, places[number], end)
    return start, end


def has_extent(inputs: Inputs, entry: str) -> bool:
    return any(f"{entry}.{name}" in inputs for name in ("start", "end", "span", "length"))


def extent(inputs: Inputs, entry: str) -> tuple[Any, Any]:
    """Where an entry starts and ends. A `length` is centred, or runs out from the fixed end of a cantilever."""
    start, end = frame(inputs, entry)
    if f"{entry}.length" in inputs:
        spare = end - start - inputs[f"{entry}.length"]
        spare = where(spare > 0, spare, 0.0)
        from_root = inputs.get("span.supports") == "cantilever"
        return (start, end - spare) if from_root else (start + spare / 2, end - spare / 2)
    first, last = inputs.get(f"{entry}.start"), inputs.get(f"{entry}.end")
    return start if first is None else start + first, end if last is None else start + last


def place(inputs: Inputs, entry: str) -> Any:
    """Where a point load, or an entry of `actions`, stands."""
    return frame(inputs, entry)[0] + inputs[f"{entry}.at"]
