import numpy as np
import pytest

from codecheck.model import Unreadable, field, fields, read_unit
from codecheck.rules.errors import InputError
from codecheck.rules.units import LENGTH


@pytest.mark.parametrize("spec", fields(), ids=lambda spec: spec.key)
def test_every_key_is_described_and_accepts_its_own_example(spec):
    assert spec.description.endswith(".")
    assert field(spec.key).description == spec.description
    assert spec.entries("flexure" if spec.type == "list" else spec.example.strip('"'))


def test_a_key_of_a_list_is_found_by_any_number():
    spec = field("spans.2.length")
    assert (spec.key, spec.type, spec.dimension, spec.required) == ("spans.2.length", "quantity", LENGTH, True)
    assert field("actions.3.moment").unit == field("actions.moment").unit
    assert {"bars.N.depth", "concrete.class", "actions.moment"} <= {spec.key for spec in fields()}


@pytest.mark.parametrize(
    ("key", "mend"),
    [
        ("section.widht", "section.width"),
        ("bars.depth", "use bars.1.depth"),
        ("bars.0.depth", "use bars.1.depth"),
        ("section", "like section.width"),
        ("name.first", "use name"),
    ],
)
def test_a_key_that_names_no_value_is_refused(key, mend):
    with pytest.raises(InputError, match=mend):
        field(key)


@pytest.mark.parametrize(
    ("key", "cell", "unit", "decimal", "entries"),
    [
        ("section.width", " 300 ", "mm", None, {"": 300}),
        ("section.width", "0,3 m", "mm", None, {"": 300}),
        ("section.height", "1,250", "m", ",", {"": 1250}),
        ("section.height", "1,250 m", None, ",", {"": 1250}),
        ("section.height", "1,250", "mm", ".", {"": 1250}),
        ("span.length", "20'-6\"", "m", ".", {"": 6248.4}),
        ("concrete.strength", "5,000", "psi", None, {"": 34.473786}),
        ("steel.ultimate_strain", "7,5", "%", ",", {"": 0.075}),
        ("bars.1.count", "4.0", "-", ".", {"": 4}),
        ("bars.1.size", "20M", None, ".", {"": "20M", ".area": 300, ".diameter": 19.5}),
        ("limits.deflection", "1/400", None, ".", {".ratio": 400}),
        ("test.published_prediction", "58,5", "kN", ",", {".force": 58_500}),
        ("span.self_weight", "FALSCH", None, ",", {"": False}),
        ("name", "007", None, ".", {"": "007"}),
    ],
)
def test_a_cell_gives_its_flat_entries(key, cell, unit, decimal, entries):
    found = field(key).entries(cell, unit and read_unit(unit), decimal)
    assert found == pytest.approx({key + ending: value for ending, value in entries.items()})


@pytest.mark.parametrize(
    ("cell", "unit"), [("#DIV/0!", "mm"), ("300", None), ("300", "kN"), ("1,250", "mm"), ("", "mm")]
)
def test_a_bad_cell_is_refused_with_a_mend(cell, unit):
    with pytest.raises(Unreadable) as refusal:
        field("section.width").entries(cell, unit and read_unit(unit))
    assert refusal.value.mend


def test_a_column_is_held_to_the_range_of_one_value():
    assert field("section.width").outside(np.array([19, 20, 1e4, 2e4, np.nan])).tolist() == [1, 0, 0, 1, 1]
    assert field("bars.1.count").outside(np.array([0, 1, 2.5])).tolist() == [1, 0, 1]
