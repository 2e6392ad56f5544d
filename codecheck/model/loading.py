"""From a path, a mapping or a beam to a validated beam."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from typing import Any

from pydantic import ValidationError

from codecheck.model.beam import Beam, field
from codecheck.model.changes import Changes, try_changes
from codecheck.model.constructors import faults_in
from codecheck.model.extents import entries
from codecheck.model.quantities import Unreadable
from codecheck.model.spec import choose
from codecheck.model.text import read
from codecheck.rules.errors import Fault, InputError

Source = str | os.PathLike[str] | Mapping[str, Any] | Beam
Choices = Mapping[str, Iterable[str]]


def load(source: Source, changes: Changes = (), *, choices: Choices | None = None, encoding: str | None = None) -> Beam:
    """Reads and validates a beam. Raises `InputError` with every fault at once.

    `source` is the path of a TOML or JSON file, a mapping with the same keys, or a beam. `changes` are made first, as
    by `apply_changes`. `choices` gives the allowed values of the keys that plug-ins can extend, such as `code`.
    """
    if isinstance(source, Beam):
        if not changes and not any(_misfits(source.inputs(), choices or {})):
            return source
        return _validated(source.as_typed(), changes, choices)
    if isinstance(source, dict | Mapping):
        return _validated(source, changes, choices)
    if not isinstance(source, str | os.PathLike):
        problem = f"a beam cannot be loaded from {type(source).__name__}"
        raise InputError([Fault("", problem, "pass the path of a beam file, or a mapping")])
    raw = read(source, encoding)
    try:
        return _validated(raw, changes, choices)
    except InputError as error:
        raise InputError(error.faults, os.fspath(source)) from None


def _misfits(inputs: Mapping[str, Any], choices: Choices) -> Iterable[bool]:
    for key, allowed in choices.items():
        table, _, name = key.rpartition(".")
        for given in [f"{entry}.{name}" for entry in entries(inputs, table)] if table else [key]:
            if given in inputs:
                yield not set(inputs[given] if isinstance(inputs[given], tuple) else [inputs[given]]) <= set(allowed)


def _validated(raw: Mapping[str, Any], changes: Changes, choices: Choices | None) -> Beam:
    faults: list[Fault] = []
    if changes:
        raw, faults = try_changes(raw, changes)
    for key, allowed in (choices or {}).items():
        raw = _with_choice(raw, key, allowed, faults)
    try:
        beam = Beam.model_validate(raw)
    except ValidationError as error:
        raise InputError([*faults, *faults_in(Beam, error)]) from None
    if faults:
        raise InputError(faults)
    return beam


def _with_choice(raw: Mapping[str, Any], key: str, allowed: Iterable[str], faults: list[Fault]) -> Mapping[str, Any]:
    """The raw beam with an open choice spelt as it is registered; one that is not registered joins `faults`."""
    table, _, name = key.rpartition(".")
    if not table:
        return _spelt(raw, key, allowed, faults)  # type: ignore[no-any-return]
    held = raw.get(table)
    if isinstance(held, list | tuple):
        spelt = [_spelt(entry, f"{table}.{number}.{name}", allowed, faults) for number, entry in enumerate(held, 1)]
        return {**raw, table: spelt}
    return raw if held is None else {**raw, table: _spelt(held, key, allowed, faults)}


def _spelt(holder: Any, key: str, allowed: Iterable[str], faults: list[Fault]) -> Any:
    name = key.rpartition(".")[2]
    if not isinstance(holder, dict | Mapping) or (typed := holder.get(name)) is None:
        return holder
    try:
        given = field(key).read(list(typed) if isinstance(typed, tuple) else typed)
    except Unreadable:
        return holder  # validation reports it
    chosen = []
    for word in given if isinstance(given, tuple) else [given]:
        try:
            chosen.append(choose(word, allowed))
        except Unreadable as error:
            faults.append(Fault(key, error.problem, error.mend))
            chosen.append(word)
    value = chosen if isinstance(given, tuple) else chosen[0]
    return holder if value == typed else {**holder, name: value}
