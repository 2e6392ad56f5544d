import pytest

import codecheck

# By hand: n rho = 0.25, xi = 0.5, zeta = 2 x 3^-0.2 / 2 = 0.8027, so V_c = 0.3 x 0.8027 x 0.5 x 25^(2/3) x 120 = 123.5.
BEAM = {
    "section": {"width": "200 mm", "height": "650 mm"},
    "concrete": {"mean_strength": "25 MPa", "modulus": "20 GPa"},
    "steel": {"yield_strength": "500 MPa"},
    "bars": [{"area": "3000 mm2", "depth": "600 mm"}],
    "test": {"shear_span": "1800 mm"},
}
STRIPS = {
    "system": "bonded-frp",
    "scheme": "u-wrap",
    "thickness": "0.25 mm",
    "width": "100 mm",
    "spacing": "200 mm",
    "height": "410 mm",
    "modulus": "200 GPa",
    "strength": "3000 MPa",
}


def test_the_chord_adds_the_stirrups_that_its_crack_crosses():
    assert codecheck.predict(BEAM, "compression-chord").results["shear"].value == pytest.approx(123.5, rel=1e-3)
    links = {"stirrups": {"area": "80 mm2", "spacing": "200 mm"}}
    # 1.4 x 200 x 600 x 0.5 x 1.7 = 142.8 kN
    assert codecheck.predict(BEAM | links, "compression-chord").results["shear"].value == pytest.approx(266.3, rel=1e-3)


def test_the_chord_needs_the_shear_span():
    with pytest.raises(codecheck.InputError, match=r"give test\.shear_span"):
        codecheck.predict(BEAM, "compression-chord", changes={"test": ""})


@pytest.mark.parametrize(
    ("scheme", "share", "mode"),
    [
        # By hand, with h_e = 300, L_e = 100 and 854 MPa: D is 0.8789 at lambda 3, and 0.7577 at 1.5.
        ("u-wrap", 56.29, "debonding"),
        ("two-sides", 48.53, "debonding"),
        # 2 x (1 + 240/540)/2 x 2400 x 0.125 x 300
        ("full-wrap", 130.0, "rupture"),
    ],
)
def test_the_frp_debonds_or_ruptures(scheme, share, mode):
    results = codecheck.predict(BEAM | {"shear_strengthening": STRIPS | {"scheme": scheme}}, "chen-teng").results
    assert (results["frp_shear"].value, results["frp_mode"]) == (pytest.approx(share, rel=1e-3), mode)
    assert results["shear"].value == pytest.approx(123.5 + share, rel=1e-3)
