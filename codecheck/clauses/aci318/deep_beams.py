"""The part of a beam between a support and a heavy load close to it, which ACI 318 treats as a deep beam."""

from __future__ import annotations

from ...mechanics.member.near_loads import is_beside_heavy_load
from ...mechanics.section import cage, geometry
from ...mechanics.section.shear_reinforcement import stirrups
from ...mechanics.shear_symbols import SHEAR_SYMBOLS
from ...rules import Calc, RuleSet, Symbols
from . import notation
from .loads import FACTORED
from .notation import ACI_318, SCOPE, in_both_units

S = Symbols(
    notation.S,
    SHEAR_SYMBOLS,
    cage.CAGE_SYMBOLS,
    phi_v=("strength reduction factor for shear", "", "φ_v"),
    rho_deep=("least ratio of bars each way in the web of a deep beam", "", "ρ_min"),
    rho_h=("ratio of horizontal bars in the web", ""),
    s_deep=("greatest spacing of the bars each way in the web of a deep beam", "mm", "s_max"),
    V_deep=("most factored shear that a deep beam may carry", "kN", "V_u,max"),
)
rules = RuleSet("aci318", ACI_318.clause("9.9", "unconfirmed"), S, SCOPE)
REASON = "a point load within 2 h of the support makes this part a deep beam"

greatest_shear = in_both_units(
    rules, "deep-beam-shear", "V_deep = 0.83 * phi_v * sqrt(f_c) * b * d", "V_deep = 10 * phi_v * sqrt(f_c) * b * d",
    "Most shear in a deep beam", "9.9.2.1",
)  # fmt: skip
greatest_spacing = in_both_units(
    rules, "deep-beam-spacing", "s_deep = min(d / 5, 300)", "s_deep = min(d / 5, 12)",
    "Greatest spacing in the web of a deep beam", "9.9.4.3",
)  # fmt: skip
area_at_level = rules("area-at-level", "A_s = A_s / n_l", "Area of the side bars at one level", "9.9.3.1")
horizontal_ratio = rules("horizontal-ratio", "rho_h = A_s / (b * s_v)", "Ratio of horizontal bars", "9.9.3.1")


def is_deep_here(c: Calc) -> bool:
    return is_beside_heavy_load(c, FACTORED, heights=2)


def caveat(c: Calc) -> str:
    """Why beam theory cannot pass the shear at this station, if it cannot."""
    return f"{REASON}, for which no strut-and-tie model is made" if is_deep_here(c) else ""


def check_web(c: Calc) -> None:
    """The scope holds the section in shear, `f_c`, `phi_v` and the shear `V`."""
    c = c.section("As a deep beam")
    c.note(f"{REASON.capitalize()}.")
    c.use(stirrups(c))
    source, least = rules.source, c.constant(S.rho_deep, 0.0025, horizontal_ratio.source)
    c.compare(c["V"], c.apply(greatest_shear), "Shear in a deep beam", source, reason=REASON)
    c.compare(least, c["rho_v"], "Stirrups in a deep beam", source, reason=REASON)
    limit = c.apply(greatest_spacing)
    if c.has("stirrups"):
        c.compare(c["s"], limit, "Spacing of the stirrups in a deep beam", source, reason=REASON)

    rows, values = cage.rows_at_sides(c), geometry.section(c, "bottom")
    title, reason = "Spacing of the horizontal bars in a deep beam", f"{REASON}, which needs bars along its sides"
    depths = [values["d_i"][row[0]] for row in rows]
    if len(rows) < 2:
        c.compare(c["d"], limit, title, source, reason=reason)
        return
    # The bars must also reach the top and the bottom of the web.
    bottom = c.section().apply(geometry.depth_from_bottom, d_i=depths[-1])
    c.compare(max(cage.widest_gap(c, rows), depths[0], bottom), limit, title, source, reason=reason)
    if "n_l" in c:
        c.apply(geometry.total_area, area_at_level, A_i=tuple(values["A_i"][at] for at in cage.spread_on_sides(c)))
    elif areas := [tuple(values["A_i"][position] for position in row) for row in rows[1:-1]]:
        c.apply(geometry.total_area, A_i=min(areas, key=lambda row: c.scratch().apply(geometry.total_area, A_i=row)))
    else:
        return
    c.compare(least, c.apply(horizontal_ratio), "Horizontal bars in a deep beam", source, reason=reason)
