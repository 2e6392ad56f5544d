"""The lengths over which ribbed bars are anchored and lapped in tension, to the 2023 edition."""

from __future__ import annotations

from typing import Any

from ...mechanics.section import layout
from ...rules import Calc, RuleSet, Step, Symbols, shared
from ..common.amendments import unamended
from ..ec2 import development as earlier
from ..ec2 import materials
from ..ec2.bar_anchorage import BAR_ANCHORAGE
from . import notation
from .notation import EC2_2023, MM_AND_MPA, PREFIX, SCOPE

S = Symbols(notation.S, earlier.S, k_cp=("factor for the conditions of bond", ""))
rules = RuleSet(PREFIX, EC2_2023.clause("11.4.2"), S, f"{SCOPE}; single ribbed bars in tension")

bond_conditions = rules(
    "bond-conditions",
    "k_cp = 1 if h - d_i <= 300 or d_i > 300 else 1.2",
    "Bond is poor near the top of a pour",
    empirical_in=MM_AND_MPA,
)
confining_cover = rules("confining-cover", "c_d = min(a_clear / 2, c_side, c_bar, 3.75 * d_bar)", "Confining cover")
least_cover = rules("least-confining-cover", "c_d = d_bar / 2", "Confining cover, at the least gap that bars may have")
anchorage_length = rules(
    "anchorage-length",
    "l_bd = max(50 * k_cp * d_bar * (sigma_sd / 435)**1.5 * sqrt(max(0.3, 25 / f_ck))"
    " * max(0.6, d_bar / 20)**(1/3) * sqrt(1.5 * d_bar / c_d), 10 * d_bar)",
    "Design anchorage length",
    standing="example",
    empirical_in=MM_AND_MPA,
)
hooked_length = rules("hooked-length", "l_bd_h = max(l_bd - 15 * d_bar, 10 * d_bar)", "The same with a hook", "11.4")
lap = rules("lap-length", "l_0 = max(1.2 * l_bd, 15 * d_bar)", "Lap length", "11.5")


@shared(layout.anchorage_heading)
def _straight(c: Calc, layer: str) -> None:
    c.use(materials.at_failure(c, "design"))
    c.use(sigma_sd=c.member("f_y", layout.place_bars(c, layer)))
    # Bars that do not fit their row fail the check of their spacing.
    c.apply(bond_conditions, confining_cover if "a_clear" in c and c["a_clear"] > 0 else least_cover, anchorage_length)


@shared(lambda layer: layout.anchorage_heading(layer, hooked=True))
def _hooked(c: Calc, layer: str) -> None:
    c.use(_straight(c, layer))
    c.use(l_bd=c.apply(hooked_length))


@shared(lambda layer: f"Lap of {layer}")
def _lapped(c: Calc, layer: str) -> None:
    c.use(_straight(c, layer))
    c.apply(lap)


def development_length(c: Calc, layer: str, hooked: bool) -> Step:
    if layout.is_plain(c, layer):
        return unamended(earlier.development_length)(c, layer, hooked)
    length: Step = (_hooked if hooked else _straight)(c, layer)["l_bd"]
    return length


def lap_length(c: Calc, layer: str) -> Step:
    if layout.is_plain(c, layer):
        return unamended(earlier.lap_length)(c, layer)
    length: Step = _lapped(c, layer)["l_0"]
    return length


AMENDED: dict[Any, Any] = {
    earlier.development_length: development_length,
    earlier.lap_length: lap_length,
    BAR_ANCHORAGE.source: rules.source,
    BAR_ANCHORAGE.lap_source: lap.source,
}
