"""`codecheck check`."""

from typing import Annotated

import typer

from . import options
from .options import Depth, Format
from .output import finish


def check(
    beam: options.BeamFile,
    changes: options.Changes = None,
    only: options.Only = None,
    format: options.FormatOption = Format.text,
    output: options.Outputs = None,
    display: options.DisplayOption = None,
    depth: options.DepthOption = Depth.standard,
    paper: options.PaperOption = None,
    steps: options.Steps = False,
    compare: Annotated[
        str | None,
        typer.Option("--compare", metavar="CODE", help="Set this code's utilisations beside the beam's own."),
    ] = None,
    reviewed: options.Reviewed = None,
    encoding: options.Encoding = None,
) -> None:
    """Check a beam against its design code."""
    from ..api.check import check

    report = check(beam, only=only, changes=changes or (), encoding=encoding, compare=compare, reviewed=reviewed)
    finish(report, format, output, display, depth, paper, steps)
