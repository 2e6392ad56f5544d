"""The strength of a section with FRP to ACI 440.2R, from its two failure states."""

from __future__ import annotations

from dataclasses import replace

from ...mechanics.basis import Basis
from ...mechanics.section.geometry import Face, headed, section
from ...mechanics.section.strengthening import reinforcement
from ...mechanics.section.ultimate import at_crushing, at_strain_limit
from ...rules import Calc, NoSolution, RuleSet, shared
from ..aci318 import stiffness
from ..aci318.bending import BENDING as PLAIN
from ..aci318.bending import reduce_strength, under_axial_force
from ..aci318.materials import elastic_materials, stress_block
from ..definitions import Model
from .frp import strain_limit
from .notation import ACI_440, SCOPE, S

rules = RuleSet("aci440", ACI_440.clause("10.2.10"), S, SCOPE)

peak_strain = rules("peak-strain", "eps_c0 = 1.7 * f_c / E_c", "Strain at peak stress")
parabola_end = rules("parabola-end", "eps_cx = 2 * eps_c0", "Strain at which the parabola ends", standing="secondary")
block_depth = rules(
    "block-depth", "beta_1 = (4 * eps_c0 - eps_c) / (6 * eps_c0 - 2 * eps_c)", "Depth factor of the equivalent block"
)
block_stress = rules(
    "block-stress",
    "alpha_1 = (3 * eps_c0 * eps_c - eps_c**2) / (3 * beta_1 * eps_c0**2)",
    "Stress factor of the equivalent block",
)
concrete_holds = rules("concrete-holds", "eps_c <= eps_cu", "The concrete has not crushed", "10.2.5")
frp_holds = rules("frp-holds", "eps_f <= eps_fd", "The FRP is within its strain limit", "10.2.5", standing="secondary")
nominal_strength = rules("nominal-strength", "M_n = M_s + psi_f * M_f", "Nominal moment strength")
ductile_strain = rules(
    "ductile-strain", "eps_tc = 0.005", "Strain of the bars for a ductile failure", "10.2.7", standing="secondary"
)
first_is_lower = rules("first-is-lower", "M_1 <= M_2", "The first state has the lower capacity", standing="secondary")


def parabola(c: Calc, index: str) -> None:
    """The block equivalent to the parabola at the strain `eps_c`, given `eps_c0`."""
    c.use(lam=c.apply(block_depth, index=index), eta=c.apply(block_stress, index=index))


def two_states(c: Calc, basis: Basis) -> None:
    """Solves with the FRP at its limit and with the concrete crushing, and leaves the state that governs in scope.

    The scope holds the section, the materials with `E_c` and their block, the strengthening with `eps_bi` and
    `eps_fd`, the `mode` of that limit, and `psi_f`. The two blocks do not meet, so both states or neither may be
    admissible; then the lower capacity is taken.
    """
    first = c.section("The strengthening reaches its strain limit")
    first.apply(peak_strain)
    try:
        at_strain_limit(first, up_to=first.scratch().apply(parabola_end), law=parabola, axis=S.c)
        first_admissible = first.holds(concrete_holds)
        _capacity(first, basis)
    except NoSolution:
        first.note("The concrete cannot balance the tension at any strain, so this state does not occur.")
        first_admissible = False

    second = c.section("The concrete crushes")
    second.use(mode="crushing")
    at_crushing(second, strengthened=True, axis=S.c)
    second_admissible = second.holds(frp_holds)
    if second_admissible or not first_admissible:
        _capacity(second, basis)

    choice = c.section("Governing state")
    if "M_R" not in first:
        governing = second
        if not second_admissible:
            choice.warn("Neither failure state is admissible: the concrete crushes with the FRP held at its limit.")
    elif first_admissible != second_admissible:
        governing = first if first_admissible else second
    else:
        found = "Both failure states are" if first_admissible else "Neither failure state is"
        choice.warn(f"{found} admissible, since their stress blocks do not meet: the lower capacity is taken.")
        governing = first if choice.holds(first_is_lower, M_1=first["M_R"], M_2=second["M_R"]) else second
    choice.note(f"{governing.values['mode'].capitalize()} governs.")
    c.use(governing.values, ductility_source=ductile_strain.source)


def _capacity(c: Calc, basis: Basis) -> None:
    c.apply(nominal_strength)
    reduce_strength(c, basis, ductile_strain)


def strengthened_section(c: Calc, face: Face, basis: Basis) -> None:
    """Brings into scope all that `two_states` needs but the strain limit, its mode and `psi_f`."""
    c.use(section(c, face), elastic_materials(c, basis), stress_block(c, basis))
    c.use(eps_bi=stiffness.installation(c, face, basis)["eps_bi"])
    reinforcement(c)
    under_axial_force(c, face, basis, ductile_strain)


@shared(headed("Strength with the FRP"))
def strengthened(c: Calc, face: Face, basis: Basis) -> None:
    limit = strain_limit(c, basis)
    strengthened_section(c, face, basis)
    c.use(eps_fd=limit["eps_fd"], f_fu=limit["f_fu"], mode=limit["mode"])
    c.constant(S.psi_f, 0.85 if basis == "design" else 1, rules.source, f"at {basis} values")
    two_states(c, basis)


BENDING = replace(
    PLAIN,
    source=ACI_440.clause("10.2"),
    strengthened=strengthened,
    systems=("bonded-frp", "nsm-frp"),
)
MODEL = Model("aci440-flexure", "ACI 440.2R bending, at mean values", "moment", BENDING.predict, BENDING.systems)
