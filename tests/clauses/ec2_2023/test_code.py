"""Unless a test says otherwise, its values are those of an engineer's public validation notes, recomputed."""

import pytest

import codecheck
from codecheck.clauses import registry

BEAM = {
    "code": "ec2-2023",
    "section": {"width": "300 mm", "height": "600 mm"},
    "concrete": {"strength": "30 MPa", "aggregate": "16 mm"},
    "steel": {"yield_strength": "500 MPa"},
    "bars": [{"area": "1257 mm2", "depth": "550 mm"}],
    "actions": {"moment": "180 kNm", "shear": "60 kN"},
}
LINKS = ["stirrups.area=157.08 mm2", "stirrups.spacing=125 mm"]
SLAB = ["section.width=1000 mm", "section.height=220 mm", "bars.1.depth=190 mm", "concrete.strength=25 MPa"]
DEEP_SLAB = ["section.width=1000 mm", "section.height=500 mm", "bars.1.depth=450 mm", "bars.1.area=4909 mm2"]


def checked(id, changes):
    return codecheck.check(BEAM, only=[id], changes=changes).checks[id]


@pytest.mark.parametrize(
    ("id", "changes", "capacity"),
    [
        ("flexure", [], 270.49),
        ("flexure", ["concrete.strength=70 MPa", "bars.1.area=4909 mm2"], 936.85),
        ("shear", [*SLAB, "bars.1.area=754 mm2", "actions.moment=15 kNm"], 132.22),
        ("shear", [*DEEP_SLAB, "actions.moment=800 kNm", "actions.shear=400 kN"], 253.02),
        # By hand: the shear span is d, so a_v = d / 2 and the stress gains the cube root of 2.
        ("shear", [*DEEP_SLAB, "actions.moment=100 kNm", "actions.shear=400 kN"], 253.02 * 2 ** (1 / 3)),
        ("shear", [*DEEP_SLAB, "actions.moment=", "actions.shear=400 kN"], 253.02),
        # By hand: k_vp = 1 + 1200 x 450 / (3 x 400 x 2000) = 1.225.
        ("shear", [*DEEP_SLAB, "actions.moment=800 kNm", "actions.shear=400 kN", "actions.axial=-1200 kN"], 236.47),
        ("shear", LINKS, 517.82),
        ("shear", ["stirrups.area=100.53 mm2", "stirrups.spacing=200 mm"], 270.45),
        # By hand: class A lowers cot theta from 2.5 to 2, and so does a tension of five times the shear.
        ("shear", ["stirrups.area=100.53 mm2", "stirrups.spacing=200 mm", "steel.ductility=A"], 216.36),
        ("shear", ["stirrups.area=100.53 mm2", "stirrups.spacing=200 mm", "actions.axial=-300 kN"], 216.36),
    ],
)
def test_a_capacity(id, changes, capacity):
    assert checked(id, changes).capacity.value == pytest.approx(capacity, rel=1e-3)


def test_the_least_steel():
    assert checked("minimum-steel", []).demand.value == pytest.approx(210.7, rel=1e-3)
    assert checked("crack-control", ["concrete.exposure=XC3"]).demand.value == pytest.approx(166.8, rel=1e-3)


def test_an_entry_with_less_shear_and_more_moment_can_govern():
    actions = [{"moment": "100 kNm", "shear": "300 kN"}, {"name": "bent", "moment": "800 kNm", "shear": "280 kN"}]
    shear = codecheck.check(BEAM | {"actions": actions}, only=["shear"], changes=DEEP_SLAB).checks["shear"]
    assert (shear.status, shear.case) == ("fail", "bent")


