"""Concrete to the 2023 edition."""

from __future__ import annotations

from typing import Any

from ...rules import Calc, RuleSet, Step, shared
from ..ec2 import materials as earlier
from ..ec2.annexes import national_value
from .notation import EC2_2023, MPA, PREFIX, SCOPE, S, restated

rules = RuleSet(PREFIX, EC2_2023.clause("5.1.3"), S, SCOPE)

strength_class = rules(
    "strength-class", "12 <= f_ck <= 100", "The concrete is within the code's classes", empirical_in=MPA
)
tensile_strength = rules(
    "tensile-strength",
    "f_ctm = 0.3 * f_ck**(2/3) if f_ck <= 50 else 1.1 * f_ck**(1/3)",
    "Mean tensile strength",
    empirical_in=MPA,
)
modulus = rules("modulus", "E_cm = 9500 * f_cm**(1/3)", "Secant modulus", "5.1.4", empirical_in=MPA)
peak_strain = rules(
    "peak-strain", "eps_cm = min(0.7 * f_cm**(1/3), 2.8) / 1000", "Strain at peak stress", "5.1.6", empirical_in=MPA
)
brittleness = rules(
    "brittleness", "eta_cc = min(1, (40 / f_ck)**(1/3))", "Factor for brittleness", "5.1.6", empirical_in=MPA
)
design_strength = rules(
    "design-strength", "f_cd = eta_cc * k_tc * f_ck / gamma_c", "Design strength of concrete", "5.1.6"
)
effective_strength = rules("effective-strength", "f_c = eta_cc * f_cm", "Strength of concrete in the member", "5.1.6")
design_tensile = rules("design-tensile-strength", "f_ctd = k_tt * f_ctk / gamma_c", "Design tensile strength", "5.1.6")

_LAW = EC2_2023.clause("8.1.2")


@shared("Materials", general=True)
def concrete(c: Calc) -> None:
    earlier.properties(c, strength_class, "C12 to C100", tensile_strength, modulus, peak_strain)


@shared("Materials", general=True)
def _design_concrete(c: Calc) -> None:
    c.use(f_ck=earlier.concrete(c)["f_ck"])
    national_value(c, S.k_tc, "k_tc")
    national_value(c, S.gamma_c, "gamma_c")
    c.apply(brittleness, design_strength)


def design_concrete(c: Calc) -> Step:
    c.use(_design_concrete(c))
    return c["f_cd"]


def mean_concrete(c: Calc) -> Step:
    c.apply(brittleness, f_ck=c["f_cm"])
    return c.apply(effective_strength)


def crushing(c: Calc) -> Step:
    return c.constant(S.eps_cu, 0.0035, _LAW, "for every class")


@shared("Materials", general=True)
def parabola(c: Calc) -> None:
    c.constant(S.eps_c2, 0.002, _LAW, "for every class")
    c.constant(S.n, 2, _LAW, "for every class")


@shared("Materials", general=True)
def design_tension(c: Calc) -> None:
    c.use(f_ctm=earlier.concrete(c)["f_ctm"])
    c.constant(S.k_tt, 0.8, design_tensile.source, "for a strength that is specified at up to 28 days")
    national_value(c, S.gamma_c, "gamma_c")
    c.apply(earlier.lower_tension, design_tensile)


def ductility_class(c: Calc) -> str:
    """The least ductile class of the reinforcement."""
    own = [c.option(f"{key}.ductility") for key in c.entries("bars") if c.has(f"{key}.ductility")]
    return str(min([*own, c.option("steel.ductility", "B", "that of most ribbed bars")]))


AMENDED: dict[Any, Any] = {
    earlier.concrete: concrete,
    earlier.design_concrete: design_concrete,
    earlier.mean_concrete: mean_concrete,
    earlier.crushing: crushing,
    earlier.parabola: parabola,
    earlier.design_tension: design_tension,
    **restated(rules, "5.1.3", earlier.mean_strength, earlier.characteristic_strength, earlier.lower_tension),
    **restated(rules, "5.2", earlier.design_yield),
    **restated(rules, "8.1.2", earlier.strain_ratio, earlier.parabola_mean, earlier.parabola_depth),
    **restated(rules, "8.1.2", earlier.parabola_stress),
}
