"""The check of the bars' ends: at supports, in overhangs, at laps and where they are cut off.

That bars run far enough past the moment that needs them is a part of the check of bending.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ...mechanics.member import bar_ends, forces, notation, proof, sweeps
from ...mechanics.member.bar_ends import Spot, own
from ...mechanics.member.curtailed import SAME_PLACE, is_hooked
from ...mechanics.member.member import member
from ...mechanics.member.stations import ROUNDING, recorded
from ...mechanics.section import geometry, layout
from ...mechanics.section.geometry import FACES, Face
from ...rules import MECHANICS, Calc, RuleSet, Source, Step, Symbol, Symbols
from ...rules.rows import decide
from ...rules.trace import Status
from ...rules.verdicts import LIMIT
from .bar_lengths import Factors, Lengths, table_of_factors, table_of_lengths

ANCHORAGE_SYMBOLS = Symbols(
    t_s=("width of the support", "mm"),
    l_av=("length of the bars beyond the face of the support", "mm"),
    l_emb=("length that bars must run into the support", "mm"),
    l_req=("length required", "mm"),
    F_E=("force in the bars", "kN"),
    F_y=("force that the bars can carry", "kN"),
    k_F=("share of their strength that the bars need", ""),
)
S = Symbols(
    notation.S,
    layout.LAYOUT_SYMBOLS,
    ANCHORAGE_SYMBOLS,
    l_bar=("length of the bars", "mm"),
    l_tip=("length of the overhang", "mm"),
    l_full=("length over which the bars reach their full strength", "mm"),
    l_lap=("length over which the bars overlap", "mm"),
    A_span=("area of the bottom bars where the span's moment peaks", "mm2"),
    A_sup=("area of the bottom bars that reach the support", "mm2"),
    A_sup_min=("least area of the bottom bars that reach the support", "mm2"),
    k_sup=("share of the span's bottom bars that must reach the support", ""),
    F_on=("force that the bars which run on can carry", "kN"),
    F_in=("force that the bars which take over can carry", "kN"),
)
rules = RuleSet("bar-ends", MECHANICS, S, "straight bars, at a lever arm of 0.9 d")

into_support = rules("into-support", "l_av = max(0, t_s - c_v)", "Length within the support, up to the end cover")
to_tip = rules("to-tip", "l_av = max(0, l_tip - c_v)", "Length within the overhang, up to the end cover")
shared_length = rules("length-for-share", "l_req = k_F * l_full", "Length over which the bars gain that share")
chord_force = rules("chord-force", "F_E = M / (0.9 * d)", "Force in the bars")
yield_force = rules("yield-force", "F_y = sum(A_i * f_y)", "Force that these bars can carry")
needed_share = rules("needed-share", "k_F = min(F_E / F_y, 1)", "Share of their strength that the bars need")
lapped_share = rules(
    "lapped-share",
    "k_F = max(0, min((F_E - F_on) / min(F_y, F_in), 1))",
    "Share of their strength that the lap passes on",
)
support_steel = rules("support-steel", "A_sup_min = k_sup * A_span", "Bars that must reach the support")

AtSpot = Callable[[Calc, Face, Spot], None]


@dataclass(frozen=True)
class BarAnchorage:
    """How one code holds the ends of bars.

    `strengths` leaves the bars' `f_y`. `lap` is the full lap of an entry; `length` gives what is required where bars
    need only the share `k_F` of a full length, and whether that is a lap's. `share` of the span's bottom bars must
    reach a support, simple or not, and run `embedment` into it, or else the status is `if_short`; it is None where
    the code asks for no length. `at_simple_end` checks their anchorage there, and `more` holds any further rules.
    The sheet lists the `factors` of each entry's lengths.
    """

    source: Source
    lap_source: Source
    strengths: Callable[[Calc], None]
    lap: Callable[[Calc, str], Step]
    length: Callable[[Calc, Step, bool], Step]
    share: Callable[[Calc, bool], Step]
    embedment: Callable[[Calc, bool], Step | None]
    if_short: Status
    at_simple_end: Callable[[BarAnchorage, Calc, Spot], None]
    more: Callable[[Calc], None]
    factors: Factors
    bends_down: bool = False

    def check(self, c: Calc) -> None:
        beams, level = member(c), member(c).loading.ultimate
        lengths = self._check_lengths(c)
        faces, last = bar_ends.support_faces(c), len(beams.layout.spans)
        ends = (f"supports.{spot.support + 1}.width" for spot in faces if spot.support in (0, last))
        if keys := " and ".join(key for key in ends if not c.has(key)):
            c.warn(f"Bars that reach an end support with no width are taken as anchored: give {keys}.")
        spans = [spot for spot in faces if not beams.layout.is_overhang(spot.span)]
        bar_ends.over_spots(c, spans, "bottom", self._steel_at_supports(c), "Bottom bars at a support")
        sized = [spot for spot in faces if c.has(f"supports.{spot.support + 1}.width")]
        simple = [spot for spot in sized if not beams.layout.is_overhang(spot.span) and is_simple(c, spot)]
        bar_ends.over_spots(c, simple, "bottom", self._at_simple_end, "Anchorage at an end support", level)
        restrained = [spot for spot in sized if spot.support in (0, last) and not is_simple(c, spot)]
        cut_offs, roots = bar_ends.cut_offs(c), [spot for spot in faces if beams.layout.is_overhang(spot.span)]
        for face in FACES:
            bar_ends.over_spots(c, roots, face, self._in_overhang, "Anchorage in an overhang", level, "moment")
            bar_ends.over_spots(c, restrained, face, self._at_fixed_end, "Anchorage at a fixed end", level, "moment")
            bar_ends.over_spots(c, cut_offs, face, self._check_lap, f"Laps of the {face} bars", level, "moment")
        self.more(c)
        listing = c.section("Lengths of the bars")
        listing.show(lambda: table_of_lengths(lengths))
        listing.show(lambda: table_of_factors(lengths, self.factors))

    def _check_lengths(self, c: Calc) -> list[Lengths]:
        """Bars should reach their strength somewhere, and plain ones end in hooks. Returns each entry's lengths."""
        beams, table = member(c), list[Lengths]()
        stretched = sweeps.faces_in_tension(c, beams.loading.ultimate)

        def check(entry: str, c: Calc, face: Face) -> None:
            if c.sink is not None:
                straight, bent = (beams.loading.development(c, entry, hook) for hook in (False, True))
                size = c.rows[geometry.diameter_key(c, entry)]
                table.append(Lengths(entry, size, straight, bent, self.lap(c, entry)))
            hooked = [is_hooked(c, entry, side) for side in (1, -1)]
            position = c.entries("bars").index(entry)
            slips = layout.is_plain(c, entry) and not all(hooked)
            slips = slips and any(position in geometry.layers_in_tension(c, face) for face in stretched)
            if not (slips or entry in beams.layout.extents):
                return
            start, end = beams.layout.extent(entry)
            needed = max(beams.loading.development(c, entry, hook) for hook in hooked)
            length = recorded(c, S.l_bar, own(c, end - start), "from their start to their end")
            reason = "plain bars need a hook at each end" if slips else "the bars reach their strength nowhere"
            best: Status = "warn" if slips else "pass"
            c.compare(needed, length, f"Length of {entry}", self.source, otherwise="warn", best=best, reason=reason)

        for entry in beams.layout.entries("bars"):
            middle = np.add(*beams.layout.extent(entry)) / 2
            sweeps.at_place(c, middle, 1, "bottom", partial(check, entry), heading="")
        return table

    def _steel_at_supports(self, whole: Calc) -> AtSpot:
        beams = member(whole)
        stations, moments = bar_ends.peaks(whole, beams.loading.ultimate)
        standing = beams.sections.standing(stations, "bottom")
        areas = beams.sections.measure(standing, lambda c: geometry.tension_bars(c, "bottom")["A_s"])

        def check(c: Calc, face: Face, spot: Spot) -> None:
            in_span = own(c, areas.reshape(moments.shape)[:, spot.span])
            if not decide((own(c, moments[:, spot.span]) > ROUNDING) & (in_span > 0)):
                return
            c.use(geometry.section(c, face))
            recorded(c, S.A_span, in_span, f"the bottom bars of span {spot.span + 1}, where its moment peaks")
            share, present = self.share(c, is_simple(c, spot)), geometry.layers_in_tension(c, face)
            least, source = c.apply(support_steel, k_sup=share), (share.details or {})["source"]
            reason = "too few of the span's bottom bars reach the support"
            c.compare(least, area_of(c, present), "Bottom bars that reach the support", source, reason=reason)
            if c.has(f"supports.{spot.support + 1}.width"):
                self._check_embedment(c, present, spot, least, source)

        return check

    def _check_embedment(self, c: Calc, present: tuple[int, ...], spot: Spot, area: Step, source: Source) -> None:
        def lengths(c: Calc, position: int) -> tuple[Step | None, Step]:
            c.use(d_bar=layout.diameters(c, (position,))[0])
            return self.embedment(c, is_simple(c, spot)), available(c, position, spot)

        spare = {}
        for position in present:
            least, length = lengths(trial := c.scratch(), position)
            spare[position] = trial.record(S.l_av, length.value - (least.value if least else 0.0))
        if (last := last_needed(c, spare, area)) is not None and spare[last] < -SAME_PLACE:
            least, length = lengths(c, last)
            assert least
            title, reason = "Bottom bars within the support", "too few of them run far enough past its face"
            c.compare(least, length, title, source, otherwise=self.if_short, reason=reason)

    def _at_simple_end(self, c: Calc, face: Face, spot: Spot) -> None:
        if geometry.layers_in_tension(c, face):
            c.use(geometry.tension_bars(c, face))
            self.at_simple_end(self, c, spot)

    def _at_fixed_end(self, c: Calc, face: Face, spot: Spot) -> None:
        if not geometry.layers_in_tension(c, face):
            return
        moment = forces.moment(c, member(c).loading.ultimate, face)
        if moment > 0:
            c.use(geometry.tension_bars(c, face))
            self.anchor(c, face, spot, c.apply(chord_force, M=moment), fixed=True)

    def _in_overhang(self, c: Calc, face: Face, spot: Spot) -> None:
        """Bending counts the bars that reach the tip in full, so they must gain their force between it and the root."""
        beams, present = member(c), geometry.layers_in_tension(c, face)
        if not present or (moment := forces.moment(c, beams.loading.ultimate, face)) <= 0:
            return
        c.use(geometry.tension_bars(c, face))
        self.strengths(c)
        c.apply(chord_force, needed_share, M=moment, F_y=strength_of(c, present))
        reach = own(c, abs(beams.layout.places[:, spot.support + spot.side] - spot.x))
        for position in present:
            entry, bars = geometry.layers(c)[position][0], c.section()
            if decide(bar_ends.ahead(c, entry, spot) >= reach - SAME_PLACE):
                hooked = is_hooked(c, entry, -spot.side)
                needed = bars.apply(shared_length, l_full=beams.loading.development(c, entry, hooked))
                recorded(bars, S.l_tip, reach, f"from the face of support {spot.support + 1}")
                length = bars.apply(to_tip, c_v=_end_cover(bars, position))
                reason = "the overhang is too short for these bars: use smaller ones" + (not hooked) * ", or hooks"
                bars.compare(needed, length, f"Anchorage of {entry} in an overhang", self.source, reason=reason)

    def anchor(self, c: Calc, face: Face, spot: Spot, force: Step, fixed: bool = False) -> None:
        """Holds the bars on a face, of the section in scope, to the length that anchors a force within a support."""
        positions = relied_on(c, face, spot)
        self.strengths(c)
        c.apply(needed_share, F_E=force, F_y=strength_of(c, positions))
        for position in positions:
            entry, bars = geometry.layers(c)[position][0], c.section()
            hooked = is_hooked(c, entry, spot.side)
            full = member(c).loading.development(c, entry, hooked)
            bars.use(d_bar=layout.diameters(c, (position,))[0])
            needed, length = self.length(bars, full, False), available(bars, position, spot)
            otherwise: Status = "fail"
            reason = "the support is too narrow for these bars: use smaller ones" + (not hooked) * ", or hooks"
            if fixed and hooked and self.bends_down and needed <= length.value + c["d"].value:
                otherwise, reason = "warn", "the leg beyond the bend must make up the rest of the length"
            title = f"Anchorage of {entry} at {'a fixed end' if fixed else 'an end support'}"
            bars.compare(needed, length, title, self.source, otherwise=otherwise, reason=reason)

    def _check_lap(self, c: Calc, face: Face, spot: Spot) -> None:
        ending, running = parted(c, face, spot)
        incoming = taking_over(c, ending, running, spot)
        if not incoming or not (moment := forces.shifted_moment(c, member(c).loading.ultimate, face)) or moment <= 0:
            return
        keys = [key for key, _ in geometry.layers(c)]
        overlaps = {at: bar_ends.ahead(c, keys[at], spot) for at in incoming}
        full = max(self.lap(c, keys[at]) for at in (*ending, *incoming))
        short = tuple(at for at in incoming if decide(full.value > overlaps[at])) or incoming
        c.use(geometry.tension_bars(c, face))
        self.strengths(c)
        parts = {"F_on": [at for at in running if at not in short], "F_in": short, "F_y": ending}
        c.use({name: strength_of(c.section(), positions, S[name]) for name, positions in parts.items()})
        if c.apply(chord_force, lapped_share, M=moment) > 0:
            c.use(d_bar=max(layout.diameters(c, (*ending, *short))))
            overlap = recorded(c, S.l_lap, np.min([overlaps[at] for at in short], axis=0), "from the bars' extents")
            title = f"Lap of {layout.name_of(c, ending)} with {layout.name_of(c, short)}"
            c.compare(self.length(c, full, True), overlap, title, self.lap_source, reason="the lap is too short")


