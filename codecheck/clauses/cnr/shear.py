"""The checks of shear under Eurocode 2, with wraps by CNR-DT 200."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace

from ...mechanics.basis import Basis
from ...mechanics.member import sweeps
from ...mechanics.section.geometry import Face, headed, tension_bars
from ...mechanics.section.shear_reinforcement import SHEAR as TABLE
from ...mechanics.section.strengthening import own
from ...rules import Calc, NotChecked, RuleSet, Step, shared
from ..common.bending import State
from ..common.limits import hold_to
from ..common.shear import Shear
from ..common.substrate import verdict_of_wraps
from ..definitions import Model
from ..ec2 import shear as ec2
from . import wraps
from .bending import BENDING
from .wraps import S

STRIP_SPACING = "Spacing of the strips of wrap"
_SYSTEM = "bonded-frp"

rules = RuleSet("cnr", wraps.rules.source, S, wraps.rules.scope)

links_share = rules("links-share", "V_s = max(V - V_Rd_f, 0)", "Shear that the FRP leaves to the links")
greatest_spacing = rules(
    "greatest-strip-spacing",
    "s_max = min(d / 2, 3 * w_f, w_f + 200)",
    "Greatest spacing of the strips",
    standing="unconfirmed",
    empirical_in=("mm",),
)

PLAIN = replace(ec2.SHEAR, bending=BENDING)


def is_by_cnr(c: Calc) -> bool:
    """Whether the section in view has wraps that CNR-DT 200 covers, and names no research model in its place."""
    if not c.has(TABLE) or c.option(f"{TABLE}.system") != _SYSTEM:
        return False
    return not (c.has(f"{TABLE}.model") and c.has(f"{TABLE}.model_factor"))


@shared(headed("Shear resistance with the FRP"))
def _strengthened(c: Calc, face: Face, basis: Basis) -> None:
    if c.option(f"{TABLE}.scheme") == "two-sides":
        mend = f"wrap the soffit too, or give {TABLE}.model and model_factor to check them by a research model"
        raise NotChecked(f"CNR-DT 200 does not cover strips on two sides: {mend}")
    wraps.with_wraps(c, PLAIN.plain(c, face, basis), basis)
    c.use(verdict=verdict_of_wraps(c, face))


def _strut(c: Calc) -> Step:
    assert PLAIN.strut
    if "V_Rd_f" in c and "V_Rd_s" in c:
        c.use(V=c.apply(links_share))
    return PLAIN.strut(c)


@dataclass(frozen=True, eq=False)
class _WithWraps(Shear):
    def state(self, c: Calc, face: Face, basis: Basis = "design") -> State:
        return super().state(c, face, basis) if basis == "mean" or is_by_cnr(c) else PLAIN.state(c, face, basis)


def check_detailing(c: Calc) -> None:
    ec2.check_detailing(c)
    if any(c.has(f"{entry}.spacing") for entry in c.entries(TABLE)):
        sweeps.over_shears(c, BENDING.ultimate, _check_strips, needed=False)


def _check_strips(c: Calc, face: Face) -> None:
    if is_by_cnr(c) and c.has(f"{TABLE}.spacing") and c.has(f"{TABLE}.width"):
        greatest = c.apply(
            greatest_spacing, d=tension_bars(c, face)["d"], w_f=c.given(own(c, TABLE, S.w_f), f"{TABLE}.width")
        )
        reason = "the strips are further apart than CNR-DT 200 advises"
        hold_to(c, c.given(S.s_f, f"{TABLE}.spacing"), greatest, STRIP_SPACING, greatest_spacing.source, reason, "warn")


_AS_PLAIN = {each.name: getattr(PLAIN, each.name) for each in fields(PLAIN)}
SHEAR = replace(_WithWraps(**_AS_PLAIN), strengthened=_strengthened, systems=(_SYSTEM,), strut=_strut)
MODEL = Model("cnr-shear", "CNR-DT 200 shear, at mean values", "shear", SHEAR.predict, SHEAR.systems)
