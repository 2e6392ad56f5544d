from dataclasses import replace
from importlib import import_module

from codecheck.clauses.ec2_2023.code import AMENDMENTS
from codecheck.rules import Rule
from tests.clauses.sourced import collected, hand, peer, published

PEER = "structuralcodes"
TABLE = "EN 1992-1-1:2023 table 11.1, as a pull request to structuralcodes lists it"
NOTES = "an engineer's public validation notes, recomputed"


def by_peer(function, *arguments, unit="", **named):
    def value():
        return f"{getattr(import_module('structuralcodes.codes.ec2_2023'), function)(*arguments, **named)} {unit}"

    return value


def concrete(f_ck):
    stated, mean, eta = f"f_ck={f_ck} MPa", f"f_cm={f_ck + 8} MPa", min(1, (40 / f_ck) ** (1 / 3))
    return [
        peer("ec2-2023.tensile-strength", stated, by_peer("fctm", f_ck, unit="MPa"), PEER),
        peer("ec2-2023.modulus", mean, by_peer("Ecm", f_ck + 8, unit="MPa"), PEER),
        peer("ec2-2023.peak-strain", mean, by_peer("eps_c1", f_ck + 8), PEER),
        peer("ec2-2023.brittleness", stated, by_peer("eta_cc", f_ck), PEER),
        peer(
            "ec2-2023.design-strength",
            f"{stated}; eta_cc={eta}; k_tc=0.85; gamma_c=1.5",
            by_peer("fcd", f_ck, eta, 0.85, 1.5, unit="MPa"),
            PEER,
        ),
    ]


# Anchorage over diameter, by diameter and then by f_ck.
STRENGTHS = (20, 25, 30, 35, 40, 45, 50, 60)
ANCHORAGES = {
    12: (47, 42, 38, 36, 33, 31, 30, 27),
    20: (56, 50, 46, 42, 40, 37, 35, 32),
    32: (65, 58, 53, 49, 46, 44, 41, 38),
}
# A formula that this edition only cites anew has the values of the earlier one.
RESTATED = {old.id: new.id for old, new in AMENDMENTS.items() if isinstance(old, Rule) and old.formula == new.formula}
EARLIER = [value for folder in ("ec2", "common", "details") for value in collected(f"{folder}/*values.py", "VALUES")]

