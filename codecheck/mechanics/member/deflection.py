"""The deflection of a single span from its section of largest moment, and the limits on any deflection."""

from __future__ import annotations

import numpy as np

from ...rules import MECHANICS, Calc, NotChecked, RuleSet, Source, Step, Symbol, shared
from ...rules.rows import decide
from ...solvers.equations import solve
from ..section.geometry import FACES, Face
from ..section.strengthening import FLEXURAL, strengthened_face
from ..symbols import S
from . import forces, proof, statics, sweeps
from .analysed import Analysed
from .levels import Level
from .member import member
from .stated import Stated
from .statics import is_cantilever, natural_face
from .stations import ROUNDING, SIGN, beams_of, largest_in, recorded

# In MPa on the web. In service it is about a seventh of the stress that cracks concrete.
_SLIGHT_TENSION = 0.5

rules = RuleSet("deflection", MECHANICS, S, "one stiffness along the span, rigid supports, and no shear deformation")

uniform_span = rules("uniform-span", "K = 5 / 48", "Deflection factor of a simple span under uniform load")
uniform_cantilever = rules("uniform-cantilever", "K = 1 / 4", "Deflection factor of a cantilever under uniform load")
arc_span = rules("arc-span", "K = 1 / 8", "Deflection factor of a simple span with constant curvature")
arc_cantilever = rules("arc-cantilever", "K = 1 / 2", "Deflection factor of a cantilever with constant curvature")
end_slope = rules(
    "end-slope",
    "B_0 = R_A * L**2 / 6 - w * L**3 / 24 - sum(P_d * (L - a_P)**3) / (6 * L)",
    "Slope at the left support, times the stiffness",
)
slope_change = rules(
    "slope-change",
    "B_z = R_A * z**2 / 2 - w * z**3 / 6 - sum(P_d * max(z - a_P, 0)**2) / 2",
    "Change of slope, times the stiffness",
)
span_sag = rules(
    "span-sag",
    "D_z = B_0 * z - R_A * z**3 / 6 + w * z**4 / 24 + sum(P_d * max(z - a_P, 0)**3) / 6",
    "Deflection where the slope is zero, times the stiffness",
)
tip_sag = rules(
    "tip-sag",
    "D_z = w * L**4 / 8 + sum(P_d * a_P**2 * (3 * L - a_P)) / 6",
    "Deflection of the tip, times the stiffness",
)
factor = rules("factor", "K = D_z / (M * L**2)", "Deflection factor of these loads", valid="K > 0")
long_enough = rules("long-enough", "L_f >= 0.75 * L", "The strengthening is long enough to stiffen the span")
limit = rules("limit", "delta_lim = L / r_lim", "Limit of deflection")


def has_one_stiffness(c: Calc, service: Level) -> bool:
    """Whether the beam is a single `span` whose deflection follows from its section of largest moment."""
    beams = member(c)
    if isinstance(beams.forces, Stated) and not beams.layout.spans:
        return not beams.forces.anywhere("at")
    if c.has("spans") or not beams.sections.is_prismatic:
        return False
    if any(not c.has(f"{entry}.length") for entry in beams.layout.extents):
        return False
    if isinstance(beams.forces, Stated):
        return not beams.forces.is_along(c, service)
    usual = all(piece.whole or c.has(f"{piece.entry}.point") for piece in beams.forces.pieces)
    return usual and not c.has(f"{FLEXURAL}.1") and len(sweeps.faces_in_tension(c, service)) < 2


def require_slight_tension(c: Calc) -> None:
    """Deflection counts no axial force. Compression only stiffens a beam, but tension helps to crack it."""
    beams = member(c)
    if isinstance(beams.forces, Stated) and forces.has_axial_force(c):
        tension = -np.nan_to_num(beams.forces.values("axial")).min(axis=1)
        web = beams.layout.column(beams.layout.inputs["section.width"]) * beams.layout.heights.min(axis=1)
        if decide((tension > _SLIGHT_TENSION * web)[beams_of(c)]):
            raise NotChecked(f"deflection is not covered under factored axial tension of over {_SLIGHT_TENSION} MPa")
        c.option(
            "axial force in deflection", "not counted", "it is compression, or too slight to crack the beam sooner"
        )


