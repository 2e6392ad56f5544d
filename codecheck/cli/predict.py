"""`codecheck predict`."""

from typing import Annotated

import typer

from . import options
from .options import Depth, Format
from .output import finish


def predict(
    beam: options.BeamFile,
    model: Annotated[
        str | None, typer.Option("--model", metavar="ID", help="The model; left out, the natural one or a list.")
    ] = None,
    changes: options.Changes = None,
    format: options.FormatOption = Format.text,
    output: options.Outputs = None,
    display: options.DisplayOption = None,
    depth: options.DepthOption = Depth.standard,
    paper: options.PaperOption = None,
    steps: options.Steps = False,
    reviewed: options.Reviewed = None,
    encoding: options.Encoding = None,
) -> None:
    """Predict a beam's capacity by one model, at mean values."""
    from ..api.predict import predict

    report = predict(beam, model, changes=changes or (), encoding=encoding, reviewed=reviewed)
    finish(report, format, output, display, depth, paper, steps)
