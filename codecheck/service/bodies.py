"""Reads a request's body within its limit. What it holds is only ever content, and never the name of a file."""

from __future__ import annotations

import logging
from collections.abc import Mapping
from typing import Any, NamedTuple

from fastapi import Request
from starlette.exceptions import HTTPException
from starlette.types import Message

from .. import model
from ..model.keys import printable
from ..model.text import MOST_BYTES
from ..rules.errors import Fault, InputError
from .refusals import Refused

# A form that cannot be read is the client's to hear about, and not the log's.
logging.getLogger("python_multipart").addHandler(logging.NullHandler())


class Limit(NamedTuple):
    size: int
    mend: str

    def refusal(self, key: str = "") -> Refused:
        subject = "" if key else "the request "
        return Refused(413, Fault(key, f"{subject}is over {self.size // 10**6} MB", self.mend))


BEAM = Limit(MOST_BYTES, "check that this is a beam file")
SHEET = Limit(10_000_000, "run codecheck verify on it instead")
TABLE = Limit(20_000_000, "split the table, or run codecheck schedule on it instead")
MOST_BEAMS = 100_000


class Upload(NamedTuple):
    """The library takes this pair as a file's content, with a name that serves for messages alone."""

    name: str
    content: bytes

    def mapping(self, encoding: str | None = None) -> dict[str, Any]:
        return model.parse(self.content, self.name, encoding)


def _media_type(request: Request) -> str:
    return request.headers.get("content-type", "").partition(";")[0].strip().lower()


def _limited(request: Request, limit: Limit) -> Request:
    """The same request, whose body is refused as soon as it is known to be too long."""
    if int(request.headers.get("content-length", 0)) > limit.size:
        raise limit.refusal()
    received = 0

    async def receive() -> Message:
        nonlocal received
        message = await request.receive()
        received += len(message.get("body", b""))
        if received > limit.size:
            raise limit.refusal()
        return message

    return Request(request.scope, receive)


async def uploads(request: Request, limits: Mapping[str, Limit]) -> dict[str, Upload]:
    """A form's parts, each within its limit. The first's limit is also the whole's, and a plain body is that part."""
    first, whole = next(iter(limits.items()))
    if _media_type(request) != "multipart/form-data":
        return {first: Upload("", await _limited(request, whole).body())}
    found: dict[str, Upload] = {}
    faults = []
    try:
        async with _limited(request, whole).form(max_files=10, max_fields=10, max_part_size=whole.size) as form:
            for key, part in form.multi_items():
                if key not in limits:
                    mend = f"the parts are {', '.join(limits)}; options go in the query"
                    faults.append(Fault(printable(key), "is not a part of this request", mend))
                elif key in found:
                    faults.append(Fault(key, "is given twice", "keep one"))
                elif isinstance(part, str):
                    found[key] = Upload(key, part.encode(errors="replace"))
                else:
                    found[key] = Upload((part.filename or key)[-200:], await part.read())
    except (HTTPException, ValueError):
        mend = f"send multipart/form-data with a file for {first}"
        raise InputError([Fault("", "the form cannot be read", mend)]) from None
    if faults:
        raise InputError(faults)
    for key, upload in found.items():
        if len(upload.content) > limits[key].size:
            raise limits[key].refusal(key)
    return found


def needed(parts: Mapping[str, Upload], key: str) -> Upload:
    if key not in parts:
        raise InputError([Fault(key, "is missing", "add it to the form as a file")])
    return parts[key]


async def upload(request: Request, key: str, limit: Limit) -> Upload:
    return needed(await uploads(request, {key: limit}), key)


async def beam(request: Request) -> Upload:
    return await upload(request, "beam", BEAM)


async def beam_with(request: Request, *others: str) -> dict[str, Upload]:
    """A beam, and perhaps other files, all within a beam's limit."""
    parts = await uploads(request, dict.fromkeys(("beam", *others), BEAM))
    needed(parts, "beam")
    return parts


async def tables(request: Request) -> dict[str, Upload]:
    return await uploads(request, {"table": TABLE, "base": BEAM, "forces": TABLE, "products": BEAM})
