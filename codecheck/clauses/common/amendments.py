"""How a later edition of a code replaces some procedures of an earlier one, and keeps the rest."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import wraps
from typing import Any, Concatenate, ParamSpec, TypeVar, cast

from ...rules import Calc

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")
Procedure = TypeVar("Procedure", bound=Callable[..., Any])
# Their name in a journal's context.
AMENDMENTS = "amendments"


def amendable(
    procedure: Callable[Concatenate[Calc, Arguments], Result],
) -> Callable[Concatenate[Calc, Arguments], Result]:
    """Lets a code's `amendments` put another procedure, which takes and leaves the same, in this one's place."""

    @wraps(procedure)
    def call(c: Calc, /, *args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
        result: Result = c.journal.amendments.get(call, procedure)(c, *args, **kwargs)
        return result

    return call


def unamended(procedure: Procedure) -> Procedure:
    """An amendable procedure as the earlier edition has it, for an amendment to fall back on."""
    return cast(Procedure, vars(procedure)["__wrapped__"])


def amended(amendments: Mapping[Any, Any], procedure: Callable[[Calc], object]) -> Callable[[Calc], None]:
    """A model's procedure under a later edition. In a check, the job lends the code's amendments instead."""

    def run(c: Calc) -> None:
        before, c.journal.amendments = c.journal.amendments, amendments
        try:
            procedure(c)
        finally:
            c.journal.amendments = before

    return run
