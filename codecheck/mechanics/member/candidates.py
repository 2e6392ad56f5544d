"""Which stations may govern a check. Of those with the same section, one that another outdoes is passed over."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial, reduce
from typing import Any

import numpy as np

from ...rules.rows import Index
from ..section.geometry import FACES, Face
from ..section.strengthening import FLEXURAL
from .analysed import Analysed
from .levels import Level
from .member import Member
from .sections import Standing
from .stated import Stated
from .stations import ROUNDING, SIGN, Floats, Mask, Stations, alike, largest_in
from .visits import AtStation, Visit

# No code shifts the moment further than this many heights, or this many mm.
_LONGEST_SHIFT = 1.5, 1000.0


@dataclass(frozen=True)
class ByMoment:
    """Chooses for `sweeps.over_moments`, which says what its fields mean."""

    beams: Member
    level: Level
    procedure: AtStation
    dead: Level | None
    developed: bool
    strengthened: bool

    def choose(self, face: Face, table: Stations) -> Visit:
        beams, (standing, moments, frp) = self.beams, self._stand(face, table)
        wanted = (moments > ROUNDING) & (frp | (not self.strengthened))
        growing = standing.bars.growing.values()
        shifted = self._shifted(table, face, [table.edge, *growing])
        kept, uneven = wanted, np.zeros(len(table), dtype=bool)
        if len(table) > beams.layout.size and (wanted.any() or shifted is not None):
            # A beam hogs most at each support, but a simple span or a cantilever has a single peak.
            by_support = face == "top" and (len(beams.layout.spans) != 1 or not beams.layout.is_determinate(0))
            top = _tops(beams, standing, np.where(wanted, moments, -np.inf), by_support, self.developed)
            kept = wanted & (top == np.arange(len(table)))
            if self.dead is not None and frp.any():
                before = _installed(beams.forces, table, self.dead, face)
                uneven = wanted & frp & (_beats(moments - before, top) | _beats(before, top))
            if shifted is not None and table.edge is not None:
                kept = kept | (table.edge & (shifted > np.maximum(moments[top], ROUNDING) * (1 + 1e-9)))
            for developing in growing:
                uneven |= developing & ((moments if shifted is None else shifted) > ROUNDING)
        if (axial := table.known.get("axial")) is not None:
            kept = kept | (wanted & (axial != 0)) | _tops_among(beams, standing, wanted & (axial == 0), moments)
        refined = uneven if isinstance(beams.forces, Analysed) and uneven.any() else None
        return self._visit(standing, (kept | uneven) & (frp | (not self.strengthened)), refined)

    def _closer(self, face: Face, table: Stations) -> Visit:
        standing, moments, frp = self._stand(face, table)
        shifted = self._shifted(table, face, [False, *standing.bars.growing.values()])
        bent = (moments if shifted is None else np.fmax(moments, shifted)) > ROUNDING
        return self._visit(standing, bent & (frp | (not self.strengthened)), np.ones(len(table), dtype=bool))

    def _visit(self, standing: Standing, kept: Mask, uneven: Mask | None) -> Visit:
        again = partial(self._closer, standing.face)
        return Visit(standing, np.flatnonzero(kept), self.procedure, self.level, "moment", uneven, again)

    def _stand(self, face: Face, table: Stations) -> tuple[Standing, Floats, Mask]:
        """The sections at the stations, their moments, and which have a strengthening on the face."""
        beams = self.beams
        bars = beams.curtailed.in_bending(table, face) if self.developed and beams.curtailed.entries else None
        standing = beams.sections.standing(table, face, bars)
        return standing, beams.forces.envelope(table, self.level, "moment", SIGN[face]), _strengthened(beams, standing)

    def _shifted(self, table: Stations, face: Face, marks: list[Any]) -> Floats | None:
        """An upper bound on the shifted moment at marked stations, or None if no moment is shifted."""
        forces, layout = self.beams.forces, self.beams.layout
        if not (self.developed and isinstance(forces, Analysed) and layout.extents):
            return None
        if not forces.span_peaks(self.level, face).any():
            return None
        rows = np.flatnonzero(reduce(np.logical_or, marks, np.zeros(len(table), dtype=bool)))
        some, reached = table.take(rows), np.zeros(len(table))
        reach = np.maximum(_LONGEST_SHIFT[0] * layout.heights[some.beam, some.span], _LONGEST_SHIFT[1])
        reached[rows] = forces.within(some, reach, self.level, face)[0]
        return reached

    def add_unbent(self, visits: Sequence[Visit]) -> None:
        """A beam that no load bends is still looked at, and so is an entry that has an axial force but no moment."""
        forces, layout = self.beams.forces, self.beams.layout
        unseen = np.ones(layout.size, dtype=bool)
        for each in visits:
            unseen[each.standing.table.beam[each.rows]] = False
        for each in visits:
            if not unseen.any():
                break
            table = each.standing.table
            allowed = _strengthened(self.beams, each.standing) if self.strengthened else True
            rows = np.flatnonzero(unseen[table.beam] & allowed)
            middle = np.nan_to_num(-abs(table.z[rows] - layout.lengths[table.beam[rows], table.span[rows]] / 2))
            first = largest_in(table.beam[rows], middle)
            rows = rows[first[first < len(rows)]]
            unseen[table.beam[rows]] = False
            each.rows = np.union1d(each.rows, rows)
        if not self.strengthened and isinstance(forces, Stated) and forces.anywhere("axial"):
            table = visits[0].standing.table
            moment = np.maximum(*(forces.envelope(table, self.level, "moment", sign) for sign in (1, -1)))
            # In service only an entry that states its moment is known to belong to the level.
            unbent = ~(moment > ROUNDING) & ~forces.in_service()[table.entry] if self.level.ultimate else moment == 0
            pressed = unbent & (forces.stated(table, "axial") != 0)
            visits[0].rows = np.union1d(visits[0].rows, np.flatnonzero(pressed))


@dataclass(frozen=True)
class ByShear:
    """Chooses for `sweeps.over_shears`, which says what its fields mean."""

    beams: Member
    level: Level
    procedure: AtStation
    everywhere: bool
    needed: bool

    def choose(self, face: Face, table: Stations, closer: bool = False) -> Visit:
        beams = self.beams
        forces, curtailed, ultimate = beams.forces, beams.curtailed, beams.loading.ultimate
        standing = beams.sections.standing(table, face, curtailed.in_shear(table) if curtailed.entries else None)
        shears = np.fmax(*(forces.envelope(table, self.level, "shear", sign) for sign in (1, -1)))
        if isinstance(forces, Stated):
            bent = forces.envelope(table, ultimate, "moment", SIGN[face]) > ROUNDING
            wanted = (bent | without_moment(beams, table)) & (~np.isnan(shears) | (not self.needed))
            apart = table.known.get("axial", 0) != 0
        else:
            wanted = forces.in_tension(table, ultimate, face)
            if face == "bottom" and not closer:
                wanted = wanted | _unloaded(forces, table, ultimate)
            wanted = wanted & beams.layout.is_clear(table)
            apart = _near_supports(forces, table)
        kept = wanted
        if not self.everywhere and len(table) > beams.layout.size:
            among = wanted & ~np.asarray(apart)
            top = _tops(beams, standing, np.where(among, np.nan_to_num(shears), -np.inf), True)
            kept = (wanted & apart) | (among & (top == np.arange(len(table))))
            if isinstance(forces, Analysed):
                # The middle of a plain span has no shear, and its section is that at the supports.
                kept &= apart | (shears > ROUNDING)
        uneven = wanted if self.everywhere and isinstance(forces, Analysed) else None
        again = partial(self.choose, face, closer=True)
        return Visit(standing, np.flatnonzero(kept), self.procedure, self.level, "shear", uneven, again)


def without_moment(beams: Member, table: Stations) -> Mask:
    """The stations where no ultimate moment says which face is in tension."""
    ultimate = beams.loading.ultimate
    bent = [beams.forces.envelope(table, ultimate, "moment", SIGN[face]) > ROUNDING for face in FACES]
    found: Mask = ~(bent[0] | bent[1])
    return found


def _strengthened(beams: Member, standing: Standing) -> Mask:
    found = np.zeros(len(standing.table), dtype=bool)
    for entry in beams.layout.entries(FLEXURAL):
        if beams.layout.inputs.get(f"{entry}.face", "bottom") == standing.face:
            found |= standing.present.get(entry, True)
    return found


def _tops(beams: Member, standing: Standing, values: Floats, by_support: bool, with_web: bool = True) -> Index:
    """For each station, the one with the largest value among those with its section in its span or at its support."""
    table, layout = standing.table, beams.layout
    kind = standing.kind if with_web else standing.in_bending
    # Codes ask more of an overhang than of the span behind it, though both have the same moment at its root.
    overhangs = [table.span == span for span in range(len(layout.spans)) if layout.is_overhang(span)]
    groups = alike([table.beam, layout.zones(table, by_support), kind, *overhangs], len(table))
    return largest_in(groups, values)[groups]


def _tops_among(beams: Member, standing: Standing, among: Mask, values: Floats) -> Mask:
    top = _tops(beams, standing, np.where(among, values, -np.inf), standing.face == "top")
    found: Mask = among & (top == np.arange(len(top)))
    return found


def _beats(values: Floats, top: Index) -> Mask:
    found: Mask = ~(values <= values[top] + 1e-9 * abs(values[top]) + ROUNDING)
    return found


def _installed(forces: Analysed | Stated, table: Stations, dead: Level, face: Face) -> Floats:
    table = forces.as_installed(table, dead, face) if isinstance(forces, Stated) else table
    return np.maximum(forces.envelope(table, dead, "moment", SIGN[face]), 0)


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
