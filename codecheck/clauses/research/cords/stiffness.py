"""The effective stiffness of a tested beam, from the slope of its measured curve."""

from ....mechanics.symbols import S as COMMON
from ....rules import RuleSet, Symbols
from ..sources import STEEL_CORDS

S = Symbols(
    COMMON,
    k_P=("slope of a measured load-deflection curve", "N/mm"),
    a_v=("shear span, from a support to the nearest load", "mm"),
    EI=("effective flexural stiffness", "kN*m2"),
    EI_0=("effective flexural stiffness of the control beam", "kN*m2"),
    g_EI=("gain in stiffness for each unit of the cords' area", "MN"),
)
rules = RuleSet("cords", STEEL_CORDS, S, "a simple span of constant stiffness, under two equal, symmetric loads")

# With the loads at the third points the factor is 23 L³/1296; with both at midspan, L³/48.
effective_stiffness = rules(
    "effective-stiffness",
    "EI = k_P * a_v * (3 * L**2 - 4 * a_v**2) / 48",
    "Effective flexural stiffness",
    "equation 1",
    valid="0 < a_v <= L / 2",
)
stiffness_gain = rules(
    "stiffness-gain", "g_EI = (EI - EI_0) / A_f", "Gain in stiffness by area of cords", "equation 2", standing="example"
)