def last_needed(c: Calc, merits: Mapping[int, Step], area: Step) -> int | None:
    """Taking the layers from the greatest merit down, the one that brings them to an area."""
    total = 0.0
    for position in sorted(merits, key=merits.__getitem__, reverse=True):
        total = total + c.member("A_i", position).value
        if area <= total * LIMIT:
            return position
    return None


def is_simple(c: Calc, spot: Spot) -> bool:
    """Whether a support is pinned, with no span beyond it but an overhang."""
    beams, beyond = member(c).layout, spot.span - spot.side
    if beams.kinds[spot.support] != "pinned" or c.has(f"supports.{spot.support + 1}.stiffness"):
        return False
    return not 0 <= beyond < len(beams.spans) or beams.is_overhang(beyond)


def available(c: Calc, position: int, spot: Spot) -> Step:
    """`l_av`. Bars that reach the centre line of a support at the end of the beam run on, up to the end cover."""
    beams, (entry, index) = member(c).layout, geometry.layers(c)[position]
    run = bar_ends.behind(c, entry, spot)
    if spot.support not in (0, len(beams.spans)) or not decide(run >= _to_centre(c, spot) - SAME_PLACE):
        return recorded(c, S.l_av, run, f"from the face of support {spot.support + 1} to the end of {entry}", index)
    return c.apply(into_support, index=index, c_v=_end_cover(c, position), t_s=proof.support_width(c, spot.support))


