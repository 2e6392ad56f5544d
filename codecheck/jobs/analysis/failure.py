"""The section's key points, and its state at failure worked through the laws, to prove equilibrium."""

from __future__ import annotations

import numpy as np

from ...clauses.research.notation import S, rules
from ...mechanics.section.elastic import unloaded_substrate
from ...mechanics.section.geometry import layers, section
from ...mechanics.section.strengthening import FLEXURAL
from ...rules import Calc, Step, Symbol
from ...solvers.layered_section import Band, Fibre, Material, Section
from . import materials
from .section import BARS_BREAK, CRACKING, Analysed, in_compression, plate_layers
from .strengthening import debonding, strengthening_laws

face_strain = rules("face-strain", "eps_c = kappa_u * x", "Strain at the compressed face")
concrete_strain = rules("concrete-strain", "eps_t = kappa_u * (y - x)", "Strain of the concrete in tension")
bar_strain = rules("bar-strain", "eps_i = kappa_u * (d_i - x)", "Strain of a layer of bars")
bar_magnitude = rules("bar-strain-size", "eps_s = abs(eps_i)", "Its size, since the law is alike in both senses")
bar_force = rules("bar-force", "F_i = A_i * sigma_s if eps_i >= 0 else -A_i * sigma_s", "Force in a layer of bars")
substrate_strain = rules("substrate-strain", "eps_bi = kappa_i * (d_f - x_i)", "Strain at installation")
fibre_strain = rules("fibre-strain", "eps_f = max(kappa_u * (d_f - x) - eps_bi, 0)", "Strain of the strengthening")
fibre_force = rules("fibre-force", "F_f = A_f * sigma_f", "Force in the strengthening")
plate_strain = rules(
    "plate-strain", "eps_p = max(kappa_u * (d_p - x) - eps_bp, 0)", "Strain at the middle of the plate"
)
net_tension = rules("net-tension", "T = sum(F)", "Net tension")
imbalance = rules("imbalance", "Delta_F = T - C", "Force out of balance")
in_equilibrium = rules("equilibrium", "abs(Delta_F) <= 0.0001 * C", "The section is in equilibrium")
failure_moment = rules("failure-moment", "M_u = sum(F * y) - C * y_c", "Moment at failure")
crack_limit = rules("crack-limit", "M_u = min(M_u, M_nt)", "Moment at failure, no more than a crack can bear")
curvature_ductility = rules("curvature-ductility", "mu_kappa = kappa_u / kappa_y", "Curvature ductility")
ductile = rules("ductile", "eps_i >= 0.005", "The outer bars reach the strain that ACI 440.2R calls ductile")

_BY_LAYERS = "the law integrated over the layers"
_FROM_CURVE = "from the moment-curvature curve"
_ENDINGS = {
    "crushing": "the concrete crushes",
    "rupture": "the strengthening ruptures",
    "debonding": "the strengthening reaches its strain limit",
    "slip": "the cords reach their strain limit",
    BARS_BREAK: "the bars reach their ultimate strain",
    CRACKING: "the concrete cracks, since the cracked section is weaker than that",
}


def at_installation(c: Calc, analysed: Analysed) -> None:
    """Leaves the strains `eps_bi` and, for a plate, `eps_bp` that the strengthening starts from."""
    assert analysed.installed is not None
    moment, axis, curvature = analysed.installed
    added = strengthening_laws(c)
    if not moment:
        c.use(eps_bp=c.apply(unloaded_substrate))
        c.report(installation_strain=c["eps_bi"])
        return
    c.record(S.M_ix, moment, note="the installation moment, or on a span its share at this section")
    c.record(S.kappa_i, curvature, note="of the plain section under that moment")
    c.record(S.x_i, axis, note="of the plain section under that moment")
    if added["plate"]:
        c.apply(substrate_strain, named=S.eps_bp, d_f=added["d_p"])
    c.report(installation_strain=c.apply(substrate_strain, d_f=added["d_f"]))
    yielded = analysed.curve.marks.get("yield")
    if yielded and analysed.curve.curvature[yielded] < curvature:
        c.warn(f"The bars have yielded under {FLEXURAL}.installation_moment, before the beam is strengthened.")


