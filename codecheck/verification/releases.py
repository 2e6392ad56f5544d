"""The sheet of an earlier release against a fresh run: which results have been corrected, and what else differs."""

from __future__ import annotations

import json
import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator
from typing import Any

from ..rules.record import Record
from .comparison import differences, same, without
from .discrepancy import Discrepancy, amount, at_step, shown

RELEASES = ("0.1.0", "0.2.0")
# Another route to the same result may end in other digits than another machine's would.
_UNCHANGED = 1e-6
_OF_A_CHECK = ("status", "utilisation", "demand", "capacity")
# Where something stands changes with whatever is added before it.
_PLACE = ("number", "inputs", "residual", "iterations", "bracket", "check", "headings", "after", "step")
_ALONG_THE_BEAM = ("loads", "actions", "span")


def corrections(saved: Record, fresh: Record) -> Iterator[Discrepancy]:
    """Differences in what a reader acts on. A later release may add results, and checks that do not fail."""
    now = {check["id"]: check for check in fresh.get("checks", ())}
    for check in saved.get("checks", ()):
        again = now.get(check["id"], {})
        for key in _OF_A_CHECK:
            yield from _changed(check[key], again.get(key), f"checks.{check['id']}.{key}")
    for check in _added_failures(saved, fresh):
        yield Discrepancy(f"checks.{check['id']}", "the sheet lacks this check, which fails")
    yield from _changed(saved.get("status"), fresh.get("status"), "status")
    if bool(saved.get("omitted")) != bool(fresh.get("omitted")):
        yield from differences(saved.get("omitted"), fresh.get("omitted"), "omitted")
    for name, result in saved["results"].items():
        yield from _changed(result, fresh["results"].get(name), f"results.{name}")
    yield from differences(saved.get("input"), fresh.get("input"), "input")
    yield from _other_properties(saved["steps"], fresh["steps"])


def summary_of_corrections(saved: Record, fresh: Record) -> Iterator[str]:
    """For a document: in the fresh run's own words, since nothing vouches for the saved sheet's."""
    before = {check["id"]: check for check in saved.get("checks", ())}
    for check in fresh.get("checks", ()):
        was = before.get(check["id"])
        if was and any(any(_changed(was[key], check[key], key)) for key in _OF_A_CHECK):
            yield f"{check['title']} was {_outcome(was)}, and is now {_outcome(check)}"
    yield from (f"{check['title']} was not on the sheet, and fails" for check in _added_failures(saved, fresh))
    results = fresh["results"]
    if names := [name for name in results if any(_changed(saved["results"].get(name, results[name]), results[name]))]:
        yield ", ".join(name.replace("_", " ") for name in names)


def _outcome(check: Record) -> str:
    status = str(check["status"]).replace("-", " ")
    return status if check["utilisation"] is None else f"{check['utilisation']:.3f} ({status})"


def _added_failures(saved: Record, fresh: Record) -> list[Record]:
    known = {check["id"] for check in saved.get("checks", ())}
    return [check for check in fresh.get("checks", ()) if check["id"] not in known and check["status"] == "fail"]


def _unchanged(saved: Any, fresh: Any) -> bool:
    if isinstance(saved, float) and isinstance(fresh, float):
        return math.isclose(saved, fresh, rel_tol=_UNCHANGED, abs_tol=1e-8)
    if isinstance(saved, dict) and isinstance(fresh, dict):
        return saved.keys() == fresh.keys() and all(_unchanged(saved[key], fresh[key]) for key in saved)
    return same(saved, fresh)


def _changed(saved: Any, fresh: Any, key: str = "") -> Iterator[Discrepancy]:
    return iter(()) if _unchanged(saved, fresh) else differences(saved, fresh, key)


def _keys_behind(steps: list[Record]) -> list[frozenset[str]]:
    """The inputs that each step rests on. A root rests on whatever its equation does, which may be a load."""
    behind: list[frozenset[str]] = []
    for step in steps:
        own = [step.get("key", "")] if step["kind"] == "input" else []
        own += _ALONG_THE_BEAM if step["kind"] in ("root", "numeric") else ()
        sources = (each if isinstance(each, list) else [each] for each in step.get("inputs", {}).values())
        behind.append(frozenset(own).union(*(behind[number - 1] for source in sources for number in source)))
    return behind


