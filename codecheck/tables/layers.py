"""A beam laid together from layers of dotted keys: the base, the row over it, and the changes over both."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from typing import Any

from ..model import Beam, Changes, Source, Unreadable, apply_changes, field, read
from ..model.raw import plain_copy
from ..model.table import Branch, members
from ..rules.errors import Fault, InputError
from .grid import refusal
from .sources import name_of, naming, path_of

Flat = dict[str, Any]

# The tables that may be lists, and whether each may also be a single one.
LISTS = {name: each.single for name, each in members(Beam).items() if isinstance(each, Branch) and each.listed}
# An entry's number is its place along the beam, so these never close up.
_IN_PLACE = ("spans", "supports")
_ENTRY = re.compile(rf"^({'|'.join(LISTS)})\.([0-9]{{1,6}})(?=\.|$)")
_PINNED = {"kind": "pinned"}
_MOST_GAPS = 100
_STRENGTHS = ("class", "strength", "cube_strength", "cores")
# Where a layer states a thing in one way, it replaces a lower layer's other way of stating it.
_REPLACES = {
    **dict.fromkeys(_STRENGTHS, _STRENGTHS),
    "depth": ("row",),
    "row": ("depth",),
    "area": ("count", "legs", "diameter", "size"),
    "diameter": ("size", "area"),
    "size": ("diameter", "area"),
}


def flatten(raw: Mapping[str, Any], prefix: str = "") -> Flat:
    flat: Flat = {}
    for name, value in raw.items():
        if value and isinstance(value, list) and all(isinstance(entry, dict) for entry in value):
            # A support that says nothing still counts.
            value = dict(enumerate(([each or _PINNED for each in value] if name == "supports" else value), 1))
        if isinstance(value, dict) and (value or name in ("stirrups", "span") or str(name).endswith("_strengthening")):
            flat |= flatten(value, f"{prefix}{name}.") or {f"{prefix}{name}": value}
        elif value != {} and (value != [] or name == "checks"):
            flat[f"{prefix}{name}"] = value
    return flat


def nest(flat: Flat) -> dict[str, Any]:
    raw: dict[str, Any] = {}
    for key, value in flat.items():
        *tables, name = key.split(".")
        holder = raw
        for table in tables:
            holder = holder.setdefault(table, {})
        holder[name] = value
    for name, table in raw.items():
        if name in LISTS and isinstance(table, dict) and any(map(str.isdigit, table)):
            count = min(max(map(int, table)), len(table) + _MOST_GAPS)
            raw[name] = [table.get(str(number), {}) for number in range(1, count + 1)]
    return raw


def faults_of_keys(flat: Flat) -> list[Fault]:
    """What is wrong with the keys of a part of a beam, each taken alone."""
    faults: list[Fault] = []
    for key, value in flat.items():
        try:
            field(key.replace(".N.", ".0.")).read(value)
        except InputError as error:
            faults += error.faults
        except Unreadable as error:
            faults.append(Fault(key, error.problem, error.mend))
    return faults


def read_base(base: Source | None, encoding: str | None = None) -> Flat:
    """A base need not be a whole beam, but what it has must be right."""
    with naming(name_of(base)):
        if isinstance(base, Beam):
            return flatten(base.as_typed())
        if base is not None and not isinstance(base, Mapping) and not path_of(base):
            raise refusal(f"a base cannot be loaded from {type(base).__name__}", "pass a path, a mapping or a beam")
        flat = flatten(plain_copy(base or {}) if base is None or isinstance(base, Mapping) else read(base, encoding))
        if faults := faults_of_keys(flat):
            raise InputError(faults)
        return flat


def pairs_of(given: Iterable[str] | Mapping[str, Any], example: str) -> list[tuple[str, Any]]:
    """The keys and values of a mapping, or of texts like `example`."""
    if isinstance(given, Mapping):
        return [(str(key).strip(), value) for key, value in given.items()]
    parts = [str(text).partition("=") for text in ([given] if isinstance(given, str) else given)]
    for key, equals, _ in parts:
        if not (equals and key.strip()):
            raise refusal(f'"{key[:60]}" has no key and value', f'write it like "{example}"')
    return [(key.strip(), value) for key, _, value in parts]


def read_changes(changes: Changes) -> Flat:
    """Changes by their key. None removes a key, or all those of a table."""
    flat: Flat = {}
    for key, value in pairs_of(changes, "section.width=300 mm"):
        # Which entries of a list exist differs from row to row, so the change is tried on the first.
        entry = _ENTRY.match(key)
        own, first = (entry[0], f"{entry[1]}.1") if entry and int(entry[2]) else ("", "")
        made = flatten(apply_changes({}, {key.replace(own, first, 1): value}))
        flat = _without(flat, key) | {key: None} | {each.replace(first, own, 1): item for each, item in made.items()}
    if faults := faults_of_keys({key: value for key, value in flat.items() if value is not None}):
        raise InputError(faults)
    return flat


def _without(flat: Flat, key: str) -> Flat:
    return {each: value for each, value in flat.items() if each != key and not each.startswith(f"{key}.")}


def laid(*layers: Flat) -> Flat:
    """The layers as one, the last on top, with each list's entries numbered from 1 without gaps."""
    listed = {entry[1] for layer in layers for entry in map(_ENTRY.match, layer) if entry and LISTS[entry[1]]}
    layers = tuple(as_lists(layer, listed) for layer in layers) if listed else layers
    flat: Flat = {}
    for layer in layers:
        for key, value in layer.items():
            table, _, name = key.rpartition(".")
            if value is None:
                flat = _without(flat, key)
            elif table.startswith(("concrete", "bars", "stirrups")):
                for other in _REPLACES.get(name, ()):
                    flat.pop(f"{table}.{other}", None)
        flat |= {key: value for key, value in layer.items() if value is not None}
    numbers: dict[str, set[int]] = {}
    for entry in filter(None, map(_ENTRY.match, flat)):
        numbers.setdefault(entry[1], set()).add(int(entry[2]))

    def renumbered(entry: re.Match[str]) -> str:
        return entry[0] if entry[1] in _IN_PLACE else f"{entry[1]}.{places[entry[1]][int(entry[2])]}"

    places = {name: {number: at for at, number in enumerate(sorted(own), 1)} for name, own in numbers.items()}
    # A row names only the supports that differ. A base lists them all, so a wrong number of them is refused.
    if "supports" in numbers and not any(key.startswith("supports") for key in layers[0]):
        last = max(numbers.get("spans", {1})) + 1
        flat |= {} if last in numbers["supports"] else {f"supports.{last}.kind": "pinned"}
    return {_ENTRY.sub(renumbered, key): value for key, value in flat.items()}


def as_lists(layer: Flat, tables: set[str]) -> Flat:
    """Where any layer has a list of some table, a single one is its first entry."""
    listed: Flat = {}
    for key, value in layer.items():
        if "." in key and key.partition(".")[0] in tables and not _ENTRY.match(key):
            key = key.replace(".", ".1.", 1)
        if key in listed:
            raise refusal("is given twice, with and without its entry's number", "keep one", key)
        listed[key] = value
    return listed
