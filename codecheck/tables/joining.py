"""Gives each beam of a table its forces from an export, as entries of its `actions`.

Which forces govern is never guessed. Every row of a combination is checked alone on its beam, and the worst for each
check is kept, so nothing is assumed of how a capacity depends on the moment's sign or the axial force. The largest
and the least moment at every station are kept too.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..model import extents
from ..rules.errors import Fault, InputError
from ..rules.rows import Index
from ..rules.verdicts import STATUSES
from .cases import Cases
from .combining import Combined
from .entries import Acting, entry_columns
from .forces import Floats, Forces
from .grid import MOST_CELLS, Cells, Mask, alike, refusal
from .members import is_storey, matched
from .outcomes import Outcomes, Progress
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
    per_beam = np.bincount(members.beams, np.pad(work, (0, members.count - len(work)))[members.members], len(table))
    if per_beam.sum() > MOST_CELLS:
        raise refusal(f"the beams have more than {MOST_CELLS:,} rows of forces between them", "split the schedule")
    chosen = []
    for rows in np.split(np.arange(len(table)), np.flatnonzero(np.diff(np.cumsum(per_beam) // _PAIRS_AT_ONCE)) + 1):
        chosen.append(join.kept(rows))
        if progress:
            progress(int(rows[-1]) + 1, len(table))
    acting = Acting.of(chosen)
    for beam in np.flatnonzero(per_beam == 0).tolist():
        what = "forces" if beam not in acting.beams else "factored forces"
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
    pushed = cases.rows_of("ultimate") & (abs(forces.values.get("axial", 0.0)) > 0)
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
        acting.values["at"] = self._places(beams, own, pairs)[spots]
        moment = np.nan_to_num(acting.values.get("moment", np.zeros(len(spots))))
        upper, lower = _in_service(bounds)
        placed = ~np.isnan(acting.values["at"])
        place = alike(acting.beams, np.where(placed, self.sites.station[own][spots] + 1, 0))[0]

        def with_service(chosen: Index, sagging: Mask) -> Acting:
            some = acting.take(chosen)
            some.values |= {
                key: np.where(sagging, upper[key][spots[chosen]], lower[key][spots[chosen]]) for key in upper
            }
            return some

        everything = np.arange(len(spots))
        governing = self._governing(
            with_service(everything, moment >= 0), np.where(self.varies[acting.beams], place, -1)
        )
        # Equal moments are told apart as they are for the checks, so that the same rows are kept.
        by_shear = np.argsort(-abs(np.nan_to_num(acting.values.get("shear", moment))), kind="stable")
        most, least = [highest(place, moment, by_shear)], [highest(place, -moment, by_shear)]
        for key in upper:
            most.append(
                highest(place, np.nan_to_num(upper[key][spots], nan=-np.inf), np.lexsort((by_shear.argsort(), -moment)))
            )
            least.append(
                highest(place, np.nan_to_num(-lower[key][spots], nan=-np.inf), np.lexsort((by_shear.argsort(), moment)))
            )
        same = np.logical_and.reduce([~(upper[key] != lower[key]) | np.isnan(upper[key]) for key in upper] or [True])
        hogging = np.concatenate([governing[moment[governing] < 0], *least])
        hogging = 2 * hogging + ~np.broadcast_to(same, beams.shape)[spots[hogging]]
        codes = np.unique(
            np.concatenate([2 * governing[moment[governing] >= 0], *(2 * each for each in most), hogging])
        )
        chosen, hogs = codes // 2, codes % 2
        order = np.lexsort((hogs, -moment[chosen], np.nan_to_num(acting.values["at"][chosen]), acting.beams[chosen]))
        return with_service(chosen[order], hogs[order] == 0)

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
            except InputError as error:
                self.remarks |= dict.fromkeys(beams[at].tolist(), f"Its load cases are not combined: {error}")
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
        ends, shortest, longest = np.zeros(pairs.max() + 1), np.full(size, np.inf), np.zeros(size)
        np.fmax.at(ends, pairs, at)
        np.minimum.at(shortest, beams, ends[pairs])
        np.maximum.at(longest, beams, ends[pairs])
        stations = alike(beams, self.sites.station[own])[0]
        sharing = np.bincount(stations[alike(stations, pairs)[1]])[stations]
        unlike = (
            np.bincount(beams, sharing < np.bincount(beams[alike(pairs)[1]], minlength=size)[beams], size) > 0
        ) | (longest > shortest + 1)
        beyond = longest > self.length + 1
        for which, why in ((unlike, "differ between its members"), (beyond, "run beyond its span")):
            remark = f"Its stations in {forces.name} {why}, so they only name the forces."
            self.remarks |= dict.fromkeys(np.flatnonzero(which).tolist(), remark)
        unplaced = unlike | beyond | (np.bincount(beams, np.isnan(at), size) > 0)
        return np.where(unplaced[beams], np.nan, np.minimum(at, self.length[beams]))

    def _governing(self, acting: Acting, places: Index) -> Index:
        """The worst for each check and sign of moment, on the whole beam, or at each of some `places` on it."""
        alone = self.table.take(acting.beams)
        checks = Outcomes(replace(alone, columns=alone.columns | acting.columns(self.sites), remarks={})).checks
        none: Any = np.zeros(len(places))
        moment, shear, axial = (np.nan_to_num(acting.values.get(key, none)) for key in ("moment", "shear", "axial"))
        # Among equals the largest moment stands, then the largest shear, then the first row.
        preferred = np.lexsort((-abs(shear), -abs(moment)))
        by_sense = alike(acting.beams, places + 1, np.sign(moment).astype(np.intp) + 1)[0]
        keep = np.zeros(len(places), dtype=bool)
        for groups, measure in ((by_sense, abs(moment)), (by_sense, abs(shear)), (acting.beams, abs(axial))):
            keep[highest(groups, measure, preferred)] = True
        for columns in checks.values():
            groups = by_sense * (len(STATUSES) + 1) + columns["severity"]
            keep[highest(groups, np.nan_to_num(columns["utilisation"], nan=-1.0), preferred)] = True
        return np.flatnonzero(keep)


def _in_service(bounds: dict[str, Floats]) -> tuple[dict[str, Floats], dict[str, Floats]]:
    """The moments that go with a sagging factored one at each site, and those that go with a hogging one.

    Where nothing sags, the first are those under which the member sags most elsewhere: they give its deflection.
    """
    upper, lower = {}, {}
    for level, (most, least, leading) in bounds.items():
        key = f"{level}_moment"
        upper[key] = np.where(most > 0, most, leading)
        lower[key] = np.where(least < 0, least, upper[key])
    for own in (upper, lower):
        if "service_moment" in own and "sustained_moment" in own:
            # Where a variable load relieves the beam, its sustained part is itself a state in service.
            whole, part = own["service_moment"], own["sustained_moment"]
            own["service_moment"] = np.where((abs(part) > abs(whole)) & (part * whole >= 0), part, whole)
    return upper, lower