def deflecting_face(c: Calc, service: Level) -> Face:
    """The face in tension as the span deflects."""
    c.given(S.L, "span.length")
    if not sweeps.has_moments(c):
        raise NotChecked("neither loads nor a moment is given")
    if isinstance(found := member(c).forces, Stated):
        for face in FACES:
            found.require_moments(c, service, face)
    loaded = sweeps.faces_in_tension(c, service)
    if c.has("loads") and loaded:
        return loaded[0]
    if loaded and natural_face(c) not in loaded:
        raise NotChecked("the actions give no service moment in the sense in which this span deflects")
    return natural_face(c)


def strengthening_stiffens(c: Calc, face: Face) -> bool:
    """One stiffness stands for the whole span, so a short strengthening is not counted."""
    if strengthened_face(c) != face or not c.has(f"{FLEXURAL}.length"):
        return True
    return c.holds(long_enough, L_f=c.given(S.L_f, f"{FLEXURAL}.length"), L=c.given(S.L, "span.length"))


def arc_factor(c: Calc, named: Symbol = S.K) -> Step:
    return c.apply(arc_cantilever if is_cantilever(c) else arc_span, named=named)


@shared(lambda level, face: f"Deflected shape under the {level.name} load")
def _shape(c: Calc, level: Level, face: Face) -> None:
    found, moment = member(c).forces, forces.moment(c, level, face)
    if isinstance(found, Stated) or moment <= ROUNDING:
        c.note("The shape of the moment diagram is not known, so the curvature is taken as constant: an upper bound.")
        arc_factor(c)
        return
    _loads_at_peak(c, found, level, face)
    c.use(M=moment if face == natural_face(c) else c.section().apply(statics.reversal, named=moment.symbol, w=moment))
    if not c.series("P_d"):
        c.apply(uniform_cantilever if is_cantilever(c) else uniform_span)
    elif is_cantilever(c):
        c.apply(tip_sag, factor)
    else:
        c.apply(end_slope)
        solve(c, S.z, 0.0, c["L"].value, lambda s: (s.apply(slope_change), s["B_0"]))
        c.apply(span_sag, factor)


def _loads_at_peak(c: Calc, found: Analysed, level: Level, face: Face) -> None:
    """Leaves `L`, `w`, `P_d` and `a_P` of the combination that bends the face most, and with point loads `R_A`."""
    table, beam = found.for_moments(level, face), beams_of(c)
    peak = table.take(largest_in(table.beam, found.envelope(table, level, "moment", SIGN[face]))[beam])
    if c.sink is not None:
        c.use(proof.span_loads(proof.pattern_at(found, peak, level, "moment", SIGN[face]), c, 0))
        return
    weights, pieces = found.choice(peak, level, "moment", SIGN[face]).weights, found.elastic.pieces
    c.given(S.L, "span.length")
    recorded(c, S.w, (weights * pieces.first[:, beam]).sum(axis=0))
    points = [at for at, piece in enumerate(found.pieces) if not piece.whole]
    points = points if decide(np.any(weights[points] != 0, axis=0)) else []
    c.use(P_d=tuple(recorded(c, S.P_d, weights[at] * pieces.point[at, beam]) for at in points))
    c.use(a_P=tuple(recorded(c, S.a_P, pieces.start[at, beam]) for at in points))
    c.apply(statics.reaction)


def shape_factor(c: Calc, level: Level, face: Face) -> Step:
    """`K`, such that the deflection is K L² times the curvature at the largest moment."""
    found: Step = _shape(c.at(), level.combined if c.has("loads") else level, face)["K"]
    return found


def deflection_limit(c: Calc, ratio: float, why: str, index: str = "") -> Step:
    """The file's limit, or else the span `L` over `ratio`. `index` tells a code's several limits apart."""
    if c.has("limits.deflection.length"):
        return c.given(S.delta_lim, "limits.deflection.length")
    if c.has("limits.deflection.ratio"):
        return c.apply(limit, r_lim=c.given(S.r_lim, "limits.deflection.ratio"))
    return c.apply(limit, index=index, r_lim=c.given(S.r_lim, "limits.deflection.ratio", ratio, why, index))


def has_brittle_finishes(c: Calc) -> bool:
    return bool(c.option("limits.finishes", "") == "brittle")


def finishes_limit(c: Calc, ratio: float, source: Source) -> Step:
    return c.apply(limit, index="f", r_lim=c.constant(S.r_lim, ratio, source, "under brittle finishes", "f"))
