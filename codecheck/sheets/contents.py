"""What a sheet says and in what order, for a record of any command."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, Literal

from ..rules.lines import stated
from ..rules.markup import to_text
from ..rules.record import Record
from ..rules.units import System
from .abridged import abridged
from .document import Block, Document, Figure, Paragraph, Span, Table, inlines
from .logo import load_logo
from .notes import note_block
from .outline import outline_of
from .parts.basis import basis
from .parts.checker import for_the_checker
from .parts.conclusion import conclusion, verdict_detail
from .parts.diagrams import diagrams
from .parts.working import working
from .wording import result_pairs

__all__ = ["check_sheet", "fingerprint", "result_pairs", "sheet", "title_fields", "verdict_detail"]

_SUBJECTS = {
    "check": "Design check",
    "design": "Design of strengthening",
    "predict": "Prediction at mean values, with no safety factors",
    "analyse": "Analysis at mean values, with no safety factors",
    "validate": "Comparison with laboratory tests",
}
_FIELDS = ("job", "author", "checker", "revision", "date")
# In rows of a table, with a little to spare.
_LINES_OF_A_PAGE, _LINES_OF_DIAGRAMS = {"a4": 63, "letter": 59}, 25


def sheet(record: Record, system: System, depth: str, paper: Literal["a4", "letter"], source: Path | None) -> Document:
    typed = record.get("input") or {}
    project, mark, beam = typed.get("project") or {}, fingerprint(typed) if typed else "", outline_of(typed)
    blocks = list(conclusion(record, beam, system, depth))
    # A first part that overruns its page is followed at once by the next.
    alone = bool(record.get("checks")) and depth != "summary" and _lines(blocks) <= _LINES_OF_A_PAGE[paper]
    blocks += basis(record, beam, system, depth, new_page=alone)
    printed = abridged(record) if depth == "standard" else record
    if (
        depth != "summary"
        or not record.get("checks")
        or _lines(blocks) + _LINES_OF_DIAGRAMS <= 2 * _LINES_OF_A_PAGE[paper]
    ):
        blocks += diagrams(record, system, depth)
    if depth != "summary" or not record.get("steps"):
        blocks += working(printed, system, depth)
    if depth != "summary" or not record.get("checks"):
        blocks += for_the_checker(record, printed, system, depth)
    blocks += _colophon(record, depth, mark)
    subject = _SUBJECTS.get(record["command"], "Calculation")
    return Document(
        title=str(record.get("name") or subject),
        subtitle=" · ".join(filter(None, [subject if record.get("name") else "", record.get("basis")])),
        blocks=blocks,
        fields=title_fields(project),
        footer=" · ".join(filter(None, [_product(record), mark and f"input {mark[:12]}", record.get("verdict")])),
        logo=load_logo(project.get("logo") or "", source),
        paper=paper,
        hints=_hints(printed, system),
        compact=depth != "full",
    )


def _lines(blocks: list[Block]) -> float:
    """About how tall they are."""

    def lines(block: Block) -> float:
        match block:
            case Paragraph(text):
                return 0.3 + 0.85 * (sum(len(part.text) for part in inlines(text)) // 135 + 1)
            case Table():
                return len(block.rows) + 1.5 + 1.5 * bool(block.title)
            case Figure(_, content):
                return 1 + content.height / 15.5
        return 3

    return sum(map(lines, blocks))


def check_sheet(record: Record, id: str, system: System) -> Document:
    """The working of one check alone, from its inputs on."""
    check = next(check for check in record["checks"] if check["id"] == id)
    own = [finding for finding in record["findings"] if finding["check"] == id]
    printed = abridged(record | {"checks": [check], "findings": own})
    figures = [note for note in record["notes"] if note.get("lead") and note.get("check") == id]
    blocks = [*working(printed, system, "standard")]
    blocks += [note_block(note, system) for note in figures if note["kind"] == "section"]
    return Document(str(check["title"]), str(record["name"]), blocks, hints=_hints(printed, system), compact=True)


def _hints(record: Record, system: System) -> dict[int, str]:
    return {
        int(step["number"]): f"({step['number']}) {step['meaning']}: {to_text(stated(step, system))}"
        for step in record.get("steps", ())
    }


def title_fields(project: Mapping[str, Any]) -> dict[str, str]:
    """A field that is not given stays blank, to be filled in by hand."""
    return {name.capitalize(): "" if project.get(name) is None else str(project[name]) for name in _FIELDS}


def fingerprint(typed: Mapping[str, Any]) -> str:
    """The SHA-256 of the input as compact ASCII JSON with sorted keys, so that layout and comments do not count."""
    return hashlib.sha256(json.dumps(typed, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def _product(record: Record) -> str:
    return f"codecheck {record.get('version', '')}".strip()


def _colophon(record: Record, depth: str, mark: str) -> Iterator[Block]:
    text = f"Calculated by {_product(record)}."
    if depth == "summary" and record.get("steps"):
        text += " This summary leaves out the working, which the standard sheet has."
    yield Paragraph(Span(text + (f" Fingerprint of the input (SHA-256): {mark}" if mark else ""), "quiet"))
