"""The section and its bars, as seen from the compressed face. Hogging is sagging upside down."""

from __future__ import annotations

from collections.abc import Callable
from itertools import count
from typing import Literal

from ...rules import MECHANICS, Calc, NotChecked, RuleSet, Series, Step, Symbol, Symbols, shared
from ...rules.rows import decide
from ...rules.trace import Value
from ..basis import Basis
from ..shear_symbols import S as WEB

# The face in tension.
Face = Literal["bottom", "top"]
FACES: tuple[Face, ...] = ("bottom", "top")
SENSE: dict[Face, str] = {"bottom": "sagging", "top": "hogging"}
STEEL_MODULUS = 200_000.0
# No file has these tables. At a station, one gives the share of their strength that bars near an end have, and the
# other says which bars stop too soon to count in the concrete's shear strength.
DEVELOPED, ANCHORED = "developed", "anchored"

S = Symbols(
    WEB,
    r_c=("share of the bars' area that is lost to corrosion", ""),
    k_d=("share of their strength that the bars have developed", ""),
    c_f=("distance from the face to the bars' centre", "mm"),
    d_row=("diameter of the largest bar in a row nearer the face", "mm", "d_b"),
    s_row=("clear gap between rows of bars", "mm"),
    d_g=("largest size of the aggregate", "mm"),
    A_sl=("area of the bars in tension that run far enough past the section", "mm2"),
)
rules = RuleSet("section", MECHANICS, S, "rectangles and T-sections")

round_bars = rules("round-bars", "A_i = n_b * pi * d_bar**2 / 4", "Area of a layer of bars")
sized_bars = rules("sized-bars", "A_i = n_b * A_bar", "Area of a layer of standard bars")
corroded_area = rules("corroded-area", "A_i = (1 - r_c) * A_i", "Area that corrosion has left")
corroded_diameter = rules("corroded-diameter", "d_bar = sqrt(1 - r_c) * d_bar", "Diameter that corrosion has left")
developed_area = rules("developed-area", "A_i = k_d * A_i", "Area that counts, so near the end of the bars")
row_gap = rules("row-gap", "s_row = max(25.4, d_g + 5, largest(d_bar))", "Gap between rows", empirical_in=("mm",))
first_row = rules("first-row", "c_f = c_v + largest(d_leg) + d_bar / 2", "Distance of the bars from their face")
inner_row = rules(
    "inner-row", "c_f = c_v + largest(d_leg) + sum(d_row + s_row) + d_bar / 2", "Distance of the bars from their face"
)
bottom_depth = rules("bottom-depth", "d_i = h - c_f", "Depth of the bottom bars")
side_depth = rules("side-depth", "d_i = h / 2", "Depth of the side bars")
depth_from_bottom = rules("depth-from-bottom", "d_up = h - d_i", "Depth from the bottom face")
web_depth = rules("web-depth", "t_1 = h - h_f", "Depth of the web below the flange")
total_area = rules("total-area", "A_s = sum(A_i)", "Area of the layers together")
effective_depth = rules("effective-depth", "d = sum(A_i * d_i) / A_s", "Effective depth")
yield_strain = rules("yield-strain", "eps_y = f_y / E_s", "Yield strain")

rectangle_area = rules("rectangle-area", "A_g = b * h", "Gross area")
rectangle_centroid = rules("rectangle-centroid", "y_g = h / 2", "Centroid of the gross section")
rectangle_inertia = rules("rectangle-inertia", "I_g = b * h**3 / 12", "Gross second moment of area")
tee_area = rules("tee-area", "A_g = b_1 * t_1 + b_2 * (h - t_1)", "Gross area")
tee_centroid = rules(
    "tee-centroid", "y_g = (b_1 * t_1**2 + b_2 * (h**2 - t_1**2)) / (2 * A_g)", "Centroid of the gross section"
)
tee_inertia = rules(
    "tee-inertia",
    "I_g = (b_1 * t_1**3 + b_2 * (h**3 - t_1**3)) / 3 - A_g * y_g**2",
    "Gross second moment of area",
)


