"""The manual's validation page, and its parity plots."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from string import Template

from ..clauses import registry
from ..clauses.definitions import SUBJECTS
from ..jobs import evidence
from ..jobs.evidence_kinds import UNSTRENGTHENED, WITH_LINKS, WITHOUT_LINKS
from ..jobs.evidence_traits import UNITS
from ..rules.record import Record
from ..sheets.output import figure_svg
from .comparison import Comparison
from .datasets import OUTSIDE, SHIPPED, DataSet
from .report import overview, parity_plot

_TEMPLATE = Path(__file__).with_name("page.md")
# A parity plot of fewer beams says no more than their figures.
_FEWEST_PLOTTED = 3
_FEWEST_TRUSTED = 20
# A model whose mean is below this is not advised, however little it scatters.
_LEAST_MEAN = 0.99
# The other ACI codes give the same resistances as this one, wherever both apply.
_CODES_SHOWN = ("ec2-2004", "ec2-2023", "aci440.2r-17")


def _plot_name(model: str, data: str) -> str:
    return f"parity/{model}-on-{data}.svg"


def _is_plotted(model: str, data: DataSet, count: int) -> bool:
    return data in SHIPPED and count >= _FEWEST_PLOTTED and model in (data.published_for or ())


def plots(shipped: Sequence[Comparison]) -> dict[str, str]:
    """Each plot's SVG, by its path in the manual."""
    return {
        _plot_name(each.model.id, each.data.name): figure_svg(parity_plot(each.model.id, each.results), "SI")
        for each in shipped
        if _is_plotted(each.model.id, each.data, len(each.results))
    }


def _table(columns: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [columns, ["---"] * len(columns), *rows]
    return "\n".join(f"| {' | '.join(map(str, line))} |" for line in lines)


def _figures(entries: Sequence[Record], action: str) -> str:
    note = overview([entry for entry in entries if registry.model(entry["model"]).action == action])
    rows = ([f"`{model}`", f"[{data}](#{data})", *rest] for model, data, *rest in note["rows"])
    return _table([column["name"] for column in note["columns"]], rows)


def _kinds(entries: Sequence[Record]) -> Iterator[tuple[str, str, dict[str, Record]]]:
    """Each action and kind of beam that has been tested, with the pooled figures of each model."""
    plain = (UNSTRENGTHENED, WITH_LINKS, *WITHOUT_LINKS)
    for action in SUBJECTS:
        own = [entry for entry in entries if registry.model(entry["model"]).action == action]
        tested = {kind for entry in own for kind in entry["kinds"]}
        for kind in [*(each for each in plain if each in tested), *sorted(tested - set(plain))]:
            found = {entry["model"]: evidence.pooled(own, entry["model"], kind) for entry in own}
            yield action, kind, {model: figures for model, figures in found.items() if figures}


def _rank(figures: Record) -> tuple[bool, bool, float]:
    """Safe models first, then by the root mean square of the tests' departures, which counts bias and scatter."""
    error = math.hypot(figures["mean"] - 1, figures["mean"] * (figures["cov"] or 0))
    return figures["mean"] < _LEAST_MEAN, figures["unsafe_share"] > 0.5, error


def _trusted(entries: Sequence[Record]) -> str:
    rows = []
    for action, kind, models in _kinds(entries):
        model = min(models, key=lambda id: _rank(models[id]))
        best = models[model]
        advice = f"`{model}`" if best["mean"] >= _LEAST_MEAN else f"none: `{model}` is unsafe"
        count = f"{best['count']}{', too few' * (best['count'] < _FEWEST_TRUSTED)}"
        rows.append([SUBJECTS[action].capitalize(), kind, advice, count, f"{best['mean']:.2f}", f"{best['cov']:.0%}"])
    return _table(["For", "Of", "Use", "Tests", "Mean", "CoV"], rows)


def _design(entries: Sequence[Record]) -> str:
    codes = [code for code in registry.choices()["code"] if code in _CODES_SHOWN]
    rows = []
    for action, kind, models in _kinds(entries):
        own = {
            code: pair for id, found in models.items() if id != "smcft-beam" for code, pair in found["design"].items()
        }
        if own:
            cells = ["{} of {}".format(*own[code]) if code in own else "" for code in codes]
            rows.append([SUBJECTS[action].capitalize(), kind, *cells])
    return _table(["For", "Of", *(f"`{code}`" for code in codes)], rows)


def _data_set(data: DataSet, entries: Sequence[Record]) -> str:
    own = [entry for entry in entries if entry["data"] == data.name]
    licence = (
        "" if data in SHIPPED else " Its licence is not stated or not confirmed, so it does not come with the product."
    )
    parts = [f"### {data.name}", data.about + licence]
    ranges = {system: found for entry in own[::-1] for system, found in entry["ranges"].items()}
    traits = [name for name in UNITS if any(name in found for found in ranges.values())]
    rows = (
        [
            name.capitalize(),
            *(evidence.range_text(name, *found[name]) if name in found else "" for found in ranges.values()),
        ]
        for name in traits
    )
    parts.append(_table(["Tested range", *(f"`{system}`" for system in ranges)], rows))
    for entry in own:
        if entry["not_computed"]:
            parts.append(f"`{entry['model']}` cannot compute {entry['not_computed']} of the beams that it takes.")
        if _is_plotted(entry["model"], data, entry["count"]):
            image = f"![Measured against predicted, by {entry['model']}]({_plot_name(entry['model'], data.name)})"
            parts += [f"By `{entry['model']}`:", image]
    return "\n\n".join(parts)


def page(entries: Sequence[Record]) -> str:
    """The page, from the figures that sheets quote."""
    measured = {entry["model"] for entry in entries}
    untested = [
        f"`{id}` with `{system}`" if id in measured else f"`{id}`"
        for id in registry.model_ids()
        for system in registry.model(id).systems
        if not any(entry["model"] == id and system in entry["ranges"] for entry in entries)
    ]
    unsafe = [
        f"- `{entry['model']}` on {entry['data']}: {evidence.figures_text(entry)}."
        for entry in entries
        if entry["unsafe_share"] > 0.5
    ]
    return Template(_TEMPLATE.read_text("utf-8")).substitute(
        trusted=_trusted(entries),
        design=_design(entries),
        bending=_figures(entries, "moment"),
        shear=_figures(entries, "shear"),
        unsafe="\n".join(unsafe) or "None does.",
        untested=", ".join(dict.fromkeys(untested)) or "none",
        margin=f"{evidence.MARGIN:.0%}",
        sets="\n\n".join(_data_set(data, entries) for data in (*SHIPPED, *OUTSIDE)),
    )
