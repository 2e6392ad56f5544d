"""Builds the layered section of a beam, as seen from its compressed face, and finds its curve."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

import numpy as np

from ...clauses.research import laws
from ...clauses.research.notation import S
from ...mechanics.section.geometry import Face, diameter_key, layers, section
from ...mechanics.section.strengthening import FLEXURAL
from ...rules import Calc, NoSolution, shared
from ...solvers.layered import Curve, Strain, moment_curvature, state_at
from ...solvers.layered_section import Band, Fibre, Material, Section
from . import materials
from .bound import Law
from .strengthening import debonding, strengthening_laws

POINTS = 300
PLATE_LAYERS = 10
BARS_BREAK = "bars"
CRACKING = "cracking"
# The published laws add up to this share to the strength of tested beams, which did carry it. More is not believed.
TOLERATED = 0.1


@dataclass(frozen=True, eq=False)
class Analysed:
    """A section with its curve.

    `at_a_crack` is its largest moment with no concrete in tension. `installed` is the moment, axis and curvature when
    it was strengthened.
    """

    face: Face
    section: Section
    curve: Curve
    at_a_crack: float
    installed: tuple[float, float, float] | None = None

    @property
    def mode(self) -> str:
        return "rupture" if self.curve.limit.startswith(BARS_BREAK) else self.curve.limit

    @property
    def is_cut(self) -> bool:
        """Whether the curve was cut off at the strength of a crack."""
        return CRACKING in self.curve.marks and self.curve.moment.max() == self.at_a_crack

    def offset(self, depth: float) -> float:
        _, axis, curvature = self.installed or (0.0, 0.0, 0.0)
        return curvature * (depth - axis)


def _material(compression: Law | None, tension: Law | None) -> Material:
    return Material(compression.branch if compression else None, tension.branch if tension else None)


@shared("Material laws", general=True)
def _stiffened_zones(c: Calc, face: Face) -> None:
    """`zones`: the top, bottom and width of the concrete that each layer of bars holds together."""
    c.use(section(c, face))
    zones = []
    for (key, index), depth in zip(layers(c), c.series("d_i"), strict=True):
        if c.has(f"{key}.area"):
            extent, width = c.apply(laws.reach_by_cover, index=index, d_i=depth).value, c["b"].value
        else:
            c.given(S.n_b, f"{key}.count", index=index)
            extent = c.apply(laws.reach, index=index, d_bar=c.given(S.d_bar, diameter_key(c, key), index=index)).value
            width = c.apply(laws.stiffened_width, index=index).value
        zones.append((depth.value - extent, depth.value + extent, width))
    c.use(zones=zones)


def _bands(c: Calc, face: Face) -> list[Band]:
    shape, in_tension, law = section(c, face), materials.tension(c, face), materials.concrete(c)["law"]
    plain, stiffened = _material(law, in_tension["law"]), _material(law, in_tension["near_bars"])
    zones = _stiffened_zones(c, face)["zones"] if in_tension["near_bars"] else []
    height, change = shape["h"].value, shape["t_1"].value
    cuts = {0.0, change, height, *(min(max(edge, 0.0), height) for zone in zones for edge in zone[:2])}
    bands = []
    for top, bottom in pairwise(sorted(cuts)):
        middle = (top + bottom) / 2
        width = shape["b_1" if middle < change else "b_2"].value
        held = min(width, max((wide for start, end, wide in zones if start < middle < end), default=0.0))
        bands += [Band(top, bottom, held, stiffened), Band(top, bottom, width - held, plain)]
    return [band for band in bands if band.width > 0]


def _analysed(c: Calc, face: Face, layered: Section, limits: dict[str, Strain], marks: dict[str, Strain]) -> Analysed:
    """Adds the limits and marks of the plain section. `yield` and `service` are the first layer's to get there."""
    shape, in_tension = section(c, face), materials.tension(c, face)
    depths = [depth.value for depth in shape["d_i"]]
    for position, (depth, steel) in enumerate(zip(depths, materials.bars(c)["steels"], strict=True)):
        if "eps_su" in steel:
            limits[f"{BARS_BREAK} {position}"] = Strain(depth, steel["eps_su"].value)
        marks[f"yield {position}"] = Strain(depth, steel["eps_y"].value)
        marks[f"service {position}"] = Strain(depth, 0.8 * steel["eps_y"].value)
    if in_tension["law"]:
        marks[CRACKING] = Strain(layered.height, in_tension["eps_cr"].value)
    curve, at_a_crack = _within_a_cracks_strength(layered, materials.concrete(c)["eps_cu"].value, limits, marks)
    first: dict[str, int] = {"cracked": curve.marks.get(CRACKING, len(curve.moment) - 1) if in_tension["law"] else 0}
    for name, point in sorted(curve.marks.items(), key=lambda mark: mark[1]):
        if name in marks:
            first.setdefault(name.split()[0], point)
    return Analysed(face, layered, replace(curve, marks=first), at_a_crack)


