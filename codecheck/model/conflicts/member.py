"""Spans and supports, and where entries lie along them."""

from __future__ import annotations

from itertools import pairwise
from typing import Any

from codecheck.model import extents
from codecheck.model.conflicts.outline import TOUCH, Outline, Sizes
from codecheck.model.conflicts.relations import (
    EXACT,
    Conflicts,
    Inputs,
    apart,
    fault,
    needless,
    number,
)
from codecheck.rules.errors import Fault

_NO_SPAN = 'give span.length, like "6 m", or the spans'
# Lets an end be rounded, as when it is typed in metres on a span in feet.
_OVERRUN = 1.001


def span(inputs: Inputs, outline: Outline) -> Conflicts:
    own, weight = inputs.get("span.self_weight"), inputs.get("parameters.self_weight")
    if isinstance(own, bool) and isinstance(weight, str) and own == (weight == "none"):
        yield True, fault("span.self_weight", "contradicts parameters.self_weight", "keep one of them")


def spans(inputs: Inputs, outline: Outline) -> Conflicts:
    if "span" in outline.tables:
        yield (
            True,
            fault("spans", "is given together with span", "keep span for a single span, or list them all in spans"),
        )
    for entry in outline.tables["spans"]:
        for name in Sizes._fields:
            yield from apart(inputs, entry, name, (f"section.{name}",), "keep one of them")


def supports(inputs: Inputs, outline: Outline) -> Conflicts:
    if not outline.spanned:
        yield True, fault("supports", "is given, but the beam has no span", _NO_SPAN)
    if not outline.spans:
        return
    entries = [f"supports.{position}" for position in range(1, len(outline.spans) + 2)]
    if not set(outline.tables["supports"]) <= set(entries):
        yield True, wrong_supports(len(outline.spans))
        return
    if outline.spans == ["span"]:
        kinds = ["fixed", "free"] if inputs.get("span.supports") == "cantilever" else ["pinned", "pinned"]
        mend = "list the one span under spans, which takes any supports"
        for entry, kind in zip(entries, kinds, strict=True):
            if isinstance(given := inputs.get(f"{entry}.kind"), str) and given != kind:
                yield True, fault(f"{entry}.kind", f"is not {kind}, as span.supports has it", mend)
            yield from needless(inputs, entry, ("stiffness",), "is given with span", mend)
    else:
        kinds = [inputs.get(f"{entry}.kind", "pinned") for entry in entries]
        yield from _stability(inputs, entries, kinds)
    for entry, kind in zip(entries, kinds, strict=True):
        if kind == "free":
            yield from needless(inputs, entry, ("width", "monolithic"), "is given at a free end", "remove it")
    for (left, right), between in zip(pairwise(entries), outline.spans, strict=True):
        if widths := [key for key in (f"{left}.width", f"{right}.width") if key in inputs]:
            yield (
                sum(inputs[key] for key in widths) / 2 * EXACT >= inputs[f"{between}.length"],
                fault(widths[-1], f"leaves nothing of {between}.length clear", "a span runs between the centre lines"),
            )


def wrong_supports(spans: int) -> Fault:
    problem = f"must have {spans + 1} entries, one more than the spans"
    return fault("supports", problem, "list every support from the left, a free end included")


def _stability(inputs: Inputs, entries: list[str], kinds: list[Any]) -> Conflicts:
    for entry, kind in zip(entries, kinds, strict=True):
        if kind == "free" and entry in entries[1:-1]:
            yield (
                True,
                fault(f"{entry}.kind", "is free between two spans", "only an end can be free; join the two spans"),
            )
        if kind in ("fixed", "free"):
            yield from needless(
                inputs, entry, ("stiffness",), f"is given at a {kind} support", "make it pinned, or remove it"
            )
    held = [entry for entry, kind in zip(entries, kinds, strict=True) if kind != "free"]
    if len(held) < 2 and all(kind in ("pinned", "free") for kind in kinds):
        yield (
            inputs.get(f"{held[0]}.stiffness", 0.0) <= 0 if held else True,
            fault("supports", "leave the beam a mechanism", "hold it at two supports, or fix it at one"),
        )


def placed(inputs: Inputs, outline: Outline, entry: str) -> Conflicts:
    """Holds an entry that has a `start`, `end` or `span` to the beam."""
    if not outline.spanned:
        yield from needless(inputs, entry, ("start", "end", "span"), "is given, but the beam has no span", _NO_SPAN)
    if not outline.spans:
        return
    if f"{entry}.span" in inputs:
        count = len(outline.spans)
        problem = f"names a span that does not exist: the beam has {count}"
        yield inputs[f"{entry}.span"] > count, fault(f"{entry}.span", problem, "count the spans from the left, from 1")
    length, named = room(inputs, outline, entry)
    start, end = inputs.get(f"{entry}.start", 0.0), inputs.get(f"{entry}.end", length)
    mend = f"measure it from the left end of {'that span' if f'{entry}.span' in inputs else 'the beam'}"
    if f"{entry}.start" in inputs:
        yield start > length - TOUCH, fault(f"{entry}.start", f"is not less than {named}", mend)
    if f"{entry}.end" in inputs:
        yield end > length * _OVERRUN, fault(f"{entry}.end", f"is more than {named}", mend)
        yield (
            end < start + TOUCH,
            fault(f"{entry}.end", "is not beyond the start", "give start and end from left to right"),
        )


def room(inputs: Inputs, outline: Outline, entry: str) -> tuple[Any, str]:
    """The length that an entry is measured along, and its name in a message."""
    if len(outline.spans) < 2:
        key = f"{outline.spans[0]}.length" if outline.spans else "span.length"
        return number(inputs, key), key
    start, end = extents.frame(inputs, entry)
    return end - start, f"the length of {'its span' if f'{entry}.span' in inputs else 'the beam'}"


def test(inputs: Inputs, outline: Outline) -> Conflicts:
    shear_span, length = number(inputs, "test.shear_span"), number(inputs, "span.length")
    if inputs.get("test.setup") == "four-point":
        violated, problem = 2 * shear_span > length * EXACT, "is more than half of span.length"
    elif inputs.get("span.supports") == "cantilever":
        violated, problem = shear_span > length * EXACT, "is more than span.length"
    else:
        violated, problem = shear_span * EXACT >= length, "is not less than span.length"
    yield violated, fault("test.shear_span", problem, "measure it from a support to the nearest load")
