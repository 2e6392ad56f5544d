"""What a command returns: its verdict and results at once, and its steps and sheets on request."""

from __future__ import annotations

import copy
import math
import os
from collections.abc import Callable
from dataclasses import fields
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from ..model import Beam, load
from ..rules.lines import line
from ..rules.record import Record
from ..rules.units import System
from .report_parts import Amount, CheckVerdict, Envelope, PlaceVerdict, ReportFigure, ReportStep, amount_of

__all__ = ["Amount", "CheckVerdict", "Report"]


def _verdict(kind: Any, record: Record) -> Any:
    given = {each.name: amount_of(record[each.name]) for each in fields(kind) if each.name in record}
    if "places" in given:
        given["places"] = tuple(_verdict(PlaceVerdict, place) for place in given["places"])
    return kind(**given)


class Report:
    """The outcome of a command on one beam. It is made by the commands, not by its users."""

    def __init__(self, summary: Record, details: Callable[[], Record] = dict, source: Path | None = None) -> None:
        self._summary, self._details, self._source = summary, details, source

    @cached_property
    def _record(self) -> Record:
        return {**self._summary, **self._details()}

    @property
    def name(self) -> str:
        return str(self._summary["name"])

    @property
    def beam(self) -> Beam:
        """The beam that the report is about. For `design`, that is the designed one."""
        return load(self._record["input"])

    @property
    def status(self) -> str | None:
        """`pass`, `fail` or `incomplete`; None for a command that gives no verdict."""
        return self._summary.get("status")

    @property
    def verdict(self) -> str | None:
        """The status as it is shown, such as `pass: flexure only`."""
        return self._summary.get("verdict")

    @property
    def checks(self) -> dict[str, CheckVerdict]:
        """Each check, by its id."""
        return {check["id"]: _verdict(CheckVerdict, check) for check in self._summary.get("checks", ())}

    @property
    def utilisation(self) -> float | None:
        """The highest utilisation, among the failing checks if any fails; None if nothing was compared.

        It is infinite where a demand meets no capacity. It is no verdict, since a beam below 1 may be `incomplete`.
        """
        counted = [check for check in self.checks.values() if check.status == "fail" or self.status != "fail"]
        rated = [check.utilisation for check in counted if check.demand and check.capacity]
        return max((math.inf if ratio is None else ratio for ratio in rated), default=None)

    @property
    def not_asked(self) -> dict[str, str]:
        """The checks that did not run for want of an input, each with the key that would switch it on."""
        return {check["id"]: check["key"] for check in self._summary.get("not_asked", ())}

    @property
    def envelope(self) -> Envelope | None:
        """The factored forces along the beam, or None if it has no loads."""
        record = self._record.get("envelope")
        if not record:
            return None
        columns = dict(record["along"])
        for entries in (record["spans"], record["supports"]):
            columns |= {name: [entry[name] for entry in entries] for name in entries[0]}

        def array(name: str) -> Any:
            return np.array([each["value"] if isinstance(each, dict) else each for each in columns[name]], dtype=float)

        return Envelope(**{each.name: array(each.name) for each in fields(Envelope)})

    @property
    def figures(self) -> list[ReportFigure]:
        """The sheet's figures, in its order."""
        from .document import Figure
        from .figures import to_svg
        from .output import Options, document

        blocks = document(self._record, Options(source=self._source)).blocks
        return [
            ReportFigure(each.title, to_svg(each.content, each.title)) for each in blocks if isinstance(each, Figure)
        ]

    @property
    def results(self) -> dict[str, Any]:
        """Named results: an `Amount` for each number, or a word such as the failure `mode`."""
        return {name: amount_of(value) for name, value in self._summary["results"].items()}

    @property
    def omitted(self) -> list[str]:
        return list(self._summary.get("omitted", ()))

    @property
    def warnings(self) -> list[str]:
        return list(self._summary["warnings"])

    @property
    def steps(self) -> list[ReportStep]:
        """The calculation, line by line. A line prints as text, and typesets itself in a notebook."""
        return [self._line(step) for step in self._record.get("steps", [])]

    def step(self, symbol: str, *, check: str | None = None, index: str | None = None) -> ReportStep:
        """The step that gives a symbol, such as `f_cd`. Of several, it is the one behind the governing comparison.

        Args:
            symbol: Its name in the formulas.
            check: The id of the check that uses it, where checks have different values of it.
            index: Its subscript, where it is one of a series.

        Raises:
            KeyError: If there is no such step, or there are several that differ. The message says which there are.
        """
        steps = self._record.get("steps", [])
        found = [step for step in steps if step["symbol"] == symbol and index in (None, step["index"])]
        if len({step["value"] for step in found}) > 1 or check is not None:
            used = self._behind([step["number"] for step in steps if check in (None, step.get("check"))])
            findings = [each for each in self._record.get("findings", ()) if check in (None, each["check"])]
            governing = self._behind([each["step"] for each in findings if each["governs"] and each["step"]])
            found = [step for step in found if step["number"] in used]
            found = [step for step in found if step["number"] in governing] or found
        if not found:
            from difflib import get_close_matches

            near = get_close_matches(symbol, {step["symbol"] for step in steps} - {symbol})
            guess = f"; did you mean {' or '.join(near)}?" if near else ""
            raise KeyError(f"no step{f' of {check}' if check else ''} gives {symbol}{guess}")
        if len({step["value"] for step in found}) > 1:
            each = ", ".join(
                f"{step['label']} = {amount_of(step)} in {step.get('check') or 'general'}" for step in found
            )
            raise KeyError(f"{symbol} has several values ({each}); give check or index, or choose from steps")
        return self._line(found[0])

    def _behind(self, waiting: list[int]) -> set[int]:
        """The numbers of some steps, and of all that they rest on."""
        numbers: set[int] = set()
        while waiting:
            if (number := waiting.pop()) not in numbers:
                numbers.add(number)
                for used in self._record["steps"][number - 1].get("inputs", {}).values():
                    waiting += used if isinstance(used, list) else [used]
        return numbers

    def _line(self, step: Record) -> ReportStep:
        typeset = line(step, self._record["steps"], self._record.get("units", "SI"))
        names: Record = {name: step.get(name) or "" for name in ("symbol", "index", "meaning", "check", "rule")}
        return ReportStep(**vars(typeset), **names, number=step["number"], amount=amount_of(step))

    def to_dict(self) -> dict[str, Any]:
        """The command's JSON."""
        return copy.deepcopy(self._record)

    def render(
        self, format: str = "html", *, display: System | None = None, depth: str = "standard", paper: str | None = None
    ) -> bytes:
        """The sheet as `html`, `pdf`, `docx`, `tex`, `md` or `json`.

        Args:
            format: Which of those.
            display: `SI` or `US`; by default the beam's `units`.
            depth: `summary`, `standard` or `full`.
            paper: `a4` or `letter`; by default Letter for US units.
        """
        from .output import Options, render

        return render(self._record, format, Options(display, depth, paper, self._source))

    def save(
        self,
        path: str | os.PathLike[str],
        *,
        display: System | None = None,
        depth: str = "standard",
        paper: str | None = None,
    ) -> None:
        """Writes the sheet, whole or not at all, in the format that the extension names."""
        from .output import Options, save

        save(self._record, Path(path), Options(display, depth, paper, self._source))

    def _repr_html_(self) -> str:
        from .output import notebook_html

        return notebook_html(self._record, self._source)

    def __repr__(self) -> str:
        return f"<Report {self.name!r}: {self.verdict or self._summary['command']}>"
