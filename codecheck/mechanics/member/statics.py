"""Loads on a simple span or a cantilever: their combinations, and the moments that they cause.

Loads count as positive when they put the face in question in tension, so one set of rules serves both faces.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from ...rules import MECHANICS, Calc, NotChecked, Rule, RuleSet, Source, Step, Symbol, shared
from ..section.geometry import Face, gross_area
from ..symbols import S

rules = RuleSet("statics", MECHANICS, S, "a simple span or a cantilever, under point loads and loads over its length")

self_weight = rules("self-weight", "g_sw = w_c * A_g", "Self-weight")
reversal = rules("reversal", "w = -w", "The same value, counted in the other direction")
uniform_load = rules("uniform-load", "w = gamma_G * sum(g) + gamma_Q * sum(q)", "Uniform load of the combination")
uniform_dead_load = rules("uniform-dead-load", "w = gamma_G * sum(g)", "Uniform load of the combination")
point_load = rules("point-load", "P_d = gamma_P * P", "Point load of the combination")
reaction = rules("reaction", "R_A = w * L / 2 + sum(P_d * (L - a_P)) / L", "Reaction at the left support")
midspan = rules("midspan", "z = L / 2", "Midspan")
fixed_end = rules("fixed-end", "z = 0", "The fixed end")
zero_shear = rules("zero-shear", "z = max(0, min((R_A - sum(P_d)) / w, L))", "Section of zero shear")
cantilever_zero_shear = rules("cantilever-zero-shear", "z = max(0, min(L + sum(P_d) / w, L))", "Section of zero shear")
midspan_moment = rules("midspan-moment", "M = w * L**2 / 8", "Moment at midspan")
uniform_moment = rules("uniform-moment", "M = w * z * (L - z) / 2", "Moment at the section")
span_moment = rules("span-moment", "M = R_A * z - w * z**2 / 2 - sum(P_d * max(z - a_P, 0))", "Moment at the section")
cantilever_moment = rules(
    "cantilever-moment", "M = w * (L - z)**2 / 2 + sum(P_d * max(a_P - z, 0))", "Moment at the section"
)
uniform_cantilever_moment = rules("uniform-cantilever-moment", "M = w * (L - z)**2 / 2", "Moment at the section")


class Combination(NamedTuple):
    """The factors on dead and live load. With no `live` factor, live load is absent."""

    dead: Step
    live: Step | None


@dataclass(frozen=True, eq=False)
class Level:
    """A level of load under one code, such as the ultimate or the quasi-permanent.

    `key` is the moment of that level among the file's `actions`. It is enveloped with the `combinations` of dead and
    live moments, unless there is a `fallback`: then it replaces them, and the fallback stands in if both are missing.
    """

    name: str
    moment: Symbol
    key: str
    combinations: Callable[[Calc], Sequence[Combination]] | None
    unit_weight: float
    source: Source
    fallback: Level | None = None


class Load(NamedTuple):
    size: Step
    live: bool
    at: Step | None


def is_cantilever(c: Calc) -> bool:
    return bool(c.option("span.supports", "simple", "the usual supports") == "cantilever")


def natural_face(c: Calc) -> Face:
    """The face that downward loads put in tension."""
    return "top" if is_cantilever(c) else "bottom"


@shared("Loads", general=True)
def applied_loads(c: Calc, unit_weight: float) -> None:
    """The span `L`, and `loads`: the uniform ones, then the point loads in their order along it. Down is positive."""
    c.given(S.L, "span.length")
    uniform, points = [], []
    for number, key in enumerate(c.entries("loads"), 1):
        live, index = c.option(f"{key}.case") == "live", str(number)
        if c.has(f"{key}.uniform"):
            uniform.append((c.given(S.q if live else S.g, f"{key}.uniform", index=index), live, None))
        else:
            at = c.given(S.a_P, f"{key}.at", index=index)
            points.append((c.given(S.P, f"{key}.point", index=index), live, at))
    if c.option("span.self_weight", True, "self-weight is added to the dead load"):
        c.given(S.w_c, "concrete.unit_weight", unit_weight, "the code's weight of reinforced concrete")
        uniform.append((c.apply(self_weight, A_g=gross_area(c)["A_g"]), False, None))
    c.use(loads=(*uniform, *sorted(points, key=lambda load: load[2])))


def loads_of(c: Calc, level: Level) -> list[Load]:
    """Brings the span `L` into scope, and returns its loads."""
    values = applied_loads(c, level.unit_weight)
    c.use(L=values["L"])
    return [Load(*load) for load in values["loads"]]


def loads_bending(c: Calc, level: Level, face: Face) -> list[Load]:
    """The loads on a face, positive where they put it in tension. A live load that relieves it is absent."""
    down = face == natural_face(c)
    loads = loads_of(c, level)
    adverse = [load.size > 0 if down else load.size < 0 for load in loads]
    if not any(adverse):
        return []
    kept = [load for load, counts in zip(loads, adverse, strict=True) if counts or not load.live]
    if down:
        return kept
    c.note("Upward loads bend the beam this way, so they are counted as positive here.")
    return [load._replace(size=reverse(c, load.size)) for load in kept]


def reverse(c: Calc, step: Step) -> Step:
    """The same symbol with the opposite sign."""
    return c.section().apply(reversal, named=step.symbol, index=step.index, w=step)


def combine(c: Calc, loads: Sequence[Load], combination: Combination) -> None:
    """Leaves the uniform load `w`, the series `P_d` and `a_P` of point loads, and a simple span's reaction `R_A`."""
    dead, live = combination
    loads = [load for load in loads if live or not load.live]
    g, q = (tuple(load.size for load in loads if not load.at and load.live == is_live) for is_live in (False, True))
    c.apply(uniform_load if q else uniform_dead_load, gamma_G=dead, gamma_Q=live, g=g, q=q)
    points = [load for load in loads if load.at]
    factored = tuple(
        c.apply(point_load, index=load.size.index, gamma_P=live if load.live else dead, P=load.size) for load in points
    )
    c.use(P_d=factored, a_P=tuple(load.at for load in points))
    if points and not is_cantilever(c):
        c.apply(reaction)


