"""Every branch of every law, and the rules that follow from the curves."""

from tests.clauses.sourced import hand, invariant, peer, published


def sargin():
    from structuralcodes.materials.constitutive_laws import Sargin

    return f"{-Sargin(38, eps_c1=-0.0022, eps_cu1=-0.0035, k=2.1).get_stress(-0.003)} MPa"


def popovics():
    from structuralcodes.materials.constitutive_laws import Popovics

    return f"{-Popovics(30, eps_c=-0.002, eps_cu=-0.004, Ec=25000).get_stress(-0.003)} MPa"


def ultimate_strain(characteristic):
    from structuralcodes.codes import ec2_2004

    return ec2_2004.eps_cu1(characteristic)


def along(rule, constants, strain, *points):
    """Points of one law, each as its strain, its stress in MPa and the working."""
    return [hand(rule, f"{constants}; {strain}={at}", f"{stress} MPa", how) for at, stress, how in points]


CRACKS = "E_cm=30 GPa; f_ctm=3 MPa; eps_cr=0.0001"
ELASTIC = (0.00005, 1.5, "30000 × 0.00005")
STEEL = "E_s=200 GPa; f_y=500 MPa; eps_y=0.0025"
BEFORE_HARDENING = (0.001, 200, "200000 × 0.001"), (0.008, 500, "the plateau")

