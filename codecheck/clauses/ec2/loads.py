"""The combinations of EN 1990 for one dead and one live action."""

from __future__ import annotations

from ...mechanics.member.statics import Combination, Level
from ...rules import Calc, shared
from .annexes import national_value
from .notation import EN_1990, S

UNIT_WEIGHT = 25e-6


@shared("Loads", general=True)
def _unity(c: Calc) -> None:
    c.constant(S.gamma_G, 1, EN_1990.clause("A1.3, A1.4"), "in service, and where dead load is favourable", "0")


@shared("Loads", general=True)
def _live_unity(c: Calc) -> None:
    c.constant(S.gamma_Q, 1, EN_1990.clause("A1.4"), "in the characteristic combination", "0")


def _ultimate(c: Calc) -> list[Combination]:
    dead, live = national_value(c, S.gamma_G, "gamma_g"), national_value(c, S.gamma_Q, "gamma_q")
    return [Combination(dead, live), Combination(_unity(c)["gamma_G"], live)]


def _characteristic(c: Calc) -> list[Combination]:
    return [Combination(_unity(c)["gamma_G"], _live_unity(c)["gamma_Q"])]


def _quasi_permanent(c: Calc) -> list[Combination]:
    if c.option("parameters.sustained_live", False):
        return _characteristic(c)
    return [Combination(_unity(c)["gamma_G"], national_value(c, S.psi_2, "psi_2"))]


def _dead(c: Calc) -> list[Combination]:
    return [Combination(_unity(c)["gamma_G"], None)]


_IN_SERVICE = EN_1990.clause("6.5.3")

ULTIMATE = Level("design", S.M_Ed, "moment", _ultimate, UNIT_WEIGHT, EN_1990.clause("6.4.3.2"))
CHARACTERISTIC = Level("characteristic", S.M_Ek, "service_moment", _characteristic, UNIT_WEIGHT, _IN_SERVICE)
QUASI_PERMANENT = Level(
    "quasi-permanent", S.M_qp, "sustained_moment", _quasi_permanent, UNIT_WEIGHT, _IN_SERVICE, CHARACTERISTIC
)
DEAD = Level("dead", S.M_Gk, "", _dead, UNIT_WEIGHT, _IN_SERVICE)
