"""What must hold between the keys of a beam, written once for one beam and for columns of beams.

Numbers are floats or numpy arrays, so only operators that suit both are used. NaN stands for a value that is given
but unreadable: it counts as present, and every comparison with it is false.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from typing import Any

from codecheck.rules.errors import Fault

Inputs = Mapping[str, Any]
Conflicts = Iterator[tuple[Any, Fault]]

# Lets 305 mm of FRP lie on a 12 in soffit, and equal values be typed in different units.
_ROUNDING = 1.005
_EXACT = 1 + 1e-9
_MOST_STEEL = 0.15
# Most faults are yielded only to be dropped, so each is built once.
_fault = lru_cache(maxsize=4096)(Fault)
_SHEETS = ("bonded-frp", "frcm")


def conflicts(inputs: Inputs) -> Conflicts:
    """Yields whether each relation is violated (a bool, or an array of them), and the fault if it is.

    `inputs` is flat, as from `Beam.inputs()`; any number in it may be a column.
    """
    tables = _tables(tuple(inputs))
    for table, prefixes in tables.items():
        if table in _RELATIONS:
            yield from _RELATIONS[table](inputs)
        elif table in _ENTRY_RELATIONS:
            for prefix in prefixes:
                yield from _ENTRY_RELATIONS[table](inputs, prefix)
        elif table in _LIST_RELATIONS:
            yield from _LIST_RELATIONS[table](inputs, prefixes)
    if "loads" in tables and "actions" in tables:
        yield True, _fault("actions", "is given together with loads", "keep the loads, or the forces that they cause")
    if "loads" in tables and "span" not in tables and "spans" not in tables:
        yield True, _fault("span.length", "is missing, though loads are given", 'give it, like "6 m"')


@lru_cache(maxsize=256)
def _tables(keys: tuple[str, ...]) -> dict[str, list[str]]:
    """The tables that have keys, each with the prefixes of its entries, such as `bars.1`."""
    tables: dict[str, list[str]] = {}
    for table, *rest in (key.split(".") for key in keys):
        prefix = f"{table}.{rest[0]}" if rest and rest[0].isdigit() else table
        if prefix not in tables.setdefault(table, []):
            tables[table].append(prefix)
    return tables


def _number(inputs: Inputs, key: str) -> Any:
    return inputs.get(key, math.nan)


def _at_most(inputs: Inputs, key: str, bound: str, mend: str, slack: float = _EXACT) -> Conflicts:
    if key in inputs and bound in inputs:
        yield inputs[key] > inputs[bound] * slack, _fault(key, f"is more than {bound}", mend)


def _at_least(inputs: Inputs, key: str, bound: str, mend: str) -> Conflicts:
    if key in inputs and bound in inputs:
        yield inputs[key] * _EXACT < inputs[bound], _fault(key, f"is less than {bound}", mend)


def _together(inputs: Inputs, table: str, *names: str) -> Conflicts:
    given = [name for name in names if f"{table}.{name}" in inputs]
    for name in names if given else ():
        if name not in given:
            yield True, _fault(f"{table}.{name}", f"is missing, though {given[0]} is given", "give both or neither")


def _apart(inputs: Inputs, table: str, name: str, others: tuple[str, ...], mend: str) -> Conflicts:
    if f"{table}.{name}" in inputs and (given := [other for other in others if f"{table}.{other}" in inputs]):
        yield True, _fault(f"{table}.{name}", f"is given together with {' and '.join(given)}", mend)


def _section(inputs: Inputs) -> Conflicts:
    if "section.flange_width" in inputs or "section.flange_thickness" in inputs:
        if "section.beam_spacing" not in inputs:
            yield from _together(inputs, "section", "flange_width", "flange_thickness")
        yield from _at_least(inputs, "section.flange_width", "section.width", "give the whole width, web included")
        yield (
            _number(inputs, "section.flange_thickness") * _EXACT >= _number(inputs, "section.height"),
            _fault("section.flange_thickness", "is not less than section.height", "the height includes the flange"),
        )
    if "section.cover" in inputs:
        both = 2 * inputs["section.cover"]
        yield (
            (both >= _number(inputs, "section.width")) | (both >= _number(inputs, "section.height")),
            _fault("section.cover", "leaves no room for bars in the section", "check the number and its unit"),
        )


def _concrete(inputs: Inputs) -> Conflicts:
    yield from _apart(inputs, "concrete", "class", ("strength",), "keep one of them")
    if not any(
        key in inputs
        for key in (
            "concrete.class",
            "concrete.strength",
            "concrete.mean_strength",
            "concrete.cube_strength",
            "concrete.cores.1",
            "concrete.cores",
        )
    ):
        yield True, _fault("concrete.strength", "is missing", "give class, strength or mean_strength")
    for lower in ("concrete.strength", "concrete.class.strength") if "concrete.mean_strength" in inputs else ():
        yield from _at_least(inputs, "concrete.mean_strength", lower, "a mean is the higher; mend or remove one")


def _steel(inputs: Inputs, table: str = "steel") -> Conflicts:
    """Checks `steel`, or the keys with which a layer overrides it."""
    for upper, lower in (("tensile_strength", "yield_strength"), ("ultimate_strain", "hardening_strain")):
        if f"{table}.{upper}" in inputs or (table != "steel" and f"{table}.{lower}" in inputs):
            high, low = (
                f"{table}.{name}" if f"{table}.{name}" in inputs else f"steel.{name}" for name in (upper, lower)
            )
            yield from _at_least(inputs, high, low, f"give {table} a {upper} no lower than its {lower}")


def _one_bar(inputs: Inputs, table: str) -> tuple[Any, Any]:
    """The diameter and area of one bar, or NaN."""
    if f"{table}.size.area" in inputs:
        return inputs[f"{table}.size.diameter"], inputs[f"{table}.size.area"]
    diameter = _number(inputs, f"{table}.diameter")
    return diameter, math.pi / 4 * diameter**2


def _bar_size(inputs: Inputs, table: str, number: str, mend: str) -> Conflicts:
    sizes = (f"{table}.diameter" in inputs) + (f"{table}.size" in inputs)
    if f"{table}.area" in inputs:
        yield from _apart(inputs, table, "area", (number, "diameter", "size"), f"area is the total, so {mend}")
    elif sizes == 0:
        yield True, _fault(table, "has no diameter, size or area", mend)
    elif sizes == 2:
        yield True, _fault(f"{table}.size", "is given together with diameter", "keep one of them")


def _bars(inputs: Inputs, layers: list[str]) -> Conflicts:
    width, height = _number(inputs, "section.width"), _number(inputs, "section.height")
    widest = inputs.get("section.flange_width", width)
    steel_area: Any = 0.0
    for layer in layers:
        yield from _bar_size(inputs, layer, "count", "give count with diameter or size, or area alone")
        yield from _steel(inputs, layer)
        if f"{layer}.yield_strength" not in inputs and "steel.yield_strength" not in inputs:
            yield True, _fault("steel.yield_strength", "is missing", 'give it, like "500 MPa", here or in every layer')
        if f"{layer}.depth" not in inputs and f"{layer}.face" not in inputs:
            yield True, _fault(f"{layer}.depth", "is missing", 'give it, like "450 mm", or give face')
        depth, radius = _number(inputs, f"{layer}.depth"), 0.0
        if f"{layer}.area" in inputs:
            steel_area = steel_area + inputs[f"{layer}.area"]
        elif f"{layer}.diameter" in inputs or f"{layer}.size" in inputs:
            if f"{layer}.count" not in inputs:
                yield True, _fault(f"{layer}.count", "is missing", "give the number of bars in the layer")
            count, (diameter, area) = _number(inputs, f"{layer}.count"), _one_bar(inputs, layer)
            steel_area, radius = steel_area + count * area, diameter / 2
            # Twice the width, since two close rows are often given as one layer.
            yield (
                count * diameter > 2 * widest,
                _fault(f"{layer}.count", "is more bars than fit across the section", "check it, or split the layer"),
            )
        yield (
            (depth * _EXACT >= height) | (depth + radius > height) | (depth < radius),
            _fault(
                f"{layer}.depth",
                "puts the bars outside the section",
                "measure it from the top face to their centre, within section.height",
            ),
        )
    gross_area = width * height + (widest - width) * inputs.get("section.flange_thickness", 0.0)
    yield (
        (steel_area > _MOST_STEEL * gross_area) & (widest >= width),
        _fault("bars", f"make up more than {_MOST_STEEL:.0%} of the section", "check their size and the section's"),
    )


def _stirrups(inputs: Inputs, table: str) -> Conflicts:
    yield from _bar_size(inputs, table, "legs", "give diameter or size (and legs), or area alone")
    if f"{table}.yield_strength" not in inputs and "steel.yield_strength" not in inputs:
        yield True, _fault(f"{table}.yield_strength", "is missing", "give it, or steel.yield_strength")
    (diameter, area), spacing = _one_bar(inputs, table), _number(inputs, f"{table}.spacing")
    total = inputs.get(f"{table}.area", inputs.get(f"{table}.legs", 2.0) * area)
    yield (
        (diameter >= spacing) | (total > _MOST_STEEL * spacing * _number(inputs, "section.width")),
        _fault(
            f"{table}.spacing", "is too close for stirrups of this size", "check the spacing, the size and their units"
        ),
    )


def _loads(inputs: Inputs, loads: list[str]) -> Conflicts:
    for load in loads:
        if f"{load}.uniform" in inputs or f"{load}.area" in inputs:
            mend = "a uniform load covers the whole span; give a point load an entry of its own"
            yield from _apart(inputs, load, "uniform", ("point", "at"), mend)
        elif f"{load}.point" in inputs or f"{load}.at" in inputs:
            yield from _together(inputs, load, "point", "at")
            yield from _at_most(inputs, f"{load}.at", "span.length", "put the load on the span")
        else:
            yield True, _fault(load, "has no load", "give uniform, or point with at")


def _actions(inputs: Inputs, tables: list[str]) -> Conflicts:
    for table in tables:
        part, whole = f"{table}.sustained_moment", f"{table}.service_moment"
        if part in inputs and whole in inputs:
            yield (
                (abs(inputs[part]) > abs(inputs[whole]) * _EXACT) & (inputs[part] * inputs[whole] >= 0),
                _fault(part, f"is more than {whole}", "it is a part of that moment, so check both"),
            )


def _test(inputs: Inputs) -> Conflicts:
    shear_span, length = _number(inputs, "test.shear_span"), _number(inputs, "span.length")
    if inputs.get("test.setup") == "four-point":
        violated, problem = 2 * shear_span > length * _EXACT, "is more than half of span.length"
    elif inputs.get("span.supports") == "cantilever":
        violated, problem = shear_span > length * _EXACT, "is more than span.length"
    else:
        violated, problem = shear_span * _EXACT >= length, "is not less than span.length"
    yield violated, _fault("test.shear_span", problem, "measure it from a support to the nearest load")


def _material(inputs: Inputs, table: str) -> Conflicts:
    mend = "area is the total, so give it alone, or the number and size without it"
    yield from _apart(inputs, table, "area", ("plies", "count", "thickness", "width", "diameter"), mend)
    yield from _apart(inputs, table, "diameter", ("plies", "thickness", "width"), "a round bar has count and diameter")
    system = inputs.get(f"{table}.system")
    if system in ("nsm-frp", "hcp"):
        yield from _apart(inputs, table, "plies", ("count",), "laminates in grooves have a count alone")
    if f"{table}.count" in inputs and isinstance(system, str) and system != "hcp":
        mend = f"only a hybrid plate may have no laminates; remove {table} for a plain beam"
        yield inputs[f"{table}.count"] < 1, _fault(f"{table}.count", "is zero", mend)
    for name in ("yield_strain", "slip_strain"):
        yield from _at_most(inputs, f"{table}.{name}", f"{table}.rupture_strain", "check both, and their % or ‰")
    yield from _at_most(inputs, f"{table}.slip_modulus", f"{table}.modulus", "slip makes the FRP softer")
    yield from _at_least(inputs, f"{table}.plate_strength", f"{table}.plate_cracking_strength", "check both")


def _flexural_strengthening(inputs: Inputs, table: str) -> Conflicts:
    yield from _material(inputs, table)
    yield from _at_most(inputs, f"{table}.length", "span.length", "give the length bonded within the span", _ROUNDING)
    system, face = inputs.get(f"{table}.system"), inputs.get(f"{table}.face", "bottom")
    if not isinstance(face, str):
        return
    face_key = "section.flange_width" if face == "top" and "section.flange_width" in inputs else "section.width"
    yield from _at_most(inputs, f"{table}.plate_width", face_key, "the plate must fit its face", _ROUNDING)
    if f"{table}.width" in inputs and system in _SHEETS:
        yield (
            inputs[f"{table}.width"] * inputs.get(f"{table}.count", 1.0) > _number(inputs, face_key) * _ROUNDING,
            _fault(
                f"{table}.width", f"makes the strips wider than {face_key}", "stack them with plies, or narrow them"
            ),
        )
    if f"{table}.depth" in inputs:
        depth, height = inputs[f"{table}.depth"], _number(inputs, "section.height")
        proud = -depth if face == "top" else depth - height
        yield (
            proud < -height / 2,
            _fault(
                f"{table}.depth",
                f"is far from the {face} face",
                f"measure it from the top face, or change {table}.face",
            ),
        )
        yield (
            proud > _reach(inputs, table) + 1e-6,
            _fault(
                f"{table}.depth",
                f"lies beyond the {face} face",
                "measure it from the top face, and check section.height",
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


def _shear_strengthening(inputs: Inputs, table: str) -> Conflicts:
    yield from _material(inputs, table)
    if inputs.get(f"{table}.system") in _SHEETS:
        yield from _at_most(inputs, f"{table}.width", f"{table}.spacing", "spacing is centre to centre", _ROUNDING)
    if "section.flange_thickness" in inputs and inputs.get(f"{table}.scheme") in ("u-wrap", "two-sides"):
        web = _number(inputs, "section.height") - inputs["section.flange_thickness"]
        yield (
            (_number(inputs, f"{table}.height") > web * _ROUNDING) & (web > 0),
            _fault(f"{table}.height", "is more than the web below the flange", "measure it up from the soffit"),
        )
    else:
        yield from _at_most(inputs, f"{table}.height", "section.height", "measure it up from the soffit", _ROUNDING)
    yield from _together(inputs, table, "connector_area", "connector_spacing")


_RELATIONS: dict[str, Callable[[Inputs], Conflicts]] = {
    "section": _section,
    "concrete": _concrete,
    "steel": _steel,
    "test": _test,
}
_ENTRY_RELATIONS = {
    "stirrups": _stirrups,
    "flexural_strengthening": _flexural_strengthening,
    "shear_strengthening": _shear_strengthening,
}
_LIST_RELATIONS = {"bars": _bars, "loads": _loads, "actions": _actions}
