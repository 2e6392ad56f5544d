"""The basis: documents, materials, loads, combinations, assumptions, and what was not checked."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from ... import model
from ...rules.errors import InputError
from ...rules.lines import stated
from ...rules.markup import to_text
from ...rules.record import Record
from ...rules.sources import MECHANICS
from ...rules.typeset import Box
from ...rules.units import System
from ..abridged import behind
from ..amounts import bare_text, number_text, quantity_text, sentence, shown_unit, with_unit
from ..document import Block, Column, Heading, Inline, Paragraph, Span, Table, Text
from ..outline import FLEXURAL, SHEAR, Outline
from ..trade import Trade
from ..wording import as_typed, in_words, key_words, listed, lower

_MOST_ROWS = {"summary": 8, "standard": 60}
# What the first page and the table of loads say already.
_DRAWN = {"width", "height", "flange_width", "flange_thickness", "length", "depth", "count", "diameter", "size", "area"}
_DRAWN |= {"start", "end", "span", "face", "row", "hooked", "loss", "spacing", "legs", "closed", "system", "fibre"}
_DRAWN |= {"plies", "thickness", "scheme", "angle", "plate_thickness", "supports", "price"}
_DRAWN |= {"self_weight"}
_MATERIALS = ("concrete", "steel", "bars", "stirrups", FLEXURAL, SHEAR)
_FORCES = {"moment": "kN*m", "shear": "kN", "axial": "kN", "torsion": "kN*m", "at": "m"}
_NEVER_CHECKED = (
    "earthquake, fatigue, impact and robustness",
    "construction stages",
    "vibration and lateral buckling",
    "openings",
    "laps that are not shown",
    "the supports and their bearings",
)
_OF_STRENGTHENING = "the state and preparation of the surface, and the adhesive at its service temperature"
_NOT_COMPARED = (
    "The clauses were written from published examples and other secondary sources, and were not compared with the "
    "standards themselves"
)


def _said(lead: str, parts: Iterable[Inline], status: str = "") -> Iterator[Block]:
    if parts := list(parts):
        yield Paragraph([Span(f"{lead}. ", "strong"), *parts], status)


def basis(record: Record, beam: Outline | None, system: System, depth: str, new_page: bool) -> Iterator[Block]:
    blocks = [*_said("Documents", _documents(record))]
    if beam:
        blocks += _said("Materials", _given(beam, system, _MATERIALS))
        others = ("section", "span", "spans", "supports", "parameters", "limits", "analysis", "test")
        blocks += _said("Also given", _given(beam, system, others))
        blocks += [*_loads(beam, record, system, depth), *_actions(beam, system, depth)]
    blocks += _said("Combinations", _combinations(record))
    blocks += _said("Assumed, for want of an input", _assumptions(record, system))
    if record.get("checks"):
        blocks += _said("Not checked", _exclusions(record, beam), "not-checked")
    if blocks:
        yield Heading("Basis", new_page=new_page)
        yield from blocks


def _documents(record: Record) -> Iterator[Inline]:
    sources = record.get("sources", {})
    cited = [str(reference or name).rstrip(".") for name, reference in sources.items() if name != MECHANICS.document]
    if cited:
        yield "; ".join(cited) + ". "
    typed = record.get("input") or {}
    if str(typed.get("code")).startswith("ec2") or "annex" in typed:
        annex = typed.get("annex", "recommended")
        yield "National values are " + ("those recommended." if annex == "recommended" else f"of the annex {annex}.")


def _value(key: str, value: object, system: System) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, float):
        return as_typed(value)
    name = model.field(key).unit.name
    return quantity_text(value, name, system, 6) if name else number_text(value, 6)


def _given(beam: Outline, system: System, tables: Iterable[str]) -> Iterator[Inline]:
    """Each entry's values that no drawing shows. Entries that say the same are given once."""
    for table in tables:
        alike: dict[str, list[str]] = {}
        for entry in beam.entries(table):
            if values := ", ".join(_values(beam, entry, system)):
                alike.setdefault(values, []).append(entry)
        for values, entries in alike.items():
            numbers = [entry.partition(".")[2] for entry in entries if len(entries) < len(beam.entries(table))]
            name = table if table in ("limits", "parameters", "analysis") else key_words(table)
            yield f"{sentence(name)} {listed(numbers)}".strip() + f": {in_words(values)}. "


