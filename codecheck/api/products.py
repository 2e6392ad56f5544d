"""A user's list of strengthening products, from a file or from Python."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from .. import model
from ..clauses.definitions import TABLES
from ..jobs.sizing.generic import generic_products
from ..model import Unreadable
from ..model.quantities import quoted
from ..model.raw import plain_copy
from ..rules import Fault, InputError

__all__ = ["GENERIC", "ProductSource", "generic_products", "read_products"]

Product = dict[str, Any]
# The path of a list, its content as `(name, bytes)`, or the products themselves.
ProductSource = str | os.PathLike[str] | tuple[str, bytes] | Iterable[Mapping[str, Any]]

# The word that stands for the shipped products.
GENERIC = "generic"
MOST_PRODUCTS = 200
_TABLES = tuple(TABLES.values())


def _specs() -> dict[str, model.FieldSpec]:
    """A product may give any key of a strengthening, and a name."""
    keys = (spec for spec in model.fields() if spec.key.startswith(_TABLES) or spec.key == "name")
    return {spec.key.rpartition(".")[2]: spec for spec in keys}


def read_products(source: ProductSource) -> list[Product]:
    """Products as a beam file would hold their keys, each with a name.

    Raises:
        InputError: With every fault of the list.
    """
    file: Path | tuple[str, bytes] | None = None
    match source:
        case str() | os.PathLike():
            file = Path(source)
        case (str(name), bytes(content)):
            file = name, content
    try:
        return _validated(source if file is None else _of_file(file))
    except InputError as error:
        raise InputError(error.faults, file[0] if isinstance(file, tuple) else str(file or "")) from None


def _of_file(file: Path | tuple[str, bytes]) -> Any:
    if Path(file[0] if isinstance(file, tuple) else file).suffix.lower() not in (".toml", ".json"):
        return _of_table(file)
    raw = model.parse(file[1], file[0]) if isinstance(file, tuple) else model.read(file)
    if set(raw) not in ({"products"}, {"product"}):
        raise InputError([Fault("", "is not a list of products", "head each one with [[products]], and nothing else")])
    return next(iter(raw.values()))


def _of_table(file: Path | tuple[str, bytes]) -> list[Product]:
    from ..tables.columns import NUMERIC, notation_of
    from ..tables.grid import is_given
    from ..tables.headings import Heading, parse, squashed
    from ..tables.reading import read_column
    from ..tables.sources import read_grid

    specs = _specs()
    names = {squashed(prefix + name): name for name in specs for prefix in ("", *_TABLES)} | {"product": "name"}

    def meaning(heading: str) -> Heading | None:
        return parse(heading, lambda name: names.get(squashed(name)))

    grid = read_grid(file, lambda heading: meaning(heading) is not None)
    known = {at: found for at, heading in enumerate(grid.headings) if (found := meaning(heading))}
    faults = [_unknown(heading, "") for at, heading in enumerate(grid.headings) if heading and at not in known]
    for at, heading in enumerate(grid.headings):
        if not heading and is_given(grid.columns[at]).any():
            faults.append(Fault(f"column {grid.letter(at)}", "has values but no heading", "give it one, or delete it"))
    faults += [fault for row in grid.broken.values() for fault in row]
    if len({found.key for found in known.values()}) < len(known):
        faults.append(Fault("", "has two columns for one key", "keep one"))
    numeric = (grid.columns[at] for at, found in known.items() if specs[found.key].type in NUMERIC)
    notation = notation_of(numeric, grid.grouping_points)
    products: list[Product] = [{} for _ in grid.numbers]
    for at, (name, unit) in known.items():
        column = read_column(grid, at, specs[name], [unit], notation)
        for row, product in enumerate(products):
            if column.refused[row]:
                faults.append(column.fault(row, grid.numbers[row]))
            elif column.kinds[row]:
                product[name] = column.reader.typed(column.cells[row])
    if faults:
        raise InputError(faults)
    for note in grid.notes:
        warnings.warn(f"{file[0] if isinstance(file, tuple) else file}: {note}", stacklevel=2)
    return products


def _unknown(name: str, key: str) -> Fault:
    from difflib import get_close_matches

    near = get_close_matches(name[:100].lower(), _specs(), 1)
    mend = f"did you mean {near[0]}?" if near else "use name and the keys of a strengthening, such as thickness"
    return Fault(key, f"{quoted(name)} is not a key of a product", mend)


def _validated(given: Any) -> list[Product]:
    entries = list(given) if isinstance(given, Iterable) else []
    if not 0 < len(entries) <= MOST_PRODUCTS or not all(isinstance(entry, Mapping) for entry in entries):
        mend = f"give 1 to {MOST_PRODUCTS}, each with the keys of a strengthening"
        raise InputError([Fault("products", "is not a list of products", mend)])
    specs, faults = _specs(), []
    products = [{"name": f"product {number}", **plain_copy(entry)} for number, entry in enumerate(entries, 1)]
    for number, product in enumerate(products, 1):
        for name, value in product.items():
            if name not in specs:
                faults.append(_unknown(name, f"products.{number}"))
                continue
            try:
                specs[name].read(value)
            except Unreadable as error:
                faults.append(Fault(f"products.{number}.{name}", error.problem, error.mend))
    if faults:
        raise InputError(faults)
    return products
