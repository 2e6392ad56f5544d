"""One model against one set of tested beams."""

from __future__ import annotations

import statistics
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from .. import model as beam_model
from ..clauses import registry
from ..clauses.definitions import TABLES, Model
from ..jobs.prediction.capacity import Prediction
from ..jobs.prediction.choice import require_suitable, suits, system_of
from ..jobs.prediction.one_span import one_span
from ..rules import InputError
from ..rules.record import Record
from ..tables.reading import read_table
from ..tables.table import BeamTable
from . import bond
from .datasets import SHIPPED, DataSet


class Specimen(NamedTuple):
    """A row of a table. One that cannot be read has no `inputs`, and a `fault`."""

    row: int
    name: str
    inputs: Mapping[str, Any]
    fault: str = ""


@dataclass(frozen=True)
class Result:
    """A test beside its prediction, in N and mm. `measure` is `load`, `moment` or `shear`.

    `alpha` is the coefficient that the test implies, for the FRCM bond model alone.
    """

    specimen: Specimen
    measure: str
    test: float
    predicted: float
    ratio: float
    published: float | None
    mode: str
    flagged: bool
    warnings: Sequence[str]
    alpha: float | None


@dataclass(frozen=True)
class TableRow:
    """A row as a record keeps it: the mapping that `load` takes, or else why it could not be read."""

    number: int
    name: str
    beam: dict[str, Any] | None
    fault: str

    def specimen(self) -> Specimen:
        if self.fault:
            return Specimen(self.number, self.name, {}, self.fault)
        inputs = beam_model.load(self.beam or {}, choices=registry.choices()).inputs()
        try:
            return Specimen(self.number, self.name, one_span(inputs, "validate"))
        except InputError as error:
            return Specimen(self.number, self.name, {}, "; ".join(map(str, error.faults)))


def rows_of(table: BeamTable) -> list[TableRow]:
    return [
        TableRow(row.number, row.name or f"row {row.number}", row.beam, "; ".join(map(str, row.faults)))
        for row in table
    ]


def specimens(table: BeamTable) -> list[Specimen]:
    return [row.specimen() for row in rows_of(table)]


def figures(ratios: Sequence[float]) -> Record:
    """The statistics of test over predicted. `cov` is the sample's, and `worst` the largest of predicted over test."""
    mean = statistics.fmean(ratios)
    return {
        "count": len(ratios),
        "mean": mean,
        "cov": statistics.stdev(ratios) / mean if len(ratios) > 1 else None,
        "unsafe_share": sum(ratio < 1 for ratio in ratios) / len(ratios),
        "worst": 1 / min(ratios),
    }


class Comparison:
    """`results` are the beams that the model computed, and `apart` the others, each with the reason."""

    def __init__(self, model: Model, data: DataSet, beams: Sequence[Specimen]) -> None:
        self.model, self.data = model, data
        self.results: list[Result] = []
        self.apart: list[tuple[Specimen, str]] = []
        for specimen in beams:
            found = specimen.fault or self._compare(specimen)
            if isinstance(found, str):
                self.apart.append((specimen, found))
            else:
                self.results.append(found)

    def _compare(self, specimen: Specimen) -> Result | str:
        inputs = specimen.inputs
        try:
            prediction = Prediction(inputs, require_suitable(self.model, inputs), traced=False)
        except InputError as error:
            return error.faults[0].problem
        measure = prediction.measure
        if not measure:
            return prediction.not_compared or "no test.load, test.moment or test.shear is given"
        published = inputs.get(f"test.published_prediction.{'moment' if measure == 'moment' else 'force'}")
        comparable = self.data.published_for is None or self.model.id in self.data.published_for
        alpha, remarks = bond.alpha_of(inputs) if self.model.id == bond.MODEL else (None, [])
        return Result(
            specimen,
            measure,
            inputs[f"test.{measure}"],
            prediction.results[measure].value,
            prediction.results["test_over_predicted"].value,
            published if comparable else None,
            str(prediction.results.get("mode", "")),
            prediction.outside_range,
            list(dict.fromkeys((*prediction.warnings, *remarks))),
            alpha,
        )

    def figures(self) -> Record:
        return figures([result.ratio for result in self.results])

    def published_figures(self) -> Record | None:
        """The same statistics for the source's own predictions, where it gives any."""
        ratios = [result.test / result.published for result in self.results if result.published]
        return figures(ratios) if ratios else None


def _actions(data: DataSet, beams: Sequence[Specimen]) -> list[str]:
    """What the beams were tested for, as far as their strengthening and their measurements tell."""
    if data.action:
        return [data.action]
    told = [
        action
        for action in TABLES
        if any(system_of(beam.inputs, action) != "plain" or f"test.{action}" in beam.inputs for beam in beams)
    ]
    return told or list(TABLES)


def comparisons(data: DataSet, beams: Sequence[Specimen], models: Sequence[Model]) -> Iterator[Comparison]:
    """Each of the models on those of the beams whose strengthening it takes."""
    actions = _actions(data, beams)
    for model in models:
        own = [beam for beam in beams if model.action in actions and not beam.fault and suits(model, beam.inputs)]
        if own and model.id not in data.not_for:
            yield Comparison(model, data, own)


def of_shipped(models: Sequence[Model], changes: beam_model.Changes = ()) -> list[Comparison]:
    """The models on the tests that come with the product, in the models' order."""
    sets = ((data, specimens(read_table(data.path, changes=changes))) for data in SHIPPED)
    done = [each for data, beams in sets for each in comparisons(data, beams, models)]
    return sorted(done, key=lambda each: models.index(each.model))
