"""The checks of the two editions of ACI 440.2R."""

from functools import partial

from ...rules import Rule
from ..aci318.bending import check_ductility
from ..aci318.checks import details
from ..aci318.deflection import check_deflection
from ..aci318.member import LOADING
from ..aci318.minimum_steel import check_minimum_steel
from ..aci318.torsion import torsion_check
from ..aci440 import service, shear
from ..aci440.anchorage import check_anchorage
from ..aci440.bending import BENDING
from ..aci440.limit import check_strengthening_limit
from ..common.checks import standard_checks
from ..definitions import Code
from ..research.smcft.beam import by_either_method


def _edition(year: str, concrete_limit: Rule) -> Code:
    checks = (
        *standard_checks(
            flexure=BENDING.check,
            ductility=partial(check_ductility, BENDING),
            minimum_steel=check_minimum_steel,
            strengthening_limit=partial(check_strengthening_limit, BENDING),
            steel_stress=partial(service.check_steel_stress, BENDING),
            concrete_stress=partial(service.check_concrete_stress, concrete_limit),
            creep_rupture=service.check_creep_rupture,
            anchorage=partial(check_anchorage, year),
            deflection=partial(check_deflection, BENDING),
            shear=by_either_method(shear.SHEAR),
            shear_detailing=partial(shear.check_detailing, year),
        ),
        torsion_check(shear.SHEAR),
        *details(shear.SHEAR),
    )
    models = ("aci318-flexure", "aci440-flexure", "aci318-shear", "aci440-shear")
    return Code(f"aci440.2r-{year}", f"ACI 440.2R-{year}, with ACI 318-19", checks, LOADING, models)


EDITION_2017 = _edition("17", service.concrete_limit_2017)
EDITION_2008 = _edition("08", service.concrete_limit_2008)
