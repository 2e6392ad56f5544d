"""The project report: the verdict on a whole table, its charts, and its beams, worst first."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import PurePath
from typing import Any

import numpy as np

from ...rules.rows import Index
from ...rules.units import System
from ...rules.verdicts import STATUSES
from ...sheets.amounts import amount_text, sentence, utilisation_text
from ...sheets.contents import title_fields
from ...sheets.document import Block, Cell, Column, Document, Figure, Heading, Paragraph, Span, Table, Text, Verdict
from ...sheets.logo import load_logo
from ...sheets.output import Options
from ...version import __version__
from .. import findings
from ..outcomes import ROW_STATUSES, Outcomes
from . import chart

MOST_BEAMS = 2000
_MOST_BARS = 20

Rows = list[list[Text | Cell]]


def document(outcomes: Outcomes, options: Options, most: int = MOST_BEAMS) -> Document:
    table = outcomes.table
    common = _common_inputs(outcomes)
    system = options.system(common.get("units"))
    project = {key.removeprefix("project."): value for key, value in common.items() if key.startswith("project.")}
    order, causes = outcomes.worst_first(), findings.causes(outcomes)
    count = len(outcomes.notes)
    blocks: list[Block] = [
        Verdict(
            outcomes.status,
            "Some rows have bad input" if outcomes.faults else sentence(outcomes.verdict),
            outcomes.tally + f". {count} warning{'s' * (count > 1)} on how the files were read" * bool(count),
        ),
        *_to_act_on(outcomes, [cause for cause in causes if cause.status != "warn"]),
        *_grouped(outcomes, "Rows with bad input", findings.faults(outcomes)[:most]),
        *_charts(outcomes),
        *_reading(outcomes),
        *_by_check(outcomes),
        *_proposals(outcomes, most),
        *_beams(outcomes, order[:most], system),
        *_grouped(outcomes, "Advice", [(cause.text, cause.rows) for cause in causes if cause.status == "warn"]),
        *_grouped(outcomes, "Warnings", findings.warnings(outcomes)),
    ]
    return Document(
        title=PurePath(table.name).name or "Schedule of beams",
        subtitle=" · ".join(["Project report", *outcomes.bases]),
        blocks=blocks,
        fields=title_fields(project),
        footer=f"codecheck {__version__} · {outcomes.verdict}",
        logo=load_logo(project.get("logo") or "", options.source),
        paper=options.paper_for(system),
    )


def _common_inputs(outcomes: Outcomes) -> dict[str, Any]:
    """The units and the title block, as far as all the sound rows agree on them."""
    seen: dict[str, set[Any]] = {}
    layouts = outcomes.table.layouts
    for key in {key for layout in layouts for key in layout.first if key == "units" or key.startswith("project.")}:
        for layout in layouts:
            own = layout.varying[key][layout.rows].tolist() if key in layout.varying else [layout.first.get(key)]
            seen.setdefault(key, set()).update(own)
    return {key: values.pop() for key, values in seen.items() if len(values) == 1}


def _to_act_on(outcomes: Outcomes, causes: list[findings.Cause]) -> Iterator[Block]:
    for status, title in (("fail", "Beams that fail, by cause"), ("not-checked", "What is not checked, by cause")):
        rows: Rows = []
        for cause in (each for each in causes if each.status == status):
            highest = float(outcomes.checks[cause.check]["utilisation"][cause.rows[0]])
            why = cause.text.partition(": ")[2]
            rows.append(
                [
                    [Span(cause.check, "strong"), Span(why and f" {why}", "quiet")],
                    Cell(f"{len(cause.rows):,}", status),
                    _utilisation(None if np.isnan(highest) else highest, status),
                    outcomes.named(cause.rows, 12),
                ]
            )
        if rows:
            yield Heading(title)
            counts = [Column("Count", 8, "right"), Column("Highest", 12, "right")]
            yield Table([Column("Cause", 36), *counts, Column("Beams, worst first", 44)], rows)


def _reading(outcomes: Outcomes) -> Iterator[Block]:
    cases: dict[tuple[str, str], list[str]] = {}
    for name, kind, why in outcomes.table.cases:
        cases.setdefault((kind, why), []).append(name or "rows with no case")
    if cases or outcomes.notes:
        yield Heading("How the files were read")
    yield from (Paragraph([Span("Warning: ", "strong"), note], "warn") for note in outcomes.notes)
    if cases:
        rows: Rows = [[", ".join(names), kind, Span(why, "quiet")] for (kind, why), names in cases.items()]
        yield Table([Column("Cases of the forces", 45), Column("Taken as", 15), Column("Why", 40)], rows)


def _proposals(outcomes: Outcomes, most: int) -> Iterator[Block]:
    proposals = outcomes.table.proposals
    if proposals is not None and len(rows := np.flatnonzero(proposals != "")[:most]):
        yield Heading("Proposals")
        yield Paragraph("The verdicts in this report are those of the beams as they are proposed.", leads=True)
        cells: Rows = [[outcomes.label(row)[:200], proposals[row]] for row in rows.tolist()]
        yield Table([Column("Beam", 20), Column("Proposal", 80)], cells)


def _charts(outcomes: Outcomes) -> Iterator[Block]:
    utilisations = outcomes.highest[0]
    rated = np.flatnonzero(~np.isnan(utilisations))
    if not len(rated):
        return
    yield Heading("Utilisation")
    storeys = outcomes.table.storeys if outcomes.table.storeys is not None else outcomes.table.stated_storeys
    if storeys is not None and len(set(storeys)) > 1:
        yield Figure("Highest utilisation of each beam, by storey", chart.by_storey(outcomes, list(storeys)))
    elif len(rated) > _MOST_BARS:
        yield Figure("Number of beams by their highest utilisation", chart.spread(outcomes))
    title = f"The {_MOST_BARS} highest utilisations" if len(rated) > _MOST_BARS else "Highest utilisation of each beam"
    yield Figure(title, chart.bars(outcomes, rated[np.argsort(-utilisations[rated], kind="stable")[:_MOST_BARS]]))


def _utilisation(value: float | None, status: str) -> Text | Cell:
    if value is None:
        return ""
    return Cell(utilisation_text(value) if value < 1e4 else "∞", status, bar=min(value, 1e4))


def _by_check(outcomes: Outcomes) -> Iterator[Block]:
    rows: Rows = []
    for id, own in outcomes.checks.items():
        counts = np.bincount(own["severity"] + 1, minlength=len(STATUSES) + 1)[1:].tolist()
        cells: list[Text | Cell] = [Cell(f"{n:,}", s) if n else "" for n, s in zip(counts, STATUSES, strict=True)]
        if np.isnan(own["utilisation"]).all():
            rows.append([id, *cells, "", ""])
        else:
            worst = int(np.nanargmax(own["utilisation"]))
            highest = _utilisation(float(own["utilisation"][worst]), STATUSES[own["severity"][worst]])
            rows.append([id, *cells, highest, outcomes.label(worst)])
    if rows:
        counted = [Column(status.replace("-", " ").capitalize(), 13, "right") for status in STATUSES]
        yield Heading("Checks")
        yield Table([Column("Check", 20), *counted, Column("Highest", 14, "right"), Column("In beam", 22)], rows)


def _beams(outcomes: Outcomes, shown: Index, system: System) -> Iterator[Block]:
    yield Heading("Beams, worst first")
    if rest := len(outcomes.table) - len(shown):
        yield Paragraph(f"The last {rest:,} beams are counted above, and listed in the CSV and xlsx results.", "open")
    rows: Rows = []
    for row in shown.tolist():
        highest, status = outcomes.governing(row), ROW_STATUSES[outcomes.ranks[row]]
        rows.append(
            [
                Span(str(outcomes.table.numbers[row]), "quiet"),
                outcomes.label(row)[:200],
                [highest["id"], Span(f" {highest['case']}" if highest["case"] else "", "quiet")],
                amount_text(highest["demand"], system),
                amount_text(highest["capacity"], system),
                _utilisation(highest["utilisation"], status),
                Cell(outcomes.short_verdict_of(row), status),
            ]
        )
    columns = [Column("Row", 6, "right"), Column("Beam", 15), Column("Governed by", 34)]
    columns += [Column(title, 13, "right") for title in ("Demand", "Capacity", "Utilisation")]
    yield Table([*columns, Column("Verdict", 15)], rows)


def _grouped(outcomes: Outcomes, title: str, found: findings.Findings) -> Iterator[Block]:
    if found:
        yield Heading(title)
        rows: Rows = [[text, outcomes.named(own, 12)] for text, own in found]
        yield Table([Column("Finding", 65), Column("Beams", 35)], rows)
