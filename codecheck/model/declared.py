"""Keys that a firm adds to the beam file, for its own checks."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from pydantic import create_model

from codecheck.model import spec
from codecheck.model.beam import DECLARED, Beam, field, fields
from codecheck.model.quantities import Unreadable, read_quantity
from codecheck.model.table import Branch, Table, members, optional
from codecheck.rules.errors import RuleError
from codecheck.rules.units import NUMBER

_KEY = re.compile(r"([a-z][a-z0-9_]*)\.([a-z][a-z0-9_]*)")
# The keys that place an entry along the beam, in any table.
_RESERVED = ("start", "end", "span")


@dataclass(frozen=True)
class Input:
    """A new key of the beam file, in a table of the firm's own. `register` makes it known.

    Attributes:
        key: The table and the key, such as `office.headroom`.
        description: What it holds, as a sentence.
        example: A typical value, which sets its kind: a text with a unit, a number, true or false, or a choice.
        low: The least plausible number, in the example's unit.
        high: The greatest. Without it, a thousand times the example.
        choices: The words that it may be, if it is a choice.
    """

    key: str
    description: str
    example: str | float | bool
    low: float = 0.0
    high: float | None = None
    choices: Sequence[str] = ()


def declare(added: Input) -> None:
    """Adds a key to every beam that is read from now on. Declaring it again replaces it."""
    match = _KEY.fullmatch(added.key)
    if not match or match[1] in Beam.model_fields:
        raise RuleError(f"the input {added.key} needs a table of your own and a key, as in office.headroom")
    table, name = match.groups()
    if name in _RESERVED:
        raise RuleError(f"the input {added.key} needs another name than {spec.either(_RESERVED)}")
    try:
        declared = _spec_of(added)
        declared.read(added.example)
    except Unreadable as error:
        raise RuleError(f"the example of the input {added.key}: {error}") from None
    keys = DECLARED.setdefault(table, {})
    keys[name] = declared
    attributes: dict[str, Any] = {f"key_{key}": (Any, optional(each, key)) for key, each in keys.items()}
    members(Beam)[table] = Branch(create_model(table, __base__=Table, **attributes), single=True, listed=False)
    fields.cache_clear()
    field.cache_clear()


def _spec_of(added: Input) -> spec.FieldSpec:
    example = added.example
    if isinstance(example, bool):
        return spec.flag(added.description, "")
    if added.choices:
        return spec.FieldSpec("choice", added.description, example=f'"{example}"', choices=tuple(added.choices))
    size, named = read_quantity(str(example))
    high = 1000 * (abs(size) or 1) if added.high is None else added.high
    if named.dimension == NUMBER:
        low, high = added.low * named.factor, high * named.factor
        return spec.FieldSpec("number", added.description, example=str(size * named.factor), low=low, high=high)
    return spec.quantity(added.description, added.low, high, str(example))
