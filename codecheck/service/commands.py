"""From uploads to the library's commands, and from their results to answers. All of it runs in a worker."""

from __future__ import annotations

import json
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
from .refusals import json_response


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


def products(parts: Mapping[str, Upload], word: str | None, encoding: str | None = None) -> Any:
    """An upload is a table if its name says so, and otherwise TOML or JSON."""
    if "products" not in parts:
        return word
    if word:
        raise InputError([Fault("products", "is both a parameter and a file", "keep one")])
    upload = parts["products"]
    if upload.name.lower().endswith((".csv", ".tsv", ".xlsx", ".xls", ".ods")):
        return upload
    name = upload.name if upload.name.lower().endswith((".toml", ".json")) else f"{upload.name}.toml"
    return name, json.dumps(upload.mapping(encoding)).encode()


def schedule_of(parts: Mapping[str, Upload], query: queries.Table) -> Schedule:
    pairs = [pair.rpartition("=") for pair in query.map]
    if not all(equals for _, equals, _ in pairs):
        raise InputError([Fault("map", "has no heading and key", 'write it like "Breite=section.width"')])
    return schedule(
        parts.get("table"),
        base=parts["base"].mapping(query.encoding) if "base" in parts else None,
        forces=parts.get("forces"),
        sweep=query.sweep,
        only=query.only,
        changes=query.set,
        headings={heading: key for heading, _, key in pairs},
        sheet=query.sheet,
        forces_sheet=query.forces_sheet,
        decimal=query.decimal,
        cases=query.cases,
        forces_map=query.forces_map,
        forces_units=query.forces_units,
        encoding=query.encoding,
        design=query.design,
        vary=query.vary,
        products=products(parts, query.products, query.encoding),
        most_rows=bodies.MOST_BEAMS,
    )


def checked(parts: Mapping[str, Upload], query: queries.Check) -> Response:
    beam, reviewed = parts["beam"].mapping(query.encoding), parts.get("reviewed")
    report = check.check(beam, only=query.only, changes=query.set, compare=query.compare, reviewed=reviewed)
    return sheet(report, query, report.name)


def predicted(parts: Mapping[str, Upload], query: queries.Predict) -> Response:
    beam = parts["beam"].mapping(query.encoding)
    report = predict.predict(beam, query.model, changes=query.set, reviewed=parts.get("reviewed"))
    return sheet(report, query, report.name)


def analysed(beam: Upload, query: queries.Analyse) -> Response:
    report = analyse.analyse(beam.mapping(query.encoding), changes=query.set)
    return sheet(report, query, report.name)


def designed(parts: Mapping[str, Upload], query: queries.Design) -> Response:
    report = design.design(
        parts["beam"].mapping(query.encoding),
        products=products(parts, query.products, query.encoding),
        vary=query.vary,
        only=query.only,
        changes=query.set,
        reviewed=parts.get("reviewed"),
    )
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
