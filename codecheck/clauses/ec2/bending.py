"""The resistance of a plain section to Eurocode 2."""

from __future__ import annotations

from ...mechanics.basis import Basis
from ...mechanics.section.geometry import Face, headed, section
from ...mechanics.section.ultimate import at_crushing
from ...rules import Calc, RuleSet, shared
from ..common.amendments import amendable
from ..common.bending import Bending
from ..definitions import Model
from . import materials
from .loads import INSTALLATION, ULTIMATE
from .notation import EC2, SCOPE, S

rules = RuleSet("ec2", EC2, S, SCOPE)

slender = rules("slender", "L >= 3 * h", "The member is a beam, not a deep beam", "5.3.1", standing="secondary")
resistance = rules("resistance", "M_Rd = M_s", "Moment of resistance", "6.1")


@amendable
@shared(headed("Resistance of the plain section"))
def plain(c: Calc, face: Face, basis: Basis) -> None:
    c.use(section(c, face), materials.at_failure(c, basis))
    curved = c.option("concrete.law", "stress-block", "the rectangular block of 3.1.7") == "parabola-rectangle"
    c.use(materials.parabola(c) if curved else materials.stress_block(c))
    at_crushing(c, strengthened=False, law=materials.parabola_rectangle if curved else None)
    c.use(M_R=c.apply(resistance, named=S.M_Rd if basis == "design" else S.M_R), mode="crushing")


PLAIN = Bending(ULTIMATE, INSTALLATION, slender, EC2.clause("6.1"), plain)
MODEL = Model("ec2-flexure", "Eurocode 2 bending, at mean values", "moment", PLAIN.predict, ("plain",))
