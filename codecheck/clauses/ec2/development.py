"""The lengths over which bars are anchored and lapped in tension, to Eurocode 2."""

from __future__ import annotations

from ...mechanics.section import layout
from ...rules import Calc, RuleSet, Source, Step, Symbols, shared
from ..common.amendments import amendable
from . import materials
from .annexes import national_value
from .notation import EC2, SCOPE
from .notation import S as EC2_SYMBOLS

S = Symbols(
    EC2_SYMBOLS,
    layout.LAYOUT_SYMBOLS,
    alpha_ct=("factor on the concrete's tensile strength for long-term effects", ""),
    f_ctd=("design tensile strength of the concrete", "MPa"),
    eta_1=("factor for the conditions of bond", ""),
    eta_2=("factor for the size of the bar", ""),
    f_bd=("design bond stress", "MPa"),
    sigma_sd=("design stress of the bar where its anchorage starts", "MPa"),
    l_b_rqd=("basic anchorage length", "mm"),
    c_d=("cover or half gap that confines the bar", "mm"),
    alpha_1=("factor for the shape of the bar's end", ""),
    alpha_2=("factor for the cover", ""),
    alpha_6=("factor for the share of the bars lapped at one place", ""),
    rho_1=("share of the bars lapped at one place", ""),
    l_bd=("design anchorage length", "mm"),
    l_bd_0=("design anchorage length of a straight end", "mm"),
    l_bd_h=("design anchorage length of a hooked end", "mm"),
    l_0=("lap length", "mm"),
)
PRESTANDARD = Source("ENV 1992-1-1", "unconfirmed", "ENV 1992-1-1:1991, the prestandard of Eurocode 2")
MM = ("mm",)

rules = RuleSet("ec2", EC2.clause("8.4", "secondary"), S, f"{SCOPE}; single bars in tension")
plain_rules = RuleSet("ec2", PRESTANDARD, S, "plain round bars")

bond_tension = rules(
    "bond-tension",
    "f_ctd = alpha_ct * 0.7 * min(f_ctm, 4.35) / gamma_c",
    "Design tensile strength for bond, at most that of C60/75",
    "8.4.2",
    empirical_in=materials.MPA,
)
bond_conditions = rules(
    "bond-conditions",
    "eta_1 = 1 if h - d_i <= 250 or d_i >= 300 else 0.7",
    "Factor for the position in the pour",
    "8.4.2",
    empirical_in=MM,
)
bar_size = rules("bond-bar-size", "eta_2 = min(1, (132 - d_bar) / 100)", "Factor for size", "8.4.2", empirical_in=MM)
bond_stress = rules("bond-stress", "f_bd = 2.25 * eta_1 * eta_2 * f_ctd", "Design bond stress", "8.4.2")
plain_bond_stress = plain_rules(
    "plain-bond-stress",
    "f_bd = eta_1 * 0.36 * sqrt(f_ck) / gamma_c",
    "Design bond stress of a plain bar",
    empirical_in=materials.MPA,
)
basic_length = rules("basic-anchorage", "l_b_rqd = d_bar * sigma_sd / (4 * f_bd)", "Basic anchorage length", "8.4.3")
straight_cover = rules("straight-cover", "c_d = min(a_clear / 2, c_side, c_bar)", "Confining cover", "8.4.4")
hook_cover = rules("hook-cover", "c_d = min(a_clear / 2, c_side)", "Confining cover of a bend", "8.4.4")
hook_shape = rules("hook-shape", "alpha_1 = 0.7 if c_d > 3 * d_bar else 1", "Factor for a bend", "8.4.4")
straight_confinement = rules(
    "straight-confinement", "alpha_2 = max(0.7, min(1 - 0.15 * (c_d - d_bar) / d_bar, 1))", "Factor for cover", "8.4.4"
)
hook_confinement = rules(
    "hook-confinement",
    "alpha_2 = max(0.7, min(1 - 0.15 * (c_d - 3 * d_bar) / d_bar, 1))",
    "Factor for the cover of a bend",
    "8.4.4",
)
anchorage_length = rules(
    "anchorage-length",
    "l_bd = max(alpha_1 * alpha_2 * l_b_rqd, 0.3 * l_b_rqd, 10 * d_bar, 100)",
    "Design anchorage length",
    "8.4.4",
    standing="example",
    empirical_in=MM,
)
better_end = rules("better-end", "l_bd = min(l_bd_h, l_bd_0)", "A hooked bar also has its straight length", "8.4.4")
lap_share = rules("lap-share", "alpha_6 = max(1, min(sqrt(rho_1 / 0.25), 1.5))", "Factor for the share lapped", "8.7.3")
lap = rules(
    "lap-length",
    "l_0 = max(alpha_2 * alpha_6 * l_b_rqd, 0.3 * alpha_6 * l_b_rqd, 15 * d_bar, 200)",
    "Lap length",
    "8.7.3",
    standing="example",
    empirical_in=MM,
)


@shared(layout.anchorage_heading)
def _straight(c: Calc, layer: str) -> None:
    c.use(materials.at_failure(c, "design"))
    position = layout.place_bars(c, layer)
    c.use(sigma_sd=c.member("f_y", position), plain=layout.is_plain(c, layer))
    c.apply(bond_conditions)
    if c.values["plain"]:
        c.apply(plain_bond_stress)
    else:
        national_value(c, S.alpha_ct, "alpha_ct")
        c.apply(bond_tension, bar_size, bond_stress)
    c.apply(basic_length)
    c.constant(S.alpha_1, 1, anchorage_length.source, "a straight end")
    if "a_clear" in c and not c.values["plain"]:
        c.apply(straight_cover, straight_confinement)
    else:
        c.constant(S.alpha_2, 1, straight_confinement.source, "no help from the cover")
    c.apply(anchorage_length)


@shared(lambda layer: layout.anchorage_heading(layer, hooked=True))
def _hooked(c: Calc, layer: str) -> None:
    c.use(_straight(c, layer))
    if "a_clear" in c:
        c.use(l_bd_0=c["l_bd"])
        c.apply(hook_cover, hook_shape)
        if not c.values["plain"]:
            c.apply(hook_confinement)
        c.apply(anchorage_length, named=S.l_bd_h)
        c.apply(better_end)


@amendable
def development_length(c: Calc, layer: str, hooked: bool) -> Step:
    """The length over which the bars of the entry `layer` reach their design strength from their end."""
    length: Step = (_hooked if hooked else _straight)(c, layer)["l_bd"]
    return length


@shared(lambda layer: f"Lap of {layer}")
def _lapped(c: Calc, layer: str) -> None:
    c.use(_straight(c, layer))
    c.constant(S.rho_1, 1, lap_share.source, "all the bars are lapped at one place")
    c.apply(lap_share, lap)


@amendable
def lap_length(c: Calc, layer: str) -> Step:
    """The same for a lap."""
    length: Step = _lapped(c, layer)["l_0"]
    return length
