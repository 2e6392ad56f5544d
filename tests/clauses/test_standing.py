"""The catalogue's claims: every rule gives a sourced value, and a rule that stands on an example reproduces one."""

from collections import defaultdict
from dataclasses import replace
from types import SimpleNamespace

import pytest

import codecheck
from codecheck.rules import Rule, RuleError, tree
from codecheck.rules.compiler import evaluate
from tests.clauses.examples import all_examples
from tests.clauses.sourced import all_values, quantity

RULES = codecheck.catalogue()
FAMILIES = sorted({id.partition(".")[0] for id in RULES})
VALUES = all_values()
EXAMPLES = all_examples()


def rules_of(family):
    return [rule for id, rule in RULES.items() if id.startswith(f"{family}.")]


@pytest.mark.parametrize("value", VALUES, ids=lambda value: value.rule)
def test_a_rule_gives_its_sourced_value(value):
    result, expected = RULES[value.rule](**value.arguments()), value.value()
    why = f"{value.basis}: {value.source}"
    assert value.source
    if isinstance(expected, bool):
        assert bool(result) is expected, why
    else:
        assert result.m_as(expected.units) == pytest.approx(expected.magnitude, rel=value.rel), why


@pytest.mark.parametrize(
    ("example", "place"),
    [
        pytest.param(each, place, id=f"{each.source}, {each.name}: {place}")
        for each in EXAMPLES
        for place in each.values
    ],
)
def test_a_published_value_is_reproduced(example, place):
    result, expected = example.found(place), example.values[place]
    if isinstance(expected, tuple):
        value = quantity(str(expected[0]))
        result = quantity(f"{result['value']} {result['unit']}" if isinstance(result, dict) else str(result))
        assert result.m_as(value.units) == pytest.approx(value.magnitude, rel=expected[1])
    else:
        assert (result["value"] if isinstance(result, dict) else result) == expected


def branches(rule):
    """Each way through a piecewise rule, as the outcomes of its tests; both answers of a condition."""

    def ways(node):
        if node.op != "if":
            return {()}
        return {(True, *way) for way in ways(node.args[1])} | {(False, *way) for way in ways(node.args[2])}

    return {(True,), (False,)} if rule.is_condition else ways(rule.body)


def branch_taken(rule, arguments):
    if rule.is_condition:
        return (bool(rule(**arguments)),)
    numbers, lengths = {}, {}
    for name, given in arguments.items():
        unit = rule.empirical_in.get(name, rule.symbols[name].unit)
        factor = 1.0 if name in rule.empirical_in else unit.factor
        if isinstance(given, list):
            lengths[name] = len(given)
            numbers |= {tree.member(name, i): each.m_as(unit.pint_name) * factor for i, each in enumerate(given)}
        else:
            numbers[name] = given.m_as(unit.pint_name) * factor
    node, way = tree.expand(rule.body, lengths), ()
    while node.op == "if":
        way += (bool(evaluate(node.args[0], numbers)),)
        node = node.args[1 if way[-1] else 2]
    return way


@pytest.mark.parametrize("family", FAMILIES)
def test_every_branch_of_every_rule_has_a_sourced_value(family):
    taken = defaultdict(set)
    for value in VALUES:
        if value.rule.startswith(f"{family}."):
            taken[value.rule].add(branch_taken(RULES[value.rule], value.arguments()))
    missing = {rule.id: branches(rule) - taken[rule.id] for rule in rules_of(family)}
    assert {id: ways for id, ways in missing.items() if ways} == {}


@pytest.mark.parametrize("family", FAMILIES)
def test_a_rule_that_stands_on_an_example_feeds_a_published_value(family):
    proved = {value.rule for value in VALUES if value.basis == "publication"}
    proved = proved.union(*(example.rules_proved() for example in EXAMPLES))
    assert [rule.id for rule in rules_of(family) if rule.standing == "example" and rule.id not in proved] == []


def is_given(value):
    try:
        test_a_rule_gives_its_sourced_value(value)
    except (AssertionError, RuleError):
        return False
    return True


def is_reproduced(example):
    fresh = replace(example)
    try:
        for place in fresh.values:
            test_a_published_value_is_reproduced(fresh, place)
    except (AssertionError, LookupError, TypeError, codecheck.InputError):
        return False
    return True


@pytest.mark.parametrize("family", FAMILIES)
def test_a_published_value_is_lost_if_a_rule_that_stands_on_it_is_a_tenth_out(family, monkeypatch):
    """A rule can feed a value through a branch that is not taken, or a term too small to show."""
    compiled, wrong = Rule.compiled, {}

    def scaled(rule, lengths=()):
        right = compiled(rule, lengths)
        if rule.id not in wrong:
            return right
        return SimpleNamespace(
            on_floats=lambda *values: wrong[rule.id] * right.on_floats(*values),
            on_arrays=lambda *values: wrong[rule.id] * right.on_arrays(*values),
        )

    def is_noticed(rule, factor):
        wrong.clear()
        wrong[rule.id] = 0 if rule.is_condition else factor
        tabulated = [value for value in VALUES if (value.rule, value.basis) == (rule.id, "publication")]
        fed = [example for example, proved in feeds if rule.id in proved]
        return not all(map(is_given, tabulated)) or not all(map(is_reproduced, fed))

    feeds = [(example, example.rules_proved()) for example in EXAMPLES]
    claimed = [rule for rule in rules_of(family) if rule.standing == "example"]
    monkeypatch.setattr(Rule, "compiled", scaled)
    unnoticed = [f"{rule.id} x {factor}" for rule in claimed for factor in (1.1, 0.9) if not is_noticed(rule, factor)]
    assert not unnoticed, ", ".join(unnoticed)
