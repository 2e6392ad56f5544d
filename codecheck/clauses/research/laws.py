"""The stress-strain laws. Each is one rule, in magnitudes, which the solver evaluates and the sheet shows."""

from itertools import pairwise

from ...rules import MECHANICS, RuleSet, Symbols
from ..ec2.notation import EC2
from ..ec2.notation import S as EC2_SYMBOLS
from .sources import HYBRID_PLATE, NSM, STEEL_CORDS

S = Symbols(
    EC2_SYMBOLS,
    eps_c=("compressive strain of the concrete", ""),
    sigma_c=("compressive stress of the concrete", "MPa"),
    eps_cu1=("ultimate strain in nonlinear analysis", ""),
    k_c=("plasticity number of the concrete", "", "k"),
    r_m=("exponent of Mander's curve", "", "r"),
    eps_sp=("strain at which the concrete has spalled", ""),
    f_c2=("strength of the concrete in the member", "MPa", "f″_c"),
    eps_0=("strain at the peak of Hognestad's parabola", ""),
    eps_t=("tensile strain of the concrete", ""),
    sigma_t=("mean tensile stress of the concrete", "MPa"),
    eps_cr=("cracking strain", ""),
    r_e=("reach of tension stiffening on each side of a layer of bars", "mm"),
    b_e=("width that a layer of bars stiffens, if the section is as wide", "mm"),
    alpha_1=("factor for the bond of the reinforcement", ""),
    eps_s=("strain of the bars, as a magnitude", ""),
    sigma_s=("stress of the bars, as a magnitude", "MPa"),
    f_su=("tensile strength of the steel", "MPa"),
    eps_sh=("strain at which the steel starts to harden", ""),
    eps_su=("strain at the steel's tensile strength", ""),
    r_s=("range of strain over which the steel hardens", "", "r"),
    m_s=("coefficient of the hardening curve", "", "m"),
    sigma_f=("stress of the strengthening", "MPa"),
    eps_fu=("rupture strain of the strengthening", ""),
    eps_fy=("yield strain of the cords", ""),
    eps_fs=("strain at which the FRP starts to slip", ""),
    E_fs=("slope of the FRP's law after slip", "MPa"),
    eps_p=("tensile strain of the plate", ""),
    sigma_p=("tensile stress of the plate", "MPa"),
    E_p=("modulus of the plate", "MPa"),
    f_pcr=("cracking strength of the plate", "MPa", "f_p,cr"),
    f_pu=("tensile strength of the plate", "MPa", "f_p,u"),
    eps_pcr=("cracking strain of the plate", "", "ε_p,cr"),
    eps_pu=("strain at the plate's tensile strength", "", "ε_p,u"),
)

_SCOPE = "short-term, monotonic loading at mean values; not for design strength"
from_ec2 = RuleSet("law.ec2", EC2.clause("", "secondary"), S, _SCOPE)
from_plates = RuleSet("law.hcp", HYBRID_PLATE, S, _SCOPE)
from_nsm = RuleSet("law.nsm", NSM, S, _SCOPE)
from_cords = RuleSet("law.cord", STEEL_CORDS, S, _SCOPE)
general = RuleSet("law", MECHANICS, S, _SCOPE)

# Concrete in compression

plasticity_number = from_ec2("plasticity", "k_c = 1.05 * E_cm * eps_cm / f_cm", "Plasticity number", "3.1.5")
nonlinear = from_ec2(
    "nonlinear",
    "sigma_c = f_cm * (k_c * (eps_c / eps_cm) - (eps_c / eps_cm)**2) / (1 + (k_c - 2) * (eps_c / eps_cm))",
    "Concrete in compression: nonlinear law",
    "3.1.5",
)
nominal_ultimate_strain = from_ec2(
    "ultimate-strain",
    "eps_cu1 = 0.0035 if f_cm <= 58 else 0.0028 + 0.027 * (max(98 - f_cm, 0) / 100)**4",
    "Ultimate strain in nonlinear analysis",
    "table 3.1",
    empirical_in=("MPa",),
)
nonlinear_crushing = general(
    "crushing-strain",
    "eps_cu = min(eps_cu1, k_c * eps_cm)",
    "Crushing strain, at most where the stress returns to zero",
)
parabola_rectangle = from_ec2(
    "parabola-rectangle",
    "sigma_c = f_cm * (1 - (1 - eps_c / eps_c2)**n) if eps_c < eps_c2 else f_cm",
    "Concrete in compression: parabola-rectangle",
    "3.1.7",
)
mander_exponent = from_plates(
    "mander-exponent", "r_m = E_cm / (E_cm - f_cm / eps_cm)", "Exponent of Mander's curve", "equation 53"
)
mander = from_plates(
    "mander",
    "sigma_c = f_cm * r_m * (eps_c / eps_cm) / (r_m - 1 + (eps_c / eps_cm)**r_m) if eps_c <= 2 * eps_cm"
    " else 2 * r_m * f_cm / (r_m - 1 + 2**r_m) * (eps_sp - eps_c) / (eps_sp - 2 * eps_cm)",
    "Concrete in compression: Mander",
    "equations 50 to 52",
)
member_strength = from_cords("member-strength", "f_c2 = 0.92 * f_cm", "Strength in the member", "equation 3")
hognestad_modulus = from_cords(
    "modulus", "E_cm = 4780 * sqrt(f_cm)", "Modulus of the concrete", "equation 4", empirical_in=("MPa",)
)
hognestad_peak = from_cords("peak-strain", "eps_0 = 2 * f_c2 / E_cm", "Strain at the peak stress", "equation 12")
hognestad = from_cords(
    "hognestad",
    "sigma_c = f_c2 * (2 * (eps_c / eps_0) - (eps_c / eps_0)**2) if eps_c <= eps_0"
    " else f_c2 * (1 - 0.15 * (eps_c - eps_0) / (0.004 - eps_0))",
    "Concrete in compression: Hognestad",
    "equations 11 and 12",
)

