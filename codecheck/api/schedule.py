"""The code's checks on every row of a table."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any, Literal

import numpy as np

from ..jobs.assessment import Assessment
from ..rules.errors import Fault, InputError
from ..rules.units import System
from ..sheets import output
from ..sheets.files import write_whole
from ..sheets.report import Report
from ..tables import writers
from ..tables.outcomes import ERROR, PASSES, Outcomes
from ..tables.reading import read_table
from ..tables.sweep import swept
from ..tables.writers.file_names import file_names
from .beams import BeamSource, Changes, load, narrowed, path_of, report_of

_BEAMS_IN_A_NOTEBOOK = 50


class Schedule:
    """The outcome of `schedule`. Beams are known by their position in the table, from 0. It can be pickled."""

    def __init__(self, outcomes: Outcomes, base: Path | None) -> None:
        self._outcomes, self._base = outcomes, base

    def __len__(self) -> int:
        return len(self._outcomes.table)

    @property
    def status(self) -> str:
        """`error` if any row is bad, else `fail`, `incomplete` or `pass` as for the worst beam."""
        return self._outcomes.status

    @property
    def verdict(self) -> str:
        """The status as it is shown, such as `pass: flexure only`."""
        return self._outcomes.verdict

    @property
    def counts(self) -> dict[str, int]:
        """How many rows have each status."""
        return self._outcomes.counts

    @property
    def warnings(self) -> list[str]:
        """Those about the table as a whole, such as its unused columns. Each row has its own too."""
        return self._outcomes.notes

    def columns(self) -> dict[str, Any]:
        """The results as numpy arrays by heading, as in the CSV; `pandas.DataFrame` takes them as they are."""
        return {heading: column.copy() for heading, column in self._outcomes.columns().items()}

    def to_dict(self) -> dict[str, Any]:
        """The command's JSON, with one object for each row under `beams`."""
        return {**self._outcomes.summary(), "beams": list(self._outcomes.records())}

    def beam(self, position: int) -> dict[str, Any]:
        """One row as a beam file would hold it, with its base and its governing forces.

        Raises:
            InputError: With the row's faults, if it is a bad one.
            IndexError: If there is no such row.
        """
        position, table = range(len(self))[position], self._outcomes.table
        if faults := self._outcomes.faults.get(position):
            raise InputError(faults, table.name)
        return table.beam(position)

    def report(self, position: int) -> Report:
        """What `check` gives for one row, with its steps and sheets. It raises as `beam` does."""
        beam = load(self.beam(position))
        assessment = Assessment(beam.inputs())
        summary = assessment.summary()
        summary["warnings"][:0] = self._outcomes.table.remarks.get(position % len(self), ())
        return report_of(beam, self._base or beam, summary, assessment.trace)

    def render(self, format: str = "html", *, display: System | None = None, paper: str | None = None) -> bytes:
        """The results as `csv`, `xlsx`, `json` or `xml` (JUnit), or the project report in any format of a sheet.

        Args:
            format: Which of those.
            display: The report's units, `SI` or `US`; by default the beams' own. Data are always in those of JSON.
            paper: `a4` or `letter`; by default Letter for US units.
        """
        return writers.render(self._outcomes, format, output.Options(display, paper=paper, source=self._base))

    def save(self, path: str | os.PathLike[str], *, display: System | None = None, paper: str | None = None) -> None:
        """Writes what `render` gives for the file's extension, whole or not at all, and never over an input."""
        data = self.render(writers.format_of(Path(path)), display=display, paper=paper)
        write_whole(path, data, self._outcomes.table.files)

    def save_sheets(
        self,
        folder: str | os.PathLike[str],
        format: str = "pdf",
        *,
        failing: bool = False,
        display: System | None = None,
        depth: str = "standard",
        paper: str | None = None,
        progress: Callable[[int, int], object] | None = None,
    ) -> list[Path]:
        """Writes a sheet for each beam into a folder, and returns their paths. A bad row has none.

        Args:
            folder: Where to; it is made if need be.
            format: As for `Report.render`, like `display`, `depth` and `paper`.
            failing: Whether to leave out the beams that pass.
            progress: Called with the number of sheets written and their total.
        """
        outcomes, paths = self._outcomes, []
        output.format_of(Path(f"sheet.{format}"))
        rows = np.flatnonzero((outcomes.ranks != ERROR) & ((outcomes.ranks != PASSES) | (not failing))).tolist()
        # A beam's file name does not depend on which of the others are written.
        names = list(file_names(map(outcomes.label, range(len(self)))))
        try:
            Path(folder).mkdir(parents=True, exist_ok=True)
        except (OSError, ValueError):
            raise InputError([Fault("", "cannot be made a folder", "give another name")], os.fspath(folder)) from None
        for row in rows:
            path = Path(folder, f"{names[row]}.{format}")
            data = self.report(row).render(output.format_of(path), display=display, depth=depth, paper=paper)
            write_whole(path, data, outcomes.table.files if os.path.lexists(path) else ())
            paths.append(path)
            if progress:
                progress(len(paths), len(rows))
        return paths

    def _repr_html_(self) -> str:
        from ..sheets.writers.html import fragment
        from ..tables.writers.project import document

        return fragment(document(self._outcomes, output.Options(source=self._base), _BEAMS_IN_A_NOTEBOOK))

    def __repr__(self) -> str:
        return f"<Schedule of {self._outcomes.tally}>"


