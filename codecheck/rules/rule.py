"""A rule: one statement that gives the number, the array form, the sympy expression and the typeset line."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from . import tree
from .compiler import Compiled
from .dimensions import check_dimensions
from .errors import NoSolution, RuleError
from .sources import Source, Standing
from .symbols import Symbol, Symbols, symbol
from .typeset import Box, Leaf, operator, row, typeset
from .units import ANGLE, NUMBER, Unit, unit

EmpiricalUnits = Mapping[str, str] | Sequence[str]
_TRUTH = symbol("holds", "whether the condition holds")


class Rule:
    """A formula `symbol = expression`, or a condition such as `x <= 0.45 * d`.

    Args:
        formula: Python arithmetic over the symbols, with `a if test else b` for a branch.
        id: The rule's name in the catalogue and in saved sheets.
        title: What the rule gives, in words.
        source: Its document, clause and standing.
        symbols: The notation that it is written in.
        valid: A condition on its inputs or result. Outside it a check is `not-checked`, and a prediction is flagged.
        scope: The rest of its range of validity, in words.
        empirical_in: The units that its constants assume: for each symbol, or a list such as `("MPa", "mm", "N")`
            that covers every symbol of those dimensions.

    Raises:
        RuleError: If the formula is ill-formed or its dimensions do not balance.
    """

    def __init__(
        self,
        formula: str,
        *,
        id: str,
        title: str,
        source: Source,
        symbols: Symbols,
        valid: str = "",
        scope: str = "",
        empirical_in: EmpiricalUnits = (),
    ) -> None:
        self.formula, self.id, self.title, self.source, self.scope = formula, id, title, source, scope
        try:
            parsed = tree.parse(formula)
            self.body = parsed.body
            self.parameters = tree.names(parsed.body)
            self.is_condition = not parsed.target
            self.result = symbols[parsed.target] if parsed.target else _TRUTH
            self.symbols = {name: symbols[name] for name in (parsed.target, *self.parameters) if name}
            self.empirical_in = _empirical_units(empirical_in, self.symbols)
            check_dimensions(
                parsed,
                {name: NUMBER if name in self.empirical_in else s.unit.dimension for name, s in self.symbols.items()},
                angle=NUMBER if unit("deg") in self.empirical_in.values() else ANGLE,
            )
        except RuleError as error:
            raise RuleError(f"rule {id}, `{formula}`: {error}") from None
        self.valid = self._range(valid, symbols, empirical_in) if valid else None
        self.has_series = any(node.op in tree.REDUCTIONS for node in tree.walk(self.body))
        self._compiled: dict[tuple[int | None, ...], Compiled] = {}

    def _range(self, valid: str, symbols: Symbols, empirical_in: EmpiricalUnits) -> Rule:
        if stray := set(tree.names(tree.parse(valid).body)) - set(self.symbols):
            raise RuleError(f"rule {self.id}: its range speaks of {', '.join(sorted(stray))}, which it does not use")
        return Rule(valid, id=self.id, title=self.title, source=self.source, symbols=symbols, empirical_in=empirical_in)

    @property
    def standing(self) -> Standing:
        return self.source.standing

    @property
    def range(self) -> str:
        """The range of validity, as text."""
        if self.valid is None:
            return self.scope
        units = ", ".join(f"{name} in {known.name}" for name, known in self.valid.empirical_in.items())
        return "; ".join(filter(None, (self.valid.formula + (f" ({units})" if units else ""), self.scope)))

    def compiled(self, lengths: tuple[int | None, ...] = ()) -> Compiled:
        """The rule in N, mm and MPa. `lengths` gives each parameter's length where it is a series, passed flat."""
        if lengths not in self._compiled:
            counts = {name: count for name, count in zip(self.parameters, lengths, strict=False) if count is not None}
            flat = [
                each
                for name in self.parameters
                for each in ([tree.member(name, i) for i in range(counts[name])] if name in counts else [name])
            ]
            self._compiled[lengths] = Compiled(tree.expand(self._in_base_units(), counts), tuple(flat))
        return self._compiled[lengths]

    def _in_base_units(self) -> tree.Node:
        factors = {name: known.factor for name, known in self.empirical_in.items() if known.factor != 1}

        def scaled(op: str, node: tree.Node, name: str) -> tree.Node:
            return tree.Node(op, (node, tree.Node("number", text=repr(factors[name])))) if name in factors else node

        body = tree.substitute(self.body, lambda name: scaled("/", tree.Node("name", text=name), name))
        return scaled("*", body, self.result.name)

    def __call__(self, **inputs: Any) -> Any:
        """Evaluates the rule on pint quantities, scalar or array. A series is a list, and a pure number may be bare.

        Raises:
            RuleError: If an input is missing, of the wrong dimension, or outside the rule's range.
            NoSolution: If the formula has no finite value there.
        """
        from .quantities import as_quantity

        values = self._magnitudes(inputs, self.parameters)
        result = self._evaluate(values)
        if self.valid and not np.all(self.valid._evaluate({**values, self.result.name: result})):
            raise RuleError(f"rule {self.id} holds only for {self.range}")
        if not np.all(np.isfinite(result)):
            raise NoSolution(f"{self.title} has no finite value for these inputs")
        return result if self.is_condition else as_quantity(result, self.result.unit, like=inputs.values())

    def _magnitudes(self, inputs: Mapping[str, Any], wanted: Sequence[str]) -> dict[str, Any]:
        from .quantities import magnitude

        if set(inputs) != set(wanted):
            raise RuleError(f"rule {self.id} takes {', '.join(wanted)}, but was given {', '.join(inputs) or 'nothing'}")
        return {
            name: [magnitude(each, self.symbols[name]) for each in value]
            if self.has_series and isinstance(value, list | tuple)
            else magnitude(value, self.symbols[name])
            for name, value in inputs.items()
        }

    def _evaluate(self, values: Mapping[str, Any]) -> Any:
        arguments = [values[name] for name in self.parameters]
        lengths = tuple(len(value) if isinstance(value, list) else None for value in arguments)
        flat = [each for value in arguments for each in (value if isinstance(value, list) else [value])]
        with np.errstate(all="ignore"):
            result = np.asarray(self.compiled(lengths).on_arrays(*flat))
        return result if result.ndim else result.item()

    @property
    def expr(self) -> Any:
        """The right-hand side as a sympy expression in real symbols; an empirical one is in its declared units."""
        from .symbolic import to_sympy

        return to_sympy(self.body)

    def derivative(self, name: str) -> Any:
        """The sympy derivative of the result by one input. In a sum, it is by one member of the series."""
        from .symbolic import to_sympy, variable

        self._require_parameter(name)
        return to_sympy(tree.expand(self.body, {})).diff(variable(name))

    def solve_for(self, name: str, **known: Any) -> list[Any]:
        """The closed forms of one input, as sympy expressions: one or more from each branch that holds it.

        Given the result and the other inputs as quantities, it returns the values that satisfy the rule instead;
        where there is no closed form, the positive ones that a search finds.
        """
        from .quantities import as_quantity
        from .symbolic import positive_roots, solutions, variable

        self._require_parameter(name)
        if not known:
            return solutions(tree.expand(self.body, {}), self.result.name, name)
        values = self._magnitudes(known, [other for other in self.symbols if other != name])
        wanted = values[self.result.name]

        def excess(value: float) -> Any:
            return self._evaluate({**values, name: np.float64(value)}) - wanted

        numbers = {variable(other): float(value) for other, value in values.items()}
        forms = solutions(tree.expand(self._in_base_units(), {}), self.result.name, name)
        tolerance = 1e-7 * abs(wanted) + 1e-12
        found = {root for form in forms if abs(excess(root := complex(form.subs(numbers)).real)) <= tolerance}
        found = found or {root for root in positive_roots(excess) if abs(excess(root)) <= tolerance}
        return [as_quantity(root, self.symbols[name].unit, like=known.values()) for root in sorted(found)]

    def _require_parameter(self, name: str) -> None:
        if name not in self.parameters:
            raise RuleError(f"rule {self.id} has no input {name}; it takes {', '.join(self.parameters)}")

    def _repr_latex_(self) -> str:
        from .markup import to_latex

        return f"$\\displaystyle {to_latex(typeset_rule(self))}$"

    def __repr__(self) -> str:
        return f"<Rule {self.id}: {self.formula}>"


