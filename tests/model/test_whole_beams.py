"""The keys of continuous beams. Expected values are the inputs themselves, converted by hand."""

import numpy as np
import pytest

from codecheck.model import conflicts, load, parse, to_toml
from codecheck.rules.errors import InputError

F, S = "flexural_strengthening", "shear_strengthening"
SHEET = f"{F}.system=bonded-frp"
SUPPORTS = "; ".join(f"supports.{number}.kind=pinned" for number in (1, 2, 3))
ONE_SPAN = "spans.2=; bars.2=; stirrups.2="
SIMPLE = f"{ONE_SPAN}; spans=; span.length=6 m"
CORES = "concrete.class=; concrete.cores"


@pytest.fixture
def raw(raw):
    del raw["actions"]
    return raw | {
        "section": {"width": "300 mm", "height": "500 mm", "cover": "30 mm"},
        "spans": [{"length": "6 m"}, {"length": "7 m"}],
        "bars": [
            {"count": 4, "diameter": "20 mm", "face": "bottom"},
            {"count": 3, "diameter": "20 mm", "depth": "50 mm", "start": "4 m", "end": "8 m"},
        ],
        "stirrups": [
            {"diameter": "8 mm", "spacing": "300 mm"},
            {"diameter": "8 mm", "spacing": "150 mm", "start": "5 m", "end": "7 m"},
        ],
        "loads": [{"case": "dead", "uniform": "10 kN/m"}],
    }


def zone(extent):
    return "; ".join(f"stirrups.3.{each}" for each in ("diameter=8 mm", "spacing=100 mm", *extent))


@pytest.mark.parametrize(
    ("changes", "entries"),
    [
        ("spans.2.section.height=700mm", {"spans.2.section.height": 700}),
        ("spans.2.height=0.7 m", {"spans.2.height": 700}),
        (f"{SUPPORTS}; supports.1.stiffness=2 kNm/rad", {"supports.1.stiffness": 2e6}),
        (f"{SUPPORTS}; supports.1.stiffness=2 kNm", {"supports.1.stiffness": 2e6}),
        (f"{SUPPORTS}; supports.1.stiffness=1 kip ft/rad", {"supports.1.stiffness": 1.355818e6}),
        ("loads.1.uniform=; loads.1.area=100 psf; loads.1.tributary=4 m", {"loads.1.area": 4.788026e-3}),
        ("bars.1.loss=15 %; parameters.redistribution=0.2", {"bars.1.loss": 0.15, "parameters.redistribution": 0.2}),
        (f'{CORES}=["31 MPa", "27 MPa", "4 ksi"]', {"concrete.cores.1": 31, "concrete.cores.3": 27.57903}),
        (f"{CORES}=31 MPa, 27,5 MPa,30 MPa", {"concrete.cores.2": 27.5, "concrete.cores.3": 30}),
        ("section.beam_spacing=4 m; section.flange_thickness=15 cm; section.flange_steel=393 mm2/m",
         {"section.flange_steel": 0.393}),
        ("parameters.combination=6.1", {"parameters.combination": "6.10"}),
        (f"{SHEET}; {F}.2.system=nsm-frp; {F}.2.span=2", {f"{F}.1.system": "bonded-frp", f"{F}.2.span": 2}),
        (zone(["span=2", "start=1 m"]), {"stirrups.3.start": 1000}),
        ("bars.2.end=13.005 m", {"bars.2.end": 13_005}),
        ("spans.2.height=700 mm; bars.1.depth=650 mm; bars.1.start=6 m", {"bars.1.depth": 650}),
        (f"{SUPPORTS}; supports.1.kind=free; supports.3.kind=free; supports.2.kind=fixed",
         {"supports.2.kind": "fixed"}),
        (f"{SIMPLE}; supports.1.width=30 cm; supports.2.width=30 cm", {"supports.2.width": 300}),
        (f"{SIMPLE}; loads=; actions.moment=5 kNm; {SHEET}; {F}.length=5 m", {f"{F}.length": 5000}),
    ],
)  # fmt: skip
def test_read_and_written_back(raw, changes, entries):
    beam = load(raw, changes.split("; "))
    assert {key: beam.inputs()[key] for key in entries} == pytest.approx(entries)
    assert load(parse(to_toml(beam.as_typed()))) == beam


