"""How each model has fared against tests of beams like this one. `python -m codecheck.validation` measures it."""

from __future__ import annotations

import json
import math
from collections.abc import Collection, Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from ..clauses.definitions import SUBJECTS, Model
from ..rules.journal import Journal
from ..rules.record import Record
from ..rules.rows import take
from .evidence_kinds import WITHOUT_LINKS, Inputs, kinds, with_each_strengthening
from .evidence_traits import TRAITS, UNITS, measure
from .prediction.choice import in_check, named, system_of

FILE = Path(__file__).with_name("evidence.json")
# A beam this close to the tested range counts as inside it.
MARGIN = 0.05
OUTSIDE_TESTS = "This beam lies outside the tested range"
# A code's clauses are mechanics that hold beyond the tests, but for the debonding of ever more fibre.
_MATTERS_TO_A_CODE = "fibre stiffness"


@cache
def entries() -> list[Record]:
    """One for each model and set of tests."""
    found: list[Record] = json.loads(FILE.read_text("utf-8"))["entries"]
    return found


def _of(model: str, system: str) -> list[Record]:
    return [entry for entry in entries() if entry["model"] == model and system in entry["ranges"]]


@cache
def worst_overprediction(model: str) -> float:
    """The largest of predicted over test, and at least 1. Sets of plain beams alone say nothing of a model's gain."""
    own = (entry for entry in entries() if entry["model"] == model and set(entry["ranges"]) != {"plain"})
    return max([1.0, *(entry["worst"] for entry in own)])


def named_model(inputs: Inputs, action: str) -> tuple[Model, float | None]:
    """The model that a strengthening names, and its worst over-prediction if it has been tested with that system."""
    model = named(inputs, action)
    assert model is not None
    return model, worst_overprediction(model.id) if _of(model.id, system_of(inputs, action)) else None


def pooled(found: Iterable[Record], model: str, kind: str) -> Record | None:
    """A model's figures over all the sets' tests of one kind of beam.

    `design` gives, for each code, the beams that broke below their design resistance and those that it could check.
    """
    own = [entry for entry in found if entry["model"] == model and kind in entry["kinds"]]
    parts = [entry["kinds"][kind] for entry in own]
    if not parts:
        return None
    count = sum(part["count"] for part in parts)
    mean = sum(part["count"] * part["mean"] for part in parts) / count
    squares = sum(
        (part["count"] - 1) * ((part["cov"] or 0) * part["mean"]) ** 2 + part["count"] * (part["mean"] - mean) ** 2
        for part in parts
    )
    codes = dict.fromkeys(code for part in parts for code in part["design"])
    return {
        "source": "; ".join(dict.fromkeys(entry["source"] for entry in own)),
        "count": count,
        "mean": mean,
        "cov": math.sqrt(squares / (count - 1)) / mean if count > 1 else None,
        "unsafe_share": sum(round(part["count"] * part["unsafe_share"]) for part in parts) / count,
        "worst": max(part["worst"] for part in parts),
        "design": {
            code: [sum(part["design"].get(code, (0, 0))[at] for part in parts) for at in (0, 1)] for code in codes
        },
    }


@cache
def _record(model: str, kind: str) -> Record | None:
    return pooled(entries(), model, kind)


def figures_text(entry: Record) -> str:
    scatter = "" if entry["cov"] is None else f" and CoV {entry['cov']:.0%}"
    unsafe = f"{entry['unsafe_share']:.0%} over-predicted, by up to {entry['worst'] - 1:.0%}"
    text = f"mean {entry['mean']:.2f}{scatter} in {entry['count']} tests ({entry['source']})"
    return f"{text}, {unsafe if entry['unsafe_share'] else 'none over-predicted'}"


@cache
def _line(model: Model, kind: str, code: str = "") -> str:
    """With the `code` whose check rests on the model, it is the record of the design resistance, where there is one."""
    record, subject = _record(model.id, kind), SUBJECTS[model.action].capitalize()
    if record is None:
        return f"{subject}: this method has not been compared with tests of {kind} in this product."
    if code not in record["design"]:
        return f"{subject} of {kind}, test over predicted with no safety factors: {figures_text(record)}."
    below, count = record["design"][code]
    broke = f"{below or 'none'} broke below {'its' if below < 2 else 'their'} design resistance"
    return f"{subject}: of {count} tested {kind}, {broke}, with the code's recommended factors ({record['source']})."


