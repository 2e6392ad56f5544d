"""The working of a sheet: a record's steps and notes, under the headings of their checks."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from typing import Literal

from ..rules.lines import base_value, line, stated
from ..rules.record import Record
from ..rules.typeset import Box, operator, row
from ..rules.units import System, unit
from ..rules.verdicts import within_limit
from .amounts import quantity_text, sentence
from .document import Block, Equation, Heading, Inline, Paragraph, Span, Step, Text
from .notes import note_block
from .references import References

GIVEN = ("input", "assumed")
_EQUALS = operator("=")
_HOW_TO_READ = (
    "A symbol stands for its latest value above, unless the step says where it comes from. "
    "The constants of an empirical formula are for the units of the numbers put into it."
)


def symbol_of(step: Record) -> Box:
    """A step's symbol, linked to it."""
    return Box("symbol", step["label"], step=int(step["number"]))


def calculation(record: Record, system: System, depth: str) -> Iterator[Block]:
    checks = {check["id"]: check for check in record.get("checks", ())}
    entries = _entries(record, depth)
    working = _Working(record, system, depth)
    if common := [entry for entry in entries if entry.get("check") not in checks]:
        title = "Common values" if checks else "Calculation" if record.get("steps") else "Details"
        yield Heading(title)
        if record.get("steps") and depth != "summary":
            yield Paragraph(Span(_HOW_TO_READ, "quiet"), leads=True)
        yield from working.blocks(common, title)
    for id, check in checks.items():
        yield Heading(str(check["title"]), 1, check["status"])
        yield from working.blocks([entry for entry in entries if entry.get("check") == id], check["title"])
        for finding in record.get("findings", ()):
            if finding["check"] == id and not finding["step"]:
                yield _unchecked(finding)


def _entries(record: Record, depth: str) -> list[Record]:
    """The steps and notes to print, in order."""
    steps = [step for step in record.get("steps", ()) if step["kind"] not in GIVEN]
    notes = [note for note in record.get("notes", ()) if not note.get("lead")]
    if depth == "summary" and record.get("steps"):
        steps = [step for step in steps if step["kind"] == "comparison"]
        notes = [note for note in notes if note["kind"] in ("section", "plot")]
    return sorted([*steps, *notes], key=lambda entry: entry["number"] if "number" in entry else entry.get("after", 0))


def _says_already(entries: list[Record], heading: str) -> bool:
    """Whether a heading stands over nothing but comparisons that have it in their titles."""
    return all(each["kind"] == "comparison" and heading.casefold() in each["title"].casefold() for each in entries)


def _unsaid_meaning(step: Record) -> list[str]:
    """A rule that serves several symbols has a general title, which may not say what this result is."""
    renamed = step["kind"] == "rule" and not step["formula"].startswith(f"{step['symbol']} =")
    said = " ".join([step.get("title", ""), *step.get("headings", ())]).casefold()
    return [f"{sentence(step['meaning'])}."] if renamed and step["meaning"].casefold() not in said else []


def _unchecked(finding: Record) -> Paragraph:
    status = finding["otherwise"]
    lead = ", ".join(filter(None, [finding["title"], status.replace("-", " ")]))
    return Paragraph([Span(f"{sentence(lead)}: ", "strong"), f"{finding['reason'].rstrip('.')}."], status)


