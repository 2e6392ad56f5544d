"""Eurocode 2's checks of details."""

from __future__ import annotations

from functools import partial

from ..common import bar_anchorage, bar_spacing, cover, fire, flange_shear
from ..common.checks import standard_check
from ..common.shear import Shear
from ..definitions import Check
from .bar_anchorage import BAR_ANCHORAGE
from .crack_control import check_crack_control
from .fire import check_fire
from .flange_shear import FLANGE_SHEAR, FLANGE_STRUTS
from .placing import BAR_SPACING, COVER


def details(shear: Shear) -> tuple[Check, ...]:
    """For a code with this treatment of shear, and so of bending."""
    return (
        standard_check(
            "flange-shear", partial(FLANGE_SHEAR.check, shear), flange_shear.needs, partial(FLANGE_STRUTS.check, shear)
        ),
        standard_check("crack-control", check_crack_control),
        standard_check("bar-spacing", BAR_SPACING.check, bar_spacing.needs),
        standard_check("cover", COVER.check, cover.needs),
        standard_check("bar-anchorage", BAR_ANCHORAGE.check, bar_anchorage.needs),
        standard_check("fire", partial(check_fire, shear), fire.needs),
    )
