"""The audit of steps alone, with no fresh run to help it. Expected values are worked by hand."""

import math

import pytest

from codecheck import InputError
from codecheck.verification.steps import first_unsound_step


def steps_of(formula, result, extra=None, **given):
    """Constants, each `(value, unit)` or a list of those, and then one step that uses them."""
    steps, inputs = [], {}

    def add(kind, value, unit, **more):
        step = {"number": len(steps) + 1, "kind": kind, "symbol": "s", "value": value, "unit": unit}
        steps.append(step | {"display_unit": unit} | more)
        return len(steps)

    for name, each in given.items():
        inputs[name] = [add("constant", *one) for one in each] if isinstance(each, list) else add("constant", *each)
    add("rule", *result, formula=formula, inputs=inputs)
    steps[-1] |= extra or {}
    return steps


def problem(*args, **given):
    found = first_unsound_step(steps_of(*args, **given), {})
    return found and found.problem


IN_PSI = {"empirical_in": {"E": "psi", "f": "psi"}}
PSI = 4.4482216152605 / 25.4**2
COMPARISON = {"kind": "comparison"}
SOUND = [
    ("M = F * z", (45, "kN*m"), None, {"F": (100, "kN"), "z": (450, "mm")}),
    ("E = 57000 * sqrt(f)", (57000 * 70 * PSI, "MPa"), IN_PSI, {"f": (4900 * PSI, "MPa")}),
    ("F = sum(A * s)", (70, "kN"), None, {"A": [(100, "mm2"), (200, "mm2")], "s": [(500, "MPa"), (100, "MPa")]}),
    ("F = sum(P)", (0, "kN"), None, {"P": []}),
    ("y = x * sin(a)", (5, "mm"), None, {"x": (10, "mm"), "a": (30, "deg")}),
    ("y = cos(a + 30)", (0.5, ""), {"empirical_in": {"a": "deg"}}, {"a": (30, "deg")}),
    ("a = atan(y / x)", (45, "deg"), None, {"y": (1, "m"), "x": (1000, "mm")}),
    ("y = (x * A) ** (1 / 3)", (20, "mm"), None, {"x": (20, "mm"), "A": (400, "mm2")}),
    ("y = max(0, x)", (0, "mm"), None, {"x": (-3, "mm")}),
    ("y = min(x, A / z)", (3, "mm"), None, {"x": (3, "mm"), "A": (1, "mm2"), "z": (0, "mm")}),
    ("y = (-x) ** 2", (9, "mm2"), None, {"x": (3, "mm")}),
    ("y = x if x > z else z", (5, "mm"), {"branch": [False]}, {"x": (3, "mm"), "z": (5, "mm")}),
    ("x <= z", (1, ""), {"kind": "condition"}, {"x": (999, "mm"), "z": (1, "m")}),
    ("U = demand / capacity", (0.5, ""), COMPARISON, {"demand": (1, "kN"), "capacity": (2, "kN")}),
    ("U = demand / capacity", (None, ""), COMPARISON, {"demand": (1, "kN"), "capacity": (-2, "kN")}),
    ("U = demand / capacity", (0, ""), COMPARISON, {"demand": (0, "kN"), "capacity": (0, "kN")}),
]


@pytest.mark.parametrize(("formula", "result", "extra", "given"), SOUND)
def test_a_sound_step_holds_and_a_slightly_different_value_does_not(formula, result, extra, given):
    assert problem(formula, result, extra, **given) is None
    value, unit = result
    assert problem(formula, (value * (1 + 1e-9) if value else 1e-9, unit), extra, **given)


@pytest.mark.parametrize(
    ("formula", "result", "extra", "given"),
    [
        ("y = x + A", (3, "mm"), None, {"x": (1, "mm"), "A": (2, "mm2")}),
        ("y = x * x", (1, "mm"), None, {"x": (1, "mm")}),
        ("y = x - x", (0, "kN"), None, {"x": (1, "mm")}),
        ("y = min(x, 5)", (1, "mm"), None, {"x": (1, "mm")}),
        ("y = exp(x)", (1, ""), None, {"x": (0, "mm")}),
        ("y = sin(x)", (0, ""), None, {"x": (0, "")}),
        ("y = x", (math.pi, ""), None, {"x": (180, "deg")}),
        ("E = 57000 * sqrt(f)", (57000, "MPa"), None, {"f": (1, "MPa")}),
        ("E = 57000 * sqrt(f)", (57000, "MPa"), IN_PSI, {"f": (1, "mm")}),
        ("U = demand / capacity", (0.5, ""), COMPARISON, {"demand": (1, "kN*m"), "capacity": (2, "kN")}),
        ("U = demand / capacity", (None, ""), COMPARISON, {"demand": (1, "kN*m"), "capacity": (0, "kN")}),
        ("x < F", (1, ""), {"kind": "condition"}, {"x": (1, "mm"), "F": (2, "kN")}),
    ],
)
def test_units_that_do_not_balance_are_found(formula, result, extra, given):
    assert "units do not balance" in problem(formula, result, extra, **given)


