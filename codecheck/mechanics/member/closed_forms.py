"""Closed forms for a simple span and a cantilever, for use by hand or from the catalogue.

A check finds the same places and forces from its table of stations.
"""

from ...rules import MECHANICS, RuleSet, Symbols
from .notation import S as MEMBER

S = Symbols(
    MEMBER,
    z=("distance from the left or fixed end", "m"),
    k_z=("place of the section along the length that is searched", ""),
)
_SCOPE = "a simple span or a cantilever, under point loads and loads over its length"
statics = RuleSet("statics", MECHANICS, S, _SCOPE)
curtailment = RuleSet(
    "curtailment", MECHANICS, S, "strengthening centred on a simple span, or run out from a fixed end"
)
anchorage = RuleSet("anchorage", MECHANICS, S, curtailment.scope)
elastic = RuleSet("elastic", MECHANICS, S, "bending alone, with linear materials and perfect bond")

statics("fixed-end", "z = 0", "The fixed end")
statics("left-support", "z = 0", "Section at the left or fixed end")
statics("right-support", "z = L", "Section at the right support")
statics("zero-shear", "z = max(0, min((R_A - sum(P_d)) / w, L))", "Section of zero shear")
statics("cantilever-zero-shear", "z = max(0, min(L + sum(P_d) / w, L))", "Section of zero shear")
statics("span-station", "z = d + k_z * (L - 2 * d)", "Section along the span")
statics("cantilever-station", "z = d + k_z * (L - d)", "Section along the cantilever")
statics("cantilever-moment", "M = w * (L - z)**2 / 2 + sum(P_d * max(a_P - z, 0))", "Moment at the section")
statics("uniform-cantilever-moment", "M = w * (L - z)**2 / 2", "Moment at the section")
statics("cantilever-shear", "V = w * (L - z) + sum(P_d)", "Shear at the section")
statics("uniform-cantilever-shear", "V = w * (L - z)", "Shear at the section")
statics("moment-magnitude", "M_abs = abs(M)", "Magnitude of the moment")

left_end = curtailment("left-end", "z_f = max(0, (L - L_f) / 2)", "Left end of the strengthening")
right_end = curtailment("right-end", "z_f = min(L, (L + L_f) / 2)", "Right end of the strengthening")
free_end = curtailment("free-end", "z_f = min(L_f, L)", "Outer end of the strengthening")
curtailment("before-end", "z = min(z, z_f)", "The nearest section that is not strengthened")
curtailment("after-end", "z = max(z, z_f)", "The nearest section that is not strengthened")

anchorage("centred-length", "L_req = L - 2 * min(z_1, L - z_2) + 2 * l_d", "Length required")
anchorage("exceeded", "M > M_R", "The moment exceeds that value somewhere")
anchorage("parabola-rises", "z_1 = L / 2 * (1 - sqrt(1 - M_R / M))", "Where the moment reaches that value")
anchorage("parabola-falls", "z_2 = L - z_1", "Where it falls to that value again")

elastic("local-substrate-strain", "eps_bi = eps_bi * max(M_G, 0) / M_i", "Strain at installation, at this section")
actions = RuleSet("actions", MECHANICS, S, "forces at one section, from a linear analysis")
actions("largest", "M = largest(M)", "Largest of the moments")
