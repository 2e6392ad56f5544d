"""The strengthening limit of ACI 440.2R: what the beam must still bear if its strengthening is lost."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from ...mechanics.member import forces, sweeps
from ...mechanics.member.levels import Combination, Kind, Level
from ...mechanics.section.geometry import SENSE, Face, bars_have_stopped
from ...mechanics.section.shear_reinforcement import SHEAR
from ...mechanics.section.strengthening import FLEXURAL
from ...rules import Calc
from ...rules.trace import Status
from ..aci318.loads import combined, live_load_is_sustained
from ..common.bending import Bending, no_capacity
from ..common.shear import Demand
from ..common.substrate import check_pull_off
from . import shear
from .notation import ACI_440, S

SOURCE = ACI_440.clause("9.2")
PULL_OFF = ACI_440.clause("1.2.1.4", "secondary")


def _combinations(c: Calc, kinds: Sequence[Kind]) -> list[Combination]:
    variable = {"live": 1 if live_load_is_sustained(c) else 0.75, "X": 0.75}
    rows = [{"dead": dead, **variable} for dead in (1.1, 0.9)]
    return [each for row in rows for each in combined([row], SOURCE, "for the strengthening limit", kinds)]


WITHOUT_STRENGTHENING = Level("limit", S.M_sl, "", _combinations, SOURCE)


def check_bare_faces(bending: Bending, c: Calc, otherwise: Status = "fail") -> None:
    def check(c: Calc, face: Face) -> None:
        if (demand := forces.shifted_moment(c, WITHOUT_STRENGTHENING, face)) is not None:
            capacity = c.apply(no_capacity) if bars_have_stopped(c, face) else bending.plain(c, face, "design")["M_R"]
            title, reason = (
                f"Unstrengthened section, {SENSE[face]}",
                "the beam would be too weak if its strengthening were lost",
            )
            c.compare(demand, capacity, title, SOURCE, otherwise=otherwise, reason=reason)

    faces = bending.strengthened_faces(c)
    sweeps.over_moments(c, WITHOUT_STRENGTHENING, bending.unless_broken(check), faces=faces, developed=True)


def check_strengthening_limit(bending: Bending, c: Calc) -> None:
    check_pull_off(c, PULL_OFF)
    if c.has(FLEXURAL):
        with c.part("Bending") as part:
            check_bare_faces(bending, part)
    if c.has(SHEAR):
        with c.part("Shear") as part:
            for_each_limit_shear(part, compare_bare_web)


def for_each_limit_shear(c: Calc, check: Callable[[Calc, Demand], None]) -> None:
    shear.SHEAR.for_each_demand(c, check, WITHOUT_STRENGTHENING, shear.S.V_sl)


def compare_bare_web(c: Calc, demand: Demand, otherwise: Status = "fail") -> None:
    capacity = shear.SHEAR.plain(c, demand.face, "design")["V_R"]
    title, reason = f"Unstrengthened web, {SENSE[demand.face]}", "the web would be too weak without its strengthening"
    c.compare(demand.shear, capacity, title, SOURCE, otherwise=otherwise, reason=reason)
