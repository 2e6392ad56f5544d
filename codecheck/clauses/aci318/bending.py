"""The strength and ductility of a plain section to ACI 318."""

from __future__ import annotations

from ...mechanics.basis import Basis
from ...mechanics.section import axial, geometry
from ...mechanics.section.geometry import SENSE, Face, gross_area, headed, outer_layer
from ...mechanics.section.ultimate import at_crushing
from ...rules import Calc, Rule, RuleSet, Step, Symbols, shared
from ...rules.trace import Status
from ..common import interaction
from ..common.bending import Bending, State
from ..common.redistribution import check_redistribution
from ..common.trials import off_the_sheet
from ..definitions import Model
from . import notation, stiffness
from .loads import FACTORED, INSTALLATION
from .materials import stress_block
from .notation import ACI_318, SCOPE, in_both_units

S = Symbols(
    axial.S,
    notation.S,
    eps_t=("strain of the most stretched bars", ""),
    f_yc=("yield strength that counts in axial compression", "MPa"),
    P_0=("nominal strength in axial compression", "kN"),
    N_Rt=("design strength in axial tension", "kN", "φP_nt"),
    N_Rc=("greatest design strength in axial compression", "kN", "φP_n,max"),
)
rules = RuleSet("aci318", ACI_318, S, SCOPE)

slender = rules("slender", "L >= 4 * h", "The member is a beam, not a deep beam", "9.9.1.1", standing="secondary")
tension_controlled = rules(
    "tension-controlled", "eps_tc = eps_ty + 0.003", "Tension-controlled strain", "21.2.2", standing="secondary"
)
reduction_factor = rules(
    "reduction-factor",
    "phi = 0.65 if eps_s <= eps_ty else 0.9 if eps_s >= eps_tc else 0.65 + 0.25 * (eps_s - eps_ty) / (eps_tc - eps_ty)",
    "Strength reduction factor",
    "21.2.2",
)
nominal_strength = rules("nominal-strength", "M_n = M_s", "Nominal moment strength", "22.3.1")
design_strength = rules("design-strength", "M_d = phi * M_n", "Design moment strength", "9.5.1.1")

columns = RuleSet("aci318", ACI_318.clause("22.4", "secondary"), S, SCOPE)
extreme_strain = columns("extreme-strain", "eps_t = largest(eps_s)", "Strain of the most stretched bars", "21.2.2")
tie_strength = columns("tie-strength", "N_Rt = 0.9 * sum(A_i * f_y)", "Design strength in axial tension", "22.4.3")
compressed_yield = in_both_units(
    columns, "compressed-yield-limit", "f_yc = min(f_y, 550)", "f_yc = min(f_y, 80000)",
    "Yield strength that counts in compression", "22.4.2",
)  # fmt: skip
squash_load = columns(
    "squash-load", "P_0 = 0.85 * f_c * (A_g - sum(A_i)) + sum(A_i * f_yc)", "Strength in axial compression", "22.4.2"
)
greatest_compression = columns(
    "greatest-compression", "N_Rc = 0.65 * 0.8 * P_0", "Greatest design compression, with ties", "22.4.2"
)


def _yield_strain(c: Calc, position: int) -> Step:
    return c.apply(geometry.yield_strain, f_y=c.member("f_y", position), E_s=c.member("E_s", position))


def reduce_strength(c: Calc, basis: Basis, ductile_strain: Rule) -> None:
    """Leaves the capacity `M_R`: `M_n`, times the factor that the outer bars' strain earns in design."""
    if basis == "mean":
        c.use(M_R=c["M_n"])
        return
    outer = _outer_bars(c, ductile_strain)
    capacity = outer.apply(reduction_factor, design_strength)
    c.use(M_R=capacity, eps_t=outer["eps_s"], eps_tc=outer["eps_tc"])


