"""Turns a formula's tree into a function of floats, and into the same function of numpy arrays."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache, reduce
from typing import Any

import numpy as np

from .tree import COMPARISONS, Node, constant_value

Function = Callable[..., Any]
_DEGREE = math.pi / 180


def _functions(library: Any, **others: Function) -> dict[str, Any]:
    return {
        "__builtins__": {},
        "pi": math.pi,
        "sqrt": library.sqrt,
        "exp": library.exp,
        "ln": library.log,
        "abs": abs,
        "power": library.pow,
        "sin": lambda angle: library.sin(angle * _DEGREE),
        "cos": lambda angle: library.cos(angle * _DEGREE),
        "tan": lambda angle: library.tan(angle * _DEGREE),
        "cot": lambda angle: 1 / library.tan(angle * _DEGREE),
        "atan": lambda ratio: library.atan(ratio) / _DEGREE,
        "sin_rad": library.sin,
        "cos_rad": library.cos,
        "asin_rad": library.asin,
        **others,
    }


_ON_FLOATS = _functions(math, min=min, max=max, floor=lambda value: float(math.floor(value)))
_ON_ARRAYS = _functions(
    np,
    min=lambda *values: reduce(np.minimum, values),
    max=lambda *values: reduce(np.maximum, values),
    floor=np.floor,
    where=np.where,
)


def _source(node: Node, slots: Mapping[str, str], arrays: bool) -> str:
    # Only slot numbers, floats and the functions above reach this text, never a name from the formula.
    op, args = node.op, [_source(arg, slots, arrays) for arg in node.args]
    if op == "name":
        return slots[node.text]
    if op == "number":
        return repr(float(node.text))
    if op == "pi":
        return "pi"
    if op == "neg":
        return f"(-{args[0]})"
    if op == "**":
        return f"({args[0]} ** 2)" if constant_value(node.args[1]) == 2 else f"power({args[0]}, {args[1]})"
    if op == "if":
        return f"where({', '.join(args)})" if arrays else f"({args[1]} if {args[0]} else {args[2]})"
    if op in ("and", "or"):
        return "(" + (" & " if op == "and" else " | ").join(args) + ")"
    if op == "+" and node.args[0].op == "+":
        # Python's parser takes only 200 nested brackets, and a sum over loads may be longer.
        return f"({args[0][1:-1]} + {args[1]})"
    if op in COMPARISONS or op in ("+", "-", "*", "/"):
        return f"({args[0]} {op} {args[1]})"
    return f"{op}({', '.join(args)})"


@lru_cache(maxsize=4096)
def compile_tree(node: Node, parameters: Sequence[str], arrays: bool) -> Function:
    slots = {name: f"v{position}" for position, name in enumerate(parameters)}
    source = f"lambda {', '.join(slots.values())}: {_source(node, slots, arrays)}"
    function: Function = eval(source, _ON_ARRAYS if arrays else _ON_FLOATS)
    return function


class Compiled:
    """One formula over positional arguments. Both forms give NaN or infinity where arithmetic fails."""

    def __init__(self, node: Node, parameters: tuple[str, ...]) -> None:
        self._node, self._parameters = node, parameters
        self._floats = compile_tree(node, parameters, False)
        self._arrays: Function | None = None

    def on_floats(self, *values: float) -> Any:
        try:
            return self._floats(*values)
        except (ArithmeticError, ValueError):
            # Python raises where numpy carries on, and one beam must get what its row in a table would.
            with np.errstate(all="ignore"):
                return np.asarray(self.on_arrays(*map(np.float64, values))).item()

    def on_arrays(self, *values: Any) -> Any:
        if self._arrays is None:
            self._arrays = compile_tree(self._node, self._parameters, True)
        return self._arrays(*values)


def evaluate(node: Node, values: Mapping[str, float]) -> Any:
    """The value of an expanded tree."""
    return Compiled(node, tuple(values)).on_floats(*values.values())
