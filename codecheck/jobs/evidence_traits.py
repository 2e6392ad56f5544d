"""The few numbers that say what kind of beam this is, so that it can be set beside the ones that were tested."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

import numpy as np

from ..clauses.ec2.materials import strengths
from ..mechanics import symbols
from ..mechanics.section import strengthening
from ..mechanics.section.geometry import tension_bars
from ..mechanics.section.strengthening import FLEXURAL, SHEETS, predicted_face
from ..rules import MECHANICS, Calc, RuleSet, Step, Symbols
from ..rules.journal import Journal
from ..rules.procedures import run

SHEAR = "shear_strengthening"

S = Symbols(
    symbols.S,
    rho_s=("steel ratio of the web", ""),
    a_v=("shear span", "mm"),
    r_a=("shear span over effective depth", ""),
    s_f=("spacing of the strips", "mm"),
    t_eq=("thickness of a continuous sheet with the same fibres", "mm"),
    k_f=("axial stiffness of the strengthening for each unit of the web's area", "MPa"),
)
rules = RuleSet("traits", MECHANICS, S, "comparing a beam with tested ones")

steel_ratio = rules("steel-ratio", "rho_s = A_s / (b * d)", "Steel ratio")
span_ratio = rules("span-ratio", "r_a = a_v / d", "Shear span over depth")
bending_stiffness = rules("bending-stiffness", "k_f = E_f * A_f / (b * d)", "Stiffness of the strengthening")
shear_stiffness = rules("shear-stiffness", "k_f = 2 * E_f * t_eq / b", "Stiffness of the strengthening")
sheet_thickness = rules("sheet-thickness", "t_eq = n_p * t_f", "Thickness of the sheet")
smeared_thickness = rules("smeared-thickness", "t_eq = n_p * A_f / s_f", "Thickness of the strips, spread out")


def _section(c: Calc) -> Calc:
    c.use(tension_bars(c, predicted_face(c)))
    return c


def _span_ratio(c: Calc) -> Step:
    c.given(S.a_v, "test.shear_span")
    return _section(c).apply(span_ratio)


def _modulus(table: str, c: Calc) -> Step:
    return c.given(S.E_f, f"{table}.modulus")


def _area(c: Calc) -> Step:
    area: Step = strengthening.amount(c)["A_f"]
    return area


def _thickness(c: Calc) -> Step:
    c.given(S.n_p, f"{SHEAR}.plies", 1)
    if not c.has(f"{SHEAR}.spacing") and c.option(f"{SHEAR}.system") in SHEETS:
        return c.apply(sheet_thickness, t_f=c.given(S.t_f, f"{SHEAR}.thickness"))
    c.given(S.n_f, f"{SHEAR}.count", 1)
    c.given(S.s_f, f"{SHEAR}.spacing")
    if c.has(f"{SHEAR}.area"):
        c.given(S.A_f, f"{SHEAR}.area")
    elif c.has(f"{SHEAR}.diameter"):
        c.apply(strengthening.rods_area, d_fb=c.given(S.d_fb, f"{SHEAR}.diameter"))
    else:
        c.given(S.t_f, f"{SHEAR}.thickness")
        c.apply(strengthening.laminates_area, w_f=c.given(S.w_f, f"{SHEAR}.width"))
    return c.apply(smeared_thickness)


Trait = Callable[[Calc], Step]
_OF_ANY_BEAM: dict[str, Trait] = {
    "concrete strength": lambda c: strengths(c)["f_cm"],
    "height": lambda c: c.given(S.h, "section.height"),
    "steel ratio": lambda c: _section(c).apply(steel_ratio),
}
TRAITS: dict[str, dict[str, Trait]] = {
    "moment": {
        **_OF_ANY_BEAM,
        "fibre modulus": partial(_modulus, FLEXURAL),
        "fibre stiffness": lambda c: _section(c).apply(bending_stiffness, A_f=_area(c), E_f=_modulus(FLEXURAL, c)),
    },
    "shear": {
        **_OF_ANY_BEAM,
        "shear span over depth": _span_ratio,
        "fibre modulus": partial(_modulus, SHEAR),
        "fibre stiffness": lambda c: _section(c).apply(shear_stiffness, t_eq=_thickness(c), E_f=_modulus(SHEAR, c)),
    },
}
# The unit in which each is stated, and its size in N and mm.
UNITS = {
    "concrete strength": ("MPa", 1.0),
    "height": ("mm", 1.0),
    "steel ratio": ("%", 0.01),
    "shear span over depth": ("", 1.0),
    "fibre modulus": ("GPa", 1000.0),
    "fibre stiffness": ("MPa", 1.0),
}
# How much fibre a strengthening uses, for putting designs in order.
AMOUNTS: dict[str, Trait] = {"moment": _area, "shear": _thickness}


def measure(inputs: Mapping[str, Any], traits: Mapping[str, Trait], size: int | None = None) -> dict[str, Any]:
    """Each trait of one beam, or as a column. It is NaN where the beam does not have it. No sheet shows this work."""
    found: dict[str, Any] = {name: np.nan if size is None else np.full(size, np.nan) for name in traits}

    def report(c: Calc) -> None:
        for name, trait in traits.items():
            with c.part() as part:
                part.report(**{name: trait(part)})

    for rows, outcome in run(Journal(inputs, size=size, strict=False, traced=False), report):
        for name, step in outcome.results.items():
            assert isinstance(step, Step)
            if rows.index is None:
                found[name] = step.value
            else:
                found[name][rows.index] = step.value
    return found
