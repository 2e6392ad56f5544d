"""`codecheck rules`."""

from pathlib import Path
from typing import Annotated, Any

import typer

from ..rules.errors import Fault, InputError
from . import options
from .messages import say
from .options import Format
from .output import print_json


def rules(
    id: Annotated[
        str,
        typer.Argument(
            metavar="[ID]",
            help="An id or its start, or a word or clause to find. With --review, also a code or a beam file.",
        ),
    ] = "",
    format: options.FormatOption = Format.text,
    review: Annotated[
        bool, typer.Option("--review", help="Write a checklist in CSV, for comparing the rules with their sources.")
    ] = False,
    reviewed: options.Reviewed = None,
    output: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="FILE", help="Where to write the checklist.")
    ] = None,
) -> None:
    """List the rules, or show one with its formula, source, range and standing."""
    from ..api.catalogue import catalogue_record

    if review:
        _write_checklist(id, reviewed, output, format)
        return
    if reviewed or output:
        raise InputError([Fault("--output" if output else "--reviewed", "is for a checklist", "add --review")])
    record = catalogue_record(id)
    if format is Format.json:
        print_json(record)
    elif len(record["rules"]) == 1:
        _print_rule(record["rules"][0])
    else:
        _print_list(record["rules"])


def _write_checklist(subject: str, reviewed: Path | None, output: Path | None, format: Format) -> None:
    from ..api.review import checklist
    from ..model.files import write_whole

    if format is Format.json or (output and output.suffix.lower() != ".csv"):
        raise InputError([Fault("--review", "writes CSV alone", "use -o review.csv")])
    if output and output.exists() and not (reviewed and reviewed.exists() and output.samefile(reviewed)):
        mend = f"add --reviewed {output} to keep what is written in it, or give another name"
        raise InputError([Fault("", "exists, and may hold a review", mend)], str(output))
    data = checklist(subject, reviewed)
    if output is None:
        print(data.decode("utf-8-sig").replace("\r\n", "\n"), end="")
        return
    write_whole(output, data)
    say(f"Wrote {output}")


def _print_list(entries: list[dict[str, Any]]) -> None:
    from .terminal import console, plain, table

    columns = ("id", "title", "source", "standing")
    listing = table(*columns)
    for entry in entries:
        listing.add_row(*(plain(entry[column]) for column in columns))
    console().print(listing)


def _print_rule(entry: dict[str, Any]) -> None:
    from ..rules.sources import STANDINGS
    from .terminal import console, plain, table

    out = console()
    out.print(plain(f"{entry['id']}: {entry['title']}", "bold"))
    out.print(plain(f"\n    {entry['text']}\n"), soft_wrap=True)
    out.print(plain(f"Source:   {entry['source']}\nStanding: {entry['standing']} ({STANDINGS[entry['standing']]})"))
    out.print(plain(f"Range:    {entry['range']}\n"))
    symbols = table("symbol", "name", "unit", "meaning")
    for symbol in entry["symbols"]:
        fixed = entry["empirical_in"].get(symbol["name"])
        unit = f"{fixed} (as the constants assume)" if fixed else symbol["unit"]
        symbols.add_row(*map(plain, (symbol["label"], symbol["name"], unit, symbol["meaning"])))
    out.print(symbols)
