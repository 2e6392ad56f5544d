"""An axial force beside the moment: how it enters a resistance, its own limits, and the interaction diagram."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...mechanics.basis import Basis
from ...mechanics.member import forces
from ...mechanics.section import axial
from ...mechanics.section.geometry import FACES, Face, gross_section
from ...rules import MECHANICS, Calc, NotChecked, Rule, RuleSet, Step, Symbols
from ...rules.views import View
from .trials import off_the_sheet

# No file has this key. It puts another force in the place of the station's.
_TRIAL = "axial.trial"
_POINTS = 25

S = Symbols(axial.S, N_col=("axial force above which a member is a column", "kN"))
rules = RuleSet("scope", MECHANICS, S, "beams in which the axial force is incidental")

column_force = rules("column-force", "N_col = 0.1 * f_c * A_g", "Force that makes the member a column")
# Bounds for a quick estimate by hand: no lever arm in the section exceeds its height.
small_axial_force = rules("small-axial-force", "abs(N) * h <= 0.05 * M_R", "The axial force is incidental")
axial_allowance = rules("axial-allowance", "M_N = M + abs(N) * h", "Moment with the most that the axial force can add")


@dataclass(frozen=True)
class Interaction:
    """How one code treats a moment with other forces.

    `limits` gives the axial capacities `N_Rt` and `N_Rc`, and `N_col`. `block` brings into a scope that holds the
    section all that `biaxial.minor_capacity` needs of the materials. `least_moment` gives that of a compression.
    """

    limits: Callable[[Calc], Mapping[str, Any]]
    block: Callable[[Calc], None]
    least_moment: Rule | None = None


def under_axial_force(c: Calc, face: Face, basis: Basis) -> bool:
    """Brings the station's axial force into a resistance's scope, as `ultimate` takes it, if there is one."""
    if basis != "design":
        return False
    force = c.given(S.N, _TRIAL) if c.has(_TRIAL) else forces.axial(c)
    if force:
        gross = gross_section(c, face)
        c.use(N=force, y_g=gross["y_g"], A_g=gross["A_g"])
    return force is not None


def with_axial_force(c: Calc, value: float) -> Calc:
    """The same section, whose resistances take this force in the place of the station's."""
    site = c.rows.site

    def force(s: Calc) -> Step:
        return s.record(S.N, s.rows.number(value), note="in the place of the force that acts")

    derived: dict[str, Any] = {**site.view.derived, _TRIAL: force}
    view = View(site.view.inputs, site.view.names, derived, site.view.subscripts)
    return c.at(site._replace(view=view, identity={**site.identity, "axial": ("trial", value)}))


def draw_interaction(
    c: Calc, face: Face, limits: Mapping[str, Any], moment: Step, capacity: Callable[[Calc, Face], Step]
) -> None:
    """Draws the capacity of each face against the axial force, with the forces that act."""
    force = forces.axial(c)
    assert force

    def figure() -> dict[str, Any]:
        trials, sides = off_the_sheet(c, silent=True), {each: list[tuple[float, float]]() for each in FACES}
        ends = -limits["N_Rt"].value * 0.9995, limits["N_Rc"].value * 0.9995
        for value in sorted({*np.linspace(*ends, _POINTS).tolist(), force.value}):
            trial = with_axial_force(trials, value)
            for each, sign in zip(FACES, (1, -1), strict=True) if ends[0] <= value <= ends[1] else ():
                with suppress(NotChecked):
                    sides[each].append((sign * capacity(trial.section(), each).value, value))
        outline = [*sides["bottom"], *reversed(sides["top"]), *sides["bottom"][:1]]
        return {
            "kind": "plot",
            "title": "Interaction of moment and axial force",
            "x": {"label": "Moment, sagging positive", "unit": S.M.unit.name},
            "y": {"label": "Compression", "unit": S.N.unit.name},
            "series": [{"label": "Capacity", "x": [m for m, _ in outline], "y": [n for _, n in outline]}],
            "marks": [{"label": "Demand", "x": moment.value * (1 if face == "bottom" else -1), "y": force.value}],
        }

    c.show(figure)
