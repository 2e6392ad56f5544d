"""The table of factors and national values."""

from codecheck.model.constructors import Measure, Part, Ratio
from codecheck.model.spec import choice, flag, number, quantity, share
from codecheck.model.table import optional

_ANNEX = "that of the annex"
_CATEGORY = "by the load's category"


class Parameters(Part):
    """Single values that replace those of the code, its annex or the model."""

    alpha_cc: Ratio[float | None] = optional(
        number("Long-term factor on the concrete's strength.", 0.5, 1, 0.85, _ANNEX)
    )
    gamma_c: Ratio[float | None] = optional(number("Partial factor for concrete.", 1, 3, 1.5, _ANNEX))
    gamma_s: Ratio[float | None] = optional(number("Partial factor for reinforcing steel.", 1, 2, 1.15, _ANNEX))
    gamma_g: Ratio[float | None] = optional(number("Partial factor for unfavourable dead load.", 1, 2.5, 1.35, _ANNEX))
    gamma_q: Ratio[float | None] = optional(number("Partial factor for live load.", 1, 3, 1.5, _ANNEX))
    cot_theta: Ratio[float | None] = optional(
        number("Cotangent of the strut angle in Eurocode 2 shear.", 1, 2.5, 2.5, "the best value in its range")
    )
    shear_method: str | None = optional(
        choice("Shear by the code's clauses, or by compression-field theory.", "code smcft", "code")
    )
    psi_2: Ratio[float | None] = optional(number("Quasi-permanent share of the live load.", 0, 1, 0.3, _CATEGORY))
    sustained_live: bool | None = optional(flag("Whether the live load stays for long periods, as in stores.", "false"))
    modular_ratio: Ratio[float | None] = optional(
        number("Steel's modulus over the concrete's, in service.", 2, 60, 15, "from the moduli and creep")
    )
    k_t: Ratio[float | None] = optional(
        number("Load-duration factor for crack width: 0.6 short-term, 0.4 long-term.", 0, 1, 0.4, "0.4")
    )
    k_q: Ratio[float | None] = optional(
        number("Load-distribution factor for debonding in CNR-DT 200.", 1, 1.25, 1.25, "1")
    )
    gamma_fd: Ratio[float | None] = optional(number("Partial factor for debonding in CNR-DT 200.", 1, 3, 1.2, "1.2"))
    confidence_factor: Ratio[float | None] = optional(
        number("Confidence factor on the existing concrete in CNR-DT 200.", 1, 2, 1.2, "1")
    )
    bond_alpha: Ratio[float | None] = optional(number("Coefficient of the FRCM bond model.", 0.01, 10, 0.729, "0.729"))
    slip: bool | None = optional(flag("Whether steel cords fail by slip instead of rupture.", "false"))
    self_weight: str | None = optional(
        choice(
            "The beam's own weight: all of it, the web below a slab that is among the loads, or none.",
            "section web none",
            "section",
        )
    )
    combination: str | None = optional(
        choice("EN 1990's expression 6.10, or the worse of 6.10a and 6.10b.", "6.10 6.10ab", _ANNEX)
    )
    redistribution: Ratio[float | None] = optional(
        share("Share that is cut from each hogging peak.", 0.5, "15 %", "none")
    )
    torsion: str | None = optional(
        choice(
            "Whether equilibrium needs the torsion, or cracking may shed it.",
            "equilibrium compatibility",
            "equilibrium",
        )
    )
    k_tc: Ratio[float | None] = optional(
        number("Factor on the concrete's strength for sustained load, in ec2-2023.", 0.5, 1, 1, "0.85")
    )
    alpha_cc_shear: Ratio[float | None] = optional(
        number("`alpha_cc` in shear and torsion.", 0.5, 1, 1, "`alpha_cc` if given, or that of the annex")
    )
    alpha_ct: Ratio[float | None] = optional(
        number("Long-term factor on the concrete's tensile strength.", 0.5, 1, 0.85, _ANNEX)
    )
    gamma_v: Ratio[float | None] = optional(
        number("Partial factor for shear without links, in ec2-2023.", 1, 3, 1.4, "1.4")
    )
    xi: Ratio[float | None] = optional(
        number("Reduction of the dead load in combination 6.10b.", 0.7, 1, 0.925, _ANNEX)
    )
    gamma_d: Ratio[float | None] = optional(
        number("Factor on unfavourable design loads for the safety class.", 0.8, 1.2, 0.91, _ANNEX)
    )
    psi_0: Ratio[float | None] = optional(number("Combination share of the live load.", 0, 1, 0.7, _CATEGORY))
    psi_1: Ratio[float | None] = optional(number("Frequent share of the live load.", 0, 1, 0.5, _CATEGORY))
    psi_0_snow: Ratio[float | None] = optional(number("Combination share of the snow load.", 0, 1, 0.7, _ANNEX))
    psi_1_snow: Ratio[float | None] = optional(number("Frequent share of the snow load.", 0, 1, 0.5, _ANNEX))
    psi_2_snow: Ratio[float | None] = optional(number("Quasi-permanent share of the snow load.", 0, 1, 0.2, _ANNEX))
    variable_in_6_10a: bool | None = optional(flag("Whether combination 6.10a includes the variable loads.", _ANNEX))
    support_fixity: Ratio[float | None] = optional(
        number("Share of the span's moment that a monolithic end support is designed for.", 0, 1, 0.25, _ANNEX)
    )
    shear_strength_limit: Measure[float | None] = optional(
        quantity("Highest strength of concrete that counts in shear.", 12, 100, "50 MPa", _ANNEX)
    )
    c_rd_c: Ratio[float | None] = optional(
        number(
            "Coefficient of the shear resistance without links, before it is divided by `gamma_c`.",
            0.1,
            0.25,
            0.15,
            _ANNEX,
        )
    )
    k_1: Ratio[float | None] = optional(
        number("Share of an axial compressive stress that adds to the shear resistance.", 0, 0.3, 0.12, _ANNEX)
    )
    k_1_tension: Ratio[float | None] = optional(
        number("Share of an axial tensile stress that is taken from the shear resistance.", 0.1, 0.5, 0.3, _ANNEX)
    )
    v_min_factor: Ratio[float | None] = optional(
        number("Coefficient of k^1.5 √fck in the least shear resistance.", 0, 0.06, 0.035, _ANNEX)
    )
    nu_1: Ratio[float | None] = optional(number("Strength factor of the struts in shear.", 0.2, 0.9, 0.75, _ANNEX))
    nu_torsion: Ratio[float | None] = optional(
        number("Strength factor of the struts in torsion.", 0.1, 0.9, 0.525, _ANNEX)
    )
    cot_theta_max: Ratio[float | None] = optional(number("Largest cotangent of the strut angle.", 1, 3, 2, _ANNEX))
    cot_theta_in_tension: Ratio[float | None] = optional(
        number("Largest cotangent of the strut angle under axial tension.", 1, 3, 1.25, _ANNEX)
    )
    cot_theta_curtailed: Ratio[float | None] = optional(
        number("Largest cotangent of the strut angle where bars are cut off.", 1, 3, 2, _ANNEX)
    )
    rho_w_min: Ratio[float | None] = optional(number("Least ratio of links.", 0.0001, 0.01, 0.001, _ANNEX))
    link_spacing_max: Measure[float | None] = optional(
        quantity("Greatest spacing of the links.", 50, 1500, "300 mm", _ANNEX)
    )
    delta_c_dev: Measure[float | None] = optional(
        quantity("Allowance in the cover for deviation on site.", 0, 30, "5 mm", "10 mm")
    )
    c_min_dur: Measure[float | None] = optional(
        quantity("Least cover for durability.", 5, 100, "30 mm", "by the exposure, for 50 years")
    )
    k_3: Ratio[float | None] = optional(number("Factor on the cover in the spacing of cracks.", 0, 5, 3.4, _ANNEX))
    k_4: Ratio[float | None] = optional(
        number("Factor on the bars' diameter over their ratio in the spacing of cracks.", 0.1, 1, 0.425, _ANNEX)
    )
    crack_spacing: str | None = optional(
        choice(
            "Spacing of cracks by the recommended formula, or the German one without the cover.", "cover bond", _ANNEX
        )
    )