def _outer_bars(c: Calc, ductile_strain: Rule) -> Calc:
    """A scope of the outer layer, with the strains `eps_ty` and `eps_tc` between which φ rises."""
    if "reduction" in c:
        return outer_layer(c)
    if isinstance(c.values["f_y"], tuple) or isinstance(c.values["E_s"], tuple):
        c.use(outer=c.governing(geometry.outermost_layers(c), _yield_strain))
    outer = outer_layer(c)
    outer.apply(geometry.yield_strain, named=S.eps_ty)
    outer.apply(ductile_strain)
    return outer


def _reduce_forces(c: Calc, ductile_strain: Rule) -> None:
    """Has the section balance the factored forces over φ, which depends on the strains that balance them."""
    outer = _outer_bars(c, ductile_strain)
    c.use(eps_ty=outer["eps_ty"], eps_tc=outer["eps_tc"])
    c.use(reduction=lambda s: s.apply(reduction_factor, eps_s=s.apply(extreme_strain)))


def under_axial_force(c: Calc, face: Face, basis: Basis, ductile_strain: Rule) -> None:
    """Brings the station's axial force into a scope that holds the section, so that φMn is found where φPn = Pu."""
    if interaction.under_axial_force(c, face, basis):
        _reduce_forces(c, ductile_strain)


@shared(headed("Strength of the plain section"))
def plain(c: Calc, face: Face, basis: Basis) -> None:
    c.use(geometry.section(c, face), stress_block(c, basis), mode="crushing")
    under_axial_force(c, face, basis, tension_controlled)
    at_crushing(c, strengthened=False, axis=S.c)
    c.apply(nominal_strength)
    reduce_strength(c, basis, tension_controlled)


@shared("Axial strength")
def _axial_limits(c: Calc) -> None:
    c.use(geometry.section(c, "bottom"), stress_block(c, "design"), A_g=gross_area(c)["A_g"])
    c.each(compressed_yield)
    c.apply(squash_load, greatest_compression, tie_strength, interaction.column_force)


def _biaxial_block(c: Calc) -> None:
    c.use(stress_block(c, "design"))
    _reduce_forces(c, tension_controlled)


def check_ductility(bending: Bending, c: Calc) -> None:
    """A plain section must be tension-controlled; in a strengthened one that is advice, and φ pays for ignoring it."""

    def compare(c: Calc, state: State, title: str, reason: str = "the section is not tension-controlled") -> None:
        is_column = "N" in state and state["N"] > 0 and state["N"] >= _axial_limits(c)["N_col"]
        status: Status = "warn" if "A_f" in state or is_column else "fail"
        source = state.get("ductility_source", _TENSION_CONTROLLED)
        c.compare(state["eps_tc"], state["eps_t"], title, source, otherwise=status, reason=reason)

    def is_brittle(c: Calc, face: Face) -> bool:
        bare = bending.plain(off_the_sheet(c), face, "design")
        return bool(bare["eps_t"] < bare["eps_tc"])

    def check(c: Calc, face: Face) -> None:
        state = bending.state(c, face)
        compare(c, state, f"Strain of the bars at failure, {SENSE[face]}")
        if "A_f" in state and is_brittle(c, face):
            title = f"Strain of the bars at failure without the strengthening, {SENSE[face]}"
            reason = "the section is not tension-controlled, which no strengthening cures"
            compare(c, bending.plain(c, face, "design"), title, reason)
        if "N" in state and is_brittle(unforced := interaction.with_axial_force(c, 0), face):
            title = f"Strain of the bars at failure without the axial force, {SENSE[face]}"
            reason = "the section is not tension-controlled, which no axial force excuses"
            compare(c, bending.plain(unforced, face, "design"), title, reason)

    # A section's ductility matters where it would fail, which is where it is bent most.
    bending.for_each_station(c, check, dead=None)
    check_redistribution(c)


_TENSION_CONTROLLED = ACI_318.clause("9.3.3.1", "secondary")
BENDING = Bending(
    FACTORED,
    INSTALLATION,
    slender,
    design_strength.source,
    plain,
    interaction=interaction.Interaction(_axial_limits, _biaxial_block),
    cracked=lambda c, face: stiffness.bare(c, face, "design"),
)
MODEL = Model("aci318-flexure", "ACI 318-19 bending, at mean values", "moment", BENDING.predict, ("plain",))
