"""The forces at a station, as steps: a value from the table in a trial, and its proof on the sheet."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ...rules import MECHANICS, Calc, NotChecked, RuleSet, Step, Symbol, shared
from ...rules.rows import Index, decide
from ...solvers.continuous import BESIDE
from ..section.geometry import DEVELOPED, SENSE, Face
from . import near_loads, proof, statics
from .analysed import Analysed, Force
from .levels import Level
from .member import member
from .notation import S
from .stated import Stated, entry_index
from .stations import ROUNDING, SIGN, Floats, Stations, beams_of, here, largest_in, recorded

rules = RuleSet("statics", MECHANICS, S, statics.rules.scope)
of_actions = RuleSet("actions", MECHANICS, S, "forces at one section, from a linear analysis")

no_moment = of_actions("no-moment", "M = 0", "No moment acts on this face")
shifted_right = rules("shifted-right", "z = min(z_s + a_l, z_p)", "Place of the largest moment within the shift")
shifted_left = rules("shifted-left", "z = max(z_s - a_l, z_p)", "Place of the largest moment within the shift")
near_left = rules("near-left-support", "z = min(d, L / 2)", "Section at d from the left support")
near_right = rules("near-right-support", "z = max(L - d, L / 2)", "Section at d from the right support")
near_left_face = rules("near-left-face", "z = min(t_s / 2 + d, L / 2)", "Section at d from the left support's face")
near_right_face = rules(
    "near-right-face", "z = max(L - t_s / 2 - d, L / 2)", "Section at d from the right support's face"
)

_UNREACHED = "the actions give no {} here: give forces at stations on both sides, each with its `at`"


def _stations(c: Calc, level: Level, face: Face) -> tuple[Stations, Index]:
    """The table and the rows that `c` stands at; away from any station, where the level bends the face most."""
    if at := here(c):
        return at.table, at.of(c)
    return _largest(c, level, face)


def _largest(c: Calc, level: Level, face: Face) -> tuple[Stations, Index]:
    forces = member(c).forces
    if isinstance(forces, Stated):
        forces.require_moments(c, level, face)
    table = forces.own if isinstance(forces, Stated) else forces.for_moments(level, face)
    moments = np.nan_to_num(forces.envelope(table, level, "moment", SIGN[face]), nan=-np.inf)
    return table, largest_in(table.beam, moments)[beams_of(c)]


def _moment(
    c: Calc,
    table: Stations,
    rows: Index,
    level: Level,
    face: Face,
    named: Symbol,
    z: Callable[[Calc], Step] | None = None,
) -> Step:
    forces, sign = member(c).forces, SIGN[face]
    values = forces.envelope(table, level, "moment", sign)[rows]
    if isinstance(forces, Stated) and np.isnan(values).any():
        silent = np.isnan(values) & (table.entry is None or forces.bends(face)[table.beam[rows], table.entry[rows]])
        if decide(silent):
            raise NotChecked(_UNREACHED.format(f"{level.name} {SENSE[face]} moment"))
    values = np.where(values > ROUNDING, values, 0.0)
    if c.sink is None:
        return recorded(c, named, values)
    if not values[0]:
        return c.section().apply(no_moment, named=named)
    if isinstance(forces, Stated):
        return forces.prove(c, table.take(rows), level, "moment", face, named)
    return proof.moment(c, forces, table.take(rows), level, sign, named, z and z(c.section()))


@shared(lambda level, face: f"{level.name.capitalize()} moment, {SENSE[face]}")
def _moment_here(c: Calc, level: Level, face: Face) -> None:
    c.use(M=_moment(c, *_stations(c, level, face), level, face, level.moment))


def moment(c: Calc, level: Level, face: Face) -> Step:
    """The level's moment on a face as a magnitude, or zero. Away from any station it is the largest along the beam."""
    found: Step = _moment_here(c, level, face)["M"]
    return found


def largest_moment(c: Calc, level: Level, face: Face) -> Step:
    """The same anywhere along the beam."""
    forces, at = member(c).forces, here(c)
    if at and c.sink is not None:
        (table, rows), own = _largest(c, level, face), at.table.token(at.rows)
        if table.token(rows) == own or forces.layout.entries("actions")[1:] == [] == forces.layout.entries("loads"):
            return moment(c, level, face)
    return moment(c.at(), level, face)


