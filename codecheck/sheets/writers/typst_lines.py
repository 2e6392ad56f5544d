"""Boxes as running text in Typst, which takes half the height of maths and a fraction of the time."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from functools import cache

from ...rules.typeset import Box, slashed
from .typst_maths import string

_THIN, _FIXED = "\N{THIN SPACE}", "\N{NARROW NO-BREAK SPACE}"
_OPERATORS = {",": f",{_THIN}", **{sign: f"{_FIXED}{sign}{_FIXED}" for sign in "/·"}, "×": f"{_THIN}×{_FIXED}"}
_AROUND = {"brackets": ("(", ")"), "bars": ("|", "|"), "root": ("√(", ")"), "row": ("", ""), "cases": ("", "")}


def to_line(box: Box) -> str:
    """An expression of content. Whatever came from a record stands in a string, which is never markup."""
    parts, text = [], ""
    for function, words in _runs(slashed(box)):
        if function:
            parts += [string(text)] * bool(text) + [f"{function}({words if function == 'up' else string(words)})"]
            text = ""
        else:
            text += words
    return f"({' + '.join(parts + [string(text)] * bool(text or not parts))})"


def _runs(box: Box) -> Iterator[tuple[str, str]]:
    if box.kind in ("symbol", "function"):
        base, _, subscript = box.text.partition("_")
        stem = base.rstrip("′″")
        sloped = (
            box.kind == "symbol" and re.fullmatch("[A-Za-zα-ω]{1,2}", stem) and not (len(stem) == 2 and stem.isascii())
        )
        yield (
            "",
            ("".join(map(_italic, stem)) if sloped else stem) + base[len(stem) :].replace("′", "’").replace("″", "’’"),
        )
        yield from [("down", subscript)] if subscript else ()
    elif box.kind == "power":
        yield from _runs(box.parts[0])
        yield "up", to_line(box.parts[1])
    elif box.kind in _AROUND:
        opening, closing = _AROUND[box.kind]
        yield "", opening
        for part in box.parts:
            yield from _runs(part)
        yield "", closing
    elif box.kind == "operator":
        yield "", _OPERATORS.get(box.text) or f" {box.text}\N{NO-BREAK SPACE}"
    elif box.kind == "unit":
        yield "", box.text if box.text == "°" else _FIXED + box.text.replace("/", "/\N{WORD JOINER}")
    else:
        yield "", f"  {box.text}  " if box.kind == "word" else box.text


@cache
def _italic(letter: str) -> str:
    if letter == "h":
        return "\N{PLANCK CONSTANT}"
    name = unicodedata.name(letter).removeprefix("LATIN ").removeprefix("GREEK ").replace("LETTER ", "")
    return unicodedata.lookup(f"MATHEMATICAL ITALIC {name}")
