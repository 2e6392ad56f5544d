"""The beam as validated data."""

import json
import math
import os
from collections.abc import Mapping
from dataclasses import replace
from functools import cache, lru_cache
from typing import Any, Self

from pydantic import PrivateAttr, ValidationError, model_validator
from pydantic.functional_validators import ModelWrapValidatorHandler

from codecheck.model.conflicts import conflicts
from codecheck.model.conflicts.member import wrong_supports
from codecheck.model.conflicts.section import NO_STRENGTH
from codecheck.model.constructors import Many, Names, NoneOrMany, One, OneOrMany, Part
from codecheck.model.faults import faults_of
from codecheck.model.files import write_whole
from codecheck.model.keys import printable, resolve, specs_of
from codecheck.model.parameters import Parameters
from codecheck.model.parts import Bars, Concrete, ListedSpan, Load, Section, SingleSpan, Steel, Stirrups, Support
from codecheck.model.quantities import Unreadable, quoted
from codecheck.model.raw import plain_copy
from codecheck.model.settings import Actions, Analysis, LaboratoryTest, Limits, Project
from codecheck.model.spec import FieldSpec, Value, choice, label, open_choice
from codecheck.model.strengthening import FlexuralStrengthening, ShearStrengthening
from codecheck.model.table import Branch, Table, members, needed, optional
from codecheck.model.writing import to_toml
from codecheck.rules.errors import Fault, InputError

FORMAT = 1
# The keys that plug-ins have added, by their table.
DECLARED: dict[str, dict[str, FieldSpec]] = {}


class Beam(Part):
    """A reinforced-concrete beam, plain or strengthened.

    Depths run from the top face. Sagging moments and axial compression are positive.
    """

    format: int | None = optional(FieldSpec("count", "Version of the file format.", "1", "1", low=FORMAT, high=FORMAT))
    name: str | None = optional(label("Name of the beam.", "B1"))
    project: One[Project | None] = optional()
    code: str | None = optional(open_choice("Design code to check against.", "ec2-2004"))
    units: str | None = optional(
        choice(
            "Picks ACI's SI or inch-pound constants, and the sheet's units. Values may be in any unit.", "SI US", "SI"
        )
    )
    annex: str | None = optional(open_choice("National annex of Eurocode 2.", "UK", "recommended"))
    parameters: One[Parameters | None] = optional()
    checks: Names[tuple[str, ...] | None] = optional(
        FieldSpec("list", "Ids of the checks to run.", "all that the code has for the beam", '["flexure", "shear"]')
    )
    section: One[Section]
    concrete: One[Concrete]
    steel: One[Steel | None] = optional()
    bars: Many[Bars] = needed(description="The layers of longitudinal bars.")
    stirrups: OneOrMany[Stirrups] = optional(description="One table, or a list of zones.")
    flexural_strengthening: OneOrMany[FlexuralStrengthening] = optional(description="One table, or a list.")
    shear_strengthening: OneOrMany[ShearStrengthening] = optional(description="One table, or a list.")
    span: One[SingleSpan | None] = optional()
    spans: NoneOrMany[ListedSpan] = optional(description="Instead of span: the spans, from left to right.")
    supports: NoneOrMany[Support] = optional(description="One more than the spans, from left to right.")
    loads: NoneOrMany[Load] = optional(description="Unfactored loads on the beam.")
    actions: OneOrMany[Actions] = optional(description="Instead of loads: one table of forces, or a list.")
    limits: One[Limits | None] = optional()
    analysis: One[Analysis | None] = optional()
    test: One[LaboratoryTest | None] = optional()

    _typed: dict[str, Any] = PrivateAttr()
    _inputs: dict[str, Value] = PrivateAttr()

    def as_typed(self) -> dict[str, Any]:
        """The input as the user typed it, after changes. It is JSON-safe, and loads as an equal beam."""
        return plain_copy(self._typed)

    def inputs(self) -> dict[str, Value]:
        """The given keys, flat: `bars.1.depth` and so on, with numbers as floats in N, mm, MPa and degrees."""
        return dict(self._inputs)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the beam file, whole or not at all: as JSON if the name ends in `.json`, and otherwise as TOML."""
        as_json = os.fspath(path).lower().endswith(".json")
        text = json.dumps(self._typed, ensure_ascii=False, indent=2) + "\n" if as_json else to_toml(self._typed)
        write_whole(path, text.encode())

    def model_copy(self, *, update: Mapping[str, Any] | None = None, deep: bool = False) -> Self:
        if update:
            raise TypeError("an updated copy would go unvalidated; use load(beam, changes) instead")
        return super().model_copy(deep=deep)

    @model_validator(mode="wrap")
    @classmethod
    def _validate_whole(cls, data: Any, validate_fields: ModelWrapValidatorHandler[Self]) -> Self:
        """Finds the faults between keys even where some keys are at fault themselves."""
        if not isinstance(data, dict | Mapping):
            return validate_fields(data)
        typed = {key: value for key, value in plain_copy(data).items() if value != [] or key == "checks"}
        if typed.get("format", FORMAT) not in (FORMAT, str(FORMAT)):
            problem = f"is {quoted(typed['format'])}, but this version reads format {FORMAT} only"
            raise InputError([Fault("format", problem, f"upgrade codecheck, or write format = {FORMAT}")])
        inputs: dict[str, Value] = {}
        _flatten(Beam, typed, "", inputs)
        faults = [fault for violated, fault in conflicts(inputs) if violated]
        faults += _empty_tables(typed)
        own = (
            {name: typed[name] for name in typed if name in members(Beam) and name not in cls.model_fields}
            if DECLARED
            else {}
        )
        faults += _declared_faults(own)
        try:
            beam = validate_fields({name: value for name, value in typed.items() if name not in own} if own else typed)
        except ValidationError as error:
            raise InputError(_merged(faults_of(Beam, error), faults)) from None
        if faults:
            raise InputError(dict.fromkeys(faults))
        beam.__pydantic_private__ = {"_typed": typed, "_inputs": inputs}
        return beam


def _entries(spec: FieldSpec, key: str, value: Any) -> dict[str, Value]:
    try:
        return spec.flat(key, spec.read(value))
    except Unreadable:
        return {key: math.nan}


_cached_entries = lru_cache(maxsize=8192, typed=True)(_entries)


def _flatten(table: type[Table], typed: dict[str, Any], prefix: str, inputs: dict[str, Value]) -> None:
    """Adds a table's flat entries to `inputs`, with NaN for each value that cannot be read."""
    known = members(table)
    for name, value in typed.items():
        member, key = known.get(name), prefix + name
        if isinstance(member, FieldSpec):
            entries = _entries if type(value) in (list, dict) else _cached_entries
            inputs.update(entries(member, key, value))
        elif member and member.single and isinstance(value, dict):
            _flatten(member.table, value, key + ".", inputs)
        elif member and member.listed and isinstance(value, list):
            for number, entry in enumerate(value, 1):
                if isinstance(entry, dict):
                    _flatten(member.table, entry, f"{key}.{number}.", inputs)


