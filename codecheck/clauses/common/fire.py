"""The beam without its strengthening, under the loads that act in a fire. No adhesive or fibre is counted on."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from ...mechanics.member import forces, sweeps
from ...mechanics.member.levels import Level
from ...mechanics.member.member import member
from ...mechanics.member.stated import Stated
from ...mechanics.section import geometry
from ...mechanics.section.geometry import SENSE, Face
from ...rules import Calc, Source, Step
from ...rules.trace import Status
from .bending import Bending, State, no_capacity
from .scope import require_slender
from .shear import Demand, Shear

PERIOD = "limits.fire"
# From the state of the bare section, and whether the factored force stands in for that in a fire.
Allowed = Callable[[Calc, State, bool], Step]


@dataclass(frozen=True)
class BareBeam:
    """`moment` and `shear` give what the code allows in a fire. With a `doubt`, the best status is a warning.

    Actions with no dead and live parts are checked as factored, with the status `if_factored` if that is too much.
    """

    level: Level
    source: Source
    moment: Allowed
    shear: Allowed
    doubt: str = ""
    if_factored: Status = "fail"

    def check(self, shear: Shear, c: Calc) -> None:
        bending, given = shear.bending, member(c).forces
        require_slender(c, bending.slender)
        c.note("No strengthening counts in a fire.")

        def level(force: str) -> Level:
            lacks_parts = isinstance(given, Stated) and not given.anywhere(f"dead_{force}", f"live_{force}")
            return bending.ultimate if lacks_parts else self.level

        with c.part() as part:
            at_station = partial(self._check_moment, bending, level("moment"))
            sweeps.over_moments(part, level("moment"), at_station, developed=True)
        if isinstance(given, Stated) and not given.anywhere("shear", "dead_shear", "live_shear"):
            c.warn("The actions give no shear, so fire checks none.")
        else:
            shear.for_each_demand(c, partial(self._check_shear, shear, level("shear")), level("shear"))

    def _check_moment(self, bending: Bending, level: Level, c: Calc, face: Face) -> None:
        if (moment := forces.shifted_moment(c, level, face)) is None:
            return
        if geometry.bars_have_stopped(c, face):
            allowed = c.apply(no_capacity)
        else:
            allowed = self.moment(c, bending.plain(c, face, "design"), level.ultimate)
        self._compare(c, moment, allowed, f"{SENSE[face].capitalize()} moment", level)

    def _check_shear(self, shear: Shear, level: Level, c: Calc, demand: Demand) -> None:
        allowed = self.shear(c, shear.plain(c, demand.face, "design"), level.ultimate)
        self._compare(c, demand.shear, allowed, f"Shear, {SENSE[demand.face]},", level)

    def _compare(self, c: Calc, force: Step, allowed: Step, title: str, level: Level) -> None:
        reason = "the bare beam is too heavily loaded in a fire"
        if level.ultimate:
            reason = (
                "the bare beam cannot bear the factored force: give its dead and live parts, for the load in a fire"
            )
        if self.doubt and force <= allowed:
            reason = self.doubt
        best: Status = "warn" if self.doubt else "pass"
        otherwise: Status = self.if_factored if level.ultimate else "fail"
        title = f"{title} on the bare beam"
        c.compare(force, allowed, title, self.source, otherwise=otherwise, best=best, reason=reason)


def needs(c: Calc) -> str:
    return "" if c.has(PERIOD) else PERIOD
