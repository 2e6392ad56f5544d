"""Standard output and error, made so that trouble in printing never passes for a verdict."""

from __future__ import annotations

import errno
import io
import sys
from typing import Any


class Outlet(io.FileIO):
    """A pipe or file that drops what it cannot take. `failure` says why, unless a reader merely stopped reading."""

    failure: OSError | None = None

    def write(self, data: Any, /) -> int:
        try:
            return super().write(data)
        except OSError as error:
            # Windows calls a closed pipe an invalid argument.
            if error.errno not in (errno.EPIPE, errno.EINVAL):
                self.failure = error
            return len(data)


def prepare(name: str) -> Outlet | None:
    """Readies `sys.stdout` or `sys.stderr`, and gives its outlet unless it is a terminal."""
    stream = getattr(sys, name)
    if not isinstance(stream, io.TextIOWrapper):
        return None
    # A console or pipe in a legacy code page cannot take Greek letters.
    stream.reconfigure(errors="replace")
    if stream.isatty() or stream is not getattr(sys, f"__{name}__"):
        return None
    stream.flush()
    outlet = Outlet(stream.fileno(), "w", closefd=False)
    by_line = stream.line_buffering or stream.write_through
    setattr(sys, name, io.TextIOWrapper(io.BufferedWriter(outlet), stream.encoding, "replace", line_buffering=by_line))
    return outlet
