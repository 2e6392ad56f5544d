"""Trouble in printing is never a verdict."""

import os
import subprocess
import sys

import pytest

import codecheck


def check(tmp_path, stdout, *words):
    (tmp_path / "beam.toml").write_text(codecheck.init("ec2"), "utf-8")
    command = [sys.executable, "-m", "codecheck", "check", "beam.toml", "--only", "flexure", *words]
    return subprocess.run(command, cwd=tmp_path, stdout=stdout, stderr=subprocess.PIPE, text=True)


@pytest.mark.parametrize(
    ("words", "status"), [([], 0), (["--format", "json"], 0), (["--set", "steel.yield_strength=100 MPa"], 1)]
)
def test_a_closed_pipe_leaves_the_exit_status_as_it_was(tmp_path, words, status):
    reading, writing = os.pipe()
    os.close(reading)
    with open(writing, "wb") as pipe:
        done = check(tmp_path, pipe, *words)
    assert (done.returncode, done.stderr) == (status, "")


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="this system has no device that is always full")
def test_no_room_for_the_output_is_exit_2(tmp_path):
    with open("/dev/full", "wb") as full:
        done = check(tmp_path, full)
    assert done.returncode == 2 and done.stderr.startswith("error: the output cannot be written (no space")
