"""Shear to Eurocode 2, with and without links, and the detailing of the links."""

from __future__ import annotations

from ...mechanics.basis import Basis
from ...mechanics.member import forces, sweeps
from ...mechanics.section import layout
from ...mechanics.section.geometry import SENSE, Face, anchored_area, gross_area, headed, tension_bars
from ...mechanics.section.shear_reinforcement import check_leg_spacing, stirrups, stirrups_count
from ...rules import MECHANICS, Calc, RuleSet, Step, Symbol, Symbols, shared
from ..common.amendments import amendable
from ..common.scope import require_slender
from ..common.shear import Shear
from ..definitions import Model
from . import annexes, materials
from .annexes import cracked_factor, is_national, minimum_links, national_formula, national_value
from .bending import PLAIN
from .notation import EC2, SCOPE

S = Symbols(
    annexes.S,
    V_Ed=("design shear force", "kN"),
    alpha_cc_v=("factor on the concrete's strength for long-term effects, in shear", ""),
    f_lim=("highest strength of concrete that counts in shear", "MPa"),
    f_ck_v=("characteristic strength of the concrete that counts in shear", "MPa"),
    f_cd_v=("design strength of the concrete in shear", "MPa"),
    k=("size factor", ""),
    k_1=("share of the axial stress that counts in shear", ""),
    v_c=("shear stress that the concrete carries", "MPa"),
    v_min=("least shear stress that the concrete carries", "MPa"),
    V_Rd_c=("shear resistance without links", "kN"),
    f_cw=("strength of the struts", "MPa"),
    cot_theta=("cotangent of the struts' angle", "", "cot θ"),
    cot_t=("largest cotangent of the struts' angle under axial tension", "", "cot θ_t"),
    cot_c=("largest cotangent of the struts' angle where bars are cut off", "", "cot θ_c"),
    V_Rd_s=("shear resistance of the links", "kN"),
    V_Rd=("design shear resistance", "kN"),
)
MPA = materials.MPA

rules = RuleSet("ec2", EC2.clause("6.2.2", "secondary"), S, SCOPE)

counted_strength = rules("shear-strength-limit", "f_ck_v = min(f_ck, f_lim)", "Strength that counts in shear", "3.1.2")
size_factor = rules(
    "size-factor", "k = min(1 + sqrt(200 / d), 2)", "Size factor", standing="example", empirical_in=("mm",)
)
bar_ratio = rules("shear-bar-ratio", "rho_l = min(A_s / (b * d), 0.02)", "Ratio of bars in tension", standing="example")
concrete_stress = rules(
    "concrete-shear-stress",
    "v_c = 0.18 / gamma_c * k * (100 * rho_l * f_ck)**(1/3)",
    "Shear stress that the concrete carries",
    standing="example",
    empirical_in=MPA,
)
least_stress = rules("least-shear-stress", "v_min = 0.035 * k**1.5 * sqrt(f_ck)", "Its lower bound", empirical_in=MPA)
concrete_shear = rules(
    "concrete-shear", "V_Rd_c = max(v_c, v_min) * b * d", "Resistance without links", standing="example"
)
axial_stress = rules("axial-stress", "sigma_cp = N / A_g", "Mean axial stress")
axial_concrete_shear = rules(
    "axial-concrete-shear",
    "V_Rd_c = max(max(v_c, v_min) + 0.15 * min(sigma_cp, 0.2 * f_cd), 0) * b * d",
    "Resistance without links, under axial force",
)
# The same three, where a country or the file sets the coefficient.
national_stress = rules(
    "national-shear-stress", concrete_stress.formula.replace("0.18", "C_Rd"), concrete_stress.title, empirical_in=MPA
)
national_least_stress = rules(
    "national-least-shear-stress", least_stress.formula.replace("0.035", "k_v"), least_stress.title, empirical_in=MPA
)
national_axial_shear = rules(
    "national-axial-concrete-shear", axial_concrete_shear.formula.replace("0.15", "k_1"), axial_concrete_shear.title
)
strut_strength = rules("strut-strength", "f_cw = nu * f_cd", "Strength of the struts", "6.2.3", standing="example")
compressed_strut_strength = rules(
    "compressed-strut-strength",
    "f_cw = max(0, min(2.5 * (1 - sigma_cp / f_cd), 1)) * nu * f_cd",
    "Strength of the struts, which a high axial stress lowers",
    "6.2.3",
)
web_crushing = rules("web-crushing", "V_Rd_max = 0.5 * b * d * f_cw", "Crushing of a web without links")
without_links = rules("shear-without-links", "V_Rd = min(V_Rd_c, V_Rd_max)", "Shear resistance")
lever_arm = rules("lever-arm", "z_v = 0.9 * d", "Lever arm", "6.2.3", standing="example")
best_angle = rules(
    "best-strut-angle",
    "cot_theta = min(sqrt(max(f_cw / (rho_v * f_ywd) - 1, 1)), 2.5)",
    "Strut angle that gives the greatest resistance",
    "6.2.3",
)
best_angle_within = rules(
    "best-strut-angle-within",
    best_angle.formula.replace("2.5", "cot_max"),
    "Strut angle that gives the greatest resistance, within its limit",
    "6.2.3",
)
angle_in_tension = rules(
    "strut-angle-in-tension",
    "cot_theta = min(cot_theta, cot_t)",
    "Strut angle under axial tension, by the national annex",
    "6.2.3",
)
limited_angle = rules(
    "limited-strut-angle", "cot_theta = min(cot_theta, cot_max)", "Strut angle within its limit", "6.2.3"
)
steepest_angle = rules(
    "steepest-strut-angle",
    "cot_theta = max(1, min(V * s / (A_v * z_v * f_ywd), cot_theta))",
    "Steepest strut with which the links carry the shear",
    "6.2.3",
)
link_shear = rules("link-shear", "V_Rd_s = A_v / s * z_v * f_ywd * cot_theta", "Resistance of the links", "6.2.3")
strut_crushing = rules(
    "strut-crushing",
    "V_Rd_max = b * z_v * f_cw / (cot_theta + 1 / cot_theta)",
    "Crushing of the struts",
    "6.2.3",
    standing="example",
)
with_links = rules(
    "shear-with-links",
    "V_Rd = min(max(V_Rd_s, V_Rd_c), V_Rd_max)",
    "Shear resistance: the links' or, if greater, the concrete's",
    "6.2.1, 6.2.3",
)
leg_spacing = rules(
    "leg-spacing", "s_t_max = min(0.75 * d, 600)", "Greatest spacing of the legs", "9.2.2", empirical_in=("mm",)
)
is_slab = rules("slab", "b >= 5 * h", "The member is as wide as a slab", "5.3.1")


