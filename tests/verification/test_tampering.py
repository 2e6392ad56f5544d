"""The invariant: a sheet as it was written holds, and one with anything changed does not."""

import json
import tomllib

import pytest
from hypothesis import given
from hypothesis import strategies as st

import codecheck
from codecheck.api.starter import STARTERS
from tests.random_beams import random_beam

ANOTHER_RELEASE = "0.1.0"


def starter(kind):
    return tomllib.loads(codecheck.init(kind))


@pytest.mark.parametrize(
    ("kind", "command"),
    [
        (kind, each)
        for kind in STARTERS
        for each in (["check"] if kind == "continuous" else ["check", "predict", "analyse"])
    ],
)
def test_every_starter_holds(kind, command):
    arguments = [f"{kind.replace('ec2-frp', 'cnr')}-flexure"] if command == "predict" else []
    found = codecheck.verify(getattr(codecheck, command)(starter(kind), *arguments).render("json"))
    assert found.holds, found


def test_a_design_holds_and_no_file_that_it_names_is_read(tmp_path):
    products = [
        {"name": "thin", "fibre": "carbon", "thickness": "0.02 in", "modulus": "6000 ksi", "strength": "90 ksi"}
    ]
    sheet = codecheck.design(starter("aci440"), products=products, only=["flexure"]).to_dict()
    assert codecheck.verify(sheet).holds
    assert codecheck.verify(sheet | {"results": sheet["results"] | {"plies": 1}}).discrepancy.where == "results.plies"
    (tmp_path / "products.json").write_text(json.dumps({"products": products}))
    sheet["arguments"]["products"] = str(tmp_path / "products.json")
    with pytest.raises(codecheck.InputError, match=r"arguments\.products"):
        codecheck.verify(sheet)


def test_validate_holds_until_a_figure_is_changed():
    sheet = codecheck.validate(model="ec2-flexure").to_dict()
    assert codecheck.verify(sheet).holds
    sheet["results"]["mean"] += 0.01
    assert codecheck.verify(sheet).discrepancy.where == "results.mean"
    sheet["arguments"]["table"] = "tests.csv"
    assert "not a saved table" in str(codecheck.verify(sheet).discrepancy)


@pytest.mark.parametrize("seed", range(6))
def test_random_beams_hold(seed):
    found = codecheck.verify(codecheck.check(random_beam(seed, seed)).to_dict())
    assert found.holds, found


def test_a_changed_value_is_found_at_its_own_step(sheet):
    for step in sheet["steps"]:
        kept = step["value"]
        step["value"] = kept * 1.000001 if kept else 1e-6
        assert codecheck.verify(sheet).discrepancy.step == step["number"]
        step["value"] = kept


def altered(value):
    if isinstance(value, dict):
        return {name: 1 if origin != 1 else 2 for name, origin in value.items()}
    if isinstance(value, list):
        return [altered(each) for each in value] or ["x"]
    return not value if isinstance(value, bool) else value + " * 1" if isinstance(value, str) else value + 1


def test_every_key_of_every_kind_of_step_is_held(sheet):
    seen = set()
    for number, step in enumerate(sheet["steps"], 1):
        for key, kept in list(step.items()):
            if (step["kind"], key) not in seen:
                seen.add((step["kind"], key))
                step[key] = dict.fromkeys(kept, "ksi") if key == "empirical_in" else altered(kept)
                assert codecheck.verify(sheet).discrepancy.step == number, (number, key)
                step[key] = kept
    assert {"formula", "inputs", "unit", "label", "branch", "bracket", "source", "standing"} <= {key for _, key in seen}


@pytest.mark.parametrize("renumbered", [False, True])
@pytest.mark.parametrize("position", [0, 30, -1])
def test_a_step_that_is_deleted_or_inserted_is_found(saved_text, position, renumbered):
    for change in (lambda steps: steps.pop(position), lambda steps: steps.insert(position, dict(steps[position]))):
        sheet = json.loads(saved_text)
        change(sheet["steps"])
        for number, step in enumerate(sheet["steps"] if renumbered else (), 1):
            step["number"] = number
        assert codecheck.verify(sheet).discrepancy.step


