"""What a worker does with a request's job, and what it loads first."""

from __future__ import annotations

import json
import traceback
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from importlib import import_module
from typing import Any

from fastapi import Response

from ..clauses import registry
from ..model import fields
from ..sheets.output import FORMATS
from ..sheets.text import SheetWarning
from .refusals import refusal_of

WARNINGS_HEADER = "Codecheck-Warnings"

_sheet_warnings: ContextVar[list[str]] = ContextVar("sheet_warnings")


def perform(job: Callable[[], Response]) -> Response:
    """The job's answer with its warnings, or else its refusal."""
    said: list[str] = []
    _sheet_warnings.set(said)
    # Each time, since `catch_warnings` on two threads at once can leave the wrong filters behind.
    warnings.simplefilter("always", SheetWarning)
    try:
        response = job()
    except Exception as error:
        response = refusal_of(error)
        if response.status_code == 500:
            traceback.print_exc()
        return response
    if said:
        response.headers[WARNINGS_HEADER] = json.dumps([text[:300] for text in dict.fromkeys(said)][:5])
    return response


@contextmanager
def routing_warnings() -> Iterator[None]:
    """Hands each warning about a sheet to the request that caused it."""
    with warnings.catch_warnings():
        show = warnings.showwarning

        def route(message: Warning | str, category: type[Warning], *rest: Any) -> None:
            if issubclass(category, SheetWarning) and (said := _sheet_warnings.get(None)) is not None:
                said.append(str(message))
            else:
                show(message, category, *rest)

        warnings.showwarning = route  # type: ignore[assignment]
        yield


def load_everything() -> None:
    """Imports what the commands import lazily, so that no request waits for it.

    Raises:
        InputError: If a plug-in is broken.
    """
    registry.catalogue()
    writers = [f"..sheets.writers.{format.writer}" for format in FORMATS.values() if format.writer]
    others = ("..sheets.sensitivity", "..tables.joining", "..tables.writers.project", "..api.validate")
    for name in (*writers, *others, "matplotlib.figure", "matplotlib.style", "matplotlib.backends.backend_svg", "pint"):
        # A format whose extra is missing says so when it is asked for.
        with suppress(ImportError):
            import_module(name, __package__)


def registered() -> list[list[str]]:
    """The ids of all that this process can check with, which shows whether another process has the same."""
    choices = registry.choices()
    checks = [f"{code} {check.id}" for code in choices["code"] for check in registry.code(code).checks]
    return [sorted(ids) for ids in (registry.catalogue(), checks, [spec.key for spec in fields()], *choices.values())]
