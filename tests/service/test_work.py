"""Requests at the same time, and the workers that answer them."""

import asyncio
import os
import re
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from functools import partial

import anyio
import httpx
import pytest
from fastapi import Response
from starlette.requests import ClientDisconnect

from benchmarks.service import beam as small_beam
from benchmarks.service import client_of, load
from codecheck.service import lanes, work, workers
from codecheck.service.refusals import Refused

# A user's script with no `__main__` guard. Its check notes its process, and on a wide beam takes a minute.
SCRIPT = """
import os, sys, time
import codecheck
from codecheck.extend import Check, Source, Symbols, register

S = Symbols(b=("width", "mm"), h=("height", "mm"))

def own(c):
    if c.given(S.b, "section.width") > 900:
        with open("busy", "a") as note:
            print(os.getpid(), file=note)
        time.sleep(60)
    c.compare(c.given(S.b, "section.width"), c.given(S.h, "section.height"), "Width", Source("Ours", "unconfirmed"))

register(Check("own", "Our own", own), codes=["ec2-2004"])
if "unforkable" in sys.argv:
    import typst
codecheck.serve(port=0, time_limit=float(sys.argv[1]))
"""
SLOW = {"json": small_beam(1), "params": {"set": "section.width=1 m", "only": "own", "format": "md"}}
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="only there are workers forked")


class Asker:
    def __init__(self, gone=False):
        self.gone = gone

    async def receive(self):
        return {"type": "http.disconnect"} if self.gone else await asyncio.Future()


def on_threads():
    return closing(lanes.Lanes(lambda gives_way: workers.Worker(), 60))


@contextmanager
def scripted(folder, *arguments):
    (folder / "script.py").write_text(SCRIPT, "utf-8")
    command = [sys.executable, "script.py", *arguments]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as server:
        try:
            with client_of(re.search(r"http://[0-9.:]+", server.stdout.readline())[0]) as client:
                yield server, client
        finally:
            server.kill()


def soon(condition):
    end = time.monotonic() + 30
    while not (found := condition()) and time.monotonic() < end:
        time.sleep(0.02)
    return found


def busy(folder, count):
    """The process of the slow check that was the `count`th to start."""
    note = folder / "busy"
    return int(soon(lambda: note.exists() and note.read_text().split()[count - 1 :])[0])


def has_ended(process):
    return not os.path.exists(f"/proc/{process}")


def test_a_full_lane_holds_up_no_other_and_its_queue_is_bounded():
    release, started = threading.Event(), []

    def long():
        started.append(True)
        assert release.wait(60)
        return Response()

    async def scene(made):
        async with anyio.create_task_group() as group:
            for _ in range(lanes.WORKERS["tables"] + lanes.MOST_WAITING):
                group.start_soon(made.run, "tables", Asker(), long)
            await anyio.wait_all_tasks_blocked()
            try:
                assert (await made.run("beams", Asker(), lambda: Response("done"))).body == b"done"
                assert len(started) <= lanes.WORKERS["tables"]
                with pytest.raises(Refused) as refused:
                    await made.run("tables", Asker(), long)
                assert refused.value.response.status_code == 503
            finally:
                release.set()

    with on_threads() as made:
        anyio.run(scene, made)
    assert len(started) == lanes.WORKERS["tables"] + lanes.MOST_WAITING


def test_nothing_is_worked_out_for_a_client_that_has_gone():
    with on_threads() as made, pytest.raises(ClientDisconnect):
        anyio.run(made.run, "beams", Asker(gone=True), pytest.fail)


@on_linux
def test_work_stops_when_its_client_leaves_or_the_server_ends_and_a_lost_worker_is_replaced(tmp_path):
    with scripted(tmp_path, "100") as (server, client), ThreadPoolExecutor(1) as pool:
        with pytest.raises(httpx.ReadTimeout):
            client.post("/v1/check", timeout=httpx.Timeout(30, read=1), **SLOW)
        assert soon(partial(has_ended, busy(tmp_path, 1)))

        lost = pool.submit(client.post, "/v1/check", **SLOW)
        worker = busy(tmp_path, 2)
        quick = client.post("/v1/check?only=own", json=small_beam(1))
        assert quick.json()["checks"][0]["utilisation"] == pytest.approx(300 / 500) and not lost.done()
        assert os.getpriority(os.PRIO_PROCESS, worker) > os.getpriority(os.PRIO_PROCESS, server.pid)
        os.kill(worker, signal.SIGKILL)
        assert lost.result().status_code == 500

        pool.submit(client.post, "/v1/check", **SLOW)
        worker = busy(tmp_path, 3)
        server.kill()
        assert soon(partial(has_ended, worker))


@on_linux
def test_work_stops_at_the_time_limit(tmp_path):
    with scripted(tmp_path, "1.5") as (_, client):
        answer = client.post("/v1/check", **SLOW)
        assert answer.status_code == 504 and "1.5 s" in answer.json()["faults"][0]["problem"]
        assert soon(partial(has_ended, busy(tmp_path, 1)))


def test_a_programs_own_check_is_never_lost_where_workers_cannot_be_forked(tmp_path):
    with scripted(tmp_path, "100", "unforkable") as (server, client):
        assert client.post("/v1/check?only=own", json=small_beam(1)).json()["checks"][0]["title"] == "Our own"
        assert "no time limit" in server.stderr.readline()


def test_a_new_interpreter_answers_and_can_be_stopped():
    worker = workers.Fresh(True)
    with ThreadPoolExecutor(1) as pool:
        try:
            assert worker.call(partial(os.write, 1, b" ")) == 1
            assert any("ec2-2004" in ids for ids in worker.call(work.registered))
            asleep = pool.submit(worker.call, partial(time.sleep, 60))
        finally:
            worker.stop()
        assert asleep.result() is None and not worker.is_alive()


def test_sixteen_clients_each_get_their_own_answers(url):
    figures = load(url, requests=80)
    assert [figures[name] for name in ("requests", "bad_requests", "errors", "foreign_answers")] == [80, 20, 0, 0]


def test_documents_and_their_warnings_are_the_same_at_once_as_in_turn(client):
    def document(number):
        logo = {"project": {"logo": "logo.png"}} if number % 2 else {}
        route = "analyse?format=html" if number < 2 else "check?format=pdf"
        answer = client.post(f"/v1/{route}&depth=summary", json=small_beam(number) | logo).raise_for_status()
        assert ("codecheck-warnings" in answer.headers) == bool(logo)
        return answer.content

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(document, range(4))) == list(map(document, range(4)))
