"""Shear with bonded FRP to ACI 440.2R: full wraps, U-wraps and strips on two sides."""

from __future__ import annotations

from dataclasses import replace

from ...mechanics.basis import Basis
from ...mechanics.section import strengthening, ultimate
from ...mechanics.section.geometry import SENSE, Face, headed
from ...mechanics.section.shear_reinforcement import SHEAR as TABLE
from ...mechanics.section.shear_reinforcement import covered_height, fibre_angle
from ...mechanics.section.strengthening import own
from ...rules import Calc, RuleSet, Symbols, shared
from ..aci318 import shear as aci318
from ..aci318.notation import in_both_units
from ..common.shear import Demand
from ..common.substrate import verdict_of_wraps
from ..definitions import Model
from . import frp, notation
from .bending import BENDING
from .notation import ACI_440, SCOPE

S = Symbols(
    notation.S,
    aci318.S,
    d_fv=("depth of the strengthening, from its top to the bars", "mm"),
    L_e=("active bond length", "mm"),
    k_1=("bond factor for the concrete's strength", ""),
    k_2=("bond factor for the wrapping scheme", ""),
    kappa_v=("bond reduction coefficient", ""),
    eps_fe=("effective strain of the strengthening", ""),
    V_fe=("shear of the fibres that may be counted", "kN"),
    V_sl=("shear that the beam must bear without its strengthening", "kN"),
    V_end=("factored shear at which the FRP's end needs U-wraps", "kN"),
    s_f_max=("greatest spacing of the strips", "mm"),
)

# In N/mm.
STIFF = 70_000

rules = RuleSet("aci440", ACI_440.clause("11.4", "secondary"), S, SCOPE)

frp_depth = rules("shear-depth", "d_fv = max(min(h_w, h) - (h - d), 0)", "Depth of the strengthening in shear")
bond_length = in_both_units(
    rules, "active-bond-length", "L_e = 23300 / (n_p * t_f * E_f)**0.58", "L_e = 2500 / (n_p * t_f * E_f)**0.58",
    "Active bond length", "11.4.1.2", "example",
)  # fmt: skip
concrete_factor = in_both_units(
    rules, "bond-concrete-factor", "k_1 = (f_c / 27)**(2/3)", "k_1 = (f_c / 4000)**(2/3)",
    "Bond factor for the concrete", "11.4.1.2", "example",
)  # fmt: skip
u_wrap_factor = rules(
    "u-wrap-factor", "k_2 = (d_fv - L_e) / d_fv if d_fv > L_e else 0", "Bond factor of a U-wrap", "11.4.1.2",
    standing="example",
)  # fmt: skip
two_sides_factor = rules(
    "two-sides-factor", "k_2 = (d_fv - 2 * L_e) / d_fv if d_fv > 2 * L_e else 0", "Bond factor of two sides", "11.4.1.2"
)
bond_reduction = in_both_units(
    rules,
    "bond-reduction",
    "kappa_v = min(k_1 * k_2 * L_e / (11900 * eps_fu), 0.75)",
    "kappa_v = min(k_1 * k_2 * L_e / (468 * eps_fu), 0.75)",
    "Bond reduction coefficient",
    "11.4.1.2",
    "example",
)
bonded_strain = rules(
    "bonded-shear-strain", "eps_fe = min(kappa_v * eps_fu, 0.004)", "Effective strain", "11.4.1.2", standing="example"
)
wrapped_strain = rules(
    "wrapped-shear-strain", "eps_fe = min(0.75 * eps_fu, 0.004)", "Effective strain of a full wrap", "11.4.1.1"
)
strips_cross_crack = rules(
    "strips-cross-crack", "s_f - w_f / sin(alpha_f) < d_fv * (1 + cot(alpha_f))", "A strip crosses every crack at 45°"
)
strip_shear = rules(
    "strip-shear",
    "V_f = 2 * n_p * t_f * w_f * f_fe * (sin(alpha_f) + cos(alpha_f)) * d_fv / s_f",
    "Shear carried by the strips",
    standing="example",
)
sheet_shear = rules(
    "sheet-shear",
    "V_f = 2 * n_p * t_f * sin(alpha_f) * f_fe * (sin(alpha_f) + cos(alpha_f)) * d_fv",
    "Shear carried by a continuous sheet",
)
no_frp_shear = rules("no-frp-shear", "V_f = 0", "The FRP carries no shear")
counted_shear = rules(
    "counted-frp-shear", "V_fe = min(V_f, V_s_max - V_s)", "FRP's shear, within the limit on reinforcement", "11.4.3"
)
nominal_strength = rules("nominal-shear-strength", "V_n = V_c + V_s + psi_f * V_fe", "Nominal shear strength", "11.3")
strip_spacing_2008 = rules(
    "strip-spacing-2008", "s_f_max = w_f + d / 4", "Greatest spacing of the strips, in the 2008 edition", "11.4.2"
)


