from tests.clauses.sourced import hand

WEB = "k_cut=0.75; V_d=400 kN; b=300 mm; d=500 mm"
BLOCK = "f_c=20 MPa; b_c=1000 mm; d=500 mm"
CRACKED = "c=30 mm; d_eq=20 mm; d_bar=20 mm; rho_eff=0.04; h=500 mm; x_cr=100 mm"

VALUES = [
    hand("bar-ends.into-support", "t_s=300 mm; c_v=30 mm", "270 mm", "300 - 30"),
    hand("bar-ends.to-tip", "l_tip=900 mm; c_v=30 mm", "870 mm", "900 - 30"),
    hand("bar-ends.length-for-share", "k_F=0.5; l_full=1200 mm", "600 mm", "half"),
    hand("bar-ends.chord-force", "M=90 kNm; d=500 mm", "200 kN", "90/0.45"),
    hand("bar-ends.yield-force", "A_i=[400, 100] mm2; f_y=[500, 250] MPa", "225 kN", "200 + 25"),
    hand("bar-ends.needed-share", "F_E=100 kN; F_y=400 kN", 0.25, "a quarter"),
    hand("bar-ends.lapped-share", "F_E=300 kN; F_on=200 kN; F_y=400 kN; F_in=200 kN", 0.5, "100 of the weaker's 200"),
    hand("bar-ends.support-steel", "k_sup=0.25; A_span=1200 mm2", "300 mm2", "a quarter"),
    hand("ec2.end-force", "V_Ed=100 kN; a_l=562.5 mm; d=500 mm", "125 kN", "half of cot θ = 2.5"),
    hand("ec2.part-anchorage", "k_F=0.5; l_bd=700 mm; d_bar=20 mm", "350 mm", "half"),
    hand("ec2.part-lap", "k_F=0.1; l_0=1000 mm; d_bar=20 mm", "300 mm", "fifteen diameters"),
    hand("ec2.embedment", "d_bar=20 mm", "200 mm", "ten diameters"),
    hand("ec2.fixity-moment", "beta_1=0.15; M_span=200 kNm", "30 kNm", "15%"),
    hand("aci318.embedment-si", "", "150 mm", "the code's value"),
    hand("aci318.embedment-us", "", "6 in", "the code's value"),
    hand("aci318.past-centre", "l_av=260 mm; t_s=300 mm", "110 mm", "260 - 150"),
    hand("aci318.past-inflection", "l_av=900 mm; a_l=540 mm", "540 mm", "the depth"),
    hand("aci318.longest-development", "k_c=1.3; M_n=200 kNm; V_u=200 kN; l_a=100 mm", "1400 mm", "1300 + 100"),
    hand("aci318.top-bar-reach", "l_inf=1500 mm; a_l=400 mm; l_n=8 m", "2000 mm", "a sixteenth of the span"),
    hand("aci318.third-of-top-bars", "A_s=1500 mm2", "500 mm2", "a third"),
    hand("aci318.cut-off-share", "F_y=500 kN; F_E=200 kN; d_bar=[25] mm", 0.75, "over twice the need"),
    hand("aci318.cut-off-share", "F_y=400 kN; F_E=200 kN; d_bar=[25] mm", 2 / 3, "under twice the need"),
    hand("aci318.cut-off-shear", "k_cut=0.75; V_d=400 kN", "300 kN", "three quarters"),
    hand("aci318.close-stirrups", "s=120 mm; d=500 mm; A_s=2000 mm2; A_cut=1000 mm2", True, "within d/4"),
    hand("aci318.close-stirrups", "s=130 mm; d=500 mm; A_s=2000 mm2; A_cut=1000 mm2", False, "beyond d/4"),
    hand("aci318.cut-off-stirrups-si", WEB, "353.9 kN", "400 - 46.1"),
    hand("aci318.cut-off-stirrups-us", "k_cut=0.75; V_d=100 kip; b=10 in; d=20 in", "91 kip", "100 - 9"),
    hand("aci318.spread-skin-spacing", "d_i=950 mm; h=1000 mm; n_row=4", "300 mm", "900 in three gaps"),
    hand("aci318.block-fits", f"{BLOCK}; a=100 mm; M_u=680 kNm", True, "within 688.5"),
    hand("aci318.block-fits", f"{BLOCK}; a=100 mm; M_u=700 kNm", False, "beyond 688.5"),
    hand("aci318.required-steel", f"{BLOCK}; M_u=688.5 kNm; N_t=[-36] kN; f_y=400 MPa", "4350 mm2", "4250 + 100"),
    hand("aci318.third-more", "A_s_req=600 mm2", "800 mm2", "600 + 200"),
    hand("ec2.fire-moment", "M_R=200 kNm", "140 kNm", "70%"),
    hand("ec2.fire-shear", "V_R=200 kN", "140 kN", "70%"),
    *(
        hand(
            "ec2.factored-crack-spacing",
            f"k_1=1.6; k_3=3; k_4=0.4; {CRACKED}; s_b={apart}",
            spacing,
            why,
        )
        for apart, spacing, why in (("100 mm", "250 mm", "90 + 160"), ("300 mm", "520 mm", "1.3 x 400"))
    ),
    hand("annex-de.crack-spacing", "d_eq=18 mm; rho_eff=0.02; sigma_s=120 MPa; f_ctm=3 MPa", "200 mm", "single cracks"),
]
