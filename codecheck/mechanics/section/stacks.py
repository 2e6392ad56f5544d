"""Strengthenings that overlap on one face act, and debond, as one layer with their summed stiffness."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from ...rules import MECHANICS, Calc, NotChecked, RuleSet, Step, Symbol, Symbols, shared
from ...rules.rows import decide
from .. import symbols
from . import strengthening
from .strengthening import FLEXURAL, SHEETS, own

S = Symbols(
    symbols.S,
    E_j=("modulus of one entry of the stack", "MPa", "E_f"),
    A_j=("area of one entry of the stack", "mm2", "A_f"),
    t_j=("thickness of one ply of an entry of the stack", "mm", "t_f"),
    f_j=("stated strength of one entry of the stack", "MPa", "f_fu,0"),
    d_j=("depth of one entry of the stack below the top face", "mm", "d_ft"),
    eps_j=("strain that one entry of the stack may reach", "", "ε"),
)
rules = RuleSet("stack", MECHANICS, S, "entries of one system and fibre, bonded one on another or set side by side")

modulus = rules("modulus", "E_f = largest(E_j)", "Modulus to which the stack is referred")
area = rules("area", "A_f = sum(A_j * E_j) / E_f", "Area with the stiffness of the stack")
thickness = rules("thickness", "t_f = sum(n_p * t_j * E_j) / E_f", "Thickness with the stiffness of the stack")
width = rules("width", "w_f = A_f / t_f", "Mean width of the stack")
strength = rules("strength", "f_fk = E_f * least(f_j / E_j)", "Stress at which the first of them breaks")
least_strain = rules("strain", "eps_lim = least(eps_j)", "The least of their strains")
depth = rules("depth", "d_ft = sum(A_j * E_j * d_j) / (A_f * E_f)", "Depth of the stack")

_LIMITS = ("strain_limit", "yield_strain", "slip_strain")
_MUST_AGREE = ("system", "fibre", "exposure", "precured", "model", "model_factor", "installation_moment")
# The keys that a stack has from all its entries. It has the others from the first.
COMBINED = frozenset(
    ("modulus", "strength", "rupture_strain", "area", "count", "plies", "thickness", "width", "diameter", "depth")
) | set(_LIMITS)


def derived(inputs: Mapping[str, Any], table: str, entries: tuple[str, ...]) -> dict[str, Callable[[Calc], Step]]:
    """The keys under which a section sees the entries as one table."""
    layered = all(inputs[f"{entry}.system"] in SHEETS and f"{entry}.thickness" in inputs for entry in entries)
    names = ["modulus", "strength", "rupture_strain", *(("plies", "thickness") if layered else ("area",))]
    names += ["width"] if layered and f"{entries[0]}.width" in inputs else []
    names += [name for name in ("depth", *_LIMITS) if any(f"{entry}.{name}" in inputs for entry in entries)]
    return {f"{table}.{name}": partial(_value, table, entries, tuple(names), name) for name in names}


def _value(table: str, entries: tuple[str, ...], names: tuple[str, ...], name: str, c: Calc) -> Step:
    step: Step = _stack(c, table, entries, names)[name]
    return step


@shared(lambda table, entries, _: f"Stack of {' and '.join(entries)}".replace("_", " "))
def _stack(c: Calc, table: str, entries: tuple[str, ...], names: tuple[str, ...]) -> None:
    """Leaves each of `names`."""
    _require_alike(c, entries)

    def each(symbol: Symbol, name: str, default: float | None = None, why: str = "") -> tuple[Step, ...]:
        return tuple(c.given(own(c, table, symbol), f"{entry}.{name}", default, why) for entry in entries)

    def of_the_stack(symbol: Symbol) -> Symbol:
        return own(c, table, replace(symbol, meaning=f"{symbol.meaning}, for the whole stack"))

    materials = [strengthening.material(c, entry) for entry in entries]
    c.use(E_j=tuple(material["E_f"] for material in materials), f_j=tuple(material["f_fk"] for material in materials))
    c.use(modulus=c.apply(modulus, named=of_the_stack(S.E_f)), strength=c.apply(strength, named=of_the_stack(S.f_fk)))
    strains = tuple(material["eps_fk"] for material in materials)
    c.use(rupture_strain=c.apply(least_strain, named=of_the_stack(S.eps_fk), eps_j=strains))
    if table == FLEXURAL:
        c.use(A_j=tuple(strengthening.amount(c, entry)["A_f"] for entry in entries))
        c.use(area=c.apply(area, named=of_the_stack(S.A_f)))
    if "thickness" in names:
        c.use(n_p=each(S.n_p, "plies", 1, "a single ply"), t_j=each(S.t_f, "thickness"))
        c.use(thickness=c.apply(thickness, named=of_the_stack(S.t_f)))
        c.use(plies=c.constant(of_the_stack(S.n_p), 1, MECHANICS, "the stack is taken as one layer"))
    if "width" in names:
        c.use(width=c.apply(width, named=of_the_stack(S.w_f)) if table == FLEXURAL else each(S.w_f, "width")[0])
    if "depth" in names:
        c.use(depth=c.apply(depth, d_j=each(S.d_ft, "depth")))
    for name in filter(names.__contains__, _LIMITS):
        stated = tuple(c.given(S.eps_lim, f"{entry}.{name}") for entry in entries if c.has(f"{entry}.{name}"))
        c.use({name: c.apply(least_strain, eps_j=stated)})


def _require_alike(c: Calc, entries: tuple[str, ...]) -> None:
    for name in _MUST_AGREE:
        keys = [key for key in (f"{entry}.{name}" for entry in entries) if c.has(key)]
        if keys and (len(keys) < len(entries) or not all(decide(c.rows[key] == c.rows[keys[0]]) for key in keys)):
            raise NotChecked(f"{' and '.join(entries)} overlap but differ in {name}: give the same, or part them")
        for key in keys:
            c.journal.mark_read(key, c.rows)
