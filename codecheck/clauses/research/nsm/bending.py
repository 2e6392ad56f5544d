"""NSM laminates in bending: ACI 440.2R's section, with a strain limit that falls as the reinforcement grows."""

from __future__ import annotations

from dataclasses import replace

from ....mechanics.basis import Basis
from ....mechanics.section import strengthening
from ....mechanics.section.geometry import SENSE, Face, outer_layer, steel, tension_bars
from ....mechanics.section.strengthening import FLEXURAL
from ....rules import Calc, NotChecked, RuleSet, Symbols, shared
from ...aci440 import bending as aci440
from ...aci440.notation import S as ACI_440_SYMBOLS
from ...definitions import Model
from ..sources import NSM

S = Symbols(ACI_440_SYMBOLS, rho_eq=("ratio of the bars and the laminates together, as steel", ""))
rules = RuleSet("nsm", NSM.clause("", "example"), S, "carbon laminates in grooves, at mean values")

equivalent_ratio = rules(
    "equivalent-ratio",
    "rho_eq = A_s / (b * d) + A_f * E_f / (E_s * b * d_f)",
    "Equivalent ratio of reinforcement",
    "equation 7",
)
# The line reaches zero at 2.9%. Its range ends just past the heaviest beam of the paper's parametric study.
debonding_strain = rules(
    "debonding-strain",
    "eps_fd = (0.9606 - 32.648 * rho_eq) * eps_fk",
    "Strain at which the laminates debond",
    "equation 6",
    valid="rho_eq <= 0.013",
)


@shared("Strengthening", general=True)
def strain_limit(c: Calc, face: Face) -> None:
    c.use(tension_bars(c, face), strengthening.material(c, FLEXURAL))
    strengthening.reinforcement(c)
    steel(c)
    c.apply(equivalent_ratio, E_s=outer_layer(c)["E_s"])
    if c.apply(debonding_strain) <= 0:
        raise NotChecked("the beam has so much reinforcement that the equivalent-ratio rule leaves no strain")
    strengthening.limit_strain(c)


@shared(lambda face, _: f"Strength with the laminates, {SENSE[face]} (mean values)")
def strengthened(c: Calc, face: Face, basis: Basis) -> None:
    c.use(eps_fd=strain_limit(c, face)["eps_fd"], mode="debonding")
    aci440.strengthened_section(c, face, basis)
    c.constant(S.psi_f, 1, NSM, "at mean values")
    aci440.two_states(c, basis)


_BENDING = replace(aci440.BENDING, strengthened=strengthened, systems=("nsm-frp",))
MODEL = Model("nsm-ratio", "NSM laminates by the equivalent ratio", "moment", _BENDING.predict, _BENDING.systems)
