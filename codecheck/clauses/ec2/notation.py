"""Eurocode 2's document and symbols."""

from ...mechanics.symbols import S as COMMON
from ...rules import Source, Symbols

EC2 = Source(
    "EN 1992-1-1", "example", "EN 1992-1-1:2004, Eurocode 2: Design of concrete structures, Part 1-1: General rules"
)
EN_1990 = Source("EN 1990", "secondary", "EN 1990:2002, Eurocode: Basis of structural design")
SCOPE = "normal-weight concrete up to C90/105, without prestress"

S = Symbols(
    COMMON,
    f_ck=("characteristic cylinder strength of the concrete", "MPa"),
    f_cm=("mean cylinder strength of the concrete", "MPa"),
    f_cd=("design strength of the concrete", "MPa"),
    f_ctm=("mean tensile strength of the concrete", "MPa"),
    E_cm=("secant modulus of the concrete", "MPa"),
    E_c_eff=("effective modulus of the concrete, with creep", "MPa"),
    eps_cm=("strain at peak stress, which the code calls εc1", ""),
    eps_c2=("strain at the end of the parabola", ""),
    n=("exponent of the parabola", ""),
    u=("strain at the compressed face over that at the end of the parabola", ""),
    psi=("mean stress of the compressed zone over the strength", ""),
    f_yk=("characteristic yield strength of the bars", "MPa"),
    f_yd=("design yield strength of the bars", "MPa"),
    eps_yd=("design yield strain of the bars", ""),
    alpha_cc=("factor on the concrete's strength for long-term effects", ""),
    gamma_c=("partial factor of concrete", ""),
    gamma_s=("partial factor of reinforcing steel", ""),
    gamma_G_inf=("factor on dead load that is favourable", ""),
    psi_2=("quasi-permanent share of the live load", ""),
    M_Ed=("design moment", "kN*m"),
    M_Ek=("moment under the characteristic combination", "kN*m"),
    M_qp=("moment under the quasi-permanent combination", "kN*m"),
    M_Gk=("moment under dead load", "kN*m"),
    M_Rd=("design moment of resistance", "kN*m"),
    xi=("depth of the neutral axis over the effective depth", ""),
    xi_lim=("largest advised ratio of those depths", ""),
    b_t=("mean width of the zone in tension", "mm"),
    A_s_min=("least area of bars in tension", "mm2"),
    A_s_max=("greatest area of bars in tension or in compression", "mm2"),
    phi=("creep coefficient", ""),
    eps_cs=("shrinkage strain", ""),
    alpha_e=("modulus of the steel over that of the concrete", ""),
    c=("cover to the bars at the face in tension", "mm"),
    c_nom=("cover to the outermost steel", "mm"),
    c_side=("cover to the bars at the sides", "mm"),
    d_link=("diameter of the links", "mm"),
    s_b=("spacing of the bars in the outer layer", "mm"),
    d_eq=("equivalent diameter of the bars", "mm"),
    h_c_ef=("depth of the effective area in tension", "mm"),
    A_c_eff=("effective area of concrete in tension", "mm2"),
    rho_eff=("ratio of bars in the effective area", "", "ρ_p,eff"),
    k_t=("factor for the duration of the load", ""),
    Delta_eps=("mean strain of the bars less that of the concrete", "", "Δε"),
    s_r_max=("largest spacing of cracks", "mm"),
    w_k=("crack width", "mm"),
    w_max=("limit of crack width", "mm"),
    zeta=("share of the cracked state", ""),
    kappa_I=("curvature of the uncracked section under load", "1/m"),
    kappa_m=("mean curvature under load", "1/m"),
    kappa_cs=("curvature from shrinkage", "1/m"),
    kappa_cs_I=("curvature of the uncracked section from shrinkage", "1/m"),
    kappa_cs_II=("curvature of the cracked section from shrinkage", "1/m"),
    K_cs=("deflection factor for shrinkage", ""),
)
