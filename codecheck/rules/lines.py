"""A recorded step as a line of a sheet: symbol = formula = numbers = result.

The numbers are in units that need no conversion factor (kN and m for loads and spans, N and mm for a section), or
 in those that an empirical rule declares. Each line gets
the fewest digits, from four up, with which keying it in gives its printed result.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from .compiler import evaluate
from .markup import to_latex, to_text
from .tree import REDUCTIONS, Node, expand, member, names, parse
from .typeset import Box, Leaf, joined, number_leaf, operator, rounded, row, slashed, typeset
from .units import System, Unit, are_of_members, coherent_unit, display_unit, unit

StepRecord = Mapping[str, Any]
DIGITS = range(4, 14)
TOLERANCE = 1e-3
_MOST_WRITTEN_OUT = 4
_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "and": "or", "or": "and"}


@dataclass(frozen=True)
class Test:
    """A statement that is true of this beam, in symbols and in numbers."""

    formula: Box
    numbers: Box


@dataclass(frozen=True)
class Line:
    """`sides` are to be joined by equals signs. `tests` say why the branch applied, or how a condition came out.

    Of the sides, `numbers` is the one to key in and `keyed_result` what it gives; both are None where there is
    nothing to work out.
    """

    sides: tuple[Box, ...]
    tests: tuple[Test, ...] = ()
    numbers: Box | None = None
    keyed_result: Box | None = None

    def box(self) -> Box:
        parts = [joined(self.sides, operator("="))] if self.sides else []
        for test in self.tests:
            parts += [Box("word", "since" if test is self.tests[0] else "and")] if parts else []
            parts += [test.formula, Box("word", "that is"), test.numbers]
        return row(*parts)

    def __str__(self) -> str:
        return to_text(self.box())

    def _repr_latex_(self) -> str:
        return f"$\\displaystyle {to_latex(self.box())}$"


def base_value(step: StepRecord) -> float:
    """A recorded value in N, mm and MPa."""
    return math.inf if step["value"] is None else float(step["value"] * unit(step["unit"]).factor)


def stated(step: StepRecord, system: System) -> Box:
    """A step's value in the unit that the sheet states it in."""
    shown = display_unit(unit(step["display_unit"]), system)
    return _result(base_value(step) / shown.factor, shown, _result_digits(step))


def _result(value: float, shown: Unit, digits: int) -> Box:
    return number_leaf(value, digits, shown).box if math.isfinite(value) else Box("number", "∞")


def _result_digits(step: StepRecord) -> int:
    if step["kind"] in ("input", "assumed", "constant"):
        return 6
    if step["kind"] == "comparison" and (value := base_value(step)) > 1:
        # A utilisation just over 1 must not be printed as 1.
        return next((digits for digits in range(4, 10) if rounded(value, digits) > 1), 4)
    return 4


def line(step: StepRecord, steps: Sequence[StepRecord], system: System) -> Line:
    """Typesets one of a report's `steps`."""
    head = Box("symbol", step["label"])
    if "formula" not in step:
        return Line((head, stated(step, system)))
    operands = _Operands(step, steps, system)
    target, body = parse(step["formula"])
    if not target:
        return Line((), (operands.test(body, bool(step["value"])),))
    tests = []
    for outcome in step.get("branch", ()):
        tests.append(operands.test(body.args[0], outcome))
        body = body.args[1 if outcome else 2]
    body = operands.without_empty_sums(body)
    worked_in = operands.unit_of(target, step)
    digits, value = operands.fewest_digits(body, base_value(step) / worked_in.factor)
    shown = display_unit(unit(step["display_unit"]), system)
    keyed = _result(value, worked_in, _result_digits(step))
    result = _result(value * worked_in.factor / shown.factor, shown, _result_digits(step)) if value else keyed
    numbers = keyed if body.op == "number" else operands.numbers(body, digits)
    sides = [head, *([operands.symbols(body)] if names(body) else []), numbers, keyed, result]
    distinct = [side for side, before in zip(sides, [None, *sides], strict=False) if side != before]
    return Line(tuple(distinct), tuple(tests), numbers, keyed)


def printed_names(step: StepRecord) -> list[str]:
    """The symbols of a step's formula, as they come in its line. A branch that was not taken is not printed."""
    return _printed_names(step["formula"], tuple(step.get("branch", ())))


@lru_cache(maxsize=2048)
def _printed_names(formula: str, branch: tuple[bool, ...]) -> list[str]:
    body, tested = parse(formula)[1], list[str]()
    for outcome in branch:
        tested += names(body.args[0])
        body = body.args[1 if outcome else 2]
    return list(dict.fromkeys([*names(body), *tested]))


