"""A second opinion on a saved calculation."""

from __future__ import annotations

import os
from collections.abc import Callable
from pathlib import Path

from ..rules import Fault, InputError
from ..rules.record import Record
from ..sheets.report import Report
from ..verification.discrepancy import shown
from ..verification.judgement import judge
from ..verification.outcome import Verification
from ..verification.saved import SheetSource, read_sheet
from .analyse import analyse
from .check import check
from .design import design
from .predict import predict
from .review import saved_review, with_review


def _design(saved: Record) -> Report:
    given = saved.get("arguments", {})
    return design(given.get("beam", {}), products=given.get("products"), vary=given.get("vary", ()))


def _validate(saved: Record) -> Report:
    from .validate import again

    return again(saved.get("arguments", {}))


# How each command runs again from its saved record.
_COMMANDS: dict[str, Callable[[Record], Report]] = {
    "check": lambda saved: check(saved.get("input", {}), compare=saved.get("comparison", {}).get("code")),
    "predict": lambda saved: predict(saved.get("input", {}), saved.get("model")),
    "analyse": lambda saved: analyse(saved.get("input", {})),
    "design": _design,
    "validate": _validate,
}


def _run_again(saved: Record) -> Record:
    fresh = with_review(_COMMANDS[saved["command"]](saved), saved_review(saved)).to_dict()
    # A schedule's own warnings come from files that the sheet does not hold. The outcome names them as unverified.
    remarks = saved.get("remarks")
    return fresh | {"warnings": [*remarks, *fresh["warnings"]], "remarks": remarks} if remarks else fresh


def verify(sheet: SheetSource) -> Verification:
    """Works out every step of a saved sheet again with sympy and pint, and compares the whole with a fresh run.

    Nothing in the sheet is executed, and no file that it names is read.

    Args:
        sheet: The path of a JSON sheet, its bytes, or the mapping that `Report.to_dict` gives.

    Raises:
        InputError: If it cannot be read, or is not a sheet. A sheet that does not hold is no error.
    """
    source = Path(sheet) if isinstance(sheet, str | os.PathLike) else None
    try:
        saved = read_sheet(sheet)
        if saved["command"] not in _COMMANDS:
            mend = f"give a sheet of {', '.join(_COMMANDS)}"
            raise InputError([Fault("command", f"is {shown(saved['command'])}, which cannot be verified", mend)])
        return judge(saved, _run_again, source)
    except InputError as error:
        raise InputError(error.faults, str(source or "")) from None
