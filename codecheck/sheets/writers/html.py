"""One self-contained page: native MathML, inline SVG, an embedded font and no script."""

from __future__ import annotations

import base64
import zlib
from functools import cache
from pathlib import Path

from ...rules.markup import to_mathml
from ...rules.typeset import Box
from .. import document as model
from ..document import Block, Cell, Document, Equation, Span, Text, inlines, status_word, tone
from ..figures import to_svg
from ..fonts import FOLDER
from ..text import escaped, printable
from .wrapping import pieces

# The ems that a formula has beside its title and clause.
_ROOM = 35
POLICY = "default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:"


def write(document: Document) -> bytes:
    return (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{POLICY}">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f'<title>{escaped(document.title)}</title>\n<link rel="icon" href="data:,">\n'
        f"<style>\n{_styles()}{_page_styles(document)}</style>\n</head>\n"
        f"<body>\n<main>\n{_Page(document, 'step-').article()}\n</main>\n</body>\n</html>\n"
    ).encode()


def fragment(document: Document) -> str:
    """The sheet for a page that may hold others, such as a notebook."""
    prefix = f"step-{zlib.crc32(ascii((document.footer, document.subtitle)).encode()):x}-"
    # The classes keep a notebook's MathJax from reading names and notes as LaTeX.
    frame = 'class="tex2jax_ignore mathjax_ignore" style="max-height:48em;overflow:auto"'
    return f"<div {frame}><style>{_styles()}</style>{_Page(document, prefix).article()}</div>"


@cache
def _styles() -> str:
    font = base64.b64encode((FOLDER / "STIXTwoMath.woff2").read_bytes()).decode()
    colours = {"ink": model.INK, "quiet": model.QUIET, "rule": model.RULE, "accent": model.ACCENT}
    colours["assumed"] = model.TONES["warn"][0]
    return (
        "/* STIX Two Math: Copyright 2001-2021 The STIX Fonts Project Authors. SIL Open Font License 1.1. */\n"
        f'@font-face {{ font-family: "Sheet Math"; src: url(data:font/woff2;base64,{font}); }}\n'
        f".codecheck {{ {' '.join(f'--{name}: #{value};' for name, value in colours.items())} }}\n"
        + "".join(f".codecheck .{name} {{ --tone: #{a}; --ground: #{b}; }}\n" for name, (a, b) in model.TONES.items())
        + Path(__file__).with_name("sheet.css").read_text(encoding="utf-8")
    )


def _page_styles(document: Document) -> str:
    def string(text: str) -> str:
        return '"' + "".join(c if c.isalnum() or c == " " else f"\\{ord(c):x} " for c in printable(text)[:110]) + '"'

    small = f"font: 7.5pt Inter, 'Segoe UI', Arial, sans-serif; color: #{model.QUIET};"
    running = " · ".join(filter(None, [document.fields.get("Job"), document.title]))
    size = ("letter" if document.paper == "letter" else "A4") + " landscape" * document.landscape
    return (
        "body { margin: 0; }\n"
        "@media screen and (min-width: 900px) { body { background: #eceef0; padding: 24px 0; }\n"
        f"  main .codecheck {{ margin: auto; padding: 44px 52px; max-width: {1020 if document.landscape else 780}px;"
        " box-shadow: 0 1px 4px #0002; } }\n"
        f"@page {{ size: {size}; margin: 16mm 14mm 16mm 18mm;\n"
        f"  @top-left {{ content: {string(running)}; {small} }}\n"
        f"  @bottom-left {{ content: {string(document.footer)}; {small} }}\n"
        f'  @bottom-right {{ content: "Page " counter(page) " of " counter(pages); {small} }} }}\n'
        "@page :first { @top-left { content: none; } }\n"
    )


def _badge(status: str) -> str:
    return f'<span class="badge {tone(status)}">{escaped(status_word(status))}</span>' if status else ""