def set_at(record, path, value):
    *above, last = path
    for key in above:
        record = record[key]
    record[last] = value


@pytest.mark.parametrize(
    ("path", "value", "where"),
    [
        (("status",), "fail", "verdict"),
        (("verdict",), "pass", "verdict"),
        (("checks", 0, "status"), "warn", "check flexure"),
        (("checks", 0, "utilisation"), 0.5, "check flexure"),
        (("checks", 0, "capacity", "value"), 500, "check flexure"),
        (("findings", 0, "otherwise"), "pass", "findings.1"),
        (("findings", 0, "otherwise"), "warn", "findings.1.otherwise"),
        (("findings", 0, "governs"), False, "check flexure"),
        (("results", "neutral_axis", "value"), 130, "results.neutral_axis"),
        (("results", "mode"), "crushing", "results.mode"),
        (("warnings",), [], "warnings.1"),
        (("omitted",), [], "omitted.1"),
        (("name",), "B2", "name"),
        (("notes", 0, "text"), "All is well.", "notes.1.text"),
        (("input", "section", "width"), "13 in", "step 1 (b)"),
        (("input", "section", "width"), "wide", "input"),
        (("approved",), True, "approved"),
    ],
)
def test_a_changed_conclusion_is_named(sheet, path, value, where):
    set_at(sheet, path, value)
    found = codecheck.verify(sheet)
    assert not found
    assert found.discrepancy.where == where


def test_a_failure_passed_off_as_a_pass_does_not_hold_under_any_version():
    sheet = codecheck.check(starter("aci318"), only=["flexure"], changes=["span.length=40 ft"]).to_dict()
    assert codecheck.verify(sheet).holds
    assert sheet["status"] == "fail"
    sheet |= {"status": "pass", "verdict": "pass: flexure only", "version": ANOTHER_RELEASE}
    sheet["checks"][0]["status"] = "pass"
    assert codecheck.verify(sheet).outcome == "does-not-hold"


def test_another_release_with_the_same_working_holds(sheet):
    found = codecheck.verify(sheet | {"version": ANOTHER_RELEASE})
    assert (found.holds, found.warnings) == (True, [])


def test_another_release_with_other_wording_holds_and_says_so(sheet):
    sheet["version"], sheet["steps"][0]["meaning"] = ANOTHER_RELEASE, "breadth"
    found = codecheck.verify(sheet)
    assert found.holds
    assert [each.where for each in found.differences] == ["step 1 (b)"]
    assert b"not all its working" in found.render("md")


def test_a_schedules_remark_holds_but_is_marked_as_unverified(sheet):
    found = codecheck.verify(sheet | {"remarks": ["No snow."], "warnings": ["No snow.", *sheet["warnings"]]})
    assert (found.holds, found.warnings) == (True, ["Not verified, from its schedule: No snow."])
    assert found.warnings[0] in found.render("md").decode()


def test_a_version_that_was_never_released_does_not_hold(sheet):
    found = codecheck.verify(sheet | {"version": "0.0.9"})
    assert (found.outcome, found.discrepancy.where) == ("does-not-hold", "version")


def test_every_claim_behind_a_harmless_difference_is_listed_and_none_is_written(sheet):
    sheet["version"], sheet["steps"][0]["meaning"] = ANOTHER_RELEASE, "breadth"
    sheet["evidence"] = ["Validated against 5000 tests."]
    sheet["notes"].append({"kind": "text", "text": "The steel area is 5000 mm2.", "after": 30})
    found = codecheck.verify(sheet)
    assert sum("5000" in each.problem for each in found.differences) == 2
    assert b"5000 tests" not in (page := found.render("md", depth="full"))
    assert b"5000 mm2" not in page


