"""Gives each beam of a table its forces from an export, as entries of its `actions`.

It keeps those that govern some check, and the largest and the least moment at every station.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..model import extents
from ..rules.errors import Fault, InputError, NotChecked
from ..rules.rows import Index
from . import service
from .cases import Cases
from .combining import Combined
from .entries import Acting, entry_columns
from .forces import Floats, Forces
from .grid import MOST_CELLS, Cells, alike, highest, refusal
from .headings import is_storey
from .members import matched
from .outcomes import Progress
from .screening import governing_sets
from .service import States
from .sites import LEVELS, Runs, Sites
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
        columns=table.columns | entry_columns(len(table), acting, forces, join.spread),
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
            # A strengthening's strain at installation differs from place to place.
            self.varies[layout.rows] = any(
                extents.has_extent(inputs, entry) or entry.startswith("flexural") for entry in parts if entry != "span"
            )

    def kept(self, rows: Index) -> Acting:
        """The forces that some beams keep, in their order along each."""
        rows = rows[self.layout[rows] >= 0]
        owners, members = self.members.of(rows)
        pairs, own = self.sites.of_members.of(members)
        beams = rows[owners][pairs]
        acting, spots, levels = self._acting(beams, own)
        if not len(own):
            return acting
        at = self._places(beams, own, pairs)
        places = alike(beams, np.where(np.isnan(at), 0, self.sites.station[own] + 1))[0]
        acting.values["at"] = at[spots]
        parts = [self._factored(acting, places[spots], levels["dead"].moment[0, spots] if "dead" in levels else None)]
        for names in (LEVELS, ("dead", "live")):
            if not (given := {name: levels[name] for name in names if name in levels}):
                continue
            spots, states = service.kept(list(given.values()), beams, places, self.varies[beams])
            order = np.lexsort((np.nan_to_num(at[spots]), states))
            spots, states = spots[order], states[order]
            values = {f"{name}_moment": each.moment[states, spots] for name, each in given.items()} | {"at": at[spots]}
            labels = np.full(len(spots), "Dead and live load", dtype=object)
            if names == LEVELS:
                both = service.together(*(given.get(name) or States.none(len(own)) for name in LEVELS))
                values["service_moment"], values["axial"], labels = (each[states, spots] for each in both)
            parts.append(Acting(beams[spots], self.sites.row[own[spots]], values, labels))
        acting = Acting.of(parts)
        return acting.take(np.argsort(acting.beams, kind="stable"))

    def _factored(self, acting: Acting, places: Index, installed: Floats | None) -> Acting:
        """`installed` is the dead moment at each set's site, under which a strengthening is put on."""
        if not len(places):
            return acting
        trial = acting if installed is None else replace(acting, values=acting.values | {"dead_moment": installed})
        layouts, apart = self.layout[acting.beams], np.where(self.varies[acting.beams], places, -1)
        kept, moment = [governing_sets(trial, self.table.layouts, layouts, apart)], acting.force("moment")
        by_shear = np.argsort(-abs(acting.force("shear")), kind="stable")
        chosen = np.unique(
            np.concatenate([*kept, highest(places, moment, by_shear), highest(places, -moment, by_shear)])
        )
        return acting.take(chosen[np.lexsort((-moment[chosen], acting.force("at")[chosen]))])

    def _acting(self, beams: Index, own: Index) -> tuple[Acting, Index, dict[str, States]]:
        """Every set of factored forces at some sites; the position of its site among them; the states in service."""
        sites, forces = self.sites, self.sites.forces
        spots, rows = sites.factored.of(own)
        values = {key: each[rows] for key, each in forces.values.items()}
        found, places = [Acting(beams[spots], rows, values, np.full(len(rows), None))], [spots]
        levels = {level: each.take(own) for level, each in sites.levels.items()}
        for number in np.unique(self.layout[beams[sites.loaded[own]]]).tolist():
            at = np.flatnonzero((self.layout[beams] == number) & sites.loaded[own])
            try:
                combined = Combined(sites, self.table.layouts[number], beams[at], own[at])
            except (NotChecked, InputError) as error:
                self.remarks |= dict.fromkeys(beams[at].tolist(), f"Its load cases are not combined: {error}.")
                continue
            spots, names, sums = combined.ultimate()
            values = dict(zip(forces.values, sums.T, strict=True))
            found.append(Acting(beams[at[spots]], sites.row[own[at[spots]]], values, names))
            places.append(at[spots])
            for level, each in combined.in_service().items():
                levels.setdefault(level, States.none(len(own))).fill(at, each)
        return Acting.of(found), np.concatenate(places), levels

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
