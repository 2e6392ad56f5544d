"""The verdict of one check, read for a single beam, for one row of a table, or as columns."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..clauses.definitions import Check
from ..mechanics.member.stations import alike, grouped
from ..rules import Source, Step
from ..rules.columnar import ABSENT, Where, amounts
from ..rules.record import Record, quantity_record
from ..rules.rows import Index, Rows, take
from ..rules.trace import Finding, Outcome
from ..rules.units import record_unit, unit
from ..rules.verdicts import LIMIT, STATUSES, governing_finding, rank, severity

Columns = dict[str, NDArray[Any]]
_MM = unit("mm")
_STATUSES = np.array(STATUSES, dtype=object)
_ONLY = np.zeros(1, dtype=np.intp)


class Path(NamedTuple):
    """The rows that took one path through a check: the beam of each, and its turn among equals."""

    beams: Index
    turns: Index
    outcome: Outcome


def results_record(results: Mapping[str, Step | str], at: int = 0) -> Record:
    return {
        name: value if isinstance(value, str) else quantity_record(take(value.value, at), value.symbol.unit)
        for name, value in results.items()
    }


def _worst(groups: Index, count: int, found: Mapping[str, Any], by: str = "rank") -> Index:
    """Each group's worst finding: by rank or by severity, then by utilisation, then the first."""
    if len(groups) == count and (np.bincount(groups, minlength=count) == 1).all():
        worst = np.empty(count, dtype=np.intp)
        worst[groups] = np.arange(count)
        return worst
    rows = np.arange(len(groups))
    ratios = np.nan_to_num(found["utilisation"], nan=-np.inf, posinf=np.inf)
    for values, slack in ((found[by], 1), (ratios, LIMIT), (-found["turn"], 1)):
        own = values[rows]
        top = np.full(count, own.min(initial=0))
        np.maximum.at(top, groups[rows], own)
        rows = rows[np.maximum(own * slack, own) >= top[groups[rows]]]
    worst = np.full(count, -1)
    worst[groups[rows[::-1]]] = rows[::-1]
    return worst


