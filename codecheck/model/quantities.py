"""A strict reader of quantities as engineers type them. It refuses whatever could be read in two ways."""

from __future__ import annotations

import math
import re
from functools import lru_cache
from typing import Literal

from codecheck.rules.units import NUMBER, Unit, unit

DecimalMark = Literal[".", ","]

# No real quantity is longer, and the limit bounds the work of every pattern below.
_LONGEST = 80


class Unreadable(ValueError):
    """A value that cannot be used, with what is wrong and how to mend it."""

    def __init__(self, problem: str, mend: str = "") -> None:
        super().__init__(problem, mend)
        self.problem, self.mend = problem, mend

    def __str__(self) -> str:
        return f"{self.problem}; {self.mend}" if self.mend else self.problem


def quoted(value: object) -> str:
    """A user's value, short and printable enough to stand in a message."""
    if isinstance(value, dict | list):
        return "a table" if isinstance(value, dict) else "a list"
    text = str(value).lower() if isinstance(value, bool) else str(value)
    text = "".join(letter if letter.isprintable() or letter in "\xa0\u202f" else "?" for letter in text[:41])
    text = text if len(text) <= 40 else f"{text[:37]}..."
    return f'"{text}"' if isinstance(value, str) else text


_FRACTIONS = {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8"}
_PLAIN_SIGNS = str.maketrans(
    {chr(code): chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}  # full-width ASCII
    | {sign: f" {fraction}" for sign, fraction in _FRACTIONS.items()}
    | dict.fromkeys("−–‐‑", "-")
    | dict.fromkeys("′’", "'")
    | dict.fromkeys("″”", '"')
    | dict.fromkeys("·⋅∙•×", "*")
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff", "")
    | {"⁄": "/", "º": "°", "˚": "°", "µ": "μ"}
)
_RAISED = re.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")


def _plain(text: str) -> str:
    if len(text) > _LONGEST:
        text = text.strip()
        if len(text) > _LONGEST:
            raise Unreadable(f"{quoted(text)} is too long to be a value")
    if not text.isascii():
        text = _RAISED.sub(lambda power: "^" + power[0].translate(_LOWERED), text.translate(_PLAIN_SIGNS))
    return " ".join(text.replace("''", '"').split())


def _spellings(**words: str) -> dict[str, str]:
    return {word: name.rstrip("_") for name, others in words.items() for word in others.split()}


_METRIC_LENGTHS = _spellings(
    mm="mm millimetre millimetres millimeter millimeters",
    cm="cm centimetre centimetres centimeter centimeters",
    m="m metre metres meter meters",
)
_METRIC_FORCES = _spellings(
    N="n newton newtons", daN="dan", kN="kn kilonewton kilonewtons", MN="mn", kgf="kgf", tf="tf"
)
_US_LENGTHS = _spellings(in_='in inch inches "', ft="ft foot feet '")
_US_FORCES = _spellings(lb="lb lbs lbf", kip="k kip kips")
_WORDS = (
    _METRIC_LENGTHS
    | _METRIC_FORCES
    | _US_LENGTHS
    | _US_FORCES
    | _spellings(Pa="pa", kPa="kpa", MPa="mpa", GPa="gpa", psi="psi", ksi="ksi", deg="deg degree degrees °")
)
# A force and a length run together, as in kNm or ftkip. Only within one system, so that km is no kip-metre.
_MOMENTS = {
    fused: (forces[force], lengths[length])
    for forces, lengths in ((_METRIC_FORCES, _METRIC_LENGTHS), (_US_FORCES, _US_LENGTHS))
    for force in forces
    for length in lengths
    for fused in (force + length, length + force)
    if len(length) <= 2 and (fused.startswith(force) or force not in ("n", "mn"))
}
_WHOLE_UNITS = {
    "plf": unit("lb/ft"),
    "klf": unit("kip/ft"),
    "psf": unit("lb/ft2"),
    "ksf": unit("kip/ft2"),
    "pcf": unit("lb/ft3"),
    "kcf": unit("kip/ft3"),
    "": unit(""),
    "-": unit(""),
}
for _ratio, _words in (
    (Unit("%", NUMBER, 1e-2, "percent"), "%|percent|per cent"),
    (Unit("‰", NUMBER, 1e-3, "millimeter / meter"), "‰|permil|permille|per mil|per mille|o/oo|millistrain"),
    (Unit("microstrain", NUMBER, 1e-6, "micrometer / meter"), "microstrain|microstrains|με|μstrain|μm/m|um/m"),
):
    _WHOLE_UNITS |= dict.fromkeys(_words.split("|"), _ratio)

_AMBIGUOUS = {
    word: reason
    for words, reason in (
        ("t ton tons tonf tonne tonnes tm", ("may be a mass, or a metric or US force", "use tf, kN or kip")),
        ("kg kgs kgm kgcm", ("is a mass", "use kgf for its weight, or kN")),
    )
    for word in words.split()
}
# Capitals are forgiven, except where the other case is a real prefix: milli, mega or nano.
_CASE_MATTERS = re.compile(r"m[Nn](?:[mM]{0,2}|cm)|Mn\w*|mPa|Mm|nm")
_TERM = re.compile(
    r"(?:(square|cubic|sq|cu)[ .]*)?([a-z]+|['\"°])(?:(?:\^|\*\*)?(-?[1-4]))?(?:\.?$|\.? ?[-* ] ?|\.)", re.I
)
_US_NAMES = re.compile(r"in|ft|lb|kip|psi|ksi")


def _terms(text: str) -> list[tuple[str, int]]:
    """The named units in a product, each with its power."""
    terms: list[tuple[str, int]] = []
    position = 0
    while position < len(text) and (match := _TERM.match(text, position)):
        shape, word, power = match.groups()
        if word.lower() in _AMBIGUOUS:
            problem, mend = _AMBIGUOUS[word.lower()]
            raise Unreadable(f"{quoted(word)} {problem}", mend)
        if _CASE_MATTERS.fullmatch(word):
            raise Unreadable(f"the capitals of {quoted(word)} make it another unit", "write MN, MPa, N*m or mm")
        if shape and not power:
            power = "2" if shape[0] in "sS" else "3"
        elif shape:
            return []
        if word.lower() in _WORDS:
            terms.append((_WORDS[word.lower()], int(power or 1)))
        elif word.lower() in _MOMENTS and not shape:
            force, length = _MOMENTS[word.lower()]
            terms += [(force, 1), (length, int(power or 1))]  # Nmm-2 is a stress
        else:
            return []
        position = match.end()
    repeated = len({name for name, _ in terms}) < len(terms)
    return [] if position < len(text) or repeated or text.endswith(("-", "*")) else terms


@lru_cache(maxsize=1024)
def read_unit(text: str) -> Unit:
    """Reads a unit such as `kN-m`, `N/mm²`, `sq in` or `‰`. No text, or a dash, is a pure number."""
    plain = _plain(text)
    if plain.lower() in _WHOLE_UNITS:
        return _WHOLE_UNITS[plain.lower()]
    if per_radian := re.fullmatch(r"([^/]+?) ?(?:/| per ) ?rad(?:ian)?", plain, re.I):  # a radian is a pure number
        moment = read_unit(per_radian[1])
        if moment.dimension == unit("N*mm").dimension:
            return moment
    above, *below = (_terms(side.strip()) for side in re.split(r"/| per ", plain))
    # In kN/m*m nobody can tell whether the last m is above the line or below it.
    if not above or len(below) > 1 or any(len(side) != 1 or side[0][1] < 0 for side in below):
        garbled = "" if plain.isascii() else "if that is not what you typed, save the file as UTF-8"
        raise Unreadable(f"{quoted(text)} is not a known unit", garbled)
    terms = above + [(name, -power) for side in below for name, power in side]
    if re.search(r"\bk\b", plain, re.I) and not all(_US_NAMES.fullmatch(name) for name, _ in terms):
        raise Unreadable(f'"k" in {quoted(text)} may be kip or kilo', "write kN or kip")

    def side_of(sign: int) -> str:
        return "*".join(f"{name}{abs(power) if abs(power) > 1 else ''}" for name, power in terms if sign * power > 0)

    return unit(f"{side_of(1) or '1'}/{side_of(-1)}" if side_of(-1) else side_of(1))


def is_us(named: Unit) -> bool:
    """Whether a unit is an inch-pound one."""
    return bool(_US_NAMES.search(named.name)) and named.name != "microstrain"


_MIXED = r"(?:([0-9]+)(?: ?- ?| ))?([0-9]+) ?/ ?([0-9]+)"
_DIGITS = r"((?:[0-9]|[.,](?=[0-9]))(?:[0-9.,]|[ '](?=[0-9]))*)(?:(?:[eE]| ?[*x] ?10(?:\^|\*\*))([-+]?[0-9]{1,3}))?"
_NUMBER = re.compile(rf"([-+]?) ?(?:{_MIXED}|{_DIGITS})")
_FEET_AND_INCHES = re.compile(
    r"([-+]?) ?([0-9]+) ?(?:'|ft\.?|feet|foot) ?-? ?([0-9][-0-9./ ]*?) ?(?:\"|in\.?|inch|inches)", re.I
)
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}([ ',.])[0-9]{3}(?:\1[0-9]{3})*")


def _decimal_mark(digits: str, us: bool) -> str:
    """The decimal mark that a number shows by itself."""
    if "," not in digits:
        return "," if digits.count(".") > 1 else "."
    if "." in digits:
        return max(".,", key=digits.rfind)
    if digits.count(",") > 1:
        return "."
    whole, _, rest = digits.partition(",")
    if len(rest) != 3 or whole in ("", "0") or not whole.isdigit():
        return ","
    if us:
        return "."
    raise Unreadable(
        f"the comma in {quoted(digits)} may mark thousands or decimals", f"write {whole}{rest} or {whole}.{rest}"
    )


def _value(match: re.Match[str], decimal: DecimalMark | None, us: bool) -> float:
    sign, units, numerator, denominator, digits, exponent = match.groups()
    if numerator:
        # An improper fraction is a slip: 11/2 is meant for 1 1/2.
        if int(denominator) not in (2, 3, 4, 8, 16, 32, 64) or int(numerator) >= int(denominator):
            raise Unreadable(f"{quoted(match[0])} is not a usual fraction", "write it like 1 1/2, or as a decimal")
        size = int(units or 0) + int(numerator) / int(denominator)
        return -size if sign == "-" else size
    whole, _, decimals = digits.partition(decimal or _decimal_mark(digits, us))
    if grouped := _THOUSANDS.fullmatch(whole):
        whole = whole.replace(grouped[1], "")
    if not (whole + decimals).isdigit():
        raise Unreadable(f"{quoted(match[0])} is not a number", f"write it like 1250{decimal or '.'}5")
    value = float(f"{sign}{whole}.{decimals}e{exponent or 0}")
    if not math.isfinite(value):
        raise Unreadable(f"{quoted(match[0])} is too large a number")
    return value


def read_number(text: str, decimal: DecimalMark | None = None, *, us: bool = False) -> float:
    """Reads a number with no unit.

    Unless the `decimal` mark is known, a comma before three digits marks thousands where the number's unit is an
    inch-pound one (`us`), and is refused otherwise.
    """
    match = _NUMBER.fullmatch(_plain(text))
    if not match:
        raise Unreadable(f"{quoted(text)} is not a number")
    return _value(match, decimal, us)


@lru_cache(maxsize=8192)
def read_quantity(text: str, decimal: DecimalMark | None = None) -> tuple[float, Unit]:
    """Reads a number and its unit, as typed: multiply by the unit's `factor` for N, mm, MPa and degrees."""
    plain = _plain(text)
    if both := _FEET_AND_INCHES.fullmatch(plain):
        inches = read_number(both[3], ".")
        if inches >= 12:
            raise Unreadable(f"{quoted(text)} has 12 inches or more after its feet", "write it like 24'-6\"")
        return (12 * int(both[2]) + inches) * (-1 if both[1] == "-" else 1), unit("in")
    match = _NUMBER.match(plain)
    if not match:
        raise Unreadable(f"{quoted(text)} does not start with a number")
    rest = plain[match.end() :].strip()
    if rest == "-":  # some accounting exports put the minus sign last
        raise Unreadable(f"{quoted(text)} ends in a dash", "put a minus sign before the number")
    named = read_unit(rest)
    if "'" in match[0] and is_us(named):
        raise Unreadable(f"{quoted(text)} is not a length in feet and inches", "write it like 24'-6\"")
    return _value(match, decimal, is_us(named)), named
