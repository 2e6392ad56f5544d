"""The length that FRP needs to develop its force, to ACI 440.2R."""

from __future__ import annotations

from functools import partial

from ...mechanics.member import anchorage
from ...mechanics.section import strengthening, ultimate
from ...mechanics.section.geometry import Face
from ...mechanics.section.strengthening import FLEXURAL
from ...rules import Calc, NotChecked, RuleSet, Step
from ..aci318 import stiffness
from ..aci318.loads import FACTORED
from ..aci318.materials import materials
from ..aci318.notation import in_both_units
from ..common.scope import require_no_axial_force
from .bending import BENDING
from .cut_off import check_cut_off
from .end_wraps import check_peeling
from .frp import strain_limit
from .grooves import check_grooves
from .notation import ACI_440, SCOPE
from .shear import S

NSM = ACI_440.clause("14.3", "unconfirmed")

rules = RuleSet("aci440", NSM, S, SCOPE)

sheet_length = in_both_units(
    rules,
    "development-length",
    "l_d = sqrt(n_p * E_f * t_f / sqrt(f_c))",
    "l_d = 0.057 * sqrt(n_p * E_f * t_f / sqrt(f_c))",
    "Development length of bonded FRP",
    "14.1.3",
    "secondary",
)
bar_length = rules(
    "nsm-bar-length", "l_d = d_fb * f_fd / (4 * tau_b)", "Development length of an NSM bar", standing="secondary"
)
strip_length = rules(
    "nsm-strip-length", "l_d = t_f * w_f * f_fd / (2 * (t_f + w_f) * tau_b)", "Development length of an NSM strip"
)


def check_anchorage(edition: str, c: Calc) -> None:
    require_no_axial_force(c)
    BENDING.strengthened_faces(c)
    anchorage.over_ends(c, FACTORED, partial(_check_end, edition))


def _check_end(edition: str, c: Calc, end: anchorage.End) -> None:
    bonded = c.option(f"{FLEXURAL}.system") == "bonded-frp"
    threshold = _bonded(c, end.face) if bonded else _near_surface(c, end)
    required = anchorage.required_length(c, FACTORED, end, threshold)
    source = sheet_length.rules["SI"].source if bonded else NSM
    c.compare(required, c["L_f"], "Length of the FRP", source)
    if bonded:
        with c.part() as part:
            check_cut_off(part, end)
        with c.part("Peeling") as part:
            check_peeling(part, end, edition)
    elif end.inward < 0:
        with c.part("Grooves") as part:
            check_grooves(part, end.face, end.entry)


def _bonded(c: Calc, face: Face) -> Step:
    c.note("The FRP must run its development length past the sections at which the beam cracks.")
    c.use(materials(c, "design"), strengthening.material(c, FLEXURAL))
    strengthening.plies(c)
    c.apply(sheet_length)
    cracking: Step = stiffness.cracking(c, face)["M_cr"]
    return cracking


def _near_surface(c: Calc, end: anchorage.End) -> Step:
    c.note("The FRP must run its development length past the sections at which the beam needs it.")
    c.use(strain_limit(c, "design"), strengthening.amount(c, end.entry))
    if "d_fb" not in c and "t_f" not in c:
        raise NotChecked("the development length needs the size of one bar or strip, not just their area")
    c.apply(ultimate.limiting_stress, named=S.f_fd)
    c.constant(S.tau_b, 6.9, NSM)
    c.apply(bar_length if "d_fb" in c else strip_length)
    capacity: Step = BENDING.plain(c, end.face, "design")["M_R"]
    return capacity
