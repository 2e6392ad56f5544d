import numpy as np
import pytest

from codecheck.model import conflicts, load
from codecheck.rules.errors import InputError

F, S = "flexural_strengthening", "shear_strengthening"
TEE = "section.flange_width=900 mm; section.flange_thickness=150 mm"
AREA = "bars.1.count=; bars.1.diameter=; bars.1.area"
LOADED = "actions=; span.length=6 m; loads.1.case=dead"
SHEET, WRAP = f"{F}.system=bonded-frp", f"{S}.system=bonded-frp"
LINKS = "stirrups.spacing=200 mm"


def split(changes):
    return changes.split("; ")


@pytest.mark.parametrize(
    ("changes", "key", "message"),
    [
        ("section.flange_width=900 mm", "section.flange_thickness", "is missing, though flange_width"),
        (f"{TEE}; section.flange_width=200 mm", "section.flange_width", "less than section.width"),
        (f"{TEE}; section.flange_thickness=500 mm", "section.flange_thickness", "not less than section.height"),
        ("section.cover=15 cm", "section.cover", "no room"),
        ("concrete.strength=30 MPa", "concrete.class", "together with strength"),
        ("concrete.class=; concrete.creep=2", "concrete.strength", "give class, strength or mean_strength"),
        ("concrete.mean_strength=25 MPa", "concrete.mean_strength", "is less than"),
        ("steel=", "steel.yield_strength", "here or in every layer"),
        ("steel.tensile_strength=400 MPa", "steel.tensile_strength", "less than steel.yield_strength"),
        ("steel.tensile_strength=550 MPa; bars.1.yield_strength=600 MPa", "steel.tensile_strength", "bars.1.yield"),
        ("steel.hardening_strain=5 %; steel.ultimate_strain=4 %", "steel.ultimate_strain", "less than"),
        ("bars.1.depth=520 mm", "bars.1.depth", "outside the section"),
        ("bars.1.depth=495 mm", "bars.1.depth", "outside the section"),
        ("bars.1.depth=5 mm", "bars.1.depth", "outside the section"),
        (f"{AREA}=900 mm2; bars.1.depth=500 mm", "bars.1.depth", "outside the section"),
        (f"{AREA}=1256 cm2", "bars", "15% of the section"),
        ("bars.1.area=900 mm2", "bars.1.area", "together with count and diameter"),
        ("bars.1.size=#9", "bars.1.size", "together with diameter"),
        ("bars.1.count=", "bars.1.count", "is missing"),
        ("bars.1.diameter=", "bars.1", "no diameter, size or area"),
        ("bars.1.count=40", "bars.1.count", "more bars than fit"),
        (LINKS, "stirrups", "no diameter, size or area"),
        (f"{LINKS}; stirrups.area=100 mm2; stirrups.size=#3", "stirrups.area", "together with size"),
        ("stirrups.spacing=10 mm; stirrups.diameter=12 mm", "stirrups.spacing", "too close"),
        (f"{LINKS}; stirrups.size=#3; steel=; bars.1.yield_strength=500 MPa", "stirrups.yield_strength", "missing"),
        ("span.length=6 m; loads.1.case=dead; loads.1.uniform=5 kN/m", "actions", "together with loads"),
        (f"{LOADED}; loads.1.uniform=5 kN/m; span=", "span.length", "though loads are given"),
        (LOADED, "loads.1", "has no load"),
        (f"{LOADED}; loads.1.point=5 kN", "loads.1.at", "is missing"),
        (f"{LOADED}; loads.1.point=5 kN; loads.1.at=7 m", "loads.1.at", "on the span"),
        (f"{LOADED}; loads.1.uniform=5 kN/m; loads.1.at=1 m", "loads.1.uniform", "whole span"),
        ("actions.service_moment=-90 kNm; actions.sustained_moment=-95 kNm", "actions.sustained_moment", "more than"),
        ("span.length=2 m; test.setup=four-point; test.shear_span=1.1 m", "test.shear_span", "half of span.length"),
        ("span.length=2 m; test.shear_span=2 m", "test.shear_span", "not less than span.length"),
        (f"{SHEET}; {F}.area=100 mm2; {F}.plies=2", f"{F}.area", "together with plies"),
        (f"{SHEET}; {F}.width=310 mm", f"{F}.width", "wider than section.width"),
        (f"{SHEET}; {F}.width=120 mm; {F}.count=3", f"{F}.width", "wider than section.width"),
        (f"{SHEET}; {F}.depth=550 mm", f"{F}.depth", "beyond the bottom face"),
        (f"{SHEET}; {F}.depth=0 mm", f"{F}.depth", "far from the bottom face"),
        (f"{SHEET}; {F}.depth=500 mm; {F}.face=top", f"{F}.depth", "far from the top face"),
        (f"{SHEET}; {F}.length=7 m; span.length=6 m", f"{F}.length", "more than span.length"),
        (f"{SHEET}; {F}.count=0", f"{F}.count", "only a hybrid plate"),
        (f"{SHEET}; {F}.slip_strain=2 %; {F}.rupture_strain=1 %", f"{F}.slip_strain", "more than"),
        (f"{F}.system=nsm-frp; {F}.depth=505 mm", f"{F}.depth", "beyond the bottom face"),
        (f"{F}.system=nsm-frp; {F}.plies=2; {F}.count=2", f"{F}.plies", "a count alone"),
        (f"{F}.system=nsm-frp; {F}.diameter=8 mm; {F}.width=9 mm", f"{F}.diameter", "together with width"),
        (f"{F}.system=hcp; {F}.plate_width=400 mm", f"{F}.plate_width", "fit its face"),
        (f"{F}.system=hcp; {F}.plate_strength=2 MPa; {F}.plate_cracking_strength=3 MPa", f"{F}.plate_strength", "less"),
        (f"{WRAP}; {S}.width=300 mm; {S}.spacing=200 mm", f"{S}.width", "centre to centre"),
        (f"{WRAP}; {S}.height=600 mm", f"{S}.height", "more than section.height"),
        (f"{TEE}; {WRAP}; {S}.scheme=u-wrap; {S}.height=400 mm", f"{S}.height", "web below the flange"),
        (f"{S}.system=hcp; {S}.connector_area=157 mm2", f"{S}.connector_spacing", "is missing"),
    ],
)
def test_refused(raw, faults, changes, key, message):
    found = faults(raw, split(changes))
    assert list(found) == [key]
    assert message in found[key]


