"""The beam form of the theory, which is the general method of CSA A23.3: as a prediction, and as a design check."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ....mechanics.basis import Basis
from ....mechanics.member import forces
from ....mechanics.section.geometry import SENSE, Face, gross_section
from ....mechanics.section.shear_reinforcement import is_strengthened_in_shear, stirrups_count
from ....rules import Calc, NotChecked, RuleSet, Step, shared
from ...common.bending import State
from ...common.shear import Shear, face_to_predict
from ...definitions import Model
from ...ec2.materials import STRONGEST_STEEL, strengths
from .notation import CSA, SCOPE, S
from .web import solve_strain, tension_factor, web

Strength = Callable[[Calc], Step]

_LARGEST_STRAIN = 0.003
_MM_AND_MPA = ("MPa", "mm", "mm2", "N")

rules = RuleSet("smcft", CSA.clause("11.3"), S, SCOPE)

shear_depth = rules("shear-depth", "d_v = max(0.9 * d, 0.72 * h)", "Effective depth in shear")
has_minimum = rules(
    "has-minimum-stirrups", "rho_v * f_yv >= 0.06 * sqrt(f_c)", "The stirrups control cracks", empirical_in=("MPa",)
)
controlled_spacing = rules("controlled-spacing", "s_xe = 300", "Spacing of the cracks", empirical_in=("mm",))
effective_aggregate = rules(
    "effective-aggregate",
    "a_ge = a_g * max(0, min((70 - f_c) / 10, 1))",
    "Aggregate that counts",
    empirical_in=("MPa",),
)
free_spacing = rules(
    "free-spacing", "s_xe = max(35 * d_v / (15 + a_ge), 0.85 * d_v)", "Spacing of the cracks", empirical_in=("mm",)
)
crushing = rules("beam-crushing", "V_max = 0.25 * phi_c * f_c * b * d_v", "Crushing of the web")
test_moment = rules("test-moment", "M = V * (a_v - d_v)", "Moment one shear depth from the load")
strain = rules("beam-strain", "eps_x = min((max(M / d_v, V) + V) / (2 * E_s * A_s), 0.003)", "Strain at mid-depth")
axial_strain = rules(
    "beam-axial-strain",
    "eps_x = max(0, min((max(M / d_v, V) + V - 0.5 * N) / (2 * E_s * A_s), 0.003))",
    "Strain at mid-depth, under the axial force",
)
# Once the compressed face cracks too, that side stretches, and the strain at mid-depth is up to twice as much.
cracks_through = rules(
    "beam-cracks-through",
    "-N / A_g - M * y_g / I_g > 0.6 * sqrt(f_c)",
    "The tension cracks the compressed face too",
    empirical_in=(*_MM_AND_MPA, "mm4", "N*mm"),
    standing="unconfirmed",
)
doubled_strain = rules(
    "beam-doubled-strain",
    "eps_x = min(2 * eps_x, 0.003)",
    "Strain at mid-depth of a section cracked through",
    standing="unconfirmed",
)
crack_angle = rules("beam-crack-angle", "theta = 29 + 7000 * eps_x", "Angle of the cracks", empirical_in=("deg",))
concrete_shear = rules(
    "beam-concrete-shear",
    "V_c = beta * min(sqrt(f_c), 8) * b * d_v",
    "Shear carried by the concrete",
    empirical_in=_MM_AND_MPA,
)
stirrup_shear = rules("beam-stirrup-shear", "V_s = A_v * f_yv * d_v * cot(theta) / s", "Shear carried by the stirrups")
with_stirrups = rules("beam-shear", "V_R = min(phi_c * V_c + phi_s * V_s, V_max)", "Shear capacity")
without_stirrups = rules("beam-shear-without-stirrups", "V_R = min(phi_c * V_c, V_max)", "Shear capacity")


@shared(lambda face, strength: f"The web, {SENSE[face]}{' (mean values)' * (strength is None)}")
def _web(c: Calc, face: Face, strength: Strength | None) -> None:
    """All that does not depend on the forces, at the code's `strength`, or with none at mean values."""
    web(c, face)
    c.use(f_c=strength(c) if strength else strengths(c)["f_cm"])
    source, note = (CSA.clause("8.4", "unconfirmed"), "") if strength else (CSA, "at mean values")
    c.constant(S.phi_c, 0.65 if strength else 1, source, note)
    c.apply(shear_depth, crushing)
    if stirrups_count(c):
        c.constant(S.phi_s, 0.85 if strength else 1, source, note)
        if strength:
            text = "The stirrups are counted at their full yield strength, which those above 600 MPa may not reach."
            c.warn(text, where=c["f_yv"].value > STRONGEST_STEEL)
    if "phi_s" in c and c.holds(has_minimum):
        c.apply(controlled_spacing)
    else:
        c.apply(effective_aggregate, free_spacing)


def _capacity(c: Calc) -> Step:
    c.apply(tension_factor, crack_angle, concrete_shear)
    return c.apply(stirrup_shear, with_stirrups) if "phi_s" in c else c.apply(without_stirrups)


def _gross(c: Calc, face: Face) -> dict[str, Any]:
    return {name: gross_section(c, face)[name] for name in ("A_g", "y_g", "I_g")}


def predict(c: Calc) -> None:
    is_strengthened_in_shear(c, ())
    face = face_to_predict(c)
    if not c.has("test.shear_span"):
        raise NotChecked("its capacity depends on the moment beside the shear: give test.shear_span")
    c.use(_web(c, face, None))
    c.given(S.a_v, "test.shear_span")

    def compatible(s: Calc) -> tuple[Step, Step]:
        s.use(V=_capacity(s))
        s.apply(test_moment)
        s.use(eps_xc=s.section().apply(strain, named=S.eps_xc))
        return s["eps_x"], s["eps_xc"]

    state = c.section("Converged state")
    solve_strain(state, 0.0, _LARGEST_STRAIN, compatible, ("beta", "theta", "V_R", "eps_xc"))
    results = {"concrete_shear": state["V_c"], "crack_angle": state["theta"], "web_strain": state["eps_x"]}
    c.report(shear=state["V_R"], mode="shear", **results)


def by_either_method(code: Shear) -> Callable[[Calc], None]:
    """A code's check of shear, by its own clauses or, if the beam asks, by this theory under the code's loads."""

    def resistance(c: Calc, face: Face, basis: Basis) -> State:
        state = c.section()
        state.use(_web(c, face, code.strength))
        if force := forces.axial(c):
            state.apply(axial_strain, N=force)
            if force < 0 and state.scratch().holds(cracks_through, N=force, **_gross(c, face)):
                state.apply(cracks_through, doubled_strain, N=force, **_gross(c, face))
        else:
            state.apply(strain)
        state.use(f_c=code.under_root(state, state["f_c"]))
        _capacity(state)
        return state.values

    def limit(c: Calc) -> Step:
        return c["V_max"]

    theory = Shear(
        code.bending,
        code.force,
        rules.source,
        code.strength,
        resistance,
        limit,
        strut=limit,
        varies=True,
        caveat=code.caveat,
    )

    def check(c: Calc) -> None:
        if c.option("parameters.shear_method", "code") != "smcft":
            return code.check(c)
        if c.has("shear_strengthening.system") and c.option("shear_strengthening.system") in code.systems:
            raise NotChecked('compression-field theory does not take this strengthening: use shear_method = "code"')
        return theory.check(c)

    return check


MODEL = Model("smcft-beam", "Simplified modified compression field theory, beam form", "shear", predict, ("plain",))
