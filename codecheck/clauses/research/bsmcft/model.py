"""The panel form of compression-field theory, with the shares of strips and plates added."""

from __future__ import annotations

from functools import partial

from ....mechanics.section.shear_reinforcement import SHEAR, covered_height, is_strengthened_in_shear
from ....rules import Calc, Rule, Step
from ...definitions import Model
from ..smcft import panel
from . import plates, strips
from .notation import S

SYSTEMS = ("plain", "nsm-frp", "hcp")


def predict(force: Rule, c: Calc) -> None:
    """`force` is the rule for the force in one strip."""
    if not is_strengthened_in_shear(c, SYSTEMS):
        return panel.predict(c)
    panel.prepare(c, plates.connectors)
    c.use(covered_height(c, False))
    results: dict[str, Step | str] = {}
    stresses: list[Step] = []
    if c.option(f"{SHEAR}.system") == "hcp":
        part = c.section("The plates")
        results |= plates.plates(part)
        c.use(part.values)
        stresses.append(c["v_p"])
    else:
        c.apply(strips.half_web)
    if "b_star" not in c:
        return panel.report(panel.balance(c, lambda _: tuple(stresses)), **results)

    part = c.section("The strips")
    limit = strips.strip_force(part, force)
    part = part.section("Step 7: shear carried by the strips")
    part.note(f"The force in a strip is limited by {limit}.")
    count = _strips_counted(part, stresses)
    stress = strips.stress_of(part, count)
    c.warn("The crack crosses no strip, so the strips contribute zero.", where=count.value == 0)
    c.use(part.values)
    state = panel.balance(c, lambda _: (stress, *stresses))
    state.apply(strips.crack_spacings, strips.strips_crossed, strips.all_crossed)
    if state["N_x"] > count:
        state.note("One more strip would steepen the crack until it missed that strip, so the smaller number is held.")
    return panel.report(state, frp_shear=c["V_f"], strips_crossed=count, strips_limited_by=limit, **results)


def _strips_counted(c: Calc, stresses: list[Step]) -> Step:
    """The most strips that are still crossed by the crack that they cause.

    More strips give a steeper crack, which crosses fewer. So this is the whole part of the solution in which their
    number may be a fraction, and no iteration has to cross a jump.
    """
    fractional = panel.balance(c.scratch(), lambda s: (strips.stress_of(s, s.apply(strips.crack_spacings)), *stresses))
    note = "the most that the crack crosses at the angle which they cause; confirmed below"
    return c.record(S.N_f, fractional.apply(strips.strips_crossed).value, note=note)


AS_PRINTED = Model(
    "bsmcft",
    "Compression-field theory with strips and plates, as printed",
    "shear",
    partial(predict, strips.mean_force),
    SYSTEMS,
)
PEAK = Model(
    "bsmcft-peak",
    "Compression-field theory with strips and plates, at the strips' peak force",
    "shear",
    partial(predict, strips.peak_force),
    SYSTEMS,
)
