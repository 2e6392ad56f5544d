"""Finds each beam of a table among the members of an export."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..rules.errors import Fault, InputError
from ..rules.rows import Index
from .forces import MEMBER_HEADINGS, Forces
from .grid import Cells, alike, as_seen, factorise, objects, some
from .table import BeamTable


class Members(NamedTuple):
    """`of_rows` is the member of each row of forces. `beams`, in order, and their `members` match in pairs.

    `storeys` are those of the beams, where the table itself gives none.
    """

    of_rows: Index
    size: int
    beams: Index
    members: Index
    storeys: Cells | None
    notes: list[str]


@lru_cache(maxsize=1 << 16)
def plain(text: str) -> str:
    """Capitals and spaces do not count in a name."""
    return "".join(as_seen(text).casefold().split())


def matched(table: BeamTable, names: Cells, forces: Forces) -> Members:
    """By the column that matches most beams. A label stands for every storey, unless the beam has one of its own."""
    own_storeys, notes = table.stated_storeys, []
    theirs = set(map(plain, set(forces.words["Story"].tolist()))) if "Story" in forces.words else set()
    strange = bool(own_storeys and theirs and any(own_storeys) and not theirs & set(map(plain, own_storeys)))
    storeys = own_storeys if own_storeys and theirs and not strange else [""] * len(names)
    codes = {
        role: factorise(cells.tolist())[1]
        for role, cells in forces.words.items()
        if role in (*MEMBER_HEADINGS, "Story")
    }
    ways = [_Way(heading, forces, codes, names, storeys) for heading in MEMBER_HEADINGS if heading in codes]
    way = max(ways, key=lambda each: (sum(map(bool, each.found)), each.known))
    if len(table) and not way.known:
        problem = f"names none of the beams: it has {some(way.labels, 3)}, and the schedule {some(names.tolist(), 3)}"
        raise InputError([Fault("", problem, "give each beam the name of its member")], forces.name)
    if len(nameless := np.flatnonzero((forces.words[way.heading] == "") & forces.filled)):
        problem = f"has forces but no {way.heading}"
        raise InputError(
            [Fault(f"row {forces.numbers[nameless[0]]}", problem, "name the member in every row")], forces.name
        )
    if strange and way.heading != "Unique Name":
        notes.append(f"No storey of the schedule is one of {forces.name}, so each label stands for all its storeys.")
    beams = np.repeat(np.arange(len(names)), list(map(len, way.found)))
    members = np.array([member for own in way.found for member in own], dtype=np.intp)
    if orphans := [way.labels[member] for member in np.setdiff1d(way.of_rows[forces.filled], members).tolist()]:
        notes.append(f"Members of {forces.name} that are not in the schedule, and so not checked: {some(orphans, 30)}.")
    found = None
    if theirs and not own_storeys:
        found = objects(way.storeys[own[0]] if len(own) == 1 else "several" if own else "" for own in way.found)
    return Members(way.of_rows, len(way.labels), beams, members, found, notes)


class _Way:
    """What one column of names gives: the members `found` for each beam, and how many names are `known` at all."""

    def __init__(self, heading: str, forces: Forces, codes: dict[str, Index], names: Cells, storeys: list[str]) -> None:
        self.heading, unique = heading, heading == "Unique Name"
        self.of_rows, firsts = alike(
            *(codes[role] for role in (heading, "Unique Name", "Frame", "Story") if role in codes)
        )
        self.labels: list[str] = []
        self.storeys = [forces.word("Story", row) for row in firsts.tolist()]
        anywhere: dict[str, list[int]] = {}
        on_storeys: dict[str, list[int]] = {}
        for member, row in enumerate(firsts.tolist()):
            label, storey = forces.word(heading, row), self.storeys[member]
            self.labels.append(f"{storey}/{label}" if storey and not unique else label)
            if label:
                anywhere.setdefault(plain(label), []).append(member)
                on_storeys.setdefault(plain(f"{storey}/{label}"), []).append(member)
        self.found: list[list[int]] = []
        self.known = 0
        for name, storey in zip(map(plain, names), storeys, strict=True):
            own = on_storeys.get(f"{plain(storey)}/{name}") if storey and not unique else anywhere.get(name)
            self.found.append(own or on_storeys.get(name, []))
            self.known += name in anywhere or name in on_storeys
