"""The forces at stations, from a linear analysis of the beam's loads."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from ...rules import Calc
from ...rules.rows import Index
from ...solvers.continuous import BESIDE, ContinuousBeams
from ..section.geometry import FACES, Face, gross_section
from ..section.strengthening import FLEXURAL
from . import loads
from .combining import Choice, Factors
from .levels import Level, Loading
from .notation import S
from .sections import Sections, Standing
from .stations import ROUNDING, SIGN, Floats, Mask, Stations

Force = Literal["moment", "shear"]

# A span with more than one peak, or whose capacity changes along it, has a station at each of this many equal steps.
GRID = 8
# In mm. The face in tension at a place where the moment is zero is the one this far into the span.
_INWARD = 1.0


class Analysed:
    """`c` is an untraced scope of all the beams."""

    def __init__(self, c: Calc, sections: Sections, loading: Loading) -> None:
        self._c, self.sections, self.layout, self.loading = c, sections, sections.layout, loading
        layout, count = self.layout, len(self.layout.spans)
        self.springs = layout.of_supports("stiffness")
        weights = None
        if loads.weight_counted(c) != "none":
            weights = self._by_span(lambda s: loads.own_weight(s, loading.unit_weight)["g_sw"])
        self.pieces, numbers = loads.cut_into_pieces(layout, lambda entry: loads.size_of(c, entry).value, weights)
        for key in layout.inputs:
            if key.startswith("loads."):
                c.journal.mark_read(key, c.rows)
        self.is_prismatic = sections.is_prismatic
        stiffness = np.ones((layout.size, count))
        if self.springs.any() or not self.is_prismatic:
            stiffness = self._by_span(lambda s: gross_section(s, "bottom")["I_g"])
        if self.springs.any():
            stiffness = stiffness * layout.column(loading.modulus(c).value)[:, None]
        self.stiffness = stiffness
        self.elastic = ContinuousBeams(layout.lengths, layout.kinds, stiffness, self.springs, numbers)
        self._is_plain = count == 1 and all(piece.whole for piece in self.pieces) and layout.is_determinate(0)
        self._factors: dict[Level, Factors] = {}
        self._tables: dict[Any, Stations] = {}

    @cached_property
    def middles(self) -> Standing:
        """A station in the middle of each span."""
        places = self.layout.places
        return self.sections.standing(self.layout.at_each(list((places[:, 1:] + places[:, :-1]).T / 2), 1), "bottom")

    def _by_span(self, procedure: Any) -> Floats:
        layout = self.layout
        if self.sections.is_prismatic:
            return np.repeat(layout.column(procedure(self._c.section()).value)[:, None], len(layout.spans), axis=1)
        return self.sections.measure(self.middles, procedure).reshape(layout.size, -1)

    @cached_property
    def is_short(self) -> Mask:
        """By beam and span, the overhangs that are shorter than a slender beam. Their shear is that at the face."""
        layout, short = self.layout, np.zeros(self.layout.lengths.shape, dtype=bool)
        for span in filter(layout.is_overhang, range(len(layout.spans))):
            slender, sizes = self.loading.slender, {"L": layout.lengths[:, span], "h": layout.heights[:, span]}
            short[:, span] = ~slender.compiled().on_arrays(*map(sizes.get, slender.parameters))
        return short

    @cached_property
    def cuts(self) -> Floats:
        """The share of the moment that is redistributed, by beam and support."""
        layout, c = self.layout, self._c
        cuts = np.zeros_like(self.springs)
        for support, kind in enumerate(layout.kinds) if c.has("parameters.redistribution") else ():
            at_an_end = support in (0, len(layout.spans))
            if "free" in layout.kinds[max(support - 1, 0) : support + 2]:
                continue
            allowed = np.ones(layout.size, bool) if kind == "fixed" or not at_an_end else self.springs[:, support] > 0
            if allowed.any():
                cuts[:, support] = allowed * c.given(S.r_M, "parameters.redistribution").value
            for entry in layout.entries(FLEXURAL):
                if layout.inputs.get(f"{entry}.face") == "top":
                    (start, end), x = layout.extent(entry), layout.places[:, support]
                    strengthened = (start <= x + BESIDE) & (end >= x - BESIDE) & (cuts[:, support] > 0)
                    c.warn(
                        f"No moment is redistributed from support {support + 1}, which is strengthened.", strengthened
                    )
                    cuts[strengthened, support] = 0
        return cuts

    @cached_property
    def _redistributed(self) -> ContinuousBeams:
        return self.elastic.redistributed(self.cuts) if self.cuts.any() else self.elastic

    def beams(self, level: Level) -> ContinuousBeams:
        return self._redistributed if level.ultimate else self.elastic

    def factors(self, level: Level) -> Factors:
        if level.combined not in self._factors:
            self._factors[level.combined] = Factors(self._c, level.combined, self.pieces)
        return self._factors[level.combined]

    # Forces at stations

    @cached_property
    def bending_limits(self) -> tuple[Floats, Floats] | None:
        """Between which places in each span moments are taken, if any support is monolithic."""
        monolithic = self.layout.of_supports("monolithic") > 0
        if not monolithic.any():
            return None
        left, right = self.layout.faces
        return left * monolithic[:, :-1], np.where(monolithic[:, 1:], right, self.layout.lengths)

    def at_faces(self, table: Stations) -> Stations:
        """Those within a monolithic support moved to its face."""
        if self.bending_limits is None:
            return table
        if "at faces" not in table.known:
            first, last = (limit[table.beam, table.span] for limit in self.bending_limits)
            table.known["at faces"] = table.moved(np.clip(table.z, first, last))
        moved: Stations = table.known["at faces"]
        return moved

    def effects(self, table: Stations, level: Level, force: Force) -> Floats:
        """Of each piece of load."""
        beams, table = self.beams(level), self.at_faces(table) if force == "moment" else table
        if (key := ("effects", id(beams))) not in table.known:
            table.known[key] = beams.forces(table.beam, table.span, table.z, table.side)
        effects: Floats = table.known[key][force == "shear"]
        return effects

    def choice(self, table: Stations, level: Level, force: Force, sign: Any) -> Choice:
        return self.factors(level).choice(sign * self.effects(table, level, force), table.beam)

    def envelope(self, table: Stations, level: Level, force: Force, sign: int) -> Floats:
        """The largest force of that sign, as a magnitude; it is negative where there is none."""
        if (key := (level, force, sign)) not in table.known:
            found = self.factors(level).envelope(sign * self.effects(table, level, force), table.beam)
            if force == "moment" and sign < 0 and (floor := self.face_floor(table, level)) is not None:
                found = np.maximum(found, floor)
            table.known[key] = found
        envelope: Floats = table.known[key]
        return envelope

    def face_floor(self, table: Stations, level: Level) -> Floats | None:
        """The least hogging moment at the face of a monolithic support, and minus infinity elsewhere."""
        if self.bending_limits is None or not level.ultimate or self.loading.face_floor is None:
            return None
        beam, span, lengths = table.beam, table.span, self.layout.lengths[table.beam, table.span]
        first, last = (limit[beam, span] for limit in self.bending_limits)
        left, right = (table.z <= first + BESIDE) & (first > 0), (table.z >= last - BESIDE) & (last < lengths)
        beams, weights = self.beams(level), self.choice(table, level, "moment", -1).weights
        centre = -(weights * beams.forces(beam, span, right * lengths, table.side)[0]).sum(axis=0)
        ends = np.where(left, *(beams.of(each, beam) for each in beams.fixed_end_moments()))
        fixed = -(weights * ends * (beams.pieces.span[:, None] == span)).sum(axis=0)
        share = self.layout.column(self.loading.face_floor(self._c).value)[beam]
        return np.where(left | right, np.minimum(share * fixed, centre), -np.inf)

    def names(self, table: Stations, level: Level, force: Force, sign: Any) -> NDArray[Any]:
        choice = self.choice(table, level, force, sign)
        return self.factors(level).names(choice, self.loading.letters, len(self.layout.spans))

    def in_tension(self, table: Stations, level: Level, face: Face) -> Mask:
        if "inward" not in table.known:
            lengths = self.layout.lengths[table.beam, table.span]
            table.known["inward"] = table.moved(np.clip(table.z, _INWARD, lengths - _INWARD))
        return self.envelope(table.known["inward"], level, "moment", SIGN[face]) > ROUNDING

    # Tables

    def base(self, dense: int = 0, more: tuple[Floats, ...] = ()) -> Stations:
        """At the supports and their faces, and beside each load and change of section. `more` are further changes."""
        steps = GRID * (1 + dense) if dense or not self._is_plain else 2
        if (key := (steps, *map(id, more))) not in self._tables:
            layout, numbers = self.layout, self.elastic.pieces
            places, (left, right) = layout.places, layout.faces
            edges = [(x, side) for x in (*layout.changes, *more) for side in (-1, 1)]
            others = [(x, side) for x in places.T for side in (-1, 1)]
            for start, length, first, last in zip(places.T, layout.lengths.T, left.T, right.T, strict=False):
                others += [(start + length * step / steps, 1 if 2 * step <= steps else -1) for step in range(1, steps)]
                others += [(start + first, 1), (start + last, -1)]
                others += [] if self.is_prismatic else [(start + length / 2, -1)]
            for piece, start, end in zip(self.pieces, numbers.start, numbers.end, strict=True):
                if not piece.whole:
                    others += [(places[:, piece.span] + start, -1), (places[:, piece.span] + end, 1)]
            self._tables[key] = layout.table([*edges, *others], len(edges))
        return self._tables[key]

    def for_moments(
        self, level: Level, face: Face, dense: int = 0, more: tuple[Floats, ...] = (), dead: Level | None = None
    ) -> Stations:
        """With each peak of the level's envelope on a face; and with `dead`, each of its rise above that level."""
        table, sign = self.base(dense, more), SIGN[face]
        for less in () if self._is_plain else dict.fromkeys((None, dead)):
            if (key := ("peaks", level, face, less)) not in table.known:

                def slope(table: Stations, less: Level | None = less) -> Floats:
                    return self._slope(table, level, sign) - (self._slope(table, less, sign) if less else 0)

                slopes = slope(table)
                before = np.flatnonzero(table.stretches() & (slopes[:-1] > ROUNDING) & (slopes[1:] < -ROUNDING))
                table.known[key] = table.with_more(before, zero_between(table, before, slopes, slope, 1e-7))
            table = table.known[key]
        return table

    def _slope(self, table: Stations, level: Level, sign: int) -> Floats:
        """Of the envelope: the shear under the combination that gives it."""
        weights = self.choice(table, level, "moment", sign).weights
        slope: Floats = sign * (weights * self.effects(table, level, "shear")).sum(axis=0)
        return slope

    def for_shears(self, ultimate: Level, dense: int = 0, more: tuple[Floats, ...] = ()) -> Stations:
        """With the ends of the stretches in which each face is in tension."""
        table = base = self.base(dense, more)
        if self._is_plain:
            return base
        if (key := ("contraflexure", ultimate)) not in base.known:
            for sign in map(SIGN.get, FACES):

                def moment(table: Stations, sign: Any = sign) -> Floats:
                    return self.envelope(table, ultimate, "moment", sign)

                moments = moment(table)
                changes = (moments[:-1] * moments[1:] < 0) & (
                    np.minimum(abs(moments[:-1]), abs(moments[1:])) > ROUNDING
                )
                before = np.flatnonzero(table.stretches() & changes)
                z = zero_between(table, before, moments, moment, 1e-3) + np.sign(moments[before + 1]) * 2 * _INWARD
                table = table.with_more(before, np.clip(z, table.z[before], table.z[before + 1]))
            base.known[key] = table
        found: Stations = base.known[key]
        return found

    def within(self, table: Stations, reach: Floats, level: Level, face: Face) -> tuple[Floats, Stations]:
        """The largest moment within reach of each station in its span, and the place that has it."""
        sign, lengths = SIGN[face], self.layout.lengths[table.beam, table.span]
        low, high = np.maximum(table.z - reach, 0), np.minimum(table.z + reach, lengths)
        rows = np.tile(np.arange(len(table)), 3)
        places = np.concatenate((table.z, low, high))
        moments = self.envelope(table.take(rows).moved(places), level, "moment", sign).reshape(3, -1)
        keys, peak_z, peak_moments = self._peaks(level, face)
        first, last = (np.searchsorted(keys, self._order(table, z)) for z in (low, high))
        best, z = moments[0], table.z
        candidates = [(moments[1], low), (moments[2], high)]
        for step in range((last - first).max(initial=0)):
            at = np.minimum(first + step, len(keys) - 1)
            candidates.append((np.where(first + step < last, peak_moments[at], -np.inf), peak_z[at]))
        for moment, place in candidates:
            better = moment > best + 1e-10 * abs(best)
            best, z = np.where(better, moment, best), np.where(better, place, z)
        return best, table.moved(z)

    def _order(self, table: Stations, z: Floats) -> Floats:
        order: Floats = table.beam * len(self.layout.spans) + table.span + 0.5 * z / self.layout.lengths.max()
        return order

    def _peaks(self, level: Level, face: Face) -> tuple[Floats, Floats, Floats]:
        table = self.for_moments(level, face)
        if (key := ("local peaks", level, face)) not in table.known:
            moments, order = self.envelope(table, level, "moment", SIGN[face]), self._order(table, table.z)
            apart = np.diff(np.floor(order)) != 0
            peak = np.r_[True, apart | (np.diff(moments) >= 0)] & np.r_[apart | (np.diff(moments) <= 0), True]
            peak &= moments > ROUNDING
            table.known[key] = order[peak], table.z[peak], moments[peak]
        peaks: tuple[Floats, Floats, Floats] = table.known[key]
        return peaks

    def span_peaks(self, level: Level, face: Face) -> Floats:
        """The largest moment on a face, by beam and span."""
        table = self.for_moments(level, face)
        if (key := ("span peaks", level, face)) not in table.known:
            table.known[key] = np.zeros(self.layout.lengths.shape)
            np.maximum.at(table.known[key], (table.beam, table.span), self.envelope(table, level, "moment", SIGN[face]))
        peaks: Floats = table.known[key]
        return peaks

    def crossing(self, table: Stations, before: Index, level: Level, face: Face, threshold: Floats) -> Floats:
        """Where the moment passes each beam's threshold, between these stations and the next ones."""

        def excess(table: Stations) -> Floats:
            return self.envelope(table, level, "moment", SIGN[face]) - threshold[table.beam]

        z, between = table.z[before], table.stretches()[before]
        z[between] = zero_between(table, before[between], excess(table), excess, 1e-11)
        return self.layout.x(table.take(before).moved(z))


def zero_between(
    table: Stations, before: Index, values: Floats, function: Callable[[Stations], Floats], tolerance: float
) -> Floats:
    """Where a function, whose `values` change sign after each of these stations, is zero. By the Illinois rule."""
    trial, z = table.take(before), table.z[before]
    old, at_old, new, at_new = z, values[before], table.z[before + 1], values[before + 1]
    small = tolerance * (abs(at_old) + abs(at_new))
    for _ in range(40 if len(before) else 0):
        going = abs(at_new) > small
        if not going.any():
            break
        z = np.where(going, new - at_new * (new - old) / np.where(going, at_new - at_old, 1), new)
        at_z = function(trial.moved(z))
        crossed = at_z * at_new < 0
        old, at_old, new, at_new = np.where(crossed, new, old), np.where(crossed, at_new, at_old / 2), z, at_z
    return new