def _end_cover(c: Calc, position: int) -> Step:
    if c.has("section.cover"):
        return c.given(S.c_v, "section.cover")
    index, (diameter,) = geometry.layers(c)[position][1], layout.diameters(c, (position,))
    return c.apply(layout.face_cover, index=index, d_i=c.member("d_i", position), d_bar=diameter)


def _to_centre(c: Calc, spot: Spot) -> Any:
    return own(c, abs(spot.x - member(c).layout.places[:, spot.support]))


def relied_on(c: Calc, face: Face, spot: Spot) -> tuple[int, ...]:
    """The layers that reach the support's centre line or, if none does, all those at its face."""
    keys, present = geometry.layers(c), geometry.layers_in_tension(c, face)
    least = _to_centre(c, spot) - SAME_PLACE
    return tuple(at for at in present if decide(bar_ends.behind(c, keys[at][0], spot) >= least)) or present


def parted(c: Calc, face: Face, spot: Spot) -> tuple[tuple[int, ...], tuple[int, ...]]:
    """The layers on a face that stop at a place, and those that run on."""
    keys, present = geometry.layers(c), geometry.layers_in_tension(c, face)
    ending = tuple(at for at in present if decide(bar_ends.behind(c, keys[at][0], spot) <= SAME_PLACE))
    return ending, tuple(at for at in present if at not in ending)


