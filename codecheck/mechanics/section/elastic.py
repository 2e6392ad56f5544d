"""The elastic section, cracked and uncracked, with a strengthening that was added under load."""

from __future__ import annotations

from ...rules import MECHANICS, Calc, NotChecked, RuleSet, Step
from ..member import forces
from ..member.levels import Level
from ..member.statics import as_magnitude
from ..symbols import S
from . import eccentric
from .geometry import Face, gross_section, is_tee, outer_layer, section
from .strengthening import FLEXURAL, depth_from_bottom

rules = RuleSet("elastic", MECHANICS, S, "bending alone, with linear materials and perfect bond")

modular_ratio = rules("modular-ratio", "m = E_s / E_c", "Modular ratio")
transformed_area = rules("transformed-area", "A_t = sum(m * A_i)", "Transformed area of the reinforcement")
transformed_moment = rules("transformed-moment", "S_t = sum(m * A_i * d_i)", "Its first moment of area")
cracked_axis = rules(
    "cracked-axis", "x_cr = (sqrt(A_t**2 + 2 * b_1 * S_t) - A_t) / b_1", "Neutral axis of the cracked section"
)
cracked_inertia = rules(
    "cracked-inertia",
    "I_cr = b_1 * x_cr**3 / 3 + sum(m * A_i * (d_i - x_cr)**2)",
    "Second moment of area of the cracked section",
)
axis_beyond_step = rules(
    "axis-beyond-step", "b_1 * t_1**2 / 2 < S_t - A_t * t_1", "The neutral axis lies beyond the change of width"
)
stepped_cracked_axis = rules(
    "stepped-cracked-axis",
    "x_cr = t_1 + (sqrt((A_t + b_1 * t_1)**2 + 2 * b_2 * (S_t - A_t * t_1 - b_1 * t_1**2 / 2))"
    " - A_t - b_1 * t_1) / b_2",
    "Neutral axis of the cracked T-section",
)
stepped_cracked_inertia = rules(
    "stepped-cracked-inertia",
    "I_cr = b_1 * x_cr**3 / 3 + (b_2 - b_1) * (x_cr - t_1)**3 / 3 + sum(m * A_i * (d_i - x_cr)**2)",
    "Second moment of area of the cracked T-section",
)
uncracked_axis = rules(
    "uncracked-axis",
    "x_un = (A_g * y_g + sum((m - 1) * A_i * d_i)) / (A_g + sum((m - 1) * A_i))",
    "Neutral axis of the uncracked section",
)
uncracked_inertia = rules(
    "uncracked-inertia",
    "I_un = I_g + A_g * (y_g - x_un)**2 + sum((m - 1) * A_i * (d_i - x_un)**2)",
    "Second moment of area of the uncracked section",
)
cracking_moment = rules("cracking-moment", "M_cr = f_ct * I_un / (h - x_un)", "Cracking moment")

curvature = rules("curvature", "kappa = M / (E_c * I_cr)", "Elastic curvature")
staged_curvature = rules(
    "staged-curvature",
    "kappa = (M + eps_bi * E_f * A_f * (d_f - x_cr / 3)) / (E_c * I_cr)",
    "Strain gradient for stresses, allowing for the strain that the strengthening missed",
)
# The force that the strengthening missed also stretches the section. The form above takes that in, as ACI 440.2R does
# for stresses, and so overstates how much the section bends.
staged_bending = rules(
    "staged-bending",
    "kappa = (M + eps_bi * E_f * A_f * (d_f - x_cr)) / (E_c * I_cr)",
    "Curvature, allowing for the strain that the strengthening missed",
)
steel_stress = rules("steel-stress", "sigma_s = E_s * kappa * (d_i - x_cr)", "Stress in the bars")
concrete_stress = rules("concrete-stress", "sigma_c = E_c * kappa * x_cr", "Stress in the concrete")
fibre_stress = rules(
    "fibre-stress", "sigma_f = E_f * max(0, kappa * (d_f - x_cr) - eps_bi)", "Stress in the strengthening"
)
substrate_strain = rules("substrate-strain", "eps_bi = kappa * (d_f - x_cr)", "Strain at installation")
unloaded_substrate = rules("unloaded-substrate", "eps_bi = 0", "No strain at installation")
bars_elastic = rules("bars-elastic", "sigma_s <= f_y", "The bars are elastic at installation")


