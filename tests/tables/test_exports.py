"""Exports as they come: their cases, stations, headings and workbooks. Expected forces are added up by hand."""

import io

import openpyxl
import pytest

import codecheck
from benchmarks import building
from tests.tables.helpers import BASE, approximately, column, refusal, run
from tests.tables.test_forces import SECTIONS, TOP, export, row

ONE = SECTIONS.rpartition("102")[0]
ACI = BASE | {"code": "aci318-19"}


def case(name, **forces):
    return row(case=name, kind="LinStatic", **forces)


def untyped(**moments):
    lines = [f"L1,101,{name.replace('_', ' ')},3,{moment}\n" for name, moment in moments.items()]
    return "old.csv", ("Story,Beam,Load,Loc [m],M3 [kNm]\n" + "".join(lines)).encode()


def governing(result, check="flexure"):
    return column(result, f"{check}.demand")[0], column(result, f"{check}.case")[0]


@pytest.mark.parametrize(
    ("base", "moments", "demand", "name"),
    [
        (ACI, {"Dead": 100, "SDL": 20, "Live": 90}, 288, "1.2 (Dead + SDL) + 1.6 Live at 3 m"),
        (ACI, {"DL": 100, "LL": 5}, 140, "1.4 DL at 3 m"),
        (ACI, {"Dead": 50, "Live": 10, "Snow": 40}, 134, "1.2 Dead + Live + 1.6 Snow at 3 m"),
        (BASE, {"Dead": 50, "Live": 40, "Snow": 20}, 142.5, "1.35 Dead + 1.5 Live + 0.75 Snow at 3 m"),
        (BASE, {"Dead": 20, "Wind_X": -50, "Wind_Y": -30}, 55, "Dead + 1.5 Wind X at 3 m"),
        (
            BASE,
            {"Dead": 50, "Live_1": 40, "Live_2": -10, "Live_3": 20},
            157.5,
            "1.35 Dead + 1.5 (Live 1 + Live 3) at 3 m",
        ),
        (BASE | {"parameters": {"gamma_g": 1.2}}, {"G": 100, "Q": 20}, 150, "1.2 G + 1.5 Q at 3 m"),
    ],
)
def test_load_cases_are_combined_by_the_code(base, moments, demand, name):
    result = run(ONE, base=base, forces=untyped(**moments))
    assert governing(result) == (pytest.approx(demand), name)
    assert any("Live load is not patterned" in warning for warning in result.warnings)


def test_each_beam_takes_its_own_code_and_factors():
    table = {"name": "101", "code": ["aci318-19", "ec2-2004", "ec2-2004"], "parameters.gamma_q": [None, 1.4, 1.6]}
    result = run(table, base=run(ONE).beam(0), forces=untyped(Dead=50, Live=40))
    assert column(result, "flexure.demand") == pytest.approx([124, 123.5, 131.5])


def test_forces_that_act_together_are_combined_together_and_give_the_service_levels():
    forces = export(case("Dead", M3=60, V2=40, P=10, T=1), case("Live", M3=40, V2=-10, P=20, T=2))
    beam = run(ONE, forces=forces).beam(0)
    worst, *_, in_service, parts = codecheck.load(beam).actions
    assert (worst.moment, worst.shear, worst.axial, worst.torsion) == pytest.approx((141e6, 39e3, -43.5e3, 4.35e6))
    assert in_service.name == "Dead + Live (sustained: Dead + 0.3 Live) at 0 m"
    assert (in_service.service_moment, in_service.sustained_moment, in_service.axial) == (100e6, 72e6, -30e3)
    assert (parts.dead_moment, parts.live_moment) == (60e6, 40e6)
    assert max(each.shear or 0 for each in codecheck.load(beam).actions) == pytest.approx(54e3)


@pytest.mark.parametrize(
    ("name", "type", "kind"),
    [
        ("Super Dead", "LinStatic", "dead"), ("Roof Live", "LinStatic", "roof"), ("LL_office", "", "live"),
        ("WX", "LinStatic", "wind"), ("S1", "LinStatic", "snow"), ("1.2D+1.6L", "", "ultimate"),
        ("ULS wind", "NonStatic", "ultimate"), ("DCon2 Max", "", "ultimate"), ("Dead + Live", "", "service"),
        ("G+0.3Q+E", "Combination", "ultimate"), ("SLS-qp", "Combination", "sustained"),
        ("W1", "Combination", "ultimate"),
        ("Service 1", "Combination", "service"), ("Modal 1", "", "ignore"), ("EQX", "LinStatic", "ignore"),
    ],
)  # fmt: skip
def test_usual_names_are_known(name, type, kind):
    result = run(ONE, forces=export(row(M3=50), case("Dead", M3=10), row(case=name, kind=type, M3=10)))
    assert result.cases[name.removesuffix(" Max")] == kind


