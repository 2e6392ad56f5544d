"""An engineer's whole job on the page, in headless Chromium: with no file, no key and no unit typed."""

# ruff: noqa: F811

import pytest
from pypdf import PdfReader

import codecheck
from tests.service.driving import app, bending, browser, downloaded, expect, page, saved, settled  # noqa: F401

LAMINATE = "Generic carbon laminate 100 × 1.2 mm"


def group(app, name):
    return app.locator("#form").get_by_role("group", name=name, exact=True)


def enter(app, name, **values):
    for label, value in values.items():
        control = group(app, name).get_by_label(label.replace("_", " "), exact=True)
        if control.evaluate("each => each.tagName") == "SELECT":
            control.select_option(label=value)
        else:
            control.fill(value)


def press(app, name):
    app.locator("#input, #sizing, #working").get_by_role("button", name=name, exact=True).click()


def middle(located):
    box = located.bounding_box()
    return box["x"] + box["width"] / 2


def describe_the_beam(app):
    press(app, "Remove Forces")
    enter(app, "Beam", Name="Store B2", Code="Eurocode 2 (EN 1992-1-1:2004)", Checks="")
    press(app, "Add span")
    enter(app, "Span", Length="6")
    press(app, "Add span")
    enter(app, "Section", Width="350", Height="550", Cover="30")
    enter(app, "Concrete", Strength="", Strength_class="C40/50", Exposure="XC1: dry, or always wet")
    enter(app, "Bars 1", Depth="500")
    press(app, "Add bars")
    enter(app, "Bars 2", Number="4", Diameter="20", Face="Top")
    enter(app, "Stirrups", Diameter="10", Spacing="150")
    for number, (kind, size) in enumerate([("Dead", "15"), ("Live", "20")], 1):
        press(app, "Add load")
        enter(app, f"Load {number}", Kind=kind, Line_load=size)


def test_a_continuous_beam_is_described_checked_strengthened_and_signed(app):
    app.set_viewport_size({"width": 1360, "height": 860})
    describe_the_beam(app)
    # By hand: wL²/8 over the middle of two equal spans, with w = 1.35 (15 + 0.35 × 0.55 × 25) + 1.5 × 20.
    expect(bending(app)).to_contain_text("255.4")
    expect(app.locator("#verdict b")).to_have_text("Pass")

    elevation = app.locator("#drawings figure").first
    elevation.get_by_text("live 20 kN/m").click()
    expect(group(app, "Load 2").get_by_label("Kind")).to_be_focused()
    enter(app, "Load 2", Line_load="23")
    expect(elevation).to_contain_text("live 23 kN/m")
    expect(app.locator("#verdict b")).to_have_text("Fail")

    bending(app).click()
    expect(app.locator("#working-title")).to_contain_text("support 2")
    expect(app.frame_locator("#working iframe").locator("body")).to_contain_text("275.6")
    support = elevation.locator('[data-key="supports.2"]').first
    assert middle(elevation.locator(".marker")) == pytest.approx(middle(support), abs=3)
    press(app, "Close")

    app.get_by_label("Add strengthening in bending").select_option(label=LAMINATE)
    expect(elevation).to_contain_text("CFRP")
    settled(app)
    expect(app.locator("[aria-invalid]")).to_have_count(0)
    typed = saved(app)

    app.get_by_role("tab", name="Sizing").click()
    press(app, "Propose a design")
    expect(app.locator(".sides h3")).to_have_text(["As it is Fail", "Proposed Pass"])
    assert saved(app) == typed
    press(app, "Use this design")
    expect(app.locator("#verdict b")).to_have_text("Pass")
    designed = saved(app)
    assert designed | {"flexural_strengthening": None} == typed | {"flexural_strengthening": None}
    assert codecheck.check(designed).status == "pass"

    app.select_option("#depth", "summary")
    assert "Store B2" in PdfReader(downloaded(app, "Download PDF").path()).pages[0].extract_text()

    app.set_viewport_size({"width": 390, "height": 800})
    lettering = """all => Math.min(...all.map((text) => {
      const { a, b } = text.getScreenCTM();
      return Math.hypot(a, b) * parseFloat(getComputedStyle(text).fontSize);
    }))"""
    app.wait_for_function("() => document.querySelector('#drawings svg').viewBox.baseVal.width < 390")
    # In pixels. A section is drawn at one width, and so shrinks a little.
    assert app.eval_on_selector_all("#drawings [data-length] text", lettering) >= 10
    assert app.eval_on_selector_all("#drawings text", lettering) >= 8.5
    boxes = "all => all.map((each) => each.getBoundingClientRect()).map(({ left, right }) => [left, right])"
    assert all(0 <= left < right <= 390 for left, right in app.eval_on_selector_all("#drawings svg, .amounts", boxes))

    press(app, "Undo")
    assert saved(app) == typed
