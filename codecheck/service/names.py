"""The names by which an engineer knows the words that a beam file uses."""

from __future__ import annotations

from ..clauses import registry
from ..model import FieldSpec, Unreadable
from ..model.designations import CONCRETE_CLASSES
from ..sheets.amounts import sentence

# By the last part of a key.
_NAMES = {
    "units": {"SI": "SI (mm, kN)", "US": "US (in, kip)"},
    "exposure": {
        "X0": "X0: no risk of corrosion",
        "XC1": "XC1: dry, or always wet",
        "XC2": "XC2: wet, rarely dry",
        "XC3": "XC3: moderate humidity",
        "XC4": "XC4: wet and dry in turn",
        "XD1": "XD1: chlorides, moderate humidity",
        "XD2": "XD2: chlorides, wet",
        "XD3": "XD3: chlorides, wet and dry in turn",
        "XS1": "XS1: salt in the air",
        "XS2": "XS2: under sea water",
        "XS3": "XS3: tide, splash and spray",
        "XF1": "XF1: frost, damp",
        "XF2": "XF2: frost, damp, with de-icer",
        "XF3": "XF3: frost, saturated",
        "XF4": "XF4: frost, saturated, with de-icer",
        "XA1": "XA1: slight chemical attack",
        "XA2": "XA2: moderate chemical attack",
        "XA3": "XA3: severe chemical attack",
        "weather": "Exposed to weather",
        "ground": "Cast against the ground",
    },
    "category": {
        "A": "A: homes",
        "B": "B: offices",
        "C": "C: assembly",
        "D": "D: shops",
        "E": "E: storage",
        "F": "F: light vehicles",
        "G": "G: heavy vehicles",
        "H": "H: roofs",
    },
    "case": {"roof": "Roof live"},
    "system": {
        "bonded-frp": "Bonded FRP",
        "nsm-frp": "Near-surface-mounted FRP",
        "frcm": "Fabric in mortar (FRCM)",
        "steel-cord": "Steel cords",
        "hcp": "Hybrid composite plate",
    },
    "fibre": {"pbo": "PBO"},
    "scheme": {"u-wrap": "U-wrap"},
    "kind": {"free": "Free end"},
    "flange": {"both": "Both sides (T)", "one": "One side (L)"},
    "self_weight": {"section": "Whole section", "web": "Web alone"},
    "shear_method": {"code": "The code's clauses", "smcft": "Compression-field theory"},
    "concrete_law": {"ec2": "Eurocode 2"},
    "tension_law": {"nsm": "NSM", "vecchio-collins": "Vecchio and Collins"},
    "steel_law": {"park-paulay": "Park and Paulay"},
}
_BAR_SIZES = [*(f"#{number}" for number in range(1, 20)), *(f"{number}M" for number in range(10, 60, 5))]


def _reads(spec: FieldSpec, text: str) -> bool:
    try:
        spec.read(text)
    except Unreadable:
        return False
    return True


def choices(spec: FieldSpec, key: str) -> list[tuple[str, str]]:
    """The values that a key may be chosen from, each with its name."""
    last = key.rpartition(".")[2]
    words = spec.choices or registry.choices().get(key, ())
    if last == "class":
        words = CONCRETE_CLASSES
    elif last == "size":
        words = [size for size in _BAR_SIZES if _reads(spec, size)]
    return [(word, _name(last, word)) for word in words]


def _name(key: str, word: str) -> str:
    if key == "code":
        return registry.code(word).title
    if key == "model":
        return registry.model(word).title
    if key == "annex":
        return "Recommended values" if word == "recommended" else str(registry.annex(word).source)
    return _NAMES.get(key, {}).get(word) or sentence(word.replace("-", " "))
