"""The check of bending, which is the same under every code once its resistance is known."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from ...mechanics.basis import Basis
from ...mechanics.member import forces, sweeps
from ...mechanics.member.envelopes import draw_envelope
from ...mechanics.member.levels import Level
from ...mechanics.member.member import member
from ...mechanics.member.stated import Stated
from ...mechanics.section.drawing import draw_section
from ...mechanics.section.elastic import installation_moment
from ...mechanics.section.geometry import SENSE, Face, bars_have_stopped, layers
from ...mechanics.section.strengthening import FLEXURAL, is_strengthened, predicted_face, strengthened_face
from ...mechanics.symbols import S
from ...rules import MECHANICS, Calc, NotChecked, Rule, RuleSet, Source, Step
from ...rules.rows import decide
from . import pairing
from .redistribution import check_redistribution
from .scope import require_no_axial_force, require_slender, with_axial_force

State = Mapping[str, Any]
Resistance = Callable[[Calc, Face, Basis], State]

rules = RuleSet("curtailment", MECHANICS, S, "bars that stop within the beam")

no_capacity = rules("no-capacity", "M_R = 0", "The face has no bars here")


@dataclass(frozen=True, eq=False)
class Bending:
    """How one code treats bending.

    `plain` and `strengthened` give the state at failure of a section, with its capacity `M_R` and its `mode`.
    `systems` are the strengthenings that the code covers, and `slender` its limit on deep beams. `dead` is the
    level under which a strengthening is installed.
    """

    ultimate: Level
    dead: Level
    slender: Rule
    source: Source
    plain: Resistance
    strengthened: Resistance | None = None
    systems: tuple[str, ...] = ()

    def state(self, c: Calc, face: Face, basis: Basis = "design") -> State:
        if is_strengthened(c, face, self.systems) and self.strengthened:
            return self.strengthened(c, face, basis)
        return self.plain(c, face, basis)

    def check(self, c: Calc) -> None:
        require_slender(c, self.slender)
        sweeps.over_moments(c, self.ultimate, self._check_station, dead=self.dead, developed=True)
        check_redistribution(c, faults_only=True)
        if isinstance(found := member(c).forces, Stated):
            found.warn_of_light_factored_moments(c)
            found.say_which_stretch(c)
        for idle in set(sweeps.strengthened_faces(c)) - set(sweeps.faces_in_tension(c, self.ultimate) or ["bottom"]):
            c.warn(f"The strengthened {idle} face is never in tension, so it adds nothing: check {FLEXURAL}.face.")
        draw_envelope(c, "moment", lambda s, face: self.resistance(s, face)[0])

    def _check_station(self, c: Calc, face: Face) -> None:
        if (moment := forces.shifted_moment(c, self.ultimate, face)) is None:
            return
        capacity, verdict = self.resistance(c, face)
        title = f"{SENSE[face].capitalize()} moment"
        if strengthened_face(c) != face and face in sweeps.strengthened_faces(c):
            title, verdict = f"{title} beyond the strengthening", {**verdict, "results": {}}
        with c.part() as part:
            part.compare(with_axial_force(part, moment, capacity), capacity, title, **verdict)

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
        if "A_f" in state or face not in sweeps.strengthened_faces(c):
            draw_section(c, face, state)
        _warn_of_broken_bars(c, state)
        if "A_f" in state:
            _require_strength(c, state)
        return state["M_R"], {"source": self.source, "results": results_of(state)}

    def for_each_station(
        self, c: Calc, check: Callable[[Calc, Face], None], level: Level | None = None, **options: Any
    ) -> None:
        """Runs a check that holds only for bending alone, as `sweeps.over_moments` does with those `options`."""
        require_slender(c, self.slender)
        require_no_axial_force(c)
        sweeps.over_moments(c, level or self.ultimate, check, **{"dead": self.dead, **options})

    def where_strengthened(self, c: Calc, check: Callable[[Calc, Face], None], level: Level) -> None:
        """The same for the checks of the strengthening itself."""
        self.for_each_station(c, check, level, faces=self.strengthened_faces(c), strengthened=True)

    def strengthened_faces(self, c: Calc) -> list[Face]:
        """A system that the code does not cover stops the check."""
        require_slender(c, self.slender)
        require_no_axial_force(c)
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