def _within_a_cracks_strength(
    layered: Section, crushing: float, limits: Mapping[str, Strain], marks: Mapping[str, Strain]
) -> tuple[Curve, float]:
    """The curve, and the largest moment at a crack, which concrete in tension cannot strengthen."""
    curve = moment_curvature(layered, crushing, limits, marks, POINTS)
    if CRACKING not in marks:
        return curve, float(curve.moment.max())
    cracked = Section(in_compression(layered.bands), layered.fibres)
    strength = float(moment_curvature(cracked, crushing, limits, points=POINTS).moment.max())
    if CRACKING not in curve.marks:
        return curve, strength
    if strength < curve.moment[curve.marks[CRACKING]]:
        return moment_curvature(layered, crushing, {**limits, CRACKING: marks[CRACKING]}, marks, POINTS), strength
    if curve.moment.max() > (1 + TOLERATED) * strength:
        curve = replace(curve, moment=np.minimum(curve.moment, strength))
    return curve, strength


@shared()
def _bare(c: Calc, face: Face) -> None:
    shape = section(c, face)
    steels = materials.bars(c)["steels"]
    of_steel = {id(steel): _material(steel.values["law"], steel.values["law"]) for steel in steels}
    bars = [
        Fibre(depth.value, area.value, of_steel[id(steel)])
        for depth, area, steel in zip(shape["d_i"], shape["A_i"], steels, strict=True)
    ]
    c.use(analysed=_analysed(c, face, Section(_bands(c, face), bars), {}, {}))


def bare(c: Calc, face: Face) -> Analysed:
    found: Analysed = _bare(c, face)["analysed"]
    return found


def plate_layers(added: Mapping[str, Any], staged: Analysed) -> list[Fibre]:
    thickness, material = added["t_p"].value / PLATE_LAYERS, _material(None, added["plate"])
    depths = [staged.section.height + thickness * (layer + 0.5) for layer in range(PLATE_LAYERS)]
    return [Fibre(depth, thickness * added["b_p"].value, material, staged.offset(depth)) for depth in depths]


def strengthened(c: Calc, face: Face, moment: float) -> Analysed:
    """The section that was strengthened under `moment`.

    The strengthening takes no compression, so below that moment this curve is the plain section's.
    """
    plain, added = bare(c, face), strengthening_laws(c)
    try:
        axis, curvature = state_at(plain.section, plain.curve, moment) if moment else (0, 0)
        staged = replace(plain, installed=(moment, axis, curvature))
    except NoSolution:
        problem = "is more than the section can carry before it is strengthened"
        materials.refuse(f"{FLEXURAL}.installation_moment", problem, "check it, or prop the beam")
    depth, fibres = added["d_f"].value, list(plain.section.fibres)
    offset = staged.offset(depth)
    if added["law"]:
        fibres.append(Fibre(depth, added["A_f"].value, _material(None, added["law"]), offset))
    if added["plate"]:
        fibres += plate_layers(added, staged)
    limits = {mode: Strain(depth, offset + limit.value) for mode, limit in added["limits"].items()}
    marks = {"code": Strain(depth, offset + debonding(c)["eps_fd"].value)} if "eps_fd" in debonding(c) else {}
    return replace(_analysed(c, face, Section(plain.section.bands, fibres), limits, marks), installed=staged.installed)


def in_compression(bands: Iterable[Band]) -> list[Band]:
    return [band._replace(material=Material(band.material.compression, None)) for band in bands]
