"""What both forms of the theory share: the web's inputs, the factor β, and the table of an iteration."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ....mechanics.section import geometry
from ....mechanics.section.geometry import Face
from ....rules import Calc, RuleSet, Step
from ....solvers.equations import Equation, sides_of, solve
from ....solvers.roots import find_root
from .notation import SCOPE, SMCFT, S

_HEADINGS = {
    "eps_x": "Strain tried",
    "beta": "β",
    "theta": "θ",
    "v": "Shear stress",
    "V_R": "Shear",
    "eps_xc": "Strain caused",
    "f_sx": "Bars' stress at a crack",
}

rules = RuleSet("smcft", SMCFT, S, SCOPE)

tension_factor = rules(
    "tension-factor",
    "beta = 0.4 * 1300 / ((1 + 1500 * eps_x) * (1000 + s_xe))",
    "Factor for tension in the cracked concrete",
    empirical_in=("mm",),
)


def web(c: Calc, face: Face) -> None:
    """Brings the section, the aggregate `a_g`, and the lowest `E_s` of the bars in tension into scope."""
    c.use(geometry.tension_bars(c, face))
    geometry.steel_modulus(c)
    c.use(E_s=min(geometry.some(c, "E_s", geometry.layers_in_tension(c, face))))
    c.given(S.a_g, "concrete.aggregate", 20, "the usual largest size")


def solve_strain(c: Calc, low: Any, high: Any, equation: Equation, shown: Sequence[str]) -> Step:
    """Solves for `eps_x`, and tabulates the values `shown` at each of the solver's trials."""
    before = c.scratch()
    strain = solve(c, S.eps_x, low, high, equation)
    c.show(lambda: _trials(before, low, high, equation, shown))
    return strain


def _trials(c: Calc, low: float, high: float, equation: Equation, shown: Sequence[str]) -> dict[str, Any]:
    sides, tried = sides_of(c, S.eps_x, equation), []

    def noted(strain: float, rows: None) -> tuple[Any, Any]:
        tried.append(strain)
        return sides(strain, rows)

    find_root(noted, low, high)
    names, rows = ("eps_x", *shown), []
    for number, strain in enumerate(tried, 1):
        trial = c.scratch()
        trial.record(S.eps_x, strain)
        equation(trial)
        rows.append([number, *(trial[name].value for name in names)])
    columns = [{"name": _HEADINGS[name], "unit": trial[name].symbol.unit.name} for name in names]
    return {
        "kind": "table",
        "title": "The iteration on the strain: the two ends of its bracket, then each trial",
        "columns": [{"name": "Trial", "unit": ""}, *columns],
        "rows": rows,
    }
