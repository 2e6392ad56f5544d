"""What a calculation leaves behind: its steps, its remarks and its findings."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from .errors import RuleError
from .rows import Index, decide
from .rule import Rule
from .sources import Source
from .symbols import Symbol

# A `trial` step depends on the unknown of a root that is still being sought, and has no value.
Kind = Literal["input", "assumed", "constant", "rule", "condition", "root", "numeric", "comparison", "trial"]
Status = Literal["pass", "warn", "not-checked", "fail"]


class Place(NamedTuple):
    """Where on the sheet something stands: its check, if any, and the headings above it."""

    check: str = ""
    headings: tuple[str, ...] = ()


class Step:
    """A value with its origin. `value` is a float in N, mm and MPa, or an array with one for each beam.

    Steps compare like numbers, so a procedure branches on them with a plain `if`. They have no arithmetic: a number
    that reaches a sheet comes from a rule.
    """

    __slots__ = ("details", "index", "inputs", "kind", "place", "rule", "symbol", "value")

    def __init__(
        self,
        symbol: Symbol,
        value: Any,
        kind: Kind,
        index: str = "",
        place: Place = Place(),  # noqa: B008
        rule: Rule | None = None,
        inputs: tuple[Value, ...] = (),
        details: Mapping[str, Any] | None = None,
    ) -> None:
        self.symbol, self.value, self.kind, self.index = symbol, value, kind, index
        self.place, self.rule, self.inputs, self.details = place, rule, inputs, details

    def _settled(self) -> Any:
        if self.kind == "trial":
            raise RuleError(f"{self.symbol.name} depends on the unknown of a root: branch inside a rule, not on it")
        return self.value

    def __lt__(self, other: Step | float) -> bool:
        return decide(self._settled() < _plain(other))

    def __le__(self, other: Step | float) -> bool:
        return decide(self._settled() <= _plain(other))

    def __gt__(self, other: Step | float) -> bool:
        return decide(self._settled() > _plain(other))

    def __ge__(self, other: Step | float) -> bool:
        return decide(self._settled() >= _plain(other))

    def __repr__(self) -> str:
        return f"<Step {self.symbol.name} = {self.value}>"


def _plain(value: Step | float) -> Any:
    return value._settled() if isinstance(value, Step) else value


Series = tuple[Step, ...]
Value = Step | Series


class Remark(NamedTuple):
    """A sentence, figure or table among the steps. `content` is built only if a sheet is wanted."""

    place: Place
    content: Callable[[], Mapping[str, Any]]


@dataclass(slots=True)
class Finding:
    """One comparison of demand with capacity, or one part of a check that could not be made."""

    title: str
    otherwise: Status
    reason: str = ""
    demand: Step | None = None
    capacity: Step | None = None
    utilisation: Step | None = None
    best: Status = "pass"
    case: str = ""
    results: Mapping[str, Step | str] = field(default_factory=dict)
    origin: Any = None


@dataclass(slots=True)
class Outcome:
    """What a procedure found, for one beam or for rows that all took the same path through it.

    `origin` says where on the beam the findings now being made arise. `swept` holds the outcomes at stations.
    """

    findings: list[Finding] = field(default_factory=list)
    results: dict[str, Step | str] = field(default_factory=dict)
    unconfirmed: set[Source] = field(default_factory=set)
    origin: Any = None
    swept: list[Swept] = field(default_factory=list)


class Swept(NamedTuple):
    """The outcome at some stations, with the row of the beam that each lies on, and its turn among equals."""

    beams: Index
    turns: Index
    outcome: Outcome
