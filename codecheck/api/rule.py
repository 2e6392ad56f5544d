"""One rule of the catalogue, as a function to call."""

from __future__ import annotations

import inspect
from collections.abc import Mapping, Sequence
from typing import Any

from ..model import Unreadable, read_quantity
from ..rules import Fault, InputError, Rule, RuleError
from .catalogue import catalogue

_MOST_NAMED = 8


def rule(id: str) -> Rule:
    """The rule with this id. Call it with texts or pint quantities; `help` shows what it takes.

    Its `expr` is in plain sympy symbols, so `expr.subs({"f_c": 30})` works. `codecheck.rules("debonding")` and
    `codecheck.rules("6.2.2")` find ids by a word or a clause.

    Raises:
        InputError: If no rule has the id. It names those that match it as a word or a clause.
    """
    found = catalogue(id)
    if id in found:
        return _Function(found[id])
    more = f", or one of {len(found) - _MOST_NAMED} more in codecheck.rules({id!r})" if len(found) > _MOST_NAMED else ""
    mend = f"did you mean {', '.join(list(found)[:_MOST_NAMED])}{more}?"
    raise InputError([Fault("id", f"no rule has the id {id!r}", mend)])


class _Function(Rule):
    """A rule that takes texts, and describes itself to `help` and to editors."""

    def __init__(self, original: Rule) -> None:
        vars(self).update(vars(original))
        self.__doc__ = _description(original)
        self.__signature__ = inspect.Signature(
            [inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY) for name in original.parameters]
        )

    def _magnitudes(self, inputs: Mapping[str, Any], wanted: Sequence[str]) -> dict[str, Any]:
        return super()._magnitudes({name: _quantity(name, value) for name, value in inputs.items()}, wanted)

    @property
    def expr(self) -> Any:
        return _in_plain_symbols(super().expr)

    def derivative(self, name: str) -> Any:
        return _in_plain_symbols(super().derivative(name))

    def solve_for(self, name: str, **known: Any) -> list[Any]:
        found = super().solve_for(name, **known)
        return found if known else [_in_plain_symbols(form) for form in found]


def _description(described: Rule) -> str:
    lines = [f"{described.title} ({described.source}).", "", f"    {described.formula}", ""]
    for name, symbol in described.symbols.items():
        assumed = described.empirical_in.get(name)
        unit = f", in {assumed.name} in the formula" if assumed and assumed.name else ""
        like = f" ({symbol.unit.name})" if symbol.unit.name and not unit else ""
        lines.append(f"{name}: {symbol.meaning}{like}{unit}")
    return "\n".join([*lines, "", f"Range: {described.range}"] if described.range else lines)


def _quantity(name: str, value: Any) -> Any:
    import pint

    if isinstance(value, list | tuple):
        return [_quantity(name, each) for each in value]
    if not isinstance(value, str):
        return value
    try:
        number, unit = read_quantity(value)
    except Unreadable as error:
        raise RuleError(f"{name}: {error}") from None
    return pint.Quantity(number, unit.pint_name)


def _in_plain_symbols(expression: Any) -> Any:
    """sympy takes a name in `subs` for a symbol with no assumptions, which is not the real one of that name."""
    import sympy

    return expression.xreplace({symbol: sympy.Symbol(symbol.name) for symbol in expression.free_symbols})
