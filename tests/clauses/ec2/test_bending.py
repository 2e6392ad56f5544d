from random import Random

import pytest

import codecheck
from tests.clauses import peer_sections, reference
from tests.clauses.reference import Section, random_section, verdict

PARABOLA = {"law": "parabola-rectangle"}


@pytest.mark.parametrize("seed", range(2, 18))
def test_the_parabola_rectangle_agrees_with_structuralcodes(seed):
    section = random_section(Random(seed))
    capacity = verdict(section.beam("ec2-2004", concrete=PARABOLA), "flexure").capacity
    assert capacity.value == pytest.approx(peer_sections.resistance(section), rel=1e-3)


@pytest.mark.parametrize("seed", range(60))
def test_the_stress_block_agrees_with_the_reference_solver(seed):
    section = random_section(Random(seed))
    state, report = reference.ec2_block(section), codecheck.check(section.beam("ec2-2004"), only=["flexure"])
    assert report.checks["flexure"].capacity.value == pytest.approx(state.bar_moment / 1e6, rel=1e-6)
    assert report.results["neutral_axis"].value == pytest.approx(state.x, rel=1e-6)


@pytest.mark.parametrize(
    ("strength", "area", "status"), [(30, 2200, "pass"), (30, 2250, "warn"), (70, 3400, "pass"), (70, 3450, "warn")]
)
def test_a_deep_neutral_axis_warns(strength, area, status):
    # By hand: x/d is 0.45 at 2235.6 mm2 in C30, and 0.35 at 3423.0 mm2 in C70.
    section = Section(300, 500, strength, 500, ((area, 450),))
    assert verdict(section.beam("ec2-2004"), "ductility").status == status


@pytest.mark.parametrize(
    ("bars", "status", "governing"),
    [
        (((200, 450),), "fail", "Minimum steel"),
        (((210, 450),), "pass", "Minimum steel"),
        (((6100, 450),), "fail", "Maximum steel in tension"),
        (((3000, 450), (6100, 50)), "fail", "Maximum steel in compression"),
        (((1000, 50),), "fail", "Minimum steel"),
    ],
)
def test_the_amount_of_steel_is_bounded(bars, status, governing):
    # By hand: 0.26 x 2.896/500 x 300 x 450 = 203.3 mm2, and 4% of the section is 6000 mm2.
    result = verdict(Section(300, 500, 30, 500, bars).beam("ec2-2004"), "minimum-steel")
    assert (result.status, result.governing) == (status, f"{governing}, sagging")


def test_a_flange_in_tension_raises_the_minimum_steel():
    section = Section(200, 500, 30, 500, ((300, 450),), flange=(800, 100), hogging=True)
    # By hand: 95000 mm2 over the 175 mm above the centroid is a mean width of 542.9 mm.
    assert verdict(section.beam("ec2-2004"), "minimum-steel").demand.value == pytest.approx(367.9, rel=1e-3)


@pytest.mark.parametrize("strength", [10, 95])
def test_concrete_outside_the_classes_is_not_checked(strength):
    report = codecheck.check(Section(300, 500, strength, 500, ((1200, 450),)).beam("ec2-2004"))
    assert {check.status for check in report.checks.values()} == {"not-checked"}
