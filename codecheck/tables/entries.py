"""Sets of forces from an export, and the entries of `actions` that they become."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

import numpy as np

from ..rules.rows import Index
from .cases import LOADS
from .columns import Column, column_of
from .combining import name_of
from .forces import Floats
from .grid import Mask, objects, some
from .sites import LEVELS, Sites, places_in_runs

SIGN_NOTE = "Its P is positive in tension, so the axial force here is −P."
# Beyond any entry that a heading can name; the entries are numbered afresh without gaps.
_FIRST_ENTRY = 10_000
# Each group is left out of a beam in which it is nil throughout.
_OFTEN_NIL = (("axial",), ("torsion", "minor_moment", "minor_shear"))


@dataclass(eq=False)
class Acting:
    """Sets of forces that act together, each on one of the `beams` and at the station of one of the export's `rows`.

    `values` are by key of `actions`. A set that was combined here has `weights` on the load cases; another is that row.
    """

    beams: Index
    rows: Index
    values: dict[str, Floats]
    weights: Floats | None = None

    @staticmethod
    def of(parts: list[Acting]) -> Acting:
        keys = dict.fromkeys(key for part in parts for key in part.values)
        values = {
            key: np.concatenate([part.values.get(key, np.full(len(part.rows), np.nan)) for part in parts])
            for key in keys
        }
        width = max((part.weights.shape[1] for part in parts if part.weights is not None), default=0)
        weights = [np.zeros((len(part.rows), width)) if part.weights is None else part.weights for part in parts]
        beams, rows = np.concatenate([part.beams for part in parts]), np.concatenate([part.rows for part in parts])
        return Acting(beams, rows, values, np.concatenate(weights) if width else None)

    def take(self, which: Index) -> Acting:
        values = {key: own[which] for key, own in self.values.items()}
        return Acting(
            self.beams[which], self.rows[which], values, None if self.weights is None else self.weights[which]
        )

    def force(self, key: str) -> Floats:
        """With zero where it is not given."""
        return np.nan_to_num(self.values[key]) if key in self.values else np.zeros(len(self.rows))

    def given(self) -> dict[str, Floats]:
        """The values, with NaN for those that are left out."""
        values = dict(self.values)
        for group in _OFTEN_NIL:
            if keys := [key for key in group if key in values]:
                acts = np.bincount(self.beams, sum(abs(values[key]) > 0 for key in keys))[self.beams] > 0
                values |= {key: np.where(acts, values[key], np.nan) for key in keys}
        return values


def _column(key: str, values: Floats, sites: Sites) -> Column:
    units = sites.forces.units
    unit = units.get(key) or units.get("moment" if key.endswith("moment") else "") or next(iter(units.values()))
    return column_of(f"actions.{key}", np.round(values / unit.factor, 9 if unit.factor > 1e3 else 6), unit)


def entry_columns(size: int, acting: Acting, sites: Sites, spread: Mask) -> dict[str, Column]:
    """The entries of `actions` for a table of that size. Where a beam is `spread` over storeys, each says which."""
    values = {key: own for key, own in acting.given().items() if not np.isnan(own).all()}
    words = objects(_words(acting, values, sites, spread)).tolist()
    labels = {"name": objects(name for name, _ in words), "note": objects(note for _, note in words)}
    columns, places = dict[str, Column](), places_in_runs(acting.beams)
    order = np.argsort(places, kind="stable")
    for place, at in enumerate(np.split(order, np.flatnonzero(np.diff(places[order])) + 1) if len(order) else ()):
        entry, beams = f"actions.{_FIRST_ENTRY + place}", acting.beams[at]
        for key, own in labels.items():
            texts = np.full(size, "", dtype=object)
            texts[beams] = own[at]
            columns[f"{entry}.{key}"] = column_of(f"actions.{key}", texts)
        for key, own in values.items():
            numbers = np.full(size, np.nan)
            numbers[beams] = own[at]
            columns[f"{entry}.{key}"] = _column(key, numbers, sites)
    return columns


def _words(acting: Acting, values: dict[str, Floats], sites: Sites, spread: Mask) -> Iterator[tuple[str, str]]:
    """The name and the note of each set."""
    forces, size = sites.forces, len(acting.rows)
    order = sorted(range(len(sites.kinds)), key=lambda piece: LOADS.index(sites.kinds[piece]))
    pieces = [forces.case(sites.pieces[piece]) for piece in order]
    combination = cache(lambda weights: name_of(weights, pieces))
    weights = [[0.0] * len(order)] * size if acting.weights is None else acting.weights[:, order].tolist()
    stated = [case.name for case in sites.cases.listed if case.kind in LEVELS]
    service = f" Its moments in service are from {some(stated, 4)}." if stated else ""
    pushed = (~np.isnan(values.get("axial", np.full(size, np.nan)))).tolist()
    for row, beam, own, axial in zip(acting.rows.tolist(), acting.beams.tolist(), weights, pushed, strict=True):
        station, storey = forces.station(row), forces.word("Story", row) if spread[beam] else ""
        parts = (combination(tuple(own)) or forces.case(row), station and f"at {station}", storey and f"on {storey}")
        name = " ".join(" ".join(parts).split())[:200] or f"row {forces.numbers[row]}"
        source = f"{forces.name}, by the code from the load cases at the station of" if any(own) else f"{forces.name},"
        note = f"From {source} row {forces.numbers[row]}.{service}{f' {SIGN_NOTE}' if axial else ''}"
        yield _printable(name), _printable(note)


def _printable(text: str) -> str:
    return text if text.isprintable() else "".join(filter(str.isprintable, text))
