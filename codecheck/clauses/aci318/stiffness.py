"""The elastic section under the ACI codes, before and after strengthening."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...mechanics.basis import Basis
from ...mechanics.section import elastic
from ...mechanics.section.geometry import SENSE, Face, gross_section, section
from ...mechanics.section.strengthening import is_strengthened, reinforcement
from ...rules import Calc, shared
from ..common.bending import Bending
from .loads import INSTALLATION
from .materials import elastic_materials, materials, rupture_modulus, under_root
from .notation import S


@shared(lambda face, basis: f"Cracked section, {SENSE[face]}")
def bare(c: Calc, face: Face, basis: Basis) -> None:
    c.use(section(c, face), elastic_materials(c, basis))
    elastic.cracked_section(c, strengthened=False)


@shared("Strain at installation")
def installation(c: Calc, face: Face, basis: Basis) -> None:
    """`eps_bi`."""
    moment = elastic.installation_moment(c, face, INSTALLATION if basis == "design" else None)
    if moment:
        c.use(bare(c, face, basis))
    reinforcement(c)
    elastic.strain_at_installation(c, moment)


@shared("Strengthened cracked section")
def strengthened(c: Calc, face: Face) -> None:
    c.use(section(c, face), elastic_materials(c, "design"), eps_bi=installation(c, face, "design")["eps_bi"])
    reinforcement(c)
    elastic.cracked_section(c, strengthened=True)


def cracked(bending: Bending, c: Calc, face: Face) -> Mapping[str, Any]:
    """The cracked section as it is in service."""
    return strengthened(c, face) if is_strengthened(c, face, bending.systems) else bare(c, face, "design")


@shared(lambda face: f"Cracking moment, {SENSE[face]}")
def cracking(c: Calc, face: Face) -> None:
    """`M_cr` and `I_g`, of the gross section."""
    c.use(gross_section(c, face), materials(c, "design"))
    given = c.has("concrete.tensile_strength")
    strength = (
        c.given(S.f_r, "concrete.tensile_strength") if given else c.apply(rupture_modulus, f_c=under_root(c, c["f_c"]))
    )
    c.apply(elastic.cracking_moment, f_ct=strength, I_un=c["I_g"], x_un=c["y_g"])
