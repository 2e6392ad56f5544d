"""Moment-curvature and load-deflection at mean values."""

from __future__ import annotations

import csv
import io
import os
from pathlib import Path

from ..jobs.analysis.procedure import Analysis
from ..jobs.prediction.one_span import one_span
from ..model.files import write_whole
from ..rules.units import System, display_unit, unit
from ..sheets.report import Report
from .beams import BeamSource, Changes, load, naming_the_file, report_of


class _ReportWithCurves(Report):
    """Also has the format `csv`: the curves one after the other, told apart by the first column."""

    def render(
        self, format: str = "html", *, display: System | None = None, depth: str = "standard", paper: str | None = None
    ) -> bytes:
        if format != "csv":
            return super().render(format, display=display, depth=depth, paper=paper)
        from ..sheets.output import Options

        system = Options(display, depth, paper).system(self._record["units"])
        rows = []
        for curve, columns in self._summary["curves"].items():
            converted = {}
            for name, column in columns.items():
                given = unit(column["unit"])
                shown = display_unit(given, system)
                heading = f"{name} [{shown.name}]" if shown.name else name
                converted[heading] = [f"{value * given.factor / shown.factor:.9g}" for value in column["values"]]
            points = zip(*converted.values(), strict=True)
            rows += [{"curve": curve, **dict(zip(converted, point, strict=True))} for point in points]
        text = io.StringIO()
        writer = csv.DictWriter(text, list({**rows[0], **rows[-1]}))
        writer.writeheader()
        writer.writerows(rows)
        return text.getvalue().encode()

    def save(
        self,
        path: str | os.PathLike[str],
        *,
        display: System | None = None,
        depth: str = "standard",
        paper: str | None = None,
    ) -> None:
        if Path(path).suffix.lower() != ".csv":
            super().save(path, display=display, depth=depth, paper=paper)
            return

        write_whole(path, self.render("csv", display=display, depth=depth, paper=paper), [self._source])


def analyse(beam: BeamSource, *, changes: Changes = ()) -> Report:
    """Finds a beam's moment-curvature curve and, if it has a span, its load-deflection curve, at mean values.

    The report gives no verdict. Its JSON holds the points under `curves`, and it can also be saved as `.csv`.

    Args:
        beam: A path, a mapping or a loaded beam.
        changes: Values to set first, as in `load`.

    Raises:
        InputError: With every fault of the input, or the reason why the beam cannot be analysed.
    """
    loaded = load(beam, changes)
    with naming_the_file(beam):
        analysis = Analysis(one_span(loaded.inputs(), "analyse"))
    return report_of(loaded, beam, analysis.summary(), analysis.trace, kind=_ReportWithCurves)
