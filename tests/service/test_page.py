"""The page, in headless Chromium against the real server. Its numbers must be the library's."""

# ruff: noqa: F811

import json
import re
from pathlib import Path

from pypdf import PdfReader

import codecheck
from benchmarks.service import BASE
from benchmarks.service import beam as small_beam
from codecheck.model import fields
from tests.service.driving import (  # noqa: F401
    app,
    bending,
    browser,
    downloaded,
    drop,
    expect,
    field,
    open_beam,
    page,
    saved,
    settled,
)

EXAMPLES = Path(__file__).parents[2] / "examples" / "schedule"
MARKUP = '<img src=x onerror="document.title=1">'


def test_from_an_example_through_an_edit_to_a_pdf(app, beam):
    app.select_option("#examples", label=beam["name"])
    app.select_option("#depth", "summary")
    settled(app)
    expect(app.locator("#verdict b")).to_have_text("Pass")
    drawing = app.locator("#drawings").inner_html()
    field(app, "section.width").fill("0,25 m")
    field(app, "loads.2.uniform").fill("40 kN/m")
    edited = codecheck.check(beam, changes={"section.width": "0,25 m", "loads.2.uniform": "40 kN/m"})
    expect(bending(app)).to_contain_text(f"{edited.checks['flexure'].utilisation:.2f}")
    expect(app.locator("#verdict b")).to_have_text("Fail")
    assert app.locator("#drawings").inner_html() != drawing
    pdf = downloaded(app, "Download PDF")
    assert pdf.suggested_filename == "Floor-beam-with-CFRP-strips.pdf"
    text = "".join(each.extract_text() for each in PdfReader(pdf.path()).pages)
    assert "40 kN/m" in " ".join(text.split()) and "Fail" in text
    assert downloaded(app, "Download Word file").path().read_bytes().startswith(b"PK")
    assert saved(app) == edited.to_dict()["input"]


def test_invalid_input_is_marked_and_makes_the_results_stale_and_outlives_a_reload(app):
    field(app, "section.width").fill("300 kN")
    expect(app.locator('[id="fault:section.width"]')).to_contain_text("is a force")
    expect(field(app, "section.width")).to_have_attribute("aria-invalid", "true")
    expect(app.locator("#verdict b")).to_have_text("No verdict")
    expect(app.locator("#checks.stale .checks")).to_be_visible()
    app.reload()
    expect(field(app, "section.width")).to_have_value("300")
    expect(app.locator('[id="unit:section.width"]')).to_have_text("kN")
    app.locator("#faults").get_by_role("button", name="Section: width").press("Enter")
    app.keyboard.press("End")
    app.keyboard.type(" mm")
    expect(app.locator("#verdict b")).to_have_text("Pass: flexure, shear only")
    expect(app.locator(".stale, [aria-invalid]")).to_have_count(0)


def test_a_slow_earlier_answer_never_replaces_a_newer_one(app):
    # The first answer is held back in a way that aborting the request does not undo.
    app.evaluate(
        """() => {
          const real = window.fetch;
          window.fetch = async (url, options) => {
            window.fetch = real;
            const answer = await (await real(url, { ...options, signal: null })).json();
            await new Promise((resolve) => (window.release = resolve));
            return { ok: true, json: async () => answer };
          };
        }"""
    )
    field(app, "actions.moment").fill("50 kNm")
    app.wait_for_function("() => Boolean(window.release)")
    field(app, "actions.moment").fill("900 kNm")
    expect(bending(app)).to_contain_text("900")
    app.evaluate("async () => { window.release(); await new Promise((resolve) => setTimeout(resolve, 50)); }")
    assert "900" in bending(app).inner_text()
    assert app.locator("#verdict b").inner_text().startswith("Fail")


def test_a_failed_request_keeps_the_input_and_can_be_tried_again(app):
    app.route("**/page/check*", lambda route: route.abort(), times=1)
    field(app, "actions.moment").fill("900 kNm")
    expect(app.locator("#faults")).to_contain_text("does not answer")
    expect(app.locator("#checks.stale")).to_be_visible()
    app.get_by_role("button", name="Try again").click()
    expect(bending(app)).to_contain_text("900")


