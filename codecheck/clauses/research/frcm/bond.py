"""The stress at which FRCM debonds."""

from __future__ import annotations

from ....mechanics.section import strengthening
from ....mechanics.section.geometry import Face, outline
from ....mechanics.section.strengthening import FLEXURAL
from ....rules import Calc, RuleSet, shared
from ...aci318.materials import materials
from .notation import FRCM, SCOPE, S

ALPHA = 0.729
_UNITS = ("MPa", "mm")

rules = RuleSet("frcm", FRCM, S, SCOPE)

effective_thickness = rules("effective-thickness", "t_p = t_f * sqrt(n_p)", "Effective thickness", "equation 4")
width_ratio = rules("width-ratio", "r_b = A_f / (n_p * t_f * b_2)", "Share of the face that is covered", "equation 2")
width_factor = rules("width-factor", "beta_p = sqrt((2 - r_b) / (1 + r_b))", "Factor for the width", "equation 2")
effective_length = rules(
    "effective-length",
    "L_e = sqrt(E_f * t_p / sqrt(f_c))",
    "Effective bond length",
    "equation 2",
    standing="secondary",
    empirical_in=_UNITS,
)
length_factor = rules(
    "length-factor",
    "beta_L = 1 if L_f >= L_e else sin_rad(pi * L_f / (2 * L_e))",
    "Factor for the bonded length",
    "equation 2",
    standing="secondary",
)
unit_stress = rules(
    "unit-stress",
    "sigma_0 = beta_p * beta_L * sqrt(E_f * sqrt(f_c) / t_p)",
    "Debonding stress before its coefficient",
    "equation 5",
    empirical_in=_UNITS,
)
debonding_stress = rules("debonding-stress", "f_deb = alpha * sigma_0", "Debonding stress", "equation 5")
debonding_strain = rules("debonding-strain", "eps_fd = f_deb / E_f", "Debonding strain", "equation 6g")
capped_strain = rules(
    "capped-strain",
    "eps_fd = min(f_deb / E_f, f_fk / E_f, eps_fk)",
    "Strain at which the fabric debonds or breaks",
    "equation 6g",
    standing="secondary",
)


@shared("Bond of the fabric", general=True)
def bond(c: Calc, face: Face) -> None:
    """`sigma_0`: all of the bond model but its coefficient."""
    c.use(outline(c, face), f_c=materials(c, "mean")["f_c"])
    strengthening.reinforcement(c)
    strengthening.plies(c)
    c.apply(effective_thickness, width_ratio, width_factor)
    if c.has(f"{FLEXURAL}.length"):
        c.given(S.L_f, f"{FLEXURAL}.length")
        c.apply(effective_length, length_factor)
    else:
        c.option(f"{FLEXURAL}.length", "long enough", "the fabric is longer than its effective bond length")
        c.constant(S.beta_L, 1, length_factor.source, "for a long fabric")
    c.apply(unit_stress)


@shared("Bond of the fabric", general=True)
def strain_limit(c: Calc, face: Face) -> None:
    """`eps_fd`, and the `mode` that sets it."""
    c.use(bond(c, face), mode="debonding")
    c.given(S.alpha, "parameters.bond_alpha", ALPHA, "the mean of the 18 tests that the model was fitted to")
    c.apply(debonding_stress)
    if c.has(f"{FLEXURAL}.strength") or c.has(f"{FLEXURAL}.rupture_strain"):
        c.use(strengthening.material(c, FLEXURAL))
        unbroken = c.apply(capped_strain)
        strengthening.limit_strain(c)
        if c["eps_fd"] >= unbroken and unbroken < c.scratch().apply(debonding_strain):
            c.use(mode="rupture")
    else:
        c.note("The fabric's strength is not given, so it is taken to debond before it breaks.")
        c.apply(debonding_strain)
        strengthening.limit_strain(c)
