"""The moments in service that a beam keeps: along its member for the deflection, and the largest of each sign."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..rules.rows import Index
from .forces import Floats
from .grid import Cells, Mask, highest

# In N mm: what an export prints for no moment.
_ROUNDING = 1e3


class States(NamedTuple):
    """Two states of one level at each site: the one that sags most, and the one that hogs most.

    Where nothing sags, the first is that under which the member sags most elsewhere, since that gives its deflection.
    Where nothing hogs, the second is the first.
    """

    moment: Floats
    axial: Floats
    name: Cells

    @staticmethod
    def none(size: int) -> States:
        return States(np.full((2, size), np.nan), np.full((2, size), np.nan), np.full((2, size), "", dtype=object))

    def take(self, sites: Index) -> States:
        return States(*(each[:, sites] for each in self))

    def fill(self, sites: Index, other: States) -> None:
        """Gives some sites those of another's states that they lack."""
        lacking = np.isnan(self.moment[:, sites])
        for own, given in zip(self, other, strict=True):
            own[:, sites] = np.where(lacking, given, own[:, sites])


def sagging_first(moments: Floats) -> Floats:
    """Highest at the largest sagging moment; where there is none, as in a cantilever, at the largest hogging one."""
    known = np.nan_to_num(moments)
    return np.where(known > _ROUNDING, known + abs(known).max(initial=0), abs(known))


def peaks(moments: Floats, members: Index) -> tuple[Index, Index]:
    """For moments by combination and site: the combination and the site at which each site's member sags most."""
    measure = sagging_first(moments)
    worst, sites = measure.argmax(axis=0), highest(members, measure.max(axis=0))
    own = sites[np.unique(members, return_inverse=True)[1]]
    return worst[own], own


def chosen(moments: Floats) -> Index:
    """For moments by combination and site, the last being that for the deflection: the combinations of `States`."""
    sites = np.arange(moments.shape[1])
    most, least = np.nan_to_num(moments, nan=-np.inf).argmax(axis=0), np.nan_to_num(moments, nan=np.inf).argmin(axis=0)
    upper = np.where((moments[most, sites] > 0) | np.isnan(moments[-1]), most, len(moments) - 1)
    return np.array([upper, np.where(moments[least, sites] < 0, least, upper)])


def kept(levels: list[States], beams: Index, places: Index, everywhere: Mask) -> tuple[Index, Index]:
    """Sites, and which state of each: the first at every place; the second at the worst, or else `everywhere`."""
    differs = np.any([each.moment[1] < each.moment[0] for each in levels], axis=0)
    differs = np.bincount(beams, differs)[beams] > 0
    found = []
    for each in levels:
        given = np.flatnonzero(~np.isnan(each.moment[0]))
        found.append(2 * highest(places, each.moment[0], given))
        groups = np.where(everywhere, 2 * places + 1, 2 * beams)
        found.append(2 * highest(groups, -each.moment[1], given[differs[given]]) + 1)
    sites, states = np.divmod(np.unique(np.concatenate(found)), 2)
    return sites, states


def together(service: States, sustained: States) -> States:
    """The states of an entry that gives both levels. It has one axial force, which is the more tensile."""
    whole, part = service.moment, sustained.moment
    # Where a variable load relieves the beam, its sustained part is itself a state in service.
    relieved = (abs(part) > abs(whole)) & (part * whole >= 0)
    names = np.where(relieved, sustained.name, service.name)
    both = (names != "") & (sustained.name != "") & (names != sustained.name)
    names = np.where(both, names + " (sustained: " + sustained.name + ")", np.where(names != "", names, sustained.name))
    return States(np.where(relieved, part, whole), np.fmin(service.axial, sustained.axial), names)
