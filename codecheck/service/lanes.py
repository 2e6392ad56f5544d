"""Gives each kind of work a queue and workers of its own, so that slow work is never ahead of quick work."""

from __future__ import annotations

import asyncio
import time
from collections.abc import AsyncIterator, Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Any, Literal

import anyio
from fastapi import Request, Response
from fastapi.responses import StreamingResponse
from starlette.requests import ClientDisconnect

from ..rules.errors import Fault
from .bodies import Upload
from .refusals import Refused
from .work import perform
from .workers import Start, Worker

Lane = Literal["beams", "documents", "designs", "verifications", "tables"]

# sympy's precision is global, and workers may be threads, hence one verifier.
WORKERS: dict[Lane, int] = {"beams": 4, "documents": 2, "designs": 2, "verifications": 1, "tables": 2}
MOST_WAITING = 64
_LARGEST_QUICK_BEAM = 10_000
# The page gives up on a question as soon as it has a newer one. Short work may end, which spares its worker.
_GRACE = 1.0
# After this many seconds on one job a worker is retired, to give its memory back.
_LONG = 10.0
_PIECE = 2**20


def lane_for(beam: Upload, format: str = "json") -> Lane:
    return "beams" if format == "json" and len(beam.content) <= _LARGEST_QUICK_BEAM else "documents"


class Lanes:
    def __init__(self, start: Start, time_limit: float) -> None:
        self._start, self._time_limit = start, time_limit
        self._places: dict[Lane, anyio.CapacityLimiter] = {}
        self._idle: dict[Lane, list[Worker]] = {lane: [] for lane in WORKERS}
        self._idle["beams"].append(start(False))
        self._askers = ThreadPoolExecutor(sum(WORKERS.values()))

    def close(self) -> None:
        for idle in self._idle.values():
            while idle:
                idle.pop().stop()
        self._askers.shutdown(wait=False)

    async def run(self, lane: Lane, request: Request, job: Callable[[], Response]) -> Response:
        places = self._places.setdefault(lane, anyio.CapacityLimiter(WORKERS[lane]))
        if places.statistics().tasks_waiting >= MOST_WAITING:
            fault = Fault("", "the service is busy", "send the request again in a moment")
            raise Refused(503, fault, {"Retry-After": "5"})
        left = asyncio.ensure_future(_leaving(request))
        try:
            async with places:
                if left.done():
                    raise ClientDisconnect
                return await self._work(lane, job, left)
        except asyncio.CancelledError:
            # Only a server that is shutting down cancels a request.
            raise Refused(503, Fault("", "the service is stopping", "send it again once it is back")) from None
        finally:
            left.cancel()

    def _worker(self, lane: Lane) -> Worker:
        while self._idle[lane]:
            if (worker := self._idle[lane].pop()).is_alive():
                return worker
            worker.stop()
        return self._start(lane != "beams")

    async def _work(self, lane: Lane, job: Callable[[], Response], left: asyncio.Future[Any]) -> Response:
        worker, began = self._worker(lane), time.monotonic()
        answer = asyncio.wrap_future(self._askers.submit(worker.call, partial(perform, job)))
        try:
            await asyncio.wait([answer, left], timeout=self._time_limit, return_when=asyncio.FIRST_COMPLETED)
            if left.done():
                await asyncio.wait([answer], timeout=_GRACE)
        finally:
            ended = answer.done()
            if ended and time.monotonic() < began + _LONG:
                self._idle[lane].append(worker)
            else:
                worker.stop()
        if (response := await answer) is not None:
            return response
        if left.done():
            raise ClientDisconnect
        if ended:
            raise Refused(500, Fault("", "the work broke off, perhaps for lack of memory", "send less at a time"))
        mend = "send less at a time, or start the service with a longer --time-limit"
        raise Refused(504, Fault("", f"the work was stopped at the time limit of {self._time_limit:g} s", mend))


async def _leaving(request: Request) -> None:
    while (await request.receive())["type"] != "http.disconnect":
        pass


async def run(lane: Lane, request: Request, command: Callable[..., Response], *arguments: object) -> Response:
    """A worker's answer to a command, which must be a module's own function, with arguments that can be pickled."""
    lanes: Lanes = request.app.state.lanes
    response = await lanes.run(lane, request, partial(command, *arguments))
    if len(response.body) <= _PIECE:
        return response
    # Copying a long answer all at once would hold up every other.
    return StreamingResponse(_pieces(response.body), response.status_code, response.headers)


async def _pieces(body: bytes | memoryview) -> AsyncIterator[bytes | memoryview]:
    for start in range(0, len(body), _PIECE):
        yield body[start : start + _PIECE]
        await asyncio.sleep(0)
