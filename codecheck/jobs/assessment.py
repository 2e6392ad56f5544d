"""Runs a code's checks on one beam or on columns of beams."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property, partial
from typing import Any

import numpy as np

from ..clauses import registry
from ..clauses.common import out_of_plane
from ..clauses.common.pairing import NAMED_MODEL
from ..clauses.definitions import Check, Code
from ..model import field
from ..rules import Calc, Fault, InputError, NotChecked, Source
from ..rules.journal import Journal
from ..rules.procedures import run
from ..rules.record import Record, TraceRecord
from ..rules.rows import take
from ..rules.verdicts import beam_status
from ..version import FORMAT
from . import evidence
from .results import CheckResult

# Inputs that change a verdict if they are used, so that passing over one must be said.
_WATCHED = ("actions.", "loads.", "parameters.", "limits.", "annex", "concrete.law", "flexural_", "shear_")
_LABELS = (".name", ".note", ".case", ".at")
_UNCONFIRMED = "These checks rest on unconfirmed rules, which should be compared with their source: "


class Assessment:
    """The checks of one beam, or with `size` of that many. `inputs` are flat, as `Beam.inputs` gives them.

    In columns a number, or a label such as `name`, may be an array. Choices and flags are the same for all the rows,
    and so is which keys are given.
    """

    def __init__(self, inputs: Mapping[str, Any], *, size: int | None = None, traced: bool = True) -> None:
        if "code" not in inputs:
            known = ", ".join(registry.choices()["code"])
            raise InputError([Fault("code", "a check needs a design code", f"give one of {known}")])
        self.code = registry.code(inputs["code"])
        self.journal = Journal(inputs, size=size, traced=traced, context={NAMED_MODEL: evidence.named_model})
        usual = [check.id for check in self.code.checks if self.applies(check)]
        wanted = list(dict.fromkeys(inputs.get("checks", usual)))
        self.omitted = [id for id in usual if id not in wanted]
        self.checks = [self._run(check) for check in _in_order(self.code, wanted)]
        # No choice of checks can make a twisted beam pass.
        self.checks += [self._run(out_of_plane.CHECK)] if out_of_plane.is_asked(inputs) else []
        self._evidence = evidence.for_checks(self.journal, wanted)
        self._warn_of_unused_inputs()

    def applies(self, check: Check) -> bool:
        return not check.only_with or any(map(self.journal.has, check.only_with))

    def _run(self, check: Check) -> CheckResult:
        procedure = check.procedure
        if not self.applies(check):
            procedure = partial(_stop, f"the beam has no {' or '.join(check.only_with)}")
        result = CheckResult(check, run(self.journal, procedure, check.id), self.journal.size)
        for path in result.paths:
            if path.outcome.unconfirmed and any(finding.utilisation for finding in path.outcome.findings):
                text = f"{_UNCONFIRMED}{check.id} ({_cited(path.outcome.unconfirmed)})"
                self.journal.warnings.append((text, path.rows))
        return result

    def _warn_of_unused_inputs(self) -> None:
        journal = self.journal
        if journal.has("actions") and journal.inputs.get("span.self_weight"):
            journal.warnings.append(("span.self_weight adds nothing to actions, which must include it.", None))
        watched = [key for key in journal.inputs if key.startswith(_WATCHED) and not key.endswith(_LABELS)]
        tables = {key: key.partition(".")[0] for key in watched}
        read_in: dict[str, Any] = dict.fromkeys(tables.values(), False)
        for key in watched:
            read_in[tables[key]] = read_in[tables[key]] | journal.read.get(key, False)
        for key in sorted(watched):
            if journal.read.get(key) is True:
                continue
            # A strengthening that no check looked at gets one warning, not one for each key.
            whole = np.logical_not(read_in[tables[key]]) & key.startswith(("flexural_", "shear_"))
            alone = np.logical_not(journal.read.get(key, False)) & ~whole
            for name, unused in ((tables[key], whole), (_as_typed(key), alone)):
                if unused.any():
                    rows = np.flatnonzero(unused) if unused.ndim else None
                    journal.warnings.append((f"{name} is given, but no check used it.", rows))

    @cached_property
    def warnings(self) -> list[tuple[str, ...]]:
        """Each row's warnings, in the order they arose."""
        if self.journal.size is None:
            return [_gathered(tuple(dict.fromkeys(text for text, _ in self.journal.warnings)))]
        # Rows with the same warnings share one tuple, so the work grows with the kinds of row, not their number.
        kinds: list[tuple[str, ...]] = [()]
        kind_of = np.zeros(self.journal.size, dtype=np.intp)
        for text, index in self.journal.warnings:
            rows = slice(None) if index is None else index
            becomes = np.arange(len(kinds))
            for kind in np.flatnonzero(np.bincount(kind_of[rows])):
                if text not in kinds[kind]:
                    becomes[kind] = len(kinds)
                    kinds.append((*kinds[kind], text))
            kind_of[rows] = becomes[kind_of[rows]]
        kinds = list(map(_gathered, kinds))
        return [kinds[kind] for kind in kind_of.tolist()]

    def verdict(self, status: str) -> str:
        """A status as it is shown, saying so where the checks were narrowed."""
        return f"{status}: {', '.join(result.check.id for result in self.checks)} only" if self.omitted else status

    def summary(self, row: int | None = None) -> Record:
        """The report of one beam, without its input and steps."""
        inputs = self.journal.inputs
        checks = [result.record(inputs, row) for result in self.checks]
        status = beam_status(check["status"] for check in checks)
        return {
            "format": FORMAT,
            "command": "check",
            "name": take(inputs.get("name", ""), row),
            "basis": self.code.title,
            "status": status,
            "verdict": self.verdict(status),
            "checks": checks,
            "results": {name: value for result in self.checks for name, value in result.results(row).items()},
            "omitted": list(self.omitted),
            "warnings": list(self.warnings[row or 0]),
            "evidence": [self._evidence[c["id"]] for c in checks if c["capacity"] and c["id"] in self._evidence],
        }

    def trace(self) -> Record:
        """The steps of a single beam, and under `findings` each check's comparisons and unchecked parts."""
        numbered = TraceRecord(self.journal)
        findings = [
            {
                "check": result.check.id,
                "title": finding.title,
                "step": finding.utilisation and numbered.number(finding.utilisation),
                "within": finding.best,
                "otherwise": finding.otherwise,
                "reason": finding.reason,
                "governs": position == path.position,
            }
            for result in self.checks
            for path in result.paths
            for position, finding in enumerate(path.outcome.findings)
        ]
        return {**numbered.record(), "findings": findings}


