"""What to build, item by item."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from ...clauses.aci440.end_wraps import REACH, WRAPS_AT_ENDS
from ...clauses.aci440.grooves import groove_sizes
from ...mechanics.section.shear_reinforcement import SHEAR
from ...mechanics.section.strengthening import FLEXURAL, SHEETS
from ...model import extents
from ...rules import Calc, Step
from ...rules.record import Record, quantity_record
from ...rules.units import unit
from ..evidence_traits import measure
from ..variants import Findings, findings
from . import zones
from .items import Entry, Stretch, listed
from .options import girth, price_of_volume, unit_area

KINDS = {FLEXURAL: "bending", SHEAR: "wraps", "bars": "bars", "stirrups": "stirrups"}
_SCHEMES = {"u-wrap": "U-wraps", "full-wrap": "full wraps", "two-sides": "both sides"}
_US_UNITS = {"m": "ft", "m2": "ft2"}
Inputs = Mapping[str, Any]


def specification(typed: Inputs, inputs: Inputs, products: Mapping[str, Sequence[str]]) -> list[Record]:
    """One item for each entry of the designed tables, which `products` gives with the name of each entry's."""
    found: list[Record] = []
    asked = tuple(check for check in ("shear", "anchorage") if check in inputs.get("checks", [check]))
    served = findings({**inputs, "checks": asked}, [{}]) if asked and products.get(SHEAR) else None
    for table, names in products.items():
        for key, entry, name in zip(extents.entries(inputs, table), listed(typed, table), names, strict=True):
            stretch = extents.extent(inputs, key) if extents.spans(inputs) else None
            own = {table + each.removeprefix(key): inputs[each] for each in inputs if each.startswith(f"{key}.")}
            own = {**inputs, **own, **(zones.sizes_along(inputs, stretch) if stretch else {})}
            describe = {"bars": _bars, "stirrups": _stirrups}.get(table, _fibres)
            ends = [quantity_record(x, unit("mm")) for x in stretch] if stretch else [None, None]
            item: Record = {"item": len(found) + 1, "key": key, "kind": KINDS[table], "product": name}
            item |= {"start": ends[0], "end": ends[1], "cost": None, "remark": ""}
            item |= describe(table, entry, own, stretch[1] - stretch[0] if stretch else None)
            more = _of_wraps(own, stretch, served) if table == SHEAR and served else []
            more += (
                _at_columns(inputs, stretch)
                if stretch and own.get(f"{table}.face") == "top" and table == FLEXURAL
                else []
            )
            found.append(item | {"remark": " ".join(filter(None, (item["remark"], *more)))})
    return found


def _of_wraps(inputs: Inputs, stretch: Stretch | None, found: Findings) -> list[str]:
    """What the checks rely on them for, which the builder must know."""

    def within(margin: float) -> Findings:
        start, end = stretch or (-math.inf, math.inf)
        return found[~((found.x < start - margin) | (found.x > end + margin))]

    own, near, scheme = within(1.0), within(REACH * inputs["section.height"] - 1), inputs.get(f"{SHEAR}.scheme")
    hogs = (own.top & own.such_that(lambda check, _: check == "shear")).any()
    ends = near.such_that(lambda _, title: title == WRAPS_AT_ENDS) & (~near.top | (scheme == "full-wrap"))
    remarks = {
        "Anchor their free ends: the beam hogs here, so those lie in cracked concrete.": hogs
        and scheme in ("u-wrap", "two-sides"),
        "They hold down the end of the FRP in bending: lay them over it.": ends.any(),
    }
    return [text for text, applies in remarks.items() if applies]


def _at_columns(inputs: Inputs, stretch: Stretch) -> list[str]:
    places = enumerate(extents.support_places(inputs), 1)
    crossed = " or ".join(str(number) for number, x in places if stretch[0] < x < stretch[1])
    return [f"If a column stands on support {crossed}, lay this beside it, unbroken."] * bool(crossed)


def _counted(number: float, one: str, many: str = "") -> str:
    return f"{number:g} {one if number == 1 else many or one + 's'}"


def _quantity(value: float | None, name: str) -> Record | None:
    return None if value is None else {"value": value / unit(name).factor, "unit": name}


def _fibres(table: str, entry: Entry, inputs: Inputs, length: float | None) -> Record:
    def given(name: str, default: Any = None) -> Any:
        return inputs.get(f"{table}.{name}", default)

    plies, count, is_sheet = given("plies", 1), given("count", 1), given("system") in SHEETS and given("thickness")
    size = " × ".join(str(entry[name]) for name in ("width", "thickness", "diameter", "area") if name in entry)
    layers = f", {_counted(plies, 'ply', 'plies')}" if is_sheet else ""
    if table == FLEXURAL:
        where, pieces = f"{given('face', 'bottom')} face", plies * count
        text = (
            f"{size} in all"
            if given("area")
            else f"{_counted(count, 'bar' if given('diameter') else 'strip')} of {size}"
        )
        run = length and pieces * length
    elif given("spacing"):
        where, sets = _SCHEMES.get(given("scheme"), "web"), length and math.ceil(length / given("spacing") - 1e-6)
        text = f"{_counted(sets, 'strip') if sets else 'strips'} of {size} at {entry['spacing']}"
        pieces, run = sets and sets * plies * count, sets and sets * plies * count * girth(inputs, table)
    else:
        where, text, pieces = (
            _SCHEMES.get(given("scheme"), "web"),
            f"continuous sheet of {entry.get('thickness')}",
            plies,
        )
        run = length and plies * girth(inputs, table) * length / given("width", 1000.0)
    price = price_of_volume(inputs, table)
    by_area = is_sheet and not given("precured", given("thickness") >= 1 and table == FLEXURAL)
    return {
        "where": where,
        "description": text + layers + (f", at {entry['angle']}" if "angle" in entry else ""),
        "pieces": pieces and int(pieces),
        "quantity": _quantity(run and run * given("width", 1000.0), "m2") if by_area else _quantity(run, "m"),
        "cost": run and price and round(run * unit_area(inputs, table) * price, 2),
        "remark": " ".join(_remarks(table, inputs)),
    }


