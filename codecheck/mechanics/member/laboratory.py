"""The statics of a laboratory test: the total load at which a simple span reaches a moment or a shear."""

from __future__ import annotations

from ...rules import MECHANICS, Calc, NotChecked, RuleSet, Step, Symbols, shared
from .. import symbols
from ..section.geometry import gross_area
from ..section.strengthening import strengthened_face
from . import statics
from .loads import self_weight

UNIT_WEIGHT = 25e-6

S = Symbols(
    symbols.S,
    a_v=("shear span, from a support to the nearest load", "mm"),
    V_R=("shear capacity", "kN"),
    P_M=("total load at failure in bending", "kN"),
    P_V=("total load at failure in shear", "kN"),
    P_u=("total load at failure", "kN"),
    P_test=("measured peak load", "kN"),
    M_test=("measured peak moment", "kN*m"),
    V_test=("measured peak shear", "kN"),
    r_test=("test over predicted", ""),
)
rules = RuleSet("test", MECHANICS, S, "a simple span under one point load, or two equal ones placed symmetrically")

_BENDING, _SHEAR, _RATIO = "Load at failure in bending", "Load at failure in shear", "Test over predicted"
central_load = rules("central-load", "a_v = L / 2", "Shear span of a load at midspan")
span_of_central_load = rules("span-of-central-load", "L = 2 * a_v", "Span, with the load at its middle")
# By set-up, then by whether the beam's own weight counts.
BENDING_LOAD = {
    ("three-point", False): rules("three-point-bending", "P_M = M_R * L / (a_v * (L - a_v))", _BENDING),
    ("three-point", True): rules(
        "three-point-bending-with-weight", "P_M = M_R * L / (a_v * (L - a_v)) - g_sw * L / 2", _BENDING
    ),
    ("four-point", False): rules("four-point-bending", "P_M = 2 * M_R / a_v", _BENDING),
    ("four-point", True): rules("four-point-bending-with-weight", "P_M = 2 * (M_R - g_sw * L**2 / 8) / a_v", _BENDING),
}
SHEAR_LOAD = {
    ("three-point", False): rules("three-point-shear", "P_V = V_R * L / max(a_v, L - a_v)", _SHEAR),
    ("three-point", True): rules(
        "three-point-shear-with-weight", "P_V = (V_R - g_sw * L / 2) * L / max(a_v, L - a_v)", _SHEAR
    ),
    ("four-point", False): rules("four-point-shear", "P_V = 2 * V_R", _SHEAR),
    ("four-point", True): rules("four-point-shear-with-weight", "P_V = 2 * V_R - g_sw * L", _SHEAR),
}
lower_load = rules("lower-load", "P_u = min(P_V, P_M)", "The lower of the loads in shear and in bending")
RATIOS = {
    "moment": (S.M_test, "M_R", rules("moment-ratio", "r_test = M_test / M_R", _RATIO)),
    "shear": (S.V_test, "V_R", rules("shear-ratio", "r_test = V_test / V_R", _RATIO)),
    "load": (S.P_test, "P_u", rules("load-ratio", "r_test = P_test / P_u", _RATIO)),
}


@shared("Test set-up")
def set_up(c: Calc) -> None:
    """`a_v`, `L` where it matters, `g_sw` if the beam's weight counts, and the `kind` that picks the load's rule."""
    setup = c.option("test.setup")
    if c.has("span.supports") and statics.is_cantilever(c):
        raise NotChecked("the set-ups are those of a simple span, not of a cantilever")
    if c.has("span.length"):
        c.given(S.L, "span.length")
    if setup == "three-point" and "L" in c and not c.has("test.shear_span"):
        c.apply(central_load)
    else:
        c.given(S.a_v, "test.shear_span")
    weighs = "L" in c and c.option("span.self_weight", True, "the beam carries its own weight beside the test load")
    if weighs:
        c.given(S.w_c, "concrete.unit_weight", UNIT_WEIGHT, "the usual weight of reinforced concrete")
        c.apply(self_weight, A_g=gross_area(c)["A_g"])
    elif setup == "three-point" and "L" not in c:
        c.warn("span.length is not given, so the load is taken to stand at midspan.")
        c.apply(span_of_central_load)
    c.use(kind=(setup, bool(weighs)))


def bending_load(c: Calc, moment: Step) -> Step:
    if strengthened_face(c) == "top":
        raise NotChecked("the set-up bends the beam the other way from its strengthening")
    c.use(set_up(c))
    return _positive(c.apply(BENDING_LOAD[c.values["kind"]], M_R=moment))


def shear_load(c: Calc, shear: Step) -> Step:
    c.use(set_up(c))
    return _positive(c.apply(SHEAR_LOAD[c.values["kind"]], V_R=shear))


def _positive(load: Step) -> Step:
    if load <= 0:
        raise NotChecked("the beam fails under its own weight")
    return load


def test_over_predicted(c: Calc, measure: str, predicted: Step) -> Step:
    """`measure` is `moment`, `shear` or `load`."""
    symbol, name, rule = RATIOS[measure]
    c.given(symbol, f"test.{measure}")
    c.use({name: predicted})
    return c.apply(rule)
