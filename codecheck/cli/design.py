"""`codecheck design`."""

from pathlib import Path
from typing import Annotated

import typer

from . import options
from .messages import say
from .options import Depth, Format
from .output import finish


def design(
    beam: options.BeamFile,
    products: Annotated[
        str | None,
        typer.Option("--products", metavar="FILE", help="A TOML or CSV list of products to choose from, or 'generic'."),
    ] = None,
    vary: Annotated[
        str,
        typer.Option(
            "--vary",
            metavar="NAME,NAME",
            help="What to vary: plies, laminates, width, spacing, area, length; or bars, stirrups.",
        ),
    ] = "",
    changes: options.Changes = None,
    only: options.Only = None,
    format: options.FormatOption = Format.text,
    output: Annotated[
        list[Path] | None,
        typer.Option(
            "-o",
            "--output",
            metavar="FILE",
            help="Write a sheet as for check, or the designed beam as .toml. Repeatable.",
        ),
    ] = None,
    display: options.DisplayOption = None,
    depth: options.DepthOption = Depth.standard,
    paper: options.PaperOption = None,
    steps: options.Steps = False,
    reviewed: options.Reviewed = None,
    encoding: options.Encoding = None,
) -> None:
    """Design the least strengthening, or bars and stirrups, that pass."""
    from ..api.design import design
    from ..rules import Fault, InputError

    beams = [path for path in output or () if path.suffix.lower() == ".toml"]
    for path in beams:
        if products and path.exists() and Path(products).exists() and path.samefile(products):
            raise InputError(
                [Fault("", "is an input, and would be overwritten", "give the output another name")], str(path)
            )
    report = design(
        beam, products=products, vary=vary, only=only, changes=changes or (), encoding=encoding, reviewed=reviewed
    )
    if "blocking" in report.results:
        output = [path for path in output or () if path not in beams]
        for path in beams:
            say(f"{path} is not written, since nothing passes.")
    finish(report, format, output, display, depth, paper, steps)
