from tests.clauses.sourced import hand, published

JRC = "JRC report 89037, C25/30, as others quote it"
BOOK = "McCormac and Brown, Design of Reinforced Concrete, 9th edition"
UNIT = "psi_t=1; psi_s=1; psi_g=1; lam_d=1"
HOOK = "psi_r=1; psi_o=1; psi_c=0.93333; lam_d=1; f_y=60 ksi; f_c=5000 psi"

VALUES = [
    hand("ec2.bond-tension", "alpha_ct=1; f_ctm=3 MPa; gamma_c=1.5", "1.4 MPa", "2.1/1.5"),
    hand("ec2.bond-tension", "alpha_ct=1; f_ctm=5 MPa; gamma_c=1.5", "2.03 MPa", "that of C60/75"),
    hand("ec2.bond-conditions", "h=500 mm; d_i=450 mm", 1, "at the bottom"),
    hand("ec2.bond-conditions", "h=900 mm; d_i=400 mm", 1, "over 300 mm below the top"),
    hand("ec2.bond-conditions", "h=500 mm; d_i=50 mm", 0.7, "at the top"),
    hand("ec2.bond-bar-size", "d_bar=40 mm", 0.92, "92/100"),
    hand("ec2.bond-stress", "eta_1=0.7; eta_2=1; f_ctd=1.2 MPa", "1.89 MPa", "0.7 x 2.7"),
    hand("ec2.plain-bond-stress", "eta_1=1; f_ck=25 MPa; gamma_c=1.5", "1.2 MPa", "1.8/1.5"),
    published("ec2.basic-anchorage", "d_bar=20 mm; sigma_sd=434.8 MPa; f_bd=2.693 MPa", "807 mm", JRC),
    hand("ec2.straight-cover", "a_clear=50 mm; c_side=40 mm; c_bar=30 mm", "25 mm", "half the gap"),
    hand("ec2.hook-cover", "a_clear=100 mm; c_side=40 mm", "40 mm", "the side cover"),
    hand("ec2.hook-shape", "c_d=40 mm; d_bar=12 mm", 0.7, "over three diameters"),
    hand("ec2.hook-shape", "c_d=36 mm; d_bar=12 mm", 1, "just three diameters"),
    hand("ec2.straight-confinement", "c_d=30 mm; d_bar=20 mm", 0.925, "1 - 0.075"),
    hand("ec2.hook-confinement", "c_d=40 mm; d_bar=10 mm", 0.85, "1 - 0.15"),
    published("ec2.anchorage-length", "alpha_1=1; alpha_2=0.925; l_b_rqd=807 mm; d_bar=20 mm", "747 mm", JRC),
    hand("ec2.anchorage-length", "alpha_1=0.7; alpha_2=0.7; l_b_rqd=300 mm; d_bar=20 mm", "200 mm", "ten diameters"),
    hand("ec2.better-end", "l_bd_h=500 mm; l_bd_0=450 mm", "450 mm", "the straight length"),
    hand("ec2.lap-share", "rho_1=0.36", 1.2, "the root of 1.44"),
    hand("ec2.lap-share", "rho_1=1", 1.5, "the upper bound"),
    published("ec2.lap-length", "alpha_2=0.925; alpha_6=1.15; l_b_rqd=807 mm; d_bar=20 mm", "859 mm", JRC),
    published("ec2.lap-length", "alpha_2=0.925; alpha_6=1.4; l_b_rqd=807 mm; d_bar=20 mm", "1045 mm", JRC),
    hand("aci318.casting-position-si", "y_bar=400 mm", 1.3, "a top bar"),
    hand("aci318.casting-position-si", "y_bar=300 mm", 1, "at the limit"),
    hand("aci318.casting-position-us", "y_bar=13 in", 1.3, "a top bar"),
    hand("aci318.casting-position-us", "y_bar=2 in", 1, "a bottom bar"),
    hand("aci318.bar-size-si", "d_bar=19.1 mm", 0.8, "No. 19"),
    hand("aci318.bar-size-si", "d_bar=20 mm", 1, "larger"),
    hand("aci318.bar-size-us", "d_bar=0.75 in", 0.8, "#6"),
    hand("aci318.bar-size-us", "d_bar=0.875 in", 1, "#7"),
    *(
        hand(f"aci318.bar-grade-{units}", f"f_y={strength}", factor, f"the grade of {strength}")
        for units in ("si", "us")
        for strengths, factor in ((("420 MPa", "60 ksi"), 1), (("550 MPa", "80 ksi"), 1.15), (("690 MPa",), 1.3))
        for strength in strengths
    ),
    hand("aci318.splitting-cover", "c_bar=50 mm; c_side=50 mm; a_clear=60 mm; d_bar=20 mm", "40 mm", "half of 80"),
    hand("aci318.bar-confinement", "c_b=1.5 in; K_tr=0.5 in; d_bar=1 in", 2, "1.5 + 0.5"),
    hand("aci318.bar-confinement", "c_b=3 in; K_tr=0.5 in; d_bar=1 in", 2.5, "the upper bound"),
    *(
        published("aci318.development-length-us", f"f_y=60 ksi; d_bar=1 in; {inputs}", f"{length} in", source, rel=0.01)
        for inputs, length, source in (
            (f"{UNIT}; f_c=3000 psi; k_b=1.5", 55, f"{BOOK}, example 7.2"),
            (f"{UNIT}; f_c=3000 psi; k_b=1.867", 44, f"{BOOK}, example 7.2, with the stirrups"),
            ("psi_t=1.3; psi_s=1; psi_g=1; lam_d=0.75; f_c=3500 psi; k_b=1.5", 88, f"{BOOK}, example 7.4, by table"),
            ("psi_t=1.3; psi_s=1; psi_g=1; lam_d=0.75; f_c=3500 psi; k_b=2.275", 58, f"{BOOK}, example 7.4"),
        )
    ),
    published(
        "aci318.development-length-si",
        f"f_y=420 MPa; d_bar=25 mm; {UNIT}; f_c=30 MPa; k_b=1",
        "1750 mm",
        "CIRSOC 201-2025, commentary on 25.4.2: 70 diameters",
        rel=0.005,
    ),
    hand("aci318.hook-spacing", "a_clear=100 mm; d_bar=20 mm", 1, "six diameters between centres"),
    hand("aci318.hook-spacing", "a_clear=90 mm; d_bar=20 mm", 1.6, "closer"),
    hand("aci318.hook-cover", "c_side=120 mm; d_bar=20 mm", 1, "six diameters"),
    hand("aci318.hook-cover", "c_side=50 mm; d_bar=20 mm", 1.25, "less"),
    hand("aci318.hook-concrete-si", "f_c=21 MPa", 0.8, "0.2 + 0.6"),
    hand("aci318.hook-concrete-us", "f_c=3000 psi", 0.8, "0.2 + 0.6"),
    published("aci318.hook-length-us", f"{HOOK}; d_bar=0.625 in", "7.11 in", "an engineer's public calculation"),
    published("aci318.hook-length-us", f"{HOOK}; d_bar=0.75 in", "9.35 in", "an engineer's public calculation"),
    hand(
        "aci318.hook-length-si",
        "psi_r=1; psi_o=1; psi_c=1; lam_d=1; f_y=460 MPa; f_c=25 MPa; d_bar=25 mm",
        "500 mm",
        "4 x 125",
    ),
    hand("aci318.better-end", "l_dh=400 mm; l_d_0=900 mm", "400 mm", "the hook"),
    hand("aci318.plain-development", "l_d_0=600 mm", "1200 mm", "twice"),
    hand("aci318.lap-length", "l_d=1000 mm", "1300 mm", "class B"),
]
