"""For the checker: the rules' standing, the laboratory evidence, what drives the result, and the fingerprint."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ...rules.record import Record
from ...rules.sources import MECHANICS, STANDINGS
from ...rules.typeset import Box
from ...rules.units import System
from ..amounts import sentence, shown_unit
from ..document import Block, Column, Heading, Inline, Paragraph, Span, Table, Text, side_by_side
from ..wording import in_words, is_for_the_checker

_CLAUSES = re.compile(r", (?=[A-Z]?[0-9]+\.[0-9])")
_MOST_DRIVEN = 3


def for_the_checker(record: Record, printed: Record, system: System, depth: str) -> Iterator[Block]:
    """`printed` is the record with the sheet's own step numbers."""
    blocks = list(_standing(record))
    if record.get("checks"):
        blocks += evidence(record)
        blocks += _drivers(printed, depth)
    if depth == "full":
        blocks += _symbols(record, system)
    if blocks:
        yield Heading("For the checker")
        yield from blocks


def evidence(record: Record) -> Iterator[Block]:
    ranges = [
        each for each in record.get("warnings", ()) if is_for_the_checker(each, record) and "tested range" in each
    ]
    if said := [*record.get("evidence", ()), *ranges]:
        yield Paragraph([Span("Against laboratory tests. ", "strong"), " ".join(map(in_words, said))])


def _in_number_order(clause: str) -> str:
    return re.sub("[0-9]+", lambda digits: digits[0].zfill(6), clause)


def _standing(record: Record) -> Iterator[Block]:
    longest_first = sorted(record.get("sources", {}), key=len, reverse=True)
    clauses: dict[str, dict[str, set[str]]] = {standing: {} for standing in STANDINGS}
    for step in record.get("steps", ()):
        cited = step.get("source", "")
        name = next((name for name in longest_first if f"{cited} ".startswith(f"{name} ")), None)
        if name and name != MECHANICS.document:
            numbers = _CLAUSES.split(cited.removeprefix(name).strip())
            clauses.setdefault("reviewed" if "reviewed" in step else step["standing"], {}).setdefault(
                name, set()
            ).update(numbers)
    meanings: dict[str, str] = {str(standing): meaning for standing, meaning in STANDINGS.items()}
    reviews = (step["reviewed"] for step in record.get("steps", ()) if "reviewed" in step)
    reviewers = ", ".join(dict.fromkeys(f"{each['by']} on {each['date']}" for each in reviews))
    meanings["reviewed"] = f"compared with the standard by {reviewers.replace(';', ',')}, as the firm's record states"
    for standing, documents in clauses.items():
        listed = (
            f"{name} {', '.join(sorted(filter(None, own), key=_in_number_order))}" for name, own in documents.items()
        )
        if documents:
            lead = Span(f"{sentence(standing)} rules", "assumed" if standing == "unconfirmed" else "strong")
            meaning = Span(f" ({meanings.get(standing, standing).partition(';')[0]}): ", "quiet")
            yield Paragraph([lead, meaning, "; ".join(each.strip() for each in listed) + "."])
    if lapsed := (record.get("review") or {}).get("lapsed"):
        changed = "; ".join(f"{each['title']} ({each['clause']})" for each in lapsed)
        yield Paragraph([Span("Changed since they were reviewed", "assumed"), f": {changed}."])


def _drivers(record: Record, depth: str) -> Iterator[Block]:
    from ..sensitivity import sensitivities

    checks = list(record["checks"])
    if depth != "full":
        checks = sorted(checks, key=lambda check: -(check["utilisation"] or 0))[:_MOST_DRIVEN]
    wanted = {check["id"] for check in checks}
    found = sensitivities(record | {"findings": [each for each in record["findings"] if each["check"] in wanted]})
    rows: list[list[Text]] = []
    for check in checks:
        cells: list[Text] = []
        for driver in found.get(check["id"], ()):
            step, percent = record["steps"][driver["step"] - 1], f"{driver['percent']:+.2f}".replace("-", "−")
            symbol = Box("symbol", step["label"], step=int(step["number"]))
            cells.append([f"{percent}% ", symbol, Span(f" [{step['number']}]", "quiet")])
        if cells:
            rows.append([str(check["title"]), *cells])
    if rows:
        most = max(map(len, rows))
        text = "How the utilisation changes if one value rises by 1%. For small changes only."
        yield Paragraph([Span("What drives the result. ", "strong"), text], leads=True)
        padded = [[*row, *[""] * (most - len(row))] for row in rows]
        yield Table([Column("", 1.6), *[Column()] * (most - 1)], padded, close=True)


def _symbols(record: Record, system: System) -> Iterator[Block]:
    first: dict[tuple[str, str], Record] = {}
    for step in record.get("steps", ()):
        if step["kind"] != "condition":
            stem = step["label"].removesuffix(step["index"]) + "i" if step["index"].isdigit() else step["label"]
            first.setdefault((stem, step["meaning"]), step)
    rows: list[list[Text]] = []
    for (label, meaning), step in sorted(first.items(), key=lambda item: (item[0][0].casefold(), item[0])):
        printed = shown_unit(step["display_unit"], system).printed
        words: list[Inline] = [str(meaning), Span(f" ({printed})" if printed else "", "quiet")]
        rows.append([Box("symbol", label, step=int(step["number"])), words])
    if rows:
        yield Heading("Symbols", 2)
        yield Table([Column("", 1), Column("", 5)] * 2, side_by_side(rows))
