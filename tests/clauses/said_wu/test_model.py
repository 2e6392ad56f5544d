import pytest

import codecheck
from tests.clauses.prediction.beams import PLAIN, SHEET


def predicted(**sheet):
    return codecheck.predict(PLAIN | {"flexural_strengthening": SHEET | sheet}, "said-wu").results


def test_the_moment_at_debonding():
    # By hand: 0.23 x 30^0.2 / 28900^0.35 = 0.01247 gives 72.07 kN beside the bars' 300. At x = 79.5 the concrete is at
    # 3.09 per mille, with a mean of 0.784 f_c and its force at 32.6 mm: 300 x 0.3274 + 72.07 x 0.3674.
    results = predicted()
    assert (results["moment"].value, results["mode"]) == (pytest.approx(124.7, rel=3e-3), "debonding")


def test_it_is_never_below_the_plain_beam():
    assert predicted(strain_limit=0.001)["moment"].value == pytest.approx(100.5)
