"""The same procedures give the same report on one beam and on its row among columns: an invariant."""

import numpy as np
import pytest

import codecheck
from codecheck.jobs.assessment import Assessment
from codecheck.rules.verdicts import STATUSES
from tests.random_beams import random_beam, unusual_beam

ROWS = 16


def as_columns(rows):
    def column(values):
        if isinstance(values[0], float):
            return np.array(values)
        return values[0] if len(set(values)) == 1 else np.array(values, dtype=object)

    return {key: column([row[key] for row in rows]) for key in rows[0]}


def approximately(value):
    if isinstance(value, dict):
        return {key: approximately(each) for key, each in value.items()}
    if isinstance(value, list):
        return [approximately(each) for each in value]
    return pytest.approx(value, rel=1e-8, abs=1e-12) if isinstance(value, float) else value


@pytest.mark.parametrize("layout", range(48))
def test_each_row_equals_its_beam_alone(layout):
    assert_rows_equal_their_beams([random_beam(layout, row) for row in range(ROWS)])


@pytest.mark.parametrize("layout", range(40))
def test_each_row_equals_its_beam_alone_with_fabric_or_a_research_model(layout):
    assert_rows_equal_their_beams([unusual_beam(layout, row) for row in range(4)])


def assert_rows_equal_their_beams(raw):
    beams = [codecheck.load(beam).inputs() for beam in raw]
    inputs = as_columns(beams)
    together = Assessment(inputs, size=len(beams))
    columns = {result.check.id: result.columns(inputs) for result in together.checks}
    for row, beam in enumerate(beams):
        alone = Assessment(beam).summary()
        assert together.summary(row) == approximately(alone)
        for check in alone["checks"]:
            column = columns[check["id"]]
            assert STATUSES[column["severity"][row]] == check["status"]
            assert [column[name][row] for name in ("governing", "case", "reason")] == [
                check[name] for name in ("governing", "case", "reason")
            ]
            if check["capacity"]:
                assert column["capacity"][row] == pytest.approx(check["capacity"]["value"], rel=1e-8)