class _Operands:
    """The inputs of one step, as symbols and as rounded numbers."""

    def __init__(self, step: StepRecord, steps: Sequence[StepRecord], system: System) -> None:
        self._empirical, self._system = step.get("empirical_in", {}), system
        self._lengths = {name: len(source) for name, source in step["inputs"].items() if isinstance(source, list)}
        self._labels: dict[str, Box] = {}
        self._values: dict[str, tuple[float, Unit]] = {}
        taken = {
            name: [steps[number - 1] for number in (source if name in self._lengths else [source])]
            for name, source in step["inputs"].items()
            if name in printed_names(step)
        }
        shown = {each["display_unit"] for members in ([step], *taken.values()) for each in members}
        self._of_members = not self._empirical and are_of_members(shown)
        for name, members in taken.items():
            self._labels[name] = _label(name, members)
            for position, each in enumerate(members):
                worked_in = self.unit_of(name, each)
                key = member(name, position) if name in self._lengths else name
                self._labels[key] = _label(name, [each])
                self._values[key] = (base_value(each) / worked_in.factor, worked_in)

    def unit_of(self, name: str, step: StepRecord) -> Unit:
        if name in self._empirical:
            return unit(self._empirical[name])
        return coherent_unit(unit(step["unit"]).dimension, self._system, self._of_members)

    def symbols(self, node: Node) -> Box:
        return slashed(typeset(self._without_short_sums(node), lambda name: Leaf(self._labels[name])), 1)

    def _terms(self, reduction: Node) -> int:
        return max((self._lengths[name] for name in names(reduction) if name in self._lengths), default=1)

    def without_empty_sums(self, node: Node) -> Node:
        """A sum of no terms, or a multiple of one, is left out where it is added or subtracted. Elsewhere it is 0."""
        if self._is_empty(node):
            return Node("number", text="0")
        if node.op in ("+", "-") and self._is_empty(node.args[1]):
            return self.without_empty_sums(node.args[0])
        if node.op == "+" and self._is_empty(node.args[0]):
            return self.without_empty_sums(node.args[1])
        return Node(node.op, tuple(map(self.without_empty_sums, node.args)), node.text)

    def _is_empty(self, node: Node) -> bool:
        if node.op in ("*", "/"):
            return any(map(self._is_empty, node.args if node.op == "*" else node.args[:1]))
        return node.op in REDUCTIONS and not self._terms(node)

    def _without_short_sums(self, node: Node) -> Node:
        """A sum of one term is written as that term, and one of a few plain symbols is written out."""
        if node.op in REDUCTIONS and self._terms(node) <= (_MOST_WRITTEN_OUT if node.args[0].op == "name" else 1):
            return expand(node, self._lengths)
        return Node(node.op, tuple(map(self._without_short_sums, node.args)), node.text)

    def numbers(self, node: Node, digits: int) -> Box:
        def leaf(name: str) -> Leaf:
            value, worked_in = self._values[name]
            return number_leaf(value, digits, worked_in)

        return slashed(typeset(expand(node, self._lengths), leaf, times="×"), 1)

    def _keyed(self, node: Node) -> Iterator[tuple[int, Any]]:
        expanded = expand(node, self._lengths)
        for digits in DIGITS:
            yield digits, evaluate(expanded, {name: rounded(v, digits) for name, (v, _) in self._values.items()})

    def fewest_digits(self, node: Node, value: float) -> tuple[int, float]:
        """The digits to print, and the result. Where terms cancel to rounding noise, the result is what they give."""
        tried = []
        for digits, keyed in self._keyed(node):
            if not math.isfinite(value) or abs(keyed - value) <= TOLERANCE * abs(value):
                return digits, value
            tried.append((digits, keyed))
        return next((each for each in tried if each[1] == 0), tried[-1])

    def test(self, node: Node, outcome: bool) -> Test:
        statement = node if outcome else _opposite(node)
        digits = next((digits for digits, keyed in self._keyed(statement) if keyed), DIGITS[0])
        return Test(self.symbols(statement), self.numbers(statement, digits))


def _label(name: str, members: Sequence[StepRecord]) -> Box:
    if not members:
        return Box("symbol", name)
    first = members[0]
    if len(members) == 1:
        return Box("symbol", first["label"], step=first["number"])
    label = first["label"]
    stem = label.removesuffix(first["index"]) if first["index"] else label + ("," if "_" in label else "_")
    return Box("symbol", stem + "i", step=first["number"])


def _opposite(node: Node) -> Node:
    args = tuple(map(_opposite, node.args)) if node.op in ("and", "or") else node.args
    return Node(_OPPOSITES[node.op], args)
