"""Bonded FRP in bending: Eurocode 2's parabola-rectangle, up to an empirical strain at debonding."""

from __future__ import annotations

from dataclasses import replace

from ....mechanics.basis import Basis
from ....mechanics.section import strengthening
from ....mechanics.section.geometry import Face, headed, section
from ....mechanics.section.strengthening import FLEXURAL
from ....mechanics.section.ultimate import at_crushing, at_strain_limit
from ....rules import Calc, NoSolution, RuleSet, Source, Symbols, shared
from ...definitions import Model
from ...ec2 import materials, notation, stiffness
from ...ec2.bending import PLAIN

SAID_WU = Source(
    "Said and Wu", "secondary", "H. Said and Z. Wu (2008), a model of debonding at intermediate cracks in bending"
)
S = Symbols(
    notation.S,
    M_1=("moment when the FRP or the concrete fails", "kN*m"),
    M_0=("moment capacity without the FRP", "kN*m"),
)
rules = RuleSet("said-wu", SAID_WU, S, "bonded FRP whose ends hold, at mean values")

debonding_strain = rules(
    "debonding-strain",
    "eps_fd = min(0.23 * f_c**0.2 / (n_p * E_f * t_f)**0.35, eps_fk)",
    "Strain at which the FRP debonds or ruptures",
    empirical_in=("MPa", "mm"),
)
first_failure = rules("first-failure", "M_1 = M_s + M_f", "Moment at failure, with the FRP")
capacity = rules("capacity", "M_R = max(M_1, M_0)", "Moment capacity, no less than that of the plain beam")


@shared(headed("Capacity with the FRP"))
def strengthened(c: Calc, face: Face, basis: Basis) -> None:
    bare = PLAIN.plain(c, face, basis)["M_R"]
    c.use(section(c, face), materials.at_failure(c, basis), materials.parabola(c), strengthening.material(c, FLEXURAL))
    c.use(eps_bi=stiffness.installation(c, face, basis)["eps_bi"])
    strengthening.reinforcement(c)
    strengthening.plies(c)
    c.apply(debonding_strain)
    strengthening.limit_strain(c)
    c.use(mode="debonding" if c["eps_fd"] < c["eps_fk"] else "rupture")
    try:
        at_strain_limit(c, up_to=c["eps_cu"], law=materials.parabola_rectangle)
    except NoSolution:
        c.note("The concrete crushes before the FRP reaches its strain limit.")
        at_crushing(c, strengthened=True, law=materials.parabola_rectangle)
        c.use(mode="crushing")
    c.apply(first_failure, capacity, M_0=bare)


_BENDING = replace(PLAIN, strengthened=strengthened, systems=("bonded-frp",))
MODEL = Model("said-wu", "Bonded FRP in bending by Said and Wu", "moment", _BENDING.predict, _BENDING.systems)
