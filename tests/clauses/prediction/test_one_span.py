import pytest

import codecheck
from tests.clauses.prediction.beams import PLAIN, SHEET

TESTED = PLAIN | {"test": {"setup": "four-point", "shear_span": "1 m"}}
LINKS = {"diameter": "8 mm", "spacing": "200 mm"}
SPAN = [{"length": "3 m"}]


@pytest.mark.parametrize("model", ["said-wu", "ec2-shear"])
def test_lists_of_one_are_the_single_tables(model):
    single = {"span": SPAN[0], "stirrups": LINKS, "flexural_strengthening": SHEET | {"length": "2 m"}}
    listed = {
        "section": {"width": "200 mm", "height": "500 mm"},
        "spans": [SPAN[0] | {"height": "400 mm"}],
        "stirrups": [LINKS | {"span": 1}],
        "flexural_strengthening": [SHEET | {"start": "0.5 m", "end": "2.5 m"}],
    }
    assert codecheck.predict(TESTED | listed, model).results == codecheck.predict(TESTED | single, model).results


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"spans": SPAN * 2}, "spans"),
        ({"supports": [{"kind": "fixed"}, {"kind": "pinned"}]}, "supports"),
        ({"stirrups": [LINKS, LINKS | {"end": "1 m"}]}, "stirrups"),
        ({"flexural_strengthening": SHEET | {"end": "2 m"}}, "flexural_strengthening.end"),
        ({"bars": [PLAIN["bars"][0] | {"start": "0.5 m"}]}, "bars.1.start"),
    ],
)
def test_more_than_one_uniform_span_is_refused(changes, key):
    with pytest.raises(codecheck.InputError, match="predict takes") as refusal:
        codecheck.predict(TESTED | {"spans": SPAN} | changes, "ec2-shear")
    assert [fault.key for fault in refusal.value.faults] == [key]
