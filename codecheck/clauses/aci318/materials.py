"""Concrete and steel to ACI 318, at specified values or at mean values."""

from __future__ import annotations

from ...mechanics.basis import Basis
from ...mechanics.section.geometry import steel
from ...rules import Calc, Fault, InputError, RuleSet, Step, Symbols, Variants, shared
from ..common.scope import require_normal_weight
from ..ec2.materials import strengths
from . import in_situ, notation
from .notation import ACI_318, SCOPE, in_both_units

LIGHTWEIGHT = "concrete.lightweight"
_LIGHTEST = 14.2e-6

S = Symbols(
    notation.S,
    lam_c=("factor for lightweight concrete", "", "λ"),
    f_cl=("strength whose root is λ times that of the concrete's", "MPa", "f′_c,λ"),
)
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

lightweight = RuleSet("aci318", ACI_318.clause("19.2.4", "secondary"), S, "lightweight concrete")
lightweight_strength = lightweight("lightweight-strength", "f_cl = lam_c**2 * f_c", "Strength under a root, with λ")
lightweight_modulus = Variants(
    "units",
    {
        system: lightweight(
            f"lightweight-modulus-{system.lower()}", formula, "Modulus of the concrete", "19.2.2.1", empirical_in=units
        )
        for system, formula, units in (
            ("SI", "E_c = 0.043 * (102 * w_c)**1.5 * sqrt(f_c)", ("MPa", "kN/m3")),
            ("US", "E_c = 33 * w_c**1.5 * sqrt(f_c)", ("psi", "lb/ft3")),
        )
    },
    "SI",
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


def _specified_strength(c: Calc) -> Step:
    if stated := next((key for key in ("concrete.class.strength", "concrete.strength") if c.has(key)), None):
        return c.given(S.f_c, stated)
    if tested := in_situ.strength(c):
        return tested
    mend = "ACI checks need the specified strength or cores, which a mean_strength does not give"
    raise InputError([Fault("concrete.strength", "is missing", mend)])


def _mean_strength(c: Calc) -> Step:
    return c.given(S.f_cm, "concrete.mean_strength") if c.has("concrete.mean_strength") else strengths(c)["f_cm"]


def under_root(c: Calc, strength: Step) -> Step:
    """The strength to put under the root where a clause has λ√f′c."""
    if not c.option(LIGHTWEIGHT, False):
        return strength
    return c.section().apply(lightweight_strength, f_c=strength, lam_c=_lightweight(c)["lam_c"])


@shared("Materials", general=True)
def _lightweight(c: Calc) -> None:
    c.constant(S.lam_c, 0.75, lightweight.source, "the value for any lightweight concrete")


@shared("Materials", general=True)
def materials(c: Calc, basis: Basis) -> None:
    """`f_c`, `f_y` and `E_s`."""
    c.use(f_c=_mean_strength(c) if basis == "mean" else _specified_strength(c))
    steel(c)
    if not c.option(LIGHTWEIGHT, False):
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
    elif c.option(LIGHTWEIGHT, False):
        why = "the lightest that the formula for the modulus covers"
        c.apply(lightweight_modulus, w_c=c.given(S.w_c, "concrete.unit_weight", _LIGHTEST, why))
    else:
        c.apply(modulus)


@shared("Materials", general=True)
def stress_block(c: Calc, basis: Basis) -> None:
    """The materials, with the block and the strain at which the concrete crushes."""
    c.use(materials(c, basis))
    if basis == "design":
        # The displaced concrete hardly changes the moment, but it moves the neutral axis, and so φ and the ductility.
        c.use(displaces=True)
    c.constant(S.eps_cu, 0.003, ACI_318.clause("22.2.2.1"))
    c.use(eta=c.constant(S.alpha_1, 0.85, ACI_318.clause("22.2.2.4")), lam=c.apply(block_depth))
