"""The shear along a loaded span, and the search for the section, live loads and combination at which it is worst."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from ...rules import MECHANICS, Calc, RuleSet, Step, Symbol
from ...rules.rows import where
from ..section.geometry import Face, tension_bars
from ..shear_symbols import S
from . import statics
from .statics import Combination, Level, Load, at_place, is_cantilever, natural_face

# Gives the capacity of the section whose `V` and `M` are in scope.
Capacity = Callable[[Calc], Step]

_STATIONS = 20
_SAMPLES = (0.001, 0.25, 0.5, 0.75, 0.999)

rules = RuleSet("statics", MECHANICS, S, statics.rules.scope)

uniform_shear = rules("uniform-shear", "V = w * (L / 2 - z)", "Shear at the section")
span_shear = rules("span-shear", "V = R_A - w * z - sum(P_d)", "Shear at the section")
uniform_cantilever_shear = rules("uniform-cantilever-shear", "V = w * (L - z)", "Shear at the section")
cantilever_shear = rules("cantilever-shear", "V = w * (L - z) + sum(P_d)", "Shear at the section")
shear_magnitude = rules("shear-magnitude", "V_abs = abs(V)", "Magnitude of the shear")
moment_magnitude = rules("moment-magnitude", "M_abs = abs(M)", "Magnitude of the moment")
left_support = rules("left-support", "z = 0", "Section at the left or fixed end")
right_support = rules("right-support", "z = L", "Section at the right support")
near_left = rules("near-left-support", "z = min(d, L / 2)", "Section at d from the left or fixed end")
near_right = rules("near-right-support", "z = max(L - d, L / 2)", "Section at d from the right support")
span_station = rules("span-station", "z = d + k_z * (L - 2 * d)", "Section along the span")
cantilever_station = rules("cantilever-station", "z = d + k_z * (L - d)", "Section along the cantilever")


class Place(NamedTuple):
    """A section. It lies just `after` a point load that stands at it, or else just before."""

    name: str
    locate: Callable[[Calc], Step]
    after: bool


_LEFT = Place("at the support", lambda c: c.apply(left_support), True)
_RIGHT = Place("at the right support", lambda c: c.apply(right_support), False)


def _passed(at: Step, z: Step, after: bool) -> bool:
    return at <= z if after else at < z


def shear_at(c: Calc, z: Step, after: bool) -> Step:
    """The shear at a section, under the combination in scope. A downward load makes it positive at the left."""
    forces, cantilever = c.series("P_d"), is_cantilever(c)
    if not forces:
        return c.apply(uniform_cantilever_shear if cantilever else uniform_shear, z=z)
    passed = sum(_passed(at, z, after) for at in c.series("a_P"))
    if cantilever:
        return c.apply(cantilever_shear, z=z, P_d=forces[passed:])
    return c.apply(span_shear, z=z, P_d=forces[:passed])


def at_critical_section(c: Calc, level: Level, face: Face, named: Symbol, capacity: Capacity | None = None) -> str:
    """Leaves the worst shear with a face in tension as `V`, and says where it acts.

    With a `capacity` that depends on the forces, the worst is the highest utilisation along the span, and `M` is left.
    """
    loads = statics.loads_of(c, level)
    points = [load.at for load in loads if load.at and load.at > 0]
    if not is_cantilever(c):
        points = [at for at in points if at < c["L"]]
    if face == natural_face(c) or capacity:
        c.use(d=tension_bars(c, face)["d"])
    # The web near a support is relieved only if the support pushes on it.
    places = _near_supports(c, points) if face == natural_face(c) else _supports(c, points)
    if capacity or acts_both_ways(loads):
        places += [
            Place("beside a point load", partial(at_place, at), after) for at in points for after in (False, True)
        ]
    if capacity:
        places += [Place("along the span", partial(_station, n / _STATIONS), False) for n in range(1, _STATIONS)]
    return _worst(c, level, face, named, places, capacity)


def at_support(c: Calc, level: Level, face: Face, named: Symbol) -> None:
    """Leaves the worst shear at a support as `V`."""
    points = [load.at for load in statics.loads_of(c, level) if load.at]
    _worst(c, level, face, named, _supports(c, points), None)


def at_section(c: Calc, level: Level, z: Step, named: Symbol) -> Step:
    """The worst shear on either side of one section, whichever face is in tension."""
    sides = (False, True) if any(load.at for load in statics.loads_of(c, level)) else (False,)
    _worst(c, level, None, named, [Place("", partial(at_place, z), after) for after in sides], None)
    return c["V"]


def acts_both_ways(loads: Sequence[Load]) -> bool:
    """Whether any load is upward, and so acts against the beam's weight."""
    return any(load.size < 0 for load in loads)


