"""Immediate and long-term deflection to ACI 318, with the effective second moment of area."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np

from ...mechanics.member import bent_shape, deflection, forces, sweeps
from ...mechanics.member.bent_shape import Shape
from ...mechanics.member.levels import Level
from ...mechanics.member.sections import Standing
from ...mechanics.member.stations import ROUNDING, SIGN, Floats, Mask, Stations, here
from ...mechanics.section import elastic, geometry
from ...mechanics.section.geometry import Face
from ...rules import MECHANICS, Calc, NotChecked, RuleSet, Step, Symbol, Symbols
from ...rules.rows import decide
from ..common.bending import Bending
from ..common.scope import require_slender
from . import notation, stiffness
from .loads import DEAD, SERVICE, SUSTAINED
from .materials import elastic_materials
from .notation import ACI_318, SCOPE

S = Symbols(
    notation.S,
    I_m=("effective second moment of area where the span sags most", "mm4", "I_e,m"),
    I_s=("effective second moment of area over a support", "mm4", "I_e,s"),
    n_s=("number of the span's ends that hog", ""),
)
rules = RuleSet("aci318", ACI_318.clause("24.2", "secondary"), S, SCOPE)
staged = RuleSet("aci318", MECHANICS, S, SCOPE)

staged_inertia = staged(
    "staged-inertia", "I_eq = max(M / (E_c * kappa), I_cr)", "Cracked stiffness, allowing for the load at installation"
)
effective_inertia = rules(
    "effective-inertia",
    "I_e = min(I_cr / (1 - (2 * M_cr / (3 * M))**2 * (1 - I_cr / I_g)), I_g) if M > 2 * M_cr / 3 else I_g",
    "Effective second moment of area",
    "24.2.3.5",
)
mean_inertia = rules(
    "mean-inertia", "I_e = (I_m + sum(I_s) / n_s) / 2", "Effective second moment of area of the span", "24.2.3.6"
)
immediate = rules("immediate-deflection", "delta = K * M * L**2 / (E_c * I_e)", "Immediate deflection", "24.2.3")
from_live_load = rules("live-deflection", "delta_L = max(delta_a - delta_D, 0)", "Deflection from live load", "24.2.2")
compression_ratio = rules("compression-ratio", "rho_c = A_sc / (b_1 * d)", "Ratio of bars in compression", "24.2.4")
multiplier = rules("long-term-multiplier", "lam_Delta = 2 / (1 + 50 * rho_c)", "Multiplier at five years", "24.2.4")
long_term = rules(
    "long-term-deflection", "delta_lt = lam_Delta * delta_sus + delta_L", "Long-term and live deflection", "24.2.2"
)
_SYMBOLS = {DEAD: S.delta_D, SERVICE: S.delta_a, SUSTAINED: S.delta_sus}


def check_deflection(bending: Bending, c: Calc) -> None:
    require_slender(c, bending.slender)
    deflection.require_slight_tension(c)
    for key in filter(c.has, ("concrete.creep", "concrete.shrinkage")):
        c.warn(f"{key} is not used: ACI's long-term multiplier stands for it.")
    if deflection.has_one_stiffness(c, SERVICE):
        sweeps.at_peak(c, SERVICE, deflection.deflecting_face(c, SERVICE), partial(_of_one_stiffness, bending))
        return
    for sense in (senses := bent_shape.senses(c)):
        _along_spans(bending, c, Shape(c, SERVICE, sense), may_lift=len(senses) > 1)


def _inertia(
    c: Calc, face: Face, cracked: Mapping[str, Any], moment: Step, named: Symbol = S.I_e, index: str = ""
) -> Step:
    c.use(stiffness.cracking(c, face), cracked, M=moment)
    if "eps_bi" in c and moment > 0:
        elastic.deflect(c, moment)
        c.use(I_cr=c.apply(staged_inertia, I_cr=stiffness.bare(c, face, "design")["I_cr"]))
    return c.apply(effective_inertia, named=named, index=index)


def _multiplier(c: Calc, face: Face) -> Step:
    """A face with no bars earns no help from those opposite."""
    if not geometry.layers_in_tension(c, face):
        return c.apply(multiplier, rho_c=c.constant(S.rho_c, 0, compression_ratio.source, "the face has no bars"))
    c = c.section()
    c.use(geometry.tension_bars(c, face))
    return c.apply(compression_ratio, multiplier, A_sc=geometry.compression_bars(c, face)["A_sc"])


def _compare_live(c: Calc, **verdict: Any) -> None:
    limit = deflection.deflection_limit(c, 360, "for live load on a floor", "L")
    c.compare(c.apply(from_live_load), limit, "Live-load deflection", from_live_load.source, **verdict)


def _compare_long_term(c: Calc, face: Face, **verdict: Any) -> None:
    total, source = c.apply(long_term, lam_Delta=_multiplier(c, face)), long_term.source
    brittle = deflection.has_brittle_finishes(c)
    if brittle:
        c.compare(total, deflection.finishes_limit(c, 480, source), "Deflection after finishes", source, **verdict)
    if not brittle or c.has("limits.deflection"):
        limit = deflection.deflection_limit(c, 240, "for attachments that deflection is unlikely to damage", "lt")
        c.compare(total, limit, "Long-term deflection", source, **verdict)


def _of_one_stiffness(bending: Bending, c: Calc, face: Face) -> None:
    moments = {DEAD: forces.dead_beside(c, DEAD, face), SERVICE: forces.moment(c, SERVICE, face)}
    c = c.at()
    geometry.tension_bars(c, face)
    c.given(S.L, "span.length")
    stiffened = deflection.strengthening_stiffens(c, face)
    cracked = stiffness.cracked(bending, c, face) if stiffened else stiffness.bare(c, face, "design")
    for level, moment in {**moments, SUSTAINED: forces.moment(c, SUSTAINED, face)}.items():
        under = c.section(f"Under {level.name} load")
        _inertia(under, face, cracked, moment)
        c.use(
            {
                _SYMBOLS[level].name: under.apply(
                    immediate, named=_SYMBOLS[level], K=deflection.shape_factor(under, level, face)
                )
            }
        )
    c = c.section("Against the limits")
    _compare_live(c)
    _compare_long_term(c, face)


class _Inertias:
    """The effective second moment of area of each span under one level, from its middle and its hogging ends.

    For spans that are lifted, `face` is the top one, and the ends that sag count.
    """

    def __init__(self, bending: Bending, shape: Shape, level: Level, face: Face, wanted: Mask) -> None:
        self._bending, self._shape, self._level = bending, shape, level
        other: Face = "top" if face == "bottom" else "bottom"
        sections, (beam, span) = shape.beams.sections, np.indices(shape.lengths.shape).reshape(2, -1)
        ends = [sections.standing(shape.stations(beam, span, np.full(len(beam), end)), other) for end in (0.0, 1.0)]
        self._places = [sections.standing(bent_shape.peaks(shape, level, face), face), *ends]
        bent = [
            np.nan_to_num(shape.forces.envelope(each.table, level, "moment", SIGN[each.face])) > ROUNDING
            for each in self._places
        ]
        bent[0] |= ~(bent[1] | bent[2])
        self._bent, asked = np.array(bent), np.isin(beam, shape.own) & wanted.ravel()
        found = [
            sections.measure(each, self._at, np.flatnonzero(own & asked))
            for each, own in zip(self._places, bent, strict=True)
        ]
        middle, *ends_found = np.where(self._bent, found, 0)
        count = self._bent[1:].sum(axis=0)
        hogging = sum(ends_found) / np.maximum(count, 1)
        both = mean_inertia.compiled((None, 1, None)).on_arrays(middle, hogging, 1)
        self.values = np.where(count == 0, middle, np.where(bent[0], both, hogging)).reshape(shape.lengths.shape)

    def _at(self, c: Calc, named: Symbol = S.I_e, index: str = "") -> Step:
        at = here(c)
        assert at
        moment = forces.moment(c, self._level, at.face)
        return _inertia(c, at.face, stiffness.cracked(self._bending, c, at.face), moment, named, index)

    def work(self, c: Calc, span: int) -> Step | None:
        """For a sheet: leaves `I_e`, and returns the span's largest moment, unless it only hogs at both ends."""

        def at(place: Standing, named: Symbol, index: str = "") -> Calc:
            inner = self._shape.beams.sections.visit(c, place, span)
            self._at(inner, named, index)
            return inner

        ends = [
            (place, str(span + number))
            for number, place in enumerate(self._places)
            if number and self._bent[number, span]
        ]
        if not self._bent[0, span] and len(ends) > 1:
            return None
        first = at(
            self._places[0] if self._bent[0, span] else ends[0][0], S.I_m if ends and self._bent[0, span] else S.I_e
        )
        c.use(I_e=first["I_e"], E_c=first["E_c"])
        if ends and self._bent[0, span]:
            c.constant(S.n_s, len(ends), mean_inertia.source)
            c.apply(mean_inertia, I_m=first["I_e"], I_s=tuple(at(place, S.I_s, index)["I_e"] for place, index in ends))
        return first["M"] if first["M"] > 0 else None