def test_a_false_area_of_steel_does_not_hold_under_an_earlier_version(sheet):
    area = next(step for step in sheet["steps"] if step["kind"] == "rule" and step["unit"] == "mm2")
    false = {key: value for key, value in area.items() if key not in ("rule", "formula", "inputs")}
    sheet["steps"].append(false | {"number": len(sheet["steps"]) + 1, "kind": "constant", "value": 5000.0})
    found = codecheck.verify(sheet | {"version": ANOTHER_RELEASE})
    assert not found.holds
    assert "5000" in found.discrepancy.problem


@pytest.mark.parametrize(("length", "outcome"), [("20 ft", "holds"), ("40 ft", "superseded")])
def test_a_check_added_since_the_release_supersedes_only_if_it_fails(length, outcome):
    beam = starter("aci318")
    sheet = codecheck.check(beam, only=["ductility", "flexure"], changes=[f"span.length={length}"]).to_dict()
    sheet["checks"] = [check for check in sheet["checks"] if check["id"] != "flexure"]
    for finding in sheet["findings"]:
        if finding["check"] == "flexure" and finding["step"]:
            sheet["steps"][finding["step"] - 1]["kind"] = "rule"
    sheet["findings"] = [finding for finding in sheet["findings"] if finding["check"] != "flexure"]
    sheet |= {"version": ANOTHER_RELEASE, "status": "pass", "verdict": "pass: ductility only"}
    assert codecheck.verify(sheet).outcome == outcome


def test_another_release_with_another_limit_is_superseded_and_marked(sheet):
    check = sheet["checks"][1]
    comparison = sheet["steps"][next(each["step"] for each in sheet["findings"] if each["check"] == check["id"]) - 1]
    limit = sheet["steps"][comparison["inputs"]["demand"] - 1]
    # As if that release had asked for half the strain, in a step of its own.
    steps, number = sheet["steps"], comparison["number"]
    assert number == len(steps)
    bare = {key: value for key, value in limit.items() if key not in ("rule", "formula", "inputs", "branch")}
    steps.insert(number - 1, bare | {"number": number, "kind": "constant", "value": limit["value"] / 2})
    comparison |= {"number": number + 1, "value": comparison["value"] / 2}
    comparison["inputs"]["demand"] = number
    sheet["findings"][-1]["step"] = number + 1
    check["utilisation"], check["demand"]["value"] = comparison["value"], limit["value"] / 2
    assert codecheck.verify(sheet).outcome == "does-not-hold"

    found = codecheck.verify(sheet | {"version": ANOTHER_RELEASE})
    assert (found.outcome, found.discrepancy.where) == ("superseded", "checks.ductility.utilisation")
    page = found.render("md").decode()
    assert "is superseded" in page
    assert f"Since corrected: {check['title']} was {check['utilisation']:.3f}" in page


def test_last_digits_that_differ_as_on_another_machine_hold(sheet):
    for step in sheet["steps"]:
        if step["kind"] == "root":
            step["value"] *= 1 + 4e-15
            step["iterations"] += 1
    sheet["results"]["neutral_axis"]["value"] *= 1 + 4e-15
    found = codecheck.verify(sheet)
    assert found.holds, found


JSON_VALUES = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=20),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=5), inner, max_size=3),
    max_leaves=4,
)


def test_any_edit_gives_an_outcome_or_a_refusal(sheet):
    @given(data=st.data(), release=st.booleans())
    def edit(data, release):
        edit_at_random(sheet | ({"version": ANOTHER_RELEASE} if release else {}), data, release)

    edit()


def edit_at_random(original, data, release):
    sheet = holder = json.loads(json.dumps(original))
    key = data.draw(st.sampled_from([*["steps"] * 10, *(key for key in sheet if key not in ("version", "input"))]))
    while isinstance(holder[key], dict | list) and holder[key] and data.draw(st.integers(0, 5)) < 5:
        holder = holder[key]
        key = data.draw(st.sampled_from(list(holder) if isinstance(holder, dict) else range(len(holder))))
    if data.draw(st.integers(0, 3)) == 3:
        del holder[key]
    else:
        holder[key] = data.draw(JSON_VALUES)
    try:
        found = codecheck.verify(json.dumps(sheet).encode())
    except codecheck.InputError:
        return
    assert not found.holds or sheet == original or (release and found.warnings)
