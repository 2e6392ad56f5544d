"""Procedures, their trace and their verdicts. Expected values are hand calculations or invariants."""

import math

import numpy as np
import pytest

from codecheck.rules import MECHANICS, NotChecked, RuleError, RuleSet, Source, Symbols, shared
from codecheck.rules.journal import Journal
from codecheck.rules.procedures import run
from codecheck.rules.record import TraceRecord
from codecheck.rules.verdicts import STATUSES, governing_finding
from codecheck.solvers.equations import solve

S = Symbols(b=("side", "mm"), d=("other side", "mm"), A=("area", "mm2"), A_0=("area wanted", "mm2"))
rules = RuleSet("test", MECHANICS, S, "")
area = rules("area", "A = b * d if b < d else d**2", "Area", valid="b <= 100", empirical_in=("mm", "mm2"))
square = rules("square", "A = b**2", "Square")
root = rules("root", "b = sqrt(A)", "Side")


def status_of(procedure, strict=True, **inputs):
    ((_, outcome),) = run(Journal(inputs, strict=strict), procedure)
    return STATUSES[governing_finding(outcome.findings)[1]]


def compare(c):
    c.compare(c.given(S.b, "demand"), c.given(S.d, "capacity"), "Sides", MECHANICS)


def test_a_step_holds_its_formula_inputs_and_branch_and_a_default_is_marked():
    def procedure(c):
        c.given(S.b, "side")
        c.given(S.d, "other", 5, "a guess")
        c.apply(area)

    journal = Journal({"side": 20.0})
    run(journal, procedure)
    side, other, result = TraceRecord(journal).record()["steps"]
    assert (side["kind"], other["kind"], other["note"]) == ("input", "assumed", "a guess")
    assert (result["value"], result["unit"], result["inputs"], result["branch"]) == (
        25,
        "mm2",
        {"b": 1, "d": 2},
        [False],
    )
    assert (result["rule"], result["source"]) == ("test.area", "Mechanics")


@pytest.mark.parametrize(
    ("demand", "capacity", "status"),
    [(1, 2, "pass"), (2, 2, "pass"), (0, 0, "pass"), (2.001, 2, "fail"), (1, 0, "fail"), (1, -2, "fail"),
     (-1, 2, "fail"), (-1, -2, "fail"), (math.nan, 2, "fail"), (1, math.nan, "fail")],
)  # fmt: skip
def test_nothing_negative_or_nan_passes(demand, capacity, status):
    assert status_of(compare, demand=float(demand), capacity=float(capacity)) == status


def test_a_missing_input_is_not_checked_and_a_failure_outranks_it():
    def procedure(c):
        with c.part("First") as part:
            part.given(S.b, "absent")
        compare(c)

    assert status_of(procedure, demand=1.0, capacity=2.0) == "not-checked"
    assert status_of(procedure, demand=3.0, capacity=2.0) == "fail"


def test_outside_a_range_a_check_stops_and_a_prediction_warns():
    def procedure(c):
        c.compare(c.given(S.A_0, "wanted"), c.apply(area, b=c.given(S.b, "side"), d=c["b"]), "Area", MECHANICS)

    assert status_of(procedure, side=101.0, wanted=1.0) == "not-checked"
    journal = Journal({"side": 101.0, "wanted": 1.0}, strict=False)
    run(journal, procedure)
    assert "b <= 100" in journal.warnings[0][0]


def test_a_formula_with_no_value_stops_only_its_own_rows():
    def procedure(c):
        c.report(side=c.apply(root, A=c.given(S.A, "area")))

    finished = run(Journal({"area": np.array([4.0, -1.0, 9.0])}, size=3), procedure)
    by_rows = {tuple(rows.index): outcome for rows, outcome in finished}
    assert by_rows[0, 2].results["side"].value == pytest.approx([2, 3])
    assert by_rows[(1,)].findings[0].otherwise == "not-checked"


def test_a_shared_procedure_runs_once_for_each_row_and_carries_its_standing():
    finished_rows = []

    @shared()
    def side(c):
        if c.given(S.b, "side") > 2:
            c.constant(S.d, 1, Source("Memory"))
        finished_rows.extend(c.rows.index)

    def procedure(c):
        if c.given(S.b, "side") > 3:
            c.note("large")
        c.report(side=side(c)["b"])

    journal = Journal({"side": np.array([1.0, 4.0, 3.0, 2.0])}, size=4)
    run(journal, lambda c: side(c))
    for rows, outcome in run(journal, procedure):
        assert list(outcome.results["side"].value) == list(journal.inputs["side"][rows.index])
        assert bool(outcome.unconfirmed) == (outcome.results["side"].value[0] > 2)
    assert sorted(finished_rows) == [0, 1, 2, 3]


def test_a_root_is_shown_with_its_bracket_and_residual():
    journal = Journal({"wanted": 2.0})
    run(journal, lambda c: solve(c, S.b, 0.0, 10.0, lambda s: (s.apply(square), s.given(S.A_0, "wanted"))))
    _, side, _, residual = TraceRecord(journal).record()["steps"]
    assert (side["value"], side["bracket"], side["residual"]) == (pytest.approx(2**0.5, rel=1e-12), [0, 10], 4)
    assert abs(residual["value"]) < 1e-12


def test_no_root_is_not_checked():
    def procedure(c):
        solve(c, S.b, 0.0, 1.0, lambda s: (s.apply(square), s.given(S.A_0, "wanted")))
        raise AssertionError

    assert status_of(procedure, wanted=2.0) == "not-checked"


def test_an_equation_cannot_branch_on_its_unknown():
    def equation(s):
        if s.apply(square) > 1:
            raise NotChecked

    with pytest.raises(RuleError, match="unknown"):
        run(Journal({}), lambda c: solve(c, S.b, 0.0, 1.0, equation))
