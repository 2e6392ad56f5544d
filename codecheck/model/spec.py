"""What one key of a beam may hold, and how its value is read."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, Literal
from unicodedata import normalize

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import CoreSchema, core_schema

from codecheck.model.designations import Entries
from codecheck.model.quantities import DecimalMark, Unreadable, is_us, quoted, read_number, read_quantity
from codecheck.rules.units import LENGTH, NUMBER, Dimension, Unit, unit

FieldType = Literal["quantity", "number", "count", "choice", "flag", "label", "coded", "list", "quantities"]
Value = float | str | bool | tuple[str, ...]

_KINDS = {
    unit(name).dimension: kind
    for name, kind in {
        "": "a pure number",
        "mm": "a length",
        "mm2": "an area",
        "MPa": "a stress",
        "kN": "a force",
        "kN*m": "a moment",
        "kN/m": "a force per length",
        "kN/m3": "a weight per volume",
        "deg": "an angle",
    }.items()
}
# Spreadsheets save a flag in their own language.
_FLAGS = dict.fromkeys(("true", "yes", "1", "wahr", "vrai", "vero", "verdadero", "verdadeiro"), True)
_FLAGS |= dict.fromkeys(("false", "no", "0", "falsch", "faux", "falso"), False)
_NO_UNIT = unit("")
_LONGEST_LABEL = 2000
# What XML, and so a Word document, cannot hold.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def choose(value: object, choices: Iterable[str]) -> str:
    """The choice that a user's word names, whatever its capitals and hyphens.

    `choices` may have a method `advice`, which says what to do about a word that is known but is no choice.
    """
    advice, choices = getattr(choices, "advice", None), tuple(choices)
    if value in choices:
        return str(value)
    by_letters = {re.sub(r"[-_\s]", "", choice.lower()): choice for choice in choices}
    letters = re.sub(r"[-_\s]", "", normalize("NFKC", value[:100]).lower()) if isinstance(value, str) else ""
    if letters in by_letters:
        return by_letters[letters]
    if advice and isinstance(value, str) and (mend := advice(value)):
        raise Unreadable(f"{quoted(value)} is not here", mend)
    from difflib import get_close_matches

    guess = "".join(f'did you mean "{by_letters[near]}"? ' for near in get_close_matches(letters, by_letters, 1))
    raise Unreadable(f"{quoted(value)} is not a choice here", f"{guess}{'Use' if guess else 'use'} {either(choices)}")


def either(words: Iterable[str]) -> str:
    *first, last = list(words) or ["nothing"]
    return f"{', '.join(first)} or {last}" if first else last


@dataclass(frozen=True, eq=False)
class FieldSpec:
    """One key of a beam.

    `type` is `quantity` (has a unit), `number` (a factor or a strain), `count`, `choice` (open to plug-ins where
    `choices` is empty), `flag`, `label` (free text that steers no calculation), `coded` (text that stands for
    numbers), `list` (of check ids) or `quantities` (a list of them). `low` and `high` are in N, mm, MPa and degrees;
    `unit` is the customary SI one. `default` says in words what the clauses assume when the key is left out. `strain`
    marks a ratio that may be typed with % or ‰. `noun` says what the key holds, where its dimension would mislead.
    """

    type: FieldType
    description: str
    default: str = ""
    example: str = ""
    unit: Unit = _NO_UNIT
    low: float = 0.0
    high: float = 0.0
    choices: tuple[str, ...] = ()
    decode: Callable[[str], Entries] | None = None
    strain: bool = False
    key: str = ""
    required: bool = False
    noun: str = ""

    @property
    def dimension(self) -> Dimension:
        return self.unit.dimension

    @property
    def kind(self) -> str:
        """What the key holds, in words."""
        if self.noun:
            return self.noun
        if self.type in ("quantity", "number"):
            return "a strain" if self.strain else _KINDS.get(self.dimension, f"a quantity in {self.unit.printed}")
        return {"count": "a whole number", "flag": "true or false", "list": "a list of names"}.get(self.type, "text")

    def range(self, named: Unit | None = None) -> str:
        """The plausible range in words, or nothing for a key that is not numeric."""
        if self.low == self.high:
            return ""
        named = named or self.unit
        low, high = (f"{float(f'{end / named.factor:.3g}'):.10g}" for end in (self.low, self.high))
        return f"{low} to {high} {named.printed}".strip()

    def outside(self, values: Any) -> Any:
        """Whether a float, or each float of an array, is one that `read` would refuse. NaN is."""
        # The slack lets a bound be typed in any unit.
        inside = (values >= self.low - 1e-9 * abs(self.low)) & (values <= self.high + 1e-9 * abs(self.high))
        if self.type == "count":
            inside = inside & (values == values // 1)
        return inside ^ True

    def read(self, value: object) -> Any:
        """The value of the beam's attribute, from what the user typed. Raises `Unreadable`."""
        try:
            return _read_once(self, value) if type(value) is str else _READERS[self.type](self, value)
        except Unreadable as error:
            raise Unreadable(error.problem, error.mend or f"write it like {self.example}") from None

    def typed(self, cell: str, named: Unit | None = None, decimal: DecimalMark | None = None) -> Any:
        """What a beam file would hold for one cell of text, given its column's unit and its file's decimal mark.

        A unit in the cell wins over the column's. Raises `Unreadable`.
        """
        cell = cell.strip()
        if self.type == "quantities":
            return [_one_of(self).typed(item, named, decimal) for item in _items(cell)]
        if self.type in ("flag", "list"):
            return list(self.read(cell)) if self.type == "list" else self.read(cell)
        if self.type in ("choice", "label") or (self.type == "coded" and not cell[:1].isdigit()):
            return cell
        try:
            number = read_number(cell, decimal, us=named is not None and is_us(named))
        except Unreadable:
            try:
                number, own = read_quantity(cell, decimal)
            except Unreadable as error:
                if self.type == "coded":
                    return cell
                raise Unreadable(error.problem, error.mend or f"write it like {self.example}") from None
            if decimal is None or not re.search("[.,]", cell):
                return cell
            named = own
        if named is not None and named.name:
            return f"{number!r}".removesuffix(".0") + f" {named.name}"
        return int(number) if number.is_integer() and abs(number) < 1e15 else number

    def entries(self, cell: str, named: Unit | None = None, decimal: DecimalMark | None = None) -> dict[str, Value]:
        """The flat entries, as in `Beam.inputs()`, for one cell of text. Raises `Unreadable`."""
        return self.flat(self.key, self.read(self.typed(cell, named, decimal)))

    def written(self, value: Any) -> Any:
        """What a beam file would hold for a value that `read` gave."""
        if self.type in ("list", "quantities"):
            return [each if self.type == "list" else _one_of(self).written(each) for each in value]
        return f"{value / self.unit.factor:.15g} {self.unit.name}" if self.type == "quantity" else value

    def flat(self, key: str, value: Any) -> dict[str, Value]:
        """The flat entries for a value that `read` gave."""
        if self.type == "quantities":
            return {f"{key}.{position}": entry for position, entry in enumerate(value, 1)}
        if self.decode:
            return {key + ending: entry for ending, entry in self.decode(value).items()}
        return {key: float(value) if self.type == "count" else value}

    def __get_pydantic_core_schema__(self, source: object, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(self.read)

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        sentences = [self.description]
        if self.type == "quantity" or self.strain:
            sentences.append(f"{self.kind.capitalize()}, {self.range()}, such as {self.example}.")
        if self.default:
            sentences.append(f"Default: {self.default}.")
        shape: dict[str, Any] = {"type": "string"}
        if self.strain:
            shape = {"type": ["string", "number"]}
        elif self.type in ("number", "count"):
            shape = {"type": "integer" if self.type == "count" else "number", "minimum": self.low, "maximum": self.high}
        elif self.type == "flag":
            shape = {"type": "boolean"}
        elif self.type in ("list", "quantities"):
            shape = {"type": "array", "items": {"type": "string"}, "minItems": 1}
        elif self.choices:
            shape["enum"] = list(self.choices)
        if self.example.startswith('"'):
            shape["examples"] = [self.example.strip('"')]
        return shape | {"description": " ".join(sentences)}


def _read_numeric(spec: FieldSpec, value: object) -> float:
    if isinstance(value, str):
        number, named = read_quantity(value)
    elif isinstance(value, int | float) and not isinstance(value, bool):
        number, named = value, _NO_UNIT
    else:
        raise Unreadable(f"is {quoted(value)}, but {spec.kind} is needed")
    if named.dimension != spec.dimension or (spec.type == "count" and named.name):
        if not named.name:
            raise Unreadable(f"{quoted(value)} has no unit", f"add one, as in {spec.example}")
        found = _KINDS.get(named.dimension, "another kind of quantity")
        raise Unreadable(f"{quoted(value)} is {found}, but {spec.kind} is needed")
    if spec.dimension == LENGTH and "/" in spec.unit.name and "/" not in named.name:
        raise Unreadable(f"{quoted(value)} is a length, but {spec.kind} is needed")
    size = number * named.factor + 0.0  # adding zero turns -0.0 into 0.0
    if spec.outside(size):
        if spec.type == "count":
            raise Unreadable(f"{quoted(value)} is not a whole number from {spec.range()}")
        mend = "check the number and its unit" if spec.dimension != NUMBER else f"give a value such as {spec.example}"
        if spec.strain and not named.name:
            mend = f"a bare strain is a plain ratio, so add % or ‰ if that is meant, as in {spec.example}"
            mend = f"add % if that is meant, as in {spec.example}" if spec.noun else mend
        raise Unreadable(f"{quoted(value)} is outside the plausible range, {spec.range(named)}", mend)
    return int(size) if spec.type == "count" else size


def _read_label(spec: FieldSpec, value: object) -> str:
    if isinstance(value, dict | list | bool):
        raise Unreadable(f"is {quoted(value)}, but text is needed")
    text = str(value)
    if len(text) > _LONGEST_LABEL:
        raise Unreadable("is too long", f"keep it to {_LONGEST_LABEL} characters")
    if found := _UNPRINTABLE.search(text):
        raise Unreadable(
            f"holds the unprintable character U+{ord(found[0]):04X}",
            "remove it; in a file, a backslash between double quotes is written twice",
        )
    return text


def _read_choice(spec: FieldSpec, value: object) -> str:
    if "6.10" in spec.choices and value in (6.1, "6.1", "6,1", "6,10"):  # TOML and spreadsheets take it for a number
        value = "6.10"
    return choose(value, spec.choices) if spec.choices else _read_label(spec, value).strip()


def _read_flag(spec: FieldSpec, value: object) -> bool:
    word = str(value).strip().lower()
    if word not in _FLAGS:
        raise Unreadable(f"{quoted(value)} is neither true nor false", "write true or false")
    return _FLAGS[word]


def _read_coded(spec: FieldSpec, value: object) -> str:
    assert spec.decode
    text = _read_label(spec, value).strip()
    return str(spec.decode(text).get("", text))


def _read_list(spec: FieldSpec, value: object) -> tuple[str, ...]:
    items = value if isinstance(value, list) else [value]
    if not all(isinstance(item, str) for item in items):
        raise Unreadable("holds something other than names")
    names = [name for item in items for name in re.split(r"[,;\s]+", _read_label(spec, item)) if name]
    if not names:
        raise Unreadable("names nothing", f"leave it out, or write it like {spec.example}")
    return tuple(dict.fromkeys(names))


def _items(text: str) -> list[str]:
    """The values in one text. A comma parts them unless it stands between digits."""
    return [item for item in re.split(r";|,(?![0-9])|(?<![0-9]),", text.strip("[]").replace('"', "")) if item.strip()]


@lru_cache(maxsize=64)
def _one_of(spec: FieldSpec) -> FieldSpec:
    return replace(spec, type="quantity", noun="", example=spec.example.strip("[]").partition(",")[0])


def _read_quantities(spec: FieldSpec, value: object) -> tuple[float, ...]:
    items = value if isinstance(value, list) else _items(value) if isinstance(value, str) else [value]
    if not items:
        raise Unreadable("is empty", f"leave it out, or write it like {spec.example}")
    return tuple(_one_of(spec).read(item) for item in items)


_READERS: dict[FieldType, Callable[[FieldSpec, object], Any]] = {
    "quantity": _read_numeric,
    "number": _read_numeric,
    "count": _read_numeric,
    "choice": _read_choice,
    "flag": _read_flag,
    "label": _read_label,
    "coded": _read_coded,
    "list": _read_list,
    "quantities": _read_quantities,
}


@lru_cache(maxsize=8192)
def _read_once(spec: FieldSpec, text: str) -> Any:
    return _READERS[spec.type](spec, text)


def quantity(description: str, low: float, high: float, example: str, default: str = "", noun: str = "") -> FieldSpec:
    """A value with a unit. The bounds are in the unit of the example."""
    named = read_quantity(example)[1]
    low, high = low * named.factor, high * named.factor
    return FieldSpec("quantity", description, default, f'"{example}"', named, low, high, noun=noun)


def quantities(description: str, low: float, high: float, examples: tuple[str, ...], noun: str) -> FieldSpec:
    example = ", ".join(f'"{each}"' for each in examples)
    return replace(quantity(description, low, high, examples[0], noun=noun), type="quantities", example=f"[{example}]")


def share(description: str, high: float, example: str, default: str = "") -> FieldSpec:
    """A part of a whole, as a percentage or a plain ratio."""
    return replace(strain(description, 0, high, example, default), noun="a share")


def strain(description: str, low: float, high: float, example: str, default: str = "") -> FieldSpec:
    return FieldSpec("number", description, default, f'"{example}"', low=low, high=high, strain=True)


def number(description: str, low: float, high: float, example: float, default: str = "") -> FieldSpec:
    return FieldSpec("number", description, default, str(example), low=low, high=high)


def count(description: str, low: int, high: int, default: str = "") -> FieldSpec:
    return FieldSpec("count", description, default, "2", low=low, high=high)


def choice(description: str, choices: str, default: str = "") -> FieldSpec:
    return FieldSpec("choice", description, default, f'"{choices.split()[0]}"', choices=tuple(choices.split()))


def open_choice(description: str, example: str, default: str = "") -> FieldSpec:
    """A choice that plug-ins can extend, so that the model cannot list it."""
    return FieldSpec("choice", description, default, f'"{example}"')


def flag(description: str, default: str) -> FieldSpec:
    return FieldSpec("flag", description, default, "true")


def label(description: str, example: str) -> FieldSpec:
    return FieldSpec("label", description, example=f'"{example}"')


def coded(description: str, decode: Callable[[str], Entries], example: str, default: str = "") -> FieldSpec:
    return FieldSpec("coded", description, default, f'"{example}"', decode=decode)
