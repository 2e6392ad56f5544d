"""How a check goes along the beam. Of stations with the same section, one that another outdoes is passed over."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial, reduce
from typing import Any

import numpy as np

from ...rules import Calc, NotChecked
from ...rules.rows import Index, decide
from ..section.geometry import FACES, SENSE, Face, layers_in_tension
from ..section.strengthening import FLEXURAL
from .analysed import Analysed
from .levels import Level
from .member import Member, member
from .sections import Standing
from .stated import MOMENT_KEYS, OTHER_FORCES, Stated
from .stations import ROUNDING, SIGN, Floats, Mask, Stations, alike, beams_of, here, largest_in
from .visits import AtStation, Visit, visit

# No code shifts the moment further than this many heights, or this many mm.
_LONGEST_SHIFT = 1.5, 1000.0


def has_moments(c: Calc) -> bool:
    forces = member(c).forces
    return isinstance(forces, Analysed) or forces.anywhere(*MOMENT_KEYS)


def strengthened_faces(c: Calc) -> list[Face]:
    layout = member(c).layout
    faces = {layout.inputs.get(f"{entry}.face", "bottom") for entry in layout.entries(FLEXURAL)}
    return [face for face in FACES if face in faces]


def over_moments(
    c: Calc,
    level: Level,
    procedure: AtStation,
    *,
    faces: Sequence[Face] = FACES,
    dead: Level | None = None,
    developed: bool = False,
    strengthened: bool = False,
) -> None:
    """Runs a procedure where a level of load puts one of `faces` in tension; with no such place, once on the first.

    It must find no station worse than one with the same section and more moment, unless a strengthening there was
    installed under another `dead` moment. With `developed`, bars near their ends count in part, and the moment may be
    shifted. With `strengthened`, only stations with a strengthening on the face are visited.
    """
    if not has_moments(c):
        raise NotChecked("neither loads nor a moment is given")
    beams, visits, allowed = member(c), list[Visit](), list[Mask | None]()
    forces, curtailed = beams.forces, beams.curtailed
    if developed and isinstance(forces, Analysed) and len(curtailed.entries) < len(beams.layout.entries("bars")):
        c.option("bars with no start or end", "anchored", "they are taken to run the whole beam and past its supports")
    for entry in beams.layout.entries(FLEXURAL) if isinstance(forces, Analysed) or forces.anywhere("at") else ():
        c.journal.mark_read(f"{entry}.length", c.rows)

    def choose(face: Face, table: Stations, everywhere: bool = False) -> Visit:
        bars = curtailed.in_bending(table, face) if developed and curtailed.entries else None
        standing, moments = (
            beams.sections.standing(table, face, bars),
            forces.envelope(table, level, "moment", SIGN[face]),
        )
        frp = _strengthened(beams, standing)
        wanted, uneven = moments > ROUNDING, np.zeros(len(table), dtype=bool)
        reached = None
        if developed and isinstance(forces, Analysed):
            reached = _shifted(
                forces, table, level, face, [False if everywhere else table.edge, *standing.bars.growing.values()]
            )
        if everywhere:
            rows = np.flatnonzero(wanted if reached is None else wanted | (reached > ROUNDING))
            return Visit(
                standing, rows[frp[rows]] if strengthened else rows, procedure, level, "moment", ~uneven, again[face]
            )
        if strengthened:
            wanted &= frp
        allowed.append(frp if strengthened else None)
        kept = wanted
        if len(table) > beams.layout.size and (wanted.any() or reached is not None):
            top = _tops(beams, standing, np.where(wanted, moments, -np.inf), face == "top", developed)
            kept = wanted & (top == np.arange(len(table)))
            if dead is not None and frp.any():
                before = _installed(forces, table, dead, face)
                uneven = wanted & frp & (_beats(moments - before, top) | _beats(before, top))
            if reached is not None and table.edge is not None:
                kept = kept | (table.edge & (reached > np.maximum(moments[top], ROUNDING) * (1 + 1e-9)))
            for growing in standing.bars.growing.values():
                uneven |= growing & ((moments if reached is None else reached) > ROUNDING)
        if (axial := table.known.get("axial")) is not None:
            kept = kept | (wanted & (axial != 0)) | _tops_without(beams, standing, wanted & (axial == 0), moments)
        refined = uneven if isinstance(forces, Analysed) and uneven.any() else None
        return Visit(standing, np.flatnonzero(kept | uneven), procedure, level, "moment", refined, again[face])

    again = {face: partial(choose, face, everywhere=True) for face in faces}
    for face in faces:
        with c.part(SENSE[face].capitalize()):
            if isinstance(forces, Stated):
                forces.require_moments(c, level, face)
                table = forces.table(level, "moment")
            else:
                more, staged = curtailed.growing_places if developed else (), face in strengthened_faces(c)
                table = forces.for_moments(level, face, more=more, dead=dead if staged else None)
            visits.append(choose(face, table))
    if len(visits) == len(faces):
        _add_unbent(beams, visits, allowed, level)
    visit(c, visits)


def _strengthened(beams: Member, standing: Standing) -> Mask:
    found = np.zeros(len(standing.table), dtype=bool)
    for entry in beams.layout.entries(FLEXURAL):
        if beams.layout.inputs.get(f"{entry}.face", "bottom") == standing.face:
            found |= standing.present.get(entry, True)
    return found


def _shifted(forces: Analysed, table: Stations, level: Level, face: Face, marks: list[Any]) -> Floats | None:
    """An upper bound on the shifted moment at marked stations, or None if the section never changes or is unbent."""
    if not forces.layout.extents or not forces.span_peaks(level, face).any():
        return None
    rows, reached = (
        np.flatnonzero(np.zeros(len(table), dtype=bool) | reduce(np.logical_or, marks)),
        np.zeros(len(table)),
    )
    some = table.take(rows)
    reach = np.maximum(_LONGEST_SHIFT[0] * forces.layout.heights[some.beam, some.span], _LONGEST_SHIFT[1])
    reached[rows] = forces.within(some, reach, level, face)[0]
    return reached


def _tops(beams: Member, standing: Standing, values: Floats, by_support: bool, with_web: bool = True) -> Index:
    """For each station, the one with the largest value among those with its section in its span or at its support."""
    table = standing.table
    groups = alike(
        [table.beam, beams.layout.zones(table, by_support), standing.kind if with_web else standing.in_bending],
        len(table),
    )
    return largest_in(groups, values)[groups]


def _tops_without(beams: Member, standing: Standing, among: Mask, values: Floats) -> Mask:
    top = _tops(beams, standing, np.where(among, values, -np.inf), standing.face == "top")
    found: Mask = among & (top == np.arange(len(top)))
    return found


def _beats(values: Floats, top: Index) -> Mask:
    found: Mask = ~(values <= values[top] + 1e-9 * abs(values[top]) + ROUNDING)
    return found


def _installed(forces: Analysed | Stated, table: Stations, dead: Level, face: Face) -> Floats:
    table = forces.as_installed(table, dead, face) if isinstance(forces, Stated) else table
    return np.maximum(forces.envelope(table, dead, "moment", SIGN[face]), 0)


def _add_unbent(beams: Member, visits: list[Visit], allowed: Sequence[Mask | None], level: Level) -> None:
    """A beam that no load bends is still looked at, and so is an entry that has other forces but no moment."""
    forces, unseen = beams.forces, np.ones(beams.layout.size, dtype=bool)
    for each in visits:
        unseen[each.standing.table.beam[each.rows]] = False
    for each, mask in zip(visits, allowed, strict=True):
        table, more = each.standing.table, []
        if unseen.any():
            rows = np.flatnonzero(unseen[table.beam] if mask is None else unseen[table.beam] & mask)
            middle = np.nan_to_num(-abs(table.z[rows] - beams.layout.lengths[table.beam[rows], table.span[rows]] / 2))
            first = largest_in(table.beam[rows], middle)
            more.append(rows[first[first < len(rows)]])
            unseen[table.beam[more[0]]] = False
        if (
            each is visits[0]
            and mask is None
            and level.ultimate
            and isinstance(forces, Stated)
            and forces.anywhere("axial")
        ):
            bent = np.any([forces.envelope(table, level, "moment", sign) > ROUNDING for sign in (1, -1)], axis=0)
            more.append(
                np.flatnonzero(~bent & ~forces.in_service()[table.entry] & (forces.stated(table, "axial") != 0))
            )
        if more:
            each.rows = np.unique(np.concatenate([each.rows, *more]))


def over_shears(c: Calc, level: Level, procedure: AtStation, *, everywhere: bool = False, needed: bool = True) -> None:
    """Runs a procedure where a level of load causes shear, for each face that may be in tension there.

    It must find no station worse than one with the same section and more shear, unless it is to run `everywhere`.
    One for which the shear is not `needed` also runs where none is given.
    """
    beams = member(c)
    forces, curtailed, ultimate = beams.forces, beams.curtailed, beams.loading.ultimate
    guessed: Any = None
    if isinstance(forces, Stated):
        if needed:
            forces.require_shears(c, level)
        table = forces.table(level, "shear")
        bent = {face: forces.envelope(table, ultimate, "moment", SIGN[face]) > ROUNDING for face in FACES}
        guessed = ~(bent["bottom"] | bent["top"])
    else:
        table = forces.for_shears(ultimate, everywhere, curtailed.anchored_places)

    def choose(face: Face, table: Stations, closer: bool = False) -> Visit:
        standing = beams.sections.standing(table, face, curtailed.in_shear(table) if curtailed.entries else None)
        shears = np.fmax(*(forces.envelope(table, level, "shear", sign) for sign in (1, -1)))
        if isinstance(forces, Stated):
            wanted = (bent[face] | guessed) & (~np.isnan(shears) | (not needed))
            apart = table.known.get("axial", 0) != 0
        else:
            wanted = forces.in_tension(table, ultimate, face)
            if face == "bottom" and not closer:
                wanted = wanted | _unloaded(forces, table, ultimate)
            wanted = wanted & beams.layout.is_clear(table)
            apart = _near_supports(forces, table)
        kept = wanted
        if not everywhere and len(table) > beams.layout.size:
            among = wanted & ~np.asarray(apart)
            top = _tops(beams, standing, np.where(among, np.nan_to_num(shears), -np.inf), True)
            kept = (wanted & apart) | (among & (top == np.arange(len(table))))
            if isinstance(forces, Analysed):
                # The middle of a plain span has no shear, and its section is that at the supports.
                kept &= apart | (shears > ROUNDING)
        uneven = wanted if everywhere and isinstance(forces, Analysed) else None
        return Visit(
            standing, np.flatnonzero(kept), at_station, level, "shear", uneven, partial(choose, face, closer=True)
        )

    def at_station(c: Calc, face: Face) -> None:
        at = here(c)
        assert at
        if guessed is not None and decide(guessed[at.of(c)]):
            if not layers_in_tension(c, face):
                return
            if face == "top":
                c.note("No moment says which face is in tension, so each that has bars is checked.")
        procedure(c, face)

    visit(c, [choose(face, table) for face in FACES], may_skip=guessed is not None and bool(guessed.any()))


def _unloaded(forces: Analysed, table: Stations, ultimate: Level) -> Mask:
    """All the stations of a beam that no load bends."""
    bent = forces.in_tension(table, ultimate, "bottom") | forces.in_tension(table, ultimate, "top")
    found: Mask = (np.bincount(table.beam, bent) == 0)[table.beam]
    return found


def _near_supports(forces: Analysed, table: Stations) -> Mask:
    """Those whose shear may be taken further in, so that they neither outdo others nor can be outdone."""
    layout, at = forces.layout, (table.beam, table.span)
    left, right = table.z - layout.faces[0][at], layout.faces[1][at] - table.z
    near: Mask = (layout.held[table.span] & (left < layout.heights[at])) | (
        layout.held[table.span + 1] & (right < layout.heights[at])
    )
    return near


def over_entries(c: Calc, procedure: AtStation, names: Sequence[str] = OTHER_FORCES) -> None:
    """Runs a procedure for each entry of `actions` that states one of these forces, on the face that it bends more."""
    beams = member(c)
    forces, ultimate = beams.forces, beams.loading.ultimate
    if isinstance(forces, Stated):
        table = forces.table(ultimate, "moment")
        assert table.entry is not None
        stating = {name: np.array([forces.has(key, name) for key in forces.keys]) for name in names}
        if "axial" in stating:
            stating["axial"] &= ~forces.in_service()
        wanted = np.any(list(stating.values()), axis=0)[table.entry]
        sagging, hogging = (np.nan_to_num(forces.envelope(table, ultimate, "moment", sign)) for sign in (1, -1))
        hogs = (hogging > ROUNDING) & (hogging > sagging)
        rows = {"bottom": np.flatnonzero(wanted & ~hogs), "top": np.flatnonzero(wanted & hogs)}
        visit(c, [Visit(beams.sections.standing(table, face), rows[face], procedure, ultimate) for face in FACES])


def over_sections(c: Calc, procedure: Callable[[Calc], object], face: Face = "bottom") -> None:
    """Runs a procedure that needs no forces on each different section. It sees the strengthening of one face."""
    beams = member(c)
    if beams.sections.is_uniform:
        procedure(c)
        return
    layout = beams.layout
    places = [(x, side) for x in (*layout.places.T, *layout.changes) for side in (1, -1)] if layout.spans else []
    table = layout.table(places, 0) if places else layout.at_each([np.nan], 1)
    standing = beams.sections.standing(table, face)
    rows = largest_in(alike([table.beam, table.span, standing.kind], len(table)), np.zeros(len(table)))
    visit(c, [Visit(standing, np.sort(rows), lambda s, _: procedure(s), heading="")], may_skip=True)


def at_every_section(procedure: Callable[[Calc], object], tables: Sequence[str], c: Calc) -> None:
    """Runs a procedure that knows only single tables: on each section that has one of `tables`, if any are named.

    A beam whose only extent is a strengthening's `length` is one section to it.
    """
    layout, sections = member(c).layout, member(c).sections
    if sections.is_prismatic and not sections.listed and all(c.has(f"{entry}.length") for entry in layout.extents):
        procedure(c)
        return
    for face in strengthened_faces(c) or FACES[:1]:
        over_sections(c, lambda s: procedure(s) if not tables or any(map(s.has, tables)) else None, face)


def at_place(
    c: Calc,
    x: Any,
    side: int,
    face: Face,
    procedure: AtStation,
    level: Level | None = None,
    *,
    heading: str | None = None,
    where: Any = True,
) -> None:
    """Runs a procedure just to the right (`side` 1) or left of a place, on the beams `where` that is wanted.

    `x` and `where` have a value for every beam of the journal, as the layout's arrays do. Forces that are given are
    those of the worse neighbour. `level` names the combination of its findings.
    """
    beams = member(c)
    standing = beams.sections.standing(beams.layout.at_each([x], side), face)
    rows = np.flatnonzero(np.broadcast_to(where, beams.layout.size))
    visit(c, [Visit(standing, rows, procedure, level, heading=heading)])


def at_peak(c: Calc, level: Level, face: Face, procedure: AtStation) -> None:
    """Runs a procedure where a beam's loads bend a face most, or for each entry of its actions that bends it."""
    beams = member(c)
    forces = beams.forces
    table = forces.own if isinstance(forces, Stated) else forces.for_moments(level, face)
    moments = np.nan_to_num(forces.envelope(table, level, "moment", SIGN[face]))
    rows = largest_in(table.beam, moments)
    if isinstance(forces, Stated):
        rows = np.union1d(rows, np.flatnonzero(moments > ROUNDING))
    visit(c, [Visit(beams.sections.standing(table, face), rows, procedure, level, heading="")])


def faces_in_tension(c: Calc, level: Level) -> list[Face]:
    """Anywhere along the beam."""
    forces, found = member(c).forces, []
    for face in FACES:
        if isinstance(forces, Stated):
            bent = (forces.by_entry(level, "moment", SIGN[face]) > ROUNDING).any(axis=1)
        else:
            bent = (forces.span_peaks(level, face) > ROUNDING).any(axis=1)
        found += [face] if decide(np.asarray(bent)[beams_of(c)]) else []
    return found
