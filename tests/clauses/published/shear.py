from functools import partial

import codecheck
from tests.clauses.examples import Example
from tests.clauses.published.ec2 import JRC, TEE
from tests.clauses.shear_beams import STRIPS, TESTED, TWO_STIRRUPS

STUDY = "hybrid-plate shear study, table 5: test load over the printed ratio"

JRC_WEB = TEE | {
    "checks": ["shear"],
    "bars": [{"area": "565 mm2", "depth": "372 mm"}],
    "actions": {"moment": "89 kNm", "shear": "40 kN"},
}
JRC_LINKS = JRC_WEB | {"stirrups": {"diameter": "6 mm", "spacing": "175 mm"}, "parameters": {"cot_theta": 2.5}}

# The web and its stirrups are not the example's, which states only their Vc and Vs.
U_WRAPS = {
    "code": "aci440.2r-17",
    "units": "US",
    "checks": ["shear"],
    "section": {"width": "18 in", "height": "24 in", "flange_width": "60 in", "flange_thickness": "6 in"},
    "concrete": {"strength": "3000 psi"},
    "steel": {"yield_strength": "60 ksi"},
    "bars": [{"count": 4, "size": "#9", "depth": "22 in"}],
    "stirrups": {"size": "#3", "spacing": "9 in", "yield_strength": "40 ksi"},
    "actions": {"shear": "57 kip"},
    "shear_strengthening": {
        "system": "bonded-frp",
        "scheme": "u-wrap",
        "fibre": "carbon",
        "exposure": "interior",
        "thickness": "0.0065 in",
        "width": "10 in",
        "spacing": "12 in",
        "modulus": "33000 ksi",
        "strength": "550 ksi",
        "rupture_strain": 0.017,
    },
}

EXAMPLES = [
    Example("web without links", JRC, lambda: codecheck.check(JRC_WEB), {"checks.shear.capacity": ("47.90 kN", 0.003)}),
    Example("struts", JRC, lambda: codecheck.check(JRC_LINKS), {"step:V_Rd_max": ("259.8 kN", 0.005)}),
    Example(
        "U-wraps",
        "ACI 440.2R-17 example 16.6",
        lambda: codecheck.check(U_WRAPS),
        {"results.frp_shear": ("79.3 kN", 0.005), "checks.shear.status": "pass"},
    ),
    Example(
        "U-wraps, with the SI constants",
        "ACI 440.2R-17 example 16.6",
        lambda: codecheck.check(U_WRAPS | {"units": "SI"}),
        {"results.frp_shear": ("79.3 kN", 0.02)},
    ),
    Example("C-R-I", STUDY, lambda: codecheck.predict(TESTED, "smcft"), {"results.load": ("186.5 kN", 0.015)}),
    Example(
        "2S-R-I",
        STUDY,
        lambda: codecheck.predict(TESTED | TWO_STIRRUPS, "smcft"),
        {"results.load": ("257.5 kN", 0.015)},
    ),
    Example(
        "2S-4LI45-I",
        STUDY,
        lambda: codecheck.predict(TESTED | TWO_STIRRUPS | {"shear_strengthening": STRIPS}, "bsmcft-peak"),
        {"results.load": ("332.9 kN", 0.015)},
    ),
    *(
        Example(
            name,
            STUDY,
            partial(
                codecheck.predict,
                TESTED | TWO_STIRRUPS | {"shear_strengthening": STRIPS},
                "bsmcft-peak",
                changes={
                    "concrete.mean_strength": f"{strength} MPa",
                    "shear_strengthening.spacing": f"{spacing} mm",
                    "shear_strengthening.angle": f"{angle} deg",
                },
            ),
            {"results.load": (f"{load} kN", 0.015)},
        )
        for name, strength, spacing, angle, load in (
            ("2S-10LV-I", 39.7, 80, 90, 385.9),
            ("2S-10LI45-I", 39.7, 110, 45, 409.6),
            ("2S-7LI45-III", 18.6, 157, 45, 283.8),
        )
    ),
]
