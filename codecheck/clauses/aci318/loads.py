"""The combinations of ACI 318."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from ...mechanics.member.levels import Combination, Factor, Kind, Level
from ...rules import Calc, Source, Step, Symbol, shared
from ...rules.symbols import symbol
from ...rules.units import unit
from .notation import ACI_318, S

UNIT_WEIGHT = 150 * unit("lb/ft3").factor
LETTERS = {"dead": "D", "live": "L", "roof": "Lr", "snow": "S", "wind": "W"}
_STRENGTH, _SERVICE = ACI_318.clause("5.3.1"), ACI_318.clause("24.2")
_IN_A_FIRE = Source(
    "ACI 562", "secondary", "ACI 562, Assessment, repair and rehabilitation of existing concrete structures"
)

# X is roof live load or snow, one at a time. The third is not the code's: it keeps live load where dead load relieves.
_FOR_STRENGTH = (
    {"dead": 1.2, "live": 1.6, "X": 0.5},
    {"dead": 1.4},
    {"dead": 0.9, "live": 1.6},
    {"dead": 1.2, "X": 1.6, "live": 1.0},
    {"dead": 1.2, "X": 1.6, "wind": 0.5},
    {"dead": 1.2, "wind": 1.0, "live": 1.0, "X": 0.5},
    {"dead": 0.9, "wind": 1.0},
)
# Wind is given at strength level, of which 0.6 acts in service.
_FOR_SERVICE = ({"dead": 1.0, "live": 1.0, "X": 1.0}, {"dead": 1.0, "wind": 0.6, "live": 1.0})


@shared("Loads", general=True)
def _factor(c: Calc, named: Symbol, value: float, source: Source, note: str) -> None:
    c.use(factor=c.constant(named, value, source, note, f"{value:g}"))


def _load_factor(case: str, value: float, source: Source, note: str, c: Calc) -> Step:
    named = S.gamma_G if case == "dead" else symbol("gamma_Q", f"factor on {case} load", "", f"γ_{LETTERS[case]}")
    factor: Step = _factor(c, named, value, source, note)["factor"]
    return factor


def combined(rows: Sequence[dict[str, float]], source: Source, note: str, kinds: Sequence[Kind]) -> list[Combination]:
    """A table's combinations for the kinds of load that a beam has. One whose leading load is absent is left out."""
    cases, found = {kind.case for kind in kinds}, []
    for position, row in enumerate(rows):
        for x in sorted(cases & {"roof", "snow"}) or ["X"] if "X" in row else ["X"]:
            own = {x if case == "X" else case: value for case, value in row.items()}
            if position == 0 or len(own) == 1 or list(own)[1] in cases or own["dead"] < 1 == len(rows) - position:
                factors: dict[str, Factor] = {
                    case: partial(_load_factor, case, own[case], source, note) for case in own
                }
                variable = {kind: factors[case] for case in own for kind in kinds if kind.case == case}
                found.append(Combination(factors["dead"], variable))
    return found


def live_load_is_sustained(c: Calc) -> bool:
    return bool(c.option("parameters.sustained_live", False, "the live load comes and goes"))


def _sustained(c: Calc, kinds: Sequence[Kind]) -> list[Combination]:
    if live_load_is_sustained(c):
        return combined([{"dead": 1.0, "live": 1.0}], _SERVICE, "in service", kinds)
    live = [kind for kind in kinds if kind.case == "live" and c.has("parameters.psi_2")]
    return [_dead(c, kinds)[0]._replace(variable=dict.fromkeys(live, lambda s: s.given(S.psi_2, "parameters.psi_2")))]


def _dead(c: Calc, kinds: Sequence[Kind]) -> list[Combination]:
    return combined([{"dead": 1.0}], _SERVICE, "in service", kinds)


def _of(
    rows: Sequence[dict[str, float]], source: Source, note: str, c: Calc, kinds: Sequence[Kind]
) -> list[Combination]:
    return combined(rows, source, note, kinds)


_FIRE = partial(_of, [{"dead": 1.2, "live": 0.5, "snow": 0.2}], _IN_A_FIRE, "in a fire")

FACTORED = Level(
    "factored", S.M_u, "moment", partial(_of, _FOR_STRENGTH, _STRENGTH, "for strength"), _STRENGTH, ultimate=True
)
SERVICE = Level("service", S.M_a, "service_moment", partial(_of, _FOR_SERVICE, _SERVICE, "in service"), _SERVICE)
SUSTAINED = Level("sustained", S.M_sus, "sustained_moment", _sustained, _SERVICE, SERVICE)
FIRE = Level("fire", symbol("M_fi", "moment in a fire", "kN*m"), "", _FIRE, _IN_A_FIRE)
DEAD = Level("dead", S.M_D, "", _dead, _SERVICE)
INSTALLATION = replace(DEAD, added=False)
