"""Tested beams against their design resistance: would a check have passed the force that broke them?"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from ..clauses import registry
from ..clauses.definitions import TABLES, Model
from ..jobs.assessment import Assessment
from ..jobs.prediction.choice import in_check
from ..mechanics.member import laboratory
from ..mechanics.section.geometry import tension_bars
from ..rules import Calc, InputError, Step
from ..rules.journal import Journal
from ..rules.procedures import run

Inputs = Mapping[str, Any]
_CHECKS = {"moment": "flexure", "shear": "shear"}


def _forces(inputs: Inputs, action: str) -> dict[str, float]:
    """The measured force, less the beam's own weight. The moment beside a shear is that one depth from the load."""

    def report(c: Calc) -> None:
        c.report(depth=tension_bars(c, "bottom")["d"])
        if not c.has(f"test.{action}"):
            load_at = laboratory.bending_load if action == "moment" else laboratory.shear_load
            c.report(load=load_at(c, c.record(laboratory.S.M_R if action == "moment" else laboratory.S.V_R, 1.0)))

    ((_, outcome),) = run(Journal({**inputs, "span.self_weight": False}, strict=False, traced=False), report)
    found = {name: step.value for name, step in outcome.results.items() if isinstance(step, Step)}
    force = inputs.get(f"test.{action}") or inputs["test.load"] / found["load"]
    if action == "moment" or "test.shear_span" not in inputs:
        return {f"actions.{action}": force}
    return {"actions.shear": force, "actions.moment": force * (inputs["test.shear_span"] - found["depth"])}


def _as_designed(inputs: Inputs, code: str, action: str) -> dict[str, Any]:
    """Indoors, and unloaded while it was strengthened. ACI's codes take the measured strength as the specified one."""
    beam = {key: value for key, value in inputs.items() if not key.startswith(("test.", "span."))}
    if code.startswith("aci"):
        beam["concrete.strength"] = beam.pop("concrete.mean_strength")
    for table in TABLES.values():
        if f"{table}.system" in beam:
            beam.setdefault(f"{table}.exposure", "interior")
    if "flexural_strengthening.system" in beam:
        beam.setdefault("flexural_strengthening.installation_moment", 0.0)
    return beam | _forces(inputs, action) | {"code": code, "checks": (_CHECKS[action],)}


def broke_below(inputs: Inputs, model: Model) -> Iterator[tuple[str, bool]]:
    """For each code whose check rests on the model and can be made, whether the beam broke below its resistance."""
    method = {"parameters.shear_method": "smcft"} if model.id == "smcft-beam" else {}
    for code in list(registry.choices()["code"]):
        if in_check({**inputs, **method, "code": code}, model.action) is not model:
            continue
        with suppress(InputError):
            beam = _as_designed(inputs, code, model.action) | method
            (check,) = Assessment(beam, traced=False).summary()["checks"]
            if check["utilisation"] is not None and check["status"] != "not-checked":
                yield code, check["utilisation"] < 1
