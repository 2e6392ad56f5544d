"""Runs one model on one beam."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from ...clauses.common.running import aside, results_of
from ...clauses.definitions import TABLES, Model
from ...mechanics.member import laboratory
from ...rules import Calc, Fault, InputError, NotChecked, Step
from ...rules.journal import Journal
from ...rules.procedures import run
from ...rules.record import Record, TraceRecord
from ...version import FORMAT
from .. import evidence
from ..results import results_record
from . import choice

# These describe a strengthening, or serve a design check, and change no capacity at mean values.
_DESCRIPTIVE = (".system", ".fibre", ".exposure", ".model", ".model_factor")
_OUTSIDE = ("Outside the model's range", evidence.OUTSIDE_TESTS)


class Prediction:
    """One beam by one model. `measure` names the result that its test is compared with, if there is one.

    Raises:
        InputError: If the model cannot compute the beam.
    """

    def __init__(self, inputs: Mapping[str, Any], model: Model, *, traced: bool = True) -> None:
        self.model, self.journal = model, Journal(inputs, strict=False, traced=traced)
        self.measure, self.not_compared = "", ""
        self._relied_on = [model]
        ((_, outcome),) = run(self.journal, self._predict)
        if outcome.findings:
            raise InputError([Fault("", f"{model.id} cannot compute this beam: {outcome.findings[0].reason}")])
        self.results: dict[str, Any] = outcome.results
        self._unconfirmed = sorted({source.document for source in outcome.unconfirmed})

    @cached_property
    def warnings(self) -> list[str]:
        evidence.warn_outside_tests(self.model, self.journal)
        found = [*dict.fromkeys(text for text, _ in self.journal.warnings), *self._unused()]
        if self._unconfirmed:
            found.append(f"This rests on unconfirmed rules ({', '.join(self._unconfirmed)}): compare with the source.")
        return found

    @property
    def outside_range(self) -> bool:
        """Whether the beam lies outside the range in which the model holds, or has been tested."""
        return any(text.startswith(_OUTSIDE) for text in self.warnings)

    def _predict(self, c: Calc) -> None:
        action = self.model.action
        results = results_of(c, self.model)
        if any(key not in self.journal.read for key in self._axial_forces()):
            raise NotChecked("it takes no axial force")
        c.report(**{action: results[action]})
        if c.has("test.setup"):
            try:
                results |= self._test_load(c, results)
                c.report(load=results["load"])
            except NotChecked as stop:
                self.not_compared = str(stop)
                c.warn(f"The test load is not predicted: {stop}.")
        c.report(**results)
        self._compare(c.section("Against the test"), results)

    def _axial_forces(self) -> list[str]:
        return [key for key, value in self.journal.inputs.items() if key.endswith(".axial") and value != 0]

    def _test_load(self, c: Calc, results: Mapping[str, Any]) -> dict[str, Step | str]:
        laboratory.set_up(c)
        if c.has("loads"):
            c.warn("loads are not on the beam while it is tested: the predicted load stands alone.")
        if self.model.action == "moment":
            return {"load": laboratory.bending_load(c.section("Test load"), results["moment"])}
        if self._axial_forces():
            raise NotChecked("bending with an axial force is not covered")
        bending, warnings, earlier = self._bending_model(), self.journal.warnings, len(self.journal.warnings)
        moment = aside(c.section(f"Bending, by {bending.id}"), bending, c.rows.site.view, {}, drawn=False)["moment"]
        c = c.section("Test load")
        in_shear, in_bending = laboratory.shear_load(c, results["shear"]), laboratory.bending_load(c, moment)
        mode = "shear" if in_shear <= in_bending else "bending"
        load = c.apply(laboratory.lower_load)
        if mode == "bending":
            self._relied_on.append(bending)
        else:
            # They say nothing against the shear model, so they must not read as its own.
            warnings[earlier:] = [(f"In bending, which does not govern: {text}", at) for text, at in warnings[earlier:]]
        c.note(f"{mode.capitalize()} governs. The moment capacity is that of {bending.id}.")
        return {"load": load, "mode": mode, "shear_load": in_shear, "bending_load": in_bending}

    def _bending_model(self) -> Model:
        inputs = self.journal.inputs
        if model := choice.named(inputs, "moment") or choice.of_the_code(inputs, "moment"):
            return model
        models = list(choice.suitable(inputs, "moment"))
        if not models:
            raise NotChecked(f"no model takes {choice.system_of(inputs, 'moment')} in bending")
        return next(filter(self._computes, models), models[0]) if models[1:] else models[0]

    def _computes(self, model: Model) -> bool:
        """Models of one system differ in the inputs that they need."""
        journal = Journal(self.journal.inputs, strict=False, traced=False)
        ((_, outcome),) = run(journal, lambda c: results_of(c, model))
        return not outcome.findings

    def _compare(self, c: Calc, results: Mapping[str, Any]) -> None:
        measured = [name for name in ("load", "moment", "shear") if c.has(f"test.{name}")]
        self.measure = next((name for name in measured if name in results and name in ("load", self.model.action)), "")
        if self.measure:
            c.report(test_over_predicted=laboratory.test_over_predicted(c, self.measure, results[self.measure]))
        elif measured and not self.not_compared:
            needs = "needs test.setup" if "load" in measured else f"is not what {self.model.id} predicts"
            self.not_compared = f"test.{measured[0]} {needs}"
            c.warn(f"The test is not compared: {self.not_compared}.")

    def _unused(self) -> list[str]:
        journal, unused = self.journal, []
        for table in (*TABLES.values(), "parameters", *(["stirrups"] if self.model.action == "shear" else [])):
            keys = [key for key in journal.inputs if key.startswith(f"{table}.")]
            if keys and table != "parameters" and not any(key in journal.read for key in keys):
                unused.append(table)
            elif table != "stirrups":
                unused += [key for key in keys if key not in journal.read and not key.endswith(_DESCRIPTIVE)]
        unused += [key for key in journal.inputs if key.endswith((".torsion", ".minor_moment"))]
        if self.model.action == "moment" and "concrete.law" in journal.inputs and "concrete.law" not in journal.read:
            unused.append("concrete.law")
        return [f"Given, but not used by {self.model.id}: {', '.join(unused)}."] if unused else []

    def summary(self) -> Record:
        """The report, without its input and steps."""
        return {
            "format": FORMAT,
            "command": "predict",
            "name": self.journal.inputs.get("name", ""),
            "basis": self.model.title,
            "model": self.model.id,
            "results": results_record(self.results),
            "warnings": list(self.warnings),
            "evidence": [evidence.line(model, self.journal) for model in self._relied_on],
        }

    def trace(self) -> Record:
        return TraceRecord(self.journal).record()
