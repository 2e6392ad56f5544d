"""The check of bending, which is the same under every code once its resistance is known."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ...mechanics.basis import Basis
from ...mechanics.member import staging
from ...mechanics.member.moments import (
    ROUNDING,
    Demand,
    faces_in_tension,
    largest_moment,
    moment_beyond,
    moments,
    on_face,
    warn_of_light_factored_moments,
)
from ...mechanics.member.statics import Level, is_cantilever
from ...mechanics.section.drawing import draw_section
from ...mechanics.section.elastic import installation_moment
from ...mechanics.section.geometry import SENSE, Face, layers
from ...mechanics.section.strengthening import FLEXURAL, is_strengthened, predicted_face, strengthened_face
from ...mechanics.symbols import S
from ...rules import MECHANICS, Calc, NotChecked, Rule, RuleSet, Source, Step
from ...rules.rows import decide
from . import pairing
from .scope import axial_force, require_no_axial_force, require_slender, with_axial_force

State = Mapping[str, Any]
Resistance = Callable[[Calc, Face, Basis], State]

rules = RuleSet("curtailment", MECHANICS, S, "strengthening centred on a simple span, or run out from a fixed end")

left_end = rules("left-end", "z_f = max(0, (L - L_f) / 2)", "Left end of the strengthening")
right_end = rules("right-end", "z_f = min(L, (L + L_f) / 2)", "Right end of the strengthening")
free_end = rules("free-end", "z_f = min(L_f, L)", "Outer end of the strengthening")
before_end = rules("before-end", "z = min(z, z_f)", "The nearest section that is not strengthened")
after_end = rules("after-end", "z = max(z, z_f)", "The nearest section that is not strengthened")


@dataclass(frozen=True, eq=False)
class Bending:
    """How one code treats bending.

    `plain` and `strengthened` give the state at failure of a section, with its capacity `M_R` and its `mode`.
    `systems` are the strengthenings that the code covers, and `slender` its limit on deep beams. `restaged` leaves
    the strengthened state in its own scope, for the strain at installation `eps_bi` that is there.
    """

    ultimate: Level
    dead: Level
    slender: Rule
    source: Source
    plain: Resistance
    strengthened: Resistance | None = None
    systems: tuple[str, ...] = ()
    restaged: Callable[[Calc, Face, Basis], None] | None = None

    def state(self, c: Calc, face: Face, basis: Basis = "design") -> State:
        if is_strengthened(c, face, self.systems) and self.strengthened:
            return self.strengthened(c, face, basis)
        return self.plain(c, face, basis)

    def check(self, c: Calc) -> None:
        require_slender(c, self.slender)
        faces = faces_in_tension(c, self.ultimate)
        for face in faces:
            with on_face(c, face) as part:
                self._check_face(part, face)
        warn_of_light_factored_moments(c, self.ultimate)
        if (idle := strengthened_face(c)) and idle not in faces:
            c.warn(f"The strengthened {idle} face is never in tension, so it adds nothing: check {FLEXURAL}.face.")
        for case in c.entries("actions"):
            # An axial force with no moment beside it reached neither face.
            if axial_force(c, case) and not any(case == demand.case for demand in self._all_demands(c)):
                with c.part() as part:
                    state = self.state(part, "bottom")
                    with_axial_force(part, case, state["M_R"], state["M_R"])

    def _all_demands(self, c: Calc) -> Iterator[Demand]:
        for face in faces_in_tension(c, self.ultimate):
            yield from moments(c, self.ultimate, face)

    def _check_face(self, c: Calc, face: Face) -> None:
        demands = moments(c, self.ultimate, face) or [Demand("", largest_moment(c, self.ultimate, face))]
        if by_model := strengthened_face(c) == face and pairing.is_needed(c, "moment", self.systems):
            capacity, results = self._by_model(c, face, installation_moment(c, face, self.dead))
            verdict = pairing.verdict(c, "moment")
        else:
            state = self.state(c, face)
            draw_section(c, face, state)
            _warn_of_broken_bars(c, state)
            capacity, results, verdict = state["M_R"], results_of(state), {"source": self.source}
        title = f"{SENSE[face].capitalize()} moment"
        for case, moment in demands:
            _compare(c, Demand(case, moment), capacity, title, results=results, **verdict)
        if not (by_model or "A_f" in state):
            return
        if not by_model:
            _require_strength(c, state)
        self.check_bare_ends(c, face)
        for scope, case, moment in staging.lighter_sections(c, self.ultimate, self.dead, face):
            if by_model:
                capacity, results = self._by_model(scope, face, scope["M_G"] if scope["M_G"] > 0 else None)
            else:
                assert self.restaged
                scope.apply(staging.local_strain, eps_bi=state["eps_bi"])
                self.restaged(scope, face, "design")
                _require_strength(scope, scope.values)
                capacity, results = scope["M_R"], results_of(scope.values)
            _compare(scope, Demand(case, moment), capacity, f"{title}, {staging.WHERE}", results=results, **verdict)

    def _by_model(self, c: Calc, face: Face, installed: Step | None) -> tuple[Step, State]:
        capacity, found = pairing.moment(c, face, self.plain(c, face, "design")["M_R"], installed)
        return capacity, {key: found[key] for key in ("neutral_axis", "mode", "frp_strain_limit") if key in found}

    def check_bare_ends(self, c: Calc, face: Face) -> None:
        """Beyond the ends of its strengthening, the beam has only its own capacity."""
        if not (c.has(f"{FLEXURAL}.length") and c.has("loads")):
            return
        for end in strengthening_ends(c):
            part = c.section(end.title)
            confine = before_end if end is left_end else after_end
            moment = moment_beyond(part, self.ultimate, face, part.apply(end), confine)
            if moment > ROUNDING:
                title = f"Moment beyond the {end.title.lower()}"
                part.compare(moment, self.plain(part, face, "design")["M_R"], title, self.source)

    def for_each_face(self, c: Calc, check: Callable[[Calc, Face], None], level: Level | None = None) -> None:
        """Runs a check that holds only for bending alone, on each face that the level of load puts in tension."""
        require_slender(c, self.slender)
        require_no_axial_force(c)
        for face in faces_in_tension(c, level or self.ultimate):
            with on_face(c, face) as part:
                check(part, face)

    def strengthened_face(self, c: Calc) -> Face:
        """For the checks of the strengthening itself."""
        require_slender(c, self.slender)
        require_no_axial_force(c)
        face = strengthened_face(c)
        if face is None or not is_strengthened(c, face, self.systems):
            raise NotChecked(f"the beam has no {FLEXURAL}")
        return face

    def predict(self, c: Calc) -> State:
        """The capacity at mean values, of the strengthened face or else the one in tension."""
        require_slender(c, self.slender)
        face = predicted_face(c)
        state = self.state(c, face, "mean")
        draw_section(c, face, state)
        c.report(moment=state["M_R"], **results_of(state))
        if "f_fe" in state:
            c.report(frp_stress=state["f_fe"])
        return state


def _compare(c: Calc, demand: Demand, capacity: Step, title: str, **verdict: Any) -> None:
    with c.part() as part:
        moment = with_axial_force(part, demand.case, demand.moment, capacity)
        part.compare(moment, capacity, title, case=demand.case, **verdict)


def _require_strength(c: Calc, state: State) -> None:
    """The strain limit follows from `rupture_strain`, so a `strength` that is far lower can be passed unseen."""
    key = f"{FLEXURAL}.strength"
    if c.has(key) and c.has(f"{FLEXURAL}.rupture_strain"):
        strength = state["f_fu"].value if "f_fu" in state else c.rows[key]
        with c.part():
            if decide(state["f_fe"].value > strength):
                mend = "remove rupture_strain, or lower it"
                raise NotChecked(f"the capacity needs more stress than {key} allows: {mend}")


def _warn_of_broken_bars(c: Calc, state: State) -> None:
    """No code's section limits the strain of the bars, so a stated `ultimate_strain` can only be advice."""
    for (key, _), strain in zip(layers(c), state["eps_s"], strict=True):
        for stated in [each for each in (f"{key}.ultimate_strain", "steel.ultimate_strain") if c.has(each)][:1]:
            text = f"The bars pass {stated} before the section fails, which the capacity does not allow for."
            c.warn(text, where=strain.value > c.rows[stated])


def strengthening_ends(c: Calc) -> tuple[Rule, ...]:
    """Brings `L` and `L_f` into scope, and returns the rules that place the ends of the strengthening."""
    c.given(S.L, "span.length")
    c.given(S.L_f, f"{FLEXURAL}.length")
    return (free_end,) if is_cantilever(c) else (left_end, right_end)


def results_of(state: State) -> dict[str, Step | str]:
    results = {"neutral_axis": state["x"], "mode": state["mode"]}
    return {**results, "frp_strain_limit": state["eps_fd"]} if "eps_fd" in state else results