def headed(title: str) -> Callable[[Face, Basis], str]:
    """The heading of shared work on one face, which says so if it is at mean values."""
    return lambda face, basis: f"{title}, {SENSE[face]}{' (mean values)' * (basis == 'mean')}"


def is_tee(c: Calc) -> bool:
    return c.has("section.flange_thickness")


@shared("Section", general=True)
def outline(c: Calc, face: Face) -> None:
    """`b` and `h`, and the widths `b_1` at the compressed face and `b_2` beyond the depth `t_1`."""
    web, height = c.given(S.b, "section.width"), c.given(S.h, "section.height")
    c.use(b_1=web, b_2=web, t_1=height)
    if is_tee(c):
        flange, thickness = c.given(S.b_f, "section.flange_width"), c.given(S.h_f, "section.flange_thickness")
        if face == "bottom":
            c.use(b_1=flange, t_1=thickness)
        else:
            c.use(b_2=flange, t_1=c.apply(web_depth))


@shared("Section", general=True)
def gross_area(c: Calc) -> None:
    c.use(outline(c, "bottom"))
    c.use(A_g=c.apply(tee_area if is_tee(c) else rectangle_area))


@shared(lambda face: "Section" if face == "bottom" else "Section, measured from the bottom face", general=True)
def gross_section(c: Calc, face: Face) -> None:
    """`A_g`, `y_g` and `I_g` of the concrete alone."""
    c.use(outline(c, face), A_g=gross_area(c)["A_g"])
    c.apply(*((tee_centroid, tee_inertia) if is_tee(c) else (rectangle_centroid, rectangle_inertia)))


def layers(c: Calc) -> list[tuple[str, str]]:
    """Each layer's key, and the subscript of its symbols."""
    keys = c.entries("bars")
    if not keys:
        raise NotChecked("bars are not given")
    return [(key, layer_index(c, key)) for key in keys]


def layer_index(c: Calc, key: str) -> str:
    return key.partition(".")[2] if c.journal.has("bars.2") else ""


def flanged_sides(c: Calc, symbol: Symbol) -> Step:
    one = c.option("section.flange", "both") == "one"
    return c.constant(symbol, 1 if one else 2, MECHANICS, "a flange on one side" if one else "a flange on both sides")


def steel_property(c: Calc, symbol: Symbol, name: str, default: float | None = None, why: str = "") -> Value:
    """One value for all the bars, or a series if any layer overrides it."""
    if not any(c.has(f"{key}.{name}") for key, _ in layers(c)):
        return c.given(symbol, f"steel.{name}", default, why)
    values = tuple(
        c.given(symbol, f"{key}.{name}", index=index)
        if c.has(f"{key}.{name}")
        else c.given(symbol, f"steel.{name}", default, why)
        for key, index in layers(c)
    )
    c.values[symbol.name] = values
    return values


def steel(c: Calc, strength: Symbol = S.f_y) -> None:
    """Brings the stated `f_y` and `E_s` into scope; `strength` is how the code writes the first."""
    c.use(f_y=steel_property(c, strength, "yield_strength"))
    steel_modulus(c)


def steel_modulus(c: Calc) -> None:
    steel_property(c, S.E_s, "modulus", STEEL_MODULUS, "the usual modulus of reinforcing steel")


def diameter_key(c: Calc, table: str) -> str:
    return f"{table}.size.diameter" if c.has(f"{table}.size") else f"{table}.diameter"


def bar_diameter(c: Calc, key: str) -> Step:
    """Of a layer's bars, as corrosion has left them."""
    diameter = c.given(S.d_bar, diameter_key(c, key), index=layer_index(c, key))
    if not c.has(f"{key}.loss"):
        return diameter
    return c.apply(corroded_diameter, index=f"{diameter.index},r".lstrip(","), r_c=_loss(c, key))


def _loss(c: Calc, key: str) -> Step:
    loss = c.given(S.r_c, f"{key}.loss", index=layer_index(c, key))
    text = "Corrosion also costs the bars bond and ductility, which is not counted. Stop it before bonding anything on."
    c.warn(text, where=loss.value > 0)
    return loss