def _values(beam: Outline, entry: str, system: System) -> Iterator[str]:
    for name, value in beam.values(entry).items():
        first, _, rest = name.partition(".")
        if first == "section" or (first in _DRAWN and not entry.startswith("supports")):
            continue
        if first == "deflection":
            yield "deflection " + (f"span / {value:g}" if rest == "ratio" else quantity_text(value, "mm", system))
        elif first == "cores":
            yield "cores of " * (rest == "1") + quantity_text(value, "MPa", system)
        elif first == "precured":
            yield "precured" if value else "wet lay-up"
        elif not rest:
            yield f"{first.replace('_', ' ')} {_value(f'{entry}.{name}', value, system)}"


def _cut_short(rows: list[list[Text]], depth: str, what: str) -> Iterator[Block]:
    if (more := len(rows) - _MOST_ROWS.get(depth, len(rows))) > 0:
        del rows[-more:]
        yield Paragraph(Span(f"The full sheet lists the other {more} {what}.", "quiet"))


def _loads(beam: Outline, record: Record, system: System, depth: str) -> Iterator[Block]:
    trade, get = Trade(beam, system), beam.get
    rows: list[list[Text]] = []
    for number, entry in enumerate(beam.entries("loads"), 1):
        case = trade.load_case(entry) + (f", category {get(entry, 'category')}" if get(entry, "category") else "")
        case += ", placed after the strengthening" * bool(get(entry, "added"))
        if get(entry, "at") is not None:
            where = f"at {quantity_text(beam.place(entry), 'm', system)}"
        else:
            where = "whole length" if beam.extent(entry) == (0, beam.length) else trade.along(beam.extent(entry))
        rows.append([f"{number}  {get(entry, 'name', '')}".strip(), sentence(case), trade.load(entry), where])
    if not rows:
        return
    rest = list(_cut_short(rows, depth, "loads"))
    weights = dict.fromkeys(to_text(stated(step, system)) for step in record["steps"] if step["symbol"] == "g_sw")
    if weights:
        of_web = ", of the web" * (get("parameters", "self_weight") == "web")
        rows.append([f"Self-weight{of_web}", "Dead", ", ".join(weights), "whole length"])
    elif not beam.adds_self_weight:
        rows.append(["Self-weight", "Dead", "taken to be in these", ""])
    columns = [Column("Load", 3), Column("Case", 3), Column("Unfactored", 3), Column("Where, from the left end", 3)]
    yield Table(columns, rows)
    yield from rest


def _actions(beam: Outline, system: System, depth: str) -> Iterator[Block]:
    given = {entry: beam.values(entry) for entry in beam.entries("actions")}
    names = list(dict.fromkeys(name for each in given.values() for name in each if name not in ("name", "note")))
    units = [_FORCES.get(name.rpartition("_")[2], "") for name in names]
    rows: list[list[Text]] = []
    for number, values in enumerate(given.values(), 1):
        label = ": ".join(str(values[name]) for name in ("name", "note") if name in values) or str(number)
        cells = (
            bare_text(values[n], unit, system) if n in values else "" for n, unit in zip(names, units, strict=True)
        )
        rows.append([label, *cells])
    if rows:
        rest = list(_cut_short(rows, depth, "actions"))
        longest = max(len(str(row[0])) for row in rows)
        titles = (with_unit(sentence(key_words(n)), shown_unit(u, system)) for n, u in zip(names, units, strict=True))
        yield Table(
            [
                Column("Forces, as given", max(2, len(names) * min(longest, 60) / 75)),
                *(Column(title, 1, "right") for title in titles),
            ],
            rows,
        )
        yield from rest


