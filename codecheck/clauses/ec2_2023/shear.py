"""Shear to the 2023 edition, with and without links."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from ...mechanics.basis import Basis
from ...mechanics.member import forces
from ...mechanics.section import geometry
from ...mechanics.section.geometry import SENSE, Face, headed, tension_bars
from ...mechanics.section.shear_reinforcement import bar_ratio
from ...rules import MECHANICS, Calc, NotChecked, Rule, RuleSet, Step, Symbols, shared
from ...rules.journal import Values
from ..common.amendments import unamended
from ..ec2 import annexes, materials
from ..ec2 import shear as earlier
from ..ec2.annexes import national_value
from ..ec2.loads import ULTIMATE
from . import notation
from .materials import ductility_class
from .notation import EC2_2023, MM_AND_MPA, MPA, PREFIX, SCOPE, restated

S = Symbols(
    notation.S,
    gamma_v=("partial factor for shear without links", "", "γ_V"),
    D_lower=("smallest size that the coarsest aggregate may have", "mm"),
    d_dg=("size that stands for the roughness of a crack", "mm"),
    a_cs=("effective shear span", "mm"),
    d_m=("mechanical shear span, or else the effective depth", "mm", "a_v"),
    k_vp=("factor for the axial force", ""),
    d_n=("that length, with the effect of the axial force", "mm", "a_v,N"),
    tau_c=("shear stress that the concrete carries", "MPa", "τ_Rd,c"),
    tau_min=("least shear stress that the concrete carries", "MPa", "τ_Rdc,min"),
)
rules = RuleSet(PREFIX, EC2_2023.clause("8.2.2"), S, SCOPE)

roughness = rules(
    "roughness",
    "d_dg = min(40, 16 + D_lower * min(1, (60 / f_ck)**2))",
    "Roughness of a crack",
    "8.2.1",
    valid="D_lower >= 8",
    empirical_in=MM_AND_MPA,
)
least_stress = rules(
    "least-shear-stress",
    "tau_min = 11 / gamma_v * sqrt(f_ck * d_dg / (f_yd * d))",
    "Least shear stress that the concrete carries",
    "8.2.1",
    empirical_in=MPA,
)
shear_span = rules("shear-span", "a_cs = max(abs(M) / V, d)", "Effective shear span")
tested_span = rules("tested-shear-span", "a_cs = max(a_v - d, d)", "Effective shear span, one depth from the load")
mechanical_span = rules("mechanical-shear-span", "d_m = min(sqrt(a_cs * d / 4), d)", "Mechanical shear span")
axial_factor = rules("axial-factor", "k_vp = max(0.1, 1 - N * d / (3 * V * a_cs))", "Factor for the axial force")
axial_span = rules("axial-shear-span", "d_n = k_vp * d_m", "Length that counts under the axial force")
concrete_stress = rules(
    "concrete-shear-stress",
    "tau_c = 0.66 / gamma_v * (100 * rho_l * f_ck * d_dg / d_m)**(1/3)",
    "Shear stress that the concrete carries",
    empirical_in=MPA,
)
concrete_shear = rules("concrete-shear", "V_Rd_c = max(tau_c, tau_min) * b * z_v", "Resistance without links")
web_crushing = rules("web-crushing", "V_Rd_max = 0.5 * b * z_v * f_cw", "Crushing of the web, at 45°", "8.2.3")
angle_in_tension = rules(
    "flattest-strut-in-tension",
    "cot_max = max(1, cot_max - 0.1 * abs(N) / V) if V > 0 else 1",
    "Flattest strut under axial tension",
    "8.2.3",
)
brittle_angle = rules(
    "flattest-strut-class-a", "cot_max = max(1, 0.8 * cot_max)", "The same, with class A steel", "8.2.3"
)
minimum_links = rules(
    "minimum-links",
    "rho_v_min = k_class * 0.08 * sqrt(f_ck) / f_yv",
    "Minimum ratio of links",
    "12.2",
    empirical_in=MPA,
)


_LINKS_BY_CLASS = {"A": 1, "B": 0.9, "C": 0.8}


@shared(headed("The web"))
def _web(c: Calc, face: Face, basis: Basis) -> None:
    """All that does not depend on the forces."""
    c.use(tension_bars(c, face), materials.at_failure(c, basis))
    c.use(f_cd=c["f_c"], f_yd=max(geometry.some(c, "f_y", geometry.layers_in_tension(c, face))))
    if basis == "mean":
        c.use(f_ck=c["f_cm"])
        c.constant(S.gamma_v, 1, rules.source, "at mean values", "m")
        c.constant(S.nu, 0.5, web_crushing.source)
    else:
        national_value(c, S.gamma_v, "gamma_v")
        national_value(c, S.nu, "nu_1")
    annexes.aggregate(c, S.D_lower)
    c.apply(roughness, earlier.lever_arm, least_stress, bar_ratio, A_s=geometry.anchored_area(c, face))


def _resistance(c: Calc, face: Face, basis: Basis, span: Rule | None) -> None:
    """`span` gives the effective shear span. Without it, tension has its full effect and compression none."""
    c.use(_web(c, face, basis))
    c.use(d_m=c["d"], a_cs=c["d"])
    if span:
        c.apply(span, mechanical_span)
    if force := earlier.axial_force(c):
        _shear_beside(c)
        if c["V"] > 0 and (span or force < 0):
            c.use(d_m=c.apply(axial_factor, axial_span, N=force))
    c.use(V_c=c.apply(concrete_stress, concrete_shear))
    earlier.add_links(c, basis, force)


def _shear_beside(c: Calc) -> None:
    with suppress(NotChecked):
        c.use(V=c["V"] if "V" in c else forces.shear(c, ULTIMATE, S.V_Ed))
    if "V" not in c:
        c.constant(S.V, 0, MECHANICS, "no shear is given")


@shared(headed("Shear resistance"))
def plain(c: Calc, face: Face, basis: Basis) -> None:
    tested = basis == "mean" and c.has("test.shear_span")
    if tested:
        c.given(S.a_v, "test.shear_span")
    _resistance(c, face, basis, tested_span if tested else None)


def beside_moment(c: Calc, face: Face, basis: Basis) -> Values:
    """The same with the gain from a short shear span, in a scope that holds the station's `V` and `M`."""
    c = c.section(f"Shear resistance, {SENSE[face]}")
    _resistance(c, face, basis, shear_span if c["V"] > 0 else None)
    return c.values


