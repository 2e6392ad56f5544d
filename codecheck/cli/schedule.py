"""`codecheck schedule`."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from ..rules.errors import Fault, InputError
from . import options
from .messages import say
from .options import Depth, Format
from .output import EXIT_STATUS


class SheetFormat(StrEnum):
    pdf = "pdf"
    html = "html"
    docx = "docx"
    tex = "tex"
    md = "md"
    json = "json"


def _option(name: str, metavar: str, help: str) -> Any:
    return typer.Option(name, metavar=metavar, help=help, show_default=False)


Table = Annotated[
    Path | None,
    typer.Argument(metavar="[TABLE]", help="A CSV file, a workbook, or a folder of beam files.", show_default=False),
]
Base = Annotated[Path | None, _option("--base", "BEAM", "A beam file that supplies what the table leaves out.")]
Forces = Annotated[Path | None, _option("--forces", "TABLE", "Beam forces from an analysis program, joined by name.")]
Sweep = Annotated[
    list[str] | None, _option("--sweep", "KEY=VALUES", "Try each value, as in 'h=400 to 700 by 50 mm'. Repeatable.")
]
Map = Annotated[
    list[str] | None,
    _option("--map", "HEADING=KEY", "Read a heading of your own as a key, or name a file of such lines. Repeatable."),
]
Sheet = Annotated[str | None, _option("--sheet", "NAME", "The workbook's sheet to read, by name or number.")]
ForcesSheet = Annotated[str | None, _option("--forces-sheet", "NAME", "The same for the forces.")]
Cases = Annotated[
    list[str] | None,
    _option(
        "--cases",
        "NAME=KIND",
        "Say what a case of the forces is: dead, live, roof, snow, wind, ultimate, service, sustained or ignore. "
        "Repeatable; * matches anything.",
    ),
]
ForcesMap = Annotated[
    list[str] | None,
    _option("--forces-map", "HEADING=COLUMN", "Read a heading as Frame, Case, Station, M3, V2 and so on. Repeatable."),
]
ForcesUnits = Annotated[str | None, _option("--forces-units", "kN,m", "The forces' units, where they state none.")]
Decimal = Annotated[str | None, _option("--decimal", ".|,", "The decimal mark, where the file does not show it.")]
Design = Annotated[
    bool, typer.Option("--design", help="Propose bars and stirrups, or with a product, strengthen the beams that fail.")
]
Vary = Annotated[str | None, _option("--vary", "WHAT,WHAT", "What --design may vary, as for the design command.")]
Products = Annotated[
    str | None, _option("--products", "FILE", "What --design may strengthen with, or the word generic.")
]
Outputs = Annotated[
    list[Path] | None,
    typer.Option(
        "-o",
        "--output",
        metavar="FILE",
        help="Write the results (.csv, .xlsx, .json, JUnit .xml) or a report (.html, .pdf, .docx). Repeatable.",
    ),
]
Sheets = Annotated[Path | None, _option("--sheets", "FOLDER", "Write each beam's calculation sheet there.")]
Failing = Annotated[bool, typer.Option("--failing", help="With --sheets, leave out the beams that pass.")]
SheetsFormat = Annotated[
    SheetFormat, typer.Option("--sheets-format", case_sensitive=False, help="The format of those sheets.")
]


def schedule(
    table: Table = None,
    base: Base = None,
    forces: Forces = None,
    sweep: Sweep = None,
    headings: Map = None,
    sheet: Sheet = None,
    forces_sheet: ForcesSheet = None,
    cases: Cases = None,
    forces_map: ForcesMap = None,
    forces_units: ForcesUnits = None,
    decimal: Decimal = None,
    encoding: options.Encoding = None,
    changes: options.Changes = None,
    only: options.Only = None,
    design: Design = False,
    vary: Vary = None,
    products: Products = None,
    format: options.FormatOption = Format.text,
    output: Outputs = None,
    sheets: Sheets = None,
    failing: Failing = False,
    sheets_format: SheetsFormat = SheetFormat.pdf,
    reviewed: options.Reviewed = None,
    display: options.DisplayOption = None,
    depth: options.DepthOption = Depth.standard,
    paper: options.PaperOption = None,
) -> None:
    """Check every beam of a table."""
    from ..api.schedule import schedule
    from ..api.workers import cores
    from ..tables.writers import format_of, records
    from .schedule_terminal import print_schedule, progress_bar

    if (failing or reviewed) and not sheets:
        raise InputError(
            [Fault("--failing" if failing else "--reviewed", "concerns the sheets", "add --sheets FOLDER")]
        )
    for path in output or ():
        format_of(path)
    looks: dict[str, Any] = {"display": display and display.value, "paper": paper and paper.value}
    mark: Any = decimal
    with progress_bar() as stage:
        result = schedule(
            table,
            base=base,
            forces=forces,
            sweep=sweep or (),
            only=only,
            changes=changes or (),
            headings=_headings(headings or [], encoding),
            sheet=sheet,
            forces_sheet=forces_sheet,
            cases=cases or (),
            forces_map=_headings(forces_map or [], encoding),
            forces_units=forces_units,
            decimal=mark,
            encoding=encoding,
            design=design,
            vary=[vary] if vary else (),
            products=products,
            workers=cores(),
            progress=stage("Designing" if design else "Checking"),
        )
        written = [str(path) for path in output or ()]
        for path in output or ():
            stage(f"Writing {path.name}")
            result.save(path, **looks)
        if sheets:
            progress = stage("Writing sheets")
            paths = result.save_sheets(
                sheets,
                sheets_format.value,
                failing=failing,
                depth=depth.value,
                progress=progress,
                reviewed=reviewed,
                workers=cores(),
                **looks,
            )
            written.append(f"{len(paths):,} sheet{'s' * (len(paths) != 1)} into {sheets}")
    if format is Format.json:
        sys.stdout.writelines(records.pieces(result._outcomes))
    else:
        print_schedule(result._outcomes, looks["display"])
        for each in written:
            say(f"Wrote {each}")
    raise typer.Exit(EXIT_STATUS[result.status])


def _headings(given: list[str], encoding: str | None) -> dict[str, str]:
    """Each is a pair, or the path of a TOML or JSON file of pairs."""
    from ..model import read
    from ..tables.layers import flatten

    headings: dict[str, str] = {}
    for each in given:
        heading, equals, key = each.rpartition("=")
        headings |= {heading: key} if equals else flatten(read(each, encoding))
    return headings
