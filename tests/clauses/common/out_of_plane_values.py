"""Bending and shear about the minor axis."""

from tests.clauses.sourced import hand

VALUES = [
    hand("out-of-plane.size", "M_x=-12 kNm", "12 kNm", "the sign is dropped"),
    hand("out-of-plane.no-moment", "", "0 kNm", "by definition"),
    hand("out-of-plane.minor-moment", "A_i=[1200, 400] mm2; f_y=[500, 500] MPa; b=300 mm", "6 kNm", "800 x 0.15 / 20"),
    hand("out-of-plane.in-proportion", "k_M=0.25; M_Rz=80 kNm", "20 kNm", "a quarter"),
    hand("out-of-plane.nothing-left", "", "0 kNm", "by definition"),
    hand("out-of-plane.shear-size", "V_x=-12 kN", "12 kN", "the sign is dropped"),
    hand("out-of-plane.no-shear", "", "0 kN", "by definition"),
    hand("out-of-plane.no-shear-capacity", "", "0 kN", "by definition"),
    hand("out-of-plane.side-depth", "b=300 mm; e_c=50 mm", "250 mm", "300 - 50"),
    hand("out-of-plane.side-area", "A_i=[1200, 400] mm2; n_row=[4, 2]", "500 mm2", "300 + 200"),
    hand("out-of-plane.level-legs", "A_v=300 mm2; n_v=4", "150 mm2", "two of four legs"),
    hand("out-of-plane.shear-share", "V=30 kN; V_R=40 kN", 0.75, "3/4"),
    hand("out-of-plane.both-shears", "U_v=0.6; U_o=0.7", 1.3, "their sum"),
]
