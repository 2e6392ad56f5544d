"""Beam files as bytes and text: decoding, and parsing TOML or JSON."""

from __future__ import annotations

import codecs
import json
import os
import re
import tomllib
from pathlib import Path
from typing import Any

from codecheck.model.beam import Beam
from codecheck.model.keys import printable
from codecheck.model.quantities import quoted
from codecheck.model.raw import plain_copy, too_deep
from codecheck.model.table import Branch, Table, members
from codecheck.rules.errors import Fault, InputError

MOST_BYTES = 1_000_000

# UTF-32 first, since its little-endian mark starts with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_WIDE = ("utf-16-le", "utf-16-be", "utf-32", "utf-32-le", "utf-32-be")
# tomllib takes quadratic time over the parts of a dotted key.
_ENDLESS_KEY = re.compile(r"""(?:\.[ \t]*+(?:[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')[ \t]*+){40}""")


def _refusal(problem: str, mend: str, key: str = "") -> InputError:
    return InputError([Fault(key, problem, mend)])


def decode(data: bytes, encoding: str | None = None) -> str:
    """Text from UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else from `encoding` or Windows-1252.

    What a file shows of itself comes before `encoding`, since one option may speak for several files.
    """
    stated = None if encoding is None else _codec(encoding)
    shown = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    wide = data[:1000].count(0) > len(data[:1000]) / 10
    if shown is None and stated in _WIDE and 0 in data:
        shown = stated
    elif shown is None and wide:
        shown = "utf-16-be" if data[:1000:2].count(0) > data[1:1000:2].count(0) else "utf-16-le"
    try:
        # A seven-bit encoding such as ISO-2022-JP is valid UTF-8 too, and shows itself only by its escapes.
        text = data.decode(shown or (stated if stated and data.isascii() and 27 in data else "utf-8"))
    except UnicodeError:
        if shown:
            raise _refusal("is not text, or is cut short", "save it as UTF-8 text") from None
        text = _not_all_utf8(data) if stated is None else _as_stated(data, stated)
    if "\0" in text:
        raise _refusal("is not text: it holds a NUL character", "save it as UTF-8 text")
    return text.lstrip("\ufeff")


def _codec(name: str) -> str:
    try:
        codec = codecs.lookup(name).name
        b"text".decode(codec, errors="ignore")  # refuses what is no text encoding, such as zlib
    except (LookupError, ValueError):
        codec = ""
    if not codec or re.search("escape|idna|punycode|undefined", codec):
        raise _refusal(f"{quoted(name)} is not an encoding", "name one like cp1250, cp1251, shift_jis or utf-8")
    return codec