def _empty_tables(typed: dict[str, Any]) -> list[Fault]:
    """The faults that the flat inputs cannot show, since an empty table leaves no trace in them."""
    faults = []
    if typed.get("concrete") == {}:
        faults.append(NO_STRENGTH)
    if isinstance(typed.get("actions"), list):
        empty = (number for number, entry in enumerate(typed["actions"], 1) if entry == {})
        faults += [Fault(f"actions.{number}", "is empty", "give its forces, or remove it") for number in empty]
    supports, spans = typed.get("supports"), typed.get("spans", [typed["span"]] if "span" in typed else None)
    if isinstance(supports, list) and isinstance(spans, list) and len(supports) != len(spans) + 1:
        faults.append(wrong_supports(len(spans)))
    return faults


def _declared_faults(tables: dict[str, Any]) -> list[Fault]:
    faults = []
    for name, table in tables.items():
        if not isinstance(table, dict):
            faults.append(Fault(name, f"is {quoted(table)}, but a table is needed", f"head its keys with [{name}]"))
            continue
        for key, value in table.items():
            try:
                field(f"{name}.{key}").read(value)
            except Unreadable as error:
                faults.append(Fault(f"{name}.{key}", error.problem, error.mend))
            except InputError as error:
                faults += error.faults
    return faults


def _merged(of_keys: list[Fault], between_keys: list[Fault]) -> list[Fault]:
    """All faults in the order of the file's tables, without those that only echo a misspelt or misshapen key."""
    explained = {fault.mend.removeprefix("did you mean ").removesuffix("?") for fault in of_keys}
    at_fault = {fault.key for fault in of_keys}
    rest = [
        fault
        for fault in between_keys
        if not (
            fault.problem.startswith("is missing") and {fault.key, fault.key.partition(".")[0]} & (explained | at_fault)
        )
    ]
    order = {name: position for position, name in enumerate(members(Beam))}
    return sorted(dict.fromkeys(of_keys + rest), key=lambda fault: order.get(fault.key.partition(".")[0], -1))


@cache
def fields() -> tuple[FieldSpec, ...]:
    """Every key of a beam, with list entries as `bars.N.depth`."""
    return tuple(specs_of(Beam))


@lru_cache(maxsize=1024)
def field(key: str) -> FieldSpec:
    """The key named, such as `bars.2.depth`. Raises `InputError`, suggesting the nearest, if there is none."""
    found = resolve(Beam, key)
    if isinstance(found, Branch):
        inner = next(specs_of(found.table, f"{key}." if found.single else f"{key}.1."))
        raise InputError([Fault(printable(key), "is a table, not a value", f"name one of its keys, like {inner.key}")])
    return replace(found, key=key)
