"""The document model: what a sheet says, apart from any format. All its text is plain text, never markup."""

from __future__ import annotations

import base64
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

from ..rules.typeset import Box
from .figures import Drawing, Plot


class Span(NamedTuple):
    """Words set apart. `assumed` also serves for anything else that the reader should not take on trust."""

    text: str
    style: Literal["plain", "strong", "quiet", "assumed"] = "plain"


Inline = str | Span | Box
Text = Inline | list[Inline]


@dataclass(frozen=True)
class Cell:
    """A cell that is coloured by a `status`, shows a utilisation as a `bar`, or defines the step numbered `anchor`."""

    text: Text
    status: str = ""
    bar: float | None = None
    anchor: int = 0


class Column(NamedTuple):
    """`width` is a share of the table's width, relative to the other columns'."""

    title: str = ""
    width: float = 1
    align: Literal["left", "right"] = "left"


@dataclass(frozen=True)
class Table:
    """It has a head, repeated on each page, if any column has a title. The rows of a `close` one are set tighter."""

    columns: Sequence[Column]
    rows: Sequence[Sequence[Text | Cell]]
    title: str = ""
    close: bool = False

    @property
    def has_head(self) -> bool:
        return any(column.title for column in self.columns)

    def shares(self) -> list[float]:
        total = sum(column.width for column in self.columns)
        return [column.width / total for column in self.columns]

    def cells(self) -> list[list[Cell]]:
        return [[each if isinstance(each, Cell) else Cell(each) for each in row] for row in self.rows]


@dataclass(frozen=True)
class Heading:
    """`aside` follows it, in plain type."""

    text: str
    level: Literal[1, 2, 3] = 1
    status: str = ""
    aside: str = ""
    new_page: bool = False


@dataclass(frozen=True)
class Paragraph:
    """With a `status`, it is marked in that status's colour. One that `leads` stays on the page of what follows."""

    text: Text
    status: str = ""
    leads: bool = False


@dataclass(frozen=True)
class Verdict:
    status: str
    text: str
    detail: str = ""


@dataclass(frozen=True)
class Figure:
    title: str
    content: Drawing | Plot
    captioned: bool = True


# The parts of one statement, such as `x`, `= a + b`, `= 1 + 2` and `= 3`. A line breaks between them if it can.
Equation = tuple[Box, ...]


@dataclass(frozen=True)
class Step:
    """A numbered line of the calculation, with its clause in the `margin`. A comparison also has a `status`.

    `uses` are the steps that its values come from, which on paper no link can show.
    """

    number: int
    title: Text
    equations: Sequence[Equation]
    margin: Sequence[Span] = ()
    remark: Text = ""
    status: str = ""
    uses: Sequence[int] = ()

    @property
    def references(self) -> str:
        return f"[{', '.join(f'{number:d}' for number in self.uses)}]" if self.uses else ""

    @property
    def beside(self) -> list[Span]:
        """The margin, with the references."""
        return [*self.margin, *([Span(self.references)] if self.uses else [])]


Block = Heading | Paragraph | Verdict | Table | Figure | Step


class Logo(NamedTuple):
    png: bytes
    aspect: float

    @property
    def uri(self) -> str:
        return f"data:image/png;base64,{base64.b64encode(self.png).decode()}"


@dataclass(frozen=True)
class Document:
    """`fields` are the title block's labels and values. `hints` say what the symbol of each numbered step means.

    In a `compact` one, a format with pages may save height by writing fractions with a slash.
    """

    title: str
    subtitle: str
    blocks: Sequence[Block]
    fields: Mapping[str, str] = field(default_factory=dict)
    footer: str = ""
    logo: Logo | None = None
    paper: Literal["a4", "letter"] = "a4"
    landscape: bool = False
    hints: Mapping[int, str] = field(default_factory=dict)
    compact: bool = False

    @cached_property
    def anchors(self) -> frozenset[int]:
        """The steps that are printed, and so can be linked to."""
        steps = {block.number for block in self.blocks if isinstance(block, Step)}
        tables = (block for block in self.blocks if isinstance(block, Table))
        cells = {each.anchor for table in tables for row in table.rows for each in row if isinstance(each, Cell)}
        return frozenset(steps | cells) - {0}


def side_by_side(rows: Sequence[Sequence[Text | Cell]]) -> list[list[Text | Cell]]:
    """Two rows to a line. They are read across, so that a page may end anywhere."""
    blank = [""] * len(rows[0])
    return [[*left, *right] for left, right in zip(rows[::2], [*rows[1::2], blank], strict=False)]


def pairs(labelled: Sequence[tuple[str, str]], style: Literal["plain", "strong"] = "plain") -> Table:
    """Labels and values, two to a row."""
    cells = [[Span(label, "quiet"), Span(value, style)] for label, value in labelled]
    return Table([Column("", 3), Column("", 2)] * 2, side_by_side(cells))


def inlines(text: Text) -> list[Span | Box]:
    parts = text if isinstance(text, list) else [text]
    return [Span(part) if isinstance(part, str) else part for part in parts if part != ""]


def tone(status: str) -> str:
    """The name of a status's colours. What is not known to be a pass never looks like one."""
    return {"pass": "pass", "warn": "warn", "fail": "fail", "error": "fail"}.get(status, "open")


def status_word(status: str) -> str:
    return status.replace("-", " ")


# Ink and ground, as hexadecimal RGB.
TONES = {
    "pass": ("17663A", "E7F4EC"),
    "warn": ("8A5200", "FDF3DC"),
    "fail": ("B3261E", "FCE9E7"),
    "open": ("474F7A", "ECEEF7"),
}
INK, QUIET, RULE, ACCENT = "1B1F24", "5C6670", "D3D8DD", "1F4E79"
