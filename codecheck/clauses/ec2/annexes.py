"""Nationally determined values of Eurocode 2. Each has the name of the `parameters` key that overrides it."""

from __future__ import annotations

from typing import Any

from ...mechanics.shear_symbols import SHEAR_SYMBOLS
from ...rules import Calc, Rule, RuleSet, Source, Step, Symbol, Symbols
from .. import registry
from ..common.amendments import amendable
from ..definitions import Annex
from . import notation
from .notation import EC2, SCOPE

S = Symbols(
    notation.S,
    SHEAR_SYMBOLS,
    C_Rd=("coefficient of the shear resistance without links, before the partial factor", ""),
    k_v=("coefficient of the least shear resistance", ""),
    nu=("strength factor of concrete cracked in shear", ""),
    cot_max=("largest cotangent of the struts' angle", "", "cot θ_max"),
    sigma_cp=("mean axial stress, compression positive", "MPa"),
    f_ywd=("design yield strength of the links", "MPa"),
    z_v=("lever arm", "mm"),
    c_side=("cover to the bars at the sides", "mm"),
    V_Rd_max=("shear at which the struts crush", "kN"),
    d_g=("largest size of the aggregate", "mm"),
    k_3=("factor on the cover in the spacing of cracks", ""),
)
MPA, MM = ("MPa",), ("mm",)
USUAL_AGGREGATE = 20


recommended = RuleSet("ec2", EC2, S, SCOPE)
german = RuleSet("annex-de", Source("German National Annex", "secondary", "DIN EN 1992-1-1/NA"), S, SCOPE)
french = RuleSet("annex-fr", Source("French National Annex", "secondary", "NF EN 1992-1-1/NA"), S, SCOPE)
danish = RuleSet("annex-dk", Source("Danish National Annex", "secondary", "DS/EN 1992-1-1 DK NA"), S, SCOPE)
norwegian = RuleSet("annex-no", Source("Norwegian National Annex", "secondary", "NS-EN 1992-1-1/NA"), S, SCOPE)

_LEAST_SHEAR, _STRUTS = "Coefficient of the least shear resistance", "Strength factor of cracked concrete"
_TORSION, _LINKS = f"{_STRUTS}, in torsion", "Minimum ratio of links"

cracked_factor = recommended(
    "cracked-strength-factor", "nu = 0.6 * (1 - f_ck / 250)", _STRUTS, "6.2.2", empirical_in=MPA
)
minimum_links = recommended(
    "minimum-links", "rho_v_min = 0.08 * sqrt(f_ck) / f_yv", _LINKS, "9.2.2", standing="secondary", empirical_in=MPA
)
link_spacing = recommended(
    "link-spacing", "s_max = 0.75 * d", "Greatest spacing of the links", "9.2.2", standing="secondary"
)
german_lever_arm = german(
    "lever-arm",
    "z_v = min(0.9 * d, max(d - c_side - 30, d - 2 * c_side))",
    "Lever arm, within the links",
    "6.2.3",
    empirical_in=MM,
)
_cover_factor = french(
    "cover-factor", "k_3 = 3.4 * min(1, 25 / c)**(2/3)", "Factor on the cover", "7.3.4", empirical_in=MM
)

RECOMMENDED = Annex(
    "recommended",
    EC2,
    {
        "alpha_cc": 1.0,
        "alpha_cc_shear": 1.0,
        "alpha_ct": 1.0,
        "gamma_c": 1.5,
        "gamma_s": 1.15,
        "gamma_g": 1.35,
        "gamma_q": 1.5,
        "gamma_d": 1.0,
        "xi": 0.85,
        "combination": "6.10",
        "variable_in_6_10a": True,
        "psi_0": 0.7,
        "psi_1": 0.5,
        "psi_2": 0.3,
        "psi_0_snow": 0.5,
        "psi_1_snow": 0.2,
        "psi_2_snow": 0.0,
        "support_fixity": 0.15,
        "shear_strength_limit": 90.0,
        "c_rd_c": 0.18,
        "k_1": 0.15,
        "k_1_tension": 0.15,
        "v_min_factor": 0.035,
        "nu_1": cracked_factor,
        "nu_torsion": cracked_factor,
        "cot_theta_max": 2.5,
        "cot_theta_in_tension": 2.5,
        "cot_theta_curtailed": 2.5,
        "rho_w_min": minimum_links,
        "link_spacing_max": link_spacing,
        "crack_spacing": "cover",
        "k_3": 3.4,
        "k_4": 0.425,
    },
)
_NORDIC_SNOW = {"psi_0_snow": 0.7, "psi_1_snow": 0.5, "psi_2_snow": 0.2}