def cracked_section(c: Calc, strengthened: bool) -> None:
    """Leaves `x_cr` and `I_cr`, given the section, `E_s`, `E_c` and, if strengthened, `A_f`, `d_f` and `E_f`."""
    c.each(modular_ratio)
    whole = _transformed(c, strengthened)
    whole.apply(transformed_area, transformed_moment)
    if is_tee(c) and whole.holds(axis_beyond_step):
        whole.apply(stepped_cracked_axis, stepped_cracked_inertia)
    else:
        whole.apply(cracked_axis, cracked_inertia)
    c.use(x_cr=whole["x_cr"], I_cr=whole["I_cr"])


def _transformed(c: Calc, strengthened: bool) -> Calc:
    whole = c.section()
    if strengthened:
        ratios = tuple(c.member("m", position) for position in range(len(c.series("d_i"))))
        ratio = whole.apply(modular_ratio, index="f", E_s=c["E_f"])
        whole.note("The sums take the strengthening as one more layer, with its own modular ratio, area and depth.")
        whole.use(m=(*ratios, ratio), A_i=(*c.series("A_i"), c["A_f"]), d_i=(*c.series("d_i"), c["d_f"]))
    return whole


def uncracked_section(c: Calc, face: Face) -> None:
    """Leaves `x_un`, `I_un` and `M_cr`, given the section, `m` and `f_ct`. A strengthening is left out."""
    c.use(gross_section(c, face))
    c.apply(uncracked_axis, uncracked_inertia, cracking_moment)


def bend(c: Calc, moment: Step) -> Step:
    """The curvature `kappa` of the cracked section in scope; it is a strengthened one if `eps_bi` is there."""
    return c.apply(staged_curvature if "eps_bi" in c else curvature, M=moment)


def bend_with_force(c: Calc, face: Face, moment: Step, force: Step) -> Face:
    """The same with an axial force, which moves `x_cr` and may put it outside the section.

    It returns the face that is the more stretched, and leaves the section in scope as seen for that face.
    """
    strengthened = "eps_bi" in c

    def loaded(face: Face, moment: Step) -> Calc:
        whole = _transformed(c, strengthened)
        whole.use(gross_section(c, face), M=moment, N=force)
        return whole

    if not eccentric.curves_as_bent(whole := loaded(face, moment)):
        face = "top" if face == "bottom" else "bottom"
        c.note(f"The axial force curves the section the other way, so its {face} face is the more stretched.")
        c.use(section(c, face))
        if strengthened:
            c.apply(depth_from_bottom, d_ft=c["d_f"])
        cracked_section(c, strengthened)
        eccentric.curves_as_bent(whole := loaded(face, c.apply(eccentric.reversed_moment, M=moment)))
    eccentric.balance(whole, is_tee(c))
    c.use({name: whole[name] for name in ("x_cr", "I_cr", "kappa")}, N=force)
    return face


def deflect(c: Calc, moment: Step) -> Step:
    """The same, for deflection."""
    return c.apply(staged_bending if "eps_bi" in c else curvature, M=moment)


def installation_moment(c: Calc, face: Face, dead: Level | None) -> Step | None:
    """The moment under which a face was strengthened, or None if it was not in tension.

    It is the one given, or else that of the `dead` level; without such a level, as in a prediction, it is zero.
    """
    key = f"{FLEXURAL}.installation_moment"
    if c.has(key) or dead is None:
        moment = c.given(S.M_i, key, 0, "strengthened before it was loaded")
        if moment > 0 if face == "bottom" else moment < 0:
            return as_magnitude(c, face, moment)
        opposite = moment.value != 0
        c.warn(f"{key} does not put the {face} face in tension (sagging is positive): it is taken as zero.", opposite)
        return None
    if (installed := forces.installed_moment(c, dead, face)) is None:
        raise NotChecked(f"the strain at installation needs {c.typed(key)}, or a dead load or dead_moment")
    c.option(key, "the dead moment", "the beam is neither propped nor under live load while it is strengthened")
    return installed if installed > 0 else None


def strain_at_installation(c: Calc, moment: Step | None) -> None:
    """Leaves `eps_bi`, given `d_f`, the stated `f_y` and, if there is a moment, the plain cracked section."""
    if moment is None:
        c.apply(unloaded_substrate)
        return
    outer_bars_under(c, moment).require(bars_elastic, "the bars yield under the moment at installation")
    c.apply(substrate_strain)


def outer_bars_under(c: Calc, moment: Step) -> Calc:
    """Bends the cracked section in scope, and returns a scope of its outer layer, with the stress `sigma_s`."""
    bend(c, moment)
    outer = outer_layer(c)
    outer.apply(steel_stress)
    return outer
