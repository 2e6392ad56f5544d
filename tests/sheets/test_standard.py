"""The standard sheet: short, in the reader's words, and still whole enough to be redone from paper."""

import re
import tomllib

import pytest

import codecheck
from codecheck.rules.lines import line
from codecheck.rules.markup import to_text
from codecheck.rules.typeset import slashed
from codecheck.sheets.abridged import abridged, operands
from codecheck.sheets.document import Figure, Heading, Step
from codecheck.sheets.output import Options, document, working
from codecheck.verification.steps import first_unsound_step
from tests.rules.calculator import key_in
from tests.sheets.reading import pdf_pages, sheet, text_of


def starter(name):
    return tomllib.loads(codecheck.init(name))


@pytest.fixture(scope="module")
def records():
    beams = {name: starter(name) for name in ("ec2", "ec2-frp", "aci318", "aci440")}
    return {name: codecheck.check(beam).to_dict() for name, beam in beams.items()}


@pytest.fixture(params=["ec2-frp", "aci440"])
def record(request, records):
    return records[request.param]


def words(record, **options):
    return " ".join(text_of(sheet(record, "html", **options), "html").split())


@pytest.mark.parametrize(("name", "most"), [("ec2", 6), ("aci440", 9)])
def test_it_keeps_to_its_pages_and_the_first_is_the_clients(records, name, most):
    pages = pdf_pages(sheet(records[name], "pdf"))
    assert len(pages) <= most
    assert "Basis" in pages[1]
    assert len(pdf_pages(sheet(records[name], "pdf", depth="summary"))) <= 2


def test_the_summary_of_a_beam_with_many_loads_has_two_pages():
    loads = [{"case": "live", "point": "1 kN", "at": f"{0.1 + each / 10:.1f} m"} for each in range(50)]
    record = codecheck.check(starter("ec2") | {"loads": loads}).to_dict()
    assert len(pdf_pages(sheet(record, "pdf", depth="summary"))) <= 2


def test_what_is_printed_follows_from_what_is_printed_before_it(record):
    """The reference is verify's own arithmetic, in sympy and pint."""
    steps = abridged(record)["steps"]
    assert len(steps) < 0.85 * len(record["steps"])
    assert document(record, Options()).anchors == {step["number"] for step in steps}
    assert all(source < step["number"] for step in steps for source in operands(step))
    assert first_unsound_step(steps, None) is None


def test_each_check_ends_in_its_own_verdict(record):
    blocks, found = document(record, Options()).blocks, {}
    for block in blocks:
        if isinstance(block, Heading) and block.status:
            title = block.text
        elif isinstance(block, Step) and block.status:
            found[title] = abridged(record)["steps"][block.number - 1]["value"]
    assert found == {check["title"]: check["utilisation"] for check in record["checks"] if check["demand"]}


def test_every_value_carries_the_number_of_its_step(record):
    steps = abridged(record)["steps"]
    for block in document(record, Options()).blocks:
        if isinstance(block, Step):
            assert set(block.uses) == set(operands(steps[block.number - 1]))


@pytest.mark.parametrize("system", ["SI", "US"])
def test_a_line_with_slashes_for_fractions_gives_its_result(record, system):
    steps = abridged(record)["steps"]
    for printed in (line(step, steps, system) for step in steps if step["kind"] == "rule"):
        keyed = key_in(to_text(slashed(printed.numbers)))
        assert keyed == pytest.approx(key_in(to_text(printed.keyed_result)), rel=0.005, abs=1e-300), str(printed)


def test_no_fraction_stands_in_another(record):
    def storeys(box):
        return (box.kind == "fraction") + max(map(storeys, box.parts), default=0)

    assert max(storeys(line(step, record["steps"], "SI").box()) for step in record["steps"]) == 1


def test_it_speaks_as_engineers_do(records):
    printed = words(records["aci440"])
    for said in ("3 #9", "2 plies of CFRP sheet 12 × 0.04 in", "≥ 0.005", "1.8 kip/ft", "fire"):
        assert said in printed
    assert not re.findall(r"kip/in\b|aci440-|\b[a-z]+_[a-z]{4,}|\b(?:span|section|concrete|parameters)\.[a-z]", printed)


def test_advice_is_never_the_highest_utilisation(records):
    record = records["ec2"]
    highest = max(record["checks"], key=lambda check: check["utilisation"] or 0)

    def detail(otherwise):
        findings = [
            each | {"otherwise": otherwise} if each["check"] == highest["id"] else each for each in record["findings"]
        ]
        return document(record | {"findings": findings}, Options()).blocks[0].detail

    assert highest["title"] in detail("fail")
    assert highest["title"] not in detail("warn")


def test_a_check_that_lacked_an_input_is_among_the_exclusions(records):
    record = records["ec2"] | {"not_asked": [{"id": "fire", "title": "Fire resistance", "key": "limits.fire"}]}
    assert re.search("Not checked. For want of an input: fire resistance", words(record, depth="summary"))


def test_one_check_can_be_shown_alone(records):
    printed = text_of(working(records["ec2"], "shear", Options()), "html")
    assert "Resistance of the links" in printed
    assert "Crack width" not in printed


def test_no_two_inputs_share_a_symbol(record):
    labels = [step["label"] for step in record["steps"] if step["kind"] in ("input", "assumed")]
    assert sorted(labels) == sorted(set(labels))


def test_no_line_subtracts_nothing_or_says_zero_twice(record):
    lines = [str(line(step, record["steps"], "SI")) for step in record["steps"]]
    assert not [text for text in lines if "= 0 = 0" in text or "z − 0 =" in text]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("format", ["html", "pdf", "tex"])
def test_a_demand_against_no_capacity_is_the_highest_utilisation(format):
    beam = {key: value for key, value in starter("ec2").items() if key != "stirrups"}
    report = codecheck.check(beam, only=["flexure", "shear-detailing"]).to_dict()
    assert document(report, Options()).blocks[0].detail.startswith("Highest utilisation ∞: Shear detailing")
    assert {"tex": "infty"}.get(format, "∞") in text_of(sheet(report, format, depth="summary"), format)


def test_a_plate_without_laminates_is_drawn():
    plate = {"system": "hcp", "count": 0, "plate_thickness": "20 mm", "plate_cracking_strength": "2.5 MPa"}
    report = codecheck.predict({**starter("ec2-frp"), "flexural_strengthening": plate}, "hcp-block").to_dict()
    figures = [block for block in document(report, Options()).blocks if isinstance(block, Figure)]
    labels = [getattr(item, "text", "") for figure in figures for item in figure.content.items]
    # 300 mm by 20 mm, with its middle 10 mm below a section 550 mm high.
    assert {"Plate 6000\xa0mm² at 560", "hybrid plate 20\xa0mm thick"} <= set(labels)