@shared("Materials", general=True)
def _concrete(c: Calc, basis: Basis) -> None:
    """`f_ck`, `f_cd` and `gamma_c`, as they count in shear."""
    c.use(materials.concrete(c))
    if basis == "mean":
        c.use(f_ck=c["f_cm"], f_cd=c["f_cm"])
        c.constant(S.gamma_c, 1, rules.source, "at mean values", "m")
        return
    if is_national(c, "shear_strength_limit") and c["f_ck"] > national_value(c, S.f_lim, "shear_strength_limit"):
        c.use(f_ck=c.apply(counted_strength))
    if c.has("parameters.alpha_cc") and not c.has("parameters.alpha_cc_shear"):
        national_value(c, S.alpha_cc, "alpha_cc")
    else:
        c.use(alpha_cc=national_value(c, S.alpha_cc_v, "alpha_cc_shear"))
    national_value(c, S.gamma_c, "gamma_c")
    c.apply(materials.design_strength, named=S.f_cd_v)


def _sets(c: Calc, basis: Basis, symbol: Symbol, name: str) -> Step | None:
    """A national value, if the file or its annex sets it. A prediction has the recommended ones."""
    return national_value(c, symbol, name) if basis == "design" and is_national(c, name) else None


@shared(headed("Shear stress in the concrete"))
def _web(c: Calc, face: Face, basis: Basis) -> None:
    c.use(tension_bars(c, face), _concrete(c, basis))
    c.apply(size_factor, bar_ratio, A_s=anchored_area(c, face))
    c.apply(national_stress if _sets(c, basis, S.C_Rd, "c_rd_c") else concrete_stress)
    c.apply(national_least_stress if _sets(c, basis, S.k_v, "v_min_factor") else least_stress)
    if not (c.has("stirrups") and _sets(c, basis, S.nu, "nu_1")):
        c.apply(cracked_factor)


@amendable
@shared(headed("Shear resistance"))
def plain(c: Calc, face: Face, basis: Basis) -> None:
    c.use(_web(c, face, basis))
    if force := axial_force(c):
        name = "k_1_tension" if force < 0 and is_national(c, "k_1_tension") else "k_1"
        c.use(V_c=c.apply(national_axial_shear if _sets(c, basis, S.k_1, name) else axial_concrete_shear))
    else:
        c.use(V_c=c.apply(concrete_shear))
    add_links(c, basis, force)


def axial_force(c: Calc) -> Step | None:
    """That of the station. It leaves the mean stress `sigma_cp`."""
    if force := forces.axial(c):
        c.apply(axial_stress, N=force, A_g=gross_area(c)["A_g"])
    return force


def add_links(c: Calc, basis: Basis, force: Step | None) -> None:
    """Leaves `V_Rd_max` and `V_R`, given the section, `f_cd`, `nu` and the concrete's `V_Rd_c`."""
    c.apply(compressed_strut_strength if force and force > 0 else strut_strength)
    if stirrups_count(c):
        _truss(c, basis, force)
    else:
        c.apply(web_crushing)
    c.use(V_R=c.apply(with_links if "V_Rd_s" in c else without_links, named=S.V_Rd if basis == "design" else S.V_R))


