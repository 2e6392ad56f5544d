"""From a record, or any document, to the bytes of a format."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import Any, Literal, NamedTuple

from ..model.files import write_whole
from ..rules.errors import Fault, InputError
from ..rules.record import Record
from ..rules.units import System
from .contents import check_sheet, sheet
from .document import Document
from .figures import to_svg
from .figures.drawing import WIDTH
from .figures.elevation import draw_elevation
from .notes import figure
from .outline import outline_of


class Format(NamedTuple):
    """`writer` names a module of `writers`. JSON has none, being the record itself."""

    media_type: str
    writer: str = ""


FORMATS = {
    "html": Format("text/html; charset=utf-8", "html"),
    "pdf": Format("application/pdf", "pdf"),
    "docx": Format("application/vnd.openxmlformats-officedocument.wordprocessingml.document", "word"),
    "tex": Format("application/x-tex; charset=utf-8", "latex"),
    "md": Format("text/markdown; charset=utf-8", "markdown"),
    "json": Format("application/json"),
}
DISPLAYS = ("SI", "US")
DEPTHS = ("summary", "standard", "full")
PAPERS = ("a4", "letter")
_OTHER_EXTENSIONS = {"htm": "html", "markdown": "md"}


@dataclass(frozen=True)
class Options:
    """How a sheet is shown. `source` is the input's file: it is never overwritten, and the logo lies relative to it."""

    display: str | None = None
    depth: str = "standard"
    paper: str | None = None
    source: Path | None = None

    def __post_init__(self) -> None:
        given = (
            ("display", self.display is None or str(self.display).upper() in DISPLAYS, DISPLAYS),
            ("depth", self.depth in DEPTHS, DEPTHS),
            ("paper", self.paper is None or str(self.paper).lower() in PAPERS, PAPERS),
        )
        if faults := [_unknown(key, getattr(self, key), known) for key, valid, known in given if not valid]:
            raise InputError(faults)

    def system(self, units: str | None) -> System:
        """The units to show, given those of the beam."""
        return "US" if (self.display or units or "").upper() == "US" else "SI"

    def paper_for(self, system: System) -> Literal["a4", "letter"]:
        return "letter" if (self.paper.lower() == "letter" if self.paper else system == "US") else "a4"


def _unknown(key: str, value: object, known: tuple[str, ...]) -> Fault:
    return Fault(key, f"{value!r} is not known", f"give one of {', '.join(known)}")


@contextmanager
def _reading_a_record() -> Iterator[None]:
    """A record may be a saved file that has since been edited, so any part of it may be missing or of another type."""
    try:
        yield
    except InputError:
        raise
    except (LookupError, TypeError, ValueError, AttributeError, ArithmeticError, RecursionError) as error:
        problem = f"is not a whole calculation ({type(error).__name__}: {str(error)[:100]})"
        raise InputError([Fault("", problem, "write the JSON again from the beam file")]) from error


def document(record: Record, options: Options) -> Document:
    system = options.system(record.get("units"))
    return sheet(record, system, options.depth, options.paper_for(system), options.source)


def write(document: Document, format: str) -> bytes:
    """Any document, in any format but JSON."""
    if format not in FORMATS or not FORMATS[format].writer:
        raise InputError([_unknown("format", format, tuple(name for name in FORMATS if FORMATS[name].writer))])
    data: bytes = import_module(f".writers.{FORMATS[format].writer}", __package__).write(document)
    return data


def render(record: Record, format: str, options: Options) -> bytes:
    """A record's sheet.

    Raises:
        InputError: If the format is unknown, or the record is not one.
    """
    if format not in FORMATS:
        raise InputError([_unknown("format", format, tuple(FORMATS))])
    with _reading_a_record():
        if format == "json":
            text = json.dumps(record, indent=2, ensure_ascii=False, allow_nan=False)
            # Half a surrogate pair, which UTF-8 cannot hold, becomes the JSON escape that it came from.
            return f"{text}\n".encode(errors="backslashreplace")
        return write(document(record, options), format)


def format_of(path: Path) -> str:
    """The format that a file's extension names."""
    extension = path.suffix.lower().removeprefix(".")
    format = _OTHER_EXTENSIONS.get(extension, extension)
    if format not in FORMATS:
        mend = f"end its name with one of {', '.join(f'.{name}' for name in FORMATS)}"
        raise InputError([Fault("", "names no format", mend)], str(path))
    return format


def save(record: Record, path: Path, options: Options) -> None:
    write_whole(path, render(record, format_of(path), options), [options.source])


def notebook_html(record: Record, source: Path | None = None) -> str:
    """The sheet as a piece of a page, whose styles touch nothing outside it."""
    from .writers.html import fragment

    with _reading_a_record():
        return fragment(document(record, Options(source=source)))


def working(record: Record, check: str, options: Options) -> bytes:
    """The working of one check, as a page of HTML."""
    with _reading_a_record():
        return write(check_sheet(record, check, options.system(record.get("units"))), "html")


def figure_svg(note: Record, system: System, width: float = WIDTH) -> str:
    """One of a record's `section` or `plot` notes as an `<svg>` element."""
    with _reading_a_record():
        drawn = figure(note, system, width)
        return to_svg(drawn.content, drawn.title)


def elevation_svg(typed: Mapping[str, Any], system: System, width: float = WIDTH) -> str | None:
    """A beam, given as it was typed, as an `<svg>` element; or None if it has no span."""
    beam = outline_of(typed)
    return to_svg(draw_elevation(beam, system, width), "Elevation") if beam and beam.spans else None
