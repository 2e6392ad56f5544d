"""What a user does on the page: `from tests.service.driving import app, browser, page`, then ask for `app`."""

import json
import re
import tomllib

import pytest

from benchmarks.service import beam as small_beam
from tests.browser import browser, page  # noqa: F401

expect = pytest.importorskip("playwright.sync_api").expect
expect.set_options(timeout=60_000)


@pytest.fixture
def app(page, url):  # noqa: F811
    """The page with a small beam. It may raise no error, break no policy and ask nothing of another host."""
    troubles = []
    page.set_default_timeout(60_000)
    page.on("pageerror", lambda error: troubles.append(error))
    page.on("console", lambda message: "Content Security Policy" in message.text and troubles.append(message.text))
    page.on("request", lambda request: request.url.startswith((url, "data:", "blob:")) or troubles.append(request.url))
    page.goto(url)
    open_beam(page, small_beam(0))
    yield page
    assert not troubles


def field(app, key):
    return app.locator(f'[name="{key}"]')


def settled(app):
    app.wait_for_selector("#beam:not(.updating)", state="attached")


def open_beam(app, beam):
    field(app, "name").wait_for()
    app.set_input_files("#beam-file", {"name": "b.json", "mimeType": "text/plain", "buffer": json.dumps(beam).encode()})
    expect(field(app, "name")).to_have_value(beam["name"])
    settled(app)


def downloaded(app, name):
    with app.expect_download() as started:
        app.get_by_role("button", name=re.compile(f"^{name}$")).click()
    return started.value


def saved(app):
    return tomllib.loads(downloaded(app, "Save beam file").path().read_text("utf-8"))


def bending(app):
    return app.locator('[id="check:flexure"]')


def drop(app, files):
    make = (
        "files => { const t = new DataTransfer(); files.forEach(([n, c]) => t.items.add(new File([c], n))); return t }"
    )
    app.dispatch_event("body", "drop", {"dataTransfer": app.evaluate_handle(make, list(map(list, files.items())))})
