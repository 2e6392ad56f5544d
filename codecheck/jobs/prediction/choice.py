"""Which models suit a beam."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from ...clauses import registry
from ...clauses.definitions import SUBJECTS, TABLES, Model
from ...rules import Fault, InputError

Inputs = Mapping[str, Any]


def system_of(inputs: Inputs, action: str) -> str:
    return str(inputs.get(f"{TABLES[action]}.system", "plain"))


def suits(model: Model, inputs: Inputs) -> bool:
    return system_of(inputs, model.action) in model.systems


def suitable(inputs: Inputs, action: str) -> Iterator[Model]:
    return (model for model in map(registry.model, registry.model_ids()) if _takes(model, inputs, action))


def _takes(model: Model, inputs: Inputs, action: str) -> bool:
    return model.action == action and suits(model, inputs)


def of_the_code(inputs: Inputs, action: str) -> Model | None:
    """The design code's own model for this beam, if it has one."""
    ids = registry.code(inputs["code"]).models if "code" in inputs else ()
    return next((model for model in map(registry.model, ids) if _takes(model, inputs, action)), None)


def in_check(inputs: Inputs, action: str) -> Model | None:
    """The model behind a design check: its code's own, or else the one that the strengthening names with a factor."""
    if action == "shear" and inputs.get("parameters.shear_method") == "smcft" and system_of(inputs, action) == "plain":
        return registry.model("smcft-beam")
    has_factor = f"{TABLES[action]}.model_factor" in inputs
    # Under Eurocode 2, FRP in shear that names both a model and a factor goes by that model.
    if has_factor and action == "shear" and inputs["code"].startswith("ec2") and (model := named(inputs, action)):
        return model
    return of_the_code(inputs, action) or (named(inputs, action) if has_factor else None)


def named(inputs: Inputs, action: str) -> Model | None:
    """The model that the beam's strengthening names."""
    key = f"{TABLES[action]}.model"
    if key not in inputs:
        return None
    model = registry.model(inputs[key])
    if model.action != action:
        problem = f"{model.id} is a model of {SUBJECTS[model.action]}, not of {SUBJECTS[action]}"
        raise InputError([Fault(key, problem, _offer(inputs, action))])
    return require_suitable(model, inputs, key)


def require_suitable(model: Model, inputs: Inputs, key: str = "model") -> Model:
    if not suits(model, inputs):
        system = system_of(inputs, model.action)
        beam = f"with no {TABLES[model.action]}" if system == "plain" else f"with {system} in {SUBJECTS[model.action]}"
        raise InputError([Fault(key, f"{model.id} does not take a beam {beam}", _offer(inputs, model.action))])
    return model


def choose(inputs: Inputs, id: str | None) -> Model:
    """The model asked for; or else the one that the beam names, its code's, or the only one that suits it."""
    if id is not None:
        return require_suitable(registry.model(id), inputs)
    actions = [action for action in TABLES if system_of(inputs, action) != "plain"]
    actions = actions or [action for action in TABLES if f"test.{action}" in inputs] or list(TABLES)
    if len(actions) == 1:
        if found := named(inputs, actions[0]) or of_the_code(inputs, actions[0]):
            return found
        if len(models := list(suitable(inputs, actions[0]))) == 1:
            return models[0]
    offers = "; ".join(_offer(inputs, action) for action in actions)
    raise InputError([Fault("model", "is not given, and this beam has no single natural one", offers)])


def _offer(inputs: Inputs, action: str) -> str:
    ids = [model.id for model in suitable(inputs, action)]
    if not ids:
        return f"no model takes {system_of(inputs, action)} in {SUBJECTS[action]}"
    return f"for {SUBJECTS[action]} use {' or '.join(ids)}"
