"""An export arranged by site: a place along one member, at which each case has its forces."""

from __future__ import annotations

import numpy as np

from ..model.quantities import quoted
from ..rules.errors import Fault
from ..rules.rows import Index
from .cases import LOADS, UNKNOWN, Cases
from .forces import Floats, Forces
from .grid import MOST_CELLS, Mask, alike, factorise, highest, objects, refusal, some
from .members import Members
from .service import States, chosen, peaks

LEVELS = ("service", "sustained")


def places_in_runs(ordered: Index) -> Index:
    """For each of some sorted numbers, how many equal ones come before it."""
    return np.arange(len(ordered)) - np.searchsorted(ordered, ordered)


class Runs:
    """Some items, gathered by the group that each belongs to."""

    def __init__(self, items: Index, groups: Index, count: int) -> None:
        self.counts = np.bincount(groups, minlength=count)
        self._items, self._starts = items[np.argsort(groups, kind="stable")], np.cumsum(self.counts) - self.counts

    def of(self, groups: Index) -> tuple[Index, Index]:
        """The items of some groups, which may repeat; and before that, the position of each one's group among them."""
        owners = np.repeat(np.arange(len(groups)), self.counts[groups])
        return owners, self._items[self._starts[groups][owners] + places_in_runs(owners)]