def test_the_form_has_every_key_and_keeps_those_that_it_does_not_know(app):
    beam = small_beam(0) | {"name": "Odd", "colour": {"of": [1, 2]}, "loads": "none"}
    beam["section"] = beam["section"] | {"hieght": "1 m"}
    open_beam(app, beam)
    field(app, "bars.1.count").fill("5")
    assert saved(app) == beam | {"bars": [beam["bars"][0] | {"count": 5}]}
    for key in ("colour", "loads", "section.hieght"):
        app.get_by_role("button", name=f"Remove {key}", exact=True).click()
    expect(app.locator("#verdict b")).to_contain_text("Pass")
    for table in ("spans", "loads", "test"):
        app.locator(f'[id="add:{table}"]').dispatch_event("click")
    for table in ("flexural_strengthening", "shear_strengthening"):
        app.select_option(f'[id="add:{table}"]', index=1)
    names = app.eval_on_selector_all("#form [name]", "inputs => inputs.map((input) => input.name)")
    app.get_by_role("button", name="Add span").click()
    names += app.eval_on_selector_all("#form [name]", "inputs => inputs.map((input) => input.name)")
    keys = {spec.key for spec in fields() if not spec.key.startswith("spans.N.section.")}
    assert {re.sub(r"\.\d\.", ".N.", name) for name in names} == keys


def test_entries_are_added_and_removed_by_keyboard_and_undone(app):
    app.get_by_role("button", name="Add bars").press("Enter")
    for typed in ("2", "12", "Top"):
        app.keyboard.type(typed)
        app.keyboard.press("Tab")
    app.get_by_role("button", name="Remove Bars 1").press("Enter")
    assert saved(app)["bars"] == [{"count": 2, "diameter": "12 mm", "face": "top"}]
    app.get_by_role("button", name="Undo").press("Enter")
    expect(field(app, "bars.1.depth")).to_have_value("450")
    app.get_by_role("tab", name="Beam").press("ArrowRight")
    expect(app.locator("#drop")).to_be_visible()


def test_the_sheet_and_the_curve_follow_the_input_and_text_stays_text(app):
    app.get_by_role("tab", name="Sheet").click()
    field(app, "name").fill(MARKUP)
    sheet = app.frame_locator("#sheet iframe")
    expect(sheet.locator("h1")).to_have_text(MARKUP)
    expect(sheet.locator("header")).to_have_css("border-top-style", "solid")
    assert app.locator("#sheet iframe").get_attribute("sandbox") == "allow-same-origin"
    app.get_by_role("tab", name="Load–deflection").click()
    app.get_by_role("button", name="Add span").click()
    app.keyboard.type("6 m")
    expect(app.get_by_role("img", name="Load and deflection")).to_be_visible()
    field(app, "section.width").fill(MARKUP)
    expect(app.locator("#curve.stale")).to_contain_text("<img")
    assert app.locator("img[src=x]").count() == 0


def test_a_bare_number_takes_the_unit_beside_it(app):
    app.select_option("#examples", label="Warehouse beam with CFRP sheets")
    typed = {
        "section.width": ("12 1/2", "12 1/2 in"),
        "section.cover": ("1.5", "1.5 in"),
        "concrete.strength": ("4,000", "4,000 psi"),
        "span.length": ("24'-6\"", "24'-6\""),
        "flexural_strengthening.rupture_strain": ("0.016", 0.016),
    }
    for key, (text, _) in typed.items():
        field(app, key).fill(text)
    expect(app.locator('[id="unit:section.cover"]:visible')).to_have_text("in")
    expect(app.locator('[id="unit:span.length"]')).to_be_hidden()
    beam = saved(app)
    assert [beam[key.split(".")[0]][key.split(".")[1]] for key in typed] == [held for _, held in typed.values()]


def test_spans_keep_their_supports_and_their_loads_in_step(app):
    span = {"length": "2 m", "supports": "cantilever", "self_weight": False}
    loads = [{"case": "dead", "uniform": "5 kN/m"}]
    open_beam(
        app, {key: value for key, value in small_beam(1).items() if key != "actions"} | {"span": span, "loads": loads}
    )
    for _ in range(2):
        app.get_by_role("button", name="Add span").click()
    beam = saved(app)
    assert beam["supports"] == [{"kind": "fixed"}, {}, {}, {"kind": "free"}]
    assert (beam["spans"], beam["parameters"]["self_weight"]) == ([{"length": "2 m"}] * 3, "none")
    beam["spans"][0] = {"length": "2 m", "section": {"height": "600 mm"}}
    open_beam(app, beam | {"name": "Three", "loads": [loads[0] | {"span": number} for number in (1, 2, 3)]})
    expect(field(app, "spans.1.height")).to_have_value("600")
    app.get_by_role("button", name="Remove Span 2").click()
    expect(app.locator("#notice")).to_contain_text("1 entry")
    beam = saved(app)
    assert [load["span"] for load in beam["loads"]] == [1, 2]
    assert beam["supports"] == [{"kind": "fixed"}, {}, {"kind": "free"}]


