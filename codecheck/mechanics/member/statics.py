"""The statics of one span under the loads of a combination, as steps that a checker can redo."""

from __future__ import annotations

from collections.abc import Sequence

from ...rules import MECHANICS, Calc, RuleSet, Step, Symbol
from ..section.geometry import Face
from .notation import S

rules = RuleSet("statics", MECHANICS, S, "one span on rigid supports; downward loads and sagging moments are positive")

# Loads
reversal = rules("reversal", "w = -w", "The same value, counted in the other direction")
uniform_load = rules("uniform-load", "w = gamma_G * sum(g) + gamma_Q * sum(q)", "Uniform load of the combination")
uniform_dead_load = rules("uniform-dead-load", "w = gamma_G * sum(g)", "Uniform load of the combination")
uniform_mixed_load = rules(
    "uniform-mixed-load", "w = gamma_G * sum(g) + sum(gamma_Q * q)", "Uniform load of the combination"
)
point_load = rules("point-load", "P_d = gamma_P * P", "Point load of the combination")
span_start = rules("span-start", "x_0 = sum(L)", "Distance of the support from the left end")
into_span = rules("into-span", "z = max(0, min(x_s - x_0, L))", "The same place, from the span's left support")
line_load = rules("line-load", "w_1 = gamma_P * q_1", "Line load of the combination")
rising_load = rules(
    "rising-load",
    "w_1 = gamma_P * (q_1 + (q_2 - q_1) * (x_0 + z - x_1) / (x_2 - x_1))",
    "Line load of the combination, at this place",
)
loaded_length = rules("loaded-length", "c_p = a_2 - a_1", "Loaded length")
first_centroid = rules("first-centroid", "e_1 = a_1 + c_p / 3", "Centroid of the triangle of the first intensity")
second_centroid = rules("second-centroid", "e_2 = a_1 + 2 * c_p / 3", "Centroid of the triangle of the second")
line_reaction = rules(
    "line-reaction", "R_p = c_p * (w_1 * (L - e_1) + w_2 * (L - e_2)) / (2 * L)", "Left reaction of the line load"
)

# A simple span
reaction = rules("reaction", "R_A = w * L / 2 + sum(P_d * (L - a_P)) / L", "Reaction at the left support")
reaction_with_lines = rules(
    "reaction-with-lines", "R_A = w * L / 2 + sum(P_d * (L - a_P)) / L + sum(R_p)", "Reaction at the left support"
)
midspan = rules("midspan", "z = L / 2", "Midspan")
midspan_moment = rules("midspan-moment", "M = w * L**2 / 8", "Moment at midspan")
uniform_moment = rules("uniform-moment", "M = w * z * (L - z) / 2", "Moment at the section")
span_moment = rules("span-moment", "M = R_A * z - w * z**2 / 2 - sum(P_d * max(z - a_P, 0))", "Moment at the section")
uniform_shear = rules("uniform-shear", "V = w * (L / 2 - z)", "Shear at the section")
span_shear = rules("span-shear", "V = R_A - w * z - sum(P_d)", "Shear at the section")

# A span with moments at its ends
uniform_end_shear = rules("uniform-end-shear", "V_A = w * L / 2 + (M_B - M_A) / L", "Shear at the left end")
end_shear = rules("end-shear", "V_A = R_A + (M_B - M_A) / L", "Shear at the left end")
passed_length = rules("passed-length", "c_z = min(z - a_1, c_p)", "Loaded length to the left of the section")
line_moment = rules(
    "line-moment",
    "M_p = c_z * (w_1 * (z - a_1 - c_z / 2) + (w_2 - w_1) * c_z / (2 * c_p) * (z - a_1 - 2 * c_z / 3))",
    "Moment of the line load about the section",
)
line_force = rules("line-force", "W_p = c_z * (w_1 + (w_2 - w_1) * c_z / (2 * c_p))", "Line load to the left")
uniform_held_moment = rules("uniform-held-moment", "M = M_A + V_A * z - w * z**2 / 2", "Moment at the section")
held_moment = rules(
    "held-moment", "M = M_A + V_A * z - w * z**2 / 2 - sum(P_d * (z - a_P)) - sum(M_p)", "Moment at the section"
)
uniform_held_shear = rules("uniform-held-shear", "V = V_A - w * z", "Shear at the section")
held_shear = rules("held-shear", "V = V_A - w * z - sum(P_d) - sum(W_p)", "Shear at the section")
hogging = rules("hogging", "M = -M_z", "Size of the hogging moment")
reversed_shear = rules("reversed-shear", "V = -V_z", "Size of the shear")


def is_cantilever(c: Calc) -> bool:
    """Of a beam with a single `span`."""
    return bool(c.option("span.supports", "simple", "the usual supports") == "cantilever")


def natural_face(c: Calc) -> Face:
    """The face of a single `span` that downward loads put in tension."""
    return "top" if is_cantilever(c) else "bottom"


def as_magnitude(c: Calc, face: Face, moment: Step) -> Step:
    """A moment with its sign as one that is positive where it puts the face in tension."""
    if face == "bottom":
        return moment
    symbol = moment.symbol
    named = Symbol(symbol.name, f"{symbol.meaning}, hogging positive", symbol.unit, f"{symbol.label},hog")
    return c.section().apply(hogging, named=named, index=moment.index, M_z=moment)


def lines(c: Calc) -> Sequence[dict[str, Step]]:
    """The span's line loads that are not uniform over all of it, each with its own steps by name."""
    found: Sequence[dict[str, Step]] = c.values["lines"]
    return found


def is_uniform(c: Calc) -> bool:
    return not (c.series("P_d") or lines(c))


def each_line(c: Calc, *steps: object, left_of: Step | None = None, named: Symbol | None = None) -> tuple[Step, ...]:
    """Applies rules to each of those line loads, or to those that start left of a section."""
    found = []
    for line in lines(c):
        if left_of is None or line["a_1"] < left_of:
            own = c.section()
            own.use(line)
            found.append(own.apply(*steps, named=named, index=line["a_1"].index))  # type: ignore[arg-type]
    return tuple(found)


def moment_at(c: Calc, z: Step, named: Symbol) -> Step:
    """With its sign. The scope holds the span's loads, and `V_A` unless it is simply supported."""
    c.use(z=z)
    if "V_A" not in c:
        return c.apply(uniform_moment if is_uniform(c) else span_moment, named=named)
    if is_uniform(c):
        return c.apply(uniform_held_moment, named=named)
    passed = [position for position, at in enumerate(c.series("a_P")) if at < z]
    points = {name: tuple(c.series(name)[position] for position in passed) for name in ("P_d", "a_P")}
    return c.apply(held_moment, named=named, M_p=each_line(c, passed_length, line_moment, left_of=z), **points)  # type: ignore[arg-type]


def shear_at(c: Calc, z: Step, reach: float, named: Symbol) -> Step:
    """The same. The point loads before `reach`, which is just beside `z`, lie to the left."""
    c.use(z=z)
    if is_uniform(c):
        return c.apply(uniform_held_shear if "V_A" in c else uniform_shear, named=named)
    passed = tuple(force for force, at in zip(c.series("P_d"), c.series("a_P"), strict=True) if at < reach)
    if "V_A" not in c:
        return c.apply(span_shear, named=named, P_d=passed)
    return c.apply(held_shear, named=named, P_d=passed, W_p=each_line(c, passed_length, line_force, left_of=z))