def test_the_crack_width_is_that_of_structuralcodes():
    peer = pytest.importorskip("structuralcodes.codes.ec2_2023")
    # The notes' slab, 900 mm of it: six bars at 150 mm under 22.5 kN m.
    slab = BEAM | {
        "bars": [{"count": 6, "diameter": "12 mm"}],
        "actions": {"sustained_moment": "22.5 kNm"},
        "parameters": {"modular_ratio": 15},
    }
    changes = [*SLAB, "section.width=900 mm"]
    width = codecheck.check(slab, only=["crack-width"], changes=changes).checks["crack-width"].demand.value
    expected, *_ = peer.wk_cal(
        kw=1.7, h=220, xg=110, hc_eff=90, c=24, kb=0.9, phi=12, rho_eff=0.010472, x=55.216, sigma_s=193.23, kt=0.4,
        fct_eff=peer.fctm(25), alphae=15, Es=200000,
    )  # fmt: skip
    assert width == pytest.approx(expected, rel=1e-3)
    assert width == pytest.approx(0.1454, rel=1e-3)


def test_a_tie_gains_nothing_from_bending_in_the_spacing_of_its_cracks():
    # By hand: each face has 942.5 mm2 in 300 x 150, so s_rm = 1.5 x 40 + 0.9 x 20 / (7.2 x 0.02094) = 179.4 mm.
    bars = [{"count": 3, "diameter": "20 mm", "depth": depth} for depth in ("550 mm", "50 mm")]
    tie = BEAM | {"bars": bars, "actions": {"moment": "1 kNm", "sustained_moment": "1 kNm", "axial": "-500 kN"}}
    steps = codecheck.check(tie, only=["crack-width"]).to_dict()["steps"]
    spacings = [step["value"] for step in steps if step["symbol"] == "s_r_m"]
    assert spacings[0] == pytest.approx(179.4, rel=1e-3)


def test_it_has_every_check_of_2004():
    assert [check.id for check in registry.code("ec2-2023").checks] == [
        check.id for check in registry.code("ec2-2004").checks
    ]


def test_an_annex_to_2004_is_set_aside_and_a_stated_value_is_not():
    report = codecheck.check(BEAM | {"annex": "PL"}, only=["flexure"])
    assert report.checks["flexure"].capacity.value == pytest.approx(270.49, rel=1e-3)
    assert any("belongs to the 2004 edition" in text for text in report.warnings)
    # The notes give 275.01 for the parabola at 20 MPa.
    assert checked("flexure", ["parameters.k_tc=1"]).capacity.value == pytest.approx(275.01, rel=1e-3)


def test_a_model_has_its_own_edition_whatever_the_file_says():
    def moment(model, code):
        return codecheck.predict(BEAM | {"code": code}, model, changes=["concrete.strength=70 MPa"]).results["moment"]

    for model in ("ec2-flexure", "ec2-2023-flexure"):
        assert moment(model, "ec2-2004") == moment(model, "ec2-2023")
    # By hand: 628.5 kN on the parabola at 78 x (40/78)^(1/3) = 62.43 MPa gives x = 41.45 mm.
    assert moment("ec2-2023-flexure", "ec2-2004").value == pytest.approx(628.5 * (0.550 - 0.416 * 0.04145), rel=1e-3)


@pytest.mark.parametrize(("cot_theta", "factor"), [(1, 0.6), (2, 0.4)])
def test_the_struts_in_torsion(cot_theta, factor):
    beam = BEAM | {
        "section": {"width": "300 mm", "height": "500 mm", "cover": "27 mm"},
        "bars": [{"count": 3, "diameter": "16 mm", "depth": depth} for depth in ("455 mm", "45 mm")],
        "stirrups": {"diameter": "10 mm", "spacing": "150 mm"},
        "actions": {"moment": "10 kNm", "shear": "10 kN", "torsion": "30 kNm", "minor_moment": "5 kNm"},
        "parameters": {"cot_theta": cot_theta},
    }
    report = codecheck.check(beam, only=["torsion"])
    # By hand, with a wall of 93.75 mm round 83,789 mm2.
    expected = 2 * factor * 17 * 83789 * 93.75 / (cot_theta + 1 / cot_theta) / 1e6
    found = [step["value"] for step in report.to_dict()["steps"] if step["symbol"] == "T_Rd_max"]
    assert found[0] == pytest.approx(expected, rel=1e-3)
    assert report.checks["out-of-plane"].utilisation is not None
