"""A report as it is shown in a terminal."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from ..rules.lines import line
from ..rules.markup import to_text
from ..rules.typeset import number_leaf
from ..rules.units import System, display_unit, unit
from ..sheets.amounts import place_text
from ..sheets.wording import governing_relations, is_for_the_checker
from .messages import printable

STYLES = {"pass": "green", "warn": "yellow", "fail": "bold red", "error": "bold red"}
STYLES |= {"not-checked": "magenta", "incomplete": "magenta"}


def console() -> Console:
    """One that prints text as it is. Into a file or pipe, it leaves long lines whole."""
    made = Console(markup=False, highlight=False, emoji=False)
    if not made.is_terminal:
        made.width = 160
    return made


def plain(text: object, style: str = "") -> Text:
    return Text(printable(text), style)


def table(*headings: str, numeric: tuple[str, ...] = ()) -> Table:
    made = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for heading in headings:
        made.add_column(heading, justify="right" if heading in numeric else "left", overflow="fold")
    return made


def amount(value: Any, system: System) -> str:
    """A value of the JSON, in the units of a system."""
    if not isinstance(value, Mapping):
        return "" if value is None else f"{value:.4g}" if isinstance(value, float) else str(value)
    if value["value"] is None:
        return "∞"
    given = unit(value["unit"])
    shown = display_unit(given, system)
    return to_text(number_leaf(value["value"] * given.factor / shown.factor, 4, shown).box)


def utilisation(value: float | None, compared: bool = True) -> str:
    if value is None:
        return "∞" if compared else ""
    # One just over 1 must not be shown as 1.00.
    return f"{max(value, 1.01) if value > 1 + 1e-9 else value:.2f}"


def print_report(record: Mapping[str, Any], display: System | None, steps: bool) -> None:
    out, system = console(), display or record.get("units", "SI")
    out.print(plain(" · ".join(filter(None, (record["name"], record["basis"]))), "bold"))
    if steps:
        _print_steps(out, record["steps"], system)
    if record.get("checks"):
        _print_checks(out, record, system)
    for note in record.get("notes", ()):
        if note.get("summary"):
            _print_note(out, note, system)
    if record["command"] != "check" and record["results"]:
        results = table("result", "value", numeric=("value",))
        for name, value in record["results"].items():
            results.add_row(plain(name.replace("_", " ")), plain(amount(value, system)))
        out.print("", results)
    # A verdict's evidence and its rules' standing are for the checker, and stand on the sheet.
    evidence = () if record.get("checks") else record.get("evidence", ())
    warnings = (text for text in record["warnings"] if not is_for_the_checker(text, record))
    if remarks := [*map(plain, evidence), *map(_warning, warnings)]:
        out.print()
        for remark in remarks:
            out.print(remark, soft_wrap=True)
    if record.get("status"):
        out.print()
        out.print(Text.assemble("Verdict: ", plain(record["verdict"], STYLES[record["status"]])), soft_wrap=True)


def _print_note(out: Console, note: Mapping[str, Any], system: System) -> None:
    from ..sheets.notes import note_block

    out.print()
    if note["kind"] == "text":
        out.print(plain(note["text"]), soft_wrap=True)
        return
    block: Any = note_block(dict(note), system)
    right = tuple(column.title for column in block.columns if column.align == "right")
    listing = table(*(column.title for column in block.columns), numeric=right)
    for row in block.rows:
        listing.add_row(*map(plain, row))
    out.print(plain(note["title"], "bold"), listing)


def _warning(text: str) -> Text:
    return Text.assemble(("warning: ", "yellow"), printable(text))


def _print_checks(out: Console, record: Mapping[str, Any], system: System) -> None:
    checks, relations = record["checks"], governing_relations(record)
    before = any(check.get("unstrengthened") is not None for check in checks)
    placed = any(check.get("at") for check in checks)
    numbers = (*["before"] * before, "utilisation", "value")
    verdicts = table("check", "status", *numbers, "limit", *["where"] * placed, numeric=numbers)
    for check in checks:
        found = relations.get(check["id"])
        verdicts.add_row(
            plain(check["id"]),
            plain(check["status"], STYLES[check["status"]]),
            *[utilisation(check.get("unstrengthened"), compared=False)] * before,
            utilisation(check["utilisation"], check["demand"] is not None),
            amount(found.left, system) if found else "",
            f"{found.sign} {amount(found.right, system)}" if found else "",
            *[plain(place_text(check, system))] * placed,
        )
    out.print()
    out.print(verdicts)
    if troubled := [check for check in checks if check["status"] != "pass"]:
        out.print()
    for check in troubled:
        where = check["governing"] + (f" ({check['case']})" if check["case"] else "")
        why = ": ".join(filter(None, (where, check["reason"])))
        out.print(Text.assemble(plain(f"{check['id']}: ", STYLES[check["status"]]), printable(why)), soft_wrap=True)
    if lacking := record.get("not_asked"):
        wanting = ", ".join(f"{each['id']} ({each['key']})" for each in lacking)
        out.print()
        out.print(plain(f"Not checked, for want of an input: {wanting}", "dim"), soft_wrap=True)


def _print_steps(out: Console, steps: list[Mapping[str, Any]], system: System) -> None:
    heading = None
    for step in steps:
        given = step["kind"] in ("input", "assumed")
        here = "Inputs" if given else " > ".join(filter(None, (step["check"], *step["headings"])))
        if here != heading:
            out.print(plain(f"\n{here}", "bold"))
            heading = here
        origin = step.get("source") or step.get("key") or step["kind"]
        origin += ", assumed" if step["kind"] == "assumed" else ""
        text = Text.assemble(f"{step['number']:>4}  ", printable(line(step, steps, system)), (f"   [{origin}]", "dim"))
        out.print(text, soft_wrap=True)
