"""Inputs that the clauses cannot honour are never passed over. Expected values are invariants."""

import tomllib

import pytest

import codecheck


def check(kind, only, *changes):
    return codecheck.check(tomllib.loads(codecheck.init(kind)), only=[only], changes=changes)


@pytest.mark.parametrize("kind", ["ec2-frp", "aci440"])
def test_a_short_strengthening_deflects_as_the_bare_beam(kind):
    long, short, bare = (
        check(kind, "deflection", *changes).checks["deflection"].demand.value
        for changes in ([], ["flexural_strengthening.length=3 m"], ["flexural_strengthening="])
    )
    assert long < short == pytest.approx(bare)


@pytest.mark.parametrize("kind", ["ec2", "aci318"])
def test_lightweight_concrete_is_not_checked(kind):
    assert check(kind, "shear", "concrete.unit_weight=18 kN/m3").status == "incomplete"
    assert check(kind, "shear", "concrete.unit_weight=23 kN/m3").status == "pass"


def test_bars_stronger_than_eurocode_2_covers_get_a_warning():
    assert any("600 MPa" in text for text in check("ec2", "flexure", "steel.yield_strength=700 MPa").warnings)


def test_creep_under_aci_gets_a_warning():
    assert any("concrete.creep" in text for text in check("aci318", "deflection", "concrete.creep=3").warnings)


def test_a_plain_beam_under_aci_440_is_a_beam_to_aci_318():
    heavy = ["section.flange_width=", "section.flange_thickness=", "bars.1.count=5", "steel.yield_strength=80 ksi"]
    old, new = (check("aci318", "flexure", f"code={code}", *heavy) for code in ("aci318-19", "aci440.2r-17"))
    assert old.checks["flexure"].capacity == new.checks["flexure"].capacity


BY_ACTIONS = ["loads=", "actions.moment=100 kNm"]
THEORY = "parameters.shear_method=smcft"


@pytest.mark.parametrize(
    ("kind", "only", "common", "within", "beyond", "words"),
    [
        ("ec2", "shear", [], "stirrups.yield_strength=600 MPa", "stirrups.yield_strength=900 MPa", "links of up to"),
        ("aci318", "shear", [THEORY], "stirrups.yield_strength=600 MPa", "stirrups.yield_strength=900 MPa", "600 MPa"),
        ("ec2", "deflection", ["concrete.creep=3"], "name=B1", "parameters.modular_ratio=6", "concrete.creep"),
        ("ec2", "flexure", BY_ACTIONS, "span.self_weight=false", "span.self_weight=true", "span.self_weight"),
        ("ec2-frp", "flexure", ["parameters.k_q=1.25"], "loads.3=", "name=B1", "k_q above 1"),
    ],
)
def test_an_input_that_is_not_honoured_or_not_covered_gets_a_warning(kind, only, common, within, beyond, words):
    quiet, warned = (" ".join(check(kind, only, *common, change).warnings) for change in (within, beyond))
    assert words not in quiet
    assert words in warned


def test_plain_round_bars_crack_wider_alone_or_in_a_schedule():
    base = codecheck.load(tomllib.loads(codecheck.init("ec2-frp")), ["bars.1.diameter=", "bars.1.size=H20"])
    sizes = ["H20", "R20"]
    rows = codecheck.schedule({"bars.1.size": sizes}, base=base, only=["crack-width"]).to_dict()["beams"]
    alone = [codecheck.check(base, only=["crack-width"], changes=[f"bars.1.size={size}"]).to_dict() for size in sizes]
    for reports in (rows, alone):
        ribbed, plain = (report["checks"][0]["utilisation"] for report in reports)
        assert plain > 1.1 * ribbed
