"""The quadratic and the cubic for the neutral axis at rupture, which sympy derives from the rules of equilibrium.

Both take the bars in tension as yielded and the others as elastic, and the compressed zone as a rectangle.
"""

from __future__ import annotations

from typing import Any, Final

import sympy

from ....mechanics.section import derivation, ultimate
from ....mechanics.section.derivation import formula, substituted
from ....rules import Calc, Rule, RuleSet, Step
from ....rules.symbolic import variable
from ....solvers.equations import solve
from .notation import PAPER, SCOPE, S

rules = RuleSet("hcp", PAPER, S, SCOPE)

x, u = variable("x"), variable("u")
_COEFFICIENTS = (S.A_x, S.B_x, S.C_x, S.D_x)

# The published moments hardly depend on some rules, so reproducing them does not confirm those.
SLIGHT: Final = "secondary"

strain_ratio = rules("strain-ratio", "u = eps_c / eps_cm", "Strain along the parabola", "equation 27", standing=SLIGHT)
_alpha, _gamma = derivation.block_factors([(2 * u - u**2, u)])
mean_stress = rules("mean-stress", f"alpha = {formula(_alpha)}", "Mean stress under the parabola", "equation 30")
centroid = rules("centroid", f"gamma = {formula(_gamma)}", "Centroid of the parabola, from the face", "equation 46")

limit_strain = rules(
    "limit-strain", "eps_r = eps_fd + eps_bi", "Strain at the laminates", "equation 10", standing=SLIGHT
)
steady_tension = rules(
    "steady-tension",
    "T_0 = sum(A_i * f_y) + A_f * f_fe + F_p",
    "Tension that does not depend on the neutral axis",
    "equation 36",
)
bar_stiffness = rules(
    "bar-stiffness", "mu = eps_r * sum(E_s * A_i)", "Term of the elastic bars", "equation 40", standing=SLIGHT
)
bar_leverage = rules(
    "bar-leverage", "nu = eps_r * sum(E_s * A_i * d_i)", "Its moment about the face", "equation 24", standing=SLIGHT
)


def parabola(c: Calc, index: str) -> None:
    """The block equivalent to the parabola at the strain `eps_c`, given `eps_cm`."""
    c.apply(strain_ratio, mean_stress, centroid, index=index)
    derivation.equivalent_block(c, index)


def _equilibrium(*law: Rule) -> list[Any]:
    """The coefficients of tension less compression as a polynomial in `x`, cleared of its denominator."""
    eps_r, eps_bi, mu, nu, modulus, area = map(variable, ("eps_r", "eps_bi", "mu", "nu", "E_s", "A_i"))
    # Elastic layers add up to one, with the sums `mu` and `nu`.
    as_one_layer = {area: mu / (modulus * eps_r), variable("d_i"): nu / mu}
    elastic_bars = (modulus * area * ultimate.bar_strain.expr).xreplace(as_one_layer)
    concrete = substituted(ultimate.block_force.expr, ultimate.block_depth, *law)
    denominator = (variable("d_f") - x) ** (2 if law else 1)
    net = substituted(variable("T_0") + elastic_bars - concrete, ultimate.concrete_strain)
    cleared = derivation.cancelled(net.xreplace({variable("eps_fd"): eps_r - eps_bi}) * denominator)
    return list(sympy.Poly(cleared, x).all_coeffs())


def _coefficients(name: str, found: list[Any], equations: tuple[int, ...]) -> tuple[Rule, ...]:
    return tuple(
        rules(
            f"{name}-{symbol.label.lower()}",
            f"{symbol.name} = {formula(sympy.expand(coefficient))}",
            f"Coefficient {symbol.label} of the {name}",
            f"equation {number}",
            standing=SLIGHT if (name, symbol) == ("quadratic", S.A_x) else None,
        )
        for symbol, coefficient, number in zip(_COEFFICIENTS, found, equations, strict=False)
    )


def _polynomial(degree: int) -> Any:
    return sympy.Poly([variable(symbol.name) for symbol in _COEFFICIENTS[: degree + 1]], x)


def _shallower_root() -> Any:
    sample = dict(zip((variable(symbol.name) for symbol in _COEFFICIENTS), (1, -3, 2), strict=False))
    return sympy.together(min(sympy.roots(_polynomial(2)), key=lambda root: root.xreplace(sample)))


QUADRATIC = _coefficients("quadratic", _equilibrium(), (22, 23, 24))
CUBIC = _coefficients("cubic", _equilibrium(derivation.block_stress, mean_stress, strain_ratio), (41, 42, 43, 44))
quadratic_root = rules("quadratic-root", f"x = {formula(_shallower_root())}", "Root of the quadratic", "equation 25")
cubic_terms = rules(
    "cubic-terms",
    f"Q_x = {formula(variable('D_x') - _polynomial(3).as_expr())}",
    "Terms of the cubic in the neutral axis",
    "equation 38",
)


def by_the_quadratic(c: Calc) -> None:
    c.note("Equilibrium under the rectangular block, rearranged by sympy, gives A x² + B x + C = 0.")
    c.apply(*QUADRATIC, quadratic_root)


def by_the_cubic(c: Calc, deepest: Step) -> None:
    c.note("Equilibrium under the parabola, rearranged by sympy, gives A x³ + B x² + C x + D = 0.")
    c.apply(*CUBIC)
    solve(c, S.x, 0.0, deepest.value, lambda s: (s.apply(cubic_terms), s["D_x"]))
