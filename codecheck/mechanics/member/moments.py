"""The moments that a face must bear: from the span's loads, or from the forces of an analysis program."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import reduce
from typing import NamedTuple

import numpy as np

from ...rules import MECHANICS, Calc, NotChecked, Rule, RuleSet, Step, Symbol, shared
from ..section.geometry import FACES, SENSE, Face
from ..symbols import S
from . import statics
from .statics import Combination, Level

MOMENT_KEYS = ("moment", "dead_moment", "live_moment", "service_moment", "sustained_moment")
# In N mm. What rounding leaves of a moment at a support puts no face in tension.
ROUNDING = 0.01

rules = RuleSet("actions", MECHANICS, S, "forces at one section, from a linear analysis")

combined_moment = rules("combined-moment", "M = gamma_G * M_G + gamma_Q * M_Q", "Moment of the combination")
dead_moment = rules("dead-moment", "M = gamma_G * M_G", "Moment of the combination")
largest = rules("largest", "M = largest(M)", "Largest of the moments")
no_moment = rules("no-moment", "M = 0", "No moment acts on this face")


class Demand(NamedTuple):
    """A moment's magnitude, and the key of the entry of `actions` that it came from."""

    case: str
    moment: Step


def entry_index(key: str) -> str:
    """The subscript of an entry's symbols: its number in a list, and none for a single table."""
    return key.partition(".")[2]


def bends(face: Face, moment: Step) -> bool:
    return moment > 0 if face == "bottom" else moment < 0


def _heading(level: Level, face: Face) -> str:
    return f"{level.name.capitalize()} moment, {SENSE[face]}"


@shared(_heading)
def span_moment(c: Calc, level: Level, face: Face) -> None:
    """`demands` holds the span's largest moment on a face, if any; the combination that gives it stays in scope."""
    c.use(demands=())
    if loads := statics.loads_bending(c, level, face):
        moment = statics.worst_combination(c, level, loads, lambda s: statics.peak_moment(s, level.moment))
        c.use(demands=(("", moment),) if moment > ROUNDING else ())


@shared(_heading)
def _entry_moments(c: Calc, level: Level, face: Face) -> None:
    demands, stated, lacking = [], [], []
    for key in c.entries("actions"):
        found = entry_moments(c.section(), level, face, key)
        demands += [(key, moment) for moment in found or ()]
        if gives_level(c, level, key):
            stated += [key] if found else []
        elif any(moment > 0 for moment in _glance(c, key, face).values()):
            lacking.append(key)
    for key in lacking:
        if not any(_stands_for(c, other, key, face) for other in stated):
            keys = " or ".join(filter(None, (level.key, "dead_moment with live_moment")))
            where = " where the beam is bent most" if stated else ""
            raise NotChecked(f"the actions give no {level.name} {SENSE[face]} moment{where}: add {keys}")
    c.use(demands=tuple(demands))


def gives_level(c: Calc, level: Level, key: str) -> bool:
    """Whether an entry gives the whole of a level's moment, and not just a part that bounds it from below."""
    if c.has(f"{key}.{level.key}") or has_parts(c, level, key):
        return True
    return level.fallback is not None and gives_level(c, level.fallback, key)


def has_parts(c: Calc, level: Level, key: str, force: str = "moment") -> bool:
    """A missing dead or live force counts as zero only if nothing else among the actions may hold it."""
    dead, live = c.has(f"{key}.dead_{force}"), c.has(f"{key}.live_{force}")
    if level.combinations is None or not (dead or live):
        return False
    if dead and (live or not any(combination.live for combination in level.combinations(c))):
        return True
    missing, present = ("live", "dead") if dead else ("dead", "live")

    def may_hold_it(other: str) -> bool:
        if any(c.has(f"{other}.{total}{force}") for total in ("", "service_", "sustained_")):
            return True
        if c.has(f"{other}.{missing}_{force}"):
            return not c.has(f"{other}.{present}_{force}")
        # A load that causes a moment causes a shear, and the other way about.
        return c.has(f"{other}.{missing}_moment") or c.has(f"{other}.{missing}_shear")

    return not any(map(may_hold_it, c.entries("actions")))


def _glance(c: Calc, key: str, face: Face) -> dict[str, Step]:
    """An entry's moments, positive where they put the face in tension. This is no use of these inputs."""
    sign = 1 if face == "bottom" else -1
    return {name: Step(S.M, sign * c.rows[f"{key}.{name}"], "input") for name in MOMENT_KEYS if c.has(f"{key}.{name}")}


def _stands_for(c: Calc, key: str, other: str, face: Face) -> bool:
    """An entry cannot supply another's missing level of load if a moment that both give shows it to be bent less."""
    own, others = _glance(c, key, face), _glance(c, other, face)
    return all(own[name] >= others[name] for name in own if name in others)


