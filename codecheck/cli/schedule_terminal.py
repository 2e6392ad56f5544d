"""A table's results as they are shown in a terminal, and the progress of long work."""

from __future__ import annotations

import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from rich.console import Console
from rich.text import Text

from ..rules.record import finite
from ..rules.rows import Index
from ..rules.units import System
from ..tables import findings
from ..tables.outcomes import ROW_STATUSES, Outcomes, Progress
from .messages import printable
from .terminal import STYLES, amount, console, plain, table, utilisation

MOST_BEAMS = 25
_MOST_LINES = 12
_PATIENCE = 0.7


@contextmanager
def progress_bar() -> Iterator[Callable[[str], Progress]]:
    """Yields a function that starts a stage. The bar shows only on a terminal, and once the work has taken a while."""
    if not sys.stderr.isatty():
        yield lambda title: lambda done, total: None
        return
    from rich import progress

    columns = (progress.TextColumn("{task.description}", markup=False), progress.BarColumn())
    bar = progress.Progress(
        *columns,
        progress.TaskProgressColumn(),
        progress.TimeElapsedColumn(),
        console=Console(stderr=True),
        transient=True,
    )

    def stage(title: str) -> Progress:
        for earlier in bar.task_ids:
            bar.remove_task(earlier)
        task = bar.add_task(printable(title), total=None)
        return lambda done, total: bar.update(task, completed=done, total=total)

    timer = threading.Timer(_PATIENCE, bar.start)
    timer.start()
    try:
        yield stage
    finally:
        timer.cancel()
        timer.join()
        if bar.live.is_started:
            bar.stop()


def print_schedule(outcomes: Outcomes, display: System | None) -> None:
    out, order = console(), outcomes.worst_first()
    in_us_units = {layout.first.get("units") for layout in outcomes.table.layouts} == {"US"}
    out.print(plain(" · ".join(filter(None, (outcomes.table.name, *outcomes.bases))), "bold"), soft_wrap=True)
    _print_beams(out, outcomes, order[:MOST_BEAMS], display or ("US" if in_us_units else "SI"))
    if len(order) > MOST_BEAMS:
        out.print(plain(f"and {len(order) - MOST_BEAMS:,} more; -o results.xlsx lists them all", "dim"))
    if (proposals := outcomes.table.proposals) is not None:
        shown = (row for row in order[:MOST_BEAMS].tolist() if proposals[row])
        _print_lines(out, "", "", [f"{outcomes.label(row)[:80]}: {proposals[row]}" for row in shown])
    causes = [(cause.text, cause.rows) for cause in findings.causes(outcomes)]
    _print_lines(out, "", "", _with_beams(outcomes, causes))
    _print_lines(
        out, "warning: ", STYLES["warn"], [*outcomes.notes, *_with_beams(outcomes, findings.warnings(outcomes))]
    )
    _print_lines(out, "error: ", STYLES["error"], _errors(outcomes))
    out.print()
    out.print(plain(outcomes.tally + ", as proposed" * (proposals is not None)), soft_wrap=True)
    out.print(Text.assemble("Verdict: ", plain(outcomes.verdict, STYLES[outcomes.status])), soft_wrap=True)


def _print_beams(out: Console, outcomes: Outcomes, rows: Index, system: System) -> None:
    numbers = ("utilisation", "demand", "capacity")
    highest = [outcomes.governing(row) for row in rows.tolist()]
    cases = any(each["case"] for each in highest)
    beams = table("beam", "verdict", "check", *numbers, *["case"] * cases, numeric=numbers)
    for row, each in zip(rows.tolist(), highest, strict=True):
        beams.add_row(
            plain(" ".join(outcomes.label(row)[:120].split())),
            plain(outcomes.short_verdict_of(row), STYLES[ROW_STATUSES[outcomes.ranks[row]]]),
            plain(each["id"]),
            utilisation(finite(each["utilisation"]), compared=True) if each["id"] else "",
            *(amount(each[name], system) for name in ("demand", "capacity")),
            *[plain(each["case"])] * cases,
        )
    out.print()
    out.print(beams)


def _with_beams(outcomes: Outcomes, found: findings.Findings) -> list[str]:
    return [f"{text} [{outcomes.named(rows, 5)}]" for text, rows in found[:_MOST_LINES]] + _rest(found)


def _errors(outcomes: Outcomes) -> list[str]:
    found, table, lines = findings.faults(outcomes), outcomes.table, []
    for text, rows in found[:_MOST_LINES]:
        name = table.names[rows[0]][:80]
        alone = f"row {table.numbers[rows[0]]}{name and f' ({name})'}: {text}"
        lines.append(alone if len(rows) == 1 else f"{text} [{outcomes.named(rows, 5)}]")
    return lines + _rest(found)


def _rest(found: findings.Findings) -> list[str]:
    return [f"and {len(found) - _MOST_LINES:,} more, in the saved results"] * (len(found) > _MOST_LINES)


def _print_lines(out: Console, lead: str, style: str, lines: list[str]) -> None:
    if lines:
        out.print()
    for line in lines:
        out.print(Text.assemble((lead, style), printable(line)), soft_wrap=True)
