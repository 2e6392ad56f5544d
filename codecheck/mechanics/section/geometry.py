"""The section and its bars, as seen from the compressed face. Hogging is sagging upside down."""

from __future__ import annotations

from collections.abc import Callable
from typing import Literal

from ...rules import MECHANICS, Calc, NotChecked, RuleSet, Series, Symbol, shared
from ...rules.rows import decide
from ...rules.trace import Value
from ..basis import Basis
from ..symbols import S

# The face in tension.
Face = Literal["bottom", "top"]
FACES: tuple[Face, ...] = ("bottom", "top")
SENSE: dict[Face, str] = {"bottom": "sagging", "top": "hogging"}
STEEL_MODULUS = 200_000.0

rules = RuleSet("section", MECHANICS, S, "rectangles and T-sections")

round_bars = rules("round-bars", "A_i = n_b * pi * d_bar**2 / 4", "Area of a layer of bars")
sized_bars = rules("sized-bars", "A_i = n_b * A_bar", "Area of a layer of standard bars")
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
    return c.has("section.flange_width")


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


@shared("Section", general=True)
def gross_section(c: Calc, face: Face) -> None:
    """`A_g`, `y_g` and `I_g` of the concrete alone."""
    c.use(outline(c, face), A_g=gross_area(c)["A_g"])
    c.apply(*((tee_centroid, tee_inertia) if is_tee(c) else (rectangle_centroid, rectangle_inertia)))


def layers(c: Calc) -> list[tuple[str, str]]:
    """Each layer's key, and the subscript of its symbols."""
    keys = c.entries("bars")
    if not keys:
        raise NotChecked("bars are not given")
    return [(key, str(number) if len(keys) > 1 else "") for number, key in enumerate(keys, 1)]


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


@shared("Section", general=True)
def _areas(c: Calc) -> None:
    areas = []
    for key, index in layers(c):
        if c.has(f"{key}.area"):
            areas.append(c.given(S.A_i, f"{key}.area", index=index))
            continue
        c.given(S.n_b, f"{key}.count", index=index)
        if c.has(f"{key}.size"):
            c.given(S.A_bar, f"{key}.size.area", index=index)
        else:
            c.given(S.d_bar, f"{key}.diameter", index=index)
        areas.append(c.apply(sized_bars if c.has(f"{key}.size") else round_bars, index=index))
    c.use(A_i=tuple(areas))


@shared("Section", general=True)
def section(c: Calc, face: Face) -> None:
    """The outline, the series `A_i` and `d_i` of the layers, and `outer`: the position of the one nearest the face."""
    c.use(outline(c, face), A_i=_areas(c)["A_i"])
    c.use(d_i=tuple(c.given(S.d_i, f"{key}.depth", index=index) for key, index in layers(c)))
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
    """The positions of the layers that lie in the half of the section next to the face."""
    values = section(c, face)
    middle = values["h"].value / 2 * (1 - 1e-9)
    return tuple(position for position, depth in enumerate(values["d_i"]) if decide(depth.value >= middle))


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
    areas = tuple(area for position, area in enumerate(c.series("A_i")) if position not in in_tension)
    c.use(A_sc=areas[0] if len(areas) == 1 else c.apply(total_area, named=S.A_sc, A_i=areas))


def provided_steel(c: Calc, face: Face, strength: Symbol = S.f_y) -> None:
    """For minimum steel: `A_s`, `d` and the lowest `f_y` in tension. A face with no bars has none, at the height."""
    positions = layers_in_tension(c, face)
    if positions:
        c.use(tension_bars(c, face))
    else:
        c.use(section(c, face))
        c.use(d=c["h"], A_s=c.apply(total_area, A_i=()))
    c.use(f_y=steel_property(c, strength, "yield_strength"))
    c.use(f_y=min(some(c, "f_y", positions or (c.values["outer"],))))
