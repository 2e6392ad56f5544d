"""The panel form of the theory: a web in pure shear, with no term for bending."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from ....mechanics.section import geometry
from ....mechanics.section.shear_reinforcement import bar_ratio, crosses_crack, is_strengthened_in_shear, stirrups
from ....rules import Calc, NoSolution, RuleSet, Step
from ...common.shear import face_to_predict
from ...definitions import Model
from ...ec2.materials import strengths
from .notation import SCOPE, SMCFT, S
from .web import solve_strain, tension_factor, web

# Gives the shear stresses that a strengthening adds, at the angle `theta` in scope.
Added = Callable[[Calc], tuple[Step, ...]]

_LARGEST_STRAIN = 0.1
_UNSAFE = (
    "The panel form of compression-field theory has no term for bending, and over-predicts most tested high-strength "
    "beams without stirrups: it is a prediction, and no basis for design."
)

rules = RuleSet("smcft", SMCFT, S, SCOPE)

crack_spacing = rules("crack-spacing", "s_x = 0.9 * d", "Spacing of the cracks", standing="secondary")
equivalent_spacing = rules(
    "equivalent-spacing",
    "s_xe = 35 * s_x / (a_g + 16) if f_c <= 70 else 35 * s_x / 16",
    "Equivalent spacing of the cracks",
    standing="secondary",
    empirical_in=("MPa", "mm"),
)
transverse_steel = rules("transverse-steel", "p_v = sum(A_v * f_yv / (b * s))", "Transverse steel")
crack_angle = rules(
    "crack-angle",
    "theta = min((29 + 7000 * eps_x) * (0.88 + s_xe / 2500), 75)",
    "Angle of the cracks",
    empirical_in=("mm", "deg"),
)
concrete_stress = rules("concrete-stress", "v_c = beta * sqrt(f_c)", "Concrete's share", empirical_in=("MPa",))
steel_stress = rules("steel-stress", "v_s = p_v * cot(theta)", "Transverse steel's share")
shear_stress = rules("shear-stress", "v = min(v_c + v_s, 0.25 * f_c)", "Shear stress at failure")
strengthened_stress = rules(
    "strengthened-stress", "v = min(v_c + v_s + sum(v_add), 0.25 * f_c)", "Shear stress at failure"
)
strain = rules(
    "panel-strain", "eps_xc = max(v * cot(theta) - v_c / cot(theta), 0) / (E_s * rho_l)", "Strain that the shear causes"
)
crack_stress = rules(
    "crack-stress", "f_sx = (v + v_c) * cot(theta) / rho_l", "Stress of the bars at a crack", standing="secondary"
)
bars_hold = rules("bars-hold", "f_sx <= f_y", "The bars do not yield at a crack", standing="secondary")
shear = rules("panel-shear", "V_R = v * b * d", "Shear capacity")


def prepare(c: Calc, other_steel: Callable[[Calc], Sequence[Calc]] = lambda _: ()) -> None:
    """Brings in all that does not depend on the strain. `other_steel` gives scopes with `A_v`, `f_yv` and `s`."""
    face = face_to_predict(c)
    geometry.provided_steel(c, face)
    web(c, face)
    c.use(f_c=strengths(c)["f_cm"])
    c.apply(bar_ratio, crack_spacing, equivalent_spacing)
    steel = [scope.values for scope in other_steel(c)]
    if c.has("stirrups"):
        steel.insert(0, stirrups(c))
        if not c.scratch().holds(crosses_crack, s=steel[0]["s"]):
            c.require(crosses_crack, "the stirrups are further apart than the effective depth", s=steel[0]["s"])
    c.use({name: tuple(each[name] for each in steel) for name in ("A_v", "f_yv", "s")})
    c.apply(transverse_steel)
    c.warn(_UNSAFE)


def balance(c: Calc, added: Added | None = None) -> Calc:
    """The scope of the converged state, with `theta` and the stresses."""

    def stresses(s: Calc) -> None:
        s.apply(tension_factor, crack_angle, concrete_stress, steel_stress)
        s.apply(strengthened_stress if added else shear_stress, v_add=added(s) if added else ())

    def compatible(s: Calc) -> tuple[Step, Step]:
        stresses(s)
        return s["eps_x"], s.apply(strain)

    def yielding(s: Calc) -> tuple[Step, Step]:
        stresses(s)
        return s.apply(crack_stress), s["f_y"]

    # The shear and cot θ only fall as the strain grows, so their values at no strain bound it.
    start = c.scratch()
    start.record(S.eps_x, c.rows.number(0))
    stresses(start)
    highest = start.apply(strain, v_c=start["eps_x"]).value

    state = c.section("Converged state")
    elastic = solve_strain(state, 0.0, highest * 1.001 + 1e-9, compatible, ("beta", "theta", "v", "eps_xc"))
    state.apply(crack_stress)
    if state.holds(bars_hold):
        return state
    state = c.section("Converged state, with the bars yielding")
    state.note("The strain is raised until the stress of the bars at a crack falls to their yield strength.")
    try:
        solve_strain(state, elastic.value, _LARGEST_STRAIN, yielding, ("beta", "theta", "v", "f_sx"))
    except NoSolution:
        raise NoSolution("the bars yield at a crack at every strain: they are too light for the web's steel") from None
    return state


def report(state: Calc, **results: Step | str) -> None:
    crushed = state["v"].value >= 0.25 * state["f_c"].value
    state.warn("The web crushes, so more reinforcement adds no shear strength.", where=crushed)
    capacity = state.apply(shear)
    state.report(shear=capacity, mode="shear", crack_angle=state["theta"], web_strain=state["eps_x"], **results)


def predict(c: Calc) -> None:
    is_strengthened_in_shear(c, ())
    prepare(c)
    report(balance(c))


MODEL = Model("smcft", "Simplified modified compression field theory, panel form", "shear", predict, ("plain",))
