import codecheck
from tests.clauses.examples import Example
from tests.clauses.published.aci318 import GRADE_60, MCCORMAC


def spanning(section, strength, area, depth, length, dead, live):
    """In inches, psi, feet and kip/ft."""
    return GRADE_60 | {
        "units": "US",
        "section": {"width": f"{section[0]} in", "height": f"{section[1]} in"},
        "concrete": {"strength": f"{strength} psi"},
        "steel": {"yield_strength": "60 ksi", "modulus": "29000 ksi"},
        "bars": [{"area": f"{area} in2", "depth": f"{depth} in"}],
        "span": {"length": f"{length} ft", "self_weight": False},
        "loads": [{"case": "dead", "uniform": f"{dead} kip/ft"}, {"case": "live", "uniform": f"{live} kip/ft"}],
    }


def deflected(beam, modulus):
    return lambda: codecheck.check(beam, only=["deflection"], changes={"concrete.modulus": f"{modulus} ksi"})


STRENGTHENED = spanning((14, 27), 4000, 4.00, 24, 25, 2.75, 1.60) | {
    "code": "aci440.2r-17",
    "flexural_strengthening": {
        "system": "bonded-frp",
        "fibre": "carbon",
        "exposure": "exterior",
        "thickness": "0.08 in",
        "width": "12 in",
        "modulus": "14200 ksi",
        "strength": "128 ksi",
        "rupture_strain": 0.009,
    },
}

# The published deflections use the effective inertia of before 2019, so only the sections' properties are compared.
EXAMPLES = [
    Example(
        "cracked section",
        "StructurePoint's deflection example, as others quote it",
        deflected(spanning((12, 20), 4350, 3.00, 17.56, 25, 0.82, 1.00), 3998.5),
        {"step:I_cr": ("3759 in4", 0.001), "step:M_cr": ("32.98 kip*ft", 0.001)},
    ),
    Example(
        "cracked section, with a modular ratio of 9",
        f"{MCCORMAC} 6.1",
        deflected(spanning((12, 20), 3000, 3.00, 17, 20, 1.0, 0.7), 29000 / 9),
        {"step:I_cr": ("4067 in4", 0.001)},
    ),
    Example(
        "bonded carbon",
        "Simpson Strong-Tie's flexure example of 2020, as others quote it",
        lambda: codecheck.check(STRENGTHENED, only=["flexure", "strengthening-limit", "steel-stress"]),
        {
            "results.frp_strain_limit": (0.0049, 0.01),
            "checks.strengthening-limit.demand": ("330 kip*ft", 0.002),
            "checks.steel-stress.demand": ("46.1 ksi", 0.005),
        },
    ),
]
