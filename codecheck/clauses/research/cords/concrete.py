"""Hognestad's concrete, with the factors α and γ that sympy integrates from its law."""

from __future__ import annotations

from typing import Any

import sympy

from ....mechanics.section import derivation
from ....mechanics.section.derivation import formula
from ....rules import Calc, RuleSet, shared
from ....rules.symbolic import to_sympy, variable
from ...ec2.materials import strengths
from .. import laws
from ..sources import STEEL_CORDS
from .notation import SCOPE, S

CRUSHING_STRAIN = 0.003

rules = RuleSet("cords", STEEL_CORDS, S, SCOPE)

tensile_strength = rules(
    "cracking-stress", "f_ctm = 0.7 * sqrt(f_cm)", "Cracking stress", "appendix", empirical_in=("MPa",)
)
strain_ratio = rules("strain-ratio", "u = eps_c / eps_0", "Strain along Hognestad's curve", "equation 11")
descent = rules(
    "descent", "k_d = 0.15 * eps_0 / (0.004 - eps_0)", "Slope past the peak", "equation 12", valid="eps_0 < 0.004"
)


def _pieces() -> tuple[Any, Any]:
    """The two branches of the law, as stress over strength in terms of `u` and `k_d`."""
    u, peak = variable("u"), variable("eps_0")
    numerator, _ = sympy.fraction(derivation.cancelled(variable("k_d") - descent.expr))
    slope, constant = sympy.Poly(numerator, peak).all_coeffs()
    _, *branches = laws.hognestad.body.args
    rising, falling = (
        derivation.cancelled(
            (to_sympy(branch) / variable("f_c2"))
            .xreplace({variable("eps_c"): u * peak})
            .xreplace({peak: -constant / slope})
        )
        for branch in branches
    )
    return rising, falling


def _factors() -> list[str]:
    u, (rising, falling) = variable("u"), _pieces()
    before, after = derivation.block_factors([(rising, u)]), derivation.block_factors([(rising, 1), (falling, u)])
    return [f"{formula(first)} if u <= 1 else {formula(second)}" for first, second in zip(before, after, strict=True)]


_alpha, _gamma = _factors()
mean_stress = rules("mean-stress", f"alpha = {_alpha}", "Mean stress under Hognestad's curve", "equation 13")
centroid = rules("centroid", f"gamma = {_gamma}", "Centroid of that stress, from the face", "equations 15 and 16")


@shared("Materials", general=True)
def concrete(c: Calc) -> None:
    """The constants of the laws in compression and in tension. A measured value that is given replaces the paper's."""
    measured = c.has("concrete.mean_strength")
    c.use(f_cm=c.given(S.f_cm, "concrete.mean_strength") if measured else strengths(c)["f_cm"])
    for symbol, key, rule in (
        (S.E_cm, "modulus", laws.hognestad_modulus),
        (S.f_ctm, "tensile_strength", tensile_strength),
    ):
        if c.has(f"concrete.{key}"):
            c.given(symbol, f"concrete.{key}")
        else:
            c.apply(rule)
    c.use(f_c=c.apply(laws.member_strength))
    c.apply(laws.hognestad_peak, descent, laws.cracking_strain)
    c.constant(S.alpha_1, 0.7, laws.vecchio_collins.source, "for plain bars under short-term load")
    c.constant(S.eps_cu, CRUSHING_STRAIN, STEEL_CORDS.clause("section 3.3"))


def hognestad(c: Calc, index: str) -> None:
    """The block equivalent to Hognestad's curve at the strain `eps_c`."""
    c.apply(strain_ratio, mean_stress, centroid, index=index)
    derivation.equivalent_block(c, index)
