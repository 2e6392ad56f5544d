"""How a later edition of a code replaces some procedures of an earlier one, and keeps the rest."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import wraps
from typing import Any, Concatenate, ParamSpec, TypeVar

from ...rules import Calc

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")
Amendments = Mapping[Callable[..., Any], Callable[..., Any]]
# Their name in a journal's context.
AMENDMENTS = "amendments"


def amendable(
    procedure: Callable[Concatenate[Calc, Arguments], Result],
) -> Callable[Concatenate[Calc, Arguments], Result]:
    """Lets a code's `amendments` put another procedure, which takes and leaves the same, in this one's place.

    A job lends them to the journal's context. The procedure as it stands is the result's `__wrapped__`.
    """

    @wraps(procedure)
    def call(c: Calc, /, *args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
        result: Result = c.journal.context.get(AMENDMENTS, {}).get(call, procedure)(c, *args, **kwargs)
        return result

    return call
