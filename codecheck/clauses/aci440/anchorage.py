"""The length that FRP needs to develop its force, to ACI 440.2R."""

from __future__ import annotations

from ...mechanics.member import anchorage, forces
from ...mechanics.section import strengthening, ultimate
from ...mechanics.section.geometry import Face
from ...mechanics.section.shear_reinforcement import SHEAR
from ...mechanics.section.strengthening import FLEXURAL
from ...rules import Calc, NotChecked, RuleSet, Step
from ..aci318 import stiffness
from ..aci318.loads import FACTORED
from ..aci318.materials import materials
from ..aci318.notation import in_both_units
from ..aci318.shear import concrete_share
from .bending import BENDING
from .frp import strain_limit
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
bar_length = rules("nsm-bar-length", "l_d = d_fb * f_fd / (4 * tau_b)", "Development length of an NSM bar")
strip_length = rules(
    "nsm-strip-length", "l_d = t_f * w_f * f_fd / (2 * (t_f + w_f) * tau_b)", "Development length of an NSM strip"
)
peeling_shear = rules("peeling-shear", "V_end = 0.67 * V_c", "Shear above which the FRP's end needs U-wraps", "14.1.2")
ends_hold = rules("ends-hold", "V <= V_end", "The FRP's end holds without U-wraps", "14.1.2")


def check_anchorage(c: Calc) -> None:
    BENDING.strengthened_faces(c)
    anchorage.over_ends(c, FACTORED, _check_end)


def _check_end(c: Calc, end: anchorage.End) -> None:
    bonded = c.option(f"{FLEXURAL}.system") == "bonded-frp"
    threshold = _bonded(c, end.face) if bonded else _near_surface(c, end)
    required = anchorage.required_length(c, FACTORED, end, threshold)
    source = sheet_length.rules["SI"].source if bonded else NSM
    c.compare(required, c["L_f"], "Length of the FRP", source)
    if bonded:
        with c.part("Peeling") as part:
            _check_peeling(part, end.face)


def _check_peeling(c: Calc, face: Face) -> None:
    limit = c.apply(peeling_shear, V_c=concrete_share(c, face, "design")["V_c"])
    c.use(V=(shear := forces.shear(c, FACTORED, S.V_u)))
    if c.holds(ends_hold):
        return
    source, reason = peeling_shear.source, "the ends of the FRP need U-wraps against peeling"
    if c.has(f"{SHEAR}.scheme") and c.option(f"{SHEAR}.scheme") != "two-sides":
        reason += "; those for shear may serve, but their area is not checked for it"
        c.compare(c["L_req"], c["L_f"], "Length of the FRP, with wrapped ends", source, best="warn", reason=reason)
    else:
        c.compare(shear, limit, "Shear at the end of the FRP", source, otherwise="warn", reason=reason)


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
