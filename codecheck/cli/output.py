"""How a command ends: its files, what it prints, and its exit status."""

from __future__ import annotations

import json
import os
import warnings
from collections.abc import Callable, Iterable, Mapping
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Any, NoReturn

import typer

from ..rules.errors import Fault, InputError, MissingExtra
from ..version import FORMAT
from .messages import say
from .options import Depth, Display, Format, Paper

if TYPE_CHECKING:
    from ..sheets.report import Report

EXIT_STATUS = {None: 0, "pass": 0, "fail": 1, "error": 2, "incomplete": 3}
# Not 1, which would read as a failing beam.
INTERNAL_ERROR = 70


def print_json(record: Mapping[str, Any]) -> None:
    print(json.dumps(record, indent=1, allow_nan=False))


def finish(
    report: Report,
    format: Format,
    outputs: Iterable[Path] | None,
    display: Display | None,
    depth: Depth,
    paper: Paper | None,
    steps: bool,
) -> NoReturn:
    """Writes a report's sheets, prints it, and exits with its status."""
    system: Any = display and display.value
    for path in outputs or ():
        report.save(path, display=system, depth=depth.value, paper=paper and paper.value)
    if format is Format.json:
        print_json(report.to_dict())
    else:
        from .terminal import print_report

        print_report(report.to_dict(), system, steps)
        for path in outputs or ():
            say(f"Wrote {path}")
    raise typer.Exit(EXIT_STATUS[report.status])


def guarded(command: Callable[..., None]) -> Callable[..., None]:
    """Turns a command's errors and warnings into messages and exit statuses."""

    @wraps(command)
    def run(*args: Any, **options: Any) -> None:
        with warnings.catch_warnings():
            warnings.showwarning = lambda message, *_, **__: say(f"warning: {message}")
            try:
                command(*args, **options)
            except (InputError, MissingExtra) as error:
                _refuse(error, options.get("format") is Format.json)
            except (typer.Exit, typer.Abort):
                raise
            except Exception as error:
                if os.environ.get("CODECHECK_DEBUG"):
                    raise
                say(f"codecheck has a fault of its own, and gives no verdict: {type(error).__name__}: {error}")
                say("Set CODECHECK_DEBUG=1 to see where, and please report it with the input.")
                raise typer.Exit(INTERNAL_ERROR) from None

    return run


def _refuse(error: InputError | MissingExtra, as_json: bool) -> NoReturn:
    refusal = error if isinstance(error, InputError) else InputError([Fault("", str(error))])
    for line in str(refusal).splitlines():
        say(f"error: {line}")
    if as_json:
        faults = [vars(fault) for fault in refusal.faults]
        print_json({"format": FORMAT, "status": "error", "file": refusal.file, "faults": faults})
    raise typer.Exit(EXIT_STATUS["error"])
