"""A firm's record of the rules that it has compared with the standards' own text.

An entry speaks for one formula in one clause. It lapses when either changes.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import asdict, dataclass, replace

from ..rules import Rule
from ..rules.record import Record
from ..rules.sources import MECHANICS

_WARNINGS = ("These checks rest on unconfirmed rules", "This rests on unconfirmed rules")


@dataclass(frozen=True)
class Entry:
    """A line of the checklist. `units` are those that the formula's constants assume."""

    rule: str
    clause: str
    title: str
    formula: str
    units: str = ""
    symbols: str = ""
    standing: str = ""
    reviewer: str = ""
    date: str = ""
    note: str = ""

    @property
    def statement(self) -> tuple[str, ...]:
        """What was compared, whatever its spacing."""
        return tuple("".join(text.split()) for text in (self.rule, self.clause, self.formula, self.units))


def _units(names: Iterable[str]) -> str:
    return ", ".join(sorted(set(names)))


def of_rule(rule: Rule) -> Entry:
    units = _units(unit.name for unit in rule.empirical_in.values())
    symbols = "; ".join(f"{name}: {symbol.meaning}" for name, symbol in rule.symbols.items())
    return Entry(rule.id, str(rule.source), rule.title, rule.formula, units, symbols, rule.standing)


def of_step(step: Record) -> Entry | None:
    """What a step takes from a document: a rule, a constant, or the requirement that two values be compared."""
    if step.get("source", MECHANICS.document).startswith(MECHANICS.document):
        return None
    entry = Entry("", step["source"], step.get("title", ""), "", standing=step["standing"])
    if step["kind"] == "comparison":
        return replace(entry, rule="requirement", title="That a demand is held to a limit", formula="demand <= limit")
    if "rule" in step:
        units = _units(step.get("empirical_in", {}).values())
        return replace(entry, rule=step["rule"], formula=step["formula"], units=units)
    formula = f"{step['symbol']} = {step['value']:g} {step['unit']}".strip()
    return replace(entry, rule="constant", title=step["meaning"], formula=formula)


def of_sheet(record: Record, catalogue: Mapping[str, Rule]) -> Iterator[Entry]:
    for entry in filter(None, map(of_step, record["steps"])):
        yield of_rule(catalogue[entry.rule]) if entry.rule in catalogue else entry


def checklist(wanted: Iterable[Entry], earlier: Iterable[Entry] = ()) -> list[Entry]:
    """One line for each statement, by clause. Every line of an earlier list stays, with what was written on it."""
    found = {entry.statement: entry for entry in wanted}
    kept = [entry for entry in earlier if entry.reviewer or entry.note or entry.statement not in found]
    written = {entry.statement for entry in kept}
    new = [entry for statement, entry in found.items() if statement not in written]
    return sorted([*kept, *new], key=lambda entry: (entry.clause, entry.rule))


def applied(record: Record, entries: Iterable[Entry]) -> Record:
    """The record with `reviewed` on each step that the entries cover, their `review`, and its warnings to match."""
    signed = {entry.statement: entry for entry in entries if entry.reviewer}
    used: dict[tuple[str, ...], Entry] = {}
    lapsed: dict[tuple[str, ...], Entry] = {}
    steps, statements, unconfirmed = [], set(), set()
    for step in record["steps"]:
        if needed := of_step(step):
            statements.add(needed.statement)
            if found := signed.get(needed.statement):
                used[needed.statement] = found
                step = step | {"reviewed": {"by": found.reviewer, "date": found.date}}
            else:
                # One constant or requirement does not succeed another, as a rule succeeds its earlier form.
                former = (key for key in signed if key[0] == step.get("rule"))
                lapsed |= {key: signed[key] for key in former}
                unconfirmed |= {needed.clause} if needed.standing == "unconfirmed" else set()
        steps.append(step)
    warnings = [text for text in record["warnings"] if not text.startswith(_WARNINGS)]
    if unconfirmed:
        opening = _WARNINGS[record["command"] == "predict"]
        warnings.append(f"{opening} that your review does not cover: {'; '.join(sorted(unconfirmed))}.")
    if lapsed:
        clauses = "; ".join(sorted({f"{entry.title or entry.rule} ({entry.clause})" for entry in lapsed.values()}))
        warnings.append(f"The review of these rules has lapsed, since they have changed: {clauses}.")
    review = {
        "count": len(statements),
        "reviewed": [_kept(entry) for entry in used.values()],
        "lapsed": [_kept(entry) for entry in lapsed.values()],
    }
    return record | {"steps": steps, "warnings": warnings, "review": review}


def _kept(entry: Entry) -> Record:
    return {name: value for name, value in asdict(entry).items() if name not in ("symbols", "standing")}
