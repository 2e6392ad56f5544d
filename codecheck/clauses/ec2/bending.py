"""The resistance of a plain section to Eurocode 2."""

from __future__ import annotations

from ...mechanics.basis import Basis
from ...mechanics.section import axial
from ...mechanics.section.geometry import Face, gross_area, headed, section
from ...mechanics.section.ultimate import at_crushing
from ...rules import Calc, RuleSet, Symbols, shared
from ..common.amendments import amendable
from ..common.bending import Bending
from ..common.interaction import Interaction, column_force, under_axial_force
from ..definitions import Model
from . import materials, notation, stiffness
from .loads import INSTALLATION, ULTIMATE
from .notation import EC2, SCOPE

S = Symbols(axial.S, notation.S)
rules = RuleSet("ec2", EC2, S, SCOPE)

slender = rules("slender", "L >= 3 * h", "The member is a beam, not a deep beam", "5.3.1", standing="secondary")
resistance = rules("resistance", "M_Rd = M_s", "Moment of resistance", "6.1")
least_moment = rules(
    "least-moment",
    "M_min = N * max(h / 30, 20)",
    "Moment at the least eccentricity",
    "6.1",
    standing="secondary",
    empirical_in=("N", "mm", "N*mm"),
)
narrowing_block = rules(
    "narrowing-block",
    "eta = 0.9 * eta",
    "Stress factor of a block that narrows towards the compressed corner",
    "3.1.7",
    standing="secondary",
)


@amendable
def is_curved(c: Calc) -> bool:
    return bool(c.option("concrete.law", "stress-block", "the rectangular block of 3.1.7") == "parabola-rectangle")


@shared(headed("Resistance of the plain section"))
def plain(c: Calc, face: Face, basis: Basis) -> None:
    c.use(section(c, face), materials.at_failure(c, basis))
    curved = is_curved(c)
    c.use(materials.parabola(c) if curved else materials.stress_block(c))
    if under_axial_force(c, face, basis) and c["N"] > 0:
        c.use(materials.parabola(c))
    at_crushing(c, strengthened=False, law=materials.parabola_rectangle if curved else None)
    c.use(M_R=c.apply(resistance, named=S.M_Rd if basis == "design" else S.M_R), mode="crushing")


@shared("Axial capacity")
def _axial_limits(c: Calc) -> None:
    c.use(section(c, "bottom"), materials.at_failure(c, "design"), materials.parabola(c), A_g=gross_area(c)["A_g"])
    if is_curved(c):
        c.constant(S.eta, 1, EC2.clause("3.1.7"), "the plateau of the parabola-rectangle")
    else:
        c.use(materials.stress_block(c))
    c.apply(axial.tie, axial.strut)
    c.apply(column_force, f_c=c["f_ck"])


@amendable
def biaxial_block(c: Calc) -> None:
    """Brings the design strengths, `eps_cu`, `eta` and `lam` into scope, and under an axial force `eps_c2`."""
    c.use(materials.at_failure(c, "design"), materials.stress_block(c), materials.parabola(c) if "N" in c else {})
    c.apply(narrowing_block)


PLAIN = Bending(
    ULTIMATE,
    INSTALLATION,
    slender,
    EC2.clause("6.1"),
    plain,
    interaction=Interaction(_axial_limits, biaxial_block, least_moment),
    cracked=lambda c, face: stiffness.bare(c, face, False),
)
MODEL = Model("ec2-flexure", "Eurocode 2 bending, at mean values", "moment", PLAIN.predict, ("plain",))
