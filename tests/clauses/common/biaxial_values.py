from tests.clauses.sourced import hand

WEB = "b=300 mm; h=500 mm"
BLOCK = "h=500 mm; z_a=100 mm; z_b=300 mm; t_a=500 mm; t_b=200 mm"
PIVOT = "eps_cu=0.0035; eps_c2=0.002; h_u=700 mm"
LAYERS = "m=10; A_i=[1000, 500] mm2; d_i=[450, 50] mm"
GROSS = "A_g=150000 mm2; y_g=250 mm"
STEPPED = "b_1=1000 mm; b_2=300 mm; x_cr=200 mm; t_c=100 mm; x_c=200 mm"

VALUES = [
    hand("biaxial.line-area", "A_i=1200 mm2; n_z=4", "300 mm2", "a quarter"),
    hand("biaxial.line-place", "e_c=50 mm; j=1; b=350 mm; n_z=3", "175 mm", "the middle one of three"),
    hand("biaxial.line-place", "e_c=50 mm; j=0; b=300 mm; n_z=1", "150 mm", "a single bar"),
    hand("biaxial.middle", "b=300 mm", "150 mm", "half"),
    hand("biaxial.bar-distance", "z_i=100 mm; d_i=400 mm; h=500 mm; theta=60 deg", "286.6 mm", "86.6 + 200"),
    hand("biaxial.bar-distance", "z_i=100 mm; d_i=400 mm; h=500 mm; theta=120 deg", "136.6 mm", "86.6 + 50"),
    hand("biaxial.extent", f"{WEB}; theta=60 deg", "509.8 mm", "259.8 + 250"),
    hand("biaxial.corner-strain", f"{PIVOT}; x=500 mm", 0.0035, "the axis is within the web"),
    hand("biaxial.corner-strain", f"{PIVOT}; x=1000 mm", 0.002857, "2 x 1000/(1000 - 300)"),
    hand("biaxial.full-width", f"{WEB}; a=400 mm; theta=60 deg", "173.2 mm", "150/0.866"),
    hand("biaxial.block-width", "b=300 mm; a=100 mm; theta=30 deg", "200 mm", "100/0.5"),
    hand("biaxial.near-depth", "h=500 mm; a=100 mm; theta=30 deg", "115.47 mm", "100/0.866"),
    hand("biaxial.near-depth", "h=500 mm; a=400 mm; theta=60 deg", "500 mm", "the whole height"),
    hand("biaxial.far-depth", f"{WEB}; a=100 mm; theta=30 deg", "0 mm", "the block is a triangle"),
    hand("biaxial.far-depth", f"{WEB}; a=400 mm; theta=60 deg", "280.4 mm", "140.2/0.5"),
    hand("biaxial.block-area", BLOCK, "120000 mm2", "150000 less a triangle of 200 by 300"),
    hand("biaxial.block-force", "eta=0.9; f_c=20 MPa; A_c=10000 mm2", "180 kN", "18 x 10000"),
    hand("biaxial.centroid-along", f"{BLOCK}; A_c=120000 mm2", "212.5 mm", "(150 x 250 - 30 x 400)/120"),
    hand("biaxial.centroid-across", f"{BLOCK}; A_c=120000 mm2", "129.17 mm", "(150 x 150 - 30 x 233.3)/120"),
    hand("biaxial.centroid-depth", "t_c=100 mm; h=500 mm; theta=60 deg", "100 mm", "from the compressed face"),
    hand("biaxial.centroid-depth", "t_c=100 mm; h=500 mm; theta=120 deg", "400 mm", "from the other"),
    hand("biaxial.nominal-moment", "M=90 kNm; phi=0.9", "100 kNm", "90/0.9"),
    hand("biaxial.bars-about-face", "A_i=[1000, 500] mm2; f_s=[400, -200] MPa; d_i=[450, 50] mm", "175 kNm", "180 - 5"),
    hand("biaxial.force-about-face", "M_A=175 kNm; N=100 kN; y_g=250 mm", "200 kNm", "175 + 25"),
    hand("biaxial.to-balance", "M_y=100 kNm; C=400 kN; y_c=50 mm", "120 kNm", "100 + 20"),
    hand("biaxial.reduced", "phi=0.9; M_z=50 kNm", "45 kNm", "0.9 x 50"),
    hand("eccentric.missed-force", "eps_bi=0.001; E_f=200 GPa; A_f=100 mm2", "20 kN", "200 MPa on 100 mm2"),
    hand("eccentric.staged-force", "N=100 kN; F_bi=20 kN", "80 kN", "100 - 20"),
    hand("eccentric.staged-moment", "M=100 kNm; F_bi=20 kN; d_f=500 mm; y_g=250 mm", "105 kNm", "100 + 5"),
    hand("eccentric.even-depth", f"{LAYERS}; {GROSS}; N=1 kN", "256.06 mm", "42.25e6/165000"),
    hand("eccentric.even-depth", f"{LAYERS}; {GROSS}; N=-1 kN", "316.67 mm", "the centroid of the bars"),
    hand("eccentric.even-moment", "N=-100 kN; y_g=250 mm; y_0=350 mm", "10 kNm", "100 x 0.1"),
    hand("eccentric.least-moment", "M=0 kNm; M_0=0 kNm; N=-100 kN; h=500 mm", "0.01 kNm", "100 kN at 0.1 mm"),
    hand("eccentric.compressed-depth", "x_cr=700 mm; h=500 mm", "500 mm", "the whole height"),
    hand("eccentric.first-depth", "x_c=200 mm; t_1=100 mm", "100 mm", "the flange"),
    hand("eccentric.inertia", f"{LAYERS}; b_1=300 mm; x_cr=600 mm; x_c=500 mm", "2.32375e10 mm4", "215e8 + 17.375e8"),
    hand("eccentric.stepped-inertia", f"{LAYERS}; {STEPPED}", "3.17083e9 mm4", "23.333e8 + 1e8 + 7.375e8"),
    hand("eccentric.curvature", "M=100 kNm; N=200 kN; x_cr=150 mm; y_g=250 mm; E_c=20 GPa; I_cr=1e9 mm4", "0.004 1/m",
         "80e6/2e13"),
    hand("eccentric.concrete-force", "E_c=20 GPa; kappa=0.004 1/m; b_1=300 mm; x_c=150 mm; x_cr=150 mm", "270 kN",
         "a triangle of 12 MPa"),
    hand("eccentric.stepped-force", f"E_c=20 GPa; kappa=0.004 1/m; {STEPPED}", "1320 kN", "12 MPa x 1e5 + 4 MPa x 3e4"),
    hand("eccentric.bar-force", f"E_c=20 GPa; kappa=0.004 1/m; {LAYERS}; x_cr=150 mm", "200 kN", "240 - 40"),
    hand("eccentric.reversed-moment", "M=5 kNm", "-5 kNm", "the other sign"),
    hand("axial.needed-moment", "M_R=-14 kNm", "14 kNm", "the other sign"),
    hand("axial.shortfall", "M_min=72 kNm; M=50 kNm", "22 kNm", "72 - 50"),
    hand("axial.nominal", "N=90 kN; phi=0.9", "100 kN", "90/0.9"),
    hand("axial.tension", "N=-90 kN", "90 kN", "its size"),
    hand("axial.tie", "A_i=[1000, 500] mm2; f_y=400 MPa", "600 kN", "1500 x 400"),
    hand("axial.strut", "eta=1; f_c=20 MPa; A_g=150000 mm2; A_i=[1000, 500] mm2; f_y=435 MPa; E_s=200 GPa;"
         " eps_c2=0.002", "3600 kN", "3000 + 1500 x 400"),
]  # fmt: skip
