"""What a design says of its search: the choice, what was tried, and why nothing passes."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...clauses.definitions import SUBJECTS, TABLES
from ...rules.record import Record, quantity_record
from ...rules.units import unit
from .amounts import KEYS
from .search import PURPOSE, Search, Trial

# A longer list is thinned out on the sheet; the JSON has it whole.
_MOST_ROWS = 16


def results(search: Search, inputs: Mapping[str, Any], counted: str) -> Record:
    """The choice, read from the chosen beam's `inputs`. `counted` is what is zero if no strengthening is needed."""
    if search.choice is None:
        return {"blocking": ", ".join(search.blocking or (check["id"] for check in search.obstacles(search.nearest)))}
    if search.choice is search.bare:
        return {"strengthening": "none needed", **({counted: 0} if counted in ("plies", "laminates") else {})}
    found: Record = {"product": search.choice.product} if search.choice.product else {}
    for name, key in KEYS.items():
        if name != "area" and (value := inputs.get(f"{TABLES[search.action]}.{key}")) is not None:
            found[name] = int(value) if name in ("plies", "laminates") else quantity_record(value, unit("mm"))
    if search.action == "moment":
        found["area"] = quantity_record(search.choice.fibres, unit("mm2"))
    return found


def described(trial: Trial) -> str:
    words = [
        f"{value} { ({'plies': 'ply', 'laminates': 'laminate'}[name] if value == 1 else name) }"
        if isinstance(value, int)
        else f"{name} {value}"
        for name, value in trial.amount.items()
    ]
    return ", ".join(filter(None, (trial.product, *words))) or "none"


def _why(check: Record) -> str:
    if check["status"] == "not-checked":
        return f"{check['id']} is not checked ({check['reason']})"
    ratio = "" if check["utilisation"] is None else f" at {max(check['utilisation'], 1.01):.2f}"
    return f"{check['id']} fails{ratio} ({': '.join(filter(None, (check['governing'], check['reason'])))})"


def conclusion(search: Search) -> str:
    """One or two sentences."""
    subject, count = SUBJECTS[search.action], len(search.trials) - 1
    if search.choice is search.bare:
        return f"No strengthening in {subject} is needed: the beam is checked here without it."
    if search.choice:
        return f"The least strengthening in {subject}, of {count} tried: {described(search.choice)}."
    obstacles, blocking = search.obstacles(search.nearest), search.blocking
    cause = f"every one is blocked by {', '.join(blocking)}"
    if not blocking:
        ids = dict.fromkeys(check["id"] for trial in search.trials[1:] for check in search.obstacles(trial))
        cause = f"none satisfies all of {', '.join(ids)} at once"
    return (
        f"None of the {count} amounts of strengthening in {subject} passes: {cause}. "
        f"The nearest is checked here ({described(search.nearest)}): {'; '.join(map(_why, obstacles))}."
    )


def tried(search: Search) -> list[Record]:
    """Every trial up to the choice, or all if there is none."""
    last = next((at for at, trial in enumerate(search.trials) if trial is search.choice), len(search.trials))
    return [
        {
            "table": TABLES[search.action],
            "amount": described(trial),
            "utilisation": trial.checks.get(PURPOSE[search.action], {}).get("utilisation"),
            "stopped_by": _stopped_by(search, trial),
        }
        for trial in search.trials[: last + 1]
    ]


def _stopped_by(search: Search, trial: Trial) -> list[str]:
    obstacles = {check["id"] for check in search.obstacles(trial)}
    return [id for id in trial.checks if id in obstacles]


def notes(search: Search) -> list[Record]:
    """The table of what was tried, for the head of the sheet."""
    entries = tried(search)
    title = f"What was tried in {SUBJECTS[search.action]}, least first"
    if len(entries) > _MOST_ROWS:
        title += f" ({_MOST_ROWS} of {len(entries)} rows)"
        early, late = _MOST_ROWS - 4, len(entries) - 4
        entries = [entries[row * late // early] for row in range(early)] + entries[late:]
    place = {"after": 0, "check": "", "headings": [], "lead": True, "summary": True}
    names = ("Strengthening", f"Utilisation in {SUBJECTS[search.action]}", "Stopped by")
    rows = [
        [each["amount"], each["utilisation"], ", ".join(each["stopped_by"]) or "nothing: chosen"] for each in entries
    ]
    columns = [{"name": name, "unit": ""} for name in names]
    table = {"kind": "table", "title": title, "columns": columns, "rows": rows, **place}
    return [table, {"kind": "text", "text": conclusion(search), **place}] if search.choice else [table]
