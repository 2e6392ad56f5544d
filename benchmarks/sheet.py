"""Times the PDF of the ACI 440 starter beside mento's one section, and measures the memory of the largest sheets."""

import itertools
import re
import subprocess
import sys
import tomllib
from pathlib import Path

import codecheck

from .one_beam import BEAM, seconds, with_mento

ACTIONS = 1000


def pdf():
    """Seconds to check the beam and write its standard sheet. No two loads are alike, so that no cache answers."""
    beam, loads = tomllib.loads(codecheck.init("aci440")), (1.7 + each / 1000 for each in itertools.count())
    return seconds(
        lambda: codecheck.check(beam, changes=[f"loads.2.uniform={next(loads):.3f} kip/ft"]).render("pdf"), 9
    )


def _write_largest(depth):
    actions = [
        {"name": f"Case {each}", "moment": f"{100 + each / 20} kNm", "shear": f"{90 - each / 20} kN"}
        | {"service_moment": f"{70 + each / 30:.2f} kNm", "sustained_moment": f"{50 + each / 40} kNm"}
        for each in range(ACTIONS)
    ]
    beam = {key: value for key, value in BEAM.items() if key != "checks"} | {"actions": actions}
    codecheck.check(beam).render("pdf", depth=depth)
    # Not getrusage, whose peak a child inherits from its parent.
    print(1024 * int(re.search(r"VmHWM:\s*([0-9]+)", Path("/proc/self/status").read_text())[1]))


def peak(depth):
    """The most bytes that a process holds while it prints a beam with as many actions as a beam may have."""
    script = f"from benchmarks.sheet import _write_largest; _write_largest({depth!r})"
    return int(subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stdout)


def rows(mento):
    ours = pdf()
    yield (
        "ACI 440 starter to a standard PDF",
        f"{ours * 1e3:.0f} ms",
        f"mento {mento * 1e3:.1f} ms",
        f"{mento / ours:.2f}×",
    )
    memory = "; ".join(f"{peak(depth) / 1e6:.0f} MB" for depth in ("standard", "full"))
    yield f"{ACTIONS:,} actions to a PDF, whole process: standard; full", memory, "", ""


if __name__ == "__main__":
    for row in rows(seconds(with_mento, 50)):
        print(f"| {' | '.join(row)} |", flush=True)
