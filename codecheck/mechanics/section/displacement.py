"""The concrete that bars displace within a stress block. It grows evenly as the block's edge passes through them."""

from __future__ import annotations

from typing import Any

from ...rules import MECHANICS, Calc, RuleSet, Symbols
from ...rules.rows import where
from ..symbols import S as COMMON
from .geometry import diameter_key, layers

_USUAL_BAR = 25

S = Symbols(COMMON, f_sn=("stress of a layer of bars, net of the concrete that it displaces", "MPa", "f_s,net"))
rules = RuleSet("ultimate", MECHANICS, S, "a rectangular stress block")

net_stress = rules(
    "net-bar-stress",
    "f_sn = f_s + eta * f_c * max(0, min((a - d_i) / d_bar + 0.5, 1))",
    "Stress of the bars, less that of the concrete which they displace",
)


def bar_diameters(c: Calc) -> None:
    """Leaves the series `d_bar`."""
    why = "the layer is given by its area, and this only spreads the concrete that it displaces"
    c.use(d_bar=tuple(c.given(S.d_bar, diameter_key(c, key), _USUAL_BAR, why, index) for key, index in layers(c)))


def first_touch(c: Calc) -> Any:
    """The depth of the block at which it first touches a bar, as a plain number."""
    nearest = c["h"].value
    for depth, (layer, _) in zip(c.series("d_i"), layers(c), strict=True):
        key = diameter_key(c, layer)
        edge = depth.value - (c.rows[key] if c.has(key) else _USUAL_BAR) / 2
        nearest = where(edge < nearest, edge, nearest)
    return nearest
