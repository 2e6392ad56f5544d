"""The ends of bars. An expected value is a hand calculation, unless its test names a publication."""

from random import Random

import pytest
from pytest import approx

import codecheck
from tests.clauses.details.beams import ACI, EC2, bars, beam, between, finding, loaded, numbers, verdict
from tests.clauses.test_columns import assert_rows_equal_their_beams

ID = "bar-anchorage"


def lengths(raw):
    """From the sheet's table: each entry's straight, hooked and lapped lengths."""
    return [row[2:] for row in tables(raw)[0]["rows"]]


def tables(raw):
    return [note for note in codecheck.check(raw, only=[ID]).to_dict()["notes"] if note["kind"] == "table"]


def test_the_sheet_gives_the_factors_of_each_length():
    # Top bars of 25 mm in C30: f_bd = 2.25 x 0.7 x 1.352, c_d = 40 mm, and α2 = 1 - 0.15 x 15 / 25.
    table = tables(beam(EC2, [bars(2, 25, "top"), bars(3, 20, "bottom")], **loaded(20, 6, width=400)))[1]
    names = [column["name"] for column in table["columns"]]
    assert names[2:5] == ["Bond factor", "Bond stress", "Basic length"]
    assert table["rows"][0][1:] == approx([434.8, 0.7, 2.129, 1276.4, 40, 0.91, 1, 1], rel=1e-3)


@pytest.mark.parametrize(("code", "factor", "strength", "full"), [(EC2, 1.35, 434.8, 1161.5), (ACI, 1.4, 420, 1078.8)])
@pytest.mark.parametrize("mirrored", [False, True])
def test_bars_must_gain_their_force_within_an_overhang(code, factor, strength, full, mirrored):
    # 220 kN at 0.5 m from the support's face, on 2 bars of 25 mm at d = 447.5 mm, which have 550 mm less the cover.
    step = -1 if mirrored else 1
    more = loaded(0, *(6, 0.65)[::step]) | {"supports": [{}, {"width": "200 mm"}, {"kind": "free"}][::step]}
    more["loads"] = [{"case": "dead", "point": "220 kN", "at": "0.05 m" if mirrored else "6.6 m"}]
    check = verdict(beam(code, [bars(3, 20, "bottom"), bars(2, 25, "top")], **more), ID)
    share = factor * 110e6 / (0.9 * 447.5) / (981.7 * strength)
    assert (check["status"], numbers(check)) == ("fail", approx((share * full, 520), rel=1e-3))


@pytest.mark.parametrize(
    ("diameter", "good", "poor", "lap"),
    [(8, 226, 323, None), (12, 375, 536, 563), (16, 561, 801, 841), (20, 747, 1067, 1120), (25, 979, 1398, 1468)],
)
def test_the_jrc_tables_of_anchorage_and_laps(diameter, good, poor, lap):
    """JRC report 89037, tables 4.1.3 and 4.1.6, as others quote them: C25/30 and cd = 30 mm."""
    layers = [bars(2, diameter, "bottom"), bars(2, diameter, "top")]
    raw = beam(EC2, layers, {"cover": "20 mm"}, {"strength": "25 MPa"}, **loaded(10, 6, width=400))
    bottom, top = lengths(raw)
    assert (bottom[0], top[0]) == approx((good, poor), rel=3e-3)
    assert lap is None or bottom[2] == approx(lap, rel=3e-3)


def test_a_published_development_length():
    """McCormac and Brown, Design of Reinforced Concrete, example 7.2: #8 bars with cb = 1.5 in need 55 diameters."""
    layers = [{"count": 3, "size": "#8", "depth": "15 in"}]
    sizes = {"width": "11 in", "height": "18 in", "cover": "1.625 in"}
    raw = beam(ACI, layers, sizes, {"strength": "3000 psi"}, **loaded(10, 6, width=400), units="US")
    raw |= {"steel": {"yield_strength": "60 ksi"}, "stirrups": {"size": "#3", "spacing": "8 in"}}
    assert lengths(raw)[0][0] == approx(55 * 25.4, rel=5e-3)


@pytest.mark.parametrize(("running", "needed", "capacity"), [(4, 16.16, 439), (2, 23.75, 231)])
def test_published_cut_offs(running, needed, capacity):
    """McCormac and Brown, example 7.1: of six #9, those that stop are needed over so many feet, and run d further."""

    def flexure(reach):
        extent = {"start": f"{15 - reach} ft", "end": f"{15 + reach} ft", "hooked": "both"}
        layers = [{"count": running, "size": "#9", "depth": "27 in"}]
        layers += [{"count": 6 - running, "size": "#9", "depth": "27 in", **extent}]
        sizes = {"width": "18 in", "height": "30 in", "cover": "1.5 in"}
        raw = beam(ACI, layers, sizes, {"strength": "3000 psi"}, **loaded(5.5 * 14.5939 / 1.4, 9.144), units="US")
        return verdict(raw | {"steel": {"yield_strength": "60 ksi"}}, "flexure")

    assert flexure(needed / 2 + 2.3)["status"] == "pass"
    short = flexure(needed / 2 + 2.15)
    assert (short["status"], numbers(short)[1]) == ("fail", approx(capacity * 1.35582, rel=3e-3))


