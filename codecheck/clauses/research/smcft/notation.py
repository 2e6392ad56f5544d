"""The documents and symbols of compression-field theory."""

from ....mechanics.shear_symbols import S as COMMON
from ....rules import Source, Symbols

SMCFT = Source(
    "Bentz, Vecchio and Collins",
    "example",
    "E. C. Bentz, F. J. Vecchio and M. P. Collins (2006), Simplified modified compression field theory for calculating "
    "shear strength of reinforced concrete elements",
)
CSA = Source("CSA A23.3", "secondary", "CSA A23.3, Design of concrete structures: the general method for shear")
SCOPE = "normal-weight concrete without prestress or axial force, with a shear span of at least twice the depth"

S = Symbols(
    COMMON,
    a_g=("largest size of the aggregate", "mm"),
    a_ge=("size of the aggregate that counts, as cracks pass through it in strong concrete", "mm"),
    s_x=("spacing of the cracks along the beam", "mm"),
    s_xe=("equivalent spacing of the cracks", "mm"),
    eps_x=("longitudinal strain of the web", ""),
    eps_xc=("longitudinal strain that the shear causes", "", "ε_x,calc"),
    beta=("factor for the tension that cracked concrete carries", ""),
    theta=("angle of the cracks to the beam's axis", "deg"),
    p_v=("yield force of the transverse steel over the area of web", "MPa"),
    v_c=("shear stress carried by the concrete", "MPa"),
    v_s=("shear stress carried by the transverse steel", "MPa"),
    v_add=("shear stress carried by a strengthening", "MPa"),
    v=("shear stress at failure", "MPa"),
    f_sx=("stress of the bars at a crack", "MPa"),
    d_v=("effective depth in shear", "mm"),
    phi_c=("resistance factor of concrete", ""),
    phi_s=("resistance factor of steel", ""),
)
