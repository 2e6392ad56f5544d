"""The records of many beams at once: one record, some of whose leaves are columns with a value for each beam."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np

from .record import Record
from .units import Unit, record_unit

# Stands for an entry that a beam's record does not have.
ABSENT = ...


class Where(NamedTuple):
    """One thing for the beams that meet a condition, and another for the rest."""

    condition: Any
    then: Any
    otherwise: Any = None


def amounts(values: Any, declared: Unit) -> Record:
    """As `quantity_record`, for a number or a column."""
    unit = record_unit(declared)
    return {"value": values / unit.factor, "unit": unit.name}


def picked(node: Any, row: int) -> Any:
    """One beam's record as plain JSON data, in which a number that is not finite is None."""
    kind = type(node)
    if kind is str or node is None:
        return node
    if kind is dict:
        return {key: own for key, each in node.items() if (own := picked(each, row)) is not ABSENT}
    if kind is list or kind is tuple:
        return [own for each in node if (own := picked(each, row)) is not ABSENT]
    if kind is Where:
        return picked(node.then if picked(node.condition, row) else node.otherwise, row)
    if isinstance(node, np.ndarray | np.generic):
        return picked(node.item(row) if isinstance(node, np.ndarray) and node.ndim else node.item(), row)
    return None if isinstance(node, float) and not math.isfinite(node) else node
