"""The hybrid plate on its beam: the mortar's force, the laminates' limit, and the strain at installation."""

from __future__ import annotations

from ....mechanics.section import elastic, strengthening
from ....mechanics.section.geometry import Face, outline
from ....mechanics.section.strengthening import FLEXURAL
from ....rules import Calc, RuleSet, shared
from ...ec2 import stiffness
from ..plates import has_laminates, plate_middle
from .notation import PAPER, SCOPE, S

rules = RuleSet("hcp", PAPER, S, SCOPE)

plate_force = rules("plate-force", "F_p = b_p * t_p * f_pcr", "Force in the plate", "equation 6")
plate_strain = rules(
    "plate-strain", "eps_p = eps_c * (d_p - x) / x - eps_bi", "Strain of the plate", "figure 6", standing="secondary"
)
plate_cracked = rules(
    "plate-cracked",
    "E_p * eps_p >= f_pcr",
    "The plate has reached its cracking stress",
    "section 2.4",
    standing="secondary",
)


@shared("Strengthening", general=True)
def plate(c: Calc, face: Face) -> None:
    """`F_p`, `d_p` and `d_f`; with laminates, also `A_f`, `E_f`, `f_fk`, `eps_fd` and the `mode` of that limit."""
    c.use(outline(c, face))
    c.given(S.t_p, f"{FLEXURAL}.plate_thickness")
    c.given(S.f_pcr, f"{FLEXURAL}.plate_cracking_strength")
    c.use(b_p=c.given(S.b_p, f"{FLEXURAL}.plate_width") if c.has(f"{FLEXURAL}.plate_width") else c["b_2"])
    c.apply(plate_force, plate_middle)
    if c.has(f"{FLEXURAL}.depth"):
        c.use(strengthening.position(c))
    else:
        c.option(f"{FLEXURAL}.depth", "the middle of the plate", "where its laminates usually lie")
        c.use(d_f=c["d_p"])
    if has_laminates(c):
        c.use(strengthening.amount(c), strengthening.material(c, FLEXURAL))
        c.use(eps_fd=c["eps_fk"])
        strengthening.limit_strain(c)
        c.use(mode="debonding" if c["eps_fd"] < c["eps_fk"] else "rupture")


@shared("Strain at installation")
def installation(c: Calc, face: Face) -> None:
    """`eps_bi`."""
    moment = elastic.installation_moment(c, face, None)
    if moment:
        c.use(stiffness.bare(c, face, False))
    c.use(d_f=plate(c, face)["d_f"])
    elastic.strain_at_installation(c, moment)


def check_plate(c: Calc) -> None:
    """Whether the plate, in the balanced state in scope, can carry the cracking stress that it was given."""
    strain = c.apply(plate_strain)
    reason = "the plate is not stretched to its cracking stress"
    if c.has(f"{FLEXURAL}.plate_modulus"):
        c.given(S.E_p, f"{FLEXURAL}.plate_modulus")
        c.require(plate_cracked, reason)
    elif strain <= 0:
        c.out_of_range(reason)
    if "A_f" not in c and c.has(f"{FLEXURAL}.plate_ultimate_strain"):
        c.warn(
            "The plate passes its ultimate strain before the concrete crushes. This capacity is a peak, from which "
            "the beam falls back to its unstrengthened strength.",
            where=strain.value > c.given(S.eps_pu, f"{FLEXURAL}.plate_ultimate_strain").value,
        )


def warn_of_detachment(c: Calc) -> None:
    """For laminates that are counted up to their rupture strain."""
    c.warn(
        "The model takes the plate to stay attached. Only one of five tested plates reached rupture: the others split "
        "or detached well before it, and three of the beams fell short of the prediction. Consider a strain_limit."
    )
    if c.option(f"{FLEXURAL}.attachment", "both") != "both":
        c.warn("No tested plate reached rupture with adhesive alone or with anchors alone.")
