from dataclasses import replace
from random import Random

import pytest

import codecheck
from tests.clauses.reference import ACI_FACTORS, EC2_FACTORS, Frp, Section, Span, random_span, verdict

SECTION = Section(300, 500, 30, 500, ((1500, 450), (1500, 50)))
SINGLY = replace(SECTION, bars=((1500, 450),))
CODES = [("ec2-2004", EC2_FACTORS), ("aci318-19", ACI_FACTORS)]


def demands(beam):
    """The moments that bending was compared with, by the title of each comparison."""
    steps = codecheck.check(beam, only=["flexure"]).to_dict()["steps"]
    compared = (step for step in steps if step["kind"] == "comparison")
    return {step["title"]: steps[step["inputs"]["demand"] - 1]["value"] for step in compared}


def envelope(moments):
    peaks = {"Sagging moment": moments.max() / 1e6, "Hogging moment": -moments.min() / 1e6}
    return pytest.approx({title: peak for title, peak in peaks.items() if peak > 1e-6}, rel=1e-4, abs=1e-4)


@pytest.mark.parametrize(("code", "factors"), CODES, ids=["ec2", "aci"])
@pytest.mark.parametrize("seed", range(80))
def test_the_envelope_agrees_with_brute_force_on_both_faces(seed, code, factors):
    span = random_span(Random(seed), upward=0.35)
    assert demands(SECTION.beam(code, **span.tables())) == envelope(span.diagrams(span.grid(), factors))


@pytest.mark.parametrize(
    ("code", "dead", "live", "expected"),
    [
        ("ec2-2004", 100, -100, {"Sagging moment": 135, "Hogging moment": 50}),
        ("ec2-2004", -100, -20, {"Hogging moment": 165}),
        ("ec2-2004", 100, -20, {"Sagging moment": 135}),
        ("aci318-19", 100, -100, {"Sagging moment": 140, "Hogging moment": 70}),
        ("aci318-19", 100, 10, {"Sagging moment": 140}),
        ("aci318-19", 100, 20, {"Sagging moment": 152}),
    ],
)
def test_unfactored_moments_are_enveloped(code, dead, live, expected):
    actions = {"dead_moment": f"{dead} kNm", "live_moment": f"{live} kNm"}
    assert demands(SECTION.beam(code, actions=actions)) == pytest.approx(expected)


@pytest.mark.parametrize(("code", "weight"), [("ec2-2004", 1.35 * 25), ("aci318-19", 1.4 * 23.563)])
def test_self_weight_is_that_of_the_whole_tee(code, weight):
    # By hand: 0.15 m2 of web and 0.05 m2 of overhangs, on 8 m.
    beam = replace(SECTION, flange=(800, 100)).beam(
        code, span={"length": "8 m"}, loads=[{"case": "live", "uniform": "0 kN/m"}]
    )
    assert demands(beam) == pytest.approx({"Sagging moment": weight * 0.2 * 8}, rel=1e-4)


@pytest.mark.parametrize("length", range(4001, 4400, 37))
def test_rounding_at_a_support_puts_no_face_in_tension(length):
    span = Span(length, (("dead", 90_001.7, 0.43 * length), ("live", -1.3, None)))
    assert verdict(SINGLY.beam("ec2-2004", **span.tables()), "minimum-steel").status == "pass"


@pytest.mark.parametrize(
    ("actions", "id"),
    [
        ({"moment": "280 kNm", "dead_moment": "30 kNm"}, "steel-stress"),
        ({"moment": "280 kNm", "dead_moment": "30 kNm"}, "strengthening-limit"),
        ({"moment": "280 kNm", "dead_moment": "30 kNm"}, "creep-rupture"),
        ({"moment": "280 kNm", "live_moment": "30 kNm"}, "concrete-stress"),
        ({"service_moment": "400 kNm", "dead_moment": "30 kNm"}, "flexure"),
        ({"sustained_moment": "130 kNm", "dead_moment": "100 kNm"}, "flexure"),
        ({"dead_moment": "30 kNm", "dead_shear": "20 kN", "live_shear": "90 kN"}, "flexure"),
        ([{"moment": "280 kNm"}, {"dead_moment": "30 kNm"}], "steel-stress"),
        ([{"dead_moment": "150 kNm"}, {"live_moment": "150 kNm"}], "flexure"),
    ],
)
def test_a_missing_part_of_the_load_is_not_taken_as_zero(actions, id):
    beam = replace(SINGLY, frp=Frp(37e3, 0.015, 2, 1.0, 300)).beam("aci440.2r-17", actions=actions)
    result = verdict(beam, id)
    assert result.status == "not-checked"
    assert "dead_moment with live_moment" in result.reason


@pytest.mark.parametrize(("live", "status"), [({}, "not-checked"), ({"live_shear": "0 kN"}, "pass")])
def test_a_live_moment_shows_that_a_missing_live_shear_is_not_zero(live, status):
    actions = {"dead_moment": "30 kNm", "live_moment": "90 kNm", "dead_shear": "20 kN", **live}
    assert verdict(SINGLY.beam("ec2-2004", actions=actions), "shear").status == status


