"""A row of a table is that beam: an invariant, with `check` as the reference."""

import csv
import io
import pickle
import random

import pandas as pd
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import codecheck
from codecheck.tables import outcomes
from codecheck.tables.layers import flatten
from tests.random_beams import random_beam
from tests.tables.helpers import BASE, CLEAN, approximately, column, refusal, run


def as_csv(beams):
    rows, file = [flatten(beam) for beam in beams], io.StringIO()
    writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
    writer.writeheader()
    writer.writerows(rows)
    return file.getvalue().encode()


@settings(max_examples=4, phases=[Phase.generate])
@given(st.lists(st.integers(0, 10_000), min_size=4, max_size=4, unique=True), st.integers(0, 10_000))
def test_each_row_of_a_mixed_table_equals_check_on_its_beam(layouts, seed):
    beams = [random_beam(layout, seed + row) for at, layout in enumerate(layouts) for row in range(6 if at < 2 else 1)]
    random.Random(seed).shuffle(beams)
    result = codecheck.schedule(as_csv(beams))
    columns = result.columns()
    for row, (beam, record) in enumerate(zip(beams, result.to_dict()["beams"], strict=True)):
        alone = codecheck.check(beam)
        assert codecheck.load(record["input"]).inputs() == codecheck.load(beam).inputs()
        expected = {key: value for key, value in alone.to_dict().items() if key in record and key != "input"}
        (expected["envelope"] or {}).pop("along", None)
        assert {"status", "verdict", "checks", "results", "omitted", "warnings"} <= expected.keys()
        assert {key: record[key] for key in expected} == approximately(expected)
        assert (columns["verdict"][row], columns["warnings"][row].splitlines()) == (alone.verdict, alone.warnings)
        for id, check in alone.checks.items():
            assert columns[f"{id}.status"][row] == check.status
            if check.utilisation is not None:
                assert columns[f"{id}.utilisation"][row] == pytest.approx(check.utilisation)


def test_batches_do_not_change_the_results(monkeypatch):
    table = as_csv([random_beam(layout, row) for row in range(3) for layout in (1, 2)])
    whole, calls = codecheck.schedule(table).to_dict(), []
    monkeypatch.setattr(outcomes, "BATCH", 2)
    assert codecheck.schedule(table, progress=lambda *done: calls.append(done)).to_dict() == approximately(whole)
    assert calls == [(2, 6), (3, 6), (5, 6), (6, 6)]


def test_a_narrowed_table_says_so():
    assert run(CLEAN, changes={"actions.moment": "1 kNm"}).verdict == "pass: flexure only"


def test_a_row_opens_as_a_report_and_a_bad_one_raises():
    result = run(CLEAN.replace("603.2", "x"))
    assert result.report(-1).checks["flexure"].capacity.value == pytest.approx(629.58, rel=1e-4)
    with pytest.raises(codecheck.InputError, match="cell E3"):
        result.beam(1)


def test_a_sweep_tries_every_combination():
    result = run(CLEAN, sweep=["fck=25 to 35 by 5 MPa", "annex=recommended,UK"])
    assert len(result) == 18
    assert column(result, "concrete.strength [MPa]")[:6] == [25, 25, 30, 30, 35, 35]
    assert column(result, "name")[2] == "B1 (concrete.strength = 30 MPa, annex = recommended)"
    assert column(result, "flexure.capacity")[2] == pytest.approx(220.98, rel=1e-4)


def test_a_base_alone_is_swept_and_a_decimal_step_reaches_its_end():
    result = run(None, base=run(CLEAN).beam(0), sweep={"h": "0.4 m to 0.7 m by 100 mm", "concrete.class": ["C30/37"]})
    assert column(result, "section.height [mm]") == [400, 500, 600, 700]
    assert column(result, "status") == ["error", "pass", "pass", "pass"]


@pytest.mark.parametrize(
    ("sweep", "says"),
    [
        ("h=400 to 700 mm", "has no step"),
        ("h=400 to 700 by 0 mm", "step of zero"),
        ("h=400,500", "has no unit"),
        ("h=400 to 700 by 1e-9 mm", "more than 2,000,000 values"),
        ("h=400 to 700 by 0.0004 mm", "the sweep: has more than 2,000,000 rows"),
        ("section.hieght=1 m", "did you mean section.height?"),
    ],
)
def test_a_bad_sweep_is_refused(sweep, says):
    assert says in refusal(CLEAN, sweep=[sweep])


def test_the_function_and_its_result_can_be_pickled():
    result = pickle.loads(pickle.dumps(codecheck.schedule))(CLEAN.encode(), base=BASE)
    assert pickle.loads(pickle.dumps(result)).to_dict() == result.to_dict()


def test_dask_gives_the_same_results_on_a_local_cluster():
    import dask.dataframe
    from distributed import Client, LocalCluster

    base, meta = BASE, {"name": object, "status": object, "flexure.utilisation": float}

    def checked(part):
        return pd.DataFrame(codecheck.schedule(part, base=base).columns()).reindex(columns=list(meta)).astype(meta)

    frame = pd.concat([pd.read_csv(io.StringIO(CLEAN))] * 4, ignore_index=True)
    frame["MEd [kNm]"] += frame.index
    frame.loc[:2, "d [mm]"] = 9000
    options = {"processes": False, "protocol": "tcp://", "host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
    cluster = LocalCluster(n_workers=2, threads_per_worker=1, scheduler_kwargs={"dashboard": False}, **options)
    with cluster, Client(cluster):
        spread = dask.dataframe.from_pandas(frame, npartitions=4).map_partitions(checked, meta=meta).compute()
    pd.testing.assert_frame_equal(spread.reset_index(drop=True), checked(frame), check_dtype=False)
    assert set(spread["status"]) == {"pass", "fail", "error"}
