"""The factors that a beam's code puts on each kind of load, as numbers."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..clauses import registry
from ..clauses.common.amendments import AMENDMENTS
from ..mechanics.member.combining import Factors
from ..mechanics.member.levels import LOADING, Kind, Level
from ..mechanics.member.loads import Piece
from ..rules import Calc, NotChecked
from ..rules.journal import Journal
from ..rules.trace import Outcome, Place
from .cases import LOADS
from .forces import Floats
from .layers import Flat


def factors_of(inputs: Flat, size: int, kinds: Sequence[str]) -> dict[str, list[Floats]]:
    """For each level, and each of its combinations, the factors by beam and by each of `kinds`, which may repeat.

    Raises:
        NotChecked: If the beams have no code.
    """
    if "code" not in inputs:
        raise NotChecked("it has no code")
    code = registry.code(inputs["code"])
    journal = Journal(inputs, size=size, traced=False, context={AMENDMENTS: code.amendments, LOADING: code.loading})
    c, distinct = Calc(journal, journal.all_rows, Outcome(), Place()), [kind for kind in LOADS if kind in kinds]

    def of(level: Level) -> list[Floats]:
        values = Factors(c, level.combined, [Piece("", Kind(kind), 0, True) for kind in distinct]).values
        return [np.broadcast_to(each[list(map(distinct.index, kinds))].T, (size, len(kinds))) for each in values]

    loading = code.loading
    return {"ultimate": of(loading.ultimate), "service": of(loading.service), "sustained": of(loading.sustained)}
