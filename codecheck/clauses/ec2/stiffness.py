"""The cracked elastic section under Eurocode 2, short-term and long-term, before and after strengthening."""

from __future__ import annotations

from ...mechanics.basis import Basis
from ...mechanics.section import elastic
from ...mechanics.section.geometry import SENSE, Face, outer_layer, section, steel
from ...mechanics.section.strengthening import reinforcement
from ...rules import Calc, RuleSet, Step, shared
from ..common.trials import off_the_sheet
from . import materials
from .loads import INSTALLATION
from .notation import EC2, SCOPE, S

CREEP = 2.5

rules = RuleSet("ec2", EC2, S, SCOPE)

modulus_from_ratio = rules(
    "modulus-from-ratio", "E_c_eff = E_s / alpha_e", "Modulus that the given modular ratio implies", "7.4.3"
)
nonlinear_creep = rules(
    "nonlinear-creep",
    "phi = phi * exp(1.5 * (sigma_c / f_ck - 0.45))",
    "Creep coefficient under a high sustained stress",
    "3.1.4",
    standing="secondary",
)


@shared("Materials", general=True)
def _long_term_modulus(c: Calc) -> None:
    c.use(materials.concrete(c))
    c.given(S.phi, "concrete.creep", CREEP, "typical of a beam indoors, loaded at 28 days")
    c.apply(materials.effective_modulus)


@shared(lambda face, long_term: f"Cracked section, {SENSE[face]}, {'long' if long_term else 'short'}-term")
def bare(c: Calc, face: Face, long_term: bool) -> None:
    """The cracked section without strengthening, with the concrete and the stated `f_y`."""
    c.use(section(c, face), materials.concrete(c))
    steel(c, S.f_yk)
    if c.has("parameters.modular_ratio"):
        c.given(S.alpha_e, "parameters.modular_ratio")
        c.use(E_c=outer_layer(c).apply(modulus_from_ratio))
        for key in filter(c.has, ("concrete.creep", "concrete.modulus")):
            c.warn(f"{key} is not used: parameters.modular_ratio stands for it.")
    else:
        c.use(E_c=_long_term_modulus(c)["E_c_eff"] if long_term else c["E_cm"])
    elastic.cracked_section(c, strengthened=False)


@shared("Strain at installation")
def installation(c: Calc, face: Face, basis: Basis) -> None:
    """`eps_bi`, on the short-term section."""
    moment = elastic.installation_moment(c, face, INSTALLATION if basis == "design" else None)
    if moment:
        c.use(bare(c, face, False))
    reinforcement(c)
    elastic.strain_at_installation(c, moment)


@shared(lambda face, long_term: f"Strengthened cracked section, {'long' if long_term else 'short'}-term")
def strengthened(c: Calc, face: Face, long_term: bool) -> None:
    c.use(bare(c, face, long_term), eps_bi=installation(c, face, "design")["eps_bi"])
    reinforcement(c)
    elastic.cracked_section(c, strengthened=True)


def creep_under(c: Calc, face: Face, moment: Step) -> None:
    """Softens the long-term cracked section in scope, where the quasi-permanent moment puts over 0.45 fck on it."""
    if c.has("parameters.modular_ratio"):
        return
    is_strengthened = "eps_bi" in c

    def stress(s: Calc) -> Step:
        s.use((strengthened if is_strengthened else bare)(s, face, False))
        elastic.bend(s, moment)
        return s.apply(elastic.concrete_stress)

    if stress(off_the_sheet(c)) > 0.45 * c["f_ck"].value:
        c.use(sigma_c=stress(c.section("Sustained stress in the concrete")), phi=_long_term_modulus(c)["phi"])
        c.use(E_c=c.apply(nonlinear_creep, materials.effective_modulus, index="nl"))
        elastic.cracked_section(c, is_strengthened)
