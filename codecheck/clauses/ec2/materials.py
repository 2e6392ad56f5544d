"""Concrete and steel to Eurocode 2, at design values or at mean values."""

from __future__ import annotations

from typing import TypeVar

from ...mechanics.basis import Basis
from ...mechanics.cores import CORES
from ...mechanics.section.geometry import steel
from ...rules import Calc, Rule, RuleSet, Series, Step, Symbols, shared
from ..common.amendments import amendable
from ..common.scope import require_normal_weight
from . import in_situ, notation
from .annexes import national_value
from .notation import EC2, SCOPE

S = Symbols(
    notation.S,
    f_y_c=("yield strength that counts", "MPa", "f_yk,lim"),
    f_ctk=("5% fractile of the concrete's tensile strength", "MPa"),
    f_ctd=("design tensile strength of the concrete", "MPa"),
    alpha_ct=("factor on the concrete's tensile strength for long-term effects", ""),
)
rules = RuleSet("ec2", EC2, S, SCOPE)
MPA = ("MPa",)
STRONGEST_STEEL = 600
Strength = TypeVar("Strength", Step, Series)

mean_strength = rules("mean-strength", "f_cm = f_ck + 8", "Mean strength", "table 3.1", empirical_in=MPA)
characteristic_strength = rules(
    "characteristic-strength", "f_ck = f_cm - 8", "Characteristic strength", "table 3.1", empirical_in=MPA
)
strength_class = rules(
    "strength-class", "12 <= f_ck <= 90", "The concrete is within the code's classes", "table 3.1", empirical_in=MPA
)
tensile_strength = rules(
    "tensile-strength",
    "f_ctm = 0.3 * f_ck**(2/3) if f_ck <= 50 else 2.12 * ln(1 + f_cm / 10)",
    "Mean tensile strength",
    "table 3.1",
    empirical_in=MPA,
)
modulus = rules("modulus", "E_cm = 22000 * (f_cm / 10)**0.3", "Secant modulus", "table 3.1", empirical_in=MPA)
peak_strain = rules(
    "peak-strain",
    "eps_cm = min(0.7 * f_cm**0.31, 2.8) / 1000",
    "Strain at peak stress",
    "table 3.1",
    standing="secondary",
    empirical_in=MPA,
)
crushing_strain = rules(
    "crushing-strain",
    "eps_cu = 0.0035 if f_ck <= 50 else (2.6 + 35 * ((90 - f_ck) / 100)**4) / 1000",
    "Crushing strain",
    "table 3.1",
    empirical_in=MPA,
)
parabola_strain = rules(
    "parabola-strain",
    "eps_c2 = 0.002 if f_ck <= 50 else (2 + 0.085 * (f_ck - 50)**0.53) / 1000",
    "Strain at the end of the parabola",
    "table 3.1",
    empirical_in=MPA,
)
parabola_exponent = rules(
    "parabola-exponent",
    "n = 2 if f_ck <= 50 else 1.4 + 23.4 * ((90 - f_ck) / 100)**4",
    "Exponent of the parabola",
    "table 3.1",
    empirical_in=MPA,
)
block_depth = rules(
    "block-depth",
    "lam = 0.8 if f_ck <= 50 else 0.8 - (f_ck - 50) / 400",
    "Depth factor of the stress block",
    "3.1.7",
    empirical_in=MPA,
)
block_stress = rules(
    "block-stress",
    "eta = 1 if f_ck <= 50 else 1 - (f_ck - 50) / 200",
    "Stress factor of the stress block",
    "3.1.7",
    empirical_in=MPA,
)
strain_ratio = rules(
    "strain-ratio", "u = eps_c / eps_c2", "Strain along the parabola-rectangle", "3.1.7", standing="secondary"
)
parabola_mean = rules(
    "parabola-mean",
    "psi = 1 - (1 - (1 - u)**(n + 1)) / ((n + 1) * u) if 0.0001 < u < 1"
    " else 1 - 1 / ((n + 1) * u) if u >= 1 else n * u / 2",
    "Mean stress under the parabola-rectangle",
    "3.1.7",
    standing="secondary",
)
parabola_depth = rules(
    "parabola-depth",
    "lam = 2 - (1 - 2 * ((1 - (1 - u)**(n + 1)) / (n + 1) - (1 - (1 - u)**(n + 2)) / (n + 2)) / u**2) / psi"
    " if 0.0001 < u < 1 else 2 - (1 - 2 / ((n + 1) * (n + 2) * u**2)) / psi if u >= 1 else 2 / 3",
    "Depth factor of the block with the same force and centroid",
    "3.1.7",
    standing="secondary",
)
parabola_stress = rules(
    "parabola-stress", "eta = psi / lam", "Stress factor of that block", "3.1.7", standing="secondary"
)
design_strength = rules("design-strength", "f_cd = alpha_cc * f_ck / gamma_c", "Design strength of concrete", "3.1.6")
design_yield = rules("design-yield", "f_yd = f_yk / gamma_s", "Design yield strength", "3.2.7")
counted_yield = rules(
    "counted-yield",
    f"f_y_c = min(f_yk, {STRONGEST_STEEL})",
    "Yield strength, no more than the code's rules are written for",
    "3.2.2",
    standing="secondary",
    empirical_in=MPA,
)
lower_tension = rules(
    "lower-tensile-strength", "f_ctk = 0.7 * f_ctm", "Lower tensile strength", "table 3.1", standing="secondary"
)
design_tensile = rules(
    "design-tensile-strength",
    "f_ctd = alpha_ct * f_ctk / gamma_c",
    "Design tensile strength",
    "3.1.6",
    standing="secondary",
)
effective_modulus = rules(
    "effective-modulus", "E_c_eff = E_cm / (1 + phi)", "Effective modulus", "7.4.3", standing="secondary"
)


