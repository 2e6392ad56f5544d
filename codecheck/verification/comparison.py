"""How a saved sheet differs from a fresh run on its input."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import Any

from ..rules.record import Record
from .discrepancy import Discrepancy, at_step, shown

# Another machine's powers and logarithms may differ in their last digit, and roots then by a little more.
TOLERANCE = 1e-8
_NOISE = 1e-12
_ABSENT: Any = object()


def differences(saved: Any, fresh: Any, key: str = "", noise: float = _NOISE) -> Iterator[Discrepancy]:
    """Each value that differs, by its dotted key. Lists count from 1."""
    if isinstance(saved, list) and isinstance(fresh, list | tuple):
        saved, fresh = dict(enumerate(saved, 1)), dict(enumerate(fresh, 1))
    elif isinstance(saved, dict) != isinstance(fresh, dict) or not isinstance(saved, dict):
        if not same(saved, fresh, noise):
            yield Discrepancy(key, f"the sheet has {_told(saved)}, but a fresh run gives {_told(fresh)}")
        return
    for name in {**fresh, **saved}:
        inner = f"{key}.{name}"[:200] if key else str(name)[:200]
        yield from differences(saved.get(name, _ABSENT), fresh.get(name, _ABSENT), inner, noise)


def same(saved: Any, fresh: Any, noise: float = _NOISE) -> bool:
    if all(isinstance(each, int | float) and not isinstance(each, bool) for each in (saved, fresh)):
        return math.isclose(saved, fresh, rel_tol=TOLERANCE, abs_tol=noise)
    return isinstance(saved, bool) == isinstance(fresh, bool) and bool(saved == fresh)


def _told(value: Any) -> str:
    return "nothing" if value is _ABSENT else shown(value)


def without(table: Mapping[str, Any], *keys: str) -> Record:
    return {key: value for key, value in table.items() if key not in keys}


def unlike_a_fresh_run(saved: Record, fresh: Record) -> Iterator[Discrepancy]:
    """Everything but the version, steps first. This also holds each formula, source and standing to the catalogue."""
    old, new = saved["steps"], fresh["steps"]
    for number, (step, again) in enumerate(zip(old, new, strict=False), 1):
        excused = _moved_by_rounding(again, old, new)
        for found in differences(without(step, *excused), without(again, *excused), noise=0.0):
            yield at_step(number, step, f"as its {found.where}, {found.problem}")
    if len(old) != len(new):
        number = min(len(old), len(new)) + 1
        problem = f"the sheet has {len(old)} steps, but a fresh run has {len(new)}"
        yield at_step(number, max(old, new, key=len)[number - 1], problem)
    yield from differences(without(saved, "steps", "version"), without(fresh, "steps", "version"))


def _moved_by_rounding(step: Record, old: list[Record], new: list[Record]) -> tuple[str, ...]:
    """What may differ widely once a last digit has: a count of iterations, or a residual. Its formula holds a value."""

    def moved(number: int) -> bool:
        return bool(old[number - 1]["value"] != new[number - 1]["value"])

    if step["kind"] == "root":
        if "bracket" in step:
            return ("iterations",) if moved(step["number"]) else ()
        # One of a system's unknowns may be zero but for the rounding of the others.
        noise = _NOISE * largest_in(new, step["unit"])
        return ("value",) if same(old[step["number"] - 1]["value"], step["value"], noise) else ()
    sources = [source if isinstance(source, list) else [source] for source in step.get("inputs", {}).values()]
    return ("value",) if step["kind"] == "rule" and any(moved(each) for source in sources for each in source) else ()


def largest_in(steps: list[Record], unit: str) -> float:
    return max(abs(step["value"] or 0.0) for step in steps if step["unit"] == unit)
