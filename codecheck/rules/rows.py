"""What lets one procedure run on one beam and on columns of beams.

A procedure is ordinary Python. Where it asks a question that its rows answer differently, `decide` raises `Split`, and
the procedure is run again on each side. So every row takes just the path that it would take alone.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .views import Site

Index = NDArray[np.intp]
EVERY_TOPIC = "*"


class Split(BaseException):
    """The rows disagree. It is no `Exception`, so that a procedure cannot swallow it by accident."""

    def __init__(self, mask: NDArray[np.bool_]) -> None:
        self.mask = mask


def decide(condition: Any) -> bool:
    """The answer that all the rows give."""
    if condition is True or condition is False:
        return bool(condition)
    if condition.all():
        return True
    if not condition.any():
        return False
    raise Split(condition)


def where(condition: Any, then: Any, otherwise: Any) -> Any:
    """Chooses row by row, without splitting."""
    if condition is True:
        return then
    return otherwise if condition is False else np.where(condition, then, otherwise)


def take(value: Any, positions: Any) -> Any:
    """Some rows of a column. A value that all rows have in common stays as it is."""
    return value[positions] if isinstance(value, np.ndarray) and value.ndim else value


class Rows:
    """The inputs of one beam (`index` is None), or of some rows of a table, as they are seen from a site.

    Each topic that is looked at joins `touched`.
    """

    __slots__ = ("_taken", "index", "site", "touched")

    def __init__(self, site: Site, index: Index | None, touched: set[str]) -> None:
        self.site, self.index, self.touched = site, index, touched
        self._taken: dict[str, Any] = {}

    @property
    def inputs(self) -> Mapping[str, Any]:
        """All of them, with their columns whole."""
        self.touched.add(EVERY_TOPIC)
        return self.site.view.inputs

    def number(self, value: float) -> Any:
        # Arithmetic on columns must never raise, which Python's own floats would.
        return float(value) if self.index is None else np.float64(value)

    def __getitem__(self, key: str) -> Any:
        self.touched.add(key.partition(".")[0])
        if self.index is None:
            return self.site.view.inputs[key]
        if key not in self._taken:
            value = self.site.view.inputs[key]
            self._taken[key] = self.number(value) if isinstance(value, float) else take(value, self.index)
        return self._taken[key]
