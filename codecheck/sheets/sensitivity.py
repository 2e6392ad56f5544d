"""What drives the result: the inputs to which each check's utilisation is most sensitive.

The rules' symbolic derivatives are chained backwards through a record's steps. A root moves so that its residual
stays zero, which gives its derivatives by the implicit function theorem.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Container, Sequence

import numpy as np

from ..rules.derivatives import derivatives, piece_at, value_at
from ..rules.lines import base_value
from ..rules.record import Record
from ..rules.tree import expand, member, parse
from ..rules.units import unit

MOST_DRIVERS = 5
# Anything less would be printed as 0.00.
_LEAST_PERCENT = 0.005

# Derivatives in N, mm and MPa, by the number of a step.
Slopes = dict[int, float]


def sensitivities(record: Record, most: int | None = MOST_DRIVERS) -> dict[str, list[Record]]:
    """For each check, its strongest drivers first: `key`, `step`, and the `percent` that a rise of 1% gives.

    A check is left out if its utilisation is zero or not finite, or rests on a number that has no derivative.
    """
    steps = record.get("steps", [])
    chain, found = _Chain(steps), {}
    for finding in record.get("findings", ()):
        if finding["governs"] and finding["step"] and steps[finding["step"] - 1]["value"]:
            drivers = _drivers(steps, finding["step"], chain.back_from(finding["step"]))
            if drivers:
                found[finding["check"]] = drivers[:most]
    return found


def _drivers(steps: Sequence[Record], utilisation: int, slopes: Slopes) -> list[Record]:
    by_key: dict[str, Record] = {}
    for number, slope in sorted(slopes.items()):
        step = steps[number - 1]
        # Where a moment peaks, the place of the peak has no effect.
        if step["kind"] == "numeric" and abs(slope * base_value(step)) > 1e-6 * abs(steps[utilisation - 1]["value"]):
            return []
        if step["kind"] in ("input", "assumed"):
            # One key may be read under several symbols, which all move with it.
            driver = by_key.setdefault(step["key"], {"key": step["key"], "step": number, "percent": 0.0})
            driver["percent"] += slope * base_value(step) / steps[utilisation - 1]["value"]
    if not all(math.isfinite(driver["percent"]) for driver in by_key.values()):
        return []
    felt = [driver for driver in by_key.values() if abs(driver["percent"]) >= _LEAST_PERCENT]
    # Rounded, so that equals keep the order of the inputs on every machine.
    return sorted(felt, key=lambda driver: -round(abs(driver["percent"]), 6))


class _Chain:
    def __init__(self, steps: Sequence[Record]) -> None:
        self._steps = steps
        self._own: dict[int, Slopes] = {}

    def back_from(self, last: int, until: int = 0, held: Container[int] = ()) -> Slopes:
        """The derivatives of step `last` by the steps it rests on, with those up to `until` or `held` independent."""
        total: Slopes = defaultdict(float, {last: 1.0})
        for number in range(last, until, -1):
            if number not in held and (weight := total.get(number)):
                for earlier, slope in self._slopes(number).items():
                    total[earlier] += weight * slope
        return total

    def _slopes(self, number: int) -> Slopes:
        if number not in self._own:
            step = self._steps[number - 1]
            if step["kind"] == "root":
                self._own |= self._of_roots(self._solved_with(step))
            else:
                self._own[number] = self._of_formula(step) if step["kind"] in ("rule", "comparison") else {}
        return self._own[number]

    def _solved_with(self, root: Record) -> list[Record]:
        """Roots with no bracket, such as a beam's support moments, are one system if all precede their residuals."""
        if "bracket" in root:
            return [root]
        unbracketed = (step for step in self._steps if step["kind"] == "root" and "bracket" not in step)
        return [step for step in unbracketed if step["number"] < root["residual"] and root["number"] < step["residual"]]

    def _of_roots(self, roots: list[Record]) -> dict[int, Slopes]:
        numbers = [int(root["number"]) for root in roots]
        residuals = [self.back_from(root["residual"], numbers[0] - 1, numbers) for root in roots]
        earlier = sorted({number for slopes in residuals for number in slopes if number < numbers[0]})
        by_roots, by_earlier = (
            [[each.get(n, 0.0) for n in wanted] for each in residuals] for wanted in (numbers, earlier)
        )
        try:
            moves = np.linalg.solve(by_roots, np.negative(by_earlier)).tolist()
        except np.linalg.LinAlgError:
            moves = [[math.nan] * len(earlier)] * len(roots)
        return {number: dict(zip(earlier, row, strict=True)) for number, row in zip(numbers, moves, strict=True)}

    def _of_formula(self, step: Record) -> Slopes:
        target, body = parse(step["formula"])
        factors = {name: unit(text).factor for name, text in step.get("empirical_in", {}).items()}
        lengths = {name: len(source) for name, source in step["inputs"].items() if isinstance(source, list)}
        origins: dict[str, tuple[int, float]] = {}
        for name, source in step["inputs"].items():
            members = {member(name, at): each for at, each in enumerate(source)} if name in lengths else {name: source}
            origins |= {each: (number, factors.get(name, 1.0)) for each, number in members.items()}
        values = {name: base_value(self._steps[number - 1]) / factor for name, (number, factor) in origins.items()}
        slopes: Slopes = defaultdict(float)
        for name, derivative in derivatives(piece_at(expand(body, lengths), values)).items():
            number, factor = origins[name]
            slope = value_at(derivative, values) * factors.get(target, 1.0) / factor
            # A root or power of zero has no finite slope, but a percentage of zero does not move it.
            slopes[number] += slope if math.isfinite(slope) else 0.0
        return slopes
