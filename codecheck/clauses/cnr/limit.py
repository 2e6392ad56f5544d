"""The limit of CNR-DT 200 on what a strengthening may add, since a fire or a blow can take it away."""

from __future__ import annotations

from typing import Any

from ...mechanics.member import forces, sweeps
from ...mechanics.section.geometry import SENSE, Face, bars_have_stopped
from ...mechanics.section.shear_reinforcement import SHEAR
from ...mechanics.section.strengthening import FLEXURAL
from ...rules import Calc, RuleSet, Source, Symbols
from ..common import pairing
from ..common.bending import no_capacity
from ..common.scope import require_slender
from ..common.shear import Demand
from ..common.substrate import check_pull_off
from . import shear
from .bending import BENDING
from .bond import CNR

S = Symbols(
    pairing.S,
    M_lim=("largest design moment that a strengthened section may take", "kN*m"),
    V_lim=("largest design shear that a strengthened web may take", "kN"),
)
rules = RuleSet("cnr", CNR.clause("3.3", "unconfirmed"), S, "strengthening for loads that are not accidental")

largest_moment = rules("largest-moment", "M_lim = 1.5 * M_R0", "Half as much again as the bare resistance")
largest_shear = rules("largest-shear", "V_lim = 1.5 * V_R0", "Half as much again as the bare resistance")

# No least pull-off strength of CNR-DT 200 is known here.
_PULL_OFF = Source("ACI 440.2R", "secondary", "ACI 440.2R-17, whose least pull-off strength stands in", "1.2.1.4")


def check_strengthening_limit(c: Calc) -> None:
    check_pull_off(c, _PULL_OFF)
    if c.has(FLEXURAL):
        with c.part("Bending") as part:
            require_slender(part, BENDING.slender)
            faces, check = sweeps.strengthened_faces(part), BENDING.unless_broken(_in_bending)
            sweeps.over_moments(part, BENDING.ultimate, check, faces=faces, developed=True, strengthened=True)
    if c.has(SHEAR):
        with c.part("Shear") as part:
            shear.PLAIN.for_each_demand(part, _in_shear)


def _verdict(is_covered: bool) -> dict[str, Any]:
    """For a strengthening that goes by a research model, the limit is advice."""
    reason = "no strengthening may add more than half of the bare resistance"
    return {"source": rules.source, "otherwise": "fail" if is_covered else "warn", "reason": reason}


def _in_bending(c: Calc, face: Face) -> None:
    if (moment := forces.shifted_moment(c, BENDING.ultimate, face)) is not None:
        bare = c.apply(no_capacity) if bars_have_stopped(c, face) else BENDING.plain(c, face, "design")["M_R"]
        verdict = _verdict(c.option(f"{FLEXURAL}.system", "none") in BENDING.systems)
        c.compare(moment, c.apply(largest_moment, M_R0=bare), f"Gain in bending, {SENSE[face]}", **verdict)


def _in_shear(c: Calc, demand: Demand) -> None:
    if c.has(SHEAR):
        most = c.apply(largest_shear, V_R0=shear.PLAIN.plain(c, demand.face, "design")["V_R"])
        c.compare(demand.shear, most, f"Gain in shear, {SENSE[demand.face]}", **_verdict(shear.is_by_cnr(c)))