def test_sizing_chooses_from_a_firms_list_and_moves_aci_318_to_the_guide_for_frp(app):
    beam = small_beam(0) | {"name": "ACI", "code": "aci318-19", "checks": ["flexure"]}
    open_beam(app, beam | {"actions": {"moment": "240 kNm", "dead_moment": "80 kNm", "live_moment": "90 kNm"}})
    app.get_by_role("tab", name="Sizing").click()
    listed = "name,system,fibre,exposure,thickness [mm],width [mm],modulus [GPa],strength [MPa]\n"
    listed += "Ours,bonded-frp,carbon,interior,1.2,60,160,2500\n"
    app.set_input_files("#products-file", {"name": "ours.csv", "mimeType": "text/csv", "buffer": listed.encode()})
    app.get_by_role("button", name="Propose a design").click()
    app.get_by_role("button", name="Use this design").click()
    expect(field(app, "code")).to_have_value("aci440.2r-17")
    expect(field(app, "flexural_strengthening.modulus")).to_have_value("160")


def test_a_dropped_schedule_sorts_and_opens_each_sheet(app):
    table = (EXAMPLES / "beams.csv").read_text("utf-8") + f"{MARKUP.replace(chr(34), '')},wide,500,450,1257,,1,1,\n"
    drop(app, {"beams.csv": table, "base.toml": (EXAMPLES / "base.toml").read_text("utf-8")})
    expect(app.locator("#schedule-verdict")).to_contain_text("6 beams")
    app.get_by_role("button", name="Utilisation").click()
    columns = codecheck.schedule(EXAMPLES / "beams.csv", base=EXAMPLES / "base.toml").columns()
    names = list(columns["name"][(-columns["utilisation"]).argsort()])
    assert app.locator(".rows tbody button").all_inner_texts() == names
    expect(app.locator(".rows tbody tr").last).to_contain_text("<img")
    assert downloaded(app, "CSV").path().read_text("utf-8-sig").startswith("row,name,status")
    app.get_by_role("button", name=names[0]).click()
    expect(app.frame_locator("#row iframe").locator("h1")).to_have_text(names[0])
    app.get_by_role("button", name="Edit this beam").click()
    expect(field(app, "name")).to_have_value(names[0])
    expect(bending(app)).to_contain_text(f"{columns['utilisation'].max():.2f}")


def test_a_load_case_of_no_known_kind_is_named_on_the_page(app):
    app.get_by_role("tab", name="Schedule").click()
    forces = "Frame,Station,OutputCase,CaseType,V2,M3\nText,m,Text,Text,kN,kN-m\n"
    forces += "B1,0,Dead,LinStatic,10,100\nB1,0,Tanks,LinStatic,10,100\n"
    drop(app, {"beams.csv": "name\nB1\n", "forces.csv": forces, "base.json": json.dumps(BASE)})
    expect(app.get_by_label("Tanks")).to_have_value("")
    expect(app.locator("#schedule-verdict b")).not_to_contain_text("Pass")
    # 1.35 × 100 + 1.5 × 100 is over the capacity of about 215 kN m.
    app.get_by_label("Tanks").select_option(label="Live")
    expect(app.locator("#schedule-verdict b")).to_contain_text("Fail")
    app.select_option("[data-option=design]", "steel")
    expect(app.locator(".rows")).to_contain_text("Proposed:")


def test_the_catalogue_typesets_every_rule_and_can_be_searched(app):
    app.get_by_role("tab", name="Clauses").click()
    count = len(codecheck.catalogue())
    expect(app.locator("#found")).to_have_text(f"{count} rules")
    app.eval_on_selector_all("#rules details", "all => all.forEach((each) => each.dispatchEvent(new Event('toggle')))")
    expect(app.locator("#rules .formula > math")).to_have_count(count)
    app.get_by_role("searchbox").fill("aci440.debonding-strain-si")
    app.locator("#rules summary:visible").click()
    expect(app.locator("#rules details[open] msqrt")).to_be_visible()


def test_nothing_overflows_a_narrow_screen(app):
    app.set_viewport_size({"width": 340, "height": 700})
    overflow = "document.documentElement.scrollWidth - innerWidth"
    app.locator("#jump").click()
    expect(app.locator("#verdict")).to_be_in_viewport()
    assert app.evaluate(overflow) <= 0
    drop(app, {name: (EXAMPLES / name).read_text("utf-8") for name in ("beams.csv", "base.toml")})
    expect(app.locator(".rows")).to_be_visible()
    assert app.evaluate(overflow) <= 0


def test_the_page_asks_for_the_token_once(page, guarded_url, token):
    page.goto(guarded_url)
    page.locator("#token").fill("wrong")
    page.keyboard.press("Enter")
    expect(page.locator("#ask-token[open]")).to_contain_text("not accepted")
    page.locator("#token").fill(token)
    page.keyboard.press("Enter")
    expect(page.locator("#verdict b")).to_have_text("Pass")
    page.reload()
    expect(page.locator("#verdict b")).to_have_text("Pass")
