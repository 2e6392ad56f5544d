"""The resistance of a section with bonded FRP, by CNR-DT 200 on the materials of Eurocode 2."""

from __future__ import annotations

from dataclasses import replace

from ...mechanics.basis import Basis
from ...mechanics.section.geometry import Face, headed, section
from ...mechanics.section.strengthening import reinforcement
from ...mechanics.section.ultimate import at_crushing, at_strain_limit
from ...rules import Calc, NoSolution, RuleSet, shared
from ..common.interaction import under_axial_force
from ..definitions import Model
from ..ec2 import materials, stiffness
from ..ec2.bending import PLAIN
from .bond import CNR, SCOPE, S, debonding

rules = RuleSet("cnr", CNR, S, SCOPE)

resistance = rules("resistance", "M_Rd = M_s + M_f", "Moment of resistance", "4.2.2")


@shared(headed("Resistance with the FRP"))
def strengthened(c: Calc, face: Face, basis: Basis) -> None:
    limit = debonding(c, face, basis)
    c.use(section(c, face), materials.at_failure(c, basis), materials.parabola(c))
    c.use(eps_fd=limit["eps_fd"], mode=limit["mode"])
    c.use(eps_bi=stiffness.installation(c, face, basis)["eps_bi"])
    reinforcement(c)
    under_axial_force(c, face, basis)
    if c.option("concrete.law", "parabola-rectangle", "the FRP may fail before the concrete") == "stress-block":
        c.warn("concrete.law is not used for the strengthened face, which needs the parabola-rectangle.")
    try:
        at_strain_limit(c, up_to=c["eps_cu"], law=materials.parabola_rectangle)
    except NoSolution:
        c.note("The concrete crushes before the FRP reaches its strain limit.")
        at_crushing(c, strengthened=True, law=materials.parabola_rectangle)
        c.use(mode="crushing")
    c.use(M_R=c.apply(resistance, named=S.M_Rd if basis == "design" else S.M_R))


BENDING = replace(PLAIN, strengthened=strengthened, systems=("bonded-frp",))
MODEL = Model("cnr-flexure", "CNR-DT 200 bending, at mean values", "moment", BENDING.predict, ("bonded-frp",))
