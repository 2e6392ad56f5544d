"""What the page builds its form from: the beam's keys, and the examples."""

from __future__ import annotations

from functools import cache

from .. import model
from ..api.starter import STARTERS, init
from ..clauses import registry
from ..jobs.sizing.amounts import KEYS
from ..model import Beam, FieldSpec
from ..model.table import Table, members
from ..rules.record import Record
from ..rules.sources import STANDINGS
from ..version import __version__


def _field(spec: FieldSpec, key: str) -> Record:
    return {
        "type": spec.type,
        "description": spec.description,
        "default": spec.default,
        "example": spec.example.strip('"'),
        "required": spec.required,
        "choices": list(spec.choices or registry.choices().get(key, ())),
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
        "examples": [{"title": f"{beam['name']} ({beam['code']})", "beam": beam} for beam in beams],
        "amounts": list(KEYS),
        "standings": STANDINGS,
    }
