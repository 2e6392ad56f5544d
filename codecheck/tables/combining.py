"""Combines an export's load cases, with the factors of each beam's own code."""

from __future__ import annotations

from itertools import groupby
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..rules.rows import Index
from .cases import LOADS
from .factors import factors_of
from .forces import Floats
from .grid import Cells, alike, objects
from .service import States, chosen, peaks
from .sites import LEVELS, Sites
from .table import Layout


class Combined:
    """The load cases at some sites, each on a beam of one layout. A row of weights is the factor on each piece."""

    def __init__(self, sites: Sites, layout: Layout, beams: Index, own: Index) -> None:
        self.sites, self.effects, self.member = sites, sites.effects[own], alike(beams, sites.member[own])[0]
        rows, self._beam = np.unique(beams, return_inverse=True)
        self._factors = factors_of(layout.inputs(rows), len(rows), sites.kinds)
        self._dead = np.array([kind == "dead" for kind in sites.kinds])
        # One piece of a group acts at a time: the steps of a case are alternatives, and so are all the winds.
        cases = sites.cases.of_rows[sites.pieces].tolist()
        self._groups: dict[int, list[int]] = {}
        for piece, (kind, case) in enumerate(zip(sites.kinds, cases, strict=True)):
            self._groups.setdefault(-1 if kind == "wind" else case, []).append(piece)
        # Rows that differ give different sums with these.
        self._marks = np.random.default_rng(0).uniform(1, 2, len(cases))

    def _adverse(self, effects: Floats) -> NDArray[np.bool_]:
        """The pieces that act, so as to make some effect largest."""
        acts, rows = np.zeros(effects.shape, dtype=bool), np.arange(len(effects))
        for group in self._groups.values():
            worst = np.array(group)[effects[:, group].argmax(axis=1)]
            acts[rows, worst] = self._dead[worst] | (effects[rows, worst] > 0)
        return acts

    def _distinct(self, owners: Index, weights: NDArray[Any]) -> Index:
        marks = (weights * self._marks).sum(axis=1)
        order = np.lexsort((marks, owners))
        new = np.ones(len(order), dtype=bool)
        new[1:] = (np.diff(owners[order]) != 0) | (np.diff(marks[order]) != 0)
        return np.sort(order[new])

    def ultimate(self) -> tuple[Index, Cells, Floats]:
        """The site, name and forces of every combination, with the loads that make each force largest or least."""
        size, _, count = self.effects.shape
        acts = np.concatenate([self._adverse(sign * self.effects[:, :, at]) for at in range(count) for sign in (1, -1)])
        owners = np.tile(np.arange(size), 2 * count)
        kept = self._distinct(owners, acts)
        owners, acts = owners[kept], acts[kept]
        factors = self._factors["ultimate"]
        weights = np.concatenate([acts * each[self._beam[owners]] for each in factors])
        owners = np.tile(owners, len(factors))
        kept = self._distinct(owners, weights)
        owners, weights = owners[kept], weights[kept]
        forces = np.column_stack([(weights * self.effects[owners, :, at]).sum(axis=1) for at in range(count)])
        return owners, self.names(weights), forces

    def in_service(self) -> dict[str, States]:
        """By level; and likewise for the `dead` and the `live` load alone."""
        if "moment" not in self.sites.forces.values:
            return {}
        kinds, ones = np.array(self.sites.kinds), np.ones((self._beam.max() + 1, 1))
        # Where a rule asks for the live load, a roof's or the snow stands for it if that is more.
        parts = {"dead": [ones * self._dead], "live": [ones * (kinds == kind) for kind in ("live", "roof", "snow")]}
        levels = {level: self._factors[level] for level in LEVELS} | parts
        return {name: self._states(factors) for name, factors in levels.items()}

    def _states(self, factors: list[Floats]) -> States:
        effects = dict(zip(self.sites.forces.values, np.moveaxis(self.effects, 2, 0), strict=True))
        moments = effects["moment"]
        acts = [self._adverse(moments), self._adverse(-moments)]
        weights = np.array([each * own[self._beam] for each in acts for own in factors])
        weights = np.concatenate([weights, weights[None, *peaks((weights * moments).sum(axis=2), self.member)]])
        weights = weights[chosen((weights * moments).sum(axis=2)), np.arange(len(moments))]
        found = [(weights * effects.get(key, np.nan)).sum(axis=2) for key in ("moment", "axial")]
        return States(found[0], found[1], self.names(weights.reshape(-1, weights.shape[2])).reshape(2, -1))

    def names(self, weights: Floats) -> Cells:
        """Combinations in the export's own words, such as "1.2 (Dead + SDL) + 1.6 Live"."""
        sites = self.sites
        order = sorted(range(len(sites.kinds)), key=lambda piece: LOADS.index(sites.kinds[piece]))
        cases = [sites.forces.case(sites.pieces[piece]) for piece in order]
        _, firsts, codes = np.unique((weights * self._marks).sum(axis=1), return_index=True, return_inverse=True)
        return objects(_name(own, cases) for own in weights[firsts][:, order].tolist())[codes]


def _name(weights: list[float], names: list[str]) -> str:
    terms = []
    for factor, own in groupby((each for each in zip(weights, names, strict=True) if each[0]), lambda each: each[0]):
        cases = [name for _, name in own]
        total = " + ".join(cases)
        terms.append(total if factor == 1 else f"{factor:.4g} {f'({total})' if len(cases) > 1 else total}")
    return " + ".join(terms)