UK = Annex(
    "UK",
    Source("UK National Annex", "secondary", "NA to BS EN 1992-1-1:2004"),
    {
        "alpha_cc": 0.85,
        "alpha_cc_shear": 1.0,
        "xi": 0.925,
        "support_fixity": 0.25,
        "shear_strength_limit": 50.0,
        "cot_theta_in_tension": 1.25,
    },
)
DE = Annex(
    "DE",
    german.source,
    {
        "alpha_cc": 0.85,
        "alpha_cc_shear": 0.85,
        "alpha_ct": 0.85,
        "c_rd_c": 0.15,
        "k_1": 0.12,
        "k_1_tension": 0.12,
        "v_min_factor": german(
            "least-shear",
            "k_v = (0.0525 - 0.015 * max(0, min((d - 600) / 200, 1))) / gamma_c",
            _LEAST_SHEAR,
            "6.2.2",
            empirical_in=MM,
        ),
        "nu_1": german("strut-factor", "nu = 0.75 * min(1, 1.1 - f_ck / 500)", _STRUTS, "6.2.3", empirical_in=MPA),
        "nu_torsion": german(
            "torsion-factor", "nu = 0.525 * min(1, 1.1 - f_ck / 500)", _TORSION, "6.3.2", empirical_in=MPA
        ),
        # The annex's limit falls as the shear rises. This is its value where the shear is all that the links carry.
        "cot_theta_max": german(
            "flattest-strut",
            "cot_max = max(1, min(1.2 + 1.4 * sigma_cp / f_cd"
            " + 0.24 * f_ck**(1/3) * (1 - 1.2 * sigma_cp / f_cd) / (rho_v * f_ywd), 3))",
            "Flattest strut, at the shear that the links can carry",
            "6.2.3",
            empirical_in=MPA,
        ),
        "rho_w_min": german("minimum-links", "rho_v_min = 0.16 * f_ctm / f_yv", _LINKS, "9.2.2"),
        "link_spacing_max": german(
            "link-spacing",
            "s_max = min(0.7 * h, 300) if V <= 0.3 * V_Rd_max"
            " else min(0.5 * h, 300) if V <= 0.6 * V_Rd_max else min(0.25 * h, 200)",
            "Greatest spacing of the links",
            "9.2.2",
            empirical_in=MM,
        ),
        "crack_spacing": "bond",
    },
)
FR = Annex(
    "FR",
    french.source,
    {
        "alpha_cc": 1.0,
        "alpha_cc_shear": 1.0,
        "v_min_factor": french("least-shear", "k_v = 0.053 / gamma_c", f"{_LEAST_SHEAR} of a beam", "6.2.2"),
        "k_3": _cover_factor,
    },
)
DK = Annex(
    "DK",
    danish.source,
    {
        "alpha_cc": 1.0,
        "alpha_cc_shear": 1.0,
        "gamma_c": 1.45,
        "gamma_s": 1.2,
        "combination": "6.10ab",
        "variable_in_6_10a": False,
        "v_min_factor": danish("least-shear", "k_v = 0.051 / gamma_c", _LEAST_SHEAR, "6.2.2"),
        "nu_1": danish("strut-factor", "nu = max(0.45, 0.7 - f_ck / 200)", _STRUTS, "6.2.3", empirical_in=MPA),
        "nu_torsion": danish("torsion-factor", "nu = 0.7 * (0.7 - f_ck / 200)", _TORSION, "6.3.2", empirical_in=MPA),
        "cot_theta_curtailed": 2.0,
        "rho_w_min": danish(
            "minimum-links", "rho_v_min = 0.063 * sqrt(f_ck) / f_yv", _LINKS, "9.2.2", empirical_in=MPA
        ),
        "k_3": danish("cover-factor", _cover_factor.formula, _cover_factor.title, "7.3.4", empirical_in=MM),
    },
)
NO = Annex(
    "NO",
    norwegian.source,
    {
        "alpha_cc": 0.85,
        "alpha_cc_shear": 0.85,
        "alpha_ct": 0.85,
        **_NORDIC_SNOW,
        "shear_strength_limit": 60.0,
        "c_rd_c": norwegian(
            "shear-coefficient",
            "C_Rd = 0.18 if d_g >= 16 else 0.15",
            "Coefficient of the shear resistance",
            "6.2.2",
            empirical_in=MM,
        ),
        "k_1_tension": 0.3,
        "cot_theta_in_tension": 1.25,
    },
)
SE = Annex(
    "SE",
    Source("Swedish National Annex", "secondary", "Boverket's EKS, with SS-EN 1992-1-1"),
    {
        "alpha_cc": 1.0,
        "alpha_cc_shear": 1.0,
        "gamma_c": 1.5,
        "gamma_s": 1.15,
        "combination": "6.10ab",
        "xi": 0.89,
        # Safety class 3. A beam of class 2 states 0.91.
        "gamma_d": 1.0,
        **_NORDIC_SNOW,
    },
)
PL = Annex(
    "PL",
    Source("Polish National Annex", "secondary", "PN-EN 1992-1-1/NA"),
    {"alpha_cc": 1.0, "alpha_cc_shear": 1.0, "gamma_c": 1.4},
)


