"""The cage that the stirrups and bars form round the web."""

from __future__ import annotations

from itertools import pairwise

from ...rules import MECHANICS, Calc, RuleSet, Step, Symbols, shared
from . import geometry, layout
from .layout import Row
from .shear_reinforcement import legs

CAGE_SYMBOLS = Symbols(
    e_c=("distance from a side to the centre of the corner bars", "mm"),
    e_t=("distance from a face to the centre line of the stirrups", "mm"),
    d_near=("depth of the upper of two rows of bars", "mm", "d_a"),
    d_far=("depth of the lower of two rows of bars", "mm", "d_b"),
    n_l=("number of levels at which side bars stand", ""),
    s_v=("spacing of the rows of bars, up the web", "mm"),
    s_h=("spacing of the bars across the web", "mm"),
)
S = Symbols(layout.S, CAGE_SYMBOLS)
rules = RuleSet("cage", MECHANICS, S, "the bars of a row spread evenly between the corners of the stirrups")

corner_by_cover = rules("corner-by-cover", "e_c = min(c_side + largest(d_bar) / 2, b / 2)", "Place of the corner bars")
corner_by_depth = rules(
    "corner-by-depth",
    "e_c = min(least(min(d_i, h - d_i)), b / 2)",
    "Place of the corner bars, as far from the sides as from the top or bottom",
)
line_by_cover = rules("line-by-cover", "e_t = c_v + d_leg / 2", "Centre line of the stirrups")
line_by_depth = rules("line-by-depth", "e_t = e_c - (least(d_bar) + d_leg) / 2", "Centre line of the stirrups")
row_spacing = rules("row-spacing", "s_v = d_far - d_near", "Spacing of two rows")
side_levels = rules("side-levels", "n_l = floor(sum(n_b) / 2)", "Levels of the bars that are spread down the sides")
even_spacing = rules("even-spacing", "s_v = (d_far - d_near) / (n_l + 1)", "Spacing of those levels")
spacing_across = rules("spacing-across", "s_h = (b - 2 * e_c) / (n_row - 1)", "Spacing of the bars across the web")


@shared("The cage", general=True)
def corners(c: Calc) -> None:
    """`e_c`, and the series `d_bar` of those layers that have a size."""
    c.use(geometry.section(c, "bottom"))
    c.use(d_bar=layout.diameters(c, layout.sized(c, range(len(c.series("d_i"))))))
    if not c.has("section.cover"):
        c.apply(corner_by_depth)
        return
    layout.cover_at_sides(c)
    c.use(e_c=c.apply(corner_by_cover) if c.series("d_bar") else max(c.apply(corner_by_depth), c["c_side"]))


@shared("The cage", general=True)
def centre_line(c: Calc) -> None:
    """`e_t`."""
    c.use(legs(c))
    if c.has("section.cover"):
        c.apply(line_by_cover, c_v=c.given(S.c_v, "section.cover"))
    else:
        c.use(corners(c))
        c.apply(line_by_depth)


def rows_from_top(c: Calc) -> list[Row]:
    depths = geometry.section(c, "bottom")["d_i"]
    return sorted(layout.rows(c), key=lambda row: depths[row[0]])


def number_in(c: Calc, row: Row) -> Step | None:
    """How many bars a row has, unless some are given by their area."""
    return layout.count_row(c, row) if layout.row_is_sized(c, row) else None


def rows_at_sides(c: Calc) -> list[Row]:
    """The rows, from the top, that have a bar at each side of the web."""
    return [row for row in rows_from_top(c) if (number := number_in(c.scratch(), row)) is None or number >= 2]


def spread_on_sides(c: Calc) -> Row:
    return layout.sized(c, (at for at in range(len(geometry.layers(c))) if layout.is_spread_on_sides(c, at)))


def widest_gap(c: Calc, rows: list[Row]) -> Step:
    """The largest spacing `s_v` between two or more rows, which are in order from the top.

    Side bars with no depth stand evenly between the outer rows. If that is the closer spacing, `n_l` is left too.
    """
    depths = geometry.section(c, "bottom")["d_i"]
    spread = spread_on_sides(c)

    def evenly(s: Calc) -> Step:
        ends = {"d_near": depths[rows[0][0]], "d_far": depths[rows[-1][0]]}
        return s.apply(side_levels, even_spacing, n_b=layout.counts(s, spread), **ends)

    def gap(s: Calc, pair: tuple[Row, Row]) -> Step:
        return s.apply(row_spacing, d_near=depths[pair[0][0]], d_far=depths[pair[1][0]])

    widest = c.governing(list(pairwise(rows)), gap)
    return evenly(c) if spread and evenly(c.scratch()) < gap(c.scratch(), widest) else gap(c, widest)
