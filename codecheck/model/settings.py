"""The tables that say what is asked of a beam, and on what basis."""

from codecheck.model.constructors import Measure, Part
from codecheck.model.designations import deflection_limit, force_or_moment
from codecheck.model.parts import SPAN
from codecheck.model.spec import FieldSpec, choice, coded, flag, label, quantity
from codecheck.model.table import optional


class Project(Part):
    """The title block of the sheet."""

    job: str | None = optional(label("Name or number of the job.", "Warehouse floor"))
    author: str | None = optional(label("Who made the calculation.", "AB"))
    checker: str | None = optional(label("Who checked it.", "CD"))
    revision: str | None = optional(label("Revision mark.", "A"))
    date: str | None = optional(label("Date of the calculation, as text or a TOML date.", "2025-03-14"))
    logo: str | None = optional(label("Path of an image for the title block.", "logo.png"))


def _moment(description: str, default: str = "") -> FieldSpec:
    return quantity(description, -1e6, 1e6, "180 kN*m", default)


def _force(description: str, default: str = "") -> FieldSpec:
    return quantity(description, -1e6, 1e6, "60 kN", default)


class Actions(Part):
    """Forces at one section, from an analysis program. Sagging and compression are positive."""

    name: str | None = optional(label("Name of the section or combination.", "midspan"))
    note: str | None = optional(label("A remark, such as where the forces came from.", "frame model, run 3"))
    moment: Measure[float | None] = optional(_moment("Factored bending moment."))
    shear: Measure[float | None] = optional(_force("Factored shear force."))
    axial: Measure[float | None] = optional(_force("Factored axial force, positive in compression.", "none"))
    torsion: Measure[float | None] = optional(_moment("Factored torsion.", "none"))
    minor_moment: Measure[float | None] = optional(_moment("Factored moment about the minor axis.", "none"))
    minor_shear: Measure[float | None] = optional(_force("Factored shear across the beam's width.", "none"))
    dead_moment: Measure[float | None] = optional(_moment("Unfactored moment of the dead load."))
    live_moment: Measure[float | None] = optional(_moment("Unfactored moment of the live load."))
    dead_shear: Measure[float | None] = optional(_force("Unfactored shear of the dead load."))
    live_shear: Measure[float | None] = optional(_force("Unfactored shear of the live load."))
    service_moment: Measure[float | None] = optional(_moment("Moment under the whole service load.", "dead plus live"))
    sustained_moment: Measure[float | None] = optional(
        _moment("Moment under the sustained (quasi-permanent) load.", "by the code's combination")
    )
    at: Measure[float | None] = optional(
        quantity("Where the forces act, from the left end of the beam, or of their `span`.", 0, 2000, "3 m")
    )
    span: int | None = optional(SPAN)


class Limits(Part):
    """Limits in service that replace the code's."""

    deflection: str | None = optional(
        coded(
            'Largest deflection: a share of the span, or a length such as "20 mm".',
            deflection_limit,
            "L/400",
            "the code's",
        )
    )
    crack_width: Measure[float | None] = optional(
        quantity("Largest crack width.", 0.01, 2, "0.3 mm", "by the exposure")
    )
    finishes: str | None = optional(choice("Finishes or partitions that deflection would damage.", "brittle", "none"))
    fire: str | None = optional(choice("Fire resistance that is required.", "R30 R60 R90 R120 R180 R240", "none"))


class Analysis(Part):
    """The material laws and options of `analyse`."""

    concrete_law: str | None = optional(
        choice("Concrete in compression.", "ec2 parabola-rectangle mander hognestad", "ec2")
    )
    tension_law: str | None = optional(
        choice(
            "Concrete in tension.",
            "steel-stiffening laminate-stiffening softening nsm vecchio-collins none",
            "nsm for NSM, laminate-stiffening for a hybrid plate, otherwise steel-stiffening",
        )
    )
    steel_law: str | None = optional(
        choice("Reinforcing steel.", "elastic-plastic park-paulay power", "hardening where its data are given")
    )
    tension_shift: bool | None = optional(
        flag("Whether the moment diagram is shifted in the cracked zone, for inclined cracks.", "true")
    )


class LaboratoryTest(Part):
    """A laboratory test of the beam."""

    setup: str | None = optional(choice("One point load, or two placed symmetrically.", "three-point four-point"))
    shear_span: Measure[float | None] = optional(
        quantity("Distance from a support to the nearest load.", 20, 50_000, "900 mm")
    )
    load: Measure[float | None] = optional(
        quantity("Measured peak load, the total of all points.", 0.1, 100_000, "88 kN")
    )
    moment: Measure[float | None] = optional(quantity("Measured peak moment.", 0.01, 1e6, "40 kN*m"))
    shear: Measure[float | None] = optional(quantity("Measured peak shear.", 0.1, 100_000, "44 kN"))
    source: str | None = optional(label("Who tested the beam, or where it is published.", "laboratory report 12"))
    mode: str | None = optional(label("How the beam was seen to fail.", "debonding"))
    published_prediction: str | None = optional(
        coded("The source's own prediction: a force or a moment.", force_or_moment, "85 kN")
    )
