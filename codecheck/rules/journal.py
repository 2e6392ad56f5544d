"""The state of a whole calculation, on one beam or on columns: its inputs, trace, warnings and shared results."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from .errors import NotChecked
from .rows import EVERY_TOPIC, Index, Rows, decide, take
from .sources import Source
from .trace import Remark, Step
from .views import Site, View

Values = dict[str, Any]


@dataclass(slots=True)
class Shared:
    """The result of a procedure that several checks use, for the rows it ran on."""

    index: Index | None
    values: Values | NotChecked
    unconfirmed: set[Source]


class Journal:
    """`inputs` maps dotted keys to floats, text and flags. With `size`, a number may be an array of that many rows.

    Outside a rule's range a `strict` calculation stops, and any other warns. `context` holds what a job lends its
    procedures. Under "amendments" it may map rules and sources to those that stand in for them.
    """

    def __init__(
        self,
        inputs: Mapping[str, Any] | Site,
        *,
        size: int | None = None,
        strict: bool = True,
        traced: bool = True,
        context: dict[str, Any] | None = None,
    ) -> None:
        self.site = inputs if isinstance(inputs, Site) else Site(View(inputs))
        self.inputs, self.size, self.strict = self.site.view.inputs, size, strict
        self.context = {} if context is None else context
        self.amendments: Mapping[Any, Any] = self.context.get("amendments", {})
        self.traced = traced and size is None
        self.touched: set[str] = set()
        self.all_rows = Rows(self.site, None if size is None else np.arange(size), self.touched)
        self.given: dict[tuple[str, str, Any], Step] = {}
        self.assumptions: dict[str, tuple[str | bool, str]] = {}
        self.general: list[Step | Remark] = []
        self.entries: list[Step | Remark] = []
        self.warnings: list[tuple[str, Index | None]] = []
        self.read: dict[str, Any] = {}
        # A branch tells its warnings and the inputs that it read to the trunk, whose row each of its own is.
        self._trunk: Journal | None = None
        self._beams: Index | None = None
        self._topics: dict[Hashable, set[str]] = {}
        self._shared: dict[Hashable, list[Shared]] = {}
        # For each row, which of a key's results is its own, and its position among that result's rows.
        self._owners: dict[Hashable, tuple[Index, Index]] = {}

    def branch(self, beams: Index | None, *, silent: bool = False) -> Journal:
        """An untraced journal for the same beam, or with a row for each of `beams`, which may repeat."""
        view = self.site.view if beams is None or self.size is None else self.site.view.repeated(beams)
        size = None if beams is None else len(beams)
        branch = Journal(Site(view), size=size, strict=self.strict, traced=False, context=self.context)
        branch._trunk, branch._beams = None if silent else self, beams
        return branch

    def beside(self, site: Site) -> Journal:
        """A journal for the same rows with other inputs, whose warnings and assumptions are this one's."""
        other = Journal(site, size=self.size, strict=self.strict, traced=self.traced, context=self.context)
        other.read, other.warnings, other.assumptions = self.read, self.warnings, self.assumptions
        other._trunk, other._beams = self._trunk, self._beams
        return other

    def beams(self, index: Index | None) -> Index | None:
        """The trunk's rows for some of this journal's."""
        if self._trunk is None:
            return index
        if self._trunk.size is None or self._beams is None:
            return None
        return self._beams if index is None else self._beams[index]

    def has(self, key: str) -> bool:
        return key in self.site.view.present

    def warn(self, text: str, index: Index | None = None) -> None:
        (self._trunk or self).warnings.append((text, self.beams(index)))

    def mark_read(self, key: str, rows: Rows) -> None:
        """Notes that an input was used, so that one which never is can be reported."""
        key, trunk = rows.site.view.names.get(key, key), self._trunk or self
        if (mask := trunk.read.get(key)) is True:
            return
        beams = self.beams(rows.index)
        if beams is None or (trunk is self and len(beams) == self.size):
            trunk.read[key] = True
            return
        if mask is None:
            mask = trunk.read[key] = np.zeros(trunk.size or 0, dtype=bool)
        mask[beams] = True

    def share(self, key: Hashable, rows: Rows, compute: Callable[[], Shared]) -> Shared:
        """Computes a result once for each row, and for all the sites that agree on the topics that it looks at.

        Rows that got theirs by different paths are split apart.
        """
        touched, topics = self.touched, self._topics.get(key)
        if topics is not None and (found := self._find((key, differences(rows.site, topics)), rows)):
            touched |= topics
            return found
        before = touched.copy()
        touched.clear()
        try:
            result = compute()
            topics = self._topics[key] = touched | (topics or set())
        finally:
            touched |= before
        self._keep((key, differences(rows.site, topics)), rows, result)
        return result

    def _find(self, key: Hashable, rows: Rows) -> Shared | None:
        known = self._shared.get(key)
        if known is None or rows.index is None:
            return known and known[0]  # type: ignore[return-value]
        owners, positions = self._owners[key]
        owner = owners[rows.index[0]]
        decide(owners[rows.index] == owner)
        return _for_rows(known[owner], rows.index, positions) if owner >= 0 else None

    def _keep(self, key: Hashable, rows: Rows, result: Shared) -> None:
        known = self._shared.setdefault(key, [])
        known.append(result)
        if rows.index is not None:
            if key not in self._owners:
                self._owners[key] = np.full(self.size or 0, -1), np.empty(self.size or 0, dtype=np.intp)
            owners, positions = self._owners[key]
            owners[rows.index], positions[rows.index] = len(known) - 1, np.arange(len(rows.index))


def differences(site: Site, topics: set[str]) -> tuple[Hashable, ...]:
    """How a site differs from the whole, in those topics."""
    if not site.identity:
        return ()
    return tuple(item for item in site.identity.items() if item[0] in topics or EVERY_TOPIC in topics)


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
