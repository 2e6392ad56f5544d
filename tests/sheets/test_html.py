"""The HTML sheet in a real browser, with no network."""

import pytest

from codecheck.sheets.output import notebook_html
from tests.browser import browser, page  # noqa: F401
from tests.sheets.reading import pdf_pages, sheet

# ruff: noqa: F811

OVERFLOWING = """() => [...document.querySelectorAll('.work, td')]
    .filter(each => each.scrollWidth > each.clientWidth + 1).map(each => each.textContent)"""


@pytest.fixture
def show(page, tmp_path):
    def show(data):
        (file := tmp_path / "sheet.html").write_bytes(data)
        page.context.set_offline(True)
        asked, complaints = [], []
        page.on("request", lambda request: asked.append(request.url))
        page.on("console", lambda message: complaints.append(message.text))
        page.goto(file.as_uri())
        page.evaluate("document.fonts.ready")
        assert [url for url in asked if not url.startswith("data:")] == [file.as_uri()]
        assert not complaints
        return page

    return show


def test_it_needs_nothing_outside_itself_and_shows_the_published_strength(bending, show):
    page = show(sheet(bending, "html"))
    assert page.evaluate("[...document.fonts].map(font => font.status)") == ["loaded"]
    assert page.locator(".verdict b").inner_text() == "Pass: flexure only"
    # ACI 440.2R-17, example 16.3: φMn = 327 kip·ft.
    assert "327." in page.locator(".comparison").text_content()
    above, below = (page.locator("mfrac").first.locator("> *").nth(side).bounding_box() for side in (0, 1))
    assert above["y"] + above["height"] <= below["y"]


def test_clicking_a_symbol_goes_to_its_step(made_up, show):
    page = show(sheet(made_up, "html"))
    page.locator(".step a", has_text="b").first.click()
    assert "Width of the web" in page.locator("tr:has(:target)").inner_text()


@pytest.mark.parametrize("name", ["beam", "made_up"])
@pytest.mark.parametrize(("media", "width"), [("screen", 1200), ("print", 672)])
def test_no_formula_leaves_its_column(request, name, media, width, show):
    page = show(sheet(request.getfixturevalue(name), "html", display="SI", depth="full"))
    page.set_viewport_size({"width": width, "height": 900})
    page.emulate_media(media=media)
    assert page.evaluate(OVERFLOWING) == []


def test_a_phone_needs_no_sideways_scrolling_of_the_page(made_up, show):
    page = show(sheet(made_up, "html"))
    page.set_viewport_size({"width": 380, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 380


def test_printed_pages_are_numbered(bending, show):
    pages = pdf_pages(show(sheet(bending, "html")).pdf(prefer_css_page_size=True))
    assert "Warehouse beam B1" in pages[-1]
    assert f"Page {len(pages)} of {len(pages)}" in pages[-1]


def test_in_a_notebook_it_styles_nothing_but_itself(made_up, page):
    def look():
        return page.evaluate("['h2', 'td', 'p'].map(tag => getComputedStyle(document.querySelector(tag)).font)")

    host = "<!DOCTYPE html><h2>Notes</h2><p>Text</p><table><tr><td>1</td></tr></table>"
    page.set_content(host)
    alone = look()
    page.set_content(host + notebook_html(made_up))
    assert look() == alone
    assert page.locator("math").count() > 10
