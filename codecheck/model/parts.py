"""The tables that describe the unstrengthened beam. Values are floats in N, mm, MPa and degrees."""

from dataclasses import replace
from typing import Any

from codecheck.model.constructors import Measure, Measures, One, Part, Ratio
from codecheck.model.designations import bar_size, concrete_class
from codecheck.model.spec import (
    FieldSpec,
    choice,
    coded,
    count,
    flag,
    label,
    number,
    quantities,
    quantity,
    share,
    strain,
)
from codecheck.model.table import needed, optional

_SIZES = 'US "#3" to "#18", Canadian "10M" to "55M", or a diameter in millimetres after H, T, B, N, Y, R or Ø'
_EXPOSURES = "X0 XC1 XC2 XC3 XC4 XD1 XD2 XD3 XS1 XS2 XS3 XF1 XF2 XF3 XF4 XA1 XA2 XA3 interior weather ground"

_WIDTH = quantity("Width of the web.", 20, 10_000, "300 mm")
_HEIGHT = quantity("Overall height.", 30, 10_000, "500 mm")
_FLANGE_WIDTH = quantity("Effective width of the flange, web included.", 20, 30_000, "1200 mm", "no flange")
_FLANGE_THICKNESS = quantity("Thickness of the flange.", 10, 3000, "150 mm", "no flange")
_BEAM_SPACING = quantity(
    "Spacing of the beams, centre to centre, which gives the effective width instead of `flange_width`.", 0.1, 50, "4 m"
)
_ROW = count("Row of the bars, counted in from their face.", 1, 10, "1")
_FROM = "from the left end of the beam, or of its `span`"
START = quantity(f"Where it starts, {_FROM}.", 0, 2000, "1.5 m", "that left end")
END = quantity(f"Where it ends, {_FROM}.", 0, 2000, "4.5 m", "the right end")
SPAN = count("Number of the span that it lies in, from the left.", 1, 20, "the whole beam")


class Section(Part):
    """A rectangle, or a T with its flange at the top."""

    width: Measure[float] = needed(_WIDTH)
    height: Measure[float] = needed(_HEIGHT)
    flange_width: Measure[float | None] = optional(_FLANGE_WIDTH)
    flange_thickness: Measure[float | None] = optional(_FLANGE_THICKNESS)
    cover: Measure[float | None] = optional(
        quantity("Cover to the outermost steel, at the sides.", 3, 300, "30 mm", "that of the bars")
    )
    flange: str | None = optional(choice("Whether the flange is on both sides of the web, or one.", "both one", "both"))
    beam_spacing: Measure[float | None] = optional(_BEAM_SPACING)
    flange_steel: Measure[float | None] = optional(
        quantity("Steel in the flange that runs across the beam.", 0, 20_000, "393 mm2/m", noun="an area per length")
    )


class Concrete(Part):
    """The concrete. Give one of `class`, `strength`, `cube_strength` and `cores`, or a measured `mean_strength`."""

    class_: str | None = optional(coded("Strength class, cylinder over cube.", concrete_class, "C30/37"), "class")
    strength: Measure[float | None] = optional(
        quantity("Characteristic (fck) or specified (f'c) cylinder strength.", 5, 200, "30 MPa", "that of the class")
    )
    mean_strength: Measure[float | None] = optional(
        quantity("Mean cylinder strength, as measured.", 5, 200, "38 MPa", "the strength plus 8 MPa")
    )
    tensile_strength: Measure[float | None] = optional(
        quantity("Mean tensile strength.", 0.2, 15, "2.9 MPa", "from the compressive strength")
    )
    modulus: Measure[float | None] = optional(
        quantity("Short-term modulus of elasticity.", 3, 80, "33 GPa", "from the compressive strength")
    )
    unit_weight: Measure[float | None] = optional(
        quantity("Weight of the reinforced concrete.", 8, 60, "25 kN/m3", "25 kN/m³ in Eurocode 2, 150 pcf in ACI")
    )
    aggregate: Measure[float | None] = optional(quantity("Largest size of the aggregate.", 0, 150, "20 mm", "20 mm"))
    creep: Ratio[float | None] = optional(number("Final creep coefficient.", 0, 10, 2.0, "2.5"))
    shrinkage: Ratio[float | None] = optional(
        strain("Final free shrinkage, as a positive strain.", 0, 0.003, "0.4 ‰", "0.4 ‰")
    )
    law: str | None = optional(
        choice("Stress distribution in the design section.", "stress-block parabola-rectangle", "stress-block")
    )
    exposure: str | None = optional(
        choice("The most severe Eurocode exposure class; under ACI, interior, weather or ground.", _EXPOSURES)
    )
    cube_strength: Measure[float | None] = optional(quantity("Characteristic cube strength.", 6.25, 250, "37 MPa"))
    cores: Measures[tuple[float, ...] | None] = optional(
        quantities(
            "Strengths of three or more cores, as equivalent cylinders.",
            3,
            200,
            ("31 MPa", "27 MPa", "35 MPa"),
            "a list of stresses",
        )
    )
    pull_off: Measure[float | None] = optional(
        quantity("Measured pull-off strength of the surface.", 0.05, 15, "1.8 MPa")
    )
    lightweight: bool | None = optional(flag("Whether the aggregate is lightweight.", "false"))


