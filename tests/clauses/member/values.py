"""The rules of whole members, each worked another way than its formula: by integrating, or from a table of beams."""

from tests.clauses.sourced import hand, invariant, published

# A load of 4 + 2x kN/m from x = 1 m to 4 m, on a span of 6 m.
LINE = "c_p=3 m; w_1=6 kN/m; w_2=12 kN/m"
CENTROIDS = f"{LINE}; e_1=2 m; e_2=3 m"
BEAM = "w=10 kN/m; L=6 m"
POINT = "P_d=[12] kN; a_P=[2] m"
TWO_SPANS = "M_A=0 kNm; M_B=-45 kNm; M_C=-45 kNm; M_D=0 kNm; L=6 m; L_n=6 m"

STATICS = [
    hand("statics.area-load", "p_A=3 kN/m2; b_tr=5 m", "15 kN/m", "3 x 5"),
    hand("statics.web-weight", "w_c=25 kN/m3; b=300 mm; h=600 mm; h_f=200 mm", "3 kN/m", "0.12 m2 of web"),
    hand(
        "statics.uniform-mixed-load", "gamma_G=1.2; g=[10] kN/m; gamma_Q=[1.6, 0.5]; q=[5, 4] kN/m", "22 kN/m", "12+8+2"
    ),
    hand("statics.span-start", "L=[6, 7.5] m", "13.5 m", "two spans"),
    hand("statics.into-span", "x_s=8 m; x_0=6 m; L=7.5 m", "2 m", "past the second support"),
    hand("statics.line-load", "gamma_P=1.5; q_1=4 kN/m", "6 kN/m", "1.5 x 4"),
    hand(
        "statics.rising-load",
        "gamma_P=1.5; q_1=2 kN/m; q_2=10 kN/m; x_0=6 m; z=1 m; x_1=5 m; x_2=9 m",
        "9 kN/m",
        "halfway between 2 and 10, factored",
    ),
    hand("statics.loaded-length", "a_1=1 m; a_2=4 m", "3 m", "4 - 1"),
    hand("statics.first-centroid", "a_1=1 m; c_p=3 m", "2 m", "a third along"),
    hand("statics.second-centroid", "a_1=1 m; c_p=3 m", "3 m", "two thirds along"),
    hand("statics.line-reaction", f"{CENTROIDS}; L=6 m", "15 kN", "27 kN in all, less 72 kN m over 6 m"),
    hand("statics.reaction-with-lines", f"{BEAM}; {POINT}; R_p=[15] kN", "53 kN", "30 + 8 + 15"),
    hand("statics.uniform-end-shear", f"{BEAM}; M_A=0 kNm; M_B=-45 kNm", "22.5 kN", "3/8 wL of a propped span"),
    hand("statics.end-shear", "R_A=30 kN; L=6 m; M_A=-45 kNm; M_B=0 kNm", "37.5 kN", "5/8 wL of a propped span"),
    hand("statics.passed-length", "z=3 m; a_1=1 m; c_p=3 m", "2 m", "from 1 m to the section"),
    hand("statics.line-moment", f"{LINE}; c_z=2 m; z=3 m; a_1=1 m", "14.667 kNm", "(4 + 2x)(3 - x) from 1 to 3"),
    hand("statics.line-force", f"{LINE}; c_z=2 m", "16 kN", "4 + 2x from 1 to 3"),
    hand("statics.uniform-held-moment", "M_A=0 kNm; V_A=22.5 kN; w=10 kN/m; z=2.25 m", "25.3125 kNm", "9/128 wL2"),
    hand("statics.held-moment", f"M_A=-9 kNm; V_A=53 kN; w=10 kN/m; z=3 m; {POINT}; M_p=[15] kNm", "78 kNm", "150-72"),
    hand("statics.uniform-held-shear", "V_A=22.5 kN; w=10 kN/m; z=6 m", "-37.5 kN", "5/8 wL"),
    hand("statics.held-shear", "V_A=53 kN; w=10 kN/m; z=3 m; P_d=[12] kN; W_p=[16] kN", "-5 kN", "53 - 58"),
    invariant("statics.hogging", "M_z=-45 kNm", "45 kNm", "its size"),
    invariant("statics.reversed-shear", "V_z=-45 kN", "45 kN", "its size"),
    hand("statics.left-face", "t_s=400 mm", "0.2 m", "half the width"),
    hand("statics.right-face", "t_s=400 mm; L=6 m", "5.8 m", "half the width short"),
    hand("statics.near-left-face", "t_s=400 mm; d=550 mm; L=6 m", "0.75 m", "200 + 550"),
    hand("statics.near-right-face", "t_s=400 mm; d=550 mm; L=6 m", "5.25 m", "750 short"),
    hand("statics.face-moment", "M_z=-15 kNm; k_F=0.65; M_F=30 kNm; M_c=-45 kNm", "19.5 kNm", "0.65 x 30"),
    hand("statics.shifted-right", "z_s=4 m; a_l=600 mm; z_p=6 m", "4.6 m", "short of the peak"),
    hand("statics.shifted-left", "z_s=4 m; a_l=600 mm; z_p=3.8 m", "3.8 m", "not beyond the peak"),
]

