"""One row of a schedule, and what is done with it alone. It is small, so that another process can take it."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from ..jobs.assessment import Assessment
from ..jobs.live_load import with_live_load
from ..model.files import write_whole
from ..sheets import output
from ..sheets.report import Report
from .beams import load, report_of
from .review import with_review


class Row(NamedTuple):
    beam: dict[str, Any]
    remarks: tuple[str, ...]
    base: Path | None

    def report(self) -> Report:
        beam = load(self.beam)
        assessment = Assessment(beam.inputs())
        summary = assessment.summary()
        if self.remarks:
            # No run on the beam alone could give these, so a saved sheet keeps them apart too.
            summary |= {"warnings": [*self.remarks, *summary["warnings"]], "remarks": list(self.remarks)}
        return report_of(beam, self.base or beam, summary, partial(with_live_load, assessment))


class SheetJob(NamedTuple):
    row: Row
    path: Path
    looks: dict[str, Any]
    reviewed: list[dict[str, str]] | None
    inputs: tuple[Path, ...]

    def write(self) -> None:
        report = with_review(self.row.report(), self.reviewed)
        write_whole(self.path, report.render(output.format_of(self.path), **self.looks), self.inputs)
