"""`codecheck verify`."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Annotated, Any

import typer

from . import options
from .messages import printable, say
from .options import Depth, Format
from .output import print_json


def verify(
    sheet: Annotated[Path, typer.Argument(metavar="SHEET.json", help="A sheet saved as JSON.", show_default=False)],
    format: options.FormatOption = Format.text,
    output: options.Outputs = None,
    display: options.DisplayOption = None,
    depth: options.DepthOption = Depth.standard,
    paper: options.PaperOption = None,
) -> None:
    """Work out a saved sheet again, and write it in other formats.

    Exit status: 0 if the sheet holds, even for a beam that fails; 1 if it does not; 2 if it cannot be read.
    """
    from ..api.verify import verify

    found = verify(sheet)
    system: Any = display and display.value
    writable = found.outcome != "does-not-hold"
    for path in (output or ()) if writable else ():
        found.save(path, display=system, depth=depth.value, paper=paper and paper.value)
    if format is Format.json:
        print_json(found.to_dict())
    else:
        for line in _lines(found.to_dict()):
            # One line each, so that a name cannot pose as the outcome.
            print(printable(line).replace("\n", " "))
    for path in output or ():
        if not writable:
            say(f"{path} is not written, since the sheet does not hold.")
        elif format is Format.text:
            say(f"Wrote {path}")
    raise typer.Exit(0 if found.holds else 1)


def _lines(found: Mapping[str, Any]) -> Iterator[str]:
    named = f"“{found['name']}”, " if found["name"] else ""
    yield f"Sheet: {named}from {found['saved_command']} in codecheck {found['saved_version']}"
    yield from (f"warning: {warning}" for warning in found["warnings"])
    yield from ("differs: {where}: {problem}".format(**each) for each in found["differences"])
    yield from ("corrected: {where}: {problem}".format(**each) for each in found["corrections"])
    if not found["holds"]:
        if not found["corrections"]:
            yield "{where}: {problem}".format(**found["discrepancy"])
        if found["fresh_verdict"]:
            yield f"A fresh run on its input gives the verdict: {found['fresh_verdict']}"
        yield "The sheet is superseded." if found["outcome"] == "superseded" else "The sheet does not hold."
        return
    counts = found["step_counts"]
    groups = {
        "worked out again": ("rule", "condition", "comparison"),
        "roots that balance": ("root",),
        "inputs": ("input",),
        "constants and assumed values": ("constant", "assumed"),
        "from numerical solvers, which only the fresh run confirms": ("numeric",),
    }
    totals = {words: sum(counts.get(kind, 0) for kind in kinds) for words, kinds in groups.items()}
    counted = "; ".join(f"{total} {words}" for words, total in totals.items() if total)
    yield f"Steps: {counted or 'none, so only the fresh run confirms it'}"
    yield "The sheet holds."
    verdict = found["fresh_verdict"]
    yield f"The beam's verdict: {verdict}" if verdict else "It gives no verdict on a beam."
