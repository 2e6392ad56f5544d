"""Crack width and deflection to the 2023 edition."""

from __future__ import annotations

from typing import Any

from ...mechanics.section import geometry, layout
from ...mechanics.section.geometry import Face
from ...rules import Calc, RuleSet, Step, Symbols
from ...rules.rows import decide
from ..common.amendments import unamended
from ..ec2 import cracking, deflection
from . import notation
from .development import bond_conditions
from .notation import EC2_2023, PREFIX, SCOPE, restated

S = Symbols(
    cracking.S,
    layout.S,
    notation.S,
    a_y=("distance from the face in tension to the axis of the outer bars", "mm"),
    d_in=("depth of the innermost row of bars that counts", "mm"),
    b_c_ef=("width of the effective area in tension", "mm"),
    k_cp=("factor for the conditions of bond", ""),
    k_b=("factor for bond", ""),
    k_fl=("factor for the distribution of stress before cracking", ""),
    k_r=("factor for the curvature", "", "k_1/r"),
    s_r_m=("mean spacing of cracks", "mm"),
)
rules = RuleSet(PREFIX, EC2_2023.clause("9.2.3"), S, f"{SCOPE}; ribbed bars, in bending")

axis_distance = rules("axis-distance", "a_y = h - d_i", "Distance to the axis of the outer bars")
effective_height = rules(
    "effective-height",
    "h_c_ef = min(min(a_y + 5 * d_eq, 10 * d_eq, 3.5 * a_y) + d_i - d_in, h - x_cr, h / 2)",
    "Depth of the effective area in tension",
)
effective_width = rules("effective-width", "b_c_ef = min(b_2, 10 * n_b * d_eq)", "Width of that area")
effective_ratio = rules("effective-ratio", "rho_eff = sum(A_i) / (b_c_ef * h_c_ef)", "Ratio of bars in that area")
strain_difference = rules(
    "strain-difference",
    "Delta_eps = max(sigma_s - k_t * f_ctm / rho_eff * (1 + alpha_e * rho_eff), (1 - k_t) * sigma_s) / E_s",
    "Mean strain of the bars less that of the concrete",
)
bond_factor = rules("crack-bond-factor", "k_b = 0.9 if k_cp <= 1 else 1.2", "Factor for good or poor bond")
flexure_factor = rules(
    "flexure-factor", "k_fl = max(0.5, (1 + (h - y_g - h_c_ef) / (h - y_g)) / 2)", "Factor for bending"
)
# The cracked axis stands for the uncracked one, which lies nearer the bars, so the factor errs on the high side.
stretched_flexure_factor = rules(
    "stretched-flexure-factor",
    "k_fl = 1 if x_cr < 0 else 1 - h_c_ef / (2 * (h - x_cr))",
    "Factor for bending with axial tension",
    scope=f"{SCOPE}; ribbed bars, with an axial tension",
)
crack_spacing = rules(
    "crack-spacing",
    "s_r_m = min(1.5 * c + k_fl * k_b * d_eq / (7.2 * rho_eff), 1.3 * (h - x_cr) / 1.7)",
    "Mean spacing of cracks",
)
curvature_factor = rules("curvature-factor", "k_r = (h - x_cr) / (h - a_y - x_cr)", "Factor for the curvature")
crack_width = rules("crack-width", "w_k = 1.7 * k_r * s_r_m * max(Delta_eps, 0)", "Crack width")
distribution = rules(
    "distribution",
    "zeta = 1 - 0.5 * (M_cr / max(M_Ek, M_qp))**2 if max(M_Ek, M_qp) > M_cr else 0",
    "Share of the cracked state, from the largest load so far",
    "9.3",
    scope=SCOPE,
)


def _rows_that_count(c: Calc, face: Face) -> layout.Row:
    """The outer row, and each next one that is in tension and whose concrete meets that of the last."""
    first, *others = layout.rows_in_tension(c, face)
    found = first
    for row in others:
        last, depth = (c.member("d_i", at).value for at in (found[-1], row[0]))
        near = last - depth <= 10 * max(layout.diameters(c, found)).value
        if layout.is_side(c, row[0]) or not decide(near & (depth > c["x_cr"].value)):
            break
        found += row
    return found


def _width_of_cracks(c: Calc, face: Face) -> Step:
    counted = _rows_that_count(c, face)
    keys = [geometry.layers(c)[position][0] for position in counted]
    if any(layout.is_plain(c, key) for key in keys):
        return unamended(cracking.width_of_cracks)(c, face)
    areas, diameters = geometry.some(c, "A_i", counted), tuple(geometry.bar_diameter(c, key) for key in keys)
    outer = cracking.outer_bars(c, face)
    outer.use(d_eq=diameters[0], y_g=geometry.gross_section(c, face)["y_g"])
    if len(counted) > 1:
        outer.apply(cracking.equivalent_diameter, A_i=areas, d_bar=diameters)
    outer.apply(axis_distance, effective_height, effective_width, d_in=min(geometry.some(c, "d_i", counted)))
    outer.apply(effective_ratio, strain_difference, A_i=areas)
    outer.apply(bond_conditions, bond_factor, d_i=geometry.section(c, "bottom")["d_i"][counted[0]])
    outer.apply(stretched_flexure_factor if "N" in c and c["N"] < 0 else flexure_factor)
    return outer.apply(crack_spacing, curvature_factor, crack_width)


AMENDED: dict[Any, Any] = {
    cracking.width_of_cracks: _width_of_cracks,
    **restated(rules, "9.2.3", cracking.equivalent_diameter),
    deflection.distribution: distribution,
}
