"""Repeats each row of a table for every combination of the values of some keys."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from decimal import Decimal
from functools import partial, reduce
from typing import Any

import numpy as np

from ..model import Unreadable, field, read_quantity
from ..model.quantities import quoted
from ..rules.errors import Fault, InputError
from .columns import NUMERIC, Column, column_of
from .frames import cells_of
from .grid import MOST_ROWS, Cells, TooLarge, cell_text, is_given, objects, refusal, require_within_limits, texts
from .headings import Vocabulary, misspelling, unit_of
from .layers import laid, pairs_of
from .table import BeamTable

Sweep = Iterable[str] | Mapping[str, Any]
# Raises if a key may not take so many values.
Allow = Callable[[int], None]

_EXAMPLE = "section.height=400 to 700 by 50 mm"
_RANGE = re.compile(r"(.{1,80}?) to (.{1,80}?)(?: (?:by|step) (.{1,80}))?")


def swept(table: BeamTable, sweep: Sweep, most_rows: int | None = None) -> tuple[BeamTable, Cells]:
    """The longer table, in which the last key changes fastest, and the name that each of its rows had before."""
    axes: dict[str, Column] = {}
    size = len(table)
    _require_at_most(most_rows, size)
    for heading, values in pairs_of(sweep, _EXAMPLE):
        key, column = _axis(heading, values, partial(_require_at_most, most_rows, size))
        size *= len(column.cells)
        if key in axes or key in table.changes:
            raise refusal("is swept or set twice", "keep one", key)
        axes[key] = column
    if not axes:
        return table, table.names
    shape = (len(table), *(len(column.cells) for column in axes.values()))
    try:
        require_within_limits(math.prod(shape), len(table.columns) + len(axes))
    except InputError as error:
        raise refusal(error.faults[0].problem, "take fewer values or larger steps", "the sweep") from None
    rows, *positions = np.unravel_index(np.arange(math.prod(shape)), shape)
    longer = table.take(rows)
    columns = {key: column.take(at) for (key, column), at in zip(axes.items(), positions, strict=True)}
    labels = (_labels(key, column)[at] for (key, column), at in zip(axes.items(), positions, strict=True))
    suffix = reduce(lambda first, second: first + ", " + second, labels)
    names = np.where(longer.names != "", longer.names + " (" + suffix + ")", suffix)
    carried = {f"{key} [{c.reader.unit.name}]" if c.reader.unit else key: c.cells for key, c in columns.items()}
    kept = {key: column for key, column in longer.columns.items() if not _is_replaced(key, axes)}
    changes = {key: value for key, value in table.changes.items() if key != "name"}
    columns = {**kept, "name": column_of("name", names), **columns}
    return replace(longer, columns=columns, changes=changes, carried=carried | longer.carried), longer.names


def _require_at_most(most: int | None, rows: int, times: int = 1) -> None:
    if most is not None and rows * times > most:
        raise TooLarge([Fault("", f"there are more than {most:,} beams", "split the table, or sweep fewer values")])


def _is_replaced(key: str, swept_keys: Iterable[str]) -> bool:
    """Whether a swept key takes a column's place, as a swept `concrete.class` does that of `fck`."""
    return any(len(laid({key: "column"}, {other: "swept"})) == 1 for other in swept_keys)


def _labels(key: str, column: Column) -> Cells:
    unit = f" {column.reader.unit.name}" if column.reader.unit else ""
    return objects(f"{key} = {text}{unit}" for text in texts(column.cells))


def _axis(heading: str, values: Any, allow: Allow) -> tuple[str, Column]:
    meaning = Vocabulary({}).meaning(heading)
    if meaning is None or meaning.side:
        raise refusal("is not a known key", misspelling(heading) or f'write it like "{_EXAMPLE}"', quoted(heading))
    key, stated = meaning[:2]
    spec = field(key)
    try:
        if isinstance(values, str):
            cells, unit = _values(values, spec.type in NUMERIC, allow)
        elif hasattr(values, "magnitude"):
            cells, unit = cells_of(np.atleast_1d(values.magnitude)), f"{values.units:~C}"
        else:
            cells, unit = cells_of(values if isinstance(values, Iterable) else [values]), ""
        allow(len(cells))
        if not len(cells) or not is_given(cells).all():
            raise Unreadable("has an empty value")
        column = column_of(key, cells, unit_of(spec, *stated, unit))
    except Unreadable as error:
        raise refusal(error.problem, error.mend or f'write it like "{_EXAMPLE}"', key) from None
    faults: list[Fault] = [column.fault(row, 0) for row in np.flatnonzero(column.refused)[:3].tolist()]
    if faults:
        raise InputError(faults)
    return key, column


def _values(text: str, numeric: bool, allow: Allow) -> tuple[Cells, str]:
    """A range or a list. Numbers that have no unit of their own take the one that is given last."""
    text = " ".join(text.split())
    span = _RANGE.fullmatch(text) if numeric else None
    items = [
        item.strip() for item in (filter(None, span.groups()) if span else text.split(";" if ";" in text else ","))
    ]
    if not numeric:
        return objects(items), ""
    quantities = [read_quantity(item) for item in items]
    unit = next((named for _, named in reversed(quantities) if named.name), quantities[0][1])
    if any(named.name and named.dimension != unit.dimension for _, named in quantities):
        raise Unreadable(f"{quoted(text)} mixes kinds of unit")
    numbers = [float(f"{size * (named.factor / unit.factor if named.name else 1):.12g}") for size, named in quantities]
    return np.array(_steps(numbers, bool(unit.name), allow) if span else numbers), unit.name


def _steps(numbers: list[float], has_unit: bool, allow: Allow) -> list[float]:
    """In decimal arithmetic, so that steps of 0.1 reach their end."""
    if len(numbers) == 2 and (has_unit or not all(number.is_integer() for number in numbers)):
        raise Unreadable("has no step")
    start, end, step = (Decimal(cell_text(number)) for number in (*numbers, 1.0)[:3])
    if not step:
        raise Unreadable("has a step of zero")
    step = step.copy_sign(end - start)
    allow(int((end - start) / step) + 1)
    if (end - start) / step >= MOST_ROWS:
        raise Unreadable(f"has more than {MOST_ROWS:,} values", "take larger steps")
    return [float(start + count * step) for count in range(int((end - start) / step) + 1)]