def _other_properties(old: list[Record], new: list[Record]) -> Iterator[Discrepancy]:
    """A property of the section or a material, such as an area of steel, that the same inputs now give otherwise."""
    found, properties = _grouped(new, _name), defaultdict(list)
    for step, keys in zip(new, _keys_behind(new), strict=True):
        if keys and step["kind"] == "rule" and not any(key.startswith(_ALONG_THE_BEAM) for key in keys):
            properties[_name(step)].append((keys, step))
    for step, keys in zip(old, _keys_behind(old), strict=True):
        # A value that rests on nothing claims to hold whatever the inputs, unless it is a sum of no terms.
        rivals = [
            again for own, again in properties.get(_name(step), ()) if keys == own or (step["value"] and not keys)
        ]
        # Signs are a convention of the working.
        sizes = (abs(again["value"] or 0.0) for again in found.get(_name(step), ()))
        if rivals and not any(_unchanged(abs(step["value"] or 0.0), size) for size in sizes):
            yield _other_value(step, rivals[0])


def _name(step: Record) -> Hashable:
    return step["symbol"], step["index"], step["unit"]


def _grouped(entries: list[Record], name: Callable[[Record], Hashable]) -> dict[Hashable, list[Record]]:
    groups = defaultdict(list)
    for entry in entries:
        groups[name(entry)].append(entry)
    return dict(groups)


def _other_value(step: Record, again: Record) -> Discrepancy:
    was, now = (amount(each["value"], each["unit"]) for each in (step, again))
    return at_step(step["number"], step, f"the sheet has {was}, but a fresh run gives {now}")


def every_difference(saved: Record, fresh: Record) -> Iterator[Discrepancy]:
    """All that the sheet says and a fresh run does not, and what that adds. Entries are matched by name, not place."""
    yield from _of_steps(saved["steps"], fresh["steps"])
    named_by = {"checks": ("id",), "findings": ("check", "title"), "notes": ("kind", "title"), "assumptions": ("key",)}
    for key in {**fresh, **saved}:
        old, new = saved.get(key), fresh.get(key)
        if key in ("steps", "version"):
            continue
        if key not in saved:
            yield Discrepancy(key, "only a fresh run has it")
        elif isinstance(old, list) and isinstance(new, list) and key in (*named_by, "warnings", "evidence", "omitted"):
            yield from _of_entries(key, old, new, named_by.get(key, ()))
        else:
            yield from differences(old, new, key[:200])


def _of_steps(old: list[Record], new: list[Record]) -> Iterator[Discrepancy]:
    found, matched = _grouped(new, _name), set()
    for step in old:
        named = found.get(_name(step), [])
        alike = [again for again in named if _unchanged(step["value"], again["value"])]
        matched |= {again["number"] for again in alike}
        if alike:
            said = without(step, *_PLACE, "value")
            nearest = min((list(differences(said, without(each, *_PLACE, "value"))) for each in alike[:20]), key=len)
            yield from (at_step(step["number"], step, f"as its {each.where}, {each.problem}") for each in nearest)
        elif named:
            yield _other_value(step, named[0])
        else:
            has = f"{shown(step['meaning'])} as {amount(step['value'], step['unit'])}"
            yield at_step(step["number"], step, f"the sheet has {has}, but a fresh run has no such step")
    if added := len(new) - len(matched):
        yield Discrepancy("steps", f"a fresh run has {added} that the sheet has not")


def _of_entries(key: str, old: list[Any], new: list[Any], named_by: tuple[str, ...]) -> Iterator[Discrepancy]:
    def name(entry: Any) -> str:
        by_keys = named_by and isinstance(entry, dict)
        return json.dumps([entry.get(each) for each in named_by] if by_keys else entry)

    def said(entry: Any) -> Any:
        return without(entry, *_PLACE) if isinstance(entry, dict) else entry

    found, known = _grouped(new, name), set(map(name, old))
    for position, entry in enumerate(old, 1):
        where = f"{key}.{entry['id'] if key == 'checks' else position}"
        if named := found.get(name(entry)):
            yield from min((list(differences(said(entry), said(each), where)) for each in named[:50]), key=len)
        else:
            yield Discrepancy(where, f"the sheet has {shown(said(entry))}, but a fresh run has not")
    for added in (group[0] for each, group in found.items() if each not in known):
        yield Discrepancy(key, f"only a fresh run has {shown(json.loads(name(added)))}")
