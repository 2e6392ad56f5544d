"""A section as it is built: the concrete, with the bars, links and strengthening that a cut meets."""

from __future__ import annotations

import itertools
from collections import defaultdict

from ...rules.units import System
from ..amounts import bare_text, shown_unit
from ..outline import FLEXURAL, SHEAR, Outline
from .drawing import ADDED, CONCRETE, INK, QUIET, Dot, Drawing, Label, Point, Shape, rectangle

_ROOM, _MOST_DRAWN = 120, 40


def places_to_cut(beam: Outline) -> list[float]:
    """The fullest span, and the fullest support that hogs if its section is another."""

    def met(at: float) -> list[str]:
        return [each for table in ("bars", FLEXURAL, SHEAR) for each in beam.standing(table, at)]

    spans = sorted(itertools.pairwise(beam.places), key=lambda ends: ends[0] - ends[1])
    middle = max((sum(ends) / 2 for ends in spans), key=lambda at: len(met(at)))
    held = [at for at, kind in zip(beam.places, beam.kinds, strict=True) if kind == "fixed" or 0 < at < beam.length]
    # Beside the support, so that the cut is not drawn through it.
    beside = [at + beam.length / (50 if at < beam.length else -50) for at in held]
    others = [at for at in beside if met(at) != met(middle)]
    return [middle, *sorted(others, key=lambda at: -len(met(at)))[:1]]


def draw_cut(
    drawing: Drawing, beam: Outline, system: System, at: float, corner: Point, title: str, small: bool = False
) -> float:
    """`corner` is the middle of the drawing's top edge. Returns the level of its foot."""
    add, span, (middle, top) = drawing.items.append, beam.span_at(at), corner
    web, height, thick = (beam.size(span, name) for name in ("width", "height", "flange_thickness"))
    # A wide flange is drawn short, and its width is given in words.
    flange = min(beam.size(span, "flange_width") or 3 * web, max(1.6 * height, 1.5 * web)) if thick else web
    scale = min((58 if small else 92) / height, _ROOM / flange)
    add(Label(middle, top + 7, f"{title} ({shown_unit('mm', system).printed})", INK, "middle"))
    top += 19
    half, wide, foot, under = web * scale / 2, flange * scale / 2, top + height * scale, top + thick * scale
    left = half if beam.get("section", "flange") == "one" else wide
    outline = [(-left, top), (wide, top), (wide, under), (half, under), (half, foot), (-half, foot), (-half, under)]
    # First of all, since an entry's marks are painted together, when its first one is.
    drawing.items.insert(0, Shape([(middle + x, y) for x, y in [*outline, (-left, under)]], INK, CONCRETE, weight=0.9))
    add(Label(middle, foot + 11, bare_text(web, "mm", system), QUIET, "middle"))
    add(Label(middle - left - 10, (top + foot) / 2, bare_text(height, "mm", system), QUIET, "middle", upright=True))
    cover = min(beam.get("section", "cover", 30), web / 5, height / 5) * scale
    for key in beam.standing("stirrups", at)[:1]:
        link = rectangle(middle - half + cover, top + cover, middle + half - cover, foot - cover)
        add(Shape([*link, link[0]], QUIET, key=key))

    rows: dict[int, list[str]] = defaultdict(list)
    for key in beam.standing("bars", at):
        rows[round(beam.depth(key, height) / 10)] += [key] * int(min(beam.get(key, "count", 0), _MOST_DRAWN))
        if not beam.get(key, "count"):
            y = top + beam.depth(key, height) * scale
            add(Shape([(middle - half + cover, y), (middle + half - cover, y)], INK, weight=2, key=key))
    for keys in rows.values():
        # The first entry takes the corners, as through bars do.
        for key, x in zip(keys[::2] + keys[1::2][::-1], _across(len(keys), half - cover - 20 * scale), strict=True):
            radius = max((beam.diameter(key) or 16) * scale / 2, 1.1)
            add(Dot(middle + x, top + beam.depth(key, height) * scale, radius, INK, key))

    for key in beam.standing(FLEXURAL, at):
        count, on_top = int(min(beam.get(key, "count") or 1, _MOST_DRAWN)), beam.face(key) == "top"
        room, face, out = (max(half, min(left, wide)), top, -1) if on_top else (half, foot, 1)
        sunk = beam.get(key, "system") == "nsm-frp"
        each = 0.8 if sunk else min(beam.get(key, "width", web) * scale / 2, room / count)
        for x in _across(count, room * (1 - 1 / count)):
            strip = rectangle(middle + x - each, face, middle + x + each, face + out * (-4 if sunk else 2.2))
            add(Shape(strip, fill=ADDED, key=key))
    for key in beam.standing(SHEAR, at)[:1]:
        scheme, side = beam.get(key, "scheme"), half + 1.6
        upper = max(foot - beam.get(key, "height", height) * scale, under) if scheme != "full-wrap" else top - 1.6
        lower = foot + 3.4 if scheme in ("u-wrap", "full-wrap") else foot
        wrap = [(middle - side, upper), (middle - side, lower), (middle + side, lower), (middle + side, upper)]
        for line in {"u-wrap": [wrap], "full-wrap": [[*wrap, wrap[0]]]}.get(scheme, [wrap[:2], wrap[2:]]):
            add(Shape(line, ADDED, weight=1.1, key=key))
    return foot + 19


def _across(count: int, half: float) -> list[float]:
    return [half * (2 * each / (count - 1) - 1) if count > 1 else 0 for each in range(count)]