def warn_of_light_factored_moments(c: Calc, ultimate: Level) -> None:
    """No combination is less than the service load, so a larger service moment points to a slip in the actions."""
    keys = (f"{key}.{name}" for key in c.entries("actions") for name in ("service_moment", "sustained_moment"))
    given = [c.rows[key] for key in keys if c.has(key)]
    for face in FACES if given else ():
        with suppress(NotChecked):
            factored = reduce(np.maximum, (demand.moment.value for demand in moments(c, ultimate, face)), 0.0)
            in_service = reduce(np.maximum, (each if face == "bottom" else -each for each in given))
            text = f"A {SENSE[face]} moment in service exceeds every factored one, for which the strength is checked."
            c.warn(text, where=in_service > factored)


def entry_moments(c: Calc, level: Level, face: Face, key: str) -> list[Step] | None:
    """An entry's moments of this level on this face, or None if it says nothing of the level."""
    index, found = entry_index(key), None
    if level.key and c.has(f"{key}.{level.key}"):
        moment = c.given(level.moment, f"{key}.{level.key}", index=index)
        found = [_magnitude(c, face, moment)] if bends(face, moment) else []
        if level.fallback:
            return found
    if level.fallback and not has_parts(c, level, key):
        return entry_moments(c, level.fallback, face, key)
    if level.combinations and (c.has(f"{key}.dead_moment") or c.has(f"{key}.live_moment")):
        return (found or []) + _combined(c, level, face, key)
    return found


def _magnitude(c: Calc, face: Face, moment: Step) -> Step:
    return moment if face == "bottom" else statics.reverse(c, moment)


def _combined(c: Calc, level: Level, face: Face, key: str) -> list[Step]:
    assert level.combinations is not None
    index = entry_index(key)
    dead = c.given(S.M_G, f"{key}.dead_moment", 0, "only a live moment is given", index)
    live = c.given(S.M_Q, f"{key}.live_moment", 0, "only a dead moment is given", index)
    live_counts = bends(face, live)
    if not live_counts and not bends(face, dead):
        return []
    if face == "top":
        c.note("Hogging moments are counted as positive here.")
    c.use(M_G=_magnitude(c, face, dead), M_Q=_magnitude(c, face, live) if live_counts else live)

    def under(scope: Calc, combination: Combination) -> Step:
        rule = combined_moment if combination.live and live_counts else dead_moment
        return scope.apply(rule, named=level.moment, index=index, gamma_G=combination.dead, gamma_Q=combination.live)

    moment = under(c, c.governing(level.combinations(c), under))
    return [moment] if moment > ROUNDING else []


def span_level(level: Level) -> Level:
    """The level whose combinations stand for this one on a span."""
    return level if level.combinations or not level.fallback else level.fallback


def has_moments(c: Calc) -> bool:
    return c.has("loads") or any(c.has(f"{key}.{name}") for key in c.entries("actions") for name in MOMENT_KEYS)


def moments(c: Calc, level: Level, face: Face) -> list[Demand]:
    """The moments of one level that put a face in tension: at most one from loads, and any number from actions."""
    if not has_moments(c):
        raise NotChecked("neither loads nor a moment is given")
    values = span_moment(c, span_level(level), face) if c.has("loads") else _entry_moments(c, level, face)
    return [Demand(*demand) for demand in values["demands"]]


@shared(_heading)
def _largest(c: Calc, level: Level, face: Face) -> None:
    found = tuple(demand.moment for demand in moments(c, level, face))
    c.use(M=found[0] if len(found) == 1 else c.apply(largest if found else no_moment, named=level.moment, M=found))


def largest_moment(c: Calc, level: Level, face: Face) -> Step:
    """The largest of `moments`, or zero."""
    moment: Step = _largest(c, level, face)["M"]
    return moment


def faces_in_tension(c: Calc, level: Level) -> list[Face]:
    """The faces that a level of load puts in tension, or may; with no moment at all, the bottom one."""

    def in_tension(face: Face) -> bool:
        try:
            return bool(moments(c, level, face))
        except NotChecked:
            return True

    if not has_moments(c):
        raise NotChecked("neither loads nor a moment is given")
    return [face for face in FACES if in_tension(face)] or ["bottom"]


@contextmanager
def on_face(c: Calc, face: Face) -> Iterator[Calc]:
    """The part of a check that concerns one face. If it cannot be checked, the other face still is."""
    with c.part(SENSE[face].capitalize()) as part:
        yield part


def moment_at_section(c: Calc, level: Level, face: Face, z: Step, named: Symbol | None = None) -> Step:
    """The worst moment that the span's loads cause at one section."""
    loads = statics.loads_bending(c, level, face)
    return statics.worst_combination(c, level, loads, lambda s: statics.moment_at(s, z, named or level.moment))


def moment_beyond(c: Calc, level: Level, face: Face, end: Step, confine: Rule) -> Step:
    """The worst moment that they cause on one side of a section; see `statics.peak_moment_beyond`."""
    loads = statics.loads_bending(c, level, face)
    return statics.worst_combination(
        c, level, loads, lambda s: statics.peak_moment_beyond(s, end, confine, level.moment)
    )
