"""The amounts of a strengthening that a design tries."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import product
from typing import Any

from ...mechanics.section.strengthening import FLEXURAL, SHEETS
from ...rules.units import unit

# What can be varied, and its key in a strengthening.
KEYS = {"plies": "plies", "laminates": "count", "width": "width", "spacing": "spacing", "area": "area"}
STEEL = ("bars", "stirrups")
VARIABLES = (*KEYS, "length", *STEEL)
MOST_PLIES = 10
MOST_LAMINATES = 200
# Grooves, or the laminates of a plate, are tried no closer than this, centre to centre.
CLOSEST_GROOVES = 30.0
CLOSEST_STRIPS = 50.0
# A total area is tried up to this share of the web.
MOST_AREA = 0.02
# Widths and spacings are whole steps.
STEPS = {"SI": (10, "mm"), "US": (0.5, "in")}

Amount = dict[str, int | str]


def can_vary(inputs: Mapping[str, Any], table: str) -> list[str]:
    """What can be varied in this strengthening, starting with what is varied unless the user says otherwise."""
    sheet = inputs[f"{table}.system"] in SHEETS and f"{table}.diameter" not in inputs
    if table != FLEXURAL:
        if not sheet or f"{table}.area" in inputs:
            return ["spacing"]
        strips = f"{table}.width" in inputs and inputs[f"{table}.system"] != "frcm"
        return ["plies", "spacing"] if strips else ["plies"]
    if f"{table}.area" in inputs:
        return ["area"]
    if not sheet:
        return ["plies", "width"] if f"{table}.plies" in inputs else ["laminates"]
    if f"{table}.width" not in inputs:
        return ["width", "plies"]
    return ["laminates", "plies", "width"] if f"{table}.count" in inputs else ["plies", "width", "laminates"]


def usually_varied(inputs: Mapping[str, Any], table: str, width_is_the_products: bool, in_zones: bool) -> list[str]:
    """A listed product that is narrow enough may be laid side by side as well as stacked.

    In the zones of a layout, strips for shear are also spaced.
    """
    possible = can_vary(inputs, table)
    if width_is_the_products and {"laminates", "plies"} <= set(possible) and _values(inputs, table, "laminates")[1:]:
        return ["laminates", "plies"]
    return possible if in_zones and table != FLEXURAL else possible[:1]


def amounts(inputs: Mapping[str, Any], table: str, varied: Sequence[str]) -> list[Amount]:
    """Every combination of the varied keys, with values as a file would hold them. The first is the least."""
    values = [_values(inputs, table, name) for name in varied]
    return [dict(zip(varied, combination, strict=True)) for combination in product(*values)]


def _values(inputs: Mapping[str, Any], table: str, name: str) -> Sequence[int | str]:
    if name == "plies":
        return range(1, MOST_PLIES + 1)
    if name == "area":
        return _areas(inputs)
    top = inputs.get(f"{table}.face") == "top"
    face = inputs.get("section.flange_width" if top else "", inputs["section.width"])
    system = inputs[f"{table}.system"]
    if name == "laminates":
        grooved = system in ("nsm-frp", "hcp")
        pitch = CLOSEST_GROOVES if grooved else inputs.get(f"{table}.diameter", inputs.get(f"{table}.width", face))
        fit = int(inputs.get(f"{table}.plate_width", face) / pitch * 1.005)
        return range(1, max(1, min(fit, MOST_LAMINATES)) + 1)
    if name == "width":
        return _lengths(inputs, 0, face, ends_at=face)
    closest = inputs[f"{table}.width"] if system in SHEETS and f"{table}.width" in inputs else CLOSEST_STRIPS
    return _lengths(inputs, closest, max(inputs["section.height"], closest), ends_at=closest)[::-1]


def _areas(inputs: Mapping[str, Any]) -> list[str]:
    """Every area of two significant figures."""
    name = STEPS[inputs.get("units", "SI")][1] + "2"
    most, size = MOST_AREA * inputs["section.width"] * inputs["section.height"], unit(name).factor
    areas = (figures * 10.0**power for power in range(-4, 4) for figures in range(10, 100))
    return [f"{area:g} {name}" for area in areas if 1 <= area * size <= most]


def _lengths(inputs: Mapping[str, Any], low: float, high: float, ends_at: float) -> list[str]:
    """Whole steps between two lengths, and the length at which the strips are edge to edge."""
    step, name = STEPS[inputs.get("units", "SI")]
    size = unit(name).factor
    steps = (step * number for number in range(1, int(high / size / step + 1e-6) + 1))
    lengths = {length for length in steps if length * size >= low * (1 - 1e-9)} | {round(ends_at / size, 2)}
    return [f"{length:g} {name}" for length in sorted(lengths)]
