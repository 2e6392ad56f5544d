"""The stress that bonded FRP may bear for ever, to CNR-DT 200."""

from __future__ import annotations

from ...mechanics.section import elastic, strengthening
from ...mechanics.section.geometry import Face
from ...mechanics.section.strengthening import FLEXURAL
from ...rules import Calc, RuleSet
from ..common import service
from ..common.environment import by_fibre
from ..ec2 import stiffness
from ..ec2.loads import QUASI_PERMANENT
from .bending import BENDING
from .bond import CNR, SCOPE, S, factors

_SUSTAINED = {"carbon": 0.80, "aramid": 0.50, "glass": 0.30}

rules = RuleSet("cnr", CNR.clause("4.2.3", "unconfirmed"), S, SCOPE)

sustained_limit = rules("sustained-limit", "sigma_lim = eta_a * eta_l * f_fk", "Limit under sustained load", "4.2.3")


def check_creep_rupture(c: Calc) -> None:
    def check(c: Calc, face: Face) -> None:
        service.under_load(c, stiffness.strengthened(c, face, True), QUASI_PERMANENT, face)
        c.use(factors(c, FLEXURAL, "design"), strengthening.material(c, FLEXURAL))
        by_fibre(c, FLEXURAL, S.eta_l, _SUSTAINED, CNR.clause("3.5.2", "unconfirmed"))
        service.compare_stress(c, elastic.fibre_stress, sustained_limit, "Sustained stress in the FRP")

    BENDING.where_strengthened(c, check, QUASI_PERMANENT)
