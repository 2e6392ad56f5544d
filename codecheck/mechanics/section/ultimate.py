"""A section at failure, by strain compatibility. Concrete takes no tension, and bars displace none of it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ...rules import MECHANICS, Calc, NoSolution, Rule, RuleSet, Step, Symbol
from ...rules.rows import decide, where
from ...solvers.equations import solve
from ..symbols import S
from .geometry import is_tee

# Leaves `eta` and `lam` in scope: the rectangular block equivalent to a curved law, given the strain `eps_c`.
CurvedLaw = Callable[[Calc, str], None]

_SHALLOWEST = 1e-7
SCAN = 24
# Several models assume this, each under its own source.
BARS_YIELD = "least(E_s * eps_s / f_y) >= 1"

rules = RuleSet("ultimate", MECHANICS, S, "bending alone, with plane sections and perfect bond")

concrete_strain = rules("concrete-strain", "eps_c = (eps_fd + eps_bi) * x / (d_f - x)", "Strain at the compressed face")
bar_strain = rules("bar-strain", "eps_s = eps_c * (d_i - x) / x", "Strain of the bars")
bar_stress = rules("bar-stress", "f_s = max(-f_y, min(E_s * eps_s, f_y))", "Stress of the bars")
bar_force = rules("bar-force", "F_s = sum(A_i * f_s)", "Force in the bars")
fibre_strain = rules("fibre-strain", "eps_f = eps_c * (d_f - x) / x - eps_bi", "Strain of the strengthening")
fibre_stress = rules("fibre-stress", "f_fe = E_f * max(0, min(eps_f, eps_fd))", "Stress of the strengthening")
limiting_stress = rules("limiting-stress", "f_fe = E_f * eps_fd", "Stress of the strengthening at its limit")
tension = rules("tension", "T = F_s + A_f * f_fe", "Force in the bars and the strengthening")

block_depth = rules("block-depth", "a = lam * x", "Depth of the stress block")
block_force = rules("block-force", "C = eta * f_c * b_1 * a", "Force in the concrete")
block_centroid = rules("block-centroid", "y_c = a / 2", "Depth of the concrete's force")
stepped_block_force = rules(
    "stepped-block-force", "C = eta * f_c * (b_1 * t_1 + b_2 * (a - t_1))", "Force in the concrete of a T-section"
)
stepped_block_centroid = rules(
    "stepped-block-centroid",
    "y_c = eta * f_c * (b_1 * t_1**2 + b_2 * (a**2 - t_1**2)) / (2 * C)",
    "Depth of the concrete's force in a T-section",
)
depth_beyond_step = rules("depth-beyond-step", "x_w = x - t_1", "Compressed depth beyond the change of width")
strain_at_step = rules("strain-at-step", "eps_w = eps_c * x_w / x", "Strain at the change of width")
stepped_curve_force = rules(
    "stepped-curve-force",
    "C = f_c * (eta * b_1 * a + eta_w * (b_2 - b_1) * lam_w * x_w)",
    "Force in the concrete of a T-section",
)
stepped_curve_centroid = rules(
    "stepped-curve-centroid",
    "y_c = f_c * (eta * b_1 * a**2 / 2 + eta_w * (b_2 - b_1) * lam_w * x_w * (t_1 + lam_w * x_w / 2)) / C",
    "Depth of the concrete's force in a T-section",
)

bar_moment = rules("bar-moment", "M_s = sum(A_i * f_s * (d_i - y_c))", "Moment of the bars")
fibre_moment = rules("fibre-moment", "M_f = A_f * f_fe * (d_f - y_c)", "Moment of the strengthening")
depth_at_strain = rules(
    "depth-at-strain",
    "x = d_f * eps_c / (eps_c + eps_fd + eps_bi)",
    "Neutral axis at which the concrete has this strain as the strengthening reaches its limit",
)


def at_crushing(c: Calc, *, strengthened: bool, law: CurvedLaw | None = None, axis: Symbol = S.x) -> None:
    """Balances the section with `eps_cu` at its compressed face, and leaves `x`, `M_s` and, if strengthened, `M_f`.

    The scope holds the section, `f_c`, `f_y`, `E_s`, and either `eta` and `lam` or a curved `law`. A strengthening
    adds `A_f`, `d_f`, `E_f`, `eps_bi` and its limit `eps_fd`, beyond which it takes no more force.
    """
    c.use(eps_c=c["eps_cu"])

    def strains(s: Calc) -> None:
        if strengthened:
            s.apply(fibre_strain, fibre_stress)

    balance(c, strains, law, axis, c["h"].value, tension if strengthened else None)


def at_strain_limit(c: Calc, *, up_to: Step, law: CurvedLaw | None, axis: Symbol = S.x) -> None:
    """The same with the strengthening at `eps_fd`, and the concrete's strain no more than `up_to`.

    Where there are two solutions it takes the shallower.

    Raises:
        NoSolution: If the concrete cannot balance the tension within that strain.
    """
    c.use(eps_f=c["eps_fd"])
    deepest = c.scratch().apply(depth_at_strain, eps_c=up_to).value

    def strains(s: Calc) -> None:
        s.apply(concrete_strain, limiting_stress)

    balance(c, strains, law, axis, deepest, tension, SCAN)


def balance(
    c: Calc,
    strains: Callable[[Calc], object],
    law: CurvedLaw | None,
    axis: Symbol,
    deepest: Any,
    pull: Rule | None,
    scan: int = 0,
) -> None:
    """Finds the neutral axis, no deeper than `deepest`, and leaves the forces and their moments.

    Given `x`, `strains` leaves `eps_c` and what `pull` needs: the rule that adds other forces to the bars' `F_s`.
    """

    def between(low: Any, high: Any, stepped: bool) -> None:
        def equilibrium(s: Calc) -> tuple[Step, Step]:
            s.use(x=s[axis.name])
            strains(s)
            return _forces(s, law, pull, stepped)

        solve(c, axis, low, high, equilibrium, scan=scan)
        _moments(c, law, stepped)

    shallowest = _SHALLOWEST * c["h"].value
    if not is_tee(c):
        return between(shallowest, deepest, False)
    step = _axis_at_step(c, law)
    try:
        return between(shallowest, where(step < deepest, step, deepest), False)
    except NoSolution:
        if decide(step >= deepest):
            raise
    c.note("The compressed zone reaches past the change of width.")
    return between(step * (1 + 1e-12), deepest, True)


def forces_at_axis(c: Calc, law: CurvedLaw | None, pull: Rule | None) -> None:
    """Leaves the forces `C` and `T` at the `x` and `eps_c` in scope, whether or not they balance."""
    _forces(c, law, pull, passes_step(c, law))


def moments_at_axis(c: Calc, law: CurvedLaw | None) -> None:
    """Leaves the moments of those forces."""
    _moments(c, law, passes_step(c, law))


def passes_step(c: Calc, law: CurvedLaw | None) -> bool:
    """Whether the concrete's stress reaches past a T-section's change of width."""
    return is_tee(c) and c["x"] > _axis_at_step(c, law)


def _axis_at_step(c: Calc, law: CurvedLaw | None) -> Any:
    return c["t_1"].value / (1 if law else c["lam"].value)


def _forces(c: Calc, law: CurvedLaw | None, pull: Rule | None, stepped: bool) -> tuple[Step, Step]:
    c.each(bar_strain, bar_stress)
    c.use(T=c.apply(bar_force))
    if pull:
        c.apply(pull)
    return _concrete_force(c, law, stepped), c["T"]


def _moments(c: Calc, law: CurvedLaw | None, stepped: bool) -> None:
    c.apply((stepped_curve_centroid if law else stepped_block_centroid) if stepped else block_centroid, bar_moment)
    if "f_fe" in c:
        c.apply(fibre_moment)


def _concrete_force(c: Calc, law: CurvedLaw | None, stepped: bool) -> Step:
    if law:
        law(c, "")
    c.apply(block_depth)
    if not stepped:
        return c.apply(block_force)
    if law is None:
        return c.apply(stepped_block_force)
    # The part beyond the change of width is a compressed zone of its own, under the same law.
    c.apply(depth_beyond_step, strain_at_step)
    beyond = c.section()
    beyond.use(eps_c=c["eps_w"])
    law(beyond, "w")
    c.use(eta_w=beyond["eta"], lam_w=beyond["lam"])
    return c.apply(stepped_curve_force)
