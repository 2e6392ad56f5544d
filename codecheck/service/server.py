"""Starts the service on an address that it may listen on."""

from __future__ import annotations

import errno
import math
import os
import re
import socket
import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from importlib.util import find_spec

from ..rules.errors import Fault, InputError, MissingExtra
from .addresses import is_loopback

TOKEN_VARIABLE = "CODECHECK_TOKEN"


def serve(
    *,
    port: int = 8000,
    host: str = "127.0.0.1",
    token: str | None = None,
    no_token: bool = False,
    time_limit: float = 300,
) -> None:
    """Serves the HTTP API and the page until it is interrupted. It prints its address once it is ready.

    Args:
        port: The port to listen on; 0 takes any that is free.
        host: The address to listen on. Any but loopback needs a token, or `no_token`.
        token: What requests must send as `Authorization: Bearer TOKEN`; by default the variable `CODECHECK_TOKEN`.
        no_token: Lets anyone who can reach a `host` beyond loopback use the service.
        time_limit: The seconds after which any request's work is stopped.

    Raises:
        InputError: If the address cannot be used, or needs a token.
    """
    token = (os.environ.get(TOKEN_VARIABLE) or None) if token is None else token
    _require_safe(host, token, no_token)
    if not 0 < time_limit < math.inf:
        raise InputError([Fault("time_limit", f"{time_limit:g} is not a time", "give seconds, more than 0")])
    if not all(map(find_spec, ("fastapi", "uvicorn", "python_multipart"))):
        raise MissingExtra("The service", "service")
    with _listening(host, port) as listener, suppress(KeyboardInterrupt):
        if sys.stderr.isatty():
            print("Loading the clauses…", file=sys.stderr)
        import uvicorn

        from .app import create_app
        from .guard import Guard
        from .lanes import Lanes
        from .workers import source_of_workers

        with source_of_workers(listener) as start, closing(Lanes(start, time_limit)) as lanes:
            app = create_app(needs_token=token is not None)
            app.state.lanes = lanes
            guarded = Guard(app, token, local=is_loopback(host))
            config = uvicorn.Config(
                guarded, log_level="warning", server_header=False, ws="none", timeout_graceful_shutdown=5
            )
            address, port = listener.getsockname()[:2]
            shown = f"[{address}]" if ":" in address else address
            print(f"codecheck is at http://{shown}:{port}/ (Ctrl+C stops it)", flush=True)
            uvicorn.Server(config).run([listener])


def _require_safe(host: str, token: str | None, no_token: bool) -> None:
    if token is None:
        if not (is_loopback(host) or no_token):
            mend = f"give --token or set {TOKEN_VARIABLE}, or waive that with --no-token"
            raise InputError([Fault("host", f"{host!r} is beyond loopback, so it needs a token", mend)])
    elif no_token:
        mend = f"leave out --no-token, or else --token and {TOKEN_VARIABLE}"
        raise InputError([Fault("token", "is both given and waived", mend)])
    elif not re.fullmatch("[!-~]+", token):
        raise InputError([Fault("token", "cannot be sent in a header", "use ASCII letters and signs, with no space")])


@contextmanager
def _listening(host: str, port: int) -> Iterator[socket.socket]:
    if not 0 <= port <= 65535:
        raise InputError([Fault("port", f"{port} is not a port", "give 1 to 65535, or 0 for any that is free")])
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listener = socket.create_server((host, port), family=family, backlog=1024)
    except (OSError, TypeError, UnicodeError) as error:
        if getattr(error, "errno", None) == errno.EADDRINUSE:
            raise InputError([Fault("port", f"{port} is in use", "choose another with --port")]) from None
        reason = str(getattr(error, "strerror", None) or error).partition(" (")[0].lower()
        fault = Fault("", f"cannot listen on {host} port {port} ({reason})", "check --host and --port")
        raise InputError([fault]) from None
    with listener:
        # Connections inherit this. Without it, each answer's body waits 40 ms for its headers to be acknowledged.
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        yield listener
