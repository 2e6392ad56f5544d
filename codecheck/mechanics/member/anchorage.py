"""The ends of a strengthening in bending, and how far it must run along the beam."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ...rules import MECHANICS, Calc, NotChecked, RuleSet, Step, general
from ...rules.rows import decide
from ...solvers.continuous import BESIDE
from ..section.geometry import Face
from ..section.strengthening import FLEXURAL
from . import closed_forms, forces, proof, sweeps
from .levels import Level
from .member import member
from .notation import S
from .stated import Stated
from .stations import SIGN, Floats, beams_of, largest_in, recorded

rules = RuleSet("anchorage", MECHANICS, S, "a strengthening that runs past the stretch that needs it")

bonded_length = rules("bonded-length", "L_f = x_2 - x_1", "Bonded length")
start_length = rules(
    "start-length", "L_req = max(L_f + 2 * (z_f - z_1 + l_d), 0)", "Length required about its middle, for its start"
)
end_length = rules(
    "end-length", "L_req = max(L_f + 2 * (z_2 + l_d - z_f), 0)", "Length required about its middle, for its end"
)
cantilever_length = rules("cantilever-length", "L_req = z_2 + l_d", "Length required from the fixed end")


class End(NamedTuple):
    """One end of an entry of `flexural_strengthening`. `inward` is 1 at its start, and -1 at its end."""

    entry: str
    face: Face
    inward: int

    @property
    def name(self) -> str:
        subject = "the strengthening" if self.entry == FLEXURAL else f"strengthening {self.entry.partition('.')[2]}"
        return f"{'left' if self.inward > 0 else 'right'} end of {subject}"


def over_ends(c: Calc, level: Level, procedure: Callable[[Calc, End], object]) -> None:
    """Runs a procedure just inside each end of each strengthening in bending."""
    layout = member(c).layout
    if not (c.has("loads") or (layout.spans and any(c.has(f"{key}.at") for key in c.entries("actions")))):
        raise NotChecked("anchorage needs the moments along the beam: give a span and its loads, or actions with `at`")
    for entry in layout.entries(FLEXURAL):
        if c.has("span") and entry not in layout.extents:
            with c.part():
                raise NotChecked(f"{entry}.length is not given")
            continue
        face = c.option(f"{entry}.face", "bottom", "the face that is usually strengthened")
        for inward, x, support in zip((1, -1), layout.extent(entry), (0, -1), strict=True):
            end = End(entry, face, inward)
            held = layout.kinds[support] == "fixed" or c.has(f"supports.{support % len(layout.kinds) + 1}.stiffness")
            at_wall = held & (face == "top" or c.has("span")) & (abs(x - layout.places[:, support]) < 1)
            run = partial(_at_end, procedure, end)
            sweeps.at_place(c, x, inward, face, run, level, heading=end.name.capitalize(), where=~at_wall)
            if at_wall.any():
                sweeps.at_place(c, x, inward, face, _behind_the_wall, heading="", where=at_wall)


def _at_end(procedure: Callable[[Calc, End], object], end: End, c: Calc, face: Face) -> None:
    procedure(c, end)


def _behind_the_wall(c: Calc, face: Face) -> None:
    raise NotChecked("the anchorage behind the fixed end of a cantilever or span is not covered")


def beam_length(c: Calc) -> Step:
    spans = member(c).layout.spans
    return proof.support_place(c, spans, len(spans))


def end_place(c: Calc, end: End) -> Step:
    """`z_f`, from the left end of the beam."""
    layout, name = member(c).layout, "start" if end.inward > 0 else "end"
    if c.has(f"{end.entry}.length") and len(layout.spans) == 1:
        rule = closed_forms.left_end if end.inward > 0 else closed_forms.right_end
        rule = closed_forms.free_end if layout.kinds[0] == "fixed" and c.has("span") else rule
        return c.apply(rule, L=beam_length(c), L_f=c.given(S.L_f, f"{end.entry}.length"))
    symbol = replace(S.z_f, label=f"x_{name}")
    if c.has(f"{end.entry}.{name}") and not c.has(f"{end.entry}.span"):
        c.use(z_f=c.given(replace(symbol, name=f"x_{name}"), f"{end.entry}.{name}"))
    else:
        recorded(c, symbol, layout.extent(end.entry)[end.inward < 0][beams_of(c)], f"the {end.name}")
    return c["z_f"]


def length_of(c: Calc, end: End) -> Step:
    """`L_f`."""
    if c.has(f"{end.entry}.length"):
        return c.given(S.L_f, f"{end.entry}.length")
    first, last = (end_place(c.section(), end._replace(inward=inward)) for inward in (1, -1))
    return c.apply(bonded_length, x_1=first, x_2=last)


def required_length(c: Calc, level: Level, end: End, threshold: Step) -> Step:
    """`L_req`: the length that takes this end `l_d` past the largest moment, and past all those above `threshold`."""
    length_of(c, end)
    end_place(c, end)
    reach(c, level, end, threshold)
    if c.has("span") and member(c).layout.kinds[0] == "fixed" and c.has(f"{end.entry}.length"):
        return c.apply(cantilever_length)
    return c.apply(start_length if end.inward > 0 else end_length)


def reach(c: Calc, level: Level, end: End, threshold: Step) -> Step:
    """Where, towards this end, the moments that the strengthening meets fall to a threshold for good.

    It is `z_1` towards the start and `z_2` towards the end; or their peak, if they never exceed the threshold.
    """
    # A check is run again wherever its rows part ways, and this search is the dearest thing in it.
    beams, own = member(c), beams_of(c)
    asked, found = beams.known.setdefault(
        ("reach", level, end, threshold.symbol.name), np.full((2, beams.layout.size), np.nan)
    )
    if (asked[own] != threshold.value).any():
        asked[own], found[own] = threshold.value, _reach(c, level, end, threshold.value)
    x = found[own]
    if decide(np.isnan(x)):
        raise NotChecked(f"the actions do not show where the moment dies away at the {end.name}: give more stations")
    step = recorded(c, S.z_1 if end.inward > 0 else S.z_2, x, "from the envelope of moments")
    moment = forces.moment_at(c.section(), level, end.face, step)
    is_root = c.sink is not None and moment.rule and abs(moment.value - threshold.value) < 1e-10 * threshold.value
    if is_root and not isinstance(member(c).forces, Stated):
        named = replace(general.residual.result, unit=moment.symbol.unit)
        residual = c.section().apply(general.residual, named=named, left=moment, right=threshold)
        step.kind, step.details = "root", {"note": "from the envelope of moments", "residual": residual}
    return step


def _reach(c: Calc, level: Level, end: End, threshold: Floats) -> Floats:
    beams, own = member(c), beams_of(c)
    found, layout = beams.forces, beams.layout
    table = found.profile(level, end.face) if isinstance(found, Stated) else found.for_moments(level, end.face)
    limit = np.full(layout.size, np.inf)
    limit[own] = threshold
    moments, x = found.envelope(table, level, "moment", SIGN[end.face]), layout.x(table)
    start, stop = (each[table.beam] for each in layout.extent(end.entry))
    inside, above = (x >= start - BESIDE) & (x <= stop + BESIDE), moments > limit[table.beam]
    count = len(table)
    seed = largest_in(table.beam, np.where(inside & above, -end.inward * np.arange(count), np.nan), layout.size)[own]
    peak = largest_in(table.beam, np.where(inside, moments, np.nan), layout.size)[own]
    places = np.append(x, np.nan)[peak]
    if (exceeded := np.flatnonzero(seed < count)).size:
        # The last station outward that is above the threshold: the next is below it, or on another beam.
        goes_on = above[:-1] & above[1:] & (np.diff(table.beam) == 0)
        stops = np.flatnonzero(~np.r_[False, goes_on] if end.inward > 0 else ~np.r_[goes_on, False])
        last = stops[
            np.searchsorted(stops, seed[exceeded], "right") - 1
            if end.inward > 0
            else np.searchsorted(stops, seed[exceeded])
        ]
        beyond = last - end.inward
        closed = (beyond >= 0) & (beyond < count) & (table.beam[beyond % count] == table.beam[last])
        tip = layout.places[table.beam[last], 0 if end.inward > 0 else -1]
        places[exceeded] = np.where(abs(x[last] - tip) < 1, tip, np.nan)
        before = np.minimum(last, beyond)[closed]
        crossing = (
            x[beyond[closed]] if isinstance(found, Stated) else found.crossing(table, before, level, end.face, limit)
        )
        places[exceeded[closed]] = crossing
    return places
