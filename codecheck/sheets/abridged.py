"""The record of a standard sheet: only the steps on which each check's verdict rests, numbered afresh."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Hashable, Iterable, Iterator

from ..rules.lines import printed_names
from ..rules.record import Record
from ..rules.tree import parse

GIVEN = ("input", "assumed")
STATED = (*GIVEN, "constant")
_LONGEST_REMARK = 60


def operands(step: Record) -> Iterator[int]:
    """The steps whose values are printed in a step's line, as they come in it."""
    for name in printed_names(step) if "formula" in step else ():
        source = step["inputs"][name]
        yield from source if isinstance(source, list) else [source]


def behind(steps: list[Record], numbers: Iterable[int], known: Callable[[int], bool] = lambda _: False) -> set[int]:
    """Those steps and all that they rest on, short of the `known` ones. A root rests on its residual."""
    found: set[int] = set()
    waiting = list(numbers)
    while waiting:
        if (number := waiting.pop()) not in found and not known(number):
            found.add(number)
            step = steps[number - 1]
            waiting += [*operands(step), *([step["residual"]] if "residual" in step else ())]
    return found


def abridged(record: Record) -> Record:
    """A finding whose working is left out keeps its `utilisation`, and has no `step`."""
    if not record.get("findings"):
        return record
    steps = [dict(step) for step in record["steps"]]
    owners = _Choice(steps).owners(record)
    _absorb_renamings(steps, owners)
    kept = sorted(
        (old for old in owners if not owners[old]), key=lambda old: (steps[old - 1]["kind"] not in STATED, old)
    )
    for check in record["checks"]:
        kept += _in_reading_order(steps, {old for old in owners if owners[old] == check["id"]})
    numbers = {old: new for new, old in enumerate(kept, 1)}
    findings = [
        finding
        | {"step": numbers.get(finding["step"])}
        | ({"utilisation": steps[finding["step"] - 1]["value"]} if finding["step"] else {})
        for finding in record["findings"]
    ]
    return record | {
        # The operands of a branch that was not taken are never read, so any step will do for them.
        "steps": [
            _renumbered(steps[old - 1], lambda each: numbers.get(each, 1)) | {"check": owners[old]} for old in kept
        ],
        "findings": findings,
        "notes": _said_once(_notes(record, owners, numbers)),
    }


def _renumbered(step: Record, new: Callable[[int], int]) -> Record:
    changed: Record = {name: new(step[name]) for name in ("number", "residual") if name in step}
    if "inputs" in step:
        changed["inputs"] = {
            name: list(map(new, source)) if isinstance(source, list) else new(source)
            for name, source in step["inputs"].items()
        }
    return step | changed


class _Choice:
    """Chooses the steps to print. Of those that do the same work, the first to be needed stands for them all."""

    def __init__(self, steps: list[Record]) -> None:
        self._steps = steps
        self._owners: dict[int, str] = {}
        self._printed: dict[int, int] = {}
        self._work: dict[int, int] = {}
        first: dict[Hashable, int] = {}
        for step in steps:
            work = (step["kind"], step["label"], step["meaning"], step["value"], step.get("formula"), step.get("key"))
            own = step["number"] if step["kind"] == "comparison" else tuple(self._work[each] for each in operands(step))
            self._work[step["number"]] = first.setdefault((*work, own), step["number"])

    def owners(self, record: Record) -> dict[int, str]:
        """Each step to print, with the first check that needs it; or with none, if it is common to all."""
        for check in (each["id"] for each in record["checks"]):
            own = (finding for finding in record["findings"] if finding["check"] == check)
            wanted = [finding["step"] for finding in own if finding["governs"] and finding["step"]]
            needed = behind(self._steps, wanted)
            # A condition says why this route was taken. Where there is no comparison, conditions are the working.
            conditions = [
                step["number"]
                for step in self._steps
                if step["kind"] == "condition" and step["check"] == check
                if not wanted or set(operands(step)) <= needed
            ]
            self._take([*wanted, *conditions], check)
        return self._owners

    def _take(self, wanted: list[int], check: str) -> None:
        for number in sorted(behind(self._steps, wanted, lambda each: self._work[each] in self._printed)):
            if self._printed.setdefault(self._work[number], number) == number:
                self._owners[number] = check
        for number in [each for each, owner in self._owners.items() if owner == check]:
            step = self._steps[number - 1] = _renumbered(self._steps[number - 1], self._standing_for)
            if step["kind"] in STATED or not (step["check"] or any(self._owners[each] for each in operands(step))):
                self._owners[number] = ""

    def _standing_for(self, number: int) -> int:
        return self._printed.get(self._work[number], number)


