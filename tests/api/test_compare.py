import pytest

import codecheck
from tests.clauses.prediction.beams import TO_CHECK

BEAM = TO_CHECK | {"actions": {"moment": "80 kNm", "shear": "30 kN"}}


def test_the_second_code_gives_what_it_gives_alone_and_leaves_the_verdict():
    alone = codecheck.check(BEAM, changes={"code": "aci318-19"})
    report = codecheck.check(BEAM, compare="ACI 318-19")
    compared = report.to_dict()["comparison"]
    assert (compared["code"], compared["status"]) == ("aci318-19", alone.status)
    assert {c["id"]: c["utilisation"] for c in compared["checks"]} == {
        id: check.utilisation for id, check in alone.checks.items()
    }
    assert report.checks == codecheck.check(BEAM).checks
    assert "Utilisations under the two codes" in report.render("md").decode()


@pytest.mark.parametrize(
    ("asked", "nearest", "differs"),
    [
        ("aci318-25", "aci318-19", "hooks"),
        ("ACI CODE-318-25", "aci318-19", "hooks"),
        ("ACI 318M-14", "aci318-19", "size factor"),
        ("ACI PRC-440.2-23", "aci440.2r-17", "fibre anchors"),
        ("ACI 549.4R-20", "aci549.4r-13", "not on record"),
        ("Eurocode 2", "ec2-2004 or ec2-2023", "editions"),
    ],
)
def test_an_edition_that_is_not_here_gets_the_nearest(asked, nearest, differs):
    for arguments in ({"changes": {"code": asked}}, {"compare": asked}):
        with pytest.raises(codecheck.InputError, match=f"the nearest is {nearest}.*{differs}"):
            codecheck.check(BEAM, **arguments)
