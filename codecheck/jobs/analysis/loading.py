"""Which loads grow, which are held, and which section stands where along the span."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np

from ...clauses.ec2.loads import UNIT_WEIGHT
from ...clauses.research.notation import S, rules
from ...mechanics.member import closed_forms
from ...mechanics.member import loads as member_loads
from ...mechanics.member.statics import is_cantilever
from ...mechanics.section.elastic import installation_moment
from ...mechanics.section.geometry import Face
from ...mechanics.section.strengthening import FLEXURAL, strengthened_face
from ...rules import Calc, Step
from ...solvers.layered import Curve
from ...solvers.member import Loading, Member, Span
from .materials import refuse
from .section import Analysed, bare, strengthened

# Along the span, the moment at installation is rounded to this many equal parts of its largest value.
STAGES = 8

total_load = rules("total-load", "W = sum(abs(w)) * L + sum(abs(P))", "Total of the given loads")


class Load(NamedTuple):
    size: Step
    live: bool
    at: Step | None


@dataclass(frozen=True)
class Loads:
    """`growing` adds up to one newton, so its factor is the load. `dead` is the shape of the load at installation."""

    title: str
    span: Span
    growing: Loading
    held: Loading
    dead: Loading
    given: Step | None = None


def _loading(loads: list[Load], scale: float = 1.0) -> Loading:
    uniform = sum(load.size.value for load in loads if not load.at)
    return Loading(uniform * scale, [(load.at.value, load.size.value * scale) for load in loads if load.at])


def _load(c: Calc, key: str) -> Load:
    for name in (name for name in ("start", "end", "uniform_end") if c.has(f"{key}.{name}")):
        refuse(f"{key}.{name}", "cannot be analysed to failure", "give point loads, or loads over the whole span")
    at = c.given(S.a_P, f"{key}.at", index=key.partition(".")[2]) if c.has(f"{key}.point") else None
    return Load(member_loads.size_of(c, key), c.option(f"{key}.case") != "dead", at)


def _strengthened_stretch(c: Calc, span: Span) -> tuple[float, float]:
    if not c.has(f"{FLEXURAL}.length"):
        return 0.0, span.length
    c.given(S.L, "span.length")
    c.given(S.L_f, f"{FLEXURAL}.length")
    if span.cantilever:
        return 0.0, c.apply(closed_forms.free_end).value
    return c.apply(closed_forms.left_end).value, c.apply(closed_forms.right_end).value


def loads_on_span(c: Calc) -> Loads:
    """The test's loads, or else the file's own, or else a uniform one. Self-weight is held."""
    span = Span(c.given(S.L, "span.length").value, is_cantilever(c))
    given = [_load(c, key) for key in c.entries("loads")]
    weighs = member_loads.weight_counted(c) != "none"
    weight = [Load(member_loads.own_weight(c, UNIT_WEIGHT)["g_sw"], False, None)] if weighs else []
    every, held = given + weight, _loading(weight)
    if c.has("test.setup") or c.has("test.shear_span"):
        c.warn("The test's loads are analysed, so those under `loads` are not used.", bool(given))
        title, growing = _test(c, span)
        return Loads(title, span, growing, held, growing)
    if not given:
        c.warn("Neither loads nor test.setup is given, so the span is analysed under a uniform load.")
        return Loads("a uniform load", span, Loading(1 / span.length), held, Loading(1.0))
    sizes = [tuple(load.size for load in given if bool(load.at) == is_point) for is_point in (False, True)]
    total = c.apply(total_load, w=sizes[0], P=sizes[1])
    growing = _loading(given, 1 / total.value if total > 0 else 0.0)
    dead = _loading([load for load in every if not load.live])
    return Loads("the given loads, all raised in proportion", span, growing, held, dead, total)


def _test(c: Calc, span: Span) -> tuple[str, Loading]:
    if c.option("test.setup") == "four-point":
        if span.cantilever:
            refuse("test.setup", "is four-point, but the span is a cantilever", "use three-point for its one load")
        at = c.given(S.a_v, "test.shear_span").value
        return "two equal point loads", Loading(points=[(at, 0.5), (span.length - at, 0.5)])
    if c.has("test.shear_span"):
        return "one point load", Loading(points=[(c.given(S.a_v, "test.shear_span").value, 1.0)])
    c.option("test.shear_span", "the tip" if span.cantilever else "midspan", "where the one load stands")
    return "one point load", Loading(points=[(span.length if span.cantilever else span.length / 2, 1.0)])


def installed_under(c: Calc, face: Face) -> float:
    moment, key = installation_moment(c, face, None), f"{FLEXURAL}.installation_moment"
    inputs = c.rows.inputs
    loaded = any(
        name.endswith(".dead_moment") or (name.endswith(".case") and inputs[name] == "dead") for name in inputs
    )
    c.warn(f"{key} is not given, so the beam is taken as strengthened before any dead load.", loaded and not c.has(key))
    return moment.value if moment else 0.0


def member_of(c: Calc, loads: Loads) -> tuple[Member, Analysed]:
    """The member, and the section at which it fails."""
    span, treated = loads.span, strengthened_face(c)
    built: dict[int, Analysed] = {}

    @cache
    def installation() -> float:
        return installed_under(c, treated) if treated else 0.0

    @cache
    def curve(face: Face, moment: float | None) -> Curve:
        analysed = bare(c, face) if moment is None else strengthened(c, face, moment)
        built[id(analysed.curve)] = analysed
        return analysed.curve

    start, end = _strengthened_stretch(c, span)
    # Just outside each end stands the plain section with the largest moment.
    changes = [x for x in (start - 1e-6, end + 1e-6) if 0 < x < span.length]
    x = np.sort(span.stations(loads.growing, changes))
    sense = -1 if treated == "top" else 1
    shapes = (np.maximum(sense * span.moments(each, x), 0.0) for each in (loads.dead, loads.growing))
    shape = next((each / each.max() for each in shapes if each.max() > 0), np.zeros(len(x)))
    stages = dict(zip(x.tolist(), (np.round(STAGES * shape) / STAGES).tolist(), strict=True))

    def section_at(position: float, bending: int) -> Curve:
        face: Face = "bottom" if bending > 0 else "top"
        covered = face == treated and start <= position <= end
        return curve(face, installation() * stages[position] if covered else None)

    member = Member(span, section_at, loads.growing, loads.held, changes)
    return member, built[id(member.section)]
