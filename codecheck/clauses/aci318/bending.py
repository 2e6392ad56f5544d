"""The strength and ductility of a plain section to ACI 318."""

from __future__ import annotations

from ...mechanics.basis import Basis
from ...mechanics.section import geometry
from ...mechanics.section.geometry import SENSE, Face, headed, outer_layer
from ...mechanics.section.ultimate import at_crushing
from ...rules import Calc, Rule, RuleSet, Step, shared
from ...rules.trace import Status
from ..common.bending import Bending
from ..common.redistribution import check_redistribution
from ..definitions import Model
from .loads import FACTORED, INSTALLATION
from .materials import stress_block
from .notation import ACI_318, SCOPE, S

rules = RuleSet("aci318", ACI_318, S, SCOPE)

slender = rules("slender", "L >= 4 * h", "The member is a beam, not a deep beam", "9.9.1.1", standing="secondary")
tension_controlled = rules("tension-controlled", "eps_tc = eps_ty + 0.003", "Tension-controlled strain", "21.2.2")
reduction_factor = rules(
    "reduction-factor",
    "phi = 0.65 if eps_s <= eps_ty else 0.9 if eps_s >= eps_tc else 0.65 + 0.25 * (eps_s - eps_ty) / (eps_tc - eps_ty)",
    "Strength reduction factor",
    "21.2.2",
)
nominal_strength = rules("nominal-strength", "M_n = M_s", "Nominal moment strength", "22.3.1")
design_strength = rules("design-strength", "M_d = phi * M_n", "Design moment strength", "9.5.1.1")


def _yield_strain(c: Calc, position: int) -> Step:
    return c.apply(geometry.yield_strain, f_y=c.member("f_y", position), E_s=c.member("E_s", position))


def reduce_strength(c: Calc, basis: Basis, ductile_strain: Rule) -> None:
    """Leaves the capacity `M_R`: `M_n`, times the factor that the outer bars' strain earns in design."""
    if basis == "mean":
        c.use(M_R=c["M_n"])
        return
    if isinstance(c.values["f_y"], tuple) or isinstance(c.values["E_s"], tuple):
        c.use(outer=c.governing(geometry.outermost_layers(c), _yield_strain))
    outer = outer_layer(c)
    outer.apply(geometry.yield_strain, named=S.eps_ty)
    capacity = outer.apply(ductile_strain, reduction_factor, design_strength)
    c.use(M_R=capacity, eps_t=outer["eps_s"], eps_tc=outer["eps_tc"])


@shared(headed("Strength of the plain section"))
def plain(c: Calc, face: Face, basis: Basis) -> None:
    c.use(geometry.section(c, face), stress_block(c, basis), mode="crushing")
    at_crushing(c, strengthened=False, axis=S.c)
    c.apply(nominal_strength)
    reduce_strength(c, basis, tension_controlled)


def check_ductility(bending: Bending, c: Calc) -> None:
    """A plain section must be tension-controlled; in a strengthened one that is advice, and φ pays for ignoring it."""

    def check(c: Calc, face: Face) -> None:
        state = bending.state(c, face)
        source = state.get("ductility_source", _TENSION_CONTROLLED)
        status: Status = "warn" if "A_f" in state else "fail"
        title, reason = f"Strain of the bars at failure, {SENSE[face]}", "the section is not tension-controlled"
        c.compare(state["eps_tc"], state["eps_t"], title, source, otherwise=status, reason=reason)

    # A section's ductility matters where it would fail, which is where it is bent most.
    bending.for_each_station(c, check, dead=None)
    check_redistribution(c)


_TENSION_CONTROLLED = ACI_318.clause("9.3.3.1", "unconfirmed")
BENDING = Bending(FACTORED, INSTALLATION, slender, design_strength.source, plain)
MODEL = Model("aci318-flexure", "ACI 318-19 bending, at mean values", "moment", BENDING.predict, ("plain",))
