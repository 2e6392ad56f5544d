"""Designs each row of a table. The table is then checked as it is designed, against all its forces."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ..jobs.sizing.amounts import VARIABLES
from ..model import Unreadable
from ..model.spec import choose
from ..rules.errors import Fault, InputError
from ..tables.layers import Flat, flatten
from ..tables.outcomes import FAILS, PASSES, Outcomes, Progress
from ..tables.reading import columns_of
from ..tables.table import BeamTable
from .design import design
from .products import GENERIC, ProductSource, read_products
from .workers import each_done

_STEEL = ("bars", "stirrups")
_STRENGTHENINGS = ("flexural_strengthening", "shear_strengthening")
# With what a row that has no bars is first checked, to find the forces that govern it.
_SOME_BARS = flatten({"bars": [{"count": 2, "diameter": "12 mm", "face": face} for face in ("bottom", "top")]})
# Other forces may govern a beam once it is designed, and it is then designed again for them.
_MOST_ROUNDS = 3


class _Proposal(NamedTuple):
    keys: Flat
    text: str
    is_solved: bool = False
    faults: tuple[Fault, ...] = ()


class _Job(NamedTuple):
    beam: dict[str, Any]
    vary: list[str]
    products: Any
    tables: tuple[str, ...]

    def done(self) -> _Proposal:
        try:
            report = design(self.beam, vary=self.vary, products=self.products)
        except InputError as error:
            return _Proposal({}, "", faults=error.faults)
        record = report.to_dict()
        keys = flatten({table: own for table, own in record["input"].items() if table in self.tables})
        if blocking := record["results"].get("blocking"):
            if self.tables != _STRENGTHENINGS:
                return _Proposal(keys, f"nothing that fits passes {blocking}; the nearest is checked")
            reasons = (check["reason"] for check in record["checks"] if check["status"] == "not-checked")
            why = "".join(f" ({reason})" for reason in list(reasons)[:1])
            return _Proposal({}, f"no strengthening passes {blocking}{why}; the beam is checked without one")
        return _Proposal(keys, "; ".join(map(_in_words, record["specification"])) or "none needed", True)


def _in_words(item: dict[str, Any]) -> str:
    ends = [f"{item[end]['value']:.0f}" for end in ("start", "end") if item[end]]
    parts = (item["description"], item["product"], f"from {' to '.join(ends)} mm" * (len(ends) == 2))
    return f"{item['where'] or item['kind']}: {', '.join(filter(None, parts))}"


class Request:
    """What is to be designed: by default the strengthening if there is a product for it, or else the steel."""

    def __init__(self, table: BeamTable, vary: Iterable[str], products: ProductSource | None) -> None:
        words = (word.strip() for each in ([vary] if isinstance(vary, str) else vary) for word in str(each).split(","))
        try:
            self.vary = [choose(word, VARIABLES) for word in words if word]
        except Unreadable as error:
            raise InputError([Fault("vary", error.problem, error.mend)]) from None
        as_it_is = products is None or (isinstance(products, str) and products == GENERIC)
        self.products = products if as_it_is else read_products(products)  # type: ignore[arg-type]
        described = any(key.startswith(_STRENGTHENINGS) for key in (*table.columns, *table.base, *table.changes))
        self.vary = self.vary or ([] if described or products is not None else list(_STEEL))
        self.tables = tuple(word for word in _STEEL if word in self.vary) or _STRENGTHENINGS


def _with(table: BeamTable, tables: tuple[str, ...], rows: list[Flat]) -> BeamTable:
    """A table in which some tables of each beam are replaced."""

    def others(layer: dict[str, Any]) -> dict[str, Any]:
        return {key: value for key, value in layer.items() if key.partition(".")[0] not in tables}

    columns = others(table.columns) | columns_of(rows)
    return replace(table, columns=columns, base=others(table.base), changes=others(table.changes))


def _with_some_bars(table: BeamTable) -> BeamTable:
    if any(key.startswith("bars") for key in (*table.base, *table.changes)):
        return table
    given = [column.kinds > 0 for key, column in table.columns.items() if key.startswith("bars")]
    bare = ~np.logical_or.reduce([np.zeros(len(table), dtype=bool), *given])
    columns = dict(table.columns)
    for key, column in columns_of([_SOME_BARS if own else {} for own in bare.tolist()]).items():
        columns[key] = column.over(columns[key]) if key in columns else column
    return replace(table, columns=columns)


def designed(
    table: BeamTable,
    loaded: Callable[[BeamTable], BeamTable],
    request: Request,
    workers: int,
    progress: Progress | None,
) -> Outcomes:
    """`loaded` gives a table its forces."""
    table = _with_some_bars(table) if "bars" in request.tables else table
    given = loaded(table)
    proposals = [_Proposal({}, "", faults=tuple(given.faults.get(row, ()))) for row in range(len(table))]
    wanted = np.array([not each.faults for each in proposals], dtype=bool)
    if request.tables == _STRENGTHENINGS:
        ranks = Outcomes(loaded(_with(table, request.tables, []))).ranks
        for row in np.flatnonzero(wanted & (ranks == PASSES)).tolist():
            proposals[row], wanted[row] = _Proposal({}, "none needed"), False
    forces = given
    for _ in range(_MOST_ROUNDS):
        rows = np.flatnonzero(wanted).tolist()
        beams = (given.beam(row) | _actions(forces, row) for row in rows)
        jobs = (_Job(beam, request.vary, request.products, request.tables) for beam in beams)
        for done, (row, proposal) in enumerate(zip(rows, each_done(_Job.done, jobs, len(rows), workers), strict=True)):
            proposals[row] = proposal
            if progress:
                progress(done + 1, len(rows))
        broken = {row: list(each.faults) for row, each in enumerate(proposals) if each.faults}
        forces = loaded(replace(_with(table, request.tables, [each.keys for each in proposals]), broken=broken))
        outcomes = Outcomes(replace(forces, proposals=np.array([each.text for each in proposals], dtype=object)))
        wanted = np.array([each.is_solved for each in proposals], dtype=bool) & (outcomes.ranks == FAILS)
        if not wanted.any():
            break
    return outcomes


def _actions(table: BeamTable, row: int) -> dict[str, Any]:
    return {key: value for key, value in table.beam(row).items() if key == "actions"}
