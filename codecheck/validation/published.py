"""The figures of each model and set of tests, in the form that sheets quote them."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..jobs.evidence_traits import TRAITS, measure
from ..jobs.prediction.choice import system_of
from ..rules.record import Record
from .comparison import Comparison


def entries(done: Sequence[Comparison]) -> list[Record]:
    return [
        {
            "model": each.model.id,
            "data": each.data.name,
            "source": each.data.source,
            **_rounded(each.figures()),
            "not_computed": len(each.apart),
            "published": (own := each.published_figures()) and _rounded(own),
            "ranges": _ranges(each),
        }
        for each in done
        if each.results
    ]


def _rounded(figures: Record) -> Record:
    return {name: _figures(value) if isinstance(value, float) else value for name, value in figures.items()}


def _figures(value: float) -> float:
    return float(f"{value:.5g}")


def _ranges(each: Comparison) -> dict[str, dict[str, list[float]]]:
    """By strengthening system, the least and greatest of each trait, in N, mm and MPa."""
    action = each.model.action
    values: dict[str, dict[str, list[float]]] = {}
    for result in each.results:
        own = values.setdefault(system_of(result.specimen.inputs, action), {})
        for name, value in measure(result.specimen.inputs, TRAITS[action]).items():
            if math.isfinite(value):
                own.setdefault(name, []).append(value)
    return {
        system: {name: [_figures(min(found)), _figures(max(found))] for name, found in own.items()}
        for system, own in values.items()
    }
