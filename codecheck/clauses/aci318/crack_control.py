"""The spacing of the bars at a face in tension, and of the skin bars of a deep web, to ACI 318."""

from __future__ import annotations

from functools import partial
from itertools import pairwise

from ...mechanics.member import forces, proof, sweeps
from ...mechanics.member.member import member
from ...mechanics.member.stations import here
from ...mechanics.section import elastic, geometry, layout
from ...mechanics.section.geometry import SENSE, Face
from ...rules import Calc, NotChecked, RuleSet, Step, Symbols
from ...rules.rows import decide
from ...rules.trace import Status
from ..common import service
from ..common.bending import Bending
from . import notation, stiffness
from .loads import FACTORED, SERVICE
from .materials import materials
from .notation import ACI_318, SCOPE, in_both_units

S = Symbols(
    notation.S,
    layout.LAYOUT_SYMBOLS,
    f_ss=("stress of the bars in service", "MPa", "f_s"),
    c_c=("clear cover to the bars", "mm"),
    s_max=("greatest spacing of the bars", "mm"),
    b_sp=("width of the flange over which its bars are spread", "mm"),
    d_in=("depth of the next row inward", "mm", "d"),
    s_sk=("spacing of the bars along the sides", "mm"),
)
rules = RuleSet("aci318", ACI_318.clause("24.3.2", "secondary"), S, f"{SCOPE}; deformed bars")

usual_stress = rules("service-stress", "f_ss = 2 * f_y / 3", "Stress in service, as the code allows it to be taken")
greatest_spacing = in_both_units(
    rules,
    "bar-spacing",
    "s_max = max(0, min(380 * 280 / f_ss - 2.5 * c_c, 300 * 280 / f_ss))",
    "s_max = max(0, min(15 * 40000 / f_ss - 2.5 * c_c, 12 * 40000 / f_ss))",
    "Greatest spacing of the bars",
    "24.3.2",
)
flange_spread = rules("flange-spread", "b_sp = max(b, min(b_f, L / 10))", "Width for the bars of a flange", "24.3.4")
needs_skin = in_both_units(rules, "needs-skin", "h > 900", "h > 36.001", "The web needs skin bars", "9.7.2.3")
skin_spacing = rules("skin-spacing", "s_sk = d_i - d_in", "Spacing of two rows", "9.7.2.3")
last_skin_spacing = rules("last-skin-spacing", "s_sk = d_i - h / 2", "From the last row to mid-depth", "9.7.2.3")
spread_skin_spacing = rules(
    "spread-skin-spacing", "s_sk = (2 * d_i - h) / (floor(n_row / 2) + 1)", "Side bars spread down the web", "9.7.2.3"
)

_WIDE = "the bars are too far apart to keep the cracks fine: use more and smaller ones"


def check_crack_control(bending: Bending, c: Calc) -> None:
    sweeps.over_moments(c, FACTORED, partial(_check_station, bending))


def _check_station(bending: Bending, c: Calc, face: Face) -> None:
    rows = layout.rows_in_tension(c, face)
    if not rows:
        c.use(geometry.outline(c, face))
        none = c.constant(S.s_max, 0, rules.source, "no bars")
        c.compare(c["b"], none, f"Spacing of the bars, {SENSE[face]}", rules.source, reason=f"there are no {face} bars")
        return
    c.use(materials(c, "design"), geometry.section(c, face))
    c.apply(usual_stress, f_y=max(geometry.some(c, "f_y", rows[0])))
    bars = c.section()
    layout.place_outer_row(bars, face)
    plain = any(layout.is_plain(c, geometry.layers(c)[position][0]) for position in rows[0])

    def compare(
        c: Calc, spacing: Step, title: str, clause: str, otherwise: Status = "fail", reason: str = _WIDE
    ) -> None:
        if spacing > c.scratch().apply(greatest_spacing) and otherwise == "fail":
            c.use(f_ss=_service_stress(bending, c.section(), face) or c["f_ss"])
        limit, source = c.apply(greatest_spacing), rules.source.clause(clause)
        if plain:
            reason = "the limits on spacing are for deformed bars, and plain ones crack wider"
        best: Status = "warn" if plain else "pass"
        c.compare(spacing, limit, f"{title}, {SENSE[face]}", source, otherwise=otherwise, best=best, reason=reason)

    bars.use(c_c=bars["c"])
    compare(bars, bars.apply(layout.spacing, b_2=c["b"]), "Spacing of the bars", "24.3.2")
    if face == "top" and geometry.is_tee(c):
        reason = "bars must be spread across the flange too, which the slab's own may do"
        spacing = bars.apply(layout.spacing, b_2=_spread_width(bars))
        compare(bars, spacing, "Spacing across the flange", "24.3.4", "warn", reason)
    if c.scratch().holds(needs_skin):
        skin = c.section("Skin bars")
        skin.use(c_c=bars["c_side"])
        skin.apply(needs_skin)
        reason = "a web this deep needs bars along both sides, over the half of its height that is in tension"
        compare(skin, _skin_spacing(skin, face), "Spacing of the skin bars", "9.7.2.3", reason=reason)


def _service_stress(bending: Bending, c: Calc, face: Face) -> Step | None:
    """Of the outer bars, if it is below the usual stress. With no service moment, the factored one bounds it."""
    usual = c["f_ss"]
    try:
        level = SERVICE if forces.gives(c, SERVICE) else FACTORED
        if forces.moment(c, level, face) <= 0 and level is SERVICE:
            level = FACTORED
        if service.under_load(c, stiffness.cracked(bending, c, face), level, face) != face:
            return None
    except NotChecked:
        return None
    stress = geometry.outer_layer(c).apply(elastic.steel_stress, named=S.f_ss)
    return stress if stress > 0 and stress < usual else None


def _spread_width(c: Calc) -> Step:
    """By the longer of the spans that meet at the nearer support."""
    beams, at = member(c).layout, here(c)
    if not (beams.spans and at):
        return c["b_f"]
    spans, support = beams.spans, beams.zones(at.table, True, 0.5)[at.of(c)] // 2
    nearer = next(each for each in range(len(spans) + 1) if decide(support == each))
    lengths = [proof.span_length(c, spans, span) for span in (nearer - 1, nearer) if 0 <= span < len(spans)]
    return c.apply(flange_spread, L=max(lengths))


def _skin_spacing(c: Calc, face: Face) -> Step:
    """The widest gap down a side, from the outer row to mid-depth."""
    outer, *inner = layout.rows_in_tension(c, face, sides=True)
    depths = [max(geometry.some(c, "d_i", outer))]
    spread = tuple(position for row in inner for position in row if layout.is_spread_on_sides(c, position))
    paired = (row for row in inner if not set(row) <= set(spread) and layout.count_row(c, row) > 1)
    depths += [max(geometry.some(c, "d_i", row)) for row in paired]
    gaps = [c.apply(skin_spacing, d_i=first, d_in=second) for first, second in pairwise(depths)]
    if spread:
        return max([*gaps, c.apply(spread_skin_spacing, d_i=depths[-1], n_row=layout.count_row(c, spread))])
    return max([*gaps, c.apply(last_skin_spacing, d_i=depths[-1])])


def needs(c: Calc) -> str:
    return next((f"{layer}.count" for layer in c.entries("bars") if not layout.is_sized(c, layer)), "")