def taking_over(c: Calc, ending: tuple[int, ...], running: tuple[int, ...], spot: Spot) -> tuple[int, ...]:
    """Of the layers that run on, those that start alongside the ones that stop."""
    keys = [key for key, _ in geometry.layers(c)]
    return tuple(at for at in running if any(bar_ends.laps(c, *(keys[end], keys[at])[:: -spot.side]) for end in ending))


def area_of(c: Calc, positions: tuple[int, ...], named: Symbol = S.A_sup) -> Step:
    return c.apply(geometry.total_area, named=named, A_i=geometry.some(c, "A_i", positions))


def strength_of(c: Calc, positions: Sequence[int], named: Symbol = S.F_y) -> Step:
    areas, strengths = (geometry.some(c, name, tuple(positions)) for name in ("A_i", "f_y"))
    return c.apply(yield_force, named=named, A_i=areas, f_y=strengths)


def needs(c: Calc) -> str:
    beams = member(c).layout
    if not c.has("loads"):
        return "loads"
    entries = beams.entries("bars")
    if not any(entry in beams.extents for entry in entries) and not any(
        c.has(f"{support}.width") for support in c.entries("supports")
    ):
        return "supports.1.width"
    return next((f"{entry}.count" for entry in entries if not layout.is_sized(c, entry)), "")
