"""Numbers that stand outside formulas: in tables, captions and figures."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

from ..rules.markup import to_text
from ..rules.typeset import number_leaf
from ..rules.units import System, Unit, display_unit, unit
from ..rules.verdicts import LIMIT


def shown_unit(name: str, system: System) -> Unit:
    return display_unit(unit(name), system)


def number_text(value: float, digits: int = 4) -> str:
    return to_text(number_leaf(value, digits).box) if math.isfinite(value) else "not finite"


def bare_text(value: float, name: str, system: System) -> str:
    """The number of `quantity_text`, without its unit."""
    return number_text(value / shown_unit(name, system).factor)


def quantity_text(value: float, name: str, system: System, digits: int = 4) -> str:
    """A number in N, mm and MPa, in the SI unit of that `name` or in its US counterpart."""
    shown = shown_unit(name, system)
    space = "\N{NO-BREAK SPACE}" if shown.name not in ("", "deg") else ""
    return number_text(value / shown.factor, digits) + space + shown.printed


def amount_text(amount: Mapping[str, Any] | None, system: System) -> str:
    """A record's `{"value", "unit"}`."""
    if amount is None:
        return ""
    if amount["value"] is None:
        return "not finite"
    return quantity_text(float(amount["value"]) * unit(amount["unit"]).factor, amount["unit"], system)


def place_text(check: Mapping[str, Any], system: System) -> str:
    """Where a check governs, such as "support 2, 6 m"; or nothing."""
    at = check.get("at")
    along = quantity_text(at["value"] * unit(at["unit"]).factor, "m", system) if at else ""
    return ", ".join(filter(None, [check.get("place"), along]))


def utilisation_text(utilisation: float) -> str:
    """Two decimals, or as many as it takes for a utilisation over 1 not to read as 1."""
    if utilisation == math.inf:
        return "∞"
    enough = (places for places in range(2, 10) if round(utilisation, places) > 1)
    return f"{utilisation:.{next(enough, 2) if utilisation > LIMIT else 2}f}".replace("-", "−")


def with_unit(label: str, shown: Unit) -> str:
    return f"{label} ({shown.printed})" if shown.name else label


def sentence(text: str) -> str:
    """With a capital first letter, unless the first word is a symbol or a key."""
    first = text.partition(" ")[0].rstrip(",:;").replace("-", "").replace("'", "")
    is_word = first.isascii() and first.isalpha() and first.islower() and (len(first) > 1 or first == "a")
    return text[0].upper() + text[1:] if is_word else text
