"""A record's sentences and keys in the reader's words."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from ..clauses import registry
from ..rules.record import Record
from ..rules.units import System
from .amounts import amount_text, number_text, sentence

_TABLES = {"flexural_strengthening": "strengthening", "shear_strengthening": "shear strengthening"}
_TABLES |= {"bars": "bars", "loads": "load", "actions": "action", "spans": "span", "supports": "support"}
_TABLES |= {"stirrups": "stirrups", "concrete": "concrete", "steel": "steel", "section": "section", "span": "span"}
_TABLES |= {"parameters": "", "limits": "limit of", "analysis": "", "test": "test"}
_KEY = re.compile(rf"\b(?:(?:{'|'.join(_TABLES)})(?:\.[a-z0-9_]+)+|[a-z]{{4,}}(?:_[a-z]{{4,}})+)\b")
_ID = re.compile(r"\b[a-z0-9]+(?:-[a-z0-9]+)+\b")
_ABBREVIATIONS = {"frp": "FRP", "cov": "CoV", "nsm": "NSM"}
_A_LEAST_VALUE = re.compile(r"minimum|least|required|needed|ductile|yield strain|tension-controlled", re.IGNORECASE)


def key_words(key: str) -> str:
    """`flexural_strengthening.2.rupture_strain` as "strengthening 2 rupture strain"."""
    table, *rest = key.split(".")
    return " ".join([_TABLES.get(table, table), *rest]).replace("_", " ").strip()


def in_words(text: object) -> str:
    """A sentence of the product's own, with words for its keys and titles for its models."""
    named = _ID.sub(
        lambda id: f"“{registry.model(id[0]).title}”" if id[0] in registry.model_ids() else id[0], str(text)
    )
    return _KEY.sub(lambda key: key_words(key[0]), named)


def full_stop(text: str) -> str:
    return sentence(text).rstrip(".") + "."


def listed(words: list[str]) -> str:
    return f"{', '.join(words[:-1])} and {words[-1]}" if len(words) > 1 else "".join(words)


def lower(title: str) -> str:
    """A title inside a sentence."""
    return title[0].lower() + title[1:] if title[1:2].islower() else title


def is_for_the_checker(warning: str, record: Mapping[str, Any]) -> bool:
    """Whether a warning says how well a code's clause is known, which no change to the beam would mend."""
    if "rest on unconfirmed rules" in warning:
        return True
    if "outside the tested range of" not in warning or not record.get("checks"):
        return False
    own = registry.code(record["input"]["code"]).models
    return any(f"range of {id} " in warning or registry.model(id).title in warning for id in own)


def advisory(findings: Iterable[Mapping[str, Any]]) -> set[str]:
    """The checks that are governed by advice, which cannot fail."""
    return {each["check"] for each in findings if each["governs"] and each["otherwise"] == "warn"}


def utilisation_of(check: Mapping[str, Any]) -> float | None:
    """JSON has no infinity, so a demand against no capacity is recorded without a utilisation."""
    if check["utilisation"] is None:
        return math.inf if check["demand"] and check["capacity"] else None
    return float(check["utilisation"])


class Relation(NamedTuple):
    """A comparison as engineers write it: what the beam has on the left, and its limit on the right."""

    left: Record
    sign: str
    right: Record


def relation(comparison: Record, steps: list[Record]) -> Relation:
    demand, capacity = (steps[comparison["inputs"][name] - 1] for name in ("demand", "capacity"))
    values = [math.inf if side["value"] is None else side["value"] for side in (demand, capacity)]
    holds = values[0] <= values[1] or (comparison["value"] is not None and 0 <= comparison["value"] <= 1 + 1e-9)
    if demand["kind"] == "constant" or _A_LEAST_VALUE.search(f"{demand['meaning']} {demand.get('title', '')}"):
        return Relation(capacity, "≥" if holds else "<", demand)
    return Relation(demand, "≤" if holds else ">", capacity)


def governing_relations(record: Mapping[str, Any]) -> dict[str, Relation]:
    steps = record.get("steps", [])
    governing = (finding for finding in record.get("findings", ()) if finding["governs"] and finding["step"])
    return {finding["check"]: relation(steps[finding["step"] - 1], steps) for finding in governing}


def result_pairs(results: Mapping[str, Any], system: System) -> list[tuple[str, str]]:
    return [(_result_name(name), _result(value, system)) for name, value in results.items()]


def _result_name(name: str) -> str:
    return sentence(" ".join(_ABBREVIATIONS.get(word, word) for word in name.split("_")))


def _result(value: Any, system: System) -> str:
    if isinstance(value, Mapping) and "unit" in value:
        return amount_text(value, system)
    return number_text(value) if isinstance(value, float) else as_typed(value)


def as_typed(value: Any) -> str:
    if isinstance(value, list | tuple):
        return ", ".join(map(as_typed, value))
    return "none" if value is None else str(value).lower() if isinstance(value, bool) else str(value)
