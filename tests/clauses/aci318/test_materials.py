"""Lightweight and existing concrete, and the concrete that bars displace."""

import pytest

import codecheck
from tests.clauses.reference import Frp, Section
from tests.clauses.shear_beams import ACI, Checked, on_span

LIGHT = "concrete.lightweight=true"


def test_lightweight_concrete_takes_lambda_in_its_own_share_of_the_shear():
    assert Checked(ACI, LIGHT).capacity == pytest.approx(0.75 * (0.75 * 127.5 + 100))
    assert Checked(ACI, LIGHT, "stirrups=").capacity == pytest.approx(0.75 * Checked(ACI, "stirrups=").capacity)
    theory = "parameters.shear_method=smcft"
    light, normal = (Checked(ACI, theory, *more).result("concrete_shear") for more in ([LIGHT], []))
    assert light == pytest.approx(0.75 * normal)


def test_lightweight_concrete_cracks_sooner_and_is_less_stiff():
    # By hand: 0.75 x 0.62 x 5, and 0.043 x 1836^1.5 x 5.
    found = Checked(on_span(ACI, ("dead", 10), ("live", 5)), LIGHT, "concrete.unit_weight=18 kN/m3", check="deflection")
    assert found.steps("f_r") + found.steps("E_c") == pytest.approx([2.325, 16914], rel=1e-3)


def test_eurocode_2_does_not_take_lightweight_concrete():
    assert Checked(ACI, LIGHT, "code=ec2-2004").status == "not-checked"


def test_cores_give_the_strength_with_their_statistics():
    # By hand: mean 30, deviation 3.162, and 27 (1 - 1.28 x 0.05640).
    found = Checked(ACI | {"concrete": {"cores": [f"{each} MPa" for each in (31, 27, 35, 29, 33, 25, 30, 30)]}})
    assert [found.steps(name)[0] for name in ("f_m", "s_c", "f_c")] == pytest.approx([30, 3.162, 25.05], rel=1e-3)
    assert "ACI 562" in found.warnings


def test_a_cube_is_one_and_a_quarter_cylinders():
    assert Checked(ACI | {"concrete": {"cube_strength": "31.25 MPa"}}).capacity == pytest.approx(Checked(ACI).capacity)


def test_displaced_concrete_decides_the_ductility_of_a_published_beam():
    # StructurePoint's doubly reinforced beam: c is 9.75 in, and Mn 1048.0 kip ft.
    beam = {
        "code": "aci318-19",
        "units": "US",
        "section": {"width": "14 in", "height": "29 in"},
        "concrete": {"strength": "5000 psi"},
        "steel": {"yield_strength": "60 ksi", "modulus": "29000 ksi"},
        "bars": [{"area": "9.42 in2", "depth": "26 in"}, {"area": "1.81 in2", "depth": "3 in"}],
        "actions": {"moment": "900 kip-ft"},
    }
    found = Checked(beam, check="ductility")
    assert found.steps("c") + found.steps("M_n") == pytest.approx([9.75 * 25.4, 1048.0 * 1.35582], rel=1e-3)
    assert found.status == "fail"


def test_the_state_at_the_frp_limit_is_found_in_weak_concrete():
    # An independent calculation gives 67.47 kN m. That state exists only over a few millimetres of neutral axis.
    frp = Frp(88196.92, 0.01995961, 2, 0.1145887, 294.018, installed=18.82885e6)
    bars = ((820.433, 208.704 - 37.5668), (798.7, 208.704 - 89.278))
    beam = Section(1166.652, 208.704, 18.25641, 306.4923, bars, hogging=True, frp=frp).beam("aci440.2r-17")
    assert Checked(beam, "flexural_strengthening.fibre=aramid", check="flexure").capacity == pytest.approx(67.47, 1e-3)


@pytest.mark.parametrize(("area", "status"), [(4021, "fail"), (2700, "warn"), (1500, "pass")])
def test_frp_cures_no_lack_of_ductility(area, status):
    # By hand: without FRP the section is tension-controlled up to 2783 mm2.
    section = Section(300, 600, 28, 420, ((area, 520),), frp=Frp(230e3, 0.015, 1, 0.3, 300 if area < 4000 else 10))
    assert codecheck.check(section.beam("aci440.2r-17"), only=["ductility"]).checks["ductility"].status == status
