"""Bars, links, strengthening and loads in the words of a drawing: "3 #9", "2 CFRP strips 100 × 1.2 mm"."""

from __future__ import annotations

from ..rules.units import System
from .amounts import bare_text, quantity_text
from .outline import FLEXURAL, SHEAR, Extent, Outline

_FIBRES = {"carbon": "CFRP", "glass": "GFRP", "aramid": "AFRP", "basalt": "BFRP"}
_SCHEMES = {"u-wrap": "U-wraps", "two-sides": "side strips", "full-wrap": "full wraps"}
_CASES = {"roof": "roof live"}


class Trade:
    def __init__(self, beam: Outline, system: System) -> None:
        self._beam, self._system = beam, system
        self.links = "stirrups" if str(beam.inputs.get("code")).startswith("aci") else "links"

    def _size(self, *values: float) -> str:
        *first, last = values
        bare = (bare_text(value, "mm", self._system) for value in first)
        return " × ".join([*bare, quantity_text(last, "mm", self._system)])

    def _area(self, entry: str) -> str:
        return quantity_text(self._beam.get(entry, "area", 0), "mm2", self._system)

    def _bar(self, entry: str) -> str:
        diameter = self._beam.diameter(entry)
        return str(self._beam.get(entry, "size") or (f"Ø{bare_text(diameter, 'mm', self._system)}" if diameter else ""))

    def along(self, extent: Extent) -> str:
        return f"{bare_text(extent[0], 'm', self._system)} to {quantity_text(extent[1], 'm', self._system)}"

    def section(self, span: str) -> str:
        beam = self._beam
        text = self._size(beam.size(span, "width"), beam.size(span, "height"))
        wide, thick = beam.size(span, "flange_width"), beam.size(span, "flange_thickness")
        if thick:
            text += f", flange {self._size(wide, thick)}" if wide else f", flange {self._size(thick)} thick"
        return text

    def concrete(self) -> str:
        strength, cover = self._beam.get("concrete", "strength"), self._beam.get("section", "cover")
        grade = self._beam.get("concrete", "class") or (strength and quantity_text(strength, "MPa", self._system))
        return ", ".join(filter(None, [grade, cover and f"cover {self._size(cover)}"]))

    def words(self, entry: str) -> str:
        table = entry.partition(".")[0]
        return {"bars": self._bars, "stirrups": self._links, FLEXURAL: self._flexural, SHEAR: self._wraps}[table](entry)

    def _bars(self, entry: str) -> str:
        count, bar = self._beam.get(entry, "count"), self._bar(entry)
        return f"{count:g} {bar}" if count and bar else self._area(entry)

    def _links(self, entry: str) -> str:
        legs = self._beam.get(entry, "legs", 2)
        spaced = f"{self._bar(entry) or self._area(entry)} at {self._size(self._beam.get(entry, 'spacing'))}"
        return spaced + (f", {legs:g} leg{'s' * (legs > 1)}" if legs != 2 else "")

    def _material(self, entry: str) -> str:
        system, fibre = self._beam.get(entry, "system"), self._beam.get(entry, "fibre", "")
        if system == "frcm":
            return f"{fibre.upper() if fibre == 'pbo' else fibre} FRCM".strip()
        return "steel-cord" if system == "steel-cord" else "NSM " * (system == "nsm-frp") + _FIBRES.get(fibre, "FRP")

    def _piece(self, entry: str) -> str:
        """The size of one strip or bar."""
        width, thickness, diameter = (self._beam.get(entry, name) for name in ("width", "thickness", "diameter"))
        if width and thickness:
            return self._size(width, thickness)
        if diameter or thickness:
            return f"Ø{self._size(diameter)}" if diameter else f"{self._size(thickness)} thick"
        return f"of {self._area(entry)}" if self._beam.get(entry, "area") else ""

    def _plate(self, entry: str) -> str:
        thickness = self._beam.get(entry, "plate_thickness")
        return "hybrid plate" + (f" {self._size(thickness)} thick" if thickness else "")

    def _flexural(self, entry: str) -> str:
        get = self._beam.get
        count, plies, system = get(entry, "count", 1), get(entry, "plies", 1), get(entry, "system")
        thin = get(entry, "thickness", 9) < (1.1 if get(entry, "width", 0) >= 200 else 0.6)
        is_sheet = system == "frcm" or not get(entry, "precured", not thin)
        noun = "bar" if get(entry, "diameter") else "sheet" if is_sheet and system != "nsm-frp" else "strip"
        text: str = f"{count:g} {self._material(entry)} {noun}{'s' * (count != 1)} {self._piece(entry)}".strip()
        if get(entry, "area"):
            text = f"{self._material(entry)} {self._piece(entry)}"
        elif plies > 1:
            text = f"{text}, {plies:g} plies each" if count > 1 else f"{plies:g} plies of {text.removeprefix('1 ')}"
        return self._plate(entry) + f" with {text}" * bool(count) if system == "hcp" else text

    def _wraps(self, entry: str) -> str:
        get = self._beam.get
        plies, spacing, angle = get(entry, "plies", 1), get(entry, "spacing"), get(entry, "angle", 90)
        form = "side laminates" if get(entry, "system") == "nsm-frp" else _SCHEMES.get(get(entry, "scheme"), "strips")
        text: str = f"{self._material(entry)} {form} {self._piece(entry)}".strip()
        text += f" at {self._size(spacing)}" if spacing else ", continuous"
        text += f", {plies:g} plies" * bool(plies > 1) + f", at {angle:g}°" * bool(angle != 90)
        if get(entry, "system") == "hcp":
            return f"{self._plate(entry)} on each side" + (f", with {text}" if self._piece(entry) else "")
        return text

    def particulars(self, entry: str) -> str:
        """What a label on a drawing leaves out."""
        beam, parts = self._beam, []
        if entry.startswith(FLEXURAL) and beam.spans:
            start, end = beam.extent(entry)
            parts.append(f"{quantity_text(end - start, 'm', self._system)} long")
        if entry.startswith("stirrups") and beam.get(entry, "legs", 2) == 2:
            parts.append("2 legs")
        grade = beam.get(entry, "yield_strength") or beam.get("steel", "yield_strength")
        if grade and entry.startswith(("bars", "stirrups")):
            parts.append(f"{quantity_text(grade, 'MPa', self._system)} steel")
        if depth := beam.get(entry, "depth"):
            parts.append(f"at a depth of {self._size(depth)}")
        if beam.get(entry, "row", 1) > 1:
            parts.append(f"row {beam.get(entry, 'row'):g}")
        if hooked := beam.get(entry, "hooked"):
            parts.append("hooked at " + {"start": "the left end", "end": "the right end"}.get(hooked, "both ends"))
        if loss := beam.get(entry, "loss"):
            parts.append(f"{loss:.0%} lost to corrosion")
        if height := beam.get(entry, "height"):
            parts.append(f"{self._size(height)} high")
        parts += ["open"] * (beam.get(entry, "closed") is False) + ["plain round"] * bool(beam.get(entry, "plain"))
        return ", ".join(parts)

    def load_case(self, entry: str) -> str:
        case = self._beam.get(entry, "case")
        return str(_CASES.get(case, case))

    def load(self, entry: str) -> str:
        get, system = self._beam.get, self._system
        parts = [quantity_text(get(entry, "point"), "kN", system)] if get(entry, "point") is not None else []
        if get(entry, "area") is not None:
            pressure = quantity_text(get(entry, "area"), "kN/m2", system)
            parts.append(f"{pressure} × {quantity_text(get(entry, 'tributary', 0), 'm', system)}")
        if get(entry, "uniform_end") is not None:
            first = bare_text(get(entry, "uniform", 0), "kN/m", system)
            parts.append(f"{first} to {quantity_text(get(entry, 'uniform_end'), 'kN/m', system)}")
        elif get(entry, "uniform") is not None:
            parts.append(quantity_text(get(entry, "uniform"), "kN/m", system))
        return " and ".join(parts)