def _in_reading_order(steps: list[Record], numbers: set[int]) -> list[int]:
    """A check's steps, part by part: those behind its demand, then those behind its capacity, and then its verdict."""
    by_heading = itertools.groupby(sorted(numbers), lambda old: (steps[old - 1]["check"], steps[old - 1]["headings"]))
    parts = [list(run) for _, run in by_heading]
    part_of = {old: position for position, part in enumerate(parts) for old in part}
    ordered: dict[int, None] = {}

    def add(position: int) -> None:
        for used in (part_of.get(each, position) for old in parts[position] for each in operands(steps[old - 1])):
            if used < position and used not in ordered:
                add(used)
        ordered[position] = None

    verdicts = [old for old in numbers if steps[old - 1]["kind"] == "comparison"]
    for old in verdicts:
        for side in (part_of[each] for each in operands(steps[old - 1]) if each in part_of):
            add(side)
    for position in range(len(parts)):
        add(position)
    return [*(old for position in ordered for old in parts[position] if old not in verdicts), *verdicts]


def _absorb_renamings(steps: list[Record], owners: dict[int, str]) -> None:
    """A step that only renames another, or takes its size or its opposite, becomes one line with it."""
    users: dict[int, set[int]] = {}
    for number in owners:
        for operand in operands(steps[number - 1]):
            users.setdefault(operand, set()).add(number)
    for number in sorted(owners):
        step = steps[number - 1]
        if step["kind"] != "rule" or "empirical_in" in step:
            continue
        body, sources = parse(step["formula"])[1], list(operands(step))
        if len(sources) != 1 or (body.args[0] if body.op in ("abs", "neg") else body).op != "name":
            continue
        source = steps[sources[0] - 1]
        if source["kind"] != "rule" or users[sources[0]] != {number} or owners[sources[0]] != owners[number]:
            continue
        formula = source["formula"]
        if source["value"] != step["value"]:
            if "branch" in source or "empirical_in" in source:
                continue
            target, _, expression = formula.partition(" = ")
            formula = f"{target} = {'abs' if body.op == 'abs' else '-'}({expression})"
        named = {key: step[key] for key in ("number", "symbol", "label", "meaning", "value", "headings")}
        steps[number - 1] = (
            source | named | {"formula": formula} | ({"title": step["title"]} if body.op == "name" else {})
        )
        del owners[sources[0]]
        for earlier in operands(source):
            users[earlier] = users[earlier] - {sources[0]} | {number}


def _notes(record: Record, owners: dict[int, str], numbers: dict[int, int]) -> Iterator[Record]:
    """A note stays beside the nearest printed step under its heading, and goes if that working has gone."""
    for note in record.get("notes", ()):
        if note.get("lead"):
            yield note
            continue
        after, under = note["after"], _under(note, record["steps"])
        if note["kind"] != "text" and not note["headings"] and under:
            # With no heading to say otherwise, a table or figure belongs to the few steps before it.
            under = [step for step in under if after - 2 <= step["number"] <= after]
        if printed := [step["number"] for step in under if step["number"] in numbers]:
            nearest = min(printed, key=lambda old: abs(old - after - 0.5))
            place = {"check": owners[nearest], "headings": record["steps"][nearest - 1]["headings"]}
            yield note | place | {"after": numbers[nearest] - (nearest > after)}
        elif not under or (note["kind"] == "text" and not note["headings"]):
            yield note | {"after": len(numbers)}


def _said_once(notes: Iterable[Record]) -> list[Record]:
    """An explanation is given where it is first needed. A short remark is a finding, and may hold in several places."""
    once: dict[str | int, Record] = {}
    for position, note in enumerate(sorted(notes, key=lambda note: 0 if note.get("lead") else note["after"])):
        once.setdefault(note["text"] if len(note.get("text", "")) > _LONGEST_REMARK else position, note)
    return list(once.values())


def _under(note: Record, steps: list[Record]) -> list[Record]:
    """The worked steps under a note's heading or, if it has none, under the nearest heading above that."""
    own = [step for step in steps if step["check"] == note["check"] and step["kind"] not in STATED]
    for depth in range(len(note["headings"]), 0, -1):
        if found := [step for step in own if step["headings"][:depth] == note["headings"][:depth]]:
            return found
    return own
