"""Products with typical values, for a first design. They are no maker's: a data sheet must replace them."""

from __future__ import annotations

from typing import Any

CAUTION = "Generic products have typical values, and are no maker's: check the design again with a data sheet's."

_SHEET = {"system": "bonded-frp", "fibre": "carbon", "precured": False}
_LAMINATE = {"system": "bonded-frp", "fibre": "carbon", "precured": True}
# For each system of units: the laminates' material and sizes; the sheets' material and dry thicknesses; a wrap's width.
_RANGES: dict[str, Any] = {
    "SI": (
        {"modulus": "165 GPa", "strength": "2800 MPa"},
        [("50 mm", "1.2 mm"), ("80 mm", "1.2 mm"), ("100 mm", "1.2 mm"), ("120 mm", "1.4 mm")],
        {"modulus": "230 GPa", "strength": "3500 MPa"},
        ["0.167 mm", "0.333 mm"],
        "100 mm",
    ),
    "US": (
        {"modulus": "24000 ksi", "strength": "400 ksi"},
        [("2 in", "0.047 in"), ("3 in", "0.047 in"), ("4 in", "0.047 in")],
        {"modulus": "33000 ksi", "strength": "500 ksi"},
        ["0.0065 in", "0.013 in"],
        "4 in",
    ),
}


def generic_products(units: str = "SI") -> list[dict[str, Any]]:
    """Carbon laminates and sheets for bending, and then, with a `scheme`, strips of the sheets for shear."""
    cured, sizes, dry, thicknesses, strip = _RANGES[units]
    laminates = [
        {"name": f"Generic carbon laminate {width.split()[0]} × {thickness}", **_LAMINATE, **cured}
        | {"width": width, "thickness": thickness}
        for width, thickness in sizes
    ]
    sheets = [{"name": f"Generic carbon sheet {each}", **_SHEET, **dry, "thickness": each} for each in thicknesses]
    return [*laminates, *(sheet | {"width": strip} for sheet in sheets), *(as_wraps(sheet, units) for sheet in sheets)]


def as_wraps(sheet: dict[str, Any], units: str) -> dict[str, Any]:
    """Strips of a sheet, as U-wraps."""
    strip = _RANGES[units][-1]
    return sheet | {"precured": False, "scheme": "u-wrap", "width": strip, "spacing": strip}


def is_generic(product: str) -> bool:
    return any(product == each["name"] for units in _RANGES for each in generic_products(units))
