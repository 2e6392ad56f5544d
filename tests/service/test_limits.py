"""What a request cannot make the server do."""

import base64
import http.client
import json
import socket
from urllib.parse import urlsplit

import pytest

from benchmarks.service import BASE, beam, client_of, table
from codecheck.model import to_toml


@pytest.fixture
def connection(url):
    made = http.client.HTTPConnection(urlsplit(url).netloc, timeout=30)
    yield made
    made.close()


@pytest.mark.parametrize(("route", "most"), [("check", 10**6), ("verify", 10**7), ("schedule", 2 * 10**7)])
def test_a_stated_length_is_refused_before_any_of_the_body_is_sent(connection, route, most):
    connection.request("POST", f"/v1/{route}", headers={"Content-Length": str(most + 1)})
    assert connection.getresponse().status == 413


@pytest.mark.parametrize("media_type", ["application/json", "multipart/form-data; boundary=x"])
def test_a_stream_is_refused_before_it_ends(connection, media_type):
    connection.putrequest("POST", "/v1/check")
    connection.putheader("Transfer-Encoding", "chunked")
    connection.putheader("Content-Type", media_type)
    connection.endheaders()
    start = b'--x\r\nContent-Disposition: form-data; name="beam"; filename="b"\r\n\r\n'
    for chunk in (start, *[b" " * 100_000] * 10):
        connection.send(b"%x\r\n%s\r\n" % (len(chunk), chunk))
    assert connection.getresponse().status == 413


def test_a_beam_of_exactly_the_limit_is_read(client):
    assert client.post("/v1/check", content=json.dumps(beam(1)).ljust(10**6)).status_code == 200


def test_a_base_has_the_limit_of_a_beam(client):
    answer = client.post("/v1/schedule", files=table([1]) | {"base": ("b.toml", " " * (10**6 + 1))})
    assert (answer.status_code, answer.json()["faults"][0]["key"]) == (413, "base")


@pytest.mark.parametrize("counts", [(400, 251), (1400, 1400), (900_000, 900_000)])
def test_a_sweep_cannot_exceed_the_limit_on_rows(client, counts):
    sweep = [f"MEd=1 to {counts[0]} by 1 kNm", f"VEd=1 to {counts[1]} by 1 kN"]
    assert client.post("/v1/schedule", files=table([1]), params={"sweep": sweep}).status_code == 413


@pytest.mark.parametrize("absolute", [False, True])
def test_no_text_is_taken_for_a_path(client, folder, absolute):
    path, headings = (str(folder / name) if absolute else name for name in ("beam.toml", "headings.toml"))
    sheet = client.post("/v1/design", json=beam(1)).json()
    routes = ("check", "predict", "analyse", "design", "verify", "schedule")
    answers = [client.post(f"/v1/{route}", **{way: path}) for route in routes for way in ("json", "content")]
    answers += [client.post("/v1/schedule", files=table([1]) | {part: (None, path)}) for part in ("base", "forces")]
    answers += [
        client.post("/v1/schedule", files={"table": (path, "")}),
        client.post("/v1/schedule", files=table([1]), params={"map": headings}),
        client.post("/v1/schedule", files=table([1]), params={"base": path}),
        client.post("/v1/check", files={"beam": ("b", to_toml(beam(1))), "reviewed": (None, path)}),
        client.post("/v1/design", files={"beam": (None, path)}),
        client.post("/v1/verify", json=sheet | {"input": path}),
        client.post("/v1/verify", json=sheet | {"arguments": {"beam": path}}),
        client.post("/v1/verify", json=sheet | {"arguments": {"beam": beam(1), "products": path}}),
    ]
    for products in (path, to_toml({"products": path})):
        answers.append(client.post("/v1/design", files={"beam": ("b", to_toml(beam(1))), "products": ("p", products)}))
    assert [answer.status_code for answer in answers] == [422] * len(answers)
    assert not any("PRIVATE" in answer.text or "cannot be read (" in answer.text for answer in answers)


def test_a_logo_is_neither_read_nor_fetched_and_the_answer_says_so(client, folder):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        address = f"http://127.0.0.1:{listener.getsockname()[1]}/logo.png"
        for logo in ("logo.png", str(folder / "logo.png"), (folder / "logo.png").as_uri(), address):
            project = {"project": {"logo": logo}}
            base = {"base": (str(folder / "beam.toml"), json.dumps(BASE | project))}
            for answer in (
                client.post("/v1/check?format=html&depth=summary", json=beam(1) | project),
                client.post("/v1/schedule?format=html", files=table([1]) | base),
            ):
                assert answer.status_code == 200
                assert "<img" not in answer.text
                assert "logo is left out" in json.loads(answer.headers["codecheck-warnings"])[0]
        listener.setblocking(False)
        with pytest.raises(BlockingIOError):
            listener.accept()


def test_a_logo_that_is_sent_is_printed(client, folder):
    logo = f"data:image/png;base64,{base64.b64encode((folder / 'logo.png').read_bytes()).decode()}"
    answer = client.post("/v1/check?format=html&depth=summary", json=beam(1) | {"project": {"logo": logo}})
    assert '<img alt="Logo"' in answer.text
    assert "codecheck-warnings" not in answer.headers


@pytest.mark.parametrize("path", ["/beam.toml", "/page/../app.py", "/page/%2e%2e/app.py", "/docs", "/redoc"])
def test_only_the_pages_own_files_are_served(connection, path):
    connection.request("GET", path)
    assert connection.getresponse().status == 404


@pytest.mark.parametrize(
    ("host", "status"),
    [("localhost:80", 200), ("[::1]:80", 200), ("rebound.example", 403), ("127.0.0.1.rebound.example:80", 403)],
)
def test_on_loopback_the_host_must_be_this_computer(client, host, status):
    assert client.get("/v1/schema", headers={"Host": host}).status_code == status


def test_another_sites_page_cannot_post(client):
    assert client.post("/v1/check", json=beam(1), headers={"Sec-Fetch-Site": "cross-site"}).status_code == 403


def test_every_answer_has_a_policy_that_allows_no_foreign_or_inline_script(client):
    sheet = client.post("/v1/check?format=html&depth=summary", json=beam(1))
    for answer in (sheet, *map(client.get, ("/", "/page/frame.html", "/healthz", "/nothing"))):
        policy = dict(part.partition(" ")[::2] for part in answer.headers["content-security-policy"].split("; "))
        assert policy["default-src"] == "'none'"
        assert policy.get("script-src") == ("'self'" if answer.url.path == "/" else None)


def test_a_token_guards_all_but_the_health_and_the_pages_files(guarded_url, token):
    with client_of(guarded_url) as client:
        for wrong in ("", "Bearer", f"Bearer {token}x", f"Bearer {token[:-1]}", f"Basic {token}", b"Bearer \xff"):
            assert client.post("/v1/check", json=beam(1), headers={"Authorization": wrong}).status_code == 401
        assert {client.get(path).status_code for path in ("/v1/schema", "/page/setup", "/openapi.json")} == {401}
        assert {client.get(path).status_code for path in ("/healthz", "/", "/page/main.js")} == {200}
        client.headers.update({"Authorization": f"Bearer {token}", "Host": "proxy.example"})
        assert client.post("/v1/check", json=beam(1)).status_code == 200
        assert client.get("/openapi.json").json()["security"] == [{"token": []}]
