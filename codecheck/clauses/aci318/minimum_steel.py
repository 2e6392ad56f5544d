"""The least area of bars in tension, to ACI 318."""

from __future__ import annotations

from ...mechanics.member import forces, sweeps
from ...mechanics.section import geometry
from ...mechanics.section.geometry import SENSE, Face
from ...rules import Calc, RuleSet, Step, Symbols
from . import notation
from .loads import FACTORED
from .materials import materials
from .notation import ACI_318, SCOPE, in_both_units

S = Symbols(
    notation.S,
    b_c=("width of the stress block", "mm"),
    N_t=("axial tension", "kN"),
    A_s_req=("area of bars that the analysis requires", "mm2"),
    A_s_third=("a third more than that area", "mm2"),
)
rules = RuleSet("aci318", ACI_318, S, SCOPE)

minimum_steel = in_both_units(
    rules,
    "minimum-steel",
    "A_s_min = max(0.25 * sqrt(f_c), 1.4) * b_min * d / min(f_y, 550)",
    "A_s_min = max(3 * sqrt(f_c), 200) * b_min * d / min(f_y, 80000)",
    "Minimum area of bars",
    "9.6.1",
    "secondary",
)
flange_in_tension = rules(
    "flange-in-tension", "b_min = min(b_f, 2 * b)", "Width with the flange in tension", "9.6.1", standing="secondary"
)
block_fits = rules(
    "block-fits",
    "M_u <= 0.9 * 0.85 * f_c * b_c * a * (d - a / 2)",
    "The moment needs a stress block no deeper than this",
    "22.2.2.4",
    standing="secondary",
)
required_steel = rules(
    "required-steel",
    "A_s_req = (0.85 * f_c * b_c * (d - sqrt(d**2 - 2 * M_u / (0.9 * 0.85 * f_c * b_c))) + abs(sum(N_t)) / 0.9) / f_y",
    "Area that the analysis requires",
    "9.6.1.3",
    standing="secondary",
)
third_more = rules("third-more", "A_s_third = 4 * A_s_req / 3", "A third more", "9.6.1.3", standing="secondary")

_SOURCE = flange_in_tension.source


def check_minimum_steel(c: Calc) -> None:
    sweeps.over_moments(c, FACTORED, _check_station)


def _check_station(c: Calc, face: Face) -> None:
    c.use(materials(c, "design"))
    geometry.provided_steel(c, face)
    title = f"Minimum steel, {SENSE[face]}"
    determinate = forces.is_determinate(c) if face == "top" and geometry.is_tee(c) else False
    c.compare(_least(c, face, c.apply(flange_in_tension) if determinate else c["b"]), c["A_s"], title, _SOURCE)
    if determinate is None:
        cantilever = c.section("If the beam is a cantilever or an overhang")
        least = _least(cantilever, face, cantilever.apply(flange_in_tension))
        reason = (
            "a cantilever or an overhang needs more with its flange in tension: give the spans to say which this is"
        )
        if least > c["A_s"]:
            cantilever.compare(least, c["A_s"], f"{title}, if determinate", _SOURCE, otherwise="warn", reason=reason)


def _least(c: Calc, face: Face, width: Step) -> Step:
    """The minimum or, for bars that fall short of it, a third more than the station needs if that is less."""
    least = c.apply(minimum_steel, b_min=width)
    if least <= c["A_s"] or c["A_s"] <= 0 or not forces.gives(c, FACTORED):
        return least
    moment, axial = forces.moment(c, FACTORED, face), forces.axial(c)
    if moment <= 0:
        return least
    c.use(M_u=moment, N_t=(axial,) if axial and axial < 0 else ())
    in_flange = face == "bottom" and geometry.is_tee(c) and c["h_f"] < c["d"]
    if in_flange and c.scratch().holds(block_fits, b_c=c["b_f"], a=c["h_f"]):
        c.use(b_c=c["b_f"])
    elif c.scratch().holds(block_fits, b_c=c["b"], a=c["d"]):
        c.use(b_c=c["b"])
    else:
        return least
    return min(least, c.apply(required_steel, third_more))
