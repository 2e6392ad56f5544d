"""Torsion to Eurocode 2, with one angle of the struts for shear and torsion together."""

from __future__ import annotations

from ...mechanics.section import cage
from ...mechanics.section.geometry import Face
from ...rules import MECHANICS, Calc, RuleSet, Step, Symbols
from ..common import torsion
from ..common.amendments import amendable
from ..common.shear import Shear
from ..common.torsion import TORSION_SYMBOLS, Torsion, require
from ..definitions import Check
from . import materials, shear
from .annexes import national_value
from .notation import EC2, SCOPE

S = Symbols(
    shear.S,
    cage.CAGE_SYMBOLS,
    TORSION_SYMBOLS,
    f_ctd=("design tensile strength of the concrete", "MPa"),
    t_ef=("thickness of the tube's wall", "mm"),
    A_k=("area within the centre line of the wall", "mm2"),
    u_k=("length of that line", "mm"),
    nu_t=("strength factor of concrete cracked in torsion", ""),
    f_tw=("strength of the struts in torsion", "MPa"),
    T_Rd_c=("torsion at which the web cracks", "kN*m"),
    T_Rd_max=("torsion at which the struts crush", "kN*m"),
    U_c=("shares of the concrete's resistances to torsion and shear, together", ""),
    U_s=("shares of the struts' resistances to torsion and shear, together", ""),
    U_lim=("limit of that sum", ""),
    cot_max=("largest cotangent of the struts' angle", "", "cot θ_max"),
)
rules = RuleSet("ec2", EC2.clause("6.3.2", "secondary"), S, SCOPE)
choice = RuleSet("torsion", MECHANICS, S, "a solid web, as a tube with a truss in its walls")
DETAILING = EC2.clause("9.2.3", "secondary")
_COMPATIBILITY = EC2.clause("6.3.1", "unconfirmed")

wall_thickness = rules(
    "wall-thickness", "t_ef = min(max(b * h / (2 * (b + h)), 2 * e_c), b / 2, h / 2)", "Thickness of the wall",
    standing="example",
)  # fmt: skip
core_area = rules("core-area", "A_k = (b - t_ef) * (h - t_ef)", "Area within the wall", standing="example")
core_length = rules("core-length", "u_k = 2 * (b + h - 2 * t_ef)", "Length of the wall", standing="example")
cracking_torque = rules("cracking-torque", "T_Rd_c = 2 * A_k * t_ef * f_ctd", "Cracking torque", standing="example")
in_tension = choice("cracking-in-tension", "T_Rd_c = k_N * T_Rd_c", "The same under the axial tension")
concrete_shares = rules(
    "torsion-concrete-shares", "U_c = T_d / T_Rd_c + V / V_Rd_c", "Torsion and shear on the concrete alone"
)
strut_strength = rules("torsion-strut-strength", "f_tw = nu_t * f_cw / nu", "Strength of the struts in torsion")
strut_crushing = rules(
    "torsion-strut-crushing",
    "T_Rd_max = 2 * f_tw * A_k * t_ef / (cot_theta + 1 / cot_theta)",
    "Crushing of the struts in torsion",
    standing="example",
)
strut_shares = rules("torsion-strut-shares", "U_s = T_d / T_Rd_max + V / V_Rd_max", "Torsion and shear on the struts")
torsion_leg = rules(
    "torsion-leg", "A_vt = T_d * s / (2 * A_k * f_ywd * cot_theta)", "Area of one leg for torsion", standing="example"
)
shear_legs = rules(
    "shear-legs",
    "A_vs = V_l * s / (z_v * f_ywd * cot_theta)",
    "Area of the legs for shear",
    "6.2.3",
    standing="example",
)
torsion_bars = rules(
    "torsion-bars",
    "A_l = T_d * u_k * cot_theta / (2 * A_k * f_sd)",
    "Longitudinal bars for torsion",
    standing="example",
)
# A flatter strut eases the links and burdens the struts and the bars: at the best angle, the links equal one of those.
best_angle = choice(
    "best-strut-angle",
    "cot_theta = min(sqrt(max(1, min(2 * A_v_req / (A_v * U_s) - 1, A_v_req * A_spare / (A_v * A_l)))), cot_max)",
    "Strut angle with the lowest utilisation, from the needs at 45°",
)
greatest_link_spacing = rules(
    "torsion-link-spacing", "s_max = min((b + h) / 4, b, h)", "Greatest spacing of the links", "9.2.3"
)
bar_spacing = rules(
    "torsion-bar-spacing", "s_l_max = 350", "Greatest spacing of the bars", "9.2.3", standing="unconfirmed",
    empirical_in=("mm",),
)  # fmt: skip


