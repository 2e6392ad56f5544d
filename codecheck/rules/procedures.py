"""Runs procedures, and shares the work that several of them need."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from functools import wraps
from typing import Any, Concatenate, ParamSpec

import numpy as np

from .calc import Calc
from .errors import NotChecked
from .journal import Journal, Shared, Values, differences
from .rows import Rows, Split
from .trace import Outcome, Place, Remark, Step
from .views import Site

Procedure = Callable[[Calc], object]
Arguments = ParamSpec("Arguments")


def run(
    journal: Journal, procedure: Procedure, check: str = "", site: Site | None = None, heading: str = ""
) -> list[tuple[Rows, Outcome]]:
    """Runs a procedure on all the journal's rows. One beam gives one outcome, and columns one for each path taken."""
    whole = journal.all_rows
    finished, waiting = [], [whole if site is None else Rows(site, whole.index, whole.touched)]
    with np.errstate(all="ignore"):
        while waiting:
            rows = waiting.pop()
            calc = Calc(journal, rows, Outcome(), Place(check))
            try:
                with calc.part(heading) as part:
                    procedure(part)
            except Split as split:
                assert rows.index is not None
                waiting += [Rows(rows.site, rows.index[side], rows.touched) for side in (split.mask, ~split.mask)]
            else:
                journal.entries += calc.sink or ()
                finished.append((rows, calc.outcome))
    return finished


def shared(
    heading: str | Callable[..., str] = "", *, general: bool = False
) -> Callable[[Callable[Concatenate[Calc, Arguments], None]], Callable[Concatenate[Calc, Arguments], Values]]:
    """Makes a procedure run once for each beam, however many checks call it with the same arguments.

    It starts with an empty scope, and its caller gets the values it leaves there. Its arguments are hashable choices,
    never steps, and a `heading` that is a function gets them too. The steps of a `general` one, such as material
    properties, stand before all the checks; it may call only other general ones. Work that depends on the site is
    done for each that differs, and stands in its check, under a heading that names the site.
    """

    def decorate(
        procedure: Callable[Concatenate[Calc, Arguments], None],
    ) -> Callable[Concatenate[Calc, Arguments], Values]:
        def compute(caller: Calc, *args: Any, **kwargs: Any) -> Shared:
            title = heading if isinstance(heading, str) else heading(*args, **kwargs)
            place = Place("" if general else caller.place.check, (title,) if title else ())
            calc = Calc(caller.journal, caller.rows, Outcome(), place)
            values: Values | NotChecked = calc.values
            try:
                procedure(calc, *args, **kwargs)
            except NotChecked as stop:
                values = stop
            if calc.sink:
                local = differences(caller.rows.site, caller.rows.touched)
                if local:
                    _relocate(calc.sink, place, caller.place.check, caller.rows.site.label)
                (caller.journal.general if general and not local else caller.journal.entries).extend(calc.sink)
            return Shared(caller.rows.index, values, calc.outcome.unconfirmed)

        @wraps(procedure)
        def call(caller: Calc, /, *args: Arguments.args, **kwargs: Arguments.kwargs) -> Values:
            key: Hashable = (procedure, args, *kwargs.items())
            result = caller.journal.share(key, caller.rows, lambda: compute(caller, *args, **kwargs))
            caller.outcome.unconfirmed |= result.unconfirmed
            if isinstance(result.values, NotChecked):
                raise type(result.values)(*result.values.args)
            return result.values

        return call

    return decorate


def _relocate(entries: list[Step | Remark], home: Place, check: str, label: str) -> None:
    head = (", ".join(filter(None, (*home.headings, label))),) if label else home.headings
    for position, entry in enumerate(entries):
        place = Place(check, (*head, *entry.place.headings[len(home.headings) :]))
        if isinstance(entry, Remark):
            entries[position] = entry._replace(place=place)
        else:
            entry.place = place
