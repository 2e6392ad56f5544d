"""The notation of shear, which each code and model extends with its own."""

from ..rules import Symbols
from .symbols import S as COMMON

SHEAR_SYMBOLS = Symbols(
    V=("shear force", "kN"),
    V_0=("shear force at the support", "kN"),
    V_G=("shear from dead load", "kN"),
    V_Q=("shear from live load", "kN"),
    V_abs=("magnitude of the shear force", "kN", "V"),
    M_abs=("magnitude of the moment beside the shear", "kN*m", "M"),
    k_z=("place of the section along the length that is searched", ""),
    a_v=("shear span", "mm"),
    n_v=("number of legs of a stirrup", ""),
    d_leg=("diameter of a stirrup's leg", "mm"),
    A_leg=("area of a stirrup's leg", "mm2"),
    A_v=("area of all the legs of a stirrup", "mm2"),
    s=("spacing of the stirrups", "mm"),
    s_max=("greatest spacing along the beam", "mm"),
    c_v=("cover to the outermost steel", "mm", "c_nom"),
    s_t=("spacing of the legs across the web", "mm"),
    s_t_max=("greatest spacing of the legs across the web", "mm"),
    f_yv=("yield strength of the stirrups", "MPa"),
    rho_v=("ratio of stirrups", ""),
    rho_v_min=("least ratio of stirrups", ""),
    rho_l=("ratio of bars in tension", ""),
    h_w=("height that the strengthening covers, up from the soffit", "mm"),
    s_f=("spacing of the strips", "mm"),
    alpha_f=("angle of the fibres to the beam's axis", "deg"),
    V_c=("shear carried by the concrete", "kN"),
    V_s=("shear carried by the stirrups", "kN"),
    V_f=("shear carried by the fibres", "kN"),
    V_max=("shear at which the web crushes", "kN"),
    V_R=("shear capacity", "kN"),
)
S = Symbols(COMMON, SHEAR_SYMBOLS)