def flattest_strut(c: Calc, force: Step | None) -> Step:
    """The flatter strut that a high compression may allow is not used."""
    inner = c.section()
    inner.use(
        cot_max=unamended(earlier.flattest_strut)(inner, force) or national_value(inner, S.cot_max, "cot_theta_max")
    )
    if force and force < 0:
        inner.apply(angle_in_tension, N=force)
    if ductility_class(c) == "A":
        inner.apply(brittle_angle)
    c.use(cot_max=inner["cot_max"])
    return c["cot_max"]


def least_links(c: Calc) -> Step:
    if not c.has("parameters.rho_w_min"):
        name = ductility_class(c)
        c.constant(S.k_class, _LINKS_BY_CLASS[name], minimum_links.source, f"class {name}")
    return unamended(earlier.least_links)(c)


# The truss is that of 2004, with another strength of the struts.
AMENDED: dict[Any, Any] = {
    earlier.plain: plain,
    earlier.flattest_strut: flattest_strut,
    earlier.least_links: least_links,
    **restated(rules, "8.2.1", earlier.lever_arm, earlier.without_links, earlier.with_links),
    **restated(rules, "8.2.3", earlier.strut_strength, earlier.link_shear, earlier.strut_crushing),
    **restated(rules, "8.2.3", earlier.best_angle, earlier.best_angle_within, earlier.steepest_angle),
    **restated(rules, "12.3", annexes.link_spacing, earlier.leg_spacing),
    earlier.web_crushing: web_crushing,
    earlier.SHEAR.source: EC2_2023.clause("8.2"),
    annexes.minimum_links.source: EC2_2023.clause("12.2, 12.3"),
}