VALUES = [
    hand("law.ec2.plasticity", "E_cm=30 GPa; eps_cm=0.002; f_cm=30 MPa", 2.1, "1.05 × 30000 × 0.002 / 30"),
    peer("law.ec2.nonlinear", "f_cm=38 MPa; k_c=2.1; eps_cm=0.0022; eps_c=0.003", sargin, "structuralcodes"),
    peer("law.ec2.ultimate-strain", "f_cm=38 MPa", lambda: ultimate_strain(30), "structuralcodes"),
    peer("law.ec2.ultimate-strain", "f_cm=68 MPa", lambda: ultimate_strain(60), "structuralcodes"),
    hand("law.crushing-strain", "eps_cu1=0.0035; k_c=1.2; eps_cm=0.002", 0.0024, "1.2 × 0.002"),
    *along(
        "law.ec2.parabola-rectangle",
        "f_cm=40 MPa; eps_c2=0.002; n=2",
        "eps_c",
        (0.001, 30, "40 × (1 - 0.25)"),
        (0.003, 40, "the plateau"),
    ),
    hand("law.hcp.mander-exponent", "E_cm=25 GPa; f_cm=30 MPa; eps_cm=0.002", 2.5, "25000 / (25000 - 15000)"),
    peer(
        "law.hcp.mander", "f_cm=30 MPa; r_m=2.5; eps_cm=0.002; eps_sp=0.006; eps_c=0.003", popovics, "structuralcodes"
    ),
    hand("law.hcp.mander", "f_cm=30 MPa; r_m=2; eps_cm=0.002; eps_sp=0.006; eps_c=0.005", "12 MPa", "120 / 5 × 0.5"),
    hand("law.cord.member-strength", "f_cm=25 MPa", "23 MPa", "0.92 × 25"),
    hand("law.cord.modulus", "f_cm=25 MPa", "23900 MPa", "4780 × 5"),
    hand("law.cord.peak-strain", "f_c2=23 MPa; E_cm=23 GPa", 0.002, "2 × 23 / 23000"),
    *along(
        "law.cord.hognestad",
        "f_c2=20 MPa; eps_0=0.002",
        "eps_c",
        (0.001, 15, "20 × (1 - 0.25)"),
        (0.003, 18.5, "20 × (1 - 0.15 × 0.5)"),
    ),
    hand("law.cracking-strain", "f_ctm=3 MPa; E_cm=30 GPa", 0.0001, "3 / 30000"),
    *along(
        "law.hcp.softening",
        CRACKS,
        "eps_t",
        ELASTIC,
        (0.0003, 1.995, "halfway from 3 to 0.99"),
        (0.00105, 0.495, "halfway from 0.99 to 0"),
        (0.002, 0, "beyond 16 cracking strains"),
    ),
    *along(
        "law.hcp.steel-stiffening",
        f"{CRACKS}; eps_y=0.002; eps_su=0.1",
        "eps_t",
        ELASTIC,
        (0.0003, 2.175, "halfway from 3 to 1.35"),
        (0.0011, 0.975, "halfway from 1.35 to 0.6"),
        (0.04835, 0.3, "halfway from 0.6 to 0"),
        (0.096, 0, "beyond 0.095"),
    ),
    *along(
        "law.hcp.laminate-stiffening",
        f"{CRACKS}; eps_y=0.002; eps_fu=0.02",
        "eps_t",
        ELASTIC,
        (0.0003, 2.4, "halfway from 3 to 1.8"),
        (0.0011, 1.575, "halfway from 1.8 to 1.35"),
        (0.01035, 0.675, "halfway from 1.35 to 0"),
        (0.0195, 0, "beyond 0.019"),
    ),
    *along(
        "law.nsm.stiffening",
        f"{CRACKS}; eps_y=0.002",
        "eps_t",
        ELASTIC,
        (0.00025, 1.8, "halfway from 3 to 0.6"),
        (0.0012, 0.3, "halfway from 0.6 to 0"),
        (0.0021, 0, "beyond yield"),
    ),
    *along("law.cord.vecchio-collins", f"{CRACKS}; alpha_1=0.7", "eps_t", ELASTIC, (0.008, 0.7, "2.1 / (1 + 2)")),
    hand("law.hcp.stiffened-reach", "d_bar=10 mm", "75 mm", "7.5 × 10"),
    hand("law.hcp.stiffened-width", "n_b=2; r_e=75 mm", "300 mm", "15 diameters for each bar"),
    hand("law.reach-by-cover", "d_i=450 mm; h=500 mm", "75 mm", "1.5 × 50"),
    *along("law.elastic-plastic", STEEL, "eps_s", *BEFORE_HARDENING),
    hand("law.hcp.hardening-range", "eps_su=0.11; eps_sh=0.01", 0.1, "0.11 - 0.01"),
    hand("law.hcp.hardening-coefficient", "f_su=625 MPa; f_y=500 MPa; r_s=0.1", 86.667, "(1.25 × 16 - 7) / 0.15"),
    *along("law.hcp.park-paulay", f"{STEEL}; eps_sh=0.01; m_s=86.667; r_s=0.1", "eps_s", *BEFORE_HARDENING),
    invariant(
        "law.hcp.park-paulay",
        f"{STEEL}; eps_sh=0.01; m_s=86.667; r_s=0.1; eps_s=0.11",
        "625 MPa",
        "the curve ends at the tensile strength that gave m",
    ),
    *along(
        "law.nsm.power",
        f"{STEEL}; eps_sh=0.01; eps_su=0.11; f_su=580 MPa",
        "eps_s",
        *BEFORE_HARDENING,
        (0.06, 570, "580 - 80 / 8"),
    ),
    hand("law.linear", "E_f=175 GPa; eps_f=0.018", "3150 MPa", "175000 × 0.018"),
    *along(
        "law.nsm.bilinear",
        "E_f=200 GPa; eps_fs=0.01; E_fs=50 GPa",
        "eps_f",
        (0.005, 1000, "200000 × 0.005"),
        (0.014, 2200, "2000 + 50000 × 0.004"),
    ),
    *along(
        "law.yielding-cords",
        "E_f=200 GPa; eps_fy=0.006",
        "eps_f",
        (0.005, 1000, "200000 × 0.005"),
        (0.01, 1200, "200000 × 0.006"),
    ),
    hand("law.plate-cracking-strain", "f_pcr=2 MPa; E_p=20 GPa", 0.0001, "2 / 20000"),
    *along(
        "law.hcp.shcc",
        "E_p=20 GPa; f_pcr=2 MPa; eps_pcr=0.0001; f_pu=4 MPa; eps_pu=0.01",
        "eps_p",
        (0.00005, 1, "20000 × 0.00005"),
        (0.00505, 3, "halfway from 2 to 4"),
        (0.03, 2.22, "halfway from 4 to 0.44"),
        (0.07, 0.22, "halfway from 0.44 to 0"),
        (0.1, 0, "beyond 9 ultimate strains"),
    ),
    hand("analysis.plate-middle", "h=300 mm; t_p=20 mm", "310 mm", "300 + 10"),
    hand("analysis.face-strain", "kappa_u=0.03 1/m; x=100 mm", 0.003, "0.03 × 0.1"),
    hand("analysis.concrete-strain", "kappa_u=0.03 1/m; y=400 mm; x=100 mm", 0.009, "0.03 × 0.3"),
    hand("analysis.bar-strain", "kappa_u=0.03 1/m; d_i=50 mm; x=100 mm", -0.0015, "0.03 × -0.05"),
    hand("analysis.bar-strain-size", "eps_i=-0.0015", 0.0015, "without its sign"),
    hand("analysis.bar-force", "A_i=200 mm2; sigma_s=300 MPa; eps_i=0.0015", "60 kN", "200 × 300"),
    hand("analysis.bar-force", "A_i=200 mm2; sigma_s=300 MPa; eps_i=-0.0015", "-60 kN", "-200 × 300"),
    hand("analysis.substrate-strain", "kappa_i=0.002 1/m; d_f=500 mm; x_i=150 mm", 0.0007, "0.002 × 0.35"),
    hand("analysis.fibre-strain", "kappa_u=0.03 1/m; d_f=500 mm; x=100 mm; eps_bi=0.001", 0.011, "0.012 - 0.001"),
    hand("analysis.plate-strain", "kappa_u=0.03 1/m; d_p=500 mm; x=100 mm; eps_bp=0.002", 0.01, "0.012 - 0.002"),
    hand("analysis.fibre-force", "A_f=14 mm2; sigma_f=3000 MPa", "42 kN", "14 × 3000"),
    hand("analysis.net-tension", "F=[100, -20, 40] kN", "120 kN", "100 - 20 + 40"),
    hand("analysis.imbalance", "T=120 kN; C=119 kN", "1 kN", "120 - 119"),
    hand("analysis.equilibrium", "Delta_F=-0.01 kN; C=120 kN", True, "0.01 is within 0.012"),
    hand("analysis.equilibrium", "Delta_F=-0.02 kN; C=120 kN", False, "0.02 is beyond 0.012"),
    hand("analysis.crack-limit", "M_u=45 kNm; M_nt=38 kNm", "38 kNm", "the lower"),
    hand("analysis.failure-moment", "F=[100, -20] kN; y=[400, 50] mm; C=80 kN; y_c=25 mm", "37 kNm", "40 - 1 - 2"),
    hand("analysis.curvature-ductility", "kappa_u=0.06 1/m; kappa_y=0.012 1/m", 5, "0.06 / 0.012"),
    hand("analysis.ductile", "eps_i=0.0051", True, "above 0.005"),
    hand("analysis.ductile", "eps_i=0.0049", False, "below 0.005"),
    hand("analysis.total-load", "w=[12, -2] kN/m; L=6 m; P=[20] kN", "104 kN", "14 × 6 + 20"),
    hand("analysis.tension-shift", "d=270 mm", "243 mm", "0.9 × 270"),
    hand("analysis.span-250", "L=2.2 m", "8.8 mm", "2200 / 250"),
    hand("analysis.span-400", "L=2.2 m", "5.5 mm", "2200 / 400"),
    published("analysis.ductility", "delta_u=32.8 mm; delta_y=7.5 mm", 4.4, "hybrid-plate study, table 3", rel=0.01),
    hand("analysis.load-factor", "P_max=300 kN; W=120 kN", 2.5, "300 / 120"),
]
