"""The 2023 edition's document and symbols."""

from ...rules import Rule, RuleSet, Source, Symbols
from ..ec2 import materials, shear

EC2_2023 = Source(
    "EN 1992-1-1:2023",
    "secondary",
    "EN 1992-1-1:2023, Eurocode 2: Design of concrete structures, Part 1-1: General rules and rules for buildings, "
    "bridges and civil engineering structures",
)
SCOPE = "normal-weight concrete up to C100, without prestress"
PREFIX = "ec2-2023"
MPA, MM_AND_MPA = ("MPa",), ("mm", "MPa")

S = Symbols(
    shear.S,
    materials.S,
    eta_cc=("factor for the brittleness of stronger concrete", ""),
    k_tc=("factor on the concrete's strength for sustained and early loading", ""),
    k_tt=("the same factor on its tensile strength", ""),
    k_class=("factor for the ductility class of the steel", ""),
)


def restated(rules: RuleSet, clause: str, *earlier: Rule) -> dict[Rule, Rule]:
    """Amendments for formulas that stay as they were, so that a sheet cites the clause in which they now stand."""
    return {
        rule: rules(
            rule.id.partition(".")[2],
            rule.formula,
            rule.title,
            clause,
            empirical_in={name: unit.name for name, unit in rule.empirical_in.items()},
        )
        for rule in earlier
    }
