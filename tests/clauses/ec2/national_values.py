"""The formulas of the annexes, and the strength of an existing concrete."""

from tests.clauses.sourced import hand, published

SPACING = "h=400 mm; V_Rd_max=1000 kN; V="
CORES = "f_core=[26, 30, 34] MPa"

VALUES = [
    hand("annex-de.least-shear", "d=450 mm; gamma_c=1.5", 0.035, "0.0525 / 1.5"),
    hand("annex-de.least-shear", "d=700 mm; gamma_c=1.5", 0.03, "halfway to 0.0375, over 1.5"),
    hand("annex-de.least-shear", "d=1000 mm; gamma_c=1.5", 0.025, "0.0375 / 1.5"),
    hand("annex-de.strut-factor", "f_ck=30 MPa", 0.75, "no reduction up to C50"),
    hand("annex-de.strut-factor", "f_ck=75 MPa", 0.7125, "0.75 x 0.95"),
    hand("annex-de.torsion-factor", "f_ck=30 MPa", 0.525, "no reduction up to C50"),
    hand(
        "annex-de.flattest-strut",
        "sigma_cp=0 MPa; f_cd=15.3 MPa; f_ck=27 MPa; rho_v=0.002; f_ywd=400 MPa",
        2.1,
        "the links carry 0.8 x 2.1 = 1.68 MPa, and the annex's 1.2 / (1 - 0.72 / 1.68) is 2.1",
    ),
    hand("annex-de.lever-arm", "d=250 mm; c_side=40 mm", "180 mm", "250 - 40 - 30"),
    hand("annex-de.lever-arm", "d=250 mm; c_side=25 mm", "200 mm", "250 - 2 x 25"),
    hand("annex-de.lever-arm", "d=900 mm; c_side=40 mm", "810 mm", "0.9 x 900"),
    hand("annex-de.minimum-links", "f_ctm=2.9 MPa; f_yv=500 MPa", 0.000928, "0.464 / 500"),
    hand("annex-de.link-spacing", f"{SPACING}300 kN", "280 mm", "0.7 x 400"),
    hand("annex-de.link-spacing", f"{SPACING}600 kN", "200 mm", "0.5 x 400"),
    hand("annex-de.link-spacing", f"{SPACING}700 kN", "100 mm", "0.25 x 400"),
    hand("annex-fr.least-shear", "gamma_c=1.5", 0.03533, "0.053 / 1.5"),
    hand("annex-fr.cover-factor", "c=20 mm", 3.4, "no reduction up to 25 mm"),
    hand("annex-fr.cover-factor", "c=200 mm", 0.85, "3.4 x (1/8)^(2/3)"),
    hand("annex-dk.cover-factor", "c=200 mm", 0.85, "3.4 x (1/8)^(2/3)"),
    hand("annex-dk.least-shear", "gamma_c=1.45", 0.03517, "0.051 / 1.45"),
    hand("annex-dk.strut-factor", "f_ck=30 MPa", 0.55, "0.7 - 0.15"),
    hand("annex-dk.strut-factor", "f_ck=60 MPa", 0.45, "the floor"),
    hand("annex-dk.torsion-factor", "f_ck=30 MPa", 0.385, "0.7 x 0.55"),
    hand("annex-dk.minimum-links", "f_ck=25 MPa; f_yv=500 MPa", 0.00063, "0.063 x 5 / 500"),
    hand("annex-no.shear-coefficient", "d_g=16 mm", 0.18, "coarse aggregate"),
    hand("annex-no.shear-coefficient", "d_g=11 mm", 0.15, "fine aggregate"),
    hand(
        "ec2.national-shear-stress", "C_Rd=0.15; gamma_c=1.5; k=1.6; rho_l=0.009; f_ck=30 MPa", "0.48 MPa", "0.16 x 3"
    ),
    hand("ec2.national-least-shear-stress", "k_v=0.025; k=1.44; f_ck=25 MPa", "0.216 MPa", "0.025 x 1.728 x 5"),
    hand(
        "ec2.national-axial-concrete-shear",
        "v_c=0.5 MPa; v_min=0.4 MPa; k_1=0.3; sigma_cp=-1 MPa; f_cd=20 MPa; b=300 mm; d=500 mm",
        "30 kN",
        "(0.5 - 0.3) x 150",
    ),
    hand("ec2.best-strut-angle-within", "f_cw=17 MPa; rho_v=0.0025; f_ywd=400 MPa; cot_max=3", 3, "3: below 4"),
    hand("ec2.limited-strut-angle", "cot_theta=2.5; cot_max=2", 2, "the lesser"),
    published(
        "ec2.link-shear",
        "A_v=226 mm2; s=150 mm; z_v=500 mm; f_ywd=391 MPa; cot_theta=1.29",
        "380 kN",
        "European Concrete Platform example 6.4, as others quote it",
    ),
    published("ec2.minimum-links", "f_ck=25 MPa; f_yv=500 MPa", 0.0008, "JRC report 89037: 200 mm2/m in 250 mm"),
    published("ec2.minimum-links", "f_ck=30 MPa; f_yv=500 MPa", 0.263 / 300, "the Concrete Centre's two-span beam"),
    hand("ec2.counted-yield", "f_yk=1500 MPa", "600 MPa", "the limit"),
    hand("ec2.lower-tensile-strength", "f_ctm=2.9 MPa", "2.03 MPa", "0.7 x 2.9"),
    hand("ec2.design-tensile-strength", "alpha_ct=0.85; f_ctk=2.1 MPa; gamma_c=1.5", "1.19 MPa", "0.85 x 1.4"),
    hand("cores.mean", f"{CORES}; n_c=3", "30 MPa", "90 / 3"),
    hand("cores.deviation", f"{CORES}; n_c=3; f_m=30 MPa", "4 MPa", "sqrt(32 / 2)"),
    hand("cores.lowest", CORES, "26 MPa", "the least"),
    hand("in-situ.fractile", "f_m=30 MPa; t_95=2.92; n_c=3; s_c=4 MPa", "16.51 MPa", "30 - 2.92 x 1.1547 x 4"),
    hand("in-situ.fractile", "f_m=30 MPa; t_95=2.92; n_c=3; s_c=1 MPa", "21.91 MPa", "with 2.4 for the deviation"),
    *(
        hand("in-situ.margin", f"f_low={lowest} MPa", f"{margin} MPa", "by the band")
        for lowest, margin in ((20, 4), (16, 3), (12, 2), (11, 1))
    ),
    hand("in-situ.from-cores", "f_stat=25 MPa; f_low=20 MPa; Delta_f=4 MPa", "24 MPa", "the lesser"),
    hand("in-situ.from-cubes", "f_cube=25 MPa", "20 MPa", "25 / 1.25"),
]
