"""A firm's own input and check. Each runs in a process of its own, since registering lasts for the process."""

import subprocess
import sys

CELL = """
import codecheck
from codecheck.extend import Annex, Check, Input, RuleError, RuleSet, Source, Symbols, register

MANUAL = Source("Office manual", "unconfirmed")
S = Symbols(h=("height", "mm"), H=("headroom", "mm"), h_max=("largest height", "mm"))
rules = RuleSet("office", MANUAL, S, "any beam")
tallest = rules("tallest", "h_max = H / SHARE", "Largest height")

def check_height(c):
    c.given(S.H, "office.headroom")
    c.compare(c.given(S.h, "section.height"), c.apply(tallest), "Height", MANUAL)

headroom = Input("office.headroom", "Height of the storey.", "3 m", low=2, high=10)
register(rules, headroom, Check("height", "Height", check_height), Annex("ours", MANUAL, {}), codes=["ec2-2004"])
"""
BEAM = """
import pytest
beam = {
    "code": "ec2-2004", "checks": ["height"], "section": {"width": "300 mm", "height": "500 mm"},
    "concrete": {"class": "C30/37"}, "steel": {"yield_strength": "500 MPa"},
    "bars": [{"area": "9 cm2", "depth": "450 mm"}], "actions": {"moment": "50 kNm"},
}
"""


def run(*cells):
    done = subprocess.run([sys.executable, "-c", "\n".join(cells)], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


def test_a_cell_that_is_run_again_replaces_what_it_added():
    checks = """
report = codecheck.check(beam, changes={"office.headroom": "4 m"})
assert report.utilisation == pytest.approx(500 / (4000 / 5))
assert codecheck.rule("office.tallest").formula.endswith("5")
assert codecheck.verify(report.to_dict()).holds
assert codecheck.check(beam).status == "incomplete"

for typed, key in (({"headroom": "4 kN"}, "office.headroom"), ({"headrom": "4 m"}, "office.headrom"), (4, "office")):
    with pytest.raises(codecheck.InputError) as refusal:
        codecheck.check(beam | {"office": typed})
    assert [fault.key for fault in refusal.value.faults] == [key]

rows = [{"name": "A", "office.headroom": "4 m"}, {"name": "B", "office.headroom": "2 m"}]
assert [row["status"] for row in codecheck.schedule(rows, base=beam).to_dict()["beams"]] == ["pass", "fail"]

for taken in (Check("flexure", "Mine", check_height), Check("height", "Another's", print), Annex("UK", MANUAL, {}),
              Input("section.camber", "Camber.", "5 mm"), Input("office.grade", "Grade.", "C", choices=["A", "B"])):
    with pytest.raises(RuleError):
        register(taken, codes=["ec2-2004"])
"""
    run(CELL.replace("SHARE", "4"), CELL.replace("SHARE", "5"), BEAM, checks)
