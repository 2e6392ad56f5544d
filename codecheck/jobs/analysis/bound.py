"""A law with one beam's constants: the same rule goes to the solver, the plots and the sheet."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from ...rules import Calc, Rule, Step
from ...solvers.layered_section import Array, Branch


def branch(
    rule: Rule, variable: str, constants: Mapping[str, float], corners: Sequence[float], straight: bool = False
) -> Branch:
    """A rule as a function of one of its inputs."""
    function = rule.compiled().on_arrays

    def stress(strain: Array) -> Array:
        found: Array = function(*[strain if name == variable else constants[name] for name in rule.parameters])
        return found

    return Branch(stress, corners, straight)


@dataclass(frozen=True)
class Law:
    """`strain` names the rule's variable. `corners` are the strains at which its pieces end."""

    rule: Rule
    strain: str
    constants: Mapping[str, Step]
    corners: Sequence[float]
    straight: bool

    @classmethod
    def of(cls, c: Calc, rule: Rule, strain: str, *corners: float, straight: bool = False) -> Law:
        return cls(rule, strain, {name: c[name] for name in rule.parameters if name != strain}, corners, straight)

    @cached_property
    def branch(self) -> Branch:
        values = {name: step.value for name, step in self.constants.items()}
        return branch(self.rule, self.strain, values, self.corners, self.straight)

    def apply(self, c: Calc, strain: Step, index: str = "") -> Step:
        return c.apply(self.rule, named=None, index=index, **{**self.constants, self.strain: strain})
