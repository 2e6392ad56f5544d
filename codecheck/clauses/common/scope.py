"""What beam theory does not cover: deep beams, and bending with axial force."""

from __future__ import annotations

from ...mechanics.member import forces
from ...mechanics.member.member import member
from ...mechanics.member.stated import entry_index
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
        _require_slender(c, condition, "span", "section.height")
    for span, key in enumerate(c.entries("spans")):
        layout = member(c).layout
        sizes = {"L": c.given(S.L, f"{key}.length", index=str(span + 1))}
        sizes["h"] = c.given(S.h, layout.size_key(span, "height"))
        if layout.is_overhang(span):
            text = f"Span {span + 1} is a short overhang, so its shear is taken at the face. Check it as a corbel too."
            c.warn(text, where=not c.scratch().holds(condition, **sizes))
        else:
            with c.part() as part:
                _require_slender(part, condition, key, layout.size_key(span, "height"))


def _require_slender(c: Calc, condition: Rule, span: str, height: str) -> None:
    sizes = {"L": c.given(S.L, f"{span}.length"), "h": c.given(S.h, height)}
    if not c.scratch().holds(condition, **sizes):
        subject = "this" if span == "span" else span.replace("s.", " ")
        c.require(condition, f"{subject} is a deep beam by {condition.source}", **sizes)


def require_normal_weight(c: Calc) -> None:
    """Lightweight concrete is weaker in tension and less stiff than its strength would say."""
    if c.has("concrete.unit_weight") and c.given(S.w_c, "concrete.unit_weight") < LIGHTEST_NORMAL_CONCRETE:
        c.out_of_range("concrete lighter than 21 kN/m³ (134 pcf) is not covered")


def states_axial_force(c: Calc) -> bool:
    """Of a beam that is taken as one section, as in a prediction."""
    keys = [key for key in c.entries("actions") if c.has(f"{key}.axial")]
    return any(
        force > 0 or force < 0 for force in (c.given(S.N, f"{key}.axial", index=entry_index(key)) for key in keys)
    )


def require_no_axial_force(c: Calc) -> None:
    if forces.has_axial_force(c):
        raise NotChecked(AXIAL_REASON)


def with_axial_force(c: Calc, moment: Step, capacity: Step) -> Step:
    """A moment raised to allow for an incidental axial force. Any larger force stops the check."""
    force = forces.axial(c)
    if force is None:
        return moment
    c.use(N=force, M=moment, M_R=capacity, h=c.given(S.h, "section.height"))
    if not c.holds(small_axial_force):
        raise NotChecked(f"{AXIAL_REASON}, unless the force times the height is under 5% of the moment capacity")
    return c.apply(axial_allowance, index=moment.index)