@shared("Section", general=True)
def _area(c: Calc, key: str) -> None:
    index = layer_index(c, key)
    if c.has(f"{key}.area"):
        c.given(S.A_i, f"{key}.area", index=index)
    else:
        c.given(S.n_b, f"{key}.count", index=index)
        if c.has(f"{key}.size"):
            c.given(S.A_bar, f"{key}.size.area", index=index)
        else:
            c.given(S.d_bar, f"{key}.diameter", index=index)
        c.apply(sized_bars if c.has(f"{key}.size") else round_bars, index=index)
    if c.has(f"{key}.loss"):
        c.apply(corroded_area, index=f"{index},r".lstrip(","), r_c=_loss(c, key))


def _counted_area(c: Calc, key: str) -> Step:
    area: Step = _area(c.at(), key)["A_i"]
    if not c.has(f"{DEVELOPED}.{key}"):
        return area
    share = c.given(S.k_d, f"{DEVELOPED}.{key}")
    return c.apply(developed_area, index=f"{area.index},e".lstrip(","), A_i=area, k_d=share)


@shared("Section", general=True)
def _from_face(c: Calc, key: str) -> None:
    """`c_f`, past the cover, the largest stirrups and the rows nearer the face, wherever along the beam they stand."""
    face, index = c.option(f"{key}.face"), layer_index(c, key)
    c.given(S.c_v, "section.cover")
    zones = c.entries("stirrups")
    why = "stirrups that are given by their area are taken as this thick"
    legs = (c.given(S.d_leg, name, None if c.has(name) else 12, why) for name in (diameter_key(c, z) for z in zones))
    c.use(d_leg=tuple(legs))

    def diameter(other: str) -> Step:
        return c.section().given(S.d_bar, diameter_key(c, other), index=layer_index(c, other))

    def row_of(other: str) -> int:
        if not c.has(f"{other}.row"):
            return 1
        c.journal.mark_read(f"{other}.row", c.rows)
        return next(row for row in count(1) if decide(c.rows[f"{other}.row"] <= row))

    c.use(d_bar=diameter(key))
    if row_of(key) == 1:
        c.apply(first_row, named=S.d_i if face == "top" else None, index=index)
        return
    beside = [
        other for other in c.entries("bars") if c.option(f"{other}.face", "") == face and c.has(diameter_key(c, other))
    ]
    nearer = tuple(
        max((diameter(o) for o in beside if row_of(o) == row), default=c["d_bar"]) for row in range(1, row_of(key))
    )
    c.given(S.d_g, "concrete.aggregate", 20, "a usual size")
    c.apply(row_gap, index=index, d_bar=(*nearer, c["d_bar"]))
    c.apply(inner_row, named=S.d_i if face == "top" else None, index=index, d_row=nearer)


@shared("Section", general=True)
def _depth(c: Calc, key: str) -> None:
    face, index = c.option(f"{key}.face"), layer_index(c, key)
    if face == "top":
        c.use(d_i=_from_face(c.at(), key)["d_i"])
    elif face == "side":
        c.apply(side_depth, index=index, h=c.given(S.h, "section.height"))
    else:
        c.apply(bottom_depth, index=index, h=c.given(S.h, "section.height"), c_f=_from_face(c.at(), key)["c_f"])


def layer_depth(c: Calc, key: str) -> Step:
    """Below the top face: as it is given, or from the layer's face, its row and the cover."""
    if c.has(f"{key}.depth"):
        return c.given(S.d_i, f"{key}.depth", index=layer_index(c, key))
    depth: Step = _depth(c, key)["d_i"]
    return depth


@shared("Section", general=True)
def section(c: Calc, face: Face) -> None:
    """The outline, the series `A_i` and `d_i` of the layers, and `outer`: the position of the one nearest the face."""
    c.use(outline(c, face))
    c.use(A_i=tuple(_counted_area(c, key) for key, _ in layers(c)))
    c.use(d_i=tuple(layer_depth(c, key) for key, _ in layers(c)))
    if face == "top":
        c.use(d_i=c.each(depth_from_bottom))
    depths = c.series("d_i")
    c.use(outer=c.governing(range(len(depths)), lambda _, position: depths[position]))


