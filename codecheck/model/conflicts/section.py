"""The sizes of the section, and its concrete."""

from __future__ import annotations

from codecheck.model.conflicts.outline import Outline, Sizes
from codecheck.model.conflicts.relations import (
    EXACT,
    Conflicts,
    Inputs,
    apart,
    at_least,
    fault,
    needless,
    number,
)

NO_STRENGTH = fault(
    "concrete.strength", "is missing", "give class, strength or mean_strength, or else cube_strength or cores"
)
_CUBE_OVER_CYLINDER = 1.25
_STRENGTHS = ("class", "strength", "cube_strength")


def section(inputs: Inputs, outline: Outline) -> Conflicts:
    for sizes in dict.fromkeys(outline.sections):
        yield from _flange(inputs, outline, sizes)
        if "section.cover" in inputs:
            both = 2 * inputs["section.cover"]
            yield (
                (both >= number(inputs, sizes.width)) | (both >= number(inputs, sizes.height)),
                fault("section.cover", "leaves no room for bars in the section", "check the number and its unit"),
            )
    if not any(sizes.flange_thickness in inputs for sizes in outline.sections):
        mend = "give flange_thickness with flange_width or beam_spacing, or remove it"
        yield from needless(inputs, "section", ("flange", "flange_steel"), "is given, but there is no flange", mend)


def _flange(inputs: Inputs, outline: Outline, sizes: Sizes) -> Conflicts:
    widths = [key for key in (sizes.flange_width, sizes.beam_spacing) if key in inputs]
    if len(widths) == 2:
        yield True, fault(sizes.beam_spacing, f"is given together with {sizes.flange_width}", "keep one of them")
    if widths and sizes.flange_thickness not in inputs:
        table, _, name = widths[0].rpartition(".")
        yield True, fault(f"{table}.flange_thickness", f"is missing, though {name} is given", "give both or neither")
    if sizes.beam_spacing in inputs and not outline.spanned:
        yield (
            True,
            fault(sizes.beam_spacing, "gives no effective width without a span", "give the span, or flange_width"),
        )
    for key in widths:
        yield from at_least(inputs, key, sizes.width, "give the whole width, web included")
    if sizes.flange_thickness in inputs:
        if not widths:
            key = sizes.flange_thickness.replace("thickness", "width")
            yield True, fault(key, "is missing, though flange_thickness is given", "give it, or beam_spacing")
        yield (
            inputs[sizes.flange_thickness] * EXACT >= number(inputs, sizes.height),
            fault(sizes.flange_thickness, f"is not less than {sizes.height}", "the height includes the flange"),
        )


def concrete(inputs: Inputs, outline: Outline) -> Conflicts:
    given = [name for name in _STRENGTHS if f"concrete.{name}" in inputs]
    if len(given) > 1:
        yield from apart(inputs, "concrete", given[0], tuple(given[1:]), "keep one of them")
    if "concrete.cores.1" in inputs:
        if others := [name for name in (*_STRENGTHS, "mean_strength") if f"concrete.{name}" in inputs]:
            problem = f"is given together with {' and '.join(others)}"
            yield True, fault("concrete.cores", problem, "the cores give the strength, so keep one of them")
        if "concrete.cores.3" not in inputs:
            yield True, fault("concrete.cores", "has fewer than three results", "test more cores, or give strength")
    elif "concrete.mean_strength" in inputs:
        mend = "a mean is the higher; correct or remove one"
        for lower in ("concrete.strength", "concrete.class.strength"):
            yield from at_least(inputs, "concrete.mean_strength", lower, mend)
        yield (
            inputs["concrete.mean_strength"] * _CUBE_OVER_CYLINDER * EXACT < number(inputs, "concrete.cube_strength"),
            fault("concrete.mean_strength", "is less than the cylinder strength of concrete.cube_strength", mend),
        )
    elif not given and "concrete.cores" not in inputs:
        yield True, NO_STRENGTH
