"""The statistics of the cores taken from a beam."""

from __future__ import annotations

from ..rules import MECHANICS, Calc, RuleSet, Symbols

CORES = "concrete.cores"

S = Symbols(
    f_core=("strength of a core, as an equivalent cylinder", "MPa", "f_c,is"),
    n_c=("number of cores", ""),
    f_m=("mean strength of the cores", "MPa"),
    s_c=("standard deviation of the cores' strengths", "MPa"),
    f_low=("strength of the weakest core", "MPa"),
)
rules = RuleSet("cores", MECHANICS, S, "three or more cores from one concrete")

mean = rules("mean", "f_m = sum(f_core) / n_c", "Mean of the cores")
deviation = rules("deviation", "s_c = sqrt(sum((f_core - f_m)**2) / (n_c - 1))", "Standard deviation of the cores")
lowest = rules("lowest", "f_low = least(f_core)", "Weakest core")


def statistics(c: Calc) -> int:
    """Leaves the series `f_core` with its `n_c`, `f_m` and `s_c`, and returns the number of cores."""
    count = 0
    while c.has(f"{CORES}.{count + 1}"):
        count += 1
    c.use(f_core=tuple(c.given(S.f_core, f"{CORES}.{number}", index=str(number)) for number in range(1, count + 1)))
    c.constant(S.n_c, count, MECHANICS, f"as many as {CORES} lists")
    c.apply(mean, deviation)
    return count
