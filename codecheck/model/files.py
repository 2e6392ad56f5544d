"""Writes a file whole or not at all, and never over an input."""

from __future__ import annotations

import os
import stat
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from codecheck.rules.errors import Fault, InputError

FilePath = str | os.PathLike[str]


def write_whole(path: FilePath, data: bytes, inputs: Iterable[FilePath | None] = ()) -> None:
    """Replaces the file at `path` in one move. A link is followed, and an existing file keeps its permissions.

    Raises:
        InputError: If `path` is one of `inputs` under any name, or cannot be written.
    """

    def refusal(problem: str, mend: str) -> InputError:
        return InputError([Fault("", problem, mend)], os.fspath(path))

    try:
        target = Path(os.path.realpath(path))
        if any(source is not None and _same_file(target, source) for source in inputs):
            raise refusal("is an input, and would be overwritten", "give the output another name")
        if target.exists() and not target.is_file():
            raise refusal("is not an ordinary file", "give the name of a file")
        if target.exists() and not os.access(target, os.W_OK):
            raise refusal("is read-only", "give the output another name")
        _replace(target, data)
    except InputError:
        raise
    except (OSError, ValueError) as error:
        reason = (getattr(error, "strerror", None) or str(error)).lower()
        mend = "check that its folder exists and has room, and that no other program has the file open"
        raise refusal(f"cannot be written ({reason})", mend) from None


def _same_file(target: Path, source: FilePath) -> bool:
    try:
        return target.samefile(source)
    except OSError:
        return target == Path(os.path.realpath(source))


def _replace(target: Path, data: bytes) -> None:
    draft = target.with_name(f".codecheck-{os.urandom(8).hex()}.part")
    try:
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):
            draft.chmod(stat.S_IMODE(target.stat().st_mode))
        draft.replace(target)
    finally:
        with suppress(OSError):
            draft.unlink()
