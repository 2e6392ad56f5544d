"""The checks of ACI 318-19."""

from functools import partial

from ..aci318.bending import BENDING, check_ductility
from ..aci318.checks import details
from ..aci318.deflection import check_deflection
from ..aci318.member import LOADING
from ..aci318.minimum_steel import check_minimum_steel
from ..aci318.shear import SHEAR, check_detailing
from ..aci318.torsion import torsion_check
from ..common.checks import standard_checks
from ..definitions import Code
from ..research.smcft.beam import by_either_method

CODE = Code(
    "aci318-19",
    "ACI 318-19",
    (
        *standard_checks(
            flexure=BENDING.check,
            ductility=partial(check_ductility, BENDING),
            minimum_steel=check_minimum_steel,
            deflection=partial(check_deflection, BENDING),
            shear=by_either_method(SHEAR),
            shear_detailing=check_detailing,
        ),
        torsion_check(SHEAR),
        *details(SHEAR),
    ),
    LOADING,
    models=("aci318-flexure", "aci318-shear"),
)
