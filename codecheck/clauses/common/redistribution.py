"""The check that no more moment is cut from a support than its section can shed."""

from __future__ import annotations

from functools import partial

from ...mechanics.member import sweeps
from ...mechanics.member.analysed import Analysed
from ...mechanics.member.member import member
from ...mechanics.member.notation import S
from ...mechanics.section.geometry import Face
from ...rules import Calc


def check_redistribution(c: Calc, *, faults_only: bool = False) -> None:
    forces, layout = member(c).forces, member(c).layout
    if not isinstance(forces, Analysed):
        return

    def check(support: int, c: Calc, face: Face) -> None:
        share, most = c.given(S.r_M, "parameters.redistribution"), forces.loading.redistribution(c, support)
        if not faults_only or share > most.value * (1 + 1e-9):
            reason = "the section cannot rotate enough to shed this much moment"
            c.compare(share, most, "Redistribution of moment", forces.loading.redistribution_clause, reason=reason)

    for support, (x, cuts) in enumerate(zip(layout.places.T, forces.cuts.T, strict=True)):
        sides = [side for side in (1, -1) if 0 <= support + min(side, 0) < len(layout.spans) and cuts.any()]
        for side in sides[:1] if forces.sections.is_uniform else sides:
            sweeps.at_place(c, x, side, "top", partial(check, support), heading="Redistribution", where=cuts > 0)
