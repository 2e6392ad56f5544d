"""Columns whose headings name a side, such as `Mu-`, `Vu_max` or `As_top`, as entries of `actions` and `bars`."""

from __future__ import annotations

from itertools import count, product
from typing import Any

import numpy as np

from ..model import field
from .columns import Column, column_of, column_where
from .headings import FORCES, STEEL
from .layers import Flat

# Beyond any entry that a heading can name; the entries are numbered afresh without gaps.
_FURTHER_ENTRIES = 5000


class Sided(dict[tuple[str, str], Column]):
    """Columns by their key and their side, which is empty for most."""


def without_sides(sided: Sided, layers: Flat) -> tuple[dict[str, Column], list[str]]:
    """The columns by key, and notes of what was assumed. `layers` are the keys that the base and the changes give."""
    columns = {key: column for (key, side), column in sided.items() if not side or key not in (*FORCES, *STEEL)}
    _add_forces(sided, columns)
    notes = _add_steel(sided, columns, layers)
    given = columns.keys() | layers.keys()
    unplaced = any(key.startswith("bars.1.") for key in columns) and not given & {"bars.1.depth", "bars.1.face"}
    if unplaced and "section.cover" in given and "bars.1.area" not in given:
        rows = np.logical_or.reduce([column.kinds > 0 for key, column in columns.items() if key.startswith("bars.1.")])
        columns["bars.1.face"] = column_where("bars.1.face", "bottom", rows)
        notes.append("bars.1 has no depth and no face, and is taken to lie along the bottom.")
    return columns, notes


def _add_forces(sided: Sided, columns: dict[str, Column]) -> None:
    """The table does not say which forces act together, so each moment meets each shear and each axial force."""
    options = {force: [column for (key, _), column in sided.items() if key == force] for force in FORCES}
    options = {force: own for force, own in options.items() if own}
    for number, together in enumerate(product(*options.values()) if options else ()):
        entry = f"actions.{_FURTHER_ENTRIES + number}" if number else "actions"
        chosen = dict(zip(options, together, strict=True))
        varied = [column for force, column in chosen.items() if len(options[force]) > 1]
        # A row that leaves some of the varied forces empty has the others once more, which does no harm.
        rows = np.logical_or.reduce([column.kinds > 0 for column in varied or together])
        for force, column in chosen.items():
            columns[force.replace("actions", entry)] = column.only(rows) if number else column
        if varied and "actions.name" not in (key for key, _ in sided):
            name = ", ".join(column.reader.heading.partition("[")[0].strip() for column in varied)
            columns[f"{entry}.name"] = column_where("actions.name", name, rows)


def _entry_of(face: str, layers: Flat) -> str:
    """The entry of the base that lies along a face; else the first for the bottom, and the second for the top."""
    faces = {key.removesuffix(".face"): value for key, value in layers.items() if key.endswith(".face") and value}
    faces = {entry: field("bars.1.face").read(value) for entry, value in faces.items() if entry.startswith("bars.")}
    free = (entry for number in count(1 + (face == "top")) if (entry := f"bars.{number}") not in faces)
    return next((entry for entry, own in faces.items() if own == face), None) or next(free)


def _add_steel(sided: Sided, columns: dict[str, Column], layers: Flat) -> list[str]:
    notes, entries = [], dict[str, str]()
    for face in ("bottom", "top"):
        own = {key: column for (key, side), column in sided.items() if side == face and key in STEEL}
        if not own:
            continue
        entry = entries[face] = _entry_of(face, layers | {f"{each}.face": side for side, each in entries.items()})
        for key, column in own.items():
            if (key := key.replace("bars.1", entry)) in columns:
                notes.append(
                    f'"{column.reader.heading}" is not read, since "{columns[key].reader.heading}" gives {key}.'
                )
            columns.setdefault(key, column)
        rows = np.logical_or.reduce([column.kinds > 0 for column in own.values()])
        columns.setdefault(f"{entry}.face", column_where("bars.1.face", face, rows))
    if (top := entries.get("top")) and f"{top}.depth" not in columns.keys() | layers.keys():
        notes += _mirror(top, columns, layers)
    return notes


def _mirror(top: str, columns: dict[str, Column], layers: Flat) -> list[str]:
    """A table with one effective depth means it for both faces."""

    def numbers(key: str) -> Any:
        common = field(key).read(layers[key]) if layers.get(key) else np.nan
        return np.where(columns[key].kinds > 0, columns[key].values[""], common) if key in columns else common

    depths = np.where(columns[f"{top}.face"].kinds > 0, numbers("section.height") - numbers("bars.1.depth"), np.nan)
    if not np.any(depths > 0):
        return []
    columns[f"{top}.depth"] = column_of("bars.1.depth", np.round(depths, 6), field("bars.1.depth").unit)
    if {key for key in (*columns, *layers) if key.startswith("bars.1.")} == {
        "bars.1.depth"
    } and "bars.1.depth" in columns:
        # It stays where it cannot be read, so that its cell is named.
        columns["bars.1.depth"] = columns["bars.1.depth"].only(~(depths > 0))
    return ["The top steel has no depth of its own, and is taken to have the effective depth d, from the bottom face."]
