"""The gaps between bars and the cover to them, to ACI 318, for concrete cast in place."""

from __future__ import annotations

from ...rules import Calc, RuleSet, Step, Symbols
from ..common.bar_spacing import GAP_SYMBOLS, BarSpacing
from ..common.cover import COVER_SYMBOLS, Cover
from . import notation
from .notation import ACI_318, SCOPE, in_both_units

S = Symbols(notation.S, GAP_SYMBOLS, COVER_SYMBOLS)
_COVER = "20.5.1.3.1"

rules = RuleSet("aci318", ACI_318.clause(_COVER, "secondary"), S, SCOPE)

least_gap = in_both_units(
    rules,
    "least-gap",
    "a_min = max(25, d_bar, 4 * d_g / 3)",
    "a_min = max(1, d_bar, 4 * d_g / 3)",
    "Least clear gap in a row",
    "25.2.1",
)
gap_between_rows = in_both_units(
    rules, "gap-between-rows", "a_min = 25", "a_min = 1", "Least gap between rows", "25.2.2"
)
COVERS = {
    "interior": in_both_units(rules, "interior-cover", "c_req = 40", "c_req = 1.5", "Cover indoors", _COVER),
    "weather": in_both_units(
        rules,
        "weather-cover",
        "c_req = 40 if d_bar <= 16 else 50",
        "c_req = 1.5 if d_bar <= 0.63 else 2",
        "Cover in the weather",
        _COVER,
    ),
    "ground": in_both_units(rules, "ground-cover", "c_req = 75", "c_req = 3", "Cover cast against the ground", _COVER),
}


def _gap(c: Calc) -> Step:
    c.given(S.d_g, "concrete.aggregate", 19.05 if c.option("units", "SI") == "US" else 20, "a usual largest size")
    return c.apply(least_gap)


BAR_SPACING = BarSpacing(rules.source.clause("25.2"), _gap, lambda c: c.apply(gap_between_rows))
COVER = Cover(rules.source, tuple(COVERS), lambda c, exposure: c.apply(COVERS[exposure]))
