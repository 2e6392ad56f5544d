"""The code's checks on every row of a table."""

from __future__ import annotations

import json
import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import asdict
from pathlib import Path
from typing import Any, Literal

import numpy as np

from ..model.files import write_whole
from ..rules.errors import Fault, InputError
from ..rules.units import System
from ..sheets import output
from ..sheets.report import Report
from ..tables import writers
from ..tables.assembly import Sources, assembled
from ..tables.cases import classified, read_patterns
from ..tables.forces import Dialect
from ..tables.grid import some
from ..tables.joining import joined
from ..tables.members import plain
from ..tables.outcomes import ERROR, PASSES, Outcomes
from ..tables.reading import Reading
from ..tables.sweep import swept
from ..tables.table import BeamTable
from ..tables.writers.file_names import file_names
from .beams import BeamSource, Changes, narrowed, path_of
from .products import ProductSource
from .review import ReviewSource, read_review
from .schedule_rows import Row, SheetJob
from .workers import each_done

_BEAMS_IN_A_NOTEBOOK = 50


class Schedule:
    """The outcome of `schedule`. Beams are known by their name, or their position from 0. It can be pickled."""

    def __init__(self, outcomes: Outcomes, base: Path | None, index: Any = None) -> None:
        self._outcomes, self._base, self._index = outcomes, base, index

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

    @property
    def cases(self) -> dict[str, str]:
        """What each case of the forces was taken as, such as `{"SDL": "dead"}`."""
        return {name: kind for name, kind, _ in self._outcomes.table.cases}

    def columns(self) -> dict[str, Any]:
        """The results as numpy arrays by heading, as in the CSV; `pandas.DataFrame` takes them as they are."""
        return {heading: column.copy() for heading, column in self._outcomes.columns().items()}

    def to_frame(self) -> Any:
        """The results as a pandas data frame. If the table was one, they have its index, so that the two line up."""
        import pandas

        return pandas.DataFrame(self.columns(), index=self._index)

    def to_dict(self) -> dict[str, Any]:
        """The command's JSON, with one object for each row under `beams`."""
        found: dict[str, Any] = json.loads(self.render("json"))
        return found

    def _position(self, beam: int | str) -> int:
        if not isinstance(beam, str):
            return range(len(self))[beam]
        table = self._outcomes.table
        names = table.names.tolist()
        rows = [row for row, name in enumerate(names) if name == beam]
        # A model's beam is named by its storey and its label, and the label will do where it has just one.
        for own in (names, [name.rpartition("/")[2] for name in names]):
            rows = rows or [row for row, name in enumerate(own) if plain(name) == plain(beam)]
        if len(rows) == 1:
            return rows[0]
        if rows:
            raise KeyError(f"{beam!r} names the beams at positions {some(rows)}; give one of those")
        raise KeyError(f"no beam is named {beam!r}; the names are {some(names)}")

    def beam(self, position: int | str) -> dict[str, Any]:
        """One row, by its position or its name, as a beam file would hold it, with its base and its forces.

        Raises:
            InputError: With the row's faults, if it is a bad one.
            IndexError: If there is no such row.
            KeyError: If no beam has that name, or several have.
        """
        position, table = self._position(position), self._outcomes.table
        if faults := self._outcomes.faults.get(position):
            raise InputError(faults, table.name)
        return table.beam(position)

    def report(self, position: int | str) -> Report:
        """What `check` gives for one row, with its steps and sheets. It raises as `beam` does."""
        return self._row(self._position(position)).report()

    def _row(self, position: int) -> Row:
        return Row(self.beam(position), self._outcomes.table.remarks.get(position, ()), self._base)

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
        reviewed: ReviewSource | None = None,
        workers: int = 1,
    ) -> list[Path]:
        """Writes a sheet for each beam into a folder, and returns their paths. A bad row has none.

        Args:
            folder: Where to; it is made if need be.
            format: As for `Report.render`, like `display`, `depth` and `paper`.
            failing: Whether to leave out the beams that pass.
            progress: Called with the number of sheets written and their total.
            reviewed: A firm's checklist of the rules that it has compared with the standard, as for `check`.
            workers: How many processes write them. With more than one, a script needs `if __name__ == "__main__":`.
        """
        outcomes = self._outcomes
        output.format_of(Path(f"sheet.{format}"))
        rows = np.flatnonzero((outcomes.ranks != ERROR) & ((outcomes.ranks != PASSES) | (not failing))).tolist()
        # A beam's file name does not depend on which of the others are written.
        names = list(file_names(map(outcomes.label, range(len(self)))))
        try:
            Path(folder).mkdir(parents=True, exist_ok=True)
        except (OSError, ValueError):
            raise InputError([Fault("", "cannot be made a folder", "give another name")], os.fspath(folder)) from None
        looks = {"display": display, "depth": depth, "paper": paper}
        entries = None if reviewed is None else list(map(asdict, read_review(reviewed)))
        targets = [Path(folder, f"{names[row]}.{format}") for row in rows]
        jobs = (
            SheetJob(self._row(row), path, looks, entries, outcomes.table.files if os.path.lexists(path) else ())
            for row, path in zip(rows, targets, strict=True)
        )
        for done, _ in enumerate(each_done(SheetJob.write, jobs, len(rows), workers), 1):
            if progress:
                progress(done, len(rows))
        return targets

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
    cases: Iterable[str] | Mapping[str, str] = (),
    forces_map: Iterable[str] | Mapping[str, str] = (),
    forces_units: str | None = None,
    encoding: str | None = None,
    design: bool = False,
    vary: Iterable[str] = (),
    products: ProductSource | None = None,
    workers: int = 1,
    most_rows: int | None = None,
) -> Schedule:
    """Checks every row of a table as `check` would check that beam.

    Args:
        table: The path of a CSV, TSV, xlsx, xls or ods file, or of a folder of beam files; a file's content as bytes,
            a stream or `(name, content)`; a data frame, a mapping of headings to columns, or a list of rows as
            mappings. An ETABS workbook gives its own beams and forces. Without a table, `base` is the only row.
        base: A beam, or part of one, that supplies what a row leaves out.
        forces: A table of beam forces from an analysis program, given like `table` and joined to it by name.
        sweep: Keys with the values to try, as `{"section.height": "400 to 700 by 50 mm"}` or with lists of values.
        only: The ids of the checks to run; by default all that the code has for each kind of beam.
        changes: Values to set in every row, as in `load`.
        headings: Your own headings with their keys, as `{"Breite": "section.width [cm]"}`.
        sheet: The name of a workbook's sheet, or its number from 1; by default the only one with a table.
        forces_sheet: The same for `forces`.
        decimal: The decimal mark of the files; by default each file shows its own.
        progress: Called now and then with the number of rows done and their total, in each pass over the table.
        cases: What the cases of `forces` are, as `{"SLS-qp": "sustained", "EQ*": "ignore"}`; usual names are known.
        forces_map: Another program's headings for `forces`, as `{"Moment": "M3", "Bar": "Frame"}`.
        forces_units: The force and the length of `forces` where it states none, as `"kN,m"`.
        encoding: That of any text file which is not UTF-8, such as `cp1251`.
        design: Whether to design each row first: its bars and stirrups, or with a product, the strengthening of those
            that fail. The results are those of the designed beams, with the column `proposal`.
        vary: What the design may vary, as for `design`.
        products: What it may strengthen with, as for `design`.
        workers: How many processes design the rows, as for `Schedule.save_sheets`.
        most_rows: More beams than this are refused, before any sweep is built.

    Raises:
        InputError: If the table as a whole cannot be used. A bad row is no error: it gets the status `error`.
    """
    if table is None and base is None:
        raise InputError([Fault("", "there is nothing to check", "give a table, or a base beam to sweep")])
    if decimal not in (None, ".", ","):
        raise InputError([Fault("decimal", f"{decimal!r} is not a decimal mark", 'give "." or ","')])
    if not design and (vary or products is not None):
        raise InputError([Fault("vary" if vary else "products", "concerns a design", "add --design, or leave it out")])
    reading = Reading(base, narrowed(changes, only), headings, decimal, encoding)
    patterns, dialect = read_patterns(cases), Dialect(forces_map, forces_units)
    given, export = assembled(Sources(table, _text(sheet), forces, _text(forces_sheet)), reading, dialect)
    about_forces = {"cases": patterns, "forces_map": forces_map, "forces_units": forces_units}
    for name in (name for name, value in about_forces.items() if value and export is None):
        raise InputError([Fault(name, "concerns a table of forces, but there is none", "give one, or leave it out")])
    beams, names = swept(given, sweep, most_rows)
    kinds = export and classified(export, patterns)

    def loaded(beams: BeamTable) -> BeamTable:
        return joined(beams, names, export, kinds, progress) if export and kinds else beams

    if design:
        from .schedule_design import Request, designed

        outcomes = designed(beams, loaded, Request(beams, vary, products), workers, progress)
    else:
        outcomes = Outcomes(loaded(beams), progress)
    return Schedule(outcomes, None if base is None else path_of(base), _index_of(table, beams))


def _index_of(table: Any, beams: BeamTable) -> Any:
    """The labels that a data frame has for the rows that were checked."""
    is_frame = hasattr(table, "iloc") and hasattr(table, "columns")
    return table.index[beams.numbers - 1] if is_frame and beams.numbers.max(initial=0) <= len(table) else None


def _text(sheet: str | int | None) -> str | None:
    return None if sheet is None else str(sheet)
