"""What a package under `clauses`, or a user's own, offers: checks, codes, national values and models."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from ..mechanics.member.levels import Loading
from ..rules import Calc, Rule, Source

# The strengthening that a model of each action takes.
TABLES = {"moment": "flexural_strengthening", "shear": "shear_strengthening"}
SUBJECTS = {"moment": "bending", "shear": "shear"}


@dataclass(frozen=True)
class Check:
    """A procedure that applies rules to a beam and compares demand with capacity.

    By default it runs on every beam of its code, or with `only_with` on those that have one of those keys or tables.
    `needs` returns the key that the beam lacks for it, or nothing: it is then listed as not asked for, unless it
    fails `regardless`, the procedure that holds it to what no value of that key could mend.
    """

    id: str
    title: str
    procedure: Callable[[Calc], object]
    only_with: tuple[str, ...] = ()
    needs: Callable[[Calc], str] | None = None
    regardless: Callable[[Calc], object] | None = None


@dataclass(frozen=True)
class Code:
    """A design code: the value of `code` in a beam file, and its checks in the order they are reported.

    `models` are the ids of its own bending and shear clauses at mean values, whose record in tests its sheets give.
    `amendments` put its own rules, sources and procedures in the place of an earlier edition's.
    """

    id: str
    title: str
    checks: tuple[Check, ...]
    loading: Loading
    models: tuple[str, ...] = ()
    amendments: Mapping[Any, Any] = field(default_factory=dict, compare=False)


@dataclass(frozen=True)
class Annex:
    """A set of national values for Eurocode 2. One that it leaves out has its recommended value."""

    id: str
    source: Source
    values: Mapping[str, float | str | Rule]


@dataclass(frozen=True)
class Model:
    """A way to predict capacity at mean values.

    Its procedure reports `moment` or `shear`, as `action` says, with `mode` and whatever else it finds. `systems` are
    the strengthening systems that it takes; `plain` among them means that it takes a beam with none.
    """

    id: str
    title: str
    action: Literal["moment", "shear"]
    procedure: Callable[[Calc], object]
    systems: tuple[str, ...]