CONTINUITY = [
    hand("continuity.uniform-turn", BEAM, "90 kN*m2", "the area of half the moment diagram, 2/3 x 45 x 3"),
    hand(
        "continuity.left-turn",
        f"{BEAM}; {POINT}; T_p=[10] kN*m2",
        "126.67 kN*m2",
        "a triangle of 48, 10/3 from the right",
    ),
    hand("continuity.right-turn", f"{BEAM}; {POINT}; T_p=[10] kN*m2", "121.33 kN*m2", "the same, 8/3 from the left"),
    hand("continuity.line-left-turn", f"{CENTROIDS}; L=6 m", "56.7 kN*m2", "(4 + 2x) x (6 - x)(12 - x)/36 from 1 to 4"),
    hand("continuity.line-right-turn", f"{CENTROIDS}; L=6 m", "53.55 kN*m2", "(4 + 2x) x (36 - x2)/36 from 1 to 4"),
    hand("continuity.line-root-moment", CENTROIDS, "72 kNm", "(4 + 2x) x from 1 to 4"),
    hand("continuity.uniform-overhang", "w=10 kN/m; L=2 m", "-20 kNm", "20 kN at 1 m"),
    hand("continuity.left-overhang", "R_A=10 kN; L=2 m", "-20 kNm", "the same load"),
    hand("continuity.right-overhang", f"{BEAM}; {POINT}; M_p=[72] kNm", "-276 kNm", "180 + 24 + 72"),
    hand("continuity.stiffness-ratio", "I_g=8e9 mm4; I_n=1e9 mm4", 8, "twice the height"),
    hand("continuity.three-moments", TWO_SPANS, "-1080 kN*m2", "two equal spans, with wL2/8 over the support"),
    hand("continuity.three-loads", "T_B=90 kN*m2; T_C=90 kN*m2", "-1080 kN*m2", "the same beam: wL3/2"),
    hand("continuity.unequal-moments", f"{TWO_SPANS}; r_I=2", "-1620 kN*m2", "equal spans keep wL2/8 at any ratio"),
    hand("continuity.unequal-loads", "T_B=90 kN*m2; T_C=90 kN*m2; r_I=2", "-1620 kN*m2", "the same beam"),
    hand("continuity.fixed-moments", "M_S=-30 kNm; M_far=-30 kNm; L=6 m", "-540 kN*m2", "wL2/12 at both ends"),
    hand("continuity.fixed-loads", "T_A=90 kN*m2", "-540 kN*m2", "the same beam"),
    hand(
        "continuity.rotation",
        "T_A=90 kN*m2; M_S=0 kNm; M_far=-45 kNm; L=6 m; E_c=30 GPa; I_g=1e9 mm4",
        0.0015,
        "wL3/48EI at the pin of a propped span",
    ),
    hand("continuity.spring-moment", "M_far=-5 kNm; k_r=10000 kNm; theta=0.001", "-15 kNm", "10 from the spring"),
    hand("continuity.redistributed", "r_M=0.15; M_S=-200 kNm", "-170 kNm", "30 less"),
    hand("continuity.fixed-end-moment", "T_A=90 kN*m2; T_B=90 kN*m2; L=6 m", "30 kNm", "wL2/12"),
]

REINFORCEMENT = [
    hand("section.first-row", "c_v=30 mm; d_leg=[8, 10] mm; d_bar=20 mm", "50 mm", "30 + 10 + 10"),
    hand(
        "section.inner-row", "c_v=30 mm; d_leg=[10] mm; d_row=[25] mm; s_row=26 mm; d_bar=20 mm", "101 mm", "40+51+10"
    ),
    hand("section.row-gap", "d_g=20 mm; d_bar=[32, 20] mm", "32 mm", "the larger bar"),
    hand("section.bottom-depth", "h=500 mm; c_f=50 mm", "450 mm", "500 - 50"),
    invariant("section.side-depth", "h=500 mm", "250 mm", "symmetry"),
    hand("section.corroded-area", "r_c=0.15; A_i=1000 mm2", "850 mm2", "150 lost"),
    hand("section.corroded-diameter", "r_c=0.19; d_bar=20 mm", "18 mm", "0.81 of the area"),
    hand("section.developed-area", "k_d=0.4; A_i=1000 mm2", "400 mm2", "two fifths"),
    hand("curtailment.developed-share", "l_e=300 mm; l_b=750 mm", 0.4, "two fifths"),
    invariant("curtailment.no-capacity", "", "0 kNm", "no bars"),
    hand("anchorage.bonded-length", "x_1=0.3 m; x_2=5.6 m", "5.3 m", "5.6 - 0.3"),
    hand("anchorage.start-length", "L_f=5 m; z_f=0.5 m; z_1=0.6 m; l_d=200 mm", "5.2 m", "100 mm short at each end"),
    hand("anchorage.end-length", "L_f=5 m; z_f=5.5 m; z_2=5.1 m; l_d=200 mm", "4.6 m", "200 mm to spare at each end"),
    hand("stack.modulus", "E_j=[100, 200] GPa", "200 GPa", "the stiffer"),
    hand("stack.area", "A_j=[100, 50] mm2; E_j=[100, 200] GPa; E_f=200 GPa", "100 mm2", "50 + 50"),
    hand("stack.thickness", "n_p=[2, 1]; t_j=[1, 0.5] mm; E_j=[100, 200] GPa; E_f=200 GPa", "1.5 mm", "1 + 0.5"),
    hand("stack.width", "A_f=150 mm2; t_f=1.5 mm", "100 mm", "150/1.5"),
    hand("stack.strength", "E_f=200 GPa; f_j=[1000, 3000] MPa; E_j=[100, 200] GPa", "2000 MPa", "1% breaks the first"),
    hand("stack.strain", "eps_j=[0.01, 0.015]", 0.01, "the less"),
    hand(
        "stack.depth",
        "A_j=[100, 50] mm2; E_j=[100, 200] GPa; d_j=[500, 490] mm; A_f=100 mm2; E_f=200 GPa",
        "495 mm",
        "midway",
    ),
]

