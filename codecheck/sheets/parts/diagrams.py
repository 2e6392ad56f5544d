"""The diagrams, and a table of each span and support."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...rules.record import Record
from ...rules.units import System
from ..amounts import amount_text, utilisation_text
from ..document import Block, Cell, Column, Figure, Heading, Paragraph, Span, Table, Text, status_word
from ..notes import note_block
from ..wording import advisory, full_stop, lower, result_pairs
from .conclusion import is_for_the_client

_SEVERITY = {"pass": 0, "warn": 0, "not-checked": 1, "fail": 2}


def diagrams(record: Record, system: System, depth: str) -> Iterator[Block]:
    notes = [note for note in record.get("notes", ()) if note.get("lead") and not is_for_the_client(note, record)]
    blocks = [note_block(note, system) for note in notes if note["kind"] != "section"]
    if record.get("checks"):
        # An envelope's own labels say what its caption would.
        blocks = [replace(each, captioned=False) if isinstance(each, Figure) else each for each in blocks]
    if depth != "summary":
        blocks += _places(record, system)
    sections = [note for note in notes if note["kind"] == "section"]
    if record.get("checks") and depth != "full":
        # That of the face which governs bending.
        governing = record["checks"][0]["governing"].casefold()
        sections = sorted(sections, key=lambda note: ("hogging" in governing) != (note.get("face") == "top"))
        sections = sections[: depth == "standard"]
    blocks += [note_block(note, system) for note in sections]
    results = result_pairs(record.get("results", {}), system)
    if results and record.get("checks") and (depth == "full" or not record.get("specification")):
        said = "; ".join(f"{lower(name)}: {value}" for name, value in results)
        blocks.append(
            Paragraph(
                [
                    Span("Where bending and shear govern. " if record["command"] == "check" else "Results. ", "strong"),
                    full_stop(said),
                ]
            )
        )
    if blocks:
        yield Heading("Diagrams")
        yield from blocks


def _places(record: Record, system: System) -> Iterator[Block]:
    envelope = record.get("envelope") or {}
    spans, supports = envelope.get("spans", ()), envelope.get("supports", ())
    if not spans:
        return
    rows: list[list[Text | Cell]] = []

    def add(place: str, moment: Record | None, forces: list[Record | None], remark: str = "") -> None:
        shown = " and ".join(amount_text(each, system) for each in forces if each)
        strength = [_worst(record, place, id)[1] for id in ("flexure", "shear")]
        rows.append(
            [place.capitalize(), amount_text(moment, system), shown + remark, *strength, *_worst(record, place)]
        )

    for number, support in enumerate(supports, 1):
        if any((each or {}).get("value") for each in support.values() if isinstance(each, dict)):
            lifts = (support.get("uplift") or {}).get("value")
            uplift = f", uplift {amount_text(support['uplift'], system)}" if lifts else ""
            add(f"support {number}", support["hogging"], [support["reaction"]], uplift)
        if number <= len(spans):
            span = spans[number - 1]
            add(f"span {number}", span["sagging"], [span["shear_left"], span["shear_right"]])
    columns = [Column("Place", 10), Column("Hogging or sagging", 17, "right")]
    columns += [
        Column("Reaction, or end shears", 22, "right"),
        Column("Bending", 12, "right"),
        Column("Shear", 12, "right"),
    ]
    columns += [Column("Most used of all checks", 21), Column("", 12, "right")]
    yield Table(columns, rows, "Factored elastic forces at centre lines, and utilisations", close=True)
    text = "A support's utilisations cover the stretch beside it. "
    yield Paragraph(Span(text + "Shear is checked at d from a support where the code allows.", "quiet"))


def _worst(record: Record, place: str, only: str = "") -> list[Text | Cell]:
    advice = advisory(record["findings"])
    found = [
        (_SEVERITY[each["status"]], each["utilisation"] or 0, check["title"], each)
        for check in record["checks"]
        if only in ("", check["id"])
        for each in check.get("places", ())
        if each["place"] == place
        if only or each["status"] not in ("pass", "warn") or check["id"] not in advice
    ]
    if not found:
        return ["", ""]
    _, ratio, title, worst = max(found, key=lambda each: each[:2])
    if worst["utilisation"] is None:
        return [title, Cell(status_word(worst["status"]), worst["status"])]
    return [title, Cell(utilisation_text(ratio), worst["status"], bar=ratio)]
