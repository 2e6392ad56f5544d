"""Reads a saved sheet, and admits it only if it has the size and shape of one. Whether it holds is judged elsewhere."""

from __future__ import annotations

import json
import math
import os
from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from ..model import decode
from ..rules.errors import Fault, InputError
from ..rules.record import Record
from ..version import FORMAT
from .discrepancy import shown

SheetSource = str | os.PathLike[str] | Mapping[str, Any] | bytes

MOST_BYTES = 30_000_000
MOST_VALUES = 1_000_000
MOST_LEVELS = 12
MOST_STEPS = 20_000
MOST_MEMBERS = 2000
_WRITE_ONE = "write one with codecheck check BEAM -o sheet.json"

Text = Annotated[str, Field(max_length=20_000)]
Name = Annotated[str, Field(max_length=200)]


class _Shape(BaseModel):
    # Keys that are not named here are left to the comparison with a fresh run, and so are those of later releases.
    model_config = ConfigDict(strict=True)


class _Amount(_Shape):
    value: float | None
    unit: Name


class _Step(_Amount):
    number: int
    kind: Name
    symbol: Name
    index: Name
    label: Name
    meaning: Text
    display_unit: Name
    check: Name
    headings: list[Text]
    key: Name = ""
    rule: Name = ""
    formula: Text = ""
    inputs: dict[Name, int | Annotated[list[int], Field(max_length=MOST_MEMBERS)]] = {}
    empirical_in: dict[Name, Name] = {}
    branch: list[bool] = []
    bracket: Annotated[list[float], Field(min_length=2, max_length=2)] = []
    residual: int = 0


class _Finding(_Shape):
    check: Name
    title: Text
    step: int | None
    within: Name
    otherwise: Name
    governs: bool


class _Check(_Shape):
    id: Name
    status: Name
    utilisation: float | None
    demand: _Amount | None
    capacity: _Amount | None
    governing: Text


class _Note(_Shape):
    kind: Name


class _Arguments(_Shape):
    """Tables and lists only: in their place, a command would take text for the path of a file."""

    beam: dict[str, Any] = {}
    products: list[dict[str, Any]] | None = None
    vary: list[Name] = []
    model: Name | None = None
    changes: list[Text] | dict[str, Any] = []


class _Comparison(_Shape):
    code: Name = ""


class _Sheet(_Shape):
    format: int
    command: Name
    version: Annotated[str, Field(pattern=r"^[0-9][0-9A-Za-z.+!-]{0,39}$")]
    name: Text
    input: dict[str, Any] = {}
    arguments: _Arguments = _Arguments()
    comparison: _Comparison = _Comparison()
    steps: Annotated[list[_Step], Field(max_length=MOST_STEPS)]
    results: Annotated[dict[Name, Any], Field(max_length=1000)]
    warnings: list[Text]
    remarks: list[Text] = []
    notes: Annotated[list[_Note], Field(max_length=MOST_STEPS)] = []
    findings: Annotated[list[_Finding], Field(max_length=MOST_STEPS)] = []
    checks: Annotated[list[_Check], Field(max_length=200)] = []
    status: Name | None = None
    verdict: Text | None = None
    model: Name | None = None


def too_large(what: str) -> InputError:
    return InputError([Fault("", f"{what} than a sheet can have", "check that this is a saved sheet")])


def _refusal(problem: str, mend: str = _WRITE_ONE, key: str = "") -> InputError:
    return InputError([Fault(key, problem, mend)])


def read_sheet(source: SheetSource) -> Record:
    """A saved sheet as plain data of its own.

    Raises:
        InputError: If it cannot be read, or is not shaped like a sheet.
    """
    if isinstance(source, str | os.PathLike):
        source = _bytes_of(source)
    data = _parsed(source) if isinstance(source, bytes) else source
    if not isinstance(data, Mapping):
        raise _refusal("is not a saved sheet")
    record: Record = _Copier().copy(data, 0)
    if record.get("format", FORMAT) != FORMAT:
        problem = f"is {shown(record['format'])}, but this version reads format {FORMAT} only"
        raise _refusal(problem, "upgrade codecheck", "format")
    if "steps" not in record:
        raise _refusal("holds no steps, so it is not a saved sheet")
    try:
        _Sheet.model_validate(record)
    except ValidationError as error:
        raise InputError(map(_fault, error.errors(include_input=False)[:10])) from None
    return record


def _fault(error: Any) -> Fault:
    key = ".".join(str(part + 1) if isinstance(part, int) else part[:40] for part in error["loc"][:4])
    problem = "is missing" if error["type"] == "missing" else f"is not as a sheet has it ({error['msg'].lower()})"
    return Fault(key, problem, "write the JSON again from the beam file")


def _bytes_of(path: str | os.PathLike[str]) -> bytes:
    try:
        with open(path, "rb") as file:
            return file.read(MOST_BYTES + 1)
    except (OSError, ValueError) as error:
        reason = (getattr(error, "strerror", None) or str(error)).lower()
        raise _refusal(f"cannot be read ({reason})", "give the path of a saved sheet") from None


def _parsed(data: bytes) -> Any:
    if len(data) > MOST_BYTES:
        raise too_large("has more bytes")
    # Counted before parsing, since a few bytes of JSON become a far larger object.
    if sum(map(data.count, (b",", b"[", b"{"))) > 2 * MOST_VALUES:
        raise too_large("has more values")
    try:
        return json.loads(
            decode(data),
            object_pairs_hook=_without_duplicates,
            parse_int=lambda digits: int(digits) if len(digits) < 19 else float(digits),
        )
    except json.JSONDecodeError as error:
        raise _refusal(f"is not valid JSON (at line {error.lineno}, column {error.colno})") from None
    except RecursionError:
        raise too_large("has more levels") from None


def _without_duplicates(pairs: list[tuple[str, Any]]) -> Record:
    # Another program might show the first of two values, while the last was verified.
    table: Record = {}
    for key, value in pairs:
        if key in table:
            raise _refusal(f"gives the key {shown(key)} twice")
        table[key] = value
    return table


class _Copier:
    def __init__(self) -> None:
        self._left = MOST_VALUES

    def copy(self, value: Any, level: int) -> Any:
        self._left -= 1
        if level > MOST_LEVELS or self._left < 0:
            raise too_large("has more levels" if level > MOST_LEVELS else "has more values")
        if value is None or isinstance(value, str | bool):
            return value
        if isinstance(value, int | float):
            if not (abs(value) < 2**63 if isinstance(value, int) else math.isfinite(value)):
                raise _refusal("holds a number that is too large, or is not a number")
            return value
        if isinstance(value, list | tuple):
            return [self.copy(each, level + 1) for each in value]
        if isinstance(value, Mapping) and all(isinstance(key, str) for key in value):
            return {key: self.copy(each, level + 1) for key, each in value.items()}
        raise _refusal(f"holds a {type(value).__name__} that is not JSON data")
