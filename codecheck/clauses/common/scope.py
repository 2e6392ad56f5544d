"""What beam theory does not cover: deep beams, and concrete or forces that a clause does not take."""

from __future__ import annotations

from ...mechanics.member import forces
from ...mechanics.member.member import member
from ...mechanics.member.stated import entry_index
from ...mechanics.symbols import S
from ...rules import Calc, NotChecked, Rule

LIGHTEST_NORMAL_CONCRETE = 21e-6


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
    if c.option("concrete.lightweight", False):
        c.out_of_range("lightweight concrete is covered only by the ACI codes")
    elif c.has("concrete.unit_weight") and c.given(S.w_c, "concrete.unit_weight") < LIGHTEST_NORMAL_CONCRETE:
        c.out_of_range("concrete lighter than 21 kN/m³ (134 pcf) is covered only under ACI, as concrete.lightweight")


def states_axial_force(c: Calc) -> bool:
    """Of a beam that is taken as one section, as in a prediction."""
    keys = [key for key in c.entries("actions") if c.has(f"{key}.axial")]
    return any(
        force > 0 or force < 0 for force in (c.given(S.N, f"{key}.axial", index=entry_index(key)) for key in keys)
    )


def require_no_axial_force(c: Calc) -> None:
    if forces.has_axial_force(c):
        raise NotChecked("this check does not take an axial force")