def outermost_layers(c: Calc) -> list[int]:
    """The positions of the layers at the depth of the outer one, as where two grades share a row."""
    outer = c.member("d_i", c.values["outer"]).value * (1 - 1e-9)
    return [position for position, depth in enumerate(c.series("d_i")) if decide(depth.value >= outer)]


def outer_layer(c: Calc) -> Calc:
    """A scope in which each series of the bars is its member for the layer nearest the face in tension."""
    inner = c.section()
    inner.use({name: c.member(name, c.values["outer"]) for name, value in c.values.items() if _is_series(value, c)})
    return inner


def _is_series(value: object, c: Calc) -> bool:
    return type(value) is tuple and len(value) == len(c.series("d_i")) and not isinstance(value[0], int | tuple)


def layers_in_tension(c: Calc, face: Face) -> tuple[int, ...]:
    """The positions of the layers that lie in the half of the section next to the face, but not on a side."""
    if not c.has("bars"):
        return ()
    values = section(c, face)
    middle = values["h"].value / 2 * (1 - 1e-9)
    return tuple(at for at in _off_the_sides(c) if decide(values["d_i"][at].value >= middle))


def _off_the_sides(c: Calc) -> list[int]:
    return [position for position, key in enumerate(c.entries("bars")) if c.option(f"{key}.face", "") != "side"]


def bars_have_stopped(c: Calc, face: Face) -> bool:
    """Whether the face has no bars here, on a beam of which some bars stop short of this section."""
    return len(c.entries("bars")) < len(c.at().entries("bars")) and not layers_in_tension(c, face)


def depth_or_height(c: Calc, face: Face) -> Step:
    """The effective depth, or the height where the face has no bars."""
    depth: Step = tension_bars(c, face)["d"] if layers_in_tension(c, face) else outline(c, face)["h"]
    return depth


def anchored_area(c: Calc, face: Face) -> Step:
    """Of the bars in tension that count in the concrete's shear strength."""
    values, positions = tension_bars(c, face), layers_in_tension(c, face)
    kept = [at for at in positions if not c.has(f"{ANCHORED}.{layers(c)[at][0]}")]
    if len(kept) == len(positions):
        area: Step = values["A_s"]
        return area
    c.note("Bars that stop within their anchorage length and the depth do not count in the concrete's shear strength.")
    return c.section().apply(total_area, named=S.A_sl, A_i=tuple(values["A_i"][at] for at in kept))


def some(c: Calc, name: str, positions: tuple[int, ...]) -> Series:
    return tuple(c.member(name, position) for position in positions)


@shared("Section", general=True)
def tension_bars(c: Calc, face: Face) -> None:
    """The section, with the area `A_s` and effective depth `d` of the bars in tension."""
    c.use(section(c, face))
    positions = layers_in_tension(c, face)
    if not positions:
        raise NotChecked(f"there are no bars near the {face} face, which is in tension")
    areas, depths = some(c, "A_i", positions), some(c, "d_i", positions)
    if len(positions) == 1:
        c.use(A_s=areas[0], d=depths[0])
    else:
        c.apply(total_area, effective_depth, A_i=areas, d_i=depths)


@shared("Section", general=True)
def compression_bars(c: Calc, face: Face) -> None:
    """`A_sc`, the area of the layers that are not in tension; zero if there are none."""
    c.use(section(c, face))
    in_tension = layers_in_tension(c, face)
    areas = some(c, "A_i", tuple(position for position in _off_the_sides(c) if position not in in_tension))
    c.use(A_sc=areas[0] if len(areas) == 1 else c.apply(total_area, named=S.A_sc, A_i=areas))


def provided_steel(c: Calc, face: Face, strength: Symbol = S.f_y) -> None:
    """For minimum steel: `A_s`, `d` and the lowest `f_y` in tension. A face with no bars has none, at the height."""
    positions = layers_in_tension(c, face)
    if positions:
        c.use(tension_bars(c, face))
    else:
        c.use(section(c, face) if c.has("bars") else outline(c, face))
        c.use(d=c["h"], A_s=c.apply(total_area, A_i=()))
    c.use(f_y=steel_property(c, strength, "yield_strength"))
    c.use(f_y=min(some(c, "f_y", positions or (c.values["outer"],))))
