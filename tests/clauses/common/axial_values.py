from tests.clauses.sourced import hand

BLOCK = "f_s=-400 MPa; eta=0.85; f_c=40 MPa; d_i=60 mm; d_bar=20 mm"

WEB = "f_cv=25 MPa; b=300 mm; d=500 mm"
TIE = "k_1=0.8; k_2=1; k_3=3.4; k_4=0.425; c=40 mm; d_eq=20 mm; d_bar=20 mm; rho_eff=0.02; h=500 mm"
CSA = "M=200 kNm; d_v=400 mm; V=100 kN; E_s=200 GPa; A_s=2000 mm2"
GROSS = "A_g=150000 mm2; y_g=250 mm; I_g=3.125e9 mm4; f_c=25 MPa; N=-600 kN"

VALUES = [
    hand("scope.column-force", "f_c=30 MPa; A_g=150000 mm2", "450 kN", "3 MPa on the section"),
    hand("service.scaled-force", "N=150 kN; M=60 kNm; M_u=90 kNm", "100 kN", "two thirds"),
    hand("service.scaled-force", "N=150 kN; M=60 kNm; M_u=0 kNm", "150 kN", "never more than the factored force"),
    hand("service.no-stress", "", "0 MPa", "by definition"),
    hand("ec2.least-moment", "N=1000 kN; h=900 mm", "30 kNm", "at 30 mm"),
    hand("ec2.least-moment", "N=1000 kN; h=300 mm", "20 kNm", "at 20 mm"),
    hand("ec2.stretched-effective-height", "h=500 mm; d=450 mm", "125 mm", "2.5 x 50"),
    hand("ec2.strain-factor", "h=500 mm; x_cr=-500 mm", 0.75, "strains of 1 and 2"),
    hand("ec2.stretched-crack-spacing", f"{TIE}; s_b=100 mm", "476 mm", "136 + 340"),
    hand("ec2.stretched-crack-spacing", f"{TIE}; s_b=300 mm", "650 mm", "1.3 x 500"),
    hand("ec2.stays-whole", "N=-300 kN; A_g=150000 mm2; f_ctm=2.9 MPa", True, "2 MPa"),
    hand("ec2.stays-whole", "N=-450 kN; A_g=150000 mm2; f_ctm=2.9 MPa", False, "3 MPa"),
    hand("ec2.no-crack", "", "0 mm", "by definition"),
    hand("ec2.narrowing-block", "eta=1", 0.9, "a tenth less"),
    hand("ec2.nonlinear-creep", "phi=2; sigma_c=19.5 MPa; f_ck=30 MPa", 2.6997, "2 e^0.3"),
    hand("aci318.extreme-strain", "eps_s=[-0.002, 0.006, 0.004]", 0.006, "the largest"),
    hand("aci318.tie-strength", "A_i=[600, 400] mm2; f_y=420 MPa", "378 kN", "0.9 x 420"),
    hand("aci318.compressed-yield-limit-si", "f_y=690 MPa", "550 MPa", "the cap"),
    hand("aci318.compressed-yield-limit-us", "f_y=100 ksi", "80 ksi", "the cap"),
    hand("aci318.squash-load", "f_c=20 MPa; A_g=101000 mm2; A_i=[600, 400] mm2; f_yc=420 MPa", "2120 kN", "1700 + 420"),
    hand("aci318.greatest-compression", "P_0=1000 kN", "520 kN", "0.65 x 0.8"),
    hand("aci318.axial-shear-stress", "N=-180 kN; A_g=150000 mm2; f_c=30 MPa", "-0.2 MPa", "1.2/6"),
    hand("aci318.axial-shear-stress", "N=1800 kN; A_g=150000 mm2; f_c=30 MPa", "1.5 MPa", "the cap of 0.05 f'c"),
    hand("aci318.concrete-shear-limit-si", WEB, "315 kN", "0.42 x 5 x 150"),
    hand("aci318.concrete-shear-limit-us", "f_cv=4900 psi; b=10 in; d=20 in", "70 kip", "5 x 70 x 200"),
    hand(
        "aci318.axial-concrete-shear",
        "V_c=120 kN; v_N=-0.2 MPa; b=300 mm; d=500 mm; V_c_max=300 kN",
        "90 kN",
        "120 - 30",
    ),
    hand("smcft.beam-axial-strain", f"{CSA}; N=-400 kN", 0.001, "(500 + 100 + 200)/800000"),
    hand("smcft.beam-cracks-through", f"{GROSS}; M=5 kNm", True, "4 - 0.4 is over 3"),
    hand("smcft.beam-cracks-through", f"{GROSS}; M=25 kNm", False, "4 - 2 is not"),
    hand("smcft.beam-doubled-strain", "eps_x=0.001", 0.002, "twice"),
    hand("axial.with-compression", "T=500 kN; N=100 kN", "600 kN", "500 + 100"),
    hand("axial.with-tension", "C=400 kN; N=-100 kN", "500 kN", "400 + 100"),
    hand("axial.moment", "M_s=200 kNm; N=100 kN; y_g=250 mm; y_c=50 mm", "220 kNm", "200 + 100 x 0.2"),
    hand("ultimate.net-bar-stress", f"{BLOCK}; a=100 mm", "-366 MPa", "wholly within the block: 34 less"),
    hand("ultimate.net-bar-stress", f"{BLOCK}; a=60 mm", "-383 MPa", "half within it"),
    hand("ultimate.net-bar-stress", f"{BLOCK}; a=40 mm", "-400 MPa", "outside it"),
    hand(
        "ultimate.pivot-strain", "eps_c2=0.002; eps_cu=0.0035; x=1000 mm; h=700 mm", 0.002857, "2 x 1000/(1000 - 300)"
    ),
    hand("ultimate.whole-block-depth", "lam=0.8; x=1000 mm; h=700 mm", "700 mm", "800 is beyond the section"),
    hand(
        "ultimate.force-beyond", "eta_w=0.5; f_c=20 MPa; b_2=300 mm; lam_w=0.7; x_w=100 mm", "210 kN", "10 x 300 x 70"
    ),
    hand("ultimate.centroid-beyond", "h=500 mm; lam_w=0.7; x_w=100 mm", "535 mm", "500 + 35"),
    hand("ultimate.force-within", "C_0=3000 kN; C_h=200 kN", "2800 kN", "3000 - 200"),
    hand("ultimate.centroid-within", "C_0=3000 kN; y_c=250 mm; C_h=200 kN; y_h=530 mm; C=2800 kN", "230 mm", "644/2.8"),
    hand("ultimate.no-concrete", "", "0 kN", "concrete takes no tension"),
    hand("ultimate.about-the-face", "", "0 mm", "by definition"),
]
