from functools import partial

import codecheck
from tests.clauses.examples import Example

MCCORMAC = "McCormac and Brown, Design of Reinforced Concrete, 9th edition, example"
GRADE_60 = {"code": "aci318-19", "steel": {"yield_strength": "60 ksi"}}


def checked(strength, section, *bars, units="US"):
    """Sizes are in inches, and each layer of bars is an area and a depth."""
    names = ("width", "height", "flange_width", "flange_thickness")
    beam = GRADE_60 | {
        "section": {name: f"{size} in" for name, size in zip(names, section, strict=False)},
        "concrete": {"strength": f"{strength} psi"},
        "bars": [{"area": f"{area} in2", "depth": f"{depth} in"} for area, depth in bars],
        "actions": {"moment": "120 kip-ft"},
    }
    return partial(codecheck.check, beam | {"units": units}, only=["flexure", "ductility", "minimum-steel"])


# The book's heights are lost with its figures. No value here depends on them.
EXAMPLES = [
    Example(
        "singly reinforced rectangle",
        "CSI verification example for ACI 318",
        checked(4000, (10, 16), (2.37, 13.5)),
        {"checks.flexure.capacity": ("165.0 kNm", 0.005)},
    ),
    Example(
        "T-beam",
        f"{MCCORMAC} 5.1",
        checked(4000, (10, 27, 60, 4), (6.00, 24)),
        {"checks.flexure.capacity": ("624.2 kip*ft", 0.001), "step:aci318.minimum-steel-us": ("0.80 in2", 0.006)},
    ),
    Example(
        "T-beam with its block in the web",
        f"{MCCORMAC} 5.2",
        checked(4000, (14, 34, 30, 4), (10.12, 30)),
        {
            "checks.flexure.capacity": ("1214 kip*ft", 0.001),
            "results.neutral_axis": ("9.64 in", 0.002),
            "step:aci318.minimum-steel-us": ("1.40 in2", 0.004),
        },
    ),
    Example(
        "the same, with the SI constants",
        f"{MCCORMAC} 5.2",
        checked(4000, (14, 34, 30, 4), (10.12, 30), units="SI"),
        {"results.neutral_axis": ("9.64 in", 0.002)},
    ),
    # The book does not deduct the concrete that the top bars displace, which is 0.3% of these moments.
    Example(
        "doubly reinforced",
        f"{MCCORMAC} 5.7",
        checked(3000, (14, 27), (6.25, 24), (2.00, 2.5)),
        {"checks.flexure.capacity": ("584.2 kip*ft", 0.005)},
    ),
    Example(
        "doubly reinforced, with the top bars elastic",
        f"{MCCORMAC} 5.8",
        checked(4000, (14, 27), (5.06, 24), (1.20, 2.5)),
        {"checks.flexure.capacity": ("488.6 kip*ft", 0.005)},
    ),
    Example(
        "a beam before it is strengthened",
        "Simpson Strong-Tie's flexure example of 2020, as others quote it",
        checked(4000, (14, 27), (4.00, 24)),
        {"checks.flexure.capacity": ("387 kip*ft", 0.002), "step:aci318.minimum-steel-us": ("1.12 in2", 0.005)},
    ),
]
