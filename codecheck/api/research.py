"""What the bending studies derive from measurements: a bond coefficient, bond stresses and an effective stiffness."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ..clauses.research.cords import stiffness
from ..clauses.research.nsm import gauges
from ..rules import Fault, InputError, RuleError, Symbol
from ..rules.quantities import as_quantity, magnitude
from ..rules.units import unit
from ..validation.bond import alpha_figures, alpha_of
from .beams import BeamSource, load


def bond_coefficient(beams: Iterable[BeamSource]) -> dict[str, Any]:
    """Back-calculates α of the FRCM bond model from tested beams. For a table, `validate` gives the same.

    Args:
        beams: Paths, mappings or loaded beams with FRCM, each with `test.moment`, or `test.load` and its set-up.

    Returns:
        The mean `alpha`, `alpha_cov` and `alpha_count`, and under `beams` each one's `name`, `alpha` and `warnings`.
        A beam that gives no α has None, with the reason among its warnings.

    Raises:
        InputError: If a beam is at fault, or none gives an α.
    """
    if isinstance(beams, str | dict) or not isinstance(beams, Iterable):
        raise InputError([Fault("beams", "is not a list of beams", "put even a single beam in a list")])
    found: list[dict[str, Any]] = []
    for number, beam in enumerate(beams, 1):
        inputs = load(beam).inputs()
        alpha, warnings = alpha_of(inputs)
        found.append({"name": inputs.get("name", f"beam {number}"), "alpha": alpha, "warnings": warnings})
    figures = alpha_figures([each["alpha"] for each in found])
    if not figures:
        faults = [Fault(each["name"], " ".join(each["warnings"])) for each in found]
        raise InputError(faults or [Fault("beams", "is empty", "give at least one tested beam")])
    return {**figures, "beams": found}


def bond_stress(positions: Any, strains: Any, *, modulus: Any, thickness: Any, width: Any) -> Any:
    """The mean bond stress on an NSM laminate between each strain gauge and the next, as a pint array.

    It is positive where the strain falls from one gauge to the next. Dimensional arguments are pint quantities.

    Args:
        positions: The gauges' places along the laminate, in increasing order.
        strains: Their readings at one load.
        modulus: The laminate's modulus.
        thickness: One side of its section.
        width: The other side.

    Raises:
        InputError: If an argument has the wrong dimension, length or sign.
    """
    symbols = gauges.S
    places, readings = _pair(("positions", positions, symbols.Delta_L), ("strains", strains, symbols.Delta_eps))
    if (np.diff(places) <= 0).any():
        raise InputError([Fault("positions", "do not increase", "list the gauges in order along the laminate")])
    _require_positive(modulus=(modulus, symbols.E_f), thickness=(thickness, symbols.t_f), width=(width, symbols.w_f))
    force = gauges.force_change(E_f=modulus, Delta_eps=-np.diff(readings), t_f=thickness, w_f=width)
    distances = as_quantity(np.diff(places), unit("mm"), like=[modulus])
    return gauges.bond_stress(Delta_F=force, w_f=width, t_f=thickness, Delta_L=distances)


def effective_stiffness(loads: Any, deflections: Any, *, span: Any, shear_span: Any = None, between: Any = None) -> Any:
    """The flexural stiffness EI from the least-squares slope of a measured curve, as a pint quantity.

    Dimensional arguments are pint quantities.

    Args:
        loads: The total loads, in the order they were read.
        deflections: The deflections at midspan.
        span: The simple span.
        shear_span: From a support to the nearest load: by default a third of the span, and half for a central load.
        between: The lower and the upper load of the stretch to fit, such as those at cracking and at yield. By default
            the whole curve. Readings after the peak load never count.

    Raises:
        InputError: If an argument has the wrong dimension, length or sign, or the stretch has no rising slope.
    """
    symbols = stiffness.S
    force, travel = _pair(("loads", loads, symbols.P), ("deflections", deflections, symbols.delta))
    _require_positive(span=(span, symbols.L))
    shear_span = span / 3 if shear_span is None else shear_span
    _require_positive(shear_span=(shear_span, symbols.a_v))
    if magnitude(shear_span, symbols.a_v) > magnitude(span, symbols.L) / 2:
        raise InputError([Fault("shear_span", "is over half the span", "measure it from the nearer support")])
    fitted = np.arange(len(force)) <= force.argmax()
    if between is not None:
        ends = _numbers("between", between, symbols.P)
        if ends.shape != (2,):
            raise InputError([Fault("between", "is not two loads", "give the lower and the upper one")])
        fitted &= (ends.min() <= force) & (force <= ends.max())
    if len(set(travel[fitted])) < 2 or (slope := np.polyfit(travel[fitted], force[fitted], 1)[0]) <= 0:
        problem = "give no rising line in the stretch to fit"
        raise InputError([Fault("loads", problem, "it needs two readings, with loads and deflections both positive")])
    return stiffness.effective_stiffness(k_P=as_quantity(slope, unit("N/mm"), like=[span]), a_v=shear_span, L=span)


def _numbers(name: str, value: Any, symbol: Symbol) -> Any:
    """A quantity, or a list of them, in N, mm and MPa."""
    try:
        listed = isinstance(value, list | tuple)
        numbers = np.array([magnitude(each, symbol) for each in value]) if listed else magnitude(value, symbol)
    except (RuleError, TypeError, ValueError):
        wanted = f"a pint quantity, such as one in {symbol.unit.name}" if symbol.unit.name else "plain numbers"
        raise InputError([Fault(name, "has the wrong kind or dimension", f"give {wanted}")]) from None
    if not np.isfinite(numbers).all():
        raise InputError([Fault(name, "holds a value that is not finite", "leave out readings that are missing")])
    return numbers


def _pair(first: tuple[str, Any, Symbol], second: tuple[str, Any, Symbol]) -> tuple[Any, Any]:
    one, other = _numbers(*first), _numbers(*second)
    if one.ndim != 1 or one.shape != other.shape or len(one) < 2:
        raise InputError([Fault(second[0], f"do not pair with the {first[0]}", "give two or more, as many of each")])
    return one, other


def _require_positive(**arguments: tuple[Any, Symbol]) -> None:
    for name, (value, symbol) in arguments.items():
        numbers = _numbers(name, value, symbol)
        if numbers.ndim or numbers <= 0:
            raise InputError([Fault(name, "is not a single positive quantity")])