NEUTRAL_AXIS = "eps_cu=0.0035; x=100 mm; d=500 mm; r_s=0.5"
CODES = [
    hand("en1990.accompanying-factor", "psi_0=0.7; gamma_Q=1.5", 1.05, "0.7 x 1.5"),
    hand("en1990.reduced-dead-factor", "xi_G=0.85; gamma_G=1.35", 1.1475, "0.85 x 1.35"),
    hand("en1990.safety-class-factor", "gamma_d=0.91; gamma_F=1.5", 1.365, "0.91 x 1.5"),
    hand("ec2.zero-moment-span", "k_l=0.85; L=8 m", "6.8 m", "an end span"),
    hand("ec2.zero-moment-support", "L_1=7.5 m; L_2=7.5 m", "2.25 m", "0.15 x 15"),
    hand("ec2.zero-moment-overhang", "L=2 m; L_1=[6] m", "2.9 m", "2 + 0.9"),
    published(
        "ec2.effective-width",
        "b=2000 mm; n_o=2; s_w=7950 mm; l_0=2250 mm",
        "2900 mm",
        "The Concrete Centre's wide T-beam, with outstands of 2975 mm",
    ),
    hand("ec2.effective-width", "b=300 mm; n_o=1; s_w=4300 mm; l_0=6 m", "1300 mm", "300 + 0.2 x 2000 + 600"),
    hand("ec2.shift-with-links", "z_v=495 mm; cot_theta=2.5", "618.75 mm", "1.25 z"),
    invariant("ec2.shift-without-links", "d=550 mm", "550 mm", "the depth"),
    hand("ec2.redistribution-limit", f"{NEUTRAL_AXIS}; f_ck=30 MPa", 0.31, "delta = 0.44 + 1.25 x 0.2"),
    hand("ec2.redistribution-limit", f"{NEUTRAL_AXIS}; f_ck=55 MPa", 0.21, "delta = 0.54 + 1.25 x 0.2"),
    hand("ec2.similar-spans", "L_1=6 m; L_2=8 m", True, "0.75"),
    hand("ec2.similar-spans", "L_1=3 m; L_2=8 m", False, "0.375"),
    invariant("ec2.no-redistribution", "", 0, "none"),
    hand("ec2.first-distribution", "M_cr=50 kNm; M=100 kNm", 0.75, "1 - 1/4"),
    invariant("ec2.first-distribution", "M_cr=50 kNm; M=40 kNm", 0, "uncracked"),
    hand("ec2.total-curvature", "kappa_m=0.003 1/m; kappa_cs=0.001 1/m", "0.004 1/m", "3 + 1"),
    hand(
        "ec2.deflection-from-curvature", "K=0.125; kappa=0.004 1/m; L=6 m", "18 mm", "the sag of an arc of radius 250 m"
    ),
    hand("ec2.deflection-after-finishes", "delta=20 mm; delta_0=6 mm", "14 mm", "20 - 6"),
    hand("aci318.clear-span", "L=6 m; t_s=[400, 600] mm", "5.5 m", "200 and 300 off"),
    hand(
        "aci318.effective-width",
        "b=12 in; h_f=4 in; s_w=120 in; l_n=20 ft",
        "72 in",
        "a quarter of the span and the web",
    ),
    hand("aci318.effective-width-one-side", "b=12 in; h_f=3 in; s_w=120 in; l_n=20 ft", "30 in", "six thicknesses"),
    hand("aci318.bar-extension", "d=12 in; d_bar=[1.27, 0.75] in", "15.24 in", "twelve #10 diameters"),
    hand("aci318.redistribution-limit", "eps_t=0.012", 0.12, "1000 times the strain, in per cent"),
    hand("aci318.redistribution-limit", "eps_t=0.007", 0, "below 0.0075"),
    published(
        "aci318.mean-inertia",
        "I_m=34412 in4; I_s=[24257, 24257] in4; n_s=2",
        "29334 in4",
        "McCormac and Brown, Design of Reinforced Concrete, 9th ed., example 6.2",
    ),
]

VALUES = [*STATICS, *CONTINUITY, *REINFORCEMENT, *CODES]
