"""The hybrid plate's models in bending. Listing them does not load sympy, which their rules need."""

from functools import partial

from ....rules import Calc
from ...definitions import Model


def _predict(c: Calc, curved: bool) -> None:
    from .bending import predict

    predict(c, curved)


BLOCK = Model(
    "hcp-block", "Hybrid plate, by the rectangular block", "moment", partial(_predict, curved=False), ("hcp",)
)
PARABOLA = Model("hcp-parabola", "Hybrid plate, by the parabola", "moment", partial(_predict, curved=True), ("hcp",))
