"""The capacity of a section with a hybrid composite plate, by the rectangular block or by the parabola."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ....mechanics.section import ultimate
from ....mechanics.section.geometry import SENSE, Face, layers_in_tension, section, some
from ....mechanics.section.ultimate import CurvedLaw
from ....rules import Calc, NoSolution, Rule, RuleSet, Step, shared
from ...common.bending import Bending
from ...ec2 import materials
from ...ec2.bending import PLAIN, resistance
from . import closed_forms
from .notation import PAPER, SCOPE, S
from .plate import check_plate, installation, plate, warn_of_detachment

rules = RuleSet("hcp", PAPER, S, SCOPE)
general = RuleSet("hcp", PAPER.clause("section 2.4", "secondary"), S, SCOPE)

spare_force = rules("spare-force", "F_b = C - F_s - F_p", "Force left for the laminates", "equation 7")
balanced_area = rules("balanced-area", "A_fb = max(0, F_b / (E_f * eps_fd))", "Balanced area", "equation 9")
rupture_stress = rules("rupture-stress", "f_fe = f_fk", "Stress of the laminates at rupture", "equation 17")
plate_moment = rules("plate-moment", "M_p = F_p * (d_p - y_c)", "Moment of the plate", "equation 26")
capacity = rules("capacity", "M_R = M_s + M_f + M_p", "Moment capacity", "equations 26 and 45")

below_balanced = general("below-balanced", "A_f <= A_fb", "The laminates are within the balanced area")
laminates_first = general("laminates-first", "A_f * f_fe <= F_b", "The laminates fail before the concrete")
bars_yield = general("bars-yield", ultimate.BARS_YIELD, "The bars in tension have yielded")
bars_elastic = general("bars-elastic", "largest(E_s * abs(eps_s) / f_y) <= 1", "The other bars are elastic")
parabola_end = general(
    "parabola-end", "eps_cu = min(eps_cu, 2 * eps_cm)", "Crushing strain, at most where the stress returns to zero"
)
limit_stress = general("limit-stress", "f_fe = min(E_f * eps_fd, f_fk)", "Stress of the laminates at their limit")
laminate_stress = general(
    "laminate-stress", "f_fe = max(0, min(E_f * eps_f, E_f * eps_fd, f_fk))", "Stress of the laminates"
)
tension = general("tension", "T = F_s + A_f * f_fe + F_p", "Force in the bars and the hybrid plate", "equation 19")
mortar_tension = general("mortar-tension", "T = F_s + F_p", "Force in the bars and the plate")
mortar_capacity = general("mortar-capacity", "M_R = M_s + M_p", "Moment capacity")


def _concrete(c: Calc, face: Face, law: CurvedLaw | None) -> None:
    c.use(section(c, face), materials.at_failure(c, "mean"))
    if law is None:
        c.use(materials.stress_block(c))
    elif c.scratch().apply(parabola_end) < c["eps_cu"]:
        c.apply(parabola_end)


@shared(lambda face, _: f"Capacity of the plain section, {SENSE[face]} (mean values)")
def plain(c: Calc, face: Face, law: CurvedLaw | None) -> None:
    _concrete(c, face, law)
    ultimate.at_crushing(c, strengthened=False, law=law)
    c.use(M_R=c.apply(resistance, named=S.M_R), mode="crushing")


@shared(lambda _, law: "Balanced failure" + (" under the parabola" if law else ""))
def balanced(c: Calc, face: Face, law: CurvedLaw | None) -> None:
    """`x` and `F_b` where the concrete crushes just as the laminates reach their limit; under the block, `A_fb`."""
    c.use(plate(c, face), eps_bi=installation(c, face)["eps_bi"])
    _concrete(c, face, law)
    c.use(eps_c=c["eps_cu"])
    c.apply(ultimate.depth_at_strain)
    ultimate.forces_at_axis(c, law, None)
    c.apply(spare_force)
    if law is None:
        c.apply(balanced_area)


@shared(lambda face, _: f"Capacity with the plate, {SENSE[face]} (mean values)")
def strengthened(c: Calc, face: Face, law: CurvedLaw | None) -> None:
    c.use(plate(c, face), eps_bi=installation(c, face)["eps_bi"])
    _concrete(c, face, law)
    if "A_f" not in c:
        c.note("The plate has no laminates, so the concrete crushes.")
        _at_crushing(c, law, mortar_tension)
    else:
        c.use(A_fb=balanced(c, face, None)["A_fb"], F_b=balanced(c, face, law)["F_b"])
        if c.values["mode"] == "rupture":
            warn_of_detachment(c)
        if _laminates_fail_first(c, law):
            _at_limit(c, face, law, balanced(c, face, law)["x"])
        else:
            c.note("The concrete crushes first, which the closed forms do not cover: the section is balanced anew.")
            _at_crushing(c, law, tension)
    c.apply(plate_moment, capacity if "A_f" in c else mortar_capacity)
    check_plate(c)


def _laminates_fail_first(c: Calc, law: CurvedLaw | None) -> bool:
    """If they do, leaves their stress `f_fe`."""
    if not c.holds(below_balanced) and law is None:
        return False
    # The balanced area is for the modulus times the strain, so just below it the full strength may be too much.
    for stress in (rupture_stress, limit_stress) if c.values["mode"] == "rupture" else (limit_stress,):
        c.apply(stress)
        if c.holds(laminates_first):
            return True
    return False


def _at_crushing(c: Calc, law: CurvedLaw | None, pull: Rule) -> None:
    def strains(s: Calc) -> None:
        if "A_f" in s:
            s.apply(ultimate.fibre_strain, laminate_stress)

    c.use(eps_c=c["eps_cu"], mode="crushing")
    ultimate.balance(c, strains, law, S.x, c["h"].value, pull)


def _at_limit(c: Calc, face: Face, law: CurvedLaw | None, deepest: Step) -> None:
    c.use(eps_f=c["eps_fd"])
    try:
        solved = _in_closed_form(c, face, law, deepest)
    except NoSolution:
        solved = False
    if solved:
        ultimate.moments_at_axis(c, law)
    else:
        c.note("The closed form's assumptions do not hold, so the section is balanced by strain compatibility.")
        ultimate.balance(c, lambda s: s.apply(ultimate.concrete_strain), law, S.x, deepest.value, tension)


def _in_closed_form(c: Calc, face: Face, law: CurvedLaw | None, deepest: Step) -> bool:
    """Finds the neutral axis as the paper does, and returns whether its assumptions hold there."""
    pulled = layers_in_tension(c, face)
    others = tuple(position for position in range(len(c.series("d_i"))) if position not in pulled)

    def bars(positions: tuple[int, ...], *names: str) -> dict[str, Any]:
        return {name: some(c, name, positions) for name in names}

    c.apply(closed_forms.limit_strain, closed_forms.steady_tension, **bars(pulled, "A_i", "f_y"))
    c.apply(closed_forms.bar_stiffness, closed_forms.bar_leverage, **bars(others, "A_i", "d_i", "E_s"))
    if law:
        closed_forms.by_the_cubic(c, deepest)
    else:
        closed_forms.by_the_quadratic(c)
    if not c["x"] > 0 or c["x"] > deepest or ultimate.passes_step(c, law):
        return False
    c.apply(ultimate.concrete_strain)
    ultimate.forces_at_axis(c, law, tension)
    return all(
        c.holds(condition, **bars(positions, "E_s", "eps_s", "f_y"))
        for condition, positions in ((bars_yield, pulled), (bars_elastic, others))
        if positions
    )


def _bending(law: CurvedLaw | None) -> Bending:
    return replace(
        PLAIN,
        plain=lambda c, face, _: plain(c, face, law),
        strengthened=lambda c, face, _: strengthened(c, face, law),
        systems=("hcp",),
    )


def predict(c: Calc, curved: bool) -> None:
    state = _bending(closed_forms.parabola if curved else None).predict(c)
    if "A_fb" in state:
        c.report(balanced_area=state["A_fb"])
