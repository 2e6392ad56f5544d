"""Runs a code's checks on one beam or on columns of beams."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property, partial
from typing import Any

import numpy as np

from ..clauses import registry
from ..clauses.common import out_of_plane
from ..clauses.common.amendments import AMENDMENTS
from ..clauses.common.checks import STANDARD_CHECKS
from ..clauses.common.pairing import NAMED_MODEL
from ..clauses.definitions import TABLES, Check, Code
from ..mechanics.member.analysed import Analysed
from ..mechanics.member.envelopes import Envelope
from ..mechanics.member.levels import LOADING
from ..mechanics.member.member import Member
from ..mechanics.member.stations import alike
from ..mechanics.member.sweeps import at_every_section
from ..model import field
from ..rules import Calc, Fault, InputError, NotChecked, Source
from ..rules.columnar import ABSENT, Where, picked
from ..rules.journal import Journal
from ..rules.procedures import Procedure, run
from ..rules.record import Record, TraceRecord
from ..rules.trace import Outcome, Place
from ..rules.verdicts import BEAM_STATUSES, FAIL, NOT_CHECKED
from ..version import FORMAT
from . import evidence
from .results import CheckResult, merged_results

# Inputs that change a verdict if they are used, so that passing over one must be said.
_WATCHED = ("actions.", "loads.", "parameters.", "limits.", "annex", "concrete.law", "flexural_", "shear_")
_LABELS = (".name", ".note", ".case", ".at", ".price")
# Where an entry stands counts at every station.
_PLACING = (".start", ".end", ".span", ".face")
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
        context = {NAMED_MODEL: evidence.named_model, AMENDMENTS: self.code.amendments, LOADING: self.code.loading}
        self.journal = Journal(inputs, size=size, traced=traced, context=context)
        self.member = Member(self.journal)
        applying = [check for check in self.code.checks if self.applies(check)]
        c = Calc(self.journal, self.journal.all_rows, Outcome(), Place()).scratch()
        self._lacking = {check.id: key for check in applying if check.needs and (key := check.needs(c))}
        usual = [check.id for check in applying if check.id not in self._lacking]
        wanted = list(dict.fromkeys(inputs.get("checks", usual)))
        self.omitted = [id for id in usual if id not in wanted]
        self._not_asked = [
            {"id": check.id, "title": check.title, "key": self._lacking[check.id]}
            for check in applying
            if check.id not in usual and check.id not in wanted
        ]
        self.checks = [self._run(check) for check in _in_order(self.code, wanted)]
        # A check that lacks its input still runs for the rows that would fail with any value of it.
        self._doomed = {} if "checks" in inputs else self._failing_regardless(applying)
        self.checks += [self._run(check) for check in applying if check.id in self._doomed]
        # No choice of checks can make a twisted beam pass.
        self.checks += [self._run(out_of_plane.for_code(self.code))] if out_of_plane.is_asked(inputs) else []
        self._evidence = evidence.Quotes(self.journal, wanted)
        if self.envelope:
            self.envelope.warn_of_uplift(lambda text, rows: self.journal.warn(text, None if size is None else rows))
        self._warn_of_unused_inputs()

    def applies(self, check: Check) -> bool:
        return not check.only_with or any(map(self.journal.has, check.only_with))

    def rows_with(self, id: str) -> Any:
        """Which rows have one of the `checks`. For the others it is not asked for."""
        return self._doomed.get(id, True)

    def _failing_regardless(self, checks: list[Check]) -> dict[str, Any]:
        found, journal = {}, self.journal
        for check in checks:
            if check.regardless and check.id in self._lacking:
                if journal.traced:
                    # A trial that holds must leave nothing on the sheet.
                    journal = Member(Journal(journal.inputs, traced=False, context=dict(journal.context))).journal
                trial = CheckResult(check, run(journal, check.regardless, check.id), journal.size)
                found[check.id] = np.equal(trial.severities, FAIL)
        return {id: rows for id, rows in found.items() if rows.any()}

    @cached_property
    def envelope(self) -> Envelope | None:
        if not self.journal.has("loads"):
            return None
        with suppress(NotChecked):
            return Envelope(forces) if isinstance(forces := self.member.forces, Analysed) else None
        return None

    @cached_property
    def unstrengthened(self) -> dict[str, CheckResult]:
        """The checks of the same beams without their strengthening, if they have any."""
        inputs, tables = self.journal.inputs, tuple(TABLES.values())
        ids = tuple(result.check.id for result in self.checks if not result.check.only_with)
        if not (ids and any(map(self.journal.has, tables))):
            return {}
        bare = {key: value for key, value in inputs.items() if not key.startswith(tables)} | {"checks": ids}
        return {result.check.id: result for result in Assessment(bare, size=self.journal.size, traced=False).checks}

    def _run(self, check: Check) -> CheckResult:
        procedure = check.procedure
        if check.id not in STANDARD_CHECKS and check in self.code.checks:
            procedure = partial(at_every_section, procedure, check.only_with)
        if not self.applies(check):
            procedure = partial(_stop, f"the beam has no {' or '.join(check.only_with)}")
        elif key := self._lacking.get(check.id):
            procedure = partial(_without, key, check.regardless)
        result = CheckResult(check, run(self.journal, procedure, check.id), self.journal.size)
        for sources, rows in result.unconfirmed():
            self.journal.warn(f"{_UNCONFIRMED}{check.id} ({_cited(sources)})", rows)
        return result

    def _warn_of_unused_inputs(self) -> None:
        journal = self.journal
        if journal.has("actions") and journal.inputs.get("span.self_weight"):
            journal.warnings.append(("span.self_weight adds nothing to actions, which must include it.", None))
        watched = [key for key in journal.inputs if key.startswith(_WATCHED) and not key.endswith(_LABELS + _PLACING)]
        unread = sorted(key for key in watched if journal.read.get(key) is not True)
        tables = {key: re.split(r"\.(?=\D)", key)[0] for key in watched} if unread else {}
        read_in: dict[str, Any] = dict.fromkeys(tables.values(), False)
        for key, table in tables.items():
            read_in[table] = read_in[table] | journal.read.get(key, False)
        # A force that many entries give gets one warning, and so does a strengthening that no check looked at.
        forces = Counter(key.rpartition(".")[2] for key in watched if key.startswith("actions."))
        for key in unread:
            whole = np.logical_not(read_in[tables[key]]) & key.startswith(("flexural_", "shear_"))
            alone = np.logical_not(journal.read.get(key, False)) & ~whole
            force = key.rpartition(".")[2]
            typed = f"actions.N.{force}" if key.startswith("actions.") and forces[force] > 2 else _as_typed(key)
            for name, unused in ((tables[key], whole), (typed, alone)):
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

    @cached_property
    def summaries(self) -> Record:
        """The reports without their input and steps, as one record with columns where the beams may differ."""
        inputs, checks = self.journal.inputs, []
        for result in self.checks:
            bare = self.unstrengthened.get(result.check.id)
            record = result.records(inputs) | {"unstrengthened": bare and bare.utilisations}
            checks.append(Where(self.rows_with(result.check.id), record, ABSENT))
        severities: list[Any] = [np.where(self.rows_with(each.check.id), each.severities, 0) for each in self.checks]
        worst = np.max(severities or [NOT_CHECKED], axis=0)
        return {
            "format": FORMAT,
            "command": "check",
            "name": inputs.get("name", ""),
            "basis": self.code.title,
            "status": np.array(BEAM_STATUSES, dtype=object)[worst],
            "verdict": np.array(list(map(self.verdict, BEAM_STATUSES)), dtype=object)[worst],
            "checks": checks,
            "results": merged_results(self.checks),
            "omitted": self.omitted,
            "warnings": np.fromiter(self.warnings, object),
            "evidence": self._quoted(),
            "not_asked": [Where(self._doomed.get(each["id"], False), ABSENT, each) for each in self._not_asked],
            "envelope": self.envelope and self.envelope.records(),
        }

    def _quoted(self) -> Any:
        """Each beam's lines of evidence, for the checks that found a capacity."""
        if (size := self.journal.size) is None:
            return self._evidence.lines([each.check.id for each in self.checks if not np.isnan(each.utilisations)], 0)
        compared = {result.check.id: np.broadcast_to(~np.isnan(result.utilisations), size) for result in self.checks}
        kinds = [np.broadcast_to(each, size) for each in self._evidence.kinds]
        codes = alike([*compared.values(), *kinds], size)
        examples = np.unique(codes, return_index=True)[1].tolist()
        lines = (self._evidence.lines([id for id, own in compared.items() if own[row]], row) for row in examples)
        return np.fromiter(map(tuple, lines), object)[codes]

    def summary(self, row: int | None = None) -> Record:
        """The report of one beam, without its input and steps."""
        record: Record = picked(self.summaries, row or 0)
        return record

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
                "governs": position == result.governing[0],
            }
            for result in self.checks
            for position, finding in enumerate(result.findings)
        ]
        traced = {**numbered.record(), "findings": findings}
        if self.envelope:
            traced["envelope"] = picked(self.envelope.records(), 0) | {"along": self.envelope.along()}
            traced["combinations"] = self.envelope.combinations()
        return traced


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


def _without(key: str, regardless: Procedure | None, c: Calc) -> None:
    if regardless:
        regardless(c)
    raise NotChecked(f"{key} is not given")


def _stop(reason: str, c: Calc) -> None:
    raise NotChecked(reason)
