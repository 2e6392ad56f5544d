"""The symbols of the steel-cord model."""

from ....mechanics.section.derivation import S as BLOCK_SYMBOLS
from ....rules import Symbols
from ..laws import S as LAW_SYMBOLS

SCOPE = "perfect bond and short-term load, at mean values; it counts concrete in tension, so is no design strength"

S = Symbols(
    LAW_SYMBOLS,
    BLOCK_SYMBOLS,
    k_d=("fall of the stress past its peak, over the strength, for each peak strain", ""),
    T_c=("force in the concrete in tension", "kN"),
    M_t=("moment of the concrete in tension about that in compression", "kN*m"),
)
