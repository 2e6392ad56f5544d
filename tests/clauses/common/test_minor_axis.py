"""Moment and shear about the minor axis, as verdicts of `out-of-plane`."""

from math import pi
from random import Random

import numpy as np
import pytest

import codecheck
from tests.clauses import peer_sections
from tests.clauses.reference import Section
from tests.clauses.shear_beams import EC2

FRAME = EC2 | {
    "section": {"width": "300 mm", "height": "500 mm", "cover": "30 mm"},
    "bars": [{"count": 4, "diameter": "20 mm", "depth": f"{depth} mm"} for depth in (450, 50)],
    "stirrups": {"diameter": "10 mm", "spacing": "150 mm"},
}
ON_ITS_SIDE = [
    *("section.width=500 mm", "section.height=300 mm", "bars.1.count=2", "bars.1.depth=250 mm", "bars.2.count=2"),
]
CORNERS = ["bars.1.count=2", "bars.2.count=2"]
FLANGE = ["section.flange_width=1200 mm", "section.flange_thickness=120 mm"]


def check(*changes, beam=FRAME, id="out-of-plane"):
    return codecheck.check(beam, only=["flexure", "shear"], changes=list(changes)).checks[id]


@pytest.mark.parametrize("seed", range(6))
def test_biaxial_bending_agrees_with_structuralcodes(seed):
    random = Random(seed)
    b, h, fc = random.randint(250, 500), random.randint(400, 800), random.randint(20, 50)
    counts, size = (random.randint(2, 5), random.randint(2, 3))[: random.choice([1, 2, 2])], random.choice([16, 25])
    layers = tuple((count * pi * size**2 / 4, depth) for count, depth in zip(counts, (h - 50, 50), strict=False))
    section = Section(b, h, fc, 500, layers)
    axial = random.choice([0, -40e3, 0.1 * fc * b * h])
    sagging = random.uniform(0.25, 0.8) * peer_sections.resistance(section, axial)
    actions = {"moment": f"{sagging} kNm", "axial": f"{axial} N", "minor_moment": "30 kNm"}
    bars = [
        {"count": n, "diameter": f"{size} mm", "depth": f"{at} mm"} for n, (_, at) in zip(counts, layers, strict=True)
    ]
    report = codecheck.check(section.beam("ec2-2004", actions=actions) | {"bars": bars}, only=["flexure"])
    # The block loses a tenth of its stress where it narrows towards the compressed corner.
    concrete = peer_sections.block(0.9 * fc / 1.5, 0.8, 0.0035)
    peer = peer_sections.calculator(section, concrete, lambda at: np.linspace(50 - b / 2, b / 2 - 50, counts[at]))
    expected = peer_sections.minor_resistance(peer, sagging * 1e6, axial)
    assert report.checks["out-of-plane"].capacity.value == pytest.approx(expected, rel=3e-3)


@pytest.mark.parametrize("axial", ["0 kN", "300 kN", "-100 kN"])
def test_a_minor_moment_alone_is_bending_of_the_beam_on_its_side(axial):
    common = ["code=aci318-19", f"actions.axial={axial}"]
    minor = check(*common, *CORNERS, "actions.moment=0 kNm", "actions.minor_moment=-40 kNm")
    assert minor.capacity.value == pytest.approx(check(*common, *ON_ITS_SIDE, id="flexure").capacity.value, rel=1e-6)


@pytest.mark.parametrize("code", ["ec2-2004", "aci318-19"])
def test_a_minor_shear_is_shear_of_the_beam_on_its_side(code):
    minor = check(f"code={code}", *CORNERS, "actions.shear=10 kN", "actions.minor_shear=-40 kN")
    assert minor.capacity.value == pytest.approx(check(f"code={code}", *ON_ITS_SIDE, id="shear").capacity.value)


def test_two_large_shears_are_added():
    major, minor = check(id="shear").capacity.value, check("actions.minor_shear=1 kN").capacity.value
    statuses = [
        check(f"actions.shear={share * major} kN", f"actions.minor_shear={0.9 * minor} kN").status
        for share in (0.4, 0.55, 0.7)
    ]
    assert statuses == ["pass", "pass", "fail"]


@pytest.mark.parametrize("changes", [[], FLANGE, ["code=aci318-19"], ["concrete.law=parabola-rectangle"]])
def test_more_major_moment_leaves_less_minor_capacity_and_then_none(changes):
    whole = check(*changes, id="flexure").capacity.value
    results = [
        check(*changes, f"actions.moment={share * whole} kNm", "actions.minor_moment=30 kNm")
        for share in (0, 0.5, 0.9, 0.999, 1.2)
    ]
    capacities = [result.capacity.value for result in results]
    assert capacities == sorted(capacities, reverse=True)
    assert [results[at].status for at in (0, 1, 3, 4)] == ["pass", "pass", "fail", "fail"]


def test_a_row_may_be_typed_as_two_entries():
    split = FRAME | {"bars": [FRAME["bars"][0] | {"count": 2}] * 2 + FRAME["bars"][1:]}
    whole, halves = (check("actions.minor_moment=30 kNm", beam=beam) for beam in (FRAME, split))
    assert halves.capacity.value == pytest.approx(whole.capacity.value)


def test_an_incidental_minor_moment_is_neglected():
    # By hand: a twentieth of 2513 mm2 x 500 MPa x 150 mm.
    result = check("actions.minor_moment=2 kNm")
    assert (result.status, result.capacity.value) == ("pass", pytest.approx(9.425, rel=1e-3))
