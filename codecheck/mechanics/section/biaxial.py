"""The web at failure under moments about both axes, with an inclined neutral axis and a rectangular stress block.

Depths run from the compressed face of the major moment, and `z` from the compressed side of the minor one.
"""

from __future__ import annotations

from ...rules import MECHANICS, Calc, RuleSet, Step, Symbols
from ...solvers.equations import solve
from . import axial, cage, displacement, layout, ultimate

# A row with more bars than this is taken as that many equal strips.
_MOST_LINES = 8
_FLATTEST = 1e-3

S = Symbols(
    ultimate.S,
    cage.CAGE_SYMBOLS,
    theta=("angle of the neutral axis to the top face", "deg"),
    n_z=("number of places across the web at which a row has bars", ""),
    j=("place of a bar, in spacings from the corner on the compressed side", ""),
    z_i=("distance of a bar from the compressed side", "mm", "z"),
    A_j=("area of the bars at each place", "mm2", "A_b"),
    u_i=("distance of a bar from the compressed corner, square to the neutral axis", "mm", "u"),
    h_u=("extent of the web, square to the neutral axis", "mm"),
    z_a=("width over which the block fills the whole height", "mm"),
    z_b=("width of the block", "mm"),
    t_a=("depth of the block at the compressed side", "mm"),
    t_b=("depth of the block at the other side", "mm"),
    A_c=("area of the stress block", "mm2"),
    t_c=("distance of the block's centroid from the face that it lies on", "mm"),
    z_c=("distance of the concrete's force from the compressed side", "mm"),
    z_g=("distance of the web's centroid from the compressed side", "mm"),
    M_y=("nominal moment about the major axis", "kN*m"),
    M_A=("moment of the bars and the axial force about the compressed face", "kN*m"),
    M_B=("moment that they must balance", "kN*m"),
    M_z=("moment of the bars about the concrete's force, about the minor axis", "kN*m"),
    M_Rz=("capacity about the minor axis", "kN*m", "M_R,z"),
)
rules = RuleSet("biaxial", MECHANICS, S, "the web alone, with plane sections and a rectangular stress block")

line_area = rules("line-area", "A_j = A_i / n_z", "Area at each place")
line_place = rules(
    "line-place", "z_i = e_c + j * (b - 2 * e_c) / (n_z - 1) if n_z > 1 else b / 2", "Place of a bar across the web"
)
middle = rules("middle", "z_g = b / 2", "Centroid of the web")
bar_distance = rules(
    "bar-distance",
    "u_i = z_i * sin(theta) + d_i * cos(theta) if cos(theta) >= 0 else z_i * sin(theta) - (h - d_i) * cos(theta)",
    "Distance of a bar from the compressed corner",
)
extent = rules("extent", "h_u = b * sin(theta) + h * abs(cos(theta))", "Extent of the web")
corner_strain = rules(
    "corner-strain",
    "eps_c = eps_cu if x <= h_u else eps_c2 * x / (x - (1 - eps_c2 / eps_cu) * h_u)",
    "Strain at the compressed corner",
)
full_width = rules(
    "full-width", "z_a = max(0, min((a - h * abs(cos(theta))) / sin(theta), b))", "Width of the block at full height"
)
block_width = rules("block-width", "z_b = min(a / sin(theta), b)", "Width of the block")
near_depth = rules(
    "near-depth", "t_a = h if a >= h * abs(cos(theta)) else a / abs(cos(theta))", "Depth of the block at one side"
)
far_depth = rules(
    "far-depth",
    "t_b = 0 if a <= b * sin(theta) else min((a - b * sin(theta)) / abs(cos(theta)), h)",
    "Depth of the block at the other",
)
block_area = rules("block-area", "A_c = h * z_a + (t_a + t_b) * (z_b - z_a) / 2", "Area of the block")
block_force = rules("block-force", "C = eta * f_c * A_c", "Force in the concrete")
centroid_along = rules(
    "centroid-along",
    "t_c = (3 * h**2 * z_a + (z_b - z_a) * (t_a**2 + t_a * t_b + t_b**2)) / (6 * A_c)",
    "Centroid of the block, from its face",
)
centroid_depth = rules("centroid-depth", "y_c = t_c if cos(theta) >= 0 else h - t_c", "Depth of the concrete's force")
centroid_across = rules(
    "centroid-across",
    "z_c = (3 * h * z_a**2 + (z_b - z_a) * (t_a * (2 * z_a + z_b) + t_b * (z_a + 2 * z_b))) / (6 * A_c)",
    "Centroid of the block, from the compressed side",
)
nominal_moment = rules("nominal-moment", "M_y = M / phi", "Nominal moment that the factored one calls for")
bars_about_face = rules("bars-about-face", "M_A = sum(A_i * f_s * d_i)", "Moment of the bars about the compressed face")
force_about_face = rules("force-about-face", "M_A = M_A + N * y_g", "The same with the axial force")
to_balance = rules("to-balance", "M_B = M_y + C * y_c", "The major moment, with that of the concrete about the face")
reduced = rules("reduced", "M_Rz = phi * M_z", "Design capacity about the minor axis")


