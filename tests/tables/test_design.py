"""`schedule --design`. The reference is `check` on each beam as it is proposed."""

import pytest

import codecheck
from codecheck.api.products import read_products
from tests.tables.helpers import BASE, CLEAN, column, refusal, run
from tests.tables.test_forces import export, row

NEW = BASE | {"checks": ["flexure", "shear"], "section": {"cover": "30 mm"}, "concrete": {"class": "C30/37"}}


def test_beams_with_no_bars_get_those_that_their_forces_need():
    sizes = "name,b [mm],h [mm]\n101,300,500\n102,200,250\n103,x,500"
    rows = [row(member, at=at, M3=M, V2=V) for member in (101, 102) for at, M, V in ((0, -300, 150), (3, 120, 0))]
    result = run(sizes, base=NEW, forces=export(*rows), design=True)
    assert column(result, "status") == ["pass", "fail", "error"]
    assert column(result, "proposal")[1].startswith("nothing that fits passes")
    assert column(result, "reason")[2].startswith("cell B4")
    report = codecheck.check(result.beam(0))
    assert 0.85 < report.checks["flexure"].utilisation <= 1
    assert {"top", "bottom"} == {bars["face"] for bars in result.beam(0)["bars"]}
    assert result.to_dict()["beams"][0]["proposal"] == column(result, "proposal")[0]
    assert "Proposals" in result.render("md").decode()


def test_only_the_beams_that_fail_are_strengthened():
    parts = {"actions.dead_moment": "20 kNm", "actions.live_moment": "10 kNm"}
    result = run(CLEAN, changes=parts, design=True, products="generic")
    assert column(result, "status") == ["pass", "pass", "fail"]
    assert ["flexural_strengthening" in result.beam(at) for at in range(3)] == [False, True, False]
    assert column(result, "proposal")[0] == "none needed"
    assert column(result, "proposal")[2].startswith("no strengthening passes")


def test_what_to_vary_needs_a_design():
    assert "add --design" in refusal(CLEAN, vary=["bars"])
    assert "did you mean" in refusal(CLEAN, design=True, vary=["barz"])


def test_a_list_of_products_names_what_is_not_read():
    rows = b"name,thickness [mm],price\nStrip,1.2,32\n"
    with pytest.warns(UserWarning, match='products.csv: Rows that stand outside the table.*"Prices of May"'):
        assert len(read_products(("products.csv", b"Prices of May\n" + rows))) == 1
    with pytest.raises(codecheck.InputError, match="column B: has values but no heading"):
        read_products(("products.csv", rows.replace(b"thickness [mm]", b"")))
