"""A model's curve in a laboratory test, with the deflection taken from the curvature at the largest moment."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from ...rules import MECHANICS, Calc, NotChecked, RuleSet, Step, Symbols
from ..section.strengthening import predicted_face
from . import laboratory

S = Symbols(
    laboratory.S,
    kappa=("curvature", "1/m"),
    delta=("deflection at midspan", "mm"),
    P_M=("total load", "kN", "P"),
)
rules = RuleSet("response", MECHANICS, S, "a simple span with the stiffness of its most bent section throughout")

curvature = rules("curvature", "kappa = eps_c / x", "Curvature")
# The factor on κL² is 1/12 for one load at midspan, and 23/216 (1/9.39) for two at the third points.
DEFLECTION = {
    "three-point": rules(
        "three-point-deflection",
        "delta = kappa * L * (3 * L**2 - 4 * min(a_v, L - a_v)**2) / (48 * max(a_v, L - a_v))",
        "Deflection under one load",
    ),
    "four-point": rules(
        "four-point-deflection", "delta = kappa * (3 * L**2 - 4 * a_v**2) / 24", "Deflection under two loads"
    ),
}


def is_tested(c: Calc) -> bool:
    """Whether the beam has a span and a set-up that bend it the way it is strengthened."""
    if not (c.has("test.setup") and c.has("span.length")) or predicted_face(c) == "top":
        return False
    try:
        laboratory.set_up(c)
    except NotChecked:
        return False
    return True


def deflection(c: Calc) -> Step:
    """That of a tested beam, given the curvature `kappa`."""
    c.use(laboratory.set_up(c))
    return c.apply(DEFLECTION[c.values["kind"][0]])


def locate(c: Calc) -> tuple[Step, Step]:
    """The deflection and the load of a tested beam, given `kappa` and the moment `M_R`."""
    return deflection(c), c.apply(laboratory.BENDING_LOAD[c.values["kind"]], named=S.P_M)


def plot(c: Calc, title: str, states: Callable[[], Sequence[Calc]], marks: Mapping[str, Calc]) -> None:
    """Plots states with `kappa` and `M_R`: load against deflection in a test, or else moment against curvature."""
    tested = is_tested(c)

    def point(state: Calc) -> tuple[float, float]:
        across, up = locate(state.scratch()) if tested else (state["kappa"], state["M_R"])
        return across.value, up.value

    def figure() -> dict[str, Any]:
        # Under the beam's own weight the first states may be passed before any load is applied.
        across, up = zip((0.0, 0.0), *(each for each in map(point, states()) if each[1] > 0), strict=True)
        marked = {label: point(state) for label, state in marks.items()}
        return {
            "kind": "plot",
            "title": title,
            "lead": True,
            "x": {"label": "Midspan deflection", "unit": "mm"} if tested else {"label": "Curvature", "unit": "1/m"},
            "y": {"label": "Total load", "unit": "kN"} if tested else {"label": "Moment", "unit": "kN*m"},
            "series": [{"label": "", "x": list(across), "y": list(up), "style": "line"}],
            "marks": [{"label": label, "x": x, "y": y} for label, (x, y) in marked.items() if y > 0],
        }

    c.show(figure)
