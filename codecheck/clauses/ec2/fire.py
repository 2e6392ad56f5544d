"""The tabulated sizes of a beam that is heated on three sides, and the load that they assume, to EN 1992-1-2."""

from __future__ import annotations

from functools import partial
from itertools import pairwise

from ...mechanics.member import sweeps
from ...mechanics.member.member import member
from ...mechanics.section import geometry, layout
from ...mechanics.section.geometry import Face
from ...mechanics.section.layout import Row
from ...rules import MECHANICS, Calc, RuleSet, Source, Step, Symbols
from ...rules.rows import decide
from ...rules.trace import Status
from ..common.bending import State
from ..common.fire import PERIOD, BareBeam
from ..common.shear import Shear
from .loads import FIRE, ULTIMATE

EN_1992_1_2 = Source(
    "EN 1992-1-2", "secondary", "EN 1992-1-2:2004, Eurocode 2: Design of concrete structures, Part 1-2: Fire design"
)
S = Symbols(
    layout.S,
    b_min=("least width in the table", "mm"),
    b_A=("next narrower width in the table", "mm"),
    b_B=("next wider width in the table", "mm"),
    a_A=("axis distance at the narrower width", "mm"),
    a_B=("axis distance at the wider width", "mm"),
    a_req=("axis distance required", "mm"),
    a_sd_req=("axis distance required of a corner bar, to the side", "mm"),
    a_one=("axis distance required of any one bar of several rows", "mm"),
    a_i=("axis distance of a layer from the soffit", "mm", "a"),
    a_sd=("axis distance of the outer bars from the side", "mm"),
    a_m=("mean axis distance from the nearest heated face", "mm"),
    M_tab=("largest moment in a fire that the tables allow", "kN*m"),
    V_tab=("largest shear in a fire that the tables allow", "kN"),
    a_least=("least axis distance of a bar", "mm"),
)
rules = RuleSet("ec2", EN_1992_1_2.clause("5.6"), S, "normal-weight beams under a slab, heated on three sides")

axis_distance = rules(
    "fire-axis-distance", "a_req = a_A + (a_B - a_A) * (b - b_A) / (b_B - b_A)", "Axis distance between two widths"
)
corner_distance = rules(
    "fire-corner-distance", "a_sd_req = a_req + 10", "Corner bars of a narrow beam run hotter", empirical_in=("mm",)
)
soffit_distance = rules("fire-soffit-distance", "a_i = h - d_i", "Axis distance from the soffit")
side_distance = rules("fire-side-distance", "a_sd = c_side + d_bar / 2", "Axis distance from the side")
distance_as_face = rules("fire-assumed-distance", "a_sd = least(min(d_i, h - d_i))", "Axis distance from the side")
mean_distance = rules(
    "fire-mean-distance",
    "a_m = sum(A_i * (min(a_i, b / 2) - min(1, 2 / n_row) * max(0, min(a_i, b / 2) - a_sd))) / sum(A_i)",
    "Mean axis distance, with the outer two bars of each row nearest the sides",
    "5.2",
    standing="unconfirmed",
)
least_distance = rules("fire-least-distance", "a_least = min(least(a_i), a_sd)", "Least axis distance", "5.2")
single_distance = rules("fire-single-distance", "a_one = a_req / 2", "Least for one bar", "5.2", standing="unconfirmed")
LOAD_LEVEL = EN_1992_1_2.clause("5.2", "unconfirmed")
moment_allowed = rules(
    "fire-moment", "M_tab = 0.7 * M_R", "Moment that the tables assume", "5.2", standing="unconfirmed"
)
shear_allowed = rules("fire-shear", "V_tab = 0.7 * V_R", "Shear that the tables assume", "5.2", standing="unconfirmed")

Pairs = tuple[tuple[int, int], ...]
# Each period's pairs of a width and the axis distance that goes with it.
SIMPLE: dict[str, Pairs] = {
    "R30": ((80, 25), (120, 20), (160, 15), (200, 15)),
    "R60": ((120, 40), (160, 35), (200, 30), (300, 25)),
    "R90": ((150, 55), (200, 45), (300, 40), (400, 35)),
    "R120": ((200, 65), (240, 60), (300, 55), (500, 50)),
    "R180": ((240, 80), (300, 70), (400, 65), (600, 60)),
    "R240": ((280, 90), (350, 80), (500, 75), (700, 70)),
}
# From R90 the table of continuous beams has a rule for the top bars, which is not checked: the other table serves.
CONTINUOUS: dict[str, Pairs] = {"R30": ((80, 15), (160, 12)), "R60": ((120, 25), (200, 12))}
_THIN = "the bars need more concrete round them for this period"


