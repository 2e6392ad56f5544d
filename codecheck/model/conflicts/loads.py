"""Loads, and the forces that stand instead of them."""

from __future__ import annotations

from codecheck.model.conflicts.member import room
from codecheck.model.conflicts.outline import Outline
from codecheck.model.conflicts.relations import (
    EXACT,
    Conflicts,
    Inputs,
    apart,
    fault,
    needless,
    together,
)


def loads(inputs: Inputs, outline: Outline) -> Conflicts:
    if not outline.spanned:
        yield True, fault("span.length", "is missing, though loads are given", 'give it, like "6 m"')
    for load in outline.tables["loads"]:
        if f"{load}.uniform" in inputs or f"{load}.area" in inputs or f"{load}.tributary" in inputs:
            yield from _spread(inputs, load)
        elif f"{load}.point" in inputs or f"{load}.at" in inputs:
            yield from together(inputs, load, "point", "at")
            yield from needless(inputs, load, ("start", "end", "uniform_end"), "is given for a point load", "remove it")
            yield from _on_the_beam(inputs, outline, load, "put the load on the span")
        else:
            yield True, fault(load, "has no load", "give uniform, area with tributary, or point with at")
        case = inputs.get(f"{load}.case")
        if isinstance(case, str):
            if case != "dead" and inputs.get(f"{load}.added") is True:
                yield True, fault(f"{load}.added", f"is given for a {case} load", "only a dead load can be added later")
            if case != "live" and f"{load}.category" in inputs:
                yield True, fault(f"{load}.category", f"is given for a {case} load", "only a live load has a category")


def _spread(inputs: Inputs, load: str) -> Conflicts:
    mend = "it covers the whole span, or start to end; give each load an entry of its own"
    if f"{load}.uniform" in inputs:
        yield from apart(inputs, load, "uniform", ("point", "at", "area", "tributary"), mend)
    else:
        yield from together(inputs, load, "area", "tributary")
        yield from apart(inputs, load, "area", ("point", "at", "uniform_end"), mend)


def _on_the_beam(inputs: Inputs, outline: Outline, entry: str, mend: str) -> Conflicts:
    if f"{entry}.at" in inputs:
        length, named = room(inputs, outline, entry)
        yield inputs[f"{entry}.at"] > length * EXACT, fault(f"{entry}.at", f"is more than {named}", mend)


def actions(inputs: Inputs, outline: Outline) -> Conflicts:
    if "loads" in outline.tables:
        yield True, fault("actions", "is given together with loads", "keep the loads, or the forces that they cause")
    for entry in outline.tables["actions"]:
        if f"{entry}.at" in inputs:
            yield from _on_the_beam(inputs, outline, entry, "measure it from the left end")
        elif outline.varies or f"{entry}.span" in inputs:
            cause = "the section changes along the beam" if outline.varies else "span is given"
            yield True, fault(f"{entry}.at", f"is missing, though {cause}", 'say where the forces act, like "3 m"')
        part, whole = f"{entry}.sustained_moment", f"{entry}.service_moment"
        if part in inputs and whole in inputs:
            yield (
                (abs(inputs[part]) > abs(inputs[whole]) * EXACT) & (inputs[part] * inputs[whole] >= 0),
                fault(part, f"is more than {whole}", "it is a part of that moment, so check both"),
            )
