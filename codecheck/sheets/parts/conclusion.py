"""The first page, for the client: the conclusion, the beam, what is to be built, and the checks."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...rules.lines import stated
from ...rules.markup import to_text
from ...rules.record import Record
from ...rules.typeset import Box
from ...rules.units import System
from ..amounts import place_text, quantity_text, sentence, utilisation_text
from ..document import Block, Cell, Column, Figure, Heading, Paragraph, Span, Table, Text, Verdict, pairs, status_word
from ..figures.elevation import draw_elevation
from ..notes import note_block
from ..outline import FLEXURAL, SHEAR, Outline
from ..trade import Trade
from ..wording import (
    Relation,
    advisory,
    governing_relations,
    in_words,
    is_for_the_checker,
    listed,
    lower,
    result_pairs,
    utilisation_of,
)
from .checker import evidence

_MOST_ITEMS, _MOST_PLACES = 12, 4
_STATUSES = {"pass": "note", "warn": "advice", "not-checked": "not checked", "fail": "fails"}


def is_for_the_client(note: Record, record: Record) -> bool:
    is_the_result = note.get("role") or (note.get("summary") and not record.get("checks"))
    return bool(note.get("lead") and (note["kind"] == "text" or is_the_result))


def conclusion(record: Record, beam: Outline | None, system: System, depth: str) -> Iterator[Block]:
    checks, notes = (
        record.get("checks", ()),
        [each for each in record.get("notes", ()) if is_for_the_client(each, record)],
    )
    if record.get("verdict"):
        detail = verdict_detail(checks, record.get("findings", ()))
        yield Verdict(record["status"], sentence(_verdict(record)), detail)
    if checks:
        yield Paragraph(_in_a_sentence(record, beam))
    for check in checks:
        if check["reason"]:
            lead = Span(f"{check['title']}, {_STATUSES[check['status']]}: ", "strong")
            yield Paragraph([lead, f"{in_words(check['reason']).rstrip('.')}."], check["status"])
    if omitted := record.get("omitted"):
        left_out = ", ".join(id.replace("-", " ") for id in omitted)
        yield Paragraph([Span("Left out on request: ", "strong"), f"{left_out}."], "not-checked")
    for warning in record.get("warnings", ()):
        if not is_for_the_checker(str(warning), record):
            yield Paragraph([Span("Warning: ", "strong"), in_words(warning)], "warn")
    if (results := record.get("results")) and not checks:
        yield Heading("Results")
        yield pairs(result_pairs(results, system), "strong")
    if not checks:
        yield from evidence(record)
    yield from (note_block(note, system) for note in notes if note["kind"] == "text")
    if beam:
        drawing = draw_elevation(beam, system)
        yield Figure("Elevation and section" if beam.spans else "Section", drawing, captioned=False)
    tables = [note for note in notes if note["kind"] != "text"]
    yield from (note_block(note, system) for note in tables if note.get("role") == "specification")
    if beam:
        yield _what_is_built(record, beam, system, depth)
    if checks:
        yield _checks(record, system)
    yield from (note_block(note, system) for note in tables if note.get("role") != "specification")


def _verdict(record: Record) -> str:
    status, _, only = str(record["verdict"]).partition(":")
    only = only.replace("-", " ")
    # "Fail: shear only" would read as if all else had passed.
    return status if not only else f"{status}:{only}" if status == "pass" else f"{status} (checked for{only})"


def verdict_detail(checks: Sequence[Record], findings: Sequence[Record] = ()) -> str:
    """Advice is no requirement, so its utilisation is never given as the highest."""
    advice = advisory(findings)
    advice |= {check["id"] for check in checks if check["status"] == "warn" and (utilisation_of(check) or 0) > 1}
    required = [check for check in checks if check["id"] not in advice]
    parts = []
    if rated := [(ratio, check["title"]) for check in required if (ratio := utilisation_of(check)) is not None]:
        highest, title = max(rated, key=lambda each: each[0])
        parts.append(f"Highest utilisation {utilisation_text(highest)}: {title}")
    for status, words in (("fail", "failed"), ("not-checked", "not checked"), ("warn", "with advice")):
        if count := sum(check["status"] == status for check in checks):
            parts.append(f"{count} of {len(checks)} {words}")
    return " · ".join(parts)


def _in_a_sentence(record: Record, outline: Outline | None) -> str:
    checks = record["checks"]
    failed, unmade = ([lower(c["title"]) for c in checks if c["status"] == each] for each in ("fail", "not-checked"))
    strengthened = any(record.get("input", {}).get(table) for table in (FLEXURAL, SHEAR))
    beam, basis = "The strengthened beam" if strengthened else "The beam", record.get("basis", "the code")
    if failed:
        text = f"{beam} fails in {listed(failed)}, when checked to {basis}."
    elif unmade:
        text = (
            f"{beam} is not shown to be adequate: no check to {basis} fails, but {listed(unmade)} could not be checked."
        )
    else:
        which = "the one check" if len(checks) == 1 else f"the {len(checks)} checks"
        text = f"Under the stated loads, {lower(beam)} passes {which} below, made to {basis}."
    advice = advisory(record.get("findings", ()))
    before = [lower(c["title"]) for c in checks if (c.get("unstrengthened") or 0) > 1 and c["id"] not in advice]
    if before and not failed:
        text += f" Without its strengthening it would fail in {listed(before)}."
    if outline and outline.entries("loads") and not outline.adds_self_weight:
        text += " Its own weight is taken to be in the stated dead load."
    unchecked = [lower(each["title"]) for each in record.get("not_asked", ())]
    unchecked += ["fire"] * all(each["id"] != "fire" for each in (*checks, *record.get("not_asked", ())))
    rest = f"the {'other ' * bool(unchecked)}matters under “Not checked”"
    return f"{text} This says nothing of {', '.join(unchecked)}{', or of ' * bool(unchecked)}{rest}."


def _what_is_built(record: Record, beam: Outline, system: System, depth: str) -> Table:
    """Entries that differ only in where they lie share a row. Those of a design's specification are listed there."""
    specified = {item.get("key") for item in record.get("specification") or ()}
    title = "The rest of the beam" if specified else "What is to be built" if record.get("checks") else "The beam"
    trade = Trade(beam, system)
    items: dict[tuple[str, str], list[str]] = {}
    # The working names layers of bars by their numbers.
    numbers: dict[tuple[str, str], list[str]] = {}
    for number, span in enumerate(beam.spans or ["section"], 1):
        length = quantity_text(beam.get(span, "length"), "m", system) if beam.spans else ""
        where = f"span {number}, {length}" if len(beam.spans) > 1 else length and f"span of {length}"
        items.setdefault(("concrete", ", ".join(filter(None, [trade.section(span), trade.concrete()]))), []).append(
            where
        )
    for table in ("bars", "stirrups", FLEXURAL, SHEAR):
        for entry in (each for each in beam.entries(table) if each not in specified):
            names = {"bars": f"{beam.face(entry)} bars", FLEXURAL: f"strengthening, {beam.face(entry)}"}
            name = (names | {"stirrups": trade.links, SHEAR: "shear strengthening"})[table]
            words = ", ".join(filter(None, [trade.words(entry), trade.particulars(entry)]))
            stretches = beam.stretches(entry) if beam.spans else []
            places = ["whole length" if each == (0, beam.length) else trade.along(each) for each in stretches]
            items.setdefault((name, words), []).extend(places)
            if table == "bars" and len(beam.entries(table)) > 1:
                numbers.setdefault((name, words), []).append(entry.partition(".")[2])
    rows: list[list[Text]] = []
    strengthened = bool(beam.entries(FLEXURAL) or beam.entries(SHEAR))
    for (name, words), places in sorted(items.items(), key=lambda item: "strengthening" not in item[0][0]):
        is_added = "strengthening" in name
        more = len(places) - _MOST_PLACES if depth == "summary" else 0
        where = "; ".join([*places[:_MOST_PLACES], f"and {more} more"] if more > 1 else places)
        label = sentence(f"existing {name}" if strengthened and not is_added else name)
        label = f"{label} {listed(numbers.get((name, words), []))}".strip()
        rows.append([Span(label, "quiet"), Span(words, "strong" if is_added else "plain"), where])
    if depth == "summary" and len(rows) > _MOST_ITEMS:
        rows[_MOST_ITEMS - 1 :] = [["", f"and {len(rows) - _MOST_ITEMS + 1} more, on the standard sheet", ""]]
    return Table(
        [Column(title, 22), Column("", 47), Column("Where, from the left end" * bool(beam.spans), 33)], rows, close=True
    )


