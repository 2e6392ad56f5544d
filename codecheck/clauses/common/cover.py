"""The check of the cover to the stirrups and to the bars, against what their exposure needs."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...mechanics.member import sweeps
from ...mechanics.section import geometry, layout
from ...rules import MECHANICS, Calc, NotChecked, RuleSet, Source, Step, Symbols
from ...rules.trace import Status

EXPOSURE = "concrete.exposure"

COVER_SYMBOLS = Symbols(c_req=("nominal cover required", "mm"))
S = Symbols(layout.S, COVER_SYMBOLS, c_prov=("cover provided", "mm"), c_depth=("cover that the depths imply", "mm"))
rules = RuleSet("bar-layout", MECHANICS, S, "stirrups that touch the outer bars")

stirrup_cover = rules("stirrup-cover", "c_depth = least(c_bar) - d_leg", "Cover that the depths leave to the stirrups")
lesser_cover = rules("lesser-cover", "c_prov = min(c_depth, c_side)", "Cover provided")


@dataclass(frozen=True)
class Cover:
    """`required` gives the nominal cover to steel of the diameter `d_bar` in scope, under one of the `exposures`.

    `doubt` says why, under an exposure, enough cover is at best a warning.
    """

    source: Source
    exposures: tuple[str, ...]
    required: Callable[[Calc, str], Step]
    doubt: Callable[[str], str] = lambda exposure: ""

    def exposure(self, c: Calc) -> str:
        exposure: str = c.option(EXPOSURE)
        if exposure not in self.exposures:
            raise NotChecked(f"this code has no exposure {exposure}: give one of {', '.join(self.exposures)}")
        return exposure

    def check(self, c: Calc) -> None:
        self.exposure(c)
        sweeps.over_sections(c, self._check_section)

    def _check_section(self, c: Calc) -> None:
        if not c.has("bars"):
            return
        exposure = self.exposure(c)
        c.use(geometry.section(c, "bottom"))
        bars = [_layer(c, position) for position in range(len(c.series("d_i")))]
        doubt, link = self.doubt(exposure), geometry.diameter_key(c, "stirrups")
        if (c.has("stirrups") and not c.has(link)) or not all(bar.values["sized"] for bar in bars):
            doubt = doubt or "steel that is given by its area is taken to have no size, so its cover is overstated"
        if c.has("section.cover"):
            c.use(c_side=c.given(S.c_v, "section.cover"))
        if c.has(link):
            stirrups = c.section("Stirrups")
            stirrups.use(d_bar=stirrups.given(S.d_leg, link))
            stirrups.apply(stirrup_cover, c_bar=tuple(bar["c_bar"] for bar in bars))
            self._compare(stirrups, exposure, "the stirrups", doubt)
        part = c.section("Bars")
        if c.has("section.cover"):
            layout.cover_at_sides(part)

        def place(c: Calc, position: int) -> Calc:
            c.use(d_bar=bars[position]["d_bar"], c_depth=bars[position]["c_bar"])
            return c

        def shortfall(c: Calc, position: int) -> Step:
            required = self.required(place(c, position), exposure)
            return c.record(S.c_req, required.value / np.maximum(_provided(c).value, 1e-9))

        position = part.governing(range(len(bars)), shortfall)
        self._compare(place(part, position), exposure, "the bars", doubt)

    def _compare(self, c: Calc, exposure: str, steel: str, doubt: str) -> None:
        best: Status = "warn" if doubt else "pass"
        provided, required = _provided(c), self.required(c, exposure)
        c.compare(required, provided, f"Cover to {steel}, {exposure}", self.source, best=best, reason=doubt)


def _layer(c: Calc, position: int) -> Calc:
    key, index = geometry.layers(c)[position]
    bar = c.section()
    bar.use(sized=layout.is_sized(c, key), d_i=c.member("d_i", position))
    if bar.values["sized"]:
        bar.use(d_bar=layout.diameters(c, (position,))[0])
    else:
        bar.constant(S.d_bar, 0, MECHANICS, f"{key} is given by its area", index)
    bar.apply(layout.face_cover, index=index)
    return bar


def _provided(c: Calc) -> Step:
    return c.apply(lesser_cover) if "c_side" in c else c["c_depth"]


def needs(c: Calc) -> str:
    return "" if c.has(EXPOSURE) else EXPOSURE