def _combinations(record: Record) -> Iterator[Inline]:
    considered = list(map(str, record.get("combinations") or ()))
    if considered:
        yield f"For strength: {'; '.join(considered)}. "
    if len(record.get("input", {}).get("spans", ())) > 1 and record["input"].get("loads"):
        yield "Variable loads are placed on whichever spans give the worst effect. "
    named = (re.sub(r" on spans? [0-9, ]+(and [0-9]+)?", "", check["case"]) for check in record.get("checks", ()))
    if others := dict.fromkeys(case for case in named if case and case not in considered):
        yield f"{'Others' if considered else 'Those'} that govern: {'; '.join(others)}."


def _assumptions(record: Record, system: System) -> Iterator[Inline]:
    """Values with one reason stand together. One that was read, but that nothing rests on, is left out."""
    steps = record.get("steps", [])
    used = behind(steps, (step["number"] for step in steps if step["kind"] not in ("input", "assumed", "rule")))
    by_reason: dict[str, list[Record]] = {}
    for step in steps:
        if step["kind"] == "assumed" and (step["number"] in used or not record.get("checks")):
            by_reason.setdefault(step.get("note", ""), []).append(step)
    for why, all_of_them in by_reason.items():
        # The same value for every entry of a list is given once.
        alike = list({(step["symbol"], step["value"]): step for step in reversed(all_of_them)}.values())[::-1]
        for position, step in enumerate(alike):
            yield from [", "] * (position > 0)
            yield f"{sentence(step['meaning'])} " if len(alike) == 1 else ""
            once = step["index"].isdigit() and len(alike) < len(all_of_them)
            label = step["label"].removesuffix(step["index"])[:-1] if once else step["label"]
            yield from (Box("symbol", label), f" = {to_text(stated(step, system))}")
        yield Span(f" ({in_words(why)}). " if why else ". ", "quiet")
    choices: dict[tuple[str, str, str], list[str]] = {}
    for each in record.get("assumptions", ()):
        key, value = str(each["key"]), each["value"]
        value = ("yes" if value else "no") if isinstance(value, bool) else as_typed(value)
        choices.setdefault((re.sub(r"\.[0-9]+", "", key), value, each.get("note", "")), []).append(key)
    for (key, value, why), keys in choices.items():
        numbers = _numbers(int(number) for each in keys for number in re.findall(r"\.([0-9]+)\.", each))
        table, _, name = key.partition(".")
        what = f"{key_words(name)} of {key_words(table)} {numbers}" if numbers else key_words(key)
        yield f"{sentence(what)}: {value}"
        yield Span(f" ({in_words(why)}). " if why else ". ", "quiet")


def _numbers(numbers: Iterable[int]) -> str:
    """Such as "1 and 3", or "1 to 12"."""
    ordered = sorted(set(numbers))
    if len(ordered) > 2 and ordered[-1] - ordered[0] == len(ordered) - 1:
        return f"{ordered[0]} to {ordered[-1]}"
    return listed(list(map(str, ordered)))


def _needs(key: str) -> str:
    if key == "loads":
        return "loads on the spans, in place of forces"
    try:
        return lower(model.field(key).description.split(".")[0].split(";")[0].split(":")[0])
    except InputError:
        return key_words(key)


def _exclusions(record: Record, beam: Outline | None) -> Iterator[Inline]:
    not_asked = record.get("not_asked", ())
    if not_asked:
        wanting = (f"{lower(each['title'])} (not given: {_needs(each['key'])})" for each in not_asked)
        yield f"For want of an input: {'; '.join(wanting)}. "
    named = {each["id"] for each in (*record["checks"], *not_asked)}
    beyond = [*(id for id in ("fire", "torsion") if id not in named), *_NEVER_CHECKED]
    beyond += [_OF_STRENGTHENING] if beam and (beam.entries(FLEXURAL) or beam.entries(SHEAR)) else []
    yield f"Outside this calculation: {'; '.join(beyond)}. "
    reviewed = any("reviewed" in step for step in record.get("steps", ()))
    yield Span(_NOT_COMPARED + ", but for those listed as reviewed" * reviewed + ".", "strong")
