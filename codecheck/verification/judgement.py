"""Puts the two opinions together: the sheet against itself, and the sheet against this release."""

from __future__ import annotations

import math
from collections.abc import Callable
from pathlib import Path

from .. import model
from ..clauses import registry
from ..rules import InputError
from ..rules.record import Record
from ..version import __version__
from .comparison import differences, unlike_a_fresh_run
from .discrepancy import Discrepancy
from .outcome import Verification
from .releases import RELEASES, corrections, every_difference
from .steps import first_unsound_step
from .verdicts import unfounded_conclusions


def judge(saved: Record, run_again: Callable[[Record], Record], source: Path | None) -> Verification:
    """`run_again` gives the record of the sheet's command on the sheet's input."""
    inputs, fresh, refused = None, {}, None
    try:
        inputs = model.load(saved.get("input", {}), choices=registry.choices()).inputs() if saved["steps"] else {}
        fresh = run_again(saved)
    except InputError as error:
        refused = Discrepancy("input", f"a fresh run refuses it ({str(error.faults[0])[:300]})")

    unsound = first_unsound_step(saved["steps"], inputs) or next(unfounded_conclusions(saved), None)
    version = saved["version"]
    if version == __version__:
        first = _earliest(unsound, refused or next(unlike_a_fresh_run(saved, fresh), None))
        return Verification(saved, fresh, source, "does-not-hold" if first else "holds", first)
    if version not in RELEASES:
        known = ", ".join(dict.fromkeys([*RELEASES, __version__]))
        unknown = Discrepancy("version", f"codecheck {version} is no release that this one knows ({known})")
        return Verification(saved, fresh, source, "does-not-hold", unsound or unknown)
    if unsound := unsound or (None if refused else next(differences(saved["name"], fresh["name"], "name"), None)):
        return Verification(saved, fresh, source, "does-not-hold", unsound)

    # Between releases a rule may be mended or reworded, so what counts is whether the conclusions stand.
    corrected = [refused] if refused else list(corrections(saved, fresh))
    others = [] if refused else [each for each in every_difference(saved, fresh) if each not in corrected]
    if corrected:
        said = f" Its verdict was “{saved['verdict'].partition(':')[0]}”." if saved.get("verdict") else ""
        warning = f"The saved sheet of codecheck {version} is superseded: codecheck {__version__} concludes otherwise."
        return Verification(saved, fresh, source, "superseded", corrected[0], (warning + said,), corrected, others)
    warning = (
        f"codecheck {__version__} confirms the conclusions of the saved sheet of codecheck {version}, but not all its "
        f"working and wording: verify lists {len(others)} difference{'s' * (len(others) > 1)}."
    )
    return Verification(saved, fresh, source, "holds", None, (warning,) if others else (), (), others)


def _earliest(*found: Discrepancy | None) -> Discrepancy | None:
    """A changed constant shows in the sheet's own arithmetic only where it is used, but in a fresh run at once."""
    return min(filter(None, found), key=lambda each: each.step or math.inf, default=None)