def line(model: Model, journal: Journal) -> str:
    """The record of a prediction's model on beams of this one's kind."""
    possible, own = kinds(journal.inputs, model.action)
    return _line(model, possible[own])


class Quotes:
    """What the checks of one beam, or of columns, quote of the tests. Making it adds their warnings to the journal."""

    def __init__(self, journal: Journal, checks: Collection[str]) -> None:
        self._found: list[tuple[str, Model, tuple[str, ...], Any]] = []
        self._code = journal.inputs["code"]
        for check, action in (("flexure", "moment"), ("shear", "shear")):
            for inputs in with_each_strengthening(journal.inputs, action) if check in checks else ():
                if model := in_check(inputs, action):
                    possible, own = kinds(inputs, action, journal.size)
                    self._found.append((check, model, possible, own))
                    _warn_of_depth(model, journal, possible, own)
                    if system_of(inputs, action) != "plain":
                        _warn_of_range(model, journal, inputs)

    @property
    def kinds(self) -> list[Any]:
        """Whole numbers, or columns of them. Rows that agree in all of them quote the same lines."""
        return [at for *_, at in self._found]

    def lines(self, checks: Collection[str], row: int | None = None) -> list[str]:
        """For those checks that found a capacity."""
        own = [(model, possible[take(at, row)]) for check, model, possible, at in self._found if check in checks]
        return list(dict.fromkeys(_line(model, kind, self._code) for model, kind in own))


@cache
def tested_ranges(model: str, system: str) -> dict[str, tuple[float, float]]:
    """The least and greatest of each trait that matters, among the model's tested beams with this system."""
    ranges: dict[str, tuple[float, float]] = {}
    for entry in _of(model, system):
        for name, (low, high) in entry["ranges"][system].items():
            least, greatest = ranges.get(name, (low, high))
            if not entry["of_a_code"]:
                ranges[name] = min(least, low), max(greatest, high)
            elif name == _MATTERS_TO_A_CODE:
                ranges[name] = 0, max(greatest, high)
    return ranges


def range_text(name: str, low: float, high: float) -> str:
    unit, size = UNITS[name]
    ends = dict.fromkeys(f"{float(f'{value / size:.3g}'):g}" if value else "up" for value in (low, high))
    return f"{' to '.join(ends)} {unit}".strip().replace(" %", "%")


def warn_outside_tests(model: Model, journal: Journal) -> None:
    """Warns of a predicted beam that the model's tests do not vouch for."""
    _warn_of_depth(model, journal, *kinds(journal.inputs, model.action))
    _warn_of_range(model, journal, journal.inputs)


def _warn(journal: Journal, text: str, where: Any) -> None:
    if np.any(where):
        journal.warnings.append((text, np.flatnonzero(where) if np.ndim(where) else None))


def _warn_of_depth(model: Model, journal: Journal, possible: tuple[str, ...], own: Any) -> None:
    """Several methods allow too little for size, and so over-predict most deep members without links."""
    deep = WITHOUT_LINKS[-1]
    if deep in possible and (record := _record(model.id, deep)) and record["unsafe_share"] > 0.5:
        share = f"{record['unsafe_share']:.0%} of {record['count']} tested {deep}"
        text = f"With no safety factors this method over-predicts the shear strength of {share}: consider links."
        _warn(journal, text, own == possible.index(deep))


def _warn_of_range(model: Model, journal: Journal, inputs: Mapping[str, Any]) -> None:
    """Gives each beam that lies outside the tested range one warning, which names the traits that do."""
    ranges = tested_ranges(model.id, system_of(inputs, model.action))
    if not ranges:
        return
    traits = measure(inputs, {name: TRAITS[model.action][name] for name in ranges}, journal.size)
    # One bit for each trait, so that rows with the same ones outside share a text.
    outside: Any = 0
    for bit, (name, (low, high)) in enumerate(ranges.items()):
        outside = outside + 2**bit * ((traits[name] < low * (1 - MARGIN)) | (traits[name] > high * (1 + MARGIN)))
    for bits in [outside] if journal.size is None else np.flatnonzero(np.bincount(outside)).tolist():
        if bits:
            names = [f"{name} ({range_text(name, *ranges[name])})" for at, name in enumerate(ranges) if bits >> at & 1]
            text = f"{OUTSIDE_TESTS} of the method for {SUBJECTS[model.action]} in {', '.join(names)}."
            _warn(journal, text, outside == bits)
