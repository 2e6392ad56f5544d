"""The OpenAPI document. The routes read their own bodies, to hold them to a limit, so those are described here."""

from __future__ import annotations

from typing import Any, get_args

from fastapi import FastAPI
from fastapi.openapi.utils import get_openapi
from pydantic import BaseModel

from .. import model
from ..api.starter import init
from ..tables.writers import MEDIA_TYPES
from ..version import __version__
from . import bodies
from .answers import Refusal
from .work import WARNINGS_HEADER

Content = dict[str, dict[str, Any]]

_SCHEMAS = "#/components/schemas/"
_TEXT, _FILE = {"type": "string"}, {"type": "string", "format": "binary"}


def _form(required: list[str], **parts: str) -> Content:
    properties = {name: _FILE | {"description": text} for name, text in parts.items()}
    schema = {"type": "object", "properties": properties, "required": required, "additionalProperties": False}
    return {"multipart/form-data": {"schema": schema}}


_BEAM_FILE = "A beam file, in TOML or JSON."
A_BEAM: Content = {
    "application/json": {"schema": {"$ref": f"{_SCHEMAS}Beam"}, "example": model.parse(init("ec2-frp"))},
    "application/toml": {"schema": _TEXT},
    **_form(["beam"], beam=_BEAM_FILE),
}
_PRODUCTS, _REVIEW = "A list of products, in TOML or JSON, or as a table.", "A firm's checklist of rules, in CSV."
A_BEAM_AND_PRODUCTS = A_BEAM | _form(["beam"], beam=_BEAM_FILE, products=_PRODUCTS, reviewed=_REVIEW)
A_BEAM_AND_REVIEW = A_BEAM | _form(["beam"], beam=_BEAM_FILE, reviewed=_REVIEW)
A_SHEET: Content = {
    "application/json": {"schema": {"type": "object", "description": "The JSON that a command gave."}},
    **_form(["sheet"], sheet="A sheet saved as JSON."),
}
A_TABLE: Content = {
    **_form(
        [],
        table="A CSV, TSV, xlsx, xls or ods file. Without it, the base is the only row.",
        base="A beam file that supplies what the table leaves out.",
        forces="Beam forces from an analysis program, joined by name.",
        products=_PRODUCTS,
    ),
    "text/csv": {"schema": _TEXT},
    MEDIA_TYPES["xlsx"]: {"schema": _FILE},
}

_REFUSALS = {
    401: "The service has a token, and the request lacks it.",
    403: "The request names another host, or comes from another site's page.",
    413: (
        f"A beam is over {bodies.BEAM.size:,} bytes, a sheet over {bodies.SHEET.size:,}, or a schedule over "
        f"{bodies.TABLE.size:,} bytes or {bodies.MOST_BEAMS:,} rows."
    ),
    422: "Bad input: each fault has its key, problem and mend.",
    503: "Too many requests of this kind are waiting.",
    504: "The work was stopped at the service's time limit.",
}
_WARNINGS = {"description": "A JSON list of what will not print on the document, such as a logo.", "schema": _TEXT}


def described(
    id: str, answer: type[BaseModel], query: type[BaseModel] | None = None, body: Content | None = None
) -> dict[str, Any]:
    """The arguments that describe a route to FastAPI."""
    formats = get_args(query.model_fields["format"].annotation) if query and body else ()
    found: dict[str, Any] = {"model": answer, "description": "The JSON" + ", or the document asked for" * bool(body)}
    if documents := {MEDIA_TYPES[each].partition(";")[0]: {"schema": _FILE} for each in formats if each != "json"}:
        found |= {"content": documents, "headers": {WARNINGS_HEADER: _WARNINGS}}
    statuses = [status for status in _REFUSALS if (body or status != 413) and (query or status < 503)]
    return {
        "operation_id": id,
        "summary": id.capitalize(),
        "responses": {200: found} | {each: {"model": Refusal, "description": _REFUSALS[each]} for each in statuses},
        "openapi_extra": {"requestBody": {"required": True, "content": body}} if body else None,
    }


def document(app: FastAPI, needs_token: bool) -> dict[str, Any]:
    summary = "Checks plain and strengthened reinforced-concrete beams against design codes."
    whole = get_openapi(title="codecheck", version=__version__, summary=summary, routes=app.routes)
    beam = model.Beam.model_json_schema(ref_template=_SCHEMAS + "{model}")
    whole["components"]["schemas"] |= {**beam.pop("$defs"), "Beam": beam}
    for operation in (each for path in whole["paths"].values() for each in path.values()):
        for parameter in operation.get("parameters", ()):
            # A query has no null: a parameter is given or left out.
            parameter["schema"] = parameter["schema"].get("anyOf", [parameter["schema"]])[0]
    if needs_token:
        whole["components"]["securitySchemes"] = {"token": {"type": "http", "scheme": "bearer"}}
        whole["security"] = [{"token": []}]
        whole["paths"]["/healthz"]["get"]["security"] = []
    return whole
