"""What a design says of its search: the choice, what was tried, and why nothing passes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ...clauses.definitions import SUBJECTS
from ...mechanics.section.strengthening import FLEXURAL
from ...rules.record import Record, quantity_record
from ...rules.units import unit
from .amounts import KEYS
from .items import NOTHING, Item, Option, length_text
from .options import ACTIONS
from .remedies import remedy
from .search import Search, Trial
from .strengthening import Stage

# A longer list is thinned out on the sheet; the JSON has it whole.
_MOST_ROWS = 16


def subject(stage: Stage) -> str:
    return SUBJECTS[ACTIONS[stage.table]]


def blocking(searches: Sequence[Search]) -> str:
    stuck = [search for search in searches if not search.choice]
    ids = (each for search in stuck for each in search.blocking or [c["id"] for c in search.obstacles(search.nearest)])
    return ", ".join(dict.fromkeys(ids))


def results(stage: Stage, inputs: Mapping[str, Any]) -> Record:
    """The choice, read from the designed beam's `inputs`. Of several zones, that of the heaviest."""
    if not stage.is_solved:
        # Of the options that a hopeless search never tried, some might have met the other checks.
        stopped = any(len(s.sized) < len(item.options) for item, s in zip(stage.items, stage.searches, strict=True))
        return {"blocking": ", ".join(stage.hopeless) if stage.hopeless and stopped else blocking(stage.searches)}
    items = [item for item in stage.items if item.chosen is not NOTHING]
    if not items:
        return {
            "strengthening": "none needed",
            **({stage.counted: 0} if stage.counted in ("plies", "laminates") else {}),
        }
    names = list(dict.fromkeys(item.chosen.product for item in items if item.chosen.product))
    found: Record = {"product": ", ".join(names)} if names else {}
    key = stage.table
    if len(items) > 1:
        found["zones"] = len(items)
        key += f".{1 + max(range(len(items)), key=lambda at: items[at].chosen.volume)}"
    for name, own in KEYS.items():
        if name != "area" and (value := inputs.get(f"{key}.{own}")) is not None:
            found[name] = int(value) if name in ("plies", "laminates") else quantity_record(value, unit("mm"))
    if stage.table == FLEXURAL:
        found["area"] = quantity_record(max(item.chosen.volume for item in items), unit("mm2"))
    if len(items) == 1 and items[0].is_free:
        start, end = items[0].stretch
        lengths = {"start": start, "end": end, "length": end - start}
        found |= {name: quantity_record(value, unit("mm")) for name, value in lengths.items()}
    return found


def described(option: Option) -> str:
    words = [
        f"{value} { ({'plies': 'ply', 'laminates': 'laminate'}[name] if value == 1 else name) }"
        if isinstance(value, int)
        else f"{name} {value}"
        for name, value in option.amount.items()
    ]
    return ", ".join(filter(None, (option.product, *words))) or ("none" if option is NOTHING else "as given")


def why(check: Record) -> str:
    if check["status"] == "not-checked":
        return f"{check['id']} is not checked ({check['reason']})"
    ratio = "" if check["utilisation"] is None else f" at {max(check['utilisation'], 1.01):.2f}"
    return f"{check['id']} fails{ratio} ({': '.join(filter(None, (check['governing'], check['reason'])))})"


def why_no_strengthening_helps(stage: Stage) -> str:
    failed = [check for search in stage.searches for check in search.nearest.failed()]
    worst = [max((c for c in failed if c["id"] == id), key=lambda c: c["utilisation"] or 0) for id in stage.hopeless]
    told = " ".join(f"{why(check)}. What would help: {remedy(check)}." for check in worst)
    return f"No amount of strengthening in {subject(stage)} can help, since {told}"


def why_nothing_passes(search: Search, what: str) -> str:
    cause = f"every one is blocked by {', '.join(search.blocking)}"
    if not search.blocking:
        ids = dict.fromkeys(check["id"] for trial in search.sized for check in search.obstacles(trial))
        cause = f"none satisfies all of {', '.join(ids)} at once"
    nearest = search.nearest
    return (
        f"None of the {len(search.sized)} amounts of {what} passes: {cause}. "
        f"The nearest is checked here ({described(nearest.option)}): {'; '.join(map(why, search.obstacles(nearest)))}."
    )


def where(item: Item, units: str) -> str:
    """Which zone is meant, as the end of a phrase."""
    start, end = (length_text(x, units) for x in item.stretch)
    return f" on the {item.face} face" * bool(item.face) + f" from {start} to {end}" * bool(item.extent)


def tried(stage: Stage) -> list[Record]:
    """For a single strengthening, every trial up to the choice, or all if there is none."""
    if len(stage.searches) > 1:
        return []
    (search,) = stage.searches
    trials = [search.trials[0], search.nearest] if stage.hopeless else search.trials
    last = next((at for at, trial in enumerate(trials) if trial is search.choice), len(trials))
    return [
        {
            "table": stage.table,
            "amount": described(trial.option),
            "utilisation": trial.checks.get(search.purpose, {}).get("utilisation"),
            "stopped_by": _stopped_by(search, trial),
        }
        for trial in trials[: last + 1]
    ]


def _stopped_by(search: Search, trial: Trial) -> list[str]:
    obstacles = {check["id"] for check in search.obstacles(trial)}
    return [id for id in trial.checks if id in obstacles]


def notes(stage: Stage) -> list[Record]:
    """The table of what was tried. A zone was tried at its greatest length, so its table would mislead."""
    entries = tried(stage)
    if not entries or (stage.is_solved and any(item.is_free for item in stage.items)):
        return []
    title = f"What was tried in {subject(stage)}, least first"
    if len(entries) > _MOST_ROWS:
        title += f" ({_MOST_ROWS} of {len(entries)} rows)"
        early, late = _MOST_ROWS - 4, len(entries) - 4
        entries = [entries[row * late // early] for row in range(early)] + entries[late:]
    names = ("Strengthening", f"Utilisation in {subject(stage)}", "Stopped by")
    rows = [
        [each["amount"], each["utilisation"], ", ".join(each["stopped_by"]) or "nothing: chosen"] for each in entries
    ]
    table = {"kind": "table", "title": title, "columns": [{"name": name, "unit": ""} for name in names], "rows": rows}
    choice = stage.searches[0].choice
    if choice is None:
        return [table]
    text = f"The least strengthening in {subject(stage)}: {described(choice.option)}."
    if choice.option is NOTHING:
        text = f"No strengthening in {subject(stage)} is needed: the beam is checked here without it."
    return [table, {"kind": "text", "text": text}]