def moment_at(c: Calc, level: Level, face: Face, x: Step) -> Step:
    """The same at a place measured from the left end. Of forces that are given, it is the worse beside that place."""
    layout, beam = member(c).layout, beams_of(c)
    table = layout.stations_at(beam, np.broadcast_to(x.value, beam.shape).astype(float), 1)

    def local(s: Calc) -> Step:
        if not table.span[0] and 0 <= x.value <= layout.lengths[0, 0]:
            return x
        span = int(table.span[0])
        length, start = proof.span_length(s, layout.spans, span), proof.support_place(s, layout.spans, span)
        return s.apply(statics.into_span, x_s=x, x_0=start, L=length)

    _cause(c, level, "moment", SIGN[face], table)
    return _moment(c, table, np.arange(len(table)), level, face, level.moment, local)


def _cause(c: Calc, level: Level, force: Force, sign: Any, source: Stations, moved: bool = False) -> None:
    """The findings that follow are named after the combination at the source."""
    origin = c.outcome.origin
    if origin is not None and origin.level is level and origin.force == force:
        c.outcome.origin = origin._replace(sign=sign, source=source, moved=moved)


def shifted_moment(c: Calc, level: Level, face: Face) -> Step | None:
    """The largest moment within the code's shift of the station, or None if that leaves the face unbent."""
    beams, at = member(c), here(c)
    forces = beams.forces
    if at is None or isinstance(forces, Stated):
        return moment(c, level, face)
    # Only where the section is weaker than nearer the peak: any other place within reach is checked by itself.
    rows, edge = at.of(c), at.table.edge
    if not (c.has(f"{DEVELOPED}.bars") or (edge is not None and decide(edge[rows]))):
        return moment(c, level, face)
    stations, peaks = at.table.take(rows), forces.span_peaks(level, face)
    own = forces.envelope(at.table, level, "moment", SIGN[face])[rows]
    if decide(np.maximum(own, 0) >= peaks[stations.beam, stations.span] * (1 - 1e-9)):
        return moment(c, level, face)
    shift = beams.loading.shift(c.section("Shift of the moment"), face)
    moments, source = forces.within(stations, shift.value, level, face)
    if decide(moments <= ROUNDING):
        return None
    _cause(c, level, "moment", SIGN[face], source)
    if c.sink is None:
        return recorded(c, level.moment, moments)

    def place(s: Calc) -> Step:
        right, (z, found) = source.z[0] > stations.z[0], (stations.z.item(), source.z.item())
        s.use(a_l=shift, z_s=s.record(S.z_s, z, note="the section that is checked"))
        far = beams.layout.lengths[0, stations.span[0]].item() * right
        peak = found if abs(found - z) < shift.value - BESIDE else far
        s.record(S.z_p, peak, note="the end of the span" if peak == far else "a peak of the envelope")
        return s.apply(shifted_right if right else shifted_left)

    return _moment(c, source, np.arange(1), level, face, level.moment, place)


def installed_moment(c: Calc, dead: Level, face: Face) -> Step | None:
    """The moment on the face while it is strengthened, or None if the beam gives no dead load to find it from."""
    forces = member(c).forces
    if isinstance(forces, Analysed):
        return moment(c, dead, face)
    if not forces.anywhere("dead_moment"):
        return None
    forces.require_moments(c, dead, face)
    table, rows = _stations(c, dead, face)
    return _moment(c, forces.as_installed(table, dead, face), rows, dead, face, dead.moment)


def dead_beside(c: Calc, dead: Level, face: Face) -> Step:
    """The dead moment that goes with the station's. Another entry's may be larger, and would hide the live load's."""
    forces, at = member(c).forces, here(c)
    if isinstance(forces, Stated) and at and at.table.entry is not None:
        own = forces.envelope(at.table, dead, "moment", SIGN[face])[at.of(c)]
        if decide(own < 0):
            raise NotChecked("the dead and live moments bend the span opposite ways")
        if not decide(np.isnan(own)):
            return moment(c, dead, face)
    return largest_moment(c, dead, face)


