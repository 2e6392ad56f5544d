"""Where bonded FRP may stop beyond its development length, to ACI 440.2R: further plies, and points of inflection."""

from __future__ import annotations

import numpy as np

from ...mechanics.member import anchorage
from ...mechanics.member.anchorage import End
from ...mechanics.member.member import member
from ...mechanics.member.stations import ROUNDING, beams_of, recorded
from ...mechanics.section.geometry import depth_or_height
from ...mechanics.section.strengthening import FLEXURAL
from ...rules import Calc, RuleSet, Step, Symbols
from ...rules.rows import decide
from ..aci318.loads import FACTORED
from ..aci318.notation import in_both_units
from ..common.limits import hold_to
from . import notation
from .notation import ACI_440, SCOPE

# In mm. FRP cannot be laid closer to a support's face, so there it has run as far as it can.
CLEARANCE = 50.0

S = Symbols(
    notation.S,
    n_e=("number of plies that have stopped by this end", ""),
    l_t=("length over which the plies stop, one after another", "mm"),
    l_i=("length that the FRP must run past the point of inflection", "mm"),
    l_free=("length that there is room for, past the point of inflection", "mm"),
    M_0=("moment at the point of inflection", "kN*m"),
)
rules = RuleSet("aci440", ACI_440.clause("14.1.2", "unconfirmed"), S, SCOPE)

taper = in_both_units(rules, "taper", "l_t = 150 * (n_e - 1)", "l_t = 6 * (n_e - 1)", "Taper of the plies", "14.1.2")
tapered_length = rules("tapered-length", "l_d = l_d + l_t", "Length that the longest ply needs")
past_inflection = in_both_units(
    rules, "past-inflection", "l_i = max(d / 2, 150)", "l_i = max(d / 2, 6)", "Run past the inflection", "14.1.2"
)
inflection_length = rules("inflection-length", "l_d = min(l_i + l_t, l_free)", "Length that the longest ply needs")


def check_cut_off(c: Calc, end: End) -> None:
    """The scope holds what `anchorage.required_length` leaves. An entry's extent is that of its longest ply."""
    recorded(c, S.n_e, _plies_stopped(c, end), "of the entries that lie one on another here")
    if c.apply(taper) > 0:
        part, reason = c.section("Taper of the plies"), "each further ply must stop 150 mm (6 in) short of the last"
        part.apply(tapered_length)
        hold_to(part, _length_for(part, end), c["L_f"], "Length of the tapered plies", rules.source, reason)
    _past_the_inflection(c.section("Point of inflection"), end)


def _length_for(c: Calc, end: End) -> Step:
    """`L_req` about the middle, for the `l_d` in scope."""
    return c.apply(anchorage.start_length if end.inward > 0 else anchorage.end_length)


def _plies_stopped(c: Calc, end: End) -> np.ndarray:
    layout, beams = member(c).layout, beams_of(c)
    start, stop = layout.extent(end.entry)
    count = np.zeros(layout.size)
    for entry in layout.entries(FLEXURAL):
        first, last = layout.extent(entry)
        within = (first > start - 1) & (first < stop) if end.inward > 0 else (last < stop + 1) & (last > start)
        if layout.inputs.get(f"{entry}.face", "bottom") == end.face:
            count += within * layout.column(layout.inputs.get(f"{entry}.plies", 1.0))
    return count[beams]


def _past_the_inflection(c: Calc, end: End) -> None:
    layout, beams = member(c).layout, beams_of(c)
    held = [layout.kinds[at] == "fixed" or c.has(f"supports.{at + 1}.stiffness") for at in range(len(layout.kinds))]
    if c.has("span") or (len(layout.spans) == 1 and not any(held)):
        return
    # The support that the end points to, from the span that it lies in.
    span = layout.stations_at(beams, layout.extent(end.entry)[end.inward < 0][beams], end.inward).span
    support = span + (end.inward < 0)
    hogs = np.array([0 < at < len(held) - 1 or is_held for at, is_held in enumerate(held)])
    if end.face == "bottom" and not decide(hogs[support]):
        return
    nothing = c.record(S.M_0, c.rows.number(ROUNDING), note="as good as zero")
    point: Step = anchorage.reach(c, FACTORED, end, nothing)
    face = layout.places[beams, span] + layout.faces[end.inward < 0][beams, span]
    room = end.inward * (point.value - face) - CLEARANCE
    if end.face == "top" and decide(room < 0):
        c.note("Some pattern of load hogs this span from end to end, so the cracking moment alone places the end.")
        return
    recorded(c, S.l_free, room, "up to 50 mm from the face of the next support")
    c.apply(past_inflection, inflection_length, d=depth_or_height(c, end.face))
    reason = "in a continuous beam the FRP must run d/2, and at least 150 mm (6 in), past the point of inflection"
    c.compare(_length_for(c, end), c["L_f"], "Length past the inflection", rules.source, reason=reason)
