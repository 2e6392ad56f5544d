"""What a column's heading names, and in which unit."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from typing import NamedTuple
from unicodedata import normalize

from ..model import FieldSpec, Unreadable, field, fields, read_unit
from ..model.quantities import quoted
from ..rules.errors import Fault, InputError
from ..rules.units import Unit
from .layers import LISTS

CUSTOMARY = {
    "section.width": "b bw",
    "section.height": "h",
    "section.flange_width": "bf beff",
    "section.flange_thickness": "hf",
    "bars.1.depth": "d",
    "bars.1.area": "As",
    "concrete.strength": "fck f'c fc fc'",
    "steel.yield_strength": "fyk fy",
    "actions.moment": "MEd Mu",
    "actions.shear": "VEd Vu",
    "actions.axial": "NEd Nu Pu",
    "actions.torsion": "TEd Tu",
}
# These may mean something else, so they count only where no other column gives the key.
ORDINARY = {
    "section.width": "width breadth",
    "section.height": "height overall-depth total-depth depth",
    "bars.1.depth": "effective-depth d-eff",
    "section.cover": "cover clear-cover cnom",
}
# What a heading may add to the name of a force, or of the steel: the face in tension, or the end of an envelope.
SIDES = {
    "bottom": "+ pos positive sag sagging bot btm bottom",
    "top": "- neg negative hog hogging top",
    "max": "max maximum",
    "min": "min minimum",
}
FORCES = ("actions.moment", "actions.shear", "actions.axial", "actions.torsion")
STEEL = ("bars.1.area", "bars.1.depth")
# With no `name` column, the first of these that a table has names its beams.
NAME_HEADINGS = ("Unique Name", "Beam", "Mark", "Member", "Frame", "Label", "ID")
STOREY_HEADINGS = ("Story", "Storey", "Level")

_LONGEST = 200
_BRACKETED = re.compile(r"(.*?)[\[({]([^\[\](){}]*)[\])}]")
_ENTRY = re.compile(rf"({'|'.join(LISTS).replace('_', '')})([1-9][0-9]{{0,2}})(?![0-9])")
_BRACKETED_SIGN = re.compile(r" ?[(\[]([-+−])(?:ve)?[)\]]")
_SIGNS = str.maketrans("−–⁻⁺", "---+")
_SIGN = re.compile(r"([-+])(?:ve\b)?(.*)|(.*?)[(\[]?([-+])(?:ve)?[)\]]?")
_PRIMES = str.maketrans("′’‘´`", "'''''")


class Heading(NamedTuple):
    key: str
    unit: str


class Meaning(NamedTuple):
    """The key is empty if the map sets the column aside. One that is `ordinary` gives way to a lower rank of that."""

    key: str
    units: list[str]
    side: str = ""
    ordinary: int = 0


def squashed(name: str) -> str:
    """A name without the capitals, spaces and marks in which its spellings differ."""
    return re.sub(r"[^\w']|_", "", normalize("NFKC", name.translate(_PRIMES))).casefold()


_NAMES = frozenset(map(squashed, NAME_HEADINGS))


def is_storey(heading: str) -> bool:
    return squashed(heading) in map(squashed, STOREY_HEADINGS)


def parse(heading: str, look_up: Callable[[str], str | None]) -> Heading | None:
    """Parts a known name from the unit after it: `b [mm]`, `b (mm)`, `b_mm`, `b, mm` or `b in mm`."""
    heading = " ".join(heading[:_LONGEST].split())
    # A sign in brackets may be a side, as in `Mu (-)`, and one between spaces only parts the name from its unit.
    heading = _BRACKETED_SIGN.sub(r"\1", heading)
    if (bracketed := _BRACKETED.fullmatch(heading)) and (key := look_up(bracketed[1])):
        return Heading(key, bracketed[2].strip())
    if key := look_up(heading):
        return Heading(key, "%" if heading.endswith("%") else "‰" if heading.endswith("‰") else "")
    for gap in reversed(list(re.finditer(r" in | - |[\s_,/]+", heading))):
        unit = heading[gap.end() :]
        if (key := look_up(heading[: gap.start()])) and any(_units(unit)):
            return Heading(key, unit)
    return None


def _units(text: str) -> Iterator[Unit]:
    """An underscore stands for times in `kN_m`, and for per in `N_mm2`."""
    for spelling in (text.replace("_per_", "/").replace("_", "*"), text.replace("_", "/")):
        try:
            yield read_unit(spelling)
        except Unreadable:
            continue


def unit_of(spec: FieldSpec, *stated: str) -> Unit | None:
    """The unit that a heading and the row of units give a column. Raises `Unreadable`."""
    found = []
    for text in filter(None, stated if spec.type in ("quantity", "quantities", "number", "count", "coded") else ()):
        options = list(_units(text)) or [read_unit(text)]
        named = next((each for each in options if each.dimension == spec.dimension), options[0])
        if named.name and spec.type != "coded" and (named.dimension != spec.dimension or spec.type == "count"):
            raise Unreadable(f"is in {quoted(text)}, but {spec.key} is {spec.kind}", "mend the unit")
        found += [named] if named.name else []
    if len({named.factor for named in found}) > 1:
        raise Unreadable(f"has two units, {' and '.join(map(quoted, stated))}", "keep one")
    return found[0] if found else None


@cache
def _keys() -> dict[str, str]:
    keys = [spec.key for spec in fields() if spec.key != "format"]
    keys += [key.replace(".", ".N.", 1) for key in keys if key.partition(".")[0] in LISTS and ".N." not in key]
    known = {squashed(key.replace(".N.", ".0.")): key for key in keys}
    return known | {squashed(name): key for key, names in CUSTOMARY.items() for name in names.split()}


def _key_named(name: str) -> str | None:
    letters = squashed(name)
    if entry := _ENTRY.match(letters):
        return _keys().get(f"{entry[1]}0{letters[entry.end() :]}", "").replace(".N.", f".{entry[2]}.") or None
    key = _keys().get(letters)
    return None if key is None or ".N." in key else key


def _sign(name: str) -> tuple[str, str]:
    """A name without the sign before or after it, and that sign."""
    found = _SIGN.fullmatch(name.translate(_SIGNS).strip())
    return (found[2] or found[3] or "", found[1] or found[4]) if found else (name, "")


def _named(name: str) -> tuple[str, str, int] | None:
    """The key that a name stands for, its side, and its rank if it is an ordinary word."""
    letters, (bare, sign) = squashed(name), _sign(name)
    if key := _key_named(bare):
        sided = sign and (key in (*FORCES, *STEEL) or re.fullmatch(r"actions\.([0-9]+\.)?(?!minor)\w*moment", key))
        return key, ("top" if sign == "-" else "bottom") if sided else "", 0
    if letters in ("as'", "d'"):
        return _keys()[letters[:-1]], "top", 1
    for key, words in ORDINARY.items():
        if letters in (ranked := list(map(squashed, words.split()))):
            return key, "", 1 + ranked.index(letters)
    for side, words in SIDES.items():
        for word in filter(str.isalpha, words.split()):
            key = _keys().get(letters.removesuffix(word)) or _keys().get(letters.removeprefix(word))
            # The least and the most steel are limits, not what the beam has.
            if key in FORCES or (key in STEEL and side in ("bottom", "top")):
                return key, side, int(key in STEEL)
    return None


def _meaning(heading: str) -> Meaning | None:
    found = parse(heading, lambda name: name if _named(name) else None)
    named = found and _named(found.key)
    return Meaning(named[0], [found.unit], *named[1:]) if found and named else None


def spelling(name: str) -> str:
    """As `squashed`, but that `M+` and `M-` stay apart."""
    return squashed(name) + _sign(name)[1]


def unit_ending(heading: str, spec: FieldSpec) -> str:
    """The unit of a key with which a heading of any wording ends, if it does."""
    for gap in re.finditer(r"[\s_,/\[({]+", heading := heading[:_LONGEST].rstrip("])} ")):
        ending = heading[gap.end() :]
        if any(named.name and named.dimension == spec.dimension for named in _units(ending)):
            return ending
    return ""


class Vocabulary:
    """The headings of a table of beams. `mapped` gives a firm's own a key, perhaps with a unit, or else nothing."""

    def __init__(self, mapped: Mapping[str, str]) -> None:
        self._mapped: dict[str, Meaning] = {}
        self._spelt = {spelling(heading): heading for heading in mapped}
        faults = []
        for heading, target in mapped.items():
            if found := _meaning(target) if target.strip() else Meaning("", []):
                self._mapped[spelling(heading)] = found._replace(ordinary=0)
            else:
                mend = misspelling(target) or "give a key such as section.width"
                faults.append(Fault(f"map of {quoted(heading)}", f"{quoted(target)} is not a known key", mend))
        if faults:
            raise InputError(faults)

    def _own(self, heading: str) -> Heading | None:
        """The entry of the map that a heading uses, and the heading's unit."""
        found = parse(heading, lambda name: next(filter(self._mapped.get, (spelling(name), squashed(name))), None))
        if not found or found.unit:
            return found
        if whole := _BRACKETED.fullmatch(heading):
            return Heading(found.key, whole[2] if any(_units(whole[2])) else "")
        target = self._mapped[found.key]
        unstated = target.key and not any(target.units) and field(target.key).type == "quantity"
        return Heading(found.key, unit_ending(heading, field(target.key)) if unstated else "")

    def meaning(self, heading: str) -> Meaning | None:
        if self._mapped and (own := self._own(heading)):
            target = self._mapped[own.key]
            return target._replace(units=[own.unit, *target.units])
        return _meaning(heading)

    def recognises(self, heading: str) -> float:
        if meaning := self.meaning(heading):
            return 0.5 if meaning.ordinary else 1
        return squashed(heading) in _NAMES

    def is_capital_d(self, heading: str) -> bool:
        """Whether it is `D`, which many write for the overall depth."""
        found = parse(heading, lambda name: name if name.strip() == "D" else None)
        return found is not None and self._own(heading) is None

    def unmatched(self, headings: list[str]) -> list[str]:
        """The headings in the map that the table does not have."""
        used = {own.key for heading in headings if (own := self._own(heading))}
        return [heading for letters, heading in self._spelt.items() if letters not in used]


def misspelling(heading: str) -> str:
    """How to mend a heading that starts like a dotted key but is none, or nothing for any other heading."""
    from difflib import get_close_matches

    key = re.split(r"[\s\[(]", heading[:_LONGEST].strip().lower())[0]
    table, dot, rest = key.partition(".")
    tables = {spec.key.partition(".")[0] for spec in fields() if "." in spec.key}
    if not (dot and rest and get_close_matches(table, tables, 1, 0.85)):
        return ""
    try:
        field(key)
    except InputError as error:
        return error.faults[0].mend
    return "put its unit in square brackets, and number a list's entries from 1"