class CheckResult:
    """A single beam's verdict is that of its own `findings`, which hold its worst stations, worked with their trace."""

    def __init__(self, check: Check, finished: list[tuple[Rows, Outcome]], size: int | None) -> None:
        self.check, self._size, self.paths = check, size, list[Path]()
        for rows, outcome in finished:
            beams = _ONLY if rows.index is None else rows.index
            self.paths += map(Path._make, outcome.swept)
            if not outcome.findings and (size is None or not outcome.swept):
                outcome.findings.append(Finding("", "not-checked", "the check compared nothing"))
            # A single beam's own findings repeat some of those at its stations, which come first among equals.
            self.paths.append(Path(beams, np.full(len(beams), -1 if size else 2**62), outcome))
        if size is not None:
            seen = np.zeros(size, dtype=bool)
            for path in self.paths:
                seen[path.beams] |= bool(path.outcome.findings)
            if len(unseen := np.flatnonzero(~seen)):
                nothing = Outcome([Finding("", "not-checked", "the check compared nothing")])
                self.paths.append(Path(unseen, unseen, nothing))

    @property
    def findings(self) -> list[Finding]:
        """Of a single beam."""
        return self.paths[-1].outcome.findings

    @cached_property
    def governing(self) -> tuple[int, int]:
        """The position among those of the worst, and its severity."""
        return governing_finding(self.findings)

    def unconfirmed(self) -> Iterator[tuple[set[Source], Index | None]]:
        """The unconfirmed sources on which comparisons rest, with the beams that they concern."""
        if self._size is None:
            if self.paths[-1].outcome.unconfirmed and any(finding.utilisation for finding in self.findings):
                yield self.paths[-1].outcome.unconfirmed, None
            return
        resting: dict[Source, NDArray[np.bool_]] = {}
        compared = np.zeros(self._size, dtype=bool)
        for path in self.paths:
            compared[path.beams] |= any(finding.utilisation for finding in path.outcome.findings)
            for source in path.outcome.unconfirmed:
                resting.setdefault(source, np.zeros(self._size, dtype=bool))[path.beams] = True
        for rows in grouped(alike([compared, *resting.values()], self._size)) if resting else ():
            if compared[rows[0]] and (sources := {source for source, mask in resting.items() if mask[rows[0]]}):
                yield sources, rows

    @cached_property
    def _each(self) -> list[tuple[Path, Finding]]:
        return [(path, finding) for path in self.paths for finding in path.outcome.findings]

    @cached_property
    def table(self) -> Columns:
        """Every finding at every station: its `beam`, `severity` and `utilisation` (NaN if it has none).

        `finding` is its position in `findings_of`, and `at` that of its row in the finding's own columns.
        """
        sizes = [len(path.beams) for path, _ in self._each]
        ends = np.cumsum(sizes)
        table: Columns = {"finding": np.repeat(np.arange(len(sizes)), sizes), "utilisation": np.full(ends[-1], np.nan)}
        table |= {name: np.empty(ends[-1], dtype=np.intp) for name in ("beam", "turn", "severity")}
        table["at"] = np.arange(ends[-1]) - (ends - sizes)[table["finding"]]
        for (path, finding), end, size in zip(self._each, ends.tolist(), sizes, strict=True):
            own = slice(end - size, end)
            table["beam"][own], table["turn"][own], table["severity"][own] = path.beams, path.turns, severity(finding)
            if finding.utilisation:
                table["utilisation"][own] = finding.utilisation.value
        return table | {"rank": rank(table["severity"], table["utilisation"])}

    def findings_of(self, rows: Index) -> Iterator[tuple[Finding, Index, Index]]:
        """Each finding among some rows of `table`, with its positions among them and in its own columns."""
        numbers = self.table["finding"][rows]
        for own in grouped(alike([numbers], len(rows))):
            yield self._each[numbers[own[0]]][1], own, self.table["at"][rows[own]]

    def located(self, rows: Index) -> Columns:
        """For some rows of `table`: where each is `at` (or NaN), its `zone` in the layout (or -1), and its `face`."""
        found: Columns = {"at": np.full(len(rows), np.nan), "zone": np.full(len(rows), -1), "face": _words(len(rows))}
        for finding, own, at in self.findings_of(rows):
            if origin := finding.origin:
                found["at"][own], found["zone"][own], found["face"][own] = origin.x(at), origin.zones(at), origin.face
        return found

    @cached_property
    def _winners(self) -> Index:
        return _worst(self.table["beam"], self._size or 1, self.table)

    @cached_property
    def _gravest(self) -> Index:
        """The rows that give each beam's status and its reason."""
        if np.array_equal(self.table["rank"], self.table["severity"]):
            return self._winners
        return _worst(self.table["beam"], self._size or 1, self.table, "severity")

    def columns(self, inputs: Mapping[str, Any]) -> Columns:
        """Each beam's `severity` (its position in `STATUSES`), numbers and words. A number that is absent is NaN."""
        if "_columns" in vars(self):
            return self._columns
        size, rows, table = self._size or 0, self._winners, self.table
        columns: Columns = {"severity": self.severities, "utilisation": table["utilisation"][rows]}
        columns |= {name: np.full(size, np.nan) for name in ("demand", "capacity", "at")}
        columns |= {name: _words(size) for name in ("unit", "governing", "case", "reason", "place")}
        for finding, beams, at in self.findings_of(rows):
            columns["governing"][beams] = finding.title
            columns["case"][beams] = _cases(finding, inputs, beams, at)
            if origin := finding.origin:
                columns["at"][beams], columns["place"][beams] = origin.x(at), origin.places(at)
            if finding.demand and finding.capacity:
                known = record_unit(finding.demand.symbol.unit)
                columns["unit"][beams] = known.name
                columns["demand"][beams] = take(finding.demand.value, at) / known.factor
                columns["capacity"][beams] = take(finding.capacity.value, at) / known.factor
        flagged = np.flatnonzero(columns["severity"] > 0)
        for finding, beams, _ in self.findings_of(self._gravest[flagged]) if len(flagged) else ():
            columns["reason"][flagged[beams]] = finding.reason
        self._add_unchecked(columns["reason"])
        self._columns: Columns = columns
        return columns

    def _add_unchecked(self, reasons: NDArray[Any]) -> None:
        unchecked: dict[str, NDArray[np.bool_]] = {}
        for path, finding in self._each:
            if finding.utilisation is None:
                unchecked.setdefault(finding.reason, np.zeros(len(reasons), dtype=bool))[path.beams] = True
        for rows in (
            grouped(alike([self.table["finding"][self._gravest], reasons == "", *unchecked.values()], len(reasons)))
            if unchecked
            else ()
        ):
            reasons[rows] = _joined(reasons[rows[0]], [text for text, mask in unchecked.items() if mask[rows[0]]])

    def records(self, inputs: Mapping[str, Any]) -> Record:
        """The check's JSON, with columns where the beams may differ."""
        if self._size is None:
            own = self._alone(inputs)
        else:
            own = dict(self.columns(inputs))
            compared = ~np.isnan(own["demand"])
            own |= {name: Where(compared, {"value": own[name], "unit": own["unit"]}) for name in ("demand", "capacity")}
        return {
            "id": self.check.id,
            "title": self.check.title,
            "status": _STATUSES[own["severity"]],
            **{name: own[name] for name in ("utilisation", "demand", "capacity", "governing", "case", "reason")},
            "at": _place_record(own["at"]),
            "place": own["place"],
            "places": self._places(),
        }

    @property
    def severities(self) -> Any:
        return self.governing[1] if self._size is None else self.table["severity"][self._gravest]

    @property
    def utilisations(self) -> Any:
        """NaN where nothing was compared."""
        if self._size is not None:
            return self.table["utilisation"][self._winners]
        step = self.findings[self.governing[0]].utilisation
        return step.value if step else np.nan

    def _alone(self, inputs: Mapping[str, Any]) -> Record:
        position, level = self.governing
        finding = self.findings[position]
        unchecked = [each.reason for each in self.findings if each.utilisation is None]
        gravest = [each for each in self.findings if severity(each) == level]
        origin = finding.origin
        return {
            "severity": level,
            "utilisation": finding.utilisation.value if finding.utilisation else np.nan,
            **{
                name: step and quantity_record(step.value, step.symbol.unit)
                for name, step in (("demand", finding.demand), ("capacity", finding.capacity))
            },
            "governing": finding.title,
            "case": take(_cases(finding, inputs, _ONLY, _ONLY), 0),
            "reason": _joined(gravest[governing_finding(gravest)[0]].reason if level else "", unchecked),
            "at": origin.x(_ONLY)[0] if origin else np.nan,
            "place": origin.places(_ONLY)[0] if origin else "",
        }

    @cached_property
    def place_table(self) -> Columns:
        """The worst finding of each beam in each span and at each support, in order: as `table`, with its `place`."""
        origin = next((finding.origin for _, finding in self._each if finding.origin), None)
        if origin is None or not origin.member.layout.spans:
            return {}
        names, everything = origin.member.layout.zone_names, np.arange(len(self.table["beam"]))
        table = self.table | self.located(everything)
        table = {name: column[table["zone"] >= 0] for name, column in table.items()}
        # Of the stations where nothing could be compared, the leftmost stands for its place.
        leftmost = np.nan_to_num(table["at"]).astype(np.intp)
        table["turn"] = np.where(np.isnan(table["utilisation"]), leftmost, table["turn"])
        groups, levels = table["beam"] * len(names) + table["zone"], np.zeros((self._size or 1) * len(names), np.intp)
        np.maximum.at(levels, groups, table["severity"])
        worst = _worst(groups, len(levels), table)
        table = {name: column[worst[worst >= 0]] for name, column in table.items()}
        return table | {"place": np.array(names, dtype=object)[table["zone"]], "severity": levels[worst >= 0]}

    def _places(self) -> list[Where]:
        table, found = self.place_table, []
        for zone in np.unique(table["zone"]).tolist() if table else ():
            rows = np.full(self._size or 1, -1)
            rows[table["beam"][table["zone"] == zone]] = np.flatnonzero(table["zone"] == zone)
            record = {"place": table["place"][rows.max()], "at": _place_record(table["at"][rows])}
            record |= {"status": _STATUSES[table["severity"][rows]], "utilisation": table["utilisation"][rows]}
            found.append(Where(rows >= 0, record, ABSENT))
        return found

    @cached_property
    def reported(self) -> dict[str, Index]:
        """For each name among the results, each beam's worst row of `table` that gives it, or -1."""
        givers: dict[str, list[int]] = {}
        for number, (path, finding) in enumerate(self._each):
            for name in {**path.outcome.results, **finding.results}:
                givers.setdefault(name, []).append(number)
        found = {}
        for name, numbers in givers.items():
            rows = np.flatnonzero(np.isin(self.table["finding"], numbers))
            own = {key: column[rows] for key, column in self.table.items()}
            found[name] = np.append(rows, -1)[_worst(own["beam"], self._size or 1, own)]
        return found

    def results(self) -> Record:
        """What the check reported. Where its findings give the same name, the worst one's value stands."""
        if self._size is None:
            merged = dict(self.paths[-1].outcome.results)
            giving = [finding for finding in self.findings if finding.results]
            while giving:
                worst = giving.pop(governing_finding(giving)[0])
                merged = {**merged, **{name: value for name, value in worst.results.items() if name not in merged}}
            return results_record(merged)
        return {name: self._result(name, rows) for name, rows in self.reported.items()}

    def _result(self, name: str, rows: Index) -> Where:
        values, words, is_word = np.full(len(rows), np.nan), _words(len(rows)), np.zeros(len(rows), dtype=bool)
        beams = np.flatnonzero(rows >= 0)
        numbers = self.table["finding"][rows[beams]]
        for finding, own, at in self.findings_of(rows[beams]):
            value = finding.results.get(name) or self._each[numbers[own[0]]][0].outcome.results[name]
            if isinstance(value, str):
                words[beams[own]], is_word[beams[own]] = value, True
            else:
                record = amounts(take(value.value, at), value.symbol.unit)
                values[beams[own]], words[beams[own]] = record["value"], record["unit"]
        return Where(rows >= 0, Where(is_word, words, {"value": values, "unit": words}), ABSENT)


def merged_results(checks: Sequence[CheckResult]) -> Record:
    """Where two checks report the same name for a beam, the later one's value stands."""
    merged: Record = {}
    for name, own in (each for check in checks for each in check.results().items()):
        merged[name] = own._replace(otherwise=merged[name]) if isinstance(own, Where) and name in merged else own
    return merged


def _words(size: int) -> NDArray[Any]:
    return np.array([""], dtype=object).repeat(size)


def _place_record(x: Any) -> Where:
    return Where(x == x, amounts(np.round(x, 3), _MM))


def _cases(finding: Finding, inputs: Mapping[str, Any], beams: Index, at: Index) -> Any:
    if finding.case or finding.origin is None or finding.utilisation is None:
        return take(inputs.get(f"{finding.case}.name", ""), beams)
    return finding.origin.cases(at)


def _joined(governing: str, unchecked: Sequence[str]) -> str:
    """Why a check is not a plain pass. A failure does not hide the parts that went unchecked."""
    return "; ".join(dict.fromkeys(filter(None, (governing, *sorted(unchecked)))))
