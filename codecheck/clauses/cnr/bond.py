"""The strain and stress at which bonded FRP debonds, to CNR-DT 200."""

from __future__ import annotations

from ...mechanics.basis import Basis
from ...mechanics.section import strengthening
from ...mechanics.section.geometry import Face, outline
from ...mechanics.section.strengthening import FLEXURAL
from ...rules import Calc, RuleSet, Source, Symbols, shared
from ..common.environment import exposure_factor
from ..ec2 import materials
from ..ec2.notation import S as EC2_SYMBOLS

CNR = Source(
    "CNR-DT 200",
    "secondary",
    "CNR-DT 200 R1/2013, Guide for the design and construction of externally bonded FRP systems",
)
SCOPE = "FRP bonded to sound concrete"
S = Symbols(
    EC2_SYMBOLS,
    f_fk=("characteristic strength of the FRP", "MPa"),
    eps_fk=("characteristic rupture strain of the FRP", ""),
    t=("total thickness of the FRP", "mm"),
    b_frp=("total width of the FRP", "mm"),
    r=("width of the FRP over that of its face", ""),
    k_b=("width factor", ""),
    k_q=("factor for the distribution of the load", ""),
    k_G=("fracture energy over the concrete's strength", "mm"),
    FC=("confidence factor of the existing concrete", ""),
    gamma_fd=("partial factor for debonding", ""),
    gamma_f=("partial factor of the FRP", ""),
    eta_a=("environmental factor", ""),
    eta_l=("factor for sustained load", ""),
    Gamma=("fracture energy of the bond", "N/mm", "Γ_Fd"),
    f_fdd=("stress at which the end of the FRP debonds", "MPa"),
    f_fdd_2=("stress at which the FRP debonds at a crack", "MPa"),
    l_ed=("bond length", "mm"),
    eps_fr=("design rupture strain of the FRP", ""),
)
rules = RuleSet("cnr", CNR, S, SCOPE)
N_MM = ("MPa", "mm", "N/mm")

total_thickness = rules("total-thickness", "t = n_p * t_f", "Total thickness", "4.1.2")
total_width = rules("total-width", "b_frp = n_f * w_f", "Total width", "4.1.2")
width_ratio = rules("width-ratio", "r = max(b_frp / b_2, 0.25)", "Share of the face that is covered", "4.1.2")
width_factor = rules("width-factor", "k_b = max(1, sqrt((2 - r) / (1 + r)))", "Width factor", "4.1.2")
intermediate_debonding = rules(
    "intermediate-debonding",
    "f_fdd_2 = k_q / gamma_fd * sqrt(E_f / t * 2 * k_b * 0.1 * sqrt(f_cm * f_ctm) / FC)",
    "Stress at intermediate debonding, with a fracture factor of 0.1 mm",
    "4.1.4",
    empirical_in=N_MM,
)
fracture_energy = rules("fracture-energy", "Gamma = k_b * k_G * sqrt(f_cm * f_ctm) / FC", "Fracture energy", "4.1.2")
end_debonding = rules("end-debonding", "f_fdd = sqrt(2 * E_f * Gamma / t) / gamma_fd", "End debonding", "4.1.3")
bond_length = rules(
    "bond-length",
    "l_ed = max(200, sqrt(pi**2 * E_f * t * Gamma / 2) / (1.25 * 2 * Gamma / 0.25))",
    "Bond length, with a model factor of 1.25 and a slip of 0.25 mm",
    "4.1.2",
    empirical_in=N_MM,
)
rupture_strain = rules(
    "rupture-strain", "eps_fr = eta_a * eps_fk / gamma_f", "Design rupture strain", "4.2.2", standing="unconfirmed"
)
strain_limit = rules("strain-limit", "eps_fd = min(eps_fr, f_fdd_2 / E_f)", "Design strain of the FRP", "4.2.2")


@shared(strengthening.heading, general=True)
def factors(c: Calc, table: str, basis: Basis) -> None:
    """`gamma_fd`, `FC`, `gamma_f` and `eta_a`."""
    if basis == "mean":
        for symbol in (S.gamma_fd, S.FC, S.gamma_f, S.eta_a):
            c.constant(symbol, 1, CNR, "at mean values")
        return
    c.given(S.gamma_fd, "parameters.gamma_fd", 1.2, "the least that CNR-DT 200 allows")
    c.given(S.FC, "parameters.confidence_factor", 1, "the concrete is well known from tests")
    c.constant(strengthening.own(c, table, S.gamma_f), 1.1, CNR.clause("3.4.1", "unconfirmed"))
    exposure_factor(c, table, strengthening.own(c, table, S.eta_a), CNR.clause("3.5.1", "unconfirmed"))


def end_of_bond(c: Calc, table: str) -> None:
    """`f_fdd` and `l_ed`, given the concrete, the `factors`, `E_f`, `t` and `k_b`."""
    precured = c.option(f"{table}.precured", True, "a factory-made laminate, whose bond is the weaker")
    c.constant(S.k_G, 0.023 if precured else 0.037, CNR.clause("4.1.2"), "precured" if precured else "wet lay-up")
    c.apply(fracture_energy, end_debonding, bond_length)


@shared(lambda face, basis: f"Debonding{' (mean values)' * (basis == 'mean')}", general=True)
def debonding(c: Calc, face: Face, basis: Basis) -> None:
    """The strain limit `eps_fd` and the `mode` that sets it, with the FRP's material and the factors of its bond."""
    c.use(outline(c, face), materials.concrete(c), strengthening.material(c, FLEXURAL), strengthening.amount(c))
    c.use(factors(c, FLEXURAL, basis))
    strengthening.plies(c)
    c.given(S.k_q, "parameters.k_q", 1, "the value for any load; 1.25 is allowed for distributed load")
    if any(c.has(f"{load}.point") for load in c.entries("loads")):
        text = "parameters.k_q above 1 is for distributed load alone, but the beam has a point load."
        c.warn(text, where=c["k_q"].value > 1)
    c.use(b_frp=c.apply(total_width) if "n_f" in c else c["w_f"])
    c.apply(total_thickness, width_ratio, width_factor, intermediate_debonding, rupture_strain, strain_limit)
    strengthening.limit_strain(c)
    c.use(mode="debonding" if c["eps_fd"] < c["eps_fr"] else "rupture")
