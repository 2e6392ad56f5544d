"""The forces at stations, as the file's `actions` state them."""

from __future__ import annotations

from collections.abc import Hashable
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...model import extents
from ...rules import MECHANICS, Calc, NotChecked, RuleSet, Step, Symbol
from ...rules.rows import Index, decide
from ...solvers.continuous import BESIDE
from ..section.geometry import SENSE, Face
from . import statics
from .analysed import Force
from .combining import Factors
from .levels import LIVE, Level, Loading
from .loads import DEAD, Piece
from .notation import S
from .sections import Sections
from .stations import ROUNDING, SIGN, Floats, Mask, Stations, alike, beams_of, joined, largest_in

MOMENT_KEYS = ("moment", "dead_moment", "live_moment", "service_moment", "sustained_moment")
OTHER_FORCES = ("axial", "torsion", "minor_moment", "minor_shear")
# An analysis program gives forces from the faces of the columns, which lie within this share of the length of the ends.
_END = 0.1
_PIECES = (Piece("dead", DEAD, 0, True), Piece("live", LIVE, 0, True))

rules = RuleSet("actions", MECHANICS, S, "forces at one section, from a linear analysis")

combined_moment = rules("combined-moment", "M = gamma_G * M_G + gamma_Q * M_Q", "Moment of the combination")
dead_moment = rules("dead-moment", "M = gamma_G * M_G", "Moment of the combination")
combined_shear = rules("combined-shear", "V = abs(gamma_G * V_G + gamma_Q * V_Q)", "Shear of the combination")
dead_shear = rules("dead-shear", "V = abs(gamma_G * V_G)", "Shear of the combination")
of_statics = RuleSet("statics", MECHANICS, S, statics.rules.scope)
magnitude = of_statics("shear-magnitude", "V_abs = abs(V)", "Magnitude of the shear")


class Source(NamedTuple):
    """Where an entry has a level's force: as the `total` of one level, and in dead and live `parts` for another."""

    total: Level | None
    parts: Level | None


def entry_index(key: str) -> str:
    """The subscript of an entry's symbols: its number in a list, and none for a single table."""
    return key.partition(".")[2]


