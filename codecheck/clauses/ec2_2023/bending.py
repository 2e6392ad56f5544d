"""Bending to the 2023 edition: its law of concrete, and the moment that may be redistributed."""

from __future__ import annotations

from typing import Any

from ...mechanics.section import geometry
from ...rules import Calc, RuleSet, Step, Symbols
from ..ec2 import bending as earlier
from ..ec2 import materials, member
from . import notation
from .notation import EC2_2023, PREFIX, SCOPE, restated

S = Symbols(member.S, notation.S)
rules = RuleSet(PREFIX, EC2_2023.clause("8.1"), S, SCOPE)

redistribution = rules(
    "redistribution-limit",
    "r_max = max(0, min(1 - 1 / (1 + 0.7 * eps_cu * E_s / f_yd) - x / d, r_s))",
    "Largest share of the moment that may be redistributed",
    "7.3.2",
)


def _is_curved(c: Calc) -> bool:
    if c.option("concrete.law", "parabola-rectangle", "the law of 8.1.2") != "parabola-rectangle":
        c.warn("concrete.law is not used: this edition is checked with the parabola-rectangle.")
    return True


def _biaxial_block(c: Calc) -> None:
    """The block with the force and the centroid of the parabola-rectangle at crushing."""
    c.use(materials.at_failure(c, "design"), materials.parabola(c))
    crushed = c.section()
    crushed.use(eps_c=c["eps_cu"])
    materials.parabola_rectangle(crushed, "")
    c.use(lam=crushed["lam"], eta=crushed.apply(earlier.narrowing_block))


def _rotation_limit(c: Calc) -> Step:
    positions = geometry.layers_in_tension(c, "top")
    return c.apply(
        redistribution, E_s=min(geometry.some(c, "E_s", positions)), f_yd=max(geometry.some(c, "f_y", positions))
    )


AMENDED: dict[Any, Any] = {
    earlier.is_curved: _is_curved,
    earlier.biaxial_block: _biaxial_block,
    earlier.PLAIN.source: rules.source,
    **restated(rules, "8.1", earlier.resistance),
    member.rotation_limit: _rotation_limit,
    member.redistribution.source: redistribution.source,
}
