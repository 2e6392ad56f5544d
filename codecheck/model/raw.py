"""A beam before it is validated: plain tables, lists, text and numbers, of a size that a real beam could have."""

from __future__ import annotations

import datetime
import math
import numbers
from collections.abc import Mapping
from decimal import Decimal
from enum import Enum
from pathlib import PurePath
from typing import Any

from codecheck.model.keys import printable
from codecheck.model.quantities import Unreadable, read_unit
from codecheck.model.table import Table
from codecheck.rules.errors import Fault, InputError

MOST_LEVELS = 6
MOST_KEYS = 100
MOST_ENTRIES = 1000
MOST_VALUES = 20_000
# Every layer and load multiplies the work of a check, so these lists are held shorter.
_MOST_IN_LIST = {"spans": 20, "loads": 250} | dict.fromkeys(
    ("bars", "stirrups", "flexural_strengthening", "shear_strengthening", "cores"), 100
)

_TABLES, _LISTS = (dict, Mapping), (list, tuple)
_PINT_UNITS = ("mm", "mm**2", "MPa", "kN", "kN*m", "kN/m", "kN/m**3")


def too_deep(key: str = "") -> Fault:
    return Fault(key, "is nested more deeply than any beam", "check that this is a beam file")


def plain_copy(source: Mapping[Any, Any]) -> dict[str, Any]:
    """A JSON-safe copy, without the keys whose value is None. Dates and pint quantities become text."""
    copy: dict[str, Any] = _Copier().table(source, ())
    return copy


class _Copier:
    def __init__(self) -> None:
        self.values_left = MOST_VALUES

    def admit(self, size: int, most: int, path: tuple[str, ...]) -> None:
        self.values_left -= size
        if len(path) > MOST_LEVELS:
            raise InputError([too_deep(printable(path[0]))])
        if size > most or self.values_left < 0:
            problem = f"has {size} entries, more than any beam" if size > most else "holds more values than any beam"
            key = printable(".".join(path)) if path else ""
            raise InputError([Fault(key, problem, f"keep it to {most}; for many beams or forces, use a schedule")])

    def table(self, source: Mapping[Any, Any], path: tuple[str, ...]) -> dict[str, Any]:
        self.admit(len(source), MOST_KEYS, path)
        copy = {}
        for key, value in source.items():
            name = key if type(key) is str and key.isascii() else str(key).encode(errors="replace").decode()
            if type(value) is str or (type(value) is int and abs(value) < 2**63):
                copy[name] = value
            elif value is not None:
                copy[name] = self.value(value, (*path, name))
        return copy

    def value(self, value: Any, path: tuple[str, ...]) -> Any:
        if type(value) is float and math.isfinite(value):
            return value
        if isinstance(value, _TABLES):
            return self.table(value, path)
        if isinstance(value, Table):
            return self.table(value.as_typed(), path)
        if isinstance(value, _LISTS) or (path[-1] == "cores" and getattr(value, "ndim", 0) == 1):
            self.admit(len(value), _MOST_IN_LIST.get(path[-1], MOST_ENTRIES), path)
            return [self.value(item, (*path, str(number))) for number, item in enumerate(value, 1)]
        return _scalar(value, path)


def _scalar(value: Any, path: tuple[str, ...]) -> Any:
    if isinstance(value, Enum):
        value = value.value
    elif getattr(value, "shape", None) == () and not hasattr(value, "units"):  # a numpy scalar
        value = value.item()
    if value is None or isinstance(value, bool | str):
        return value
    if isinstance(value, int | float | numbers.Real | Decimal):
        if isinstance(value, int) and abs(value) < 2**63:
            return value
        if isinstance(value, int) or not math.isfinite(value):
            problem, mend = "is not a finite number", "give a number, or leave the key out"
            raise InputError([Fault(printable(".".join(path)), problem, mend)])
        return float(value)
    if isinstance(value, datetime.date | datetime.time | PurePath):
        return str(value)
    if isinstance(getattr(value, "magnitude", None), numbers.Real | Decimal) and hasattr(value, "units"):
        return _pint_text(value)
    problem = f"is of type {type(value).__name__}, which a beam cannot hold"
    raise InputError([Fault(printable(".".join(path)), problem, "give text, one number or one pint quantity")])


def _pint_text(quantity: Any) -> str | float:
    """A pint quantity in its own unit where the reader agrees with pint on that unit, or else in an SI one."""
    symbol = f"{quantity.units:~C}"
    if not symbol:
        return float(quantity.magnitude) if math.isfinite(quantity.magnitude) else str(quantity.magnitude)
    try:
        own = [read_unit(symbol)]
    except Unreadable:
        own = [read_unit("deg" if symbol.endswith("rad") else "%")]
    for named in (*own, *map(read_unit, _PINT_UNITS)):
        if quantity.is_compatible_with(named.pint_name):
            return f"{float(quantity.m_as(named.pint_name)):.15g} {named.name}"
    # The long name, because the symbol of a mass such as lb would be read as a force.
    return f"{quantity.magnitude} {quantity.units:C}"
