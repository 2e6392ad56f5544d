"""The sheet's proof of an analysed force: the combination's loads, the support moments, then statics to the station."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np

from ...rules import MECHANICS, Calc, RuleSet, Step, Symbol, shared
from ...solvers.continuous import BESIDE
from ..section.geometry import gross_section
from . import compatibility, loads, statics
from .analysed import Analysed, Force
from .combining import Choice
from .levels import Level
from .loads import SELF_WEIGHT, Piece
from .notation import S
from .stations import Stations

rules = RuleSet("statics", MECHANICS, S, statics.rules.scope)

left_face = rules("left-face", "z = t_s / 2", "Face of the left support")
right_face = rules("right-face", "z = L - t_s / 2", "Face of the right support")
face_moment = rules("face-moment", "M = max(-M_z, min(k_F * M_F, -M_c))", "Hogging moment at a monolithic face")


@dataclass(frozen=True)
class Pattern:
    """One combination of a level, with the positions of the pieces of load that are present."""

    forces: Analysed
    level: Level
    combination: int
    present: tuple[int, ...]
    name: str = field(compare=False, default="")

    def factor(self, c: Calc, piece: Piece) -> Step:
        combination = self.forces.factors(self.level).combinations[self.combination]
        return (combination.dead if piece.kind.case == "dead" else combination.variable[piece.kind])(c.section())

    def on(self, span: int) -> Pattern:
        """What one span's loads depend on, so that patterns which agree there share its steps."""
        own = tuple(position for position in self.present if self.forces.pieces[position].span == span)
        weights = np.zeros((len(self.forces.pieces), 1))
        weights[list(own), 0] = self.weights[list(own)]
        factors = self.forces.factors(self.level)
        name = factors.names(Choice(np.array([self.combination]), weights), self.forces.loading.letters, 1)[0]
        return Pattern(self.forces, self.level.combined, self.combination, own, name)

    @property
    def weights(self) -> Any:
        weights = np.zeros(len(self.forces.pieces))
        weights[list(self.present)] = self.forces.factors(self.level).on_pieces(self.combination)[list(self.present)]
        return weights


def pattern_at(forces: Analysed, station: Stations, level: Level, force: Force, sign: int) -> Pattern:
    return pattern_of(forces, level, forces.choice(station, level, force, sign))


def pattern_of(forces: Analysed, level: Level, choice: Choice) -> Pattern:
    name = forces.factors(level).names(choice, forces.loading.letters, len(forces.layout.spans))[0]
    present = tuple(np.flatnonzero(choice.weights[:, 0]).tolist())
    return Pattern(forces, level.combined, int(choice.combination[0]), present, name)


def span_length(c: Calc, spans: list[str], span: int) -> Step:
    return c.given(S.L, f"{spans[span]}.length", index=str(span + 1) if len(spans) > 1 else "")


@shared("Loads", general=True)
def _support_place(c: Calc, spans: tuple[str, ...], support: int) -> None:
    lengths = tuple(span_length(c, list(spans), span) for span in range(support))
    c.use(x_0=lengths[0] if support == 1 else c.apply(statics.span_start, index=str(support + 1), L=lengths))


def support_place(c: Calc, spans: list[str], support: int) -> Step:
    """From the left end."""
    place: Step = _support_place(c, tuple(spans), support)["x_0"]
    return place


def _of_span(pattern: Pattern, span: int) -> str:
    return f" on span {span + 1}" * (len(pattern.forces.layout.spans) > 1)


@shared(lambda pattern, span: f"Load{_of_span(pattern, span)}: {pattern.name}")
def _span_loads(c: Calc, pattern: Pattern, span: int) -> None:
    """`L`, the uniform load `w`, the series `P_d` and `a_P` of point loads, and other `lines`; with these, `R_A`."""
    forces = pattern.forces
    pieces, index = [forces.pieces[at] for at in pattern.present], span_length(c, forces.layout.spans, span).index

    def size(piece: Piece) -> Step:
        if piece.entry != SELF_WEIGHT:
            return loads.size_of(c, piece.entry)
        weight: Step = loads.own_weight(_in_span(c, forces, span), forces.loading.unit_weight)["g_sw"]
        return weight

    dead = [piece for piece in pieces if piece.whole and piece.kind.case == "dead"]
    variable = [piece for piece in pieces if piece.whole and piece.kind.case != "dead"]
    c.use(g=tuple(map(size, dead)), q=tuple(map(size, variable)))
    c.use(gamma_G=pattern.factor(c, Piece(SELF_WEIGHT, loads.DEAD, span, True)))
    if len({piece.kind for piece in variable}) > 1:
        c.apply(statics.uniform_mixed_load, index=index, gamma_Q=tuple(pattern.factor(c, each) for each in variable))
    elif variable:
        c.apply(statics.uniform_load, index=index, gamma_Q=pattern.factor(c, variable[0]))
    else:
        c.apply(statics.uniform_dead_load, index=index)
    points = [piece for piece in pieces if c.has(f"{piece.entry}.point")]
    c.use(a_P=tuple(_place(c.section(), pattern, piece, "at", S.a_P) for piece in points))
    factored = (
        c.section().apply(statics.point_load, index=size(each).index, gamma_P=pattern.factor(c, each), P=size(each))
        for each in points
    )
    c.use(P_d=tuple(factored))
    c.use(lines=[_line(c.section(), pattern, piece) for piece in pieces if not piece.whole and piece not in points])
    if statics.lines(c):
        c.apply(statics.reaction_with_lines, index=index, R_p=statics.each_line(c, statics.line_reaction))
    elif points:
        c.apply(statics.reaction, index=index)