def at_failure(c: Calc, analysed: Analysed) -> None:
    """Each law at its strain at failure. The forces must balance, and their moment is the curve's last."""
    curve, shape = analysed.curve, section(c, analysed.face)
    c.note(f"The curve ends where {_ENDINGS[curve.limit.split()[0]]}. Depths run from the compressed face.")
    c.record(S.kappa_u, float(curve.curvature[-1]), note="at which that strain is reached")
    c.report(neutral_axis=c.record(S.x, float(curve.axis[-1]), note="at which the forces balance"))
    c.report(ultimate_curvature=c["kappa_u"], ultimate_concrete_strain=c.apply(face_strain), mode=analysed.mode)
    materials.concrete(c)["law"].apply(c, c["eps_c"])
    _resultant(c, analysed, in_compression(analysed.section.bands), [], S.C, S.y_c)

    forces: list[tuple[Step, Step]] = []
    strains = []
    for (_, index), depth, area, steel in zip(
        layers(c), shape["d_i"], shape["A_i"], materials.bars(c)["steels"], strict=True
    ):
        strains.append(c.apply(bar_strain, index=index, d_i=depth))
        size = c.apply(bar_magnitude, index=index) if strains[-1] < 0 else strains[-1]
        steel.values["law"].apply(c, size, index)
        forces.append((c.apply(bar_force, index=index, A_i=area), depth))
    forces += _concrete_in_tension(c, analysed)
    if analysed.installed:
        forces += _strengthening(c, analysed)
    c.use(F=tuple(force for force, _ in forces), y=tuple(depth for _, depth in forces))
    c.apply(net_tension, imbalance)
    if not c.holds(in_equilibrium):
        materials.refuse("analysis", "finds no equilibrium at failure with these laws", "check them, or try others")
    c.apply(failure_moment)
    note = "from the same section with no concrete in tension"
    c.report(ultimate_moment_without_tension=c.record(S.M_nt, analysed.at_a_crack, note=note))
    if analysed.is_cut:
        c.apply(crack_limit)
        text = "Concrete in tension would add over 10% to the largest moment, which it cannot do at a crack"
        c.warn(f"{text}: the curve is cut off at ultimate_moment_without_tension.")
    c.report(failure_moment=c["M_u"])

    outer = strains[shape["outer"]]
    is_ductile = c.holds(ductile, eps_i=outer)
    c.report(ultimate_steel_strain=outer, ductile="yes" if is_ductile else "no")
    if analysed.mode == CRACKING:
        c.warn("The beam breaks as it cracks, with no warning: its reinforcement cannot bear the cracking moment.")
    else:
        c.warn("The bars' strain at failure is below 0.005, so the failure is not ductile.", not is_ductile)
    if "eps_su" not in materials.bars(c)["steels"][shape["outer"]] and outer > materials.ASSUMED_ULTIMATE_STRAIN:
        c.warn("The bars pass a strain of 5%, and may break before the curve ends: give steel.ultimate_strain.")


def _resultant(
    c: Calc, analysed: Analysed, bands: list[Band], fibres: list[Fibre], size: Symbol, depth: Symbol
) -> list[tuple[Step, Step]]:
    """The force of some of the section's parts and its depth, unless it is zero."""
    axis, curvature = analysed.curve.axis[-1:], analysed.curve.curvature[-1:]
    force, moment = np.concatenate(Section(bands, fibres).resultants(axis, curvature)).tolist()
    if force == 0:
        return []
    return [
        (c.record(size, abs(force), note=_BY_LAYERS), c.record(depth, float(axis[0]) + moment / force, note=_BY_LAYERS))
    ]


def _concrete_in_tension(c: Calc, analysed: Analysed) -> list[tuple[Step, Step]]:
    shape, in_tension = section(c, analysed.face), materials.tension(c, analysed.face)
    depth = shape["d_i"][shape["outer"]]
    if not in_tension["law"]:
        return []
    if depth > c["x"]:
        strain = c.apply(concrete_strain, y=depth)
        in_tension["law"].apply(c, strain)
        if in_tension["near_bars"]:
            in_tension["near_bars"].apply(c, strain, "e")
    pulled = [band._replace(material=Material(None, band.material.tension)) for band in analysed.section.bands]
    return _resultant(c, analysed, pulled, [], S.F_t, S.y_t)


def _strengthening(c: Calc, analysed: Analysed) -> list[tuple[Step, Step]]:
    added, forces = strengthening_laws(c), []
    if added["law"]:
        c.report(ultimate_frp_strain=c.apply(fibre_strain, d_f=added["d_f"]))
        added["law"].apply(c, c["eps_f"])
        forces.append((c.apply(fibre_force, A_f=added["A_f"]), added["d_f"]))
    if added["plate"]:
        added["plate"].apply(c, c.apply(plate_strain, d_p=added["d_p"]))
        forces += _resultant(c, analysed, [], plate_layers(added, analysed), S.F_p, S.y_p)
    return forces


def key_points(c: Calc, analysed: Analysed) -> None:
    curve = analysed.curve
    for mark, symbol, name in (
        ("cracking", S.M_cr, "cracking"),
        ("yield", S.M_y, "yield"),
        ("code", S.M_db, "debonding"),
    ):
        if mark in curve.marks:
            c.report(**{f"{name}_moment": c.record(symbol, float(curve.moment[curve.marks[mark]]), note=_FROM_CURVE)})
    c.report(ultimate_moment=c.record(S.M_max, float(curve.moment.max()), note=_FROM_CURVE))
    if "yield" in curve.marks:
        c.report(yield_curvature=c.record(S.kappa_y, float(curve.curvature[curve.marks["yield"]]), note=_FROM_CURVE))
        c.report(curvature_ductility=c.apply(curvature_ductility))
    elif analysed.mode != CRACKING:
        c.warn("The section fails before its bars yield, so it has no yield point and no ductility.")
    if analysed.installed:
        _warn_of_debonding(c, analysed)


def _warn_of_debonding(c: Calc, analysed: Analysed) -> None:
    code, added, curve = debonding(c), strengthening_laws(c), analysed.curve
    if "eps_fd" in code:
        c.report(debonding_strain=code["eps_fd"])
        if curve.marks.get("code", len(curve.moment)) < len(curve.moment) - 1:
            standing = ", an unconfirmed rule" if code["source"].standing == "unconfirmed" else ""
            text = f"The curve passes the debonding strain of {code['source']} (at {code['basis']} values{standing})."
            c.warn(f"{text} Beyond that mark it assumes perfect bond: {FLEXURAL}.strain_limit stops it there.")
    elif added["law"] and not c.has(f"{FLEXURAL}.strain_limit"):
        system = c.option(f"{FLEXURAL}.system")
        text = f"The curve assumes perfect bond, and {FLEXURAL}.strain_limit is not given."
        c.warn(f"{text} Four of five tested plates split or detached at 74% to 83% of rupture.", system == "hcp")
        c.warn(f"{text} Tested cords slipped at loads well below those of rupture.", system == "steel-cord")
