"""How a firm adds its own rules, inputs, checks and national values. The built-in ones come the same way."""

from .clauses.definitions import Annex, Check
from .clauses.registry import register
from .mechanics.section.geometry import tension_bars
from .model.declared import Input
from .rules import Calc, NoSolution, NotChecked, Rule, RuleError, RuleSet, Source, Symbols
from .solvers.equations import solve

__all__ = [
    "Annex",
    "Calc",
    "Check",
    "Input",
    "NoSolution",
    "NotChecked",
    "Rule",
    "RuleError",
    "RuleSet",
    "Source",
    "Symbols",
    "register",
    "solve",
    "tension_bars",
]
