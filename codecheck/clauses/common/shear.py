"""The check of shear, which is the same under every code once its resistance is known."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from ...mechanics.basis import Basis
from ...mechanics.member import forces, sweeps
from ...mechanics.member.envelopes import draw_envelope
from ...mechanics.member.levels import Level
from ...mechanics.section.geometry import SENSE, Face, tension_bars
from ...mechanics.section.shear_reinforcement import SHEAR, fibre_angle, is_strengthened_in_shear
from ...mechanics.section.strengthening import PLAIN_FACE, predicted_face
from ...mechanics.shear_symbols import S
from ...rules import MECHANICS, Calc, NotChecked, RuleSet, Source, Step, Symbol, shared
from . import pairing
from .bending import Bending, Resistance, State
from .scope import require_slender, states_axial_force
from .web_bars import may_have_web_bars, without_web_bars

rules = RuleSet("scope", MECHANICS, S, "beams that carry shear by beam action, not by a direct strut")

slender_shear_span = rules("slender-shear-span", "a_v >= 2 * d", "The shear span is at least twice the depth")
within_ceiling = rules("within-crushing", "V_R = min(V_R, V_max)", "Capacity, no more than crushes the web")

_RESULTS = {"concrete_shear": "V_c", "frp_shear": "V_f"}


class Demand(NamedTuple):
    """A shear's magnitude, with the face in tension, and a scope that still sees any bars that shear leaves out."""

    face: Face
    shear: Step
    whole: Calc


@dataclass(frozen=True, eq=False)
class Shear:
    """How one code treats shear.

    `plain` and `strengthened` give the state at failure, with its capacity `V_R` and the shares `V_c` and `V_f`, under
    the station's axial force. In a check, the scope they are called in holds the demand `V`; if the capacity `varies`
    with the forces, also the moment `M`. `systems` are the strengthenings that the code covers. `force` is its symbol
    for the demand, and `strength` gives its concrete's stated strength. In a scope that holds the state, `ceiling`
    gives the shear that crushes the web whatever strengthens it, and `strut` the limit at a support, given `V` further
    in. `under_root` lowers a strength for lightweight concrete, and `caveat` says why a station is at best `warn`.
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
    varies: bool = False
    under_root: Callable[[Calc, Step], Step] = lambda _, strength: strength
    caveat: Callable[[Calc], str] | None = None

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

    def check(self, c: Calc) -> None:
        self.for_each_demand(c, self._check_demand, everywhere=self.varies)
        draw_envelope(c, "shear", lambda s, face: self.capacity(self.web(s, face), face))

    def web(self, c: Calc, face: Face) -> Calc:
        """The station as shear sees it: without bars up the web, where they would only lower the effective depth."""
        return without_web_bars(c, face, self.bending, self.capacity)

    def capacity(self, c: Calc, face: Face) -> Step:
        if self.varies:
            c.use(V=forces.shear(c, self.bending.ultimate, self.force), M=forces.moment(c, self.bending.ultimate, face))
        capacity: Step = self.state(c, face)["V_R"]
        return capacity

    def for_each_demand(
        self,
        c: Calc,
        check: Callable[[Calc, Demand], None],
        level: Level | None = None,
        named: Symbol | None = None,
        everywhere: bool = False,
    ) -> None:
        """Runs a check at the stations of `sweeps.over_shears`, with the shear in scope as `V`."""
        require_slender(c, self.bending.slender)
        level = level or self.bending.ultimate

        def at_station(c: Calc, face: Face) -> None:
            c.use(V=forces.shear(c, level, named or self.force, lambda s: tension_bars(s, face)["d"]))
            check(self.web(c, face), Demand(face, c["V"], c))

        sweeps.over_shears(c, level, at_station, everywhere=everywhere or may_have_web_bars(c))

    def _check_demand(self, c: Calc, demand: Demand) -> None:
        level, face = self.bending.ultimate, demand.face
        if c.has(f"{SHEAR}.angle") and fibre_angle(c) < 90 and forces.is_reversed(c):
            raise NotChecked("inclined fibres lean the wrong way for the shear of upward loads")
        if self.varies:
            if not forces.gives(c, level):
                raise NotChecked("this method needs the moment that acts with the shear: give it among the actions")
            c.use(M=forces.moment_with_shear(c, level, face))
        state = self.state(c, face)
        verdict = pairing.verdict(c, "shear") if "by_model" in state else {"source": self.source}
        verdict |= state.get("verdict", {})
        if self.caveat and (reason := self.caveat(c)):
            verdict |= {"best": "warn", "reason": reason}
        c.compare(demand.shear, state["V_R"], f"Shear, {SENSE[face]}", results=results_of(state), **verdict)
        if self.strut and forces.at_support(c):
            support = c.section("Struts at the support")
            shear = forces.shear(support, level, S.V_0)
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
    if states_axial_force(c):
        raise NotChecked("shear with an axial force is not covered by this method")
    if c.has("test.shear_span"):
        reason = "the shear span is short (a/d below 2), so a direct strut carries part of the load"
        c.require(slender_shear_span, reason, a_v=c.given(S.a_v, "test.shear_span"), d=tension_bars(c, face)["d"])
    return face


def results_of(state: State) -> dict[str, Step | str]:
    return {name: state[symbol] for name, symbol in _RESULTS.items() if symbol in state}