VALUES = [
    *(replace(v, rule=RESTATED[v.rule]) for v in EARLIER if v.rule in RESTATED),
    *(value for f_ck in (25, 50, 70, 100) for value in concrete(f_ck)),
    *(
        published(
            "ec2-2023.anchorage-length",
            f"k_cp=1; d_bar={size} mm; sigma_sd=435 MPa; f_ck={f_ck} MPa; c_d={1.5 * size} mm",
            f"{ratio * size} mm",
            TABLE,
            rel=0.51 / ratio,
        )
        for size, ratios in ANCHORAGES.items()
        for f_ck, ratio in zip(STRENGTHS, ratios, strict=True)
    ),
    hand(
        "ec2-2023.anchorage-length", "k_cp=1; d_bar=16 mm; sigma_sd=300 MPa; f_ck=25 MPa; c_d=30 mm", "380.43 mm", NOTES
    ),
    hand("ec2-2023.lap-length", "l_bd=663.75 mm; d_bar=16 mm", "796.5 mm", NOTES),
    hand("ec2-2023.hooked-length", "l_bd=640 mm; d_bar=16 mm", "400 mm", "640 - 240"),
    hand("ec2-2023.bond-conditions", "h=500 mm; d_i=450 mm", 1, "near the bottom"),
    hand("ec2-2023.bond-conditions", "h=500 mm; d_i=50 mm", 1.2, "near the top"),
    hand("ec2-2023.confining-cover", "a_clear=50 mm; c_side=38 mm; c_bar=40 mm; d_bar=20 mm", "25 mm", "half the gap"),
    hand("ec2-2023.least-confining-cover", "d_bar=20 mm", "10 mm", "half a gap of one bar"),
    hand("ec2-2023.strength-class", "f_ck=100 MPa", True, "the last class"),
    hand("ec2-2023.strength-class", "f_ck=105 MPa", False, "beyond it"),
    hand("ec2-2023.effective-strength", "eta_cc=0.9; f_cm=55 MPa", "49.5 MPa", "0.9 x 55"),
    hand("ec2-2023.design-tensile-strength", "k_tt=0.8; f_ctk=2.1 MPa; gamma_c=1.5", "1.12 MPa", "0.8 x 1.4"),
    hand(
        "ec2-2023.redistribution-limit",
        "eps_cu=0.0035; E_s=200 GPa; f_yd=434.78 MPa; x=155.1 mm; d=540 mm; r_s=0.3",
        0.243,
        f"{NOTES}: 1 - 0.757",
        rel=0.003,
    ),
    hand("ec2-2023.roughness", "D_lower=16 mm; f_ck=25 MPa", "32 mm", "16 + 16"),
    hand("ec2-2023.roughness", "D_lower=16 mm; f_ck=80 MPa", "25 mm", "16 + 16 x 9/16"),
    hand(
        "ec2-2023.least-shear-stress",
        "gamma_v=1.4; f_ck=25 MPa; d_dg=32 mm; f_yd=434.78 MPa; d=190 mm",
        "0.773 MPa",
        NOTES,
    ),
    hand("ec2-2023.shear-span", "M=15 kNm; V=60 kN; d=190 mm", "250 mm", "15 / 60"),
    hand("ec2-2023.tested-shear-span", "a_v=900 mm; d=300 mm", "600 mm", "900 - 300"),
    hand("ec2-2023.mechanical-shear-span", "a_cs=250 mm; d=190 mm", "109 mm", NOTES),
    hand("ec2-2023.axial-factor", "N=-300 kN; V=100 kN; d=500 mm; a_cs=1000 mm", 1.5, "1 + 3 x 0.5 / 3"),
    hand("ec2-2023.axial-shear-span", "k_vp=1.5; d_m=400 mm", "600 mm", "1.5 x 400"),
    hand(
        "ec2-2023.concrete-shear-stress",
        "gamma_v=1.4; rho_l=0.003968; f_ck=25 MPa; d_dg=32 mm; d_m=109 mm",
        "0.673 MPa",
        NOTES,
    ),
    hand("ec2-2023.concrete-shear", "tau_c=0.6 MPa; tau_min=0.5 MPa; b=300 mm; z_v=500 mm", "90 kN", "0.6 x 150"),
    hand("ec2-2023.web-crushing", "b=300 mm; z_v=500 mm; f_cw=8 MPa", "600 kN", "75 x 8"),
    hand("ec2-2023.flattest-strut-in-tension", "cot_max=2.5; N=-500 kN; V=100 kN", 2, "2.5 - 0.5"),
    hand("ec2-2023.flattest-strut-in-tension", "cot_max=2.5; N=-500 kN; V=0 kN", 1, "the steepest"),
    hand("ec2-2023.flattest-strut-class-a", "cot_max=2.5", 2, "20% less"),
    hand("ec2-2023.minimum-links", "k_class=0.9; f_ck=25 MPa; f_yv=500 MPa", 0.00072, "0.9 x 0.0008"),
    hand("ec2-2023.cracking-moment", "f_ctm=2.8965 MPa; I_g=5.4e9 mm4; h=600 mm; y_g=300 mm", "52.14 kNm", NOTES),
    hand("ec2-2023.minimum-steel", "M_cr=52.14 kNm; d=550 mm; f_yk=500 MPa", "210.7 mm2", NOTES),
    peer("ec2-2023.crack-size-factor", "b=500 mm; h=900 mm", by_peer("kh", 0.5, 0.9), PEER),
    hand("ec2-2023.crack-steel", "k_h=0.8; f_ctm=2.8965 MPa; A_g=180000 mm2; f_yk=500 MPa", "166.8 mm2", NOTES),
    hand("ec2-2023.axis-distance", "h=220 mm; d_i=190 mm", "30 mm", "220 - 190"),
    hand(
        "ec2-2023.effective-height",
        "a_y=30 mm; d_eq=12 mm; d_i=190 mm; d_in=190 mm; h=220 mm; x_cr=55 mm",
        "90 mm",
        NOTES,
    ),
    hand(
        "ec2-2023.effective-height",
        "a_y=40 mm; d_eq=20 mm; d_i=760 mm; d_in=710 mm; h=800 mm; x_cr=250 mm",
        "190 mm",
        "140 + 50",
    ),
    hand("ec2-2023.effective-width", "b_2=900 mm; n_b=6; d_eq=12 mm", "720 mm", "6 x 120"),
    hand("ec2-2023.effective-ratio", "A_i=[648] mm2; b_c_ef=720 mm; h_c_ef=90 mm", 0.01, "648 / 64800"),
    peer(
        "ec2-2023.strain-difference",
        "sigma_s=300 MPa; k_t=0.4; f_ctm=2.6 MPa; rho_eff=0.02; alpha_e=6; E_s=200 GPa",
        by_peer("epssm_epscm", 300, 0.4, 2.6, 0.02, 6, 200000),
        PEER,
    ),
    hand("ec2-2023.crack-bond-factor", "k_cp=1", 0.9, "good bond"),
    hand("ec2-2023.crack-bond-factor", "k_cp=1.2", 1.2, "poor bond"),
    peer("ec2-2023.flexure-factor", "h=600 mm; y_g=250 mm; h_c_ef=120 mm", by_peer("kfl", 600, 250, 120), PEER),
    hand("ec2-2023.stretched-flexure-factor", "h=600 mm; x_cr=100 mm; h_c_ef=120 mm", 0.88, "(1 + 380 / 500) / 2"),
    hand("ec2-2023.stretched-flexure-factor", "h=600 mm; x_cr=-50 mm; h_c_ef=120 mm", 1, "wholly in tension"),
    hand(
        "ec2-2023.crack-spacing",
        "c=24 mm; k_fl=0.5909; k_b=0.9; d_eq=12 mm; rho_eff=0.010472; h=220 mm; x_cr=55.216 mm",
        "120.64 mm",
        NOTES,
    ),
    hand("ec2-2023.curvature-factor", "h=220 mm; x_cr=55.216 mm; a_y=30 mm", 1.2226, NOTES),
    hand("ec2-2023.crack-width", "k_r=1.2226; s_r_m=120.64 mm; Delta_eps=0.0005797", "0.1454 mm", NOTES),
    hand("ec2-2023.distribution", "M_cr=20 kNm; M_Ek=40 kNm; M_qp=25 kNm", 0.875, "1 - 0.5 / 4"),
    hand("ec2-2023.distribution", "M_cr=20 kNm; M_Ek=18 kNm; M_qp=15 kNm", 0, "uncracked"),
]
