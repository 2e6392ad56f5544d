"""What Eurocode 2 says of a whole member: its flanges, the shift of its moments, and their redistribution."""

from __future__ import annotations

from ...mechanics.member import forces, proof
from ...mechanics.member.levels import Loading
from ...mechanics.member.member import member
from ...mechanics.member.notation import S as MEMBER
from ...mechanics.section import geometry
from ...mechanics.section.geometry import Face
from ...mechanics.section.shear_reinforcement import stirrups_count
from ...rules import Calc, RuleSet, Step, Symbols, shared
from ..common.amendments import amendable
from . import loads, materials, shear
from .annexes import national_formula, national_value
from .bending import PLAIN
from .development import development_length
from .notation import EC2, SCOPE

S = Symbols(
    MEMBER,
    shear.S,
    l_0=("distance between the points of zero moment", "m"),
    L_1=("span to the left of the support", "m"),
    L_2=("span to the right of the support", "m"),
    k_l=("distance between the points of zero moment over the span", ""),
    s_w=("spacing of the beams", "mm"),
    n_o=("number of sides with a flange", ""),
    r_max=("largest share that may be cut from the moment", ""),
    r_s=("largest share that the bars' ductility class allows", ""),
    cot_max=("largest cotangent of the struts' angle", "", "cot θ_max"),
)
rules = RuleSet("ec2", EC2.clause("5.3.2.1", "secondary"), S, SCOPE)

between_zeros = rules("zero-moment-span", "l_0 = k_l * L", "Distance between the points of zero moment")
over_support = rules("zero-moment-support", "l_0 = 0.15 * (L_1 + L_2)", "The same, over a support")
over_root = rules("zero-moment-overhang", "l_0 = L + 0.15 * sum(L_1)", "The same, for an overhang")
effective_width = rules(
    "effective-width",
    "b_f = b + n_o * min(0.1 * (s_w - b) + 0.1 * l_0, 0.2 * l_0, (s_w - b) / 2)",
    "Effective width of the flange",
)
shift_with_links = rules("shift-with-links", "a_l = z_v * cot_theta / 2", "Shift of the moment diagram", "9.2.1.3")
shift_without_links = rules("shift-without-links", "a_l = d", "Shift of the moment diagram, without links", "9.2.1.3")
redistribution = rules(
    "redistribution-limit",
    "r_max = max(0, min(0.56 - 1.25 * (0.6 + 0.0014 / eps_cu) * x / d, r_s)) if f_ck <= 50"
    " else max(0, min(0.46 - 1.25 * (0.6 + 0.0014 / eps_cu) * x / d, r_s))",
    "Largest share of the moment that may be redistributed",
    "5.5",
    empirical_in=materials.MPA,
)
similar_spans = rules("similar-spans", "0.5 <= L_1 / L_2 <= 2", "The spans are alike enough to redistribute", "5.5")
no_redistribution = rules("no-redistribution", "r_max = 0", "No moment may be redistributed", "5.5")


def _flange_width(c: Calc, span: int, support: int | None) -> Step:
    layout = member(c).layout

    def length(span: int) -> Step:
        return proof.span_length(c.section(), layout.spans, span)

    def is_restrained(support: int) -> bool:
        sprung = c.has(f"supports.{support + 1}.stiffness")
        return 0 < support < len(layout.spans) or layout.kinds[support] == "fixed" or sprung

    beside = [span] if support is None else [each for each in (support - 1, support) if 0 <= each < len(layout.spans)]
    if overhangs := [each for each in beside if layout.is_overhang(each)]:
        behind = [each for each in (overhangs[0] - 1, overhangs[0] + 1) if 0 <= each < len(layout.spans)]
        c.apply(over_root, L=length(overhangs[0]), L_1=tuple(map(length, behind)))
    elif support is not None and is_restrained(support):
        c.apply(over_support, L_1=length(beside[0]), L_2=length(beside[-1]))
    else:
        restrained = is_restrained(span) + is_restrained(span + 1)
        what = ("a simple span", "an end span", "an inner span")[restrained]
        c.apply(between_zeros, L=length(span), k_l=c.constant(S.k_l, (1, 0.85, 0.7)[restrained], rules.source, what))
    geometry.flanged_sides(c, S.n_o)
    return c.apply(effective_width, b=c.given(S.b, "section.width"), s_w=c.given(S.s_w, "section.beam_spacing"))


def shift(c: Calc, face: Face) -> Step:
    """With the least cot θ that carries the station's shear, unless one is given."""
    c.use(d=geometry.depth_or_height(c, face))
    if not stirrups_count(c):
        return c.apply(shift_without_links)
    c.apply(shear.lever_arm)
    if c.has("parameters.cot_theta"):
        c.given(S.cot_theta, "parameters.cot_theta")
        return c.apply(shift_with_links)
    if national_formula(c, "cot_theta_max"):
        flattest = c.constant(S.cot_max, 3, shear.steepest_angle.source, "the most that any annex allows")
    else:
        flattest = national_value(c, S.cot_max, "cot_theta_max")
    national_value(c, S.gamma_s, "gamma_s")
    c.apply(materials.design_yield, named=S.f_ywd, f_yk=materials.counted(c, c["f_yv"]))
    c.apply(shear.steepest_angle, V=forces.shear(c, loads.ULTIMATE, S.V_Ed), cot_theta=flattest)
    return c.apply(shift_with_links)


def redistribution_limit(c: Calc, support: int) -> Step:
    spans = member(c).layout.spans
    if 0 < support < len(spans):
        left, right = (proof.span_length(c.section(), spans, span) for span in (support - 1, support))
        if not c.holds(similar_spans, L_1=left, L_2=right):
            return c.apply(no_redistribution)
    c.use(PLAIN.plain(c, "top", "design"), d=geometry.tension_bars(c, "top")["d"])
    tables = [key for key, _ in geometry.layers(c)]
    brittle = any(c.option(f"{key}.ductility", c.option("steel.ductility", "B")) == "A" for key in tables)
    c.constant(S.r_s, 0.2 if brittle else 0.3, redistribution.source, "class A" if brittle else "class B or C")
    return rotation_limit(c)


@amendable
def rotation_limit(c: Calc) -> Step:
    """`r_max`, given the section at failure, `d` and the bars' own limit `r_s`."""
    return c.apply(redistribution)


@shared("Loads", general=True)
def _face_floor(c: Calc) -> None:
    c.constant(S.k_F, 0.65, EC2.clause("5.3.2.2", "secondary"))


LOADING = Loading(
    loads.ULTIMATE,
    loads.CHARACTERISTIC,
    loads.QUASI_PERMANENT,
    loads.UNIT_WEIGHT,
    {"dead": "G", "live": "Q", "roof": "Qr", "snow": "S", "wind": "W"},
    PLAIN.slender,
    lambda c: materials.concrete(c)["E_cm"],
    _flange_width,
    development_length,
    shift,
    redistribution_limit,
    redistribution.source,
    lambda c: _face_floor(c)["k_F"],
)
