"""Torsion to ACI 318, with struts at 45°."""

from __future__ import annotations

from ...mechanics.section import cage
from ...mechanics.section.geometry import Face, gross_area
from ...rules import Calc, RuleSet, Symbols
from ..common import torsion
from ..common.shear import Shear
from ..common.torsion import TORSION_SYMBOLS, Torsion, require, require_detail
from ..definitions import Check
from . import shear
from .notation import ACI_318, SCOPE, in_both_units

S = Symbols(
    shear.S,
    cage.CAGE_SYMBOLS,
    TORSION_SYMBOLS,
    T_cr=("design cracking torque", "kN*m", "φT_cr"),
    A_oh=("area within the centre line of the stirrups", "mm2"),
    p_h=("length of that line", "mm"),
    f_yl=("yield strength of the bars that counts in torsion", "MPa"),
    v_u=("shear stress from shear and torsion together", "MPa"),
    v_lim=("shear stress at which the web crushes", "MPa"),
    A_l_min=("least area of longitudinal bars for torsion", "mm2"),
    A_left=("area of all the bars that bending does not need", "mm2"),
    d_bar_min=("least diameter of the bars in torsion", "mm", "d_b,min"),
)
rules = RuleSet("aci318", ACI_318.clause("22.7.6", "secondary"), S, SCOPE)
DETAILING = ACI_318.clause("9.7.5, 9.7.6.3", "secondary")

cracking_torque = in_both_units(
    rules, "cracking-torque", "T_cr = T_th * 0.33 / 0.083", "T_cr = 4 * T_th", "Cracking torque, with φ", "22.7.5.1"
)
compatibility = rules("compatibility-torsion", "T_d = min(T_d, T_cr)", "Torsion that is left once cracked", "22.7.3.2")
enclosed_area = rules(
    "enclosed-area", "A_oh = (b - 2 * e_t) * (h - 2 * e_t)", "Area within the stirrups", standing="example"
)
enclosed_length = rules("enclosed-length", "p_h = 2 * (b + h - 4 * e_t)", "Length of the stirrups", standing="example")
combined_stress = rules(
    "combined-shear-stress",
    "v_u = sqrt((V / (b * d))**2 + (T_d * p_h / (1.7 * A_oh**2))**2)",
    "Stress from shear and torsion",
    "22.7.7.1",
    standing="example",
)
greatest_stress = rules(
    "greatest-shear-stress", "v_lim = phi_v * (V_c + V_s_max) / (b * d)", "Its limit", "22.7.7.1", standing="example"
)
torsion_leg = rules(
    "torsion-leg",
    "A_vt = T_d * s / (phi_v * 2 * 0.85 * A_oh * f_yt)",
    "Area of one leg for torsion",
    standing="example",
)
shear_legs = rules(
    "shear-legs", "A_vs = V_s_req * s / (f_yt * d)", "Area of the legs for shear", "22.5.8.5", standing="example"
)
torsion_bars = rules(
    "torsion-bars", "A_l = A_vt / s * p_h * f_yt / f_yl", "Longitudinal bars for torsion", standing="example"
)
bar_stress = rules("design-bar-stress", "f_sd = 0.9 * f_y", "Design stress of the bars in tension", "9.5.4.5")
least_bars = in_both_units(
    rules,
    "least-torsion-bars",
    "A_l_min = max(0, 0.42 * sqrt(f_c) * A_cp - max(A_vt / s, 0.175 * b / f_yt) * p_h * f_yt) / f_yl",
    "A_l_min = max(0, 5 * sqrt(f_c) * A_cp - max(A_vt / s, 25 * b / f_yt) * p_h * f_yt) / f_yl",
    "Least longitudinal bars for torsion",
    "9.6.4.3",
)
bars_left = rules(
    "bars-left", "A_left = max(0, k_M * (A_1 + A_3) + A_2 - A_N)", "Bars that bending does not need", "9.5.4.3"
)
stirrup_spacing = in_both_units(
    rules, "torsion-stirrup-spacing", "s_max = min(p_h / 8, 300)", "s_max = min(p_h / 8, 12)",
    "Greatest spacing of the stirrups", "9.7.6.3",
)  # fmt: skip
bar_spacing = in_both_units(
    rules, "torsion-bar-spacing", "s_l_max = 300", "s_l_max = 12", "Greatest spacing of the bars", "9.7.5.1"
)
thinnest_bar = in_both_units(
    rules, "torsion-bar-size", "d_bar_min = max(0.042 * s, 10)", "d_bar_min = max(0.042 * s, 0.375)",
    "Least diameter of the bars", "9.7.5.2",
)  # fmt: skip


def _truss(code: Torsion, c: Calc, face: Face) -> None:
    c.use(shear.concrete_share(c, face, "design"), e_t=cage.centre_line(c)["e_t"])
    if torsion.is_compatibility(c) and c["T_d"] > c.apply(cracking_torque):
        c.apply(compatibility)
        c.warn("The torsion is cut to the cracking torque: the members that it came from must carry the rest.")
    c.apply(enclosed_area, enclosed_length)
    c.apply(shear.reinforcement_limit, f_cv=c["f_c_t"])
    reason = "the web would crush, however it is reinforced"
    require(c, c.apply(combined_stress), c.apply(greatest_stress), "Struts", combined_stress.source, reason=reason)

    c.apply(shear.required_shear, shear_legs, torsion_leg, V=c["V_l"])
    require(c, c.apply(torsion.needed_stirrups), c["A_v"], "Stirrups for shear and torsion", rules.source)
    require_detail(c, c["rho_v_min"], c["rho_v"], "Minimum stirrups in torsion", ACI_318.clause("9.6.4.2", "secondary"))

    strengths = c.series("f_y") if isinstance(c.values["f_y"], tuple) else (c["f_y"],)
    c.use(f_yl=c.section().apply(shear.counted_yield, named=S.f_yl, f_yv=min(strengths)))
    spare = code.spare_bars(c, face, c.apply(bar_stress, f_y=min(strengths)))
    require(c, c.apply(torsion_bars), spare, "Longitudinal bars for torsion", rules.source)
    if "A_cp" not in c:
        c.use(A_cp=gross_area(c)["A_g"])
    source = ACI_318.clause("9.6.4.3", "secondary")
    require_detail(c, c.apply(least_bars), c.apply(bars_left), "Minimum longitudinal bars for torsion", source)
    c.apply(stirrup_spacing, bar_spacing)


def torsion_check(code: Shear) -> Check:
    """The check under an ACI code, with that code's bending and shear."""
    return torsion.as_check(Torsion(code, _truss, DETAILING, thinnest_bar))
