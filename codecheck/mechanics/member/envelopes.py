"""The factored envelopes of an analysed beam: their peaks, the reactions, and diagrams against the capacity."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property, partial
from typing import Any

import numpy as np

from ...rules import Calc, Step
from ...rules.columnar import amounts
from ...rules.record import Record
from ...rules.units import unit
from ..section.geometry import FACES, SENSE, Face
from .analysed import Analysed, Force
from .member import Member, member
from .sections import Bars
from .stations import ROUNDING, SIGN, Floats, Stations

# On an overhang that lifts the far support, and elsewhere: dead load for equilibrium.
_OVERTURNING, _STEADYING = 1.1, 0.9
# A diagram has this many times as many stations as a check.
_FINER = 3
_MOMENT, _FORCE = unit("kN*m"), unit("kN")


class Envelope:
    """Elastic, at centre lines, before any shift or redistribution, in magnitudes."""

    def __init__(self, forces: Analysed) -> None:
        self.forces, self.layout = forces, forces.layout
        ultimate = forces.loading.ultimate
        self.level = replace(ultimate, ultimate=False) if forces.cuts.any() else ultimate

    def _at_ends(self, outward: bool) -> tuple[Floats, Floats]:
        """The moment and shear of each piece, by beam, span and end. `outward` counts a load over the support."""
        size, count = self.layout.lengths.shape
        beam, span, end = np.indices((size, count, 2)).reshape(3, -1)
        side = (2 * end - 1) * (1 if outward else -1)
        moments, shears = self.forces.elastic.forces(beam, span, end * self.layout.lengths[beam, span], side)
        return moments.reshape(-1, size, count, 2), shears.reshape(-1, size, count, 2)

    def _largest(self, effects: Floats) -> Floats:
        beam = np.indices(effects.shape[1:])[0].ravel()
        found = self.forces.factors(self.level).envelope(effects.reshape(len(effects), -1), beam)
        largest: Floats = np.where(found > ROUNDING, found, 0).reshape(effects.shape[1:])
        return largest

    @cached_property
    def _reactions(self) -> Floats:
        shears = self._at_ends(outward=True)[1]
        reactions = np.zeros((*shears.shape[:2], shears.shape[2] + 1))
        reactions[..., :-1] += shears[..., 0]
        reactions[..., 1:] -= shears[..., 1]
        return reactions

    @cached_property
    def uplift(self) -> Floats:
        """By beam and support."""
        pieces, numbers = self.forces.pieces, self.forces.elastic.pieces
        if self.forces.elastic.left is None and min(each.min() for each in numbers[3:]) >= 0:
            return np.zeros(self.layout.places.shape)
        lifting = -self._reactions
        dead = np.array([piece.kind.case == "dead" for piece in pieces])[:, None, None]
        overhanging = np.array([self.layout.is_overhang(piece.span) for piece in pieces])[:, None, None]
        found = self._largest(lifting)
        if overhanging.any():
            weights = np.where(overhanging & (lifting > 0), _OVERTURNING, _STEADYING) * dead
            tipping = (weights * lifting).sum(axis=0) + self._largest(lifting * ~dead)
            found = np.maximum(found, np.where(tipping > ROUNDING, tipping, 0))
        return found

    @cached_property
    def columns(self) -> dict[str, dict[str, Floats]]:
        """By beam, and span or support."""
        moments, shears = self._at_ends(outward=False)
        at_ends, sides = np.maximum(self._largest(shears), self._largest(-shears)), self._largest(-moments)
        hogging = np.maximum(np.pad(sides[..., 0], ((0, 0), (0, 1))), np.pad(sides[..., 1], ((0, 0), (1, 0))))
        sagging = self.forces.span_peaks(self.level, "bottom")
        return {
            "spans": {
                "sagging": sagging * (sagging > ROUNDING),
                "shear_left": at_ends[..., 0],
                "shear_right": at_ends[..., 1],
            },
            "supports": {"hogging": hogging, "reaction": self._largest(self._reactions), "uplift": self.uplift},
        }

    def records(self) -> Record:
        def entries(columns: dict[str, Floats]) -> list[Record]:
            values = zip(*(column.T for column in columns.values()), strict=True)
            return [dict(zip(columns, map(amounts, each, (_MOMENT, _FORCE, _FORCE)), strict=True)) for each in values]

        return {name: entries(columns) for name, columns in self.columns.items()}

    def along(self) -> Record:
        """One beam's highest and lowest forces with their signs, in the units of JSON."""
        table = self.forces.for_moments(self.level, "bottom", _FINER)
        effects = self.forces.elastic.forces(table.beam, table.span, table.z, table.side)
        found: Record = {"x": self.layout.x(table).tolist()}
        for name, own, known in zip(("moment", "shear"), effects, (_MOMENT, _FORCE), strict=True):
            for end, sign in (("max", 1), ("min", -1)):
                values = sign * self.forces.factors(self.level).envelope(sign * own, table.beam)
                found[f"{name}_{end}"] = (values / known.factor).round(9).tolist()
        return found

    def combinations(self) -> list[str]:
        return self.forces.factors(self.level).listed(self.forces.loading.letters)

    def warn_of_uplift(self, warn: Callable[[str, Any], None]) -> None:
        for beam, support in zip(*np.nonzero(self.uplift), strict=True):
            force = self.layout.text(self.uplift[beam, support], "kN", "kip")
            warn(f"Support {support + 1} can lift: hold it down for a factored force of {force}.", np.array([beam]))


