"""National annexes, and the concrete of an existing beam. Values are by hand unless a test says otherwise."""

import pytest

import codecheck
from codecheck.clauses import registry
from codecheck.model import field

BEAM = {
    "code": "ec2-2004",
    "section": {"width": "300 mm", "height": "500 mm"},
    "concrete": {"strength": "30 MPa"},
    "steel": {"yield_strength": "500 MPa"},
    "bars": [{"count": 4, "diameter": "20 mm", "depth": "450 mm"}],
    "actions": {"moment": "180 kNm", "shear": "60 kN"},
}
# They carry 0.5 x 405 x 434.8 = 88.04 kN for each unit of cot theta.
LINKS = ["stirrups.area=100 mm2", "stirrups.spacing=200 mm"]
CORES = ["concrete.strength=", "concrete.cores=31 MPa; 27 MPa; 35 MPa; 29 MPa; 33 MPa; 25 MPa; 30 MPa; 30 MPa"]


def checked(id, changes):
    return codecheck.check(BEAM, only=[id], changes=changes).checks[id]


@pytest.mark.parametrize(
    ("id", "changes", "capacity"),
    [
        ("flexure", ["annex=PL"], 222.65),
        ("flexure", ["parameters.gamma_c=1.4"], 222.65),
        ("flexure", CORES, 214.3),
        ("flexure", ["concrete.strength=", "concrete.cube_strength=37.5 MPa"], 220.99),
        # 600 MPa counts: 655.6 kN x (450 - 54.6)
        ("flexure", ["steel.yield_strength=1500 MPa"], 259.2),
        ("shear", [*LINKS, "stirrups.yield_strength=1500 MPa"], 88.04 * 1.2 * 2.5),
        ("shear", ["annex=DE"], 68.262),
        ("shear", ["parameters.c_rd_c=0.15"], 68.262),
        ("shear", ["annex=NO", "concrete.aggregate=11 mm"], 68.262),
        # (0.6068 - 0.3 x 1) x 135
        ("shear", ["annex=NO", "actions.axial=-150 kN"], 41.42),
        # 0.03533 x 1.6667^1.5 x sqrt(30) x 135
        ("shear", ["annex=FR", "bars.1.count=1"], 56.22),
        # 1.2 x 88.04 + V_cc, which is 0.24 x 30^(1/3) x 121.5 = 90.61
        ("shear", ["annex=DE", *LINKS], 196.26),
        ("shear", ["annex=DE", *LINKS, "parameters.cot_theta=2.5"], 196.26),
        # The cover shortens the lever arm from 405 to 450 - 40 - 30.
        ("shear", ["annex=DE", *LINKS, "section.cover=40 mm"], 196.26 * 380 / 405),
        # The struts at 45 degrees: 0.75 x 17 x 121.5 / 2
        ("shear", ["annex=DE", "stirrups.area=600 mm2", "stirrups.spacing=100 mm"], 774.56),
        ("shear", ["annex=DK", *LINKS], 88.04 * 1.15 / 1.2 * 2.5),
        ("shear", ["parameters.cot_theta_max=2", *LINKS], 88.04 * 2),
    ],
)
def test_a_capacity(id, changes, capacity):
    assert checked(id, changes).capacity.value == pytest.approx(capacity, rel=1e-3)


def test_denmark_steepens_the_struts_where_bars_are_cut_off():
    bars = [*BEAM["bars"], {"count": 2, "diameter": "12 mm", "depth": "450 mm", "start": "1 m", "end": "5 m"}]
    beam = {key: value for key, value in BEAM.items() if key != "actions"} | {"annex": "DK", "bars": bars}
    beam |= {"span": {"length": "6 m"}, "loads": [{"case": "dead", "uniform": "20 kN/m"}]}
    capacity = codecheck.check(beam, only=["shear"], changes=LINKS).checks["shear"].capacity.value
    assert capacity == pytest.approx(88.04 * 1.15 / 1.2 * 2, rel=1e-3)


@pytest.mark.parametrize(("shear", "greatest"), [(60, 300), (350, 250), (600, 125)])
def test_germany_closes_the_links_as_the_shear_rises(shear, greatest):
    links = ["stirrups.diameter=20 mm", "stirrups.spacing=240 mm", "section.cover=30 mm"]
    detailing = checked("shear-detailing", ["annex=DE", *links, f"actions.shear={shear} kN"])
    assert detailing.capacity.value == pytest.approx(greatest)


@pytest.mark.parametrize("id", list(registry.choices()["annex"]))
def test_every_national_value_has_a_key_that_takes_it(id):
    for name, value in registry.annex(id).values.items():
        spec = field(f"parameters.{name}")
        assert not isinstance(value, float) or spec.low <= value <= spec.high, name


def test_the_sheet_says_which_values_are_the_annexs():
    report = codecheck.check(BEAM | {"annex": "PL"}, only=["flexure"])
    notes = {step["symbol"]: step["note"] for step in report.to_dict()["steps"] if step["kind"] == "assumed"}
    assert notes["gamma_c"] == "the value of the Polish National Annex"
    assert "not checked against the Polish" in notes["gamma_s"]


def test_cores_that_scatter_too_much_pass_nothing():
    assert checked("flexure", ["concrete.strength=", "concrete.cores=10 MPa; 40 MPa; 70 MPa"]).status == "not-checked"
