"""The example notebooks run, and show what their text says that they show."""

import os
import subprocess
import sys

import pytest

from tests.docs import notebooks
from tests.docs.snippets import ROOT

SHOWN = {
    "continuous_beam": ["12 kN/m: pass", "24 kN/m: fail", "[svg: <svg", "= 20 MPa", "[html: "],
    "building": ["'fail': 1", "grid D", "'flexure'", "'pass'\n"],
    # By hand: 0.41 sqrt(34.47 / (2 * 37000 * 1.02)), and 3000 - 2400 against the second span's 700.
    "rules": ["0.008762", "('fail', Amount(value=700.0, unit='mm'), Amount(value=600.0, unit='mm'))"],
}


@pytest.mark.parametrize("notebook", sorted((ROOT / "examples").glob("*.ipynb")), ids=lambda path: path.stem)
def test_a_notebook_runs(notebook, tmp_path):
    environment = os.environ | {"MPLBACKEND": "Agg", "PYTHONIOENCODING": "utf-8"}
    call = [sys.executable, notebooks.__file__, notebook]
    done = subprocess.run(call, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    assert [text for text in SHOWN[notebook.stem] if text not in done.stdout] == [], done.stdout
