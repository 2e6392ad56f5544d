"""A check's report with a second code's utilisations beside its own."""

from __future__ import annotations

from ..jobs import comparison
from ..jobs.assessment import Assessment
from ..model import Beam
from ..rules import Fault, InputError
from ..sheets.report import Report
from .beams import load


def with_comparison(report: Report, beam: Beam, code: str | None) -> Report:
    """Its verdict stays that of the beam's own code."""
    if code is None:
        return report
    try:
        inputs = load(beam, {"code": code}).inputs()
        other = Assessment(inputs, traced=False).summary()
    except InputError as error:
        faults = [
            Fault("compare", f"{each.key}: {each.problem}".removeprefix("code: "), each.mend) for each in error.faults
        ]
        raise InputError(faults) from None
    record = report.to_dict()
    record["comparison"] = comparison.side_by_side(record, other, str(inputs["code"]))
    record["notes"] = [*comparison.notes(record, record["comparison"]), *record["notes"]]
    return type(report)(record, dict, report._source)
