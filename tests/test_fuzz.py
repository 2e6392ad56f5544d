import os
import subprocess
import sys
from pathlib import Path

import pytest

pytest.importorskip("resource")

SCRIPT = """
from tests.fuzz import faults, limit
limit(120)
for reader, count in dict(quantity=3000, formula=1000, heading=150, sheet=60, beam=600, check=10).items():
    print(*faults(reader, range(count)), sep="\\n", end="")
"""


def test_noise_is_read_or_refused_within_a_cap_on_time_and_memory():
    # Each thread of numpy's would reserve address space of its own.
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    root = Path(__file__).parent.parent
    done = subprocess.run([sys.executable, "-c", SCRIPT], cwd=root, env=environment, capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (0, ""), done.stderr
