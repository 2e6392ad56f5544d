"""The section that stands at each station, as a site at which a procedure sees today's keys for that section alone."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Mapping
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ...rules import Calc, Step, shared
from ...rules.journal import Journal
from ...rules.procedures import Procedure, run
from ...rules.rows import Index
from ...rules.trace import Outcome
from ...rules.views import Site, View
from ..section import stacks
from ..section.geometry import ANCHORED, DEVELOPED, Face
from ..section.shear_reinforcement import SHEAR
from ..section.strengthening import FLEXURAL, SHEETS
from .layout import REINFORCEMENT, Layout
from .levels import LOADING
from .stations import Floats, Here, Mask, Stations, alike, grouped

# One beam's stations with the same section are run as columns from this many on; fewer are quicker one by one.
COLUMNS_FROM = 7
_WRAP_SHAPE = ("system", "scheme", "width", "spacing", "angle", "height", "count")


class Bars(NamedTuple):
    """How entries of bars count at stations where they are present but near an end.

    One that is `idle` counts for nothing. One that is `growing` has the share of its force that `share` finds, and
    one that is `slack` does not count in the concrete's shear strength.
    """

    idle: Mapping[str, Mask] = {}
    growing: Mapping[str, Mask] = {}
    slack: Mapping[str, Mask] = {}
    share: Callable[[str, Calc], Step] | None = None


_NO_ENDS = Bars()


class Standing(NamedTuple):
    """What stands at the stations of a table, for one face. Those with the same `kind` have the same section.

    Those with the same number `in_bending` differ at most in the spacing of their links and in their wraps.
    """

    table: Stations
    face: Face
    bars: Bars
    present: Mapping[str, Mask]
    flange: Index | None
    kind: Index
    in_bending: Index


class Sections:
    def __init__(self, journal: Journal, layout: Layout) -> None:
        self.journal, self.layout = journal, layout
        self.listed = [table for table in REINFORCEMENT[1:] if layout.entries(table)[:1] not in ([], [table])]
        self._sized = any(layout.own_sizes)
        self._spaced = any(key.endswith(".beam_spacing") for key in layout.inputs)
        self.is_prismatic = not (self._sized or self._spaced)
        self.is_uniform = self.is_prismatic and not (self.listed or layout.extents)
        # Links of another size move the bars inside them, which matters to cracks.
        sizes = [self._link_size(entry) for entry in layout.entries("stirrups")]
        alike_links = not layout.extents.keys() >= set(layout.entries("stirrups")) and all(
            np.array_equal(size, sizes[0]) for size in sizes
        )
        self._of_the_web = (SHEAR, "stirrups") if alike_links else (SHEAR,)
        self._sites: dict[Hashable, Site] = {}
        self._branches: dict[Hashable, Journal] = {}

    def _link_size(self, entry: str) -> Any:
        return self.layout.inputs.get(f"{entry}.diameter", self.layout.inputs.get(f"{entry}.size.diameter", 0.0))

    def standing(self, table: Stations, face: Face, bars: Bars | None = None) -> Standing:
        bars = bars or _NO_ENDS
        if bars is _NO_ENDS and ("standing", face) in table.known:
            known: Standing = table.known["standing", face]
            return known
        layout = self.layout
        present = {entry: layout.covers(entry, table) for entry in layout.extents}
        present |= {entry: present[entry] & ~idle for entry, idle in bars.idle.items()}
        everywhere = np.ones(len(table), dtype=bool) if self.listed else None
        for name in self.listed:
            entries = layout.entries(name)
            zones: dict[str, Any] = {entry: present.get(entry, everywhere) for entry in entries}
            if name == "stirrups":
                taken = np.any([present[entry] for entry in entries if entry in present], axis=0)
                present |= {entry: zones[entry] & ~taken for entry in entries if entry not in present}
            elif name == FLEXURAL:
                present |= {e: zones[e] & (layout.inputs.get(f"{e}.face", "bottom") == face) for e in entries}
            else:
                present |= self._counted_wraps(zones, table.beam)
        flange = layout.zones(table, face == "top", 0.5) if self._spaced else None
        columns: list[Any] = [marks for entry, marks in present.items() if not entry.startswith(self._of_the_web)]
        columns += [*bars.growing.values(), *bars.slack.values()]
        columns += [table.span] * (not self.is_prismatic) + ([] if flange is None else [flange])
        in_bending = alike(columns, len(table))
        web = [marks for entry, marks in present.items() if entry.startswith(self._of_the_web)]
        kind = alike([in_bending, *web], len(table)) if web else in_bending
        standing = Standing(table, face, bars, present, flange, kind, in_bending)
        if bars is _NO_ENDS:
            table.known["standing", face] = standing
        return standing

    def _counted_wraps(self, present: dict[str, Mask], beam: Index) -> dict[str, Mask]:
        """Where strengthenings in shear overlap, the stiffest counts, with those stacked on it in the same shape."""
        inputs, entries = self.layout.inputs, list(present)

        def stiffness(entry: str) -> Floats:
            modulus, plies, thickness, width = (
                inputs.get(f"{entry}.{name}", 1.0) for name in ("modulus", "plies", "thickness", "width")
            )
            return self.layout.column(modulus * plies * thickness * width / inputs.get(f"{entry}.spacing", width))[beam]

        def stacks_on(entry: str, other: str) -> Any:
            same: Any = entry == other or inputs[f"{entry}.system"] in SHEETS
            for name in _WRAP_SHAPE:
                same = same & (inputs.get(f"{entry}.{name}", "") == inputs.get(f"{other}.{name}", ""))
            return self.layout.column(same)[beam] > 0

        best = np.argmax([np.where(present[entry], stiffness(entry), -1.0) for entry in entries], axis=0)
        return {
            entry: present[entry] & np.any([(best == at) & stacks_on(entry, e) for at, e in enumerate(entries)], axis=0)
            for entry in entries
        }

    def site(self, standing: Standing, rows: Index) -> Site:
        """For stations that have the same section."""
        table, first = standing.table, rows[0]
        site = self.journal.site if self.is_uniform else self._section(standing, first)
        token = table.token(rows)
        identity = {**site.identity, "station": token}
        if DEVELOPED in identity:
            identity[DEVELOPED] = token
        if (axial := table.known.get("axial")) is not None and axial[rows].any():
            identity["axial"] = token
        label = ""
        if self.journal.traced and len(self.layout.spans) > 1 and len(rows) == 1 and not np.isnan(table.z[first]):
            zone = self.layout.zones(table, standing.face == "top")[first]
            label = f"{'in' if zone % 2 else 'at'} {self.layout.zone_names[zone]}"
        return Site(site.view, identity, label, Here(table, rows, standing.face))

    def _section(self, standing: Standing, at: int) -> Site:
        span, bars = int(standing.table.span[at]), standing.bars
        absent = tuple(entry for entry, present in standing.present.items() if not present[at])
        growing, slack = (
            tuple(entry for entry, marked in each.items() if marked[at] and entry not in absent)
            for each in (bars.growing, bars.slack)
        )
        sizes = self.layout.own_sizes[span]
        flange = None if standing.flange is None else int(standing.flange[at])
        key = (absent, growing, slack, span if sizes or self._spaced else None, flange)
        if key not in self._sites:
            identity: dict[str, Hashable] = {}
            inputs, names, derived = self._reinforcement(absent, identity)
            if sizes or flange is not None:
                identity["section"] = key[3:]
                inputs |= {seen: inputs[own] for seen, own in sizes.items()}
                names |= sizes
            if flange is not None and "section.beam_spacing" in inputs and "section.flange_width" not in sizes:
                inputs.pop("section.flange_width", None)
                derived["section.flange_width"] = partial(_flange_width, span, None if flange % 2 else flange // 2)
            if growing and bars.share:
                identity[DEVELOPED] = growing
                derived |= {f"{DEVELOPED}.{entry}": partial(bars.share, entry) for entry in growing}
            if slack:
                identity[ANCHORED] = slack
                inputs |= {f"{ANCHORED}.{entry}": False for entry in slack}
            subscripts = {e: e.partition(".")[2] for name in (*self.listed, "spans") for e in self.layout.entries(name)}
            subscripts |= {f"{span}.section": subscripts[span] for span in self.layout.entries("spans")}
            self._sites[key] = Site(View(inputs, names, derived, subscripts), identity)
        return self._sites[key]

    def _reinforcement(
        self, absent: tuple[str, ...], identity: dict[str, Hashable]
    ) -> tuple[dict[str, Any], dict[str, str], dict[str, Any]]:
        gone = tuple(f"{entry}." for entry in absent)
        inputs = {key: value for key, value in self.layout.inputs.items() if not key.startswith(gone)}
        names: dict[str, str] = {}
        derived: dict[str, Any] = {}
        for table in REINFORCEMENT:
            entries = self.layout.entries(table)
            kept = tuple(entry for entry in entries if entry not in absent)
            if table in self.listed or len(kept) < len(entries):
                identity[table] = kept
            if table in self.listed and kept:
                own = {table + key.removeprefix(kept[0]): key for key in inputs if key.startswith(f"{kept[0]}.")}
                if len(kept) > 1:
                    derived |= stacks.derived(inputs, table, kept)
                    own = {seen: key for seen, key in own.items() if seen.split(".")[1] not in stacks.COMBINED}
                inputs |= {seen: inputs[key] for seen, key in own.items()}
                names |= own | {table: kept[0]}
        return inputs, names, derived

    def run(
        self, standing: Standing, rows: Index, procedure: Procedure, *, silent: bool = False, heading: str = ""
    ) -> Iterator[tuple[Index, Outcome]]:
        """Runs a procedure at stations, without a trace. Each outcome comes with the stations that took its path."""
        for members in grouped(standing.kind[rows]):
            group = rows[members]
            alone = self.journal.size is None and len(group) < COLUMNS_FROM
            for some in group[:, None] if alone else (group,):
                beams = None if alone else standing.table.beam[some]
                journal, site = self._branch(beams, silent), self.site(standing, some)
                if beams is not None and self.journal.size is not None and journal is not self.journal:
                    same = site.view is self.journal.site.view
                    site = site._replace(view=journal.site.view if same else site.view.repeated(beams))
                for taken, outcome in run(journal, procedure, site=site, heading=heading):
                    yield some if taken.index is None else some[taken.index], outcome

    def _branch(self, beams: Index | None, silent: bool) -> Journal:
        """Checks that visit the same beams share a journal, and so the work that they have in common."""
        if beams is not None and len(beams) == self.journal.size and not silent and (np.diff(beams) > 0).all():
            return self.journal
        if beams is not None and len(beams) > 4 * max(self.layout.size, 1000):
            return self.journal.branch(beams, silent=silent)
        key = (None if beams is None else beams.tobytes(), silent)
        if key not in self._branches:
            self._branches[key] = self.journal.branch(beams, silent=silent)
        return self._branches[key]

    def measure(
        self, standing: Standing, procedure: Callable[[Calc], Step], rows: Index | None = None, silent: bool = False
    ) -> Floats:
        """What a procedure gives at each station, or NaN where it stops."""
        values = np.full(len(standing.table), np.nan)
        rows = np.arange(len(values)) if rows is None else rows
        for some, outcome in self.run(standing, rows, lambda c: c.report(value=procedure(c)), silent=silent):
            if isinstance(step := outcome.results.get("value"), Step):
                values[some] = step.value
        return values

    def visit(self, c: Calc, standing: Standing, row: int, heading: str = "") -> Calc:
        """A section of one beam's calculation, at one of its stations."""
        return c.at(self.site(standing, np.array([row])), heading)


def _flange_width(span: int, support: int | None, c: Calc) -> Step:
    width: Step = _effective_width(c, span, support)["b_f"]
    return width


@shared("Effective width of the flange")
def _effective_width(c: Calc, span: int, support: int | None) -> None:
    c.use(b_f=c.journal.context[LOADING].flange_width(c, span, support))
