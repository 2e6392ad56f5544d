"""The options for one item of strengthening: each product, in each amount that fits."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ... import model
from ...clauses.definitions import TABLES
from ...rules import Fault, InputError
from ..evidence_traits import AMOUNTS, measure
from .amounts import KEYS, amounts, can_vary, usually_varied
from .items import Bench, Entry, Item, Option, flat, without
from .zones import sizes_along

Product = Mapping[str, Any]

ACTIONS = {table: action for action, table in TABLES.items()}
# A product replaces all of these, so that the file's product lends it none of its properties.
_OF_A_PRODUCT = (
    *("fibre", "modulus", "strength", "rupture_strain", "yield_strain", "slip_strain", "slip_modulus"),
    *("thickness", "diameter", "area", "precured", "price", "groove_width", "groove_depth", "groove_spacing"),
)
METRE = 1000.0


def with_product(table: str, entry: Entry, product: Product) -> Entry:
    """The file's entry, made of another product."""
    own = without(product, ["name"])
    system = own.get("system", entry.get("system"))
    if system is None:
        raise InputError([Fault(product["name"], "has no system", f"give it one, or describe the {table} in the beam")])
    read = model.field(f"{table}.system").read
    other_shape = read(system) != read(entry.get("system", system)) or {"width", "diameter", "area"} & set(own)
    return without(entry, [*_OF_A_PRODUCT, *(("plies", "count", "width") if other_shape else ())]) | own


class Options:
    """Makes the options of items. `varied` overrides what is usually varied, and `fixed` keeps the file's amount."""

    def __init__(self, bench: Bench, varied: Sequence[str], fixed: bool) -> None:
        self._bench, self._varied, self._fixed = bench, varied, fixed
        self.unfit: dict[str, Sequence[Fault]] = {}
        self.counted = ""

    def fill(self, item: Item, entry: Entry, products: Sequence[Product]) -> Item:
        """The item with its options: the file's `entry` in each product, or with no products as it is."""
        made = [(each["name"], with_product(item.table, entry, each), each) for each in products] or [("", entry, {})]
        options = [option for name, own, product in made for option in self._of(item, name, own, product)]
        if not options:
            named = ((name, fault) for name, faults in self.unfit.items() for fault in faults)
            raise InputError(replace(fault, key=f"{name}: {fault.key}" if name else fault.key) for name, fault in named)
        priced = all(option.price is not None for option in options)
        weighed = [replace(each, weight=each.volume * (each.price or 0.0 if priced else 1.0)) for each in options]
        return replace(item, options=weighed)

    def _of(self, item: Item, name: str, entry: Entry, product: Product) -> list[Option]:
        table = item.table
        inputs = self._bench.inputs | flat(table, entry | item.extent)
        # The amounts are those that suit the narrowest section that the item meets.
        local = inputs | sizes_along(inputs, item.stretch)
        varied = [each for each in can_vary(inputs, table) if each in self._varied]
        spaces_wraps = bool(product) and item.is_free and ACTIONS[table] == "shear"
        if spaces_wraps or (not varied and (product or not self._fixed)):
            varied = usually_varied(local, table, bool(product.get("width")), item.is_free)
        self.counted = self.counted or next(iter(varied), "")
        tried = amounts(local, table, varied)
        sized = [entry | {KEYS[each]: value for each, value in amount.items()} for amount in tried]
        try:
            self._bench.built([item.taking(Option((sized[0],)))])
        except InputError as error:
            self.unfit[name] = error.faults
            return []
        keys = [f"{table}.{KEYS[each]}" for each in varied]
        rows = [flat(table, {KEYS[each]: amount[each] for each in varied}) for amount in tried]
        columns = {key: np.array([row[key] for row in rows]) for key in keys}
        fits = np.ones(len(tried), dtype=bool)
        for violated, _ in model.conflicts(inputs | columns):
            fits &= np.logical_not(violated)
        for key, column in columns.items():
            fits &= ~model.field(key).outside(column)
        fibres = measure(local | columns, {"fibres": AMOUNTS[ACTIONS[table]]}, len(tried))["fibres"]
        volumes = np.nan_to_num(fibres, nan=math.inf, posinf=math.inf) * girth(local, table)
        price = price_of_volume(inputs, table)
        return [
            Option((_repriced(sized[at], inputs, rows[at], table),), tried[at], name, float(volumes[at]), price)
            for at in np.flatnonzero(fits).tolist()
        ]


def girth(inputs: Mapping[str, Any], table: str) -> float:
    """The length of one wrap, or of the strips on two sides. It is 1 for a strengthening in bending."""
    if ACTIONS[table] == "moment":
        return 1.0
    scheme, width, height = inputs.get(f"{table}.scheme"), inputs["section.width"], inputs["section.height"]
    web = height if scheme == "full-wrap" else height - inputs.get("section.flange_thickness", 0.0)
    side = min(inputs.get(f"{table}.height", web), height) / math.sin(math.radians(inputs.get(f"{table}.angle", 90)))
    return float(2 * side + width * {"full-wrap": 2, "u-wrap": 1}.get(scheme or "", 0))


def unit_area(inputs: Mapping[str, Any], table: str) -> float:
    """The section of one ply, laminate or bar. A sheet with no width is taken by the metre."""
    if f"{table}.area" in inputs:
        return float(inputs[f"{table}.area"])
    if f"{table}.diameter" in inputs:
        return float(math.pi * inputs[f"{table}.diameter"] ** 2 / 4)
    return float(inputs.get(f"{table}.thickness", math.nan) * inputs.get(f"{table}.width", METRE))


def price_of_volume(inputs: Mapping[str, Any], table: str) -> float | None:
    price = inputs.get(f"{table}.price", math.nan) / (unit_area(inputs, table) * METRE)
    return float(price) if math.isfinite(price) else None


def _repriced(entry: Entry, inputs: Mapping[str, Any], sizes: Mapping[str, Any], table: str) -> Entry:
    """A price is that of a metre, so it follows the width."""
    if price_of_volume(inputs, table) is None:
        return entry
    ratio = unit_area({**inputs, **sizes}, table) / unit_area(inputs, table)
    return entry if ratio == 1 else entry | {"price": float(f"{inputs[f'{table}.price'] * ratio:.6g}")}
