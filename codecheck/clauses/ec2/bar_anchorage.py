"""The ends of bars, to Eurocode 2."""

from __future__ import annotations

from ...mechanics.member import bar_ends, forces
from ...mechanics.member.bar_ends import Spot, own
from ...mechanics.member.member import member
from ...mechanics.member.stations import ROUNDING, recorded
from ...mechanics.section import geometry
from ...mechanics.section.geometry import Face
from ...rules import Calc, RuleSet, Step, Symbols
from ...rules.rows import decide
from ..common import bar_anchorage as common
from ..common.bar_lengths import Factors
from . import development, materials
from .annexes import national_value
from .loads import ULTIMATE
from .notation import EC2, SCOPE

S = Symbols(
    common.S,
    development.S,
    V_Ed=("design shear force", "kN"),
    beta_1=("share of the span's moment that a monolithic end is designed for", ""),
    M_span=("largest moment in the span", "kN*m"),
)
MM = ("mm",)

rules = RuleSet("ec2", EC2.clause("8.4.4", "secondary"), S, SCOPE)

end_force = rules("end-force", "F_E = V_Ed * a_l / (0.9 * d)", "Force to anchor at an end support", "9.2.1.4")
part_anchorage = rules(
    "part-anchorage", "l_req = max(k_F * l_bd, 10 * d_bar, 100)", "Anchorage at the bars' stress", empirical_in=MM
)
part_lap = rules(
    "part-lap", "l_req = max(k_F * l_0, 15 * d_bar, 200)", "Lap at the bars' stress", "8.7.3", empirical_in=MM
)
embedment = rules(
    "embedment", "l_emb = 10 * d_bar", "Length within an inner support", "9.2.1.5", standing="unconfirmed"
)
fixity_moment = rules("fixity-moment", "M = beta_1 * M_span", "Moment from partial fixity", "9.2.1.2")


def _strengths(c: Calc) -> None:
    c.use(f_y=materials.at_failure(c, "design")["f_y"])


def _length(c: Calc, full: Step, lapped: bool) -> Step:
    return c.apply(part_lap, l_0=full) if lapped else c.apply(part_anchorage, l_bd=full)


def _share(c: Calc, simple: bool) -> Step:
    return c.constant(S.k_sup, 0.25, EC2.clause("9.2.1.4", "unconfirmed"), "the recommended value")


def _at_simple_end(anchorage: common.BarAnchorage, c: Calc, spot: Spot) -> None:
    if spot.support not in (0, len(member(c).layout.spans)) and forces.moment(c, ULTIMATE, "bottom") <= 0:
        return
    shift = member(c).loading.shift(c.section(), "bottom")
    anchorage.anchor(c, "bottom", spot, c.apply(end_force, a_l=shift, V_Ed=forces.shear(c, ULTIMATE, S.V_Ed)))


def _check_fixity(whole: Calc) -> None:
    """A beam that is cast with an end support is partly fixed there, though it is analysed as pinned."""
    layout, (_, moments) = member(whole).layout, bar_ends.peaks(whole, ULTIMATE)
    ends = [spot for spot in bar_ends.support_faces(whole) if spot.support in (0, len(layout.spans))]
    cast = [
        spot
        for spot in ends
        if common.is_simple(whole, spot) and whole.option(f"supports.{spot.support + 1}.monolithic", False)
    ]

    def check(c: Calc, face: Face, spot: Spot) -> None:
        peak = own(c, moments[:, spot.span])
        if not decide(peak > ROUNDING):
            return
        recorded(c, S.M_span, peak, f"the peak of the envelope in span {spot.span + 1}")
        national_value(c, S.beta_1, "support_fixity")
        c.use(geometry.section(c, face), d=geometry.depth_or_height(c, face))
        _strengths(c)
        force = c.apply(fixity_moment, common.chord_force)
        strength = common.strength_of(c, geometry.layers_in_tension(c, face))
        reason = "a monolithic end needs top bars for a share of the span's moment"
        c.compare(force, strength, "Top bars at a monolithic end", fixity_moment.source, reason=reason)

    bar_ends.over_spots(whole, cast, "top", check, "Partial fixity")


BAR_ANCHORAGE = common.BarAnchorage(
    source=rules.source,
    lap_source=part_lap.source,
    strengths=_strengths,
    lap=development.lap_length,
    length=_length,
    share=_share,
    embedment=lambda c, simple: None if simple else c.apply(embedment),
    if_short="warn",
    at_simple_end=_at_simple_end,
    more=_check_fixity,
    factors=Factors(
        {
            "f_yd": "Stress",
            "eta_1": "Bond factor",
            "k_cp": "Bond factor",
            "f_bd": "Bond stress",
            "l_b_rqd": "Basic length",
            "c_d": "Confining cover",
            "alpha_2": "Cover factor",
        },
        {"alpha_1": "Hook's shape factor", "alpha_2": "Hook's cover factor"},
    ),
    bends_down=True,
)
