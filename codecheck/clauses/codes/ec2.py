"""The checks of Eurocode 2, with CNR-DT 200 for bonded FRP."""

from functools import partial

from ..cnr import bending as cnr_bending
from ..cnr import durability
from ..cnr import shear as cnr_shear
from ..cnr.anchorage import check_anchorage
from ..cnr.limit import check_strengthening_limit
from ..common.checks import standard_checks
from ..definitions import Code
from ..ec2 import cracking, deflection, detailing, stresses
from ..ec2.checks import details
from ..ec2.member import LOADING
from ..ec2.torsion import torsion_check
from ..research.smcft.beam import by_either_method

BENDING = cnr_bending.BENDING
SHEAR = cnr_shear.SHEAR

CODE = Code(
    "ec2-2004",
    "Eurocode 2 (EN 1992-1-1:2004)",
    (
        *standard_checks(
            flexure=BENDING.check,
            ductility=partial(detailing.check_ductility, BENDING),
            minimum_steel=detailing.check_steel_areas,
            strengthening_limit=check_strengthening_limit,
            steel_stress=partial(stresses.check_steel_stress, BENDING),
            concrete_stress=partial(stresses.check_concrete_stress, BENDING),
            creep_rupture=durability.check_creep_rupture,
            anchorage=check_anchorage,
            crack_width=partial(cracking.check_crack_width, BENDING),
            deflection=partial(deflection.check_deflection, BENDING),
            shear=by_either_method(SHEAR),
            shear_detailing=cnr_shear.check_detailing,
        ),
        torsion_check(SHEAR),
        *details(SHEAR),
    ),
    LOADING,
    models=("ec2-flexure", "cnr-flexure", "ec2-shear", "cnr-shear"),
)
