"""Finds which sets of forces govern a beam.

That is never guessed from the forces. Every set is checked alone on its beam, so nothing is assumed of how a capacity
depends on the moment's sign or the axial force.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..model import extents
from ..rules.rows import Index
from ..rules.verdicts import STATUSES
from .entries import Acting
from .grid import alike, highest
from .layers import as_lists
from .outcomes import assessed, in_batches
from .table import Layout


def governing_sets(acting: Acting, layouts: list[Layout], of_sets: Index, places: Index) -> Index:
    """The worst for each check and sign of moment: on the whole beam, or at each of its `places` that is not -1.

    `of_sets` is the position among the `layouts` of each set's beam.
    """
    moment, shear, axial = map(acting.force, ("moment", "shear", "axial"))
    # Among equals the largest moment stands, then the largest shear, then the first.
    preferred = np.lexsort((-abs(shear), -abs(moment)))
    by_sense = alike(acting.beams, places + 1, np.sign(moment).astype(np.intp) + 1)[0]
    kept = [highest(by_sense, abs(force), preferred) for force in (moment, shear, axial)]
    severities: dict[str, Index] = {}
    utilisations = {}
    for layout, sets in _alone(acting, layouts, of_sets):
        for batch in in_batches(layout, layout.rows):
            for rows, assessment in assessed(layout, batch, {}):
                for result in assessment.checks:
                    if (id := result.check.id) not in severities:
                        severities[id], utilisations[id] = np.zeros(len(places), np.intp), np.full(len(places), np.nan)
                    severities[id][sets[rows]], utilisations[id][sets[rows]] = result.severities, result.utilisations
    for id, own in utilisations.items():
        kept.append(highest(by_sense * len(STATUSES) + severities[id], np.nan_to_num(own, nan=-1.0), preferred))
    return np.unique(np.concatenate(kept))


def _alone(acting: Acting, layouts: list[Layout], of_sets: Index) -> Iterator[tuple[Layout, Index]]:
    """Layouts with a row for each set, which is the last entry of its beam's actions; and the sets that each holds."""
    values = acting.given()
    codes, firsts = alike(of_sets, *(np.isnan(own).astype(np.intp) for own in values.values()))
    for code, first in enumerate(firsts.tolist()):
        sets, layout = np.flatnonzero(codes == code), layouts[of_sets[first]]
        inputs = as_lists(layout.inputs(acting.beams[sets]), {"actions"})
        entry = f"actions.{len(extents.entries(inputs, 'actions')) + 1}"
        inputs |= {f"{entry}.{key}": own[sets] for key, own in values.items() if not np.isnan(own[first])}
        varying = {key: own for key, own in inputs.items() if isinstance(own, np.ndarray)}
        yield Layout(np.arange(len(sets)), inputs, varying), sets
