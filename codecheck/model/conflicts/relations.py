"""The shapes that a relation between keys takes."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any

from codecheck.rules.errors import Fault

Inputs = Mapping[str, Any]
Conflicts = Iterator[tuple[Any, Fault]]

# Lets 305 mm of FRP lie on a 12 in soffit, and equal values be typed in different units.
ROUNDING = 1.005
EXACT = 1 + 1e-9
# Most faults are yielded only to be dropped, so each is built once.
fault = lru_cache(maxsize=4096)(Fault)


def number(inputs: Inputs, key: str) -> Any:
    return inputs.get(key, math.nan)


def at_most(inputs: Inputs, key: str, bound: str, mend: str, slack: float = EXACT) -> Conflicts:
    if key in inputs and bound in inputs:
        yield inputs[key] > inputs[bound] * slack, fault(key, f"is more than {bound}", mend)


def at_least(inputs: Inputs, key: str, bound: str, mend: str) -> Conflicts:
    if key in inputs and bound in inputs:
        yield inputs[key] * EXACT < inputs[bound], fault(key, f"is less than {bound}", mend)


def together(inputs: Inputs, table: str, *names: str) -> Conflicts:
    given = [name for name in names if f"{table}.{name}" in inputs]
    for name in names if given else ():
        if name not in given:
            yield True, fault(f"{table}.{name}", f"is missing, though {given[0]} is given", "give both or neither")


def apart(inputs: Inputs, table: str, name: str, others: tuple[str, ...], mend: str) -> Conflicts:
    if f"{table}.{name}" in inputs and (given := [other for other in others if f"{table}.{other}" in inputs]):
        yield True, fault(f"{table}.{name}", f"is given together with {' and '.join(given)}", mend)


def needless(inputs: Inputs, table: str, names: tuple[str, ...], problem: str, mend: str) -> Conflicts:
    """Refuses those of some keys that are given, where what they depend on is not."""
    for name in names:
        if f"{table}.{name}" in inputs:
            yield True, fault(f"{table}.{name}", problem, mend)
