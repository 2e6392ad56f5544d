"""What a procedure sees of the inputs: all of them, or those that hold at one place, under names of its own."""

from __future__ import annotations

import copy
from collections.abc import Callable, Hashable, Iterator, Mapping
from functools import lru_cache
from types import MappingProxyType
from typing import Any, NamedTuple

import numpy as np

_NOTHING: Mapping[str, Any] = MappingProxyType({})


@lru_cache(maxsize=256)
def _structure(keys: tuple[str, ...]) -> tuple[frozenset[str], dict[str, list[str]]]:
    """Every key, table and list that is there, and each one's entries."""
    tables = dict.fromkeys(key.rpartition(".")[0] for key in keys)
    numbered: dict[str, list[int]] = {}
    for name, _, number in (table.rpartition(".") for table in tables):
        if number.isdigit():
            numbered.setdefault(name, []).append(int(number))
    entries = {name: [f"{name}.{number}" for number in sorted(found)] for name, found in numbered.items()}
    entries |= {table: [table] for table in tables}
    return frozenset((*keys, *entries)), entries


class View:
    """Flat inputs. `names` gives the file's key for one that is seen under another, and `subscripts` marks its symbol.

    A `derived` key has no value of its own: its function finds one by rules, given a `Calc`.
    """

    def __init__(
        self,
        inputs: Mapping[str, Any],
        names: Mapping[str, str] = _NOTHING,
        derived: Mapping[str, Callable[[Any], Any]] = _NOTHING,
        subscripts: Mapping[str, str] = _NOTHING,
    ) -> None:
        self.inputs, self.names, self.derived, self.subscripts = inputs, names, derived, subscripts
        self.present, self.entries = _structure((*inputs, *derived))

    def repeated(self, rows: Any) -> View:
        """The same for some rows of its columns, of which any may come more than once."""
        view = copy.copy(self)
        view.inputs = _Repeated(self.inputs, rows)
        return view

    def narrowed(self, wanted: Callable[[str], bool], added: Mapping[str, Any] = _NOTHING) -> View:
        inputs = {key: self.inputs[key] for key in self.inputs if wanted(key)}
        derived = {key: find for key, find in self.derived.items() if wanted(key)}
        return View({**inputs, **added}, self.names, derived, self.subscripts)


class _Repeated(Mapping[str, Any]):
    def __init__(self, inputs: Mapping[str, Any], rows: Any) -> None:
        self._inputs, self._rows = inputs, rows

    def __getitem__(self, key: str) -> Any:
        value = self._inputs[key]
        return value[self._rows] if isinstance(value, np.ndarray) and value.ndim else value

    def __contains__(self, key: object) -> bool:
        return key in self._inputs

    def __iter__(self) -> Iterator[str]:
        return iter(self._inputs)

    def __len__(self) -> int:
        return len(self._inputs)


class Site(NamedTuple):
    """A place at which procedures run.

    `identity` names each topic, such as a table of the inputs, that differs here from the whole, and says how. Shared
    work is done once for all the sites that agree on the topics it looked at. `label` is added to its headings, and
    `subject` is for the procedures, which get it by `Calc.subject`.
    """

    view: View
    identity: Mapping[str, Hashable] = _NOTHING
    label: str = ""
    subject: Any = None
