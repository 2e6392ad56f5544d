"""Whether each step of a sheet follows from those before it, by the formula that the sheet itself gives."""

from __future__ import annotations

import math
from collections.abc import Mapping
from functools import cache, partial
from typing import Any

from ..rules import RuleError, general
from ..rules.record import Record
from ..rules.tree import REDUCTIONS, Node, expand, member, names, parse, walk
from ..rules.units import coherent_unit, unit
from ..solvers.roots import ACCEPTED
from .arithmetic import Measure, Worked, agree, as_number, measure, with_unit
from .comparison import largest_in
from .discrepancy import Discrepancy, DoesNotHold, amount, at_step, shown
from .saved import too_large

WORKED_OUT = ("rule", "condition", "comparison")
_STATED = ("input", "assumed", "constant", "root", "numeric")
MOST_OPERATIONS = 250_000


def first_unsound_step(steps: list[Record], inputs: Mapping[str, Any] | None) -> Discrepancy | None:
    """`inputs` are those of the saved beam, flat, or None if it cannot be read.

    Raises:
        InputError: If the steps would take more work than those of any beam.
    """
    audit = _Audit(steps, inputs)
    for number, step in enumerate(steps, 1):
        try:
            audit.examine(number, step)
        except (DoesNotHold, RuleError) as problem:
            return at_step(number, step, str(problem)[:500])
        except RecursionError:
            return at_step(number, step, "its formula is nested too deeply")
    return None


class _Audit:
    def __init__(self, steps: list[Record], inputs: Mapping[str, Any] | None) -> None:
        self._steps, self._inputs = steps, inputs
        self._measures: dict[int, Measure] = {}
        self._operations = 0
        self._largest = cache(partial(largest_in, steps))
        # A step's roots are the bits of an integer, by the order in which the roots stand.
        self._rests_on: dict[int, int] = {}
        self._of_systems = 0
        self._roots_by_residual: dict[int, int] = {}

    def examine(self, number: int, step: Record) -> None:
        kind = step["kind"]
        if step["number"] != number:
            raise DoesNotHold(f"it is numbered {step['number']}, so a step is missing, added or moved")
        if kind not in (*WORKED_OUT, *_STATED):
            raise DoesNotHold(f"{shown(kind)} is no kind of step")
        if step["value"] is None and kind != "comparison":
            raise DoesNotHold("it has no value")
        saved = self._measures[number] = measure(step["value"], step["unit"])
        as_number(saved, step["display_unit"])
        self._rests_on[number] = 0
        if kind in WORKED_OUT:
            self._formula(number, step, saved)
        elif "formula" in step or "inputs" in step:
            raise DoesNotHold(f"a step of the kind {kind} has no formula")
        elif kind == "root":
            self._root(number, step)
        elif kind in ("input", "assumed") and self._inputs is not None:
            _compare_with_input(step, saved, self._inputs)
        if number in self._roots_by_residual:
            self._residual(number, step, self._roots_by_residual[number])

    def _formula(self, number: int, step: Record, saved: Measure) -> None:
        if "formula" not in step or "inputs" not in step:
            raise DoesNotHold("it lacks its formula or its inputs")
        target, body = parse(step["formula"])
        if bool(target) == (step["kind"] == "condition"):
            raise DoesNotHold(f"its formula is not that of a {step['kind']}")
        empirical = step.get("empirical_in", {})
        operands = self._operands(number, step, body)
        body = self._written_out(body, step["inputs"])
        worked = Worked(operands, bare_angles="deg" in empirical.values())
        if not target:
            if step["value"] not in (0, 1) or bool(step["value"]) not in worked.outcomes(body):
                raise DoesNotHold(f"its condition does not come out as {shown(step['value'])}, where 1 is yes")
            return
        result = worked.value(_branch_taken(body, step.get("branch", []), worked))
        if target in empirical:
            result = with_unit(result, empirical[target])
        if step["kind"] == "comparison":
            result = _utilisation(step, operands, result)
        found = as_number(result, step["unit"]).value
        if not agree(result, saved):
            gives = amount(found if math.isfinite(found) else None, step["unit"])
            raise DoesNotHold(f"the sheet has {amount(step['value'], step['unit'])}, but its formula gives {gives}")
        if self._rests_on[number] & self._of_systems:
            self._measures[number] = saved._replace(slack=max(saved.slack, result.slack))

    def _operands(self, number: int, step: Record, body: Node) -> dict[str, Measure]:
        if set(step["inputs"]) != set(names(body)):
            raise DoesNotHold(f"its formula takes {shown(names(body))}, but its inputs are {shown([*step['inputs']])}")
        operands, empirical = {}, step.get("empirical_in", {})
        for name, source in step["inputs"].items():
            series = isinstance(source, list)
            self._spend(len(source) if series else 0)
            for position, origin in enumerate(source if series else [source]):
                if not 1 <= origin < number:
                    raise DoesNotHold(f"its input {name} comes from step {origin}, which is not an earlier one")
                given = self._measures[origin]
                operands[member(name, position) if series else name] = (
                    as_number(given, empirical[name]) if name in empirical else given
                )
                self._rests_on[number] |= self._rests_on[origin]
        return operands

    def _written_out(self, body: Node, inputs: Mapping[str, Any]) -> Node:
        lengths = {name: len(source) for name, source in inputs.items() if isinstance(source, list)}
        for node in walk(body):
            self._spend(1)
            if node.op in REDUCTIONS:
                longest = max((lengths.get(name, 0) for name in names(node)), default=0)
                self._spend(longest * sum(1 for _ in walk(node)))
        return expand(body, lengths)

    def _spend(self, operations: int) -> None:
        self._operations += operations
        if self._operations > MOST_OPERATIONS:
            raise too_large("has more arithmetic")

    def _root(self, number: int, step: Record) -> None:
        if not ("bracket" in step or step.get("note")) or not number < step.get("residual", 0) <= len(self._steps):
            raise DoesNotHold(
                "a root needs its bracket or a note of how it was found, and a later step as its residual"
            )
        if "bracket" in step:
            low, high = sorted(step["bracket"])
            margin = ACCEPTED * max(abs(low), abs(high))
            if not low - margin <= step["value"] <= high + margin:
                raise DoesNotHold(f"it lies outside its bracket, {shown(low)} to {amount(high, step['unit'])}")
        else:
            # The unknowns of a system are rounded as the largest of them is, even one that should be zero.
            slack = 10 * measure(self._largest(step["unit"]), step["unit"]).slack
            self._of_systems |= 1 << len(self._roots_by_residual)
            self._measures[number] = self._measures[number]._replace(slack=slack)
        if step["residual"] in self._roots_by_residual:
            raise DoesNotHold("it shares its residual with another root")
        self._rests_on[number] = 1 << len(self._roots_by_residual)
        self._roots_by_residual[step["residual"]] = number

    def _residual(self, number: int, step: Record, root: int) -> None:
        if not _is_written(step, general.residual.formula) or not self._rests_on[number] & self._rests_on[root]:
            raise DoesNotHold(f"it is not the residual of an equation in the root of step {root}")
        left, right = (self._measures[step["inputs"][side]] for side in ("left", "right"))
        allowed = ACCEPTED * (abs(left.value) + abs(right.value)) + left.slack + right.slack
        if not abs(left.value - right.value) <= allowed < math.inf:
            residual = amount(step["value"], step["unit"])
            raise DoesNotHold(f"the root of step {root} leaves a residual of {residual}, so it is no root")


