"""Shear carried by the uncracked compression chord and by the stirrups that the critical crack crosses."""

from __future__ import annotations

from ....mechanics.section.geometry import Face, outer_layer, steel_modulus, tension_bars
from ....mechanics.section.shear_reinforcement import bar_ratio, is_strengthened_in_shear, stirrups
from ....mechanics.shear_symbols import S as COMMON
from ....rules import Calc, NotChecked, RuleSet, Source, Symbols
from ...common.scope import require_normal_weight
from ...common.shear import face_to_predict
from ...definitions import Model
from ...ec2 import materials

CLADERA = Source(
    "Cladera and others",
    "unconfirmed",
    "A. Cladera, A. Marí and others (2016), the compression chord capacity model for the shear strength of beams",
)
S = Symbols(
    COMMON,
    n_rho=("ratio of bars in tension, times the modular ratio", "", "nρ"),
    xi=("depth of the cracked section's neutral axis over the effective depth", ""),
    d_0=("effective depth, not below 100 mm", "mm"),
    zeta=("factor for size and slenderness", ""),
    cot_theta=("cotangent of the critical crack's angle", "", "cot θ"),
    V_r=("shear carried by all the web's reinforcement", "kN"),
)
UNITS = ("MPa", "mm", "N")
rules = RuleSet("chord", CLADERA, S, "slender beams of normal-weight concrete, at mean values; flanges add nothing")

stiffness_ratio = rules("stiffness-ratio", "n_rho = E_s / E_c * rho_l", "Transformed ratio of bars")
chord_depth = rules("depth", "xi = n_rho * (sqrt(1 + 2 / n_rho) - 1)", "Relative depth of the compression chord")
least_depth = rules("least-depth", "d_0 = max(d, 100)", "Depth for the size effect", empirical_in=UNITS)
size_factor = rules(
    "size-factor", "zeta = max(0.45, 2 * (d / a_v)**0.2 / sqrt(1 + d_0 / 200))", "Size factor", empirical_in=UNITS
)
crack_angle = rules("crack-angle", "cot_theta = min(2.5, 0.85 / (1 - xi))", "Angle of the critical crack")
concrete_shear = rules(
    "concrete-shear",
    "V_c = max(0.3 * zeta * xi, 0.25 * (zeta * min(xi, 0.2) + 20 / d_0)) * min(f_c, 60)**(2/3) * b * d",
    "Shear carried by the concrete",
    empirical_in=UNITS,
)
stirrup_shear = rules(
    "stirrup-shear", "V_s = 1.4 * rho_v * f_yv * b * d * (1 - xi) * cot_theta", "Shear carried by the stirrups"
)
crushing = rules(
    "crushing",
    "V_max = 0.54 * (1 - f_c / 250) * f_c * b * d / (cot_theta + 1 / cot_theta)",
    "Crushing of the web",
    empirical_in=UNITS,
)
capacity = rules("capacity", "V_R = max(V_c, min(V_c + V_r, V_max))", "Shear capacity")


def shares(c: Calc, face: Face) -> None:
    """Leaves the section, `f_c`, `V_c`, `V_s` and `V_max`, given the shear span `a_v`."""
    require_normal_weight(c)
    c.use(tension_bars(c, face), stirrups(c), f_c=materials.strengths(c)["f_cm"])
    if c.has("concrete.modulus"):
        c.given(S.E_c, "concrete.modulus")
    else:
        c.apply(materials.modulus, named=S.E_c, f_cm=c["f_c"])
    steel_modulus(c)
    c.apply(bar_ratio, stiffness_ratio, E_s=outer_layer(c)["E_s"])
    c.apply(chord_depth, least_depth, size_factor, crack_angle, concrete_shear, stirrup_shear, crushing)
    if "s" in c:
        text = "The stirrups are further apart than the effective depth: the model counts them, but a crack may not."
        c.warn(text, where=c["s"].value > c["d"].value)


def predict(c: Calc) -> None:
    is_strengthened_in_shear(c, ())
    face = face_to_predict(c)
    if not c.has("test.shear_span"):
        raise NotChecked("its capacity depends on the shear span: give test.shear_span")
    c = c.section("Shear capacity")
    c.given(S.a_v, "test.shear_span")
    shares(c, face)
    c.report(shear=c.apply(capacity, V_r=c["V_s"]), mode="shear", concrete_shear=c["V_c"])


MODEL = Model("compression-chord", "Compression chord capacity model", "shear", predict, ("plain",))
