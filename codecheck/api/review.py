"""Writing a firm's checklist of rules, reading it back, and putting it on a sheet."""

from __future__ import annotations

import csv
import io
import os
from collections.abc import Iterable, Mapping
from dataclasses import astuple, fields
from pathlib import Path
from typing import Any, TypeVar

from ..clauses import registry
from ..jobs import review
from ..jobs.review import Entry
from ..model.text import MOST_BYTES, decode
from ..rules import MECHANICS, Fault, InputError
from ..sheets.report import Report

# The checklist's path, its content as `(name, bytes)`, or the entries that a saved sheet keeps.
ReviewSource = str | os.PathLike[str] | tuple[str, bytes] | Iterable[Mapping[str, str]]
AnyReport = TypeVar("AnyReport", bound=Report)

COLUMNS = [each.name for each in fields(Entry)]
_NEEDED = ("rule", "clause", "formula", "units", "reviewer", "date")
_WRITE_ONE = "write one with codecheck rules CODE --review -o review.csv"
_LONGEST_CELL = 2000


def read_review(source: ReviewSource) -> list[Entry]:
    """Raises `InputError` if it is no checklist, or a line has only one of a reviewer and a date."""
    name = os.fspath(source) if isinstance(source, str | os.PathLike) else ""
    try:
        match source:
            case str() | os.PathLike():
                rows: Iterable[Any] = _rows(_content(name))
            case (str(name), bytes(data)):
                rows = _rows(data)
            case _:
                rows = source if isinstance(source, Iterable) else [source]
        return [_entry(row, number) for number, row in enumerate(rows, 2)]
    except InputError as error:
        raise InputError(error.faults, name) from None


def _content(path: str) -> bytes:
    try:
        with Path(path).open("rb") as file:
            return file.read(MOST_BYTES + 1)
    except (OSError, ValueError) as error:
        reason = (getattr(error, "strerror", None) or str(error)).lower()
        raise InputError([Fault("", f"cannot be read ({reason})", "give the path of a checklist")]) from None


def _rows(data: bytes) -> list[dict[str, str]]:
    if len(data) > MOST_BYTES or data.startswith(b"PK"):
        raise InputError([Fault("", "is not a checklist in CSV", f"save it as CSV, or {_WRITE_ONE}")])
    text = decode(data)
    # A spreadsheet saves with the separator of its own country.
    separator = max(",;\t", key=text.partition("\n")[0].count)
    try:
        heading, *lines = list(csv.reader(io.StringIO(text, newline=""), delimiter=separator, strict=True)) or [[]]
    except csv.Error as error:
        raise InputError([Fault("", f"is not a table ({error})", "check its quotes, or save it again")]) from None
    names = [name.strip().lower() for name in heading]
    if unknown := [name for name in names if name and (name not in COLUMNS or names.count(name) > 1)]:
        mend = f"start with the headings {', '.join(COLUMNS)}, and keep your own remarks under note"
        raise InputError([Fault("row 1", f"has the unknown or repeated column {unknown[0][:40]!r}", mend)])
    if missing := [name for name in _NEEDED if name not in names]:
        raise InputError([Fault("row 1", f"has no column {', '.join(missing)}", _WRITE_ONE)])
    for number, line in enumerate(lines, 2):
        if any(cell.strip() for at, cell in enumerate(line) if at >= len(names) or not names[at]):
            raise InputError([Fault(f"row {number}", "has a cell under no heading", "move it to the column note")])
    return [dict(zip(names, line, strict=False)) for line in lines]


def _entry(row: Any, number: int) -> Entry:
    cells = {name: row.get(name, "") for name in COLUMNS} if isinstance(row, Mapping) else {"": None}
    if not all(isinstance(cell, str) for cell in cells.values()):
        raise InputError([Fault("reviewed", "is not a checklist", "give the path of one")])
    texts = {name: " ".join(str(cell).removeprefix("'").split()) for name, cell in cells.items()}
    for name, text in texts.items():
        if len(text) > _LONGEST_CELL or not text.isprintable():
            raise InputError([Fault(f"row {number}, {name}", "is too long, or cannot be printed", "type it again")])
    if bool(texts["reviewer"]) != bool(texts["date"]):
        problem = "has a reviewer but no date" if texts["reviewer"] else "has a date but no reviewer"
        raise InputError([Fault(f"row {number}", problem, "give both, or neither")])
    return Entry(**texts)


def with_review(report: AnyReport, reviewed: ReviewSource | None) -> AnyReport:
    """The report, with who compared each of its rules in place of the warning that nobody has."""
    if reviewed is None:
        return report
    record = review.applied(report.to_dict(), read_review(reviewed))
    return type(report)(record, dict, report._source)


def saved_review(saved: Mapping[str, Any]) -> list[Any] | None:
    """The entries that a saved sheet was made with, as `reviewed` takes them."""
    kept = saved.get("review")
    if not isinstance(kept, Mapping):
        return None
    return [entry for name in ("reviewed", "lapsed") if isinstance(kept.get(name), list) for entry in kept[name]]


def checklist(subject: str, reviewed: ReviewSource | None = None) -> bytes:
    """The checklist in CSV for a code, a beam file, or the rules whose ids start so. It keeps all of `reviewed`."""
    from .catalogue import catalogue
    from .check import check

    if subject in registry.choices()["code"]:
        wanted = list(map(review.of_rule, registry.rules_of(subject)))
    elif subject.lower().endswith((".toml", ".json")):
        wanted = list(review.of_sheet(check(subject).to_dict(), registry.catalogue()))
    else:
        cited = (rule for rule in catalogue(subject).values() if rule.source.document != MECHANICS.document)
        wanted = list(map(review.of_rule, cited))
    earlier = [entry for entry in read_review(reviewed) if any(astuple(entry))] if reviewed else []
    text = io.StringIO()
    csv.writer(text).writerows([COLUMNS, *(map(_as_text, astuple(each)) for each in review.checklist(wanted, earlier))])
    # The mark tells a spreadsheet that it is UTF-8.
    return text.getvalue().encode("utf-8-sig")


def _as_text(cell: str) -> str:
    """A spreadsheet must not take it for a formula."""
    return f"'{cell}" if cell.startswith(tuple("=+-@")) else cell
