"""By hand, for 100 x 1.2 mm of FRP at 165 GPa on 300 x 500 mm of C25 with 1000 mm2 at 450 mm.

k_b = 1.1180, and the geometric mean of f_cm and f_ctm is 9.2002 MPa. A precured laminate has Γ = 0.23658 N/mm,
f_fdd = 212.56 MPa and a bond length of 203.2 mm. Wet lay-up has Γ = 0.38059, f_fdd = 269.60 and 200 mm.
"""

from dataclasses import replace

import pytest

import codecheck
from tests.clauses.reference import Frp, Section, Span, ec2_concrete, verdict

SECTION = Section(300, 500, 25, 500, ((1000, 450),), frp=Frp(165e3, 0.017, 1, 1.2, 100))
SPAN = Span(6000, (("dead", 10, None), ("live", 10, None)))
MODULUS = ec2_concrete(25)[2]


def anchorage(span=SPAN, section=SECTION, **frp):
    return verdict(section.beam("ec2-2004", flexural_strengthening=frp, **span.tables()), "anchorage")


def frp_stress(moment, modulus=MODULUS):
    x, inertia = SECTION.elastic(modulus, strengthened=True)
    return 165e3 / modulus * moment * (500 - x) / inertia


@pytest.mark.parametrize(
    ("length", "precured", "place", "limit", "status"),
    [(5000, True, 703.2, 212.56, "pass"), (3000, True, 1703.2, 212.56, "fail"), (5000, False, 700, 269.60, "pass")],
)
def test_the_stress_one_bond_length_from_the_end(length, precured, place, limit, status):
    result = anchorage(length=f"{length} mm", precured=precured)
    assert result.demand.value == pytest.approx(frp_stress(28.5 * place * (6000 - place) / 2), rel=1e-3)
    assert result.capacity.value == pytest.approx(limit, rel=1e-3)
    assert result.status == status


@pytest.mark.parametrize(("at", "end"), [(1500, "left"), (4500, "right")])
def test_the_end_nearer_a_point_load_governs(at, end):
    result = anchorage(Span(6000, (("live", 80e3, at),)), length="5 m")
    assert result.demand.value == pytest.approx(frp_stress(90e3 * 703.2), rel=1e-3)
    assert end in result.governing


def test_frp_shorter_than_two_bond_lengths_fails():
    result = anchorage(Span(6000, (("live", 0.1, None),)), length="400 mm")
    assert (result.status, result.demand.value) == ("fail", pytest.approx(406.4, rel=1e-3))


def test_anchorage_never_passes_without_a_length_or_on_a_cantilever():
    assert anchorage().status == "not-checked"
    cantilever = Span(2000, (("dead", 5, None),), cantilever=True)
    assert anchorage(cantilever, replace(SECTION, hogging=True), length="2 m").status == "not-checked"


@pytest.mark.parametrize(
    ("fibre", "exposure", "share"),
    [("carbon", "interior", 0.95 * 0.8), ("aramid", "exterior", 0.75 * 0.5), ("glass", "aggressive", 0.5 * 0.3)],
)
def test_the_sustained_stress_is_limited(fibre, exposure, share):
    frp = {"fibre": fibre, "exposure": exposure}
    beam = SECTION.beam("ec2-2004", concrete={"creep": 2}, flexural_strengthening=frp, **SPAN.tables())
    result = verdict(beam, "creep-rupture")
    assert result.demand.value == pytest.approx(frp_stress(13 * 6000**2 / 8, MODULUS / 3), rel=1e-6)
    assert result.capacity.value == pytest.approx(share * 2805)


def ends_of(face, extents, **beam):
    """By hand, the bars of either face have 458.9 kN on a lever arm of 540 - 38.2 mm: 230.3 kNm."""
    sheet = {"system": "bonded-frp", "fibre": "carbon", "exposure": "interior", "face": face}
    sheet |= {"thickness": "0.17 mm", "width": "250 mm", "modulus": "230 GPa", "strength": "3500 MPa"}
    beam |= {
        "code": "ec2-2004",
        "section": {"width": "300 mm", "height": "600 mm"},
        "concrete": {"strength": "30 MPa"},
        "steel": {"yield_strength": "420 MPa"},
        "bars": [{"count": 4, "diameter": "20 mm", "depth": "60 mm" if face == "top" else "540 mm"}],
        "flexural_strengthening": [sheet | {"start": f"{start} mm", "end": f"{end} mm"} for start, end in extents],
    }
    return codecheck.check(beam, only=["anchorage"]).checks["anchorage"]


@pytest.mark.parametrize(("lap", "status"), [(0, "fail"), (300, "fail"), (3000, "pass")])
def test_frp_carries_nothing_across_a_joint(lap, status):
    halves = [(100, 3500 + lap / 2), (3500 - lap / 2, 6900)]
    found = ends_of("bottom", halves, spans=[{"length": "7 m"}], loads=[{"case": "dead", "uniform": "24 kN/m"}])
    # By hand: 1.35 x 28.5 kN/m give 235.7 kNm.
    assert (found.status, found.utilisation == pytest.approx(235.7 / 230.3, rel=3e-3)) == (status, status == "fail")


@pytest.mark.parametrize("mirrored", [False, True])
@pytest.mark.parametrize(("past", "status"), [(0, "fail"), (100, "fail"), (400, "pass")])
def test_frp_must_pass_a_support_that_takes_its_moment(past, status, mirrored):
    order = -1 if mirrored else 1
    found = ends_of(
        "top",
        [(4000, 7000 + past) if mirrored else (3000 - past, 6000)],
        spans=[{"length": "3 m"}, {"length": "7 m"}][::order],
        supports=[{}, {"stiffness": "1e8 kNm/rad"}, {}][::order],
        loads=[{"case": "dead", "uniform": "25 kN/m"}],
    )
    # By hand: the long span is as good as fixed, with 1.35 x 29.5 x 49/8 = 243.9 kNm.
    assert (found.status, found.utilisation == pytest.approx(243.9 / 230.3, rel=3e-3)) == (status, status == "fail")