def check_fire(shear: Shear, c: Calc) -> None:
    sweeps.over_moments(c, ULTIMATE, partial(_check_sizes, c.option(PERIOD), _is_continuous(c)))
    BareBeam(FIRE, LOAD_LEVEL, _moment_allowed, _shear_allowed).check(shear, c)


def _is_continuous(c: Calc) -> bool:
    """Whether every span that is held at both ends is also restrained at one, with little redistribution."""
    spans = member(c).layout
    if not spans.spans or not c.has("loads") or all(map(spans.is_determinate, range(len(spans.spans)))):
        return False
    if any(c.has(f"{support}.stiffness") for support in c.entries("supports")):
        return False
    return not c.has(key := "parameters.redistribution") or decide(c.rows[key] <= 0.15)


def _moment_allowed(c: Calc, state: State, factored: bool) -> Step:
    return state["M_R"] if factored else c.apply(moment_allowed, M_R=state["M_R"])


def _shear_allowed(c: Calc, state: State, factored: bool) -> Step:
    return state["V_R"] if factored else c.apply(shear_allowed, V_R=state["V_R"])


def _check_sizes(period: str, continuous: bool, c: Calc, face: Face) -> None:
    """The width of the section, and the axis distances of the bars that a moment on that face puts in tension."""
    continuous = continuous and period in CONTINUOUS
    pairs = (CONTINUOUS if continuous else SIMPLE)[period]
    source = EN_1992_1_2.clause("table 5.6" if continuous else "table 5.5")
    c.use(geometry.section(c, "bottom") if c.has("bars") else geometry.outline(c, "bottom"))
    c.compare(c.constant(S.b_min, pairs[0][0], source, period), c["b"], f"Width for {period}", source)
    rows = layout.rows_in_tension(c, face)
    if not rows or (face == "top" and layout.in_flange(c, rows[0])):
        return
    _required_distance(c, pairs, source, period)
    side, otherwise, reason = _from_the_side(c, rows[0])
    required, title = c["a_req"], f"Axis distance of the {face} bars"
    if face == "bottom" and len(rows) > 1:
        _check_rows(c, rows, source, otherwise, reason)
        return
    if face == "bottom":
        distance = c.apply(soffit_distance, d_i=max(geometry.some(c, "d_i", rows[0])))
        c.compare(required, distance, f"{title} from the soffit", source, reason=_THIN)
        if c["b"] < pairs[1 if continuous else 2][0]:
            required = c.apply(corner_distance)
    c.compare(required, side, f"{title} from the side", source, otherwise=otherwise, reason=reason)


def _check_rows(c: Calc, rows: list[Row], source: Source, otherwise: Status, reason: str) -> None:
    positions, numbers = sum(rows, ()), []
    for row in rows:
        if layout.row_is_sized(c, row):
            numbers += [layout.count_row(c, row)] * len(row)
        else:
            numbers += [c.constant(S.n_row, 2, MECHANICS, "bars given by their area stand at the sides")] * len(row)
    c.each(soffit_distance, d_i=geometry.some(c, "d_i", positions))
    mean = c.apply(mean_distance, A_i=geometry.some(c, "A_i", positions), n_row=tuple(numbers))
    c.compare(c["a_req"], mean, "Mean axis distance of the bottom bars", source, otherwise=otherwise, reason=reason)
    required, least = c.apply(single_distance), c.apply(least_distance)
    c.compare(required, least, "Least axis distance of a bottom bar", source, otherwise=otherwise, reason=reason)


def _from_the_side(c: Calc, row: Row) -> tuple[Step, Status, str]:
    """`a_sd`, and what follows if it is too small: a distance that is only assumed cannot fail."""
    if not c.has("section.cover"):
        c.note("section.cover is not given, so the outer bars are taken as far from the side as from their face.")
        c.use(a_sd=c.apply(distance_as_face, d_i=geometry.some(c, "d_i", row)))
        return c["a_sd"], "warn", f"{_THIN}, unless section.cover shows that they have it"
    c.use(a_sd=layout.cover_at_sides(c))
    if not layout.row_is_sized(c, row):
        return c["a_sd"], "warn", f"{_THIN}, unless their diameter shows that they have it"
    return c.apply(side_distance, d_bar=min(layout.diameters(c, row))), "fail", _THIN


def _required_distance(c: Calc, pairs: Pairs, source: Source, period: str) -> None:
    for narrow, wide in pairwise(pairs):
        if c["b"] >= narrow[0] and c["b"] < wide[0]:
            for symbol, value in zip((S.b_A, S.a_A, S.b_B, S.a_B), (*narrow, *wide), strict=True):
                c.constant(symbol, value, source, period)
            c.apply(axis_distance)
            return
    width, distance = pairs[0] if c["b"] < pairs[0][0] else pairs[-1]
    c.constant(S.a_req, distance, source, f"{period}, at a width of {width} mm")
