"""Results as the page shows them. The words, units and rounding are the sheet's own."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Sized
from typing import Any

from ..api.schedule import Schedule
from ..rules.record import Record
from ..rules.units import System
from ..sheets.amounts import amount_text, place_text, sentence, utilisation_text
from ..sheets.document import status_word, tone
from ..sheets.notes import note_block
from ..sheets.output import Options, elevation_svg, figure_svg
from ..sheets.parts.conclusion import verdict_detail
from ..sheets.wording import Relation, governing_relations, in_words, is_for_the_checker, result_pairs, utilisation_of
from .queries import Drawn, Shown

_CURVES = ("Load and deflection", "Moment and curvature")
_CURVE_RESULTS = (
    "mode",
    "cracking_load",
    "yield_load",
    "debonding_load",
    "ultimate_load",
    "yield_deflection",
    "ultimate_deflection",
    "ductility",
    "yield_moment",
    "ultimate_moment",
)


def _figure(title: str, svg: str) -> Record:
    """One that runs along the beam has an `axis`: its length, and its ends as shares of the figure's width."""
    root = dict(re.findall(r' ([\w-]+)="([^"]*)"', svg.partition(">")[0]))
    axis = None
    if "data-length" in root:
        width = float(root["viewBox"].split()[2])
        axis = {end: float(root[f"data-{end}"]) / width for end in ("left", "right")}
        axis["length"] = float(root["data-length"])
    return {"title": title, "svg": svg, "axis": axis}


def _figures(notes: Iterable[Record], system: System, width: int) -> list[Record]:
    drawn = (note for note in notes if note["kind"] in ("section", "plot"))
    return [_figure(note["title"], figure_svg(note, system, width)) for note in drawn]


def _drawings(record: Record, system: System, width: int) -> list[Record]:
    """The elevation, then what lines up with it, then the rest."""
    elevation = elevation_svg(record["input"], system, width)
    figures = _figures((note for note in record["notes"] if note.get("lead")), system, width)
    return ([_figure("Elevation", elevation)] if elevation else []) + sorted(figures, key=lambda each: not each["axis"])


def _tables(notes: Iterable[Record], system: System) -> list[Record]:
    blocks: list[Any] = [note_block(note, system) for note in notes if note["kind"] == "table"]
    return [
        {
            "title": block.title,
            "heads": [column.title for column in block.columns],
            "right": [column.align == "right" for column in block.columns],
            "rows": block.rows,
        }
        for block in blocks
    ]


def _utilisation(ratio: float | None) -> Record:
    if ratio is None or math.isnan(ratio):
        return {"ratio": None, "utilisation": ""}
    if math.isinf(ratio):
        return {"ratio": 1e9, "utilisation": "∞"}
    return {"ratio": ratio, "utilisation": utilisation_text(ratio)}


def _outcome(judged: Record) -> Record:
    """Of a check, or of one of its places."""
    return {
        "at": judged["at"]["value"] if judged.get("at") else None,
        "status": status_word(judged["status"]),
        "tone": tone(judged["status"]),
        **_utilisation(utilisation_of(judged) if "demand" in judged else judged["utilisation"]),
    }


def _check(check: Record, relation: Relation | None, system: System) -> Record:
    return {
        "id": check["id"],
        "title": check["title"],
        "governing": in_words(check["governing"]),
        "place": place_text(check, system),
        "case": check["case"],
        "reason": sentence(in_words(check["reason"])),
        "relation": relation
        and [amount_text(relation.left, system), relation.sign, amount_text(relation.right, system)],
        "unstrengthened": _utilisation(check.get("unstrengthened"))["utilisation"],
        "places": [{"place": sentence(each["place"]), **_outcome(each)} for each in check.get("places", ())],
        **_outcome(check),
    }


def _counted(warnings: Sized) -> str:
    return f"{len(warnings)} warning{'s' * (len(warnings) > 1)}" if warnings else ""


def _verdict(record: Record) -> Record:
    return {"verdict": sentence(record["verdict"]), "tone": tone(record["status"])}


def _warnings(record: Record) -> list[str]:
    return [in_words(text) for text in record["warnings"] if not is_for_the_checker(text, record)]


