"""What must hold between the keys of a beam, written once for one beam and for columns of beams.

Numbers are floats or numpy arrays, so only operators that suit both are used. NaN stands for a value that is given
but unreadable: it counts as present, and every comparison with it is false.
"""

from __future__ import annotations

from codecheck.model.conflicts import loads, member, reinforcement, section, strengthening
from codecheck.model.conflicts.outline import outline_of
from codecheck.model.conflicts.relations import Conflicts, Inputs

_RELATIONS = {
    "section": section.section,
    "concrete": section.concrete,
    "steel": reinforcement.steel,
    "bars": reinforcement.bars,
    "stirrups": reinforcement.stirrups,
    "flexural_strengthening": strengthening.flexural_strengthening,
    "shear_strengthening": strengthening.shear_strengthening,
    "span": member.span,
    "spans": member.spans,
    "supports": member.supports,
    "test": member.test,
    "loads": loads.loads,
    "actions": loads.actions,
}


def conflicts(inputs: Inputs) -> Conflicts:
    """Yields whether each relation is violated (a bool, or an array of them), and the fault if it is.

    `inputs` is flat, as from `Beam.inputs()`; any number in it may be a column. A fault may be yielded more than once.
    """
    outline = outline_of(tuple(inputs))
    for table, entries in outline.tables.items():
        if table in _RELATIONS:
            yield from _RELATIONS[table](inputs, outline)
        for entry in entries if outline.located else ():
            if entry in outline.located:
                yield from member.placed(inputs, outline, entry)
