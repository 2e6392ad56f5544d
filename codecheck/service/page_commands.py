"""What a worker does for each of the page's own routes."""

from __future__ import annotations

from collections.abc import Mapping

from fastapi import Response

from .. import model
from ..api import analyse, check, design
from ..rules.errors import Fault, InputError
from . import commands, queries, views
from .bodies import Upload
from .refusals import json_response


def read(beam: Upload) -> Response:
    """A beam file's keys, which need not be valid yet."""
    return json_response(beam.mapping())


def written(beam: Upload) -> Response:
    return Response(model.to_toml(beam.mapping()).encode(errors="replace"), media_type="application/toml")


def checked(beam: Upload, query: queries.Shown) -> Response:
    return json_response(views.checked(check.check(beam.mapping()).to_dict(), query.display))


def analysed(beam: Upload, query: queries.Shown) -> Response:
    return json_response(views.analysed(analyse.analyse(beam.mapping()).to_dict(), query.display))


def designed(beam: Upload, query: queries.Varied) -> Response:
    given = beam.mapping()
    return json_response(views.designed(design.design(given, vary=query.vary).to_dict(), given))


def scheduled(parts: Mapping[str, Upload], query: queries.Table) -> Response:
    return json_response(views.scheduled(commands.schedule_of(parts, query)))


def row(parts: Mapping[str, Upload], query: queries.Row) -> Response:
    """One row's sheet. Nothing is kept between requests, so the table comes again."""
    schedule = commands.schedule_of(parts, query)
    if query.position >= len(schedule):
        raise InputError([Fault("position", "is past the table's end", f"give one below {len(schedule)}")])
    report = schedule.report(query.position)
    return commands.sheet(report, query, report.name)