# Concrete in tension


def _straight_lines(stress: str, strain: str, modulus: str, *points: tuple[str, str]) -> str:
    """The formula of a law that is elastic to the first point, runs straight through the rest, and ends at zero."""
    formula = f"{stress} = {modulus} * {strain} if {strain} <= {points[0][0]}"
    for (start, at_start), (end, at_end) in pairwise(points):
        if at_end == "0":
            line = f"{at_start} * ({end} - {strain}) / ({end} - {start})"
        else:
            line = f"{at_start} + ({at_end} - {at_start}) * ({strain} - {start}) / ({end} - {start})"
        formula += f" else {line} if {strain} <= {end}"
    return formula + " else 0"


def _in_tension(*points: tuple[str, str]) -> str:
    return _straight_lines("sigma_t", "eps_t", "E_cm", ("eps_cr", "f_ctm"), *points)


cracking_strain = general("cracking-strain", "eps_cr = f_ctm / E_cm", "Cracking strain")
softening = from_plates(
    "softening",
    _in_tension(("5 * eps_cr", "0.33 * f_ctm"), ("16 * eps_cr", "0")),
    "Concrete in tension: softening",
    "table 7",
)
steel_stiffening = from_plates(
    "steel-stiffening",
    _in_tension(("5 * eps_cr", "0.45 * f_ctm"), ("0.85 * eps_y", "0.2 * f_ctm"), ("0.95 * eps_su", "0")),
    "Concrete in tension: stiffening by bars",
    "table 7",
)
laminate_stiffening = from_plates(
    "laminate-stiffening",
    _in_tension(("5 * eps_cr", "0.6 * f_ctm"), ("0.85 * eps_y", "0.45 * f_ctm"), ("0.95 * eps_fu", "0")),
    "Concrete in tension: stiffening by bars and laminates",
    "table 7",
)
reach = from_plates("stiffened-reach", "r_e = 7.5 * d_bar", "Reach of tension stiffening", "section 4.1")
stiffened_width = from_plates("stiffened-width", "b_e = 2 * n_b * r_e", "Width that the bars stiffen", "section 4.1")
reach_by_cover = general(
    "reach-by-cover",
    "r_e = 1.5 * min(d_i, h - d_i, h / 6)",
    "Reach of tension stiffening where the bars' diameter is unknown",
)
nsm_stiffening = from_nsm(
    "stiffening",
    _in_tension(("4 * eps_cr", "0.2 * f_ctm"), ("eps_y", "0")),
    "Concrete in tension: stiffening until the bars yield",
    "section 5.1",
)
vecchio_collins = from_cords(
    "vecchio-collins",
    "sigma_t = E_cm * eps_t if eps_t <= eps_cr else alpha_1 * f_ctm / (1 + sqrt(500 * eps_t))",
    "Concrete in tension: Vecchio and Collins",
    "equation 17",
)

# Steel, alike in tension and compression

_TO_HARDENING = "sigma_s = E_s * eps_s if eps_s <= eps_y else f_y if eps_s <= eps_sh else "

elastic_plastic = general(
    "elastic-plastic", "sigma_s = E_s * eps_s if eps_s <= eps_y else f_y", "Steel: elastic-plastic"
)
hardening_range = from_plates("hardening-range", "r_s = eps_su - eps_sh", "Range of hardening", "equation 48")
hardening_coefficient = from_plates(
    "hardening-coefficient",
    "m_s = (f_su / f_y * (30 * r_s + 1)**2 - 60 * r_s - 1) / (15 * r_s**2)",
    "Coefficient of the hardening curve",
    "equation 49",
)
park_paulay = from_plates(
    "park-paulay",
    _TO_HARDENING + "f_y * ((m_s * (eps_s - eps_sh) + 2) / (60 * (eps_s - eps_sh) + 2)"
    " + (eps_s - eps_sh) * (60 - m_s) / (2 * (30 * r_s + 1)**2))",
    "Steel: Park and Paulay",
    "equation 47",
)
power = from_nsm(
    "power",
    _TO_HARDENING + "f_su - (f_su - f_y) * ((eps_su - eps_s) / (eps_su - eps_sh))**3",
    "Steel: hardening by a power law",
    "table 6",
)

# Strengthening, which carries tension only

linear = general("linear", "sigma_f = E_f * eps_f", "Strengthening: linear")
bilinear = from_nsm(
    "bilinear",
    "sigma_f = E_f * eps_f if eps_f <= eps_fs else E_f * eps_fs + E_fs * (eps_f - eps_fs)",
    "FRP: bilinear, for slip",
    "section 5.1",
)
yielding_cords = general(
    "yielding-cords", "sigma_f = E_f * eps_f if eps_f <= eps_fy else E_f * eps_fy", "Steel cords: elastic-plastic"
)
plate_cracking_strain = general("plate-cracking-strain", "eps_pcr = f_pcr / E_p", "Cracking strain of the plate")
shcc = from_plates(
    "shcc",
    _straight_lines(
        "sigma_p",
        "eps_p",
        "E_p",
        ("eps_pcr", "f_pcr"),
        ("eps_pu", "f_pu"),
        ("5 * eps_pu", "0.11 * f_pu"),
        ("9 * eps_pu", "0"),
    ),
    "Plate (SHCC) in tension",
    "table 4",
)
