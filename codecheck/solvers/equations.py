"""Finds a root through the same rules that the sheet then shows at that root."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from ..rules import Calc, NoSolution, Step, Symbol, general
from ..rules.calc import Tape
from ..rules.rows import decide, take
from ..rules.units import record_unit
from .roots import Sides, find_root

Equation = Callable[[Calc], tuple[Step, Step]]


def solve(c: Calc, unknown: Symbol, low: Any, high: Any, equation: Equation, *, scan: int = 0) -> Step:
    """Solves for `unknown` between two plain numbers, and leaves the equation's steps at the root in `c`.

    `equation` applies rules and returns the two steps that must be equal. It may branch inside its rules, but not on
    anything that depends on the unknown. With `scan`, the first root from `low` is sought where the ends bracket none.
    It may itself call `solve`, for a second unknown that is then found anew at each trial of the first.

    Raises:
        NoSolution: If there is no root in the bracket.
    """
    if c.tape is not None:
        return _within_another(c, c.tape, unknown, (low, high), equation, scan)
    if c.rows.index is not None:
        low, high = (np.broadcast_to(np.asarray(end, dtype=float), c.rows.index.shape) for end in (low, high))
    root = find_root(sides_of(c, unknown, equation), low, high, scan)
    if not decide(root.value == root.value):
        raise NoSolution(f"the equations have no solution for the {unknown.meaning}")
    step = c.record(unknown, root.value, "root")
    left, right = equation(c)
    if c.sink is not None:
        named = replace(general.residual.result, unit=left.symbol.unit)
        factor = record_unit(unknown.unit).factor
        step.details = {
            "bracket": [low / factor, high / factor],
            "iterations": root.iterations,
            "residual": c.section().apply(general.residual, named=named, left=left, right=right),
        }
    return step


def _within_another(
    c: Calc, tape: Tape, unknown: Symbol, bracket: tuple[Any, Any], equation: Equation, scan: int
) -> Step:
    """Puts the whole search on the tape of the outer equation, as one more function of its trials."""
    given, bind = _recorded(c, unknown, equation)
    alone = c.rows.index is None

    def root(low: Any, high: Any, *values: Any) -> Any:
        if not alone:
            low, high = (np.array(end, dtype=float) for end in np.broadcast_arrays(low, high, *values)[:2])
        return find_root(bind(list(values)), low, high, scan).value

    step = c.record(unknown, math.nan, "trial")
    tape.append((root, [*(Step(unknown, end, "numeric") for end in bracket), *given], step))
    equation(c)
    return step


def sides_of(c: Calc, unknown: Symbol, equation: Equation) -> Sides:
    """The equation as a plain function of its unknown: the rules it applied, replayed without a trace."""
    given, bind = _recorded(c, unknown, equation)
    return bind([step.value for step in given])


def _recorded(c: Calc, unknown: Symbol, equation: Equation) -> tuple[list[Step], Callable[[list[Any]], Sides]]:
    """The steps that the equation takes from outside, and what makes a function of it from their values."""
    trial = c.scratch()
    tape: Tape = []
    trial.tape = tape
    start = trial.record(unknown, math.nan, "trial")
    ends = equation(trial)
    found = [start, *(result for _, _, result in tape)]
    own = set(map(id, found))
    needed = [*(step for _, inputs, _ in tape for step in inputs), *ends]
    given = list({id(step): step for step in needed if id(step) not in own}.values())
    slots = {id(step): slot for slot, step in enumerate([*given, *found])}
    program = [(function, [slots[id(step)] for step in inputs]) for function, inputs, _ in tape]
    left, right = (slots[id(end)] for end in ends)

    def bind(constants: list[Any]) -> Sides:
        latest: list[Any] = [None, constants]

        def sides(x: Any, rows: Any) -> tuple[Any, Any]:
            if rows is not latest[0]:
                latest[:] = rows, constants if rows is None else [take(value, rows) for value in constants]
            values = [*latest[1], x]
            for function, arguments in program:
                values.append(function(*[values[slot] for slot in arguments]))
            return values[left], values[right]

        return sides

    return given, bind
