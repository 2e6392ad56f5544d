"""What the page builds its form from: the beam's keys, and the examples."""

from __future__ import annotations

from functools import cache

from .. import model
from ..api.products import generic_products
from ..api.starter import STARTERS, init
from ..jobs.sizing.amounts import VARIABLES
from ..model import Beam, FieldSpec
from ..model.table import Table, members
from ..rules.record import Record
from ..rules.sources import STANDINGS
from ..rules.units import display_unit
from ..tables.cases import KINDS
from ..version import __version__
from .names import choices

# Where the sheet's inch-pound unit is not the one that an input is given in.
_US_UNITS = {"kN/m2": "psf", "mm2/m": "in²/ft", "N*m": "lb·ft", "kN/m3": "pcf"}


def _units(spec: FieldSpec, key: str) -> dict[str, str]:
    """The unit that a bare number in a field is given, in each system."""
    if spec.strain:
        return dict.fromkeys(("SI", "US"), "‰" if "‰" in spec.example else "%")
    if not spec.unit.name:
        return {}
    us = _US_UNITS.get(spec.unit.name, display_unit(spec.unit, "US").printed)
    if key.startswith("concrete.") and spec.unit.name == "MPa":
        us = "psi"
    turn = "/rad" * ("/rad" in spec.example)
    return {"SI": spec.unit.printed + turn, "US": us + turn}


def _field(spec: FieldSpec, key: str) -> Record:
    return {
        "type": spec.type,
        "description": spec.description,
        "default": spec.default,
        "example": spec.example.strip('"'),
        "required": spec.required,
        "choices": choices(spec, key),
        "units": _units(spec, key),
    }


def _fields(table: type[Table], prefix: str = "") -> Record:
    return {name: _field(each, prefix + name) for name, each in members(table).items() if isinstance(each, FieldSpec)}


@cache
def setup() -> Record:
    tables = {
        name: {"single": each.single, "listed": each.listed, "fields": _fields(each.table, f"{name}.")}
        for name, each in members(Beam).items()
        if not isinstance(each, FieldSpec)
    }
    beams = [model.parse(init(kind)) for kind in STARTERS]
    return {
        "version": __version__,
        "tables": {"": {"single": True, "listed": False, "fields": _fields(Beam)}, **tables},
        "examples": [{"title": beam["name"], "beam": beam} for beam in beams],
        "products": {system: generic_products(system) for system in ("SI", "US")},
        "variables": list(VARIABLES),
        "kinds_of_case": KINDS,
        "standings": STANDINGS,
    }
