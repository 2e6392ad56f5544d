"""Where a hybrid composite plate lies, and whether it holds laminates."""

from __future__ import annotations

from ...mechanics.section.strengthening import FLEXURAL
from ...rules import Calc
from .notation import S, rules

plate_middle = rules("plate-middle", "d_p = h + t_p / 2", "Depth of the middle of the plate")


def has_laminates(c: Calc) -> bool:
    """Whether there are fibres, which a hybrid plate may lack."""
    if c.option(f"{FLEXURAL}.system") != "hcp":
        return True
    if c.has(f"{FLEXURAL}.count"):
        return c.given(S.n_f, f"{FLEXURAL}.count", 1) > 0
    return any(c.has(f"{FLEXURAL}.{name}") for name in ("area", "thickness", "width", "diameter", "plies"))
