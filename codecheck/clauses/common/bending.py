"""The check of bending, which is the same under every code once its resistance is known."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from ...mechanics.basis import Basis
from ...mechanics.member import forces, sweeps
from ...mechanics.member.envelopes import draw_envelope
from ...mechanics.member.levels import Level
from ...mechanics.member.member import member
from ...mechanics.member.stated import Stated
from ...mechanics.section import axial, elastic
from ...mechanics.section.drawing import draw_section
from ...mechanics.section.elastic import installation_moment
from ...mechanics.section.geometry import SENSE, Face, bars_have_stopped, layers
from ...mechanics.section.strengthening import FLEXURAL, is_strengthened, predicted_face, strengthened_face
from ...mechanics.symbols import S
from ...rules import MECHANICS, Calc, NotChecked, Rule, RuleSet, Source, Step
from ...rules.rows import decide
from . import pairing
from .interaction import Interaction, draw_interaction
from .redistribution import check_redistribution
from .scope import require_slender

State = Mapping[str, Any]
Resistance = Callable[[Calc, Face, Basis], State]

rules = RuleSet("curtailment", MECHANICS, S, "bars that stop within the beam")

no_capacity = rules("no-capacity", "M_R = 0", "The face has no bars here")


@dataclass(frozen=True, eq=False)
class Bending:
    """How one code treats bending.

    `plain` and `strengthened` give the state at failure of a section, with its capacity `M_R` and its `mode`.
    `systems` are the strengthenings that the code covers, and `slender` its limit on deep beams. `dead` is the
    level under which a strengthening is installed, on the section that `cracked` gives. A resistance takes the
    station's axial force by `interaction.under_axial_force`.
    """

    ultimate: Level
    dead: Level
    slender: Rule
    source: Source
    plain: Resistance
    strengthened: Resistance | None = None
    systems: tuple[str, ...] = ()
    interaction: Interaction | None = None
    cracked: Callable[[Calc, Face], State] | None = None

    def state(self, c: Calc, face: Face, basis: Basis = "design") -> State:
        strengthened = is_strengthened(c, face, self.systems) and self.strengthened
        state = (strengthened or self.plain)(c, face, basis)
        if basis == "design" and "N" not in state and forces.axial(c):
            raise NotChecked("this resistance does not take an axial force")
        return state

    def capacity(self, c: Calc, face: Face) -> Step:
        """That of `resistance`, with no figure."""
        if strengthened_face(c) == face and pairing.is_needed(c, "moment", self.systems):
            return self.resistance(c, face)[0]
        capacity: Step = self.state(c, face)["M_R"]
        return capacity

    def check(self, c: Calc) -> None:
        require_slender(c, self.slender)
        if forces.has_axial_force(c) and not sweeps.has_moments(c):
            # No moment could save a section that the axial force alone breaks.
            sweeps.over_entries(c, self._check_force, ("axial",))
        sweeps.over_moments(c, self.ultimate, self.unless_broken(self._check_station), dead=self.dead, developed=True)
        check_redistribution(c, faults_only=True)
        if isinstance(found := member(c).forces, Stated):
            found.warn_of_light_factored_moments(c)
            found.say_which_stretch(c)
        for idle in set(sweeps.strengthened_faces(c)) - set(sweeps.faces_in_tension(c, self.ultimate) or ["bottom"]):
            c.warn(f"The strengthened {idle} face is never in tension, so it adds nothing: check {FLEXURAL}.face.")
        if c.option("section.flange", "both") == "one":
            c.warn("A flange on one side counts only if a slab stops the beam from twisting and moving sideways.")
        draw_envelope(c, "moment", lambda s, face: self.resistance(s, face)[0])

    def _check_station(self, c: Calc, face: Face) -> None:
        if (moment := forces.shifted_moment(c, self.ultimate, face)) is None:
            return
        if not self._check_force(c, face, moment):
            return
        if force := forces.axial(c):
            moment = self._with_least_moment(c, face, force, moment)
        capacity, verdict = self.resistance(c, face)
        title = f"{SENSE[face].capitalize()} moment"
        if strengthened_face(c) != face and face in sweeps.strengthened_faces(c):
            title, verdict = f"{title} beyond the strengthening", {**verdict, "results": {}}
        c.compare(moment, capacity, title, **verdict)

    def _check_force(self, c: Calc, face: Face, moment: Step | None = None) -> bool:
        """Whether the station's axial force leaves a moment to check."""
        if (force := forces.axial(c)) is None:
            return True
        if self.interaction is None:
            raise NotChecked("these clauses do not take an axial force")
        limits = self.interaction.limits(c)
        text = "The compression is over 0.1 fc Ag, so the member is a column, whose slenderness is not checked."
        c.warn(text, where=force.value > limits["N_col"].value)
        if moment:
            draw_interaction(
                c, face, limits, moment, lambda s, at: (self.capacity if at == face else self._bare)(s, at)
            )
        return self.bears_axial_force(c, force, shown=moment is None or moment <= 0)

    def bears_axial_force(self, c: Calc, force: Step, shown: bool = False) -> bool:
        """Fails a force that is too much by itself. One that is not is compared only if it is to be `shown`."""
        assert self.interaction
        title, demand = ("compression", force) if force > 0 else ("tension", c.apply(axial.tension, N=force))
        limit = self.interaction.limits(c)["N_Rc" if force > 0 else "N_Rt"]
        bears: bool = demand <= limit
        if shown or not bears:
            c.compare(demand, limit, f"Axial {title}", self.source)
        return bears

    def _with_least_moment(self, c: Calc, face: Face, force: Step, moment: Step) -> Step:
        """The moment to design for. Where the force is near the centroid, the section may also fail the other way."""
        assert self.interaction
        height = c.given(S.h, "section.height")
        if decide(moment.value >= abs(force.value) * height.value):
            return moment
        other: Face = "top" if face == "bottom" else "bottom"
        capacity = self._bare(c, other)
        if capacity < 0:
            title = f"{SENSE[face].capitalize()} moment that the axial force needs"
            reason = "the bars are too one-sided for this axial force"
            c.compare(c.apply(axial.needed_moment, M_R=capacity), moment, title, self.source, reason=reason)
        if not (rule := self.interaction.least_moment) or force < 0 or moment >= c.apply(rule, N=force):
            return moment
        least = c[rule.result.name]
        rest = c.section().apply(axial.shortfall, M_min=least, M=moment)
        c.compare(rest, capacity, f"Least moment, {SENSE[other]}", rule.source)
        return least

    def _bare(self, c: Calc, face: Face) -> Step:
        capacity: Step = self.plain(c, face, "design")["M_R"]
        return capacity

    def unless_broken(self, check: Callable[[Calc, Face], None]) -> Callable[[Calc, Face], None]:
        """A check that stops because the section has already failed fails too, so that more load never excuses it.

        That is where the axial force alone is too much, or the bars yield before the strengthening is on.
        """

        def checked(c: Calc, face: Face) -> None:
            try:
                check(c, face)
            except NotChecked:
                with suppress(NotChecked):
                    if self.interaction and (force := forces.axial(c)):
                        self.bears_axial_force(c, force)
                    if self.cracked and strengthened_face(c) == face:
                        self._fail_if_yielded(c.section("Before it is strengthened"), face, self.cracked)
                raise

        return checked

    def _fail_if_yielded(self, c: Calc, face: Face, cracked: Callable[[Calc, Face], State]) -> None:
        if (moment := installation_moment(c, face, self.dead)) is None:
            return
        c.use(cracked(c, face))
        bars = elastic.outer_bars_under(c, moment)
        if bars["sigma_s"] > bars["f_y"]:
            title = f"Stress in the bars at installation, {SENSE[face]}"
            reason = "the bars yield before the strengthening can help: unload or prop the beam"
            c.compare(bars["sigma_s"], bars["f_y"], title, MECHANICS, reason=reason)

    def resistance(self, c: Calc, face: Face) -> tuple[Step, dict[str, Any]]:
        """The capacity of the section in view, and the arguments of `Calc.compare` that go with it."""
        if strengthened_face(c) != face and bars_have_stopped(c, face):
            return c.apply(no_capacity), {"source": self.source, "reason": f"there are no {face} bars here"}
        if strengthened_face(c) == face and pairing.is_needed(c, "moment", self.systems):
            installed = installation_moment(c, face, self.dead)
            capacity, found = pairing.moment(c, face, self.plain(c, face, "design")["M_R"], installed)
            results = {key: found[key] for key in ("neutral_axis", "mode", "frp_strain_limit") if key in found}
            return capacity, {**pairing.verdict(c, "moment"), "results": results}
        state = self.state(c, face)
        if "a" in state and ("A_f" in state or face not in sweeps.strengthened_faces(c)):
            draw_section(c, face, state)
        _warn_of_broken_bars(c, state)
        if "A_f" in state:
            _require_strength(c, state)
        return state["M_R"], {"source": self.source, "results": results_of(state)}

    def for_each_station(
        self, c: Calc, check: Callable[[Calc, Face], None], level: Level | None = None, **options: Any
    ) -> None:
        """Runs a check of bending, as `sweeps.over_moments` does with those `options`."""
        require_slender(c, self.slender)
        sweeps.over_moments(c, level or self.ultimate, self.unless_broken(check), **{"dead": self.dead, **options})

    def where_strengthened(self, c: Calc, check: Callable[[Calc, Face], None], level: Level) -> None:
        """The same for the checks of the strengthening itself."""
        self.for_each_station(c, check, level, faces=self.strengthened_faces(c), strengthened=True)

    def strengthened_faces(self, c: Calc) -> list[Face]:
        """A system that the code does not cover stops the check."""
        require_slender(c, self.slender)
        if not c.has(FLEXURAL):
            raise NotChecked(f"the beam has no {FLEXURAL}")
        for entry in c.entries(FLEXURAL):
            if (system := c.option(f"{entry}.system")) not in self.systems:
                raise NotChecked(f"the clauses used here do not cover strengthening with {system}")
        return sweeps.strengthened_faces(c)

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


def _require_strength(c: Calc, state: State) -> None:
    """The strain limit follows from `rupture_strain`, so a `strength` that is far lower can be passed unseen."""
    key = f"{FLEXURAL}.strength"
    if c.has(key) and c.has(f"{FLEXURAL}.rupture_strain"):
        strength = state["f_fu"].value if "f_fu" in state else c.section().given(S.f_fk, key).value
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


def results_of(state: State) -> dict[str, Step | str]:
    results = {"neutral_axis": state["x"], "mode": state["mode"]}
    return {**results, "frp_strain_limit": state["eps_fd"]} if "eps_fd" in state else results
