"""The FRCM study and its symbols."""

from ....rules import Source, Symbols
from ...aci440.notation import S as ACI_440_SYMBOLS

FRCM = Source(
    "FRCM study",
    "example",
    "Study of reinforced-concrete beams strengthened in bending with FRCM (beams A1 to B3), with a bond model after "
    "Teng et al. fitted to 18 tests",
)
SCOPE = "carbon or PBO fabric in mortar, with the dry fabric's modulus and nominal thickness, at mean values"

S = Symbols(
    ACI_440_SYMBOLS,
    t_p=("effective thickness of the plies", "mm"),
    r_b=("width of the fabric over that of its face", ""),
    beta_p=("factor for the fabric's width", ""),
    L_e=("effective bond length", "mm"),
    beta_L=("factor for the bonded length", ""),
    alpha=("coefficient of the bond model", ""),
    sigma_0=("debonding stress for a coefficient of one", "MPa"),
    f_deb=("stress at which the fabric debonds", "MPa", "f_f,deb"),
    M_test=("measured peak moment", "kN*m"),
    M_y=("moment at first yield", "kN*m"),
    kappa=("curvature", "1/m"),
)
