"""Sections that bear less than the largest dead moment while the beam is strengthened.

Their strengthening misses less strain, so it reaches its limits sooner than at the section of largest dead moment.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from ...rules import Calc, RuleSet, Step
from ...rules.rows import decide
from ..section import elastic
from ..section.geometry import Face
from ..section.strengthening import FLEXURAL
from ..symbols import S
from . import statics
from .moments import ROUNDING, largest_moment, moment_at_section, moments, no_moment, span_level, span_moment
from .statics import Level

WHERE = "at a section with less dead load"
_HEADING = WHERE.capitalize()

rules = RuleSet("elastic", elastic.rules.source, S, elastic.rules.scope)

local_strain = rules(
    "local-substrate-strain", "eps_bi = eps_bi * max(M_G, 0) / M_i", "Strain at installation, at this section"
)


class Lighter(NamedTuple):
    """A section's scope, which holds its dead moment `M_G` and the largest one `M_i`; and its demand."""

    scope: Calc
    case: str
    moment: Step


def lighter_sections(c: Calc, level: Level, dead: Level, face: Face) -> Iterator[Lighter]:
    """Those whose moment rises by more after installation than the largest dead moment does to the largest of all."""
    if c.has(f"{FLEXURAL}.installation_moment") or not moments(c, level, face) or not moments(c, dead, face):
        return
    installed = largest_moment(c, dead, face)
    covered = largest_moment(c, level, face).value - installed.value + ROUNDING
    for lighter in (_on_span if c.has("loads") else _among_entries)(c, level, dead, face, covered):
        lighter.scope.use(M_i=installed)
        yield lighter


def _among_entries(c: Calc, level: Level, dead: Level, face: Face, covered: object) -> Iterator[Lighter]:
    deads = dict(moments(c, dead, face))
    for case, moment in moments(c, level, face):
        # An entry with totals alone is taken to be at the section whose dead moment another entry gives.
        is_known = c.has(f"{case}.dead_moment") or c.has(f"{case}.live_moment")
        if is_known and decide(moment.value - (deads[case].value if case in deads else 0) > covered):
            scope = c.section(f"{_HEADING}: {case}")
            scope.use(M_G=deads.get(case) or scope.apply(no_moment, named=dead.moment))
            yield Lighter(scope, case, moment)


def _on_span(c: Calc, level: Level, dead: Level, face: Face, covered: object) -> Iterator[Lighter]:
    level = span_level(level)
    loads = statics.loads_bending(c.scratch(), level, face)
    if not (any(load.live for load in loads) and any(load.at for load in loads)):
        return

    local = replace(dead.moment, meaning=f"{dead.moment.meaning}, at this section", label=f"{dead.moment.label},z")

    def peak(s: Calc) -> Step:
        return span_moment(s, level, face).get("z") or s.apply(statics.midspan)

    def live_peak(s: Calc) -> Step:
        alone = s.section("Where the live load alone bends the beam most")
        live = [load for load in statics.loads_bending(alone, level, face) if load.live]
        statics.worst_combination(alone, level, live, partial(statics.peak_moment, named=S.M_Q))
        return alone.values.get("z") or alone.apply(statics.midspan)

    def at(s: Calc, place: Callable[[Calc], Step]) -> Step:
        z = place(s)
        s.use(M_G=moment_at_section(s.section(), dead, face, z, local))
        return moment_at_section(s.section(), level, face, z)

    def rise(s: Calc, place: Callable[[Calc], Step]) -> Step:
        return Step(S.M, at(s, place).value - s["M_G"].value, "numeric")

    places: list[Callable[[Calc], Step]] = [peak, live_peak]
    places += [partial(statics.at_place, load.at) for load in loads if load.live and load.at]
    for place in dict.fromkeys((peak, c.governing(places, rise))):
        if decide(rise(c.scratch(), place).value > covered):
            scope = c.section(f"{_HEADING}: {'the largest moment' if place is peak else 'the largest rise in moment'}")
            yield Lighter(scope, "", at(scope, place))
