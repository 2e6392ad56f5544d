"""What a report is made of, as a program sees it: amounts, verdicts, steps, the envelope and figures."""

from __future__ import annotations

import math
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from numbers import Real
from typing import Any, overload

import numpy as np
from numpy.typing import NDArray

from ..model.files import write_whole
from ..model.quantities import read_unit
from ..rules.lines import Line
from ..rules.units import Unit, unit
from .amounts import number_text


@dataclass(frozen=True)
class Amount:
    """A number in the units of JSON: mm, mm2, MPa, kN, kN*m, 1/m or deg. `value` is None if it is not finite.

    Amounts of one kind add, subtract, compare and divide, whatever their units, and `f"{amount:.1f}"` has the unit.
    """

    value: float | None
    unit: str

    @property
    def quantity(self) -> Any:
        """The same as a pint quantity."""
        import pint

        return pint.Quantity(self._number, _unit(self.unit).pint_name)

    def to(self, unit: str) -> Amount:
        """The same in another unit, spelt as in a beam file: `kip ft`, `in` or `N/mm2`.

        Raises:
            ValueError: If the unit is unknown, or of another kind.
        """
        own, wanted = _unit(self.unit), _unit(unit)
        if own.dimension != wanted.dimension:
            raise ValueError(f"{self} cannot be given in {wanted.printed or 'no unit'}")
        return _finite(self._number * own.factor / wanted.factor, wanted.name)

    @property
    def _number(self) -> float:
        return math.nan if self.value is None else self.value

    def _other(self, other: Amount) -> float:
        if not isinstance(other, Amount):
            raise TypeError(f"{other!r} has no unit; use another amount, or this one's value")
        return other.to(self.unit)._number

    def __add__(self, other: Amount) -> Amount:
        return _finite(self._number + self._other(other), self.unit)

    def __sub__(self, other: Amount) -> Amount:
        return _finite(self._number - self._other(other), self.unit)

    def __mul__(self, factor: float) -> Amount:
        if not isinstance(factor, Real):
            return NotImplemented
        return _finite(self._number * float(factor), self.unit)

    __rmul__ = __mul__

    @overload
    def __truediv__(self, other: Amount) -> float: ...
    @overload
    def __truediv__(self, other: float) -> Amount: ...
    def __truediv__(self, other: Amount | float) -> Amount | float:
        return self._number / self._other(other) if isinstance(other, Amount) else self * (1 / other)

    def __neg__(self) -> Amount:
        return self * -1

    def __abs__(self) -> Amount:
        return _finite(abs(self._number), self.unit)

    def __lt__(self, other: Amount) -> bool:
        return self._number < self._other(other)

    def __le__(self, other: Amount) -> bool:
        return self._number <= self._other(other)

    def __format__(self, spec: str) -> str:
        number = format(self._number, spec) if spec else number_text(self._number)
        return f"{number} {_unit(self.unit).printed}".rstrip()

    def __str__(self) -> str:
        return format(self)


def _unit(text: str) -> Unit:
    try:
        return unit(text)
    except ValueError:
        return read_unit(text)


def _finite(number: float, unit: str) -> Amount:
    return Amount(number if math.isfinite(number) else None, unit)


def amount_of(value: Any) -> Any:
    """A record's `{"value", "unit"}` as an amount. Anything else stays as it is."""
    return Amount(value["value"], value["unit"]) if isinstance(value, Mapping) and "unit" in value else value


@dataclass(frozen=True)
class PlaceVerdict:
    """A check's worst in one span or at one support."""

    place: str
    at: Amount | None
    status: str
    utilisation: float | None


@dataclass(frozen=True)
class CheckVerdict:
    """One check: `governing` names its worst comparison, `case` the action behind it, `reason` why it is no pass.

    It governs `at` a distance from the left end, in the span or at the support that `place` names. `places` has its
    worst in each of those, and `unstrengthened` its utilisation without the strengthening.
    """

    id: str
    title: str
    status: str
    utilisation: float | None
    demand: Amount | None
    capacity: Amount | None
    governing: str
    case: str
    reason: str
    at: Amount | None = None
    place: str = ""
    places: tuple[PlaceVerdict, ...] = field(default=(), repr=False)
    unstrengthened: float | None = None


@dataclass(frozen=True, kw_only=True, repr=False)
class ReportStep(Line):
    """A line of the calculation. It prints as text, and typesets itself in a notebook.

    `check` is the id of the check that it stands under, and `rule` that of its rule; either may be empty. `index`
    tells apart the members of a series, such as the layers of bars.
    """

    number: int
    symbol: str
    index: str
    meaning: str
    check: str
    rule: str
    amount: Amount

    @property
    def quantity(self) -> Any:
        """Its result as a pint quantity."""
        return self.amount.quantity

    def __repr__(self) -> str:
        return f"<Step {self.number}: {self}>"


@dataclass(frozen=True, eq=False)
class Envelope:
    """The factored elastic forces, before any shift or redistribution, as arrays in mm, kN and kN*m.

    Attributes:
        x: The stations, from the left end. One is repeated where a force jumps.
        moment_max: The most sagging moment at each.
        moment_min: The most hogging, which is negative.
        shear_max: The greatest shear at each.
        shear_min: The least.
        sagging: The largest sagging moment in each span. This and the rest are magnitudes.
        shear_left: The shear at the left end of each span.
        shear_right: That at its right end.
        hogging: The hogging moment at each support's centre line.
        reaction: The largest reaction of each support.
        uplift: The force that must hold each down.
    """

    x: NDArray[np.float64]
    moment_max: NDArray[np.float64]
    moment_min: NDArray[np.float64]
    shear_max: NDArray[np.float64]
    shear_min: NDArray[np.float64]
    sagging: NDArray[np.float64]
    shear_left: NDArray[np.float64]
    shear_right: NDArray[np.float64]
    hogging: NDArray[np.float64]
    reaction: NDArray[np.float64]
    uplift: NDArray[np.float64]


@dataclass(frozen=True)
class ReportFigure:
    """A figure of the sheet. It shows itself in a notebook."""

    title: str
    svg: str = field(repr=False)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes it as an SVG file."""
        write_whole(path, self.svg.encode())

    def _repr_svg_(self) -> str:
        return self.svg
