"""The arguments and options that several commands share."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer


class Format(StrEnum):
    text = "text"
    json = "json"


class Display(StrEnum):
    SI = "SI"
    US = "US"


class Depth(StrEnum):
    summary = "summary"
    standard = "standard"
    full = "full"


class Paper(StrEnum):
    a4 = "a4"
    letter = "letter"


BeamFile = Annotated[Path, typer.Argument(metavar="BEAM", help="The beam file, in TOML or JSON.", show_default=False)]
Changes = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="KEY=VALUE", help="Change an input, as in 'bars.1.depth=450 mm'. Repeatable."),
]
Only = Annotated[str | None, typer.Option("--only", metavar="ID,ID", help="Run only these checks.")]
FormatOption = Annotated[Format, typer.Option("--format", case_sensitive=False, help="What to print.")]
Outputs = Annotated[
    list[Path] | None,
    typer.Option("-o", "--output", metavar="FILE", help="Write a .pdf, .html, .docx, .tex, .md or .json. Repeatable."),
]
DisplayOption = Annotated[
    Display | None, typer.Option("--display", case_sensitive=False, help="Units shown; by default the beam's own.")
]
DepthOption = Annotated[Depth, typer.Option("--depth", case_sensitive=False, help="How much the sheet shows.")]
PaperOption = Annotated[
    Paper | None, typer.Option("--paper", case_sensitive=False, help="By default Letter for US units, else A4.")
]
Steps = Annotated[bool, typer.Option("--steps", help="Print every step of the calculation.")]
Encoding = Annotated[
    str | None, typer.Option("--encoding", metavar="NAME", help="That of a text file that needs it, such as cp1251.")
]
Reviewed = Annotated[
    Path | None,
    typer.Option("--reviewed", metavar="FILE", help="Your firm's checklist of the rules compared with the standard."),
]
