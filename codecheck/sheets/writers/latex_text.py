"""Text for LaTeX. Only letters known to be harmless pass as they are, so that no name can become a command."""

from __future__ import annotations

import unicodedata

from ...rules.markup import to_latex
from ...rules.typeset import Box
from ..fonts import font_for
from ..text import printable

_COMMANDS = {
    **{sign: f"\\{sign}" for sign in "#$%&{}"},
    **{sign: f"{{{sign}}}" for sign in "[]*-,`"},
    **{raised: rf"\textsuperscript{{{plain}}}" for raised, plain in zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-", strict=True)},
    **{"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}", "_": r"\_\allowbreak{}"},
    **{'"': r"\textquotedbl{}", "<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", "\xa0": "~"},
    "·": r"$\cdot$",
}
_WESTERN = "–—‘’“”„…€‰†"
# These Latin letters are missing from pdfLaTeX's usual encoding.
_NOT_IN_T1 = "ĦħĸĿŀŉŦŧſ"


class Escaper:
    """Remembers the letters beyond pdfLaTeX's, each with the font in which XeLaTeX and LuaLaTeX will look for it."""

    def __init__(self) -> None:
        self.foreign: dict[str, str] = {}

    def __call__(self, text: str) -> str:
        # Commands such as \textcolor drop a space that starts their argument.
        start = "{}" if text.startswith(" ") else ""
        return start + "".join(map(self._letter, unicodedata.normalize("NFC", printable(text))))

    def _letter(self, letter: str) -> str:
        if letter in _COMMANDS:
            return _COMMANDS[letter]
        if (letter < "\u0180" and letter not in _NOT_IN_T1) or letter in _WESTERN:
            return letter
        if "?" not in (maths := to_latex(Box("number", letter))):
            return f"${maths}$"
        self.foreign[letter] = font_for(letter)
        return rf"\foreign{{{self.foreign[letter]}}}{{{letter}}}"
