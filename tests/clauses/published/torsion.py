from functools import partial

import codecheck
from tests.clauses.common.test_torsion import SPANDREL
from tests.clauses.examples import Example

MCCORMAC = "McCormac and Brown, Design of Reinforced Concrete, 9th edition, example"
# The longitudinal bars of these beams are our own. No published value depends on them, but for their depth.
METRIC = {
    "code": "aci318-19",
    "section": {"width": "350 mm", "height": "650 mm", "cover": "40 mm"},
    "concrete": {"strength": "28 MPa"},
    "steel": {"yield_strength": "420 MPa"},
    "bars": [{"count": 4, "diameter": "25 mm", "depth": f"{depth} mm"} for depth in (584.6, 65)],
    "stirrups": {"diameter": "12.7 mm", "spacing": "200 mm"},
    "actions": {"moment": "100 kNm", "shear": "190 kN", "torsion": "30 kNm"},
}
STRUCTVILLE = {
    "code": "ec2-2004",
    "section": {"width": "400 mm", "height": "600 mm", "cover": "30 mm"},
    "concrete": {"strength": "28 MPa"},
    "steel": {"yield_strength": "500 MPa"},
    "bars": [{"count": 4, "diameter": "25 mm", "depth": f"{depth} mm"} for depth in (450, 55)],
    "stirrups": {"diameter": "10 mm", "spacing": "100 mm"},
    "parameters": {"cot_theta": 2.5},
    "actions": {"moment": "100 kNm", "shear": "225 kN", "torsion": "55 kNm"},
}


def twisted(beam):
    return partial(codecheck.check, beam, only=["torsion"])


EXAMPLES = [
    Example(
        "spandrel in torsion",
        f"{MCCORMAC} 15.1",
        twisted(SPANDREL),
        {
            "step:T_th": ("8.144 kip*ft", 0.001),
            "step:A_oh": ("281.25 in2", 0.001),
            "step:p_h": ("70 in", 0.001),
            "step:v_u": ("246 psi", 0.002),
            "step:v_lim": ("474 psi", 0.002),
            "step:A_l": ("1.17 in2", 0.004),
            "step:A_l_min": ("1.02 in2", 0.005),
        },
    ),
    Example(
        "torsion in SI units",
        f"{MCCORMAC} 15.2",
        twisted(METRIC),
        # The book has 0.391 mm2 per mm, and takes 1/12 for 0.083.
        {
            "step:T_th": ("8.56 kNm", 0.005),
            "step:A_oh": ("143393 mm2", 0.001),
            "step:A_vt": ("78.2 mm2", 0.002),
            "step:A_l": ("637 mm2", 0.002),
            "step:s_max": ("204 mm", 0.003),
        },
    ),
    Example(
        "torsion with shear",
        "Structville's example, as quoted in XC",
        twisted(STRUCTVILLE),
        # It has 188 mm2 per m in each leg.
        {
            "step:t_ef": ("120 mm", 0.001),
            "step:A_k": ("134400 mm2", 0.001),
            "step:u_k": ("1520 mm", 0.001),
            "step:T_Rd_c": ("41.64 kNm", 0.002),
            "step:A_vt": ("18.8 mm2", 0.003),
            "step:A_l": ("1788 mm2", 0.002),
        },
    ),
]
