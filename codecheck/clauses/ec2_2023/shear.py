"""Shear to the 2023 edition, with and without links."""

from __future__ import annotations

from ...mechanics.basis import Basis
from ...mechanics.section import geometry
from ...mechanics.section.geometry import SENSE, Face, headed, tension_bars
from ...mechanics.section.shear_reinforcement import bar_ratio
from ...rules import Calc, RuleSet, Step, Symbols, shared
from ...rules.journal import Values
from ..ec2 import annexes, materials
from ..ec2 import shear as earlier
from ..ec2.annexes import national_value
from . import notation
from .notation import EC2_2023, MM_AND_MPA, MPA, PREFIX, SCOPE

S = Symbols(
    notation.S,
    annexes.S,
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
lever_arm = rules("lever-arm", "z_v = 0.9 * d", "Lever arm", "8.2.1")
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
web_crushing = rules("web-crushing", "V_Rd_max = b * z_v * f_cw / 2", "Crushing of the web, at 45°", "8.2.3")
angle_in_tension = rules(
    "flattest-strut-in-tension",
    "cot_max = max(1, cot_max - 0.1 * abs(N) / V)",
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


@shared(headed("The web"))
def _web(c: Calc, face: Face, basis: Basis) -> None:
    """All that does not depend on the forces."""
    c.use(tension_bars(c, face), materials.at_failure(c, basis))
    c.use(f_cd=c["f_c"], f_yd=max(geometry.some(c, "f_y", geometry.layers_in_tension(c, face))))
    if basis == "mean":
        c.use(f_ck=c["f_cm"])
        c.constant(S.gamma_v, 1, rules.source, "at mean values", "m")
    else:
        national_value(c, S.gamma_v, "gamma_v")
    annexes.aggregate(c, S.D_lower)
    c.apply(roughness, lever_arm, bar_ratio, least_stress)
    national_value(c, S.nu, "nu_1")


def _length(c: Calc, basis: Basis, axial: Step | None) -> Step:
    """What stands for the depth in the concrete's stress: less where the moment is small beside the shear."""
    c.use(d_m=c["d"], a_cs=c["d"])
    if basis == "mean":
        known = c.has("test.shear_span")
        if known:
            c.apply(tested_span, a_v=c.given(S.a_v, "test.shear_span"))
    elif known := "M" in c and "V" in c and c["V"] > 0:
        c.apply(shear_span)
    if known:
        c.apply(mechanical_span)
    # With no moment to go by, tension has its greatest effect and compression none.
    if axial and c["V"] > 0 and (known or axial < 0):
        return c.apply(axial_factor, axial_span, N=axial)
    return c["d_m"]


def resistance(c: Calc, face: Face, basis: Basis) -> Values:
    """As the 2004 edition's. In a check the scope holds the shear `V`, and the `M` and `N` beside it if known."""
    axial = c.values.get("N")
    c = c.section(f"Shear resistance, {SENSE[face]}{' (mean values)' * (basis == 'mean')}")
    c.use(_web(c, face, basis))
    c.apply(concrete_stress, d_m=_length(c, basis, axial))
    c.use(V_c=c.apply(concrete_shear))
    c.apply(earlier.strut_strength)
    c.apply(web_crushing)
    c.use(V_R=c.apply(earlier.without_links, named=S.V_Rd if basis == "design" else S.V_R))
    return c.values
