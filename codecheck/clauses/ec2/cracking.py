"""Crack width to Eurocode 2, for ribbed bars in bending. The section is taken as cracked whatever its load."""

from __future__ import annotations

import numpy as np

from ...mechanics.section import elastic, geometry
from ...mechanics.section.geometry import SENSE, Face
from ...mechanics.shear_symbols import S as WEB
from ...rules import MECHANICS, Calc, NotChecked, RuleSet
from ...rules.rows import decide
from ..common import service
from ..common.bending import Bending
from .loads import QUASI_PERMANENT
from .notation import EC2, SCOPE, S
from .stresses import cracked

rules = RuleSet("ec2", EC2.clause("7.3.4"), S, f"{SCOPE}; ribbed bars, in bending")
placing = RuleSet("bar-layout", MECHANICS, S, "the bars of a layer spread evenly across their face")

cover = placing("cover", "c = h - d_i - d_bar / 2", "Cover to the bars")
side_cover = placing("side-cover", "c_side = c_nom + d_link", "Cover to the bars at the sides")
bar_spacing = placing(
    "spacing", "s_b = (b_2 - 2 * c_side - d_bar) / (n_b - 1) if n_b > 1 else b_2", "Spacing of the bars"
)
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
crack_spacing = rules(
    "crack-spacing",
    "s_r_max = 3.4 * c + 0.8 * 0.5 * 0.425 * d_eq / rho_eff if s_b <= 5 * (c + d_bar / 2)"
    " else max(1.3 * (h - x_cr), 3.4 * c + 0.8 * 0.5 * 0.425 * d_eq / rho_eff)",
    "Largest spacing of cracks",
)
crack_width = rules("crack-width", "w_k = s_r_max * Delta_eps", "Crack width")


def check_crack_width(bending: Bending, c: Calc) -> None:
    def check(c: Calc, face: Face) -> None:
        depth = geometry.tension_bars(c, face)["d"]
        if not all(c.has(geometry.diameter_key(c, key)) for key in _keys_in_tension(c, face)):
            raise NotChecked("crack width needs the count and diameter of the bars in tension, not just their area")
        if any(_is_plain_round(c, key) for key in _keys_in_tension(c, face)):
            raise NotChecked("crack width is for ribbed bars, and a size with R is a plain round one")
        service.under_load(c, cracked(bending, c, face, long_term=True), QUASI_PERMANENT, face)
        c.apply(effective_height, effective_area, d=depth)
        _bars_in_effective_area(c, face)
        outer = geometry.outer_layer(c)
        _place_outer_bars(outer)
        if "alpha_e" not in outer:
            outer.apply(elastic.modular_ratio, named=S.alpha_e, E_c=c["E_cm"])
        outer.given(S.k_t, "parameters.k_t", 0.4, "long-term loading")
        width = outer.apply(elastic.steel_stress, strain_difference, crack_spacing, crack_width)
        limit = c.given(S.w_max, "limits.crack_width", 0.3, "table 7.1N, for most exposure classes")
        c.compare(width, limit, f"Crack width, {SENSE[face]}", EC2.clause("7.3.1"))

    bending.for_each_station(c, check, QUASI_PERMANENT)


def _keys_in_tension(c: Calc, face: Face) -> list[str]:
    return [geometry.layers(c)[position][0] for position in geometry.layers_in_tension(c, face)]


def _is_plain_round(c: Calc, layer: str) -> bool:
    return c.has(f"{layer}.size") and decide(np.char.startswith(np.asarray(c.rows[f"{layer}.size"], dtype=str), "R"))


def _bars_in_effective_area(c: Calc, face: Face) -> None:
    edge = c["h"].value - c["h_c_ef"].value
    inside = tuple(
        position
        for position in geometry.layers_in_tension(c, face)
        if position == c.values["outer"] or decide(c.member("d_i", position).value >= edge)
    )
    layers = [geometry.layers(c)[position] for position in inside]
    areas = geometry.some(c, "A_i", inside)
    diameters = tuple(c.given(S.d_bar, geometry.diameter_key(c, key), index=index) for key, index in layers)
    c.use(d_eq=diameters[0] if len(inside) == 1 else c.apply(equivalent_diameter, A_i=areas, d_bar=diameters))
    c.apply(effective_ratio, A_i=areas)


def _place_outer_bars(c: Calc) -> None:
    key, index = geometry.layers(c)[c.values["outer"]]
    c.given(S.n_b, f"{key}.count", index=index)
    c.given(S.d_bar, geometry.diameter_key(c, key), index=index)
    c.use(c_side=c.apply(cover))
    if c.has("section.cover"):
        c.use(c_side=c.given(WEB.c_v, "section.cover"))
        if c.has(link := geometry.diameter_key(c, "stirrups")):
            c.apply(side_cover, c_nom=c["c_v"], d_link=c.given(WEB.d_leg, link))
    c.apply(bar_spacing)
