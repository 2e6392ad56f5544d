"""PDF, by Typst. The document becomes calls of the functions in `sheet.typ`, with all its text in strings."""

from __future__ import annotations

import io
import re
import warnings
from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from pathlib import Path

import typst

from ...rules.typeset import Box, row
from .. import document as model
from .. import fonts
from ..document import Block, Cell, Document, Span, Text, inlines, status_word, tone
from ..figures import Drawing, Plot, to_svg
from ..figures.drawing import WIDTH, svg_element
from ..text import SheetWarning, printable
from .typst_maths import string, to_line, to_typst
from .wrapping import LINE, lines, width

# Typst holds about 0.7 MB for a step set as maths and 0.2 MB for one set as text, and keeps its last ten documents.
_MOST_AS_MATHS, _MOST_AT_ONCE, _BLOCKS_OF_A_PIECE = 800, 1500, 160


def write(document: Document) -> bytes:
    steps = sum(isinstance(block, model.Step) for block in document.blocks)
    if steps > _MOST_AS_MATHS:
        document = replace(document, compact=True)
    return _in_pieces(document) if steps > _MOST_AT_ONCE else _compile(_Source(document).text(), "pdf")


def _in_pieces(document: Document) -> bytes:
    """A very long sheet, set a few pages at a time. Its pages are numbered, but cannot give their total."""
    import pypdf

    whole, blocks, start = pypdf.PdfWriter(), document.blocks, 0
    while start < len(blocks):
        ends = range(start + _BLOCKS_OF_A_PIECE, len(blocks))
        end = next((end for end in ends if not isinstance(blocks[end - 1], model.Heading)), len(blocks))
        piece = _Source(replace(document, blocks=blocks[start:end])).text(first_page=len(whole.pages) + 1)
        whole.append(io.BytesIO(_compile(piece, "pdf")))
        start = end
    whole.add_metadata({"/Title": printable(document.title)})
    whole.write(joined := io.BytesIO())
    return joined.getvalue()


def picture(content: Drawing | Plot, title: str) -> bytes:
    """A figure as PNG, at about 290 dots to the inch of the page."""
    source = f"#set page(width: auto, height: auto, margin: 0pt)\n#image(bytes({string(to_svg(content, title))}))"
    return _compile(source, "png")


@cache
def _fonts(installed: bool) -> typst.Fonts:
    return typst.Fonts(installed, include_embedded_fonts=installed, font_paths=[str(fonts.FOLDER)])


def _compile(source: str, format: typst.OutputFormat) -> bytes:
    # The computer's own fonts are used only when needed, so that most sheets are the same bytes everywhere.
    foreign = fonts.not_in(set(source), [fonts.FOLDER / "Inter-Regular.otf", fonts.FOLDER / "STIXTwoMath.ttf"])
    available = _fonts(bool(foreign))
    if missing := fonts.not_in(foreign, dict.fromkeys(font.path for font in available.fonts() if font.path)):
        wanted = " and ".join(sorted(set(map(fonts.font_for, missing))))
        text = f"No installed font has {fonts.listed(missing)}, which will not print: install {wanted}."
        warnings.warn(text, SheetWarning, stacklevel=2)
    data = typst.compile(source.encode(), font_paths=available, format=format, ppi=288, timestamp=0, pdf_tags=False)
    assert isinstance(data, bytes)
    return data


def _array(items: Iterable[str]) -> str:
    return f"({''.join(f'{item}, ' for item in items)})"


def _breakable(text: str, letters: int = 70) -> str:
    """A string in which a word of more `letters` than its place can hold may be cut anywhere."""
    return string(re.sub(rf"\S{{{letters + 1},}}", lambda word: "\N{ZERO WIDTH SPACE}".join(word[0]), text))


def _shortened(text: str) -> str:
    """The title block is on every page, and must leave room for the sheet."""
    return text if len(text) <= 200 else text[:199] + "…"


def _logo(logo: model.Logo) -> str:
    """The image inside an SVG, which is text and so can stand in the source: Typst is given no file to read."""
    width = round(1000 * logo.aspect)
    image = f'<image width="{width}" height="1000" xlink:href="{logo.uri}"/>'
    return f"bytes({string(svg_element(width, 1000, 'Logo', image))})"


def _status(status: str) -> str:
    return f"({string(tone(status))}, {string(status_word(status))})" if status else "none"


