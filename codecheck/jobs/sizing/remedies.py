"""The checks that no strengthening can mend, and what would."""

from __future__ import annotations

from ...mechanics.section.strengthening import FLEXURAL
from ...rules.record import Record
from .search import Search

_AS_BUILT = "if the beam is to be accepted as it was built, leave this check out of `checks`"
REMEDIES = {
    "strengthening-limit": "lighten the load, add a support, or enlarge the section with bars and concrete",
    "ductility": "the section has too much steel in tension already: deepen it, or add to its compressed side",
    "minimum-steel": f"enlarge the section with bars and concrete; or, {_AS_BUILT}",
    "bar-spacing": f"check the survey of the bars; or, {_AS_BUILT}",
    "bar-anchorage": f"anchor the bars' ends, or widen the support; or, {_AS_BUILT}",
    "cover": f"build up the cover with a repair mortar; or, {_AS_BUILT}",
    "fire": "protect the beam from fire, or lighten its load, since FRP counts for nothing in a fire",
    "flange-shear": "add steel across the flange, or thicken it",
    "shear-detailing": f"add stirrups in a jacket or as drilled-in bars; or, {_AS_BUILT}",
}
# What the strengthening of the other action is for.
_OF_THE_OTHER = {
    "shear": "strengthen the web too: describe a shear_strengthening that the code covers",
    "flexure": "strengthen it in bending too: describe a flexural_strengthening",
}


def _yields_first(check: Record) -> bool:
    return bool(check.get("governing", "").startswith("Stress in the bars at installation"))


def remedy(check: Record) -> str:
    if _yields_first(check):
        return "prop the beam, or take dead load off it, while it is strengthened"
    return (REMEDIES | _OF_THE_OTHER)[check["id"]]


def beyond_help(table: str, search: Search) -> list[str]:
    """Those of these checks that fail for every amount so far, and without any."""
    fixed = [*REMEDIES, "shear" if table == FLEXURAL else "flexure"]

    def always_fails(check: str) -> bool:
        # The limit applies only to a beam that is strengthened.
        trials = search.sized if check == "strengthening-limit" else search.trials
        return all(trial.checks.get(check, {}).get("status") == "fail" for trial in trials)

    if search.choice or not search.sized:
        return []
    yielded = all(_yields_first(trial.checks.get("flexure", {})) for trial in search.sized)
    return list(dict.fromkeys([*["flexure"] * yielded, *filter(always_fails, fixed)]))
