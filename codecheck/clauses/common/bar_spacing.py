"""The check of the clear gaps between bars, in each row and between the rows."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

from ...mechanics.member import bar_ends, sweeps
from ...mechanics.section import geometry, layout
from ...mechanics.section.layout import Row
from ...rules import MECHANICS, Calc, RuleSet, Source, Step, Symbols

GAP_SYMBOLS = Symbols(
    d_g=("largest size of the aggregate", "mm"),
    a_min=("least clear gap between bars", "mm"),
)
S = Symbols(
    layout.S,
    GAP_SYMBOLS,
    b_req=("width that the row needs", "mm"),
    d_low=("depth of a layer of the lower row", "mm", "d"),
    d_bar_low=("diameter of a bar of the lower row", "mm", "d_b"),
    a_rows=("clear gap between two rows", "mm", "a_v"),
)
rules = RuleSet("bar-layout", MECHANICS, S, "single bars, not bundled, spread evenly across their face")

width_needed = rules("width-needed", "b_req = 2 * c_side + w_row + (n_row - 1) * a_min", "Width that the row needs")
least_cover = rules("least-cover", "c_bar = least(min(d_i, h - d_i) - d_bar / 2)", "Least cover that the depths imply")
gap_between_rows = rules(
    "gap-between-rows",
    "a_rows = max(0, least(d_low - d_bar_low / 2) - largest(d_i + d_bar / 2))",
    "Gap between the rows",
)


@dataclass(frozen=True)
class BarSpacing:
    """A code's least gaps, `in_row` and `between_rows`, for bars of the diameter `d_bar` that is in scope."""

    source: Source
    in_row: Callable[[Calc], Step]
    between_rows: Callable[[Calc], Step]

    def check(self, c: Calc) -> None:
        sweeps.over_sections(c, self._check_section)

    def _check_section(self, c: Calc) -> None:
        if not c.has("bars"):
            return
        c.use(geometry.section(c, "bottom"))
        rows = [sized for row in layout.rows(c) if (sized := layout.sized(c, row))]
        if sum(map(len, rows)) < len(c.series("d_i")):
            c.warn("bar-spacing leaves out the bars that are given by their area: give their count and diameter.")
        rows = [row for row in rows if not all(layout.is_spread_on_sides(c, position) for position in row)]
        if not rows:
            return
        if c.has("section.cover"):
            layout.cover_at_sides(c)
        else:
            c.note("section.cover is not given, so the cover at the sides is taken as the least that a depth implies.")
            c.use(c_side=cover_of(c, sum(rows, ())))
        rows.sort(key=lambda row: c.member("d_i", row[0]))
        for row in rows:
            self._check_row(c.section(), row)
        if len(rows) > 1:
            upper, lower = c.governing(list(pairwise(rows)), self._closeness)
            gap, least = self._gaps(c, upper, lower)
            title = f"Gap between {layout.name_of(c, upper)} and {layout.name_of(c, lower)}"
            c.compare(least, gap, title, self.source, reason="the rows are too close for the concrete to pass")

    def _check_row(self, c: Calc, row: Row) -> None:
        layout.measure_row(c, row)
        c.use(d_bar=max(layout.diameters(c, row)))
        c.use(a_min=self.in_row(c))
        if layout.in_flange(c, row) and c.scratch().apply(width_needed) > c["b"]:
            c.note(f"The row of {layout.name_of(c, row)} does not fit in the web, so it is spread over the flange.")
            c.use(b=c["b_f"])
        title, reason = f"Gap in the row of {layout.name_of(c, row)}", "the bars need a wider web, or another row"
        if c["n_row"] <= 1 or c.scratch().apply(layout.clear_gap) <= 0:
            demand, capacity, title = c.apply(width_needed), c["b"], f"Width for {layout.name_of(c, row)}"
        else:
            demand, capacity = c["a_min"], c.apply(layout.clear_gap)
        excuse = _excuse(c.scratch(), row) if c.scratch().apply(width_needed) > c["b"] else ""
        c.compare(demand, capacity, title, self.source, otherwise="warn" if excuse else "fail", reason=excuse or reason)

    def _gaps(self, c: Calc, upper: Row, lower: Row) -> tuple[Step, Step]:
        above, below = layout.diameters(c, upper), layout.diameters(c, lower)
        high, low = geometry.some(c, "d_i", upper), geometry.some(c, "d_i", lower)
        gap = c.apply(gap_between_rows, d_bar=above, d_bar_low=below, d_i=high, d_low=low)
        c.use(d_bar=max(above + below))
        return gap, self.between_rows(c)

    def _closeness(self, c: Calc, pair: tuple[Row, Row]) -> Step:
        gap, least = self._gaps(c, *pair)
        return c.record(S.a_rows, least.value / (gap.value + 1e-9))


def cover_of(c: Calc, positions: Row) -> Step:
    """The least cover to some sized layers, at the top or the bottom of the section in scope."""
    return c.apply(least_cover, d_i=geometry.some(c, "d_i", positions), d_bar=layout.diameters(c, positions))


def _excuse(c: Calc, row: Row) -> str:
    """How a row that is too wide may still fit."""
    if not c.has("section.cover"):
        link = geometry.diameter_key(c, "stirrups")
        c.use(c_side=c.given(S.d_leg, link) if c.has(link) else c.record(S.c_side, 0.0))
        if c.apply(width_needed) <= c["b"]:
            return "the bars fit only with less cover at the sides than their depths imply: give section.cover"
    keys = {position: geometry.layers(c)[position][0] for position in row}
    for step in (1, -1):
        ends = {at for at in row if any(bar_ends.laps(c, *(keys[at], other)[::step]) for other in keys.values())}
        if not ends:
            return ""
        layout.measure_row(c, tuple(position for position in row if position not in ends))
        if c.apply(width_needed) > c["b"]:
            return ""
    return "the bars fit only if those that lap are laid in contact, one above the other"


def needs(c: Calc) -> str:
    layers = c.entries("bars")
    return "" if any(layout.is_sized(c, layer) for layer in layers) else "bars.1.count"
