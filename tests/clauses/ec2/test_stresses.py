"""The limits on the concrete's stress. The beam exceeds both."""

from math import exp

import pytest

import codecheck
from tests.clauses.shear_beams import EC2, Checked, on_span

BEAM = on_span(EC2 | {"bars": [{"area": "1470 mm2", "depth": "450 mm"}]}, ("dead", 27), ("live", 18), length="5.5 m")


@pytest.mark.parametrize(
    ("exposure", "status"),
    [("", "fail"), ("XD1", "fail"), ("XF2", "fail"), ("XS3", "fail"), ("XC1", "warn"), ("X0", "warn")],
)
def test_the_limit_of_0_6_fck_follows_the_exposure(exposure, status):
    changes = [f"concrete.exposure={exposure}"] if exposure else []
    assert Checked(BEAM, *changes, check="concrete-stress").status == status


def test_creep_grows_above_0_45_fck():
    """It is the deflection of the same beam, were that creep given and the concrete's strength out of reach."""
    stress = Checked(BEAM, "concrete.exposure=XC1", check="concrete-stress").demand
    creep = 2.5 * exp(1.5 * (stress / 30 - 0.45))
    same = [f"concrete.creep={creep}", "concrete.modulus=32836.57 MPa", "concrete.tensile_strength=2.896468 MPa"]
    found, expected = (
        codecheck.check(BEAM, only=["deflection"], changes=changes).checks["deflection"].demand.value
        for changes in ([], [*same, "concrete.strength=50 MPa"])
    )
    assert creep > 2.6
    assert found == pytest.approx(expected, rel=0.003)
