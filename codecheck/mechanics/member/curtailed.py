"""Bars that start and stop: their force grows linearly from a stated end, over the code's length of development."""

from __future__ import annotations

from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from ...rules import MECHANICS, Calc, RuleSet, Step
from ...solvers.continuous import BESIDE
from ..section.geometry import Face, layer_depth, outline
from .levels import Loading
from .notation import S
from .sections import Bars, Sections, Standing
from .stations import Floats, Mask, Stations, here, recorded

# A length of development has stations at this many equal steps.
STEPS = 4
# Bars that have developed less than this share count as absent.
_SLIGHT = 1e-3
# The station at which they are just developed is one of those along which they grow, since a worse may lie beside it.
_WHOLE = 1 + 1e-7
# In mm. Places this near are one, in whatever unit they were typed.
SAME_PLACE = 1.0

rules = RuleSet("curtailment", MECHANICS, S, "bars that stop within the beam")

developed_share = rules("developed-share", "k_d = min(l_e / l_b, 1)", "Share of their strength that the bars have")


class End(NamedTuple):
    """An end of an entry of bars, with `inward` 1 at its start. `length` is NaN where the code gives none."""

    entry: str
    inward: int
    x: Floats
    standing: Standing
    length: Floats


class Curtailed:
    def __init__(self, sections: Sections, loading: Loading) -> None:
        self.sections, self.layout, self.loading = sections, sections.layout, loading
        self.entries = [entry for entry in self.layout.extents if entry.startswith("bars.")]

    @cached_property
    def ends(self) -> list[End]:
        """All but those at an end of the beam."""
        layout, found = self.layout, []
        for entry in self.entries:
            for inward, x, limit in zip((1, -1), layout.extents[entry], layout.places.T[[0, -1]], strict=True):
                if (abs(x - limit) > SAME_PLACE).any():
                    standing = self.sections.standing(layout.at_each([x], inward), "bottom")
                    length = self.sections.measure(standing, partial(self._length, entry, inward))
                    found.append(End(entry, inward, x, standing, length))
        return found

    def _length(self, entry: str, inward: int, c: Calc) -> Step:
        return self.loading.development(c, entry, is_hooked(c, entry, inward))

    @cached_property
    def _depths(self) -> dict[str, tuple[Floats, Floats]]:
        """Of each entry below the top face, with the height there."""
        measure = self.sections.measure
        return {
            end.entry: (
                measure(end.standing, partial(_depth, end.entry)),
                measure(end.standing, lambda c: outline(c, "bottom")["h"]),
            )
            for end in self.ends
        }

    def _run(self, end: End, table: Stations) -> Floats:
        """How far the bars run past each station; endlessly if they reach the centre line of an end support.

        One that takes a moment and has an overhang behind it is no end: its bars must run on, as at an inner one.
        """
        layout, beam = self.layout, table.beam
        x, held = layout.x(table), np.flatnonzero(layout.held)
        outer, tip = held[0 if end.inward > 0 else -1], layout.places[beam, 0 if end.inward > 0 else -1]
        restrained = layout.kinds[outer] == "fixed" or f"supports.{outer + 1}.stiffness" in layout.inputs
        support = tip if restrained else layout.places[beam, outer]
        last = np.where((x + table.side * BESIDE - support) * end.inward > 0, support, tip)
        return np.where((end.x[beam] - last) * end.inward <= SAME_PLACE, np.inf, (x - end.x[beam]) * end.inward)

    def _shares(self, table: Stations) -> dict[str, Floats]:
        shares: dict[str, Floats] = {}
        for end in self.ends:
            run = self._run(end, table)
            # With no length the bars count as growing all along, so that asking for their share says why.
            share = np.where(np.isinf(run), np.inf, np.nan_to_num(run / end.length[table.beam], nan=0.5))
            shares[end.entry] = np.minimum(shares.get(end.entry, np.inf), share)
        return shares

    def in_bending(self, table: Stations, face: Face) -> Bars:
        """Bars on the compressed side count only once they are developed."""
        idle, growing = {}, {}
        for entry, share in self._shares(table).items():
            depth, height = (each[table.beam] for each in self._depths[entry])
            stretched = depth >= height / 2 if face == "bottom" else depth <= height / 2
            partly: Mask = self.layout.covers(entry, table) & (share < _WHOLE)
            idle[entry] = partly & np.where(stretched, share < _SLIGHT, share < 2 - _WHOLE)
            growing[entry] = partly & stretched & ~idle[entry]
        return Bars(idle, growing, share=self._share)

    def _share(self, entry: str, c: Calc) -> Step:
        at = here(c)
        assert at
        stations, index, shares = at.table.take(at.of(c)), entry.partition(".")[2], []
        for end in (end for end in self.ends if end.entry == entry):
            run, length = self._run(end, stations), end.length[stations.beam]
            if (run >= _WHOLE * length).all():
                continue
            if np.isnan(length).any():
                self._length(entry, end.inward, c)
            s = c.section()
            if c.sink is None:
                recorded(s, S.l_b, length)
            else:
                s.use(l_b=self._length(entry, end.inward, self.sections.visit(s, end.standing, 0)))
            note = f"from the {'start' if end.inward > 0 else 'end'} of the bars to this section"
            recorded(s, S.l_e, np.minimum(run, self.layout.places[stations.beam, -1] + length), note, index)
            shares.append(s.apply(developed_share, index=index))
        return min(shares)

    def _beyond(self, end: End) -> Floats:
        """How far bars must run past a section to count in its shear strength: their length, and their own depth."""
        depth, height = self._depths[end.entry]
        found: Floats = end.length + np.maximum(depth, height - depth)
        return found

    def in_shear(self, table: Stations) -> Bars:
        slack: dict[str, Mask] = {}
        for end in self.ends:
            run = self._run(end, table) + table.side * end.inward * BESIDE
            short = self.layout.covers(end.entry, table) & np.isfinite(run) & ~(run >= self._beyond(end)[table.beam])
            slack[end.entry] = short | slack.get(end.entry, False)
        return Bars(slack=slack)

    @cached_property
    def growing_places(self) -> tuple[Floats, ...]:
        steps = [step / STEPS for step in range(1, STEPS + 1)]
        return tuple(end.x + end.inward * np.nan_to_num(end.length) * step for end in self.ends for step in steps)

    @cached_property
    def anchored_places(self) -> tuple[Floats, ...]:
        return tuple(end.x + end.inward * np.nan_to_num(self._beyond(end)) for end in self.ends)


def is_hooked(c: Calc, entry: str, inward: int) -> bool:
    """At its start, with `inward` 1, or at its end."""
    return c.option(f"{entry}.hooked", "none") in ("both", "start" if inward > 0 else "end")


def _depth(entry: str, c: Calc) -> Step:
    return layer_depth(c, entry)
