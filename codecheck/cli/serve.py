"""`codecheck serve`."""

from typing import Annotated

import typer


def serve(
    port: Annotated[int, typer.Option("--port", metavar="N", help="The port; 0 takes any that is free.")] = 8000,
    host: Annotated[
        str, typer.Option("--host", metavar="ADDRESS", help="Where to listen. Beyond loopback, it needs a token.")
    ] = "127.0.0.1",
    token: Annotated[
        str | None,
        typer.Option("--token", metavar="TEXT", help="What requests must send; by default CODECHECK_TOKEN."),
    ] = None,
    no_token: Annotated[bool, typer.Option("--no-token", help="Listen beyond loopback with no token.")] = False,
    time_limit: Annotated[
        float, typer.Option("--time-limit", metavar="SECONDS", help="Stop any request's work after this long.")
    ] = 300,
) -> None:
    """Serve the page and the HTTP API."""
    from ..service.server import serve

    serve(port=port, host=host, token=token, no_token=no_token, time_limit=time_limit)