def typeset_rule(rule: Rule) -> Box:
    """A whole rule in symbols, with every branch."""
    body = typeset(rule.body, lambda name: Leaf(Box("symbol", rule.symbols[name].label)))
    return body if rule.is_condition else row(Box("symbol", rule.result.label), operator("="), body)


def _empirical_units(declared: EmpiricalUnits, symbols: Mapping[str, Symbol]) -> dict[str, Unit]:
    if not isinstance(declared, Mapping):
        by_dimension = {known.dimension: known for known in map(unit, declared)}
        return {name: by_dimension[s.unit.dimension] for name, s in symbols.items() if s.unit.dimension in by_dimension}
    units = {name: unit(text) for name, text in declared.items() if name in symbols}
    for name, known in units.items():
        if known.dimension != symbols[name].unit.dimension:
            raise RuleError(f"{name} cannot be measured in {known.name}")
    return units


@dataclass(frozen=True)
class Variants:
    """Forms of one rule, of which an input picks one: the SI and inch-pound constants of a clause, say."""

    key: str
    rules: Mapping[str, Rule]
    default: str


class RuleSet:
    """A family of rules that share a notation, a document and a scope. The catalogue lists every rule it defines.

    Calling it defines a rule: `rules("block-depth", "a = beta_1 * c", "Depth of the stress block", "22.2.2.4")`.
    """

    def __init__(self, prefix: str, source: Source, symbols: Symbols, scope: str) -> None:
        self.prefix, self.source, self.symbols, self.scope = prefix, source, symbols, scope
        self.rules: dict[str, Rule] = {}

    def __call__(
        self,
        name: str,
        formula: str,
        title: str,
        clause: str = "",
        *,
        standing: Standing | None = None,
        valid: str = "",
        scope: str = "",
        empirical_in: EmpiricalUnits = (),
    ) -> Rule:
        rule = Rule(
            formula,
            id=f"{self.prefix}.{name}",
            title=title,
            source=self.source.clause(clause or self.source.number, standing),
            symbols=self.symbols,
            valid=valid,
            scope=scope or self.scope,
            empirical_in=empirical_in,
        )
        if self.rules.setdefault(rule.id, rule) is not rule:
            raise RuleError(f"the rule {rule.id} is defined twice")
        return rule
