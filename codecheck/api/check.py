"""The code's checks at design values."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial

from ..jobs.assessment import Assessment
from ..jobs.live_load import with_live_load
from ..sheets.report import Report
from .beams import BeamSource, Changes, load, naming_the_file, narrowed, report_of
from .compare import with_comparison
from .review import ReviewSource, with_review


def check(
    beam: BeamSource,
    *,
    only: Iterable[str] | None = None,
    changes: Changes = (),
    encoding: str | None = None,
    compare: str | None = None,
    reviewed: ReviewSource | None = None,
) -> Report:
    """Checks a beam against its design code.

    Args:
        beam: A path, a mapping or a loaded beam.
        only: The ids of the checks to run; by default all that the code has for this kind of beam.
        changes: Values to set first, as in `load`.
        encoding: That of the file, as in `load`.
        compare: The id of a second code, whose utilisations are set beside the beam's own. The verdict is the first's.
        reviewed: A firm's checklist of the rules that it has compared with the standards, as `codecheck rules
            --review` writes it.

    Raises:
        InputError: With every fault of the input. A beam that fails is no error.
    """
    loaded = load(beam, narrowed(changes, only), encoding=encoding)
    with naming_the_file(beam):
        assessment = Assessment(loaded.inputs())
        report = report_of(loaded, beam, assessment.summary(), partial(with_live_load, assessment))
        report = with_comparison(report, loaded, compare)
    return with_review(report, reviewed)
