"""The strengthening's laws, its size, the strain at which it fails, and the strain at which a code says it debonds."""

from __future__ import annotations

from ...clauses.aci440 import frp as aci440
from ...clauses.aci549 import bending as aci549
from ...clauses.aci549.bending import MOST_STRAIN
from ...clauses.aci549.notation import ACI_549
from ...clauses.cnr import bond as cnr
from ...clauses.research import laws
from ...clauses.research.notation import S
from ...clauses.research.plates import has_laminates, plate_middle
from ...mechanics.basis import Basis
from ...mechanics.section import strengthening
from ...mechanics.section.geometry import outline
from ...mechanics.section.strengthening import FLEXURAL, strengthened_face
from ...rules import Calc, NotChecked, Step, shared
from .bound import Law


@shared("Material laws", general=True)
def strengthening_laws(c: Calc) -> None:
    """The fibres' `law` and the `plate`'s, where they exist, with their sizes; and the `limits` of strain, by mode."""
    system = c.option(f"{FLEXURAL}.system")
    limits: dict[str, Step] = {}
    c.use(law=None, plate=None, limits=limits)
    if system == "hcp":
        _plate(c)
    c.use({"d_f": c["d_p"]} if system == "hcp" and not c.has(f"{FLEXURAL}.depth") else strengthening.position(c))
    if c.has(f"{FLEXURAL}.strain_limit"):
        limits["slip" if system == "steel-cord" else "debonding"] = c.given(S.eps_lim, f"{FLEXURAL}.strain_limit")
    if not has_laminates(c):
        return
    c.use(A_f=strengthening.amount(c)["A_f"])
    c.given(S.E_f, f"{FLEXURAL}.modulus")
    if c.has(f"{FLEXURAL}.strength") or c.has(f"{FLEXURAL}.rupture_strain") or not (limits or system == "frcm"):
        c.use(strengthening.material(c, FLEXURAL))
        limits["rupture"] = c["eps_fk"]
    elif not limits:
        limits["debonding"] = c.constant(S.eps_lim, MOST_STRAIN, ACI_549, "no strain limit is given")
        c.warn(f"The fabric has no strength or strain limit, so the curve stops at the {MOST_STRAIN} of {ACI_549}.")
    end = max(limit.value for limit in limits.values())
    if c.has(f"{FLEXURAL}.yield_strain"):
        corner = c.given(S.eps_fy, f"{FLEXURAL}.yield_strain").value
        c.use(law=Law.of(c, laws.yielding_cords, "eps_f", corner, end, straight=True))
    elif c.has(f"{FLEXURAL}.slip_strain"):
        corner = c.given(S.eps_fs, f"{FLEXURAL}.slip_strain").value
        c.given(S.E_fs, f"{FLEXURAL}.slip_modulus")
        c.use(law=Law.of(c, laws.bilinear, "eps_f", corner, end, straight=True))
    else:
        c.use(law=Law.of(c, laws.linear, "eps_f", end, straight=True))
        c.warn(f"{FLEXURAL}.yield_strain is not given, so the cords stay elastic.", system == "steel-cord")


def _plate(c: Calc) -> None:
    c.use(outline(c, strengthened_face(c) or "bottom"))
    for symbol, name in (
        (S.t_p, "thickness"),
        (S.E_p, "modulus"),
        (S.f_pcr, "cracking_strength"),
        (S.f_pu, "strength"),
        (S.eps_pu, "ultimate_strain"),
    ):
        c.given(symbol, f"{FLEXURAL}.plate_{name}")
    c.use(b_p=c.given(S.b_p, f"{FLEXURAL}.plate_width") if c.has(f"{FLEXURAL}.plate_width") else c["b_2"])
    c.apply(plate_middle)
    cracking, ultimate = c.apply(laws.plate_cracking_strain).value, c["eps_pu"].value
    if ultimate <= cracking:
        raise NotChecked(f"{FLEXURAL}.plate_ultimate_strain is not above the strain at which the plate cracks")
    c.use(plate=Law.of(c, laws.shcc, "eps_p", cracking, ultimate, 5 * ultimate, 9 * ultimate, straight=True))


@shared("Debonding", general=True)
def debonding(c: Calc) -> None:
    """`eps_fd` and its `source`, where a code covers the system: as `check` has it if the file allows, else at mean."""
    system, code = c.option(f"{FLEXURAL}.system"), c.option("code", "")
    stated = c.has("concrete.strength") or c.has("concrete.class")
    covered = c.has(f"{FLEXURAL}.exposure") and c.option(f"{FLEXURAL}.fibre", "") in ("carbon", "glass", "aramid")
    basis: Basis = "design" if code and stated and covered else "mean"
    try:
        if system == "bonded-frp" and code.startswith("ec2"):
            face = strengthened_face(c) or "bottom"
            c.use(eps_fd=cnr.debonding(c, face, basis)["eps_fd"], source=cnr.CNR, basis=basis)
        elif system in ("bonded-frp", "nsm-frp"):
            c.use(eps_fd=aci440.strain_limit(c, basis)["eps_fd"], source=aci440.nsm_limit.source, basis=basis)
        elif system == "frcm":
            breaks = "eps_fk" in strengthening_laws(c)
            limit = aci549.strain_limit(c)["eps_fd"] if breaks else c.constant(S.eps_fd, MOST_STRAIN, ACI_549)
            c.use(eps_fd=limit, source=ACI_549, basis="design")
    except NotChecked as stop:
        c.warn(f"The code's debonding strain is not marked, since {stop}. The strengthening may debond sooner.")
