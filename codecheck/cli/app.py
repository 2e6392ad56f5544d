"""The commands, and what becomes of their errors."""

from __future__ import annotations

import sys
from typing import Annotated

import typer

from ..version import __version__
from . import analyse, catalogue, check, design, predict, schedule, serve, starter, streams, validate, verify
from .messages import say
from .output import EXIT_STATUS, guarded

app = typer.Typer(
    help="Checks plain and strengthened reinforced-concrete beams against design codes.",
    epilog="Exit status: 0 pass, 1 fail, 2 bad input, 3 incomplete.",
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)

# Each command imports what it needs when it runs, so that listing one here costs the others nothing.
for command in (
    check.check,
    analyse.analyse,
    predict.predict,
    verify.verify,
    design.design,
    schedule.schedule,
    validate.validate,
    catalogue.rules,
    starter.init,
    serve.serve,
):
    app.command()(guarded(command))


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"codecheck {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version and exit.")
    ] = False,
) -> None:
    pass


def main() -> None:
    outlet = streams.prepare("stdout")
    streams.prepare("stderr")
    try:
        app(prog_name="codecheck")
    except SystemExit:
        if outlet:
            sys.stdout.flush()
            if outlet.failure:
                say(f"error: the output cannot be written ({str(outlet.failure.strerror).lower()}); send it elsewhere")
                sys.exit(EXIT_STATUS["error"])
        raise