@pytest.mark.parametrize("code", [EC2, ACI])
def test_a_missing_cover_never_shortens_a_length(code):
    raws = (beam(code, [bars(2, 12, 440)], {"cover": cover}, **loaded(10, 6, width=400)) for cover in ("50 mm", None))
    (known,), (unknown,) = map(lengths, raws)
    assert all(longer > length for length, longer in zip(known, unknown, strict=True))


def test_plain_bars_need_more_length_and_their_hooks():
    def plain(**more):
        return beam(EC2, [bars(4, 16, 450, plain=True, **more)], **loaded(10, 6, width=500))

    assert lengths(plain())[0][0] == approx(4 * 434.78 / (0.36 * 30**0.5 / 1.5), rel=1e-4)
    assert verdict(plain(), ID)["status"] == "warn"
    assert verdict(plain(hooked="both"), ID)["status"] == "pass"
    ribbed, round_ = (beam(ACI, [bars(4, 16, 450, plain=flag)], **loaded(10, 6, width=500)) for flag in (False, True))
    assert lengths(round_)[0] == approx([2 * length for length in lengths(ribbed)[0]])


@pytest.mark.parametrize(("width", "status"), [(300, "fail"), (400, "pass")])
def test_the_force_at_an_end_support_is_anchored_within_its_width(width, status):
    """At cot θ = 2.5 the bars carry 1.25 V of their 409.8 kN, and need 607.6 mm for all of it."""
    raw = beam(EC2, [bars(3, 20, 450)], **loaded(40, 6, width=width))
    raw["parameters"]["cot_theta"] = 2.5
    shear = 1.35 * 40 * (3 - width / 2000)
    check = verdict(raw, ID)
    assert (check["status"], check["place"]) == (status, "support 1")
    assert numbers(check) == approx((1.25 * shear / 409.8 * 607.6, width - 30), rel=1e-3)


def test_a_hook_shortens_the_length_at_a_fixed_end():
    def cantilever(**more):
        supports = [{"kind": "fixed", "width": "500 mm"}, {"kind": "free"}]
        return beam(ACI, [bars(3, 16, 50, **more)], **loaded(20, 2.5, supports=supports))

    assert numbers(verdict(cantilever(), ID)) == approx((420 * 1.3 * 0.8 * 16 / (1.1 * 30**0.5 * 2.5), 470))
    assert numbers(verdict(cantilever(hooked="start"), ID))[0] == approx(420 * 1.25 * 0.8857 * 64 / 125.98, rel=1e-3)


@pytest.mark.parametrize(("code", "share"), [(EC2, 1 / 4), (ACI, 1 / 3)])
def test_a_share_of_the_bottom_bars_reaches_the_supports(code, share):
    raw = beam(code, [bars(2, 12, 450), bars(2, 24, 450, **between(0.3, 5.7))], **loaded(10, 6))
    assert finding(raw, ID, "Bottom bars that reach") == approx(5 * share)
    assert verdict(raw, ID)["status"] == "fail"


@pytest.mark.parametrize(("code", "status"), [(EC2, "warn"), (ACI, "fail")])
def test_bottom_bars_run_into_an_inner_support(code, status):
    layers = [bars(3, 16, 450, span=1), bars(3, 16, 450, span=2), bars(3, 16, 50)]
    raw = beam(code, layers, **loaded(10, 6, 6, supports=[{}, {"width": "250 mm"}, {}]))
    check = verdict(raw, ID)
    assert (check["status"], check["place"]) == (status, "support 2")


@pytest.mark.parametrize(("overlap", "status"), [(0.7, "fail"), (1.1, "pass")])
def test_a_lap_needs_more_than_an_anchorage(overlap, status):
    """With four in the row, 20 mm bars need 696.9 mm, and 1.5 times that in a lap at their whole strength."""
    layers = [bars(2, 20, 450, **between(0, 3 + overlap / 2)), bars(2, 20, 450, **between(3 - overlap / 2, 6))]
    check = verdict(beam(EC2, layers, **loaded(20, 6)), ID)
    assert (check["status"], numbers(check)) == (status, approx((1.5 * 696.9, 1000 * overlap), rel=1e-3))


