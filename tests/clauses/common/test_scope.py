"""What a check cannot take must stop it."""

from dataclasses import replace

import pytest

import codecheck
from tests.clauses.reference import Frp, Section, Span, verdict

PLAIN = Section(300, 500, 30, 420, ((1200, 450),))
SHEET = Frp(37e3, 0.015, 2, 1.0, 300)


@pytest.mark.parametrize(("code", "shortest"), [("ec2-2004", 1500), ("aci318-19", 2000)])
def test_a_deep_beam_is_not_checked(code, shortest):
    for length, status in ((shortest, "pass"), (shortest - 10, "not-checked")):
        beam = PLAIN.beam(code, **Span(length, (("dead", 10, None),)).tables())
        assert {verdict(beam, id).status for id in ("flexure", "ductility", "deflection")} == {status}


@pytest.mark.parametrize("id", ["flexure", "ductility", "steel-stress", "concrete-stress", "creep-rupture"])
def test_an_axial_force_is_never_ignored(id):
    beam, loads = replace(PLAIN, frp=SHEET), {"dead_moment": "20 kNm", "live_moment": "40 kNm"}
    found = [verdict(beam.beam("aci440.2r-17", actions=loads | {"axial": f"{n} kN"}), id) for n in (-100, 0, 100)]
    assert len({each.utilisation for each in found} - {None}) == 3


def test_an_axial_force_with_no_moment_beside_it_is_not_ignored():
    beam = PLAIN.beam("ec2-2004", actions=[{"moment": "50 kNm"}, {"axial": "-900 kN"}])
    assert verdict(beam, "flexure").status == "fail"


@pytest.mark.parametrize(("code", "frp"), [("aci318-19", SHEET), ("ec2-2004", replace(SHEET, groove=10))])
def test_a_strengthening_that_the_code_does_not_cover_is_not_checked(code, frp):
    report = codecheck.check(replace(PLAIN, frp=frp).beam(code))
    assert report.checks["flexure"].status == "not-checked"
    assert report.status != "pass"


@pytest.mark.parametrize("code", ["ec2-2004", "aci440.2r-17"])
def test_factored_actions_alone_do_not_give_the_strain_at_installation(code):
    beam = replace(PLAIN, frp=SHEET).beam(code)
    del beam["flexural_strengthening"]["installation_moment"]
    result = verdict(beam, "flexure")
    assert result.status == "not-checked"
    assert "installation_moment" in result.reason


@pytest.mark.parametrize("code", ["ec2-2004", "aci440.2r-17"])
@pytest.mark.parametrize("id", ["flexure", "steel-stress"])
def test_bars_that_yield_at_installation_fail(code, id):
    # By hand: 1200 mm2 at 420 MPa and a lever arm of 404 to 409 mm yield at 204 to 206 kN m.
    actions = {"moment": "10 kNm", "service_moment": "7 kNm"}
    for moment, status in ((198e6, "pass"), (210e6, "fail")):
        assert (
            verdict(replace(PLAIN, frp=replace(SHEET, installed=moment)).beam(code, actions=actions), id).status
            == status
        )


@pytest.mark.parametrize("code", ["ec2-2004", "aci440.2r-17"])
def test_frp_on_the_compressed_face_adds_nothing(code):
    section = replace(PLAIN, bars=((1200, 450), (600, 50)))
    hogging = {"moment": "-50 kNm"}
    capacities = [
        verdict(each.beam(code, actions=hogging), "flexure").capacity for each in (section, replace(section, frp=SHEET))
    ]
    assert capacities[0] == capacities[1]


def test_a_span_that_service_loads_bend_both_ways_deflects_upward_too():
    """It has no top bars to hold it down."""
    span = Span(6000, (("dead", 5, None), ("live", -20, None)))
    assert verdict(PLAIN.beam("ec2-2004", **span.tables()), "deflection").status != "pass"
