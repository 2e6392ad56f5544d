"""Torsion under both codes."""

import pytest

import codecheck
from tests.clauses.shear_beams import EC2, WRAPS

# McCormac and Brown, Design of Reinforced Concrete, 9th ed., example 15.1, with longitudinal bars of our own.
SPANDREL = {
    "code": "aci318-19",
    "units": "US",
    "section": {"width": "16 in", "height": "26 in", "cover": "1.5 in"},
    "concrete": {"strength": "4000 psi"},
    "steel": {"yield_strength": "60 ksi"},
    "bars": [
        {"count": 4, "size": "#9", "depth": "23.5 in"},
        {"count": 3, "size": "#7", "depth": "2.5 in"},
        {"count": 2, "size": "#6", "depth": "13 in", "face": "side"},
    ],
    "stirrups": {"size": "#4", "spacing": "7 in"},
    "actions": {"moment": "100 ft-kips", "shear": "60 kip", "torsion": "30 ft-kips"},
}
FRAME = EC2 | {
    "section": {"width": "300 mm", "height": "500 mm", "cover": "30 mm"},
    "bars": [
        *({"count": 4, "diameter": "20 mm", "depth": f"{depth} mm"} for depth in (450, 50)),
        {"count": 2, "diameter": "16 mm", "depth": "250 mm", "face": "side"},
    ],
    "stirrups": {"diameter": "10 mm", "spacing": "150 mm"},
    "actions": {"moment": "100 kNm", "shear": "100 kN", "torsion": "30 kNm"},
}


def torsion(beam, *changes):
    return codecheck.check(beam, only=["torsion"], changes=list(changes)).checks["torsion"]


def test_the_published_spandrel_needs_its_stirrups_at_7_08_in():
    result = torsion(SPANDREL)
    assert (result.status, result.utilisation) == ("pass", pytest.approx(7 / 7.08, rel=2e-3))
    assert torsion(SPANDREL, "stirrups.spacing=7.2 in").status == "fail"


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        (["concrete.strength=30 MPa"], 6.14),
        (["concrete.strength=100 MPa"], 9.30),
        (["concrete.strength=30 MPa", "actions.axial=-28 kN"], 5.87),
        (["concrete.strength=30 MPa", "concrete.lightweight=true"], 4.60),
    ],
)
def test_the_threshold_has_its_cap_its_axial_term_and_lambda(changes, expected):
    # By hand: 0.75 x 0.083 x 18e6 mm3, times the root.
    result = torsion(EC2, "code=aci318-19", "section.height=600 mm", "actions.torsion=-4 kNm", *changes)
    assert (result.status, result.capacity.value) == ("pass", pytest.approx(expected, rel=2e-3))


@pytest.mark.parametrize(("sides", "expected"), [("both", 11.59), ("one", 8.865)])
def test_a_flange_raises_the_threshold(sides, expected):
    # By hand: 400 mm overhangs make Acp²/pcp 34.0e6 mm3 on both sides and 26.0e6 on one; 0.341 MPa times those.
    flange = ["section.flange_width=2000 mm", "section.flange_thickness=200 mm", f"section.flange={sides}"]
    result = torsion(EC2, "section.height=600 mm", *flange, "actions.torsion=7 kNm")
    assert result.capacity.value == pytest.approx(expected, rel=2e-3)


def test_eurocode_2_takes_the_angle_that_suits_links_struts_and_bars_together():
    # By hand: Ak 80000 mm2; at 45° the links are used 1.3658 times and the struts 0.5110; cot θ 2.0846 gives 0.655.
    assert torsion(FRAME).utilisation == pytest.approx(0.655, rel=2e-3)
    steps = codecheck.check(FRAME, only=["torsion"]).to_dict()["steps"]
    last = {step["symbol"]: step["value"] for step in steps}
    assert (last["cot_theta"], last["U_s"]) == pytest.approx((2.0846, 0.655), rel=2e-3)
    assert torsion(FRAME, "parameters.cot_theta=1").utilisation == pytest.approx(1.3658, rel=2e-3)


@pytest.mark.parametrize(
    ("beam", "changes", "governing"),
    [
        (FRAME, ["actions.torsion=90 kNm", "stirrups.diameter=16 mm", "stirrups.spacing=80 mm"], "Struts"),
        (FRAME, ["actions.moment=240 kNm"], "Longitudinal"),
        (FRAME, ["actions.axial=-700 kN"], "Longitudinal"),
        (FRAME, ["stirrups.closed=false"], "closed"),
        (FRAME, ["stirrups="], "closed"),
        (FRAME, ["stirrups.spacing=220 mm", "stirrups.diameter=12 mm"], "Spacing of the stirrups"),
        (FRAME, ["bars.3="], "up the sides"),
        (FRAME, ["bars.2="], "top corner"),
        (SPANDREL, ["actions.torsion=85 ft-kips", "stirrups.spacing=3 in"], "Struts"),
        (SPANDREL, ["actions.moment=440 ft-kips"], "ongitudinal"),
        (SPANDREL, ["bars.2.count=2", "section.width=20 in"], "across the top"),
        (SPANDREL, ["bars.3.size=", "bars.3.diameter=8 mm"], "Size of the bars"),
    ],
)
def test_each_requirement_can_fail(beam, changes, governing):
    result = torsion(beam, *changes)
    assert result.status == "fail"
    assert governing in result.governing


def test_inner_legs_take_no_torsion():
    alone = ["actions.shear=0 kip", "actions.torsion=50 ft-kips"]
    assert torsion(SPANDREL, *alone, "stirrups.legs=4").utilisation == pytest.approx(
        torsion(SPANDREL, *alone).utilisation
    )


def test_wraps_relieve_the_stirrups_of_shear_only():
    wrapped = SPANDREL | {"code": "aci440.2r-17", "shear_strengthening": WRAPS | {"plies": 4}}
    assert torsion(wrapped, "stirrups.spacing=8 in").status == "pass"
    assert torsion(wrapped, "actions.torsion=60 ft-kips", "actions.shear=10 kip").status == "fail"


@pytest.mark.parametrize(("beam", "spacing"), [(FRAME, "150 mm"), (SPANDREL, "6 in")])
def test_only_compatibility_torsion_is_reduced(beam, spacing):
    large = ["actions.torsion=200 kNm", f"stirrups.spacing={spacing}"]
    assert torsion(beam, *large).status == "fail"
    assert torsion(beam, *large, "parameters.torsion=compatibility").status == "pass"


@pytest.mark.parametrize("code", ["ec2-2004", "ec2-2023", "aci318-19", "aci440.2r-17", "aci440.2r-08", "aci549.4r-13"])
@pytest.mark.parametrize("force", ["torsion=90 kNm", "minor_moment=200 kNm", "minor_shear=600 kN"])
def test_no_choice_of_checks_hides_a_force_out_of_plane(code, force):
    modest = [f"code={code}", "actions.torsion=10 kNm", "actions.minor_moment=20 kNm", "actions.minor_shear=20 kN"]
    assert codecheck.check(FRAME, only=["flexure"], changes=modest).status == "pass"
    assert codecheck.check(FRAME, only=["flexure"], changes=[*modest, f"actions.{force}"]).status == "fail"
