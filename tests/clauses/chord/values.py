"""The compression chord, and Chen and Teng's FRP on it."""

from tests.clauses.sourced import hand

WEB = "b=200 mm; d=500 mm"

VALUES = [
    hand("chord.stiffness-ratio", "E_s=200 GPa; E_c=25 GPa; rho_l=0.01", 0.08, "8 x 0.01"),
    hand("chord.depth", "n_rho=0.25", 0.5, "0.25 x (3 - 1)"),
    hand("chord.least-depth", "d=80 mm", "100 mm", "the floor"),
    hand("chord.size-factor", "d=600 mm; a_v=19200 mm; d_0=600 mm", 0.5, "2 x 0.5 / 2"),
    hand("chord.crack-angle", "xi=0.5", 1.7, "0.85 / 0.5"),
    hand("chord.concrete-shear", f"zeta=1; xi=0.3; d_0=500 mm; f_c=27 MPa; {WEB}", "81 kN", "0.09 x 9 x 100"),
    hand("chord.concrete-shear", f"zeta=1; xi=0.1; d_0=500 mm; f_c=27 MPa; {WEB}", "31.5 kN", "0.035 x 9 x 100"),
    hand("chord.stirrup-shear", f"rho_v=0.002; f_yv=500 MPa; xi=0.5; cot_theta=1.7; {WEB}", "119 kN", "140 x 0.85"),
    hand("chord.crushing", f"f_c=25 MPa; cot_theta=2; {WEB}", "486 kN", "0.486 x 2500 / 2.5"),
    hand("chord.capacity", "V_c=80 kN; V_r=500 kN; V_max=486 kN", "486 kN", "crushing"),
    hand("chen-teng.usual-shear-span", "d=500 mm", "1500 mm", "3 x 500"),
    hand("chen-teng.thickness", "n_p=2; t_f=0.2 mm", "0.4 mm", "2 x 0.2"),
    hand("chen-teng.strips", "w_f=50 mm; s_f=200 mm", 0.25, "50 / 200"),
    hand("chen-teng.sheet", "alpha_f=30 deg", 0.5, "sin 30"),
    hand("chen-teng.covered", "r_w=0.25; alpha_f=30 deg", 0.5, "0.25 / 0.5"),
    hand("chen-teng.start", "h=550 mm; h_w=400 mm", "150 mm", "550 - 400"),
    hand("chen-teng.end", "d=500 mm", "450 mm", "0.9 x 500"),
    hand("chen-teng.hogging-end", "d=500 mm; h_w=400 mm", "400 mm", "the FRP's edge"),
    hand("chen-teng.height", "z_b=450 mm; z_t=150 mm", "300 mm", "450 - 150"),
    hand("chen-teng.bond-length", "E_f=200 GPa; t=0.25 mm; f_c=25 MPa", "100 mm", "sqrt(50000 / 5)"),
    hand("chen-teng.bond-ratio", "h_e=300 mm; n_e=2; L_e=100 mm; alpha_f=90 deg", 1.5, "300 / 200"),
    hand("chen-teng.debonding-stress", "r=0.5; lam=3; E_f=200 GPa; f_c=25 MPa; t=0.25 mm", "854 MPa", "0.427 x 2000"),
    hand("chen-teng.debonding-spread", "lam=2", 0.8183, "1 - 1.1416 / 6.283"),
    hand("chen-teng.debonding-spread", "lam=0.5", 0.5274, "1.2732 x tan 22.5"),
    hand("chen-teng.rupture-stress", "f_fk=3000 MPa", "2400 MPa", "0.8 x 3000"),
    hand("chen-teng.rupture-spread", "z_t=90 mm; z_b=450 mm", 0.6, "1.2 / 2"),
    hand("chen-teng.greatest-strain", "sigma_f=800 MPa; E_f=200 GPa", 0.004, "800 / 200000"),
    hand(
        "chen-teng.frp-shear",
        "D_f=0.8; f_fe=1000 MPa; t=0.25 mm; r_w=0.5; h_e=300 mm; alpha_f=90 deg",
        "60 kN",
        "1600 x 0.125 x 300",
    ),
    hand("chen-teng.reinforcement", "V_s=100 kN; V_f=60 kN", "160 kN", "the sum"),
]
