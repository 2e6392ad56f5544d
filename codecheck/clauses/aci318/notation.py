"""ACI 318's document and symbols, and its two sets of constants."""

from __future__ import annotations

from ...mechanics.symbols import S as COMMON
from ...rules import Rule, RuleSet, Source, Symbols, Variants
from ...rules.sources import Standing

ACI_318 = Source("ACI 318-19", "example", "ACI 318-19, Building code requirements for structural concrete")
SCOPE = "reinforced concrete, without prestress"

S = Symbols(
    COMMON,
    f_c=("specified strength of the concrete", "MPa", "f′_c"),
    f_cm=("mean strength of the concrete", "MPa"),
    f_r=("modulus of rupture", "MPa"),
    c=("depth of the neutral axis", "mm"),
    alpha_1=("stress of the equivalent block over the strength", ""),
    beta_1=("depth of the equivalent block over that of the neutral axis", ""),
    eps_ty=("yield strain of the bars", ""),
    eps_tc=("strain of the bars from which a section is tension-controlled", ""),
    phi=("strength reduction factor", ""),
    gamma_G=("factor on dead load", "", "γ_D"),
    gamma_Q=("factor on live load", "", "γ_L"),
    psi_2=("sustained share of the live load", "", "ψ_sus"),
    M_u=("factored moment", "kN*m"),
    M_a=("moment under service load", "kN*m"),
    M_D=("moment under dead load", "kN*m"),
    M_sus=("moment under sustained load", "kN*m"),
    M_n=("nominal moment strength", "kN*m"),
    M_d=("design moment strength", "kN*m", "φM_n"),
    b_min=("width that sets the minimum steel", "mm"),
    A_s_min=("least area of bars in tension", "mm2"),
    I_e=("effective second moment of area", "mm4"),
    I_eq=("second moment of area that gives the strengthened section's curvature", "mm4"),
    rho_c=("ratio of bars in compression", "", "ρ′"),
    lam_Delta=("multiplier for creep and shrinkage", "", "λ_Δ"),
    delta_D=("immediate deflection under dead load", "mm"),
    delta_a=("immediate deflection under service load", "mm"),
    delta_sus=("immediate deflection under sustained load", "mm"),
    delta_L=("immediate deflection from live load", "mm"),
    delta_lt=("deflection after attachments are fixed", "mm"),
)


def in_both_units(
    rules: RuleSet, name: str, si: str, us: str, title: str, clause: str, standing: Standing | None = None
) -> Variants:
    """A clause whose SI and inch-pound constants differ. The beam's `units` picks between them."""

    def variant(suffix: str, formula: str, units: tuple[str, ...]) -> Rule:
        return rules(f"{name}-{suffix}", formula, title, clause, standing=standing, empirical_in=units)

    forms = {
        "SI": variant("si", si, ("MPa", "mm", "mm2", "N", "N/mm")),
        "US": variant("us", us, ("psi", "in", "in2", "lb", "lb/in")),
    }
    return Variants("units", forms, "SI")
