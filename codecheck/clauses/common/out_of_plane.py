"""The verdict on every force out of the beam's plane, which no choice of checks can leave out."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial

from ...mechanics.member import sweeps
from ...mechanics.member.visits import AtStation
from ...mechanics.section.geometry import Face
from ...rules import Calc
from ..definitions import Check, Code
from . import minor_axis, torsion
from .torsion import Torsion

KEYS = ("torsion", "minor_moment", "minor_shear")


def is_asked(keys: Iterable[str]) -> bool:
    return any(key.startswith("actions.") and key.endswith(KEYS) for key in keys)


def _check(code: Torsion | None, c: Calc) -> None:
    procedures: list[AtStation] = [
        _screen_torsion,
        partial(minor_axis.check_moment, None),
        partial(minor_axis.check_shear, None),
    ]
    if code:
        bending = code.shear.bending
        minor = partial(minor_axis.check_moment, bending), partial(minor_axis.check_shear, code.shear)
        procedures = [code.at_station, *map(bending.unless_broken, minor)]
    for name, procedure in zip(KEYS, procedures, strict=True):
        if any(c.has(f"{entry}.{name}") for entry in c.entries("actions")):
            sweeps.over_entries(c, procedure, (name,))


def _screen_torsion(c: Calc, _: Face) -> None:
    keys = [key for key in ("concrete.strength", "concrete.class.strength") if c.has(key)]
    torque = torsion.magnitude(c)
    limit = torsion.find_threshold(c, c.given(torsion.S.f_c, (*keys, "concrete.mean_strength")[0]))
    reason = "it is too large to ignore, and this code has no check of it"
    c.compare(torque, limit, "Torsion", torsion.THRESHOLD, otherwise="not-checked", reason=reason)


def for_code(code: Code) -> Check:
    """The check, with the clauses of the code's own `torsion`. Without those, only slight forces can pass."""
    # A later edition wraps each check of the earlier one in a partial.
    parts = (part for check in code.checks for part in (check.procedure, *getattr(check.procedure, "args", ())))
    own = next((part for part in parts if isinstance(part, Torsion)), None)
    return Check(CHECK.id, CHECK.title, partial(_check, own))


CHECK = Check("out-of-plane", "Torsion and minor-axis forces", partial(_check, None))
