"""Gives each beam of a table its forces from an export, as entries of its `actions`.

It keeps those that govern some check, and the largest and the least moment at every station.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..model import extents
from ..rules.errors import Fault, NotChecked
from ..rules.rows import Index
from .cases import Cases
from .combining import Combined
from .entries import Acting, entry_columns
from .forces import Floats, Forces
from .grid import MOST_CELLS, Cells, Mask, alike, refusal
from .members import is_storey, matched
from .outcomes import Progress
from .screening import governing_sets
from .sites import Runs, Sites, highest
from .table import BeamTable

_PAIRS_AT_ONCE = 100_000
# About so many combinations are tried at a site for each load case.
_TRIALS_PER_PIECE = 4


def joined(table: BeamTable, names: Cells, forces: Forces, cases: Cases, progress: Progress | None = None) -> BeamTable:
    """`names` are those by which the table's rows are looked for among the forces."""
    if table.changes.get("actions", "") is None:
        raise refusal("would remove the forces that are given", "leave out the change or the forces", "actions")
    if not len(table):
        raise refusal("has no rows to join the forces to", "give one row for each beam", "the table")
    members = matched(table, names, forces)
    sites = Sites(forces, cases, members)
    broken: dict[int, list[Fault]] = {}
    remarks: dict[int, list[str]] = {}
    for beam, member in zip(members.beams.tolist(), members.members.tolist(), strict=True):
        if member in sites.faults:
            broken[beam] = list(dict.fromkeys([*broken.get(beam, ()), *sites.faults[member]]))[:5]
        if member in sites.remarks:
            remarks.setdefault(beam, []).append(sites.remarks[member])
    table = replace(table, broken=broken | table.broken)
    join = _Join(table, sites, Runs(members.members, members.beams, len(table)))
    work = np.bincount(sites.member, sites.factored.counts + sites.loaded * _TRIALS_PER_PIECE * len(sites.pieces))
    per_beam = np.bincount(members.beams, np.pad(work, (0, members.size - len(work)))[members.members], len(table))
    if per_beam.sum() > MOST_CELLS:
        raise refusal(f"the beams have more than {MOST_CELLS:,} rows of forces between them", "split the schedule")
    chosen = []
    for rows in np.split(np.arange(len(table)), np.flatnonzero(np.diff(np.cumsum(per_beam) // _PAIRS_AT_ONCE)) + 1):
        chosen.append(join.kept(rows))
        if progress:
            progress(int(rows[-1]) + 1, len(table))
    acting = Acting.of(chosen)
    has_entries = np.bincount(acting.beams, minlength=len(table)) > 0
    for beam in np.flatnonzero(per_beam == 0).tolist():
        what = "factored forces" if has_entries[beam] else "forces"
        remarks.setdefault(beam, []).append(f"{forces.name} has no {what} for this beam.")
    for beam, remark in join.remarks.items():
        remarks.setdefault(beam, []).append(remark)
    table = replace(
        table,
        columns=table.columns | entry_columns(len(table), acting, sites, join.spread),
        remarks={beam: tuple(dict.fromkeys(own)) for beam, own in remarks.items() if beam not in broken},
        files=(*table.files, *filter(None, [forces.path])),
        cases=tuple(cases.listed[:-1]),
        storeys=members.storeys,
        unused=tuple(heading for heading in table.unused if not (is_storey(heading) and "Story" in forces.words)),
    )
    return table.noting([*forces.notes, *cases.notes, *_of_envelopes(forces, cases), *members.notes])


def _of_envelopes(forces: Forces, cases: Cases) -> list[str]:
    if "axial" not in forces.values:
        return []
    pushed = cases.rows_of("ultimate") & (abs(forces.values["axial"]) > 0)
    steps = (set(forces.words[role][pushed].tolist()) for role in ("Step Type", "Case") if role in forces.words)
    if not any(text.casefold().rpartition(" ")[2] in ("max", "min") for own in steps for text in own):
        return []
    return [
        f"{forces.name} has envelopes with axial forces. Their Max and Min rows are checked as they stand, though the "
        "worst axial force may act with the other row's moment and shear: export the single combinations."
    ]


class _Join:
    """`spread` marks the beams that stand for several members."""

    def __init__(self, table: BeamTable, sites: Sites, members: Runs) -> None:
        self.table, self.sites, self.members, self.spread = table, sites, members, members.counts > 1
        self.remarks: dict[int, str] = {}
        self.layout = np.full(len(table), -1)
        self.length, self.varies = np.full(len(table), np.inf), np.zeros(len(table), dtype=bool)
        for number, layout in enumerate(table.layouts):
            inputs, self.layout[layout.rows] = layout.inputs(layout.rows), number
            if extents.spans(inputs):
                self.length[layout.rows] = extents.support_places(inputs)[-1]
            parts = (entry for own in extents.tables_of(tuple(inputs)).values() for entry in own)
            self.varies[layout.rows] = any(extents.has_extent(inputs, entry) for entry in parts if entry != "span")

    def kept(self, rows: Index) -> Acting:
        """The forces that some beams keep, in their order along each."""
        rows = rows[self.layout[rows] >= 0]
        owners, members = self.members.of(rows)
        pairs, own = self.sites.of_members.of(members)
        beams = rows[owners][pairs]
        acting, spots, bounds = self._acting(beams, own)
        if not len(spots):
            return acting
        at = acting.values["at"] = self._places(beams, own, pairs)[spots]
        places = alike(acting.beams, np.where(np.isnan(at), 0, self.sites.station[own][spots] + 1))[0]
        moment, service = acting.force("moment"), _InService(bounds, spots)
        trial = service.added(acting, np.arange(len(spots)), moment < 0)
        governing = governing_sets(
            trial, self.table.layouts, self.layout[acting.beams], np.where(self.varies[acting.beams], places, -1)
        )
        kept = [(governing, moment[governing] < 0)]
        for sign in (1, -1):
            preferred = np.lexsort((-abs(acting.force("shear")), -sign * moment))
            for measure in (moment, *(own[int(sign < 0)] for own in service.moments.values())):
                ends = highest(places, np.nan_to_num(sign * measure, nan=-np.inf), preferred)
                kept.append((ends, np.full(len(ends), sign < 0)))
        chosen, hogging = map(np.concatenate, zip(*kept, strict=True))
        chosen, hogging = np.divmod(np.unique(2 * chosen + (hogging & service.differs[chosen])), 2)
        order = np.lexsort((hogging, -moment[chosen], np.nan_to_num(at[chosen]), acting.beams[chosen]))
        return service.added(acting, chosen[order], hogging[order] > 0)

    def _acting(self, beams: Index, own: Index) -> tuple[Acting, Index, dict[str, Floats]]:
        """Every set of factored forces at some sites; the position of its site among them; the moments in service."""
        sites, forces = self.sites, self.sites.forces
        spots, rows = sites.factored.of(own)
        found = [Acting(beams[spots], rows, {key: each[rows] for key, each in forces.values.items()})]
        places, bounds = [spots], {level: each[:, own] for level, each in sites.levels.items()}
        for number in np.unique(self.layout[beams[sites.loaded[own]]]).tolist():
            at = np.flatnonzero((self.layout[beams] == number) & sites.loaded[own])
            try:
                combined = Combined(sites, self.table.layouts[number], beams[at], own[at])
            except NotChecked as error:
                self.remarks |= dict.fromkeys(beams[at].tolist(), f"Its load cases are not combined: {error}.")
                continue
            spots, weights, values = combined.ultimate()
            values_by_key = dict(zip(forces.values, values.T, strict=True))
            found.append(Acting(beams[at[spots]], sites.row[own[at[spots]]], values_by_key, weights))
            places.append(at[spots])
            for level, each in combined.in_service().items():
                given = bounds.setdefault(level, np.full((3, len(own)), np.nan))
                given[:, at] = np.where(np.isnan(given[:, at]), each, given[:, at])
        # A site may have moments in service and nothing else.
        bare = np.setdiff1d(np.arange(len(own)), np.concatenate(places))
        bare = (
            bare[np.logical_or.reduce([~np.isnan(each[0, bare]) for each in bounds.values()])] if bounds else bare[:0]
        )
        found.append(
            Acting(beams[bare], sites.row[own[bare]], {key: np.full(len(bare), np.nan) for key in forces.values})
        )
        return Acting.of(found), np.concatenate([*places, bare]), bounds

    def _places(self, beams: Index, own: Index, pairs: Index) -> Floats:
        """Where each site lies along its beam; NaN throughout a beam on which that cannot be said."""
        forces, size = self.sites.forces, len(self.table)
        at = forces.at[self.sites.row[own]]
        longest = np.zeros(size)
        np.fmax.at(longest, beams, at)
        # Members can share a beam's stations only if each of them has all.
        stations = alike(beams, self.sites.station[own])[0]
        sharing = np.bincount(stations[alike(stations, pairs)[1]])[stations]
        unlike = np.bincount(beams, sharing < np.bincount(beams[alike(pairs)[1]])[beams], size) > 0
        beyond = longest > self.length + 1
        for which, why in ((unlike, "differ between its members"), (beyond, "run beyond its span")):
            remark = f"Its stations in {forces.name} {why}, so they only name the forces."
            self.remarks |= dict.fromkeys(np.flatnonzero(which).tolist(), remark)
        unplaced = unlike | beyond | (np.bincount(beams, np.isnan(at), size) > 0)
        return np.where(unplaced[beams], np.nan, np.minimum(at, self.length[beams]))


class _InService:
    """For each set of forces, the `moments` in service that go with a sagging factored one, and with a hogging one.

    Where nothing sags, the first are those under which the member sags most elsewhere: they give its deflection.
    """

    def __init__(self, bounds: dict[str, Floats], spots: Index) -> None:
        self.moments: dict[str, Floats] = {}
        self.differs = np.zeros(len(spots), dtype=bool)
        for level, (most, least, leading) in bounds.items():
            upper = np.where(most > 0, most, leading)
            self.moments[f"{level}_moment"] = np.array([upper, np.where(least < 0, least, upper)])[:, spots]
            self.differs |= (least < np.minimum(upper, 0))[spots]
        if {"service", "sustained"} <= bounds.keys():
            # Where a variable load relieves the beam, its sustained part is itself a state in service.
            whole, part = self.moments["service_moment"], self.moments["sustained_moment"]
            self.moments["service_moment"] = np.where((abs(part) > abs(whole)) & (part * whole >= 0), part, whole)

    def added(self, acting: Acting, chosen: Index, hogging: Mask) -> Acting:
        some = acting.take(chosen)
        some.values |= {key: own[hogging.astype(np.intp), chosen] for key, own in self.moments.items()}
        return some
