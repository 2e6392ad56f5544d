"""Designs a beam's strengthening: in bending, and then the wraps for shear and for the ends."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ...clauses.aci440.end_wraps import WRAPS_AT_ENDS
from ...clauses.definitions import TABLES
from ...mechanics.section.shear_reinforcement import SHEAR
from ...mechanics.section.strengthening import FLEXURAL
from ...model import Beam, extents
from ..variants import Findings
from . import generic, zones
from .items import EXTENT, NOTHING, Bench, Entry, Item, Stretch, as_given, flat, listed, shares, without
from .options import Options, Product
from .paring import drawn_in, mended, pared
from .remedies import beyond_help
from .search import Search, size_together

# The check that each strengthening is there for.
PURPOSE = {FLEXURAL: "flexure", SHEAR: "shear"}
_SHEAR_CHECKS = ("shear", "shear-detailing")
# A check that passes on the bare beam is left out of the trials of a strengthening that has no bearing on it.
_OF_THE_BARS = {"minimum-steel", "bar-spacing", "cover", "fire", "crack-control", "bar-anchorage", "flange-shear"}
_UNMOVED = {
    FLEXURAL: {*_OF_THE_BARS, *_SHEAR_CHECKS},
    SHEAR: {*_OF_THE_BARS, *zones.OF_BENDING, "ductility", "creep-rupture"},
}
_OF_A_STRENGTHENING = {"strengthening-limit", "creep-rupture", "anchorage"}
_OF_A_FACE = ("face", "depth", "installation_moment")
_OF_A_SHEET = ("system", "fibre", "exposure", "modulus", "strength", "rupture_strain", "thickness")
_THICKEST_DRY_SHEET = 0.6


@dataclass
class Stage:
    """The design of one table. `counted` is what is zero if none of it is needed."""

    table: str
    items: list[Item]
    searches: list[Search]
    counted: str
    hopeless: list[str]

    @property
    def is_solved(self) -> bool:
        return all(search.choice for search in self.searches)


class Strengthening:
    """`beam` ends as the design, or as the nearest to it if nothing passes.

    `products` has each table that is to be sized, with none for the file's own.
    """

    def __init__(self, beam: Beam, products: Mapping[str, Sequence[Product]], varied: Sequence[str]) -> None:
        self.beam, self._products, self._varied = beam, products, varied
        self._typed = beam.as_typed()
        self._inputs: dict[str, Any] = beam.inputs()
        self.stages: list[Stage] = []
        # The checks that decide how far a strengthening must run.
        self._telling = {"anchorage"}
        self.warnings: list[str] = []
        self._assumes_exposure = False
        self._lays_out = "length" in varied or self._lacks_a_layout()
        self._adds_wraps = FLEXURAL in products and SHEAR not in (*products, *self._typed) and self._can_be_wrapped()
        if FLEXURAL in products:
            self._in_bending()
        if self.is_solved and (SHEAR in products or self._adds_wraps):
            self._wrap()
        if self._assumes_exposure and self.items:
            self.warnings.append("No exposure is given for the strengthening, so it is taken as exterior.")
        items = self.items
        if self.is_solved and (len(items) > 1 or any(item.is_free for item in items)) and "actions" not in self._typed:
            bench = Bench(self.beam, [stage.table for stage in self.stages])
            design = pared(bench, bench.checking({*self._telling, "shear-detailing"}), items)
            self.beam = bench.built(design)
            for stage in self.stages:
                stage.items = [item for item in design if item.table == stage.table]

    @property
    def is_solved(self) -> bool:
        return all(stage.is_solved for stage in self.stages)

    @property
    def items(self) -> list[Item]:
        return [item for stage in self.stages for item in stage.items if item.chosen is not NOTHING]

    def _is_asked(self, check: str) -> bool:
        return check in self._inputs.get("checks", [check])

    def _lacks_a_layout(self) -> bool:
        """On one span, the ends are placed unasked only if `anchorage` can say where."""
        given = [each for table, own in self._products.items() for each in (*own, *listed(self._typed, table))]
        if "loads" not in self._typed or any(set(each) & set(EXTENT) for each in given):
            return False
        return "spans" in self._typed or (FLEXURAL in self._products and self._is_asked("anchorage"))

    def _can_be_wrapped(self) -> bool:
        return str(self._inputs.get("code")).startswith(("ec2", "aci440"))

    def _in_bending(self) -> None:
        wrapped = self._adds_wraps or SHEAR in self._products

        def is_for_the_wraps(check: str, title: str, ends_too: bool = True) -> bool:
            return wrapped and (check in _SHEAR_CHECKS or (ends_too and title == WRAPS_AT_ENDS))

        tables = [FLEXURAL, SHEAR] if self._lays_out and SHEAR in self._products else [FLEXURAL]
        bench = Bench(self.beam, tables, ignores=is_for_the_wraps)
        bare = bench.findings([[]])
        places = zones.in_bending(bench.inputs, bare) if self._lays_out else self._as_given(FLEXURAL, bare)
        stage = self._sized(bench, FLEXURAL, places, bare)
        wider = stage
        while not (wider.is_solved or wider.hopeless):
            stuck = [item for item, search in zip(wider.items, wider.searches, strict=True) if not search.choice]
            places = zones.widened(bench.inputs, wider.items, stuck) if self._lays_out else wider.items
            # Only the ends gain from more room.
            at_ends = any("anchorage" in search.blocking for search in wider.searches if not search.choice)
            if not at_ends or [item.stretch for item in places] == [item.stretch for item in wider.items]:
                break
            wider = self._sized(bench, FLEXURAL, places, bare)
        stage = wider if wider.is_solved else stage
        self.stages.append(stage)
        if stage.is_solved and self._lays_out and self.items:
            with_ends = Bench(self.beam, tables, ignores=partial(is_for_the_wraps, ends_too=False))
            cores = [
                _worst_place(item, bare[share])
                for item, share in zip(self.items, shares(self.items, bare), strict=True)
            ]
            stage.items = drawn_in(with_ends.checking(self._telling), self.items, cores, wraps_follow=wrapped)
            stage.items = mended(bench.checking(self._telling), stage.items)
        self.beam = bench.built(stage.items)

    def _wrap(self) -> None:
        """Wraps for shear come first. Ends that still lack wraps then get their own, or share those."""
        bench = Bench(self.beam, [SHEAR])
        # After a design in bending, the checks that wraps have no bearing on are known to pass.
        first = bench.checking({*_SHEAR_CHECKS, "anchorage"}) if self.stages else bench
        bare, strips = first.findings([[]]), self.items or self._as_given(FLEXURAL)
        is_short = (bare.failed & bare.such_that(lambda check, _: check == "shear")).any()
        if self._adds_wraps and not (is_short or zones.unwrapped_ends(bare).any()):
            return

        def zone(stretch: Stretch) -> Item:
            return zones.placed(Item(SHEAR, "", stretch, {}), stretch, bench.units)

        in_zones = self._lays_out or (self._adds_wraps and "loads" in self._typed)
        places = list(map(zone, zones.in_shear(bench.inputs, bare))) if in_zones else self._as_given(SHEAR, bare)
        windows = zones.at_ends(bench.inputs, bare, strips)
        if windows and in_zones and places:
            for_shear = Bench(self.beam, [SHEAR], ignores=lambda _, title: title == WRAPS_AT_ENDS)
            places = self._wraps(for_shear, places, bare[~zones.unwrapped_ends(bare)], [], strips).items
        given = [item for item in places if not item.is_free]
        stretches = [item.stretch for item in places if item.is_free]
        stretches += [window for window, _ in windows if not any(zones.overlap(window, g.stretch) for g in given)]
        free = list(map(zone, zones.merged(stretches)))
        closed = [item for item in free if any(top and zones.overlap(each, item.stretch) for each, top in windows)]
        self.stages.append(self._wraps(bench, [*given, *free], bare, closed, strips))
        self.beam = bench.built(self.stages[-1].items)

    def _wraps(self, bench: Bench, places: list[Item], bare: Findings, closed: list[Item], strips: list[Item]) -> Stage:
        stage = self._sized(bench, SHEAR, places, bare, closed)
        wraps = [item for item in stage.items if item.chosen is not NOTHING]
        if stage.is_solved and any(item.is_free for item in wraps):
            anchors = [*extents.support_places(bench.inputs), *(x for item in strips for x in item.stretch)]
            # The end that is at a support, or at an end of the FRP, stays.
            cores = [min(item.stretch, key=lambda x: min(abs(x - anchor) for anchor in anchors)) for item in wraps]
            stage.items = drawn_in(bench.checking({"anchorage", *bare[bare.failed].checks()}), wraps, cores)
        return stage

    def _as_given(self, table: str, bare: Findings | None = None) -> list[Item]:
        """The file's own entries, each where it lies; or else one along the whole of each face that falls short."""
        items = []
        for key, entry in zip(extents.entries(self._inputs, table), listed(self._typed, table), strict=True):
            face = self._inputs.get(f"{key}.face", "bottom") if table == FLEXURAL else ""
            items.append(as_given(self._inputs, key, entry, face))
        if items or bare is None:
            return items
        tops = set(bare.top[zones.short_in_bending(bare)].tolist())
        if table == SHEAR or any("face" in product for product in self._products[table]):
            return [Item(table, "", zones.whole(self._inputs), {})]
        faces = ["top" if top else "bottom" for top in sorted(tops or [False])]
        return [Item(table, face, zones.whole(self._inputs), {}) for face in faces]

    def _sized(
        self, bench: Bench, table: str, places: list[Item], bare: Findings, closed: Sequence[Item] = ()
    ) -> Stage:
        options = Options(bench, self._varied, fixed=list(self._varied) == ["length"] and table in self._typed)
        # With no zone to strengthen, the file's own entry still says whether the beam passes without it.
        places = places or self._as_given(table, bare)[:1]
        items = []
        for place in places:
            entry, products = self._entry_for(place), self._products.get(table, ())
            if not (products or "system" in entry):
                products = [self._wraps_to_borrow(bench.units)]
            if place in closed:
                # Only a closed wrap can hold down FRP on the top face.
                entry = _closed(entry)
                products = [_closed(product) for product in products]
            if any("exposure" not in entry | dict(product) for product in products):
                entry = entry | {"exposure": self._exposure()}
            items.append(options.fill(place, entry, products))
        self.warnings += [f"{name} is not tried: {'; '.join(map(str, own))}." for name, own in options.unfit.items()]
        hopeless = partial(beyond_help, table)
        failing = bare[bare.failed].checks()
        self._telling |= failing
        local = bare.failed & bare.such_that(lambda check, _: check != "deflection")
        for at, share in enumerate(shares(items, bare)):
            beside = (each for each in items if each is not items[at] and each.face == items[at].face)
            is_alone = not any(zones.overlap(each.stretch, items[at].stretch) for each in beside)
            items[at] = replace(items[at], is_needed=is_alone and bool((share & local).any()))
        moved = ({*bare.checks(), *_OF_A_STRENGTHENING} - _UNMOVED[table]) | failing
        searches = size_together(bench.checking(moved), items, PURPOSE[table], bare, hopeless)
        chosen = [item.taking(search.best.option) for item, search in zip(items, searches, strict=True)]
        stopped = list(dict.fromkeys(check for search in searches for check in hopeless(search)))
        return Stage(table, chosen, searches, options.counted, stopped)

    def _entry_for(self, place: Item) -> Entry:
        """The file's entry that a zone is made like: of those on its face if there are any, the nearest."""

        def remoteness(given: Item) -> tuple[bool, float]:
            return given.face != place.face, abs(sum(given.stretch) - sum(place.stretch))

        given = place if place.source else min(self._as_given(place.table), key=remoteness, default=place)
        entry = without(given.source, EXTENT)
        if given.face == place.face and given.source:
            return entry
        return without(entry, _OF_A_FACE) | ({"face": "top"} if place.face == "top" else {})

    def _exposure(self) -> Any:
        entries = (entry for table in TABLES.values() for entry in listed(self._typed, table))
        products = (product for own in self._products.values() for product in own)
        if stated := [each["exposure"] for each in (*entries, *products) if "exposure" in each]:
            return stated[0]
        self._assumes_exposure = True
        return "exterior"

    def _wraps_to_borrow(self, units: str) -> Product:
        """Strips of the sheet that strengthens the beam in bending, or of a generic one if that cannot be wrapped."""
        for item in self.items:
            (entry,) = item.chosen.entries
            own = {key.partition(".")[2]: value for key, value in flat(FLEXURAL, entry).items()}
            is_thin = own.get("thickness", np.inf) <= _THICKEST_DRY_SHEET
            if own["system"] == "bonded-frp" and not own.get("precured", not is_thin):
                wraps = generic.as_wraps({name: entry[name] for name in _OF_A_SHEET if name in entry}, units)
                if "price" in own and "width" in own:
                    share = flat(SHEAR, wraps)[f"{SHEAR}.width"] / own["width"]
                    wraps["price"] = float(f"{own['price'] * share:.6g}")
                return wraps | {"name": item.chosen.product}
        return next(product for product in generic.generic_products(units) if "scheme" in product)


def _closed(entry: Mapping[str, Any]) -> Entry:
    return without(entry, ["height"]) | {"scheme": "full-wrap"}


def _worst_place(item: Item, bare: Findings) -> float:
    """Where in its stretch the bare beam is most used in bending."""
    start, end = item.stretch
    own = bare[bare.such_that(lambda check, _: check in zones.OF_BENDING) & (bare.top == (item.face == "top"))]
    own = own[(own.x >= start) & (own.x <= end)]
    return float(own.x[np.nan_to_num(own.utilisation).argmax()]) if len(own.x) else (start + end) / 2
