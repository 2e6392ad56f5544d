"""The design properties of FRP, and the strain at which it debonds, to ACI 440.2R."""

from __future__ import annotations

from ...mechanics.basis import Basis
from ...mechanics.section import strengthening
from ...mechanics.section.strengthening import FLEXURAL, own
from ...rules import Calc, RuleSet, shared
from ..aci318.materials import materials
from ..aci318.notation import in_both_units
from ..common.environment import exposure_factor
from .notation import ACI_440, SCOPE, S

rules = RuleSet("aci440", ACI_440, S, SCOPE)

design_strength = rules("frp-strength", "f_fu = C_E * f_fk", "Design strength of the FRP", "9.4", standing="secondary")
design_strain = rules(
    "frp-rupture-strain", "eps_fu = C_E * eps_fk", "Design rupture strain of the FRP", "9.4", standing="secondary"
)
debonding_strain = in_both_units(
    rules,
    "debonding-strain",
    "eps_db = 0.41 * sqrt(f_c / (n_p * E_f * t_f))",
    "eps_db = 0.083 * sqrt(f_c / (n_p * E_f * t_f))",
    "Debonding strain of bonded FRP",
    "10.1.1",
)
bonded_limit = rules("bonded-strain-limit", "eps_fd = min(eps_db, 0.9 * eps_fu)", "Strain limit of the FRP", "10.1.1")
nsm_limit = rules("nsm-strain-limit", "eps_fd = 0.7 * eps_fu", "Strain limit of near-surface FRP", "10.1.1")


@shared(strengthening.heading, general=True)
def properties(c: Calc, table: str, basis: Basis) -> None:
    """`E_f`, with the strength `f_fu` and rupture strain `eps_fu`, reduced for exposure in design."""
    c.use(strengthening.material(c, table))
    if c.has(f"{table}.precured"):
        c.option(f"{table}.precured")
        c.note("ACI 440.2R treats precured laminates and wet lay-up alike.")
    if basis == "mean":
        c.use(f_fu=c["f_fk"], eps_fu=c["eps_fk"])
    else:
        exposure_factor(c, table, own(c, table, S.C_E), design_strength.source)
        for rule in (design_strength, design_strain):
            c.apply(rule, named=own(c, table, rule.result))


@shared("Strengthening", general=True)
def strain_limit(c: Calc, basis: Basis) -> None:
    """`eps_fd`, and the `mode` that sets it."""
    c.use(properties(c, FLEXURAL, basis), mode="debonding")
    if c.option(f"{FLEXURAL}.system") == "nsm-frp":
        c.apply(nsm_limit)
    else:
        strengthening.plies(c)
        c.apply(debonding_strain, bonded_limit, f_c=materials(c, basis)["f_c"])
        c.use(mode="rupture" if c["eps_fd"] < c["eps_db"] else "debonding")
    strengthening.limit_strain(c)
