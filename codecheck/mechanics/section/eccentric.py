"""The cracked elastic section under a moment and an axial force, which moves its neutral axis."""

from __future__ import annotations

from ...rules import MECHANICS, Calc, RuleSet, Step, Symbols
from ...solvers.equations import solve
from . import axial
from .axial import FARTHEST

S = Symbols(
    axial.S,
    F_bi=("force that the strengthening missed", "kN"),
    y_0=("depth at which the axial force would strain the section evenly", "mm"),
    M_0=("moment with which the axial force strains the section evenly", "kN*m"),
    x_c=("depth of the compressed concrete", "mm"),
    t_c=("depth of the compressed concrete before the change of width", "mm"),
)
rules = RuleSet("eccentric", MECHANICS, S, "linear materials with perfect bond, and no tension in the concrete")

missed_force = rules("missed-force", "F_bi = eps_bi * E_f * A_f", "Force that the strengthening missed")
staged_force = rules("staged-force", "N = N - F_bi", "Axial force, allowing for it")
staged_moment = rules("staged-moment", "M = M + F_bi * (d_f - y_g)", "Moment, allowing for it")
even_depth = rules(
    "even-depth",
    "y_0 = (A_g * y_g + sum(m * A_i * d_i)) / (A_g + sum(m * A_i)) if N > 0 else sum(m * A_i * d_i) / sum(m * A_i)",
    "Centroid of what carries the axial force",
)
even_moment = rules("even-moment", "M_0 = N * (y_g - y_0)", "Moment under which the section does not curve")
reversed_moment = rules("reversed-moment", "M = -M", "The moment, as the other face sees it")
# A section that does not curve at all has no neutral axis to find.
least_moment = rules("least-moment", "M = max(M, M_0 + abs(N) * h / 5000)", "Moment, enough to give a neutral axis")
compressed_depth = rules("compressed-depth", "x_c = max(0, min(x_cr, h))", "Depth of the compressed concrete")
first_depth = rules("first-depth", "t_c = min(x_c, t_1)", "The part of it before the change of width")
inertia = rules(
    "inertia",
    "I_cr = b_1 * (x_cr**3 - (x_cr - x_c)**3) / 3 + sum(m * A_i * (d_i - x_cr)**2)",
    "Second moment of area about the neutral axis",
)
stepped_inertia = rules(
    "stepped-inertia",
    "I_cr = (b_1 * x_cr**3 + (b_2 - b_1) * (x_cr - t_c)**3 - b_2 * (x_cr - x_c)**3) / 3"
    " + sum(m * A_i * (d_i - x_cr)**2)",
    "Second moment of area of a T-section about the neutral axis",
)
curvature = rules("curvature", "kappa = (M + N * (x_cr - y_g)) / (E_c * I_cr)", "Elastic curvature, with the force")
concrete_force = rules("concrete-force", "C = E_c * kappa * b_1 * x_c * (x_cr - x_c / 2)", "Force in the concrete")
stepped_force = rules(
    "stepped-force",
    "C = E_c * kappa * (b_1 * t_c * (x_cr - t_c / 2) + b_2 * (x_c - t_c) * (x_cr - (x_c + t_c) / 2))",
    "Force in the concrete of a T-section",
)
bar_force = rules("bar-force", "T = E_c * kappa * sum(m * A_i * (d_i - x_cr))", "Force in the reinforcement")


def curves_as_bent(c: Calc) -> bool:
    """Whether the face that the moment stretches is still the more stretched one.

    The scope holds the transformed layers, the gross section, `M`, `N`, and with a strengthening its `eps_bi`.
    """
    if "eps_bi" in c:
        c.apply(missed_force, staged_force, staged_moment)
    return c["M"] >= c.apply(even_depth, even_moment)


def balance(c: Calc, stepped: bool) -> None:
    """Moves `x_cr` from its place in bending alone, and leaves `I_cr` and `kappa`. It follows `curves_as_bent`."""
    if c.scratch().apply(least_moment) > c["M"]:
        c.apply(least_moment)

    def equilibrium(s: Calc) -> tuple[Step, Step]:
        s.apply(compressed_depth, *((first_depth, stepped_inertia) if stepped else (inertia,)), curvature)
        s.apply(stepped_force if stepped else concrete_force, bar_force)
        return axial.equilibrium(s)

    far, start = FARTHEST * c["h"].value, c["x_cr"].value
    low, high = (start * (1 - 1e-6), far) if c["N"] > 0 else (-far, start * (1 + 1e-6))
    solve(c, S.x_cr, low, high, equilibrium)
