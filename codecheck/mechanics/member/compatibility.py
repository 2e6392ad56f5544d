"""The proof of a continuous beam's support moments: each satisfies the equation of its support, with a residual."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...rules import MECHANICS, Calc, RuleSet, Step, general
from . import statics
from .notation import S

rules = RuleSet("continuity", MECHANICS, S, "linear elastic spans of constant gross section, on rigid supports")

uniform_turn = rules("uniform-turn", "T_A = w * L**3 / 24", "Rotation of either end, simply supported, times EI")
left_turn = rules(
    "left-turn",
    "T_A = w * L**3 / 24 + sum(P_d * a_P * (L - a_P) * (2 * L - a_P)) / (6 * L) + sum(T_p)",
    "Rotation of the left end, simply supported, times EI",
)
right_turn = rules(
    "right-turn",
    "T_B = w * L**3 / 24 + sum(P_d * a_P * (L**2 - a_P**2)) / (6 * L) + sum(T_p)",
    "Rotation of the right end, simply supported, times EI",
)
line_left_turn = rules(
    "line-left-turn",
    "T_p = c_p * (w_1 * (L - e_1) * (e_1 * (2 * L - e_1) - c_p**2 / 6)"
    " + w_2 * (L - e_2) * (e_2 * (2 * L - e_2) - c_p**2 / 6) + (w_1 - w_2) * c_p**3 / 135) / (12 * L)",
    "Rotation of the left end from the line load, times EI",
)
line_right_turn = rules(
    "line-right-turn",
    "T_p = c_p * (w_1 * e_1 * (L**2 - e_1**2 - c_p**2 / 6) + w_2 * e_2 * (L**2 - e_2**2 - c_p**2 / 6)"
    " + (w_2 - w_1) * c_p**3 / 135) / (12 * L)",
    "Rotation of the right end from the line load, times EI",
)
line_root_moment = rules("line-root-moment", "M_p = c_p * (w_1 * e_1 + w_2 * e_2) / 2", "Moment of the line load")
uniform_overhang = rules("uniform-overhang", "M_S = -w * L**2 / 2", "Moment at the root of the overhang")
left_overhang = rules("left-overhang", "M_S = -R_A * L", "Moment at the root of the overhang")
right_overhang = rules(
    "right-overhang", "M_S = -w * L**2 / 2 - sum(P_d * a_P) - sum(M_p)", "Moment at the root of the overhang"
)
stiffness_ratio = rules("stiffness-ratio", "r_I = I_g / I_n", "Ratio of the spans' stiffnesses")
three_moments = rules(
    "three-moments", "B_M = (M_A + 2 * M_B) * L + (2 * M_C + M_D) * L_n", "Three-moment equation: the moments"
)
three_loads = rules("three-loads", "B_w = -6 * (T_B + T_C)", "Three-moment equation: the loads")
unequal_moments = rules(
    "unequal-moments", "B_M = (M_A + 2 * M_B) * L + r_I * (2 * M_C + M_D) * L_n", "Three-moment equation: the moments"
)
unequal_loads = rules("unequal-loads", "B_w = -6 * (T_B + r_I * T_C)", "Three-moment equation: the loads")
fixed_moments = rules("fixed-moments", "B_M = (2 * M_S + M_far) * L", "No rotation at the fixed end: the moments")
fixed_loads = rules("fixed-loads", "B_w = -6 * T_A", "No rotation at the fixed end: the loads")
rotation = rules(
    "rotation", "theta = (T_A + M_S * L / 3 + M_far * L / 6) / (E_c * I_g)", "Rotation of the span's end, in radians"
)
spring_moment = rules("spring-moment", "M_k = M_far - k_r * theta", "Moment that the spring and the other side give")
redistributed = rules("redistributed", "M_S = (1 - r_M) * M_S", "Moment at the support, after redistribution")
fixed_end_moment = rules("fixed-end-moment", "M_F = (4 * T_A - 2 * T_B) / L", "Fixed-end moment")

_NOTE = "from the linear analysis"


def end_turns(c: Calc) -> None:
    """Leaves `T_A` and `T_B`, given a span's loads."""
    index = c["L"].index
    if statics.is_uniform(c):
        c.use(T_B=c.apply(uniform_turn, index=index))
        return
    c.apply(left_turn, index=index, T_p=statics.each_line(c, line_left_turn, named=S.T_pA))
    c.apply(right_turn, index=index, T_p=statics.each_line(c, line_right_turn, named=S.T_pB))


