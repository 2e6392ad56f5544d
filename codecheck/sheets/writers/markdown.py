"""Markdown, with pipe tables, LaTeX between dollar signs, and figures as `data:` URIs."""

from __future__ import annotations

import base64
import re
from collections.abc import Iterable

from ...rules.markup import to_latex
from .. import document as model
from ..document import Block, Cell, Column, Document, Span, Text, inlines, status_word
from ..figures import to_svg
from ..text import printable
from .latex import aligned

# Not every dialect honours a backslash before these, but all of them read an entity.
_ENTITIES = {"<": "&lt;", ">": "&gt;", "&": "&amp;", **{sign: f"&#{ord(sign)};" for sign in "$|~^@\\"}}
_MARKUP = re.compile(r"[<>&$|~^@\\`*\[\]{}#]|(?<![^\W_])_|_(?![^\W_])|:(?=//)|(?<=www)\.")


def write(document: Document) -> bytes:
    parts = [f"# {_escaped(document.title)}", _paragraph(document.subtitle)]
    if document.logo:
        parts.insert(0, f"![Logo]({document.logo.uri})")
    if any(document.fields.values()):
        parts.append(_table(model.Table([Column(label) for label in document.fields], [[*document.fields.values()]])))
    parts += [*map(_block, document.blocks), _paragraph(document.footer)]
    return ("\n\n".join(filter(None, parts)) + "\n").encode()


def _escaped(text: str) -> str:
    return _MARKUP.sub(
        lambda sign: "&#58;" if sign[0] == ":" else _ENTITIES.get(sign[0], "\\" + sign[0]), printable(text)
    )


def _span(span: Span) -> str:
    text = _escaped(span.text)
    if span.style in ("plain", "quiet") or not (words := text.strip()):
        return text
    # Emphasis must not begin or end at a space, nor begin at punctuation that follows a letter.
    lead = ": " if words.startswith(": ") else ""
    return text.replace(words, f"{lead}**{words.removeprefix(lead)}**", 1)


def _text(text: Text) -> str:
    return "".join(_span(part) if isinstance(part, Span) else f"${to_latex(part).strip()}$" for part in inlines(text))


def _paragraph(text: Text) -> str:
    """Text that cannot be taken for a list, a rule or a block of code."""
    return re.sub(r"^(\d*)([-+.)])(?=\s|-|$)", r"\1\\\2", _text(text).strip())


def _with_status(text: str, status: str) -> str:
    return f"{text}: {_escaped(status_word(status))}" if status else text


def _block(block: Block) -> str:
    match block:
        case model.Heading(text, level, status):
            aside = f" ({block.aside})" if block.aside else ""
            return f"{'#' * (level + 1)} {_with_status(_escaped(text + aside), status)}"
        case model.Paragraph(text, status):
            return ("> " if status else "") + _paragraph(text)
        case model.Verdict(_, text, detail):
            return f"> {_span(Span(text, 'strong'))}" + (f" · {_escaped(detail)}" if detail else "")
        case model.Figure(title, content):
            svg = base64.b64encode(to_svg(content, title).encode()).decode()
            return (
                f"![{_escaped(title)}](data:image/svg+xml;base64,{svg})" + f"\n\n{_paragraph(title)}" * block.captioned
            )
        case model.Table():
            return _table(block)
        case model.Step():
            return _step(block)


def _step(step: model.Step) -> str:
    clause = ", ".join(map(_span, step.beside))
    head = f"({step.number:d}) {_with_status(_text(step.title), step.status)}" + (f" · {clause}" if clause else "")
    parts = [head.rstrip(), *(f"$$\n{aligned(equation)}\n$$" for equation in step.equations), _paragraph(step.remark)]
    return "\n\n".join(filter(None, parts))


def _table(table: model.Table) -> str:
    def row(cells: Iterable[str]) -> str:
        return f"| {' | '.join(cells)} |"

    def cell(each: Cell) -> str:
        return _text(each.text).strip()

    rows = [
        row(_escaped(column.title) for column in table.columns),
        row("--:" if column.align == "right" else ":--" for column in table.columns),
        *(row(map(cell, cells)) for cells in table.cells()),
    ]
    return (_span(Span(table.title, "strong")) + "\n\n" if table.title else "") + "\n".join(rows)
