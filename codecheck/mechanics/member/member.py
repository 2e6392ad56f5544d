"""The beams of a journal as members: their layout, their sections and their forces, each found once."""

from __future__ import annotations

from functools import cached_property
from itertools import count
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...rules import Calc
from ...rules.journal import Journal
from ...rules.rows import Index
from ...rules.trace import Outcome, Place
from .analysed import Analysed, Force
from .curtailed import Curtailed
from .layout import Layout
from .levels import LOADING, Level, Loading
from .sections import Sections
from .stated import Stated
from .stations import Floats, Stations

_MEMBER = "member"


class Member:
    def __init__(self, journal: Journal) -> None:
        self.journal = journal
        self.loading: Loading = journal.context[LOADING]
        self.layout = Layout(journal.inputs, journal.size)
        self.sections = Sections(journal, self.layout)
        self.curtailed = Curtailed(self.sections, self.loading)
        self.turns = count()
        self.known: dict[Any, Any] = {}
        journal.context[_MEMBER] = self

    @cached_property
    def forces(self) -> Analysed | Stated:
        # Its own journal has no rows parted by other work, so nothing that the forces need can split.
        journal = self.journal.branch(self.journal.all_rows.index)
        c = Calc(journal, journal.all_rows, Outcome(), Place())
        return (Analysed if journal.has("loads") else Stated)(c, self.sections, self.loading)


def member(c: Calc) -> Member:
    found: Member = c.journal.context[_MEMBER]
    return found


class Origin(NamedTuple):
    """Where findings arise: at `rows` of a table, one for each row of the calculation, under a force of a level.

    Where that force was taken from other places, they are the `source`; `sign` may then be one for each row. A finding
    lies at its source if it has `moved` there.
    """

    member: Member
    table: Stations
    rows: Index
    face: str
    level: Level | None = None
    force: Force = "moment"
    sign: Any = 1
    source: Stations | None = None
    moved: bool = False

    def x(self, at: Index) -> Floats:
        """From the left end; NaN for forces with no place."""
        layout = self.member.layout
        return layout.x(self.source)[at] if self.moved and self.source else layout.x(self.table)[self.rows[at]]

    def zones(self, at: Index) -> Index:
        """Positions in the layout's `zone_names`, or -1."""
        rows, layout = self.rows[at], self.member.layout
        if not layout.spans:
            return np.full(len(at), -1)
        zones = layout.zones(self.table, self.face == "top" or self.force == "shear")[rows]
        return np.where(np.isnan(self.table.z[rows]), -1, zones)

    def places(self, at: Index) -> NDArray[Any]:
        """Such as "span 2" or "support 3"."""
        names: NDArray[Any] = np.array([*self.member.layout.zone_names, ""], dtype=object)[self.zones(at)]
        return names

    def cases(self, at: Index) -> NDArray[Any]:
        """The combinations, or the names of the actions."""
        if self.level is None:
            return np.full(len(at), "", dtype=object)
        stations = self.table.take(self.rows[at]) if self.source is None else self.source.take(at)
        return self.member.forces.names(
            stations, self.level, self.force, self.sign[at] if np.ndim(self.sign) else self.sign
        )
