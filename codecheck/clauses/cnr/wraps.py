"""The resistance of a web with U-wraps or full wraps, by CNR-DT 200 on the truss of Eurocode 2.

The links and struts take their best angle, but the FRP always a crack at 45°: with one free angle for all, tested
beams broke below their design resistance.
"""

from __future__ import annotations

from ...mechanics.basis import Basis
from ...mechanics.section import strengthening
from ...mechanics.section.geometry import is_tee, outline, web_depth
from ...mechanics.section.shear_reinforcement import SHEAR, covered_height, fibre_angle
from ...mechanics.section.strengthening import own
from ...rules import MECHANICS, Calc, RuleSet, Step, Symbols
from ...solvers.equations import solve
from ..common.bending import State
from ..ec2 import materials
from ..ec2 import shear as ec2
from . import bond
from .bond import CNR

S = Symbols(
    bond.S,
    ec2.S,
    h_e=("height of web that the FRP bonds to", "mm"),
    h_web=("height of the web, below any flange", "mm"),
    r_c=("radius of the corners under the wrap", "mm"),
    phi_R=("factor on the FRP's strength at a corner", ""),
    f_fd=("design strength of the FRP", "MPa"),
    f_fed=("effective stress of the FRP", "MPa"),
    gamma_Rd=("partial factor of the model of shear", ""),
    V_Rd_f=("shear resistance of the FRP", "kN"),
    V_truss=("shear resistance of the links and the FRP together", "kN"),
    cot_0=("cotangent of the struts' angle without the FRP", "", "cot θ_0"),
    V_s0=("shear resistance of the links at that angle", "kN", "V_Rd,s,0"),
    V_max0=("shear at which the struts crush at that angle", "kN", "V_Rd,max,0"),
)
rules = RuleSet("cnr", CNR.clause("4.3.3", "secondary"), S, "U-wraps and full wraps of FRP, bonded to sound concrete")
low_wraps = RuleSet("cnr", MECHANICS, S, "wraps that stop well below the top of the web")

strip_share = rules(
    "strip-share", "r = max(min(w_f / (s_f * sin(alpha_f)), 1), 0.25)", "Share of the web that is covered", "4.1.2"
)
sheet_share = rules("sheet-share", "r = 1", "A continuous sheet covers the web", "4.1.2")
bonded_height = rules("bonded-height", "h_e = min(0.9 * d, h_w)", "Height that the FRP bonds to")
design_strength = rules("frp-strength", "f_fd = min(eta_a * f_fk / gamma_f, E_f * eps_fd)", "Design strength", "3.4.1")
u_wrap_stress = rules(
    "u-wrap-stress",
    "f_fed = min(f_fdd * max(1 - l_ed * sin(alpha_f) / (3 * h_e), 0), f_fd)",
    "Effective stress of a U-wrap",
)
corner_factor = rules("corner-factor", "phi_R = 0.2 + 1.6 * min(r_c / b, 0.5)", "Factor for the corners")
full_wrap_stress = rules(
    "full-wrap-stress",
    "f_fed = min(f_fdd * max(1 - l_ed * sin(alpha_f) / (6 * h_e), 0)"
    " + max(phi_R * f_fd - f_fdd, 0) * max(1 - l_ed * sin(alpha_f) / h_e, 0) / 2, f_fd)",
    "Effective stress of a full wrap",
)
strips_cross_crack = rules(
    "strips-cross-crack", "s_f - w_f / sin(alpha_f) < h_e * (1 + cot(alpha_f))", "A strip crosses every crack at 45°"
)
strip_shear = rules(
    "strip-shear",
    "V_Rd_f = 0.9 * d * f_fed * 2 * t * (sin(alpha_f) + cos(alpha_f)) * w_f / s_f / gamma_Rd",
    "Resistance of the strips, across a crack at 45°",
)
sheet_shear = rules(
    "sheet-shear",
    "V_Rd_f = 0.9 * d * f_fed * 2 * t * (sin(alpha_f) + cos(alpha_f)) * sin(alpha_f) / gamma_Rd",
    "Resistance of a continuous sheet, across a crack at 45°",
)
no_frp_shear = rules("no-frp-shear", "V_Rd_f = 0", "The FRP carries no shear")
covers_web = low_wraps("covers-web", "h_w >= 0.75 * min(0.9 * d, h_web)", "The wraps cover most of the web")
low_wrap_shear = low_wraps(
    "low-wrap-shear", "V_Rd_f = V_Rd_f * max(h_w - (h - d), 0) / (0.9 * d)", "Share of the crack that the wraps cross"
)
links_at_angle = rules("links-at-angle", "V_Rd_s = V_s0 * cot_theta / cot_0", "Resistance of the links at this angle")
struts_at_angle = rules(
    "struts-at-angle",
    "V_Rd_max = V_max0 * (cot_0 + 1 / cot_0) / (cot_theta + 1 / cot_theta)",
    "Crushing of the struts at this angle",
)
truss_shear = rules("truss-shear", "V_truss = V_Rd_s + V_Rd_f", "Links and FRP together")
struts_hold = rules("struts-hold", "V_truss <= V_Rd_max", "The struts bear what the links and the FRP can")
resistance = rules(
    "shear-resistance",
    "V_Rd = min(max(V_truss, V_Rd_c), V_Rd_max)",
    "Shear resistance: that of the links and the FRP or, if greater, the concrete's",
)


