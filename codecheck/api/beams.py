"""Loading a beam, and what every report says about the one it was made from."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from .. import model
from ..clauses import registry
from ..model import Beam
from ..rules import InputError
from ..rules.record import Record
from ..sheets.report import Report
from ..version import __version__

BeamSource = str | os.PathLike[str] | Mapping[str, Any] | Beam
Changes = Iterable[str] | Mapping[str, Any]


def load(beam: BeamSource, changes: Changes = (), *, encoding: str | None = None) -> Beam:
    """Reads and validates a beam.

    Args:
        beam: The path of a TOML or JSON file, a mapping with the same keys, or a loaded beam.
        changes: Values to set first, as `{"bars.1.depth": "450 mm"}` or `["bars.1.depth=450 mm"]`.
        encoding: That of a file that is not in UTF-8, UTF-16 or Windows-1252, such as `cp1251`.

    Raises:
        InputError: With every fault of the input.
    """
    changes = changes if isinstance(changes, Mapping) else list(changes)
    return model.load(beam, changes, choices=registry.choices(), encoding=encoding)


def narrowed(changes: Changes, only: Iterable[str] | None) -> Changes:
    """`only` becomes the beam's `checks`, so that a saved sheet holds all that it takes to run it again."""
    if only is None:
        return changes
    ids = only if isinstance(only, str) else ",".join(only)
    return {**changes, "checks": ids} if isinstance(changes, Mapping) else [*changes, f"checks={ids}"]


def path_of(source: BeamSource) -> Path | None:
    return Path(source) if isinstance(source, str | os.PathLike) else None


@contextmanager
def naming_the_file(source: BeamSource) -> Iterator[None]:
    """Input that a calculation refuses is reported like input that the reader refuses."""
    try:
        yield
    except InputError as error:
        raise InputError(error.faults, error.file or str(path_of(source) or "")) from None


def report_of(
    beam: Beam, source: BeamSource, summary: Record, trace: Callable[[], Record], kind: type[Report] = Report
) -> Report:
    def details() -> Record:
        return {"version": __version__, "units": beam.units or "SI", "input": beam.as_typed(), **trace()}

    return kind(summary, details, path_of(source))
