"""The sheet's tables of the lengths over which each entry of bars is anchored and lapped, and of their factors."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ...rules import Step
from ...rules.units import record_unit


class Lengths(NamedTuple):
    entry: str
    diameter: float
    straight: Step
    hooked: Step
    lap: Step


class Factors(NamedTuple):
    """The heading for each value, by its symbol's name, that a length at a straight or a hooked end comes from."""

    straight: Mapping[str, str]
    hooked: Mapping[str, str]


def table_of_lengths(entries: Sequence[Lengths]) -> dict[str, Any]:
    names = ("Diameter", "Straight anchorage", "Hooked anchorage", "Lap")
    rows = [[each.entry, each.diameter, each.straight.value, each.hooked.value, each.lap.value] for each in entries]
    title = "Lengths of the bars at their full strength, with all of them lapped at one place"
    return _table(title, dict.fromkeys(names, "mm"), rows)


def table_of_factors(entries: Sequence[Lengths], factors: Factors) -> dict[str, Any]:
    found = [_behind(each.straight, factors.straight) | _behind(each.hooked, factors.hooked) for each in entries]
    units = {name: record_unit(step.symbol.unit).name for own in found for name, step in own.items()}
    rows = [
        [each.entry, *(own[name].value if name in own else None for name in units)]
        for each, own in zip(entries, found, strict=True)
    ]
    return _table("What those lengths come from", units, rows)


def _behind(length: Step, headings: Mapping[str, str]) -> dict[str, Step]:
    """Of the steps that lead to a length, the nearest one of each symbol that has a heading."""
    steps, nearest = [length], dict[str, Step]()
    for step in steps:
        nearest.setdefault(step.symbol.name, step)
        steps += [each for each in step.inputs if isinstance(each, Step) and each not in steps]
    return {heading: nearest[name] for name, heading in headings.items() if name in nearest}


def _table(title: str, units: Mapping[str, str], rows: list[list[Any]]) -> dict[str, Any]:
    columns = [{"name": name, "unit": unit} for name, unit in {"Bars": "", **units}.items()]
    return {"kind": "table", "title": title, "columns": columns, "rows": rows}
