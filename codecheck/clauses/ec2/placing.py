"""The gaps between bars and the cover to them, to Eurocode 2."""

from __future__ import annotations

from ...rules import Calc, RuleSet, Step, Symbols, shared
from ..common.amendments import amendable
from ..common.bar_spacing import GAP_SYMBOLS, BarSpacing
from ..common.cover import COVER_SYMBOLS, Cover
from . import materials, notation
from .annexes import chosen_annex
from .notation import EC2, SCOPE

S = Symbols(
    notation.S,
    GAP_SYMBOLS,
    COVER_SYMBOLS,
    c_req=("nominal cover required", "mm", "c_nom,req"),
    c_min_dur=("least cover for durability", "mm"),
    c_min_b=("least cover for bond", "mm"),
    Delta_c_dev=("allowance for deviation on site", "mm", "Δc_dev"),
)
MM = ("mm",)

rules = RuleSet("ec2", EC2.clause("4.4.1", "secondary"), S, SCOPE)

least_gap = rules("least-gap", "a_min = max(d_bar, d_g + 5, 20)", "Least clear gap", "8.2", empirical_in=MM)
bond_cover = rules(
    "bond-cover", "c_min_b = d_bar if d_g <= 32 else d_bar + 5", "Least cover for bond", "4.4.1.2", empirical_in=MM
)
nominal_cover = rules(
    "nominal-cover", "c_req = max(c_min_b, c_min_dur, 10) + Delta_c_dev", "Nominal cover", empirical_in=MM
)

# Exposure: the least cover in structural classes S4 and S3, and the strength from which S3 applies.
DURABILITY = {
    "X0": (10, 10, 30),
    "XC1": (15, 10, 30),
    "XC2": (25, 20, 35),
    "XC3": (25, 20, 35),
    "XC4": (30, 25, 40),
    "XD1": (35, 30, 40),
    "XD2": (40, 35, 40),
    "XD3": (45, 40, 45),
    "XS1": (35, 30, 40),
    "XS2": (40, 35, 45),
    "XS3": (45, 40, 45),
}
GERMAN_DURABILITY = dict.fromkeys(DURABILITY, 40) | {"X0": 10, "XC1": 10, "XC2": 20, "XC3": 20, "XC4": 25}
# Frost and chemical attack set no cover themselves. Each takes the mildest class of corrosion that goes with it.
COMPANIONS = {"XF1": "XC4", "XF2": "XD1", "XF3": "XC4", "XF4": "XD1", "XA1": "XC2", "XA2": "XC2", "XA3": "XC2"}


def _aggregate(c: Calc) -> None:
    c.given(S.d_g, "concrete.aggregate", 20, "a usual largest size")


@amendable
def gap(c: Calc) -> Step:
    _aggregate(c)
    return c.apply(least_gap)


@shared("Durability")
def _durability(c: Calc, exposure: str) -> None:
    """`c_min_dur` and `Delta_c_dev`."""
    c.given(S.Delta_c_dev, "parameters.delta_c_dev", 10, "the recommended value")
    annex, source = chosen_annex(c), EC2.clause("table 4.4N", "secondary")
    usual, reduced, strength = DURABILITY[exposure]
    if c.has("parameters.c_min_dur"):
        c.given(S.c_min_dur, "parameters.c_min_dur")
    elif annex.id == "DE":
        c.constant(S.c_min_dur, GERMAN_DURABILITY[exposure], annex.source, exposure)
    elif materials.strengths(c)["f_ck"] >= strength:
        c.constant(
            S.c_min_dur, reduced, source, f"{exposure}, 50 years, class S3 as the strength reaches {strength} MPa"
        )
    else:
        c.constant(S.c_min_dur, usual, source, f"{exposure}, 50 years, class S4")
    if annex.id != "recommended" and not (c.has("parameters.c_min_dur") and c.has("parameters.delta_c_dev")):
        c.warn(f"Compare the cover with the {annex.source}, and state parameters.c_min_dur and parameters.delta_c_dev.")


def _required(c: Calc, exposure: str) -> Step:
    c.use(_durability(c, COMPANIONS.get(exposure, exposure)))
    _aggregate(c)
    return c.apply(bond_cover, nominal_cover)


def _doubt(exposure: str) -> str:
    if exposure not in COMPANIONS:
        return ""
    return f"{exposure} sets no cover, so {COMPANIONS[exposure]} stands in: give a worse class of corrosion instead"


BAR_SPACING = BarSpacing(least_gap.source, gap, gap)
COVER = Cover(nominal_cover.source, (*DURABILITY, *COMPANIONS), _required, _doubt)