def _as_stated(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeError:
        raise _refusal(f"is not {encoding} text", "name its own encoding, or save it as UTF-8") from None


def _not_all_utf8(data: bytes) -> str:
    """Windows-1252, unless it is UTF-8 into which a few bytes of that have strayed."""
    text = data.decode("utf-8", errors="surrogateescape")
    strays = len(text) - len(data.decode("utf-8", errors="ignore"))
    if len(data) - len(text) <= strays:
        return data.decode("cp1252", errors="replace")
    return text.translate({0xDC00 + byte: bytes([byte]).decode("cp1252", errors="replace") for byte in range(128, 256)})


def parse(data: bytes | str, name: str = "", encoding: str | None = None) -> dict[str, Any]:
    """The raw mapping in a TOML or JSON text. `name` says where it came from, for messages."""
    try:
        if len(data) > MOST_BYTES:
            raise _refusal("is over 1 MB, more than any beam", "check that this is a beam file")
        text = data.lstrip("\ufeff") if isinstance(data, str) else decode(data, encoding)
        text = text.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\x1a")
        if not text.strip():
            raise _refusal("is empty", "run codecheck init for a starter beam")
        if text.lstrip().startswith("```"):
            raise _refusal("starts with a Markdown fence", "remove the lines with ```")
        try:
            is_json = re.match(r"\s*(\{|\[\s*[{\]])", text) or name.lower().endswith(".json")
            return plain_copy(_with_labels(Beam, _parse_json(text) if is_json else _parse_toml(text)))
        except RecursionError:
            raise InputError([too_deep()]) from None
    except InputError as error:
        raise InputError(error.faults, name) from None


class _Numeral(float):
    """A number that remembers how it was typed."""

    def __init__(self, text: str) -> None:
        self.text = text


def _with_labels(table: type[Table], raw: Any) -> Any:
    """Turns a number that stands for a label into its text, so that revision 1.10 does not become 1.1."""
    for entry in raw if isinstance(raw, list) else [raw]:
        for name, value in entry.items() if isinstance(entry, dict) else ():
            member = members(table).get(name)
            if isinstance(member, Branch):
                _with_labels(member.table, value)
            elif member and member.type == "label" and isinstance(value, _Numeral) and value.text != str(value):
                entry[name] = value.text
    return raw


def _without_duplicates(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    table: dict[str, Any] = {}
    for key, value in pairs:
        if key in table:
            raise _refusal("is given twice", "keep one", printable(key))
        table[key] = value
    return table


def _parse_json(text: str) -> dict[str, Any]:
    try:
        # An absurdly long integer becomes infinity, which is then refused by its key.
        raw = json.loads(
            text,
            object_pairs_hook=_without_duplicates,
            parse_float=_Numeral,
            parse_int=lambda digits: int(digits) if len(digits) < 19 else float(digits),
        )
    except json.JSONDecodeError as error:
        problem = f"is not valid JSON: {error.msg.removesuffix(' at')} (at line {error.lineno}, column {error.colno})"
        raise _refusal(problem, "check the commas, brackets and double quotes there; JSON has no comments") from None
    if not isinstance(raw, dict):
        raise _refusal("does not hold one beam", "give one JSON object; for many beams, use a schedule")
    return raw


def _parse_toml(text: str) -> dict[str, Any]:
    if _ENDLESS_KEY.search(text):
        raise InputError([too_deep()])
    try:
        return tomllib.loads(text, parse_float=_Numeral)
    except ValueError as error:
        place = re.search(r"at line (\d+)", str(error))
        line = text.split("\n")[int(place[1]) - 1] if place else text.rstrip().rpartition("\n")[2]
        raise _refusal(f"is not valid TOML: {str(error)[:200]}", _toml_mend(str(error), line[:300])) from None


def _toml_mend(error: str, line: str) -> str:
    if re.search("overwrite|twice|Duplicate", error):
        return "give each key and [table] once; the entries of a list are headed like [[bars]]"
    if re.search("[“”„‘’]", line):
        return 'use straight quotes (") instead of curly ones'
    if re.search("[\xa0\u202f\u3000]", line):
        return "that line has a no-break space; retype its spaces"
    if "\\" in line:
        return "put text that has a backslash between single quotes"
    if re.search(r'[0-9]""', line):
        return 'write inches as "12 in"'
    if re.search(r"=\s*(True|False|TRUE|FALSE)\b", line):
        return "write true or false in small letters"
    if re.search(r"=\s*[-+]?[0-9]+,[0-9]+\s*(#|$)", line):
        return "write a bare number with a decimal point"
    return 'write each line as key = value, with text and units in quotes, like width = "300 mm"'


def read(path: str | os.PathLike[str], encoding: str | None = None) -> dict[str, Any]:
    """The raw mapping in a TOML or JSON file."""
    name = os.fspath(path)
    try:
        with Path(name).open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except (OSError, ValueError) as error:
        if "\n" in name:
            raise _refusal("the source is text, not the path of a file", "pass a path or a mapping") from None
        reason = "it is a folder" if os.path.isdir(name) else getattr(error, "strerror", None) or str(error)
        raise InputError(
            [Fault("", f"cannot be read ({reason.lower()})", "give the path of a beam file")], name
        ) from None
    return parse(data, name, encoding)
