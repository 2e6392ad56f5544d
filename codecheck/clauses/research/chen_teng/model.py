"""The share of bonded FRP in shear, added to the compression chord's capacity of the beam."""

from __future__ import annotations

from ....mechanics.section import strengthening, ultimate
from ....mechanics.section.geometry import Face, tension_bars
from ....mechanics.section.shear_reinforcement import SHEAR as TABLE
from ....mechanics.section.shear_reinforcement import covered_height, fibre_angle, is_strengthened_in_shear
from ....mechanics.section.strengthening import own
from ....rules import Calc, RuleSet, Source, Step, Symbols
from ...common.shear import face_to_predict
from ...definitions import Model
from ..chord import model as chord

CHEN_TENG = Source(
    "Chen and Teng",
    "secondary",
    "J. F. Chen and J. G. Teng (2003), the shear capacity of FRP-strengthened beams, by debonding and by rupture",
)
S = Symbols(
    chord.S,
    t=("total thickness of the FRP", "mm"),
    r_w=("width of the strips over their spacing along the beam", ""),
    r=("share of the side that is covered", ""),
    z_t=("depth at which the effective FRP starts", "mm"),
    z_b=("depth at which it ends", "mm"),
    h_e=("effective height of the FRP", "mm"),
    n_e=("number of free ends of each fibre that limit its bond", ""),
    L_e=("effective bond length", "mm"),
    lam=("longest bond length over the effective one", ""),
    sigma_db=("stress at which the FRP debonds", "MPa"),
    sigma_ru=("stress at which the FRP ruptures", "MPa"),
    D_f=("mean stress along the crack over the greatest", ""),
)
UNITS = chord.UNITS[:2]
rules = RuleSet("chen-teng", CHEN_TENG, S, "bonded sheets and strips, at mean values")

usual_span = rules("usual-shear-span", "a_v = 3 * d", "A usual shear span, which leaves the FRP's share as it is")
thickness = rules("thickness", "t = n_p * t_f", "Total thickness")
strips = rules("strips", "r_w = w_f / s_f", "Width of the strips over their spacing")
sheet = rules("sheet", "r_w = sin(alpha_f)", "The same for a continuous sheet")
covered = rules("covered", "r = min(1, r_w / sin(alpha_f))", "Share of the side that is covered")
start = rules("start", "z_t = max(h - h_w, 0)", "Depth of the FRP's top edge")
end = rules("end", "z_b = 0.9 * d", "Depth of the crack's lower end")
hogging_end = rules("hogging-end", "z_b = min(0.9 * d, h_w)", "Depth from the soffit to the end of the effective FRP")
height = rules("height", "h_e = max(z_b - z_t, 0)", "Effective height")
bond_length = rules("bond-length", "L_e = sqrt(E_f * t / sqrt(f_c))", "Effective bond length", empirical_in=UNITS)
bond_ratio = rules("bond-ratio", "lam = h_e / (n_e * L_e * sin(alpha_f))", "Relative bond length")
debonding_stress = rules(
    "debonding-stress",
    "sigma_db = 0.427 * sqrt((2 - r) / (1 + r)) * sin_rad(pi * min(lam, 1) / 2) * sqrt(E_f * sqrt(f_c) / t)",
    "Stress at debonding",
    empirical_in=UNITS,
)
debonding_spread = rules(
    "debonding-spread",
    "D_f = 1 - (pi - 2) / (pi * lam) if lam >= 1"
    " else 2 / (pi * lam) * (1 - cos_rad(pi * lam / 2)) / sin_rad(pi * lam / 2)",
    "Distribution of stress at debonding",
)
rupture_stress = rules("rupture-stress", "sigma_ru = 0.8 * f_fk", "Stress at rupture")
rupture_spread = rules("rupture-spread", "D_f = (1 + z_t / z_b) / 2", "Distribution of stress at rupture")
greatest_strain = rules("greatest-strain", "eps_fd = sigma_f / E_f", "Strain at that stress")
frp_shear = rules(
    "frp-shear", "V_f = 2 * D_f * f_fe * t * r_w * h_e * (sin(alpha_f) + cos(alpha_f))", "Shear carried by the FRP"
)
reinforcement = rules("reinforcement", "V_r = V_s + V_f", "Shear carried by the stirrups and the FRP")


def _layout(c: Calc, face: Face, wrapped: bool) -> None:
    strengthening.plies(c, TABLE)
    fibre_angle(c)
    c.apply(thickness)
    if c.has(f"{TABLE}.spacing"):
        c.apply(strips, w_f=c.given(own(c, TABLE, S.w_f), f"{TABLE}.width"), s_f=c.given(S.s_f, f"{TABLE}.spacing"))
    else:
        c.option(f"{TABLE}.spacing", "continuous", "no spacing is given")
        c.apply(sheet)
    c.use(h_w=covered_height(c, wrapped)["h_w"])
    if face == "bottom":
        c.apply(start, end, height)
    else:
        c.constant(S.z_t, 0, CHEN_TENG, "the FRP starts at the compressed soffit")
        c.apply(hogging_end, height)


def _frp_shear(c: Calc, face: Face) -> tuple[Step, str]:
    scheme = c.option(f"{TABLE}.scheme")
    c.use(strengthening.material(c, TABLE))
    _layout(c, face, scheme == "full-wrap")
    if c["h_e"] <= 0:
        c.warn("The shear FRP does not reach the critical crack, so it contributes zero.")
        return c.constant(S.V_f, 0, CHEN_TENG), "shear"
    stress, mode = c.apply(rupture_stress), "rupture"
    if scheme != "full-wrap":
        # In hogging a U-wrap is closed round the compressed side, where the crack has not opened.
        c.constant(S.n_e, 2 if scheme == "two-sides" or face == "top" else 1, CHEN_TENG, scheme)
        if c.apply(covered, bond_length, bond_ratio, debonding_stress) <= stress:
            stress, mode = c["sigma_db"], "debonding"
    c.apply(debonding_spread if mode == "debonding" else rupture_spread)
    c.apply(greatest_strain, named=own(c, TABLE, S.eps_fd), sigma_f=stress)
    strengthening.limit_strain(c, TABLE)
    c.apply(ultimate.limiting_stress, named=own(c, TABLE, S.f_fe))
    return c.apply(frp_shear), mode


def predict(c: Calc) -> None:
    face, c = face_to_predict(c), c.section("Shear capacity")
    if c.has("test.shear_span"):
        c.given(S.a_v, "test.shear_span")
    else:
        c.option("test.shear_span", "three effective depths", "it is not given")
        c.apply(usual_span, d=tension_bars(c, face)["d"])
    chord.shares(c, face)
    c.use(V_r=c["V_s"])
    if is_strengthened_in_shear(c, MODEL.systems):
        share, mode = _frp_shear(c, face)
        c.apply(reinforcement)
        c.report(frp_shear=share, frp_mode=mode)
    c.report(shear=c.apply(chord.capacity), mode="shear", concrete_shear=c["V_c"])


MODEL = Model("chen-teng", "Bonded FRP in shear by Chen and Teng", "shear", predict, ("bonded-frp",))
