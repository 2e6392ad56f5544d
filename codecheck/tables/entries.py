"""Sets of forces from an export, and the entries of `actions` that they become."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

import numpy as np

from ..rules.rows import Index
from .columns import Column, column_of
from .forces import Floats, Forces
from .grid import Cells, Mask, alike, highest, objects
from .sites import places_in_runs
from .table import FILLER

SIGN_NOTE = "Its P is positive in tension, so the axial force here is −P."
# Beyond any entry that a heading can name; the entries are numbered afresh without gaps.
_FIRST_ENTRY = 10_000
# Each group is left out of a beam in which it is nil throughout.
_OFTEN_NIL = (("axial",), ("torsion", "minor_moment", "minor_shear"))


@dataclass(eq=False)
class Acting:
    """Sets of forces that act together, each on one of the `beams` and at the station of one of the export's `rows`.

    `values` are by key of `actions`. `names` are those of the combinations, but None for a set that is its row itself.
    """

    beams: Index
    rows: Index
    values: dict[str, Floats]
    names: Cells

    @staticmethod
    def of(parts: list[Acting]) -> Acting:
        keys = dict.fromkeys(key for part in parts for key in part.values)
        values = {
            key: np.concatenate([part.values.get(key, np.full(len(part.rows), np.nan)) for part in parts])
            for key in keys
        }
        beams, rows, names = (
            np.concatenate([getattr(part, name) for part in parts]) for name in ("beams", "rows", "names")
        )
        return Acting(beams, rows, values, names)

    def take(self, which: Index) -> Acting:
        values = {key: own[which] for key, own in self.values.items()}
        return Acting(self.beams[which], self.rows[which], values, self.names[which])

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


def _column(key: str, values: Floats, forces: Forces) -> Column:
    units = forces.units
    unit = units.get(key) or units.get("moment" if key.endswith("moment") else "") or next(iter(units.values()))
    return column_of(f"actions.{key}", np.round(values / unit.factor, 9 if unit.factor > 1e3 else 6), unit)


def entry_columns(size: int, acting: Acting, forces: Forces, spread: Mask) -> dict[str, Column]:
    """The entries of `actions` for a table of that size. Where a beam is `spread` over storeys, each says which."""
    values = {key: own for key, own in acting.given().items() if not np.isnan(own).all()}
    words = objects(_words(acting, values, forces, spread)).tolist()
    sets, is_filler = _filled_up(acting)
    labels = {"name": objects(name for name, _ in words)[sets]}
    labels["note"] = np.where(is_filler, FILLER, objects(note for _, note in words)[sets])
    acting, values = acting.take(sets), {key: own[sets] for key, own in values.items()}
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
            columns[f"{entry}.{key}"] = _column(key, numbers, forces)
    return columns


def _filled_up(acting: Acting) -> tuple[Index, Mask]:
    """The sets, with the last of a kind repeated until beams of about one size have as many; and which are repeats.

    Such beams then share a layout, and each further layout costs as much as some hundreds of beams.
    """
    none = np.full(len(acting.rows), np.nan)
    shapes = [np.isnan(acting.values.get(f"{part}moment", none)) for part in ("", "service_", "sustained_", "dead_")]
    kind = alike(*(shape.astype(np.intp) for shape in shapes))[0]
    run = np.cumsum((np.diff(acting.beams, prepend=-1) != 0) | (np.diff(kind, prepend=-1) != 0)) - 1
    lengths, firsts = np.bincount(run), np.unique(run, return_index=True)[1]
    sizes = np.log2(np.bincount(acting.beams)[acting.beams[firsts]]).astype(np.intp)
    peers = alike(sizes, kind[firsts])[0]
    longest, repeats = np.zeros(len(firsts), dtype=np.intp), np.ones(len(run), dtype=np.intp)
    np.maximum.at(longest, peers, lengths)
    repeats[firsts + lengths - 1] += longest[peers] - lengths
    sets = np.repeat(np.arange(len(run)), repeats)
    return sets, places_in_runs(sets) > 0


def _words(acting: Acting, values: dict[str, Floats], forces: Forces, spread: Mask) -> Iterator[tuple[str, str]]:
    """The name and the note of each set."""
    pushed = ~np.isnan(values.get("axial", np.full(len(acting.rows), np.nan)))
    first_pushed = np.zeros(len(pushed), dtype=bool)
    first_pushed[highest(acting.beams, np.zeros(len(pushed)), np.flatnonzero(pushed))] = True

    @cache
    def place(row: int, with_storey: bool) -> str:
        station, storey = forces.station(row), forces.word("Story", row) * with_storey
        return f"{station and f' at {station}'}{storey and f' on {storey}'}"

    for row, with_storey, case, signed in zip(
        acting.rows.tolist(), spread[acting.beams].tolist(), acting.names.tolist(), first_pushed.tolist(), strict=True
    ):
        if case is None:
            name = f"{forces.case(row)}{place(row, with_storey)}".strip() or f"row {forces.numbers[row]}"
            note = f"From {forces.name}, row {forces.numbers[row]}."
        else:
            name, note = case + place(row, with_storey), f"From {forces.name}."
        yield _printable(name[:200]), _printable(f"{note} {SIGN_NOTE}" if signed else note)


def _printable(text: str) -> str:
    return text if text.isprintable() else "".join(filter(str.isprintable, text))
