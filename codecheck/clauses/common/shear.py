"""The check of shear, which is the same under every code once its resistance is known."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from ...mechanics.basis import Basis
from ...mechanics.member import shear_span
from ...mechanics.member.moments import on_face
from ...mechanics.member.shear_forces import Demand, faces_in_shear, moment_beside, shears
from ...mechanics.member.statics import Level, natural_face
from ...mechanics.section.geometry import FACES, Face, tension_bars
from ...mechanics.section.shear_reinforcement import SHEAR, fibre_angle, is_strengthened_in_shear
from ...mechanics.section.strengthening import PLAIN_FACE, predicted_face
from ...mechanics.shear_symbols import S
from ...rules import MECHANICS, Calc, NotChecked, RuleSet, Source, Step, Symbol, shared
from . import pairing
from .bending import Bending, Resistance, State
from .scope import axial_force, require_slender
from .shear_diagrams import draw_diagrams

rules = RuleSet("scope", MECHANICS, S, "beams that carry shear by beam action, not by a direct strut")

slender_shear_span = rules("slender-shear-span", "a_v >= 2 * d", "The shear span is at least twice the depth")
within_ceiling = rules("within-crushing", "V_R = min(V_R, V_max)", "Capacity, no more than crushes the web")

_RESULTS = {"concrete_shear": "V_c", "frp_shear": "V_f"}
_AXIAL_REASON = "shear with an axial force is not covered by this method"


@dataclass(frozen=True, eq=False)
class Shear:
    """How one code treats shear.

    `plain` and `strengthened` give the state at failure, with its capacity `V_R` and the shares `V_c` and `V_f`. In a
    check, the scope they are called in holds the demand `V` and its entry's key `case`; if the capacity `varies` with
    the forces, also the moment `M`. `systems` are the strengthenings that the code covers. `force` is its symbol for
    the demand, and `strength` gives its concrete's stated strength. In a scope that holds the state, `ceiling` gives
    the shear that crushes the web whatever strengthens it, and `strut` the limit at a support, given `V` further in.
    """

    bending: Bending
    force: Symbol
    source: Source
    strength: Callable[[Calc], Step]
    plain: Resistance
    ceiling: Callable[[Calc], Step]
    strengthened: Resistance | None = None
    systems: tuple[str, ...] = ()
    strut: Callable[[Calc], Step] | None = None
    takes_axial_force: bool = False
    varies: bool = False

    def state(self, c: Calc, face: Face, basis: Basis = "design") -> State:
        if basis == "design" and pairing.is_needed(c, "shear", self.systems):
            return self._by_model(c, face)
        if is_strengthened_in_shear(c, self.systems) and self.strengthened:
            return self.strengthened(c, face, basis)
        return self.plain(c, face, basis)

    def _by_model(self, c: Calc, face: Face) -> State:
        plain, allowance = self.plain(c, face, "design"), _allowance(c, face)
        c = c.section("Capacity, outside the code")
        c.use(plain, allowance, by_model=True)
        c.apply(pairing.shear_capacity, V_R0=plain["V_R"])
        c.apply(within_ceiling, V_max=self.ceiling(c))
        return c.values

    def capacity(self, c: Calc, face: Face) -> Step:
        capacity: Step = self.state(c, face)["V_R"]
        return capacity

    def check(self, c: Calc) -> None:
        if self.varies and c.has("loads"):
            self._search_span(c)
        else:
            self.for_each_demand(c, self._check_demand)
        if c.has("loads") and c.sink is not None and any(finding.utilisation for finding in c.outcome.findings):
            draw_diagrams(c, self.bending, self.capacity)

    def for_each_demand(
        self, c: Calc, check: Callable[[Calc, Demand], None], level: Level | None = None, named: Symbol | None = None
    ) -> None:
        """Runs a check on each shear of a level of load. If one cannot be checked, the others still are."""
        require_slender(c, self.bending.slender)
        ultimate = self.bending.ultimate
        demands = shears(c, level or ultimate, named or self.force, ultimate)
        for face in FACES:
            for demand in (each for each in demands if each.face == face):
                with on_face(c, face) as part:
                    if not self.takes_axial_force and axial_force(part, demand.case):
                        raise NotChecked(_AXIAL_REASON)
                    part.use(V=demand.shear, case=demand.case)
                    check(part, demand)

    def _search_span(self, c: Calc) -> None:
        require_slender(c, self.bending.slender)
        level = self.bending.ultimate
        for face in faces_in_shear(c, level):
            with on_face(c, face) as part:
                capacity = partial(self.capacity, face=face)
                place = shear_span.at_critical_section(part, level, face, self.force, capacity)
                self._check_demand(part, Demand(face, part["V"], place=place))

    def _check_demand(self, c: Calc, demand: Demand) -> None:
        reversed_loads = not demand.case and demand.face != natural_face(c)
        if reversed_loads and c.has(f"{SHEAR}.angle") and fibre_angle(c) < 90:
            raise NotChecked("inclined fibres lean the wrong way for the shear of upward loads")
        if self.varies and demand.case:
            c.use(M=moment_beside(c, self.bending.ultimate, demand))
        state = self.state(c, demand.face)
        verdict = pairing.verdict(c, "shear") if "by_model" in state else {"source": self.source}
        c.compare(demand.shear, state["V_R"], demand.title, case=demand.case, results=results_of(state), **verdict)
        if self.strut and not demand.case:
            support = c.section("Struts at the support")
            shear_span.at_support(support, self.bending.ultimate, demand.face, S.V_0)
            shear = support["V"]
            support.use(state, V=demand.shear)
            reason = "the web would crush"
            support.compare(shear, self.strut(support), "Struts at the support", self.source, reason=reason)

    def predict(self, c: Calc) -> None:
        """The capacity at mean values."""
        require_slender(c, self.bending.slender)
        state = self.state(c, face_to_predict(c), "mean")
        c.report(shear=state["V_R"], mode="shear", **results_of(state))


@shared()
def _allowance(c: Calc, face: Face) -> None:
    pairing.shear_allowance(c, face)


def face_to_predict(c: Calc) -> Face:
    """The face in tension. Every model assumes no axial force, and no load that a direct strut could carry."""
    face: Face = c.rows.inputs.get(PLAIN_FACE) or predicted_face(c)
    if any(axial_force(c, case) for case in c.entries("actions")):
        raise NotChecked(_AXIAL_REASON)
    if c.has("test.shear_span"):
        reason = "the shear span is short (a/d below 2), so a direct strut carries part of the load"
        c.require(slender_shear_span, reason, a_v=c.given(S.a_v, "test.shear_span"), d=tension_bars(c, face)["d"])
    return face


def results_of(state: State) -> dict[str, Step | str]:
    return {name: state[symbol] for name, symbol in _RESULTS.items() if symbol in state}
