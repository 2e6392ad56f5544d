from tests.clauses.sourced import hand

STRIP = "t_f=1.4 mm; w_f=20 mm"
WRAP = "n_p=2; t_f=0.2 mm; l_w=500 mm"

VALUES = [
    hand("aci440.bar-groove", "d_fb=10 mm", "15 mm", "1.5 x 10"),
    hand("aci440.strip-groove-width", STRIP, "4.2 mm", "3 x 1.4"),
    hand("aci440.strip-groove-depth", STRIP, "30 mm", "1.5 x 20"),
    hand("aci440.groove-spacing", "w_g=5 mm; d_g=15 mm", "35 mm", "5 + 30"),
    hand("aci440.grooved-width", "n_g=3; s_g=35 mm; w_g=5 mm; d_g=15 mm", "195 mm", "70 + 5 + 2 x 60"),
    hand("aci440.groove-count", "n_j=[2, 1]", 3, "2 + 1"),
    hand("aci440.taper-si", "n_e=3", "300 mm", "two further plies"),
    hand("aci440.taper-us", "n_e=3", "12 in", "two further plies"),
    hand("aci440.tapered-length", "l_d=100 mm; l_t=300 mm", "400 mm", "their sum"),
    hand("aci440.past-inflection-si", "d=280 mm", "150 mm", "140 is raised to 150"),
    hand("aci440.past-inflection-us", "d=22 in", "11 in", "half the depth"),
    hand("aci440.inflection-length", "l_i=270 mm; l_t=150 mm; l_free=300 mm", "300 mm", "no room for 420"),
    hand(
        "aci440.stacked-wraps",
        "n_j=[1, 2]; t_j=[0.4, 0.2] mm; E_j=[100, 200] GPa; t_f=0.2 mm; E_f=200 GPa",
        3,
        "120/40",
    ),
    hand("aci440.end-wrap-stress", "E_f=200 GPa; kappa_v=0.25; eps_fu=0.016", "800 MPa", "200000 x 0.004"),
    hand("aci440.end-strips-area", f"{WRAP}; w_f=100 mm; s_f=200 mm; alpha_f=90 deg", "200 mm2", "half of 400"),
    hand("aci440.end-sheet-area", f"{WRAP}; alpha_f=45 deg", "200 mm2", "half of 400"),
    hand("aci440.end-wraps-stress", "f_w=[800, 400] MPa", "800 MPa", "the larger"),
    hand("aci440.end-wraps-area", "A_w=[100, 100] mm2; f_w=[800, 400] MPa; f_wr=800 MPa", "150 mm2", "100 + 50"),
    hand("aci440.end-wraps-needed", "A_f=240 mm2; f_fe=1000 MPa; f_wr=800 MPa", "300 mm2", "240 kN over 800 MPa"),
]