@pytest.mark.parametrize(
    "changes",
    [
        f"section.width=12 in; {SHEET}; {F}.width=305 mm",
        f"{TEE}; {SHEET}; {F}.face=top; {F}.width=800 mm; {F}.depth=-1 mm",
        f"{F}.system=hcp; {F}.count=0; {F}.plate_thickness=20 mm; {F}.depth=510 mm",
        f"{LOADED}; span.length=24 ft; loads.1.point=-5 kN; loads.1.at=288 in",
        f"{LOADED}; loads.1.point=5 kN; loads.1.at=0 m",
        "span.length=2 m; test.setup=four-point; test.shear_span=1 m",
        "actions.service_moment=-20 kNm; actions.sustained_moment=60 kNm",
        "concrete.mean_strength=41 MPa",
        f"{LINKS}; stirrups.area=200 mm2; stirrups.legs=4",
    ],
)
def test_accepted_at_the_limit(raw, changes):
    assert not any(violated for violated, _ in conflicts(load(raw, split(changes)).inputs()))


def test_columns_find_the_faults_that_loading_each_row_finds(raw):
    whole = (
        f"{TEE}; section.cover=60 mm; concrete.mean_strength=38 MPa; steel.tensile_strength=600 MPa; {LINKS}; "
        "stirrups.diameter=8 mm; span.length=6 m; test.shear_span=4 m; actions.service_moment=90 kNm; "
        f"actions.sustained_moment=60 kNm; {SHEET}; {F}.width=200 mm; {F}.thickness=1 mm; {F}.depth=500 mm; "
        f"{F}.length=5 m; {WRAP}; {S}.scheme=u-wrap; {S}.width=100 mm; {S}.spacing=150 mm; {S}.height=300 mm"
    )
    beam = load(raw, split(whole))
    inputs, rows, random = beam.inputs(), 200, np.random.default_rng(1)
    units = {"mean_strength": "MPa", "yield_strength": "MPa", "tensile_strength": "MPa", "shear": "N"}
    varied = [
        key for key, value in inputs.items() if isinstance(value, float) and not key.endswith((".strength", "count"))
    ]
    columns = {key: inputs[key] * random.choice([1, 0.6, 1.6], rows, p=[0.9, 0.05, 0.05]) for key in varied}
    found = [(np.broadcast_to(violated, rows), fault) for violated, fault in conflicts(inputs | columns)]
    refused = 0
    for row in range(rows):
        changes = {
            key: f"{column[row]:.9f} {'Nmm' if key.endswith('moment') else units.get(key.split('.')[-1], 'mm')}"
            for key, column in columns.items()
        }
        try:
            load(beam, changes)
            expected = set()
        except InputError as error:
            expected = set(error.faults)
        assert {fault for violated, fault in found if violated[row]} == expected
        refused += bool(expected)
    assert 20 < refused < rows - 20
