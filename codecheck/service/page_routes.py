"""The routes that serve the page alone. They are no part of the API, and may change with it."""

from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from . import bodies, page_commands, queries
from .form import setup
from .lanes import lane_for, run
from .refusals import json_response

router = APIRouter(prefix="/page", include_in_schema=False, route_class=queries.StrictRoute)
Drawn = Annotated[queries.Drawn, Query()]


@router.get("/setup")
async def set_up() -> Response:
    return json_response(setup())


@router.post("/read")
async def read_file(request: Request) -> Response:
    beam = await bodies.beam(request)
    return await run(lane_for(beam), request, page_commands.read, beam)


@router.post("/write")
async def write_file(request: Request) -> Response:
    beam = await bodies.beam(request)
    return await run(lane_for(beam), request, page_commands.written, beam)


@router.post("/check")
async def checks(request: Request, query: Drawn) -> Response:
    beam = await bodies.beam(request)
    return await run(lane_for(beam), request, page_commands.checked, beam, query)


@router.post("/live-load")
async def live_load(request: Request, query: Annotated[queries.Shown, Query()]) -> Response:
    return await run("documents", request, page_commands.live_load, await bodies.beam(request), query)


@router.post("/working")
async def working(request: Request, query: Annotated[queries.Working, Query()]) -> Response:
    return await run("documents", request, page_commands.working, await bodies.beam(request), query)


@router.post("/analyse")
async def curves(request: Request, query: Drawn) -> Response:
    return await run("documents", request, page_commands.analysed, await bodies.beam(request), query)


@router.post("/design")
async def sizing(request: Request, query: Annotated[queries.Sizing, Query()]) -> Response:
    return await run("designs", request, page_commands.designed, await bodies.beam_with(request, "products"), query)


@router.post("/schedule")
async def rows(request: Request, query: Annotated[queries.Table, Query()]) -> Response:
    return await run("tables", request, page_commands.scheduled, await bodies.tables(request), query)


@router.post("/row")
async def row(request: Request, query: Annotated[queries.Row, Query()]) -> Response:
    return await run("tables", request, page_commands.row, await bodies.tables(request), query)
