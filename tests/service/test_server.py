"""Starting up. No test here listens beyond loopback."""

import socket

import pytest
from typer.testing import CliRunner

import codecheck
from codecheck.cli.app import app
from codecheck.service import server


class WouldListen(BaseException):
    pass


@pytest.fixture(autouse=True)
def no_token(monkeypatch):
    monkeypatch.delenv("CODECHECK_TOKEN", raising=False)


@pytest.fixture
def never_listens(monkeypatch):
    def stop(host, port):
        raise WouldListen(host)

    monkeypatch.setattr(server, "_listening", stop)


def refusal(*words):
    result = CliRunner().invoke(app, ["serve", *words])
    assert result.exit_code == 2
    (line,) = result.output.splitlines()
    return line


@pytest.mark.parametrize("host", ["0.0.0.0", "::", "", "192.0.2.1", "localhost.example"])
def test_beyond_loopback_needs_a_token(never_listens, monkeypatch, host):
    monkeypatch.setenv("CODECHECK_TOKEN", "")
    assert "needs a token" in refusal("--host", host)


@pytest.mark.parametrize("allowed", [{"token": "secret"}, {"no_token": True}, {"host": "::1"}, {"host": "localhost"}])
def test_a_token_a_waiver_or_loopback_lets_it_listen(never_listens, allowed):
    with pytest.raises(WouldListen):
        codecheck.serve(**{"host": "192.0.2.1", **allowed})


@pytest.mark.parametrize("words", [["--token", ""], ["--token", "two words"], ["--token", "a", "--no-token"]])
def test_a_token_that_would_guard_nothing_is_refused(never_listens, words):
    assert refusal(*words).startswith("error: token")


def test_a_port_in_use_or_out_of_range_gets_one_line():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "is in use" in refusal("--port", str(taken.getsockname()[1]))
    assert "is not a port" in refusal("--port", "70000")


@pytest.mark.parametrize("seconds", ["0", "-1", "nan", "inf"])
def test_a_time_limit_must_be_a_time(never_listens, seconds):
    assert refusal("--time-limit", seconds).startswith("error: time_limit")


def test_a_missing_extra_gets_one_line(never_listens, monkeypatch):
    monkeypatch.setattr(server, "find_spec", lambda name: None)
    assert '"service" extra' in refusal()
