"""Bars part of the way up a web, which need not lower its effective depth in shear."""

from __future__ import annotations

from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from ...mechanics.member import forces
from ...mechanics.section import geometry, layout
from ...mechanics.section.geometry import Face
from ...rules import Calc, NotChecked, Step
from ...rules.rows import decide
from .bending import Bending
from .trials import off_the_sheet


def _chord_depth(height: Any) -> Any:
    """Layers within this distance of the outer one act with it as one chord, and always count."""
    return np.minimum(100, height / 5) * (1 + 1e-9)


def may_have_web_bars(c: Calc) -> bool:
    """Of the whole beam. Where it has, a station with less shear but more moment can be the worse."""
    keys = [key for key in c.entries("bars") if c.option(f"{key}.face", "") != "side"]
    if len(keys) < 2:
        return False
    height = c.rows["section.height"]
    depths = [c.rows[f"{key}.depth"] for key in keys if c.has(f"{key}.depth")]
    insets = [np.minimum(depth, height - depth) for depth in depths]
    if not insets:
        return False
    outer = reduce(np.minimum, insets) if len(insets) == len(keys) else 0
    return decide(reduce(np.maximum, insets) - outer > _chord_depth(height))


def without_web_bars(c: Calc, face: Face, bending: Bending, capacity: Callable[[Calc, Face], Step]) -> Calc:
    """The station without those inner layers whose absence gives more `capacity`, if the rest bear the moment."""
    if len(geometry.layers_in_tension(c, face)) < 2 or not forces.gives(c, bending.ultimate):
        return c
    section, keys = geometry.section(c, face), c.entries("bars")
    depths = section["d_i"]
    edge = depths[section["outer"]].value - _chord_depth(section["h"].value)
    if not any(decide(depths[at].value < edge) for at in geometry.layers_in_tension(c, face)):
        return c
    inner = [row for row in layout.rows_in_tension(c, face) if decide(depths[row[0]].value < edge)]
    options = [tuple(keys[at] for row in inner[first:] for at in row) for first in range(len(inner), -1, -1)]
    trials = off_the_sheet(c)

    def measure(_: Calc, hidden: tuple[str, ...]) -> Step:
        trial = _hiding(trials, hidden)
        try:
            bears = not hidden or bending.plain(trial, face, "design")["M_R"] >= forces.moment(
                trial, bending.ultimate, face
            )
            return capacity(trial, face) if bears else Step(section["h"].symbol, 0.0, "numeric")
        except NotChecked:
            return Step(section["h"].symbol, 0.0, "numeric")

    if not (hidden := c.governing(options, measure)):
        return c
    c = _hiding(c, hidden)
    c.note(f"The other bars bear the moment here without {' and '.join(hidden)}, which shear therefore leaves out.")
    return c


def _hiding(c: Calc, hidden: tuple[str, ...]) -> Calc:
    if not hidden:
        return c.section()
    site, prefixes = c.rows.site, tuple(f"{key}." for key in hidden)
    view = site.view.narrowed(lambda key: not key.startswith(prefixes))
    identity = {**site.identity, "bars": (site.identity.get("bars"), hidden)}
    label = ", ".join(filter(None, (site.label, f"without {' and '.join(hidden)}")))
    return c.at(site._replace(view=view, identity=identity, label=label))