@dataclass(frozen=True)
class Supports:
    """One beam under one combination.

    `loads` and `turns` give a span's steps by name, and `inertia` its second moment, or None if all spans have the
    same. `found` are the analysis's moments at the left and right end of each span.
    """

    kinds: Sequence[str]
    springs: Sequence[float]
    found: Sequence[Sequence[float]]
    loads: Callable[[Calc, int], Mapping[str, Any]]
    turns: Callable[[Calc, int], Mapping[str, Any]]
    inertia: Callable[[Calc, int], Step]
    is_prismatic: bool
    modulus: Callable[[Calc], Step]

    def prove(self, c: Calc) -> dict[tuple[int, int], Step]:
        """The moment at each end of each span, by the span and 0 for its left end or 1 for its right."""
        none = c.section().constant(S.M_S, 0, MECHANICS, "at a pinned or free end", "0")
        moments: dict[tuple[int, int], Step] = {}
        for support in range(len(self.kinds)):
            self._state(c, support, moments, none)
        for support, kind in enumerate(self.kinds):
            held = self._sides(support, overhanging=False)
            if kind == "fixed":
                for side in held:
                    _residual(c, moments[side], *self._fixed(c, side, moments))
                continue
            if len(held) == 2:
                _residual(c, moments[held[0]], *self._continuous(c, support, moments))
            if held and self.springs[support]:
                _residual(c, moments[held[-1]], moments[held[-1]], self._spring(c, support, held[-1], moments, none))
        return moments

    def _sides(self, support: int, overhanging: bool) -> list[tuple[int, int]]:
        sides = [(span, support - span) for span in (support - 1, support) if 0 <= span < len(self.kinds) - 1]
        return [side for side in sides if ("free" in self.kinds[side[0] : side[0] + 2]) == overhanging]

    def _state(self, c: Calc, support: int, moments: dict[tuple[int, int], Step], none: Step) -> None:
        roots, held = self._sides(support, overhanging=True), self._sides(support, overhanging=False)
        jumps = self.kinds[support] == "fixed" or self.springs[support] > 0

        def index(side: tuple[int, int]) -> str:
            return f"{support + 1}{'RL'[side[1]] if jumps and len(roots + held) > 1 else ''}"

        for side in roots:
            moments[side] = none if self.kinds[support] == "free" else self._root_moment(c, side, index(side))
        for side in held:
            if jumps or (len(held) == 2 and side == held[0]):
                moments[side] = c.record(S.M_S, self.found[side[0]][side[1]], "root", index(side), note=_NOTE)
            else:
                moments[side] = next((moments[other] for other in (*roots, *held) if other != side), none)

    def _root_moment(self, c: Calc, side: tuple[int, int], index: str) -> Step:
        c = c.section()
        c.use(self.loads(c, side[0]))
        if statics.is_uniform(c):
            return c.apply(uniform_overhang, index=index)
        if side[1]:
            return c.apply(left_overhang, index=index)
        return c.apply(right_overhang, index=index, M_p=statics.each_line(c, line_root_moment))

    def _at_end(self, c: Calc, side: tuple[int, int], moments: Mapping[tuple[int, int], Step]) -> Calc:
        span, end = side
        c, turns = c.section(), self.turns(c, span)
        c.use(L=turns["L"], T_A=turns["T_B" if end else "T_A"], M_S=moments[side], M_far=moments[span, 1 - end])
        return c

    def _fixed(self, c: Calc, side: tuple[int, int], moments: Mapping[tuple[int, int], Step]) -> tuple[Step, Step]:
        c, index = self._at_end(c, side, moments), moments[side].index
        return c.apply(fixed_moments, index=index), c.apply(fixed_loads, index=index)

    def _continuous(self, c: Calc, support: int, moments: Mapping[tuple[int, int], Step]) -> tuple[Step, Step]:
        c, index = c.section(), str(support + 1)
        left, right = self.turns(c, support - 1), self.turns(c, support)
        c.use(L=left["L"], T_B=left["T_B"], M_A=moments[support - 1, 0], M_B=moments[support - 1, 1])
        c.use(L_n=right["L"], T_C=right["T_A"], M_C=moments[support, 0], M_D=moments[support, 1])
        if self.is_prismatic:
            return c.apply(three_moments, index=index), c.apply(three_loads, index=index)
        c.apply(stiffness_ratio, index=index, I_g=self.inertia(c, support - 1), I_n=self.inertia(c, support))
        return c.apply(unequal_moments, index=index), c.apply(unequal_loads, index=index)

    def _spring(
        self, c: Calc, support: int, side: tuple[int, int], moments: Mapping[tuple[int, int], Step], none: Step
    ) -> Step:
        c, index = self._at_end(c, side, moments), str(support + 1)
        c.apply(rotation, index=index, E_c=self.modulus(c), I_g=self.inertia(c, side[0]))
        c.given(S.k_r, f"supports.{support + 1}.stiffness", index=index)
        other = (support, 0) if side[1] else (support - 1, 1)
        return c.apply(spring_moment, index=index, M_far=moments.get(other, none))


def _residual(c: Calc, root: Step, left: Step, right: Step) -> None:
    named = replace(general.residual.result, unit=left.symbol.unit)
    residual = c.section().apply(general.residual, named=named, index=root.index, left=left, right=right)
    root.details = {"note": _NOTE, "residual": residual}