def moment_at(c: Calc, z: Step, named: Symbol = S.M) -> Step:
    """The moment at a section, under the combination in scope."""
    if is_cantilever(c):
        return c.apply(cantilever_moment if c.series("P_d") else uniform_cantilever_moment, named=named, z=z)
    return c.apply(span_moment if c.series("P_d") else uniform_moment, named=named, z=z)


def peak_moment(c: Calc, named: Symbol) -> Step:
    """The largest moment under the combination in scope. Its place `z` is left in scope, unless it is midspan."""
    if not c.series("P_d") and not is_cantilever(c):
        return c.apply(midspan_moment, named=named)
    if c.series("P_d"):
        c.note("The moment is found where it is largest: at a support, under a point load or at zero shear.")
    return _moment_at_worst(c, _possible_peaks(c), named)


def peak_moment_beyond(c: Calc, end: Step, confine: Rule, named: Symbol) -> Step:
    """The largest moment on one side of the section `end`. `confine` moves a section `z` onto that side."""
    confined = (partial(_confined, confine, find) for find in (_possible_peaks(c) if c.series("P_d") else ()))
    return _moment_at_worst(c, [partial(at_place, end), *confined], named)


def _possible_peaks(c: Calc) -> list[Callable[[Calc], Step]]:
    """A peak is at a support, under a point load, or where the shear passes through zero between them."""
    forces, cantilever = c.series("P_d"), is_cantilever(c)
    places: list[Callable[[Calc], Step]] = [partial(at_place, at) for at in c.series("a_P")]
    if cantilever:
        places.insert(0, lambda s: s.apply(fixed_end))
        if c["w"] < 0:
            places += [partial(_no_shear, True, forces[passed:]) for passed in range(len(forces))]
    elif c["w"] > 0:
        places += [partial(_no_shear, False, forces[:passed]) for passed in range(len(forces) + 1)]
    return places


def _moment_at_worst(c: Calc, places: Sequence[Callable[[Calc], Step]], named: Symbol) -> Step:
    place = c.governing(places, lambda trial, find: moment_at(trial, find(trial)))
    c.use(z=place(c))
    return moment_at(c, c["z"], named)


def at_place(at: Step, c: Calc) -> Step:
    return at


def _confined(confine: Rule, find: Callable[[Calc], Step], c: Calc) -> Step:
    return c.apply(confine, z=find(c))


def _no_shear(cantilever: bool, forces: Sequence[Step], c: Calc) -> Step:
    return c.apply(cantilever_zero_shear if cantilever else zero_shear, P_d=tuple(forces))


def worst_combination(c: Calc, level: Level, loads: Sequence[Load], effect: Callable[[Calc], Step]) -> Step:
    """Tries each of the level's combinations, and works through the one whose effect is largest."""
    if level.combinations is None:
        raise NotChecked(f"the {level.name} load has no combination")

    def under(scope: Calc, combination: Combination) -> Step:
        combine(scope, loads, combination)
        return effect(scope)

    combinations = level.combinations(c)
    if len(combinations) > 1:
        c.note(f"The worst of the {len(combinations)} combinations of {level.source} is shown.")
    return under(c, c.governing(combinations, under))
