"""The bond model's coefficient, found from the moment at which a tested beam debonded."""

from __future__ import annotations

from ....mechanics.member import laboratory
from ....mechanics.section import ultimate
from ....mechanics.section.geometry import is_tee
from ....mechanics.section.strengthening import FLEXURAL, strengthened_face
from ....rules import Calc, NoSolution, NotChecked, RuleSet, Step
from ....solvers.equations import solve
from ...aci440 import bending as aci440
from .bending import keep_tension_bars
from .bond import bond
from .notation import FRCM, SCOPE, S

_SMALLEST_STRAIN = 1e-6
_LONGER_THAN_ANY_SPAN = 1e6

rules = RuleSet("frcm", FRCM.clause("", "secondary"), S, f"{SCOPE}; yielded bars and a rectangular compressed zone")

# Moments about the fabric give the block's depth; the root's floor keeps trial strains that are too small finite.
block_depth = rules(
    "tested-block-depth",
    "a = d_f - sqrt(max(0, d_f**2 - 2 * (M_test + sum(A_i * f_y * (d_f - d_i))) / (eta * f_c * b_1)))",
    "Depth of the stress block that gives the measured moment",
    "equations 7 and 8",
)
axis = rules("tested-axis", "x = a / lam", "Neutral axis at the measured moment", "equation 8d")
tested_stress = rules(
    "tested-stress",
    "f_deb = (M_test - sum(A_i * f_y * (d_i - a / 2))) / (A_f * (d_f - a / 2))",
    "Stress in the fabric at the measured moment",
    "equation 7",
)
compatible_stress = rules("compatible-stress", "f_fe = E_f * eps_f", "Stress that its strain gives", "equation 6g")
coefficient = rules("coefficient", "alpha = f_deb / sigma_0", "Coefficient of the bond model", "equation 9")
bars_yield = rules("bars-yield", ultimate.BARS_YIELD, "The bars have yielded", "equation 6b")


def back_calculate(c: Calc) -> None:
    """Reports `alpha` and `frp_stress` for one tested beam."""
    face = strengthened_face(c)
    if face is None or c.option(f"{FLEXURAL}.system") != "frcm":
        raise NotChecked("the beam is not strengthened in bending with frcm")
    c.use(M_test=_tested_moment(c.section()), sigma_0=bond(c, face)["sigma_0"])
    aci440.strengthened_section(c, face, "mean")
    keep_tension_bars(c, face)
    state = _at_measured_moment(c)
    if state["f_deb"] <= 0:
        raise NotChecked("the bars alone carry the measured moment")
    state.each(ultimate.bar_strain)
    if not state.holds(bars_yield):
        raise NotChecked("the bars have not yielded at the measured moment, as the method assumes")
    if is_tee(state) and state["x"] > state["t_1"]:
        raise NotChecked("the compressed zone reaches past the change of width")
    c.report(alpha=state.apply(coefficient), frp_stress=state["f_deb"])


def _at_measured_moment(c: Calc) -> Calc:
    def stresses(s: Calc) -> tuple[Step, Step]:
        aci440.parabola(s, "")
        return s.apply(block_depth, axis, ultimate.fibre_strain, compatible_stress), s.apply(tested_stress)

    state = c.section()
    last = state.apply(aci440.peak_strain, aci440.parabola_end)
    try:
        solve(state, S.eps_c, _SMALLEST_STRAIN, last.value, stresses, scan=ultimate.SCAN)
        if not state.holds(aci440.concrete_holds):
            c.warn("The measured moment needs a strain beyond crushing, so the model would not predict debonding.")
    except NoSolution:
        # Leaving out such a beam, which is one of the strongest, would bias the mean.
        c.warn("No plane strain gives the measured moment: the fabric's stress is from equilibrium at crushing alone.")
        state = c.section()
        state.use(eps_c=c["eps_cu"])
        state.apply(block_depth, axis, tested_stress)
    return state


def _tested_moment(c: Calc) -> Step:
    if c.has("test.moment"):
        return c.given(S.M_test, "test.moment")
    if not c.has("test.load"):
        raise NotChecked("neither test.load nor test.moment is given")
    load = c.given(laboratory.S.P_test, "test.load")
    c.use(laboratory.set_up(c))
    rule = laboratory.BENDING_LOAD[c.values["kind"]]
    highest = load.value * _LONGER_THAN_ANY_SPAN
    return solve(c, S.M_test, 0.0, highest, lambda s: (s.apply(rule, M_R=s["M_test"]), load))