class Steel(Part):
    """The reinforcing steel. A layer of bars may override any of these keys."""

    yield_strength: Measure[float | None] = optional(
        quantity("Yield strength: characteristic or specified for a check, measured for a test.", 100, 2500, "500 MPa")
    )
    modulus: Measure[float | None] = optional(
        quantity("Modulus of elasticity of the steel.", 100, 300, "200 GPa", "200 GPa")
    )
    tensile_strength: Measure[float | None] = optional(
        quantity("Tensile strength of the steel.", 100, 3000, "600 MPa", "no hardening")
    )
    hardening_strain: Ratio[float | None] = optional(strain("Strain at which hardening starts.", 0.0005, 0.1, "1 %"))
    ultimate_strain: Ratio[float | None] = optional(strain("Strain at the tensile strength.", 0.002, 0.4, "10 %"))
    ductility: str | None = optional(choice("Ductility class of the bars in Eurocode 2.", "A B C", "B"))
    plain: bool | None = optional(flag("Whether the bars are plain and round, without ribs.", "false"))


class Bars(Steel):
    """One layer of bars. Give `count` with `diameter` or `size`, or else `area`; and `depth`, or else `face`."""

    depth: Measure[float | None] = optional(
        quantity(
            "Depth of the layer's centre below the top face.", 3, 10_000, "450 mm", "from `face`, `row` and the cover"
        )
    )
    count: int | None = optional(count("Number of bars in the layer.", 1, 500))
    diameter: Measure[float | None] = optional(quantity("Diameter of one bar.", 2, 80, "20 mm"))
    size: str | None = optional(coded(f"Size of one bar: {_SIZES}.", bar_size, "#9"))
    area: Measure[float | None] = optional(quantity("Total area of the layer.", 3, 500_000, "1500 mm2"))
    face: str | None = optional(choice("The face that the bars lie along.", "bottom top side", "by their depth"))
    row: int | None = optional(_ROW)
    hooked: str | None = optional(choice("The ends that have a hook or bend.", "start end both", "straight ends"))
    loss: Ratio[float | None] = optional(share("Share of the area that is lost to corrosion.", 0.9, "10 %", "none"))
    start: Measure[float | None] = optional(START)
    end: Measure[float | None] = optional(END)
    span: int | None = optional(SPAN)


class Stirrups(Part):
    """Vertical stirrups. Give `diameter` or `size`, or else the `area` of all the legs."""

    spacing: Measure[float] = needed(quantity("Spacing along the beam.", 10, 3000, "200 mm"))
    legs: int | None = optional(count("Number of legs of one stirrup.", 1, 40, "2"))
    diameter: Measure[float | None] = optional(quantity("Diameter of one leg.", 1.5, 40, "8 mm"))
    size: str | None = optional(coded(f"Size of one leg: {_SIZES}.", bar_size, "#3"))
    area: Measure[float | None] = optional(quantity("Total area of all legs of one stirrup.", 2, 20_000, "100 mm2"))
    yield_strength: Measure[float | None] = optional(
        quantity("Yield strength of the stirrups.", 100, 2500, "500 MPa", "that of the steel")
    )
    closed: bool | None = optional(flag("Whether each stirrup is a closed loop, as torsion needs.", "true"))
    start: Measure[float | None] = optional(START)
    end: Measure[float | None] = optional(END)
    span: int | None = optional(SPAN)