class Stated:
    """Values are arrays by beam and entry. `c` is an untraced scope of all the beams."""

    def __init__(self, c: Calc, sections: Sections, loading: Loading) -> None:
        self._c, self.sections, self.layout, self.loading = c, sections, sections.layout, loading
        # With no actions there is still a section to look at.
        self.keys = self.layout.entries("actions") or ["actions"]
        self._known: dict[Hashable, Any] = {}
        self._read: set[str] = set()

    def has(self, key: str, name: str) -> bool:
        return f"{key}.{name}" in self.layout.inputs

    def values(self, name: str) -> Floats:
        """NaN where an entry has none."""
        if name not in self._known:
            self._known[name] = self.layout.columns(
                [self.layout.inputs.get(f"{key}.{name}", np.nan) for key in self.keys]
            )
        found: Floats = self._known[name]
        return found

    def anywhere(self, *names: str) -> bool:
        return not self._names.isdisjoint(names)

    @cached_property
    def _names(self) -> set[str]:
        return {key.rpartition(".")[2] for key in self.layout.inputs if key.startswith("actions.")}

    @cached_property
    def places(self) -> Floats:
        inputs = self.layout.inputs
        return self.layout.columns([extents.place(inputs, key) if self.has(key, "at") else np.nan for key in self.keys])

    def mark_read(self, c: Calc, *names: str) -> None:
        """Notes that a check used these forces of every entry."""
        for name in self._names.intersection(names) - self._read:
            for key in (f"{key}.{name}" for key in self.keys if self.has(key, name)):
                c.journal.mark_read(key, c.rows)
            if self.sections.journal.size is None:
                self._read.add(name)

    def _mark_level(self, c: Calc, level: Level, force: Force) -> None:
        for total, parts in dict.fromkeys(self._sources(level, force)):
            self.mark_read(c, *((total.key if force == "moment" else force,) if total else ()))
            self.mark_read(c, *((f"dead_{force}", f"live_{force}") if parts else ()))

    def _sources(self, level: Level, force: Force) -> list[Source]:
        if (key := ("sources", level, force)) not in self._known:
            self._known[key] = [self.source(level, entry, force) for entry in self.keys]
        sources: list[Source] = self._known[key]
        return sources

    # Which entries give which levels

    def has_parts(self, level: Level, key: str, force: Force = "moment") -> bool:
        """A missing dead or live force counts as zero only if nothing else among the actions may hold it."""
        dead, live = self.has(key, f"dead_{force}"), self.has(key, f"live_{force}")
        if level.combinations is None or not (dead or live):
            return False
        if dead and (live or not any(each.variable for each in self.factors(level).combinations)):
            return True
        missing, present = ("live", "dead") if dead else ("dead", "live")

        def may_hold_it(other: str) -> bool:
            if any(self.has(other, total + force) for total in ("", "service_", "sustained_")):
                return True
            if self.has(other, f"{missing}_{force}"):
                return not self.has(other, f"{present}_{force}")
            # A load that causes a moment causes a shear, and the other way about.
            return self.has(other, f"{missing}_moment") or self.has(other, f"{missing}_shear")

        if (missing, force) not in self._known:
            self._known[missing, force] = not any(map(may_hold_it, self.keys))
        return bool(self._known[missing, force])

    def gives(self, level: Level, key: str) -> bool:
        """Whether an entry gives the whole of a level's moment, and not just a part that bounds it from below."""
        if self.has(key, level.key) or self.has_parts(level, key):
            return True
        return level.fallback is not None and self.gives(level.fallback, key)

    def in_service(self) -> Mask:
        """The entries that hold service moments and no factored force, so that their axial force is a service one."""
        levels = self.loading
        factored = (self.gives(levels.ultimate, key) or self.has(key, "shear") for key in self.keys)
        sustained = (self.gives(levels.sustained, key) for key in self.keys)
        return np.array([gives and not other for gives, other in zip(sustained, factored, strict=True)], dtype=bool)

    def source(self, level: Level, key: str, force: Force) -> Source:
        total = level if level.key and self.has(key, level.key if force == "moment" else force) else None
        if level.fallback and (total or not self.has_parts(level, key)):
            return Source(total, None) if total else self.source(level.fallback, key, force)
        in_parts = level.combinations and (self.has(key, f"dead_{force}") or self.has(key, f"live_{force}"))
        return Source(total, level if in_parts else None)

    def factors(self, level: Level) -> Factors:
        if ("factors", level) not in self._known:
            self._known["factors", level] = Factors(self._c, level, _PIECES)
        factors: Factors = self._known["factors", level]
        return factors

    def _effects(self, force: Force) -> Floats:
        effects: Floats = np.nan_to_num([self.values(f"{case}_{force}").ravel() for case in ("dead", "live")])
        return effects

    def _found(self, level: Level, force: Force, sign: int) -> tuple[Floats, Floats]:
        """The totals, and what the parts combine to; NaN where there are none. A shear has no sign."""
        if (key := (level, force, sign if force == "moment" else 0)) not in self._known:
            totals, combined = np.full((2, self.layout.size, len(self.keys)), np.nan)
            sources = self._sources(level, force)
            for total, parts in dict.fromkeys(sources):
                own: Any = slice(None) if len(sources) == 1 else np.array([each == (total, parts) for each in sources])
                if total:
                    name = total.key if force == "moment" else force
                    totals[:, own] = (sign * self.values(name) if force == "moment" else abs(self.values(name)))[:, own]
                if parts:
                    effects, beam = self._effects(force), np.repeat(np.arange(self.layout.size), len(self.keys))
                    each = [self.factors(parts).envelope(s * effects, beam) for s in ((sign,) if key[2] else (1, -1))]
                    combined[:, own] = np.max(each, axis=0).reshape(combined.shape)[:, own]
            self._known[key] = totals, combined
        found: tuple[Floats, Floats] = self._known[key]
        return found

    def by_entry(self, level: Level, force: Force, sign: int) -> Floats:
        found: Floats = np.fmax(*self._found(level, force, sign))
        return found

    def bends(self, face: Face) -> Mask:
        """Whether any moment of an entry puts the face in tension."""
        each = [SIGN[face] * self.values(name) > 0 for name in MOMENT_KEYS if name in self._names]
        found: Mask = np.any(each, axis=0) if each else np.zeros((self.layout.size, len(self.keys)), dtype=bool)
        return found

    def require_moments(self, c: Calc, level: Level, face: Face) -> None:
        """An entry that lacks a level needs another to stand for it: one at its place, or one that is bent no less."""
        self._mark_level(c, level, "moment")
        if (key := ("lacking", level, face)) not in self._known:
            self._known[key] = self._lacking(level, face)
        if self._known[key] is not None and decide(self._known[key][0][beams_of(c)]):
            keys = " or ".join(filter(None, (level.key, "dead_moment with live_moment")))
            where = " where the beam is bent most" if decide(self._known[key][1][beams_of(c)]) else ""
            raise NotChecked(f"the actions give no {level.name} {SENSE[face]} moment{where}: add {keys}")

    def _lacking(self, level: Level, face: Face) -> tuple[Mask, Mask] | None:
        giving = np.array([self.gives(level, key) for key in self.keys])
        if giving.all():
            return None
        stated = (self.by_entry(level, "moment", SIGN[face]) > ROUNDING) & giving
        lacking = self.bends(face) & ~giving
        if self.anywhere("at"):
            beside = np.bincount(self._spots, np.tile(giving, self.layout.size)) > 0
            lacking &= ~beside[self._spots].reshape(lacking.shape) | np.isnan(self.places)
        for entry in np.flatnonzero(lacking.any(axis=0)):
            stands = stated.copy()
            for name in (name for name in MOMENT_KEYS if self.has(self.keys[entry], name)):
                stands &= ~(SIGN[face] * (self.values(name) - self.values(name)[:, [entry]]) < 0)
            lacking[:, entry] &= ~stands.any(axis=1)
        return lacking.any(axis=1), stated.any(axis=1)

    def require_shears(self, c: Calc, level: Level) -> None:
        self._mark_level(c, level, "shear")
        self._mark_level(c, self.loading.ultimate, "moment")
        with_parts = [self.has_parts(level, key, "shear") for key in self.keys]
        if not (any(with_parts) or (level.key and self.anywhere("shear"))):
            needed = "shear, or dead_shear with live_shear" if level.key else "dead_shear with live_shear"
            raise NotChecked(f"neither loads nor a {level.name} shear is given: add {needed} to the actions")
        if not level.key and self.anywhere("shear"):
            # The dead and live shears of one section say nothing of another whose factored shear is larger.
            shears = abs(self.values("shear"))
            covered = np.nan_to_num(shears[:, with_parts], nan=np.inf).max(axis=1, keepdims=True)
            if decide((shears > covered).any(axis=1)[beams_of(c)]):
                raise NotChecked("the entry with the largest shear gives no dead_shear with live_shear")

    # Stations

    @cached_property
    def _spots(self) -> Index:
        """A number for each beam and entry in turn, the same for those at one place or with none."""
        beam = np.repeat(np.arange(self.layout.size), len(self.keys))
        return alike([beam, np.nan_to_num(self.places.ravel(), nan=-1).round(2)], len(beam))

    @cached_property
    def own(self) -> Stations:
        """One for each entry, where it is given."""
        count, size = len(self.keys), self.layout.size
        beam = np.repeat(np.arange(size), count)
        if self.anywhere("at"):
            table = self.layout.stations_at(beam, self.places.ravel(), 1)
        else:
            table = Stations(beam, np.zeros_like(beam), np.full(len(beam), np.nan), np.ones_like(beam))
        table.entry = np.arange(len(beam)) % count
        return self._loaded(table)

    def _loaded(self, table: Stations) -> Stations:
        if self.anywhere("axial"):
            table.known["axial"] = self.stated(table, "axial")
        return table

    def table(self, level: Level, force: Force) -> Stations:
        """Where the section changes between two places, both sides of the change bear the forces of both."""
        if self.sections.is_uniform or not self.anywhere("at"):
            return self.own
        if (key := ("table", level, force)) not in self._known:
            layout, giving = self.layout, self.by_entry(level, force, 1)
            tables = [self.own]
            for x in (*layout.changes, *(() if self.sections.is_prismatic else layout.places[:, 1:-1].T)):
                beam, entry = np.nonzero(self._neighbours(giving, np.arange(layout.size), x))
                for side in (-1, 1):
                    tables.append(layout.stations_at(beam, x[beam], side))
                    tables[-1].entry = entry
            self._known[key] = self._loaded(joined(tables))
        table: Stations = self._known[key]
        return table

    def _neighbours(self, values: Floats, beam: Index, x: Floats) -> Mask:
        """The entries with a value that are nearest to a place on either side, if it has some on both."""
        gap = np.where(np.isnan(values), np.nan, self.places)[beam] - x[:, None]
        left = np.where(gap <= BESIDE, gap, -np.inf).max(axis=1, keepdims=True)
        right = np.where(gap >= -BESIDE, gap, np.inf).min(axis=1, keepdims=True)
        found: Mask = (gap >= left - BESIDE) & (gap <= right + BESIDE) & np.isfinite(right - left)
        return found

    def entries(self, table: Stations, level: Level, force: Force, sign: int) -> Index:
        """The entry that each station bears; at one that has none, the worse beside it, or else -1."""
        if table.entry is not None:
            return table.entry
        values = self.by_entry(level, force, sign)
        near = self._neighbours(values, table.beam, self.layout.x(table))
        return np.where(near.any(axis=1), np.where(near, values[table.beam], -np.inf).argmax(axis=1), -1)

    def envelope(self, table: Stations, level: Level, force: Force, sign: int) -> Floats:
        """NaN where the actions say nothing of the level."""
        if (key := (level, force, sign)) not in table.known:
            entry = self.entries(table, level, force, sign)
            found = self.by_entry(level, force, sign)[table.beam, entry]
            table.known[key] = found if table.entry is not None else np.where(entry < 0, np.nan, found)
        envelope: Floats = table.known[key]
        return envelope

    def stated(self, table: Stations, name: str) -> Floats:
        """A force that is not combined, or zero."""
        if table.entry is None or name not in self._names:
            return np.zeros(len(table))
        return np.nan_to_num(self.values(name)[table.beam, table.entry])

    def as_installed(self, table: Stations, dead: Level, face: Face) -> Stations:
        """An entry with totals alone has the dead moment that another gives at its place, or with none, the largest."""
        if table.entry is None:
            return table
        if (key := ("installed", dead, face)) not in table.known:
            moments = self.by_entry(dead, "moment", SIGN[face]).ravel()
            largest, own = largest_in(self._spots, moments), table.beam * len(self.keys) + table.entry
            lender = largest[self._spots[own]]
            table.known[key] = table.moved(table.z)
            table.known[key].entry = np.where(np.isnan(moments[own]) & (lender < len(moments)), lender, own) % len(
                self.keys
            )
        installed: Stations = table.known[key]
        return installed

    def is_along(self, c: Calc, level: Level) -> bool:
        """Whether a level's moments are given from the left end of the beam to its right, at three places or more."""
        if not self.anywhere("at"):
            return False
        places = np.where(np.isnan(self.by_entry(level, "moment", 1)), np.nan, self.places)
        first, last = np.fmin.reduce(places, axis=1), np.fmax.reduce(places, axis=1)
        length = self.layout.places[:, -1] if self.layout.spans else last
        between = ((places > first[:, None] + 1) & (places < last[:, None] - 1)).any(axis=1)
        return decide(((first <= _END * length) & (last >= (1 - _END) * length) & between)[beams_of(c)])

    def profile(self, level: Level, face: Face) -> Stations:
        """The worst entry at each place, in order along each beam."""
        moments = np.where(np.isnan(self.places), np.nan, self.by_entry(level, "moment", SIGN[face])).ravel()
        if not level.ultimate:
            # Parts drop their live load wherever it relieves, which no one pattern does all along: totals come first.
            totals = self._found(level, "moment", SIGN[face])[0].ravel()
            stated = np.bincount(self._spots, ~np.isnan(totals))[self._spots] > 0
            moments = np.where(stated & ~np.isnan(moments), totals, moments)
        rows = largest_in(self._spots, moments)
        return self.own.take(rows[rows < len(moments)]).in_order()

    def names(self, table: Stations, level: Level, force: Force, sign: Any) -> NDArray[Any]:
        """An entry's own name, but never that of a factored action for a force that was combined from its parts."""
        sign, inputs = int(np.ravel(sign)[0]), self.layout.inputs
        entries, texts = self.entries(table, level, force, sign), np.full(len(table), "", dtype=object)
        totals, combined = (each[table.beam, entries] for each in self._found(level, force, sign))
        is_combined = ~np.isnan(combined) & ~(totals >= combined)
        for entry in np.flatnonzero(np.bincount(entries + 1)[1:]).tolist():
            key, rows = self.keys[entry], entries == entry
            name = inputs.get(f"{key}.name", "")
            texts[rows] = name[table.beam[rows]] if isinstance(name, np.ndarray) else name
            factored = self.has(key, "moment") or self.has(key, "shear")
            rows &= is_combined & (factored | (texts == ""))
            if rows.any() and (parts := self.source(level, key, force).parts):
                choice = self._choice(parts, force, sign, table.beam[rows], entry)
                texts[rows] = self.factors(parts).names(choice, self.loading.letters, 1)
                texts[rows] += f", from the dead and live forces of {key}" * (factored or len(self.keys) > 1)
        return texts

    def _choice(self, level: Level, force: Force, sign: Any, beam: Index, entry: int) -> Any:
        effects, factors = self._effects(force)[:, beam * len(self.keys) + entry], self.factors(level)
        if force == "shear":
            sign = np.where(factors.envelope(effects, beam) >= factors.envelope(-effects, beam), 1, -1)
        return factors.choice(sign * effects, beam)

    def prove(self, c: Calc, station: Stations, level: Level, force: Force, face: Face, named: Symbol) -> Step:
        """One station's force as steps."""
        c, sign = c.section(), SIGN[face]
        entry = int(self.entries(station, level, force, sign)[0])
        key, (totals, combined) = self.keys[entry], self._found(level, force, sign)
        (total, parts), index = self.source(level, key, force), entry_index(key)
        if total and not totals[0, entry] < combined[0, entry]:
            if force == "moment":
                return statics.as_magnitude(c, face, c.given(total.moment, f"{key}.{total.key}", index=index))
            given = c.given(named if c.rows[f"{key}.shear"] >= 0 else S.V_z, f"{key}.shear", index=index)
            return given if given >= 0 else c.apply(magnitude, named=named, index=index, V=given)
        assert parts
        choice = self._choice(parts, force, sign, station.beam, entry)
        combination, with_live = self.factors(parts).combinations[choice.combination[0]], choice.weights[1, 0] > 0
        dead, live = (S.M_G, S.M_Q) if force == "moment" else (S.V_G, S.V_Q)
        c.given(dead, f"{key}.dead_{force}", 0, f"only a live {force} is given", index)
        c.use(gamma_G=combination.dead(c))
        if with_live:
            c.given(live, f"{key}.live_{force}", 0, f"only a dead {force} is given", index)
            c.use(gamma_Q=combination.variable[LIVE](c))
        if force == "shear":
            return c.apply(combined_shear if with_live else dead_shear, named=named, index=index)
        signed = c.apply(combined_moment if with_live else dead_moment, named=named if sign > 0 else S.M_z, index=index)
        return signed if sign > 0 else c.apply(statics.hogging, named=named, index=index)

    def say_which_stretch(self, c: Calc) -> None:
        if c.sink is not None and self.anywhere("at"):
            ends = dict.fromkeys(self.layout.text(end(self.places), "m", "ft") for end in (np.nanmin, np.nanmax))
            why = "forces that are given are checked only there, and where the section changes between two of them"
            c.journal.assumptions["actions"] = (" to ".join(ends) + " from the left end", why)

    def warn_of_light_factored_moments(self, c: Calc) -> None:
        """No combination is less than the service load, so a larger service moment points to a slip in the actions."""
        names = [name for name in ("service_moment", "sustained_moment") if name in self._names]
        for face, sign in SIGN.items() if names else ():
            factored = np.nan_to_num(self.by_entry(self.loading.ultimate, "moment", sign)).max(axis=1, initial=0)
            in_service = np.nan_to_num([sign * self.values(name) for name in names]).max(axis=(0, 2))
            lacking = self._lacking(self.loading.ultimate, face)
            text = f"A {SENSE[face]} moment in service exceeds every factored one, for which the strength is checked."
            light = (in_service > factored) & (True if lacking is None else ~lacking[0])
            c.warn(text, where=light[beams_of(c)])
