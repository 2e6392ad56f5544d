"""The lengths over which uncoated bars are developed and lapped in tension, to ACI 318."""

from __future__ import annotations

from ...mechanics.section import layout
from ...rules import Calc, RuleSet, Source, Step, Symbols, shared
from .materials import materials
from .notation import ACI_318, SCOPE, in_both_units
from .notation import S as ACI_SYMBOLS

S = Symbols(
    ACI_SYMBOLS,
    layout.LAYOUT_SYMBOLS,
    lam_d=("factor for lightweight concrete in development", "", "λ"),
    psi_t=("factor for the position of the bar in the pour", ""),
    psi_s=("factor for the size of the bar", ""),
    psi_g=("factor for the grade of the bar", ""),
    psi_r=("factor for the confinement of a hook", ""),
    psi_o=("factor for the side cover of a hook", ""),
    psi_c=("factor for the strength of the concrete round a hook", ""),
    c_b=("distance from the bar's centre to the nearest face, or half the spacing", "mm"),
    K_tr=("index of the transverse reinforcement", "mm"),
    k_b=("confinement of the bar", ""),
    l_d=("development length", "mm"),
    l_d_0=("development length of a straight deformed bar", "mm"),
    l_dh=("development length of a standard hook", "mm"),
    l_st=("length of a class B lap in tension", "mm"),
)

rules = RuleSet("aci318", ACI_318.clause("25.4", "secondary"), S, f"{SCOPE}; single uncoated bars in tension")
plain_rules = RuleSet(
    "aci318",
    Source("ACI 318-63", "unconfirmed", "ACI 318-63, Building code requirements for reinforced concrete"),
    S,
    "",
)

casting_position = in_both_units(
    rules,
    "casting-position",
    "psi_t = 1.3 if y_bar > 300 else 1",
    "psi_t = 1.3 if y_bar > 12 else 1",
    "Factor for top bars",
    "25.4.2.5",
)
bar_size = in_both_units(
    rules,
    "bar-size",
    "psi_s = 0.8 if d_bar <= 19.1 else 1",
    "psi_s = 0.8 if d_bar <= 0.752 else 1",
    "Factor for bars up to No. 19 (#6)",
    "25.4.2.5",
)
# Each bound admits the same grade in the other units: 420 MPa is 60,900 psi, and 80,000 psi is 551.6 MPa.
bar_grade = in_both_units(
    rules,
    "bar-grade",
    "psi_g = 1 if f_y <= 421 else 1.15 if f_y <= 552 else 1.3",
    "psi_g = 1 if f_y <= 61000 else 1.15 if f_y <= 80100 else 1.3",
    "Factor for the grade",
    "25.4.2.5",
)
splitting_cover = rules(
    "splitting-cover", "c_b = min(c_bar, c_side, a_clear / 2) + d_bar / 2", "Cover to the bar's centre", "25.4.2.4"
)
confinement = rules("bar-confinement", "k_b = max(1, min((c_b + K_tr) / d_bar, 2.5))", "Confinement", "25.4.2.4")
straight_length = in_both_units(
    rules,
    "development-length",
    "l_d = max(f_y * psi_t * psi_s * psi_g * d_bar / (1.1 * lam_d * min(sqrt(f_c), 8.3) * k_b), 300)",
    "l_d = max(3 * f_y * psi_t * psi_s * psi_g * d_bar / (40 * lam_d * min(sqrt(f_c), 100) * k_b), 12)",
    "Development length",
    "25.4.2.4",
    "example",
)
hook_spacing = rules(
    "hook-spacing",
    "psi_r = 1 if a_clear >= 5 * d_bar and d_bar <= 36 else 1.6",
    "Factor for hooks closer than six diameters",
    "25.4.3.2",
    empirical_in=("mm",),
)
hook_cover = rules(
    "hook-cover",
    "psi_o = 1 if c_side >= 6 * d_bar and d_bar <= 36 else 1.25",
    "Factor for the side cover",
    "25.4.3.2",
    empirical_in=("mm",),
)
hook_concrete = in_both_units(
    rules,
    "hook-concrete",
    "psi_c = min(f_c / 105 + 0.6, 1)",
    "psi_c = min(f_c / 15000 + 0.6, 1)",
    "Factor for the concrete",
    "25.4.3.2",
)
hook_length = in_both_units(
    rules,
    "hook-length",
    "l_dh = max(f_y * psi_r * psi_o * psi_c * d_bar**1.5 / (23 * lam_d * min(sqrt(f_c), 8.3)), 8 * d_bar, 150)",
    "l_dh = max(f_y * psi_r * psi_o * psi_c * d_bar**1.5 / (55 * lam_d * min(sqrt(f_c), 100)), 8 * d_bar, 6)",
    "Development length of a hook",
    "25.4.3.1",
)
better_end = rules("better-end", "l_d = min(l_dh, l_d_0)", "A hooked bar also has its straight length", "25.4.3.1")
plain_length = plain_rules(
    "plain-development", "l_d = 2 * l_d_0", "A plain bar needs twice the length", scope="plain bars"
)
lap = rules("lap-length", "l_st = 1.3 * l_d", "Lap length, class B", "25.5.2.1")


@shared(layout.anchorage_heading)
def _straight(c: Calc, layer: str) -> None:
    c.use(materials(c, "design"))
    c.use(f_y=c.member("f_y", layout.place_bars(c, layer)))
    lightweight = c.option("concrete.lightweight", False)
    kind = "lightweight" if lightweight else "normal-weight"
    c.constant(S.lam_d, 0.75 if lightweight else 1, ACI_318.clause("25.4.2.5", "secondary"), f"{kind} concrete")
    c.apply(layout.cover, named=S.y_bar)
    c.apply(casting_position, bar_size, bar_grade)
    if "a_clear" in c:
        c.constant(S.K_tr, 0, confinement.source, "the stirrups are not counted")
        c.apply(splitting_cover, confinement)
    else:
        c.constant(S.k_b, 1, ACI_318.clause("25.4.2.3", "secondary"), "the least confinement")
    c.use(l_d_0=c.apply(straight_length))
    if layout.is_plain(c, layer):
        c.apply(plain_length)


@shared(lambda layer: layout.anchorage_heading(layer, hooked=True))
def _hooked(c: Calc, layer: str) -> None:
    c.use(_straight(c, layer))
    if "a_clear" in c:
        c.apply(hook_spacing, hook_cover)
    else:
        c.constant(S.psi_r, 1.6, hook_spacing.source, "hooks close together")
        c.constant(S.psi_o, 1.25, hook_cover.source, "little side cover")
    c.apply(hook_concrete, hook_length, better_end)
    if layout.is_plain(c, layer):
        c.apply(plain_length, l_d_0=c["l_d"])


def development_length(c: Calc, layer: str, hooked: bool) -> Step:
    """The length over which the bars of the entry `layer` reach their yield strength, from a straight or hooked end."""
    length: Step = (_hooked if hooked else _straight)(c, layer)["l_d"]
    return length


@shared(lambda layer: f"Lap of {layer}")
def _lapped(c: Calc, layer: str) -> None:
    c.apply(lap, l_d=development_length(c, layer, hooked=False))


def lap_length(c: Calc, layer: str) -> Step:
    length: Step = _lapped(c, layer)["l_st"]
    return length
