"""A beam that is built from constructors is the beam that its mapping gives."""

import pickle
import subprocess
import sys

import pydantic
import pytest

from codecheck import Actions, Bars, Beam, Concrete, InputError, Load, Section, Span, Steel, Stirrups, Support, load


def built(**more):
    parts = {
        "section": Section(width="300 mm", height="500 mm"),
        "concrete": Concrete(class_="C30/37"),
        "steel": Steel(yield_strength="500 MPa"),
        "bars": [Bars(count=4, diameter="20 mm", depth="450 mm")],
        "actions": Actions(moment="180 kNm", shear="60 kN"),
    }
    return Beam(name="B1", code="ec2-2004", **parts | more)


def test_constructors_give_the_beam_of_the_mapping(raw):
    assert built() == load(raw)
    assert built().section == Section(width="0.3 m", height="500 mm")
    assert built().section.width == 300


def test_they_mix_with_mappings_and_pint(raw, registry):
    section = Section(width=12 * registry.inch, height="500 mm")
    assert load(raw | {"section": section}).as_typed()["section"] == {"width": "12 in", "height": "500 mm"}
    assert load(raw, {"bars.2": Bars(area="2 cm2", depth="5 cm")}).bars[1].area == 200
    assert (
        built(bars=[{"count": 2, "size": "#8", "depth": "45 cm"}, Bars(area="2 cm2", depth="5 cm")]).bars[0].count == 2
    )
    cores = Concrete(cores=registry.Quantity([31, 27, 35], "MPa"))
    assert built(concrete=cores).inputs()["concrete.cores.3"] == 35


def test_one_span_constructor_serves_span_and_spans():
    assert built(span=Span(length="3 m", supports="cantilever")).span.supports == "cantilever"
    beam = built(
        spans=(Span(length="6 m"), Span(length="7 m", height="600 mm")),
        supports=[Support(kind="fixed"), Support(), Support()],
        loads=[Load(case="dead", uniform="9 kN/m")],
        actions=None,
    )
    assert beam.inputs()["spans.2.height"] == 600
    with pytest.raises(InputError, match=r"span\.height"):
        built(span=Span(length="3 m", height="600 mm"))


def test_the_parts_of_a_loaded_beam_build_another(raw):
    changes = [
        "concrete.class=",
        "concrete.cores=4 ksi; 5 ksi; 6 ksi",
        "bars.1.loss=5 %",
        "actions=",
        "section.width=1 ft",
    ]
    first = load(raw, [*changes, "spans.1.length=20 ft", "spans.1.section.height=2 ft", "limits.deflection=L/400"])
    second = Beam(**{name: getattr(first, name) for name in Beam.model_fields})
    assert second.inputs() == pytest.approx(first.inputs())


@pytest.mark.parametrize(
    ("call", "key"),
    [
        (lambda: Section(width="300", height="500 mm"), "width"),
        (lambda: Section(widht="300 mm", height="500 mm"), "widht"),
        (lambda: Stirrups(spacing=object()), "spacing"),
        (lambda: built(bars=[Bars(count=4, diameter="20 mm", depth="520 mm")]), "bars.1.depth"),
    ],
)
def test_a_refusal_is_an_input_error_and_still_pydantics(call, key):
    with pytest.raises(InputError) as refusal:
        call()
    assert [fault.key for fault in refusal.value.faults] == [key]
    assert str(refusal.value).startswith(f"{key}: ")
    assert isinstance(refusal.value, pydantic.ValidationError)
    assert refusal.value.errors()[0]["ctx"]["error"].faults == pickle.loads(pickle.dumps(refusal.value)).faults


@pytest.mark.parametrize("name", ["beam.toml", "beam.json"])
def test_a_beam_is_saved_and_loaded_again(tmp_path, name):
    beam = built(project={"job": "Träger"}, stirrups=[Stirrups(diameter="8 mm", spacing="6 in")])
    beam.save(tmp_path / name)
    assert load(tmp_path / name) == beam == pickle.loads(pickle.dumps(beam))


PROGRAM = """
import pint
from codecheck import Bars, Beam, Concrete, Load, Section, Span, Stirrups

section = Section(width="300 mm", height=pint.Quantity(0.5, "m"))
beam = Beam(
    section=section,
    concrete=Concrete(class_="C30/37", creep=2, cores=["30 MPa"]),
    steel={"yield_strength": "500 MPa"},
    bars=[Bars(count=4, diameter="20 mm", face="bottom"), {"area": "4 cm2"}],
    stirrups=Stirrups(spacing="200 mm"),
    spans=[Span(length="6 m")],
    loads=[Load(case="dead", uniform="9 kN/m")],
    checks=["flexure"],
)
area: float = beam.section.width * section.height
Beam(section=section, concrete={}, bars=[], span=Span(length="6 m", supports="simple"))
Section(widht="300 mm", width="300 mm", height="500 mm")  # call-arg
Section(width="300 mm")  # call-arg
Section(width=300, height="500 mm")  # arg-type
Beam(section=section, concrete={}, bars=[section])  # list-item
"""


def test_mypy_accepts_them_and_catches_a_slip(tmp_path, pytestconfig):
    (tmp_path / "program.py").write_text(PROGRAM)
    # Only the model is followed, which keeps this to a few seconds.
    (tmp_path / "mypy.ini").write_text(
        f"[mypy]\nstrict = True\nmypy_path = {pytestconfig.rootpath}\nfollow_imports = skip\n"
        "[mypy-codecheck,codecheck.model.*,pydantic.*,pydantic_core.*]\nfollow_imports = silent\n"
    )
    done = subprocess.run([sys.executable, "-m", "mypy", "program.py"], cwd=tmp_path, capture_output=True, text=True)
    found = [
        (int(line.split(":")[1]), line.rpartition("[")[2][:-1]) for line in done.stdout.splitlines() if "error:" in line
    ]
    marked = [(number, line.partition("# ")[2]) for number, line in enumerate(PROGRAM.split("\n"), 1) if "# " in line]
    assert found == marked, done.stdout
