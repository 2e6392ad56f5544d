"""Crack width to Eurocode 2. The section is taken as cracked whatever its load."""

from __future__ import annotations

from ...mechanics.section import elastic, geometry, layout
from ...mechanics.section.geometry import SENSE, Face
from ...rules import Calc, NotChecked, RuleSet, Step, Symbols
from ...rules.rows import decide
from ..common import service
from ..common.amendments import amendable
from ..common.bending import Bending
from ..common.cover import EXPOSURE
from . import annexes, notation
from .crack_control import assume_spread
from .loads import QUASI_PERMANENT
from .notation import EC2, SCOPE
from .placing import COVER
from .stresses import cracked

S = Symbols(
    notation.S,
    k_1=("factor for the bond of the bars", ""),
    k_2=("factor for the distribution of strain", ""),
    k_3=("factor on the cover in the spacing of cracks", ""),
    k_4=("factor on the bars' diameter over their ratio", ""),
)
DRY = ("X0", "XC1")

rules = RuleSet("ec2", EC2.clause("7.3.4"), S, f"{SCOPE}; ribbed bars, in bending")
german = RuleSet(annexes.german.prefix, annexes.german.source.clause("7.3.4"), S, rules.scope)

equivalent_diameter = rules(
    "equivalent-diameter", "d_eq = sum(A_i) / sum(A_i / d_bar)", "Equivalent diameter", standing="secondary"
)
effective_height = rules(
    "effective-height",
    "h_c_ef = min(2.5 * (h - d), (h - x_cr) / 3, h / 2)",
    "Depth of the effective area in tension",
    "7.3.2",
)
effective_area = rules("effective-area", "A_c_eff = b_2 * h_c_ef", "Effective area in tension", "7.3.2")
effective_ratio = rules("effective-ratio", "rho_eff = sum(A_i) / A_c_eff", "Ratio of bars in that area")
strain_difference = rules(
    "strain-difference",
    "Delta_eps = max(sigma_s - k_t * f_ctm / rho_eff * (1 + alpha_e * rho_eff), 0.6 * sigma_s) / E_s",
    "Mean strain of the bars less that of the concrete",
)
_CLOSE = "{k_3} * c + {k_1} * {k_2} * {k_4} * d_eq / rho_eff"
_SPACING = f"s_r_max = {_CLOSE} if s_b <= 5 * (c + d_bar / 2) else max(1.3 * {{depth}}, {_CLOSE})"
crack_spacing = rules(
    "crack-spacing",
    _SPACING.format(k_1=0.8, k_2=0.5, k_3=3.4, k_4=0.425, depth="(h - x_cr)"),
    "Largest spacing of cracks",
)
factored_crack_spacing = rules(
    "factored-crack-spacing",
    _SPACING.format(k_1="k_1", k_2=0.5, k_3="k_3", k_4="k_4", depth="(h - x_cr)"),
    "Largest spacing of cracks",
    standing="secondary",
    scope=f"{SCOPE}; plain bars, or national factors",
)
bond_crack_spacing = german(
    "crack-spacing",
    "s_r_max = min(d_eq / (3.6 * rho_eff), sigma_s * d_eq / (3.6 * f_ctm))",
    "Largest spacing of cracks",
)
crack_width = rules("crack-width", "w_k = s_r_max * Delta_eps", "Crack width")

axial = RuleSet("ec2", EC2.clause("7.3.4", "secondary"), S, f"{SCOPE}; with an axial force")
stretched_height = axial(
    "stretched-effective-height", "h_c_ef = min(2.5 * (h - d), h / 2)", "Depth of the effective area of a tie", "7.3.2"
)
strain_factor = axial("strain-factor", "k_2 = (h - 2 * x_cr) / (2 * (h - x_cr))", "Mean strain over the largest")
stretched_crack_spacing = axial(
    "stretched-crack-spacing",
    _SPACING.format(k_1="k_1", k_2="k_2", k_3="k_3", k_4="k_4", depth="h"),
    "Largest spacing of cracks in a section that is wholly in tension",
)
stays_whole = axial("stays-whole", "-N / A_g <= f_ctm", "The axial force does not crack the section", "7.1")
no_crack = axial("no-crack", "w_k = 0", "The axial force leaves no crack at this face")


