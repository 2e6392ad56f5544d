"""The symbols of the hybrid plate in bending."""

from ....mechanics.section.derivation import S as BLOCK_SYMBOLS
from ....rules import Symbols
from ..notation import S as ANALYSIS_SYMBOLS
from ..sources import HYBRID_PLATE

PAPER = HYBRID_PLATE.clause("", "example")
SCOPE = "a plate that stays fully bonded and carries its cracking stress, at mean values"

S = Symbols(
    ANALYSIS_SYMBOLS,
    BLOCK_SYMBOLS,
    eps_r=("strain at the laminates as they reach their limit", ""),
    F_b=("largest force in the laminates that the concrete can balance", "kN"),
    A_fb=("balanced area of the laminates", "mm2", "A_f,b"),
    T_0=("force in the yielded bars, the laminates and the plate", "kN"),
    mu=("stiffness of the bars on the compressed side, times that strain", "kN"),
    nu=("the same, times their depth", "kN*m"),
    A_x=("leading coefficient of the equation for the neutral axis", "N/mm", "A"),
    B_x=("second coefficient of that equation", "kN", "B"),
    C_x=("third coefficient of that equation", "kN*m", "C"),
    D_x=("constant of the cubic", "kN*m2", "D"),
    Q_x=("the cubic's other terms, which must equal its constant", "kN*m2", "Q"),
    M_p=("moment of the plate about the concrete's force", "kN*m"),
)
