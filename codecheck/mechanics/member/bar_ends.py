"""The places that matter to the ends of bars: the faces of supports, cut-offs and points of inflection."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...rules import Calc
from ...rules.rows import decide
from ..section.geometry import Face
from .analysed import Analysed, Force
from .curtailed import SAME_PLACE
from .levels import Level
from .member import member
from .stations import ROUNDING, SIGN, Floats, Stations, beams_of, here, largest_in
from .visits import Visit, visit


class Spot(NamedTuple):
    """A place on every beam, or NaN on one that has none, looked at from its right (`side` 1) or its left.

    `support` is the position of the support that it belongs to, of which it lies on that side.
    """

    x: Floats
    side: int
    support: int = -1

    @property
    def span(self) -> int:
        return self.support - (self.side < 0)


def own(c: Calc, values: NDArray[Any]) -> NDArray[Any]:
    """From a value for each beam, those of the rows that `c` has."""
    return values[beams_of(c)]


def over_spots(
    c: Calc,
    spots: Sequence[Spot],
    face: Face,
    procedure: Callable[[Calc, Face, Spot], object],
    heading: str,
    level: Level | None = None,
    force: Force = "shear",
) -> None:
    """Runs a procedure at some places. Of those with the same governing finding, the sheet shows the worst."""
    beams = member(c)
    places = beams.layout.columns([spot.x for spot in spots]).ravel()
    if np.isnan(places).all():
        return
    beam, sides = np.arange(len(places)) // len(spots), np.tile([spot.side for spot in spots], beams.layout.size)
    standing = beams.sections.standing(beams.layout.stations_at(beam, np.nan_to_num(places), sides), face)

    def at_spot(c: Calc, face: Face) -> None:
        at = here(c)
        assert at
        positions = at.of(c) % len(spots)
        decide(positions == positions[0])
        if c.has("bars"):
            procedure(c, face, spots[positions[0]])

    rows = np.flatnonzero(~np.isnan(places))
    visit(c, [Visit(standing, rows, at_spot, level, force, heading=heading)], may_skip=True)


def support_faces(c: Calc) -> list[Spot]:
    """Each face of a support that looks into a span or an overhang."""
    layout = member(c).layout
    return [
        Spot(layout.places[:, span] + face[:, span], side, support)
        for span in range(len(layout.spans))
        for face, side, support in zip(layout.faces, (1, -1), (span, span + 1), strict=True)
        if layout.held[support]
    ]


def cut_offs(c: Calc) -> list[Spot]:
    """Each place between the faces of supports at which bars stop, seen from their side."""
    layout, found = member(c).layout, list[Spot]()
    half = layout.of_supports("width") / 2 + SAME_PLACE
    for end in member(c).curtailed.ends:
        done = (abs(end.x[:, None] - layout.places) <= half).any(axis=1)
        for other in (spot for spot in found if spot.side == end.inward):
            done |= abs(other.x - end.x) <= SAME_PLACE
        found.append(Spot(np.where(done, np.nan, end.x), end.inward))
    return found


def behind(c: Calc, entry: str, spot: Spot) -> Floats:
    """How far an entry's bars run past a place, on the side from which it is not seen."""
    start, end = member(c).layout.extent(entry)
    return own(c, spot.x - start if spot.side > 0 else end - spot.x)


def ahead(c: Calc, entry: str, spot: Spot) -> Floats:
    return behind(c, entry, spot._replace(side=-spot.side))


def laps(c: Calc, first: str, second: str) -> bool:
    """Whether the second entry of bars takes over from the first: it starts later, and ends later."""
    layout = member(c).layout
    if first not in layout.extents or second not in layout.extents:
        return False
    (start, end), (later_start, later_end) = layout.extents[first], layout.extents[second]
    return decide(own(c, (later_start > start + SAME_PLACE) & (later_end > end + SAME_PLACE)))


def _analysed(c: Calc) -> Analysed:
    forces = member(c).forces
    assert isinstance(forces, Analysed)
    return forces


def peaks(c: Calc, level: Level) -> tuple[Stations, Floats]:
    """The station of the largest sagging moment in each span of each beam in turn, and those moments by beam."""
    forces = _analysed(c)
    table, spans = forces.for_moments(level, "bottom"), len(forces.layout.spans)
    moments = forces.envelope(table, level, "moment", 1)
    rows = largest_in(table.beam * spans + table.span, moments)
    return table.take(rows), moments[rows].reshape(-1, spans)


def inflection(c: Calc, level: Level, face: Face, support: Spot) -> Floats:
    """Where, going from a support into its span, the envelope leaves the top or reaches the bottom; else NaN."""
    forces = _analysed(c)
    table, size = forces.for_moments(level, face), forces.layout.size
    bent = forces.envelope(table, level, "moment", SIGN[face]) > ROUNDING
    in_span: Any = table.span == support.span
    order = -support.side * np.arange(len(table), dtype=float)
    reached = in_span & (bent if face == "bottom" else ~bent)
    nearest, first = (largest_in(table.beam, np.where(among, order, np.nan), size) for among in (in_span, reached))
    crosses, places = (first < len(table)) & (first != nearest), np.full(size, np.nan)
    if crosses.any():
        places[crosses] = forces.crossing(table, first[crosses] - (support.side > 0), level, face, np.zeros(size))
    return places