@amendable
def wall(c: Calc) -> Step:
    """`t_ef`, given `b`, `h` and the distance `e_c` from a face to the corner bars."""
    return c.apply(wall_thickness)


@amendable
def strut_factor(c: Calc) -> Step:
    """`nu_t`, given the resistance in shear. It must hold at any angle of the struts."""
    return national_value(c, S.nu_t, "nu_torsion")


@amendable
def link_spacing(c: Calc) -> Step:
    """`s_max`, given `b` and `h`."""
    return c.apply(greatest_link_spacing)


def _truss(code: Torsion, c: Calc, face: Face) -> None:
    if torsion.is_compatibility(c):
        c.note("Torsion that arises from compatibility alone needs only the minimum links and the detailing.")
        c.warn("The torsion is taken as lost on cracking: the members that it came from must do without it.")
        require(c, shear.least_links(c), c["rho_v"], "Minimum links", _COMPATIBILITY)
    else:
        _check_strength(code, c.section(), face)
    link_spacing(c)
    c.apply(bar_spacing)


def _check_strength(code: Torsion, c: Calc, face: Face) -> None:
    c.use(code.shear.plain(c, face, "design"), e_c=cage.corners(c)["e_c"])
    wall(c)
    c.apply(core_area, core_length)
    whole = c.constant(S.U_lim, 1, rules.source)
    if _concrete_suffices(c):
        c.note("The concrete bears both, so the minimum reinforcement is enough.")
        require(c, c["U_c"], whole, "Torsion and shear on the concrete alone", rules.source)
        return
    if c.apply(strut_strength, nu_t=strut_factor(c)) <= 0:
        require(c, c["T_d"], c["T_th"], "Struts", rules.source, reason="the compression leaves the struts no strength")
        return
    stresses = materials.at_failure(c, "design")["f_y"]
    code.spare_bars(c, face, min(stresses) if isinstance(stresses, tuple) else stresses)
    if not c.has("parameters.cot_theta"):
        steep = c.section("The needs at 45°, to choose the angle")
        steep.constant(S.cot_theta, 1, rules.source, "the steepest strut")
        _needs(steep)
        if "cot_max" not in steep:
            steep.constant(S.cot_max, 2.5, EC2.clause("6.2.3"), "the flattest strut")
        c.use(cot_theta=steep.apply(best_angle))
    c = c.section("The truss")
    _needs(c)
    require(c, c["U_s"], whole, "Struts", rules.source, reason="the web would crush, however it is reinforced")
    require(c, c["A_v_req"], c["A_v"], "Links for shear and torsion", rules.source)
    require(c, c["A_l"], c["A_spare"], "Longitudinal bars for torsion", rules.source)


def _concrete_suffices(c: Calc) -> bool:
    c.apply(cracking_torque, f_ctd=materials.design_tension(c)["f_ctd"])
    if "k_N" in c and c["k_N"] < 1:
        c.apply(in_tension)
    return c["T_Rd_c"] > 0 and c["V_Rd_c"] > 0 and c.apply(concrete_shares) <= 1


def _needs(c: Calc) -> None:
    c.apply(shear.strut_crushing, strut_crushing, strut_shares)
    c.apply(torsion_leg, shear_legs, torsion.needed_stirrups, torsion_bars)


def torsion_check(code: Shear) -> Check:
    """The check under Eurocode 2, with the bending and shear that cover its strengthenings."""
    return torsion.as_check(Torsion(code, _truss, DETAILING))
