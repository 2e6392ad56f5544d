"""The combinations of EN 1990."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from ...mechanics.member.levels import Combination, Factor, Kind, Level
from ...rules import Calc, RuleSet, Step, Symbols, shared
from . import notation
from .annexes import is_national, national_choice, national_value
from .notation import EN_1990

UNIT_WEIGHT = 25e-6
# ψ0, ψ1 and ψ2, for the live loads of each category and for the other cases. Category B and snow have national values.
_SHARES = {
    **dict.fromkeys("AG", (0.7, 0.5, 0.3)),
    **dict.fromkeys("CDF", (0.7, 0.7, 0.6)),
    "E": (1.0, 0.9, 0.8),
    **dict.fromkeys(("H", "roof"), (0.0, 0.0, 0.0)),
    "wind": (0.6, 0.2, 0.0),
}

S = Symbols(
    notation.S,
    psi_0=("share of a variable load that accompanies another", ""),
    psi_1=("frequent share of a variable load", ""),
    xi_G=("reduction of the factor on dead load in expression 6.10b", "", "ξ"),
    gamma_d=("factor for the safety class", ""),
    gamma_F=("factor on a load", ""),
    M_fi=("moment in a fire", "kN*m"),
)
rules = RuleSet("en1990", EN_1990.clause("6.4.3.2"), S, "buildings, in persistent design situations")

accompanying_factor = rules("accompanying-factor", "gamma_Q = psi_0 * gamma_Q", "Factor on an accompanying load")
reduced_factor = rules("reduced-dead-factor", "gamma_G = xi_G * gamma_G", "Factor on dead load in expression 6.10b")
class_factor = rules("safety-class-factor", "gamma_F = gamma_d * gamma_F", "Factor for this safety class")


def _share(c: Calc, number: int, kind: Kind) -> Step:
    name, index = f"psi_{number}", kind.category or ("" if kind.case == "live" else kind.case)
    if kind.case == "snow":
        return national_value(c, replace(S[name], name=f"{name}_snow", label=f"{S[name].label},snow"), f"{name}_snow")
    if kind.case == "live" and (not kind.category or c.has(f"parameters.{name}") or is_national(c, name)):
        return national_value(c, S[name], name)
    what = f"category {kind.category}" if kind.category else kind.case
    return c.constant(S[name], _SHARES[index][number], EN_1990.clause("A1.2.2"), what, index)


def _of_the_class(c: Calc, factor: Step) -> Step:
    if not is_national(c, "gamma_d"):
        return factor
    national_value(c, S.gamma_d, "gamma_d")
    return c.apply(class_factor, named=factor.symbol, index=f"{factor.index}d", gamma_F=factor)


@shared("Loads", general=True)
def _factor(c: Calc, role: str, kind: Kind | None = None) -> None:
    if role in ("dead", "reduced"):
        factor = national_value(c, S.gamma_G, "gamma_g")
        if role == "reduced":
            factor = c.apply(reduced_factor, index="b", xi_G=national_value(c, S.xi_G, "xi"))
        factor = _of_the_class(c, factor)
    elif role == "leading":
        factor = _of_the_class(c, national_value(c, S.gamma_Q, "gamma_q"))
    elif role == "favourable":
        factor = c.constant(S.gamma_G, 1, EN_1990.clause("A1.3, A1.4"), "in service, or where it is favourable", "0")
    elif role == "whole":
        factor = c.constant(S.gamma_Q, 1, EN_1990.clause("A1.4"), "in the characteristic combination", "0")
    else:
        assert kind
        factor = _share(c, 0 if role == "accompanying" else int(role), kind)
        if role == "accompanying":
            index, leading = kind.category or kind.case, _factor(c, "leading")["factor"]
            factor = c.apply(accompanying_factor, index=index, psi_0=factor, gamma_Q=leading)
    c.use(factor=factor)


def _value(role: str, kind: Kind | None, c: Calc) -> Step:
    factor: Step = (_factor(c, role, kind) if kind else _factor(c, role))["factor"]
    return factor


def factor(role: str, kind: Kind | None = None) -> Factor:
    """`role` may also be the number of a ψ."""
    return partial(_value, role, kind)


def _each_leading(kinds: Sequence[Kind], dead: str, leading: str, others: str) -> list[Combination]:
    def variable(first: Kind) -> dict[Kind, Factor]:
        own = factor(leading, first if leading.isdigit() else None)
        return {first: own, **{kind: factor(others, kind) for kind in kinds if kind != first}}

    return [Combination(factor(dead), variable(first)) for first in kinds] or [Combination(factor(dead), {})]


def _ultimate(c: Calc, kinds: Sequence[Kind]) -> list[Combination]:
    favourable = _each_leading(kinds, "favourable", "leading", "accompanying")
    if national_choice(c, "combination") == "6.10":
        return _each_leading(kinds, "dead", "leading", "accompanying") + favourable
    accompanying = kinds if national_choice(c, "variable_in_6_10a") else ()
    first = Combination(factor("dead"), {kind: factor("accompanying", kind) for kind in accompanying})
    return [*_each_leading(kinds, "reduced", "leading", "accompanying"), first, *favourable]


def _characteristic(c: Calc, kinds: Sequence[Kind]) -> list[Combination]:
    combinations = _each_leading(kinds, "favourable", "whole", "0")
    return [_with_sustained_live(c, each) for each in combinations] if len(kinds) > 1 else combinations


def _with_sustained_live(c: Calc, combination: Combination) -> Combination:
    if not c.option("parameters.sustained_live", False):
        return combination
    whole = {kind: factor("whole") for kind in combination.variable if kind.case == "live"}
    return combination._replace(variable={**combination.variable, **whole})


def _quasi_permanent(c: Calc, kinds: Sequence[Kind]) -> list[Combination]:
    return [_with_sustained_live(c, Combination(factor("favourable"), {kind: factor("2", kind) for kind in kinds}))]


def _in_a_fire(c: Calc, kinds: Sequence[Kind]) -> list[Combination]:
    return [_with_sustained_live(c, each) for each in _each_leading(kinds, "favourable", "1", "2")]


def _dead(c: Calc, kinds: Sequence[Kind]) -> list[Combination]:
    return [Combination(factor("favourable"), {})]


_IN_SERVICE = EN_1990.clause("6.5.3")

ULTIMATE = Level("design", S.M_Ed, "moment", _ultimate, rules.source, ultimate=True)
CHARACTERISTIC = Level("characteristic", S.M_Ek, "service_moment", _characteristic, _IN_SERVICE)
QUASI_PERMANENT = Level("quasi-permanent", S.M_qp, "sustained_moment", _quasi_permanent, _IN_SERVICE, CHARACTERISTIC)
FIRE = Level("fire", S.M_fi, "", _in_a_fire, EN_1990.clause("6.4.3.3"))
DEAD = Level("dead", S.M_Gk, "", _dead, _IN_SERVICE)
INSTALLATION = replace(DEAD, added=False)
