"""The ids and titles of the checks that the codes have in common."""

from __future__ import annotations

from collections.abc import Callable

from ...rules import Calc
from ..definitions import Check

# id: (title, the tables of which a beam needs one to get this check by default)
STANDARD_CHECKS: dict[str, tuple[str, tuple[str, ...]]] = {
    "flexure": ("Bending", ()),
    "ductility": ("Ductility", ()),
    "minimum-steel": ("Amount of steel", ()),
    "strengthening-limit": ("Strengthening limit", ("flexural_strengthening", "shear_strengthening")),
    "steel-stress": ("Steel stress in service", ()),
    "concrete-stress": ("Concrete stress in service", ()),
    "creep-rupture": ("Creep rupture", ("flexural_strengthening",)),
    "anchorage": ("Anchorage", ("flexural_strengthening",)),
    "crack-width": ("Crack width", ()),
    "deflection": ("Deflection", ()),
    "shear": ("Shear", ()),
    "shear-detailing": ("Shear detailing", ()),
    "torsion": ("Torsion", ()),
    "flange-shear": ("Shear between web and flange", ("section.flange_thickness", "section.flange_steel")),
    "crack-control": ("Crack control", ()),
    "bar-spacing": ("Spacing of the bars", ()),
    "cover": ("Cover", ()),
    "bar-anchorage": ("Anchorage of the bars", ()),
    "fire": ("Fire", ()),
}


def standard_checks(**procedures: Callable[[Calc], object]) -> tuple[Check, ...]:
    """A code's checks in their usual order. Each keyword is an id, with `_` for `-`."""
    by_id = {name.replace("_", "-"): procedure for name, procedure in procedures.items()}
    ordered = sorted(by_id, key=list(STANDARD_CHECKS).index)
    return tuple(standard_check(id, by_id[id]) for id in ordered)


def standard_check(
    id: str,
    procedure: Callable[[Calc], object],
    needs: Callable[[Calc], str] | None = None,
    regardless: Callable[[Calc], object] | None = None,
) -> Check:
    title, only_with = STANDARD_CHECKS[id]
    return Check(id, title, procedure, only_with, needs, regardless)
