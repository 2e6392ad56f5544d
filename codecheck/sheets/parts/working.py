"""The working of a sheet: a record's steps and notes, under the headings of their checks."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator
from typing import Literal

from ...rules.lines import base_value, line, stated
from ...rules.record import Record
from ...rules.typeset import Box, operator, row
from ...rules.units import System, unit
from ...rules.verdicts import within_limit
from ..abridged import GIVEN, STATED, operands
from ..amounts import place_text, quantity_text, sentence, utilisation_text
from ..document import Block, Equation, Heading, Inline, Paragraph, Span, Step, Text, status_word
from ..notes import note_block
from ..wording import full_stop, in_words, lower, relation
from .values import clause_of, short_values, typed_values

_EQUALS = operator("=")
_HOW_TO_READ = (
    "Numbers in square brackets are the steps that a line takes its values from, in order. A line with no clause is "
    "statics or geometry. The constants of an empirical formula are for the units put into it. "
)
_MOST_OTHERS = 3
_PLACED = re.compile(r"(span|support) [0-9]+")


def working(record: Record, system: System, depth: str) -> Iterator[Block]:
    """`record` is abridged already, unless the sheet is a full one."""
    lines, checks = Working(record, system, depth == "full"), record.get("checks", ())
    common = lines.entries(None)
    if record.get("steps"):
        yield Heading("Working" if checks else "Calculation")
        key = "" if depth == "full" else "† marks an unconfirmed rule. "
        left_out = "Each check is worked where it governs." if checks and depth != "full" else ""
        yield Paragraph(Span(_HOW_TO_READ + key + left_out, "quiet"), leads=True)
        yield from (typed_values if depth == "full" else short_values)(record, system)
    elif common:
        yield Heading("Details")
    yield from lines.blocks(common, "Common values")
    for check in checks:
        yield from lines.check(check)


def symbol_of(step: Record) -> Box:
    """A step's symbol, linked to it."""
    return Box("symbol", step["label"], step=int(step["number"]))


def _says_already(entries: list[Record], heading: str) -> bool:
    """Whether a heading stands over nothing but comparisons that have it in their titles."""
    return all(each["kind"] == "comparison" and heading.casefold() in each["title"].casefold() for each in entries)


def _short_heading(headings: list[str], place: str) -> str:
    """Without the face or the place, where the check's own heading and verdict give them."""
    text = " · ".join(str(each) for each in headings if each.casefold() not in ("sagging", "hogging"))
    anywhere = text.startswith("Materials")
    return re.sub(rf", (in|at) {_PLACED.pattern if anywhere else re.escape(place)}$", "", text)


def _title(step: Record) -> str:
    return sentence(in_words(step.get("title") or step["meaning"]))


def _unsaid_meaning(step: Record) -> list[str]:
    """A rule that serves several symbols has a general title, which may not say what this result is."""
    renamed = step["kind"] == "rule" and not step["formula"].startswith(f"{step['symbol']} =")
    said = " ".join([step.get("title", ""), *step.get("headings", ())]).casefold()
    return [full_stop(step["meaning"])] if renamed and step["meaning"].casefold() not in said else []


