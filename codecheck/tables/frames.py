"""Tables that are already in memory: data frames, mappings of headings to columns, and lists of rows."""

from __future__ import annotations

import numbers
from collections.abc import Iterable, Mapping, Sized
from decimal import Decimal
from typing import Any

import numpy as np

from ..model.raw import plain_copy
from .blocks import from_columns
from .grid import Cell, Cells, Grid, Recognises, objects, refusal, require_within_limits


def read_frame(table: Any, recognises: Recognises) -> Grid:
    pairs = _pairs(table)
    lengths = {len(column) for _, column in pairs if not _is_single(column)}
    if len(lengths) > 1:
        raise refusal(
            f"has columns of {min(lengths)} and of {max(lengths)} rows", "give each one a value for every row"
        )
    size = lengths.pop() if lengths else min(len(pairs), 1)
    require_within_limits(size, len(pairs))
    headings, units, columns = [], [], []
    for heading, column in pairs:
        # A frame with two levels of headings has its units in the second.
        name, *rest = map(str, heading if isinstance(heading, tuple) else [heading])
        unit = rest[0].strip("[]() ") if rest and not rest[0].startswith("Unnamed:") else ""
        if _is_single(column):
            column = [column] * size
        elif hasattr(column, "magnitude"):
            column, unit = column.magnitude, f"{column.units:~C}"
        headings.append(" ".join(name.split()))
        units.append(unit)
        columns.append(cells_of(column))
    return from_columns(Grid(headings, units, columns, np.arange(1, size + 1), lettered=False), recognises)


def _pairs(table: Any) -> list[tuple[Any, Any]]:
    if isinstance(table, list | tuple) and all(isinstance(row, Mapping) for row in table):
        headings = dict.fromkeys(heading for row in table for heading in row)
        return [(heading, [row.get(heading) for row in table]) for heading in headings]
    if hasattr(table, "iloc") and hasattr(table, "columns"):
        if hasattr(table, "compute"):
            raise refusal("is a lazy data frame", "check it partition by partition, with map_partitions")
        named = [(name, table.index.get_level_values(name)) for name in table.index.names if name is not None]
        return [*(pair for pair in named if pair[0] not in table.columns), *table.items()]
    if isinstance(table, Mapping):
        return list(table.items())
    if hasattr(table, "column_names") or hasattr(table, "columns"):
        return [(name, table[name]) for name in getattr(table, "column_names", None) or table.columns]
    mend = "pass a path, a data frame, or a mapping of headings to columns"
    raise refusal(f"a table cannot be read from {type(table).__name__}", mend)


def _is_single(column: Any) -> bool:
    if isinstance(column, Mapping):
        raise refusal("holds a table where a column is needed", "use dotted keys as headings, and a list for each")
    column = getattr(column, "magnitude", column)
    return isinstance(column, str | bytes) or not isinstance(column, Sized) or getattr(column, "ndim", 1) == 0


def cells_of(column: Iterable[Any]) -> Cells:
    if isinstance(column, np.ma.MaskedArray):
        column = column.tolist()
    elif hasattr(column, "__array__"):
        array = np.asarray(column)
        # A long whole number is an identifier, whose last digits a float would lose.
        if array.ndim == 1 and (array.dtype.kind == "f" or (array.dtype.kind in "iu" and (abs(array) < 2**53).all())):
            return array.astype(float)
        column = array.astype(str).tolist() if array.dtype.kind == "M" else array.tolist()
    listed = list(column)
    kinds = set(map(type, listed))
    if kinds == {float}:
        return np.array(listed)
    return objects(map(str.strip if kinds == {str} else _cell, listed), len(listed))


def _cell(value: Any) -> Cell:
    if isinstance(value, str):
        return value.strip()
    if value is None or type(value).__name__ in ("NAType", "NaTType"):
        return ""
    if isinstance(value, bool | np.bool_):
        return str(value).lower()
    if isinstance(value, int) and abs(value) >= 2**53:
        return str(value) if abs(value) < 10**100 else "inf"
    if isinstance(value, int | float | numbers.Real | Decimal):
        return float(value) if value == value else ""
    if isinstance(value, list | tuple):
        return ", ".join(map(str, value))
    return str(plain_copy({"cell": value})["cell"] if hasattr(value, "magnitude") else value)
