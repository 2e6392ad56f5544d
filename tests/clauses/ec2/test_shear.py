"""Expected values are from structuralcodes (a peer), or worked by hand beside each."""

import math
import random

import numpy as np
import pytest
from structuralcodes.codes.ec2_2004 import shear as peer

import codecheck
from tests.clauses.shear_beams import EC2, LINKS, TOP_BARS, WRAPS, Checked, on_span, without

approx = pytest.approx


def random_web(seed):
    between = random.Random(seed).uniform
    b, h, f_ck = between(150, 800), between(200, 1400), between(12, 90)
    d = h - between(30, 70)
    area, axial = between(0.001, 0.03) * b * d, between(-0.15, 0.3) * f_ck * b * h * (seed % 2)
    beam = EC2 | {
        "section": {"width": f"{b} mm", "height": f"{h} mm"},
        "concrete": {"strength": f"{f_ck} MPa"},
        "bars": [{"area": f"{area} mm2", "depth": f"{d} mm"}],
        "actions": {"moment": "10 kNm", "shear": "10 kN", "axial": f"{axial} N"},
    }
    concrete = max(peer.VRdc(f_ck, d, area, b, axial, b * h, f_ck / 1.5), 0)
    return beam, b, d, f_ck, concrete, between


@pytest.mark.parametrize("seed", range(100))
def test_without_links_agrees_with_structuralcodes(seed):
    beam, b, d, f_ck, concrete, _ = random_web(seed)
    expected = min(concrete, peer.VEdmax_unreinf(b, d, f_ck, f_ck / 1.5))
    assert Checked(beam).capacity == approx(expected / 1e3, rel=1e-9)


@pytest.mark.parametrize("seed", range(100))
def test_with_links_agrees_with_structuralcodes_at_a_given_and_at_the_best_angle(seed):
    beam, b, d, f_ck, concrete, between = random_web(seed)
    spacing, cot = between(75, 0.75 * d), between(1, 2.49)
    area = b * spacing * 10 ** between(-3.1, -1.7)
    beam |= {"stirrups": {"area": f"{area} mm2", "spacing": f"{spacing} mm"}}

    def resistance(cot):
        # The peer raises the struts' strength under compression, as for prestress; a reinforced beam gets no such gain.
        theta = math.degrees(math.atan(1 / cot))
        struts = peer.VRdmax(b, 0.9 * d, f_ck, theta, 0, b * d, f_ck / 1.5)
        return min(max(peer.VRds(area, spacing, 0.9 * d, theta, 500), concrete), struts) / 1e3

    assert Checked(beam, f"parameters.cot_theta={cot}").capacity == approx(resistance(cot), rel=1e-9)
    assert Checked(beam).capacity == approx(max(map(resistance, np.linspace(1, 2.4999, 600))), rel=2e-3)


def test_great_tension_leaves_no_capacity_and_fails():
    found = Checked(EC2, "actions.axial=-900 kN")
    assert (found.capacity, found.status) == (0, "fail")


def test_a_compression_that_crushes_the_concrete_leaves_no_struts():
    assert Checked(EC2 | LINKS, "actions.axial=3100 kN").status == "fail"  # 20.7 MPa, above fcd


def test_each_entry_has_its_own_axial_force_and_face():
    actions = [
        {"name": "span", "moment": "90 kNm", "shear": "70 kN"},
        {"name": "support", "moment": "-40 kNm", "shear": "-50 kN", "axial": "-150 kN"},
    ]
    found = Checked(EC2 | TOP_BARS | {"actions": actions})
    assert (found.case, found.demand, found.status) == ("support", 50, "fail")
    assert found.capacity == approx((0.2 * (100 * 400 / 135000 * 30) ** (1 / 3) - 0.15) * 135)


def test_the_uk_annex_keeps_alpha_cc_at_one_and_stops_at_c50():
    heavy = EC2 | {"annex": "UK", "stirrups": {"area": "800 mm2", "spacing": "75 mm"}}
    assert Checked(heavy).capacity == approx(300 * 0.405 * 0.528 * 20 / 2)
    assert Checked(heavy, "concrete.strength=70 MPa").capacity == approx(300 * 0.405 * 0.48 * 50 / 1.5 / 2)


def test_the_uk_annex_steepens_the_struts_under_tension():
    found = Checked(EC2 | LINKS | {"annex": "UK"}, "actions.axial=-100 kN")
    assert found.capacity == approx(0.5 * 0.405 * 500 / 1.15 * 1.25)


def test_links_that_a_crack_can_miss_count_for_nothing():
    found = Checked(EC2 | {"stirrups": {"area": "400 mm2", "spacing": "460 mm"}})
    assert found.capacity == Checked(EC2).capacity
    assert "contribute zero" in found.warnings


def test_the_struts_are_checked_at_the_support():
    # V is 600 kN at d and 696 kN at the support. The struts bear 641.5 kN at 45°.
    heavy = EC2 | {"stirrups": {"area": "800 mm2", "spacing": "75 mm"}}
    found = Checked(on_span(heavy, ("live", 142.2), length="6.525 m"))
    assert (found.status, found.governing) == ("fail", "Struts at the support")
    assert (found.demand, found.capacity) == approx((695.9, 641.5), rel=1e-3)


def test_the_struts_at_the_support_may_be_steeper_than_the_best_angle():
    # The links carry 264.1 kN at 45°, so the best cot θ is 1.964, where the struts bear 518.7 kN.
    # At d, V = 459 kN needs cot θ = 1.738, where the struts bear 554.6 kN against the support's 540 kN.
    found = Checked(on_span(EC2 | {"stirrups": {"area": "150 mm2", "spacing": "100 mm"}}, ("live", 120)))
    assert found.status == "pass"
    assert found.steps("V_Rd_max") == approx([518.7, 554.6], rel=1e-3)


def test_a_strengthening_that_the_code_does_not_cover_is_not_checked():
    assert Checked(EC2 | {"shear_strengthening": WRAPS | {"scheme": "two-sides"}}).status == "not-checked"


@pytest.mark.parametrize(
    ("changes", "status", "governing"),
    [
        ([], "pass", "Spacing of the links, sagging"),
        (["stirrups.area=50 mm2"], "fail", "Minimum links"),  # 0.000833 < 0.000876
        (["stirrups.area=200 mm2", "stirrups.spacing=340 mm"], "fail", "Spacing of the links, sagging"),  # > 337.5
        (["stirrups="], "fail", "Minimum links"),
        (["stirrups=", "section.width=2500 mm"], "warn", "Minimum links"),
    ],
)
def test_detailing(changes, status, governing):
    found = Checked(EC2 | LINKS, *changes, check="shear-detailing")
    assert (found.status, found.governing) == (status, governing)


def test_a_wide_web_needs_more_legs():
    wide = EC2 | {"section": {"width": "600 mm", "height": "500 mm", "cover": "25 mm"}}
    wide |= {"stirrups": {"diameter": "10 mm", "spacing": "200 mm"}}
    assert Checked(wide, check="shear-detailing").status == "fail"  # 540 > 337.5
    assert Checked(wide, "section.cover=", check="shear-detailing").status == "fail"
    assert Checked(wide, "stirrups.legs=3", check="shear-detailing").status == "pass"


def test_detailing_needs_no_forces():
    assert Checked(without(EC2 | LINKS, "actions"), check="shear-detailing").status == "pass"


def test_a_prediction_has_mean_strengths_and_no_factors():
    found = codecheck.predict(EC2, "ec2-shear").results["shear"].value
    assert found == approx(0.18 * (5 / 3) * 38 ** (1 / 3) * 135)