def _truss(c: Calc, basis: Basis, force: Step | None) -> None:
    if basis == "mean":
        c.use(f_ywd=c["f_yv"])
    else:
        national_value(c, S.gamma_s, "gamma_s")
        c.apply(materials.design_yield, named=S.f_ywd, f_yk=materials.counted(c, c["f_yv"]))
    _lever_arm(c, basis)
    limit = flattest_strut(c, force) if basis == "design" else None
    if not c.has("parameters.cot_theta"):
        c.apply(best_angle_within if limit else best_angle)
    elif c.given(S.cot_theta, "parameters.cot_theta") and limit and c["cot_theta"] > limit:
        c.warn("parameters.cot_theta is flatter than the code allows here, so its limit is used.")
        c.apply(angle_in_tension if limit.symbol is S.cot_t else limited_angle)
    c.apply(link_shear, strut_crushing)


def _lever_arm(c: Calc, basis: Basis) -> Step:
    if basis == "design" and annexes.chosen_annex(c) is annexes.DE:
        if c.has("section.cover"):
            return c.apply(annexes.german_lever_arm, c_side=layout.cover_at_sides(c.section()))
        c.warn("The German annex shortens the lever arm in shear by the cover, which is not given: give section.cover.")
    return c.apply(lever_arm)


@amendable
def flattest_strut(c: Calc, force: Step | None) -> Step | None:
    """Leaves the limit `cot_max` if it is not the recommended one, given the links, their `f_ywd` and `sigma_cp`."""
    whole = c.at()
    curtailed = any(whole.has(f"{key}.{name}") for key in whole.entries("bars") for name in ("start", "end", "span"))
    applying = {"cot_theta_in_tension": S.cot_t} if force and force < 0 else {}
    applying |= {"cot_theta_curtailed": S.cot_c} if curtailed else {}
    limits = [national_value(c, symbol, name) for name, symbol in applying.items() if is_national(c, name)]
    if not (limits or is_national(c, "cot_theta_max")):
        return None
    if not force and national_formula(c, "cot_theta_max"):
        c.constant(S.sigma_cp, 0, MECHANICS, "no axial force acts")
    c.use(cot_max=min([national_value(c, S.cot_max, "cot_theta_max"), *limits]))
    return c["cot_max"]


def _strut(c: Calc) -> Step:
    """One angle must serve both the links at d and the struts at the support: the steepest that the links allow."""
    if "V_Rd_s" in c and not c.has("parameters.cot_theta"):
        c.apply(steepest_angle, strut_crushing)
    return c["V_Rd_max"]


def check_detailing(c: Calc) -> None:
    require_slender(c, PLAIN.slender)
    sweeps.over_shears(c, PLAIN.ultimate, _check_links, needed=False)


def _check_links(c: Calc, face: Face) -> None:
    c.use(materials.concrete(c), stirrups(c))
    title, least = "Minimum links", least_links(c)
    slab = {"b": c.given(S.b, "section.width"), "h": c.given(S.h, "section.height")}
    if not c.has("stirrups") and c.holds(is_slab, **slab):
        reason = "links may be left out only of a slab that can spread its loads sideways"
        c.compare(least, c["rho_v"], title, minimum_links.source, otherwise="warn", reason=reason)
        return
    c.compare(least, c["rho_v"], title, minimum_links.source, reason="a beam needs at least the minimum links")
    if c.has("stirrups"):
        c = SHEAR.web(c, face)
        c.use(tension_bars(c, face))
        c.compare(c["s"], _greatest_spacing(c, face), f"Spacing of the links, {SENSE[face]}", minimum_links.source)
        check_leg_spacing(c, leg_spacing)


@amendable
def least_links(c: Calc) -> Step:
    """`rho_v_min`, given the stirrups' `f_yv`."""
    concrete = materials.concrete(c)
    strengths = {"f_ck": concrete["f_ck"], "f_ctm": concrete["f_ctm"], "f_yv": materials.counted(c, c["f_yv"])}
    return national_value(c, S.rho_v_min, "rho_w_min", **strengths)


def _greatest_spacing(c: Calc, face: Face) -> Step:
    formula = national_formula(c, "link_spacing_max")
    if formula and "V" in formula.parameters:
        c = c.section()
        c.use(plain(c, face, "design"), V=forces.shear(c, PLAIN.ultimate, S.V_Ed, lambda s: s["d"]))
        _strut(c)
    return national_value(c, S.s_max, "link_spacing_max")


def _strength(c: Calc) -> Step:
    strength: Step = materials.concrete(c)["f_ck"]
    return strength


SHEAR = Shear(PLAIN, S.V_Ed, EC2.clause("6.2"), _strength, plain, lambda c: c["V_Rd_max"], strut=_strut)
MODEL = Model("ec2-shear", "Eurocode 2 shear, at mean values", "shear", SHEAR.predict, ("plain",))
