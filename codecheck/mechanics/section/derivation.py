"""Rules that sympy derives from other rules. Import this only where they are used: sympy is slow to load."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import sympy

from ...rules import MECHANICS, Calc, Rule, RuleSet, Symbols
from ...rules.symbolic import variable
from ..symbols import S as COMMON

S = Symbols(
    COMMON,
    u=("strain at the compressed face over that at the peak stress", ""),
    alpha=("mean stress of the compressed zone over the strength", ""),
    gamma=("depth of the concrete's force over that of the neutral axis", ""),
)
rules = RuleSet("block", MECHANICS, S, "any law of concrete in compression, over a constant width")

block_depth = rules("depth", "lam = 2 * gamma", "Depth factor of the block with the same force and centroid")
block_stress = rules("stress", "eta = alpha / lam", "Stress factor of that block")


def formula(expression: Any) -> str:
    """An expression in the syntax of a rule."""
    return str(sympy.sstr(expression))


def substituted(expression: Any, *definitions: Rule) -> Any:
    """The expression with each rule's result replaced, in turn, by its formula."""
    for rule in definitions:
        expression = expression.xreplace({variable(rule.result.name): rule.expr})
    return expression


def cancelled(expression: Any) -> Any:
    """A ratio of polynomials in its lowest terms, with exact constants. It is `sympy.cancel`, many times faster."""
    exact = expression.xreplace({number: sympy.Rational(str(number)) for number in expression.atoms(sympy.Float)})
    return sympy.QQ.frac_field(*sorted(exact.free_symbols, key=str)).from_sympy(exact).as_expr()


def block_factors(pieces: Sequence[tuple[Any, Any]]) -> tuple[Any, Any]:
    """Integrates a law up to the strain `u`, and returns `alpha`, and `gamma` in terms of `alpha`.

    Each piece is the stress over the strength, as a polynomial in `u`, and the value of `u` at which it ends.
    """
    u, area, moment, start = variable("u"), 0, 0, 0
    for stress, end in pieces:
        below, turning = (sympy.Poly(stress * weight, u).integrate().as_expr() for weight in (1, u))
        area += below.xreplace({u: end}) - below.xreplace({u: start})
        moment += turning.xreplace({u: end}) - turning.xreplace({u: start})
        start = end
    return _tidy(area / u), 1 - _tidy(moment / u**2) / variable("alpha")


def _tidy(expression: Any) -> Any:
    """Grouped by the law's constants, with each one's coefficient in factors."""
    constants = sorted(expression.free_symbols - {variable("u")}, key=str)
    expanded = sympy.expand(expression)
    return sympy.collect(expanded, constants, sympy.factor) if constants else expanded


def equivalent_block(c: Calc, index: str) -> None:
    """Leaves `eta` and `lam`, given `alpha` and `gamma`."""
    c.apply(block_depth, block_stress, index=index)
