"""How far a strengthening must run along the span."""

from __future__ import annotations

from functools import partial

from ...rules import MECHANICS, Calc, NotChecked, RuleSet, Step
from ...solvers.equations import solve
from ..section.geometry import Face
from ..symbols import S
from . import statics
from .statics import Level, is_cantilever

rules = RuleSet("anchorage", MECHANICS, S, "strengthening centred on a simple span, or run out from a fixed end")

exceeded = rules("exceeded", "M > M_R", "The moment exceeds that value somewhere")
parabola_rises = rules("parabola-rises", "z_1 = L / 2 * (1 - sqrt(1 - M_R / M))", "Where the moment reaches that value")
parabola_falls = rules("parabola-falls", "z_2 = L - z_1", "Where it falls to that value again")
centred_length = rules("centred-length", "L_req = L - 2 * min(z_1, L - z_2) + 2 * l_d", "Length required")
cantilever_length = rules("cantilever-length", "L_req = z_2 + l_d", "Length required from the fixed end")


def require_loads(c: Calc) -> None:
    if not c.has("loads"):
        raise NotChecked("anchorage needs the moments along the beam: give a span and its loads")


def require_simple_span(c: Calc) -> None:
    if is_cantilever(c):
        raise NotChecked("the anchorage behind the fixed end of a cantilever is not covered")


def required_length(c: Calc, level: Level, face: Face, threshold: Step) -> Step:
    """The length that reaches `l_d` past the largest moment, and past every one above `threshold`."""

    def reaches(place: str, s: Calc) -> tuple[Step, Step]:
        return statics.moment_at(s, s[place]), threshold

    def length(s: Calc) -> Step:
        statics.peak_moment(s, level.moment)
        peak = s["z"] if "z" in s else s.apply(statics.midspan)
        s.use(z_1=peak, z_2=peak)
        is_exceeded = s.holds(exceeded, M_R=threshold)
        if is_exceeded and not s.series("P_d") and not is_cantilever(s):
            s.apply(parabola_rises, parabola_falls, M_R=threshold)
        elif is_exceeded:
            ends = ((S.z_2, s["L"].value),) if is_cantilever(s) else ((S.z_1, 0.0), (S.z_2, s["L"].value))
            for place, support in ends:
                solve(s, place, support, peak.value, partial(reaches, place.name))
        return s.apply(cantilever_length if is_cantilever(s) else centred_length)

    loads = statics.loads_bending(c, level, face)
    if any(load.size < 0 for load in loads):
        raise NotChecked("anchorage is not covered where dead loads act in both directions")
    return statics.worst_combination(c, level, loads, length)
