"""Debonding at the ends of bonded FRP, to CNR-DT 200: its stress one bond length in from each end."""

from __future__ import annotations

from functools import partial
from itertools import product

import numpy as np

from ...mechanics.member import anchorage, forces, sweeps
from ...mechanics.member.member import member
from ...mechanics.member.stations import Floats, beams_of
from ...mechanics.section import elastic
from ...mechanics.section.geometry import Face, bars_have_stopped
from ...mechanics.section.strengthening import FLEXURAL
from ...rules import MECHANICS, Calc, RuleSet, Step
from ...rules.rows import decide
from ..common.bending import no_capacity
from ..common.scope import require_no_axial_force
from ..ec2 import stiffness
from ..ec2.loads import ULTIMATE
from .bending import BENDING
from .bond import CNR, SCOPE, S, bond_length, debonding, end_debonding, end_of_bond

# In mm. The bond length of any real laminate is well below this.
_LONGEST_BOND = 1000.0

rules = RuleSet("cnr", CNR, S, SCOPE)

both_bond_lengths = rules("both-bond-lengths", "L_req = 2 * l_ed", "Length that the two ends need", "4.1.2")
in_from_left = rules("in-from-left", "z = min(z_f + l_ed, L)", "Section one bond length in from the end", "4.2.2")
in_from_right = rules("in-from-right", "z = max(z_f - l_ed, 0)", "Section one bond length in from the end", "4.2.2")


def check_anchorage(c: Calc) -> None:
    require_no_axial_force(c)
    BENDING.strengthened_faces(c)
    anchorage.over_ends(c, ULTIMATE, _check_end)
    _over_inner_supports(c)


def _check_end(c: Calc, end: anchorage.End) -> None:
    c.use(debonding(c, end.face, "design"))
    end_of_bond(c, FLEXURAL)
    both = c.apply(both_bond_lengths)
    c.compare(both, anchorage.length_of(c, end), "Length of the FRP", bond_length.source)
    place = anchorage.end_place(c, end)
    if _is_a_joint(c, end, both):
        joint = c.section("Joint")
        reason = "FRP carries nothing across a joint: run it through, or lap it by two bond lengths"
        _compare_bare(joint, end, forces.moment_at(joint, ULTIMATE, end.face, place), reason)
    inside = c.apply(in_from_left if end.inward > 0 else in_from_right, L=anchorage.beam_length(c))
    moment, limit = forces.moment_at(c, ULTIMATE, end.face, inside), c["f_fdd"]
    c.use(stiffness.strengthened(c, end.face, False))
    c.note("The strain at installation is neglected, on the safe side.")
    c.apply(elastic.unloaded_substrate)
    stress = c.apply(elastic.curvature, elastic.fibre_stress, M=moment)
    c.compare(stress, limit, f"Stress near the {end.name}", end_debonding.source)


def _is_a_joint(c: Calc, end: anchorage.End, lap: Step) -> bool:
    """Whether another entry takes over from this end, and overlaps it by less than a `lap`."""
    layout, beams = member(c).layout, beams_of(c)
    x, found = layout.extent(end.entry)[end.inward < 0][beams], np.zeros(len(beams), dtype=bool)
    for entry in layout.entries(FLEXURAL):
        if entry != end.entry and layout.inputs.get(f"{entry}.face", "bottom") == end.face:
            outer, inner = (end.inward * (each[beams] - x) for each in layout.extent(entry)[:: end.inward])
            found |= (outer < -1) & (inner > -1) & (inner < lap.value)
    return decide(found)


def _over_inner_supports(c: Calc) -> None:
    """The moment or the section may jump at a support, so the bare beam beyond an end says nothing of this side."""
    layout = member(c).layout
    for entry in layout.entries(FLEXURAL):
        face = layout.inputs.get(f"{entry}.face", "bottom")
        for (inward, x), support in product(zip((1, -1), layout.extent(entry), strict=True), layout.places.T[1:-1]):
            run, end = inward * (support - x), anchorage.End(entry, face, inward)
            crosses = (run > -1) & (run < _LONGEST_BOND) & (inward * (layout.extent(entry)[inward > 0] - support) > 1)
            if crosses.any():
                check = partial(_check_at_support, end, run)
                sweeps.at_place(c, support, inward, face, check, ULTIMATE, heading=end.name.capitalize(), where=crosses)


def _check_at_support(end: anchorage.End, run: Floats, c: Calc, face: Face) -> None:
    c.use(debonding(c, face, "design"))
    end_of_bond(c, FLEXURAL)
    if decide(c["l_ed"].value > run[beams_of(c)]) and (moment := forces.moment(c, ULTIMATE, face)) > 0:
        _compare_bare(c, end, moment, "the FRP is needed at the support: run it a bond length past it")


def _compare_bare(c: Calc, end: anchorage.End, moment: Step, reason: str) -> None:
    """The check in bending counts FRP in full up to its end, where it has no force."""
    bare = c.apply(no_capacity) if bars_have_stopped(c, end.face) else BENDING.plain(c, end.face, "design")["M_R"]
    c.compare(moment, bare, f"Bare section at the {end.name}", MECHANICS, reason=reason)
