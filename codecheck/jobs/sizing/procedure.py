"""Sizes a beam's strengthening in bending, and then in shear."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ... import model
from ...clauses import registry
from ...clauses.definitions import SUBJECTS, TABLES
from ...model import Beam
from ...rules import Fault, InputError
from ...rules.record import Record
from ..assessment import Assessment
from . import account
from .amounts import KEYS, amounts, can_vary, usually_varied
from .search import PURPOSE, Search, Trial, trials, unstrengthened

Product = Mapping[str, Any]

# A product replaces all of these, so that the file's product lends it none of its properties.
_OF_A_PRODUCT = (
    *("fibre", "modulus", "strength", "rupture_strain", "yield_strain", "slip_strain", "slip_modulus"),
    *("thickness", "diameter", "area", "precured"),
)
_SHEAR_CHECKS = ("shear", "shear-detailing")


def _changed(beam: Beam, changes: Mapping[str, Any]) -> Beam:
    return model.load(beam, changes, choices=registry.choices())


class Sizing:
    """`beam` ends as the choice, or as the nearest to it if nothing passes. `varied` overrides what is varied."""

    def __init__(self, beam: Beam, products: Sequence[Product], varied: Sequence[str]) -> None:
        self._given, self.beam, self._varied = beam, beam, varied
        self._searches: list[tuple[Search, Record]] = []
        self._warnings: list[str] = []
        by_action = self._products_by_action(products)
        self._refuse_unknown_variables(by_action)
        for action, own in by_action.items():
            # Shear is sized next, so it must not hold back the choice in bending.
            ignored = _SHEAR_CHECKS if action == "moment" and "shear" in by_action else ()
            if self._size(action, own, ignored).choice is None:
                break
        self.assessment = Assessment(self.beam.inputs())
        if not by_action and self.assessment.summary()["status"] == "fail":
            mend = "describe one in flexural_strengthening or shear_strengthening, or give a list of products"
            raise InputError([Fault("", "the beam fails, and there is no product to strengthen it with", mend)])

    def _products_by_action(self, products: Sequence[Product]) -> dict[str, list[Product]]:
        """The strengthenings to size, each with the user's products for it. With none, the file's own is sized."""
        inputs: Record = self.beam.inputs()
        asked = [action for action in TABLES if PURPOSE[action] in inputs.get("checks", PURPOSE.values())]
        present = [action for action in asked if f"{TABLES[action]}.system" in inputs]
        found: dict[str, list[Product]] = {action: [] for action in present}
        for product in products:
            in_shear = {"scheme", "spacing", "angle", "height"} & set(product) or (present or asked) == ["shear"]
            action = "shear" if in_shear else "moment"
            if action in asked:
                found.setdefault(action, []).append(product)
            else:
                self._warnings.append(f"{product['name']} is not tried, since {PURPOSE[action]} is not checked.")
        for action in TABLES:
            if action not in asked and f"{TABLES[action]}.system" in inputs:
                self._warnings.append(f"{TABLES[action]} is not sized, since {PURPOSE[action]} is not checked.")
        return {action: found[action] for action in TABLES if action in found}

    def _refuse_unknown_variables(self, by_action: Mapping[str, Sequence[Product]]) -> None:
        possible = [
            name
            for action, own in by_action.items()
            for _, _, inputs in self._with_each(action, own)
            for name in can_vary(inputs, TABLES[action])
        ]
        mend = f"use {' or '.join(dict.fromkeys(possible))}" if possible else "leave it out"
        if unknown := [name for name in self._varied if name not in possible]:
            raise InputError(Fault("vary", f"{name!r} cannot be varied in this beam", mend) for name in unknown)

    def _with_each(self, action: str, products: Sequence[Product]) -> Iterator[tuple[str, Record, Record]]:
        """Each product's name, the changes that put it on the beam, and the flat inputs that result, unvalidated."""
        table, inputs = TABLES[action], self.beam.inputs()
        if not products:
            yield "", {}, inputs
        for product in products:
            own = {name: value for name, value in product.items() if name != "name"}
            system = own.get("system", inputs.get(f"{table}.system"))
            if system is None:
                mend = f"give it one, or describe the {table} in the beam"
                raise InputError([Fault(product["name"], "has no system", mend)])
            other_system = model.field(f"{table}.system").read(system) != inputs.get(f"{table}.system")
            other_shape = other_system or {"width", "diameter", "area"} & set(own)
            stale = [*_OF_A_PRODUCT, *(("plies", "count", "width") if other_shape else ())]
            changes = {f"{table}.{name}": value for name, value in (dict.fromkeys(stale) | own).items()}
            flat = {key: model.field(key).read(value) for key, value in changes.items() if value is not None}
            yield product["name"], changes, {key: inputs[key] for key in inputs if key not in changes} | flat

    def _size(self, action: str, products: Sequence[Product], ignored: Sequence[str]) -> Search:
        table, found, counted = TABLES[action], list[Trial](), ""
        unfit = []
        for name, changes, inputs in self._with_each(action, products):
            asked = [each for each in can_vary(inputs, table) if each in self._varied]
            varied = asked or usually_varied(inputs, table, width_is_the_products=bool(changes.get(f"{table}.width")))
            least = {f"{table}.{KEYS[each]}": value for each, value in amounts(inputs, table, varied)[0].items()}
            counted = counted or varied[0]
            try:
                fitted = _changed(self.beam, changes | least)
            except InputError as error:
                unfit.append((name, error.faults))
                continue
            found += trials(fitted, action, varied, name, changes, ignored)
        if not found:
            named = ((f"{name}: {fault.key}" if name else fault.key, fault) for name, own in unfit for fault in own)
            raise InputError(replace(fault, key=key) for key, fault in named)
        self._warnings += [f"{name} is not tried: {'; '.join(map(str, faults))}." for name, faults in unfit]
        search = Search(action, unstrengthened(_changed(self.beam, {table: None}), action, ignored), found)
        self.beam = _changed(self.beam, (search.choice or search.nearest).changes)
        self._searches.append((search, account.results(search, self.beam.inputs(), counted)))
        self._advise(search)
        return search

    def _advise(self, search: Search) -> None:
        table, inputs = TABLES[search.action], self.beam.inputs()
        if search.choice is None:
            others = [name for name in can_vary(inputs, table) if name not in search.nearest.amount]
            hint = f" The design could also vary the {' or '.join(others)}." if others else ""
            self._warnings.append(account.conclusion(search) + hint)
        elif inputs.get(f"{table}.system") == "nsm-frp":
            text = f"The size, spacing and edge distance of the grooves in {SUBJECTS[search.action]} are not checked."
            self._warnings.append(text)

    def _changes(self) -> list[str]:
        """The texts that turn the given beam into the choice. There are none if nothing passes."""
        if any(search.choice is None for search, _ in self._searches):
            return []
        before, after, texts = self._given.as_typed(), self.beam.as_typed(), []
        for table in TABLES.values():
            old, new = before.get(table, {}), after.get(table, {})
            if old and not new:
                texts.append(f"{table}=")
                continue
            for name in new | old:
                if (value := new.get(name, "")) != old.get(name, ""):
                    texts.append(f"{table}.{name}={str(value).lower() if isinstance(value, bool) else value}")
        return texts

    def summary(self) -> Record:
        """The report of the chosen beam's checks, with the choice among its results."""
        checked = self.assessment.summary()
        results: Record = {} if self._searches else {"strengthening": "none needed"}
        for position, (_, own) in enumerate(self._searches):
            results |= {f"shear_{name}" if position and name != "blocking" else name: own[name] for name in own}
        if not self._searches and checked["status"] != "pass":
            results = {}
        return checked | {
            "command": "design",
            "results": results | checked["results"],
            "warnings": [*self._warnings, *checked["warnings"]],
            "changes": self._changes(),
            "tried": [entry for search, _ in self._searches for entry in account.tried(search)],
        }

    def trace(self) -> Record:
        traced = self.assessment.trace()
        notes = [note for search, _ in self._searches for note in account.notes(search)]
        return traced | {"notes": [*notes, *traced["notes"]]}
