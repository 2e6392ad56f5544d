"""`codecheck init`."""

import json
import sys
from pathlib import Path
from typing import Annotated

import typer

from ..rules import Fault, InputError
from .messages import say


def init(
    kind: Annotated[str, typer.Argument(help="ec2, ec2-frp, aci318, aci440 or continuous.")] = "ec2",
    output: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="FILE", help="Write it to a new file.")
    ] = None,
    schema: Annotated[bool, typer.Option("--schema", help="Print the beam file's JSON Schema, for editors.")] = False,
) -> None:
    """Print a commented beam file to start from."""
    from ..api.starter import init
    from ..model import Beam
    from ..model.files import write_whole

    text = json.dumps(Beam.model_json_schema(), indent=1) + "\n" if schema else init(kind)
    if output is None:
        sys.stdout.write(text)
    elif output.exists():
        raise InputError([Fault("", "exists already", "choose another name")], str(output))
    else:
        write_whole(output, text.encode())
        say(f"Wrote {output}")
