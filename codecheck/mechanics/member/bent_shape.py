"""The deflected shape of each span and overhang, from the curvature along it, integrated twice."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, partial
from typing import Any

import numpy as np

from ...rules import Calc, NotChecked, Step, Symbol
from ...rules.rows import Index, decide
from ..section.geometry import FACES, Face
from . import proof
from .analysed import Analysed
from .combining import Choice
from .levels import Level
from .member import member
from .notation import S
from .stated import Stated
from .stations import ROUNDING, SIGN, Floats, Mask, Stations, beams_of, here, largest_in, recorded
from .visits import AtStation, Visit, visit

# The curvature is taken as constant over each of this many parts of a span.
CELLS = 48
# A part in which the section cracks or changes is divided again into this many, if the curvature jumps by this share.
_FINER, _JUMP = 24, 0.04
# Beams are taken in blocks of about this many parts, to bound the memory.
_BLOCK = 100_000
# A member with no span that only hogs is a cantilever if the moment at one end is less than this share of the other's.
_FREE = 0.02

# Gives the curvature, towards the face in tension, under the moment that it is given.
Curvature = Callable[[Calc, Face, Step], Step]


@cache
def _influence(cells: int, free: int | None) -> Floats:
    """The sag at the ends of the parts of a unit span, from a unit curvature in each. `free` is the end that is so."""
    x, middle = np.linspace(0, 1, cells + 1)[:, None], (np.arange(cells) + 0.5) / cells
    sags: Floats = np.minimum(x, middle) * (1 - np.maximum(x, middle))
    if free is not None:
        sags = -np.maximum((x - middle) * (1 if free else -1), 0)
    return sags / cells


class Shape:
    """How the beams of `c` bend under the patterns that move each span furthest down (`sense` 1) or up (-1).

    Its arrays have a row for every beam of the journal, and then one for each span.
    """

    def __init__(self, c: Calc, service: Level, sense: int = 1) -> None:
        self.beams, self.sense, self.own = member(c), sense, beams_of(c)
        self.forces, layout = self.beams.forces, self.beams.layout
        self.lengths, self.kinds = layout.lengths, layout.kinds
        self.is_guessed = not layout.spans
        if isinstance(self.forces, Stated):
            self.require(c, service)
            if self.is_guessed:
                self._take_from_stations(self.forces, service)
        self.spans = range(self.lengths.shape[1])
        self._choices: dict[tuple[Level, int], Choice] = {}

    def require(self, c: Calc, level: Level) -> None:
        if isinstance(self.forces, Stated):
            for face in FACES:
                self.forces.require_moments(c, level, face)
            if not self.forces.is_along(c, level):
                raise NotChecked(f"deflection needs loads, or {level.name} moments all along the beam, each with `at`")

    def _take_from_stations(self, forces: Stated, service: Level) -> None:
        """The first station lies as far from its support as the last does."""
        places = np.where(np.isnan(forces.by_entry(service, "moment", 1)), np.nan, forces.places)
        first, last = np.fmin.reduce(places, axis=1), np.fmax.reduce(places, axis=1)
        self.lengths, self.kinds = (first + last)[:, None], ["pinned", "pinned"]
        sagging = np.nan_to_num(forces.by_entry(service, "moment", 1)).max(axis=1)
        hogging = np.nan_to_num(forces.by_entry(service, "moment", -1))
        left, right = (np.where(places == end[:, None], hogging, 0).max(axis=1) for end in (first, last))
        for kinds, tip, root in ((["fixed", "free"], right, left), (["free", "fixed"], left, right)):
            if decide(((np.maximum(sagging, tip) <= _FREE * root) & (root > ROUNDING))[self.own]):
                self.kinds = kinds

    def free_end(self, span: int) -> int | None:
        ends = self.kinds[span : span + 2]
        return ends.index("free") if "free" in ends else None

    def _behind(self, span: int) -> int | None:
        """The span whose end turns the root of an overhang."""
        free = self.free_end(span)
        if free is None or self.kinds[span + 1 - free] == "fixed":
            return None
        behind = span - 1 if free else span + 1
        return behind if behind in self.spans and self.free_end(behind) is None else None

    def stations(self, beam: Index, span: Any, share: Floats) -> Stations:
        span = np.broadcast_to(span, beam.shape)
        table = Stations(beam, span, share * self.lengths[beam, span], np.where(share < 1, 1, -1))
        if isinstance(self.forces, Stated):
            # Given forces do not reach the supports' centre lines, so the section there is that at the nearest station.
            given, start = self.forces.places[beam], self.beams.layout.places[beam, span]
            table.known["share"] = share
            table.z = np.clip(start + table.z, np.fmin.reduce(given, axis=1), np.fmax.reduce(given, axis=1)) - start
        return table

    def choice(self, level: Level, span: int) -> Choice:
        """The combination and pattern that move a span furthest, by the stiffness of the gross sections."""
        assert isinstance(self.forces, Analysed)
        if (level, span) not in self._choices:
            size, moved = len(self.lengths), []
            for part in (span, self._behind(span)):
                beam, cell = np.indices((size, 8)).reshape(2, -1)
                table = self.stations(beam, span if part is None else part, (cell + 0.5) / 8)
                moments = self.forces.elastic.forces(beam, table.span, table.z, 1)[0].reshape(-1, size, 8)
                moved.append(moments / self.forces.stiffness[:, span if part is None else part, None])
            sags = self._integrated(span, np.arange(size), moved[0], moved[1])
            effects = sags[..., {None: 4, 0: 0, 1: 8}[self.free_end(span)]]
            self._choices[level, span] = self.forces.factors(level).choice(self.sense * effects, np.arange(size))
        return self._choices[level, span]

    def moments(self, table: Stations, level: Level, pattern: Index) -> Floats:
        """With their signs, each under the pattern of the span that `pattern` names."""
        if isinstance(self.forces, Stated):
            x = (
                self.beams.layout.places[table.beam, table.span]
                + table.known["share"] * self.lengths[table.beam, table.span]
            )
            # An overhang drops most under the least moments, and a span under the largest.
            face: Face = "top" if all(self.free_end(span) is not None for span in np.unique(pattern)) else "bottom"
            return SIGN[face] * _interpolated(self.forces, level, face, table.beam, x)
        weights = np.array([self.choice(level, span).weights for span in self.spans])[pattern, :, table.beam].T
        found: Floats = (weights * self.forces.elastic.forces(table.beam, table.span, table.z, table.side)[0]).sum(
            axis=0
        )
        return found

    def _integrated(self, span: int, beam: Index, own: Floats, behind: Floats | None, root: Any = 0) -> Floats:
        cells, free, length = own.shape[-1], self.free_end(span), self.lengths[beam, span, None]
        sags: Floats = own @ _influence(cells, free).T * length**2
        if free is None:
            return sags
        turn = root
        if (other := self._behind(span)) is not None and behind is not None:
            near = (np.arange(cells) + 0.5) / cells
            turn = -(behind @ (near if free else near[::-1]))[..., None] * self.lengths[beam, other, None] / cells
        turned: Floats = sags + turn * length * np.linspace(1 - free, free, cells + 1)
        return turned

    def sags(self, c: Calc, level: Level, curvature: Callable[[Stations, Floats], Floats]) -> tuple[Floats, Floats]:
        """The deflection at the ends of each span's parts, in the shape's sense; and the parts' curvature."""
        self.require(c, level)
        parts = [(span, span) for span in self.spans]
        parts += [(other, span) for span in self.spans if (other := self._behind(span)) is not None]
        found = np.zeros((len(self.lengths), len(parts), CELLS))
        blocks = np.array_split(self.own, -(-len(self.own) * len(parts) * CELLS // _BLOCK))
        # Given forces take one envelope for an overhang, and the other for a span.
        kinds = {self.free_end(span) is None for _, span in parts} if isinstance(self.forces, Stated) else {None}
        for beam, kind in ((beam, kind) for beam in blocks if len(beam) for kind in kinds):
            own = [at for at, (_, span) in enumerate(parts) if kind in (None, self.free_end(span) is None)]
            found[beam[:, None], own] = self._curvatures(beam, np.array(parts)[own], level, curvature)
        sags, every = np.zeros((*self.lengths.shape, CELLS + 1)), np.arange(len(self.lengths))
        for span in self.spans:
            behind = next((found[:, at] for at, part in enumerate(parts) if part[0] != span == part[1]), None)
            sags[:, span] = self._integrated(span, every, found[:, span], behind, self._spring_turn(level, span))
        return self.sense * sags, found[:, : len(self.spans)]

    def _spring_turn(self, level: Level, span: int) -> Any:
        """Of the root of an overhang that a spring alone holds."""
        free = self.free_end(span)
        if free is None or self._behind(span) is not None or self.kinds[span + 1 - free] == "fixed":
            return 0
        beam, unbalanced = np.arange(len(self.lengths)), np.zeros(len(self.lengths))
        for other in self.spans:
            root = self.stations(beam, other, np.full(len(beam), 1.0 - (self.free_end(other) or 0)))
            unbalanced += (-1 if other == span else 1) * self.moments(root, level, np.full(len(beam), span))
        return (unbalanced / self.beams.layout.of_supports("stiffness")[:, span + 1 - free])[:, None]

    def _curvatures(
        self, beam: Index, parts: Index, level: Level, curvature: Callable[[Stations, Floats], Floats]
    ) -> Floats:
        def at(row: Index, part: Index, place: Floats) -> Floats:
            table = self.stations(beam[row], parts[part, 0], place / CELLS)
            return curvature(table, self.moments(table, level, parts[part, 1]))

        row, part, cell = np.indices((len(beam), len(parts), CELLS))
        found = at(row.ravel(), part.ravel(), cell.ravel() + 0.5).reshape(row.shape)
        # A jump shows as a change of slope. Beside it either part may hold the step.
        slopes = np.diff(found)
        smooth = np.minimum(*(abs(slopes - np.roll(slopes, shift, axis=2)) for shift in (1, -1)))
        jumps = smooth > _JUMP * abs(found).max(axis=2, keepdims=True)
        rough = np.pad(jumps, ((0, 0), (0, 0), (0, 1))) | np.pad(jumps, ((0, 0), (0, 0), (1, 0)))
        if rough.any():
            places = (cell[rough][:, None] + (np.arange(_FINER) + 0.5) / _FINER).ravel()
            found[rough] = (
                at(row[rough].repeat(_FINER), part[rough].repeat(_FINER), places).reshape(-1, _FINER).mean(axis=1)
            )
        return found

    def by_rules(self, level: Level, procedure: Curvature, stops: list[str]) -> Callable[[Stations, Floats], Floats]:
        """The curvature at stations under given moments, by a code's procedure. Why that stopped joins `stops`."""

        def at_station(moments: Floats, c: Calc) -> None:
            at = here(c)
            assert at
            c.report(value=procedure(c, at.face, recorded(c, level.moment, abs(moments[at.of(c)]))))

        def curvature(table: Stations, moments: Floats) -> Floats:
            sections, found = self.beams.sections, np.full(len(table), np.nan)
            for face in FACES:
                rows = np.flatnonzero((moments >= 0) == (face == "bottom"))
                for own, outcome in sections.run(sections.standing(table, face), rows, partial(at_station, moments)):
                    stops.extend(finding.reason for finding in outcome.findings)
                    if isinstance(step := outcome.results.get("value"), Step):
                        found[own] = SIGN[face] * step.value
            return found

        return curvature

    def signed_moment(self, c: Calc, level: Level) -> float:
        """At the station of a sheet, under the pattern of its span."""
        at = here(c)
        assert at
        return float(self.moments(at.table, level, at.table.span)[at.rows[0]])

    def moment(self, c: Calc, level: Level, face: Face) -> Step:
        """The same as a step, where it puts the face in tension."""
        at = here(c)
        assert at
        station = at.table.take(at.rows)
        if isinstance(self.forces, Stated):
            return c.record(level.moment, abs(self.signed_moment(c, level)), note="interpolated between the stations")
        pattern = proof.pattern_of(self.forces, level, self.choice(level, int(station.span[0])))
        return proof.moment(c, self.forces, station, level, SIGN[face], level.moment, None, pattern)

    def length(self, c: Calc) -> Step:
        """`L` of the station's span."""
        at, layout = here(c), self.beams.layout
        assert at
        if self.is_guessed or c.rows.index is not None:
            return recorded(c, S.L, self.of(c, self.lengths), "between the supports, from the stations")
        return proof.span_length(c, layout.spans, int(at.table.span[at.rows[0]]))

    def of(self, c: Calc, by_span: Floats) -> Floats:
        """An array's values for the spans that `c` stands in."""
        at = here(c)
        assert at
        found: Floats = by_span[at.table.beam[at.of(c)], at.table.span[at.of(c)]]
        return found

    def step(self, c: Calc, symbol: Symbol, by_span: Floats, note: str) -> Step:
        return recorded(c, symbol, self.of(c, by_span), note)

    def for_each_span(self, c: Calc, level: Level, curvatures: Floats, procedure: AtStation) -> None:
        """Runs a procedure in each span where it curves most in the sense in which it deflects."""
        beam, span = np.indices(self.lengths.shape)[:, self.own].reshape(2, -1)
        signs = self.sense * np.array([1 if self.free_end(each) is None else -1 for each in self.spans])
        edge = np.nan_to_num(signs[span, None] * _at_edges(curvatures[beam, span])).argmax(axis=1)
        table = self.stations(beam, span, edge / CELLS)
        sagging = self.moments(table, level, span) >= 0

        def in_span(c: Calc, face: Face) -> None:
            c.outcome.origin = c.outcome.origin._replace(face="")
            procedure(c, face)

        rows = {"bottom": np.flatnonzero(sagging), "top": np.flatnonzero(~sagging)}
        standing = partial(self.beams.sections.standing, table)
        visit(c, [Visit(standing(face), rows[face], in_span, level, heading="") for face in FACES])

    def verdict(self) -> dict[str, Any]:
        """Arguments of `Calc.compare`."""
        if self.is_guessed and "free" in self.kinds:
            return {
                "best": "warn",
                "reason": "the member is taken as a cantilever, and the rotation of its root is not known",
            }
        return {}

    def tabulate(self, c: Calc, title: str, curvatures: Floats, sags: Floats) -> None:
        """For the station's span, at eighth points."""
        at = here(c)
        assert at
        span = int(at.table.span[at.rows[0]])

        def table() -> dict[str, Any]:
            edges = np.linspace(0, 1, CELLS + 1)
            curved = _at_edges(curvatures[0, [span]])[0]
            columns = np.column_stack((edges * self.lengths[0, span], curved, sags[0, span]))[:: CELLS // 8]
            names = (
                ("From the left end of the span", "m"),
                ("Curvature, sagging positive", "1/m"),
                ("Deflection", "mm"),
            )
            rows = [[float(f"{value:.6g}") for value in row] for row in columns.round(12).tolist()]
            return {
                "kind": "table",
                "title": title,
                "columns": [{"name": n, "unit": u} for n, u in names],
                "rows": rows,
            }

        c.show(table)


def _at_edges(cells: Floats) -> Floats:
    """From values in the parts of spans, those at their ends."""
    extended = np.pad(cells, ((0, 0), (1, 1)), "reflect", reflect_type="odd")
    return (extended[:, 1:] + extended[:, :-1]) / 2


def senses(c: Calc) -> tuple[int, ...]:
    """Upward deflection is checked too where any load is upward."""
    forces = member(c).forces
    if isinstance(forces, Stated):
        return (1,)
    return (1, -1) if decide(np.min(forces.elastic.pieces[3:], axis=(0, 1))[beams_of(c)] < 0) else (1,)


def _interpolated(forces: Stated, level: Level, face: Face, beam: Index, x: Floats) -> Floats:
    """The moment on a face between given stations: along a parabola where that sags more than a straight line."""
    table = forces.profile(level, face)
    places, moments = forces.layout.x(table), forces.envelope(table, level, "moment", SIGN[face])
    count = np.bincount(table.beam, minlength=forces.layout.size)
    first, reach = np.cumsum(count) - count, 2 * max(places.max(), x.max()) + 1
    at = np.searchsorted(table.beam * reach + places, beam * reach + x) - 1
    at = np.clip(at, first[beam], first[beam] + count[beam] - 2)
    with np.errstate(all="ignore"):
        slopes = np.where(np.diff(table.beam) == 0, np.diff(moments) / np.diff(places), np.nan)
        bends = np.r_[np.nan, np.diff(slopes) / (places[2:] - places[:-2]), np.nan]
    bulge = np.fmin(np.fmin(bends[at], bends[at + 1]), 0) if face == "bottom" else 0
    found: Floats = moments[at] + (x - places[at]) * (slopes[at] + bulge * (x - places[at + 1]))
    return found


def largest_at(values: Floats) -> Callable[[Floats], Floats]:
    """Picks from each span's deflections that at the place where `values` are largest."""
    place = np.nan_to_num(values).argmax(axis=2)[..., None]
    return lambda sags: np.take_along_axis(sags, place, axis=2)[..., 0]


def is_lifted(shape: Shape, level: Level) -> Mask:
    """By beam and span, those that the loads bend the unusual way: a span that hogs, or an overhang that sags."""
    beam, span = np.indices(shape.lengths.shape).reshape(2, -1)
    middle = shape.stations(beam, span, np.full(len(beam), 0.5))
    sagging, hogging = (shape.forces.envelope(middle, level, "moment", sign) for sign in (1, -1))
    usual = np.array([1 if shape.free_end(each) is None else -1 for each in shape.spans])
    found: Mask = usual * (hogging - sagging).reshape(shape.lengths.shape) > ROUNDING
    return found


def peaks(shape: Shape, level: Level, face: Face) -> Stations:
    """In each span, the station with the largest moment on a face."""
    beam, span, cell = np.indices((*shape.lengths.shape, CELLS // 2)).reshape(3, -1)
    table = shape.stations(beam, span, (cell + 0.5) / (CELLS // 2))
    if isinstance(shape.forces, Analysed):
        table = shape.forces.for_moments(level, face)
    moments = np.nan_to_num(shape.forces.envelope(table, level, "moment", SIGN[face]))
    return table.take(largest_in(table.beam * len(shape.spans) + table.span, moments))
