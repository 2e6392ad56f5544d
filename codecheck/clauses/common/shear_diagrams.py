"""The envelopes of shear and moment along a span, drawn against their capacities."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...mechanics.member import statics
from ...mechanics.member.shear_span import shear_at
from ...mechanics.section.geometry import FACES, SENSE, Face
from ...mechanics.section.strengthening import FLEXURAL
from ...mechanics.shear_symbols import S
from ...rules import Calc, NotChecked, Step
from ...rules.journal import Journal
from ...rules.procedures import run
from .bending import Bending, strengthening_ends

Curve = NDArray[np.float64]
Capacity = Callable[[Calc, Face], Step]

_STEPS = 40


def draw_diagrams(c: Calc, bending: Bending, shear_capacity: Capacity) -> None:
    loads = statics.loads_of(c, bending.ultimate)
    places = [load.at.value for load in loads if load.at]
    diagrams = _Diagrams(c.journal, bending, shear_capacity, c["L"].value, places)
    c.show(diagrams.shear)
    c.show(diagrams.moment)


class _Diagrams:
    """Works in journals of its own, so that nothing it computes reaches the sheet's steps or its verdict."""

    def __init__(
        self, journal: Journal, bending: Bending, shear_capacity: Capacity, length: float, places: list[float]
    ) -> None:
        self.inputs, self.bending, self.shear_capacity = journal.inputs, bending, shear_capacity
        self.context = journal.context
        self.length, self.places = length, places

    @cached_property
    def stations(self) -> Curve:
        gap = 1e-6 * self.length
        beside = [at + side for at in self.places for side in (-gap, gap)]
        return np.unique(np.clip([*np.linspace(0, self.length, _STEPS + 1), *beside], gap, self.length - gap))

    @cached_property
    def curves(self) -> dict[str, Curve]:
        """The envelopes `V` and `M`, each as its highest and lowest curve, and each face's shear capacity."""
        size = len(self.stations)
        curves = {name: np.full((2, size), np.nan) for name in ("V", "M", "V_R")}

        def along(c: Calc) -> None:
            rows = c.rows.index
            shears, moments = _envelopes(c, self.bending.ultimate, c.record(S.z, self.stations[rows]))
            if statics.is_cantilever(c):
                moments = -moments[::-1]
            curves["V"][:, rows], curves["M"][:, rows] = shears, moments
            for side, face in enumerate(FACES):
                with suppress(NotChecked):
                    section = c.section()
                    section.record(S.V, abs(shears).max(axis=0))
                    section.record(S.M, abs(moments[side]))
                    curves["V_R"][side, rows] = self.shear_capacity(section, face).value

        run(Journal(self.inputs, size=size, context=self.context), along)
        return curves

    def _faces(self) -> list[tuple[int, Face]]:
        moments = self.curves["M"]
        noise = 1e-9 * abs(moments).max()
        return [(side, face) for side, face in enumerate(FACES) if ((-1) ** side * moments[side] > noise).any()]

    def shear(self) -> dict[str, Any]:
        shears, series = self.curves["V"], []
        for side, face in (faces := self._faces()):
            label, capacity = f"Capacity, {SENSE[face]}" if len(faces) > 1 else "Capacity", self.curves["V_R"][side]
            if np.isfinite(capacity).all():
                series.append(self._outline(label, np.array([capacity, -capacity]), "dashed"))
        return self._plot("Shear along the span, against its capacity", "Shear", "kN", shears, series)

    def moment(self) -> dict[str, Any]:
        series = []

        def capacities(c: Calc) -> None:
            for side, face in self._faces():
                with suppress(NotChecked):
                    places, values = self._moment_capacity(c.section(), face)
                    series.append(_series(f"Capacity, {SENSE[face]}", places, (-1) ** side * values, "dashed"))

        run(Journal(self.inputs, traced=False, context=self.context), capacities)
        title = "Moment along the span" + (", against its capacity" if series else "")
        return self._plot(title, "Moment, sagging positive", "kN*m", self.curves["M"], series)

    def _moment_capacity(self, c: Calc, face: Face) -> tuple[Curve, Curve]:
        state = self.bending.state(c, face)
        full = state["M_R"].value
        if "A_f" not in state or not c.has(f"{FLEXURAL}.length"):
            return np.array([0, self.length]), np.array([full, full])
        start, end = [0.0, *(c.apply(rule).value for rule in strengthening_ends(c))][-2:]
        bare = self.bending.plain(c, face, "design")["M_R"].value
        stretches = [(0, start, bare), (start, end, full), (end, self.length, bare)]
        places, values = np.array([(z, value) for *ends, value in stretches if ends[0] < ends[1] for z in ends]).T
        return places, values

    def _outline(self, label: str, bounds: Curve, style: str = "line") -> dict[str, Any]:
        """One line, out along the highest curve and back along the lowest."""
        return _series(label, np.r_[self.stations, self.stations[::-1]], np.r_[bounds[0], bounds[1, ::-1]], style)

    def _plot(self, title: str, label: str, unit: str, envelope: Curve, capacities: list[Any]) -> dict[str, Any]:
        return {
            "kind": "plot",
            "title": title,
            "lead": True,
            "x": {"label": "Distance from the left or fixed end", "unit": "m"},
            "y": {"label": label, "unit": unit},
            "series": [self._outline("Envelope", envelope), *capacities],
            "marks": [],
        }


def _series(label: str, x: Curve, y: Curve, style: str = "line") -> dict[str, Any]:
    return {"label": label, "x": x.tolist(), "y": y.tolist(), "style": style}


def _envelopes(c: Calc, level: statics.Level, z: Step) -> tuple[Curve, Curve]:
    """The highest and lowest shear, and moment. Each live load is superposed only where it makes them worse."""
    assert level.combinations is not None
    loads = statics.loads_of(c, level)

    def effects(present: list[statics.Load], combination: statics.Combination) -> Curve:
        statics.combine(c, present, combination)
        return np.array([shear_at(c, z, False).value, statics.moment_at(c, z).value])

    found = []
    for combination in level.combinations(c):
        dead = effects([load for load in loads if not load.live], combination)
        live = [effects([load], combination) for load in loads if load.live]
        found += [dead + sum(worse(each, 0) for each in live) for worse in (np.maximum, np.minimum)]
    shears, moments = np.stack([np.max(found, axis=0), np.min(found, axis=0)], axis=1)
    return shears, moments
