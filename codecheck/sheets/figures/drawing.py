"""A line drawing, in units of which `WIDTH` fill the page's text, with y running down. Colours are hexadecimal RGB."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ..text import escaped

WIDTH = 680
FONT_SIZE = 10
FONTS = "Inter, 'Segoe UI', 'Helvetica Neue', Arial, sans-serif"
INK, QUIET, CONCRETE, BLUE, ADDED = "1B1F24", "5C6670", "F0F1F2", "1F4E79", "C8551B"
Point = tuple[float, float]


class Shape(NamedTuple):
    """A line through points, which is closed if it is filled. `key` names the entry of the beam that it shows."""

    points: Sequence[Point]
    stroke: str = ""
    fill: str = ""
    weight: float = 0.7
    dashed: bool = False
    key: str = ""


class Dot(NamedTuple):
    x: float
    y: float
    radius: float
    fill: str
    key: str = ""


class Label(NamedTuple):
    """`y` is the middle of the letters. An `upright` label reads from the bottom up."""

    x: float
    y: float
    text: str
    colour: str
    anchor: Literal["start", "middle", "end"] = "start"
    upright: bool = False
    key: str = ""


class Along(NamedTuple):
    """Where the two ends of a beam of `length` mm are drawn. An elevation and its diagrams share them."""

    left: float
    right: float
    length: float

    @classmethod
    def across(cls, width: float, length: float) -> Along:
        """A wide drawing keeps room on its right, for sections or a legend."""
        return cls(58, width - 170, length) if width >= 520 else cls(48, width - 14, length)

    def x(self, at: float) -> float:
        return self.left + (self.right - self.left) * at / self.length


@dataclass
class Drawing:
    width: float = WIDTH
    height: float = 0
    items: list[Shape | Dot | Label] = field(default_factory=list)
    along: Along | None = None


def rectangle(left: float, top: float, right: float, bottom: float) -> list[Point]:
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


def text_width(text: str) -> float:
    return 0.54 * FONT_SIZE * len(text)


def svg_element(width: float, height: float, title: str, inside: str, attributes: str = "") -> str:
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" role="img" '
        f'aria-label="{escaped(title)}" width="{width:.0f}" height="{height:.0f}" '
        f'viewBox="0 0 {width:.0f} {height:.0f}" font-family="{FONTS}" font-size="{FONT_SIZE}" '
        f'stroke-linejoin="round"{attributes}>{inside}</svg>'
    )


def drawing_svg(drawing: Drawing, title: str) -> str:
    """What shows one entry of the beam is one group, with the entry's key as its `data-key`."""
    parts: dict[str | int, list[str]] = {}
    for position, item in enumerate(drawing.items):
        parts.setdefault(item.key or position, []).append(_element(item))
    inside = "".join(
        f'<g data-key="{escaped(key)}">{"".join(part)}</g>' if isinstance(key, str) else part[0]
        for key, part in parts.items()
    )
    ends = drawing.along._asdict() if drawing.along else {}
    attributes = "".join(f' data-{name}="{value:g}"' for name, value in ends.items())
    return svg_element(drawing.width, drawing.height, title, inside, attributes)


def _element(item: Shape | Dot | Label) -> str:
    if isinstance(item, Dot):
        return f'<circle cx="{item.x:.1f}" cy="{item.y:.1f}" r="{item.radius:.2f}" fill="#{item.fill}"/>'
    if isinstance(item, Label):
        turn = f' transform="rotate(-90 {item.x:.1f} {item.y:.1f})"' if item.upright else ""
        place = f'x="{item.x:.1f}" y="{item.y + 0.35 * FONT_SIZE:.1f}" text-anchor="{item.anchor}"{turn}'
        return f'<text {place} fill="#{item.colour}">{escaped(item.text)}</text>'
    points = " ".join(f"{x:.1f},{y:.1f}" for x, y in item.points)
    paint = f'fill="#{item.fill}"' if item.fill else 'fill="none"'
    if item.stroke:
        paint += f' stroke="#{item.stroke}" stroke-width="{item.weight}"' + ' stroke-dasharray="5 3"' * item.dashed
    return f'<{"polygon" if item.fill else "polyline"} points="{points}" {paint}/>'