def checked(record: Record, query: Drawn) -> Record:
    system = Options(query.display).system(record["units"])
    relations, warnings = governing_relations(record), _warnings(record)
    detail = verdict_detail(record["checks"], record["findings"])
    return {
        **_verdict(record),
        "detail": " · ".join(filter(None, [detail, _counted(warnings)])),
        "checks": [_check(check, relations.get(check["id"]), system) for check in record["checks"]],
        "omitted": record["omitted"],
        "not_asked": record.get("not_asked", []),
        "warnings": warnings,
        "for_the_checker": [in_words(text) for text in record["warnings"] if is_for_the_checker(text, record)],
        "figures": _drawings(record, system, query.width),
    }


def live_load(record: Record, query: Shown) -> list[Record]:
    system = Options(query.display).system(record["units"])
    return _tables((note for note in record["notes"] if note.get("role") == "live-load"), system)


def analysed(record: Record, query: Drawn) -> Record:
    system = Options(query.display).system(record["units"])
    results = {name: record["results"][name] for name in _CURVE_RESULTS if name in record["results"]}
    curves = (note for note in record["notes"] if note.get("title", "").startswith(_CURVES))
    return {
        "results": result_pairs(results, system),
        "warnings": record["warnings"],
        "figures": _figures(curves, system, query.width),
    }


def _typed(value: Any, key: str = "") -> Iterator[tuple[str, str]]:
    """Each value with its dotted key."""
    if isinstance(value, list) and all(isinstance(entry, dict) for entry in value):
        value = dict(enumerate(value, 1))
    if isinstance(value, dict):
        for name, inner in value.items():
            yield from _typed(inner, f"{key}.{name}".lstrip("."))
    else:
        yield key, str(value).lower() if isinstance(value, bool) else str(value)


def _changes(given: Record, proposed: Record) -> list[Record]:
    def flat(beam: Record, other: Record) -> dict[str, str]:
        lists = {name for name, value in beam.items() if isinstance(value, dict) and isinstance(other.get(name), list)}
        return dict(_typed({name: [value] if name in lists else value for name, value in beam.items()}))

    was, now = flat(given, proposed), flat(proposed, given)
    return [{"key": key, "was": was.get(key), "now": now.get(key)} for key in now | was if was.get(key) != now.get(key)]


def designed(record: Record, given: Record, before: Record | None, query: Drawn) -> Record:
    """`before` is the check of the given beam, if that is whole. `beam` is None unless there is a change to accept."""
    system = Options(query.display).system(record["units"])
    found = [note["text"] for note in record["notes"] if note.get("summary") and note["kind"] == "text"]
    blocked, sides = "blocking" in record["results"], {"before": before, "after": record}
    checks: dict[str, Record] = {}
    for name, side in reversed(sides.items()):
        for check in side["checks"] if side else ():
            checks.setdefault(check["id"], {"title": check["title"]})[name] = _outcome(check)
    changes = _changes(given, record["input"]) if record["changes"] or blocked else []
    drawn = {name: _drawings(side, system, query.width) for name, side in sides.items() if side}
    # The first is the layout. Of the envelopes, only those that the design changes are worth the room.
    spare = [each for side in drawn.values() for each in side[1:] if not each["axis"]]
    spare += [each for each in drawn.get("before", [])[1:] if each in drawn["after"]]
    return {
        "blocked": blocked,
        "conclusions": ["Build what the specification lists."] * bool(record["specification"]) + found,
        "changes": changes,
        "beam": record["input"] if changes and not blocked else None,
        "checks": list(checks.values()),
        "tables": _tables((note for note in record["notes"] if note.get("role") == "specification"), system),
        "warnings": _warnings(record),
        **{
            name: side and {**_verdict(side), "figures": [each for each in drawn[name] if each not in spare]}
            for name, side in sides.items()
        },
    }


def scheduled(schedule: Schedule) -> Record:
    columns = schedule.columns()
    names = ("row", "name", "status", "verdict", "utilisation", "check", "reason", "warnings")
    rows = [
        {
            "row": row,
            "name": name,
            "status": status,
            "narrowed": verdict != status,
            "tone": tone(status),
            "check": check,
            "reason": in_words(reason),
            "warnings": _counted(warnings.splitlines()),
            **_utilisation(ratio),
        }
        for row, name, status, verdict, ratio, check, reason, warnings in zip(
            *(columns[name].tolist() for name in names), strict=True
        )
    ]
    for row, proposal in zip(rows, columns.get("proposal", ()), strict=False):
        row["proposal"] = str(proposal)
    return {
        "verdict": sentence(schedule.verdict),
        "tone": tone(schedule.status),
        "detail": schedule._outcomes.tally,
        "warnings": schedule.warnings,
        "cases": list(schedule.cases.items()),
        "rows": rows,
    }
