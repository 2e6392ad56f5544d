"""Torsion and bending about the minor axis, which no check covers. Unless they are slight, a beam is incomplete."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from ...mechanics.member.stated import entry_index
from ...mechanics.member.sweeps import over_sections
from ...mechanics.section.geometry import section, steel_property
from ...mechanics.symbols import S as COMMON
from ...rules import MECHANICS, Calc, RuleSet, Source, Step, Symbols
from ..definitions import Check

KEYS = ("torsion", "minor_moment")
THRESHOLD = Source(
    "ACI 318-19", "unconfirmed", "ACI 318-19, Building code requirements for structural concrete", "22.7.4.1"
)

S = Symbols(
    COMMON,
    M_x=("moment out of the beam's plane, with its sign", "kN*m"),
    M_o=("size of the moment out of the beam's plane", "kN*m"),
    T_th=("torsion that may be ignored", "kN*m"),
    M_th=("minor-axis moment that may be ignored", "kN*m"),
)

SCOPE = "solid sections, under any code; a flange is left out"
rules = RuleSet("out-of-plane", MECHANICS, S, SCOPE)
torsion_rules = RuleSet("torsion", THRESHOLD, S, SCOPE)

size = rules("size", "M_o = abs(M_x)", "Size of the moment")
slight_torsion = torsion_rules(
    "threshold",
    "T_th = 0.75 * 0.083 * sqrt(f_c) * (b * h)**2 / (2 * (b + h))",
    "A quarter of the web's cracking torque, with φ = 0.75",
    empirical_in={"f_c": "MPa", "b": "mm", "h": "mm", "T_th": "N*mm"},
)
# The same share as for an incidental axial force, of what the bars could resist about the web's side.
slight_moment = rules("minor-moment", "M_th = 0.05 * sum(A_i * f_y) * b / 2", "Minor-axis moment that is incidental")


def is_asked(keys: Iterable[str]) -> bool:
    return any(key.endswith(KEYS) for key in keys)


def _torsion_limit(c: Calc) -> Step:
    keys = [key for key in ("concrete.strength", "concrete.class.strength", "concrete.mean_strength") if c.has(key)]
    c.given(S.f_c, keys[0])
    return c.apply(slight_torsion)


def _moment_limit(c: Calc) -> Step:
    c.use(A_i=section(c, "bottom")["A_i"])
    steel_property(c, S.f_y, "yield_strength")
    return c.apply(slight_moment)


def _check(c: Calc) -> None:
    over_sections(c, _check_section)


def _check_section(c: Calc) -> None:
    c.given(S.b, "section.width")
    c.given(S.h, "section.height")
    _compare(c, "torsion", "Torsion", _torsion_limit, THRESHOLD)
    _compare(c, "minor_moment", "Bending about the minor axis", _moment_limit, MECHANICS)


def _compare(c: Calc, name: str, title: str, limit_of: Callable[[Calc], Step], source: Source) -> None:
    cases = [case for case in c.entries("actions") if c.has(f"{case}.{name}")]
    if not cases:
        return
    with c.part(title) as part:
        limit = limit_of(part)
        for case in cases:
            part.given(S.M_x, f"{case}.{name}", index=entry_index(case))
            demand = part.apply(size, index=entry_index(case))
            reason = "it is too large to ignore, and no check covers it"
            part.compare(demand, limit, title, source, otherwise="not-checked", reason=reason, case=case)


CHECK = Check("out-of-plane", "Torsion and minor-axis bending", _check)
