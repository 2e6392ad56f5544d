"""A strengthening: how it is given, and that it fits the beam."""

from __future__ import annotations

from typing import Any

from codecheck.model.conflicts.member import room
from codecheck.model.conflicts.outline import Outline, Sizes, in_each_section
from codecheck.model.conflicts.relations import (
    ROUNDING,
    Conflicts,
    Inputs,
    apart,
    at_least,
    at_most,
    fault,
    needless,
    number,
    together,
)

_SHEETS = ("bonded-frp", "frcm")


def _material(inputs: Inputs, table: str) -> Conflicts:
    mend = "area is the total, so give it alone, or the number and size without it"
    yield from apart(inputs, table, "area", ("plies", "count", "thickness", "width", "diameter"), mend)
    yield from apart(inputs, table, "diameter", ("plies", "thickness", "width"), "a round bar has count and diameter")
    system = inputs.get(f"{table}.system")
    if system in ("nsm-frp", "hcp"):
        yield from apart(inputs, table, "plies", ("count",), "laminates in grooves have a count alone")
    if f"{table}.count" in inputs and isinstance(system, str) and system != "hcp":
        mend = f"only a hybrid plate may have no laminates; remove {table} for a plain beam"
        yield inputs[f"{table}.count"] < 1, fault(f"{table}.count", "is zero", mend)
    for name in ("yield_strain", "slip_strain"):
        yield from at_most(inputs, f"{table}.{name}", f"{table}.rupture_strain", "check both, and their % or ‰")
    yield from at_most(inputs, f"{table}.slip_modulus", f"{table}.modulus", "slip makes the FRP softer")
    yield from at_least(inputs, f"{table}.plate_strength", f"{table}.plate_cracking_strength", "check both")
    if isinstance(system, str) and system not in ("nsm-frp", "hcp"):
        grooves = ("groove_width", "groove_depth", "groove_spacing")
        yield from needless(inputs, table, grooves, f"is given for {system}, which has no grooves", "remove it")
    yield from at_least(inputs, f"{table}.groove_spacing", f"{table}.groove_width", "spacing is centre to centre")


def flexural_strengthening(inputs: Inputs, outline: Outline) -> Conflicts:
    for table in outline.tables["flexural_strengthening"]:
        yield from _material(inputs, table)
        if f"{table}.length" in inputs:
            yield from apart(inputs, table, "length", ("start", "end"), "keep length, or start and end")
            length, named = room(inputs, outline, table)
            yield (
                inputs[f"{table}.length"] > length * ROUNDING,
                fault(f"{table}.length", f"is more than {named}", "give the length bonded within the span"),
            )
        yield from in_each_section(inputs, outline, table, _fits_its_face)


def _fits_its_face(inputs: Inputs, table: str, sizes: Sizes) -> Conflicts:
    system, face = inputs.get(f"{table}.system"), inputs.get(f"{table}.face", "bottom")
    if not isinstance(face, str):
        return
    face_key = sizes.widest(inputs) if face == "top" else sizes.width
    yield from at_most(inputs, f"{table}.plate_width", face_key, "the plate must fit its face", ROUNDING)
    if f"{table}.width" in inputs and system in _SHEETS:
        yield (
            inputs[f"{table}.width"] * inputs.get(f"{table}.count", 1.0) > number(inputs, face_key) * ROUNDING,
            fault(f"{table}.width", f"makes the strips wider than {face_key}", "stack them with plies, or narrow them"),
        )
    if f"{table}.depth" in inputs:
        depth, height = inputs[f"{table}.depth"], number(inputs, sizes.height)
        proud = -depth if face == "top" else depth - height
        yield (
            proud < -height / 2,
            fault(
                f"{table}.depth",
                f"is far from the {face} face",
                f"measure it from the top face, or change {table}.face",
            ),
        )
        yield (
            proud > _reach(inputs, table) + 1e-6,
            fault(
                f"{table}.depth",
                f"lies beyond the {face} face",
                f"measure it from the top face, and check {sizes.height}",
            ),
        )


def _reach(inputs: Inputs, table: str) -> Any:
    """How far outside the concrete a strengthening's centre can lie, with its adhesive or mortar."""
    system = inputs.get(f"{table}.system")
    if system == "nsm-frp":
        return 0.0
    if system == "bonded-frp":
        return 10 + inputs.get(f"{table}.plies", 1.0) * inputs.get(f"{table}.thickness", 0.0)
    return 10 + inputs.get(f"{table}.plate_thickness", 40.0)


def shear_strengthening(inputs: Inputs, outline: Outline) -> Conflicts:
    for table in outline.tables["shear_strengthening"]:
        yield from _material(inputs, table)
        if inputs.get(f"{table}.system") in _SHEETS:
            yield from at_most(inputs, f"{table}.width", f"{table}.spacing", "spacing is centre to centre", ROUNDING)
        yield from in_each_section(inputs, outline, table, _fits_the_web)
        yield from together(inputs, table, "connector_area", "connector_spacing")


def _fits_the_web(inputs: Inputs, table: str, sizes: Sizes) -> Conflicts:
    if sizes.flange_thickness in inputs and inputs.get(f"{table}.scheme") in ("u-wrap", "two-sides"):
        web = number(inputs, sizes.height) - inputs[sizes.flange_thickness]
        yield (
            (number(inputs, f"{table}.height") > web * ROUNDING) & (web > 0),
            fault(f"{table}.height", "is more than the web below the flange", "measure it up from the soffit"),
        )
    else:
        yield from at_most(inputs, f"{table}.height", sizes.height, "measure it up from the soffit", ROUNDING)
    if f"{table}.corner_radius" in inputs:
        yield (
            2 * inputs[f"{table}.corner_radius"] > number(inputs, sizes.width) * ROUNDING,
            fault(f"{table}.corner_radius", f"is more than half of {sizes.width}", "check the number and its unit"),
        )