@shared("Materials", general=True)
def strengths(c: Calc) -> None:
    """`f_ck` and `f_cm`, of which either gives the other."""
    if stated := next((key for key in ("concrete.class.strength", "concrete.strength") if c.has(key)), None):
        c.given(S.f_ck, stated)
    elif c.has(CORES):
        in_situ.by_cores(c)
    elif c.has("concrete.cube_strength"):
        in_situ.by_cubes(c)
    if c.has("concrete.mean_strength") or "f_ck" not in c:
        c.given(S.f_cm, "concrete.mean_strength")
    if "f_ck" not in c:
        c.apply(characteristic_strength)
    elif "f_cm" not in c:
        c.apply(mean_strength)


def properties(c: Calc, classes: Rule, covered: str, tension: Rule, stiffness: Rule, peak: Rule) -> None:
    """The concrete by an edition's rules. A measured value that is given replaces the table's."""
    c.use(strengths(c))
    require_normal_weight(c)
    if not c.scratch().holds(classes):
        c.require(classes, f"Eurocode 2 covers concrete from {covered}")
    for symbol, key, rule in ((S.f_ctm, "tensile_strength", tension), (S.E_cm, "modulus", stiffness)):
        if c.has(f"concrete.{key}"):
            c.given(symbol, f"concrete.{key}")
        else:
            c.apply(rule)
    c.apply(peak)


@amendable
@shared("Materials", general=True)
def concrete(c: Calc) -> None:
    """`f_ck`, `f_cm`, `f_ctm`, `E_cm` and `eps_cm`."""
    properties(c, strength_class, "C12/15 to C90/105", tensile_strength, modulus, peak_strain)


def counted(c: Calc, strength: Strength) -> Strength:
    """A stated yield strength, or a series of them, with none above what the code's rules are written for."""

    def limited(step: Step) -> Step:
        if step <= STRONGEST_STEEL:
            return step
        c.warn(f"Eurocode 2 is written for bars and links of up to {STRONGEST_STEEL} MPa, so no more is counted.")
        return c.section().apply(counted_yield, index=step.index, f_yk=step)

    return tuple(map(limited, strength)) if isinstance(strength, tuple) else limited(strength)


@amendable
def design_concrete(c: Calc) -> Step:
    """`f_cd` in bending, in a scope that holds the concrete."""
    national_value(c, S.alpha_cc, "alpha_cc")
    national_value(c, S.gamma_c, "gamma_c")
    return c.apply(design_strength)


@amendable
def mean_concrete(c: Calc) -> Step:
    """The strength in a member at mean values, in a scope that holds the concrete."""
    return c["f_cm"]


@amendable
def crushing(c: Calc) -> Step:
    return c.apply(crushing_strain)


@shared("Materials", general=True)
def at_failure(c: Calc, basis: Basis) -> None:
    """The concrete, with the strengths `f_c` and `f_y` of the basis, `E_s` and `eps_cu`."""
    c.use(concrete(c))
    steel(c, S.f_yk if basis == "design" else S.f_y)
    if basis == "design":
        c.use(f_c=design_concrete(c), f_yk=counted(c, c.values["f_y"]))
        national_value(c, S.gamma_s, "gamma_s")
        c.use(f_y=c.each(design_yield))
    else:
        c.use(f_c=mean_concrete(c))
    crushing(c)


@amendable
@shared("Materials", general=True)
def design_tension(c: Calc) -> None:
    """`f_ctk` and `f_ctd`."""
    c.use(f_ctm=concrete(c)["f_ctm"])
    national_value(c, S.alpha_ct, "alpha_ct")
    national_value(c, S.gamma_c, "gamma_c")
    c.apply(lower_tension, design_tensile)


@shared("Materials", general=True)
def stress_block(c: Calc) -> None:
    c.use(f_ck=strengths(c)["f_ck"])
    c.apply(block_depth, block_stress)


@amendable
@shared("Materials", general=True)
def parabola(c: Calc) -> None:
    c.use(f_ck=strengths(c)["f_ck"])
    c.apply(parabola_strain, parabola_exponent)


def parabola_rectangle(c: Calc, index: str) -> None:
    """The block equivalent to the parabola-rectangle at the strain `eps_c`, given `parabola`."""
    c.apply(strain_ratio, parabola_mean, parabola_depth, parabola_stress, index=index)
