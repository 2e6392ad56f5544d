"""The least strengthening, or the least bars and stirrups, that pass."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from pathlib import Path

from .. import model
from ..jobs.sizing.procedure import Sizing
from ..model import Beam
from ..model.files import write_whole
from ..rules import Fault, InputError
from ..rules.record import Record
from ..rules.units import System
from ..sheets.report import Report
from .beams import BeamSource, Changes, load, naming_the_file, narrowed, report_of
from .products import GENERIC, ProductSource, generic_products, read_products
from .review import ReviewSource, with_review


class _ReportWithBeam(Report):
    """Also has the format `toml`: the designed beam, as a beam file."""

    def render(
        self, format: str = "html", *, display: System | None = None, depth: str = "standard", paper: str | None = None
    ) -> bytes:
        if format != "toml":
            return super().render(format, display=display, depth=depth, paper=paper)
        if "blocking" in self._summary["results"]:
            raise InputError([Fault("", "nothing passes, so there is no designed beam", "see the warnings for why")])
        return model.to_toml(self._record["input"]).encode()

    def save(
        self,
        path: str | os.PathLike[str],
        *,
        display: System | None = None,
        depth: str = "standard",
        paper: str | None = None,
    ) -> None:
        if Path(path).suffix.lower() != ".toml":
            super().save(path, display=display, depth=depth, paper=paper)
            return

        write_whole(path, self.render("toml"), [self._source])


def design(
    beam: BeamSource,
    *,
    products: ProductSource | None = None,
    vary: Iterable[str] = (),
    only: Iterable[str] | None = None,
    changes: Changes = (),
    encoding: str | None = None,
    reviewed: ReviewSource | None = None,
) -> Report:
    """Finds the least strengthening, or bars and stirrups, that pass, and returns the check of the designed beam.

    The JSON's `specification` says what to build, and saving the report as `.toml` writes the designed beam. The
    results hold the choice: `plies`, `laminates`, `width`, `spacing`, `area` and `product`, as far as they apply. If
    nothing passes they hold `blocking` instead, and the checks are those of the amount that came nearest.

    Args:
        beam: A path, a mapping or a loaded beam.
        products: A TOML or CSV file, a list of mappings, each with a `name` and the keys of a strengthening, or the
            word `generic` for products with typical values. By default the beam's own product is sized.
        vary: Some of `plies`, `laminates`, `width`, `spacing`, `area` and `length`, by default those that suit the
            product; or `bars` and `stirrups`, for a new beam.
        only: The ids of the checks to choose by; by default all that the code has for this kind of beam.
        changes: Values to set first, as in `load`.
        encoding: That of the beam file, as in `load`.
        reviewed: A firm's checklist of rules, as in `check`.

    Raises:
        InputError: With every fault of the input. That nothing passes is no error.
    """
    words = vary.split(",") if isinstance(vary, str) else vary
    varied = [word for word in (str(each).strip() for each in words) if word]
    loaded = _loaded(beam, narrowed(changes, only), encoding, may_lack_bars="bars" in varied)
    if isinstance(products, str) and products == GENERIC:
        asked = loaded.checks or ("flexure", "shear")
        listed = [
            p for p in generic_products(loaded.units or "SI") if ("shear" if "scheme" in p else "flexure") in asked
        ]
    else:
        listed = [] if products is None else read_products(products)
    with naming_the_file(beam):
        sizing = Sizing(loaded, listed, varied)

    def details() -> Record:
        return {"arguments": {"beam": loaded.as_typed(), "products": listed or None, "vary": varied}, **sizing.trace()}

    return with_review(report_of(sizing.beam, beam, sizing.summary(), details, _ReportWithBeam), reviewed)


def _loaded(beam: BeamSource, changes: Changes, encoding: str | None, may_lack_bars: bool) -> Beam:
    """A new beam need not state the bars that are to be found."""
    changes = changes if isinstance(changes, Mapping) else list(changes)
    try:
        return load(beam, changes, encoding=encoding)
    except InputError as error:
        if not (may_lack_bars and any(each.key == "bars" and "missing" in each.problem for each in error.faults)):
            raise
    some = '[{ count = 2, diameter = "12 mm", face = "bottom" }]'
    return load(
        beam,
        {**changes, "bars": some} if isinstance(changes, Mapping) else [*changes, f"bars={some}"],
        encoding=encoding,
    )