def test_a_case_of_no_known_kind_is_never_taken_as_factored_without_a_word():
    forces = export(case("Dead", M3=50), case("Cladding [N]", M3=20), case("EQX", M3=30))
    assert 'no known kind: "Cladding [N]", "EQX"' in column(run(ONE, forces=forces), "reason")[0]
    named = run(ONE, forces=forces, cases=["clad*=live", "Cladding [N]=dead", "EQ*=ignore"])
    assert governing(named)[0] == pytest.approx(94.5)
    assert "names no case" in refusal(ONE, forces=forces, cases=["EQY=ignore"])
    assert "not a choice" in refusal(ONE, forces=forces, cases=["EQX=quake"])
    assert run(ONE, forces=untyped(Dead=50, Cladding=20)).status == "error"
    assert "LF1: ultimate (assumed" in " ".join(run(ONE, forces=untyped(LF1=50)).warnings)
    among = run(ONE, forces=export(row(M3=90), case("EQX", M3=500)))
    assert (governing(among)[0], "EQX: left out" in among.warnings[0]) == (90, True)


def test_service_combinations_alone_are_no_pass():
    assert run(ONE, forces=export(row(case="SLS", M3=50))).status == "incomplete"


@pytest.mark.parametrize(
    ("rows", "says"),
    [
        ([row(M3=90), row(case="ULS2", M3="")], "cell L5 (M3): is empty"),
        ([row(M3=90), "L1,B1,101,ULS2,Combination,3,0,5"], "is empty, or the row is cut short"),
        ([case("Dead", M3=9), case("Dead", at=3, M3=9), case("Live", M3=9)], 'no row of "Live" at 3 m'),
        ([case("Live", M3=9)], "no dead load"),
    ],
)
def test_a_force_that_is_lost_is_an_error_of_its_beam(rows, says):
    result = run(ONE, forces=export(*rows))
    assert (result.status, says in column(result, "reason")[0]) == ("error", True)


def test_a_second_row_of_units_counts():
    again = TOP.partition("\n")[2].replace("kN", "tonf")
    assert governing(run(ONE, forces=export(row(M3=100), again, row(M3=40))))[0] == pytest.approx(392.266)


def test_a_beam_takes_no_forces_from_another_storey():
    table = SECTIONS.replace("name", "Story,name").replace("101", "L1,B1").replace("102", "L1,B2")
    result = run(table, forces=export(row(M3=90), row(102, M3=90, story="L2")))
    assert column(result, "status") == ["pass", "incomplete"]
    assert result.warnings == ["Members of forces.csv that are not in the schedule, and so not checked: L2/B2."]


def test_another_programs_table():
    forces = b"Bar,Situation,x,My,Vz_kip,N,Node\n101,ULS,3,-100,10,-20,7\n"
    headings = {"Bar": "Frame", "Situation": "Case", "x": "Station", "My": "-M3", "Vz_kip": "V2", "N": "-P"}
    result = run(ONE, forces=forces, forces_map=headings, forces_units="kN,m")
    entry = result.beam(0)["actions"][0]
    assert [entry[key] for key in ("at", "moment", "shear", "axial")] == ["3 m", "100 kN*m", "10 kip", "-20 kN"]
    assert "that are not read: Node." in " ".join(result.warnings)
    assert "--forces-units" in refusal(ONE, forces=forces, forces_map=headings)
    assert "not a force and a length" in refusal(ONE, forces=forces, forces_map=headings, forces_units="kN")
    assert "there is none" in refusal(ONE, forces_units="kN,m")


def test_top_bars_meet_the_supports_and_bottom_bars_the_span():
    light = {"count": 2, "diameter": "12 mm", "depth": "50 mm"}
    ends = [light | {"count": 4, "diameter": "20 mm", **extent} for extent in ({"end": "2.5 m"}, {"start": "3.5 m"})]
    base = run(ONE).beam(0) | {"bars": [{"area": "1257 mm2", "depth": "450 mm"}, light, *ends]}
    base |= {"span": {"length": "6 m"}}
    moments = {0: -180, 1: -40, 2: 60, 3: 100, 4: 60, 5: -40, 6: -180}
    rows = [row(at=at, M3=moment) for at, moment in moments.items()]
    assert run({"name": ["101"]}, base=base, forces=export(*rows)).status == "pass"
    hogging = run({"name": ["101"]}, base=base, forces=export(*rows, row(case="ULS2", at=3, M3=-80)))
    assert (hogging.status, governing(hogging)[1]) == ("fail", "ULS2 at 3 m")
    assert column(hogging, "flexure.at") == [3000]


def test_service_moments_along_a_member_give_its_deflection():
    """The reference is the same simple span under its loads."""
    loads = {"Dead": 15, "Live": 10}
    rows = [case(name, at=x / 2, M3=w * x / 2 * (6 - x / 2) / 2) for name, w in loads.items() for x in range(13)]
    result = run(ONE, forces=export(*rows), only=["deflection"])
    spanned = run(ONE, only=["deflection"]).beam(0) | {"span": {"length": "6 m", "self_weight": False}}
    spanned["loads"] = [{"case": name.lower(), "uniform": f"{w} kN/m"} for name, w in loads.items()]
    expected = codecheck.check(spanned).checks["deflection"].utilisation
    assert column(result, "deflection.utilisation") == [pytest.approx(expected, rel=0.05)]
    assert "span" not in result.beam(0)


