"""Expected values are worked by hand beside each."""

import math

import pytest

import codecheck
from tests.clauses.shear_beams import ACI, WRAPS, Checked

approx = pytest.approx
BARE_CONCRETE = 0.66 * math.sqrt(2 / 3) * 0.2 * 5 * 150


@pytest.mark.parametrize(
    ("changes", "nominal"),
    [
        ([], 127.5 + 100),
        (["stirrups="], BARE_CONCRETE),
        (["stirrups.area=50 mm2"], BARE_CONCRETE + 50),  # below the minimum of 52.5 mm2
        (["stirrups.area=800 mm2"], 127.5 + 495),
        (["stirrups.yield_strength=550 MPa"], 127.5 + 105),
        (["concrete.strength=90 MPa"], 0.17 * math.sqrt(90) * 150 + 100),
        (["concrete.strength=90 MPa", "stirrups="], BARE_CONCRETE * 8.3 / 5),
        (["concrete.strength=100 MPa", "stirrups.area=1200 mm2"], (0.17 + 0.66) * 10 * 150),
        (["actions.axial=-198 kN"], 127.5 - 30 + 100),
        (["actions.axial=-990 kN"], 100),
        (["actions.axial=1980 kN"], 315 + 100),
        (["actions.axial=198 kN", "stirrups="], BARE_CONCRETE + 30),
        (["stirrups.area=400 mm2", "stirrups.spacing=510 mm"], BARE_CONCRETE),
    ],
)
def test_design_strength(changes, nominal):
    assert Checked(ACI, *changes).capacity == approx(0.75 * nominal)


def test_units_pick_the_constants():
    psi = 25 * 145.0377
    assert Checked(ACI, "units=US").result("concrete_shear") == approx(2 * math.sqrt(psi) / 145.0377 * 150, rel=1e-5)


@pytest.mark.parametrize(("axial", "expected"), [(0, 58.29), (20, 67.89)])
def test_the_axial_term_agrees_with_mento(axial, expected):
    beam = ACI | {"units": "US", "section": {"width": "10 in", "height": "16 in"}, "concrete": {"strength": "4000 psi"}}
    found = Checked(beam, "bars.1.depth=13.81 in", f"actions.axial={axial} kip")
    assert 0.75 * found.result("concrete_shear") == approx(expected, rel=1e-3)


def test_frp_is_not_checked_under_aci_318():
    assert Checked(ACI | {"shear_strengthening": WRAPS}).status == "not-checked"


SHALLOW = ["section.height=250 mm", "bars.1.depth=200 mm", "stirrups="]
SPACING = "Spacing of the stirrups, sagging"


@pytest.mark.parametrize(
    ("changes", "status", "governing"),
    [
        ([], "pass", SPACING),
        (["stirrups=", "actions.shear=46 kN"], "pass", "Shear that requires no stirrups"),  # up to 46.7 kN
        (["stirrups=", "actions.shear=47 kN"], "fail", "Minimum stirrups"),
        (["stirrups.area=50 mm2"], "fail", "Minimum stirrups"),
        (["stirrups.spacing=260 mm"], "fail", SPACING),
        (["stirrups.spacing=260 mm", "actions.shear=40 kN"], "pass", "Shear that requires no stirrups"),
        # With few bars φVc is 33.5 kN, so these stirrups are needed for strength although the minimum is not required.
        (["stirrups.spacing=260 mm", "actions.shear=40 kN", "bars.1.area=200 mm2"], "fail", SPACING),
        (["stirrups.area=400 mm2", "actions.shear=280 kN"], "pass", SPACING),  # Vs = 245.8 kN, within 247.5
        (["stirrups.area=400 mm2", "actions.shear=285 kN"], "fail", SPACING),
        ([*SHALLOW, "actions.shear=40 kN"], "pass", "Shear that requires no stirrups"),  # φVc = 40.3 kN
        ([*SHALLOW, "actions.shear=41 kN"], "fail", "Minimum stirrups"),
    ],
)
def test_detailing(changes, status, governing):
    found = Checked(ACI, *changes, check="shear-detailing")
    assert (found.status, found.governing) == (status, governing)


def test_a_prediction_has_mean_strengths_and_no_factors():
    beam = ACI | {"concrete": {"mean_strength": "36 MPa"}}
    assert codecheck.predict(beam, "aci318-shear").results["shear"].value == approx(0.17 * 6 * 150 + 100)
