"""The promised routes. Each reads its body, and leaves all else to a worker."""

from functools import cache
from typing import Annotated, Any

from fastapi import APIRouter, Query, Request, Response

from ..model import Beam
from ..version import __version__
from . import answers, bodies, commands, queries
from .lanes import lane_for, run
from .openapi import A_BEAM, A_BEAM_AND_PRODUCTS, A_BEAM_AND_REVIEW, A_SHEET, A_TABLE, described
from .refusals import json_response

router = APIRouter(route_class=queries.StrictRoute)


@router.post("/v1/check", **described("check", answers.Checked, queries.Check, A_BEAM_AND_REVIEW))
async def check_beam(request: Request, query: Annotated[queries.Check, Query()]) -> Response:
    """Checks a beam against its design code. A beam that fails is a 200: read `status`."""
    parts = await bodies.beam_with(request, "reviewed")
    return await run(lane_for(parts["beam"], query.format), request, commands.checked, parts, query)


@router.post("/v1/predict", **described("predict", answers.Calculation, queries.Predict, A_BEAM_AND_REVIEW))
async def predict_capacity(request: Request, query: Annotated[queries.Predict, Query()]) -> Response:
    """Predicts a beam's capacity by one model, at mean values. It gives no verdict."""
    parts = await bodies.beam_with(request, "reviewed")
    return await run(lane_for(parts["beam"], query.format), request, commands.predicted, parts, query)


@router.post("/v1/analyse", **described("analyse", answers.Analysed, queries.Analyse, A_BEAM))
async def analyse_beam(request: Request, query: Annotated[queries.Analyse, Query()]) -> Response:
    """Finds a beam's moment-curvature and load-deflection curves, at mean values. It gives no verdict."""
    return await run("documents", request, commands.analysed, await bodies.beam(request), query)


@router.post("/v1/design", **described("design", answers.Designed, queries.Design, A_BEAM_AND_PRODUCTS))
async def design_strengthening(request: Request, query: Annotated[queries.Design, Query()]) -> Response:
    """Finds the least strengthening that passes. That nothing passes is a 200: read `status`."""
    parts = await bodies.beam_with(request, "products", "reviewed")
    return await run("designs", request, commands.designed, parts, query)


@router.post("/v1/verify", **described("verify", answers.Verified, queries.Sheet, A_SHEET))
async def verify_sheet(request: Request, query: Annotated[queries.Sheet, Query()]) -> Response:
    """Works out a saved sheet again. One that does not hold is a 200 as JSON, and is refused as a document."""
    sheet = await bodies.upload(request, "sheet", bodies.SHEET)
    return await run("verifications", request, commands.verified, sheet, query)


@router.post("/v1/schedule", **described("schedule", answers.Scheduled, queries.Schedule, A_TABLE))
async def check_schedule(request: Request, query: Annotated[queries.Schedule, Query()]) -> Response:
    """Checks every row of a table. A bad row has the status `error`, and the answer is still a 200."""
    return await run("tables", request, commands.scheduled, await bodies.tables(request), query)


@router.get("/v1/rules", **described("rules", answers.Catalogue, queries.Rules))
async def list_rules(request: Request, query: Annotated[queries.Rules, Query()]) -> Response:
    """Lists the rules, each with its formula, source, range and standing."""
    return await run("documents", request, commands.rules, query)


@cache
def _schema() -> dict[str, Any]:
    return Beam.model_json_schema()


@router.get("/v1/schema", **described("schema", answers.JsonSchema))
async def beam_schema() -> Response:
    """Gives the JSON Schema of a beam."""
    return json_response(_schema())


@router.get("/healthz", **described("health", answers.Health))
async def health() -> Response:
    """Says that the service is up. It needs no token."""
    return json_response({"status": "ok", "version": __version__})
