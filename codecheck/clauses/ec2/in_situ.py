"""The characteristic strength of an existing concrete, from cores or from cubes."""

from __future__ import annotations

from ...mechanics import cores
from ...rules import Calc, RuleSet, Source, Symbols
from . import notation

EN_13791 = Source(
    "EN 13791",
    "unconfirmed",
    "EN 13791:2019, Assessment of in-situ compressive strength in structures and precast concrete components",
)
S = Symbols(
    notation.S,
    cores.S,
    t_95=("Student's t at 95%, for one less than the number of cores", ""),
    f_stat=("5% fractile of the strength", "MPa"),
    Delta_f=("margin on the weakest core", "MPa", "M"),
    f_cube=("characteristic cube strength of the concrete", "MPa", "f_ck,cube"),
)
rules = RuleSet("in-situ", EN_13791, S, "normal-weight concrete")

fractile = rules(
    "fractile", "f_stat = f_m - t_95 * sqrt(1 + 1 / n_c) * max(s_c, 0.08 * f_m)", "Fractile of the cores' strengths"
)
margin = rules(
    "margin",
    "Delta_f = 4 if f_low >= 20 else 3 if f_low >= 16 else 2 if f_low >= 12 else 1",
    "Margin on the weakest core",
    empirical_in=("MPa",),
)
from_cores = rules("from-cores", "f_ck = min(f_stat, f_low + Delta_f)", "Characteristic strength, from the cores")
from_cubes = rules("from-cubes", "f_ck = f_cube / 1.25", "Characteristic cylinder strength, from that of cubes")


def by_cores(c: Calc) -> None:
    """Leaves `f_ck`, and the cores' mean as `f_cm`."""
    from scipy.special import stdtrit

    count = cores.statistics(c)
    c.constant(S.t_95, float(stdtrit(count - 1, 0.95)), notation.EN_1990.clause("D7.2"), f"for {count} cores")
    c.apply(cores.lowest, fractile, margin, from_cores)
    c.use(f_cm=c["f_m"])
    c.warn("Fewer than eight cores give a poor estimate of the strength: more would usually raise it.", where=count < 8)


def by_cubes(c: Calc) -> None:
    c.apply(from_cubes, f_cube=c.given(S.f_cube, "concrete.cube_strength"))
