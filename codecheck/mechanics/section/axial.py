"""An axial force `N` in the balance of a section. It is positive in compression, and acts at the gross centroid."""

from __future__ import annotations

from ...rules import MECHANICS, Calc, RuleSet, Step, Symbols
from ..symbols import S as COMMON

# In heights: from this far away, a neutral axis strains the section evenly.
FARTHEST = 1e4

S = Symbols(
    COMMON,
    phi=("strength reduction factor", ""),
    N_n=("nominal axial force", "kN", "P_n"),
    N_t=("axial tension", "kN"),
    N_Rt=("capacity in axial tension", "kN", "N_R,t"),
    N_Rc=("capacity in axial compression", "kN", "N_R,c"),
    eps_c2=("strain that a wholly compressed section may reach evenly", ""),
    M_min=("least design moment under compression", "kN*m"),
    C_N=("force that the concrete must carry", "kN"),
    T_N=("force that the reinforcement must carry", "kN"),
    M_sN=("moment of the bars and the axial force about the concrete's force", "kN*m", "M_s,N"),
)
rules = RuleSet("axial", MECHANICS, S, "an axial force at the gross centroid, with no second-order moment")

nominal = rules("nominal", "N_n = N / phi", "Nominal force that the factored one calls for")
tension = rules("tension", "N_t = max(0, -N)", "Axial tension")
tie = rules("tie", "N_Rt = sum(A_i * f_y)", "Capacity of the bars in axial tension")
strut = rules(
    "strut", "N_Rc = eta * f_c * A_g + sum(A_i * min(f_y, E_s * eps_c2))", "Capacity under an even compressive strain"
)
needed_moment = rules("needed-moment", "M = -M_R", "Moment without which the section fails the other way")
shortfall = rules("shortfall", "M = M_min - M", "Moment the other way, were the least eccentricity on that side")
with_compression = rules("with-compression", "C_N = T + N", "Force that the concrete must carry")
with_tension = rules("with-tension", "T_N = C - N", "Force that the reinforcement must carry")
moment = rules("moment", "M_sN = M_s + N * (y_g - y_c)", "Moment of the bars and the axial force")


def equilibrium(c: Calc) -> tuple[Step, Step]:
    """The two forces that must be equal, given `C` and `T`. It leaves `N_n`, the axial force that they balance.

    That is `N`, over the factor that a procedure `reduction` in the scope may give from the strains. Neither side is
    a small difference of large forces, so that the root can be judged by their ratio.
    """
    if "N" not in c:
        return c["C"], c["T"]
    c.use(N_n=c.apply(nominal, phi=c.values["reduction"](c)) if "reduction" in c else c["N"])
    if c["N"] > 0:
        return c["C"], c.apply(with_compression, N=c["N_n"])
    return c.apply(with_tension, N=c["N_n"]), c["T"]
