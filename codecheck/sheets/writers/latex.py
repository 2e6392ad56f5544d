"""One LaTeX file, for pdfLaTeX, XeLaTeX or LuaLaTeX."""

from __future__ import annotations

import warnings
from pathlib import Path

from ...rules.markup import to_latex
from .. import document as model
from ..document import Block, Cell, Column, Document, Equation, Span, Text, inlines, status_word, tone
from ..fonts import listed
from ..text import SheetWarning
from .latex_text import Escaper
from .tikz import to_tikz
from .wrapping import lines

_SPANS = {"plain": "%s", "strong": r"\textbf{%s}", "quiet": r"\textcolor{quiet}{%s}"}
_SPANS["assumed"] = r"\textcolor{warn}{\textbf{%s}}"
# Latin Modern is wider than the font for which widths are estimated.
_LINE = 37
_SECTIONS = {1: "section", 2: "subsection", 3: "subsubsection"}


def write(document: Document) -> bytes:
    source = _Source()
    text = source.text(document)
    if foreign := source.escape.foreign:
        fonts = " and ".join(sorted(set(foreign.values())))
        message = f"To print {listed(foreign)}, compile the LaTeX with XeLaTeX or LuaLaTeX, with {fonts} installed."
        warnings.warn(message, SheetWarning, stacklevel=2)
    return text.encode()


def aligned(equation: Equation) -> str:
    first, *rest = map(to_latex, lines(equation, _LINE))
    return (
        "\n".join([r"\begin{aligned}", " \\\\\n&\\quad{} ".join([f"& {first}", *rest]), r"\end{aligned}"])
        if rest
        else first
    )


class _Source:
    def __init__(self) -> None:
        self.escape = Escaper()

    def text(self, document: Document) -> str:
        colours = {"quiet": model.QUIET, **{name: ink for name, (ink, _) in model.TONES.items()}}
        page = f"{'letter' if document.paper == 'letter' else 'a4'}paper" + ",landscape" * document.landscape
        fields = model.Table([Column(label) for label in document.fields], [[*document.fields.values()]])
        parts = [
            r"\documentclass[10pt]{article}",
            rf"\usepackage[{page},left=18mm,right=14mm,top=22mm,bottom=20mm,headheight=14pt]{{geometry}}",
            Path(__file__).with_name("preamble.tex").read_text(encoding="utf-8").rstrip(),
            *(rf"\definecolor{{{name}}}{{HTML}}{{{value}}}" for name, value in colours.items()),
            rf"\fancyhead[L]{{\scriptsize {self.escape(document.title[:110])}}}",
            rf"\fancyfoot[L]{{\scriptsize {self.escape(document.footer[:130])}}}",
            "\\begin{document}\n\\raggedright\n",
            rf"{{\Large\bfseries {self.escape(document.title)}\par}}",
            self.escape(document.subtitle) + "\n",
            self._table(fields) if document.fields else "",
            *(self._block(block) + "\n" for block in document.blocks),
            "\\end{document}\n",
        ]
        return "\n".join(parts)

    def _text(self, text: Text) -> str:
        return "".join(
            _SPANS[part.style] % self.escape(part.text) if isinstance(part, Span) else f"${to_latex(part)}$"
            for part in inlines(text)
        )

    def _status(self, status: str) -> str:
        return rf"\textcolor{{{tone(status)}}}{{\textbf{{{self.escape(status_word(status))}}}}}"

    def _block(self, block: Block) -> str:
        match block:
            case model.Heading(text, level, status):
                mark = rf"\hfill{{\normalsize{self._status(status)}}}" if status else ""
                aside = rf"\quad{{\normalfont\small {self.escape(block.aside)}}}" if block.aside else ""
                return "\\clearpage\n" * block.new_page + rf"\{_SECTIONS[level]}*{{{self.escape(text)}{aside}{mark}}}"
            case model.Paragraph(text, _):
                return rf"{{\small {self._text(text)}\par}}"
            case model.Verdict(status, text, detail):
                verdict = rf"\textcolor{{{tone(status)}}}{{{self.escape(text)}}}"
                return rf"\medskip{{\Large\bfseries{verdict}}}\quad {self.escape(detail)}"
            case model.Figure(title, content):
                figure = f"{to_tikz(content, self.escape)}\\par\n\\remark{{{self.escape(title * block.captioned)}}}"
                return f"\\medskip\\begin{{minipage}}{{\\linewidth}}\\centering\n{figure}\n\\end{{minipage}}"
            case model.Table():
                return self._table(block)
            case model.Step():
                return self._step(block)

    def _step(self, step: model.Step) -> str:
        title = self._text(step.title) + (rf"\par\small{self._status(step.status)}" if step.status else "")
        work = [rf"\formula{{{aligned(equation)}}}" for equation in step.equations]
        work += [rf"\remark{{{self._text(step.remark)}}}"] if step.remark else []
        margin = r"\newline ".join(map(self._text, step.beside))
        return f"\\step{{{step.number:d}}}{{{title}}}{{" + "\n".join(work) + f"}}{{{margin}}}"

    def _table(self, table: model.Table) -> str:
        def cell(each: Cell) -> str:
            text = self._text(each.text)
            return rf"\textcolor{{{tone(each.status)}}}{{\textbf{{{text}}}}}" if each.status else text

        widths = zip(table.columns, table.shares(), strict=True)
        columns = "".join(f"{'R' if each.align == 'right' else 'L'}{{{0.999 * share:.4f}}}" for each, share in widths)
        parts = [rf"\textbf{{{self.escape(table.title)}}}\nopagebreak"] if table.title else []
        parts.append(rf"{{\footnotesize\begin{{longtable}}{{{columns}}}")
        if table.has_head:
            parts.append(" & ".join(rf"\textbf{{{self.escape(each.title)}}}" for each in table.columns))
            parts.append(r"\\ \hline\endhead")
        parts += [" & ".join(map(cell, row)) + r" \\" for row in table.cells()]
        return "\n".join([*parts, r"\end{longtable}}"])
