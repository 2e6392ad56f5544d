"""The mean bond stress on a laminate between two strain gauges."""

from ....mechanics.symbols import S as COMMON
from ....rules import RuleSet, Symbols
from ..sources import NSM

S = Symbols(
    COMMON,
    Delta_eps=("change of the laminate's strain between two gauges", "", "Δε"),
    Delta_L=("distance between the gauges", "mm", "ΔL"),
    Delta_F=("change of the laminate's force between the gauges", "kN", "ΔF"),
    tau_m=("mean bond stress between the gauges", "MPa"),
)
rules = RuleSet("nsm", NSM, S, "an elastic laminate of rectangular section, bonded all round")

force_change = rules("force-change", "Delta_F = E_f * Delta_eps * t_f * w_f", "Change of force", "equation 2")
bond_stress = rules("bond-stress", "tau_m = Delta_F / (2 * (w_f + t_f) * Delta_L)", "Mean bond stress", "equation 1")
