"""Puts the service together."""

from __future__ import annotations

from fastapi import FastAPI

from . import openapi, page_routes, routes
from .assets import Asset, assets
from .refusals import answer_errors


def create_app(needs_token: bool) -> FastAPI:
    """Whoever runs it sets `state.lanes`."""
    # FastAPI's own documentation pages load their scripts from the network.
    app = FastAPI(docs_url=None, redoc_url=None, redirect_slashes=False)
    answer_errors(app)
    app.include_router(routes.router)
    app.include_router(page_routes.router)
    for path in assets():
        app.add_route(path, Asset(path).answer, include_in_schema=False)
    document = openapi.document(app, needs_token)
    app.openapi = lambda: document  # type: ignore[method-assign]
    return app
