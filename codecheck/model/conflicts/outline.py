"""What the keys of a beam say of its shape, whatever their values, and which sections an entry runs through."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

from codecheck.model import extents
from codecheck.model.conflicts.relations import Conflicts, Inputs

# In mm. Entries that meet or cross by less than this only touch.
TOUCH = 1.0
_PLACED = ("bars", "stirrups", "flexural_strengthening", "shear_strengthening")


class Sizes(NamedTuple):
    """The key that holds each size of a section."""

    width: str
    height: str
    flange_width: str
    flange_thickness: str
    beam_spacing: str

    def widest(self, inputs: Inputs) -> str:
        """The key that bounds the width of the top face."""
        return next((key for key in (self.flange_width, self.beam_spacing) if key in inputs), self.width)


_SECTION = Sizes(*(f"section.{name}" for name in Sizes._fields))


class Outline(NamedTuple):
    tables: dict[str, list[str]]
    spans: list[str]
    """The spans, or none if any lacks its length."""
    sections: list[Sizes]
    """The section of each span, or just one if nothing changes along the beam."""
    located: frozenset[str]
    """The entries that have a `start`, `end` or `span`."""
    varies: bool
    """Whether the section or its reinforcement changes along the beam."""

    @property
    def spanned(self) -> bool:
        return "span" in self.tables or "spans" in self.tables


@lru_cache(maxsize=256)
def outline_of(keys: tuple[str, ...]) -> Outline:
    tables, given = extents.tables_of(keys), set(keys)
    spans = tables.get("spans") or tables.get("span", [])
    spans = spans if all(f"{span}.length" in given for span in spans) else []
    located = frozenset(key.rpartition(".")[0] for key in keys if key.endswith((".start", ".end", ".span")))

    def key_of(span: str, name: str) -> str:
        return next((key for key in (f"{span}.section.{name}", f"{span}.{name}") if key in given), f"section.{name}")

    sections = [Sizes(*(key_of(span, name) for name in Sizes._fields)) for span in spans]
    varies = any(entry.startswith(_PLACED) for entry in located) or (
        len(spans) > 1 and (set(sections) != {_SECTION} or _SECTION.beam_spacing in given)
    )
    return Outline(tables, spans, sections if varies and sections else sections[:1] or [_SECTION], located, varies)


def crossed_sections(inputs: Inputs, outline: Outline, entry: str) -> list[tuple[Any, Sizes]]:
    """Each of the outline's sections, with whether the entry runs through it."""
    if len(outline.sections) == 1:
        return [(True, outline.sections[0])]
    start, end = extents.extent(inputs, entry)
    return [
        ((start < right - TOUCH) & (end > left + TOUCH), sizes)
        for (left, right), sizes in zip(pairwise(extents.support_places(inputs)), outline.sections, strict=True)
    ]


def in_each_section(
    inputs: Inputs, outline: Outline, entry: str, relation: Callable[[Inputs, str, Sizes], Conflicts]
) -> Conflicts:
    """Holds an entry to a relation in every section that it runs through."""
    if len(outline.sections) == 1:
        return relation(inputs, entry, outline.sections[0])
    return (
        (violated & crossed, found)
        for crossed, sizes in crossed_sections(inputs, outline, entry)
        if crossed is not False
        for violated, found in relation(inputs, entry, sizes)
    )
