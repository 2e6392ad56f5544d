"""Running a model inside another calculation."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...mechanics.symbols import S
from ...rules import Calc, NotChecked, Step
from ...rules.rows import Rows
from ...rules.trace import Outcome, Place, Remark
from ...rules.views import View
from ..definitions import SUBJECTS, Model


def results_of(c: Calc, model: Model) -> dict[str, Any]:
    """Runs a model in this scope and returns what it reports. A capacity that is not positive stops it."""
    inner = c.section()
    inner.outcome = Outcome(unconfirmed=c.outcome.unconfirmed)
    model.procedure(inner)
    if stopped := [finding.reason for finding in inner.outcome.findings if finding.utilisation is None]:
        raise NotChecked("; ".join(stopped))
    capacity = inner.outcome.results.get(model.action)
    if not isinstance(capacity, Step) or not capacity > 0:
        raise NotChecked(f"{model.id} gives this beam no capacity in {SUBJECTS[model.action]}")
    return inner.outcome.results


def aside(c: Calc, model: Model, view: View, known: Mapping[str, Step], drawn: bool) -> dict[str, Any]:
    """Runs a model on inputs of its own, and puts all its steps here in the trace, with its figures if `drawn`.

    `known` are moments at installation that the caller has worked out, and that stand in for their keys.
    """
    outer, inputs = c.journal, dict[str, Any]()
    seeds = {(key, S.M_i.name, 0): step for key, step in known.items()}
    for key, step in known.items():
        inputs[key] = step.value
        if c.rows.index is not None:
            inputs[key] = np.zeros(outer.size or 0)
            inputs[key][c.rows.index] = step.value
    journal = outer.beside(c.rows.site._replace(view=view.narrowed(lambda _: True, inputs)))
    journal.given = {**outer.given, **(seeds if outer.size is None else {})}
    inner = Calc(
        journal, Rows(journal.site, c.rows.index, journal.touched), Outcome(unconfirmed=c.outcome.unconfirmed), Place()
    )
    try:
        return results_of(inner, model)
    finally:
        outer.given.update({key: step for key, step in journal.given.items() if key not in seeds})
        if c.sink is not None:
            for entry in (*journal.general, *journal.entries, *(inner.sink or ())):
                place = Place(c.place.check, (*c.place.headings, *entry.place.headings))
                if not isinstance(entry, Remark):
                    entry.place = place
                    c.sink.append(entry)
                elif drawn or entry.content()["kind"] == "text":
                    c.sink.append(Remark(place, entry.content))
