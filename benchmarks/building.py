"""A seeded frame, and its export as ETABS would write it. Each beam's forces are in equilibrium with a uniform load."""

import numpy as np

BASE = {
    "code": "ec2-2004",
    "section": {"cover": "30 mm"},
    "concrete": {"class": "C30/37", "exposure": "XC1"},
    "steel": {"yield_strength": "500 MPa"},
    "bars": [{"face": "bottom"}, {"face": "top"}],
    "stirrups": {"diameter": "10 mm"},
}
BEAMS_ON_A_STOREY = 50
# Each case's share of the gravity load, and of the sway.
LOAD_CASES = {"Dead": (0.45, 0), "SDL": (0.2, 0), "Live": (0.35, 0), "Wind X": (0, 1), "Wind Y": (0, -0.6)}
FORCES = ("P [kN]", "V2 [kN]", "V3 [kN]", "T [kN-m]", "M2 [kN-m]", "M3 [kN-m]")


def frame(count, stations, combinations, seed=3):
    """The schedule and the forces, as columns: of that many combinations and two in service, or else of load cases."""
    random = np.random.default_rng(seed)
    height, width = random.integers(9, 15, count) * 50.0, random.integers(6, 9, count) * 50.0
    length = np.round(height * random.uniform(9, 13, count) / 1e3, 1)
    bottom, top = random.integers(3, 5, count), random.integers(4, 6, count)
    storeys = np.array([f"Level {(count - 1 - beam) // BEAMS_ON_A_STOREY + 1}" for beam in range(count)])
    labels = np.array([f"B{beam % BEAMS_ON_A_STOREY + 1}" for beam in range(count)])
    beams = {
        "Story": storeys,
        "name": labels,
        "b [mm]": width,
        "h [mm]": height,
        "bars.1.count": bottom,
        "bars.1.diameter [mm]": np.full(count, 20),
        "bars.2.count": top,
        "bars.2.diameter [mm]": np.full(count, 20),
        "stirrups.spacing [mm]": random.integers(4, 8, count) * 25,
    }

    def drawn(low, high):
        return random.uniform(low, high, (count, 1, 1))

    strength = (top * 314 * 435 * 0.8 * height / 1e6)[:, None, None]
    along, span = np.linspace(0, 1, stations), length[:, None, None]
    names, (gravity, sway) = list(LOAD_CASES), np.array(list(LOAD_CASES.values())).T[:, :, None]
    free = strength * drawn(0.35, 0.85) * gravity
    push = strength * drawn(0.02, 0.12) * sway
    left, right = push - free * drawn(0.55, 0.7), -push - free * drawn(0.55, 0.7)
    minor, level = strength * drawn(-0.01, 0.01) * (gravity + sway), np.ones(stations)
    forces = np.array(
        [
            (drawn(-20, 8) * gravity + drawn(-15, 15) * sway) * level,
            -((right - left) + 4 * free * (1 - 2 * along)) / span,
            2 * minor / span * level,
            strength * drawn(-0.025, 0.025) * (gravity + 0.3 * sway) * level,
            minor * (1 - 2 * along),
            left + (right - left) * along + 4 * free * along * (1 - along),
        ]
    )
    if combinations:
        factors = random.uniform((1, 1, 0, -0.9, -0.9), (1.35, 1.35, 1.5, 0.9, 0.9), (combinations, len(names)))
        factors[0] = 1.35, 1.35, 1.5, 0, 0
        forces = np.einsum("fbcs,kc->fbks", forces, [*factors, (1, 1, 1, 0, 0), (1, 1, 0.3, 0, 0)])
        names = [*(f"ULS{number + 1}" for number in range(combinations)), "SLS-char", "SLS-qp"]
    beam, case, station = (each.ravel() for each in np.indices(forces.shape[1:]))
    return beams, {
        "Story": storeys[beam],
        "Beam": labels[beam],
        "Unique Name": beam + 1,
        "Output Case": np.array(names)[case],
        "Case Type": np.full(len(beam), "Combination" if combinations else "LinStatic"),
        "Station [m]": np.round(length[beam] * along[station], 4),
        **{heading: np.round(own.ravel(), 4) for heading, own in zip(FORCES, forces, strict=True)},
    }
