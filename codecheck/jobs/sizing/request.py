"""What a design is asked to size, and the refusal of what it cannot."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from ...mechanics.section.shear_reinforcement import SHEAR
from ...mechanics.section.strengthening import FLEXURAL
from ...model import Beam
from ...rules import Fault, InputError
from .amounts import STEEL, can_vary
from .items import flat, listed
from .options import Product, with_product
from .strengthening import PURPOSE

_OF_WRAPS = {"scheme", "spacing", "angle", "height"}


def products_by_table(beam: Beam, products: Sequence[Product], warnings: list[str]) -> dict[str, list[Product]]:
    """The strengthenings to size, each with the user's products for it. With none, the file's own is sized."""
    typed, checks = beam.as_typed(), beam.inputs().get("checks", PURPOSE.values())
    asked = [table for table, check in PURPOSE.items() if check in checks]  # type: ignore[operator]
    present = [table for table in asked if table in typed]
    found: dict[str, list[Product]] = {table: [] for table in present}
    # A list that tells none of its products apart as wraps is for shear where shear alone is sized.
    all_for_shear = (present or asked) == [SHEAR] and not any(_OF_WRAPS & set(product) for product in products)
    for product in products:
        table = SHEAR if all_for_shear or _OF_WRAPS & set(product) else FLEXURAL
        if table in asked:
            found.setdefault(table, []).append(product)
        else:
            warnings.append(f"{product['name']} is not tried, since {PURPOSE[table]} is not checked.")
    warnings += [
        f"{t} is not sized, since {PURPOSE[t]} is not checked." for t in PURPOSE if t in typed and t not in asked
    ]
    for table, own in found.items():
        if len({"price" in product for product in own}) > 1:
            warnings.append(f"Not every product for {table} has a price, so they are ranked by their material.")
    return {table: found[table] for table in PURPOSE if table in found}


def _variables(beam: Beam, products: Mapping[str, Sequence[Product]]) -> Iterator[str]:
    typed = beam.as_typed()
    for table, own in products.items():
        for entry in listed(typed, table) or [{}]:
            for made in [with_product(table, entry, product) for product in own] or [entry]:
                yield from can_vary(flat(table, made), table)
    yield from ["length"] * (bool(products) and "loads" in typed)
    yield from STEEL


def refuse_unknown_variables(beam: Beam, products: Mapping[str, Sequence[Product]], varied: Sequence[str]) -> None:
    possible = list(dict.fromkeys(_variables(beam, products)))
    usual = f"use {', '.join(possible[:-1])} or {possible[-1]}"
    mends = {"length": "give the beam's loads, from which the ends are found"} if products else {}
    if unknown := [name for name in varied if name not in possible]:
        raise InputError(
            Fault("vary", f"{name!r} cannot be varied in this beam", mends.get(name, usual)) for name in unknown
        )


def steel_asked_for(varied: Sequence[str], has_products: bool) -> list[str]:
    tables = [table for table in STEEL if table in varied]
    if tables and (has_products or set(varied) - set(STEEL)):
        problem = "bars and stirrups are sized for a new beam, and a strengthening for one that stands"
        raise InputError([Fault("vary", problem, "design one or the other")])
    return tables
