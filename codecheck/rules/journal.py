"""The state of a whole calculation, on one beam or on columns: its inputs, trace, warnings and shared results."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from .errors import NotChecked
from .rows import Index, Rows, decide, take
from .sources import Source
from .trace import Remark, Step

Values = dict[str, Any]


@dataclass(slots=True)
class Shared:
    """The result of a procedure that several checks use, for the rows it ran on."""

    index: Index | None
    values: Values | NotChecked
    unconfirmed: set[Source]


class Journal:
    """`inputs` maps dotted keys to floats, text and flags. With `size`, a number may be an array of that many rows.

    Outside a rule's range a `strict` calculation stops, and any other warns. `context` holds what a job lends
    its procedures.
    """

    def __init__(
        self,
        inputs: Mapping[str, Any],
        *,
        size: int | None = None,
        strict: bool = True,
        traced: bool = True,
        context: Mapping[str, Any] | None = None,
    ) -> None:
        self.context = dict(context or {})
        self.inputs, self.size, self.strict = inputs, size, strict
        self.traced = traced and size is None
        self.all_rows = Rows(inputs, None if size is None else np.arange(size))
        self.given: dict[tuple[str, str, Any], Step] = {}
        self.assumptions: dict[str, tuple[str | bool, str]] = {}
        self.general: list[Step | Remark] = []
        self.entries: list[Step | Remark] = []
        self.warnings: list[tuple[str, Index | None]] = []
        self.read: dict[str, Any] = {}
        self._tables = {key.rpartition(".")[0] for key in inputs}
        self._shared: dict[Hashable, list[Shared]] = {}
        # For each row, which of a key's results is its own, and its position among that result's rows.
        self._owners: dict[Hashable, tuple[Index, Index]] = {}

    def has(self, key: str) -> bool:
        return key in self.inputs or key in self._tables or f"{key}.1" in self._tables

    def entries_of(self, key: str) -> list[str]:
        if key in self._tables:
            return [key]
        found: list[str] = []
        while (entry := f"{key}.{len(found) + 1}") in self._tables:
            found.append(entry)
        return found

    def mark_read(self, key: str, rows: Rows) -> None:
        """Notes that an input was used, so that one which never is can be reported."""
        if rows.index is None or len(rows.index) == self.size:
            self.read[key] = True
        elif (mask := self.read.get(key)) is not True:
            if mask is None:
                mask = self.read[key] = np.zeros(self.size or 0, dtype=bool)
            mask[rows.index] = True

    def share(self, key: Hashable, rows: Rows, compute: Callable[[], Shared]) -> Shared:
        """Computes a result once for each row. Rows that got theirs by different paths are split apart."""
        known = self._shared.setdefault(key, [])
        if rows.index is None:
            if not known:
                known.append(compute())
            return known[0]
        if key not in self._owners:
            self._owners[key] = np.full(self.size or 0, -1), np.empty(self.size or 0, dtype=np.intp)
        owners, positions = self._owners[key]
        owner = owners[rows.index[0]]
        decide(owners[rows.index] == owner)
        if owner >= 0:
            return _for_rows(known[owner], rows.index, positions)
        known.append(compute())
        owners[rows.index], positions[rows.index] = len(known) - 1, np.arange(len(rows.index))
        return known[-1]


def _for_rows(shared: Shared, index: Index, all_positions: Index) -> Shared:
    if shared.index is None or len(shared.index) == len(index) or isinstance(shared.values, NotChecked):
        return shared
    positions = all_positions[index]

    def part(value: Any) -> Any:
        if isinstance(value, Step):
            return _SomeRows(value, positions)
        return tuple(map(part, value)) if type(value) is tuple else value

    return Shared(index, {name: part(value) for name, value in shared.values.items()}, shared.unconfirmed)


class _SomeRows(Step):
    """Some rows of a shared step. Most such steps are never read, so the rows are taken only when one is."""

    __slots__ = ("_positions", "_whole")

    def __init__(self, whole: Step, positions: Index) -> None:
        super().__init__(whole.symbol, None, whole.kind, whole.index)
        self._whole, self._positions = whole, positions
        del self.value

    def __getattr__(self, name: str) -> Any:
        if name != "value":
            raise AttributeError(name)
        self.value = take(self._whole.value, self._positions)
        return self.value
