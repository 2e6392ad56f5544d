"""Tables of forces joined to a schedule."""

import random

import pytest

import codecheck
from codecheck.tables import joining
from tests.tables.helpers import BASE, column, refusal, run

SECTIONS = "name,b [mm],h [mm],d [mm],As [mm2],bars.2.depth [mm],bars.2.area [mm2],fck [MPa]\n"
SECTIONS += "101,300,500,450,1256.6,50,402,30\n102,300,500,450,1256.6,50,402,30\n"
TOP = "TABLE:  Element Forces - Beams\nStory,Beam,Unique Name,Output Case,Case Type,Station,P,V2,V3,T,M2,M3\n"
TOP += ",,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n"


def row(member=101, case="ULS1", at=0, P=0, V2=0, T=0, M2=0, M3=0, kind="Combination", story="L1", label=None):
    return f"{story},{label or f'B{member - 100}'},{member},{case},{kind},{at},{P},{V2},0,{T},{M2},{M3}\n"


def export(*rows):
    return "forces.csv", (TOP + "".join(rows)).encode()


def test_the_governing_case_is_named_and_may_be_the_smaller_moment():
    result = run(SECTIONS, forces=export(row(M3=150, at=3), row(case="ULS2", at=6.5, M3=-70), row(102, M3=100)))
    assert column(result, "flexure.case") == ["ULS2 at 6.5 m", "ULS1 at 0 m"]
    assert column(result, "flexure.demand") == [70, 100]


def test_a_positive_p_is_tension_and_the_sheet_says_so():
    result = run(SECTIONS, forces=export(row(P=300, V2=60, M3=50), row(102, P=-300, V2=60, M3=50)), only=["shear"])
    assert [result.beam(at)["actions"][0]["axial"] for at in (0, 1)] == ["-300 kN", "300 kN"]
    # By hand, (0.12 k (100 rho fck)^(1/3) - 0.15 x 2 MPa) b d.
    assert column(result, "shear.capacity")[0] == pytest.approx(41.414, rel=1e-3)
    assert column(result, "status") == ["fail", "pass"]
    assert "positive in tension" in result.report(0).render("md").decode()


@pytest.mark.parametrize("code", ["ec2-2004", "aci318-19"])
@pytest.mark.parametrize("seed", range(4))
def test_no_row_that_governs_is_dropped(code, seed, monkeypatch):
    """The reference is `check` on a beam that has every row of its forces."""
    monkeypatch.setattr(joining, "_PAIRS_AT_ONCE", 30)
    draw = random.Random(seed)
    axial = [0, 8, 25, 400][seed]
    forces = {
        member: [
            (draw.randint(-axial, axial), draw.randint(-90, 90), draw.choice([0, *range(-70, 200, 7)]))
            for _ in range(25)
        ]
        for member in (101, 102)
    }
    rows = [
        row(member, f"C{at // 2}", at % 2, P, V, M3=M)
        for member, own in forces.items()
        for at, (P, V, M) in enumerate(own)
    ]
    base = BASE | {"code": code, "checks": None}
    base |= {"stirrups": {"diameter": "6 mm", "spacing": "280 mm"}} if seed % 2 else {}
    result = run(SECTIONS, base=base, forces=export(*rows))
    for at, own in enumerate(forces.values()):
        actions = [{"axial": f"{-P} kN", "shear": f"{V} kN", "moment": f"{M} kNm"} for P, V, M in own]
        assert len(result.beam(at)["actions"]) < len(actions)
        for id, check in codecheck.check(result.beam(at) | {"actions": actions}).checks.items():
            assert column(result, f"{id}.status")[at] == check.status
            if check.utilisation is not None:
                assert column(result, f"{id}.utilisation")[at] == pytest.approx(check.utilisation)


@pytest.mark.parametrize("large", [{"T": -60}, {"M2": -250}])
def test_torsion_or_a_minor_moment_counts_though_its_row_governs_nothing_else(large):
    """No stirrups resist the torsion, and all the steel at the full width gives only 216 kNm."""
    result = run(SECTIONS, forces=export(row(M3=90, T=1, M2=1), row(102, M3=90), row(102, "ULS2", M3=9, **large)))
    assert column(result, "status") == ["pass", "fail"]
    assert column(result, "out-of-plane.case")[1] == "ULS2 at 0 m"
    assert codecheck.check(result.beam(1)).status == "fail"


def test_beams_with_no_forces_and_forces_with_no_beam_are_reported():
    result = run(SECTIONS, forces=export(row(M3=90), row(107, M3=90)))
    assert column(result, "status") == ["pass", "incomplete"]
    assert "forces.csv has no forces for this beam." in result.to_dict()["beams"][1]["warnings"]
    assert result.warnings == ["Members of forces.csv that are not in the schedule, and so not checked: 107."]


def test_a_bad_force_is_an_error_of_its_beam():
    result = run(SECTIONS, forces=export(row(M3=90), row(M3="#REF!"), row(102, M3=90)))
    assert column(result, "status") == ["error", "pass"]
    assert column(result, "reason")[0].startswith("forces.csv, cell L5 (M3): holds the error")


def test_a_label_covers_all_its_storeys_unless_the_schedule_names_one():
    forces = export(row(M3=90), row(201, M3=120, story="L2", label="B1"))
    by_label = SECTIONS.replace("101", "b1").replace("102", "B1")
    assert column(run(by_label, forces=forces), "flexure.case") == ["ULS1 at 0 m on L2"] * 2
    by_storey = by_label.replace("name", "Storey,name").replace("b1", "L1,b1").replace("B1", "L2,B1")
    assert column(run(by_storey, forces=forces), "flexure.demand") == [90, 120]


def test_a_sap2000_export_in_other_units():
    forces = "TABLE:  Element Forces - Frames\nFrame\tStation\tOutputCase\tCaseType\tStepType\tP\tV2\tT\tM2\tM3\n"
    forces += "Text\tft\tText\tText\tText\tKip\tKip\tKip-ft\tKip-ft\tKip-ft\n"
    forces += "101\t10\tENV\tCombination\tMax\t0\t5\t0\t0\t100\n101\t10\tMODAL\tLinModal\tMode\t0\t5\t0\t0\t900\n"
    forces += "102\t10\tCOMB1\tCombination\t\t0\t5\t0\t0\t50\n"
    result = run(SECTIONS, forces=forces.encode())
    assert column(result, "flexure.demand") == pytest.approx([135.582, 67.791], rel=1e-5)
    assert column(result, "flexure.case")[0] == "ENV (Max) at 10 ft"
    assert result.cases == {"ENV": "ultimate", "MODAL": "ignore", "COMB1": "ultimate"}


def test_forces_join_the_actions_that_a_beam_has_and_its_sweep():
    base = BASE | {"actions": {"service_moment": "60 kNm"}}
    result = run(SECTIONS, base=base, forces=export(row(M3=90), row(102, M3=80)), sweep=["b=300,350 mm"])
    assert column(result, "flexure.demand") == [90, 90, 80, 80]
    assert result.beam(0)["actions"][0] == {"service_moment": "60 kNm"}


@pytest.mark.parametrize(
    ("forces", "says"),
    [
        (export(row(301)), "names none of the beams"),
        (export(row(), row(M3=500).replace("101", "")), "row 5: has forces but no Unique Name"),
        (b"Frame,M3\n101,50", 'column B "M3": has no unit'),
        (b"Frame,Station\n101,50", "no column M3 or V2"),
    ],
)
def test_forces_that_cannot_be_used_are_refused(forces, says):
    assert says in refusal(SECTIONS, forces=forces)
