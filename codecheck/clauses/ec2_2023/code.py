"""The code `ec2-2023` and its two models: those of 2004, with this edition's amendments."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from ...rules import Calc, shared
from ..codes import ec2 as earlier
from ..common.amendments import amended
from ..definitions import Annex, Check, Model
from ..ec2 import annexes
from ..ec2 import bending as earlier_bending
from ..ec2 import shear as earlier_shear
from ..research.smcft.beam import by_either_method
from . import bending, detailing, development, materials, service, shear, torsion
from .notation import EC2_2023

RECOMMENDED = Annex(
    annexes.RECOMMENDED.id,
    EC2_2023,
    {
        **annexes.RECOMMENDED.values,
        "k_tc": 0.85,
        "gamma_v": 1.4,
        "nu_1": 0.5,
        "nu_torsion": 0.4,
        "rho_w_min": shear.minimum_links,
    },
)


def _chosen_annex(c: Calc) -> Annex:
    if c.has("annex") and c.option("annex") != RECOMMENDED.id:
        c.warn(
            f"The annex {c.option('annex')} belongs to the 2004 edition, and is not used. The values are the "
            "recommended ones: state your country's under parameters."
        )
    return RECOMMENDED


AMENDMENTS: dict[Any, Any] = {
    annexes.chosen_annex: _chosen_annex,
    **materials.AMENDED,
    **bending.AMENDED,
    **shear.AMENDED,
    **development.AMENDED,
    **service.AMENDED,
    **torsion.AMENDED,
    **detailing.AMENDED,
}


@shared("Editions", general=True)
def _editions(c: Calc) -> None:
    c.note("A clause cited as EN 1992-1-1 with no year is that of the 2004 edition, which stands in for this one's.")
    if c.has("flexural_strengthening") or c.has("shear_strengthening"):
        c.warn("Annex J of EN 1992-1-1:2023 is not used: bonded FRP goes by CNR-DT 200.")


def _check_shear(c: Calc) -> None:
    """A member with no links gains from a short shear span, where the moment beside each shear is known."""
    bare = not (c.has("stirrups") or c.has("shear_strengthening"))
    gains = bare and all(c.has(f"{key}.moment") for key in c.entries("actions"))
    by_either_method(_BY_SHEAR_SPAN if gains else earlier.SHEAR)(c)


def _run(procedure: Any, c: Calc) -> None:
    _editions(c)
    procedure(c)


def _in_this_edition(check: Check) -> Check:
    return replace(check, procedure=partial(_run, _check_shear if check.id == "shear" else check.procedure))


_BY_SHEAR_SPAN = replace(earlier_shear.SHEAR, bending=earlier.BENDING, plain=shear.beside_moment, varies=True)

FLEXURE = Model(
    "ec2-2023-flexure",
    "Eurocode 2 (2023) bending, at mean values",
    "moment",
    amended(AMENDMENTS, earlier_bending.MODEL.procedure),
    ("plain",),
)
SHEAR = Model(
    "ec2-2023-shear",
    "Eurocode 2 (2023) shear, at mean values",
    "shear",
    amended(AMENDMENTS, earlier_shear.MODEL.procedure),
    ("plain",),
)
_OWN = {earlier_bending.MODEL.id: FLEXURE.id, earlier_shear.MODEL.id: SHEAR.id}
CODE = replace(
    earlier.CODE,
    id="ec2-2023",
    title="Eurocode 2 (EN 1992-1-1:2023)",
    checks=tuple(map(_in_this_edition, earlier.CODE.checks)),
    models=tuple(_OWN.get(id, id) for id in earlier.CODE.models),
    amendments=AMENDMENTS,
)
