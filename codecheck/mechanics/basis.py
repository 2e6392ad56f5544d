"""Whether strengths are those of a design check, or the means with which a test is predicted."""

from typing import Literal

Basis = Literal["design", "mean"]
