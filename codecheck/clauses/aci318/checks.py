"""ACI 318's checks of details, which the codes for strengthening share."""

from __future__ import annotations

from functools import partial

from ...rules import Calc
from ..common import bar_anchorage, bar_spacing, cover, fire, flange_shear
from ..common.checks import standard_check
from ..common.shear import Shear
from ..definitions import Check
from . import crack_control
from .bar_anchorage import anchorage_with
from .flange_shear import FLANGE_SHEAR
from .loads import FIRE
from .placing import BAR_SPACING, COVER

_IN_A_FIRE = fire.BareBeam(
    FIRE,
    FIRE.source,
    lambda c, state, factored: state["M_n"],
    lambda c, state, factored: state["V_n"],
    "the strengths are those of the cold beam: find the heated ones for this period by ACI 216.1",
    "not-checked",
)


def _check_fire(shear: Shear, c: Calc) -> None:
    c.note(f"The period, {c.option(fire.PERIOD)}, does not enter this check.")
    _IN_A_FIRE.check(shear, c)


def details(shear: Shear) -> tuple[Check, ...]:
    """For a code with this treatment of shear, and so of bending."""
    return (
        standard_check("flange-shear", partial(FLANGE_SHEAR.check, shear), flange_shear.needs),
        standard_check("crack-control", partial(crack_control.check_crack_control, shear.bending), crack_control.needs),
        standard_check("bar-spacing", BAR_SPACING.check, bar_spacing.needs),
        standard_check("cover", COVER.check, cover.needs),
        standard_check("bar-anchorage", anchorage_with(shear).check, bar_anchorage.needs),
        standard_check("fire", partial(_check_fire, shear), fire.needs),
    )
