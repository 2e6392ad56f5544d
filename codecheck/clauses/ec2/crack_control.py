"""The least steel that keeps a first crack from opening wide, to Eurocode 2."""

from __future__ import annotations

from ...mechanics.member import forces, sweeps
from ...mechanics.section import geometry, layout
from ...mechanics.section.geometry import SENSE, Face
from ...rules import Calc, RuleSet, Step, Symbols
from ..common import flange_shear
from ..common.amendments import amendable
from . import materials, notation
from .loads import ULTIMATE
from .notation import EC2, SCOPE

S = Symbols(
    notation.S,
    k_c=("factor for the distribution of stress just before cracking", ""),
    k_h=("factor for self-equilibrating stresses", "", "k"),
    s_k=("height of the web, or width of an outstand of the flange", "mm"),
    A_ct=("area of concrete in tension just before cracking", "mm2"),
    A_s_cr=("least area of bars for the control of cracks", "mm2", "A_s,min"),
    A_s_part=("least area of bars for the web or the flange", "mm2", "A_s,min"),
    A_s_skin=("least area of bars along the sides", "mm2"),
    A_skin=("area of the bars along the sides", "mm2"),
)
DEEP = 1000

rules = RuleSet("ec2", EC2.clause("7.3.2", "secondary"), S, f"{SCOPE}; cracks that form after 28 days")

size_factor = rules(
    "crack-size-factor",
    "k_h = max(0.65, min(1 - 0.35 * (s_k - 300) / 500, 1))",
    "Factor for size",
    empirical_in=("mm",),
)
web_in_bending = rules("web-stress-factor", "k_c = 0.4", "Factor for a web in bending")
web_in_tension = rules(
    "stretched-web-factor", "k_c = min(0.4 * (1 - 1.5 * N / (A_g * f_ctm)), 1)", "Factor for a web with axial tension"
)
web_area = rules("web-in-tension", "A_ct = b * (h - y_g)", "Area of the web in tension")
flange_factor = rules(
    "flange-stress-factor",
    "k_c = max(0.5, 0.9 * (1 - min(h_f, h - y_g) / (2 * (h - y_g))))",
    "Factor for a flange in tension",
)
flange_area = rules("flange-in-tension", "A_ct = (b_f - b) * min(h_f, h - y_g)", "Area of the outstands in tension")
least_steel = rules("crack-steel", "A_s_cr = k_c * k_h * f_ctm * A_ct / f_yk", "Least area of bars")
both_parts = rules("crack-steel-together", "A_s_cr = sum(A_s_part)", "Least area for the web and the flange")
skin_steel = rules(
    "skin-steel",
    "A_s_skin = 0.4 * 0.5 * f_ctm * b * max(0, d_i - y_g) / f_yk",
    "Least area of bars along the sides of a deep web",
    "7.3.3",
    standing="unconfirmed",
)


@amendable
def least_area(c: Calc, face: Face, axial: Step | None) -> Step:
    """Given the gross section, `f_ctm` and `f_yk`. An axial compression is not counted."""
    if axial and axial < 0:
        c.apply(web_in_tension, N=axial)
    else:
        c.apply(web_in_bending)
    if face == "bottom" or not geometry.is_tee(c):
        return c.apply(size_factor, web_area, least_steel, s_k=c["h"])
    web = c.apply(size_factor, web_area, least_steel, s_k=c["h"], index="w")
    flange = c.apply(
        flange_factor, size_factor, flange_area, least_steel, s_k=flange_shear.outstand_width(c), index="f"
    )
    return c.apply(both_parts, A_s_part=(web, flange))


def assume_spread(c: Calc, face: Face) -> None:
    """Says on the sheet where the top bars of a flange in tension are taken to lie."""
    if face == "top" and geometry.is_tee(c):
        why = "for cracks, as 9.2.1.2 asks; their gaps and bond are found as if all lay in the web, where they fit"
        c.option("top bars", "spread over the flange", why)


def check_crack_control(c: Calc) -> None:
    sweeps.over_moments(c, ULTIMATE, _check_station)


def _check_station(c: Calc, face: Face) -> None:
    c.use(materials.concrete(c), geometry.gross_section(c, face))
    geometry.provided_steel(c, face, S.f_yk)
    c.use(f_yk=materials.counted(c, c["f_y"]))
    assume_spread(c, face)
    title, reason = f"Steel for the control of cracks, {SENSE[face]}", "the bars would yield as the concrete cracks"
    c.compare(least_area(c, face, forces.axial(c)), c["A_s"], title, least_steel.source, reason=reason)
    if c["h"] >= DEEP and layout.rows_in_tension(c, face):
        _check_sides(c, face, layout.rows_in_tension(c, face, sides=True))


def _check_sides(c: Calc, face: Face, rows: list[layout.Row]) -> None:
    """Bars count as side bars where they say so, or lie over a fifth of the height in from the face."""
    main = 0.8 * c["h"].value
    sides = tuple(at for row in rows[1:] for at in row if layout.is_side(c, at) or c.member("d_i", at) < main)
    provided = c.apply(geometry.total_area, named=S.A_skin, A_i=geometry.some(c, "A_i", sides))
    required = c.apply(skin_steel, d_i=max(geometry.some(c, "d_i", rows[0])))
    reason = "a web this deep should have bars along its sides, below the neutral axis"
    c.compare(required, provided, f"Side bars, {SENSE[face]}", skin_steel.source, otherwise="warn", reason=reason)
