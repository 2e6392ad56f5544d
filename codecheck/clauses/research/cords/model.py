"""The steel-cord model. Listing it does not load sympy, which its rules need."""

from ....rules import Calc
from ...definitions import Model


def _predict(c: Calc) -> None:
    from .bending import predict

    predict(c)


MODEL = Model("cord-hognestad", "Steel cords, with Hognestad's concrete", "moment", _predict, ("steel-cord", "plain"))
