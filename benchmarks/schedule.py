"""Times tables of beams: in memory, and from CSV to CSV as a whole process.

Run it with `python -m benchmarks.schedule`, or add `--million` for a million rows too. The beams are seeded and all
differ: widths, depths, bars, links and forces are drawn at random, in proportions that let most of them pass.
"""

import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

import codecheck
from benchmarks import building
from codecheck.model import to_toml

ROWS = 100_000
PLAIN = {"code": "ec2-2004", "checks": ["flexure", "shear"], "steel": {"yield_strength": "500 MPa"}}
STRENGTHENED = {
    "code": "aci440.2r-17",
    "steel": {"yield_strength": "420 MPa"},
    "loads": [{"case": "dead"}, {"case": "live"}],
    "flexural_strengthening": {
        "system": "bonded-frp",
        "fibre": "carbon",
        "exposure": "interior",
        "modulus": "37 GPa",
        "strength": "621 MPa",
        "thickness": "1.02 mm",
    },
}
# The command runs as the only child of this, whose own memory is then not counted as the command's.
_MEASURE = """
import resource, subprocess, sys, time
start = time.perf_counter()
status = subprocess.call(sys.argv[1:], stdout=subprocess.DEVNULL)
print(status, time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def sections(rows, random):
    width, height = random.integers(20, 51, rows) * 10.0, random.integers(40, 91, rows) * 10.0
    depth = height - random.integers(45, 70, rows)
    return {
        "name": [f"B{row + 1}" for row in range(rows)],
        "b [mm]": width,
        "h [mm]": height,
        "d [mm]": depth,
        "As [mm2]": np.round(width * depth * random.uniform(0.005, 0.015, rows), 1),
        "fck [MPa]": random.choice([25.0, 30.0, 35.0, 40.0], rows),
        "stirrups.diameter [mm]": random.choice([8.0, 10.0, 12.0], rows),
        "stirrups.spacing [mm]": random.integers(4, 9, rows) * 25.0,
    }


def usable_moment(table):
    return table["As [mm2]"] * 400 * 0.9 * table["d [mm]"] / 1e6


def plain_beams(rows):
    random = np.random.default_rng(1)
    table = sections(rows, random)
    table["MEd [kNm]"] = np.round(usable_moment(table) * random.uniform(0.4, 1.15, rows), 2)
    table["VEd [kN]"] = np.round(table["b [mm]"] * table["d [mm]"] * random.uniform(0.3, 1.5, rows) / 1e3, 2)
    return table


def strengthened_beams(rows):
    random = np.random.default_rng(2)
    table = sections(rows, random)
    span = np.round(table["h [mm]"] * random.uniform(9, 14, rows) / 1e3, 2)
    load = 8 * usable_moment(table) / span**2
    return table | {
        "span.length [m]": span,
        "loads.1.uniform [kN/m]": np.round(load * random.uniform(0.15, 0.3, rows), 2),
        "loads.2.uniform [kN/m]": np.round(load * random.uniform(0.2, 0.45, rows), 2),
        "flexural_strengthening.plies": random.integers(1, 4, rows),
        "flexural_strengthening.width [mm]": table["b [mm]"] - 20,
        "flexural_strengthening.length [m]": np.round(span - 0.2, 2),
    }


def seconds_in_memory(table, base, repeats):
    times = []
    # The first run imports and compiles, and is not counted.
    for _ in range(repeats + 1):
        start = time.perf_counter()
        result = codecheck.schedule(table, base=base)
        times.append(time.perf_counter() - start)
    statuses = [column for heading, column in result.columns().items() if heading.endswith(".status")]
    if result.counts["error"] or any((column == "not-checked").mean() > 0.01 for column in statuses):
        raise RuntimeError(f"the time would be that of checks that did not run: {result}")
    return statistics.median(times[1:])


def plain_in_memory(rows=ROWS, repeats=5):
    """Median seconds to validate and check a mapping of columns in bending and shear, to Eurocode 2."""
    return seconds_in_memory(plain_beams(rows), PLAIN, repeats)


def strengthened_in_memory(rows=ROWS, repeats=5):
    """Median seconds for beams with bonded FRP on loaded spans, with all the checks of ACI 440.2R."""
    return seconds_in_memory(strengthened_beams(rows), STRENGTHENED, repeats)


def write_csv(path, table):
    with path.open("w") as file:
        file.write(",".join(table) + "\n")
        columns = (np.asarray(column).tolist() for column in table.values())
        file.writelines(",".join(map(str, row)) + "\n" for row in zip(*columns, strict=True))


def _command(table, base, output="results.csv", forces=None, options=()):
    """The seconds and the peak memory in bytes of the whole command, and the lines that it wrote."""
    with tempfile.TemporaryDirectory() as folder:
        write_csv(Path(folder, "beams.csv"), table)
        Path(folder, "base.toml").write_text(to_toml(base))
        command = [sys.executable, "-m", "codecheck", "schedule", "beams.csv", "--base", "base.toml", "-o", output]
        if forces:
            write_csv(Path(folder, "forces.csv"), forces)
            command += ["--forces", "forces.csv"]
        measured = subprocess.run(
            [sys.executable, "-c", _MEASURE, *command, *options], capture_output=True, text=True, check=True, cwd=folder
        )
        status, seconds, peak = measured.stdout.split()
        if status not in ("0", "1") or Path(folder, output).read_bytes().count(b"\n") <= len(table["name"]):
            raise RuntimeError(f"the command did not check every row: {measured.stderr}")
    return float(seconds), int(peak) * (1 if sys.platform == "darwin" else 1024)


def csv_to_csv(rows=ROWS):
    """The seconds and the peak memory in bytes of the whole command, on the plain beams."""
    return _command(plain_beams(rows), PLAIN)


def csv_to_json(rows=ROWS):
    return _command(plain_beams(rows), PLAIN, "results.json")


def export(combined=True):
    """The same for an export of 500,000 rows with all six forces, and all the checks of Eurocode 2.

    It holds 2,500 beams with 10 stations and 20 combinations, or else 10,000 beams with 5 load cases.
    """
    beams, forces = building.frame(2500 if combined else 10_000, 10, 18 if combined else 0)
    return _command(beams, building.BASE, forces=forces)


def sheets(beams=100):
    """The seconds in which the command also writes each beam's sheet as PDF, on every core."""
    return _command(plain_beams(beams), PLAIN, options=["--sheets", "sheets"])[0]


def main():
    plain, strengthened = plain_in_memory(), strengthened_in_memory()
    print(f"{ROWS:,} beams in memory, bending and shear: {plain:.3f} s, {plain / ROWS * 1e6:.2f} µs a beam")
    print(f"{ROWS:,} strengthened beams, all checks: {strengthened:.3f} s, {strengthened / plain:.1f} times that")
    for rows in (ROWS, 10 * ROWS) if "--million" in sys.argv else (ROWS,):
        seconds, peak = csv_to_csv(rows)
        print(f"{rows:,} rows, CSV to CSV: {seconds:.2f} s, {peak / 1e6:.0f} MB")
        as_json, peak = csv_to_json(rows)
        print(f"{rows:,} rows, CSV to JSON: {as_json:.2f} s, {peak / 1e6:.0f} MB, {as_json / seconds:.1f} times that")
    for combined, what in ((True, "combinations"), (False, "load cases")):
        seconds, peak = export(combined)
        print(f"An export of 500,000 rows of {what}, all checks: {seconds:.1f} s, {peak / 1e6:.0f} MB")
    print(f"100 sheets as PDF: {sheets():.1f} s")


if __name__ == "__main__":
    main()
