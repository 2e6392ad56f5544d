"""Expected values are central differences of whole checks, which know nothing of derivatives."""

import tomllib

import pytest

import codecheck
from codecheck.api.starter import STARTERS
from codecheck.jobs.assessment import Assessment
from codecheck.sheets.sensitivity import sensitivities

NUDGE = 1e-6


def starter(kind, **tables):
    return tomllib.loads(codecheck.init(kind)) | tables


BEAMS = {kind: starter(kind) for kind in STARTERS if kind != "continuous"} | {
    "three unequal spans": {key: value for key, value in starter("ec2").items() if key != "span"}
    | {
        "spans": [{"length": f"{each} m"} for each in (5, 6.5, 4)],
        "checks": ["flexure", "steel-stress", "crack-width"],
    },
    "tee with three layers and a point load": starter(
        "ec2",
        section={"width": "250 mm", "height": "550 mm", "flange_width": "500 mm", "flange_thickness": "60 mm"},
        concrete={"strength": "55 MPa"},
        bars=[
            {"count": 4, "diameter": "25 mm", "depth": "500 mm"},
            {"count": 3, "diameter": "25 mm", "depth": "445 mm"},
            {"count": 2, "diameter": "12 mm", "depth": "45 mm"},
        ],
        span={"length": "7 m"},
        loads=[{"case": "dead", "uniform": "21 kN/m"}, {"case": "live", "point": "90 kN", "at": "2.6 m"}],
    ),
    "FRP with SI constants, crushing": starter("aci440", units="SI", concrete={"strength": "21 MPa"}),
}


def utilisations(inputs):
    return {check["id"]: check["utilisation"] for check in Assessment(inputs, traced=False).summary()["checks"]}


@pytest.mark.parametrize("name", BEAMS)
def test_every_input_agrees_with_finite_differences(name):
    beam = codecheck.load(BEAMS[name])
    record, inputs = codecheck.check(beam).to_dict(), beam.inputs()
    found, at_rest, compared = sensitivities(record, most=None), utilisations(inputs), 0
    for key in {step["key"] for step in record["steps"] if step["kind"] == "input"}:
        up, down = (utilisations(inputs | {key: inputs[key] * (1 + sign * NUDGE)}) for sign in (1, -1))
        for check, ratio in at_rest.items():
            if check not in found or None in (up[check], down[check]):
                continue
            rise, fall = (up[check] / ratio - 1) / NUDGE, (1 - down[check] / ratio) / NUDGE
            percent = next((driver["percent"] for driver in found.get(check, ()) if driver["key"] == key), 0)
            # At a kink, such as 50 MPa concrete, the slope on either side is right.
            assert min(abs(percent - rise), abs(percent - fall)) < (
                1e-4 * max(1, abs(percent)) if percent else 0.005
            ), key
            compared += bool(percent)
    assert compared > 25


def test_an_assumed_value_drives_like_the_same_value_given():
    beam = starter("ec2")
    beam["concrete"].pop("creep", None)
    record = codecheck.check(beam).to_dict()
    (driver,) = (each for each in sensitivities(record, most=None)["deflection"] if each["key"] == "concrete.creep")
    step = record["steps"][driver["step"] - 1]
    assert step["kind"] == "assumed"
    before, after = (
        codecheck.check(beam, changes={"concrete.creep": step["value"] * factor}).checks["deflection"].utilisation
        for factor in (1, 1 + NUDGE)
    )
    assert driver["percent"] == pytest.approx((after / before - 1) / NUDGE, abs=1e-4)


def test_at_most_five_are_listed_with_the_strongest_first():
    record = codecheck.check(BEAMS["aci440"]).to_dict()
    listed = sensitivities(record)["flexure"]
    sizes = sorted((abs(driver["percent"]) for driver in sensitivities(record, most=None)["flexure"]), reverse=True)
    assert [abs(driver["percent"]) for driver in listed] == pytest.approx(sizes[:5])
    assert all(record["steps"][driver["step"] - 1]["key"] == driver["key"] for driver in listed)


def test_a_check_that_compared_nothing_has_no_drivers():
    beam = starter("ec2", actions={"moment": "100 kNm"})
    del beam["span"], beam["loads"]
    found = sensitivities(codecheck.check(beam).to_dict())
    assert "flexure" in found
    assert "deflection" not in found


def test_a_number_with_no_derivative_gives_no_half_answer():
    record = codecheck.check(BEAMS["aci440"]).to_dict()
    for step in record["steps"]:
        if step["kind"] == "root" and step["check"] == "flexure":
            step["kind"] = "numeric"
    assert "flexure" not in sensitivities(record)