class _Working:
    def __init__(self, record: Record, system: System, depth: str) -> None:
        self._steps, self._system = record.get("steps", []), system
        self._depth, self._full = depth, depth == "full"
        self._findings = {finding["step"]: finding for finding in record.get("findings", ())}
        self._references = References(self._steps)

    def blocks(self, entries: list[Record], title: str) -> Iterator[Block]:
        above: list[str] = []
        for headings, group in itertools.groupby(entries, lambda entry: list(entry.get("headings", ()))):
            run = list(group)
            alone = len(run) == len(entries)
            for position, text in enumerate(headings):
                if headings[: position + 1] != above[: position + 1] and not (alone and _says_already(run, text)):
                    level: Literal[2, 3] = 3 if position else 2
                    yield Heading(str(text), level)
            if above[: len(headings)] == headings != above and any(each["kind"] != "comparison" for each in run):
                # These steps would otherwise seem to belong under the heading before them.
                yield Heading(f"{[title, *headings][-1]}, continued", 3 if headings else 2)
            above = headings
            for entry in run:
                if "number" not in entry:
                    yield note_block(entry, self._system)
                elif entry["kind"] == "comparison":
                    yield self._comparison(entry)
                else:
                    yield self._step(entry)

    def _step(self, step: Record) -> Step:
        title: list[Inline] = [sentence(step.get("title") or step["meaning"])]
        if step["kind"] == "condition":
            title.append(Span(": yes" if step["value"] else ": no", "strong"))
        number = int(step["number"])
        if not self._full and (earlier := self._references.repeats.get(number)):
            value = (Box("symbol", step["label"], step=earlier), row(_EQUALS, stated(step, self._system)))
            return Step(number, title, [(*value, Box("word", f"as in step {earlier}"))], self._margin(step))
        return Step(number, title, self._equations(step), self._margin(step), self._remark(step))

    def _equations(self, step: Record) -> list[Equation]:
        typeset = line(step, self._steps, self._system)
        equations = [(*typeset.sides[:1], *(row(_EQUALS, side) for side in typeset.sides[1:]))] if typeset.sides else []
        for position, test in enumerate(typeset.tests):
            lead = [Box("word", "and" if position else "since")] if typeset.sides else []
            equations.append((row(*lead, test.formula), row(Box("word", "that is"), test.numbers)))
        return equations

    def _margin(self, step: Record) -> list[Span]:
        if "source" not in step:
            return []
        margin = [Span(str(step["source"]))]
        if step["standing"] == "unconfirmed":
            margin.append(Span("unconfirmed", "assumed"))
        elif self._full:
            margin.append(Span(str(step["standing"])))
        return margin

    def _remark(self, step: Record) -> Text:
        parts = [sentence(step["note"]).rstrip(".") + "."] if step.get("note") else []
        if step["kind"] == "root":
            parts.append(self._how_found(step))
        origins = self._origins(step)
        if not self._full or "rule" not in step:
            text = " ".join([*_unsaid_meaning(step), *parts])
            return [f"{text} " if text else "", *origins] if origins else text
        if "empirical_in" in step:
            parts.append("The constants assume the units shown.")
        meaning: list[Inline] = [Box("symbol", step["label"]), f": {step['meaning']}. "]
        return [*(meaning if step["kind"] == "rule" else []), *origins, " ".join([*parts, f"Rule {step['rule']}"])]

    def _origins(self, step: Record) -> list[Inline]:
        parts: list[Inline] = []
        for operand in self._references.named[step["number"]]:
            parts += [", " if parts else "With ", symbol_of(operand), f" from step {operand['number']}"]
        return [*parts, ". "] if parts else []

    def _how_found(self, root: Record) -> str:
        if "bracket" not in root:
            return f"Step {root['residual']} shows that it balances."
        text = "Found by iteration"
        if self._full:
            factor = unit(root["unit"]).factor
            low, high = (quantity_text(end * factor, root["display_unit"], self._system) for end in root["bracket"])
            text = f"Found between {low} and {high} in {root['iterations']} iterations"
        return text + (f"; step {root['residual']} shows that it balances." if "residual" in root else ".")

    def _comparison(self, step: Record) -> Step:
        finding = self._findings.get(step["number"], {"within": "not-checked", "otherwise": "not-checked"})
        demand, capacity = (self._steps[step["inputs"][name] - 1] for name in ("demand", "capacity"))
        within = within_limit(base_value(step))
        status = finding["within" if within else "otherwise"]
        sign = operator("≤" if within or base_value(demand) <= base_value(capacity) else ">")
        left, right = (row(symbol_of(side), _EQUALS, stated(side, self._system)) for side in (demand, capacity))
        remarks = [sentence(finding["reason"]).rstrip(".") + "."] if status != "pass" and finding.get("reason") else []
        if self._depth != "summary":
            # A symbol may have been worked out more than once, and on paper it is no link.
            remarks.append(f"From steps {demand['number']} and {capacity['number']}.")
        return Step(
            int(step["number"]),
            Span(sentence(step["title"]), "strong"),
            [(left, row(sign, right)), *self._equations(step)],
            self._margin(step),
            " ".join(remarks),
            status,
        )
