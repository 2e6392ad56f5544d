"""What a strengthening asks of the concrete that it is bonded to."""

from __future__ import annotations

from typing import Any

from ...mechanics.section.geometry import Face
from ...mechanics.section.shear_reinforcement import SHEAR
from ...mechanics.section.strengthening import FLEXURAL
from ...rules import Calc, Source, Symbols
from ...rules.units import unit

S = Symbols(f_h=("pull-off strength of the surface", "MPa"), f_h_min=("least pull-off strength", "MPa"))
_LEAST = {"SI": 1.4, "US": 200 * unit("psi").factor}


def check_pull_off(c: Calc, source: Source) -> None:
    """A full wrap holds by itself, and asks nothing of the surface."""
    schemes = (c.option(f"{entry}.scheme", "u-wrap") for entry in c.entries(SHEAR))
    if c.option("concrete.lightweight", False):
        c.warn("The rules of bond are for normal-weight concrete: prove the bond to lightweight concrete by tests.")
    if not c.has("concrete.pull_off"):
        c.note("concrete.pull_off is not given: test that the surface bears 1.4 MPa (200 psi) before bonding to it.")
    elif c.has(FLEXURAL) or any(scheme != "full-wrap" for scheme in schemes):
        least = c.constant(S.f_h_min, _LEAST[c.option("units", "SI")], source)
        reason = "the surface is too weak to bond to: cut back to sound concrete, repair it, and test again"
        c.compare(least, c.given(S.f_h, "concrete.pull_off"), "Pull-off strength", source, reason=reason)
    else:
        c.note("Full wraps do not rely on the pull-off strength.")


def verdict_of_wraps(c: Calc, face: Face) -> dict[str, Any]:
    """The arguments of `Calc.compare` for the shear that the strengthening in view helps to bear."""
    if face == "bottom" or c.option(f"{SHEAR}.scheme") == "full-wrap":
        return {}
    return {"best": "warn", "reason": "in hogging the free ends of the wraps lie in cracked concrete: anchor them"}
