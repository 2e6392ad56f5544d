"""The ways in which a check goes along the beam."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ...rules import Calc, NotChecked
from ...rules.rows import decide
from ..section.geometry import FACES, SENSE, Face, layers_in_tension
from ..section.strengthening import FLEXURAL
from .analysed import Analysed
from .candidates import ByMoment, ByShear, without_moment
from .levels import Level
from .member import member
from .stated import MOMENT_KEYS, OTHER_FORCES, Stated
from .stations import ROUNDING, SIGN, alike, beams_of, here, largest_in
from .visits import AtStation, Visit, visit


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
    beams, visits = member(c), list[Visit]()
    forces, curtailed = beams.forces, beams.curtailed
    if developed and isinstance(forces, Analysed):
        _state_how_bars_count(c, len(curtailed.entries), len(beams.layout.entries("bars")))
    for entry in beams.layout.entries(FLEXURAL) if isinstance(forces, Analysed) or forces.anywhere("at") else ():
        c.journal.mark_read(f"{entry}.length", c.rows)
    candidates = ByMoment(beams, level, procedure, dead, developed, strengthened)
    for face in faces:
        with c.part(SENSE[face].capitalize()):
            if isinstance(forces, Stated):
                forces.require_moments(c, level, face)
                table = forces.table(level, "moment")
            else:
                more, staged = curtailed.growing_places if developed else (), face in strengthened_faces(c)
                table = forces.for_moments(level, face, more=more, dead=dead if staged else None)
            visits.append(candidates.choose(face, table))
    if len(visits) == len(faces):
        candidates.add_unbent(visits)
    visit(c, visits)


def _state_how_bars_count(c: Calc, stopping: int, every: int) -> None:
    if stopping < every:
        c.option("bars with no start or end", "anchored", "they are taken to run the whole beam and past its supports")
    if stopping:
        why = "from each end over their anchorage length; in service, and as an amount of steel, they count in full"
        c.option("bars that stop", "gain strength linearly", why)
        c.option("moment where bars or FRP stop", "shifted", "it is the largest within the code's shift of the section")


def over_shears(c: Calc, level: Level, procedure: AtStation, *, everywhere: bool = False, needed: bool = True) -> None:
    """Runs a procedure where a level of load causes shear, for each face that may be in tension there.

    It must find no station worse than one with the same section and more shear, unless it is to run `everywhere`.
    One for which the shear is not `needed` also runs where none is given.
    """
    beams = member(c)
    forces, guessed = beams.forces, None
    if isinstance(forces, Stated):
        if needed:
            forces.require_shears(c, level)
        table = forces.table(level, "shear")
        guessed = without_moment(beams, table)
    else:
        table = forces.for_shears(beams.loading.ultimate, everywhere, beams.curtailed.anchored_places)
        if c.has("supports"):
            c.option("shear near a support", "taken at d from its face", "unless a point load stands nearer")

    def at_station(c: Calc, face: Face) -> None:
        at = here(c)
        assert at
        if guessed is not None and decide(guessed[at.of(c)]):
            if not layers_in_tension(c, face):
                return
            if face == "top":
                c.note("No moment says which face is in tension, so each that has bars is checked.")
        procedure(c, face)

    candidates = ByShear(beams, level, at_station, everywhere, needed)
    visit(c, [candidates.choose(face, table) for face in FACES], may_skip=guessed is not None and bool(guessed.any()))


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