class SingleSpan(Part):
    """A beam of one span, simply supported or a cantilever."""

    length: Measure[float] = needed(quantity("Effective span, or the length of a cantilever.", 0.1, 100, "6 m"))
    supports: str | None = optional(choice("How the beam is held.", "simple cantilever", "simple"))
    self_weight: bool | None = optional(flag("Whether the beam's own weight is added to the dead load.", "true"))


def _in_span(spec: FieldSpec) -> Any:
    return optional(replace(spec, default="that of `section`"))


class SpanSection(Part):
    """The sizes in which one span differs from `section`."""

    width: Measure[float | None] = _in_span(_WIDTH)
    height: Measure[float | None] = _in_span(_HEIGHT)
    flange_width: Measure[float | None] = _in_span(_FLANGE_WIDTH)
    flange_thickness: Measure[float | None] = _in_span(_FLANGE_THICKNESS)
    beam_spacing: Measure[float | None] = _in_span(_BEAM_SPACING)


class ListedSpan(Part):
    """One of the `spans`. A size that differs here stands beside `length`, or in a `section` of the span's own."""

    length: Measure[float] = needed(
        quantity("Length between the supports' centre lines, or to a free end.", 0.1, 100, "6 m")
    )
    width: Measure[float | None] = _in_span(_WIDTH)
    height: Measure[float | None] = _in_span(_HEIGHT)
    flange_width: Measure[float | None] = _in_span(_FLANGE_WIDTH)
    flange_thickness: Measure[float | None] = _in_span(_FLANGE_THICKNESS)
    beam_spacing: Measure[float | None] = _in_span(_BEAM_SPACING)
    section: One[SpanSection | None] = optional()


class Span(SingleSpan, ListedSpan):
    """A span: the beam's one `span`, or one of its `spans`.

    `supports` and `self_weight` belong to the first use, and the sizes of the section to the second.
    """


class Support(Part):
    """One support, or a free end."""

    kind: str | None = optional(choice("How the beam is held. Only an end can be free.", "pinned fixed free", "pinned"))
    width: Measure[float | None] = optional(
        quantity("Width of the support, along the beam.", 0, 10_000, "300 mm", "a knife edge")
    )
    stiffness: Measure[float | None] = optional(
        quantity("Rotational spring at a pinned support.", 0, 1e12, "50000 kNm/rad", "none", "a moment per radian")
    )
    monolithic: bool | None = optional(
        flag("Whether the beam is cast with the support, so that the moment at its face counts.", "false")
    )


class Load(Part):
    """One unfactored load, positive downward. Give `uniform`, `area` with `tributary`, or `point` with `at`."""

    case: str = needed(choice("The kind of load. `roof` is a roof's live load.", "dead live roof snow wind"))
    uniform: Measure[float | None] = optional(quantity("Load per length.", -10_000, 10_000, "12 kN/m"))
    point: Measure[float | None] = optional(quantity("Concentrated load.", -100_000, 100_000, "20 kN"))
    at: Measure[float | None] = optional(
        quantity(f"Where the point load stands, {_FROM}. A single cantilever is fixed at the left.", 0, 2000, "3 m")
    )
    name: str | None = optional(label("Name of the load.", "partitions"))
    category: str | None = optional(choice("Category of a live load in EN 1990, for its ψ.", "A B C D E F G H", "B"))
    uniform_end: Measure[float | None] = optional(
        quantity("Load per length at the end, where it varies from `uniform`.", -10_000, 10_000, "20 kN/m", "`uniform`")
    )
    area: Measure[float | None] = optional(
        quantity("Load per area of floor.", -500, 500, "3 kN/m2", noun="a load per area")
    )
    tributary: Measure[float | None] = optional(
        quantity("Width of floor whose `area` load the beam carries.", 0.05, 50, "4 m")
    )
    added: bool | None = optional(flag("Whether a dead load is placed after the strengthening.", "false"))
    start: Measure[float | None] = optional(START)
    end: Measure[float | None] = optional(END)
    span: int | None = optional(SPAN)