def sheet_depth(c: Calc, face: Face) -> str:
    """Brings the plies and their depth `d_fv` into a scope that holds the section, and returns the scheme."""
    scheme: str = c.option(f"{TABLE}.scheme")
    strengthening.plies(c, TABLE)
    c.apply(frp_depth, h_w=covered_height(c, scheme == "full-wrap")["h_w"])
    c.use(verdict=verdict_of_wraps(c, face))
    return scheme


def effective_stress(c: Calc) -> None:
    """`f_fe`, at the strain `eps_fe` or the file's lower limit."""
    c.use(eps_fd=c["eps_fe"])
    strengthening.limit_strain(c, TABLE)
    c.apply(ultimate.limiting_stress, named=own(c, TABLE, S.f_fe))


@shared(headed("Shear strength with the FRP"))
def strengthened(c: Calc, face: Face, basis: Basis) -> None:
    c.use(aci318.shares(c, face, basis), frp.properties(c, TABLE, basis))
    scheme = sheet_depth(c, face)
    if scheme == "full-wrap":
        c.apply(wrapped_strain)
    else:
        c.apply(bond_length, concrete_factor, u_wrap_factor if scheme == "u-wrap" else two_sides_factor)
        c.apply(bond_reduction, bonded_strain)
    effective_stress(c)
    _frp_shear(c)
    text = "The FRP in shear is stiff (n Ef tf of 70 kN/mm or more). In tests of such FRP, ACI 440.2R over-predicted"
    stiffness = c["n_p"].value * c["E_f"].value * c["t_f"].value
    c.warn(f"{text} over half of the beams, and passed some at the shear that broke them.", where=stiffness >= STIFF)
    counted = c.apply(counted_shear)
    text = "The limit on shear reinforcement is reached, so more FRP adds no shear strength."
    c.warn(text, where=counted.value < c["V_f"].value)
    factor = 1 if basis == "mean" else 0.95 if scheme == "full-wrap" else 0.85
    c.constant(S.psi_f, factor, ACI_440.clause("11.3"), "at mean values" if basis == "mean" else scheme, "v")
    c.apply(nominal_strength)
    aci318.reduce_strength(c, basis)


def _frp_shear(c: Calc) -> None:
    fibre_angle(c)
    in_strips = c.has(f"{TABLE}.spacing")
    if in_strips:
        c.given(own(c, TABLE, S.w_f), f"{TABLE}.width")
        c.given(S.s_f, f"{TABLE}.spacing")
    else:
        c.option(f"{TABLE}.spacing", "continuous", "no spacing is given")
    if c["d_fv"] <= 0 or c["f_fe"] <= 0:
        c.warn("The bond length of the shear FRP does not fit in its depth, so it contributes zero.")
        c.apply(no_frp_shear)
    elif in_strips and not c.holds(strips_cross_crack):
        c.warn("A crack can pass between the FRP strips, so they contribute zero.")
        c.apply(no_frp_shear)
    else:
        c.apply(strip_shear if in_strips else sheet_shear)


def check_detailing(edition: str, c: Calc) -> None:
    def check(c: Calc, demand: Demand) -> None:
        aci318.check_stirrups(c, demand)
        if not c.has(f"{TABLE}.spacing") or c.option(f"{TABLE}.system") not in SHEAR.systems:
            return
        if edition == "08":
            greatest = c.apply(strip_spacing_2008, w_f=c.given(own(c, TABLE, S.w_f), f"{TABLE}.width"))
        else:
            greatest = c["s_max"] if "s_max" in c else c.apply(aci318.required_shear, aci318.greatest_spacing)
        title, source = f"Spacing of the strips, {SENSE[demand.face]}", strip_spacing_2008.source
        c.compare(c.given(S.s_f, f"{TABLE}.spacing"), greatest, title, source)

    SHEAR.for_each_demand(c, check)


SHEAR = replace(
    aci318.SHEAR, bending=BENDING, source=ACI_440.clause("11.3"), strengthened=strengthened, systems=("bonded-frp",)
)
MODEL = Model("aci440-shear", "ACI 440.2R shear, at mean values", "shear", SHEAR.predict, SHEAR.systems)
