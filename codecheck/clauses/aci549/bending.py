"""The strength of a section with FRCM to ACI 549.4R."""

from __future__ import annotations

from dataclasses import replace

from ...mechanics.basis import Basis
from ...mechanics.section import strengthening
from ...mechanics.section.geometry import Face, headed
from ...mechanics.section.strengthening import FLEXURAL
from ...rules import Calc, RuleSet, shared
from ..aci318.bending import reduce_strength
from ..aci440 import bending as aci440
from ..definitions import Model
from .notation import ACI_549, SCOPE, S

MOST_STRAIN = 0.012

rules = RuleSet("aci549", ACI_549, S, SCOPE)

design_strain = rules("strain-limit", f"eps_fd = min(eps_fk, {MOST_STRAIN})", "Strain limit of the FRCM")
largest_strength = rules("largest-strength", "M_nx = 1.5 * M_n0", "Strength with the largest gain allowed")
capped_strength = rules("capped-strength", "M_n = min(M_n, M_nx)", "Nominal moment strength, with its gain capped")


@shared("Strengthening", general=True)
def strain_limit(c: Calc) -> None:
    """The coupon's properties, with `eps_fd` and the `mode` that sets it."""
    c.note("The modulus and the ultimate strain must be those of a cracked FRCM coupon, not of the dry fabric.")
    c.use(strengthening.material(c, FLEXURAL))
    c.apply(design_strain)
    strengthening.limit_strain(c)
    c.use(mode="debonding" if c["eps_fd"] < c["eps_fk"] else "rupture")


@shared(headed("Strength with the FRCM"))
def strengthened(c: Calc, face: Face, basis: Basis) -> None:
    limit, bare = strain_limit(c), BENDING.plain(c, face, basis)
    aci440.strengthened_section(c, face, basis)
    c.use(eps_fd=limit["eps_fd"], mode=limit["mode"])
    c.constant(S.psi_f, 1, ACI_549, "the fabric's share is not reduced")
    aci440.two_states(c, basis)
    cap = c.section("Limit on the gain")
    if cap["M_n"] > cap.apply(largest_strength, M_n0=bare["M_n"]):
        cap.warn("The gain in bending is capped at half the unstrengthened strength, so more fabric adds nothing.")
        cap.apply(capped_strength)
        reduce_strength(cap, basis, aci440.ductile_strain)
        c.use(cap.values)
    else:
        cap.note("The gain is within it.")


BENDING = replace(aci440.BENDING, source=ACI_549, strengthened=strengthened, systems=("frcm",))
MODEL = Model("aci549-flexure", "ACI 549.4R bending, at mean values", "moment", BENDING.predict, BENDING.systems)
