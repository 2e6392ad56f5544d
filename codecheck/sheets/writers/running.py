"""A formula as running text, which takes half the height of maths, and a fraction of the time to set."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from ...rules.markup import to_text
from ...rules.typeset import Box, slashed

_THIN, _FIXED = "\N{THIN SPACE}", "\N{NARROW NO-BREAK SPACE}"
_OPERATORS = {",": f",{_THIN}", **{sign: f"{_FIXED}{sign}{_FIXED}" for sign in "/·"}, "×": f"{_THIN}×{_FIXED}"}
_AROUND = {"brackets": ("(", ")"), "bars": ("|", "|"), "root": ("√(", ")"), "row": ("", ""), "cases": ("", "")}


class Run(NamedTuple):
    text: str
    style: Literal["plain", "sloped", "down", "up"] = "plain"


def runs(box: Box) -> Iterator[Run]:
    """A line may break before an operator that joins terms, and at few other places."""
    return _runs(slashed(box))


def is_sloped(stem: str) -> bool:
    """A letter is, and so is a pair such as φM; a word is not."""
    return bool(re.fullmatch("[A-Za-zα-ω]{1,2}", stem)) and not (len(stem) == 2 and stem.isascii())


def _runs(box: Box) -> Iterator[Run]:
    if box.kind in ("symbol", "function"):
        base, _, subscript = box.text.partition("_")
        stem = base.rstrip("′″")
        yield Run(stem, "sloped" if box.kind == "symbol" and is_sloped(stem) else "plain")
        yield Run(base[len(stem) :].replace("′", "’").replace("″", "’’"))
        yield Run(subscript, "down")
    elif box.kind == "power":
        yield from _runs(box.parts[0])
        yield Run(to_text(box.parts[1]), "up")
    elif box.kind in _AROUND:
        opening, closing = _AROUND[box.kind]
        yield Run(opening)
        for part in box.parts:
            yield from _runs(part)
        yield Run(closing)
    elif box.kind == "operator":
        yield Run(_OPERATORS.get(box.text) or f" {box.text}\N{NO-BREAK SPACE}")
    elif box.kind == "unit" and box.text.startswith("1/"):
        # Its 1 would run into the number before it.
        yield from (Run(_FIXED + box.text[2:]), Run("−1", "up")) if box.text[2:].isalpha() else [Run(box.text[1:])]
    elif box.kind == "unit":
        yield Run(box.text if box.text == "°" else _FIXED + box.text.replace("/", "/\N{WORD JOINER}"))
    else:
        yield Run(f"  {box.text}  " if box.kind == "word" else box.text)
