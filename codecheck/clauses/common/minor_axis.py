"""Bending and shear about the minor axis. The web alone resists them, without its flange or any strengthening."""

from __future__ import annotations

from functools import partial

from ...mechanics.member import forces
from ...mechanics.section import biaxial, cage, geometry, layout
from ...mechanics.section.geometry import Face
from ...mechanics.section.shear_reinforcement import legs
from ...mechanics.section.strengthening import FLEXURAL
from ...mechanics.shear_symbols import SHEAR_SYMBOLS
from ...rules import MECHANICS, Calc, NoSolution, NotChecked, RuleSet, Step, Symbols
from ...rules.views import View
from ..definitions import Model
from .bending import Bending
from .interaction import under_axial_force
from .running import aside
from .shear import Shear
from .torsion import THRESHOLD, TORSION_SYMBOLS, unused_share

S = Symbols(
    biaxial.S,
    layout.S,
    SHEAR_SYMBOLS,
    TORSION_SYMBOLS,
    M_x=("moment about the minor axis, with its sign", "kN*m", "M_2"),
    M_o=("size of the moment about the minor axis", "kN*m", "M_z,d"),
    M_th=("minor-axis moment that may be ignored", "kN*m"),
    V_x=("shear across the width, with its sign", "kN", "V_3"),
    V_o=("size of the shear across the width", "kN", "V_y,d"),
    V_Ro=("capacity in shear across the width", "kN", "V_R,y"),
    U_o=("utilisation in shear across the width", ""),
    U_v=("utilisation in the usual shear", ""),
    U_both=("those utilisations together", ""),
    U_lim=("limit of that sum", ""),
)
rules = RuleSet("out-of-plane", MECHANICS, S, "solid sections, under any code; a flange is left out")
_BOTH_SHEARS = THRESHOLD.clause("22.5.1.11", "unconfirmed")
both = RuleSet("out-of-plane", _BOTH_SHEARS, S, rules.scope)

size = rules("size", "M_o = abs(M_x)", "Size of the moment")
no_moment = rules("no-moment", "M_o = 0", "No moment acts")
slight_moment = rules("minor-moment", "M_th = 0.05 * sum(A_i * f_y) * b / 2", "Minor-axis moment that is incidental")
# A straight line between two states that the section can bear lies within its capacity.
in_proportion = rules("in-proportion", "M_Rz = k_M * M_Rz", "Capacity that the major moment leaves")
nothing_left = rules("nothing-left", "M_Rz = 0", "The other forces leave no capacity")

shear_size = rules("shear-size", "V_o = abs(V_x)", "Size of the shear")
no_shear = rules("no-shear", "V_o = 0", "No shear acts")
no_shear_capacity = rules("no-shear-capacity", "V_Ro = 0", "The axial force leaves no capacity")
side_depth = rules("side-depth", "d = b - e_c", "Effective depth across the width")
side_area = rules("side-area", "A_s = sum(A_i / n_row)", "Area of the bars along one side")
level_legs = rules("level-legs", "A_v = 2 * A_v / n_v", "Area of the top and bottom legs of a stirrup")
shear_share = rules("shear-share", "U_v = V / V_R", "Utilisation in shear")
both_shears = both("both-shears", "U_both = U_v + U_o", "Both shears together")

_MOMENT = "Bending about the minor axis"


class _NoCapacity(Exception):
    """A model with no capacity would stop the check, where this one must fail."""


def check_moment(bending: Bending | None, c: Calc, face: Face) -> None:
    stated = forces.stated(c, "minor_moment", S.M_x)
    moment = c.apply(size, M_x=stated) if stated else c.apply(no_moment)
    screen = c.section()
    screen.use(geometry.section(c, "bottom"))
    geometry.steel_property(screen, S.f_y, "yield_strength")
    if moment <= screen.apply(slight_moment):
        c.compare(moment, screen["M_th"], _MOMENT, MECHANICS)
    elif bending is None or bending.interaction is None:
        raise NotChecked("the minor-axis moment is too large to ignore, and this code has no check of it")
    else:
        reason = "with the major moment and the axial force beside it"
        c.compare(moment, _moment_capacity(bending, c, face), _MOMENT, bending.source, reason=reason)


