"""The capacity of a section with FRCM by the bond model: ACI 440.2R's two states, without compression bars."""

from __future__ import annotations

from dataclasses import replace

from ....mechanics.basis import Basis
from ....mechanics.section.geometry import SENSE, Face, layers_in_tension, section, some, tension_bars
from ....mechanics.section.strengthening import strengthened_face
from ....mechanics.section.ultimate import at_crushing
from ....rules import Calc, shared
from ...aci318.bending import nominal_strength
from ...aci318.materials import stress_block
from ...aci440 import bending as aci440
from ...definitions import Model
from .bond import strain_limit
from .curve import trilinear_curve
from .notation import FRCM, S


def keep_tension_bars(c: Calc, face: Face) -> None:
    """Takes the layers on the compressed side out of the section in scope."""
    tension_bars(c, face)
    counted = layers_in_tension(c, face)
    if len(counted) < len(c.series("d_i")):
        c.note("The model leaves out the bars on the compressed side.")
        c.use({name: some(c, name, counted) for name in ("A_i", "d_i", "f_y", "E_s") if type(c.values[name]) is tuple})
        c.use(outer=counted.index(c.values["outer"]), counted=counted)


@shared(lambda face, _: f"Strength without the fabric, {SENSE[face]} (mean values)")
def plain(c: Calc, face: Face, basis: Basis) -> None:
    c.use(section(c, face), stress_block(c, basis), mode="crushing")
    keep_tension_bars(c, face)
    at_crushing(c, strengthened=False, axis=S.c)
    c.use(M_R=c.apply(nominal_strength))


@shared(lambda face, _: f"Strength with the fabric, {SENSE[face]} (mean values)")
def strengthened(c: Calc, face: Face, basis: Basis) -> None:
    limit = strain_limit(c, face)
    aci440.strengthened_section(c, face, basis)
    keep_tension_bars(c, face)
    c.use(eps_fd=limit["eps_fd"], mode=limit["mode"])
    c.constant(S.psi_f, 1, FRCM, "at mean values")
    aci440.two_states(c, basis)


_BENDING = replace(aci440.BENDING, plain=plain, strengthened=strengthened, systems=("frcm",))


def predict(c: Calc) -> None:
    state = _BENDING.predict(c)
    # A check wants the capacity alone.
    if (face := strengthened_face(c)) and not c.journal.strict:
        trilinear_curve(c, face, state)


MODEL = Model("frcm-bond", "FRCM by the bond model", "moment", predict, _BENDING.systems)
