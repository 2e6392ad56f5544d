"""The data of the drawing of a section with its strain and stress diagrams."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...rules import Calc
from .geometry import SENSE, Face, diameter_key, layer_depth, layers, outline
from .strengthening import FLEXURAL


def draw_section(c: Calc, face: Face, state: Mapping[str, Any], title: str = "") -> None:
    """Draws a state that `ultimate` has balanced. If only some layers of bars count, it names them as `counted`."""
    if c.sink is None:
        return
    inputs = c.rows.site.view.inputs

    depths = {key: layer_depth(c, key).value for key, _ in layers(c)}
    flange = outline(c, face).get("b_f")

    def value(name: str) -> Any:
        return state[name].value

    def from_top(depth: str) -> Any:
        return value(depth) if face == "bottom" else value("h") - value(depth)

    def plate() -> dict[str, Any]:
        return {
            "system": "plate",
            "depth": from_top("d_p"),
            "area": value("b_p") * value("t_p"),
            "width": value("b_p"),
            "strain": value("eps_p"),
            "substrate_strain": value("eps_bi"),
            "stress": value("f_pcr"),
        }

    def strengthening() -> dict[str, Any]:
        return {
            "system": inputs[f"{FLEXURAL}.system"],
            "depth": from_top("d_f"),
            "area": value("A_f"),
            **{name: inputs.get(f"{FLEXURAL}.{name}") for name in ("width", "thickness", "count")},
            "strain": value("eps_f"),
            "substrate_strain": value("eps_bi"),
            "stress": value("f_fe"),
        }

    def figure() -> dict[str, Any]:
        keys = [key for number, (key, _) in enumerate(layers(c)) if number in state.get("counted", [number])]
        bars = [
            {
                "depth": depths[key],
                "area": state["A_i"][position].value,
                "count": inputs.get(f"{key}.count"),
                "diameter": inputs.get(diameter_key(c, key)),
                "strain": state["eps_s"][position].value,
                "stress": state["f_s"][position].value,
            }
            for position, key in enumerate(keys)
        ]
        return {
            "kind": "section",
            "title": title or f"Section at failure, {SENSE[face]}",
            "lead": True,
            "face": face,
            **{name: inputs.get(f"section.{name}") for name in ("height", "width", "flange_thickness")},
            "flange_width": flange and flange.value,
            "bars": bars,
            "strengthening": strengthening() if "f_fe" in state else None,
            **({"plate": plate()} if "F_p" in state else {}),
            "neutral_axis": value("x"),
            "concrete_strain": value("eps_c"),
            "block": {"depth": value("a"), "stress": value("eta") * value("f_c")},
            "compression": value("C"),
            "tension": value("T"),
        }

    c.show(figure)
