"""Checks plain and strengthened reinforced-concrete beams against design codes, with calculation sheets."""

from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING, Any

from . import rules
from .rules.errors import InputError
from .version import __version__

if TYPE_CHECKING:
    from .api.analyse import analyse
    from .api.beams import load
    from .api.catalogue import catalogue
    from .api.check import check
    from .api.design import design
    from .api.predict import predict
    from .api.research import bond_coefficient, bond_stress, effective_stiffness
    from .api.rule import rule
    from .api.schedule import Schedule, schedule
    from .api.starter import init
    from .api.validate import validate
    from .api.verify import verify
    from .model import Beam
    from .model.parameters import Parameters
    from .model.parts import Bars, Concrete, Load, Section, Span, Steel, Stirrups, Support
    from .model.settings import Actions, Limits, Project
    from .model.strengthening import FlexuralStrengthening, ShearStrengthening
    from .service.server import serve
    from .sheets.report import Report
    from .verification.outcome import Verification

# Each name is imported when it is first used, so that a command pays only for what it needs.
_HOMES = {
    "Actions": "model.settings",
    "Bars": "model.parts",
    "Beam": "model",
    "Concrete": "model.parts",
    "FlexuralStrengthening": "model.strengthening",
    "Limits": "model.settings",
    "Load": "model.parts",
    "Parameters": "model.parameters",
    "Project": "model.settings",
    "Section": "model.parts",
    "ShearStrengthening": "model.strengthening",
    "Span": "model.parts",
    "Steel": "model.parts",
    "Stirrups": "model.parts",
    "Support": "model.parts",
    "Report": "sheets.report",
    "Schedule": "api.schedule",
    "Verification": "verification.outcome",
    "analyse": "api.analyse",
    "bond_coefficient": "api.research",
    "bond_stress": "api.research",
    "catalogue": "api.catalogue",
    "check": "api.check",
    "effective_stiffness": "api.research",
    "init": "api.starter",
    "load": "api.beams",
    "validate": "api.validate",
    "design": "api.design",
    "predict": "api.predict",
    "rule": "api.rule",
    "schedule": "api.schedule",
    "serve": "service.server",
    "verify": "api.verify",
}

__all__ = [
    "Actions",
    "Bars",
    "Beam",
    "Concrete",
    "FlexuralStrengthening",
    "InputError",
    "Limits",
    "Load",
    "Parameters",
    "Project",
    "Report",
    "Schedule",
    "Section",
    "ShearStrengthening",
    "Span",
    "Steel",
    "Stirrups",
    "Support",
    "Verification",
    "__version__",
    "analyse",
    "bond_coefficient",
    "bond_stress",
    "catalogue",
    "check",
    "design",
    "effective_stiffness",
    "init",
    "load",
    "predict",
    "rule",
    "rules",
    "schedule",
    "serve",
    "validate",
    "verify",
]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'codecheck' has no attribute {name!r}")
    value = globals()[name] = getattr(import_module(f".{_HOMES[name]}", __name__), name)
    return value


def __dir__() -> list[str]:
    return __all__


class _Engine(ModuleType):
    """Every command has a function of its name, and `rules` is also the engine's: calling it gives the catalogue."""

    def __call__(self, id: str = "") -> Any:
        return __getattr__("catalogue")(id)


rules.__class__ = _Engine