def test_a_short_member_is_no_deep_beam():
    rows = [row(at=at, M3=20, V2=30) for at in (0, 0.6)]
    assert run(ONE, forces=export(*rows), only=["flexure", "shear"]).status == "pass"


def model(*more):
    sheets = {
        "Frame Sec Def - Conc Rect": [
            *("Name,Material,Depth,Width,Design Type", ",,m,m,", "G50,C30,0.5,0.3,Column", "K40,C30,0.4,0.4,Column")
        ],
        "Frame Sec Def - Conc Tee": [
            "Name,Material,Total Depth,Total Width,Flange Thickness,Web Thickness At Tip",
            *(",,mm,mm,mm,mm", "T60,C30,600,1200,150,250"),
        ],
        "Mat Prop - Concrete Data": ["Material,Fc", ",MPa", "C30,30"],
        "Frame Assigns - Sect Prop": [
            *("Story,Label,UniqueName,Shape,Section Property", "L2,B1,101,Concrete Rectangular,G50"),
            *("L1,B1,102,Concrete Tee,T60", "L1,C1,103,Concrete Rectangular,K40", "L1,B2,104,Steel I/Wide Flange,W12"),
        ],
        "Element Forces - Beams": [*TOP.splitlines()[1:], row(M3=90, story="L2"), row(102, M3=400, label="B1")],
        "Element Forces - Columns": [*TOP.replace("Beam,", "Column,").splitlines()[1:], row(103, M3=9)],
        **dict(more),
    }
    book, file = openpyxl.Workbook(), io.BytesIO()
    for title, lines in sheets.items():
        sheet = book.create_sheet(title)
        for line in [f"TABLE:  {title}", *lines][title == "Bars" :]:
            sheet.append(line.strip().split(","))
    book.save(file)
    return "model.xlsx", file.getvalue()


def test_an_etabs_workbook_alone_is_a_schedule():
    result = run(model(), base=BASE | {"bars": [{"area": "1256.6 mm2", "depth": "450 mm"}]})
    assert (column(result, "name"), column(result, "status")) == (["L2/B1", "L1/B1"], ["pass", "fail"])
    assert column(result, "flexure.capacity")[0] == pytest.approx(220.98, rel=1e-4)
    sizes = {"width": "250 mm", "height": "600 mm", "flange_width": "1200 mm", "flange_thickness": "150 mm"}
    assert result.beam("L1/B1")["section"] == sizes
    assert "cylinder strength" in result.warnings[0]
    assert result.warnings[1:] == [
        "Columns and braces, which are not checked: L1/C1.",
        "Frames that are not of concrete, which are not checked: L1/B2.",
        'Sheets that are not read: "Element Forces - Columns".',
    ]


@pytest.mark.parametrize(
    "bars",
    [
        "Section,d [mm],As [mm2],fyk [MPa]\nG50,450,1257,500\nT60,550,2000,500",
        "Story,Label,d [mm],As [mm2]\nL1,B1,550,2000\nL2,B1,450,1257",
        "Unique Name,Section,d [mm],As [mm2]\n,G50,450,1257\n102,T60,550,2000",
    ],
)
def test_bars_come_from_a_table_by_section_or_member(bars):
    for result in (run(bars, forces=model()), run(model(("Bars", bars.splitlines())))):
        assert [result.beam(at)["bars"][0]["area"] for at in range(len(result))] == ["1257 mm2", "2000 mm2"]
        assert column(result, "flexure.demand") == [90, 400]


def test_a_row_that_no_beam_takes_is_no_pass():
    result = run("name,d [mm],As [mm2]\nL2/B1,450,1257\nB9,450,1257", forces=model())
    assert (column(result, "name"), column(result, "status")) == (["L2/B1", "B9"], ["pass", "error"])


@pytest.mark.parametrize(
    ("combinations", "changes"),
    [(4, {}), (0, {"code": "aci318-19", "concrete.exposure": "interior", "section.cover": "40 mm"})],
)
def test_a_frame_with_all_six_forces_leaves_no_beam_incomplete(combinations, changes):
    beams, forces = building.frame(300, 5, combinations)
    result = run(beams, base=building.BASE, forces=forces, changes=changes)
    assert (result.counts["incomplete"], result.counts["error"]) == (0, 0)
    assert min(result.counts["pass"], result.counts["fail"]) > 0
    assert {"torsion.status", "deflection.status", "out-of-plane.status"} <= result.columns().keys()
    # The reference for a row is its beam alone.
    alone, record = result.report(7).to_dict(), result.to_dict()["beams"][7]
    assert [record[key] for key in ("input", "checks")] == approximately([alone["input"], alone["checks"]])
    page = result.render("md").decode()
    assert page.index("Beams that fail, by cause") < page.index("by storey") < page.index("Cases of the forces")
