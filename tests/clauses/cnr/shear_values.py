from tests.clauses.sourced import hand

STRIPS = "d=500 mm; f_fed=600 MPa; t=0.2 mm; gamma_Rd=1.2"
WRAP = "f_fdd=600 MPa; l_ed=200 mm; alpha_f=90 deg; h_e=400 mm; f_fd=3000 MPa"

VALUES = [
    hand("cnr.strip-share", "w_f=100 mm; s_f=400 mm; alpha_f=30 deg", 0.5, "200 apart, square to the fibres"),
    hand("cnr.sheet-share", "", 1, "all of the web"),
    hand("cnr.bonded-height", "d=460 mm; h_w=350 mm", "350 mm", "below 414"),
    hand(
        "cnr.frp-strength", "eta_a=0.88; f_fk=3000 MPa; gamma_f=1.1; E_f=200 GPa; eps_fd=0.02", "2400 MPa", "0.8 x 3000"
    ),
    hand("cnr.covers-web", "h_w=300 mm; d=500 mm; h_web=550 mm", False, "below 0.75 x 450"),
    hand("cnr.covers-web", "h_w=300 mm; d=500 mm; h_web=380 mm", True, "above 0.75 x 380"),
    hand("cnr.low-wrap-shear", "V_Rd_f=90 kN; h_w=200 mm; h=550 mm; d=500 mm", "30 kN", "150 of 450"),
    hand("cnr.u-wrap-stress", WRAP, "500 MPa", "600 x 5/6"),
    hand("cnr.corner-factor", "r_c=30 mm; b=300 mm", 0.36, "0.2 + 0.16"),
    hand("cnr.full-wrap-stress", f"{WRAP}; phi_R=0.3", "625 MPa", "600 x 11/12 + 300 x 0.5/2"),
    hand("cnr.strips-cross-crack", "s_f=400 mm; w_f=100 mm; alpha_f=90 deg; h_e=350 mm", True, "a gap of 300"),
    hand("cnr.strips-cross-crack", "s_f=500 mm; w_f=100 mm; alpha_f=90 deg; h_e=350 mm", False, "a gap of 400"),
    hand("cnr.strip-shear", f"{STRIPS}; alpha_f=90 deg; w_f=100 mm; s_f=200 mm", "45 kN", "450 x 600 x 0.2/1.2"),
    hand("cnr.sheet-shear", f"{STRIPS}; alpha_f=45 deg", "90 kN", "twice the crack's length at half the share"),
    hand("cnr.no-frp-shear", "", "0 kN", "nothing"),
    hand("cnr.links-at-angle", "V_s0=250 kN; cot_0=2.5; cot_theta=2", "200 kN", "100 for each unit"),
    hand("cnr.struts-at-angle", "V_max0=400 kN; cot_0=2; cot_theta=1", "500 kN", "400 x 2.5/2"),
    hand("cnr.truss-shear", "V_Rd_s=120 kN; V_Rd_f=35 kN", "155 kN", "their sum"),
    hand("cnr.struts-hold", "V_truss=155 kN; V_Rd_max=300 kN", True, "below"),
    hand("cnr.struts-hold", "V_truss=355 kN; V_Rd_max=300 kN", False, "above"),
    hand("cnr.shear-resistance", "V_truss=155 kN; V_Rd_c=70 kN; V_Rd_max=300 kN", "155 kN", "the truss"),
    hand("cnr.links-share", "V=150 kN; V_Rd_f=35 kN", "115 kN", "the rest"),
    hand("cnr.greatest-strip-spacing", "d=460 mm; w_f=60 mm", "180 mm", "three widths"),
    hand("cnr.largest-moment", "M_R0=100 kNm", "150 kNm", "half as much again"),
    hand("cnr.largest-shear", "V_R0=100 kN", "150 kN", "half as much again"),
]