class _EitherWay:
    """The same for spans that are bent the usual way, and for those that upward loads lift."""

    def __init__(self, bending: Bending, shape: Shape, level: Level, may_lift: bool) -> None:
        self._lifted = bent_shape.is_lifted(shape, level) if may_lift else np.zeros(shape.lengths.shape, dtype=bool)
        self._ways = [_Inertias(bending, shape, level, "bottom", ~self._lifted)]
        self._ways += [_Inertias(bending, shape, level, "top", self._lifted)] if self._lifted.any() else []
        self.values = np.where(self._lifted, self._ways[-1].values, self._ways[0].values)

    def work(self, c: Calc, span: int) -> Step | None:
        return self._ways[int(self._lifted[0, span])].work(c, span)


def _along_spans(bending: Bending, c: Calc, shape: Shape, may_lift: bool) -> None:
    modulus = np.zeros(len(shape.lengths))
    modulus[shape.own] = elastic_materials(c, "design")["E_c"].value
    inertias = {level: _EitherWay(bending, shape, level, may_lift) for level in _SYMBOLS}

    def curvature(level: Level, table: Stations, moments: Floats) -> Floats:
        found: Floats = moments / (modulus[table.beam] * inertias[level].values[table.beam, table.span])
        return found

    shapes = {level: shape.sags(c, level, partial(curvature, level)) for level in _SYMBOLS}
    sags = {level: found[0] for level, found in shapes.items()}
    sags[SUSTAINED] = np.maximum(sags[SUSTAINED], 0)

    def work(c: Calc, level: Level, by_span: Floats) -> None:
        at, note, named = here(c), "by integrating the elastic moments along the span twice", _SYMBOLS[level]
        assert at
        if decide(np.isnan(shape.of(c, by_span))):
            raise NotChecked("the stiffness cannot be found where the span is bent most: see the other checks")
        under = c.section(f"Under {level.name} load")
        if c.sink is None or not (moment := inertias[level].work(under, int(at.table.span[at.rows[0]]))):
            c.use({named.name: shape.step(under, named, by_span, note)})
            return
        rigidity = under["E_c"].value * under["I_e"].value
        shape.step(under, S.K, by_span * rigidity / (moment.value * shape.lengths**2), note)
        c.use({named.name: under.apply(immediate, named=named, M=moment)})

    def compare(levels: tuple[Level, ...], largest: Floats, c: Calc, face: Face) -> None:
        shape.length(c)
        for level in levels:
            work(c, level, bent_shape.largest_at(largest)(sags[level]))
        shape.tabulate(c, "Curvature and deflection under service load", shapes[SERVICE][1], sags[SERVICE])
        if SUSTAINED in levels:
            c.apply(from_live_load)
            _compare_long_term(c, face, **shape.verdict())
        else:
            _compare_live(c, **shape.verdict())

    live = sags[SERVICE] - sags[DEAD]
    # The place of the largest long-term deflection hardly moves with the multiplier, which is at most 2.
    for levels, largest in (((DEAD, SERVICE), live), ((DEAD, SERVICE, SUSTAINED), live + 1.6 * sags[SUSTAINED])):
        shape.for_each_span(c, SERVICE, shapes[SERVICE][1], partial(compare, levels, largest))
