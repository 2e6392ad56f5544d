"""What must hold of every whole beam, on seeded random ones."""

import numpy as np
import pytest

import codecheck
from codecheck.jobs.assessment import Assessment
from codecheck.mechanics.member import analysed, bent_shape, candidates, curtailed
from tests.clauses.test_columns import assert_rows_equal_their_beams
from tests.members import beams
from tests.members.beams import utilisations, whole_beam
from tests.rules.test_lines import assert_calculator_exact


@pytest.mark.parametrize("change", [beams.mirrored, beams.reordered, beams.split], ids=lambda change: change.__name__)
@pytest.mark.parametrize("seed", range(4))
def test_the_way_a_beam_is_typed_changes_nothing(seed, change):
    beam = whole_beam(seed)
    assert utilisations(change(beam)) == pytest.approx(utilisations(beam), rel=1e-5)


@pytest.mark.parametrize("seed", range(12, 15))
def test_more_of_every_load_never_improves_a_verdict(seed):
    beam, order = whole_beam(seed), ["pass", "incomplete", "fail"]
    beam["parameters"]["self_weight"] = "none"
    statuses = [
        Assessment(codecheck.load(beams.scaled(beam, k)).inputs(), traced=False).summary()["status"]
        for k in (0.3, 1, 2, 6)
    ]
    assert statuses == sorted(statuses, key=order.index)


@pytest.mark.parametrize("seed", range(20, 26))
def test_ten_times_as_many_stations_change_no_utilisation(seed, monkeypatch):
    beam = whole_beam(seed)
    usual = utilisations(beam)
    for module, name in ((analysed, "GRID"), (curtailed, "STEPS"), (bent_shape, "CELLS")):
        monkeypatch.setattr(module, name, 10 * getattr(module, name))
    assert utilisations(beam) == pytest.approx(usual, rel=0.005)


@pytest.mark.parametrize("seed", range(36, 42))
def test_no_station_that_is_passed_over_is_worse(seed, monkeypatch):
    ids, beam = ["flexure", "steel-stress", "concrete-stress", "shear"], whole_beam(seed)
    usual = {id: check.utilisation for id, check in codecheck.check(beam, only=ids).checks.items()}
    monkeypatch.setattr(analysed, "GRID", 40)
    monkeypatch.setattr(candidates, "_tops", lambda member, standing, *_: np.arange(len(standing.table)))
    every = {id: check.utilisation for id, check in codecheck.check(beam, only=ids).checks.items()}
    assert every == pytest.approx(usual, rel=0.005)


@pytest.mark.parametrize("layout", range(48, 52))
def test_each_row_of_a_table_equals_its_beam_alone(layout):
    assert_rows_equal_their_beams([whole_beam(layout, row) for row in range(3)])


@pytest.mark.parametrize("layout", range(53, 56))
def test_each_row_equals_its_beam_alone_with_redistribution(layout):
    rows = [whole_beam(layout, row) | {"checks": ["flexure", "ductility", "shear"]} for row in range(2)]
    for beam, share in zip(rows, ("10 %", "25 %"), strict=True):
        beam["parameters"]["redistribution"] = share
    assert_rows_equal_their_beams(rows)


@pytest.mark.parametrize("seed", range(56, 59))
def test_the_sheet_verifies_and_can_be_redone_on_a_calculator(seed):
    record = codecheck.check(whole_beam(seed), only=beams.CHECKS).to_dict()
    found = codecheck.verify(record)
    assert found.holds, found.discrepancy
    assert_calculator_exact(record["steps"], "SI")
