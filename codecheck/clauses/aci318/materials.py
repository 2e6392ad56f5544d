"""Concrete and steel to ACI 318, at specified values or at mean values."""

from __future__ import annotations

from ...mechanics.basis import Basis
from ...mechanics.section.geometry import steel
from ...rules import Calc, Fault, InputError, RuleSet, shared
from ..common.scope import require_normal_weight
from ..ec2.materials import strengths
from .notation import ACI_318, SCOPE, S, in_both_units

rules = RuleSet("aci318", ACI_318, S, SCOPE)

structural_concrete = in_both_units(
    rules, "least-strength", "f_c >= 17", "f_c >= 2500", "The concrete is strong enough", "19.2.1.1", "secondary"
)
permitted_steel = in_both_units(
    rules,
    "greatest-yield",
    "largest(f_y) <= 690",
    "largest(f_y) <= 100000",
    "The bars are of a permitted grade",
    "20.2.2.4",
    "secondary",
)
modulus = in_both_units(
    rules, "modulus", "E_c = 4700 * sqrt(f_c)", "E_c = 57000 * sqrt(f_c)", "Modulus of the concrete", "19.2.2.1"
)
rupture_modulus = in_both_units(
    rules,
    "rupture-modulus",
    "f_r = 0.62 * sqrt(f_c)",
    "f_r = 7.5 * sqrt(f_c)",
    "Modulus of rupture",
    "19.2.3.1",
    standing="secondary",
)
block_depth = in_both_units(
    rules,
    "block-depth",
    "beta_1 = max(0.65, min(0.85 - 0.05 * (f_c - 28) / 7, 0.85))",
    "beta_1 = max(0.65, min(0.85 - 0.05 * (f_c - 4000) / 1000, 0.85))",
    "Depth factor of the stress block",
    "22.2.2.4",
)


@shared("Materials", general=True)
def materials(c: Calc, basis: Basis) -> None:
    """`f_c`, `f_y` and `E_s`."""
    stated = next((key for key in ("concrete.class.strength", "concrete.strength") if c.has(key)), None)
    if basis == "mean":
        measured = c.has("concrete.mean_strength")
        c.use(f_c=c.given(S.f_cm, "concrete.mean_strength") if measured else strengths(c)["f_cm"])
    elif stated:
        c.given(S.f_c, stated)
    else:
        mend = "ACI checks need the specified strength, which a mean_strength does not give"
        raise InputError([Fault("concrete.strength", "is missing", mend)])
    steel(c)
    require_normal_weight(c)
    for condition, reason in (
        (structural_concrete, "ACI 318 and ACI 440.2R cover concrete of at least 17 MPa (2500 psi)"),
        (permitted_steel, "ACI 318 covers bars up to 690 MPa (100 ksi)"),
    ):
        if not c.scratch().holds(condition):
            c.require(condition, reason)


@shared("Materials", general=True)
def elastic_materials(c: Calc, basis: Basis) -> None:
    """The materials, with `E_c`."""
    c.use(materials(c, basis))
    if c.has("concrete.modulus"):
        c.given(S.E_c, "concrete.modulus")
    else:
        c.apply(modulus)


@shared("Materials", general=True)
def stress_block(c: Calc, basis: Basis) -> None:
    """The materials, with the block and the strain at which the concrete crushes."""
    c.use(materials(c, basis))
    c.constant(S.eps_cu, 0.003, ACI_318.clause("22.2.2.1"))
    c.use(eta=c.constant(S.alpha_1, 0.85, ACI_318.clause("22.2.2.4")), lam=c.apply(block_depth))
