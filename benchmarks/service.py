"""Loads the service on loopback, within a fixed count and time, and checks that each answer is its own request's."""

import json
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import httpx

from benchmarks.one_beam import BEAM
from codecheck.model import to_toml

CLIENTS = 16
REQUESTS = 1600
MOST_SECONDS = 120
LONG_ROWS = 100_000

BASE = {key: value for key, value in BEAM.items() if key != "actions"}


@contextmanager
def serving(folder=None, token=""):
    """Runs `codecheck serve` on a free port of 127.0.0.1, and gives its address. It must log nothing."""
    command = [sys.executable, "-m", "codecheck", "serve", "--port", "0"]
    environment = os.environ | {"CODECHECK_TOKEN": token}
    with tempfile.TemporaryFile("w+") as log:
        with subprocess.Popen(command, cwd=folder, env=environment, stdout=subprocess.PIPE, stderr=log) as server:
            try:
                if found := re.search(r"http://127\.0\.0\.1:\d+", server.stdout.readline().decode()):
                    yield found[0]
            finally:
                server.terminate()
        log.seek(0)
        if (logged := log.read()) or not found:
            raise RuntimeError(f"the service did not run cleanly:\n{logged}")


def client_of(url):
    return httpx.Client(base_url=url, timeout=MOST_SECONDS, trust_env=False)


def beam(number):
    """Its name and its moment both tell which request it came in. The heavier ones fail."""
    return BASE | {"name": f"beam {number}.", "actions": {"moment": f"{moment(number)} kNm", "shear": "60 kN"}}


def moment(number):
    return 100 + number / 8


def table(numbers):
    rows = "".join(f"beam {number}.,{moment(number % 1600)},60\n" for number in numbers)
    return {"table": ("beams.csv", f"name,MEd [kNm],VEd [kN]\n{rows}"), "base": ("base.json", json.dumps(BASE))}


def is_of(record, number):
    return record["name"] == f"beam {number}." and abs(record["checks"][0]["demand"]["value"] - moment(number)) < 1e-6


def ask(client, number):
    """Sends one request of the mix. Gives the status that is due, the answer, and a test that it is its own."""
    kind, own = number % 20, f"beam {number}."
    if kind < 9:
        return 200, client.post("/v1/check", json=beam(number)), lambda answer: is_of(answer.json(), number)
    if kind < 12:
        answer = client.post("/v1/check", content=to_toml(beam(number)))
        return 200, answer, lambda answer: is_of(answer.json(), number)
    if kind == 12:
        return 200, client.post("/v1/check?format=html", json=beam(number)), lambda answer: f">{own}<" in answer.text
    if kind == 13:
        answer = client.post("/v1/predict?model=ec2-flexure", json=beam(number))
        return 200, answer, lambda answer: answer.json()["name"] == own
    if kind == 14:
        answer = client.post("/v1/schedule", files=table([number % 1600] * 10))
        return 200, answer, lambda answer: [is_of(row, number % 1600) for row in answer.json()["beams"]] == [True] * 10
    if kind < 17:
        answer = client.post("/v1/check", json=beam(number), params={"set": f"section.width={number} kN"})
        return 422, answer, lambda answer: f'"{number} kN"' in answer.json()["faults"][0]["problem"]
    if kind == 17:
        answer = client.post("/v1/check", json=beam(number), params={"format": own})
        return 422, answer, lambda answer: own in answer.json()["faults"][0]["problem"]
    if kind == 18:
        answer = client.post("/v1/check", content=json.dumps(beam(number))[:-1])
        return 422, answer, lambda answer: "not valid JSON" in answer.text
    return 413, client.post("/v1/check", content=b" " * 1_000_001), lambda answer: "over 1 MB" in answer.text


def load(url, requests=REQUESTS):
    """Each client sends its next request as soon as it has an answer."""
    start = time.perf_counter()

    def run(first):
        outcomes = []
        with client_of(url) as client:
            for number in range(first, requests, CLIENTS):
                if (sent := time.perf_counter()) > start + MOST_SECONDS:
                    break
                try:
                    due, answer, is_own = ask(client, number)
                    outcome = "error" if answer.status_code != due else "right" if is_own(answer) else "foreign"
                except httpx.TransportError:
                    due, outcome = None, "error"
                outcomes.append((outcome, due, time.perf_counter() - sent))
        return outcomes

    with ThreadPoolExecutor(CLIENTS) as pool:
        outcomes, dues, times = zip(*(each for own in pool.map(run, range(CLIENTS)) for each in own), strict=True)
    return {
        "clients": CLIENTS,
        "requests": len(outcomes),
        "bad_requests": dues.count(413) + dues.count(422),
        "errors": outcomes.count("error"),
        "foreign_answers": outcomes.count("foreign"),
        "requests_per_second": len(outcomes) / (time.perf_counter() - start),
        "median": statistics.median(times),
        "99th_percentile": statistics.quantiles(times, n=100)[-1],
    }


def checks_beside(url, name, work):
    """The times of one client's checks, sent one after another while another client does its `work`."""
    with client_of(url) as client, client_of(url) as other, ThreadPoolExecutor(1) as pool:
        start, times = time.perf_counter(), []
        busy = pool.submit(work, other)
        while not times or (not busy.done() and time.perf_counter() < start + MOST_SECONDS):
            times.append(client.post("/v1/check", json=beam(1)).raise_for_status().elapsed.total_seconds())
        busy.result()
    return {
        f"{name}_took": time.perf_counter() - start,
        f"{name}_check_median": statistics.median(times),
        f"{name}_check_slowest": max(times),
    }


def long_schedule(client):
    client.post("/v1/schedule", files=table(range(LONG_ROWS))).raise_for_status()


def pdfs(client):
    for number in range(5):
        client.post("/v1/check?format=pdf", json=beam(number)).raise_for_status()


def oversize_sweep(url):
    """The time that it takes to refuse two million rows."""
    sweep = ["MEd=1 to 1400 by 1 kNm", "VEd=1 to 1400 by 1 kN"]
    with client_of(url) as client:
        answer = client.post("/v1/schedule", files=table([1]), params={"sweep": sweep})
    if answer.status_code != 413:
        raise RuntimeError(f"an oversize sweep got the status {answer.status_code}")
    return answer.elapsed.total_seconds()


def measure():
    """Counts, and times in seconds."""
    start = time.perf_counter()
    with serving() as url:
        return {
            "start_up": time.perf_counter() - start,
            **load(url),
            "sweep_refused_in": oversize_sweep(url),
            **checks_beside(url, "idle", lambda client: time.sleep(2)),
            **checks_beside(url, "schedule", long_schedule),
            **checks_beside(url, "pdfs", pdfs),
        }


if __name__ == "__main__":
    for name, value in measure().items():
        print(f"{name:24} {value:10.4g}")
