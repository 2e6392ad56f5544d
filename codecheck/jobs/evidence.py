"""How each model has fared against laboratory tests. `python -m codecheck.validation` writes the figures."""

from __future__ import annotations

import json
from collections.abc import Collection, Mapping
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from ..clauses.definitions import Model
from ..rules.journal import Journal
from ..rules.record import Record
from .evidence_traits import TRAITS, UNITS, measure
from .prediction.choice import in_check, named, system_of

FILE = Path(__file__).with_name("evidence.json")
# A beam this close to the tested range counts as inside it.
MARGIN = 0.05
OUTSIDE_TESTS = "This beam lies outside the tested range"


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


def named_model(inputs: Mapping[str, Any], action: str) -> tuple[Model, float]:
    """The model that a strengthening names, and its worst over-prediction."""
    model = named(inputs, action)
    assert model is not None
    return model, worst_overprediction(model.id)


def for_checks(journal: Journal, checks: Collection[str]) -> dict[str, str]:
    """The line of each check that rests on a model. A strengthened beam outside the tested range is warned of."""
    lines = {}
    for check, action in (("flexure", "moment"), ("shear", "shear")):
        if check in checks and (model := in_check(journal.inputs, action)):
            lines[check] = line(model, journal)
            if system_of(journal.inputs, action) != "plain":
                warn_outside_tests(model, journal)
    return lines


def line(model: Model, journal: Journal) -> str:
    """The model's record in the sets of tests that hold beams with this one's system."""
    return _line(model.id, system_of(journal.inputs, model.action))


@cache
def _line(model: str, system: str) -> str:
    if sets := _of(model, system):
        return f"{model}, test over predicted: {'; '.join(map(figures_text, sets))}."
    beams = "plain beams" if system == "plain" else f"beams with {system}"
    return f"{model} has not been compared with tests of {beams} in this product."


def figures_text(entry: Record) -> str:
    scatter = "" if entry["cov"] is None else f" and CoV {entry['cov']:.0%}"
    unsafe = f"{entry['unsafe_share']:.0%} over-predicted, by up to {entry['worst'] - 1:.0%}"
    text = f"mean {entry['mean']:.2f}{scatter} in {entry['count']} tests ({entry['source']})"
    return f"{text}, {unsafe if entry['unsafe_share'] else 'none over-predicted'}"


@cache
def tested_ranges(model: str, system: str) -> dict[str, tuple[float, float]]:
    """The least and greatest of each trait among the model's tested beams with this system."""
    ranges: dict[str, tuple[float, float]] = {}
    for entry in _of(model, system):
        for name, (low, high) in entry["ranges"][system].items():
            least, greatest = ranges.get(name, (low, high))
            ranges[name] = min(least, low), max(greatest, high)
    return ranges


def range_text(name: str, low: float, high: float) -> str:
    unit, size = UNITS[name]
    ends = dict.fromkeys(f"{float(f'{value / size:.3g}'):g}" for value in (low, high))
    return f"{' to '.join(ends)} {unit}".strip().replace(" %", "%")


def warn_outside_tests(model: Model, journal: Journal) -> None:
    """Gives each beam that lies outside the tested range one warning, which names the traits that do."""
    ranges = tested_ranges(model.id, system_of(journal.inputs, model.action))
    if not ranges:
        return
    traits = measure(journal.inputs, {name: TRAITS[model.action][name] for name in ranges}, journal.size)
    # One bit for each trait, so that rows with the same ones outside share a text.
    outside: Any = 0
    for bit, (name, (low, high)) in enumerate(ranges.items()):
        outside = outside + 2**bit * ((traits[name] < low * (1 - MARGIN)) | (traits[name] > high * (1 + MARGIN)))
    for bits in [outside] if journal.size is None else np.flatnonzero(np.bincount(outside)).tolist():
        if bits:
            named = [f"{name} ({range_text(name, *ranges[name])})" for at, name in enumerate(ranges) if bits >> at & 1]
            text = f"{OUTSIDE_TESTS} of {model.id} in {', '.join(named)}."
            journal.warnings.append((text, None if journal.size is None else np.flatnonzero(outside == bits)))
