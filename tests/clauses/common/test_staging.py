"""Each section misses the strain of its own dead moment, and not that of the largest."""

import tomllib
from dataclasses import replace
from random import Random

import numpy as np
import pytest

import codecheck
from tests.clauses.reference import EC2_FACTORS, Frp, Section, Span, cnr, random_span, verdict
from tests.clauses.test_columns import assert_rows_equal_their_beams

# These plates debond before the bars yield, so the capacity depends on the moment at installation.
PLATED = Section(300, 600, 35, 500, ((1963, 540),), frp=Frp(210e3, 0.01, 3, 1.4, 300))
MOSTLY_DEAD, MOSTLY_LIVE = (220, 20), (20, 215)
STRENGTHENINGS = {
    "ec2-2004": {},
    "aci440.2r-17": {},
    "aci549.4r-13": {"system": "frcm", "thickness": "0.1 mm"},
    "aci318-19": {"model": "cnr-flexure", "model_factor": 3},
}


def unpropped(code, hogging=False, **tables):
    beam = replace(PLATED, hogging=hogging).beam(code, flexural_strengthening=STRENGTHENINGS[code], **tables)
    del beam["flexural_strengthening"]["installation_moment"]
    return beam


def entries(*pairs, sign=1):
    return [{"dead_moment": f"{sign * dead} kNm", "live_moment": f"{sign * live} kNm"} for dead, live in pairs]


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("light", [MOSTLY_LIVE, (0, 230), (-10, 235)])
@pytest.mark.parametrize(
    ("code", "id"),
    [(code, "flexure") for code in STRENGTHENINGS] + [(code, "creep-rupture") for code in list(STRENGTHENINGS)[:3]],
)
def test_another_entry_never_helps_a_section(code, id, light, sign):
    """An invariant: an entry is utilised at least as much in a list as alone."""

    def utilisation(*pairs):
        beam = unpropped(code, sign < 0, actions=entries(*pairs, sign=sign))
        steps = codecheck.check(beam, only=[id]).to_dict()["steps"]
        return max(step["value"] for step in steps if step["kind"] == "comparison" and other not in step["title"])

    other = "Hogging" if sign > 0 else "Sagging"
    assert utilisation(MOSTLY_DEAD, light) >= utilisation(light) * (1 - 1e-9)


def test_a_section_that_fails_alone_fails_in_a_list():
    result = verdict(unpropped("ec2-2004", actions=entries((300, 20), (20, 260))), "flexure")
    capacity, *_ = cnr(replace(PLATED, frp=replace(PLATED.frp, installed=20e6)))
    assert (result.status, result.capacity.value) == ("fail", pytest.approx(capacity / 1e6, rel=1e-4))


def test_a_live_load_off_centre_stresses_the_frp_as_its_own_section_would():
    # By hand: under the load the dead moment is 20 x 2 x 6 / 2 = 120, and the live one 100 x 2 x 6 / 8 = 150 kN m.
    span = Span(8000, (("dead", 20, None), ("live", 100e3, 2000)))
    loaded, alone = (
        verdict(unpropped("aci440.2r-17", **tables), "creep-rupture").demand.value
        for tables in (span.tables(), {"actions": entries((120, 150))})
    )
    assert loaded == pytest.approx(alone)


@pytest.mark.parametrize("seed", range(12))
def test_no_section_of_a_span_is_utilised_more_by_brute_force(seed):
    span = random_span(Random(seed), cantilever=False)
    z = np.union1d(np.linspace(0, span.length, 21), [at or 0 for *_, at in span.loads])
    capacities = [cnr(replace(PLATED, frp=replace(PLATED.frp, installed=dead)))[0] for dead in span.total(z, 0)]
    worst = (span.diagrams(z, EC2_FACTORS).max(axis=0) / capacities).max()
    assert verdict(unpropped("ec2-2004", **span.tables()), "flexure").utilisation == pytest.approx(worst, rel=0.005)


@pytest.mark.parametrize("code", STRENGTHENINGS)
def test_rows_equal_their_beams_and_the_sheet_verifies(code):
    listed = [unpropped(code, actions=entries(MOSTLY_DEAD, (20, live))) for live in (10, 215, 260)]
    spans = [Span(8000, (("dead", 20, None), ("live", load, at))) for load, at in ((1e3, 900), (1e5, 900), (1e5, 4000))]
    for beams in (listed, [unpropped(code, **span.tables()) for span in spans]):
        assert_rows_equal_their_beams(beams)
        assert codecheck.verify(codecheck.check(beams[1]).to_dict()).holds


def test_the_stated_strength_also_bounds_the_stress_at_a_section_with_less_dead_load():
    """By hand, the FRP has about 18 ksi at crushing under the heavy entry and 25 under the light; 0.95 × 23 is 21.9."""
    beam = tomllib.loads(codecheck.init("aci440"))
    del beam["loads"], beam["span"], beam["shear_strengthening"], beam["flexural_strengthening"]["length"]
    beam["bars"][0]["count"] = 6
    beam["flexural_strengthening"]["strength"] = "23 ksi"
    heavy, light = {"dead_moment": "300 kip*ft", "live_moment": "10 kip*ft"}, {"live_moment": "100 kip*ft"}
    light["dead_moment"] = "10 kip*ft"

    def flexure(*actions):
        return codecheck.check(beam | {"actions": list(actions)}, only=["flexure"]).checks["flexure"].status

    assert [flexure(heavy), flexure(light), flexure(heavy, light)] == ["pass", "not-checked", "not-checked"]