@pytest.mark.parametrize(
    ("changes", "key", "message"),
    [
        ("span.length=6 m", "spans", "together with span"),
        ("spans.2.height=600 mm; spans.2.section.height=700 mm", "spans.2.height", "together with section.height"),
        ("spans.2.section.hight=600 mm", "spans.2.section.hight", "spans.2.section.height"),
        ("spans.2.length=; spans.2.height=600 mm", "spans.2.length", "is missing"),
        ("spans.2.flange_width=900 mm", "spans.2.flange_thickness", "is missing"),
        ("supports.1.kind=fixed", "supports", "must have 3 entries"),
        (f"{SUPPORTS}; supports.4.kind=free", "supports", "must have 3 entries"),
        (f"{SUPPORTS}; supports.2.kind=free", "supports.2.kind", "between two spans"),
        (f"{SUPPORTS}; supports.1.kind=free; supports.3.kind=free", "supports", "mechanism"),
        (f"{ONE_SPAN}; supports.1.stiffness=0 kNm; supports.2.kind=free", "supports", "mechanism"),
        (f"{SUPPORTS}; supports.1.kind=fixed; supports.1.stiffness=9 kNm", "supports.1.stiffness", "fixed support"),
        (f"{SUPPORTS}; supports.3.kind=free; supports.3.width=20 cm", "supports.3.width", "free end"),
        (f"{SUPPORTS}; supports.1.width=6 m; supports.2.width=6 m", "supports.2.width", "spans.1.length"),
        (f"{SIMPLE}; supports.1.kind=fixed; supports.2.kind=pinned", "supports.1.kind", "under spans"),
        ("bars.2.end=13.1 m", "bars.2.end", "length of the beam"),
        ("bars.2.span=2", "bars.2.end", "length of its span"),
        ("bars.2.end=3 m", "bars.2.end", "not beyond the start"),
        ("bars.2.end=4 m", "bars.2.end", "not beyond the start"),
        ("bars.1.start=13 m", "bars.1.start", "not less than"),
        ("loads.1.span=3", "loads.1.span", "the beam has 2"),
        (f"{ONE_SPAN}; spans=; loads=; bars.1.end=3 m", "bars.1.end", "has no span"),
        (f"{SHEET}; {F}.length=3 m; {F}.start=1 m", f"{F}.length", "together with start"),
        (f"{SHEET}; {F}.length=6.5 m; {F}.span=1", f"{F}.length", "length of its span"),
        (f"{SHEET}; {F}.width=280 mm; spans.2.width=250 mm", f"{F}.width", "wider than spans.2.width"),
        (f"{SHEET}; {F}.groove_depth=20 mm", f"{F}.groove_depth", "no grooves"),
        (f"{S}.system=bonded-frp; {S}.corner_radius=200 mm", f"{S}.corner_radius", "half of section.width"),
        (zone(["span=2"]), "stirrups.3", "overlaps stirrups.2"),
        (zone([]), "stirrups.3", "no extent"),
        ("loads.1.case=live; loads.1.added=true", "loads.1.added", "only a dead load"),
        ("loads.1.category=C", "loads.1.category", "only a live load"),
        ("loads.1.uniform=; loads.1.area=3 kPa", "loads.1.tributary", "is missing"),
        ("loads.1.tributary=3 m", "loads.1.uniform", "together with tributary"),
        ("loads.1.uniform=; loads.1.point=3 kN; loads.1.at=1 m; loads.1.end=2 m", "loads.1.end", "point load"),
        ("loads.1.uniform=; loads.1.point=3 kN; loads.1.at=6.5 m; loads.1.span=1", "loads.1.at", "its span"),
        ("loads=; actions.moment=5 kNm", "actions.at", "changes along the beam"),
        ("loads=; actions.moment=5 kNm; actions.at=14 m", "actions.at", "length of the beam"),
        ("bars.1.depth=450 mm; spans.2.height=400 mm", "bars.1.depth", "spans.2.height"),
        ("bars.1.face=", "bars.1.depth", "or give face"),
        ("bars.1.depth=60 mm", "bars.1.depth", "far from the bottom"),
        ("bars.1.row=8", "bars.1.row", "beyond mid-height"),
        ("bars.2.row=2", "bars.2.row", "together with depth"),
        ("bars.1.count=; bars.1.diameter=; bars.1.area=900 mm2", "bars.1.depth", "no diameter"),
        ("bars.1.loss=15", "bars.1.loss", "add %"),
        ("section.cover=", "section.cover", "no depth"),
        ("section.flange=one", "section.flange", "no flange"),
        ("section.flange_width=1 m; section.flange_thickness=9 cm; section.flange_steel=10 mm",
         "section.flange_steel", "an area per length"),
        ("section.flange_width=1 m; section.flange_thickness=9 cm; section.beam_spacing=4 m",
         "section.beam_spacing", "together with"),
        (f"{SIMPLE}; span.self_weight=false; parameters.self_weight=web", "span.self_weight", "contradicts"),
        (f"{CORES}=31 MPa, 27 MPa", "concrete.cores", "fewer than three"),
        (f"{CORES}=31, 27, 30", "concrete.cores", "has no unit"),
        ("concrete.cores=31 MPa, 27 MPa, 30 MPa", "concrete.cores", "together with class"),
        ("concrete.cube_strength=30 MPa", "concrete.class", "together with cube_strength"),
    ],
)  # fmt: skip
def test_refused(raw, faults, changes, key, message):
    found = faults(raw, changes.split("; "))
    assert list(found) == [key]
    assert message in found[key]