def _compared(found: Relation | None, system: System) -> Text:
    if not found:
        return ""
    left, right = (to_text(stated(side, system)) for side in (found.left, found.right))
    shared = right.partition(" ")[2]
    left = left.removesuffix(f" {shared}")
    return [Box("symbol", found.left["label"]), f" = {left} {found.sign} {right}"]


def _checks(record: Record, system: System) -> Table:
    checks, relations = record["checks"], governing_relations(record)
    advice = advisory(record.get("findings", ()))
    placed = any(check.get("at") for check in checks)
    before = any(check.get("unstrengthened") is not None for check in checks)
    # Where the page is fullest, the working alone says which comparison governs.
    named = not (before and placed)
    columns = [Column("Check", 22), *[Column("Governed by", 31)] * named, *[Column("Where", 17)] * placed]
    columns += [Column("Result", 25), *[Column("Before", 7.5, "right")] * before]
    columns += [
        Column("After" if before else "Utilisation", 12, "right"),
        Column("Status", 8 + 5.5 * _any_unmade(checks)),
    ]
    rows: list[list[Text | Cell]] = []
    for check in checks:
        ratio, was = utilisation_of(check), check.get("unstrengthened")
        case = f" ({check['case']})" if check["case"] and record.get("input", {}).get("actions") else ""
        rows.append(
            [
                [str(check["title"]), Span(" (advisory)" * (check["id"] in advice), "quiet")],
                *[Span(in_words(check["governing"]) + case, "quiet")] * named,
                *[place_text(check, system) + case * (not named)] * placed,
                _compared(relations.get(check["id"]), system),
                *["" if was is None else Span(utilisation_text(was), "strong" if was > 1 else "plain")] * before,
                "" if ratio is None else Cell(utilisation_text(ratio), check["status"], bar=ratio),
                Cell(status_word(check["status"]), check["status"]),
            ]
        )
    return Table(columns, rows, "Utilisation before and after strengthening, each at its worst" * before)


def _any_unmade(checks: Sequence[Record]) -> bool:
    return any(check["status"] == "not-checked" for check in checks)
