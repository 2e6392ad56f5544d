"""Boxes as Typst maths. Whatever is not a plain letter or number goes in as a string, which is never markup."""

from __future__ import annotations

import itertools
import re
import unicodedata
from collections.abc import Container
from functools import cache

from ...rules.typeset import Box
from ..text import printable
from .running import is_sloped, runs

_SIGNS = {"−": "−", "×": "×", "/": r"\/"}
_OPERATORS = {**{sign: sign for sign in "=+−×<>≤≥"}, "·": "dot.op", ",": r"\,", "/": r"thin \/ thin"}
_OPERATORS |= {"(": r"lr(size: #200%, \()", ")": r"lr(size: #200%, \))"}


def string(text: str) -> str:
    return '"' + printable(text).replace("\\", "\\\\").replace('"', '\\"') + '"'


def to_typst(box: Box, anchors: Container[int]) -> str:
    """The inside of `$...$`. A symbol links to its step if that is among `anchors`."""
    kind, text, parts = box.kind, box.text, [to_typst(part, anchors) for part in box.parts]
    if kind in ("symbol", "function"):
        markup = _name(text, italic=kind == "symbol")
        return f"#link(<step-{box.step:d}>, ${markup}$)" if box.step in anchors else markup
    if kind == "number":
        if re.fullmatch(r"−?[0-9]+(\.[0-9]+)?", text):
            return f'class("unary", −) {text[1:]}' if text.startswith("−") else text
        return 'class("unary", −)' if text == "−" else _SIGNS.get(text) or f"#{string(text)}"
    if kind == "operator":
        return _OPERATORS.get(text) or f"#{string(text)}"
    if kind == "unit":
        return "degree" if text == "°" else f"thin #{string(text)}"
    if kind == "word":
        return f"med med #{string(text)} med med"
    if kind == "fraction":
        # Each fraction inside another is set smaller, and from the third they could not be read.
        parts = [f"display({part} )" for part in parts] if _storeys(box) > 2 else parts
        return f"frac({parts[0]} , {parts[1]} )"
    if kind == "power":
        return f"attach({parts[0]} , tr: {parts[1]} )"
    if kind == "brackets":
        return rf"lr(\( {parts[0]} \))"
    if kind == "row":
        return " ".join(parts)
    function = {"root": "sqrt", "bars": "abs", "cases": "cases"}[kind]
    return f"{function}({' , '.join(parts)} )"


def _storeys(box: Box) -> int:
    return (box.kind == "fraction") + max(map(_storeys, box.parts), default=0)


def _name(label: str, italic: bool) -> str:
    base, _, subscript = label.partition("_")
    stem = base.rstrip("′″")
    head = " ".join(stem) if italic and is_sloped(stem) else f'class("normal", upright(#{string(stem)}))'
    primes = base.count("′") + 2 * base.count("″")
    scripts = (f", tr: primes(#{primes})" if primes else "") + (
        f", br: upright(#{string(subscript)})" if subscript else ""
    )
    return f"attach({head}{scripts})" if scripts else head


def to_line(box: Box) -> str:
    """The box as running text, in an expression of content."""
    parts = []
    written = (run for run in runs(box) if run.text)
    for level, group in itertools.groupby(written, lambda run: run.style if run.style in ("down", "up") else ""):
        text = string("".join("".join(map(_sloped, text)) if style == "sloped" else text for text, style in group))
        parts.append(f"{level}({text})" if level else text)
    return f"({' + '.join(parts) or string('')})"


@cache
def _sloped(letter: str) -> str:
    if letter == "h":
        return "\N{PLANCK CONSTANT}"
    name = unicodedata.name(letter).removeprefix("LATIN ").removeprefix("GREEK ").replace("LETTER ", "")
    return unicodedata.lookup(f"MATHEMATICAL ITALIC {name}")
