"""Word, with named styles and native equations."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Iterable, Sequence
from typing import Any

from ...rules.errors import MissingExtra
from ...rules.typeset import Box
from .. import document as model
from ..document import INK, QUIET, RULE, TONES, Block, Cell, Document, Span, Text, inlines, status_word, tone
from ..figures.drawing import WIDTH
from ..text import escaped, printable
from .omml import to_omml
from .pdf import picture
from .running import runs
from .wrapping import lines

try:
    import docx
    from docx.enum.section import WD_ORIENT
    from docx.enum.style import WD_STYLE_TYPE
    from docx.oxml.ns import nsdecls
    from docx.oxml.parser import parse_xml
    from docx.shared import Mm, Pt, RGBColor
except ImportError as error:
    raise MissingExtra("Writing Word files", "word") from error

_PAPERS = {"a4": (210, 297), "letter": (215.9, 279.4)}
_TWIPS = 1440 / 25.4
# LibreOffice sets every equation in 12 points and cuts off what does not fit, so lines are shorter than elsewhere.
_LINE = 30
# name: (size, bold, colour, space before, space after)
_STYLES = {
    "Normal": (8.5, False, INK, 2, 2),
    "Title": (13, True, INK, 3, 0),
    "Heading 1": (11.5, True, model.ACCENT, 9, 3),
    "Heading 2": (9.5, True, model.ACCENT, 6, 2),
    "Heading 3": (9, True, QUIET, 3, 1),
    "Caption": (8, False, QUIET, 0, 6),
    "Header": (4, False, QUIET, 0, 0),
    "Footer": (7, False, QUIET, 0, 0),
    "Cell": (8, False, INK, 1, 1),
    "Step": (7, False, INK, 1, 1),
    "Note": (6.5, False, QUIET, 1, 0),
    "Equation": (10, False, INK, 1, 1),
    "Verdict": (13, True, INK, 4, 4),
}
_SPANS = {"plain": "", "strong": "<w:b/>", "quiet": f'<w:color w:val="{QUIET}"/>'}
_SPANS["assumed"] = f'<w:b/><w:color w:val="{TONES["warn"][0]}"/>'
_RUNS = {"plain": "", "sloped": "<w:i/>"}
_RUNS |= {"down": '<w:vertAlign w:val="subscript"/>', "up": '<w:vertAlign w:val="superscript"/>'}


def write(document: Document) -> bytes:
    file = docx.Document()
    _set_styles(file)
    section = file.sections[0]
    across, down = _PAPERS[document.paper][:: -1 if document.landscape else 1]
    section.orientation = WD_ORIENT.LANDSCAPE if document.landscape else WD_ORIENT.PORTRAIT
    section.page_width, section.page_height = Mm(across), Mm(down)
    section.left_margin, section.right_margin, section.top_margin, section.bottom_margin = map(Mm, (16, 10, 30, 14))
    section.header_distance, section.footer_distance = Mm(8), Mm(7)
    body = _Body(file.part, across - 26)
    title_block = parse_xml(f"<w:hdr {nsdecls('w')}>{body.title_block(document, section.header.part)}</w:hdr>")[0]
    section.header.paragraphs[0]._p.addprevious(title_block)
    section.footer.paragraphs[0].text = printable(document.footer)
    content = "".join(body.blocks(document.blocks))
    about = file.core_properties
    about.title, about.author = (printable(text)[:255] for text in (document.title, document.fields.get("Author", "")))
    # The template's own dates, remark and thumbnail say nothing true of this file.
    for element in list(about._element):
        if not element.tag.endswith(("}title", "}creator")):
            about._element.remove(element)
    relations = file.part.package.rels
    for key in [key for key, relation in relations.items() if relation.reltype.endswith("/thumbnail")]:
        del relations[key]
    file.save(packed := io.BytesIO())
    return _repacked(packed, content)


def _repacked(packed: io.BytesIO, content: str) -> bytes:
    """The package with no dates, and with its content. That goes in as text: lxml is very slow to graft long tables."""
    with zipfile.ZipFile(packed) as empty, zipfile.ZipFile(result := io.BytesIO(), "w") as whole:
        for name in empty.namelist():
            data = empty.read(name)
            if name == "word/document.xml":
                data = data.replace(b"<w:sectPr", f"{content}<w:sectPr".encode(), 1)
            whole.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return result.getvalue()


def _set_styles(file: Any) -> None:
    for name, (size, bold, colour, before, after) in _STYLES.items():
        style = file.styles[name] if name in file.styles else file.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        for inherited in style.element.xpath("w:rPr | w:pPr/w:pBdr"):
            inherited.getparent().remove(inherited)
        font, layout = style.font, style.paragraph_format
        font.name, font.size, font.bold, font.color.rgb = "Arial", Pt(size), bold, RGBColor.from_string(colour)
        layout.space_before, layout.space_after, layout.line_spacing = Pt(before), Pt(after), 1


def _run(text: str, look: str = "") -> str:
    return f'<w:r><w:rPr>{look}</w:rPr><w:t xml:space="preserve">{escaped(text)}</w:t></w:r>'


def _runs(text: Text, look: str = "") -> str:
    return "".join(
        _run(part.text, look or _SPANS[part.style]) if isinstance(part, Span) else _symbols(part)
        for part in inlines(text)
    )


def _symbols(box: Box) -> str:
    """Among words they are text, which keeps the size of the type around it in every program."""
    return "".join(_run(text, _RUNS[style]) for text, style in runs(box) if text)


def _coloured(status: str) -> str:
    return f'<w:b/><w:color w:val="{TONES[tone(status)][0]}"/>'


def _ground(status: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{TONES[tone(status)][1]}"/>' if status else ""


def _paragraph(style: str, content: str, layout: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{layout}</w:pPr>{content}</w:p>'


def _border(side: str, colour: str, eighths: int = 4, space: int = 0) -> str:
    return f'<w:{side} w:val="single" w:sz="{eighths}" w:space="{space}" w:color="{colour}"/>'


def _cell(paragraphs: str, look: str = "") -> str:
    return f"<w:tc><w:tcPr>{look}</w:tcPr>{paragraphs}</w:tc>"


def _row(cells: Iterable[str], head: bool = False) -> str:
    return f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * head}</w:trPr>{''.join(cells)}</w:tr>"


def _field(name: str) -> str:
    return f'<w:fldSimple w:instr="{name}">{_run("1")}</w:fldSimple>'


_RIGHT, _CENTRE, _KEEP = '<w:jc w:val="right"/>', '<w:jc w:val="center"/>', "<w:keepNext/>"
_MIDDLE, _INDENT = '<w:vAlign w:val="center"/>', '<w:ind w:left="260"/>'
# Two tables with nothing between them become one.
_GAP = _paragraph("Header", "")


class _Body:
    def __init__(self, part: Any, millimetres: float) -> None:
        self._part, self._twips, self._pictures = part, millimetres * _TWIPS, 0

    def _grid(self, widths: Sequence[float], rows: Iterable[str], borders: str = "") -> str:
        columns = "".join(f'<w:gridCol w:w="{self._twips * each / sum(widths):.0f}"/>' for each in widths)
        margins = '<w:tblCellMar><w:left w:w="70" w:type="dxa"/><w:right w:w="70" w:type="dxa"/></w:tblCellMar>'
        return (
            f'<w:tbl><w:tblPr><w:tblW w:w="{self._twips:.0f}" w:type="dxa"/><w:tblBorders>{borders}</w:tblBorders>'
            f'<w:tblLayout w:type="fixed"/>{margins}</w:tblPr><w:tblGrid>{columns}</w:tblGrid>{"".join(rows)}</w:tbl>'
        )

    def _picture(self, part: Any, png: bytes, millimetres: float, title: str) -> str:
        inline = part.new_pic_inline(io.BytesIO(png), Mm(millimetres), None)
        self._pictures += 1
        inline.docPr.id = self._pictures
        inline.docPr.set("descr", printable(title))
        return f"<w:r><w:drawing>{inline.xml}</w:drawing></w:r>"

    def title_block(self, document: Document, part: Any) -> str:
        fields = {label: _run(value) for label, value in document.fields.items()}
        fields |= {"Checker's initials": "", "Page": _field("PAGE") + _run(" of ") + _field("NUMPAGES")}
        title = _paragraph("Title", _run(document.title)) + _paragraph("Cell", _runs(Span(document.subtitle, "quiet")))
        spanned = [(title, len(fields))]
        if (logo := document.logo) and len(fields) > 2:
            image = self._picture(part, logo.png, min(34, 10 * logo.aspect), "Logo")
            spanned = [(title, len(fields) - 2), (_paragraph("Normal", image, _RIGHT), 2)]
        top = _row(_cell(content, f'<w:gridSpan w:val="{span}"/>') for content, span in spanned)
        edges = f"<w:tcBorders>{_border('right', RULE)}</w:tcBorders>"
        bottom = _row(
            _cell(_paragraph("Note", _run(label)) + _paragraph("Cell", value), edges * (label != "Page"))
            for label, value in fields.items()
        )
        borders = "".join(_border(side, INK) for side in ("top", "left", "bottom", "right")) + _border("insideH", RULE)
        return self._grid([2.4, *[1.1] * (len(fields) - 3), 1.3, 1][-len(fields) :], [top, bottom], borders)

    def blocks(self, blocks: Sequence[Block]) -> Iterable[str]:
        steps: list[str] = []
        for block in [*blocks, None]:
            if isinstance(block, model.Step):
                steps.append(self._step(block))
                continue
            if steps:
                yield self._grid([7.5, 31, 120.5, 25], steps, _border("insideH", "E6E9EC", 2)) + _GAP * isinstance(
                    block, model.Table | None
                )
                steps = []
            if block:
                yield self._block(block)

    def _block(self, block: model.Heading | model.Paragraph | model.Verdict | model.Figure | model.Table) -> str:
        match block:
            case model.Heading(text, level, status):
                layout = "<w:pageBreakBefore/>" * block.new_page
                layout += f"<w:pBdr>{_border('bottom', model.ACCENT, 4, 1)}</w:pBdr>" if level == 1 else ""
                layout += f'<w:tabs><w:tab w:val="right" w:pos="{self._twips:.0f}"/></w:tabs>'
                mark = "<w:r><w:tab/></w:r>" + _run(status_word(status), _coloured(status)) if status else ""
                aside = _run(f"   {block.aside}", '<w:b w:val="0"/>' + _SPANS["quiet"]) if block.aside else ""
                return _paragraph(f"Heading{level}", _run(text) + aside + mark, layout)
            case model.Paragraph(text, status, leads):
                bar = f'<w:pBdr>{_border("left", TONES[tone(status)][0], 12, 5)}</w:pBdr><w:ind w:left="120"/>'
                return _paragraph("Normal", _runs(text), bar if status else _KEEP * leads)
            case model.Verdict(status, text, detail):
                words = _paragraph("Verdict", _run(text, _coloured(status)))
                look = _ground(status) + _MIDDLE
                cells = [_cell(words, look), _cell(_paragraph("Cell", _run(detail), _RIGHT), look)]
                return self._grid([1, 2], [_row(cells)], _border("left", TONES[tone(status)][0], 24)) + _GAP
            case model.Figure(title, content):
                image = self._picture(self._part, picture(content, title), 178 * content.width / WIDTH, title)
                caption = _paragraph("Caption", _run(title), _CENTRE) * block.captioned
                return _paragraph("Normal", image, _KEEP * block.captioned + _CENTRE) + caption
            case model.Table():
                return self._table(block)

    def _step(self, step: model.Step) -> str:
        title = _paragraph("Step", _runs(step.title))
        title += _paragraph("Normal", _run(status_word(step.status), _coloured(step.status))) if step.status else ""
        work = ""
        for equation in step.equations:
            for position, line in enumerate(lines(equation, _LINE)):
                maths = f'<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr><m:oMath>{to_omml(line)}</m:oMath>'
                work += _paragraph("Equation", f"<m:oMathPara>{maths}</m:oMathPara>", _INDENT * (position > 0))
        work += _paragraph("Note", _runs(step.remark)) if step.remark or not work else ""
        margin = "".join(_paragraph("Note", _runs(span)) for span in step.beside) or _paragraph("Note", "")
        look, edge = _ground(step.status) + _MIDDLE, f"<w:tcBorders>{_border('left', RULE)}</w:tcBorders>"
        number = _paragraph("Note", _run(str(step.number)), _RIGHT)
        return _row([_cell(number, look), _cell(title, look), _cell(work, look), _cell(margin, edge + look)])

    def _table(self, table: model.Table) -> str:
        aligns = [_RIGHT if column.align == "right" else "" for column in table.columns]

        def cell(each: Cell, align: str) -> str:
            text = _runs(each.text, _coloured(each.status) if each.status else "")
            return _cell(_paragraph("Cell", text, align), _ground(each.status) if each.bar is None else "")

        rows = [_row(map(cell, row, aligns)) for row in table.cells()]
        if table.has_head:
            under, look = f"<w:tcBorders>{_border('bottom', QUIET)}</w:tcBorders>", "<w:b/>" + _SPANS["quiet"]
            titles = zip(table.columns, aligns, strict=True)
            heads = [_cell(_paragraph("Cell", _run(each.title, look), _KEEP + align), under) for each, align in titles]
            rows.insert(0, _row(heads, head=True))
        title = _paragraph("Normal", _run(table.title, "<w:b/>"), _KEEP) if table.title else ""
        rules = _border("bottom", RULE, 2) + _border("insideH", RULE, 2)
        return title + (self._grid(table.shares(), rows, rules) if rows else "") + _GAP
