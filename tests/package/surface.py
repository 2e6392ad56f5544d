"""Lists what is promised to programs, one line each: `python -m tests.package.surface > tests/package/surface.txt`."""

import dataclasses
import inspect

import typer.main

import codecheck
from codecheck import extend, model
from codecheck.clauses import registry
from codecheck.cli.app import app
from codecheck.rules import Fault
from codecheck.service.app import create_app
from codecheck.sheets.report import Amount, CheckVerdict

# The rest of these classes is the engine's own.
MEMBERS = {
    "Beam": ["as_typed"],
    "Calc": ["apply", "compare", "constant", "given", "has", "holds", "note", "option", "use", "warn"],
    "Rule": ["__init__", "__call__", "derivative", "expr", "range", "solve_for", "standing"],
    "RuleSet": ["__init__", "__call__"],
    "Symbols": ["__init__"],
    "InputError": [],
}


def parameters(name, function):
    for position, each in enumerate(inspect.signature(function).parameters.values()):
        place = f"at {position}" if each.kind is each.POSITIONAL_OR_KEYWORD else each.kind.description
        yield f"{name}({each.name}) {place}, {'required' if each.default is each.empty else repr(each.default)}"


def library():
    named = {name: getattr(module, name) for module in (codecheck, extend) for name in module.__all__}
    for name, value in {**named, "Amount": Amount, "CheckVerdict": CheckVerdict, "Fault": Fault}.items():
        yield name
        if inspect.isfunction(value):
            yield from parameters(name, value)
        elif inspect.isclass(value):
            fields = dataclasses.fields(value) if dataclasses.is_dataclass(value) else ()
            yield from (f"{name}.{field.name} at {position}" for position, field in enumerate(fields))
            for member in MEMBERS.get(
                name, [each for each in vars(value) if not each.startswith(("_", "model_config"))]
            ):
                yield f"{name}.{member}"
                if inspect.isfunction(getattr(value, member)):
                    yield from parameters(f"{name}.{member}", getattr(value, member))


def command():
    for name, found in typer.main.get_command(app).commands.items():
        yield f"codecheck {name}"
        yield from (f"codecheck {name} {spelling}" for param in found.params for spelling in param.opts)


def routes():
    for path, methods in create_app(needs_token=False).openapi()["paths"].items():
        for method, operation in methods.items():
            yield f"{method.upper()} {path}"
            yield from (f"{method.upper()} {path}?{each['name']}" for each in operation.get("parameters", ()))


def keys():
    for spec in model.fields():
        yield f"key {spec.key}"
        yield from (f"key {spec.key} = {choice}" for choice in spec.choices or registry.choices().get(spec.key, ()))


def surface():
    return [*library(), *command(), *routes(), *keys(), *(f"rule {id}" for id in codecheck.catalogue())]


if __name__ == "__main__":
    print("\n".join(surface()))
