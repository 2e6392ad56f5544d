"""A strengthening that the design code does not cover, checked by a research model and a factor of the user's.

The capacity is the code's own for the plain beam, plus the model's gain over its own prediction for the plain beam,
divided by the factor.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

from ...mechanics import symbols
from ...mechanics.member import statics
from ...mechanics.section.geometry import Face
from ...mechanics.section.strengthening import PLAIN_FACE
from ...rules import Calc, Fault, InputError, NotChecked, RuleSet, Source, Step, Symbols
from ...rules.rows import Index
from ..definitions import TABLES, Model
from .running import aside

# Under this name a journal's context has a function of the inputs and the action, which gives the model that the
# strengthening names and its worst over-prediction of a test, which is None if it has no tests of that system.
NAMED_MODEL = "named model"
# A factor below these is bad input. Further tests may raise a model's worst, but a file that opened must still open.
_REFUSED_BELOW = {
    "aci440-flexure": 1.2467, "cnr-flexure": 1.0918, "hcp-block": 1.0871, "hcp-parabola": 1.0784, "frcm-bond": 1.1783,
    "cord-hognestad": 2.0411, "bsmcft": 1.1604, "bsmcft-peak": 1.1604,
}  # fmt: skip
_INSTALLATION = "flexural_strengthening.installation_moment"

OUTSIDE = Source(
    "Outside the code",
    "secondary",
    "No design code gives this: a research model's gain at mean values, divided by a factor that the designer chose",
)

S = Symbols(
    symbols.S,
    gamma_Rd=("factor on the research model's gain", ""),
    M_R0=("design moment capacity of the plain section", "kN*m", "M_R,0"),
    M_m=("moment capacity by the model, with the strengthening", "kN*m"),
    M_m0=("moment capacity by the model, without the strengthening", "kN*m", "M_m,0"),
    Delta_M=("gain in moment capacity by the model", "kN*m"),
    V_R=("shear capacity", "kN"),
    V_R0=("design shear capacity of the plain section", "kN", "V_R,0"),
    V_m=("shear capacity by the model, with the strengthening", "kN"),
    V_m0=("shear capacity by the model, without the strengthening", "kN", "V_m,0"),
    Delta_V=("gain in shear capacity by the model", "kN"),
)
rules = RuleSet("pairing", OUTSIDE, S, "a strengthening system that the design code does not cover")

# The two runs of a model give their capacities the same symbol, so each is restated under its own.
moment_by_model = rules("moment-by-model", "M_m = M_R", "Capacity by the model")
shear_by_model = rules("shear-by-model", "V_m = V_R", "Capacity by the model")
moment_gain = rules("moment-gain", "Delta_M = M_m - M_m0", "Gain by the model")
shear_gain = rules("shear-gain", "Delta_V = V_m - V_m0", "Gain by the model")
# A factor must not make a loss smaller.
moment_capacity = rules("moment", "M_R = M_R0 + min(Delta_M / gamma_Rd, Delta_M)", "Capacity with the strengthening")
shear_capacity = rules("shear", "V_R = V_R0 + min(Delta_V / gamma_Rd, Delta_V)", "Capacity with the strengthening")


class RowsRefused(InputError):
    """On columns, `rows` are the positions of some that are at fault. The others can be run again without them."""

    rows: Index | None = None


def is_needed(c: Calc, action: str, covered: tuple[str, ...]) -> bool:
    """Whether the beam's strengthening is to be checked by a model. `covered` are the systems that the code covers."""
    table = TABLES[action]
    if not c.has(table):
        return False
    system = c.option(f"{table}.system")
    given = [name for name in ("model", "model_factor") if c.has(f"{table}.{name}")]
    if system in covered:
        for name in given:
            c.journal.mark_read(f"{table}.{name}", c.rows)
        if given:
            c.warn(f"{table}.{' and '.join(given)}: not used, since the code's own clauses cover {system}.")
        return False
    if len(given) < 2:
        raise NotChecked(
            f"the code does not cover strengthening with {system}: "
            f"give {table}.model and model_factor to check it by a research model"
        )
    return True


