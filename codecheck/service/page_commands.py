"""What a worker does for each of the page's own routes."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress

from fastapi import Response

from .. import model
from ..api import analyse, check, design
from ..api.beams import load, report_of
from ..jobs.assessment import Assessment
from ..rules.errors import Fault, InputError
from ..rules.record import Record
from ..sheets import output
from . import commands, queries, views
from .bodies import Upload
from .refusals import json_response


def read(beam: Upload) -> Response:
    """A beam file's keys, which need not be valid yet."""
    return json_response(beam.mapping())


def written(beam: Upload) -> Response:
    return Response(model.to_toml(beam.mapping()).encode(errors="replace"), media_type="application/toml")


def _check_alone(beam: Upload) -> Record:
    """The record of `check` without its search for the largest live load, which is too slow to follow typing."""
    loaded = load(beam.mapping())
    assessment = Assessment(loaded.inputs())
    return report_of(loaded, loaded, assessment.summary(), assessment.trace).to_dict()


def live_load(beam: Upload, query: queries.Shown) -> Response:
    return json_response(views.live_load(check.check(beam.mapping()).to_dict(), query))


def checked(beam: Upload, query: queries.Drawn) -> Response:
    return json_response(views.checked(_check_alone(beam), query))


def working(beam: Upload, query: queries.Working) -> Response:
    record = _check_alone(beam)
    if query.check not in (each["id"] for each in record["checks"]):
        raise InputError([Fault("check", "is not a check of this beam", "choose another")])
    return commands.document(output.working(record, query.check, output.Options(query.display)), "html", "")


def analysed(beam: Upload, query: queries.Drawn) -> Response:
    return json_response(views.analysed(analyse.analyse(beam.mapping()).to_dict(), query))


def designed(parts: Mapping[str, Upload], query: queries.Sizing) -> Response:
    """`query.code` is the code to design to, where the beam's own has no rules for the products."""
    beam, before = parts["beam"], None
    given, products = beam.mapping(), commands.products(parts, query.products)
    changes = {"code": query.code} if query.code else {}
    record = design.design(given, vary=query.vary, products=products, changes=changes).to_dict()
    # A beam may leave out the very amount that is to be found.
    with suppress(InputError):
        before = _check_alone(beam)
    return json_response(views.designed(record, given, before, query))


def scheduled(parts: Mapping[str, Upload], query: queries.Table) -> Response:
    return json_response(views.scheduled(commands.schedule_of(parts, query)))


def row(parts: Mapping[str, Upload], query: queries.Row) -> Response:
    """One row's sheet. Nothing is kept between requests, so the table comes again."""
    schedule = commands.schedule_of(parts, query)
    if query.position >= len(schedule):
        raise InputError([Fault("position", "is past the table's end", f"give one below {len(schedule)}")])
    report = schedule.report(query.position)
    return commands.sheet(report, query, report.name)
