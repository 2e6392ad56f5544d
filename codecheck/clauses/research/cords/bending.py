"""A section with steel cords, led in steps to their limit or to crushing. Its capacity is its largest moment."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ....mechanics.member import response
from ....mechanics.section import elastic, strengthening, ultimate
from ....mechanics.section.geometry import SENSE, Face, section, steel
from ....mechanics.section.strengthening import FLEXURAL
from ....rules import Calc, NoSolution, RuleSet, Step, shared
from ....rules.rows import decide, where
from ...aci318.bending import BENDING as ACI_318
from .. import laws
from ..sources import STEEL_CORDS
from .concrete import CRUSHING_STRAIN, concrete, hognestad
from .notation import SCOPE, S

STRAIN_STEP = 0.0001
RUPTURE_STRAIN = 0.011
SLIP_STRAIN = 0.0087
_HALVINGS = 6

rules = RuleSet("cords", STEEL_CORDS, S, SCOPE)

cord_stress = rules("cord-stress", "f_fe = E_f * max(0, min(eps_f, eps_fy))", "Stress of the cords", "section 2.2.3")
concrete_tension = rules(
    "concrete-tension", "T_c = sigma_t * b * (h - x) / 2", "Tension in the concrete", "equation 18"
)
tension = rules("tension", "T = F_s + A_f * f_fe + T_c", "Net tension", "equation 18")
plain_tension = rules("plain-tension", "T = F_s + T_c", "Net tension", "equation 18")
tension_moment = rules(
    "tension-moment", "M_t = T_c * (x + 2 * (h - x) / 3 - y_c)", "Moment of the concrete in tension", "equation 19"
)
moment = rules("moment", "M_R = M_s + M_f + M_t", "Moment of the section", "equation 19")
plain_moment = rules("plain-moment", "M_R = M_s + M_t", "Moment of the section", "equation 19")


@shared("Strengthening", general=True)
def cords(c: Calc) -> None:
    """`A_f`, `d_f`, `E_f`, the yield strain `eps_fy`, and the limit `eps_fd` with its `mode`."""
    strengthening.reinforcement(c)
    rupture = c.given(S.eps_fk, f"{FLEXURAL}.rupture_strain", RUPTURE_STRAIN, "that of the cords that were tested")
    c.use(eps_fd=rupture, eps_fy=rupture)
    if c.has(f"{FLEXURAL}.yield_strain"):
        c.given(S.eps_fy, f"{FLEXURAL}.yield_strain")
    if c.has(f"{FLEXURAL}.strength"):
        scope = c.section()
        scope.given(S.f_fk, f"{FLEXURAL}.strength")
        c.use(eps_fy=min(c["eps_fy"], scope.apply(strengthening.strain_from_strength, named=S.eps_fy)))
    elif not c.has(f"{FLEXURAL}.yield_strain"):
        c.warn(f"{FLEXURAL}.yield_strain is not given, so the cords stay elastic, which overstates cords that yield.")
    if c.option("parameters.slip", c.has(f"{FLEXURAL}.slip_strain")):
        slip = c.given(S.eps_lim, f"{FLEXURAL}.slip_strain", SLIP_STRAIN, "at which the tested cords slipped")
        c.apply(strengthening.chosen_limit, eps_lim=slip)
    if c.has(f"{FLEXURAL}.strain_limit"):
        c.apply(strengthening.chosen_limit, eps_lim=c.given(S.eps_lim, f"{FLEXURAL}.strain_limit"))
    c.use(mode="slip" if c["eps_fd"] < rupture else "rupture")
    c.warn(
        "This model is unsafe for steel cords, with or without its slip limit: in every test the cords slipped in "
        "their matrix, and the beam failed below the prediction."
    )


def _bare_section(c: Calc, face: Face) -> None:
    c.use(section(c, face), concrete(c))
    steel(c)


@shared("Strain at installation")
def installation(c: Calc, face: Face) -> None:
    """`eps_bi`."""
    held = elastic.installation_moment(c, face, None)
    if held:
        _bare_section(c, face)
        c.use(E_c=c["E_cm"])
        elastic.cracked_section(c, strengthened=False)
    c.use(strengthening.position(c))
    elastic.strain_at_installation(c, held)


@shared(lambda face, corded: f"Capacity {'with' if corded else 'without'} cords, {SENSE[face]} (mean values)")
def capacity(c: Calc, face: Face, corded: bool) -> None:
    _bare_section(c, face)
    if corded:
        c.use(cords(c), eps_bi=installation(c, face)["eps_bi"])
    last = _at_failure(c)
    steps = _steps(c, last["eps_c"])
    strain = _strain_at_peak(c, steps, last)
    peak, marks = last, {last.values["mode"]: last}
    if decide(strain < last["eps_c"].value):
        peak = marks["peak"] = c.section("At the largest moment, which comes before failure")
        note = f"the strain at which the moment is largest, from steps of {STRAIN_STEP} that are then halved"
        _at_strain(peak, peak.record(S.eps_c, strain, note=note))
    if not c.journal.strict:
        response.plot(c, "Response by steps of strain", lambda: [*steps, last], marks)
    c.use(peak.values, mode=last.values["mode"], kappa_u=last["kappa"])


def _at_failure(c: Calc) -> Calc:
    if "A_f" in c:
        state = c.section("At the cords' limit")
        state.use(eps_f=c["eps_fd"])
        try:
            _balance(state, c.scratch().apply(ultimate.depth_at_strain, eps_c=c["eps_cu"]), at_limit=True)
            return state
        except NoSolution:
            c.note("The concrete crushes before the cords reach their limit.")
    state = c.section("At crushing")
    state.use(mode="crushing")
    _at_strain(state, c["eps_cu"])
    return state


def _steps(c: Calc, last: Step) -> list[Calc]:
    """The states at each step of strain short of the last."""
    strains = (c.rows.number(number * STRAIN_STEP) for number in range(1, round(CRUSHING_STRAIN / STRAIN_STEP)))
    return [_trial(c, strain, last) for strain in strains if np.any(strain < last.value)]


def _strain_at_peak(c: Calc, steps: list[Calc], last: Calc) -> Any:
    """The best of the steps is refined, or a lower strain limit could land nearer the peak and give more."""
    largest, strain = last["M_R"].value, last["eps_c"].value

    def consider(states: list[Calc]) -> None:
        nonlocal largest, strain
        for state in states:
            # The margin keeps rounding from making a peak of the last state, or of a row's but not of its beam's.
            larger = state["M_R"].value > largest * (1 + 1e-10)
            largest, strain = where(larger, state["M_R"].value, largest), where(larger, state["eps_c"].value, strain)

    consider(steps)
    for halving in range(1, _HALVINGS + 1):
        consider([_trial(c, strain + side * STRAIN_STEP / 2**halving, last["eps_c"]) for side in (-1, 1)])
    return strain


def _trial(c: Calc, strain: Any, last: Step) -> Calc:
    """The state at a strain, off the sheet. Past the `last` strain it is the state at that one."""
    state = c.scratch()
    _at_strain(state, state.record(S.eps_c, where((strain > 0) & (strain < last.value), strain, last.value)))
    return state


def _at_strain(c: Calc, strain: Step) -> None:
    c.use(eps_c=strain)
    _balance(c, c["h"], at_limit=False)


def _balance(c: Calc, deepest: Step, *, at_limit: bool) -> None:
    corded = "A_f" in c

    def strains(s: Calc) -> None:
        if corded:
            s.apply(ultimate.concrete_strain if at_limit else ultimate.fibre_strain, cord_stress)
        # The paper takes the tensile stress from the strain at the compressed face.
        s.apply(laws.vecchio_collins, concrete_tension, eps_t=s["eps_c"])

    ultimate.balance(c, strains, hognestad, S.x, deepest.value, tension if corded else plain_tension)
    c.apply(tension_moment, moment if corded else plain_moment, response.curvature)


_BENDING = replace(
    ACI_318,
    plain=lambda c, face, _: capacity(c, face, False),
    strengthened=lambda c, face, _: capacity(c, face, True),
    systems=("steel-cord",),
)


def predict(c: Calc) -> None:
    state = _BENDING.predict(c)
    if not c.journal.strict and response.is_tested(c):
        c = c.section("Deflection at failure")
        c.use(kappa=state["kappa_u"])
        c.report(ultimate_deflection=response.deflection(c))