def schedule(
    table: Any = None,
    *,
    base: BeamSource | None = None,
    forces: Any = None,
    sweep: Iterable[str] | Mapping[str, Any] = (),
    only: Iterable[str] | None = None,
    changes: Changes = (),
    headings: Iterable[str] | Mapping[str, str] = (),
    sheet: str | int | None = None,
    forces_sheet: str | int | None = None,
    decimal: Literal[".", ","] | None = None,
    progress: Callable[[int, int], object] | None = None,
) -> Schedule:
    """Checks every row of a table as `check` would check that beam.

    Args:
        table: The path of a CSV, TSV or xlsx file or of a folder of beam files; a file's content as bytes, a stream
            or `(name, content)`; a data frame, a mapping of headings to columns, or a list of rows as mappings.
            Without it, `base` is the only row.
        base: A beam, or part of one, that supplies what a row leaves out.
        forces: A table of beam forces from ETABS or SAP2000, given like `table` and joined to it by name.
        sweep: Keys with the values to try, as `{"section.height": "400 to 700 by 50 mm"}` or with lists of values.
        only: The ids of the checks to run; by default all that the code has for each kind of beam.
        changes: Values to set in every row, as in `load`.
        headings: Your own headings with their keys, as `{"Breite": "section.width [cm]"}`.
        sheet: The name of a workbook's sheet, or its number from 1; by default the only one with a table.
        forces_sheet: The same for `forces`.
        decimal: The decimal mark of the files; by default each file shows its own.
        progress: Called now and then with the number of rows done and their total, in each pass over the table.

    Raises:
        InputError: If the table as a whole cannot be used. A bad row is no error: it gets the status `error`.
    """
    if table is None and base is None:
        raise InputError([Fault("", "there is nothing to check", "give a table, or a base beam to sweep")])
    if decimal not in (None, ".", ","):
        raise InputError([Fault("decimal", f"{decimal!r} is not a decimal mark", 'give "." or ","')])
    given = read_table(
        table, base=base, changes=narrowed(changes, only), headings=headings, sheet=_text(sheet), decimal=decimal
    )
    beams, names = swept(given, sweep)
    if forces is not None:
        from ..tables.forces import read_forces
        from ..tables.joining import joined

        beams = joined(beams, names, read_forces(forces, _text(forces_sheet), decimal), progress)
    return Schedule(Outcomes(beams, progress), None if base is None else path_of(base))


def _text(sheet: str | int | None) -> str | None:
    return None if sheet is None else str(sheet)