def _as_typed(key: str) -> str:
    """A value may be held under a key below its own, as a deflection limit's ratio is."""
    try:
        return field(key).key
    except InputError:
        return key.rpartition(".")[0]


def _gathered(warnings: tuple[str, ...]) -> tuple[str, ...]:
    """The checks that rest on unconfirmed rules share one warning, so that they do not drown the others."""
    checks = [text.removeprefix(_UNCONFIRMED) for text in warnings if text.startswith(_UNCONFIRMED)]
    others = tuple(text for text in warnings if not text.startswith(_UNCONFIRMED))
    return (*others, f"{_UNCONFIRMED}{', '.join(checks)}.") if checks else others


def _cited(sources: set[Source]) -> str:
    documents = sorted({source.document for source in sources})
    numbers = ({source.number for source in sources if source.document == document} - {""} for document in documents)
    return "; ".join(f"{name} {', '.join(sorted(own))}".strip() for name, own in zip(documents, numbers, strict=True))


def _in_order(code: Code, wanted: list[str]) -> list[Check]:
    own = {check.id: check for check in code.checks if check.id in wanted}
    foreign = [Check(id, id, partial(_stop, f"{code.id} has no such check")) for id in wanted if id not in own]
    return [*own.values(), *foreign]


def _stop(reason: str, c: Calc) -> None:
    raise NotChecked(reason)
