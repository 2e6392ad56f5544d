"""The member's load-deflection curve and its key points, with and without the tension shift."""

from __future__ import annotations

from ...clauses.research.notation import S, rules
from ...mechanics.section.geometry import layers_in_tension, section, tension_bars
from ...rules import Calc, Step
from ...solvers.member import LoadDeflection, Member
from .loading import Loads
from .section import Analysed

tension_shift = rules("tension-shift", "a_l = 0.9 * d", "Shift of the moment diagram in the cracked zone")
span_250 = rules("span-250", "delta_250 = L / 250", "Deflection of span/250")
span_400 = rules("span-400", "delta_400 = L / 400", "Deflection of span/400")
ductility = rules("ductility", "mu_delta = delta_u / delta_y", "Deflection ductility")
load_factor = rules("load-factor", "lam_u = P_max / W", "Factor on the given loads at the largest load")

_BY_STATICS = "by statics, from the section's moment"
_BY_INTEGRATION = "by integrating curvature along the span"


def load_deflection(c: Calc, member: Member, analysed: Analysed, loads: Loads) -> dict[bool, LoadDeflection]:
    """The curves with the shift and without, by whether they have it."""
    shape, face = section(c, analysed.face), analysed.face
    depth = tension_bars(c, face)["d"] if layers_in_tension(c, face) else shape["d_i"][shape["outer"]]
    c.note(f"The load is the total of {loads.title}. Deflection is the largest along the span.")
    if loads.held.uniform:
        c.note("Self-weight is held: it is in the deflection, and not in the load.")
    c.report(failure_position=c.record(S.z_u, member.position, note="the first section to reach its largest moment"))
    shift = c.apply(tension_shift, d=depth).value
    curves = {
        shifted: member.load_deflection(depth.value, shift if shifted else 0.0, "cracked") for shifted in (True, False)
    }
    _loads(c, curves[False], loads)
    passes = "code" in curves[False].marks and not analysed.installed
    c.warn("The strengthening passes the code's debonding strain first, at debonding_load.", passes)
    c.apply(span_250, span_400)
    chosen = c.option("analysis.tension_shift", True, "inclined cracks spread the bars' tension towards the supports")
    for shifted, curve in curves.items():
        word = "with" if shifted else "without"
        results = _deflections(c.section(f"{word.capitalize()} the tension shift"), curve, warn=shifted == chosen)
        c.report(**(results if shifted == chosen else {}))
        c.report(**{f"{name}_{word}_shift": step for name, step in results.items()})
    return curves


def _loads(c: Calc, curve: LoadDeflection, loads: Loads) -> None:
    for mark, symbol, name in (
        ("cracking", S.P_cr, "cracking_load"),
        ("service", S.P_80, "load_at_80_percent_yield"),
        ("yield", S.P_y, "yield_load"),
        ("code", S.P_db, "debonding_load"),
    ):
        if mark in curve.marks:
            c.report(**{name: c.record(symbol, curve.marks[mark].factor, note=_BY_STATICS)})
            c.warn(f"{name} is zero, since self-weight alone takes the beam there.", curve.marks[mark].factor == 0)
    c.report(ultimate_load=c.record(S.P_max, float(curve.factor.max()), note=_BY_STATICS))
    c.report(failure_load=c.record(S.P_u, float(curve.factor[-1]), note=_BY_STATICS))
    if loads.given:
        c.report(load_factor=c.apply(load_factor, W=loads.given))
        c.warn("The beam fails before it carries the given loads, even at mean values.", c["lam_u"] < 1)


def _deflections(c: Calc, curve: LoadDeflection, warn: bool) -> dict[str, Step]:
    results = {
        f"{mark}_deflection": c.record(symbol, curve.marks[mark].deflection, note=_BY_INTEGRATION)
        for mark, symbol in (("cracking", S.delta_cr), ("yield", S.delta_y))
        if mark in curve.marks
    }
    results["ultimate_deflection"] = c.record(S.delta_u, float(curve.deflection[-1]), note=_BY_INTEGRATION)
    if "yield" in curve.marks and "M_y" in c:
        results["ductility"] = c.apply(ductility)
    for ratio in (250, 400):
        load = curve.factor_at(c[f"delta_{ratio}"].value)
        if load is not None:
            results[f"load_at_span_{ratio}"] = c.record(S[f"P_{ratio}"], load, note="from the load-deflection curve")
        elif warn:
            failed = c["delta_u"] < c[f"delta_{ratio}"]
            c.warn(
                f"There is no load at span/{ratio}: {'the beam fails sooner' if failed else 'self-weight passes it'}."
            )
    return results