class Working:
    def __init__(self, record: Record, system: System, full: bool) -> None:
        self._record, self._steps, self._system, self._full = record, record.get("steps", []), system, full
        self._findings = {finding["step"]: finding for finding in record.get("findings", ())}

    def entries(self, check: str | None) -> list[Record]:
        """The steps and notes of a check, or those of none, in order."""
        ids = {each["id"] for each in self._record.get("checks", ())}
        steps = [step for step in self._steps if step["kind"] not in (GIVEN if self._full else STATED)]
        notes = [note for note in self._record.get("notes", ()) if not note.get("lead")]
        own = [
            each for each in (*steps, *notes) if (each.get("check") == check if check else each.get("check") not in ids)
        ]
        return sorted(own, key=lambda entry: entry["number"] if "number" in entry else entry.get("after", 0))

    def check(self, check: Record) -> Iterator[Block]:
        where = "; ".join(filter(None, [place_text(check, self._system), check["case"]]))
        yield Heading(str(check["title"]), 2, check["status"], aside=where)
        yield from self.blocks(self.entries(check["id"]), check["title"], check.get("place", ""))
        own = [finding for finding in self._record.get("findings", ()) if finding["check"] == check["id"]]
        said = set()
        for finding in own:
            status = self._status(finding)
            if not finding["step"] and status != "pass" and (finding["title"], finding["reason"]) not in said:
                said.add((finding["title"], finding["reason"]))
                lead = ", ".join(filter(None, [in_words(finding["title"]), status_word(status)]))
                ratio = f"utilisation {self._ratio(finding)}" if "utilisation" in finding else ""
                why = "; ".join(filter(None, [ratio, in_words(finding["reason"]).rstrip(".")]))
                yield Paragraph([Span(f"{sentence(lead)}: ", "strong"), f"{why}."], status)

    @staticmethod
    def _status(finding: Record) -> str:
        ratio = finding.get("utilisation")
        return str(finding["within" if ratio is not None and within_limit(ratio) else "otherwise"])

    @staticmethod
    def _ratio(finding: Record) -> str:
        return utilisation_text(float("inf") if finding["utilisation"] is None else finding["utilisation"])

    def _others(self, governing: Record) -> str:
        """The comparisons that pass and do not govern, whose working is left out."""
        worst: dict[str, Record] = {}
        for each in self._record["findings"]:
            if (
                each["check"] == governing["check"]
                and each["title"] != governing["title"]
                and not each["step"]
                and self._status(each) == "pass"
            ):
                worst[each["title"]] = max(worst.get(each["title"], each), each, key=lambda one: one["utilisation"])
        highest = sorted(worst.values(), key=lambda each: -each["utilisation"])
        parts = [f"{lower(in_words(each['title']))}: {self._ratio(each)}" for each in highest[:_MOST_OTHERS]]
        return f"Also met: {'; '.join(parts)}{'; and others' * (len(highest) > _MOST_OTHERS)}." if parts else ""

    def blocks(self, entries: list[Record], title: str, place: str = "") -> Iterator[Block]:
        above: list[str] = []
        headed = False
        for headings, group in itertools.groupby(entries, lambda entry: list(entry.get("headings", ()))):
            run = list(group)
            new = [text for at, text in enumerate(headings) if headings[: at + 1] != above[: at + 1]]
            worked = sum(each["kind"] != "comparison" for each in run)
            level: Literal[2, 3] = 3 if run[0].get("check") else 2
            if self._full:
                if new and not (len(run) == len(entries) and _says_already(run, new[-1])):
                    yield Heading(" · ".join(map(str, headings)), level)
                elif above[: len(headings)] == headings != above and worked:
                    # These steps would otherwise seem to belong under the heading before them.
                    yield Heading(f"{[title, *headings][-1]}, continued", level)
            elif (text := _short_heading(new, place)) and (
                worked > 2 or _PLACED.search(text) or (headed and worked > 1)
            ):
                headed = True
                yield Heading(text, 3)
            above = headings
            for entry in run:
                if "number" not in entry:
                    yield note_block(entry, self._system)
                elif entry["kind"] == "comparison":
                    yield self._comparison(entry)
                else:
                    yield self._step(entry)

    def _step(self, step: Record) -> Step:
        title: list[Inline] = [_title(step)]
        if step["kind"] == "condition":
            title.append(Span(": yes" if step["value"] else ": no", "strong"))
        uses = tuple(dict.fromkeys(operands(step)))
        return Step(int(step["number"]), title, self._equations(step), self._margin(step), self._remark(step), "", uses)

    def _equations(self, step: Record) -> list[Equation]:
        typeset = line(step, self._steps, self._system)
        equations = [(*typeset.sides[:1], *(row(_EQUALS, side) for side in typeset.sides[1:]))] if typeset.sides else []
        for position, test in enumerate(typeset.tests):
            lead = [Box("word", "and" if position else "since")] if typeset.sides else []
            equations.append((row(*lead, test.formula), row(Box("word", "that is"), test.numbers)))
        return equations

    def _margin(self, step: Record) -> list[Span]:
        if not self._full or "source" not in step:
            return [Span(clause) for clause in clause_of(step)]
        if review := step.get("reviewed"):
            return [Span(str(step["source"])), Span(f"reviewed by {review['by']}, {review['date']}")]
        standing = Span(str(step["standing"]), "assumed" if step["standing"] == "unconfirmed" else "plain")
        return [Span(str(step["source"])), standing]

    def _remark(self, step: Record) -> Text:
        parts = [full_stop(in_words(step["note"]))] if step.get("note") else []
        if step["kind"] == "root":
            parts.append(self._how_found(step))
        if not self._full or "rule" not in step:
            return " ".join([*_unsaid_meaning(step), *parts])
        if "empirical_in" in step:
            parts.append("The constants assume the units shown.")
        meaning: list[Inline] = [Box("symbol", step["label"]), f": {step['meaning']}. "]
        return [*(meaning if step["kind"] == "rule" else []), " ".join([*parts, f"Rule {step['rule']}"])]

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
        status = finding["within" if within_limit(base_value(step)) else "otherwise"]
        found = relation(step, self._steps)
        left, right = (row(symbol_of(side), _EQUALS, stated(side, self._system)) for side in (found.left, found.right))
        equations: list[Equation] = [(left, row(operator(found.sign), right))]
        remarks = [full_stop(in_words(finding["reason"]))] if status != "pass" and finding.get("reason") else []
        if self._full:
            equations += self._equations(step)
        else:
            equations[0] += (row(Box("word", "utilisation"), stated(step, self._system)),)
            remarks += filter(None, [self._others(finding)] if finding.get("governs") else [])
        title, uses = Span(_title(step), "strong"), (found.left["number"], found.right["number"])
        return Step(int(step["number"]), title, equations, self._margin(step), " ".join(remarks), status, uses)
