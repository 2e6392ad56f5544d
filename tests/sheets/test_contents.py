"""What a sheet says, whatever its format."""

import copy
import hashlib

import pytest

from codecheck.rules.errors import InputError
from codecheck.sheets.amounts import utilisation_text
from codecheck.sheets.document import Figure, Heading, Step, Verdict, tone
from codecheck.sheets.output import DEPTHS, FORMATS, Options, document
from codecheck.sheets.wording import in_words
from tests.sheets.reading import html_tree, sheet, text_of
from tests.sheets.samples import BEAM, checked


def text(record, **options):
    return " ".join(text_of(sheet(record, "html", **options), "html").split())


def blocks(record, kind, **options):
    return [block for block in document(record, Options(**options)).blocks if isinstance(block, kind)]


def test_the_verdict_comes_first_and_says_what_was_left_out(bending):
    first = document(bending, Options()).blocks[0]
    assert (type(first), first.text) == (Verdict, "Pass: flexure only")
    assert "Left out on request: ductility" in text(bending)


def test_the_parts_come_in_their_order(beam):
    titles = [heading.text for heading in blocks(beam, Heading) if heading.level == 1]
    assert titles == ["Basis", "Diagrams", "Working", "For the checker"]


def test_the_full_sheet_prints_every_step(beam):
    assert document(beam, Options(depth="full")).anchors == {step["number"] for step in beam["steps"]}


def test_a_summary_has_the_drawing_and_the_exclusions_but_no_working(beam):
    assert not blocks(beam, Step, depth="summary")
    assert blocks(beam, Figure, depth="summary")
    assert "not compared with the standards" in text(beam, depth="summary")
    assert "What drives the result" not in text(beam, depth="summary")
    assert "What drives the result" in text(beam)


def test_only_the_full_sheet_names_rules_and_brackets(made_up):
    for words in ("Rule sample.area", "Found between 0 mm and 600 mm in"):
        assert words in text(made_up, depth="full")
        assert words not in text(made_up)


@pytest.mark.parametrize("depth", ["standard", "full"])
def test_every_link_leads_to_a_printed_step(beam, depth):
    tree = html_tree(sheet(beam, "html", depth=depth))
    ids, targets = tree.xpath("//@id"), {href[1:] for href in tree.xpath("//a/@href")}
    assert len(ids) == len(set(ids))
    assert targets
    assert targets <= set(ids)


def test_a_symbol_links_to_the_step_that_defined_it(made_up):
    area = next(step for step in made_up["steps"] if step.get("rule") == "sample.area")
    links = html_tree(sheet(made_up, "html")).get_element_by_id(f"step-{area['number']}").xpath(".//a")
    assert {link.text_content(): link.get("href") for link in links} == {
        name: f"#step-{number}" for name, number in area["inputs"].items()
    }


def test_what_is_assumed_or_unconfirmed_is_marked(made_up):
    for words in ("Strain of the steel , assumed", "(a usual value)", "Sample 1.1 †", "1.1, 1.2, 1.3, 1.4, Table 1."):
        assert words in text(made_up)
    for words in ("Assumed: steel.ultimate_strain (a usual value)", "Sample 1.1 unconfirmed"):
        assert words in text(made_up, depth="full")


def test_a_record_with_no_verdict_shows_none_but_keeps_warnings_and_evidence(made_up):
    assert not blocks(made_up, Verdict)
    for words in ("Outside the model's range.", "12 tests: mean 1.05.", "annex UK", "A remark between steps."):
        assert words in text(made_up)


def test_a_record_without_steps_or_input_has_a_sheet(made_up):
    bare = {key: made_up[key] for key in ("format", "name", "results", "notes")} | {"command": "validate"}
    assert "cracking 44.48 25.4" in text(bare, depth="summary")


def test_results_tables_and_figures_follow_the_display_units(made_up):
    # By hand: 135.582 kN·m is 100 kip·ft, 44 482.216 N is 10 kip, 25.4 mm is 1 in and 600 mm is 23.62 in.
    printed = text(made_up, display="US")
    for words in ("Moment 100 kip·ft", "Load (kip) Deflection (in) cracking 10 1", "23.62"):
        assert words in printed
    assert "MPa" not in printed.replace("concrete.strength = 31.5 MPa", "")


def test_a_failed_comparison_is_shown_failed():
    loads = [BEAM["loads"][0], {"case": "live", "uniform": "3 kip/ft"}]
    record = checked(checks=["flexure"], loads=loads)
    (comparison,) = (step for step in blocks(record, Step) if step.status)
    assert comparison.status == "fail"
    assert comparison.equations[0][1].parts[0].text == ">"
    assert [heading.status for heading in blocks(record, Heading) if heading.status] == ["fail"]


def test_an_unchecked_check_gives_its_reason_at_every_depth(beam):
    reason = next(check["reason"] for check in beam["checks"] if check["id"] == "anchorage")
    assert "length" in reason
    assert all(in_words(reason) in text(beam, depth=depth) for depth in DEPTHS)


@pytest.mark.parametrize("status", ["not-checked", "incomplete", "", "passed", "PASS"])
def test_only_a_pass_has_the_colour_of_one(status):
    assert tone(status) != tone("pass")


def test_a_utilisation_just_over_one_does_not_print_as_one():
    assert [utilisation_text(each) for each in (0.904, 1.0, 1.0004, 1.26)] == ["0.90", "1.00", "1.0004", "1.26"]


def test_the_fingerprint_is_of_the_input_whatever_the_order_of_its_keys(made_up):
    canonical = b'{"annex":"UK","concrete":{"strength":"31.5 MPa"},"section":{"width":"300 mm"}}'
    assert hashlib.sha256(canonical).hexdigest() in text(made_up)


def test_no_date_is_invented(made_up):
    assert document(made_up, Options()).fields["Date"] == ""


def test_paper_follows_the_units_unless_it_is_chosen(made_up):
    options = [Options(), Options(display="US"), Options(display="US", paper="A4"), Options(paper="letter")]
    assert [document(made_up, each).paper for each in options] == ["a4", "letter", "a4", "letter"]


def test_every_bad_option_is_named(made_up):
    with pytest.raises(InputError) as refusal:
        Options("metric", "deep", "a3")
    assert [fault.key for fault in refusal.value.faults] == ["display", "depth", "paper"]
    with pytest.raises(InputError, match=", ".join(FORMATS)):
        sheet(made_up, "odt")


@pytest.mark.parametrize("wrong", [None, "<b>", [], {"a": 1}, -7, 1e308])
def test_a_damaged_record_gives_a_sheet_or_an_input_error(made_up, wrong):
    rule = next(position for position, step in enumerate(made_up["steps"]) if step["kind"] == "rule")
    for place in (lambda each: each, lambda each: each["steps"][rule], lambda each: each["notes"][1]):
        for key in place(made_up):
            damaged = copy.deepcopy(made_up)
            place(damaged)[key] = wrong
            try:
                assert b"<b>" not in sheet(damaged, "html")
            except InputError as error:
                assert "not a whole calculation" in str(error)
