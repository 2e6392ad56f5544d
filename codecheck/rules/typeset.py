"""Lays a formula out as boxes. Brackets are decided here, once, for every output format."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from decimal import Decimal
from functools import lru_cache
from typing import Literal, NamedTuple

from .tree import COMPARISONS, Node
from .units import Unit

BoxKind = Literal["row", "symbol", "number", "unit", "operator", "word", "function", "fraction", "root", "power",
                  "brackets", "bars", "cases"]  # fmt: skip


class Box(NamedTuple):
    """A piece of typeset maths.

    `symbol` has a label such as `ε_fd` as its text, and in `step` the number of the step that defined it. `fraction`
    and `power` have two parts; `root`, `brackets` and `bars` have one; `cases` has a row for each branch.
    """

    kind: BoxKind
    text: str = ""
    parts: tuple[Box, ...] = ()
    step: int = 0


class Leaf(NamedTuple):
    """What stands for a name. It is `compound` if it has a unit or a power of ten."""

    box: Box
    negative: bool = False
    compound: bool = False


_SIGNS = {"+": "+", "-": "−", "<": "<", "<=": "≤", ">": ">", ">=": "≥"}
_FUNCTIONS = {"atan": "arctan", "sin_rad": "sin", "cos_rad": "cos", "asin_rad": "arcsin", "sum": "Σ"}
_FUNCTIONS |= {"largest": "max", "least": "min"}
# How tightly each kind of expression binds.
_EITHER, _BOTH, _RELATION, _NEGATIVE, _SUM, _PRODUCT, _POWER, _ATOM = range(8)


def row(*parts: Box) -> Box:
    """Boxes side by side. Rows are flattened, so that a writer can break a line at any operator among `parts`."""
    flat = tuple(each for part in parts for each in (part.parts if part.kind == "row" else (part,)))
    return flat[0] if len(flat) == 1 else Box("row", parts=flat)


def operator(text: str) -> Box:
    return Box("operator", text)


def joined(parts: Iterable[Box], joint: Box) -> Box:
    return row(*[each for part in parts for each in (joint, part)][1:])


def rounded(value: float, digits: int) -> float:
    return float(f"{value:.{digits - 1}e}")


@lru_cache(maxsize=4096)
def number_leaf(value: float, digits: int = 4, unit: Unit | None = None) -> Leaf:
    """A number to `digits` significant figures, with a power of ten in steps of three where it is large or small."""
    exact = Decimal(f"{abs(value):.{digits - 1}e}")
    power = 0 if not exact or -4 <= exact.adjusted() < 6 else exact.adjusted() // 3 * 3
    parts = [Box("number", ("−" if value < 0 else "") + f"{exact.scaleb(-power).normalize():f}")]
    if power:
        ten = Box("power", parts=(Box("number", "10"), Box("number", str(power).replace("-", "−"))))
        parts += [Box("number", "×"), ten]
    if unit and unit.name:
        parts.append(Box("unit", unit.printed))
    return Leaf(row(*parts), negative=value < 0, compound=len(parts) > 1)


def typeset(node: Node, leaf: Callable[[str], Leaf], times: str = "·") -> Box:
    """Lays out a tree, with `leaf` giving the symbol or the number for each name."""

    def bracketed(box: Box) -> Box:
        return Box("brackets", parts=(box,))

    def operand(node: Node, needed: int) -> Box:
        box, binds = lay(node)
        return box if binds >= needed else bracketed(box)

    def lay(node: Node) -> tuple[Box, int]:
        op, args = node.op, node.args
        if op in ("name", "number"):
            found = leaf(node.text) if op == "name" else number_leaf(float(node.text), 12)
            return found.box, _NEGATIVE if found.negative else _PRODUCT if found.compound else _ATOM
        if op == "pi":
            return Box("symbol", "π"), _ATOM
        if op == "neg":
            return row(Box("number", "−"), operand(args[0], _PRODUCT)), _NEGATIVE
        if op in ("+", "-"):
            left, binds = lay(args[0])
            right = operand(args[1], _SUM if op == "+" else _PRODUCT)
            return row(left, operator(_SIGNS[op]), right), min(binds, _SUM)
        if op == "*":
            return row(operand(args[0], _PRODUCT), operator(times), operand(args[1], _PRODUCT)), _PRODUCT
        if op == "/":
            return Box("fraction", parts=(lay(args[0])[0], lay(args[1])[0])), _PRODUCT
        if op == "**":
            return Box("power", parts=(operand(args[0], _ATOM), exponent(args[1]))), _POWER
        if op in COMPARISONS:
            return row(lay(args[0])[0], operator(_SIGNS[op]), lay(args[1])[0]), _RELATION
        if op in ("and", "or"):
            binds = _BOTH if op == "and" else _EITHER
            return joined((operand(arg, _BOTH) for arg in args), Box("word", op)), binds
        if op == "if":
            return Box("cases", parts=tuple(cases(node, ()))), _ATOM
        if op == "sqrt":
            return Box("root", parts=(lay(args[0])[0],)), _POWER
        if op == "abs":
            return Box("bars", parts=(lay(args[0])[0],)), _ATOM
        return function(node), _POWER

    def exponent(node: Node) -> Box:
        if node.op == "/" and all(arg.op == "number" for arg in node.args):
            return row(lay(node.args[0])[0], Box("number", "/"), lay(node.args[1])[0])
        return lay(node)[0]

    def function(node: Node) -> Box:
        inside = joined((lay(arg)[0] for arg in node.args), operator(","))
        name = _FUNCTIONS.get(node.op, node.op)
        # With the numbers in, a checker must be told to switch the calculator to radians.
        if node.op.endswith("_rad") and times == "×":
            name += "_rad"
        return row(Box("function", name), bracketed(inside))

    def cases(node: Node, tests: tuple[Node, ...]) -> Iterable[Box]:
        if node.op == "if":
            yield from cases(node.args[1], (*tests, node.args[0]))
            yield from cases(node.args[2], tests)
        elif tests:
            yield row(lay(node)[0], Box("word", "if"), lay(tests[0] if len(tests) == 1 else Node("and", tests))[0])
        else:
            yield row(lay(node)[0], Box("word", "otherwise"))

    return lay(node)[0]


def slashed(box: Box, storeys: int = 0) -> Box:
    """With at most so many fractions stacked in one another. Those inside them are written with a slash."""
    if box.kind == "fraction" and not storeys:
        above, below = map(slashed, box.parts)
        ends_early = any(part.kind == "operator" and part.text in "+−" for part in above.parts if above.kind == "row")
        is_one_number = below.kind != "row" or [part.kind for part in below.parts] == ["number", "unit"]
        above = Box("brackets", parts=(above,)) if ends_early or box.parts[0].kind == "fraction" else above
        below = below if is_one_number and not _starts_with_minus(below) else Box("brackets", parts=(below,))
        return row(above, operator("/"), below)
    if not box.parts:
        return box
    parts = [slashed(part, storeys - (box.kind == "fraction")) for part in box.parts]
    if box.kind != "row":
        return box._replace(parts=tuple(parts))
    for position, (part, after) in enumerate(zip(box.parts, box.parts[1:], strict=False)):
        # A calculator reads a / b · c rightly, but a reader may not.
        if part.kind == "fraction" and not storeys and after.kind == "operator" and after.text in "·×":
            parts[position] = Box("brackets", parts=(parts[position],))
    return row(*parts)


def _starts_with_minus(box: Box) -> bool:
    return (box.parts[0] if box.kind == "row" else box).text.startswith("−")
