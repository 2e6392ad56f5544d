"""The checks of ACI 549.4R-13."""

from functools import partial

from ..aci318.bending import check_ductility
from ..aci318.checks import details
from ..aci318.deflection import check_deflection
from ..aci318.member import LOADING
from ..aci318.minimum_steel import check_minimum_steel
from ..aci318.shear import check_detailing
from ..aci318.torsion import torsion_check
from ..aci440.service import check_steel_stress
from ..aci549 import limits
from ..aci549.bending import BENDING
from ..aci549.shear import SHEAR
from ..common.checks import standard_checks
from ..definitions import Code
from ..research.smcft.beam import by_either_method

CODE = Code(
    "aci549.4r-13",
    "ACI 549.4R-13, with ACI 318-19",
    (
        *standard_checks(
            flexure=BENDING.check,
            ductility=partial(check_ductility, BENDING),
            minimum_steel=check_minimum_steel,
            strengthening_limit=limits.check_strengthening_limit,
            steel_stress=partial(check_steel_stress, BENDING, limit=limits.steel_limit),
            creep_rupture=limits.check_creep_rupture,
            anchorage=limits.check_anchorage,
            deflection=partial(check_deflection, BENDING),
            shear=by_either_method(SHEAR),
            shear_detailing=check_detailing,
        ),
        torsion_check(SHEAR),
        *details(SHEAR),
    ),
    LOADING,
    models=("aci318-flexure", "aci549-flexure", "aci318-shear", "aci549-shear"),
)
