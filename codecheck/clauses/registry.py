"""Every code, model and set of national values, built in or added. A package is imported when it is first needed."""

from __future__ import annotations

import pkgutil
import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from functools import cache
from importlib import import_module
from numbers import Real
from typing import Any

from ..model import field
from ..model.declared import Input, declare
from ..rules import Fault, InputError, Rule, RuleError, RuleSet, general
from .common import editions
from .common.checks import STANDARD_CHECKS
from .definitions import Annex, Check, Code, Model

ENTRY_POINT_GROUP = "codecheck.plugins"


class _Codes(dict[str, Code | str]):
    """The reader of a beam asks for `advice` on a name that is not among them."""

    advice = staticmethod(editions.nearest)


# Each is "module:name" under this package until it is first asked for.
_codes = _Codes(
    {
        "ec2-2004": "codes.ec2:CODE",
        "ec2-2023": "ec2_2023.code:CODE",
        "aci318-19": "codes.aci318:CODE",
        "aci440.2r-17": "codes.aci440:EDITION_2017",
        "aci440.2r-08": "codes.aci440:EDITION_2008",
        "aci549.4r-13": "codes.aci549:CODE",
    }
)
_models: dict[str, Model | str] = {
    "ec2-flexure": "ec2.bending:MODEL",
    "ec2-2023-flexure": "ec2_2023.code:FLEXURE",
    "aci318-flexure": "aci318.bending:MODEL",
    "aci440-flexure": "aci440.bending:MODEL",
    "aci549-flexure": "aci549.bending:MODEL",
    "cnr-flexure": "cnr.bending:MODEL",
    "hcp-block": "research.hcp.models:BLOCK",
    "hcp-parabola": "research.hcp.models:PARABOLA",
    "frcm-bond": "research.frcm.bending:MODEL",
    "nsm-ratio": "research.nsm.bending:MODEL",
    "cord-hognestad": "research.cords.model:MODEL",
    "said-wu": "research.said_wu.model:MODEL",
    "ec2-shear": "ec2.shear:MODEL",
    "ec2-2023-shear": "ec2_2023.code:SHEAR",
    "aci318-shear": "aci318.shear:MODEL",
    "aci440-shear": "aci440.shear:MODEL",
    "aci549-shear": "aci549.shear:MODEL",
    "cnr-shear": "cnr.shear:MODEL",
    "smcft": "research.smcft.panel:MODEL",
    "smcft-beam": "research.smcft.beam:MODEL",
    "bsmcft": "research.bsmcft.model:AS_PRINTED",
    "bsmcft-peak": "research.bsmcft.model:PEAK",
    "compression-chord": "research.chord.model:MODEL",
    "chen-teng": "research.chen_teng.model:MODEL",
}
_annexes: dict[str, Annex | str] = {
    id: f"ec2.annexes:{id.upper()}" for id in ("recommended", "UK", "DE", "FR", "DK", "NO", "SE", "PL")
}
# The documents of each family of codes, as a pattern.
_DOCUMENTS = {
    "ec2-2004": r"^EN (?!.*:2023)|^CNR|National Annex$",
    "ec2": r"^EN |^CNR",
    "aci318": r"^ACI (318|562)",
    "aci440": r"^ACI (318|562|(PRC-)?440)",
    "aci549": r"^ACI ",
}
_added_rules: list[RuleSet] = []
_added: list[Check | Annex] = []
_check_ids = list(STANDARD_CHECKS)


def register(*items: RuleSet | Check | Annex | Input, codes: Iterable[str] = ()) -> None:
    """Adds your own rules, inputs, checks or national values. A check joins the `codes` that are named.

    Running the same code again, as a notebook's cell is, replaces what it added before.

    Raises:
        RuleError: If an id is taken, since nothing that is built in can be replaced, or a national value is unknown.
    """
    codes = [codes] if isinstance(codes, str) else list(codes)
    for item in items:
        if isinstance(item, RuleSet):
            _add_rules(item)
        elif isinstance(item, Input):
            declare(item)
        elif isinstance(item, Check):
            _add_check(item, codes)
        else:
            _add_annex(item)


def _add_rules(added: RuleSet) -> None:
    def is_earlier_run(other: RuleSet) -> bool:
        same = (other.prefix, other.source.document) == (added.prefix, added.source.document)
        return same and bool(other.rules.keys() & added.rules.keys())

    _added_rules[:] = [*(other for other in _added_rules if not is_earlier_run(other)), added]


def _replaces(added: Check | Annex, other: Check | Annex | str) -> bool:
    """Whether both were registered by one module or from one document, so that two plug-ins still clash."""

    def origin(item: Check | Annex) -> object:
        return item.source.document if isinstance(item, Annex) else getattr(item.procedure, "__module__", None)

    return not isinstance(other, str) and any(other is each for each in _added) and origin(other) == origin(added)


