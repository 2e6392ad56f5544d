from tests.clauses.sourced import hand

VALUES = [
    hand("aci318.lightweight-strength", "lam_c=0.75; f_c=32 MPa", "18 MPa", "9/16 of 32"),
    hand("aci318.lightweight-modulus-si", "w_c=15.686 kN/m3; f_c=25 MPa", "13760 MPa", "0.043 x 1600^1.5 x 5"),
    hand("aci318.lightweight-modulus-us", "w_c=100 lbf/ft3; f_c=3600 psi", "1980 ksi", "33 x 1000 x 60"),
    hand("aci562.variation", "s_c=3 MPa; f_m=30 MPa", 0.1, "3/30"),
    hand(
        "aci562.equivalent-strength", "f_m=30 MPa; k_c=1.1; V_core=0.1; n_c=8", "25.103 MPa", "27 (1 - 1.28 x 0.05489)"
    ),
]
