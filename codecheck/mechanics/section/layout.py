"""Where the bars lie across the section: their rows, their covers and the gaps between them."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...rules import MECHANICS, Calc, NotChecked, RuleSet, Series, Step, Symbols, shared
from ...rules.rows import decide
from ..shear_symbols import S as WEB
from . import geometry
from .geometry import Face

# Positions among the section's layers.
Row = tuple[int, ...]

LAYOUT_SYMBOLS = Symbols(
    c_bar=("cover to the bars at the nearer of the top and bottom faces", "mm", "c"),
    c_nom=("cover to the outermost steel", "mm"),
    d_link=("diameter of the stirrups", "mm"),
    s_b=("spacing of the bars in the outer row", "mm"),
    c_side=("cover to the bars at the sides", "mm"),
    y_bar=("height of the concrete below the bars", "mm", "y"),
    n_row=("number of bars in the row", "", "n"),
    w_row=("width that the bars of the row take up", "mm", "Σd_b"),
    a_clear=("clear gap between the bars of a row", "mm", "a"),
)
S = Symbols(WEB, LAYOUT_SYMBOLS, c=("cover to the bars at the face in tension", "mm"))
rules = RuleSet("bar-layout", MECHANICS, S, "the bars of a row spread evenly across their face")

face_cover = rules("face-cover", "c_bar = min(d_i, h - d_i) - d_bar / 2", "Cover to the bars")
cover = rules("cover", "c = h - d_i - d_bar / 2", "Cover to the bars")
side_cover = rules("side-cover", "c_side = c_nom + d_link", "Cover to the bars at the sides")
spacing = rules("spacing", "s_b = (b_2 - 2 * c_side - d_bar) / (n_b - 1) if n_b > 1 else b_2", "Spacing of the bars")
row_count = rules("row-count", "n_row = sum(n_b)", "Number of bars in the row")
row_width = rules("row-width", "w_row = sum(n_b * d_bar)", "Width of the bars together")
clear_gap = rules(
    "clear-gap", "a_clear = (b - 2 * c_side - w_row) / (n_row - 1) if n_row > 1 else b - w_row", "Gap between the bars"
)


def is_sized(c: Calc, layer: str) -> bool:
    """Whether a layer is given by the count and size of its bars, and not by its area."""
    return c.has(f"{layer}.count") and c.has(geometry.diameter_key(c, layer))


def is_plain(c: Calc, layer: str) -> bool:
    """Whether the bars are plain round ones: flagged so, or of a size with R. If so, the report warns of it."""
    plain = bool(c.option(f"{layer}.plain" if c.has(f"{layer}.plain") else "steel.plain", False))
    if not plain and c.has(size := f"{layer}.size"):
        plain = decide(np.char.startswith(np.asarray(c.rows[size], dtype=str), "R"))
    c.warn("Plain round bars bond poorly and hold mainly by their hooks: confirm that their ends have them.", plain)
    return plain


def diameters(c: Calc, positions: Row) -> Series:
    layers, inner = geometry.layers(c), c.section()
    return tuple(inner.given(S.d_bar, geometry.diameter_key(c, layers[at][0]), index=layers[at][1]) for at in positions)


def counts(c: Calc, positions: Row) -> Series:
    layers, inner = geometry.layers(c), c.section()
    return tuple(inner.given(S.n_b, f"{layers[at][0]}.count", index=layers[at][1]) for at in positions)


@shared(general=True)
def _rows(c: Calc) -> None:
    depths = [depth.value for depth in geometry.section(c, "bottom")["d_i"]]
    radii = [
        diameters(c, (position,))[0].value / 2 if is_sized(c, key) else 1e-6
        for position, (key, _) in enumerate(geometry.layers(c))
    ]
    found: list[Row] = []
    for new in range(len(depths)):
        beside = [
            row
            for row in found
            if any(decide(abs(depths[new] - depths[at]) < np.maximum(radii[new], radii[at])) for at in row)
        ]
        found = [row for row in found if row not in beside] + [tuple(sorted(sum(beside, (new,))))]
    c.use(rows=found)


def rows(c: Calc) -> list[Row]:
    """The layers that stand side by side: the centre of one lies within the height of another's bars."""
    found: list[Row] = _rows(c)["rows"]
    return found


