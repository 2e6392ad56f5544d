"""The strengthening limit of ACI 440.2R: what the beam must still bear if its strengthening is lost."""

from __future__ import annotations

from collections.abc import Callable

from ...mechanics.member.moments import largest_moment
from ...mechanics.member.shear_forces import Demand
from ...mechanics.member.statics import Combination, Level
from ...mechanics.section.geometry import SENSE
from ...mechanics.section.shear_reinforcement import SHEAR
from ...mechanics.section.strengthening import FLEXURAL
from ...rules import Calc
from ...rules.trace import Status
from ..aci318.loads import UNIT_WEIGHT, live_load_is_sustained, load_factor
from ..common.bending import Bending
from . import shear
from .notation import ACI_440, S

SOURCE = ACI_440.clause("9.2")


def _combinations(c: Calc) -> list[Combination]:
    note = "for the strengthening limit"
    live = load_factor(c, S.gamma_Q, 1 if live_load_is_sustained(c) else 0.75, SOURCE, "sl", note)
    usual = load_factor(c, S.gamma_G, 1.1, SOURCE, "sl", note)
    favourable = load_factor(c, S.gamma_G, 0.9, SOURCE, "sl,inf", f"{note}, where dead load is favourable")
    return [Combination(usual, live), Combination(favourable, live)]


WITHOUT_STRENGTHENING = Level("limit", S.M_sl, "", _combinations, UNIT_WEIGHT, SOURCE)


def check_strengthening_limit(bending: Bending, c: Calc) -> None:
    if c.has(FLEXURAL):
        with c.part("Bending") as part:
            face = bending.strengthened_face(part)
            demand = largest_moment(part, WITHOUT_STRENGTHENING, face)
            capacity = bending.plain(part, face, "design")["M_R"]
            reason = "the beam would be too weak if its strengthening were lost"
            part.compare(demand, capacity, f"Unstrengthened section, {SENSE[face]}", SOURCE, reason=reason)
    if c.has(SHEAR):
        with c.part("Shear") as part:
            for_each_limit_shear(part, compare_bare_web)


def for_each_limit_shear(c: Calc, check: Callable[[Calc, Demand], None]) -> None:
    shear.SHEAR.for_each_demand(c, check, WITHOUT_STRENGTHENING, shear.S.V_sl)


def compare_bare_web(c: Calc, demand: Demand, otherwise: Status = "fail") -> None:
    capacity = shear.SHEAR.plain(c, demand.face, "design")["V_R"]
    title, reason = f"Unstrengthened web, {SENSE[demand.face]}", "the web would be too weak without its strengthening"
    c.compare(demand.shear, capacity, title, SOURCE, otherwise=otherwise, reason=reason, case=demand.case)
