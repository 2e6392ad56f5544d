"""Plates of strain-hardening mortar on both sides of a web, with their bolts and their connectors to the flange."""

from __future__ import annotations

from ....mechanics.section.shear_reinforcement import SHEAR
from ....rules import Calc, RuleSet, Step
from .notation import STUDY, S

_LAMINATE_KEYS = ("thickness", "width", "diameter", "area", "spacing", "count")

rules = RuleSet("bsmcft", STUDY, S, "a plate on each side of a web, fully bonded to it")

plates_shear = rules("plates-shear", "V_p = 4 / 3 * t_p * h_w * tau_p", "Shear carried by the two plates", "eq. 24")
plates_stress = rules("plates-stress", "v_p = V_p / (b * d)", "Plates' share", "eq. 25, amended")
bonded_depth = rules(
    "bonded-depth", "b_star = t_p + 7.5", "What breaks away with a plate held by adhesive alone", empirical_in=("mm",)
)
anchored_depth = rules("anchored-depth", "b_star = b / 2 + t_p", "What breaks away with an anchored plate")
bolt_force = rules("bolt-force", "F_b = T_b / (d_bolt / 2)", "Force in a bolt", "eq. 1")


def has_laminates(c: Calc) -> bool:
    if c.has(f"{SHEAR}.count") and c.given(S.n_f, f"{SHEAR}.count") <= 0:
        return False
    return any(c.has(f"{SHEAR}.{name}") for name in _LAMINATE_KEYS)


def plates(c: Calc) -> dict[str, Step]:
    """Leaves the stress `v_p` and, for laminates in the plates, `b_star`. It returns results for the report."""
    c.given(S.t_p, f"{SHEAR}.plate_thickness")
    c.given(S.tau_p, f"{SHEAR}.plate_shear_strength", 3.5, "the value that the study took for its mortar")
    results = {"plate_shear": c.apply(plates_shear)}
    c.apply(plates_stress)
    attachment = c.option(f"{SHEAR}.attachment", "adhesive", "the weaker fixing")
    if attachment == "anchors":
        c.out_of_range("the model takes the plates as bonded, and every tested plate had adhesive")
    if has_laminates(c):
        c.apply(bonded_depth if attachment == "adhesive" else anchored_depth)
    if attachment != "adhesive" and c.has(f"{SHEAR}.bolt_torque"):
        if c.has(f"{SHEAR}.bolt_diameter"):
            c.given(S.T_b, f"{SHEAR}.bolt_torque")
            results["bolt_force"] = c.apply(bolt_force, d_bolt=c.given(S.d_bolt, f"{SHEAR}.bolt_diameter"))
            c.note("The bolt force is for information: the capacity does not depend on it.")
        else:
            c.warn(f"The bolt force needs {SHEAR}.bolt_diameter.")
    return results


def connectors(c: Calc) -> list[Calc]:
    """Connectors between the web and the flange, which count as stirrups."""
    if not c.has(f"{SHEAR}.connector_area"):
        return []
    steel = c.section()
    steel.use(
        A_v=c.given(S.A_con, f"{SHEAR}.connector_area"),
        s=c.given(S.s_con, f"{SHEAR}.connector_spacing"),
        f_yv=c.given(S.f_y_con, f"{SHEAR}.connector_yield_strength"),
    )
    return [steel]
