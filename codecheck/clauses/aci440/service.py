"""The stresses that ACI 440.2R allows in service."""

from __future__ import annotations

from ...mechanics.member.levels import Level
from ...mechanics.section import elastic
from ...mechanics.section.geometry import SENSE, Face
from ...mechanics.section.strengthening import FLEXURAL
from ...rules import Calc, Rule, RuleSet
from ..aci318 import stiffness
from ..aci318.loads import SERVICE
from ..common import service
from ..common.bending import Bending
from ..common.environment import by_fibre
from .bending import BENDING
from .frp import properties
from .notation import ACI_440, SCOPE, S

_CREEP_SHARES = {"carbon": 0.55, "glass": 0.20, "aramid": 0.30}

rules = RuleSet("aci440", ACI_440.clause("10.2.8"), S, SCOPE)

steel_limit = rules("steel-stress-limit", "sigma_lim = 0.8 * f_y", "Limit of stress in the bars")
concrete_limit_2017 = rules(
    "concrete-stress-limit", "sigma_lim = 0.6 * f_c", "Limit of stress in the concrete", standing="secondary"
)
concrete_limit_2008 = rules(
    "concrete-stress-limit-2008",
    "sigma_lim = 0.45 * f_c",
    "Limit of stress in the concrete, 2008",
    standing="secondary",
)
creep_limit = rules(
    "creep-rupture-limit", "sigma_lim = k_lim * f_fu", "Limit under sustained load", "10.2.9", standing="secondary"
)

# Creep rupture is sudden, so the whole service moment counts unless a sustained one is given.
CREEP = Level("sustained", S.M_sus, "sustained_moment", None, creep_limit.source, SERVICE)


def check_steel_stress(bending: Bending, c: Calc, limit: Rule = steel_limit) -> None:
    def check(c: Calc, face: Face) -> None:
        service.under_load(c, stiffness.cracked(bending, c, face), SERVICE, face)
        service.compare_steel_stress(c, face, limit)

    bending.for_each_station(c, check, SERVICE)


def check_concrete_stress(limit: Rule, c: Calc) -> None:
    def check(c: Calc, face: Face) -> None:
        service.under_load(c, stiffness.cracked(BENDING, c, face), SERVICE, face)
        service.compare_stress(c, elastic.concrete_stress, limit, f"Stress in the concrete, {SENSE[face]}")

    BENDING.for_each_station(c, check, SERVICE)


def check_creep_rupture(c: Calc) -> None:
    def check(c: Calc, face: Face) -> None:
        service.under_load(c, stiffness.strengthened(c, face), CREEP, face)
        c.use(properties(c, FLEXURAL, "design"))
        by_fibre(c, FLEXURAL, S.k_lim, _CREEP_SHARES, creep_limit.source)
        service.compare_stress(c, elastic.fibre_stress, creep_limit, "Sustained stress in the FRP")

    BENDING.where_strengthened(c, check, CREEP)