def test_a_support_may_be_an_empty_table_and_still_counts(raw, faults):
    assert load(raw | {"supports": [{"kind": "fixed"}, {}, {}]}).supports[2].kind is None
    assert list(faults(raw | {"supports": [{}, {}]})) == ["supports"]


def test_twenty_spans_and_two_hundred_point_loads_beside_a_uniform_one(raw, faults):
    points = [{"case": "live", "point": "1 kN", "at": f"{number / 2} m"} for number in range(200)]
    assert len(load(raw | {"spans": [{"length": "6 m"}] * 20, "loads": raw["loads"] + points}).loads) == 201
    assert list(faults(raw | {"spans": [{"length": "6 m"}] * 21})) == ["spans"]


def test_an_open_choice_is_held_in_every_entry_of_a_list(raw, faults):
    raw[F] = [{"system": "nsm-frp", "model": "NSM ratio"}, {"system": "nsm-frp", "model": "other"}]
    choices = {f"{F}.model": ["nsm-ratio"]}
    assert list(faults(raw, choices=choices)) == list(faults(load(raw), choices=choices)) == [f"{F}.2.model"]
    assert load(raw, [f"{F}.2="], choices=choices).flexural_strengthening[0].model == "nsm-ratio"


def test_columns_find_the_faults_that_loading_each_row_finds(raw):
    whole = (
        f"{SUPPORTS}; supports.2.width=4 m; supports.1.width=5 m; spans.2.height=600 mm; bars.1.depth=440 mm; "
        f"{zone(['span=2', 'start=2 m', 'end=6 m'])}; {SHEET}; {F}.span=1; {F}.width=250 mm; spans.2.width=200 mm"
    )
    beam = load(raw, whole.split("; "))
    inputs, rows, random = beam.inputs(), 200, np.random.default_rng(1)
    lengths = [key for key in inputs if key.endswith(("length", "start", "end", "height", "width", "depth"))]
    columns = {key: inputs[key] * random.choice([1, 0.6, 1.6], rows, p=[0.9, 0.05, 0.05]) for key in lengths}
    spans = {key: random.choice([1.0, 2.0, 3.0], rows, p=[0.1, 0.85, 0.05]) for key in ["stirrups.3.span"]}
    spans[f"{F}.span"] = random.choice([1.0, 2.0], rows, p=[0.9, 0.1])
    found = [(np.broadcast_to(violated, rows), fault) for violated, fault in conflicts(inputs | columns | spans)]
    refused = 0
    for row in range(rows):
        changes = {key: f"{column[row]:.9f} mm" for key, column in columns.items()}
        try:
            load(beam, changes | {key: column[row] for key, column in spans.items()})
            expected = set()
        except InputError as error:
            expected = set(error.faults)
        assert {fault for violated, fault in found if violated[row]} == expected
        refused += bool(expected)
    assert 20 < refused < rows - 20