def _in_span(c: Calc, forces: Analysed, span: int) -> Calc:
    return c if forces.is_prismatic else forces.sections.visit(c, forces.middles, span)


def _is_local(c: Calc, pattern: Pattern, piece: Piece) -> bool:
    return c.has(f"{piece.entry}.span") or len(pattern.forces.layout.spans) == 1


def _stated_place(c: Calc, pattern: Pattern, piece: Piece, name: str, symbol: Symbol) -> Step:
    """As the file measures it."""
    spans, key, index = pattern.forces.layout.spans, f"{piece.entry}.{name}", piece.entry.partition(".")[2]
    if c.has(key):
        return c.given(symbol, key, index=index)
    if name == "start":
        return c.constant(symbol, 0, MECHANICS, "the left end", index)
    return span_length(c, spans, piece.span) if _is_local(c, pattern, piece) else support_place(c, spans, len(spans))


def _place(c: Calc, pattern: Pattern, piece: Piece, name: str, symbol: Symbol) -> Step:
    """From the left end of the piece's span."""
    if _is_local(c, pattern, piece) or (piece.span == 0 and name != "end"):
        stated = _stated_place(c, pattern, piece, name, symbol)
        # An end may overrun its span by the rounding of its unit.
        if stated <= c["L"]:
            return stated
    else:
        stated = _stated_place(c, pattern, piece, name, {"at": S.x_s, "start": S.x_1, "end": S.x_2}[name])
    start = support_place(c, pattern.forces.layout.spans, 0 if _is_local(c, pattern, piece) else piece.span)
    return c.apply(statics.into_span, named=symbol, index=piece.entry.partition(".")[2], x_s=stated, x_0=start)


def _line(c: Calc, pattern: Pattern, piece: Piece) -> dict[str, Step]:
    entry, index = piece.entry, piece.entry.partition(".")[2]
    c.use(a_1=_place(c, pattern, piece, "start", S.a_1), a_2=_place(c, pattern, piece, "end", S.a_2))
    c.use(gamma_P=pattern.factor(c, piece), q_1=loads.size_of(c, entry))
    if not c.has(f"{entry}.uniform_end"):
        c.use(w_2=c.apply(statics.line_load, index=index))
    elif _is_local(c, pattern, piece):
        last = c.given(S.q_2, f"{entry}.uniform_end", index=index)
        c.use(w_2=c.section().apply(statics.line_load, named=S.w_2, index=index, q_1=last))
        c.apply(statics.line_load, index=index)
    else:
        c.given(S.q_2, f"{entry}.uniform_end", index=index)
        first = _stated_place(c, pattern, piece, "start", S.x_1 if piece.span else S.a_1)
        c.use(x_1=first, x_2=_stated_place(c, pattern, piece, "end", S.x_2))
        c.use(x_0=support_place(c, pattern.forces.layout.spans, piece.span))
        c.use(w_2=c.section().apply(statics.rising_load, named=S.w_2, index=index, z=c["a_2"]))
        c.apply(statics.rising_load, index=index, z=c["a_1"])
    c.apply(statics.loaded_length, statics.first_centroid, statics.second_centroid, index=index)
    return {name: c[name] for name in ("a_1", "c_p", "e_1", "e_2", "w_1", "w_2")}


def span_loads(pattern: Pattern, c: Calc, span: int) -> dict[str, Any]:
    return _span_loads(c.at(), pattern.on(span), span)


@shared(lambda pattern, span: f"Load{_of_span(pattern, span)}: {pattern.name}")
def _turns(c: Calc, pattern: Pattern, span: int) -> None:
    c.use(_span_loads(c, pattern, span))
    compatibility.end_turns(c)


def span_turns(pattern: Pattern, c: Calc, span: int) -> dict[str, Any]:
    return _turns(c.at(), pattern.on(span), span)