def test_rounding_raises_no_false_alarm():
    near = {"x": (0.1 + 0.2, "mm"), "z": (0.3, "mm")}
    assert problem("d = x - z", (0, "mm"), **near) is None
    assert problem("d = sqrt(z * z - x * x)", (0, "mm"), **near) is None
    for either in (0, 1):
        assert problem("n = floor(z / x)", (either, ""), **near) is None
        assert problem("x <= z", (either, ""), {"kind": "condition"}, **near) is None


def test_the_wrong_branch_is_found_even_with_its_own_value():
    assert "branch" in problem("y = x if x > z else z", (3, "mm"), {"branch": [True]}, x=(3, "mm"), z=(5, "mm"))


def root_of_four(x, **changes):
    def step(number, kind, value, **more):
        return {"number": number, "kind": kind, "symbol": "s", "value": value, "unit": "", "display_unit": ""} | more

    return [
        step(1, "constant", 4),
        step(2, "root", x, bracket=[0, 3], residual=4) | changes,
        step(3, "rule", x * x, formula="y = x * x", inputs={"x": 2}),
        step(4, "rule", x * x - 4, formula="Delta = left - right", inputs={"left": 3, "right": 1}),
        step(5, "rule", 0, formula="Delta = left - right", inputs={"left": 1, "right": 1}),
    ]


def test_a_root_must_balance_an_equation_in_itself_within_its_bracket():
    assert first_unsound_step(root_of_four(2), {}) is None
    assert "no root" in first_unsound_step(root_of_four(2.00001), {}).problem
    assert "bracket" in first_unsound_step(root_of_four(-2), {}).problem
    assert "not the residual" in first_unsound_step(root_of_four(2.5, residual=5), {}).problem


def test_an_unknown_of_a_system_needs_a_note_and_may_be_zero_but_for_rounding():
    def system(x, **changes):
        steps = root_of_four(x, **changes)
        del steps[1]["bracket"]
        steps[2] |= {"value": 2 * x, "formula": "y = 2 * x"}
        steps[3] |= {"value": 2 * x, "inputs": {"left": 3, "right": 1}}
        steps[0]["value"], steps[4] = 0, steps[0] | {"number": 5}
        return first_unsound_step(steps, {})

    assert system(1e-15, note="solved together") is None
    assert "no root" in system(1e-6, note="solved together").problem
    assert "note" in system(0).problem


@pytest.mark.parametrize(
    "expression",
    [
        "x * 9**9**9**9**9",
        "(10 * x) ** 1e29",
        "x ** (9**9**9)",
        "x * exp(exp(exp(exp(exp(9)))))",
        "x * sin_rad(1e29**10) * floor(1e29**10)",
        "x * min(9**9**9**9, 2) * (-8) ** 0.3",
        "(((((x**20)**20)**20)**20)**20)**20",
        "x / 0 - x / 0",
        "-" * 1400 + "x",
        "(" * 700 + "x" + ")" * 700,
        "x.__class__",
        "__import__('os').getcwd()",
    ],
    ids=lambda expression: expression[:30],
)
def test_a_monstrous_formula_is_dismissed(expression):
    assert problem(f"y = {expression}", (7, "mm"), x=(2, "mm"))


@pytest.mark.parametrize("unit", ["mm**9**9**9", "furlong", "m9*" * 7 + "m9", "GPa9*GPa9*GPa9*GPa9*GPa9", "/", "1/1"])
def test_a_monstrous_unit_is_dismissed(unit):
    assert problem("y = x", (2, unit), x=(2, "mm"))


def test_more_arithmetic_than_any_beam_has_is_refused_before_it_is_done():
    with pytest.raises(InputError, match="more arithmetic"):
        problem(f"y = sum(max({','.join('x' * 700)}))", (1, "mm"), x=[(1, "mm")] * 400)
