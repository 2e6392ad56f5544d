"""The shapes of the JSON answers, for the OpenAPI document. The library makes the answers themselves."""

from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field

Status = Literal["pass", "fail", "incomplete"]


class _Open(BaseModel):
    # Later releases may add keys.
    model_config = ConfigDict(extra="allow")


class Fault(_Open):
    key: str = Field(description="The dotted key, parameter or cell at fault; empty if it is the whole.")
    problem: str
    mend: str


class Refusal(_Open):
    format: int
    status: Literal["error"]
    file: str = Field(description="The name of the upload at fault, if it has one.")
    faults: list[Fault]


class Amount(_Open):
    value: float | None = Field(description="Null if it is not finite.")
    unit: str = Field(description="Such as mm, mm2, MPa, kN, kN*m, 1/m or deg; empty for a pure number.")


class CheckVerdict(_Open):
    id: str
    title: str
    status: Literal["pass", "warn", "fail", "not-checked"]
    utilisation: float | None
    demand: Amount | None
    capacity: Amount | None
    governing: str
    case: str
    reason: str
    at: Amount | None = Field(None, description="Where it governs, from the beam's left end.")
    place: str = Field("", description="Such as `span 2` or `support 3`.")
    places: list[dict[str, Any]] = Field([], description="Its worst in each span and at each support.")
    unstrengthened: float | None = Field(None, description="The utilisation without the strengthening.")


class Step(Amount):
    number: int
    kind: str
    symbol: str
    meaning: str
    rule: str = ""
    formula: str = ""
    inputs: dict[str, int | list[int]] = Field({}, description="The numbers of the steps that it uses.")
    source: str = ""


class _OfABeam(_Open):
    format: int
    command: str
    name: str
    results: dict[str, Amount | str | float | bool | None]
    warnings: list[str]
    input: dict[str, Any] = Field(description="The beam as it was typed, after any changes.")


class Calculation(_OfABeam):
    version: str
    basis: str
    units: Literal["SI", "US"]
    steps: list[Step]


class _Judged(_Open):
    verdict: str = Field(description="The status as it is shown, such as `pass: flexure only`.")
    checks: list[CheckVerdict]
    omitted: list[str] = Field(description="The checks that were left out on request.")
    not_asked: list[dict[str, Any]] = Field([], description="The checks that lack an input, each with its `key`.")


class Checked(Calculation, _Judged):
    status: Status


class Designed(Checked):
    changes: list[str] = Field(description="The `key=value` texts that turn the given beam into the choice.")
    tried: list[dict[str, Any]]
    specification: list[dict[str, Any]] = Field([], description="What to build, item by item.")


class Series(_Open):
    unit: str
    values: list[float | None]


class Analysed(Calculation):
    curves: dict[str, dict[str, Series]]


class ScheduledBeam(_OfABeam, _Judged):
    status: Literal[Status, "error"]
    row: int
    faults: list[Fault] = Field([], description="Those of a row whose status is `error`.")


class Scheduled(_Open):
    format: int
    command: Literal["schedule"]
    status: Literal[Status, "error"]
    verdict: str
    counts: dict[str, int]
    unused_columns: list[str]
    warnings: list[str]
    beams: list[ScheduledBeam]


class Discrepancy(_Open):
    where: str
    step: int | None
    problem: str


class Verified(_Open):
    format: int
    command: Literal["verify"]
    name: str
    holds: bool
    outcome: Literal["holds", "superseded", "does-not-hold"]
    discrepancy: Discrepancy | None
    saved_verdict: str | None
    fresh_verdict: str | None
    warnings: list[str]


class RuleSymbol(_Open):
    name: str
    label: str
    meaning: str
    unit: str


class Rule(_Open):
    id: str
    title: str
    formula: str
    text: str
    mathml: str
    source: str
    standing: Literal["example", "secondary", "unconfirmed"]
    range: str
    empirical_in: dict[str, str]
    symbols: list[RuleSymbol]


class Catalogue(_Open):
    format: int
    command: Literal["rules"]
    rules: list[Rule]


class JsonSchema(_Open):
    properties: dict[str, Any]


class Health(_Open):
    status: Literal["ok"]
    version: str
