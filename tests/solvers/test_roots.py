"""Roots against closed forms, and against scipy's brentq as a peer."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq

from codecheck.rules.rows import take
from codecheck.solvers.roots import find_root

TARGETS = np.random.default_rng(1).uniform(-2, 60, 200)


def kinked(x):
    return np.minimum(x**3, 4 * x) + np.sqrt(x)


def test_a_column_gives_what_each_row_gives_alone_and_what_brentq_does():
    column = find_root(
        lambda x, rows: (kinked(x), TARGETS if rows is None else take(TARGETS, rows)), *_ends(0, 10)
    ).value
    for target, together in zip(TARGETS, column, strict=True):
        alone = find_root(lambda x, _, target=target: (float(kinked(x)), float(target)), 0.0, 10.0).value
        expected = brentq(lambda x, t: kinked(x) - t, 0, 10, (target,), xtol=1e-14) if 0 < target < 43.1 else math.nan
        assert (alone, together) == pytest.approx((expected, expected), rel=1e-10, nan_ok=True)


def _ends(low, high):
    return np.full(len(TARGETS), float(low)), np.full(len(TARGETS), float(high))


def test_a_jump_is_no_root():
    assert math.isnan(find_root(lambda x, _: (math.floor(x), 1.5), 0.0, 4.0).value)


def test_nan_is_no_root():
    assert math.isnan(find_root(lambda x, _: (math.nan if 1 < x < 3 else x, 2.0), 0.0, 4.0).value)


@pytest.mark.parametrize("target", [1.0, 4.0])
def test_a_root_at_an_end(target):
    assert find_root(lambda x, _: (x, target), 1.0, 4.0).value == target


def test_a_scan_finds_the_first_of_two_roots():
    def sides(x, _):
        return x * (4 - x), 3.0

    assert math.isnan(find_root(sides, 0.0, 4.0).value)
    assert find_root(sides, 0.0, 4.0, scan=7).value == pytest.approx(1)
    assert find_root(sides, *_ends(0, 4), scan=7).value == pytest.approx(np.ones(len(TARGETS)))


@pytest.mark.parametrize("peak", [0.01, 0.3, 1.7, 2.0, 3.7, 3.99])
@pytest.mark.parametrize("hump", [np.square, np.abs])
def test_a_scan_finds_two_roots_within_one_of_its_parts(peak, hump):
    """The roots lie 0.001 either side of the peak. A hump that stops just short has none."""

    def sides(depth):
        return lambda x, _: (1 + depth - hump(x - peak), 1.0)

    assert find_root(sides(hump(0.001)), 0.0, 4.0, scan=7).value == pytest.approx(peak - 0.001)
    assert find_root(sides(hump(0.001)), *_ends(0, 4), scan=7).value == pytest.approx(peak - 0.001)
    assert math.isnan(find_root(sides(-1e-9), 0.0, 4.0, scan=7).value)
