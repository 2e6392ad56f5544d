"""The bond model's load-deflection curve: straight lines through cracking, first yield and failure."""

from __future__ import annotations

from ....mechanics.member import response
from ....mechanics.section import elastic, geometry, ultimate
from ....mechanics.section.geometry import Face, gross_section, outer_layer
from ....rules import Calc, NoSolution, RuleSet
from ...aci318.materials import rupture_modulus
from ...aci440.bending import nominal_strength, parabola, parabola_end, peak_strain
from ...common.bending import State
from .notation import FRCM, SCOPE, S

rules = RuleSet("frcm", FRCM.clause("section 4.2", "secondary"), S, SCOPE)

uncracked_curvature = rules("uncracked-curvature", "kappa = M_cr / (E_c * I_g)", "Curvature at cracking")
strain_at_yield = rules("strain-at-yield", "eps_c = eps_y * x / (d - x)", "Strain at the compressed face")


def trilinear_curve(c: Calc, face: Face, failure: State) -> None:
    """Shows the curve to the state at `failure`, and reports its corners if the beam has a test set-up."""
    corners: dict[str, Calc] = {}
    for name, heading, reach in (("cracking", "at cracking", _cracking), ("yield", "at first yield", _first_yield)):
        corner = _scope(c, heading, failure)
        if reach(corner, face):
            corners[name] = _located(corner, name)
    last = _scope(c, "at failure", failure)
    last.apply(response.curvature)
    corners["ultimate"] = _located(last, "ultimate")
    response.plot(c, "Trilinear curve", lambda: list(corners.values()), corners)


def _scope(c: Calc, heading: str, failure: State) -> Calc:
    scope = c.section(f"Curve {heading}")
    scope.use(failure)
    return scope


def _located(c: Calc, name: str) -> Calc:
    if response.is_tested(c):
        deflection, load = response.locate(c)
        if load > 0:
            c.report(**{f"{name}_deflection": deflection}, **({} if name == "ultimate" else {f"{name}_load": load}))
    return c


def _cracking(c: Calc, face: Face) -> bool:
    c.use(gross_section(c, face))
    given = c.has("concrete.tensile_strength")
    strength = c.given(S.f_r, "concrete.tensile_strength") if given else c.apply(rupture_modulus)
    cracking = c.apply(elastic.cracking_moment, f_ct=strength, I_un=c["I_g"], x_un=c["y_g"])
    if cracking > c["M_R"]:
        c.warn("The beam cracks at a larger moment than the model's capacity, so it fails as it cracks.")
    c.use(M_R=cracking)
    c.apply(uncracked_curvature)
    return True


def _first_yield(c: Calc, _: Face) -> bool:
    outer = outer_layer(c)
    c.use(d=outer["d_i"], eps_y=outer.apply(geometry.yield_strain))
    if outer["eps_s"] <= c["eps_y"]:
        c.warn("The bars do not yield before failure, as they did in all the tests behind the model.")
        return False

    def strains(s: Calc) -> None:
        s.apply(strain_at_yield, ultimate.fibre_strain, ultimate.fibre_stress)

    c.apply(peak_strain)
    top = c.scratch().apply(parabola_end).value
    deepest = c["d"].value * top / (top + c["eps_y"].value)
    try:
        ultimate.balance(c, strains, parabola, S.c, deepest, ultimate.tension, ultimate.SCAN)
    except NoSolution:
        c.note("The parabola cannot balance the bars as they yield, so the curve has no such point.")
        return False
    c.use(M_R=c.apply(nominal_strength, named=S.M_y))
    c.apply(response.curvature)
    return True