def check_crack_width(bending: Bending, c: Calc) -> None:
    def check(c: Calc, bent: Face) -> None:
        geometry.tension_bars(c, bent)
        face = service.under_load(c, cracked(bending, c, bent, long_term=True), QUASI_PERMANENT, bent)
        if "N" in c and _has_no_cracks(c, face):
            width = c.apply(no_crack)
        else:
            c.use(d=geometry.tension_bars(c, face)["d"])
            in_tension = geometry.layers_in_tension(c, face)
            if layout.sized(c, in_tension) != in_tension:
                raise NotChecked("crack width needs the count and diameter of the bars in tension, not just their area")
            assume_spread(c, face)
            width = width_of_cracks(c, face)
        c.compare(width, _limit(c), f"Crack width, {SENSE[face]}", EC2.clause("7.3.1"))

    bending.for_each_station(c, check, QUASI_PERMANENT)


def _has_no_cracks(c: Calc, face: Face) -> bool:
    """Whether the face's bars are compressed; or it has none, and only an axial force too slight to crack it."""
    if geometry.layers_in_tension(c, face):
        return c["x_cr"] >= c.member("d_i", c.values["outer"])
    return c.holds(stays_whole, A_g=geometry.gross_area(c)["A_g"])


@amendable
def width_of_cracks(c: Calc, face: Face) -> Step:
    """Given the cracked section under its load, and `d`. An axial tension may make `x_cr` negative."""
    stretched = c["x_cr"] < 0
    c.apply(stretched_height if stretched else effective_height, effective_area)
    plain = _bars_in_effective_area(c, face)
    outer = outer_bars(c, face)
    outer.apply(strain_difference)
    if annexes.is_national(c, "crack_spacing") and annexes.national_choice(c, "crack_spacing") == "bond" and not plain:
        return outer.apply(bond_crack_spacing, crack_width)
    if not (plain or stretched or annexes.is_national(c, "k_3") or annexes.is_national(c, "k_4")):
        return outer.apply(crack_spacing, crack_width)
    source = rules.source.clause("7.3.4", "secondary")
    outer.constant(S.k_1, 1.6 if plain else 0.8, source, "plain bars" if plain else "ribbed bars")
    for symbol in (S.k_3, S.k_4):
        annexes.national_value(outer, symbol, symbol.name)
    return outer.apply(
        *((strain_factor, stretched_crack_spacing) if stretched else (factored_crack_spacing,)), crack_width
    )


def outer_bars(c: Calc, face: Face) -> Calc:
    """A scope for the outer row, with its cover `c`, spacing `s_b`, stress `sigma_s`, `alpha_e` and `k_t`."""
    outer = geometry.outer_layer(c)
    row = layout.place_outer_row(outer, face)
    outer.use(d_i=max(geometry.some(c, "d_i", row)), E_s=max(geometry.some(c, "E_s", row)))
    outer.apply(layout.spacing)
    if "alpha_e" not in outer:
        outer.apply(elastic.modular_ratio, named=S.alpha_e, E_c=c["E_cm"])
    outer.given(S.k_t, "parameters.k_t", 0.4, "long-term loading")
    outer.apply(elastic.steel_stress)
    return outer


def _bars_in_effective_area(c: Calc, face: Face) -> bool:
    """Leaves `d_eq` and `rho_eff`, and says whether any of those bars is plain."""
    edge, outer = c["h"].value - c["h_c_ef"].value, layout.rows_in_tension(c, face)[0]
    inside = tuple(
        position
        for position in geometry.layers_in_tension(c, face)
        if position in outer or decide(c.member("d_i", position).value >= edge)
    )
    keys = [geometry.layers(c)[position][0] for position in inside]
    areas, diameters = geometry.some(c, "A_i", inside), tuple(geometry.bar_diameter(c, key) for key in keys)
    c.use(d_eq=diameters[0] if len(inside) == 1 else c.apply(equivalent_diameter, A_i=areas, d_bar=diameters))
    c.apply(effective_ratio, A_i=areas)
    return any(layout.is_plain(c, key) for key in keys)


def _limit(c: Calc) -> Step:
    key = "limits.crack_width"
    if c.has(key) or not c.has(EXPOSURE):
        return c.given(S.w_max, key, 0.3, "table 7.1N, for most exposure classes")
    exposure = COVER.exposure(c)
    if exposure in DRY and annexes.chosen_annex(c).id == "UK":
        return c.given(S.w_max, key, 0.3, "the UK's limit, whatever the exposure")
    return c.given(S.w_max, key, 0.4 if exposure in DRY else 0.3, f"table 7.1N, for {exposure}")
