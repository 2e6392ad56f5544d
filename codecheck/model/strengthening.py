"""The tables that describe a strengthening in bending or in shear."""

from codecheck.model.constructors import Measure, Part, Ratio
from codecheck.model.parts import END, SPAN, START
from codecheck.model.spec import choice, count, flag, number, open_choice, quantity, strain
from codecheck.model.table import needed, optional

_LEAST = "the least that ACI 440.2R allows"


class Strengthening(Part):
    """The keys that strengthening in bending and in shear have in common."""

    system: str = needed(
        choice(
            "Bonded FRP, near-surface-mounted FRP, fabric in mortar, steel cords, or a hybrid composite plate.",
            "bonded-frp nsm-frp frcm steel-cord hcp",
        )
    )
    fibre: str | None = optional(choice("Material of the fibres.", "carbon glass aramid basalt pbo steel"))
    exposure: str | None = optional(
        choice("Environment, which reduces the strength and rupture strain.", "interior exterior aggressive")
    )
    modulus: Measure[float | None] = optional(quantity("Modulus of elasticity along the fibres.", 1, 1000, "165 GPa"))
    strength: Measure[float | None] = optional(
        quantity("Tensile strength along the fibres.", 20, 10_000, "2800 MPa", "modulus times rupture strain")
    )
    rupture_strain: Ratio[float | None] = optional(
        strain("Strain at rupture.", 0.001, 0.1, "1.7 %", "strength over modulus")
    )
    yield_strain: Ratio[float | None] = optional(strain("Strain at which steel cords yield.", 0.0005, 0.05, "0.6 %"))
    strain_limit: Ratio[float | None] = optional(
        strain("Largest strain that the strengthening may reach.", 0.0001, 0.1, "0.8 %", "that of the code or model")
    )
    slip_strain: Ratio[float | None] = optional(
        strain("Strain at which the FRP starts to slip, in a bilinear law.", 0.0001, 0.1, "1 %", "a linear law")
    )
    slip_modulus: Measure[float | None] = optional(quantity("Slope of the bilinear law after slip.", 0, 1000, "40 GPa"))
    plies: int | None = optional(count("Number of layers, one on another.", 1, 50, "1"))
    count: int | None = optional(count("Number of strips, laminates or bars, side by side.", 0, 200, "1"))
    thickness: Measure[float | None] = optional(quantity("Thickness of one ply or laminate.", 0.005, 30, "1.2 mm"))
    width: Measure[float | None] = optional(quantity("Width of one sheet, strip or laminate.", 1, 30_000, "100 mm"))
    diameter: Measure[float | None] = optional(
        quantity("Diameter of one round bar, instead of thickness and width.", 0.3, 40, "8 mm")
    )
    area: Measure[float | None] = optional(
        quantity("Total area, instead of a number and a size.", 0.1, 100_000, "240 mm2")
    )
    precured: bool | None = optional(flag("True for a factory-made laminate, false for wet lay-up.", "true"))
    attachment: str | None = optional(choice("How a hybrid plate is fixed.", "adhesive anchors both"))
    plate_thickness: Measure[float | None] = optional(quantity("Thickness of a hybrid plate.", 3, 150, "20 mm"))
    plate_width: Measure[float | None] = optional(
        quantity("Width of a hybrid plate.", 10, 30_000, "150 mm", "that of its face")
    )
    plate_modulus: Measure[float | None] = optional(quantity("Modulus of the plate's mortar (SHCC).", 1, 80, "18 GPa"))
    plate_cracking_strength: Measure[float | None] = optional(
        quantity("Tensile stress at which the plate first cracks.", 0.1, 30, "2.5 MPa")
    )
    plate_strength: Measure[float | None] = optional(
        quantity("Tensile strength of the plate's mortar.", 0.1, 40, "3.75 MPa")
    )
    plate_ultimate_strain: Ratio[float | None] = optional(
        strain("Strain at the plate's strength.", 0.0001, 0.12, "1.5 %")
    )
    plate_shear_strength: Measure[float | None] = optional(
        quantity("Mean shear strength of the plate.", 0.1, 30, "3.5 MPa")
    )
    model: str | None = optional(
        open_choice("Research model to check by, where the code does not cover the system.", "nsm-ratio", "none")
    )
    model_factor: Ratio[float | None] = optional(number("Divides the contribution that `model` predicts.", 1, 20, 1.5))
    groove_width: Measure[float | None] = optional(quantity("Width of a groove for NSM FRP.", 1, 100, "5 mm", _LEAST))
    groove_depth: Measure[float | None] = optional(quantity("Depth of a groove for NSM FRP.", 2, 150, "25 mm", _LEAST))
    groove_spacing: Measure[float | None] = optional(
        quantity("Spacing of the grooves, centre to centre.", 5, 5000, "80 mm", _LEAST)
    )
    price: Ratio[float | None] = optional(
        number(
            "Price for `design`, of a metre of one ply, laminate or bar; with no `width`, of a square metre.",
            0,
            1e9,
            45,
        )
    )
    start: Measure[float | None] = optional(START)
    end: Measure[float | None] = optional(END)
    span: int | None = optional(SPAN)


class FlexuralStrengthening(Strengthening):
    """Strengthening in bending."""

    face: str | None = optional(choice("The face that is strengthened.", "bottom top", "bottom"))
    depth: Measure[float | None] = optional(
        quantity(
            "Depth of its centre below the top face.", -150, 10_150, "490 mm", "its face, or the middle of a plate"
        )
    )
    length: Measure[float | None] = optional(
        quantity(
            "Bonded length, instead of `start` and `end`: centred, or from a cantilever's root.", 0.05, 100, "5.4 m"
        )
    )
    installation_moment: Measure[float | None] = optional(
        quantity("Moment on the section while it is strengthened.", -1e6, 1e6, "60 kN*m", "the dead moment")
    )


class ShearStrengthening(Strengthening):
    """Strengthening in shear."""

    scheme: str | None = optional(choice("The faces that are covered.", "u-wrap two-sides full-wrap"))
    spacing: Measure[float | None] = optional(
        quantity("Spacing of the strips along the beam, centre to centre.", 10, 5000, "250 mm", "continuous")
    )
    angle: Measure[float | None] = optional(
        quantity("Angle of the fibres to the beam's axis.", 10, 90, "45 deg", "90 deg")
    )
    height: Measure[float | None] = optional(quantity("Height covered, up from the soffit.", 20, 10_000, "350 mm"))
    corner_radius: Measure[float | None] = optional(
        quantity("Radius of the corners under a wrap.", 0, 500, "25 mm", "20 mm")
    )
    bolt_torque: Measure[float | None] = optional(quantity("Tightening torque of a plate's bolts.", 0, 2000, "20 N*m"))
    bolt_diameter: Measure[float | None] = optional(quantity("Diameter of a plate's bolts.", 3, 50, "10 mm"))
    connector_area: Measure[float | None] = optional(
        quantity("Total area of one set of web-to-flange connectors.", 2, 20_000, "157 mm2", "no connectors")
    )
    connector_spacing: Measure[float | None] = optional(quantity("Spacing of the connectors.", 10, 5000, "200 mm"))
    connector_yield_strength: Measure[float | None] = optional(
        quantity("Yield strength of the connectors.", 100, 2500, "500 MPa")
    )
