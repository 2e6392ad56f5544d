"""What beam theory does not cover: deep beams, and bending with axial force."""

from __future__ import annotations

from ...mechanics.member.moments import entry_index
from ...mechanics.symbols import S
from ...rules import MECHANICS, Calc, NotChecked, Rule, RuleSet, Step

rules = RuleSet("scope", MECHANICS, S, "beams in which the axial force is incidental")

# No lever arm in the section exceeds its height, so this bounds what the force can do to the moment.
small_axial_force = rules("small-axial-force", "abs(N) * h <= 0.05 * M_R", "The axial force is incidental")
axial_allowance = rules("axial-allowance", "M_N = M + abs(N) * h", "Moment with the most that the axial force can add")

LIGHTEST_NORMAL_CONCRETE = 21e-6
AXIAL_REASON = "bending with an axial force is not covered"


def require_slender(c: Calc, condition: Rule) -> None:
    """`condition` is the code's limit on the span `L` against the height `h`."""
    if c.has("span.length"):
        span, height = c.given(S.L, "span.length"), c.given(S.h, "section.height")
        if not c.scratch().holds(condition, L=span, h=height):
            c.require(condition, f"this is a deep beam by {condition.source}", L=span, h=height)


def require_normal_weight(c: Calc) -> None:
    """Lightweight concrete is weaker in tension and less stiff than its strength would say."""
    if c.has("concrete.unit_weight") and c.given(S.w_c, "concrete.unit_weight") < LIGHTEST_NORMAL_CONCRETE:
        c.out_of_range("concrete lighter than 21 kN/m³ (134 pcf) is not covered")


def axial_force(c: Calc, case: str) -> Step | None:
    """The axial force of an entry of `actions`, unless it is absent or zero."""
    if not c.has(f"{case}.axial"):
        return None
    force = c.given(S.N, f"{case}.axial", index=entry_index(case))
    return force if force > 0 or force < 0 else None


def require_no_axial_force(c: Calc) -> None:
    if any(axial_force(c, case) for case in c.entries("actions")):
        raise NotChecked(AXIAL_REASON)


def with_axial_force(c: Calc, case: str, moment: Step, capacity: Step) -> Step:
    """A moment raised to allow for an incidental axial force. Any larger force stops the check."""
    force = axial_force(c, case)
    if force is None:
        return moment
    c.use(N=force, M=moment, M_R=capacity, h=c.given(S.h, "section.height"))
    if not c.holds(small_axial_force):
        raise NotChecked(f"{AXIAL_REASON}, unless the force times the height is under 5% of the moment capacity")
    return c.apply(axial_allowance, index=moment.index)