def _is_written(step: Record, formula: str) -> bool:
    return step.get("formula") == formula and not step.get("empirical_in")


def _compare_with_input(step: Record, saved: Measure, inputs: Mapping[str, Any]) -> None:
    key = step.get("key", "")
    if step["kind"] == "assumed":
        if key in inputs:
            raise DoesNotHold(f"it assumes {key}, which the saved input gives")
        return
    if not isinstance(inputs.get(key), int | float):
        raise DoesNotHold(f"the saved input gives no number for {shown(key)}")
    dimension = unit(step["unit"]).dimension
    if not all(-9 <= power <= 9 for power in dimension):
        raise DoesNotHold(f"no input is in {step['unit']}")
    given = measure(inputs[key], coherent_unit(dimension, "SI").name)
    if not agree(given, saved):
        typed = amount(as_number(given, step["unit"]).value, step["unit"])
        raise DoesNotHold(f"the sheet has {amount(step['value'], step['unit'])}, but the saved {key} is {typed}")


def _branch_taken(body: Node, branch: list[bool], worked: Worked) -> Node:
    for position, outcome in enumerate(branch, 1):
        if body.op != "if" or outcome not in worked.outcomes(body.args[0]):
            raise DoesNotHold(f"test {position} on the way to its branch does not come out as the sheet says")
        body = body.args[1 if outcome else 2]
    if body.op == "if":
        raise DoesNotHold("it does not say which branch applied")
    return body


def _utilisation(step: Record, operands: Mapping[str, Measure], ratio: Measure) -> Measure:
    """Without a positive capacity there is no finite utilisation, unless there is no demand either."""
    if not _is_written(step, general.utilisation.formula):
        raise DoesNotHold("a comparison is demand over capacity, and this one is not")
    demand, capacity = operands["demand"].value, operands["capacity"].value
    if capacity > 0:
        return ratio
    return Measure(0.0 if demand == capacity == 0 else math.inf, 0.0, ratio.units)
