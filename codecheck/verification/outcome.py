"""What verifying a sheet found, and the sheet itself in other formats."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Literal

from ..rules.errors import Fault, InputError
from ..rules.record import Record
from ..rules.units import System
from ..version import FORMAT, __version__
from .discrepancy import Discrepancy
from .releases import summary_of_corrections

Outcome = Literal["holds", "superseded", "does-not-hold"]
_UNVERIFIED = "Not verified, from its schedule: "


class Verification:
    """The outcome of `verify`, which is true only if the sheet holds. A sheet of a failing beam can hold.

    Attributes:
        outcome: `holds`; `does-not-hold`; or `superseded`, where the sheet of an earlier release follows from its own
            formulas, but this release concludes otherwise.
        discrepancy: The first thing that does not hold, with its `where`, `step` and `problem`; or None.
        warnings: What else a checker should know.
        corrections: For the sheet of an earlier release, each result that a fresh run gives otherwise.
        differences: For such a sheet, everything else that a fresh run does not confirm.
    """

    def __init__(
        self,
        saved: Record,
        fresh: Record,
        source: Path | None,
        outcome: Outcome,
        discrepancy: Discrepancy | None = None,
        warnings: tuple[str, ...] = (),
        corrections: Sequence[Discrepancy] = (),
        differences: Sequence[Discrepancy] = (),
    ) -> None:
        self._saved, self._fresh, self._source = saved, fresh, source
        self.outcome, self.discrepancy, self.warnings = outcome, discrepancy, list(warnings)
        self._notices = tuple(warnings)
        self.warnings += [_UNVERIFIED + remark for remark in saved.get("remarks", ())]
        self.corrections, self.differences = list(corrections), list(differences)

    @property
    def holds(self) -> bool:
        return self.outcome == "holds"

    def __bool__(self) -> bool:
        return self.holds

    @property
    def saved_verdict(self) -> str | None:
        """What the sheet says of its beam; None if its command gives no verdict."""
        return self._saved.get("verdict")

    @property
    def fresh_verdict(self) -> str | None:
        """What this release says of the saved input; None if it gives no verdict, or refuses the input."""
        return self._fresh.get("verdict")

    def to_dict(self) -> dict[str, Any]:
        """The command's JSON."""
        return {
            "format": FORMAT,
            "command": "verify",
            "version": __version__,
            "name": self._saved["name"],
            "holds": self.holds,
            "outcome": self.outcome,
            "discrepancy": self.discrepancy and dict(vars(self.discrepancy)),
            "saved_command": self._saved["command"],
            "saved_version": self._saved["version"],
            "saved_verdict": self.saved_verdict,
            "fresh_verdict": self.fresh_verdict,
            "step_counts": dict(Counter(step["kind"] for step in self._saved["steps"])),
            "warnings": list(self.warnings),
            "corrections": [dict(vars(each)) for each in self.corrections],
            "differences": [dict(vars(each)) for each in self.differences],
        }

    def render(
        self, format: str = "html", *, display: System | None = None, depth: str = "standard", paper: str | None = None
    ) -> bytes:
        """The sheet in any format, with the arguments of `Report.render`.

        `json` is a copy of what was saved. A document is written from the fresh run, so that it holds nothing that
        was not verified, and says where an earlier release's result has been corrected.

        Raises:
            InputError: If the sheet does not hold, or a fresh run refuses its input.
        """
        from ..sheets.output import Options, render

        if self.outcome == "does-not-hold" or not (self._fresh or format == "json"):
            problem = f"does not hold ({self.discrepancy}), so it is not written again"
            raise InputError([Fault("", problem, "make a new sheet from the beam file")], str(self._source or ""))
        # With no source among the options, a logo that the sheet names is never read.
        return render(self._saved if format == "json" else self._marked(), format, Options(display, depth, paper))

    def save(
        self,
        path: str | os.PathLike[str],
        *,
        display: System | None = None,
        depth: str = "standard",
        paper: str | None = None,
    ) -> None:
        """Writes what `render` gives, whole or not at all, in the format that the extension names."""
        from ..model.files import write_whole
        from ..sheets.output import format_of

        data = self.render(format_of(Path(path)), display=display, depth=depth, paper=paper)
        write_whole(path, data, [self._source])

    def _marked(self) -> Record:
        corrected = [f"Since corrected: {each}." for each in summary_of_corrections(self._saved, self._fresh)]
        told = [*self._notices, *corrected] if self.corrections else []
        notes = [{"kind": "text", "text": text, "lead": True} for text in self._notices if not told]
        remarks = self._fresh.get("remarks", ())
        return self._fresh | {
            "warnings": [*told, *(_UNVERIFIED * (each in remarks) + each for each in self._fresh["warnings"])],
            "notes": [*notes, *self._fresh.get("notes", ())],
        }

    def __repr__(self) -> str:
        return f"<Verification {self._saved['name']!r}: {self.outcome}{f' ({self.discrepancy})' * (not self.holds)}>"