def spread_bars(c: Calc) -> None:
    """Puts the bars across the web in place of the layers: `A_i`, `d_i`, `z_i`, and each one's own properties."""
    c.use(e_c=cage.corners(c)["e_c"])
    if "displaces" in c:
        displacement.bar_diameters(c)
    owners, areas, places = [], [], []
    for row in cage.rows_from_top(c):
        spacings = _spacings(c, row)
        c.constant(S.n_z, len(spacings), MECHANICS, f"for {layout.name_of(c, row)}")
        for position in row:
            layer = c.member("d_i", position).index or "1"
            area = c.apply(line_area, index=layer, A_i=c.member("A_i", position))
            for number, spacing in enumerate(spacings, 1):
                index = f"{layer}.{number}"
                places.append(c.apply(line_place, index=index, j=c.constant(S.j, spacing, MECHANICS, index=index)))
                owners.append(position)
                areas.append(area)
    for name in ("d_i", "f_y", "E_s", "d_bar"):
        if isinstance(c.values.get(name), tuple):
            c.use({name: tuple(c.member(name, position) for position in owners)})
    c.use(A_i=tuple(areas), z_i=tuple(places))


def _spacings(c: Calc, row: layout.Row) -> list[float]:
    """Bars on a side, and those given by their area, lie at the two sides."""
    number = cage.number_in(c.scratch(), row)
    if number is None or (number > 1 and any(layout.is_side(c, position) for position in row)):
        return [0, 1]
    if number > _MOST_LINES:
        return [(strip + 0.5) * (_MOST_LINES - 1) / _MOST_LINES for strip in range(_MOST_LINES)]
    return list(range(next(count for count in range(1, _MOST_LINES + 1) if number <= count)))


def places_in(c: Calc, row: layout.Row) -> Step:
    """At how many places across the web a row of two or more bars has them."""
    number = None if any(layout.is_side(c, position) for position in row) else cage.number_in(c, row)
    return number or c.constant(layout.S.n_row, 2, MECHANICS, f"{layout.name_of(c, row)} lies at the two sides")


def minor_capacity(c: Calc, major: Step) -> Step:
    """The largest minor moment that the web can bear together with a major one, and with `N` if that is in scope.

    The scope holds what `ultimate.at_crushing` needs for a block, after `spread_bars`.

    Raises:
        NoSolution: If the web cannot bear the major moment and the axial force.
    """
    c.use(eps_c=c["eps_cu"], M_y=major)
    size = c["h"].value + c["b"].value
    deepest = size * (100 if "N" in c else 1)

    def forces(s: Calc) -> tuple[Step, Step]:
        if "N" in s and "eps_c2" in s:
            s.apply(extent, corner_strain)
        s.each(ultimate.bar_strain, ultimate.bar_stress, d_i=s.series("u_i"))
        s.apply(ultimate.block_depth, full_width, block_width, near_depth, far_depth, block_area, block_force)
        if "displaces" in s:
            s.use(f_s=s.each(displacement.net_stress, d_i=s.series("u_i")))
        s.use(T=s.apply(ultimate.bar_force))
        return axial.equilibrium(s)

    def moments(s: Calc) -> tuple[Step, Step]:
        s.each(bar_distance)
        solve(s, S.x, 1e-7 * size, deepest, forces)
        if "reduction" in s:
            s.apply(nominal_moment, M=major, phi=s["phi"] if "N" in s else s.values["reduction"](s))
        s.apply(centroid_along, centroid_depth, bars_about_face)
        if "N" in s:
            s.apply(force_about_face, N=s["N_n"])
        return s["M_A"], s.apply(to_balance)

    solve(c, S.theta, _FLATTEST, 180 - _FLATTEST, moments)
    c.apply(centroid_across)
    last = S.M_z if "reduction" in c else S.M_Rz
    moment = c.apply(ultimate.bar_moment, named=S.M_z if "N" in c else last, d_i=c.series("z_i"), y_c=c["z_c"])
    if "N" in c:
        moment = c.apply(axial.moment, named=last, N=c["N_n"], y_g=c.apply(middle), y_c=c["z_c"])
    return c.apply(reduced, M_z=moment) if "reduction" in c else moment
