"""The least amount is held to its definition: `check` passes with it, and with no smaller one."""

import json
import tomllib

import pytest

import codecheck
from tests.clauses.prediction.beams import NSM, NSM_IN_SHEAR, SHEET, TO_CHECK, WRAPS

FLEXURAL, SHEAR = "flexural_strengthening", "shear_strengthening"
ACI = TO_CHECK | {"code": "aci440.2r-17"}
STRIP = {"name": "Strip 50", "system": "bonded-frp", "fibre": "carbon", "thickness": "1.2 mm"}
STRIP |= {"width": "50 mm", "modulus": "165 GPa", "strength": "2800 MPa"}
FABRIC = {"name": "Fabric", "fibre": "carbon", "thickness": "0.11 mm", "modulus": "230 GPa", "strength": "3500 MPa"}


def in_bending(live, strengthening=SHEET):
    actions = {"dead_moment": "30 kNm", "live_moment": f"{live} kNm"}
    return ACI | {FLEXURAL: strengthening, "actions": actions, "checks": ["flexure"]}


def in_shear(shear, strengthening=WRAPS, code="aci440.2r-17"):
    return ACI | {"code": code, SHEAR: strengthening, "actions": {"shear": f"{shear} kN"}, "checks": ["shear"]}


def passes(beam, key, value):
    return codecheck.check(beam, changes={key: value}).status == "pass"


@pytest.mark.parametrize(
    ("beam", "name", "key"),
    [
        (in_bending(55), "plies", f"{FLEXURAL}.plies"),
        (in_bending(45, NSM), "laminates", f"{FLEXURAL}.count"),
        (in_shear(100), "plies", f"{SHEAR}.plies"),
    ],
)
def test_the_least_number(beam, name, key):
    report = codecheck.design(beam)
    least = report.results[name]
    assert report.status == "pass"
    assert least > 1
    assert [passes(beam, key, number) for number in range(1, least + 1)] == [False] * (least - 1) + [True]


def test_the_specification_sizes_the_grooves():
    # By hand: 3 x 1.4 by 1.5 x 10, with two depths between them.
    (item,) = codecheck.design(in_bending(45, NSM)).to_dict()["specification"]
    assert item["remark"].startswith("Grooves 4.2 mm wide and 15 mm deep, 34.2 mm between centres")


def test_the_least_width():
    width = codecheck.design(in_bending(42), vary=["width"]).results["width"].value
    assert [passes(in_bending(42), f"{FLEXURAL}.width", f"{width - less} mm") for less in (0, 10)] == [True, False]


@pytest.mark.parametrize(
    "beam",
    [in_shear(70), in_shear(90, NSM_IN_SHEAR | {"model": "bsmcft", "model_factor": 2}, "ec2-2004")],
)
def test_the_widest_spacing(beam):
    spacing = int(codecheck.design(beam, vary="spacing").results["spacing"].value)
    assert passes(beam, f"{SHEAR}.spacing", f"{spacing} mm")
    assert not any(passes(beam, f"{SHEAR}.spacing", f"{wider} mm") for wider in range(spacing + 10, 401, 10))


def test_a_choice_between_amounts_that_fail_is_found():
    # More plies debond sooner and lower the factor φ, so the capacity rises and then falls.
    beam = in_bending(0, SHEET | {"thickness": "0.5 mm"}) | {"bars": [{"area": "900 mm2", "depth": "360 mm"}]}
    checks = (codecheck.check(beam, changes={f"{FLEXURAL}.plies": plies}).checks["flexure"] for plies in range(1, 11))
    capacities = [check.capacity.value for check in checks]
    peak = capacities.index(max(capacities))
    assert 0 < peak < 9
    live = (max(capacities) - 0.01 - 1.2 * 30) / 1.6
    assert codecheck.design(beam, changes={"actions.live_moment": f"{live:.4f} kNm"}).results["plies"] == peak + 1


def test_no_strengthening_is_needed():
    record = codecheck.design(in_bending(10)).to_dict()
    assert (record["status"], record["results"]["plies"], record["changes"]) == ("pass", 0, [f"{FLEXURAL}="])
    assert FLEXURAL not in record["input"]


