"""From uploads to the library's commands, and from their results to answers. All of it runs in a worker."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from fastapi import Response

from ..api import analyse, catalogue, check, design, predict, verify
from ..api.schedule import Schedule, schedule
from ..rules.errors import Fault, InputError
from ..sheets.report import Report
from ..sheets.writers import html
from ..tables.writers import MEDIA_TYPES
from ..verification.outcome import Verification
from . import bodies, queries
from .bodies import Upload
from .refusals import Refused, json_response


def document(content: bytes, format: str, name: str) -> Response:
    headers = {}
    if format == "html":
        headers["Content-Security-Policy"] = f"{html.POLICY}; sandbox"
    elif format != "json":
        stem = re.sub(r"[^A-Za-z0-9]+", "-", name).strip("-")[:60] or "beam"
        headers["Content-Disposition"] = f'attachment; filename="{stem}.{format}"'
    return Response(content, headers=headers, media_type=MEDIA_TYPES[format])


def sheet(result: Report | Verification, query: queries.Sheet, name: str) -> Response:
    content = result.render(query.format, display=query.display, depth=query.depth, paper=query.paper)
    return document(content, query.format, name)


def products(upload: Upload) -> list[Any]:
    listed = list(upload.mapping().items())
    if len(listed) != 1 or listed[0][0] not in ("products", "product") or not isinstance(listed[0][1], list):
        mend = "give TOML with each headed [[products]], or JSON with that one key"
        raise InputError([Fault("products", "is not a list of products", mend)], upload.name)
    return listed[0][1]


def _within_limit(done: int, total: int) -> None:
    if total > bodies.MOST_BEAMS:
        raise Refused(413, Fault("table", f"has over {bodies.MOST_BEAMS:,} rows to check", bodies.TABLE.mend))


def schedule_of(parts: Mapping[str, Upload], query: queries.Table) -> Schedule:
    pairs = [pair.rpartition("=") for pair in query.map]
    if not all(equals for _, equals, _ in pairs):
        raise InputError([Fault("map", "has no heading and key", 'write it like "Breite=section.width"')])
    return schedule(
        parts.get("table"),
        base=parts["base"].mapping() if "base" in parts else None,
        forces=parts.get("forces"),
        sweep=query.sweep,
        only=query.only,
        changes=query.set,
        headings={heading: key for heading, _, key in pairs},
        sheet=query.sheet,
        forces_sheet=query.forces_sheet,
        decimal=query.decimal,
        progress=_within_limit,
    )


def checked(beam: Upload, query: queries.Check) -> Response:
    report = check.check(beam.mapping(), only=query.only, changes=query.set)
    return sheet(report, query, report.name)


def predicted(beam: Upload, query: queries.Predict) -> Response:
    report = predict.predict(beam.mapping(), query.model, changes=query.set)
    return sheet(report, query, report.name)


def analysed(beam: Upload, query: queries.Analyse) -> Response:
    report = analyse.analyse(beam.mapping(), changes=query.set)
    return sheet(report, query, report.name)


def designed(parts: Mapping[str, Upload], query: queries.Design) -> Response:
    beam = bodies.needed(parts, "beam").mapping()
    listed = products(parts["products"]) if "products" in parts else None
    report = design.design(beam, products=listed, vary=query.vary, only=query.only, changes=query.set)
    return sheet(report, query, report.name)


def verified(saved: Upload, query: queries.Sheet) -> Response:
    found = verify.verify(saved.content)
    record = found.to_dict()
    return json_response(record) if query.format == "json" else sheet(found, query, record["name"])


def scheduled(parts: Mapping[str, Upload], query: queries.Schedule) -> Response:
    content = schedule_of(parts, query).render(query.format, display=query.display, paper=query.paper)
    return document(content, query.format, "schedule")


def rules(query: queries.Rules) -> Response:
    return json_response(catalogue.catalogue_record(query.id))
