"""The scope in which a procedure applies rules. The same calls work on one beam and on columns of beams."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, TypeVar

import numpy as np

from . import general
from .compiler import Function
from .errors import NoSolution, NotChecked, RuleError
from .journal import Journal, Values
from .rows import Rows, decide, where
from .rule import Rule, Variants
from .sources import Source
from .symbols import Symbol
from .trace import Finding, Kind, Outcome, Place, Remark, Series, Status, Step, Value
from .views import Site, View

Option = TypeVar("Option")
Tape = list[tuple[Function, Sequence[Step], Step]]


class Calc:
    """Holds named values. A rule takes its inputs from them by name, and leaves its result under its own."""

    __slots__ = ("journal", "outcome", "place", "quiet", "rows", "sink", "tape", "values")

    def __init__(self, journal: Journal, rows: Rows, outcome: Outcome, place: Place) -> None:
        self.journal, self.rows, self.outcome, self.place = journal, rows, outcome, place
        self.values: Values = {}
        self.sink: list[Step | Remark] | None = [] if journal.traced else None
        self.quiet = False
        self.tape: Tape | None = None

    # Inputs

    def has(self, key: str) -> bool:
        """Whether a key, a table or a list was given."""
        return key in self._view(key).present

    def entries(self, key: str) -> list[str]:
        """The keys of a list's entries, such as `bars.1` and `bars.2`; a single table is its own only entry."""
        return list(self._view(key).entries.get(key, ()))

    def option(self, key: str, default: Any = None, why: str = "") -> Any:
        """A choice or flag. A default with a `why` is listed among the sheet's assumptions."""
        view = self._view(key)
        if key in view.inputs:
            self.journal.mark_read(key, self.rows)
            return view.inputs[key]
        if default is None:
            raise NotChecked(f"{self.typed(key)} is not given")
        if why:
            self.journal.assumptions[self.typed(key)] = (default, why)
        return default

    def given(self, symbol: Symbol, key: str, default: float | None = None, why: str = "", index: str = "") -> Step:
        """A number from the input, or else `default` as an assumed step. With neither, the check is `not-checked`."""
        journal, view, typed = self.journal, self._view(key), self.typed(key)
        step = view.derived[key](self) if key in view.derived else journal.given.get((typed, symbol.name, default))
        if step is None:
            index = index or view.subscripts.get(typed.rpartition(".")[0], "")
            if key in view.inputs:
                journal.mark_read(key, self.rows)
                step = Step(symbol, self.rows[key], "input", index, details={"key": typed})
            elif default is None:
                raise NotChecked(f"{typed} is not given")
            else:
                step = Step(symbol, self.rows.number(default), "assumed", index, details={"key": typed, "note": why})
            if journal.size is None:
                journal.given[typed, symbol.name, default] = step
        self.values[symbol.name] = step
        return step

    def typed(self, key: str) -> str:
        """The key as the file has it: `stirrups.2.legs` for `stirrups.legs`, where that zone stands."""
        names = self.rows.site.view.names
        if not names or key in names:
            return names.get(key, key)
        table, dot, rest = key.partition(".")
        return key if rest[:1].isdigit() else names.get(table, table) + dot + rest

    def subject(self, topic: str) -> Any:
        """What the site stands for, or None away from any. Shared work that asks is done again as `topic` differs."""
        self.rows.touched.add(topic)
        return self.rows.site.subject

    def _view(self, key: str) -> View:
        self.rows.touched.add(key.partition(".")[0])
        return self.rows.site.view

    def constant(self, symbol: Symbol, value: float, source: Source, note: str = "", index: str = "") -> Step:
        """A number that a document fixes, such as one from its tables."""
        source = self._amended(source)
        self._rest_on(source)
        return self.record(symbol, self.rows.number(value), "constant", index, source=source, note=note)

    def record(self, symbol: Symbol, value: Any, kind: Kind = "numeric", index: str = "", **details: Any) -> Step:
        """A number that no rule gives, such as a numerical solver's. `note` should say how it was found."""
        step = self.values[symbol.name] = Step(symbol, value, kind, index, self.place, details=details)
        if self.sink is not None:
            self.sink.append(step)
        return step

    # Names

    def __getitem__(self, name: str) -> Step:
        step: Step = self.values[name]
        return step

    def __contains__(self, name: str) -> bool:
        return name in self.values

    def series(self, name: str) -> Series:
        members: Series = self.values[name]
        return members

    def member(self, name: str, position: int) -> Step:
        """One member of a series, or the single value that all its members have in common."""
        value: Value = self.values[name]
        return value[position] if isinstance(value, tuple) else value

    def use(self, *shared: Mapping[str, Any], **named: Any) -> None:
        """Brings values into scope: all those of a shared procedure, or single ones under the names rules know."""
        for values in (*shared, named):
            self.values.update(values)

    def section(self, heading: str = "") -> Calc:
        """A scope that starts with this one's values, and whose own stay inside it."""
        place = Place(self.place.check, (*self.place.headings, heading)) if heading else self.place
        inner = Calc(self.journal, self.rows, self.outcome, place)
        inner.values, inner.sink, inner.quiet, inner.tape = dict(self.values), self.sink, self.quiet, self.tape
        return inner

    def at(self, site: Site | None = None, heading: str = "") -> Calc:
        """A section that sees the inputs from another site, or with none sees them whole."""
        inner = self.section(heading)
        inner.rows = Rows(site or self.journal.site, self.rows.index, self.rows.touched)
        return inner

    def scratch(self) -> Calc:
        """A scope for trials, whose steps and warnings stay off the sheet."""
        inner = self.section()
        inner.sink, inner.quiet = None, True
        return inner

    # Rules

    def apply(self, *rules: Rule | Variants, named: Symbol | None = None, index: str = "", **bound: Any) -> Step:
        """Applies rules in turn, and returns the last result.

        `bound` supplies inputs under the rules' own names. `named` prints the last result as another symbol, and
        keeps it under both names; `index` adds a subscript.
        """
        for rule in rules:
            chosen = self._chosen(rule)
            symbol = named if named and rule is rules[-1] else chosen.result
            step = self._step(chosen, self._arguments(chosen, bound), symbol, index)
            self.values[chosen.result.name] = self.values[symbol.name] = step
        return step

    def each(self, *rules: Rule | Variants, named: Symbol | None = None, **bound: Any) -> Value:
        """Applies rules to each member of the series among their inputs. One with no series is applied once."""
        for rule in rules:
            chosen = self._chosen(rule)
            symbol = named if named and rule is rules[-1] else chosen.result
            arguments = self._arguments(chosen, bound)
            result: Value
            if series := [value for value in arguments if type(value) is tuple]:
                indices = [max(step.index for step in members) for members in zip(*series, strict=True)]
                result = tuple(
                    self._step(chosen, [v[position] if type(v) is tuple else v for v in arguments], symbol, index)
                    for position, index in enumerate(indices)
                )
            else:
                result = self._step(chosen, arguments, symbol, "")
            self.values[chosen.result.name] = self.values[symbol.name] = result
        return result

    def holds(self, condition: Rule | Variants, **bound: Any) -> bool:
        """Tests a condition, as a step of the sheet."""
        return self.apply(condition, **bound) > 0

    def require(self, condition: Rule | Variants, reason: str, **bound: Value) -> None:
        """Stops a check where a condition fails. A prediction goes on, with the reason as a warning."""
        if not self.holds(condition, **bound):
            self.out_of_range(reason)

    def out_of_range(self, reason: str) -> None:
        if self.journal.strict:
            raise NotChecked(reason)
        self.warn(f"Outside the model's range: {reason}.")

    def governing(self, options: Sequence[Option], procedure: Callable[[Calc, Option], Step]) -> Option:
        """The option for which `procedure` gives the largest value. The trials stay off the sheet."""
        if len(options) == 1:
            return options[0]
        best, largest = 0, procedure(self.scratch(), options[0]).value
        for position, option in enumerate(options[1:], 1):
            value = procedure(self.scratch(), option).value
            # The margin keeps rounding from choosing between equals, differently for a beam and for its row.
            better = value > largest + 1e-10 * abs(largest)
            best, largest = where(better, position, best), where(better, value, largest)
        return next(option for position, option in enumerate(options) if decide(best == position))

    def _chosen(self, rule: Rule | Variants) -> Rule:
        return self._amended(rule if isinstance(rule, Rule) else rule.rules[self.option(rule.key, rule.default)])

    def _amended(self, original: Option) -> Option:
        amendments = self.journal.amendments
        amended: Option = amendments.get(original, original) if amendments else original
        return amended

    def _arguments(self, rule: Rule, bound: Mapping[str, Value]) -> list[Any]:
        values = {**self.values, **bound} if bound else self.values
        try:
            return [values[name] for name in rule.parameters]
        except KeyError as missing:
            raise RuleError(f"rule {rule.id} needs {missing.args[0]}, which has no value here") from None

    def _step(self, rule: Rule, arguments: list[Any], symbol: Symbol, index: str) -> Step:
        if rule.has_series:
            compiled = rule.compiled(tuple(len(value) if type(value) is tuple else None for value in arguments))
            flat = [each for value in arguments for each in (value if type(value) is tuple else (value,))]
        else:
            compiled, flat = rule.compiled(), arguments
        alone = self.rows.index is None
        function = compiled.on_floats if alone else compiled.on_arrays
        try:
            if self.tape is not None and any(each.kind == "trial" for each in flat):
                self.tape.append((function, flat, step := Step(symbol, math.nan, "trial", index)))
                return step
            value = function(*[each.value for each in flat])
        except AttributeError:
            raise RuleError(f"rule {rule.id} takes steps, and a series only inside a sum or through `each`") from None
        kind: Kind = "condition" if rule.is_condition else "rule"
        if self.sink is None:
            step = Step(symbol, value, kind, index)
        else:
            step = Step(symbol, value, kind, index, self.place, rule, tuple(arguments))
        if not (math.isfinite(value) if alone else decide(np.isfinite(value))):
            raise NoSolution(f"{rule.title} ({rule.source}) has no finite value for this beam")
        if rule.valid:
            self._check_range(rule, rule.valid, arguments, step)
        if self.sink is not None:
            self.sink.append(step)
        if rule.source.standing == "unconfirmed":
            self._rest_on(rule.source)
        return step

    def _check_range(self, rule: Rule, valid: Rule, arguments: list[Any], result: Step) -> None:
        known = dict(zip(rule.parameters, arguments, strict=True), **{rule.result.name: result})
        if not self.scratch()._step(valid, [known[name] for name in valid.parameters], valid.result, "") > 0:
            self.out_of_range(f"{rule.title} ({rule.source}) holds only for {rule.range.partition(';')[0]}")

    def _rest_on(self, source: Source) -> None:
        if source.standing == "unconfirmed" and not self.quiet:
            self.outcome.unconfirmed.add(source)

    # Findings

    def compare(
        self,
        demand: Step,
        capacity: Step,
        title: str,
        source: Source,
        *,
        otherwise: Status = "fail",
        best: Status = "pass",
        reason: str = "",
        case: str = "",
        results: Mapping[str, Step | str] | None = None,
    ) -> None:
        """Compares two magnitudes. The worst comparison of a check gives its verdict, and the report's `results`.

        The status is `best` where the demand is within the capacity, and elsewhere `otherwise`, with `reason`.
        `case` is the key of the entry, such as `actions.2`, that the demand came from.
        """
        if demand.symbol.unit.dimension != capacity.symbol.unit.dimension:
            raise RuleError(f"{demand.symbol.name} and {capacity.symbol.name} differ in dimension")
        rule, compiled = general.utilisation, general.utilisation.compiled()
        ratio = (compiled.on_floats if self.rows.index is None else compiled.on_arrays)(demand.value, capacity.value)
        ratio = where(capacity.value > 0, ratio, where((demand.value == 0) & (capacity.value == 0), 0.0, math.inf))
        source = self._amended(source)
        details = {"title": title, "source": source}
        step = Step(rule.result, ratio, "comparison", "", self.place, rule, (demand, capacity), details)
        if self.sink is not None:
            self.sink.append(step)
        self._rest_on(source)
        finding = Finding(
            title, otherwise, reason, demand, capacity, step, best, case, results or {}, self.outcome.origin
        )
        self.outcome.findings.append(finding)

    @contextmanager
    def part(self, heading: str = "") -> Iterator[Calc]:
        """A section of a check. If it stops, it is `not-checked` and the rest of the check goes on."""
        try:
            yield self.section(heading)
        except NotChecked as stop:
            self.outcome.findings.append(Finding(heading, "not-checked", str(stop), origin=self.outcome.origin))

    def report(self, **results: Step | str) -> None:
        """Puts values among the report's `results`."""
        self.outcome.results.update(results)

    def warn(self, text: str, where: Any = True) -> None:
        """A warning for the report, on the rows where `where` holds. Its text holds no number of one beam."""
        index = self.rows.index
        if self.quiet or not np.any(where):
            return
        self.journal.warn(text, index[where] if index is not None and np.ndim(where) else index)

    def note(self, text: str) -> None:
        """A sentence among the steps of the sheet."""
        self.show(lambda: {"kind": "text", "text": text})

    def show(self, content: Callable[[], Mapping[str, Any]]) -> None:
        """A figure or table among the steps, as JSON data with a `kind`. It is built only if a sheet is wanted."""
        if self.sink is not None:
            self.sink.append(Remark(self.place, content))