@amendable
def chosen_annex(c: Calc) -> Annex:
    return registry.annex(c.option("annex", RECOMMENDED.id, "no national annex is named"))


def is_national(c: Calc, name: str) -> bool:
    """Whether the file or its annex sets the value."""
    annex = chosen_annex(c)
    return c.has(f"parameters.{name}") or (annex.id != RECOMMENDED.id and name in annex.values)


def _of_the_annex(c: Calc, name: str) -> tuple[Any, str]:
    annex = chosen_annex(c)
    if annex.id == RECOMMENDED.id:
        return annex.values[name], "the recommended value"
    c.warn(
        f"Values that the sheet does not credit to the {annex.source} are the recommended ones, and were not "
        "checked against it. State any that differ under parameters."
    )
    if name in annex.values:
        return annex.values[name], f"the value of the {annex.source}"
    return RECOMMENDED.values[name], f"the recommended value, not checked against the {annex.source}"


def national_formula(c: Calc, name: str) -> Rule | None:
    """The rule that `national_value` would apply, for a caller whose scope may lack its inputs."""
    value = None if c.has(f"parameters.{name}") else _of_the_annex(c, name)[0]
    return value if isinstance(value, Rule) else None


def national_value(c: Calc, symbol: Symbol, name: str, **bound: Any) -> Step:
    """The file's own value among its `parameters`, or else its annex's: a number, or a formula applied here."""
    key, (value, why) = f"parameters.{name}", _of_the_annex(c, name)
    if not isinstance(value, Rule):
        return c.given(symbol, key, value, why)
    if c.has(key):
        return c.given(symbol, key)
    inner = c.section()
    if "d_g" in value.parameters:
        aggregate(inner)
    step = c.values[symbol.name] = inner.apply(value, named=symbol, **bound)
    return step


def national_choice(c: Calc, name: str) -> Any:
    """The same for a choice or a flag."""
    return c.option(f"parameters.{name}", *_of_the_annex(c, name))


def aggregate(c: Calc, symbol: Symbol = S.d_g) -> Step:
    return c.given(symbol, "concrete.aggregate", USUAL_AGGREGATE, "a usual largest size")
