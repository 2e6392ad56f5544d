"""The largest live load is held to its definition: `check` passes at it, and fails just above."""

import pytest

import codecheck
from codecheck.jobs import live_load
from tests.clauses.prediction.beams import SHEET, TO_CHECK

BEAM = TO_CHECK | {
    "code": "aci440.2r-17",
    "checks": ["flexure", "strengthening-limit"],
    "flexural_strengthening": SHEET | {"plies": 2},
    "span": {"length": "4 m"},
    "loads": [{"case": "dead", "uniform": "13 kN/m"}, {"case": "live", "uniform": "20 kN/m"}],
}


def test_before_and_after():
    record = codecheck.check(BEAM).to_dict()
    before, after = record["live_load"].values()
    # By hand: the bare 89.3 kN m is 44.6 kN/m, of which 1.2 x 14.9 is dead, which leaves 16.7 kN/m of live load.
    assert (before["factor"], before["check"]) == (0.83, "flexure")
    checks = [
        codecheck.check(BEAM, changes={"loads.2.uniform": f"{20 * (after['factor'] + more)} kN/m"}).checks
        for more in (0, 0.01)
    ]
    assert [each[after["check"]].status for each in checks] == ["pass", "fail"]
    (table,) = (note for note in record["notes"] if note.get("role") == "live-load")
    assert [row[1] for row in table["rows"]] == pytest.approx([16.6, 20 * after["factor"]])


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"loads.1.uniform": "90 kN/m", "checks": "flexure"}, {"factor": 0, "check": "flexure"}),
        ({"checks": "minimum-steel"}, {"factor": None, "check": ""}),
        ({"checks": "flexure,crack-width"}, {"unchecked": ["crack-width"]}),
    ],
)
def test_where_there_is_no_plain_answer(changes, expected):
    assert live_load.largest(codecheck.load(BEAM, changes).inputs()).items() >= expected.items()


def test_a_very_large_beam_is_spared_the_search_and_says_so(monkeypatch):
    monkeypatch.setattr(live_load, "MOST_INPUTS", 10)
    record = codecheck.check(BEAM).to_dict()
    assert "live_load" not in record
    assert "not worked out" in record["notes"][0]["text"]


@pytest.mark.parametrize(
    "changes",
    [{"flexural_strengthening": None}, {"loads": None, "actions": {"moment": "90 kNm", "live_moment": "20 kNm"}}],
)
def test_there_is_none_for_a_plain_beam_or_for_combined_forces(changes):
    assert "live_load" not in codecheck.check(BEAM, changes=changes).to_dict()
