"""What must hold for any beam, whatever its numbers."""

import copy
import json
from dataclasses import replace
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import codecheck
from tests.clauses.reference import Span, random_section, random_span
from tests.random_beams import random_beam

SEEDS = st.integers(0, 10**6)
# Each example runs every check of one or two beams.
FEW = settings(max_examples=20)

# Each unit's size in the other, from the definitions of the inch and the pound-force.
INCH, POUND = 25.4, 4.4482216152605
OTHER_UNITS = {
    "mm": {"in": INCH, "cm": 10, "m": 1000},
    "m": {"ft": 0.012 * INCH, "mm": 0.001},
    "mm2": {"in2": INCH**2, "cm2": 100},
    "MPa": {"psi": POUND / INCH**2, "ksi": 1000 * POUND / INCH**2, "kgf/cm2": 0.0980665},
    "GPa": {"ksi": POUND / INCH**2, "N/mm2": 0.001},
    "kN": {"kip": POUND, "tf": 9.80665},
    "kN/m": {"klf": POUND / (0.012 * INCH), "N/mm": 1},
    "kNm": {"kip-ft": POUND * 0.012 * INCH, "tf·m": 9.80665},
    "%": {"‰": 0.1},
}


def outcomes(beam):
    """Each check's status, and apart from them the numbers."""
    checks = codecheck.check(beam).checks
    numbers = {id: check.utilisation for id, check in checks.items() if check.utilisation is not None}
    return {id: check.status for id, check in checks.items()}, numbers


def assert_alike(first, second):
    (statuses, numbers), (other_statuses, other_numbers) = outcomes(first), outcomes(second)
    assert statuses == other_statuses
    assert numbers == pytest.approx(other_numbers, rel=1e-6, abs=1e-9)


def retyped(node, random):
    if isinstance(node, dict):
        return {key: retyped(value, random) for key, value in node.items()}
    if isinstance(node, list):
        return [retyped(value, random) for value in node]
    number, _, unit = str(node).partition(" ")
    if unit not in OTHER_UNITS:
        return node
    other, size = random.choice(list(OTHER_UNITS[unit].items()))
    return f"{float(number) / size:.12f} {other}"


@FEW
@given(SEEDS, SEEDS)
def test_the_units_typed_change_nothing(seed, unit_seed):
    beam = random_beam(seed)
    assert_alike(beam, retyped(beam, Random(unit_seed)))


def upside_down(beam):
    beam, height = copy.deepcopy(beam), float(beam["section"]["height"].split()[0])
    frp = beam.get("flexural_strengthening", {})
    for table in (*beam["bars"], *beam.get("loads", ()), *beam.get("actions", ()), frp):
        for key, value in table.items():
            number, _, unit = str(value).partition(" ")
            if key == "depth":
                table[key] = f"{height - float(number):.6f} mm"
            elif key.endswith(("moment", "shear", "uniform", "point")):
                table[key] = f"{-float(number)} {unit}"
            elif key == "face":
                table[key] = "top" if value == "bottom" else "bottom"
    return beam


@FEW
@given(SEEDS)
def test_hogging_is_sagging_upside_down(seed):
    beam = random_beam(seed)
    # Flanges, self-weight and the shear near a support know which way is up, and so does a span with only actions.
    beam["checks"] = [id for id in codecheck.check(beam).checks if not id.startswith("shear")]
    beam["section"] = {key: value for key, value in beam["section"].items() if "flange" not in key}
    beam.pop("shear_strengthening", None)
    if "loads" in beam:
        beam["span"]["self_weight"] = False
    else:
        beam.pop("span", None)
    assert_alike(beam, upside_down(beam))


@FEW
@given(SEEDS)
def test_the_order_of_layers_and_loads_changes_nothing(seed):
    beam = random_beam(seed)
    assert_alike(beam, {key: value[::-1] if isinstance(value, list) else value for key, value in beam.items()})


@FEW
@given(SEEDS, st.sampled_from(["ec2-2004", "aci440.2r-17"]))
def test_a_simple_span_is_the_same_from_either_end(seed, code):
    random = Random(seed)
    span = random_span(random, upward=0.1, cantilever=False)
    section = replace(random_section(random, strengths=(20, 60), frp="bonded"), hogging=False)
    frp = {"length": f"{round(random.uniform(0.3, 1) * span.length)} mm"}
    turned = Span(span.length, tuple((case, size, at and span.length - at) for case, size, at in span.loads))
    assert_alike(*(section.beam(code, flexural_strengthening=frp, **each.tables()) for each in (span, turned)))


@FEW
@given(
    SEEDS, st.sampled_from([("ec2-2004", None), ("ec2-2004", "bonded"), ("aci318-19", None), ("aci440.2r-17", "nsm")])
)
def test_every_state_on_the_sheet_is_in_equilibrium(seed, kind):
    section = random_section(Random(seed), frp=kind[1])
    steps = codecheck.check(section.beam(kind[0]), only=["flexure"]).to_dict()["steps"]
    roots = [step for step in steps if step["kind"] == "root"]
    assert roots
    for root in roots:
        state = steps[root["number"] : root["residual"]]
        strains, stresses, compression, frp = (
            [step["value"] for step in state if step["symbol"] == name] for name in ("eps_s", "f_s", "C", "f_fe")
        )
        stresses = [step["value"] for step in state if step["symbol"] == "f_sn"] or stresses
        tension = sum(area * stress for (area, _), stress in zip(section.bars, stresses, strict=True))
        assert 1000 * compression[0] == pytest.approx(tension + sum(section.frp.area * each for each in frp), rel=1e-7)
        # Plane sections: one slope passes through the neutral axis and every layer's strain.
        slopes = [strain / (depth - root["value"]) for (_, depth), strain in zip(section.bars, strains, strict=True)]
        assert slopes == pytest.approx(slopes[:1] * len(slopes))


@FEW
@given(SEEDS)
def test_a_pass_has_a_utilisation_from_zero_to_one(seed):
    record = json.loads(json.dumps(codecheck.check(random_beam(seed)).to_dict(), allow_nan=False))
    for check in record["checks"]:
        if check["status"] == "pass":
            assert 0 <= check["utilisation"] <= 1 + 1e-9
        elif check["status"] == "not-checked":
            assert check["reason"]