@shared(lambda pattern: f"Moments at the supports: {pattern.name}")
def _support_moments(c: Calc, pattern: Pattern) -> None:
    """`moments`, as `Supports.prove` gives them."""
    forces, beams = pattern.forces, pattern.forces.elastic
    ends = [np.zeros(1) if each is None else pattern.weights @ each[:, 0] for each in (beams.left, beams.right)]
    supports = compatibility.Supports(
        forces.layout.kinds,
        forces.springs[0].tolist(),
        np.transpose(ends).tolist(),
        partial(span_loads, pattern),
        partial(span_turns, pattern),
        lambda s, span: gross_section(_in_span(s, forces, span), "bottom")["I_g"],
        forces.is_prismatic,
        forces.loading.modulus,
    )
    moments, cut = supports.prove(c), dict[Step, Step]()
    for (span, end), moment in moments.items() if pattern.level.ultimate else ():
        if forces.cuts[0, span + end] and moment not in cut:
            c.given(S.r_M, "parameters.redistribution")
            cut[moment] = c.apply(compatibility.redistributed, index=f"{moment.index},red", M_S=moment)
    c.use(moments={side: cut.get(moment, moment) for side, moment in moments.items()})


@shared(lambda pattern, span: f"Moments at the supports: {pattern.name}")
def _span(c: Calc, pattern: Pattern, span: int) -> None:
    c.use(span_loads(pattern, c, span))
    if pattern.forces.elastic.left is not None or statics.lines(c):
        moments = _support_moments(c, pattern)["moments"]
        c.use(M_A=moments[span, 0], M_B=moments[span, 1])
        c.apply(statics.uniform_end_shear if statics.is_uniform(c) else statics.end_shear, index=c["L"].index)


def _is_at(z: float, place: float) -> bool:
    return abs(z - place) < BESIDE / 2


def moment(
    c: Calc,
    forces: Analysed,
    station: Stations,
    level: Level,
    sign: int,
    named: Symbol,
    z: Step | None,
    pattern: Pattern | None = None,
) -> Step:
    """The envelope's moment at one station, as a magnitude. `z` is its place, if a rule has found that.

    Under a given `pattern` it is the elastic moment at the station itself, even within a monolithic support.
    """
    c, span, limits = c.section(), int(station.span[0]), None if pattern else forces.bending_limits
    at, length = (station if pattern else forces.at_faces(station)).z.item(), forces.layout.lengths[0, span]
    pattern = pattern or pattern_at(forces, station, level, "moment", sign)
    symbol, right = named if sign > 0 else S.M_z, int(at > length / 2)
    if forces.elastic.left is not None and (_is_at(at, 0) or _is_at(at, length)):
        signed: Step = _support_moments(c.at(), pattern)["moments"][span, right]
        return signed if sign > 0 else c.apply(statics.hogging, named=named, M_z=signed)
    c.use(_span(c.at(), pattern, span))
    if at_face := limits is not None and _is_at(at, limits[right][0, span]) and 0 < at < length:
        support_width(c, span + right)
        z = c.apply(right_face if right else left_face)
    if z is None and "V_A" not in c and statics.is_uniform(c) and _is_at(at, length / 2):
        signed = c.apply(statics.midspan_moment, named=symbol)
    else:
        signed = statics.moment_at(c, z or c.record(S.z, at, note="the section that is checked"), symbol)
    if sign > 0:
        return signed
    floor = forces.face_floor(station, level) if at_face else None
    if floor is None or floor[0] <= -signed.value or forces.loading.face_floor is None:
        return c.apply(statics.hogging, named=named)
    turns = span_turns(pattern, c, span)
    near, far = (turns[name] for name in (("T_B", "T_A") if right else ("T_A", "T_B")))
    c.apply(compatibility.fixed_end_moment, T_A=near, T_B=far)
    return c.apply(face_moment, named=named, k_F=forces.loading.face_floor(c), M_c=c["M_B" if right else "M_A"])


def support_width(c: Calc, support: int) -> Step:
    return c.given(S.t_s, f"supports.{support + 1}.width", index=str(support + 1))


def shear(c: Calc, forces: Analysed, station: Stations, level: Level, sign: int, named: Symbol, z: Step | None) -> Step:
    """The same for the shear of one sign."""
    c, at = c.section(), station.z.item()
    c.use(_span(c.at(), pattern_at(forces, station, level, "shear", sign), int(station.span[0])))
    z = z or c.record(S.z, at, note="the section that is checked")
    signed = statics.shear_at(c, z, at + station.side.item() * BESIDE, named if sign > 0 else S.V_z)
    return signed if sign > 0 else c.apply(statics.reversed_shear, named=named)
