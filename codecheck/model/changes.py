"""Changes to a raw beam by dotted key, as `--set` makes them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from codecheck.model.beam import Beam
from codecheck.model.keys import is_index, printable, resolve
from codecheck.model.quantities import Unreadable, quoted
from codecheck.model.raw import plain_copy
from codecheck.model.spec import FieldSpec
from codecheck.model.table import Branch
from codecheck.model.text import parse
from codecheck.rules.errors import Fault, InputError

Changes = Iterable[str] | Mapping[str, Any]


def apply_changes(raw: Mapping[str, Any], changes: Changes) -> dict[str, Any]:
    """A copy of a raw beam with the changes made in order: `key=value` texts, or a mapping of dotted keys.

    Lists count from 1, and the number after the last adds an entry. An empty value, or None, removes the key.
    """
    changed, faults = try_changes(raw, changes)
    if faults:
        raise InputError(faults)
    return changed


def try_changes(raw: Mapping[str, Any], changes: Changes) -> tuple[dict[str, Any], list[Fault]]:
    """Makes the changes that can be made, and lists the faults of the others."""
    changed, faults = plain_copy(raw), list[Fault]()
    pairs = []
    if isinstance(changes, Mapping):
        pairs = list(changes.items())
    else:
        for change in [changes] if isinstance(changes, str) else changes:
            key, equals, value = str(change).partition("=")
            if equals and key.strip():
                pairs.append((key, value))
            else:
                faults.append(Fault("", f"{quoted(change)} is not a change", 'write it like "section.width=300 mm"'))
    for key, value in pairs:
        try:
            _change(changed, str(key).strip(), value)
        except InputError as error:
            faults += error.faults
    return changed, faults


def _typed(key: str, member: FieldSpec | Branch, value: Any) -> Any:
    """What a file would hold for a change's value, or None to remove the key."""
    if not isinstance(value, str):
        return plain_copy({key: value}).get(key)
    text = value.strip()
    if len(text) > 1 and text[0] == text[-1] and text[0] in "\"'" and text[0] not in text[1:-1]:
        text = text[1:-1]
    if not text:
        return None
    if text[0] in "[{" and (isinstance(member, Branch) or member.type in ("list", "quantities")):
        try:
            return parse(f"value = {text}")["value"]
        except InputError as error:
            raise InputError([Fault(key, fault.problem, fault.mend) for fault in error.faults]) from None
    if isinstance(member, FieldSpec) and member.type in ("number", "count", "flag", "list", "quantities"):
        try:
            return member.typed(text)
        except Unreadable:
            return text  # validation reports it, among the other faults
    return text


def _change(raw: dict[str, Any], key: str, value: Any) -> None:
    parts = key.split(".")
    member = resolve(Beam, key)
    if "N" in parts:
        raise InputError([Fault(key, "has N for the number of an entry", "put a number there, counted from 1")])
    value = _typed(key, member, value)
    name, *rest = parts
    if rest:
        branch = resolve(Beam, name)
        assert isinstance(branch, Branch)
        inner = raw.get(name)
        if branch.listed and (is_index(rest[0]) or isinstance(inner, list)):
            value = _changed_list(inner, parts, value)
        else:
            value = _changed_table(inner, rest, value) or None
    if value is None:
        raw.pop(name, None)
    else:
        raw[name] = value


def _changed_table(table: Any, path: list[str], value: Any) -> dict[str, Any]:
    held, (name, *rest) = table if isinstance(table, dict) else {}, path
    changed = held | {name: (_changed_table(held.get(name), rest, value) or None) if rest else value}
    return {key: item for key, item in changed.items() if item is not None}


def _changed_list(held: Any, parts: list[str], value: Any) -> list[Any] | None:
    name, *rest = parts
    key = printable(".".join(parts))
    entries = list(held) if isinstance(held, list) else [held] if isinstance(held, dict) else []
    if not is_index(rest[0]):
        if len(entries) > 1:
            raise InputError([Fault(key, f"{name} is a list here", f"say which entry, as in {name}.1.{rest[0]}")])
        rest = ["1", *rest]
    index = int(rest[0]) - 1
    if index >= len(entries) and value is None:
        return entries or None
    if index > len(entries):
        problem = f"{name} has {len(entries)} {'entry' if len(entries) == 1 else 'entries'}"
        raise InputError([Fault(key, problem, f"the next one is {name}.{len(entries) + 1}")])
    if len(rest) > 1:
        value = _changed_table(entries[index] if index < len(entries) else None, rest[1:], value)
    entries[index : index + 1] = [] if value is None else [value]
    return entries or None
