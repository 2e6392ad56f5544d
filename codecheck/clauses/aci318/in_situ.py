"""The strength to use for an existing concrete, from cores by ACI 562 or from cubes."""

from __future__ import annotations

from ...mechanics import cores
from ...rules import Calc, RuleSet, Source, Step, Symbols
from ..ec2 import in_situ as european
from . import notation

ACI_562 = Source(
    "ACI 562",
    "unconfirmed",
    "ACI 562, Code requirements for assessment, repair and rehabilitation of existing concrete structures",
    "6.4.3",
)
# By the number of cores. A number between two of them takes the lesser's, which is the larger.
_SCATTER_FACTORS = {3: 1.47, 4: 1.28, 5: 1.20, 6: 1.15, 8: 1.10, 10: 1.08, 12: 1.06, 16: 1.05, 20: 1.03, 25: 1.02}

S = Symbols(
    notation.S,
    cores.S,
    V_core=("coefficient of variation of the cores' strengths", "", "V"),
    k_c=("factor on that coefficient, for the number of cores", ""),
)
rules = RuleSet("aci562", ACI_562, S, "three or more cores from one concrete")

variation = rules("variation", "V_core = s_c / f_m", "Coefficient of variation")
equivalent_strength = rules(
    "equivalent-strength",
    "f_c = 0.9 * f_m * (1 - 1.28 * sqrt((k_c * V_core)**2 / n_c + 0.0015))",
    "Equivalent specified strength",
)


def strength(c: Calc) -> Step | None:
    """The equivalent specified strength, if the concrete is given by cores or by cubes."""
    if c.has(cores.CORES):
        count = cores.statistics(c)
        factor = _SCATTER_FACTORS[max(listed for listed in _SCATTER_FACTORS if listed <= count)]
        c.constant(S.k_c, factor, ACI_562, f"for {count} cores")
        return c.apply(variation, equivalent_strength)
    if c.has("concrete.cube_strength"):
        return c.apply(european.from_cubes, named=S.f_c, f_cube=c.given(european.S.f_cube, "concrete.cube_strength"))
    return None
