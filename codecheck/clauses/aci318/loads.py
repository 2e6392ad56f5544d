"""The combinations of ACI 318 for dead and live load."""

from __future__ import annotations

from ...mechanics.member.statics import Combination, Level
from ...rules import Calc, Source, Step, Symbol, shared
from ...rules.units import unit
from .notation import ACI_318, S

UNIT_WEIGHT = 150 * unit("lb/ft3").factor
_STRENGTH, _SERVICE = ACI_318.clause("5.3.1"), ACI_318.clause("24.2")


@shared("Loads", general=True)
def _factor(c: Calc, symbol: Symbol, value: float, source: Source, index: str, note: str) -> None:
    c.use(factor=c.constant(symbol, value, source, note, index))


def load_factor(c: Calc, symbol: Symbol, value: float, source: Source, index: str, note: str) -> Step:
    factor: Step = _factor(c, symbol, value, source, index, note)["factor"]
    return factor


def _factored(c: Calc) -> list[Combination]:
    alone = load_factor(c, S.gamma_G, 1.4, _STRENGTH, "1", "with no live load")
    usual = load_factor(c, S.gamma_G, 1.2, _STRENGTH, "2", "with live load")
    favourable = load_factor(c, S.gamma_G, 0.9, _STRENGTH, "3", "where dead load is favourable")
    live = load_factor(c, S.gamma_Q, 1.6, _STRENGTH, "2", "for strength")
    return [Combination(usual, live), Combination(alone, None), Combination(favourable, live)]


def _dead(c: Calc) -> list[Combination]:
    return [Combination(load_factor(c, S.gamma_G, 1, _SERVICE, "0", "in service"), None)]


def _service(c: Calc) -> list[Combination]:
    return [_dead(c)[0]._replace(live=load_factor(c, S.gamma_Q, 1, _SERVICE, "0", "in service"))]


def live_load_is_sustained(c: Calc) -> bool:
    return bool(c.option("parameters.sustained_live", False, "the live load comes and goes"))


def _sustained(c: Calc) -> list[Combination]:
    if live_load_is_sustained(c):
        return _service(c)
    if c.has("parameters.psi_2"):
        return [_dead(c)[0]._replace(live=c.given(S.psi_2, "parameters.psi_2"))]
    return _dead(c)


FACTORED = Level("factored", S.M_u, "moment", _factored, UNIT_WEIGHT, _STRENGTH)
SERVICE = Level("service", S.M_a, "service_moment", _service, UNIT_WEIGHT, _SERVICE)
SUSTAINED = Level("sustained", S.M_sus, "sustained_moment", _sustained, UNIT_WEIGHT, _SERVICE, SERVICE)
DEAD = Level("dead", S.M_D, "", _dead, UNIT_WEIGHT, _SERVICE)