def _add_annex(added: Annex) -> None:
    known = annex("recommended").values
    if unknown := set(added.values) - set(known):
        raise RuleError(f"the annex {added.id} sets {', '.join(sorted(unknown))}; it may set {', '.join(known)}")
    for name, value in added.values.items():
        if not _is_possible(name, value, known[name]):
            raise RuleError(f"the annex {added.id} sets {name} to {value}, which no annex could")
    if added.id in _annexes and not _replaces(added, _annexes[added.id]):
        raise RuleError(f"the annex id {added.id} is taken")
    _annexes[added.id] = added
    _added.append(added)


def _is_possible(name: str, value: object, recommended: object) -> bool:
    if isinstance(recommended, bool):
        return isinstance(value, bool)
    if isinstance(recommended, str):
        return value in field(f"parameters.{name}").choices
    if isinstance(value, Rule):
        return isinstance(recommended, Rule)
    least = 1 if name.startswith("gamma") and name != "gamma_d" else 0
    greatest = 1 if name.startswith(("alpha", "psi", "xi")) else 1500 if name == "link_spacing_max" else 100
    return isinstance(value, Real) and least <= float(value) <= greatest


def _add_check(check: Check, codes: list[str]) -> None:
    if not codes:
        raise RuleError(f'say which codes the check {check.id} joins, as in codes=["ec2-2004"]')
    for known in map(code, codes):
        if any(other.id == check.id and not _replaces(check, other) for other in known.checks):
            raise RuleError(f"{known.id} already has a check {check.id}")
        _codes[known.id] = replace(known, checks=(*(other for other in known.checks if other.id != check.id), check))
        _added.append(check)
    if check.id not in _check_ids:
        _check_ids.append(check.id)


@cache
def _plugins() -> list[Any]:
    from importlib.metadata import entry_points

    return list(entry_points(group=ENTRY_POINT_GROUP))


def _load_plugins() -> None:
    """Imports each installed plug-in, which registers what it has. A broken one stops the run: its checks count."""
    waiting = _plugins()
    while waiting:
        plugin = waiting.pop()
        try:
            plugin.load()
        except Exception as error:
            waiting.append(plugin)
            fault = Fault(f"plug-in {plugin.name}", f"cannot be loaded ({error})", "mend or uninstall it")
            raise InputError([fault]) from error


def _look_up(table: dict[str, Any], id: str, key: str) -> Any:
    _load_plugins()
    if id not in table:
        advice = editions.nearest(id) if table is _codes else None
        raise InputError([Fault(key, f"{id!r} is not known", advice or f"use one of {', '.join(table)}")])
    if isinstance(table[id], str):
        module, _, name = table[id].partition(":")
        table[id] = getattr(import_module(f".{module}", __package__), name)
    return table[id]


def code(id: str) -> Code:
    found: Code = _look_up(_codes, id, "code")
    return found


def model(id: str) -> Model:
    found: Model = _look_up(_models, id, "model")
    return found


def annex(id: str) -> Annex:
    found: Annex = _look_up(_annexes, id, "annex")
    return found


def choices() -> dict[str, Collection[str]]:
    """The values allowed for each key of a beam file that plug-ins can extend."""
    _load_plugins()
    return {
        "code": _codes,
        "annex": _annexes,
        "checks": _check_ids,
        "flexural_strengthening.model": _models,
        "shear_strengthening.model": _models,
    }


def model_ids() -> list[str]:
    _load_plugins()
    return list(_models)


def _rule_sets() -> Iterator[RuleSet]:
    yield general.rules
    for package in (import_module(f"..{name}", __package__) for name in ("mechanics", "clauses", "jobs")):
        for found in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            yield from (value for value in vars(import_module(found.name)).values() if isinstance(value, RuleSet))
    yield from _added_rules


def catalogue() -> dict[str, Rule]:
    """Every rule, by its id."""
    _load_plugins()
    found: dict[str, Rule] = {}
    for rule_set in _rule_sets():
        for id, rule in rule_set.rules.items():
            if found.setdefault(id, rule) is not rule:
                raise RuleError(f"two rules have the id {id}; give your own rules a prefix of their own")
    return dict(sorted(found.items()))


def rules_of(code_id: str) -> list[Rule]:
    """The rules of the documents that a code rests on, but for those that its amendments replace."""
    documents = next((found for family, found in _DOCUMENTS.items() if code_id.startswith(family)), "")
    replaced = code(code_id).amendments
    cited = (rule for rule in catalogue().values() if re.search(documents, rule.source.document))
    return [rule for rule in cited if rule not in replaced]
