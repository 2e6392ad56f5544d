"""The ends of bars, to ACI 318."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from ...mechanics.member import bar_ends, forces, proof
from ...mechanics.member.bar_ends import Spot, own
from ...mechanics.member.curtailed import SAME_PLACE, is_hooked
from ...mechanics.member.member import member
from ...mechanics.member.stations import recorded
from ...mechanics.section import geometry, layout
from ...mechanics.section.geometry import FACES, Face
from ...mechanics.section.shear_reinforcement import stirrups_count
from ...rules import Calc, RuleSet, Step, Symbols
from ...rules.rows import decide
from ..common import bar_anchorage as common
from ..common.bar_lengths import Factors
from ..common.shear import Shear
from . import development
from .bending import BENDING
from .loads import FACTORED
from .materials import materials
from .member import extension
from .notation import ACI_318, SCOPE, in_both_units

S = Symbols(
    common.S,
    development.S,
    V_u=("factored shear force", "kN"),
    V_d=("design shear strength", "kN", "φV_n"),
    V_cut=("largest shear at which bars in tension may stop", "kN"),
    k_cut=("share of the shear strength that may be used where bars stop", ""),
    k_c=("factor for a reaction that confines the ends of the bars", ""),
    l_a=("length of the bars beyond the support's centre or the point of inflection", "mm"),
    l_d_max=("largest development length that the moment's rise allows", "mm"),
    l_n=("clear span", "m"),
    l_inf=("distance of the point of inflection from the support's face", "mm"),
    A_cut=("area of the bars that stop", "mm2"),
    l_top=("length of the top bars from the support's face", "mm"),
    A_far_min=("least area of the top bars that run past the point of inflection", "mm2"),
)
rules = RuleSet("aci318", ACI_318.clause("9.7.3.8", "secondary"), S, SCOPE)

embedment = in_both_units(rules, "embedment", "l_emb = 150", "l_emb = 6", "Length within the support", "9.7.3.8")
past_centre = rules("past-centre", "l_a = l_av - t_s / 2", "Length beyond the support's centre")
past_inflection = rules("past-inflection", "l_a = min(l_av, a_l)", "Length that counts beyond the point of inflection")
longest_development = rules(
    "longest-development", "l_d_max = k_c * M_n / V_u + l_a", "Longest development", "9.7.3.8.3"
)
top_reach = rules(
    "top-bar-reach", "l_req = l_inf + max(a_l, l_n / 16)", "Reach of a third of the top bars", "9.7.3.8.4"
)
third_of_top = rules("third-of-top-bars", "A_far_min = A_s / 3", "A third of the top bars", "9.7.3.8.4")
cut_off_share = rules(
    "cut-off-share",
    "k_cut = 0.75 if 0.9 * F_y >= 2 * F_E and largest(d_bar) <= 36 else 2 / 3",
    "Share of the shear strength, larger if twice the bars needed run on",
    "9.7.3.5",
    empirical_in={"d_bar": "mm"},
)
cut_off_shear = rules("cut-off-shear", "V_cut = k_cut * V_d", "Shear at which bars may stop", "9.7.3.5")
close_stirrups = rules("close-stirrups", "s <= d * A_s / (8 * A_cut)", "The stirrups are close enough", "9.7.3.5")
spare_stirrups = in_both_units(
    rules,
    "cut-off-stirrups",
    "V_cut = max(k_cut * V_d, V_d - 0.75 * 0.41 * b * d)",
    "V_cut = max(k_cut * V_d, V_d - 0.75 * 60 * b * d)",
    "Shear at which bars may stop, with stirrups to spare",
    "9.7.3.5",
)


def _strengths(c: Calc) -> None:
    c.use(f_y=materials(c, "design")["f_y"])


def _share(c: Calc, simple: bool) -> Step:
    return c.constant(S.k_sup, 1 / 3 if simple else 1 / 4, rules.source, "simple support" if simple else "continuity")


def _at_simple_end(anchorage: common.BarAnchorage, c: Calc, spot: Spot) -> None:
    """Bars that are hooked beyond the support's centre need no more."""
    bears = not c.option(f"supports.{spot.support + 1}.monolithic", False)
    c.constant(S.k_c, 1.3 if bears else 1, rules.source, "the beam bears on the support" if bears else "monolithic")

    def beyond(bars: Calc, position: int) -> Step | None:
        common.available(bars, position, spot)
        length = bars.apply(past_centre, t_s=proof.support_width(bars, spot.support))
        return None if is_hooked(c, geometry.layers(c)[position][0], spot.side) and length > 0 else length

    _limit_size(c, common.relied_on(c, "bottom", spot), beyond, "a simple support")


def _at_inflection(c: Calc, face: Face, spot: Spot) -> None:
    def beyond(bars: Calc, position: int) -> Step:
        entry, index = geometry.layers(c)[position]
        recorded(bars, S.l_av, bar_ends.behind(c, entry, spot), f"from the point of inflection to the end of {entry}")
        return bars.apply(extension, past_inflection, index=index)

    if positions := geometry.layers_in_tension(c, face):
        c.use(geometry.tension_bars(c, face))
        c.constant(S.k_c, 1, rules.source, "no reaction")
        _limit_size(c, positions, beyond, "a point of inflection")