def verdict(c: Calc, action: str) -> dict[str, Any]:
    """The arguments of `Calc.compare` that keep such a check from being better than `warn`, and say why."""
    return {"source": OUTSIDE, "best": "warn", "reason": _reason(c, action)}


def _reason(c: Calc, action: str) -> str:
    table = TABLES[action]
    return f"{c.option(f'{table}.system')} lies outside the code, and rests on the model {c.option(f'{table}.model')}"


def moment(c: Calc, face: Face, plain: Step, loaded: Step | None) -> tuple[Step, dict[str, Any]]:
    """The capacity of the strengthened face, and what the model reported.

    `plain` is the code's capacity without the strengthening, and `loaded` the moment under which that is installed.
    """
    model, factor = _model(c, "moment")
    installed = {}
    if loaded and not c.has(_INSTALLATION):
        installed[_INSTALLATION] = (
            loaded if face == "bottom" else c.section().apply(statics.reversal, named=S.M_i, w=loaded)
        )
    with_it, without = _predictions(c, model, face, installed)
    c = c.section("Capacity, outside the code")
    c.apply(moment_by_model, named=S.M_m0, M_R=without["moment"])
    c.apply(moment_by_model, moment_gain, M_R=with_it["moment"])
    return c.apply(moment_capacity, M_R0=plain, gamma_Rd=factor), with_it


def shear_allowance(c: Calc, face: Face) -> None:
    """Leaves `Delta_V` and `gamma_Rd`, with which `shear_capacity` raises the code's capacity `V_R0`."""
    model, factor = _model(c, "shear")
    with_it, without = _predictions(c, model, face, {})
    c.apply(shear_by_model, named=S.V_m0, V_R=without["shear"])
    c.apply(shear_by_model, shear_gain, V_R=with_it["shear"])
    c.use(gamma_Rd=factor)


def _model(c: Calc, action: str) -> tuple[Model, Step]:
    table = TABLES[action]
    model, worst = c.journal.context[NAMED_MODEL](c.rows.inputs, action)
    factor = c.given(S.gamma_Rd, f"{table}.model_factor")
    if worst is None:
        system = c.option(f"{table}.system")
        raise NotChecked(f"{model.id} has not been compared with tests of {system}, so no factor is known to be safe")
    if factor < worst:
        least = math.ceil(round(worst * 100, 6)) / 100
        problem = f"is below {worst:.3f}, the worst over-prediction of a test by {model.id}"
        fault = Fault(f"{table}.model_factor", problem, f"give at least {least:.2f}")
        if factor >= _REFUSED_BELOW.get(model.id, 1):
            raise NotChecked(str(fault))
        refusal = RowsRefused([fault])
        refusal.rows = c.journal.beams(c.rows.index)
        raise refusal
    text = f"{_reason(c, action)}. Its gain is taken at mean values, and divided by {table}.model_factor."
    c.warn(f"Strengthening with {text}")
    return model, factor


def _predictions(
    c: Calc, model: Model, face: Face, installed: Mapping[str, Step]
) -> tuple[dict[str, Any], dict[str, Any]]:
    # The model's gain is that of the section alone: the code's plain capacity answers for any axial force.
    c.rows.touched.update(("section", "bars", "stirrups", "developed", *TABLES.values()))
    view = c.rows.site.view.narrowed(lambda key: not key.startswith(("actions.", "loads.")), {PLAIN_FACE: face})
    plain = view.narrowed(lambda key: not key.startswith(f"{TABLES[model.action]}."))
    return (
        aside(c.section(f"With the strengthening, by {model.id}"), model, view, installed, drawn=True),
        aside(c.section(f"Without it, by {model.id}"), model, plain, {}, drawn=False),
    )
