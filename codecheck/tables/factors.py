"""The factors that a code puts on each kind of load, as numbers."""

from __future__ import annotations

from collections.abc import Sequence

from .forces import Floats
from .grid import refusal
from .layers import Flat


def factors_of(inputs: Flat, size: int, kinds: Sequence[str]) -> dict[str, list[Floats]]:
    raise refusal("the code has no combinations", "export the combinations")
