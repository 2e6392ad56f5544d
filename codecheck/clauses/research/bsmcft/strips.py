"""The force in a near-surface strip, by the steps of Bianco et al."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Final

from ....mechanics.section import strengthening
from ....mechanics.section.shear_reinforcement import SHEAR, fibre_angle
from ....rules import Calc, NotChecked, Rule, RuleSet, Step
from .notation import SCOPE, STUDY, S

MPA = ("MPa",)

# The published predictions hardly depend on some rules, so reproducing them does not confirm those.
SLIGHT: Final = "secondary"

rules = RuleSet("bsmcft", STUDY.clause("", "example"), S, SCOPE)

half_web = rules("half-web", "b_star = b / 2", "Concrete that can break away: half the web", "eq. 14", standing=SLIGHT)
# The paper's h sin θ (cot θ + cot α) / (4 sin(θ + α)) is this at every θ, so a strip's force is free of the iteration.
bond_length = rules("bond-length", "L_b = h_w / (4 * sin(alpha_f))", "Mean available bond length", "eq. 7")
perimeter = rules("perimeter", "L_p = 2 * w_f + t_f", "Bonded perimeter", "eq. 9", standing=SLIGHT)
prism = rules("prism", "A_c = s_f * b_star", "Area of the prism of concrete", "eq. 9", standing=SLIGHT)
rupture_force = rules("rupture-force", "V_tr = t_f * w_f * f_fk", "Force at rupture", "eq. 10", standing=SLIGHT)
tensile_strength = rules(
    "tensile-strength", "f_ct = 1.4 * ((f_c - 8) / 10)**(2/3)", "Mean tensile strength", "eq. 10", empirical_in=MPA
)
has_tensile_strength = rules(
    "has-tensile-strength", "f_c > 8", "The concrete has a tensile strength", "eq. 10", standing="secondary",
    empirical_in=MPA,
)  # fmt: skip
modulus = rules(
    "modulus", "E_c = 21500 * (f_c / 10)**(1/3)", "Modulus of the concrete", "eq. 10", empirical_in=MPA, standing=SLIGHT
)
bond_constant = rules(
    "bond-constant",
    "J_1 = L_p / (t_f * w_f) * (1 / E_f + t_f * w_f / (A_c * E_c))",
    "Bond constant",
    "eq. 11",
    standing=SLIGHT,
)
wave_number = rules(
    "wave-number", "lam_b = sqrt(tau_0 * J_1 / delta_1)", "Constant of the bond's equation", "eq. 11", standing=SLIGHT
)
effective_length = rules(
    "effective-length", "L_e = pi / (2 * lam_b)", "Effective bond length", "eq. 11", standing=SLIGHT
)
bond_force = rules(
    "bond-force", "V_bd = L_p * lam_b * delta_1 / J_1", "Largest force in bond", "eq. 11", standing=SLIGHT
)
resisting_length = rules(
    "resisting-length", "L_R = min(L_b, L_e)", "Bond length that resists", "eq. 15", standing=SLIGHT
)
fracture_strength = rules(
    "fracture-strength",
    "f_star = V_bd * sin_rad(lam_b * L_R)"
    " / (min(L_R * tan(alpha), b_star) * min(s_f * sin(alpha_f), 2 * L_R * tan(alpha)))",
    "Tensile strength that would prevent fracture",
    "eq. 14",
)
equivalent_length = rules(
    "equivalent-length", "L_eq = min(f_ct / f_star, 1) * L_b", "Equivalent bond length", "eq. 12, 13"
)
bond_slip = rules(
    "bond-slip", "delta_b = delta_1 * (1 - cos_rad(lam_b * min(L_eq, L_e)))", "Slip at the peak in bond", "eq. 17"
)
rupture_slip = rules(
    "rupture-slip",
    "delta_tr = delta_1 * (1 - cos_rad(asin_rad(V_tr / V_bd))) if V_bd > V_tr else delta_1",
    "Slip at rupture, if bond can cause it",
    "eq. 18",
    standing=SLIGHT,
)
peak_slip = rules("peak-slip", "delta_u = min(delta_b, delta_tr)", "Slip at the peak force", "eq. 16")
slip_left = rules("slip-left", "psi = 1 - delta_u / delta_1", "Share of the slip that is left", "eq. 20")
mean_force = rules(
    "mean-force",
    "F_f = V_bd * (pi / 2 - asin_rad(psi) - psi * sqrt(1 - psi**2)) / (2 * (1 - psi))",
    "Force in a strip: the mean along the crack",
    "eq. 19",
    standing="secondary",
)
peak_force = rules("peak-force", "F_f = V_bd * sqrt(1 - psi**2)", "Force in a strip: the peak", "eq. 19, amended")
crack_spacings = rules(
    "crack-spacings", "N_c = h_w * (cot(theta) + cot(alpha_f)) / s_f", "Length of the crack, in spacings", "eq. 8",
    standing="secondary",
)  # fmt: skip
strips_crossed = rules("strips-crossed", "N_x = floor(N_c)", "Strips crossed", "eq. 8", standing="secondary")
all_crossed = rules("all-crossed", "N_f <= N_x", "The crack crosses the strips that were counted", standing="secondary")
strips_shear = rules("strips-shear", "V_f = 2 * N_f * F_f * sin(alpha_f)", "Shear carried by the strips", "eq. 21")
strips_stress = rules("strips-stress", "v_f = V_f / (b * d)", "Strips' share", "eq. 22")


def strip_force(c: Calc, force: Rule) -> str:
    """Leaves the force `F_f`, in a scope that holds `f_c`, `h_w` and `b_star`, and says what limits it."""
    _inputs(c)
    materials = (perimeter, prism, rupture_force, tensile_strength, modulus)
    steps = {
        "Step 2: available bond length": (bond_length,),
        "Step 3: constants": (*materials, bond_constant, wave_number, effective_length, bond_force),
        "Step 4: equivalent bond length": (resisting_length, fracture_strength, equivalent_length),
        "Step 5: slip at the peak force": (bond_slip, rupture_slip, peak_slip),
        "Step 6: force in a strip": (slip_left, force),
    }
    with _step(c, "Step 1: constants of the bond") as part:
        for symbol, value in ((S.alpha, 28.5), (S.tau_0, 20.1), (S.delta_1, 7.12)):
            part.constant(symbol, value, STUDY, "as Bianco et al. recommend")
    for heading, step in steps.items():
        with _step(c, heading) as part:
            part.apply(*step)
    if c["delta_tr"] < c["delta_b"]:
        return "rupture"
    return "concrete fracture" if c["f_ct"] < c["f_star"] else "debonding"


@contextmanager
def _step(c: Calc, heading: str) -> Iterator[Calc]:
    part = c.section(heading)
    yield part
    c.use(part.values)


def _inputs(c: Calc) -> None:
    if not c.has(f"{SHEAR}.thickness") and (c.has(f"{SHEAR}.diameter") or c.has(f"{SHEAR}.area")):
        raise NotChecked("the model is for rectangular strips: give their thickness and width")
    c.use(strengthening.material(c, SHEAR))
    for symbol, name in ((S.t_f, "thickness"), (S.w_f, "width"), (S.s_f, "spacing")):
        c.given(symbol, f"{SHEAR}.{name}")
    if fibre_angle(c) < 45 * (1 - 1e-9):
        c.out_of_range("the strips are flatter than 45°")
    if c.option(f"{SHEAR}.fibre", "carbon") != "carbon":
        c.out_of_range("its constants of bond are those of carbon laminates")
    for key in filter(c.has, ("concrete.tensile_strength", "concrete.modulus")):
        c.warn(f"{key} is not used for the strips: their model finds its own from the mean strength.")
    if not c.scratch().holds(has_tensile_strength):
        raise NotChecked("the model gives concrete of 8 MPa or less no tensile strength")


def stress_of(c: Calc, count: Step) -> Step:
    """The shear stress that so many strips on each side add."""
    return c.apply(strips_shear, strips_stress, N_f=count)
