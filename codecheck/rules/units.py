"""Dimensions, and the units that rules and sheets are written in.

Every number inside the product is a plain float in N, mm, MPa and degrees. The factors here convert at the
boundary without the start-up cost of pint; a test holds each one to pint's.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from typing import Literal, NamedTuple

System = Literal["SI", "US"]
Exponent = int | Fraction


class Dimension(NamedTuple):
    """Powers of force, length and angle."""

    force: Exponent = 0
    length: Exponent = 0
    angle: Exponent = 0

    def times(self, other: Dimension, power: Exponent = 1) -> Dimension:
        return Dimension(*(mine + theirs * power for mine, theirs in zip(self, other, strict=True)))

    def __str__(self) -> str:
        parts = [name if power == 1 else f"{name}^{power}" for name, power in self._asdict().items() if power]
        return " ".join(parts) or "a pure number"


NUMBER = Dimension()
FORCE = Dimension(force=1)
LENGTH = Dimension(length=1)
ANGLE = Dimension(angle=1)
STRESS = Dimension(force=1, length=-2)

_INCH = 25.4
_POUND = 4.4482216152605
_KILOGRAM = 9.80665

# name: (dimension, size in N and mm, pint's name)
NAMED_UNITS: dict[str, tuple[Dimension, float, str]] = {
    "mm": (LENGTH, 1.0, "millimeter"),
    "cm": (LENGTH, 10.0, "centimeter"),
    "m": (LENGTH, 1e3, "meter"),
    "in": (LENGTH, _INCH, "inch"),
    "ft": (LENGTH, 12 * _INCH, "foot"),
    "N": (FORCE, 1.0, "newton"),
    "daN": (FORCE, 10.0, "decanewton"),
    "kN": (FORCE, 1e3, "kilonewton"),
    "MN": (FORCE, 1e6, "meganewton"),
    "kgf": (FORCE, _KILOGRAM, "force_kilogram"),
    "tf": (FORCE, 1e3 * _KILOGRAM, "force_metric_ton"),
    "lb": (FORCE, _POUND, "force_pound"),
    "kip": (FORCE, 1e3 * _POUND, "kip"),
    "Pa": (STRESS, 1e-6, "pascal"),
    "kPa": (STRESS, 1e-3, "kilopascal"),
    "MPa": (STRESS, 1.0, "megapascal"),
    "GPa": (STRESS, 1e3, "gigapascal"),
    "psi": (STRESS, _POUND / _INCH**2, "psi"),
    "ksi": (STRESS, 1e3 * _POUND / _INCH**2, "ksi"),
    "deg": (ANGLE, 1.0, "degree"),
}

_TERM = re.compile(r"([A-Za-z]+)([2-9]?)")
_SUPERSCRIPTS = str.maketrans("23456789*", "²³⁴⁵⁶⁷⁸⁹·")
_US_UNITS = {"kN/m2": "lb/ft2", "kN/m3": "lb/ft3", "mm2/m": "in2/ft"}


@dataclass(frozen=True)
class Unit:
    """A unit such as `kN*m`, `mm2` or `1/m`. `factor` is its size in N, mm and degrees."""

    name: str
    dimension: Dimension
    factor: float
    pint_name: str

    @property
    def printed(self) -> str:
        return "°" if self.name == "deg" else self.name.translate(_SUPERSCRIPTS)


@cache
def unit(name: str) -> Unit:
    """Reads the product's own spelling of a unit: names joined by `*`, a digit for a power, and at most one `/`."""
    above, _, below = name.partition("/")
    dimension, factor, pint_terms = NUMBER, 1.0, []
    for side, sign in ((above, 1), (below, -1)):
        for term in side.split("*") if side not in ("", "1") else ():
            match = _TERM.fullmatch(term)
            if not match or match[1] not in NAMED_UNITS:
                raise ValueError(f"{name!r} is not a unit; write it like mm2, kN*m or 1/m")
            base, size, pint_name = NAMED_UNITS[match[1]]
            power = sign * int(match[2] or 1)
            dimension, factor = dimension.times(base, power), factor * size**power
            pint_terms.append(f"{pint_name}**{power}")
    return Unit(name, dimension, factor, " * ".join(pint_terms) or "dimensionless")


def are_of_members(declared: set[str]) -> bool:
    """Whether a formula with quantities in these units is one of loads and spans, and not of a section."""
    loads = {"kN/m", "kN/m2", "kN/m3"}
    of_statics = declared <= {"", "deg", "m", "m2", "m3", "kN", "kN*m", "kN*m2", "kN*m3", *loads}
    return of_statics or (bool(declared & loads) and not declared & {"MPa", "GPa", "mm4"})


@cache
def coherent_unit(dimension: Dimension, system: System, of_members: bool = False) -> Unit:
    """The unit in which a formula needs no conversion factor: N, mm and MPa, or kip, in and ksi.

    For a formula `of_members`, it is kN and m, or kip and ft.
    """
    force, length, stress = ("N", "mm", "MPa") if system == "SI" else ("kip", "in", "ksi")
    if of_members:
        force, length, stress = ("kN", "m", "kN/m2") if system == "SI" else ("kip", "ft", "kip/ft2")
    if dimension == STRESS:
        return unit(stress)
    powers = [(force, int(dimension.force)), (length, int(dimension.length)), ("deg", int(dimension.angle))]

    def side(sign: int) -> str:
        return "*".join(f"{name}{abs(power) if abs(power) > 1 else ''}" for name, power in powers if sign * power > 0)

    return unit(f"{side(1) or '1'}/{side(-1)}" if side(-1) else side(1))


def display_unit(declared: Unit, system: System) -> Unit:
    """The unit in which a sheet states a quantity that was declared in an SI unit."""
    if system == "SI":
        return declared
    if declared.name in _US_UNITS:
        return unit(_US_UNITS[declared.name])
    return coherent_unit(declared.dimension, system, are_of_members({declared.name}))


_RECORD_UNITS = {known.dimension: known for known in map(unit, ("", "mm", "mm2", "MPa", "kN", "kN*m", "deg"))}


def record_unit(declared: Unit) -> Unit:
    """The unit in which JSON states a quantity, whatever the sheet's units."""
    return _RECORD_UNITS.get(declared.dimension, declared)