def _supports(c: Calc, points: Sequence[Step]) -> list[Place]:
    return [_LEFT, _RIGHT] if points and not is_cantilever(c) else [_LEFT]


def _near_supports(c: Calc, points: Sequence[Step]) -> list[Place]:
    clear = not points or points[0] >= c.scratch().apply(near_left)
    places = [Place("at d from the support", lambda s: s.apply(near_left), False) if clear else _LEFT]
    if points and not is_cantilever(c):
        clear = points[-1] <= c.scratch().apply(near_right)
        places.append(Place("at d from the right support", lambda s: s.apply(near_right), True) if clear else _RIGHT)
    return places


def _station(share: float, c: Calc) -> Step:
    c.constant(S.k_z, share, MECHANICS, f"the worst of {_STATIONS} equal steps")
    return c.apply(cantilever_station if is_cantilever(c) else span_station)


class _Trial(NamedTuple):
    place: Place
    loads: tuple[Load, ...]
    combination: Combination


def _worst(
    c: Calc, level: Level, face: Face | None, named: Symbol, places: Sequence[Place], capacity: Capacity | None
) -> str:
    assert level.combinations is not None
    loads, combinations = statics.loads_of(c, level), level.combinations(c)
    both_ways = acts_both_ways(loads)
    # At the end of a span whose loads are all downward, every one of them adds to the shear.
    patterned = both_ways or capacity or face is None
    trials = [
        _Trial(place, present, combination)
        for place in places
        for present in (_patterns(c, loads, place, face) if patterned else [tuple(loads)])
        for combination in combinations
    ]

    def work(s: Calc, trial: _Trial) -> Step:
        statics.combine(s, trial.loads, trial.combination)
        s.use(z=trial.place.locate(s))
        shear_at(s, s["z"], trial.place.after)
        s.use(V=s.apply(shear_magnitude, named=named))
        if capacity:
            statics.moment_at(s, s["z"])
            s.use(M=s.apply(moment_magnitude))
        return s["V"]

    def severity(s: Calc, trial: _Trial) -> Step:
        value = work(s, trial).value
        if capacity:
            value = value / capacity(s).value
        if both_ways and face:
            value = where(_bends_nearby(s, trial.place, face), value, -1.0)
        return Step(named, value, "numeric")

    worst = c.governing(trials, severity)
    if len(trials) > 1:
        c.note(f"The worst of the sections and of the combinations of {level.source} is shown.")
    if len(worst.loads) < len(loads):
        c.note("Live loads that would relieve this section are absent.")
    work(c, worst)
    return worst.place.name


def _patterns(c: Calc, loads: Sequence[Load], place: Place, face: Face | None) -> list[tuple[Load, ...]]:
    """The live loads that raise the shear in one direction or the other, with and without those that bend the face."""
    z, cantilever = place.locate(c.scratch()), is_cantilever(c)
    left_half = cantilever or z <= c["L"].value / 2

    def raises(load: Load) -> bool:
        return (load.size > 0) == (not _passed(load.at, z, place.after) if load.at else left_half)

    live = [load for load in loads if load.live]
    chosen = [{load for load in live if raises(load) == positive} for positive in (True, False)]
    if face:
        bending = {load for load in live if (load.size > 0) == (face == natural_face(c))}
        chosen += [each for some in chosen for each in (some & bending, some | bending)]
    return list(dict.fromkeys(tuple(load for load in loads if not load.live or load in some) for some in chosen))


def _bends_nearby(c: Calc, place: Place, face: Face) -> object:
    """Whether the face is in tension anywhere between the point loads or ends on either side of the section."""
    passed = sum(_passed(at, c["z"], place.after) for at in c.series("a_P"))
    start, end = [0.0, *(at.value for at in c.series("a_P")), c["L"].value][passed : passed + 2]
    sign, found = 1 if face == natural_face(c) else -1, False
    for share in _SAMPLES:
        found = found | (sign * statics.moment_at(c, Step(S.z, start + share * (end - start), "numeric")).value > 0)
    return found