def row_of(c: Calc, position: int) -> Row:
    return next(row for row in rows(c) if position in row)


def sized(c: Calc, positions: Iterable[int]) -> Row:
    layers = geometry.layers(c)
    return tuple(position for position in positions if is_sized(c, layers[position][0]))


def row_is_sized(c: Calc, row: Row) -> bool:
    return sized(c, row) == row


def cover_at_sides(c: Calc) -> Step:
    """`c_side`, from `section.cover`. Stirrups that are given by their area add nothing to it."""
    c.use(c_side=c.given(S.c_v, "section.cover"))
    if c.has(key := geometry.diameter_key(c, "stirrups")):
        c.apply(side_cover, c_nom=c["c_side"], d_link=c.given(S.d_leg, key))
    return c["c_side"]


def count_row(c: Calc, row: Row) -> Step:
    numbers = counts(c, row)
    return numbers[0] if len(row) == 1 else c.section().apply(row_count, n_b=numbers)


def measure_row(c: Calc, row: Row) -> None:
    """Leaves `n_row` and `w_row`."""
    c.use(n_row=count_row(c, row))
    c.apply(row_width, n_b=counts(c, row), d_bar=diameters(c, row))


def is_side(c: Calc, position: int) -> bool:
    key = f"{geometry.layers(c)[position][0]}.face"
    return c.has(key) and c.option(key) == "side"


def is_spread_on_sides(c: Calc, position: int) -> bool:
    """Side bars with no depth, which stand anywhere down the two faces."""
    return is_side(c, position) and not c.has(f"{geometry.layers(c)[position][0]}.depth")


def name_of(c: Calc, row: Row) -> str:
    return " and ".join(geometry.layers(c)[position][0] for position in row)


def rows_in_tension(c: Calc, face: Face, sides: bool = False) -> list[Row]:
    """The rows in the half of the section next to the face, from the face inward; with `sides`, the side bars too."""
    if not c.has("bars"):
        return []
    values = geometry.section(c, face)
    depths, middle = values["d_i"], values["h"].value / 2 * (1 - 1e-9)
    kept = (tuple(at for at in row if sides or not is_side(c, at)) for row in rows(c))
    found = [row for row in kept if row and any(depths[at] >= middle for at in row)]
    return sorted(found, key=lambda row: depths[row[0]], reverse=True)


def in_flange(c: Calc, row: Row) -> bool:
    if not geometry.is_tee(c):
        return False
    values = geometry.section(c, "bottom")
    return all(values["d_i"][position] < values["h_f"] for position in row)


def place_outer_row(c: Calc, face: Face) -> Row:
    """The row nearest the face, as one layer of its largest bar. Leaves `n_b`, `d_bar`, `d_i`, `c` and `c_side`."""
    row, values = rows_in_tension(c, face)[0], geometry.section(c, face)
    sizes = {at: geometry.bar_diameter(c.section(), geometry.layers(c)[at][0]) for at in row}
    largest, depths = max(sizes.values()), values["d_i"]
    depth = max(depths[at] for at in row if sizes[at] >= largest)
    c.use(n_b=count_row(c, row), d_bar=largest, d_i=depth, h=values["h"])
    c.use(c_side=c.apply(cover))
    if c.has("section.cover"):
        cover_at_sides(c)
    return row


def place_bars(c: Calc, layer: str) -> int:
    """Leaves the outline, and `d_i` and `d_bar` of one layer, and returns its position.

    Where the cover and the whole row are known it also leaves `c_bar`, `c_side`, and `a_clear` within the web.
    """
    if not is_sized(c, layer):
        raise NotChecked(f"the anchorage of {layer} needs its count and diameter, not just its area")
    position = [key for key, _ in geometry.layers(c)].index(layer)
    c.use(geometry.section(c, "bottom"))
    c.use(d_i=c.member("d_i", position), d_bar=diameters(c, (position,))[0])
    row = row_of(c, position)
    if c.has("section.cover") and row_is_sized(c, row):
        cover_at_sides(c)
        measure_row(c, row)
        c.apply(face_cover, clear_gap)
    else:
        c.note("The cover or the spacing of these bars is not known, so neither is taken to help their bond.")
    return position


def anchorage_heading(layer: str, hooked: bool = False) -> str:
    return f"Anchorage of {layer}, {'hooked' if hooked else 'straight'}"
