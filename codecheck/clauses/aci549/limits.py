"""What ACI 549.4R asks beside strength: a limited gain, low stresses in service, and a development length."""

from __future__ import annotations

from ...mechanics.member import anchorage, forces, sweeps
from ...mechanics.section import elastic
from ...mechanics.section.geometry import SENSE, Face
from ...mechanics.section.strengthening import FLEXURAL
from ...rules import Calc, NotChecked, RuleSet
from ..aci318 import stiffness
from ..aci318.loads import FACTORED
from ..aci440.limit import PULL_OFF, WITHOUT_STRENGTHENING, check_bare_faces
from ..aci440.service import CREEP
from ..common import service
from ..common.environment import by_fibre
from ..common.scope import require_no_axial_force
from ..common.substrate import check_pull_off
from . import shear
from .bending import BENDING, largest_strength, strain_limit
from .notation import ACI_549, SCOPE, S

_CREEP_SHARES = {"carbon": 0.55, "pbo": 0.30, "aramid": 0.30, "glass": 0.20, "basalt": 0.20}
_DEVELOPMENT_LENGTH = 152.4

rules = RuleSet("aci549", ACI_549, S, SCOPE)

steel_limit = rules("steel-stress-limit", "sigma_lim = 0.8 * f_y", "Limit of stress in the bars")
design_strength = rules("design-strength", "f_fd = min(f_fk, E_f * eps_fd)", "Design strength of the FRCM")
creep_limit = rules("creep-rupture-limit", "sigma_lim = k_lim * f_fd", "Limit under sustained load")


def check_strengthening_limit(c: Calc) -> None:
    check_pull_off(c, PULL_OFF)
    if c.has(FLEXURAL):
        with c.part("Bending") as part:
            _limit_in_bending(part)
    if c.has("shear_strengthening"):
        with c.part("Shear") as part:
            shear.check_limit(part)


def _limit_in_bending(c: Calc) -> None:
    def gain(c: Calc, face: Face) -> None:
        most = c.apply(largest_strength, named=S.M_dx, M_n0=BENDING.plain(c, face, "design")["M_R"])
        reason = "no amount of fabric may add more than half the unstrengthened strength"
        c.compare(forces.moment(c, FACTORED, face), most, f"Largest gain, {SENSE[face]}", ACI_549, reason=reason)

    faces = BENDING.strengthened_faces(c)
    sweeps.over_moments(c, FACTORED, BENDING.unless_broken(gain), faces=faces)
    try:
        for face in faces:
            forces.moment(c.scratch(), WITHOUT_STRENGTHENING, face)
    except NotChecked as stop:
        c.warn(f"The beam is not checked for the loss of its fabric, since {stop}.")
        return
    c.note("ACI 440.2R's limit for the loss of a strengthening is taken here as advice.")
    check_bare_faces(BENDING, c, "warn")


def check_creep_rupture(c: Calc) -> None:
    def check(c: Calc, face: Face) -> None:
        service.under_load(c, stiffness.strengthened(c, face), CREEP, face)
        c.use(strain_limit(c))
        c.apply(design_strength)
        by_fibre(c, FLEXURAL, S.k_lim, _CREEP_SHARES, ACI_549)
        service.compare_stress(c, elastic.fibre_stress, creep_limit, "Sustained stress in the FRCM")

    BENDING.where_strengthened(c, check, CREEP)


def check_anchorage(c: Calc) -> None:
    def check(c: Calc, end: anchorage.End) -> None:
        c.note("The fabric must run its development length past the sections at which the beam cracks.")
        c.constant(S.l_d, _DEVELOPMENT_LENGTH, ACI_549, "the least development length")
        required = anchorage.required_length(c, FACTORED, end, stiffness.cracking(c, end.face)["M_cr"])
        c.compare(required, c["L_f"], "Length of the FRCM", ACI_549)

    require_no_axial_force(c)
    BENDING.strengthened_faces(c)
    anchorage.over_ends(c, FACTORED, check)
