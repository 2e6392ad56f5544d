"""The record of a standard sheet: only the steps on which each check's verdict rests, numbered afresh."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator

from ..rules.lines import printed_names
from ..rules.record import Record
from ..rules.tree import parse

GIVEN = ("input", "assumed")
STATED = (*GIVEN, "constant")


def operands(step: Record) -> Iterator[int]:
    """The steps whose values are printed in a step's line, as they come in it."""
    for name in printed_names(step) if "formula" in step else ():
        source = step["inputs"][name]
        yield from source if isinstance(source, list) else [source]


def behind(steps: list[Record], numbers: Iterable[int]) -> set[int]:
    """Those steps and all that they rest on. A root rests on the residual that proves it."""
    found: set[int] = set()
    waiting = list(numbers)
    while waiting:
        if (number := waiting.pop()) not in found:
            found.add(number)
            step = steps[number - 1]
            waiting += [*operands(step), *([step["residual"]] if "residual" in step else ())]
    return found


def abridged(record: Record) -> Record:
    """A finding whose working is left out keeps its `utilisation`, and has no `step`."""
    if not record.get("findings"):
        return record
    steps = [dict(step) for step in record["steps"]]
    same_as = _merge_repeats(steps)
    owners = _owners(record, steps, same_as)
    _absorb_renamings(steps, owners)
    order = {check["id"]: position for position, check in enumerate(record["checks"], 1)}
    kept = sorted(owners, key=lambda old: (steps[old - 1]["kind"] not in STATED, order.get(owners[old], 0), old))
    numbers = {old: new for new, old in enumerate(kept, 1)}
    findings = [
        finding
        | {"step": numbers.get(finding["step"])}
        | ({"utilisation": steps[finding["step"] - 1]["value"]} if finding["step"] else {})
        for finding in record["findings"]
    ]
    return record | {
        "steps": [_renumbered(steps[old - 1], numbers) | {"check": owners[old]} for old in kept],
        "findings": findings,
        "notes": list(_notes(record, owners, numbers)),
    }


def _renumbered(step: Record, numbers: dict[int, int]) -> Record:
    def new(source: int | list[int]) -> int | list[int]:
        # The operands of a branch that was not taken are never read.
        return [numbers.get(each, 1) for each in source] if isinstance(source, list) else numbers.get(source, 1)

    changed = {name: numbers[step[name]] for name in ("number", "residual") if name in step}
    return step | changed | ({"inputs": {k: new(v) for k, v in step["inputs"].items()}} if "inputs" in step else {})


def _merge_repeats(steps: list[Record]) -> dict[int, int]:
    """Points every use of a step at the first that did the same work, and returns that one for each."""
    first: dict[Hashable, int] = {}
    same_as: dict[int, int] = {}
    for step in steps:
        if "inputs" in step:
            step["inputs"] = {
                name: [same_as[each] for each in source] if isinstance(source, list) else same_as[source]
                for name, source in step["inputs"].items()
            }
        work = (step["kind"], step["label"], step["meaning"], step["value"], step.get("formula"), step.get("key"))
        is_own = step["kind"] == "comparison"
        same_as[step["number"]] = first.setdefault(
            (*work, str(step.get("inputs")), is_own * step["number"]), step["number"]
        )
    for step in steps:
        if "residual" in step:
            step["residual"] = same_as[step["residual"]]
    return same_as


def _owners(record: Record, steps: list[Record], same_as: dict[int, int]) -> dict[int, str]:
    """The steps to print, each with the first check that needs it; or with none, if it is common to all."""
    owners: dict[int, str] = {}
    for check in record["checks"]:
        own = [finding for finding in record["findings"] if finding["check"] == check["id"]]
        wanted = [finding["step"] for finding in own if finding["governs"] and finding["step"]]
        conditions = [
            same_as[step["number"]] for step in steps if step["kind"] == "condition" and step["check"] == check["id"]
        ]
        needed = behind(steps, wanted)
        # A condition says why this route was taken. Where there is no comparison, the conditions are the working.
        needed |= behind(steps, (each for each in conditions if not wanted or set(operands(steps[each - 1])) <= needed))
        for number in needed - owners.keys():
            owners[number] = steps[number - 1]["check"] and check["id"]
    return owners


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
        if printed := [step["number"] for step in under if step["number"] in numbers]:
            nearest = min(printed, key=lambda old: abs(old - after - 0.5))
            place = {"check": owners[nearest], "headings": record["steps"][nearest - 1]["headings"]}
            yield note | place | {"after": numbers[nearest] - (nearest > after)}
        elif not under or not note["headings"]:
            yield note | {"after": len(numbers)}


def _under(note: Record, steps: list[Record]) -> list[Record]:
    """The worked steps under a note's heading or, if it has none, under the nearest heading above that."""
    own = [step for step in steps if step["check"] == note["check"] and step["kind"] not in STATED]
    for depth in range(len(note["headings"]), 0, -1):
        if found := [step for step in own if step["headings"][:depth] == note["headings"][:depth]]:
            return found
    return own