def _remarks(table: str, inputs: Inputs) -> list[str]:
    scheme, system, is_aci = (
        inputs.get(f"{table}.scheme"),
        inputs[f"{table}.system"],
        inputs["code"].startswith("aci440"),
    )
    tapered = is_aci and table == FLEXURAL and system == "bonded-frp" and inputs.get(f"{table}.plies", 1) > 1
    step = "6 in" if inputs.get("units") == "US" else "150 mm"
    remarks = {
        f"Stop each further ply {step} short of the last, at both ends.": tapered,
        "Round the corners first.": scheme in ("u-wrap", "full-wrap"),
        "Pass them through slots in the slab.": scheme == "full-wrap" and "section.flange_thickness" in inputs,
    }
    grooves = _grooves(inputs) if is_aci and table == FLEXURAL and system == "nsm-frp" else []
    return [*(text for text, applies in remarks.items() if applies), *grooves]


def _grooves(inputs: Inputs) -> list[str]:
    def size(name: str, c: Calc) -> Step:
        groove_sizes(c, FLEXURAL)
        return c[name]

    sizes = measure(inputs, {name: partial(size, name) for name in ("w_g", "d_g", "s_g")}).values()
    shown = unit("in" if inputs.get("units") == "US" else "mm")
    width, depth, spacing = (f"{each / shown.factor:.3g} {shown.name}" for each in sizes)
    text = f"Grooves {width} wide and {depth} deep, {spacing} between centres, centred on the face."
    return [text] * all(map(math.isfinite, sizes))


def _bars(table: str, entry: Entry, inputs: Inputs, length: float | None) -> Record:
    size, count = entry.get("diameter", entry.get("size")), inputs.get("bars.count")
    place = f"at a depth of {entry['depth']}" if "depth" in entry else f"{entry['face']}, row {entry.get('row', 1)}"
    return {
        "where": place,
        "description": f"{_counted(count, 'bar')} of {size}" if count and size else f"{entry['area']} in all",
        "pieces": count and int(count),
        "quantity": _quantity(count and length and count * length, "m"),
    }


def _stirrups(table: str, entry: Entry, inputs: Inputs, length: float | None) -> Record:
    if length and not set(entry) & {"start", "end", "span"}:
        zoned = [
            extents.extent(inputs, key) for key in extents.entries(inputs, table) if extents.has_extent(inputs, key)
        ]
        length -= sum(end - start for start, end in zoned)
    return {
        "where": "web",
        "description": f"{entry['legs']} legs of {entry.get('diameter', entry.get('size'))} at {entry['spacing']}",
        "pieces": length and math.ceil(length / inputs["stirrups.spacing"] - 1e-6),
        "quantity": None,
    }


def note(items: Sequence[Record], units: str) -> Record:
    """The schedule of items, for the head of the sheet. A column that is empty throughout is left out."""

    def quantity(given: Record | None) -> str | None:
        if given is None:
            return None
        shown = unit(_US_UNITS[given["unit"]] if units == "US" else given["unit"])
        tenths = math.ceil(given["value"] * unit(given["unit"]).factor / shown.factor * 10 - 1e-6)
        return f"{tenths / 10:g} {shown.printed}"

    columns = {
        ("Item", ""): [item["item"] for item in items],
        ("Where", ""): [item["where"] for item in items],
        ("What", ""): [": ".join(filter(None, (item["product"], item["description"]))) for item in items],
        ("From", "m"): [item["start"] and item["start"]["value"] for item in items],
        ("To", "m"): [item["end"] and item["end"]["value"] for item in items],
        ("Pieces", ""): [item["pieces"] for item in items],
        ("Quantity", ""): [quantity(item["quantity"]) for item in items],
        ("Cost", ""): [item["cost"] and f"{item['cost']:.2f}" for item in items],
        ("Remarks", ""): [item["remark"] or None for item in items],
    }
    shown = {heading: cells for heading, cells in columns.items() if any(cell is not None for cell in cells)}
    return {
        "kind": "table",
        "role": "specification",
        "title": "Specification",
        "columns": [{"name": name, "unit": own} for name, own in shown],
        "rows": [list(row) for row in zip(*shown.values(), strict=True)],
    }