def _limit_size(c: Calc, positions: tuple[int, ...], beyond: Callable[[Calc, int], Step | None], where: str) -> None:
    """The bars must develop as fast as the moment rises."""
    c.use(V_u=forces.shear(c, FACTORED, S.V_u))
    for position in positions if c["V_u"] > 1 else ():
        entry, bars = geometry.layers(c)[position][0], c.section()
        bars.use(d_bar=layout.diameters(c, (position,))[0])
        if beyond(bars, position):
            needed = development.development_length(c, entry, hooked=False)
            longest = bars.apply(longest_development, M_n=BENDING.plain(c, "bottom", "design")["M_n"])
            reason = "the bars cannot develop as fast as the moment rises: use smaller ones, or hook them"
            title = f"Development of {entry} at {where}"
            bars.compare(needed, longest, title, longest_development.source, reason=reason)


def _top_bars(whole: Calc, supports: list[Spot]) -> None:
    beams = member(whole).layout
    places = {(spot.support, spot.side): bar_ends.inflection(whole, FACTORED, "top", spot) for spot in supports}

    def check(c: Calc, face: Face, spot: Spot) -> None:
        reach = own(c, (places[spot.support, spot.side] - spot.x) * spot.side)
        if not decide(reach > 0) or not (present := geometry.layers_in_tension(c, face)):
            return
        c.use(geometry.tension_bars(c, face))
        recorded(c, S.l_inf, reach, "where the envelope of hogging ends")
        clear = own(c, (beams.faces[1] - beams.faces[0])[:, spot.span])
        recorded(c, S.l_n, clear, "between the faces of the supports")
        keys = {position: geometry.layers(c)[position][0] for position in present}
        runs = {at: recorded(c.scratch(), S.l_top, bar_ends.ahead(c, key, spot)) for at, key in keys.items()}
        last = common.last_needed(c, runs, c.apply(third_of_top))
        # Bars that cross the whole span have no end in it.
        if last is None or runs[last] >= c["l_n"].value - SAME_PLACE:
            return
        needed = c.apply(extension, top_reach, d_bar=layout.diameters(c, present))
        note = f"to the end of {keys[last]}, without which there is less than a third"
        run = recorded(c, S.l_top, bar_ends.ahead(c, keys[last], spot), note)
        reason = "a third of the top bars must run further past the point of inflection"
        c.compare(needed, run, "Top bars past the point of inflection", top_reach.source, reason=reason)

    bar_ends.over_spots(whole, supports, "top", check, "Top bars at a support")


def _cut_off(shear: Shear, c: Calc, face: Face, spot: Spot) -> None:
    """Bars that stop in tension start a diagonal crack, unless others take over from them in a lap."""
    ending, running = common.parted(c, face, spot)
    if not ending or (moment := forces.moment(c, FACTORED, face)) <= 0:
        return
    c.use(geometry.tension_bars(c, face))
    _strengths(c)
    incoming = common.taking_over(c, ending, running, spot)
    if common.area_of(c.scratch(), incoming) >= common.area_of(c, ending, S.A_cut).value * (1 - 1e-9):
        return
    c.use(V=forces.shear(c, FACTORED, S.V_u, lambda s: s["d"]), F_y=common.strength_of(c, running))
    c.apply(common.chord_force, cut_off_share, M=moment, d_bar=layout.diameters(c, (*ending, *running)))
    state = shear.state(c, face)
    c.use(V_d=state["V_R"])
    close = stirrups_count(c) and c.holds(close_stirrups)
    # The stirrups to spare are counted at a stress over the web, which they must be able to supply.
    rule = spare_stirrups if close and state["V_s"] >= 0.42 * c["b"].value * c["d"].value else cut_off_shear
    reason = "bars stop in tension where the shear is high: run them further, or add stirrups"
    c.compare(c["V"], c.apply(rule), f"Shear where {face} bars stop", cut_off_shear.source, reason=reason)


def _further_rules(shear: Shear, c: Calc) -> None:
    beams = member(c).layout
    supports = [spot for spot in bar_ends.support_faces(c) if not beams.is_overhang(spot.span)]
    last = len(beams.spans)
    hogging = [spot for spot in supports if not (common.is_simple(c, spot) and spot.support in (0, last))]
    _top_bars(c, hogging)
    inflections = [spot._replace(x=bar_ends.inflection(c, FACTORED, "bottom", spot)) for spot in hogging]
    bar_ends.over_spots(c, inflections, "bottom", _at_inflection, "Bottom bars at a point of inflection", FACTORED)
    cut_offs = bar_ends.cut_offs(c)
    for face in FACES:
        bar_ends.over_spots(c, cut_offs, face, partial(_cut_off, shear), f"Cut-offs of the {face} bars", FACTORED)


def anchorage_with(shear: Shear) -> common.BarAnchorage:
    """No length is reduced for spare steel, which the code forbids in laps, at hooks and at an end support."""
    return common.BarAnchorage(
        source=development.rules.source,
        lap_source=development.lap.source,
        strengths=_strengths,
        lap=development.lap_length,
        length=lambda c, full, lapped: full,
        share=_share,
        embedment=lambda c, simple: c.apply(embedment),
        if_short="fail",
        at_simple_end=_at_simple_end,
        more=partial(_further_rules, shear),
        factors=Factors(
            {"psi_t": "Top-bar factor", "psi_s": "Size factor", "psi_g": "Grade factor", "k_b": "Confinement"},
            {"psi_r": "Hook's spacing factor", "psi_o": "Hook's cover factor", "psi_c": "Hook's concrete factor"},
        ),
    )