def test_a_dead_moment_beside_a_factored_one_still_gives_the_strain_at_installation():
    section = replace(SINGLY, frp=Frp(37e3, 0.015, 2, 1.0, 300, installed=90e6))
    stated = section.beam("aci440.2r-17", actions={"moment": "250 kNm"})
    implied = section.beam("aci440.2r-17", actions={"moment": "250 kNm", "dead_moment": "90 kNm"})
    del implied["flexural_strengthening"]["installation_moment"]
    assert verdict(implied, "flexure") == verdict(stated, "flexure")


def test_a_dead_moment_alone_is_the_whole_load_and_bounds_any_other():
    assert demands(SECTION.beam("aci318-19", actions={"dead_moment": "100 kNm"})) == {"Sagging moment": 140}
    both = SECTION.beam("aci318-19", actions=[{"dead_moment": "300 kNm"}, {"moment": "100 kNm"}])
    assert verdict(both, "flexure").demand.value == pytest.approx(420)


def test_the_whole_service_moment_is_sustained_when_its_live_part_is_unknown():
    def stress(**actions):
        return verdict(SINGLY.beam("ec2-2004", actions=actions), "concrete-stress").utilisation

    assert stress(service_moment="150 kNm", dead_moment="30 kNm") == stress(service_moment="150 kNm")


@pytest.mark.parametrize("seed", range(60))
def test_the_bare_stretches_bear_their_largest_moment_by_brute_force(seed):
    random = Random(seed)
    span = random_span(random, upward=0.2)
    length = round(random.uniform(0.1, 0.9) * span.length)
    section = replace(SECTION, hogging=span.cantilever, frp=Frp(37e3, 0.015, 2, 1.0, 300))
    beam = section.beam("aci440.2r-17", flexural_strengthening={"length": f"{length} mm"}, **span.tables())
    start, end = (0, length) if span.cantilever else ((span.length - length) / 2, (span.length + length) / 2)
    # ACI shifts the moment by the effective depth, 450 mm.
    z = span.grid(min(start + 450, span.length), max(end - 450, 0))
    z = z[(z >= end - 450) | ((z <= start + 450) & (start > 0))]
    expected = (span.diagrams(z, ACI_FACTORS) * (-1 if span.cantilever else 1)).max() / 1e6
    bare = [moment for title, moment in demands(beam).items() if "strengthening" in title]
    assert max(bare, default=0) == pytest.approx(expected, rel=1e-4, abs=1e-4)


def test_a_point_load_beside_the_frp_fails_the_bare_section():
    # By hand: the bare section bears 258 kN m. The load causes 280 under itself, but only 224 where the FRP starts.
    span = Span(6000, (("live", 224e3, 1000),))
    section = replace(SINGLY, frp=Frp(165e3, 0.017, 1, 1.4, 300))
    beam = section.beam("ec2-2004", flexural_strengthening={"length": "2 m"}, **span.tables())
    result = verdict(beam, "flexure")
    assert (result.status, result.demand.value) == ("fail", pytest.approx(280))
    assert result.capacity.value == pytest.approx(258, rel=0.002)


def warnings_of(beam):
    return " ".join(codecheck.check(beam, only=["flexure"]).warnings)


@pytest.mark.parametrize("id", ["steel-stress", "concrete-stress"])
@pytest.mark.parametrize("sign", ["", "-"])
def test_the_service_moment_of_one_section_does_not_pass_another_that_is_bent_more(id, sign):
    def status(moment):
        known = {"moment": f"{sign}100 kNm", "service_moment": f"{sign}70 kNm"}
        return verdict(SECTION.beam("ec2-2004", actions=[{"moment": f"{sign}{moment} kNm"}, known]), id).status

    assert (status(90), status(250)) == ("pass", "not-checked")


def test_the_factored_moment_of_one_section_does_not_pass_another_that_is_bent_more():
    actions = [{"service_moment": "400 kNm"}, {"moment": "100 kNm", "service_moment": "70 kNm"}]
    assert verdict(SECTION.beam("aci318-19", actions=actions), "flexure").status == "not-checked"


@pytest.mark.parametrize(("service", "warned"), [(70, ""), (120, "sagging"), (-20, "hogging")])
def test_a_service_moment_above_the_factored_one_is_pointed_out(service, warned):
    text = warnings_of(SECTION.beam("aci318-19", actions={"moment": "100 kNm", "service_moment": f"{service} kNm"}))
    assert (f"{warned} moment in service exceeds" in text) == bool(warned)


@pytest.mark.parametrize(("moment", "warned"), [(50, False), (-50, True)])
def test_a_strengthening_on_the_compressed_face_is_pointed_out(moment, warned):
    section = replace(SECTION, frp=Frp(37e3, 0.015, 2, 1.0, 300))
    beam = section.beam("aci440.2r-17", actions={"dead_moment": f"{moment} kNm"})
    assert ("bottom face is never in tension" in warnings_of(beam)) == warned


@pytest.mark.parametrize(("ultimate", "warned"), [("0.8 %", True), ("0.85 %", False)])
def test_bars_that_pass_their_stated_ultimate_strain_are_pointed_out(ultimate, warned):
    # By hand: x = 1500 x 434.8 / (0.8 x 300 x 20) = 135.9 mm, so the bars reach 3.5 x 314.1 / 135.9 = 8.09 per mille.
    beam = SINGLY.beam("ec2-2004", actions={"moment": "100 kNm"})
    beam["steel"]["ultimate_strain"] = ultimate
    assert ("pass steel.ultimate_strain" in warnings_of(beam)) == warned