class _Source:
    def __init__(self, document: Document) -> None:
        self._document = document

    def text(self, first_page: int = 0) -> str:
        """With a `first_page`, it is one piece of a longer document."""
        document = self._document
        colours = {"ink": model.INK, "quiet": model.QUIET, "rule": model.RULE, "accent": model.ACCENT}
        tones = ", ".join(f'{name}: (rgb("{ink}"), rgb("{ground}"))' for name, (ink, ground) in model.TONES.items())
        settings = {
            "name": string(document.title),
            "title": _breakable(_shortened(document.title), 40),
            "subtitle": _breakable(_shortened(document.subtitle)),
            "fields": _array(
                _array([string(label), _breakable(_shortened(value), 12)]) for label, value in document.fields.items()
            ),
            "footer": string(document.footer),
            "logo": _logo(document.logo) if document.logo else "none",
            "paper": '"us-letter"' if document.paper == "letter" else '"a4"',
            "first-page": f"{first_page:d}",
            "landscape": "true" if document.landscape else "false",
        }
        return "\n".join(
            [
                *(f'#let {name}-colour = rgb("{value}")' for name, value in colours.items()),
                f"#let tones = ({tones})",
                Path(__file__).with_name("sheet.typ").read_text(encoding="utf-8"),
                f"#show: sheet.with({', '.join(f'{name}: {value}' for name, value in settings.items())})",
                *(f"#{self._block(block)}" for block in document.blocks),
            ]
        )

    def _block(self, block: Block) -> str:
        match block:
            case model.Heading(text, level, status):
                heading = f"section({level:d}, {_breakable(text)}, {_breakable(block.aside)}, {_status(status)})"
                return "pagebreak(weak: true)\n#" * block.new_page + heading
            case model.Paragraph(text, status, leads):
                return f"paragraph({self._text(text)}, {_status(status)}, {'true' if leads else 'false'})"
            case model.Verdict(status, text, detail):
                return f"verdict({string(tone(status))}, {string(text)}, {string(detail)})"
            case model.Figure(title, content):
                svg, captioned = string(to_svg(content, title)), "true" if block.captioned else "false"
                return f"drawing(bytes({svg}), {content.width / WIDTH:.1%}, {string(title)}, {captioned})"
            case model.Table():
                return self._table(block)
            case model.Step():
                return self._short_step(block) if self._document.compact else self._step(block)

    def _text(self, text: Text, letters: int = 90) -> str:
        parts = [_span(part, letters) if isinstance(part, Span) else self._maths(part) for part in inlines(text)]
        return " + ".join(parts) or "none"

    def _maths(self, box: Box) -> str:
        return f"maths{to_line(box)}" if self._document.compact else f"${to_typst(box, self._document.anchors)}$"

    def _short_step(self, step: model.Step) -> str:
        work = to_line(row(*(part for equation in step.equations for part in equation)))
        remark = self._text([step.references.replace(" ", "\N{NARROW NO-BREAK SPACE}") + " ", *inlines(step.remark)])
        margin = " + ".join(map(_span, step.margin)) or "none"
        texts = f"{self._text(step.title, 30)}, {work}, {margin}, {remark}"
        return f"short-step({step.number:d}, {texts}, {_status(step.status)})"

    def _line(self, line: Box) -> str:
        # Measuring takes as long as typesetting, so only long lines are measured.
        function = "fitted" if width(line) > 0.8 * LINE else "formula"
        # An operator that starts a line needs something on its left, or it is spaced as a sign.
        start = '#"" ' if line.parts and line.parts[0].kind == "operator" else ""
        return f"{function}(${start}{to_typst(line, self._document.anchors)} $)"

    def _step(self, step: model.Step) -> str:
        equations = _array(_array(map(self._line, lines(equation))) for equation in step.equations)
        texts = (
            f"{self._text(step.title, 24)}, {equations}, {_array(map(_span, step.beside))}, {self._text(step.remark)}"
        )
        return f"step({step.number:d}, {texts}, {_status(step.status)})"

    def _table(self, table: model.Table) -> str:
        widths = _array(f"{share:.4f}fr" for share in table.shares())
        aligns = _array("right" if column.align == "right" else "left" for column in table.columns)
        head = _array(string(column.title) for column in table.columns if table.has_head)
        letters = [max(int((190 if self._document.landscape else 128) * share) - 2, 4) for share in table.shares()]
        rows = [", ".join(map(self._cell, cells, letters)) + "\n" for cells in table.cells()]
        return (
            f"listing({string(table.title)}, {widths}, {aligns}, {head}, {_array(rows)}, {2.2 if table.close else 3}pt)"
        )

    def _cell(self, cell: Cell, letters: int) -> str:
        text = self._text(cell.text, letters)
        if cell.bar is not None:
            text = f"gauge({string(tone(cell.status))}, {min(max(cell.bar, 0), 1):.0%}, {text})"
        elif cell.status:
            text = f"badge({string(tone(cell.status))}, {text})"
        return f"anchor({cell.anchor:d}) + {text}" if cell.anchor and not self._document.compact else text


def _span(span: Span, letters: int = 20) -> str:
    text = _breakable(span.text, letters)
    return text if span.style == "plain" else f"{span.style}-text({text})"
