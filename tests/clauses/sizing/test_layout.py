"""A design is held to its definition: `check` passes it, and passes nothing that is a step less."""

import json
import random
import tomllib
from pathlib import Path

import pytest

import codecheck
from codecheck.jobs.variants import findings

FLEXURAL, SHEAR = "flexural_strengthening", "shear_strengthening"
JOBS = Path(__file__).parents[3] / "examples" / "jobs"
CARBON = {"system": "bonded-frp", "fibre": "carbon", "exposure": "interior"}
LAMINATE = CARBON | {"thickness": "1.2 mm", "width": "50 mm", "count": 1, "modulus": "165 GPa", "strength": "2800 MPa"}
CHECKS = ("flexure", "anchorage", "strengthening-limit", "shear")


def weak_beam(seed):
    """One to three spans, loaded somewhat beyond what their bars bear."""
    rng = random.Random(seed)
    count, length = 1 + seed % 3, rng.choice([6.0, 6.5, 7.0])
    load = (1560 if count == 1 else 1800) / length**2 * rng.uniform(0.97, 1.08)
    return {
        "code": ["ec2-2004", "aci440.2r-17"][seed % 2],
        "checks": CHECKS,
        "parameters": {"self_weight": "none"},
        "section": {"width": "350 mm", "height": "600 mm", "cover": "30 mm"},
        "concrete": {"strength": f"{rng.choice([30, 35, 40])} MPa"},
        "steel": {"yield_strength": "460 MPa"},
        "spans": [{"length": f"{length} m"}] * count,
        "bars": [
            {"count": 3 + (count == 1), "diameter": "20 mm", "face": "bottom"},
            {"count": 4, "diameter": "20 mm", "face": "top"},
        ],
        "stirrups": {"diameter": "6 mm", "spacing": f"{rng.choice([150, 175, 200])} mm"},
        "loads": [{"case": case, "uniform": f"{load / 2:.1f} kN/m"} for case in ("dead", "live")],
        FLEXURAL: LAMINATE,
    }


def millimetres(text):
    return float(text.removesuffix(" mm"))


def steps_less(key, entry):
    """The changes that drop an entry, or make it a step shorter or smaller."""
    yield {key: None}
    start, end = millimetres(entry["start"]), millimetres(entry["end"])
    if end - start >= 50 + (millimetres(entry["width"]) if "spacing" in entry else 50):
        yield {f"{key}.start": f"{start + 50} mm"}
        yield {f"{key}.end": f"{end - 50} mm"}
    yield from ({f"{key}.{name}": entry[name] - 1} for name in ("plies", "count") if entry.get(name, 1) > 1)
    if "spacing" in entry and millimetres(entry["spacing"]) < 600:
        yield {f"{key}.spacing": f"{millimetres(entry['spacing']) + 10} mm"}


@pytest.mark.parametrize("seed", range(4))
def test_a_design_passes_afresh_and_can_spare_nothing(seed):
    given = weak_beam(seed)
    report = codecheck.design(given)
    designed, record = tomllib.loads(report.render("toml").decode()), report.to_dict()
    assert codecheck.check(designed).status == "pass"
    assert codecheck.load(given, record["changes"]).inputs() == codecheck.load(designed).inputs()
    assert record["specification"]
    for item in record["specification"]:
        table, _, number = item["key"].partition(".")
        entry = designed[table][int(number) - 1] if number else designed[table]
        for changes in steps_less(item["key"], entry):
            inputs = codecheck.load(designed, changes).inputs()
            # The checks that the item is there for come first, which is quicker.
            own = ("flexure" if table == FLEXURAL else "shear", "anchorage")
            assert any(findings(inputs | {"checks": ids}, [{}]).failed.any() for ids in (own, CHECKS)), changes


@pytest.mark.parametrize(
    ("name", "products", "places", "told"),
    [
        ("office-1970s", JOBS / "products.csv", {"bottom face", "top face", "U-wraps"}, {"free ends", "support 2"}),
        ("garage", None, {"bottom face", "U-wraps"}, {"hold down"}),
    ],
)
def test_a_whole_job_ends_in_a_pass(name, products, places, told):
    report = codecheck.design(JOBS / f"{name}.toml", products=products)
    assert {check.status for check in report.checks.values()} <= {"pass", "warn"}
    record = report.to_dict()
    assert {item["where"] for item in record["specification"]} == places
    # The office's wraps and top strip lie at an inner support, and the garage's wraps at the ends of its sheet.
    remarks = " ".join(item["remark"] for item in record["specification"])
    assert {words for words in ("free ends", "support 2", "hold down") if words in remarks} == told
    assert record["live_load"]["before"]["factor"] < 1 <= record["live_load"]["after"]["factor"]


def test_a_saved_layout_verifies():
    assert codecheck.verify(json.dumps(codecheck.design(weak_beam(0)).to_dict()).encode()).holds


def test_prices_choose_the_cheaper_product_and_give_the_cost():
    thin, thick = (LAMINATE | {"name": name, "thickness": name} for name in ("1.2 mm", "3 mm"))
    beam = weak_beam(0) | {"checks": ["flexure"]}
    assert codecheck.design(beam, products=[thin, thick]).results["product"] == "1.2 mm"
    report = codecheck.design(beam, products=[thin | {"price": 90}, thick | {"price": 10}])
    (item,) = report.to_dict()["specification"]
    metres = report.results["laminates"] * report.results["plies"] * report.results["length"].value / 1000
    assert (item["product"], item["quantity"]["value"]) == ("3 mm", pytest.approx(metres))
    assert report.results["cost"] == pytest.approx(10 * metres)


def test_generic_products_are_marked_as_such():
    report = codecheck.design(weak_beam(0), products="generic", changes={FLEXURAL: None})
    assert (report.status, report.results["product"][:7]) == ("pass", "Generic")
    assert any("no maker's" in warning for warning in report.warnings)


def test_where_nothing_can_help_it_says_what_would_and_writes_no_beam(tmp_path):
    report = codecheck.design(weak_beam(0), products="generic", changes={"loads.2.uniform": "60 kN/m"})
    assert (report.status, report.results["blocking"]) == ("fail", "strengthening-limit")
    assert "What would help: lighten the load" in report.warnings[0]
    assert (len(report.to_dict()["tried"]), report.to_dict()["specification"]) == (2, [])
    with pytest.raises(codecheck.InputError, match="no designed beam"):
        report.save(tmp_path / "beam.toml")


def test_entries_with_ends_keep_them_and_an_idle_one_is_dropped():
    zones = [{"start": "0 m", "end": "6 m"}, {"start": "1 m", "end": "2 m", "face": "top"}]
    beam = weak_beam(0) | {"spans": [{"length": "6 m"}], "checks": ["flexure"]}
    beam |= {FLEXURAL: [LAMINATE | zone for zone in zones]}
    designed = codecheck.design(beam, changes={"loads.2.uniform": "30 kN/m"}).to_dict()["input"][FLEXURAL]
    assert designed.items() >= zones[0].items()
