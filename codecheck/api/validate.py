"""Predictions against laboratory results."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter, ValidationError

from ..clauses import registry
from ..clauses.definitions import Model
from ..jobs import evidence
from ..rules import Fault, InputError
from ..rules.record import Record
from ..sheets.report import Report
from ..tables.reading import read_table
from ..tables.sources import naming
from ..validation import report
from ..validation.comparison import Comparison, TableRow, comparisons, of_shipped, rows_of
from ..validation.datasets import OUTSIDE, DataSet
from ..version import __version__
from .beams import BeamSource, Changes, path_of


def validate(
    table: Any = None, model: str | None = None, *, base: BeamSource | None = None, changes: Changes = ()
) -> Report:
    """Compares predictions with tested beams. It gives no verdict.

    With one model, the results hold the `count`, `mean` and `cov` of test over predicted, the `unsafe_share` below 1,
    and the `worst` of predicted over test. The JSON has these for each model and set under `comparisons`, with every
    beam. A beam outside a model's range is flagged but counted; one that cannot be computed is under `not_computed`.

    Args:
        table: Tested beams, as `schedule` takes them, each with `test.load`, `test.moment` or `test.shear`. By default
            the ones that come with the product.
        model: The id of one model; by default every one that suits the beams.
        base: A beam that supplies what the table leaves out.
        changes: Values to set in every row, as in `load`.

    Raises:
        InputError: If the table or the model cannot be used, or no beam can be computed.
    """
    changes = dict(changes) if isinstance(changes, Mapping) else list(changes)
    if table is None:
        if base is not None:
            raise InputError([Fault("base", "is given without a table", "give the table that it completes")])
        return _of_shipped(model, changes)
    read = read_table(table, base=base, changes=changes)
    remarks = [*read.notes, *([f"These columns are not read: {', '.join(read.unused)}."] if read.unused else [])]
    with naming(read.name):
        return _of_own(_OwnTable(Path(read.name).name or "table", remarks, rows_of(read)), model, path_of(table))


@dataclass(frozen=True)
class _OwnTable:
    """All that was read from a user's table, which a record keeps so that it can be verified."""

    name: str
    remarks: list[str]
    rows: list[TableRow]


def again(arguments: Mapping[str, Any]) -> Report:
    """The report that a saved record's `arguments` give. It reads no file that they name."""
    if arguments.get("table") is None:
        return validate(model=arguments.get("model"), changes=arguments.get("changes", ()))
    try:
        table = TypeAdapter(_OwnTable).validate_python(arguments["table"])
    except ValidationError:
        raise InputError([Fault("arguments.table", "is not a saved table", "run codecheck validate again")]) from None
    return _of_own(table, arguments.get("model"), None)


def _models(model: str | None) -> list[Model]:
    return [registry.model(id) for id in (registry.model_ids() if model is None else [model])]


def _of_own(table: _OwnTable, model: str | None, source: Path | None) -> Report:
    data, beams, models = DataSet(table.name, "", "your table"), [row.specimen() for row in table.rows], _models(model)
    done = list(comparisons(data, beams, models)) if model is None else [Comparison(models[0], data, beams)]
    apart = [entry for each in done for entry in each.apart]
    taken = {beam.row for beam, _ in apart} | {result.specimen.row for each in done for result in each.results}
    untaken = [(beam, beam.fault or "no model takes this beam") for beam in beams if beam.row not in taken]
    if not any(each.results for each in done):
        first_with = {why: beam.row for beam, why in [*untaken, *apart][::-1]}
        faults = [Fault(f"row {row}", why) for why, row in sorted(first_with.items(), key=lambda item: item[1])[:10]]
        raise InputError([Fault("", "has no beam that can be compared with a prediction"), *faults])
    summary = report.summary(table.name, done, untaken, table.remarks)
    return _report(summary, done, {"table": asdict(table), "model": model}, source)


def _of_shipped(model: str | None, changes: Changes) -> Report:
    models = _models(model)
    done = of_shipped(models, changes)
    elsewhere = [
        f"{entry['model']}, on tests that do not come with the product: {evidence.figures_text(entry)}."
        for entry in evidence.entries()
        if model in (None, entry["model"]) and entry["data"] in (data.name for data in OUTSIDE)
    ]
    if not any(each.results for each in done):
        fault = Fault("model", "no tested beam that comes with the product suits it", "give a table of your own")
        raise InputError([fault, *(Fault("", text) for text in elsewhere)])
    compared = {each.model.id for each in done if each.results}
    without = ", ".join(each.id for each in models if each.id not in compared)
    remarks = [f"No tested beam that comes with the product suits {without}."] if without else []
    summary = report.summary("Published tests", done, [], remarks) | {"evidence": elsewhere}
    return _report(summary, done, {"table": None, "model": model, "changes": changes}, None)


def _report(summary: Record, done: Sequence[Comparison], arguments: Record, source: Path | None) -> Report:
    def details() -> Record:
        return {"version": __version__, "arguments": arguments, "steps": [], "notes": report.notes(done, summary)}

    return Report(summary, details, source)