def shear(c: Calc, level: Level, named: Symbol, depth: Callable[[Calc], Step] | None = None) -> Step:
    """The level's shear as a magnitude. Given the effective `depth`, that near a support is taken that far from it."""
    forces, at = member(c).forces, here(c)
    assert at, "a shear is found at a station"
    rows = at.of(c)
    if isinstance(forces, Stated):
        values = forces.envelope(at.table, level, "shear", 1)[rows]
        if decide(np.isnan(values)):
            raise NotChecked(_UNREACHED.format(f"{level.name} shear"))
        if c.sink is None:
            return recorded(c, named, values)
        return forces.prove(c, at.table.take(rows), level, "shear", "bottom", named)
    stations, d = at.table.take(rows), depth(c) if depth else None
    # Several checks ask for it, and each again wherever its rows part ways.
    known = at.table.known.setdefault(("critical", level, d is None), np.full((5, len(at.table)), np.nan))
    if (known[0, rows] != (0 if d is None else d.value)).any():
        known[0, rows] = 0 if d is None else d.value
        known[1:, rows] = _worse_shear(forces, stations, level, None if d is None else d.value)
    values, signs, places, sides = known[1:].take(rows, axis=1)
    source = stations.moved(places, sides.astype(np.intp))
    _cause(c, level, "shear", signs, source, moved=True)
    if c.sink is None:
        return recorded(c, named, values)
    z = _critical_place(c.section(), forces, source, d) if source.z[0] != stations.z[0] else None
    return proof.shear(c, forces, source, level, int(signs[0]), named, z)


def _worse_shear(forces: Analysed, stations: Stations, level: Level, depth: Any) -> tuple[Any, ...]:
    """Of its two signs: its size and sign, and the place and side at which it is taken."""
    rising, falling = (_critical(forces, stations, sign, depth) for sign in (1, -1))
    up, down = forces.envelope(rising, level, "shear", 1), forces.envelope(falling, level, "shear", -1)
    is_up = up >= down - 1e-10 * abs(down)
    place = np.where(is_up, rising.z, falling.z), np.where(is_up, rising.side, falling.side)
    found = np.maximum(np.maximum(up, down), 0), np.where(is_up, 1, -1), *place
    # Where the shear has changed its sign within d, that at the station itself stands.
    if depth is not None and (turned := np.maximum(up, down) < -ROUNDING).any():
        return tuple(
            np.where(turned, *both) for both in zip(_worse_shear(forces, stations, level, None), found, strict=True)
        )
    return found


def moment_with_shear(c: Calc, level: Level, face: Face) -> Step:
    """The envelope's moment where the shear that was just found is taken."""
    source = c.outcome.origin.source
    if source is None:
        return moment(c, level, face)
    return _moment(c, source, np.arange(len(source)), level, face, level.moment)


def _critical(forces: Analysed, stations: Stations, sign: int, depth: Any) -> Stations:
    """Where shear of one sign is taken: never within a support, and at d from one that pushes on the web."""
    layout, at = forces.layout, (stations.beam, stations.span)
    left, right = (face[at] for face in layout.faces)
    z, side = np.clip(stations.z, left, right), stations.side
    side = np.where(z <= left, 1, np.where(z >= right, -1, side))
    if depth is not None:
        face, middle = left if sign > 0 else right, layout.lengths[at] / 2
        inward = sign * np.minimum(sign * face + depth, sign * middle)
        relieved = layout.held[stations.span + (sign < 0)] & (sign * (inward - z) > 0) & ~forces.is_short[at]
        if relieved.any() and near_loads.has_partial_loads(forces):
            reach = sign * (inward - face)
            beyond, concentrated = near_loads.beyond_face(forces, stations, sign, 2 * reach)
            relieved &= ~(concentrated & (beyond < reach - BESIDE)).any(axis=0)
        z, side = np.where(relieved, inward, z), np.where(relieved, -sign, side)
    return stations if (z == stations.z).all() and (side == stations.side).all() else stations.moved(z, side)


