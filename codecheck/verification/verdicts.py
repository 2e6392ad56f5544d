"""Whether a sheet's findings, checks, results and verdict follow from its steps.

The reasoning is written out again here, so that a fault in the engine's own would show.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

from ..rules.record import Record
from .discrepancy import Discrepancy, at_step, shown

_BEST_TO_WORST = ("pass", "warn", "not-checked", "fail")
_TIE = 1e-9


def unfounded_conclusions(record: Record) -> Iterator[Discrepancy]:
    """For a sheet whose steps hold. Each is sound only if there was none before it."""
    steps, findings, checks = record["steps"], record.get("findings", []), record.get("checks", [])
    comparisons = {step["number"]: step for step in steps if step["kind"] == "comparison"}
    ids = [check["id"] for check in checks]
    for position, finding in enumerate(findings, 1):
        if problem := _fault_of_finding(finding, comparisons, ids):
            yield Discrepancy(f"findings.{position}", problem)
    if checks:
        for number in sorted(comparisons.keys() - {finding["step"] for finding in findings}):
            yield at_step(number, comparisons[number], "no check takes this comparison into account")
    for check in checks:
        if problem := _fault_of_check(check, [each for each in findings if each["check"] == check["id"]], steps):
            yield Discrepancy(f"check {check['id']}", problem)
    # The choice of a design is no step's result.
    if record["command"] != "design":
        yield from _results_without_a_step(record)
    if (checks or record.get("status") or record.get("verdict")) and (problem := _fault_of_verdict(record)):
        yield Discrepancy("verdict", problem)


def _fault_of_finding(finding: Record, comparisons: dict[int, Record], ids: list[str]) -> str:
    if finding["check"] not in ids:
        return f"it belongs to the check {shown(finding['check'])}, which the sheet does not list"
    if finding["within"] not in _BEST_TO_WORST or finding["otherwise"] not in _BEST_TO_WORST[1:]:
        return "it has no status, or would pass whatever its utilisation"
    if finding["step"] is not None and finding["step"] not in comparisons:
        return f"step {finding['step']} is not a comparison"
    return ""


def _utilisation(finding: Record, steps: list[Record]) -> float:
    if finding["step"] is None:
        return -math.inf
    value = steps[finding["step"] - 1]["value"]
    return math.inf if value is None else float(value)


def _severity(finding: Record, steps: list[Record]) -> int:
    return _BEST_TO_WORST.index(finding["within" if 0 <= _utilisation(finding, steps) <= 1 + _TIE else "otherwise"])


def _fault_of_check(check: Record, findings: list[Record], steps: list[Record]) -> str:
    marked = [finding for finding in findings if finding["governs"]]
    if len(marked) != 1:
        return f"{len(marked)} of its findings govern, where one must"
    (governing,) = marked
    worst = max(_severity(finding, steps) for finding in findings)
    if check["status"] != _BEST_TO_WORST[worst]:
        return f"its status is {shown(check['status'])}, but its comparisons give {shown(_BEST_TO_WORST[worst])}"
    highest = max(_utilisation(finding, steps) for finding in findings if _severity(finding, steps) == worst)
    own, level = _utilisation(governing, steps), _severity(governing, steps)
    # A pass may govern a check that warns, if it is nearer to its limit than the warning is.
    nearer = (_BEST_TO_WORST[level], _BEST_TO_WORST[worst]) == ("pass", "warn") and own * (1 + 2 * _TIE) >= highest
    if not nearer and (level != worst or not math.isclose(own, highest, rel_tol=2 * _TIE)):
        return "the finding that governs it is not its worst"
    expected = {"governing": governing["title"], "utilisation": None, "demand": None, "capacity": None}
    if governing["step"] is not None:
        comparison = steps[governing["step"] - 1]
        expected["utilisation"] = comparison["value"]
        for name, origin in comparison["inputs"].items():
            expected[name] = {key: steps[origin - 1][key] for key in ("value", "unit")}
    for name, value in expected.items():
        if check[name] != value:
            return f"its {name} is {shown(check[name])}, but its governing finding has {shown(value)}"
    return ""


def _results_without_a_step(record: Record) -> Iterator[Discrepancy]:
    amounts = [{"value": step["value"], "unit": step["unit"]} for step in record["steps"]]
    for name, result in record["results"].items():
        if isinstance(result, dict) and result not in amounts:
            yield Discrepancy(f"results.{name}", f"no step gives {shown(result)}")


def _fault_of_verdict(record: Record) -> str:
    statuses = {check["status"] for check in record.get("checks", ())}
    follows = "fail" if "fail" in statuses else "incomplete" if "not-checked" in statuses or not statuses else "pass"
    for name in ("status", "verdict"):
        if str(record.get(name)).partition(":")[0] != follows:
            return f"the sheet's {name} is {shown(record.get(name))}, but its checks give {shown(follows)}"
    if record.get("omitted") and record["verdict"] == follows:
        return "it does not say that checks were left out"
    return ""
