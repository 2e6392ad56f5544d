"""Debonding at the ends of bonded FRP, to CNR-DT 200: its stress one bond length in from each end."""

from __future__ import annotations

from ...mechanics.member import anchorage, forces
from ...mechanics.section import elastic
from ...mechanics.section.strengthening import FLEXURAL
from ...rules import Calc, RuleSet
from ..common.scope import require_no_axial_force
from ..ec2 import stiffness
from ..ec2.loads import ULTIMATE
from .bending import BENDING
from .bond import CNR, SCOPE, S, bond_length, debonding, end_debonding, end_of_bond

rules = RuleSet("cnr", CNR, S, SCOPE)

both_bond_lengths = rules("both-bond-lengths", "L_req = 2 * l_ed", "Length that the two ends need", "4.1.2")
in_from_left = rules("in-from-left", "z = min(z_f + l_ed, L)", "Section one bond length in from the end", "4.2.2")
in_from_right = rules("in-from-right", "z = max(z_f - l_ed, 0)", "Section one bond length in from the end", "4.2.2")


def check_anchorage(c: Calc) -> None:
    require_no_axial_force(c)
    BENDING.strengthened_faces(c)
    anchorage.over_ends(c, ULTIMATE, _check_end)


def _check_end(c: Calc, end: anchorage.End) -> None:
    c.use(debonding(c, end.face, "design"))
    end_of_bond(c, FLEXURAL)
    c.compare(c.apply(both_bond_lengths), anchorage.length_of(c, end), "Length of the FRP", bond_length.source)
    anchorage.end_place(c, end)
    inside = c.apply(in_from_left if end.inward > 0 else in_from_right, L=anchorage.beam_length(c))
    moment, limit = forces.moment_at(c, ULTIMATE, end.face, inside), c["f_fdd"]
    c.use(stiffness.strengthened(c, end.face, False))
    c.note("The strain at installation is neglected, on the safe side.")
    c.apply(elastic.unloaded_substrate)
    stress = c.apply(elastic.curvature, elastic.fibre_stress, M=moment)
    c.compare(stress, limit, f"Stress near the {end.name}", end_debonding.source)
