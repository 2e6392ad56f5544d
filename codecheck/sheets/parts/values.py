"""The numbered values that the working starts from."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from ...rules.lines import stated
from ...rules.markup import to_text
from ...rules.record import Record
from ...rules.sources import MECHANICS
from ...rules.typeset import Box, operator, row
from ...rules.units import System
from ..abridged import GIVEN
from ..amounts import sentence
from ..document import Block, Cell, Column, Heading, Span, Table, Text, pairs, side_by_side
from ..wording import as_typed, in_words


def _number(step: Record) -> Cell:
    return Cell(Span(str(step["number"]), "quiet"), anchor=int(step["number"]))


def short_values(record: Record, system: System) -> Iterator[Block]:
    """Inputs, assumed values and the documents' constants, in two columns."""
    for kinds in (GIVEN, ("constant",)):
        rows: list[list[Text | Cell]] = [
            [_number(step), row(Box("symbol", step["label"]), operator("="), stated(step, system)), _meaning(step)]
            for step in record.get("steps", ())
            if step["kind"] in kinds
        ]
        if rows:
            yield Table(
                [Column("", 3.4, "right"), Column("", 15.5), Column("", 35)] * 2, side_by_side(rows), close=True
            )


def _meaning(step: Record) -> Text:
    if step["kind"] == "assumed":
        return [sentence(step["meaning"]), Span(", assumed", "assumed")]
    why = (
        "; ".join(filter(None, [in_words(step.get("note", "")), *clause_of(step)]))
        if step["kind"] == "constant"
        else ""
    )
    return [sentence(step["meaning"]), Span(why and f" ({why})", "quiet")]


def clause_of(step: Record) -> list[str]:
    """A step's clause as a standard sheet cites it, if it has one."""
    if step.get("source", MECHANICS.document) == MECHANICS.document:
        return []
    is_doubted = step["standing"] == "unconfirmed" and "reviewed" not in step
    return [str(step["source"]) + "\N{NO-BREAK SPACE}†" * is_doubted]


def typed_values(record: Record, system: System) -> Iterator[Block]:
    """Every input beside the key and the text that it came from."""
    typed = dict(_flat(record.get("input") or {}))
    given = [step for step in record.get("steps", ()) if step["kind"] in GIVEN]
    shown = {_typed_key(step, typed) for step in given if step["kind"] == "input"} | {"name", "format"}
    if given:
        columns = [Column("No.", 5, "right"), Column("Quantity", 33), Column("Symbol", 9), Column("Value", 14)]
        rows: list[list[Text | Cell]] = [
            [
                _number(step),
                sentence(step["meaning"]),
                Box("symbol", step["label"]),
                to_text(stated(step, system)),
                _origin(step, typed),
            ]
            for step in given
        ]
        yield Table([*columns, Column("From", 39)], rows)
    # The table of actions has them all, and there may be thousands.
    apart = ("project.", "actions.")
    if others := [(key, value) for key, value in typed.items() if key not in shown and not key.startswith(apart)]:
        yield Heading("Other input, as typed", 3)
        yield pairs(others)


def _flat(value: Any, key: str = "") -> Iterator[tuple[str, str]]:
    if isinstance(value, list) and any(isinstance(entry, Mapping) for entry in value):
        value = dict(enumerate(value, 1))
    if isinstance(value, Mapping):
        for name, inner in value.items():
            yield from _flat(inner, f"{key}.{name}" if key else str(name))
    else:
        yield key, as_typed(value)


def _typed_key(step: Record, typed: Mapping[str, str]) -> str:
    """The key that a number came from: `bars.1.size` for `bars.1.size.area`."""
    key = str(step["key"])
    parent = key.rpartition(".")[0]
    return parent if key not in typed and parent in typed else key


def _origin(step: Record, typed: Mapping[str, str]) -> Text:
    key = _typed_key(step, typed)
    if step["kind"] == "assumed":
        why = f" ({step['note']})" if step.get("note") else ""
        return [Span("Assumed: ", "assumed"), Span(key + why, "quiet")]
    return Span(f"{key} = {typed[key]}" if key in typed else key, "quiet")
