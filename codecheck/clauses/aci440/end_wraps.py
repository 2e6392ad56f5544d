"""The wraps that keep the ends of bonded FRP from peeling, to ACI 440.2R."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...mechanics.member import forces
from ...mechanics.member.anchorage import End
from ...mechanics.member.member import member
from ...mechanics.member.stations import beams_of, recorded
from ...mechanics.section import strengthening, ultimate
from ...mechanics.section.geometry import outline
from ...mechanics.section.shear_reinforcement import SHEAR
from ...rules import Calc, RuleSet, Step, Symbols
from ...rules.rows import decide
from ..aci318.loads import FACTORED
from ..aci318.shear import concrete_share
from . import frp, shear
from .notation import ACI_440, SCOPE

WRAPS_AT_ENDS = "Wraps at the end of the FRP"
# Wraps count within this many heights of the end, which is no clause but our own assumption.
REACH = 2

S = Symbols(
    shear.S,
    l_w=("length of wrapped web over the end of the FRP", "mm"),
    A_w=("area of both legs of the wraps over the end", "mm2"),
    f_w=("stress that a wrap's bond develops", "MPa"),
    f_wr=("stress to which the wraps are referred", "MPa", "f_w,r"),
    E_j=("modulus of one of the wraps that lie one on another", "MPa", "E_f"),
    t_j=("thickness of one ply of that wrap", "mm", "t_f"),
    n_j=("number of plies of that wrap", "", "n"),
    A_anchor=("area of wraps that the end needs", "mm2", "A_f,anchor"),
    A_wraps=("area of wraps that the end has", "mm2", "A_w,tot"),
)
rules = RuleSet("aci440", ACI_440.clause("14.1.2", "unconfirmed"), S, SCOPE)

peeling_shear = rules("peeling-shear", "V_end = 0.67 * V_c", "Shear above which the FRP's end needs U-wraps")
ends_hold = rules("ends-hold", "V <= V_end", "The FRP's end holds without U-wraps")
stacked_plies = rules(
    "stacked-wraps", "n_p = sum(n_j * t_j * E_j) / (t_f * E_f)", "Plies as stiff as all the wraps here"
)
wrap_stress = rules("end-wrap-stress", "f_w = E_f * kappa_v * eps_fu", "Stress that the wrap's bond develops")
strips_area = rules(
    "end-strips-area", "A_w = 2 * n_p * t_f * w_f / s_f * l_w * sin(alpha_f)", "Area of the strips over the end"
)
sheet_area = rules("end-sheet-area", "A_w = 2 * n_p * t_f * l_w * sin(alpha_f)**2", "Area of the sheet over the end")
reference_stress = rules("end-wraps-stress", "f_wr = largest(f_w)", "Stress to which the wraps are referred")
given_area = rules("end-wraps-area", "A_wraps = sum(A_w * f_w) / f_wr", "Area of the wraps, at that stress")
needed_area = rules("end-wraps-needed", "A_anchor = A_f * f_fe / f_wr", "Area of wraps that holds the FRP's force")


def check_peeling(c: Calc, end: End, edition: str) -> None:
    c.use(concrete_share(c, end.face, "design"))
    limit = c.apply(peeling_shear)
    c.use(V=forces.shear(c, FACTORED, S.V_u))
    if c.holds(ends_hold):
        return
    kind = "U-wraps" if end.face == "bottom" else "full wraps"
    stretches = _wrapped_stretches(c, end)
    wraps = [_wrap(c, entry, stretches) for entry in stretches]
    c.use(A_w=tuple(area for area, _ in wraps), f_w=tuple(stress for _, stress in wraps))
    if not (wraps and c.apply(reference_stress) > 0 and c.apply(given_area) > 0):
        reason = f"the end of the FRP needs {kind} against peeling, and has none within twice the beam's height"
        c.compare(c["V"], limit, WRAPS_AT_ENDS, rules.source, reason=reason)
        return
    c.note("Wraps count where they lie over the FRP within twice the beam's height of its end: our own assumption.")
    c.use(frp.strain_limit(c, "design"), A_f=strengthening.amount(c)["A_f"])
    # The 2017 edition asks for the stress at failure, which is at most that at the strain limit.
    stress = c["f_fu"] if edition == "08" else c.apply(ultimate.limiting_stress)
    reason = f"the {kind} at the end of the FRP are too light to keep it from peeling"
    c.compare(c.apply(needed_area, f_fe=stress), c["A_wraps"], WRAPS_AT_ENDS, rules.source, reason=reason)


def _wrapped_stretches(c: Calc, end: End) -> dict[str, tuple[Any, Any]]:
    """The entries that can hold this end down, each with the stretch in which it does."""
    layout, beams, whole = member(c).layout, beams_of(c), c.at()
    start, stop = (each[beams] for each in layout.extent(end.entry))
    reach = REACH * c["h"].value
    low, high = (start, np.minimum(start + reach, stop)) if end.inward > 0 else (np.maximum(stop - reach, start), stop)
    schemes, found = ("full-wrap", "u-wrap") if end.face == "bottom" else ("full-wrap",), {}
    for entry in layout.entries(SHEAR):
        first, last = (np.clip(each[beams], low, high) for each in layout.extent(entry))
        is_wrap = whole.option(f"{entry}.system") == "bonded-frp" and whole.option(f"{entry}.scheme", "") in schemes
        if is_wrap and decide(last > first):
            found[entry] = first, last
    return found


def _wrap(c: Calc, entry: str, stretches: dict[str, tuple[Any, Any]]) -> tuple[Step, Step]:
    """Its area and stress. A full wrap is taken as bonded like a U-wrap."""
    (first, last), web = stretches[entry], outline(c, "top")["t_1"]
    c = c.at(heading=f"Wraps of {entry.replace('_', ' ')}")
    stack = [other for other, (low, high) in stretches.items() if decide((low < last) & (first < high))]
    layers = []
    for other in sorted(stack, key=lambda each: each == entry):
        c.use(frp.properties(c, other, "design"))
        strengthening.plies(c, other)
        layers.append((c["n_p"], c["t_f"], c["E_f"]))
    plies = c["n_p"]
    if len(stack) > 1:
        counts, thicknesses, moduli = zip(*layers, strict=True)
        c.apply(stacked_plies, n_j=counts, t_j=thicknesses, E_j=moduli)
    height = c.given(S.h_w, f"{entry}.height") if c.has(f"{entry}.height") else web
    c.apply(shear.frp_depth, shear.bond_length, shear.concrete_factor, shear.u_wrap_factor, h_w=height)
    stress = c.apply(shear.bond_reduction, wrap_stress)
    recorded(c, S.l_w, last - first, "from the ends of the wraps and of the FRP")
    c.given(S.alpha_f, f"{entry}.angle", 90, "fibres square to the beam's axis")
    if not c.has(f"{entry}.spacing"):
        return c.apply(sheet_area, n_p=plies), stress
    c.given(strengthening.own(c, entry, S.w_f), f"{entry}.width")
    return c.apply(strips_area, n_p=plies, s_f=c.given(S.s_f, f"{entry}.spacing")), stress