class _Page:
    def __init__(self, document: Document, prefix: str) -> None:
        self._document, self._prefix = document, prefix

    def article(self) -> str:
        blocks = "\n".join(map(self._block, self._document.blocks))
        return f'<article class="codecheck">\n{self._title_block()}\n{blocks}\n</article>'

    def _title_block(self) -> str:
        document, logo = self._document, ""
        if document.logo:
            logo = f'<img alt="Logo" src="{document.logo.uri}">'
        fields = "".join(
            f"<div><dt>{escaped(label)}</dt><dd>{escaped(value)}</dd></div>" for label, value in document.fields.items()
        )
        title = f"<div><h1>{escaped(document.title)}</h1><p>{escaped(document.subtitle)}</p></div>"
        return f'<header><div class="title">{title}{logo}</div>{fields and f"<dl>{fields}</dl>"}</header>'

    def _block(self, block: Block) -> str:
        match block:
            case model.Heading(text, level, status):
                tag, page = f"h{level + 1}", ' class="page"' * block.new_page
                aside = f' <span class="aside">{escaped(block.aside)}</span>' if block.aside else ""
                return f"<{tag}{page}><span>{escaped(text)}{aside}</span> {_badge(status)}</{tag}>"
            case model.Paragraph(text, status, leads):
                marked = f' class="marked {tone(status)}"' if status else ' class="leads"' * leads
                return f"<p{marked}>{self._text(text)}</p>"
            case model.Verdict(status, text, detail):
                return f'<p class="verdict {tone(status)}"><b>{escaped(text)}</b> <span>{escaped(detail)}</span></p>'
            case model.Figure(title, content):
                caption = f"<figcaption>{escaped(title)}</figcaption>" * block.captioned
                return f"<figure>{to_svg(content, title)}{caption}</figure>"
            case model.Table():
                return self._table(block)
            case model.Step():
                return self._step(block)

    def _text(self, text: Text) -> str:
        return "".join(_span(part) if isinstance(part, Span) else self._math(part) for part in inlines(text))

    def _math(self, box: Box, attributes: str = "") -> str:
        return f"<math{attributes}>{printable(to_mathml(box, self._link))}</math>"

    def _link(self, step: int, markup: str) -> str:
        if step not in self._document.anchors:
            return markup
        # Browsers follow no link on a MathML element, so the link is HTML inside it.
        hint = escaped(self._document.hints.get(step, ""))
        return f'<mi><a href="#{self._prefix}{step:d}" title="{hint}"><math>{markup}</math></a></mi>'

    def _equation(self, equation: Equation) -> str:
        # Browsers break no line inside <math>, so each piece is one of its own.
        sides = ["<wbr>".join(self._math(piece) for piece in pieces(side, _ROOM)) for side in equation]
        if len(sides) > 1 and equation[0].kind == "symbol":
            sides[:2] = [sides[0] + sides[1]]
        return f'<div class="equation">{"".join(f"<span>{side}</span>" for side in sides)}</div>'

    def _step(self, step: model.Step) -> str:
        work = "".join(map(self._equation, step.equations))
        work += f'<div class="remark">{self._text(step.remark)}</div>' if step.remark else ""
        kind = f"step comparison {tone(step.status)}" if step.status else "step"
        return (
            f'<div class="{kind}" id="{self._prefix}{step.number:d}"><div class="number">{step.number:d}</div>'
            f'<div class="what">{self._text(step.title)} {_badge(step.status)}</div><div class="work">{work}</div>'
            f'<div class="clause">{"".join(f"<div>{_span(span)}</div>" for span in step.beside)}</div></div>'
        )

    def _table(self, table: model.Table) -> str:
        sides = [' class="right"' if column.align == "right" else "" for column in table.columns]
        parts = [f"<caption>{escaped(table.title)}</caption>"] if table.title else []
        parts += ["<colgroup>", *(f'<col style="width:{share:.1%}">' for share in table.shares()), "</colgroup>"]
        if table.has_head:
            heads = (f"<th{side}>{escaped(each.title)}</th>" for each, side in zip(table.columns, sides, strict=True))
            parts.append(f"<thead><tr>{''.join(heads)}</tr></thead>")
        rows = (f"<tr>{''.join(map(self._cell, row, sides))}</tr>\n" for row in table.cells())
        kind = "table values" if table.close and table.columns[:3] == table.columns[3:] else "table"
        return f'<div class="{kind}"><table>{"".join(parts)}<tbody>\n{"".join(rows)}</tbody></table></div>'

    def _cell(self, cell: Cell, side: str) -> str:
        text = self._text(cell.text)
        if cell.bar is not None:
            filled = f'<i style="width:{min(max(cell.bar, 0), 1):.0%}"></i>'
            text = f'<span class="bar {tone(cell.status)}">{filled}</span>{text}'
        elif cell.status:
            text = f'<span class="badge {tone(cell.status)}">{text}</span>'
        anchor = f' id="{self._prefix}{cell.anchor:d}"' if cell.anchor else ""
        return f"<td{side}{anchor}>{text}</td>"


def _span(span: Span) -> str:
    text = escaped(span.text)
    return f'<span class="{span.style}">{text}</span>' if text and span.style != "plain" else text