def test_a_monolithic_end_needs_top_bars():
    supports = [{"width": "400 mm", "monolithic": True}, {}]
    raw = beam(EC2, [bars(4, 20, 450), bars(2, 8, 50)], **loaded(30, 6, supports=supports))
    assert finding(raw, ID, "Top bars at a monolithic") == approx(0.15 * 182.25e6 / 405 / (100.53 * 434.78), rel=1e-3)


def test_aci_limits_the_shear_where_bars_stop_in_tension():
    """At 1 m the shear is 112 kN, against 2/3 of 0.75 (125.7 + 74.2) with stirrups at 400 mm."""
    raw = beam(ACI, [bars(3, 25, 450), bars(2, 25, 450, **between(1, 5))], **loaded(40, 6))
    raw["stirrups"]["spacing"] = "400 mm"
    check = verdict(raw, ID)
    assert (check["status"], numbers(check)) == ("fail", approx((112, 0.5 * 199.9), rel=1e-3))


@pytest.mark.parametrize(("reach", "passes"), [(1.9, False), (2.0, True)])
def test_aci_runs_top_bars_past_the_point_of_inflection(reach, passes):
    """It lies a quarter of the span from the support, and d is 450 mm."""
    layers = [bars(3, 20, 450), bars(3, 20, 50, **between(6 - reach, 6 + reach))]
    assert (verdict(beam(ACI, layers, **loaded(15, 6, 6)), ID)["status"] == "pass") is passes


def test_aci_limits_the_size_of_bars_at_a_simple_support():
    """Mn is 173.4 kN m, Vu 112 kN at the face, and the bars run 170 mm past the centre."""
    raw = beam(ACI, [bars(2, 25, 447.5)], **loaded(200 / 7, 6, width=400))
    development = 420 * 25 / (1.1 * 30**0.5 * 52.5 / 25)
    assert finding(raw, ID, "Development") == approx(development / (1.3 * 173.4e3 / 112 + 170), rel=1e-3)


def continuous(code, seed, mirrored=False):
    random = Random(seed)
    first, second = (round(random.uniform(4.5, 7), 1) for _ in range(2))
    whole, widths = first + second, [random.choice([200, 300, 500]) for _ in range(3)]

    def run(start, end):
        return between(*((round(whole - end, 3), round(whole - start, 3)) if mirrored else (start, round(end, 3))))

    def near(place):
        return round(place + random.uniform(-0.4, 0.4), 2)

    layers = [
        bars(2, random.choice([16, 20, 25]), "bottom", **run(0, near(first + 0.5))),
        bars(3, 16, "bottom", **run(near(first - 0.5), whole)),
        bars(2, 16, "bottom", **run(near(0.6), near(first - 1.5))),
        bars(2, 12, "top"),
        bars(3, 20, "top", **run(near(first - 1.7), near(first + 1.7))),
    ]
    step = -1 if mirrored else 1
    more = loaded(random.randint(10, 40), *(first, second)[::step], limits={"fire": "R60"})
    more["supports"] = [{"width": f"{width} mm"} for width in widths[::step]]
    more["loads"].append({"case": "live", "uniform": "12 kN/m"})
    concrete = {"exposure": "XC1" if code == EC2 else "interior"}
    tee = {"flange_width": "900 mm", "flange_thickness": "120 mm", "flange_steel": "200 mm2/m"}
    checks = [ID, "bar-spacing", "cover", "crack-control", "flange-shear", "fire"]
    return beam(code, layers, tee, concrete, checks=checks, **more)


@pytest.mark.parametrize("code", [EC2, ACI])
@pytest.mark.parametrize("seed", range(3))
def test_a_mirrored_beam_with_its_bars_in_another_order_has_the_same_details(code, seed):
    mirrored = continuous(code, seed, mirrored=True)
    mirrored["bars"].reverse()
    first, second = (codecheck.check(raw).to_dict()["checks"] for raw in (continuous(code, seed), mirrored))
    assert [check["status"] for check in first] == [check["status"] for check in second]
    assert [check["utilisation"] for check in first] == approx([check["utilisation"] for check in second], rel=5e-3)


@pytest.mark.parametrize("code", [EC2, ACI])
def test_each_row_of_a_table_equals_its_beam_alone(code):
    assert_rows_equal_their_beams([continuous(code, seed) for seed in range(5)])


@pytest.mark.parametrize("code", [EC2, ACI])
def test_the_sheet_of_the_details_verifies(code, tmp_path):
    codecheck.check(continuous(code, 0)).save(tmp_path / "sheet.json")
    assert codecheck.verify(tmp_path / "sheet.json").outcome == "holds"