class Sites:
    """Each has a `member`, a `row` of forces that stands for it, and a `station`, which members may share.

    A `piece` is a load case, or one step of it, known by its first row. `effects` has the forces of each by site,
    piece and force. `faults` and `remarks` are those of members.
    """

    def __init__(self, forces: Forces, cases: Cases, members: Members) -> None:
        self.forces, self.cases = forces, cases
        self.faults: dict[int, list[Fault]] = {}
        self.remarks: dict[int, str] = {}
        used = ~cases.rows_of("ignore")
        for row in sorted(row for row in forces.faults if used[row]):
            self.faults.setdefault(int(members.of_rows[row]), []).extend(forces.faults[row])
        rows = np.flatnonzero(used)
        member, zeros = members.of_rows[rows], np.zeros(len(rows), dtype=np.intp)

        def coded(role: str) -> Index:
            return factorise(forces.words[role][rows].tolist())[1] if role in forces.words else zeros

        variant = alike(cases.of_rows[rows], *map(coded, ("Case", "Step Type", "Step Number")))[0]
        at = np.round(forces.at[rows], 1)
        station = alike(np.unique(at, return_inverse=True)[1], np.where(np.isnan(at), coded("Station"), 0))[0]
        # A station comes twice where a force jumps, or where two elements of the mesh meet.
        repeats = alike(member, variant, station)[0]
        order, turn = np.argsort(repeats, kind="stable"), zeros.copy()
        turn[order] = places_in_runs(repeats[order])
        site, firsts = alike(member, station, turn)
        self.member, self.row, self.station = member[firsts], rows[firsts], station[firsts]
        self.of_members = Runs(np.arange(len(firsts)), self.member, members.size)
        factored = cases.rows_of("ultimate")[rows]
        self.factored = Runs(rows[factored], site[factored], len(firsts))
        self.levels: dict[str, States] = {}
        for level in LEVELS if "moment" in forces.values else ():
            if (own := cases.rows_of(level)[rows]).any():
                self.levels[level] = self._states(rows[own], site[own], variant[own])
        loads = cases.rows_of(*LOADS)[rows]
        piece, starts = alike(variant[loads])
        self.pieces = rows[loads][starts]
        self.kinds = [cases.listed[case].kind for case in cases.of_rows[self.pieces].tolist()]
        self._arrange(rows[loads], site[loads], piece, turn[firsts], members.size)
        unknown = np.flatnonzero(cases.rows_of(UNKNOWN))
        names = some([quoted(case.name) for case in cases.listed if case.kind == UNKNOWN])
        mend = "give each --cases NAME=KIND, with dead, live, roof, snow, wind, ultimate, service, sustained or ignore"
        self._blame(members.of_rows[unknown], f"has cases of no known kind: {names}", mend)

    def _blame(self, members: Index, problem: str, mend: str) -> None:
        for member in np.unique(members).tolist():
            self.faults.setdefault(member, []).append(Fault(self.forces.name, problem, mend))

    def _states(self, rows: Index, site: Index, variant: Index) -> States:
        """Among the export's own combinations of one level."""
        (variant, firsts), sites = alike(variant), np.arange(len(self.member))
        self._require_room(len(firsts))
        table = np.full((len(firsts), len(sites)), -1)
        table[variant, site] = np.arange(len(rows))

        def force(key: str, which: Index) -> Floats:
            given = self.forces.values[key][rows] if key in self.forces.values else np.full(len(rows), np.nan)
            return np.append(given, np.nan)[which]

        table = np.vstack([table, table[peaks(force("moment", table), self.member)[0], sites]])
        which = table[chosen(force("moment", table)), sites]
        names = objects([*map(self.forces.case, rows[firsts].tolist()), ""])[np.append(variant, -1)[which]]
        return States(force("moment", which), force("axial", which), names)

    def _require_room(self, cases: int) -> None:
        if len(self.member) * cases * len(self.forces.values) > MOST_CELLS:
            raise refusal("has too many cases that only some members bear", "export fewer", self.forces.name)

    def _arrange(self, rows: Index, site: Index, piece: Index, turn: Index, count: int) -> None:
        """Forces can be added only where every load case of the member has them."""
        forces, shape = self.forces, (len(self.member), len(self.pieces))
        self._require_room(shape[1])
        self.effects, has = np.zeros((*shape, len(forces.values))), np.zeros(shape, dtype=bool)
        self.effects[site, piece] = np.nan_to_num(np.column_stack([own[rows] for own in forces.values.values()]))
        has[site, piece] = True
        self.loaded: Mask = np.any(has, axis=1).reshape(-1)
        if not len(rows):
            return
        order = np.lexsort((turn, self.station, self.member))
        for before, own in ((order[at - 1], order[at]) for at in _turns(turn[order])):
            self.effects[own] = np.where(has[own, :, None], self.effects[own], self.effects[before])
            has[own] |= has[before] & self.loaded[own, None]
        bears = np.zeros((count, shape[1]), dtype=bool)
        bears[self.member[site], piece] = True
        gaps = bears[self.member] & ~has & self.loaded[:, None]
        for at in highest(self.member, gaps.any(axis=1).astype(float)).tolist():
            if gaps[at].any():
                case, place = forces.case(self.pieces[gaps[at].argmax()]), forces.station(self.row[at])
                problem = (
                    f"has no row of {quoted(case)}{place and f' at {place}'} for this beam, as it has of other cases"
                )
                self._blame(self.member[[at]], problem, "export all the load cases at the same stations")
        dead = np.array([kind == "dead" for kind in self.kinds])
        combined = np.bincount(self.member, self.factored.counts, count) > 0
        mend = "export it too, or give --cases NAME=dead"
        lacking = np.flatnonzero(bears.any(axis=1) & ~bears[:, dead].any(axis=1))
        self._blame(lacking[~combined[lacking]], "has load cases for this beam, but no dead load", mend)
        self.loaded &= ~np.isin(self.member, lacking)
        for member in np.flatnonzero(bears.any(axis=1) & ~bears.all(axis=1)).tolist():
            absent = some([forces.case(row) for row in self.pieces[~bears[member]].tolist()])
            self.remarks[member] = f"{forces.name} has no rows of {absent} for this beam, as it has for others."
        for member in lacking[combined[lacking]].tolist():
            self.remarks[member] = f"{forces.name} has no dead load for this beam, so its load cases are not combined."


def _turns(turns: Index) -> list[Index]:
    """The positions of the second sites at their stations, then those of the third, and so on."""
    order = np.argsort(turns, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(turns[order])) + 1)[1:]