def _moment_capacity(bending: Bending, c: Calc, face: Face) -> Step:
    """The better of two safe values: the plain web under both moments, or a share of its capacity with no major one."""
    assert bending.interaction
    major, whole = forces.moment(c, bending.ultimate, face), bending.capacity(c, face)
    web = c.section("The web under both moments")
    web.use(geometry.section(c, face))
    under_axial_force(web, face, "design")
    bending.interaction.block(web)
    biaxial.spread_bars(web)

    def directly(s: Calc) -> Step:
        return biaxial.minor_capacity(s, major)

    def by_share(s: Calc) -> Step:
        s.note("The capacity with no major moment is reduced by the share of the major capacity that is used.")
        alone = biaxial.minor_capacity(s, s.apply(forces.no_moment))
        return s.apply(unused_share, in_proportion, M=major, M_R=whole, M_Rz=alone)

    def attempt(s: Calc, way: object) -> Step:
        try:
            return directly(s) if way is directly else by_share(s)
        except NoSolution:
            return s.apply(nothing_left)

    # The code's own capacity has the last word on the major moment.
    ways = [directly, by_share] if major < whole else [by_share]
    return attempt(web, web.governing(ways, attempt))


def check_shear(code: Shear | None, c: Calc, face: Face) -> None:
    if code is None:
        raise NotChecked("this code has no check of shear across the width")
    stated = forces.stated(c, "minor_shear", S.V_x)
    shear = c.apply(shear_size, V_x=stated) if stated else c.apply(no_shear)
    model = Model("the web on its side", "", "shear", partial(_resist, code, shear), ())
    try:
        capacity = aside(c.section("The web on its side"), model, _on_its_side(c.section()), {}, drawn=False)["shear"]
    except _NoCapacity:
        c.compare(shear, c.apply(no_shear_capacity), "Shear across the width", code.source)
        return
    c.compare(shear, capacity, "Shear across the width", code.source)
    if not c.scratch().apply(shear_share, V=shear, V_R=capacity) > 0.5:
        return
    try:
        major = forces.shear(c, code.bending.ultimate, code.force)
    except NotChecked:
        return
    c.use(V=major)
    c.use(U_o=c.section().apply(shear_share, named=S.U_o, V=shear, V_R=capacity))
    if c.apply(shear_share, V_R=code.capacity(c.section(), face)) > 0.5:
        c.compare(c.apply(both_shears), c.constant(S.U_lim, 1.5, _BOTH_SHEARS), "Both shears together", _BOTH_SHEARS)


def _resist(code: Shear, shear: Step, c: Calc) -> None:
    c.use(V=shear)
    if (capacity := code.plain(c, "bottom", "design")["V_R"]) <= 0:
        raise _NoCapacity
    c.report(shear=capacity)


def _on_its_side(c: Calc) -> View:
    """The inputs of a beam whose height is this web's width, with the bars of one side as its only layer."""
    c.use(geometry.section(c, "bottom"), e_c=cage.corners(c)["e_c"])
    rows = cage.rows_at_sides(c)
    if not rows:
        raise NotChecked("shear across the width needs bars at the sides of the web")
    numbers = [biaxial.places_in(c, row) for row in rows for _ in row]
    area = c.apply(side_area, A_i=geometry.some(c, "A_i", sum(rows, ())), n_row=tuple(numbers))
    strength = geometry.steel_property(c, S.f_y, "yield_strength")
    seen = {
        "section.width": c["h"],
        "section.height": c["b"],
        "bars.1.area": area,
        "bars.1.depth": c.apply(side_depth),
        "bars.1.yield_strength": min(strength) if isinstance(strength, tuple) else strength,
    }
    dropped = ["section.", "bars.", FLEXURAL, "shear_strengthening", geometry.DEVELOPED, geometry.ANCHORED, "stirrups."]
    if c.has("stirrups") and c.option("stirrups.closed", True) and (stirrup := legs(c))["s"] <= c["d"]:
        seen |= {"stirrups.spacing": stirrup["s"], "stirrups.yield_strength": stirrup["f_yv"]}
        seen["stirrups.area"] = c.apply(level_legs, A_v=stirrup["A_v"], n_v=stirrup["n_v"])
    kept = c.rows.site.view.narrowed(lambda key: not key.startswith(tuple(dropped)))
    return View(kept.inputs, derived={key: partial(_known, step) for key, step in seen.items()})


def _known(step: Step, _: Calc) -> Step:
    return step