def test_nothing_passes_and_the_blocking_check_is_named():
    # By hand: 1.1 x 30 + 0.75 x 80 = 93 kN m, against 0.9 x 300 x (360 - 29.4) = 89.3 kN m without the FRP.
    record = codecheck.design(in_bending(80), only=["strengthening-limit", "flexure"]).to_dict()
    assert (record["status"], record["changes"]) == ("fail", [])
    assert "strengthening-limit" in record["results"]["blocking"]
    assert "plies" not in record["results"]
    assert "strengthening-limit fails at 1.04" in record["warnings"][0]


def test_nothing_is_chosen_where_the_purpose_cannot_be_checked():
    report = codecheck.design(in_bending(55, NSM), changes={"code": "ec2-2004"})
    assert (report.status, report.results["blocking"]) == ("incomplete", "flexure")


def test_checks_that_cannot_run_leave_the_choice_incomplete():
    report = codecheck.design(in_bending(38), only=["flexure", "deflection"])
    assert (report.status, report.results["plies"]) == ("incomplete", 1)


def test_bending_and_shear_are_sized_together():
    beam = in_bending(55) | {SHEAR: WRAPS, "checks": ["flexure", "shear"]}
    report = codecheck.design(beam, changes={"actions.shear": "100 kN"})
    alone = [codecheck.design(each).results["plies"] for each in (in_bending(55), in_shear(100))]
    assert (report.status, [report.results["plies"], report.results["shear_plies"]]) == ("pass", alone)


def test_wraps_that_anchor_the_sheets_are_kept():
    report = codecheck.design(tomllib.loads(codecheck.init("aci440")))
    assert (report.status, report.results["shear_plies"] > 0) == ("pass", True)
    assert report.to_dict()["tried"][-2]["stopped_by"] == ["anchorage"]


def test_the_least_of_several_products_and_its_changes():
    beam = in_bending(50, SHEET | {"rupture_strain": 0.016})
    record = codecheck.design(beam, products=[STRIP, FABRIC]).to_dict()
    areas = {each["name"]: codecheck.design(beam, products=[each]).results["area"].value for each in (STRIP, FABRIC)}
    assert record["results"]["product"] == min(areas, key=areas.get)
    assert "rupture_strain" not in record["input"][FLEXURAL]
    assert codecheck.load(beam, record["changes"]).inputs() == codecheck.load(record["input"]).inputs()
    assert codecheck.check(beam, changes=record["changes"]).to_dict()["checks"] == record["checks"]
    assert codecheck.verify(json.dumps(record).encode()).holds


def test_a_narrow_product_is_laid_side_by_side():
    results = codecheck.design(in_bending(55, SHEET | {"plies": 3}), products=[STRIP]).results
    assert results["laminates"] > results["plies"] == 1


def test_a_product_that_does_not_fit_is_named():
    report = codecheck.design(in_bending(50), products=[FABRIC, STRIP | {"name": "Wide", "width": "300 mm"}])
    assert report.results["product"] == "Fabric"
    assert report.warnings[0].startswith("Wide is not tried")


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("list.csv", "name;fibre;thickness [mm];modulus (GPa);strength\nFabric;carbon;0,11;230;3500 MPa\n"),
        ("list.toml", "[[products]]\n" + "".join(f'{key} = "{value}"\n' for key, value in FABRIC.items())),
    ],
)
def test_products_from_a_file(tmp_path, name, text):
    (tmp_path / name).write_text(text)
    from_file, listed = (codecheck.design(in_bending(50), products=given) for given in (tmp_path / name, [FABRIC]))
    assert from_file.results == listed.results
    assert codecheck.design(in_bending(50), products=(name, text.encode())).results == listed.results


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"products": [FABRIC | {"thikness": "1 mm"}]}, "did you mean thickness"),
        ({"products": [FABRIC | {"modulus": 230}]}, r"products\.1\.modulus: .*no unit"),
        ({"products": []}, "not a list of products"),
        ({"vary": ["spacing"]}, "cannot be varied"),
        ({"changes": {FLEXURAL: None}}, "no product to strengthen it with"),
    ],
)
def test_bad_input_is_refused(options, message):
    with pytest.raises(codecheck.InputError, match=message):
        codecheck.design(in_bending(55), **options)
