"""The shears that a beam must bear, each with its face in tension: from loads, or from an analysis program."""

from __future__ import annotations

from typing import NamedTuple

from ...rules import MECHANICS, Calc, NotChecked, RuleSet, Step, Symbol, shared
from ..section.geometry import FACES, SENSE, Face, layers, layers_in_tension
from ..shear_symbols import S
from . import moments, shear_span, statics
from .moments import entry_index, entry_moments
from .statics import Combination, Level

rules = RuleSet("actions", MECHANICS, S, moments.rules.scope)

combined_shear = rules("combined-shear", "V = abs(gamma_G * V_G + gamma_Q * V_Q)", "Shear of the combination")
dead_shear = rules("dead-shear", "V = abs(gamma_G * V_G)", "Shear of the combination")


class Demand(NamedTuple):
    """A shear's magnitude, with the key of its entry of `actions`, or else its `place` on the span."""

    face: Face
    shear: Step
    case: str = ""
    place: str = ""

    @property
    def title(self) -> str:
        return f"Shear {self.place}".strip() + f", {SENSE[self.face]}"


def shears(c: Calc, level: Level, named: Symbol, ultimate: Level | None = None) -> list[Demand]:
    """The shears of one level. An entry's faces in tension are those of its moments at the `ultimate` level."""
    if not c.has("loads"):
        return [Demand(*demand) for demand in _entry_shears(c, level, named, ultimate or level)["demands"]]
    found = ((face, _span_shear(c, level, named, face)) for face in faces_in_shear(c, level))
    return [Demand(face, values["V"], place=values["place"]) for face, values in found]


def faces_in_shear(c: Calc, level: Level) -> list[Face]:
    """The faces that are in tension, or may be. Unless loads act both ways, no moment reaches the sheet."""
    if not c.has("loads"):
        found = {face for key in c.entries("actions") for face in _entry_faces(c, level, key)}
        return [face for face in FACES if face in found] or _faces_with_bars(c)
    if shear_span.acts_both_ways(statics.loads_of(c, level)):
        return moments.faces_in_tension(c, level)
    return [statics.natural_face(c)]


@shared(lambda level, _, face: f"{level.name.capitalize()} shear, {SENSE[face]}")
def _span_shear(c: Calc, level: Level, named: Symbol, face: Face) -> None:
    c.use(place=shear_span.at_critical_section(c, level, face, named))


@shared(lambda level, *_: f"{level.name.capitalize()} shear")
def _entry_shears(c: Calc, level: Level, named: Symbol, ultimate: Level) -> None:
    keys = c.entries("actions")
    if not any((level.key and c.has(f"{key}.shear")) or moments.has_parts(c, level, key, "shear") for key in keys):
        needed = "shear, or dead_shear with live_shear" if level.key else "dead_shear with live_shear"
        raise NotChecked(f"neither loads nor a {level.name} shear is given: add {needed} to the actions")
    if not level.key:
        _require_parts_at_largest_shear(c, level)
    demands: list[tuple[Face, Step, str]] = []
    for key in keys:
        if found := _of_entry(c.section(), level, named, key):
            demands += [(face, shear, key) for face in _entry_faces(c, ultimate, key) for shear in found]
    c.use(demands=tuple(demands))


def _require_parts_at_largest_shear(c: Calc, level: Level) -> None:
    """The dead and live shears of one section say nothing of another whose factored shear is larger."""
    keys = c.entries("actions")
    factored = {key: Step(S.V, abs(c.rows[f"{key}.shear"]), "input") for key in keys if c.has(f"{key}.shear")}
    stated = [key for key in keys if moments.has_parts(c, level, key, "shear")]
    for shear in factored.values():
        if not any(key not in factored or factored[key] >= shear for key in stated):
            raise NotChecked("the entry with the largest shear gives no dead_shear with live_shear")


def _of_entry(c: Calc, level: Level, named: Symbol, key: str) -> list[Step]:
    assert level.combinations is not None
    index, found = entry_index(key), []
    if level.key and c.has(f"{key}.shear"):
        c.given(S.V, f"{key}.shear", index=index)
        found.append(c.apply(shear_span.shear_magnitude, named=named, index=index))
    if c.has(f"{key}.dead_shear") or c.has(f"{key}.live_shear"):
        c.given(S.V_G, f"{key}.dead_shear", 0, "only a live shear is given", index)
        c.given(S.V_Q, f"{key}.live_shear", 0, "only a dead shear is given", index)

        def under(s: Calc, combination: Combination) -> Step:
            rule = combined_shear if combination.live else dead_shear
            return s.apply(rule, named=named, index=index, gamma_G=combination.dead, gamma_Q=combination.live)

        combinations = list(level.combinations(c))
        combinations += [Combination(dead, None) for dead, live in combinations if live]
        found.append(under(c, c.governing(combinations, under)))
    return found


def _entry_faces(c: Calc, level: Level, key: str) -> list[Face]:
    if faces := [face for face in FACES if entry_moments(c.scratch(), level, face, key)]:
        return faces
    faces = _faces_with_bars(c)
    if len(faces) > 1:
        c.note("No moment says which face is in tension, so both are checked and the weaker governs.")
    return faces


def _faces_with_bars(c: Calc) -> list[Face]:
    depths = [c.given(S.d_i, f"{key}.depth", index=index) for key, index in layers(c)]
    middle = c.given(S.h, "section.height").value / 2
    # A beam with bottom bars alone is not turned over, which would only add steps to its sheet.
    candidates = FACES if any(depth <= middle for depth in depths) else FACES[:1]
    return [face for face in candidates if layers_in_tension(c, face)]


def moment_beside(c: Calc, level: Level, demand: Demand) -> Step:
    """The largest moment on the demand's face in its entry of `actions`."""
    if not moments.gives_level(c, level, demand.case):
        raise NotChecked("this method needs the moment that acts with the shear: give it among the actions")
    found = entry_moments(c, level, demand.face, demand.case)
    return max(found) if found else c.apply(moments.no_moment, named=level.moment)