def _critical_place(c: Calc, forces: Analysed, source: Stations, d: Step | None) -> Step:
    layout, span = forces.layout, int(source.span[0])
    right = bool(source.z[0] > layout.lengths[0, span] / 2)
    proof.span_length(c, layout.spans, span)
    at_face = abs(source.z[0] - layout.faces[int(right)][0, span]) < BESIDE
    right = right or bool(source.side[0] > 0 and not at_face)
    if not c.has(f"supports.{span + right + 1}.width"):
        return c.apply(near_right if right else near_left, d=d)
    proof.support_width(c, span + right)
    if at_face:
        return c.apply(proof.right_face if right else proof.left_face)
    return c.apply(near_right_face if right else near_left_face, d=d)


def at_support(c: Calc) -> bool:
    """Whether the station lies at the face of a support, or within it, on a beam that was analysed."""
    forces, at = member(c).forces, here(c)
    if at is None or isinstance(forces, Stated):
        return False
    stations, layout = at.table.take(at.of(c)), forces.layout
    left, right = (face[stations.beam, stations.span] for face in layout.faces)
    on_left, on_right = stations.z <= left + BESIDE, stations.z >= right - BESIDE
    return decide((on_left & layout.held[stations.span]) | (on_right & layout.held[stations.span + 1]))


def has_largest_shear(c: Calc, level: Level) -> bool:
    """Whether no station of an analysed beam has more shear than this one."""
    forces, at = member(c).forces, here(c)
    if at is None or isinstance(forces, Stated):
        return True
    shears = np.maximum(*(forces.envelope(at.table, level, "shear", sign) for sign in (1, -1)))
    rows = at.of(c)
    return decide(shears[rows] >= shears[largest_in(at.table.beam, shears)[at.table.beam[rows]]] * (1 - 1e-9))


def is_determinate(c: Calc) -> bool | None:
    """Whether statics alone gives the moment at the station; None for forces on a beam with no span."""
    layout, at = member(c).layout, here(c)
    if not layout.spans:
        return None
    each = np.array([layout.is_determinate(span) for span in range(len(layout.spans))])
    if at is None or np.isnan(at.table.z[at.of(c)]).any():
        return bool(each.any())
    return decide(each[at.table.span[at.of(c)]])


def gives(c: Calc, level: Level) -> bool:
    """Whether the station has the whole of a level's moment, which an entry of `actions` may lack."""
    forces, at = member(c).forces, here(c)
    if isinstance(forces, Analysed):
        return True
    giving = np.array([forces.gives(level, key) for key in forces.keys])
    return bool(giving.any()) if at is None or at.table.entry is None else decide(giving[at.table.entry[at.of(c)]])


def stated(c: Calc, name: str, symbol: Symbol, topic: str = "station") -> Step | None:
    """A force that the station's entry of `actions` states, such as `torsion`, unless it is absent or zero."""
    at = c.subject(topic)
    if at is None or not isinstance(forces := member(c).forces, Stated) or not forces.anywhere(name):
        return None
    forces.mark_read(c, name)
    values: Floats = forces.stated(at.table, name)[at.of(c)]
    if not decide(values != 0):
        return None
    if c.sink is None:
        return recorded(c, symbol, values)
    key = forces.keys[at.table.entry[at.rows[0]]]
    return c.given(symbol, f"{key}.{name}", index=entry_index(key))


def has_axial_force(c: Calc) -> bool:
    """Anywhere along the beam."""
    forces = member(c).forces
    if not (isinstance(forces, Stated) and forces.anywhere("axial")):
        return False
    forces.mark_read(c, "axial")
    return decide((np.nan_to_num(forces.values("axial")) != 0).any(axis=1)[beams_of(c)])


def is_reversed(c: Calc) -> bool:
    """Whether the shear that was just found is that of upward loads."""
    forces, at = member(c).forces, here(c)
    if at is None or isinstance(forces, Stated):
        return False
    stations, layout = at.table.take(at.of(c)), forces.layout
    upward = np.min(forces.elastic.pieces[3:], axis=(0, 1))[stations.beam] < 0
    left, right = layout.held[stations.span], layout.held[stations.span + 1]
    on_left = left & (~right | (stations.z <= layout.lengths[stations.beam, stations.span] / 2))
    return decide(upward & ((c.outcome.origin.sign > 0) != on_left))


def axial(c: Calc) -> Step | None:
    """The station's axial force `N`. Shared work that asks is still shared by all the stations that have none."""
    return stated(c, "axial", S.N, "axial")
