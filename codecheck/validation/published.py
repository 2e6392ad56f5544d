"""The figures of each model and set of tests, in the form that sheets quote them."""

from __future__ import annotations

import math
from collections.abc import Hashable, Sequence

from ..clauses import registry
from ..jobs.evidence_kinds import kinds
from ..jobs.evidence_traits import TRAITS, measure
from ..jobs.prediction.choice import system_of
from ..rules.record import Record
from .comparison import Comparison, Result, figures
from .design import broke_below

# With the measured force, these tell one tested beam from another.
_IDENTITY = ("section.width", "bars.1.depth")


def entries(done: Sequence[Comparison]) -> list[Record]:
    """A beam that two of the sets hold counts among the `kinds` of the first alone."""
    of_codes = {id for code in list(registry.choices()["code"]) for id in registry.code(code).models}
    first_in: dict[Hashable, str] = {}
    return [
        {
            "model": each.model.id,
            "data": each.data.name,
            "source": each.data.source,
            **_rounded(each.figures()),
            "not_computed": len(each.apart),
            "published": (own := each.published_figures()) and _rounded(own),
            "of_a_code": each.model.id in of_codes,
            "ranges": _ranges(each),
            "kinds": _kinds(each, first_in),
        }
        for each in done
        if each.results
    ]


def _kinds(each: Comparison, first_in: dict[Hashable, str]) -> dict[str, Record]:
    """By kind of beam, its figures and for each code how many broke below their design resistance, of how many."""
    results: dict[str, list[Result]] = {}
    for result in each.results:
        inputs = result.specimen.inputs
        beam = (each.model.id, *(round(inputs.get(key, 0)) for key in _IDENTITY), round(result.test / 1000))
        if first_in.setdefault(beam, each.data.name) == each.data.name:
            possible, own = kinds(inputs, each.model.action)
            results.setdefault(possible[own], []).append(result)
    found = {}
    for kind, own_results in results.items():
        design: dict[str, list[int]] = {}
        for code, below in (pair for one in own_results for pair in broke_below(one.specimen.inputs, each.model)):
            before, count = design.get(code, (0, 0))
            design[code] = [before + below, count + 1]
        found[kind] = _rounded(figures([result.ratio for result in own_results])) | {"design": design}
    return found


def _rounded(found: Record) -> Record:
    return {name: _figures(value) if isinstance(value, float) else value for name, value in found.items()}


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
