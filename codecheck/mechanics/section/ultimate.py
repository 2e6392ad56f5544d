"""A section at failure, by strain compatibility. Concrete takes no tension.

With an axial force `N` in the scope, moments are about the gross centroid `y_g`, and `M_s` includes that of the force.
With `displaces` in the scope, bars within the stress block take the place of its concrete.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

from ...rules import MECHANICS, Calc, NoSolution, NotChecked, Rule, RuleSet, Step, Symbol, Symbols
from ...rules.rows import decide, where
from ...solvers.equations import solve
from . import axial, displacement
from .axial import FARTHEST
from .geometry import is_tee

# Leaves `eta` and `lam` in scope: the rectangular block equivalent to a curved law, given the strain `eps_c`.
CurvedLaw = Callable[[Calc, str], None]

_SHALLOWEST = 1e-7
SCAN = 24
# Several models assume this, each under its own source.
BARS_YIELD = "least(E_s * eps_s / f_y) >= 1"

S = Symbols(
    axial.S,
    C_0=("force in the compressed zone, as if the section had no far face", "kN"),
    C_h=("force in the part of that zone beyond the far face", "kN"),
    y_h=("depth of that part's force", "mm"),
)
rules = RuleSet("ultimate", MECHANICS, S, "bending about one axis, with plane sections and perfect bond")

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

pivot_strain = rules(
    "pivot-strain",
    "eps_c = eps_c2 * x / (x - (1 - eps_c2 / eps_cu) * h)",
    "Strain at the face of a wholly compressed section",
)
whole_block_depth = rules("whole-block-depth", "a = min(lam * x, h)", "Depth of the stress block, within the section")
force_beyond = rules("force-beyond", "C_h = eta_w * f_c * b_2 * lam_w * x_w", "Force that would lie beyond the section")
centroid_beyond = rules("centroid-beyond", "y_h = h + lam_w * x_w / 2", "Depth of that force")
force_within = rules("force-within", "C = C_0 - C_h", "Force in the concrete of a wholly compressed section")
centroid_within = rules("centroid-within", "y_c = (C_0 * y_c - C_h * y_h) / C", "Depth of that force")
no_concrete = rules("no-concrete", "C = 0", "No concrete is compressed")
about_the_face = rules("about-the-face", "y_c = 0", "Moments are taken about the less stretched face")


class _Zone(NamedTuple):
    """What the compressed zone reaches: the change of width, some bars, and the far face."""

    stepped: bool = False
    displaced: bool = False
    whole: bool = False


Strains = Callable[[Calc], object]


def at_crushing(c: Calc, *, strengthened: bool, law: CurvedLaw | None = None, axis: Symbol = S.x) -> None:
    """Balances the section with `eps_cu` at its compressed face, and leaves `x`, `M_s` and, if strengthened, `M_f`.

    The scope holds the section, `f_c`, `f_y`, `E_s`, and either `eta` and `lam` or a curved `law`. A strengthening
    adds `A_f`, `d_f`, `E_f`, `eps_bi` and its limit `eps_fd`, beyond which it takes no more force. With `eps_c2`, a
    wholly compressed section pivots towards that strain.
    """
    c.use(eps_c=c["eps_cu"])
    height, pull = c["h"].value, tension if strengthened else None

    def strains(s: Calc) -> None:
        if strengthened:
            s.apply(fibre_strain, fibre_stress)

    def pivoted(s: Calc) -> None:
        if "eps_c2" in s:
            s.apply(pivot_strain)
        strains(s)

    try:
        balance(c, strains, law, axis, height, pull)
    except NoSolution:
        if "N" not in c or c["N"] <= 0:
            raise
        c.note("The whole section is compressed.")
        zone = _Zone(displaced="displaces" in c, whole=True)
        _find_axis(c, pivoted, law, axis, (height, FARTHEST * height), pull, zone)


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

    if "N" in c and c["N"] < 0 and _balances_by(c, strains, law, _SHALLOWEST * c["h"].value, tension):
        _wholly_stretched(c, strains, axis)
    else:
        balance(c, strains, law, axis, deepest, tension, SCAN)


def balance(
    c: Calc, strains: Strains, law: CurvedLaw | None, axis: Symbol, deepest: Any, pull: Rule | None, scan: int = 0
) -> None:
    """Finds the neutral axis, no deeper than `deepest`, and leaves the forces and their moments.

    Given `x`, `strains` leaves `eps_c` and what `pull` needs: the rule that adds other forces to the bars' `F_s`.
    """
    zone = _Zone(displaced="displaces" in c and _reaches_bars(c, strains, law, deepest, pull))
    _find_axis(c, strains, law, axis, (_SHALLOWEST * c["h"].value, deepest), pull, zone, scan)


def _find_axis(
    c: Calc,
    strains: Strains,
    law: CurvedLaw | None,
    axis: Symbol,
    bracket: tuple[Any, Any],
    pull: Rule | None,
    zone: _Zone,
    scan: int = 0,
) -> None:
    def between(low: Any, high: Any, zone: _Zone) -> None:
        def equilibrium(s: Calc) -> tuple[Step, Step]:
            s.use(x=s[axis.name])
            strains(s)
            return _forces(s, law, pull, zone)

        solve(c, axis, low, high, equilibrium, scan=scan)
        _moments(c, law, zone)

    shallowest, deepest = bracket
    if zone.displaced:
        displacement.bar_diameters(c)
    if not is_tee(c):
        return between(shallowest, deepest, zone)
    step = _axis_at_step(c, law)
    if decide(step > shallowest):
        try:
            return between(shallowest, where(step < deepest, step, deepest), zone)
        except NoSolution:
            if decide(step >= deepest):
                raise
        shallowest = step * (1 + 1e-12)
    c.note("The compressed zone reaches past the change of width.")
    return between(shallowest, deepest, zone._replace(stepped=True))


def _wholly_stretched(c: Calc, strains: Strains, axis: Symbol) -> None:
    def equilibrium(s: Calc) -> tuple[Step, Step]:
        s.use(x=s[axis.name])
        strains(s)
        s.each(bar_strain, bar_stress)
        s.apply(bar_force, tension, no_concrete)
        return axial.equilibrium(s)

    c.note("The whole section is in tension, so its neutral axis lies outside it.")
    try:
        solve(c, axis, -FARTHEST * c["h"].value, _SHALLOWEST * c["h"].value, equilibrium)
    except NoSolution:
        raise NotChecked("the axial tension alone takes the strengthening past its strain limit") from None
    c.apply(about_the_face)
    _reinforcement_moments(c, displaced=False)


def _reaches_bars(c: Calc, strains: Strains, law: CurvedLaw | None, deepest: Any, pull: Rule | None) -> bool:
    """Whether the forces are still out of balance where the block could first touch a bar."""
    if len(c.series("d_i")) == 1 and pull is None and "N" not in c:
        return False
    touch = displacement.first_touch(c) / (1 if law else c["lam"].value)
    return decide(touch < deepest) and (decide(touch <= 0) or not _balances_by(c, strains, law, touch, pull))


def _balances_by(c: Calc, strains: Strains, law: CurvedLaw | None, depth: Any, pull: Rule | None) -> bool:
    """Whether the compression has caught up with the tension by this depth of the neutral axis."""
    trial = c.scratch()
    trial.record(S.x, depth)
    strains(trial)
    compression, pulled = _forces(trial, law, pull, _Zone(passes_step(trial, law)))
    return compression >= pulled


def forces_at_axis(c: Calc, law: CurvedLaw | None, pull: Rule | None) -> None:
    """Leaves the forces `C` and `T` at the `x` and `eps_c` in scope, whether or not they balance."""
    _forces(c, law, pull, _Zone(passes_step(c, law)))


def moments_at_axis(c: Calc, law: CurvedLaw | None) -> None:
    """Leaves the moments of those forces."""
    _moments(c, law, _Zone(passes_step(c, law)))


def passes_step(c: Calc, law: CurvedLaw | None) -> bool:
    """Whether the concrete's stress reaches past a T-section's change of width."""
    return is_tee(c) and c["x"] > _axis_at_step(c, law)


def _axis_at_step(c: Calc, law: CurvedLaw | None) -> Any:
    return c["t_1"].value / (1 if law else c["lam"].value)


def _forces(c: Calc, law: CurvedLaw | None, pull: Rule | None, zone: _Zone) -> tuple[Step, Step]:
    c.each(bar_strain, bar_stress)
    if zone.displaced:
        _concrete_force(c, law, zone)
    c.use(T=c.apply(bar_force, f_s=c.each(displacement.net_stress) if zone.displaced else c.values["f_s"]))
    if pull:
        c.apply(pull)
    if not zone.displaced:
        _concrete_force(c, law, zone)
    return axial.equilibrium(c)


def _moments(c: Calc, law: CurvedLaw | None, zone: _Zone) -> None:
    centroid = (stepped_curve_centroid if law else stepped_block_centroid) if zone.stepped else block_centroid
    if law and zone.whole:
        c.apply(centroid, C=c["C_0"])
        c.apply(centroid_within)
    else:
        c.apply(centroid)
    _reinforcement_moments(c, zone.displaced)


def _reinforcement_moments(c: Calc, displaced: bool) -> None:
    c.apply(bar_moment, f_s=c.values["f_sn" if displaced else "f_s"])
    if "N" in c:
        c.use(M_s=c.apply(axial.moment, N=c["N_n"]))
    if "f_fe" in c:
        c.apply(fibre_moment)


def _concrete_force(c: Calc, law: CurvedLaw | None, zone: _Zone) -> None:
    if law is None:
        c.apply(whole_block_depth if zone.whole else block_depth, stepped_block_force if zone.stepped else block_force)
        return
    law(c, "")
    c.apply(block_depth)
    if zone.stepped:
        _zone_beyond(c, law, c["t_1"], "w")
    c.apply(stepped_curve_force if zone.stepped else block_force, named=S.C_0 if zone.whole else None)
    if zone.whole:
        outside = c.section()
        _zone_beyond(outside, law, c["h"], "h")
        c.use(C_h=outside.apply(force_beyond), y_h=outside.apply(centroid_beyond))
        c.apply(force_within)


def _zone_beyond(c: Calc, law: CurvedLaw, depth: Step, index: str) -> None:
    """The part beyond a depth is a compressed zone of its own, under the same law: `x_w`, `eta_w` and `lam_w`."""
    c.apply(depth_beyond_step, strain_at_step, t_1=depth, index=index * (index != "w"))
    beyond = c.section()
    beyond.use(eps_c=c["eps_w"])
    law(beyond, index)
    c.use(eta_w=beyond["eta"], lam_w=beyond["lam"])