def with_wraps(c: Calc, plain: State, basis: Basis) -> None:
    """Raises the `plain` state of Eurocode 2, and leaves the capacity `V_R` with the FRP's share `V_f`."""
    c.use(plain)
    _effective_stress(c, basis)
    c.constant(S.gamma_Rd, 1.2 if basis == "design" else 1, CNR.clause("3.4.2", "secondary"), f"at {basis} values")
    if not c.has(f"{SHEAR}.spacing"):
        c.apply(sheet_shear)
    elif basis == "mean" or c.holds(strips_cross_crack):
        c.apply(strip_shear)
    else:
        c.warn("A crack can pass between the FRP strips, so they contribute zero.")
        c.apply(no_frp_shear)
    if basis == "design" and c.has(f"{SHEAR}.height"):
        _cut_if_low(c)
    if "V_Rd_s" in c:
        _best_truss(c)
    else:
        c.use(V_truss=c["V_Rd_f"])
    c.use(V_f=c["V_Rd_f"], V_R=c.apply(resistance, named=S.V_Rd if basis == "design" else S.V_R))


def _effective_stress(c: Calc, basis: Basis) -> None:
    concrete = materials.concrete(c)
    c.use(strengthening.material(c, SHEAR), bond.factors(c, SHEAR, basis))
    c.use(f_cm=concrete["f_cm"], f_ctm=concrete["f_ctm"])
    strengthening.plies(c, SHEAR)
    fibre_angle(c)
    if c.has(f"{SHEAR}.spacing"):
        c.given(own(c, SHEAR, S.w_f), f"{SHEAR}.width")
        c.given(S.s_f, f"{SHEAR}.spacing")
    else:
        c.option(f"{SHEAR}.spacing", "continuous", "no spacing is given")
    c.apply(bond.total_thickness, strip_share if "s_f" in c else sheet_share, bond.width_factor, index="v")
    bond.end_of_bond(c, SHEAR)
    c.use(eps_fd=c.apply(bond.rupture_strain, index="v"))
    strengthening.limit_strain(c, SHEAR)
    full = c.option(f"{SHEAR}.scheme") == "full-wrap"
    c.use(h_w=covered_height(c, full)["h_w"])
    c.apply(design_strength, bonded_height)
    if full:
        c.given(S.r_c, f"{SHEAR}.corner_radius", 20, "the least that CNR-DT 200 allows")
        c.apply(corner_factor)
    c.apply(full_wrap_stress if full else u_wrap_stress)


def _cut_if_low(c: Calc) -> None:
    """The guide counts wraps over the whole lever arm, which holds only for those that reach up the web."""
    web = c.section()
    web.use(outline(c, "bottom"))
    c.use(h=web["h"], h_web=web.apply(web_depth, named=S.h_web) if is_tee(c) else web["h"])
    if not c.holds(covers_web):
        c.warn("The wraps stop well below the top of the web, so they count only where they cross the crack.")
        c.apply(low_wrap_shear)


def _best_truss(c: Calc) -> None:
    """Where the FRP overloads the struts at the links' own best angle, a steeper one carries more."""
    c.apply(truss_shear)
    if c.has("parameters.cot_theta") or c.holds(struts_hold):
        return
    c.use(cot_0=c["cot_theta"], V_s0=c["V_Rd_s"], V_max0=c["V_Rd_max"])

    def balance(s: Calc) -> tuple[Step, Step]:
        return s.apply(links_at_angle, truss_shear), s.apply(struts_at_angle)

    steepest = c.scratch()
    steepest.record(S.cot_theta, 1.0)
    ties, struts = balance(steepest)
    if ties < struts:
        solve(c, S.cot_theta, 1.0, c["cot_0"].value, balance)
    else:
        c.constant(S.cot_theta, 1, rules.source, "the steepest strut")
        balance(c)
