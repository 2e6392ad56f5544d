"""The kinds of beam whose tests say something of each other."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from ..clauses.definitions import TABLES
from ..model import extents
from ..rules.rows import where
from .evidence_traits import TRAITS, measure

Inputs = Mapping[str, Any]

DEEP = 600.0
# The mean strength of C50/60.
STRONG = 58.0

# Members without links, in the order that `_without_links` numbers them.
WITHOUT_LINKS = (
    f"members without links, up to {DEEP:.0f} mm deep and C50/60",
    f"members without links, up to {DEEP:.0f} mm deep, of concrete above C50/60",
    f"members without links, over {DEEP:.0f} mm deep",
)
WITH_LINKS = "beams with links"
UNSTRENGTHENED = "beams without strengthening"
_SYSTEMS = {
    "bonded-frp": "bonded FRP",
    "nsm-frp": "NSM FRP",
    "frcm": "FRCM",
    "hcp": "hybrid composite plates",
    "steel-cord": "steel cords",
}
_SCHEMES = {"full-wrap": "full wraps of", "u-wrap": "U-wraps of", "two-sides": "side strips or sheets of"}


def strengthened_with(system: str, scheme: str = "") -> str:
    return " ".join(filter(None, ("beams with", _SCHEMES.get(scheme), _SYSTEMS.get(system, system))))


def kinds(inputs: Inputs, action: str, size: int | None = None) -> tuple[tuple[str, ...], Any]:
    """The kinds that a beam with at most one strengthening may be, and the position of its own, by row."""
    table = TABLES[action]
    if system := inputs.get(f"{table}.system"):
        return (strengthened_with(system, inputs.get(f"{table}.scheme", "") * (system == "bonded-frp")),), 0
    if action == "moment":
        return (UNSTRENGTHENED,), 0
    if extents.entries(inputs, "stirrups"):
        return (WITH_LINKS,), 0
    return WITHOUT_LINKS, _without_links(inputs, size)


def _without_links(inputs: Inputs, size: int | None) -> Any:
    deep: Any = False
    for key, height in inputs.items():
        if key.startswith(("section.", "spans.")) and key.endswith(".height"):
            deep = deep | (height > DEEP)
    strength = measure(inputs, {"mean": TRAITS["shear"]["concrete strength"]}, size)["mean"]
    return where(deep, 2, where(strength > STRONG, 1, 0))


def with_each_strengthening(inputs: Inputs, action: str) -> Iterator[Inputs]:
    """The beam with each entry of a list of strengthenings as its only one."""
    table = TABLES[action]
    entries = extents.entries(inputs, table)
    if entries in ([], [table]):
        yield inputs
        return
    others = {key: value for key, value in inputs.items() if not key.startswith(f"{table}.")}
    for entry in entries:
        own = {key.replace(entry, table, 1): value for key, value in inputs.items() if key.startswith(f"{entry}.")}
        yield others | own