def draw_envelope(c: Calc, force: Force, capacity: Callable[[Calc, Face], Step]) -> None:
    """Draws the envelope of an analysed beam against the capacity that a procedure finds at each station."""
    beams = member(c)
    if isinstance(beams.forces, Analysed) and any(finding.utilisation for finding in c.outcome.findings):
        c.show(partial(_plot, beams, beams.forces, force, capacity))


def _plot(beams: Member, forces: Analysed, force: Force, capacity: Callable[[Calc, Face], Step]) -> Record:
    level, curtailed = beams.loading.ultimate, beams.curtailed
    more = curtailed.growing_places if force == "moment" else curtailed.anchored_places
    table = forces.for_moments(level, "bottom", _FINER, more)
    x = beams.layout.x(table)
    highest, lowest = (sign * forces.envelope(table, level, force, sign) for sign in (1, -1))
    series = [_series("Envelope", np.r_[x, x[::-1]], np.r_[highest, lowest[::-1]], "line")]
    bent = {face: forces.in_tension(table, level, face) for face in FACES}

    def measured(face: Face, table: Stations, bars: Bars, rows: Any = None) -> Floats:
        standing = beams.sections.standing(table, face, bars)
        return beams.sections.measure(standing, lambda s: capacity(s, face), rows, silent=True)

    if force == "moment":
        for face in (face for face in FACES if bent[face].any()):
            values = SIGN[face] * measured(face, table, curtailed.in_bending(table, face))
            series.append(_series(f"Capacity, {SENSE[face]}", x, values, "dashed"))
    else:
        bars = curtailed.in_shear(table)
        values = np.fmin(*(measured(face, table, bars, np.flatnonzero(bent[face])) for face in FACES))
        series.append(_series("Capacity", np.r_[x, x[::-1]], np.r_[values, -values[::-1]], "dashed"))
    series = [each for each in series if each["x"]]
    label, name = ("Moment, sagging positive", "kN*m") if force == "moment" else ("Shear", "kN")
    return {
        "kind": "plot",
        "title": f"{force.capitalize()} along the beam" + (", against its capacity" if series[1:] else ""),
        "lead": True,
        "x": {"label": "Distance from the left end", "unit": "m"},
        "y": {"label": label, "unit": name},
        "series": series,
        "marks": [],
    }


def _series(label: str, x: Floats, y: Floats, style: str) -> Record:
    known = np.isfinite(y)
    return {"label": label, "x": x[known].tolist(), "y": y[known].round(3).tolist(), "style": style}
