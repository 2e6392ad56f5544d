"""Deflection to Eurocode 2, from mean curvatures: along each span, or at the largest moment of a single `span`."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...mechanics.member import bent_shape, deflection, forces, sweeps
from ...mechanics.member.bent_shape import Shape
from ...mechanics.member.levels import Level
from ...mechanics.member.stations import SIGN, Floats
from ...mechanics.section import elastic, geometry
from ...mechanics.section.geometry import Face
from ...rules import Calc, NotChecked, RuleSet, Step, Symbol, Symbols
from ...rules.rows import decide
from ..common.amendments import amendable
from ..common.bending import Bending
from ..common.scope import require_slender
from . import notation, stiffness
from .loads import CHARACTERISTIC, DEAD, QUASI_PERMANENT
from .notation import EC2, SCOPE
from .stresses import cracked

SHRINKAGE = 0.0004
LIMITS = EC2.clause("7.4.1", "secondary")

S = Symbols(
    notation.S,
    kappa_t=("mean curvature under load and shrinkage", "1/m"),
    delta_0=("immediate deflection under dead load", "mm"),
    delta_f=("deflection after the finishes are in place", "mm"),
)
rules = RuleSet("ec2", EC2.clause("7.4.3", "secondary"), S, SCOPE)

# Cracks that the characteristic load has opened stay open under the quasi-permanent one.
distribution = rules(
    "distribution",
    "zeta = 1 - 0.5 * (M_cr / max(M_qp, M_cr))**2 if max(M_Ek, M_qp) > M_cr else 0",
    "Share of the cracked state, under sustained load",
)
first_distribution = rules(
    "first-distribution", "zeta = 1 - (M_cr / M)**2 if M > M_cr else 0", "Share of the cracked state, at first loading"
)
mean_curvature = rules("mean-curvature", "kappa_m = zeta * kappa + (1 - zeta) * kappa_I", "Mean curvature")
shrinkage_curvature = rules(
    "shrinkage-curvature", "kappa_cs = eps_cs * sum(m * A_i * (d_i - x_cr)) / I_cr", "Curvature from shrinkage"
)
total_curvature = rules("total-curvature", "kappa_t = kappa_m + kappa_cs", "Curvature under load and shrinkage")
total_deflection = rules(
    "deflection", "delta = (K * kappa_m + K_cs * max(kappa_cs, 0)) * L**2", "Deflection under load and shrinkage"
)
from_curvature = rules("deflection-from-curvature", "delta = K * kappa * L**2", "Deflection")
after_finishes = rules(
    "deflection-after-finishes", "delta_f = max(delta - delta_0, 0)", "Deflection after finishes", "7.4.1"
)


@amendable
def cracked_share(c: Calc) -> Step:
    """`zeta` in the long term, given `M_cr`, `M_qp` and `M_Ek`."""
    return c.apply(distribution)


def _uncracked(c: Calc, face: Face, moment: Step) -> Calc:
    """Given the cracked section, leaves `kappa`, `kappa_I` and `M_cr`. It returns a scope of the uncracked section."""
    elastic.deflect(c, moment)
    c.use(f_ct=c["f_ctm"])
    elastic.uncracked_section(c, face)
    uncracked = c.section()
    uncracked.use(x_cr=c["x_un"], I_cr=c["I_un"])
    c.use(kappa_I=uncracked.apply(elastic.curvature, named=S.kappa_I, M=moment))
    return uncracked


def _long_term(c: Calc, face: Face) -> None:
    """Given the long-term cracked section, `M_qp` and `M_Ek`, leaves `kappa_m` and `kappa_cs`."""
    stiffness.creep_under(c, face, c["M_qp"])
    uncracked = _uncracked(c, face, c["M_qp"])
    cracked_share(c)
    c.apply(mean_curvature)
    shrinking = c.section()
    if "A_f" in c:
        c.note("The concrete has shrunk before it is strengthened, so shrinkage acts on the plain section.")
        shrinking.use(stiffness.bare(c, face, True))
    strain = c.given(S.eps_cs, "concrete.shrinkage", SHRINKAGE, "typical of a beam indoors")
    before = uncracked.apply(shrinkage_curvature, named=S.kappa_cs_I, eps_cs=strain)
    after = shrinking.apply(shrinkage_curvature, named=S.kappa_cs_II, eps_cs=strain)
    c.use(kappa_cs=shrinking.apply(mean_curvature, named=S.kappa_cs, kappa=after, kappa_I=before))


def _first_curvature(c: Calc, face: Face, moment: Step) -> Step:
    """Given the short-term cracked section."""
    _uncracked(c, face, moment)
    return c.apply(first_distribution, mean_curvature, M=moment)


def check_deflection(bending: Bending, c: Calc) -> None:
    require_slender(c, bending.slender)
    deflection.require_slight_tension(c)
    if deflection.has_one_stiffness(c, CHARACTERISTIC):
        face = deflection.deflecting_face(c, CHARACTERISTIC)
        sweeps.at_peak(c, QUASI_PERMANENT, face, partial(_of_one_stiffness, bending))
        return
    for sense in bent_shape.senses(c):
        _along_spans(bending, c, Shape(c, CHARACTERISTIC, sense))


def _of_one_stiffness(bending: Bending, c: Calc, face: Face) -> None:
    whole = c.at()
    geometry.tension_bars(whole, face)
    whole.given(S.L, "span.length")
    stiffened = deflection.strengthening_stiffens(whole, face)

    def section(long_term: bool) -> Calc:
        inner = whole.section("" if long_term else "At first, under dead load")
        inner.use(cracked(bending, inner, face, long_term) if stiffened else stiffness.bare(inner, face, long_term))
        return inner

    c = section(True)
    c.use(M_Ek=forces.moment(c, CHARACTERISTIC, face), M_qp=forces.moment(c, QUASI_PERMANENT, face))
    _long_term(c, face)
    c.use(K_cs=deflection.arc_factor(c.section(), S.K_cs), K=deflection.shape_factor(c, QUASI_PERMANENT, face))
    c.compare(
        c.apply(total_deflection),
        deflection.deflection_limit(c, 250, "the limit of 7.4.1"),
        "Long-term deflection",
        LIMITS,
    )
    if deflection.has_brittle_finishes(c):
        first = section(False)
        curvature = _first_curvature(first, face, forces.moment(first, DEAD, face))
        shape = deflection.shape_factor(first, DEAD, face) if c.has("loads") else c["K"]
        c.use(delta_0=first.apply(from_curvature, named=S.delta_0, K=shape, kappa=curvature))
        _compare_after_finishes(c)


def _compare_after_finishes(c: Calc, **verdict: object) -> None:
    limit = deflection.finishes_limit(c, 500, LIMITS)
    c.compare(c.apply(after_finishes), limit, "Deflection after finishes", LIMITS, **verdict)  # type: ignore[arg-type]


def _along_spans(bending: Bending, c: Calc, shape: Shape) -> None:
    def long_term(c: Calc, face: Face, moment: Step) -> Step:
        c.use(cracked(bending, c, face, True), M_qp=moment, M_Ek=forces.moment(c, CHARACTERISTIC, face))
        _long_term(c, face)
        return c.apply(total_curvature)

    def at_first(c: Calc, face: Face, moment: Step) -> Step:
        c.use(cracked(bending, c, face, False))
        return _first_curvature(c, face, moment)

    def worked(c: Calc, face: Face, level: Level, curvature: bent_shape.Curvature, sags: Floats, named: Symbol) -> Step:
        """On the sheet, as a multiple of one curvature that is worked in full."""
        if decide(np.isnan(shape.of(c, sags))):
            raise NotChecked(stops[0] if stops else "the curvature cannot be found all along the span")
        note = "by integrating the curvature along the span twice"
        at = c.section()
        if c.sink is not None and SIGN[face] * shape.signed_moment(c, level) > 0:
            kappa = curvature(at, face, shape.moment(at, level, face))
            if kappa > 0:
                shape.step(at, S.K, sags / (kappa.value * shape.lengths**2), note)
                return at.apply(from_curvature, named=named, kappa=kappa)
        return shape.step(at, named, sags, note)

    def in_the_long_term(c: Calc, face: Face) -> None:
        shape.length(c)
        total = worked(c, face, QUASI_PERMANENT, long_term, np.maximum(sags.max(axis=2), 0), S.delta)
        shape.tabulate(c, "Long-term curvature and deflection", curvatures, sags)
        limit = deflection.deflection_limit(c, 250, "the limit of 7.4.1")
        c.compare(total, limit, "Long-term deflection", LIMITS, **shape.verdict())

    def after(c: Calc, face: Face) -> None:
        shape.length(c)
        c.use(delta=worked(c, face, QUASI_PERMANENT, long_term, where(sags), S.delta))
        c.use(delta_0=worked(c.section("At first, under dead load"), face, DEAD, at_first, where(first), S.delta_0))
        _compare_after_finishes(c, **shape.verdict())

    stops: list[str] = []
    sags, curvatures = shape.sags(c, QUASI_PERMANENT, shape.by_rules(QUASI_PERMANENT, long_term, stops))
    shape.for_each_span(c, QUASI_PERMANENT, curvatures, in_the_long_term)
    if deflection.has_brittle_finishes(c):
        first = shape.sags(c, DEAD, shape.by_rules(DEAD, at_first, stops))[0]
        where = bent_shape.largest_at(sags - first)
        shape.for_each_span(c, QUASI_PERMANENT, curvatures, after)
