"""The manual's validation page, and its parity plots."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path
from string import Template

from ..clauses import registry
from ..jobs import evidence
from ..jobs.evidence_traits import UNITS
from ..rules.record import Record
from ..sheets.output import figure_svg
from .comparison import Comparison
from .datasets import OUTSIDE, SHIPPED, DataSet
from .report import overview, parity_plot

_TEMPLATE = Path(__file__).with_name("page.md")
# A parity plot of fewer beams says no more than their figures.
_FEWEST_PLOTTED = 3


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


def _data_set(data: DataSet, entries: Sequence[Record]) -> str:
    own = [entry for entry in entries if entry["data"] == data.name]
    licence = "" if data in SHIPPED else " It states no licence, so it does not come with the product."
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
        bending=_figures(entries, "moment"),
        shear=_figures(entries, "shear"),
        unsafe="\n".join(unsafe) or "None does.",
        untested=", ".join(dict.fromkeys(untested)) or "none",
        margin=f"{evidence.MARGIN:.0%}",
        sets="\n\n".join(_data_set(data, entries) for data in (*SHIPPED, *OUTSIDE)),
    )
