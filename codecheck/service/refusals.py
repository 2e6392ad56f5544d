"""Every error as the JSON that the commands give for bad input."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from ..rules.errors import Fault, InputError, MissingExtra
from ..tables.grid import TooLarge
from ..version import FORMAT


class Refused(Exception):
    """A request that is not answered, for a reason other than its content."""

    def __init__(self, status: int, fault: Fault, headers: Mapping[str, str] | None = None) -> None:
        self.response = refusal(status, [fault], headers=headers)


def json_response(content: Any, status: int = 200, headers: Mapping[str, str] | None = None) -> Response:
    # As ASCII, since users' text may hold half a surrogate pair, which UTF-8 cannot.
    return Response(json.dumps(content, allow_nan=False), status, headers, "application/json")


def refusal(status: int, faults: Iterable[Fault], file: str = "", headers: Mapping[str, str] | None = None) -> Response:
    record = {"format": FORMAT, "status": "error", "file": file, "faults": [vars(fault) for fault in faults]}
    return json_response(record, status, headers)


def _of_query(error: Mapping[str, Any]) -> Fault:
    key = str(error["loc"][1]) if len(error["loc"]) > 1 else ""
    if error["type"] == "missing":
        return Fault(key, "is missing", "add it to the query")
    expected = error.get("ctx", {}).get("expected")
    mend = f"give {expected}" if expected else error["msg"].lower()
    return Fault(key, f"{str(error['input'])[:60]!r} is not known", mend)


def refusal_of(error: Exception) -> Response:
    match error:
        case Refused():
            return error.response
        case TooLarge():
            return refusal(413, error.faults, error.file)
        case InputError():
            return refusal(422, error.faults, error.file)
        case RequestValidationError():
            return refusal(422, map(_of_query, error.errors()))
        case MissingExtra():
            return refusal(422, [Fault("", str(error), "or use another format")])
        case ClientDisconnect():
            return refusal(400, [Fault("", "the request was broken off", "send it again")])
        case HTTPException():
            fault = Fault("", str(error.detail).lower(), "/openapi.json lists the routes and their methods")
            return refusal(error.status_code, [fault], headers=error.headers)
    # The traceback goes to the server's own log.
    fault = Fault("", "codecheck has a fault of its own, and gives no verdict", "please report it with the input")
    return refusal(500, [fault])


async def _answer(request: Request, error: Exception) -> Response:
    return refusal_of(error)


def answer_errors(app: FastAPI) -> None:
    for kind in (Refused, InputError, RequestValidationError, MissingExtra, ClientDisconnect, HTTPException, Exception):
        app.add_exception_handler(kind, _answer)
