"""A design from the request to its report."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ...mechanics.section.shear_reinforcement import SHEAR
from ...model import Beam
from ...rules import Fault, InputError
from ...rules.record import Record
from ..assessment import Assessment
from ..live_load import with_live_load
from . import account, generic, request, specification
from .amounts import can_vary
from .items import flat, listed
from .options import Product
from .steel import Steel
from .strengthening import Stage, Strengthening

_AT_THE_HEAD = {"after": 0, "check": "", "headings": [], "lead": True, "summary": True}


class Sizing:
    """`beam` ends as the design, or as the nearest to it if nothing passes. `varied` overrides what is varied."""

    def __init__(self, beam: Beam, products: Sequence[Product], varied: Sequence[str]) -> None:
        self._given, self.beam = beam, beam
        self._units = beam.units or "SI"
        self._stages: list[Stage] = []
        self._results: Record = {}
        self._warnings: list[str] = []
        # Each designed table, with the product of each of its entries.
        self._designed: dict[str, list[str]] = {}
        if steel := request.steel_asked_for(varied, bool(products)):
            self._size_steel(steel)
        else:
            self._strengthen(products, varied)
        self.assessment = Assessment(self.beam.inputs())
        self._checked = self.assessment.summary()
        failed = [check for check in self._checked["checks"] if check["status"] == "fail"]
        if failed and not self._designed:
            mend = "describe one in flexural_strengthening or shear_strengthening, or give products, such as generic"
            raise InputError([Fault("", "the beam fails, and there is no product to strengthen it with", mend)])
        if failed and "blocking" not in self._results:
            self._results = {"blocking": ", ".join(check["id"] for check in failed)}
            self._warnings.append(f"No design was found that passes as a whole: {'; '.join(map(account.why, failed))}.")
        if not self._designed and self._checked["status"] == "pass":
            self._results = {"strengthening": "none needed"}
        is_solved = "blocking" not in self._results
        tables = self._designed if is_solved else {}
        self._specification = specification.specification(self.beam.as_typed(), self.beam.inputs(), tables)
        self._changes = _changes(self._given.as_typed(), self.beam.as_typed(), list(tables))
        if costs := [item["cost"] for item in self._specification if item["cost"] is not None]:
            self._results |= {"cost": round(sum(costs), 2)} if len(costs) == len(self._specification) else {}

    def _size_steel(self, tables: Sequence[str]) -> None:
        steel = Steel(self.beam, tables)
        self.beam = steel.beam
        self._designed = {table: [""] * len(listed(self.beam.as_typed(), table)) for table in tables}
        if not (last := steel.searches[-1]).choice:
            obstacles = last.obstacles(last.nearest)
            self._results = {"blocking": ", ".join(check["id"] for check in obstacles)}
            told = f"The nearest is checked here: {'; '.join(map(account.why, obstacles))}."
            self._warnings.append(f"No {' and '.join(tables)} that fit will pass. {told} A larger section may.")
            return
        for item in steel.items:
            ((table, text),) = item.chosen.amount.items()
            name = f"{item.face}_{table}".lstrip("_")
            self._results[name] = f"{self._results[name]}; {text}" if name in self._results else text

    def _strengthen(self, products: Sequence[Product], varied: Sequence[str]) -> None:
        by_table = request.products_by_table(self.beam, products, self._warnings)
        request.refuse_unknown_variables(self.beam, by_table, varied)
        design = Strengthening(self.beam, by_table, varied)
        self.beam, self._stages = design.beam, design.stages
        self._warnings += design.warnings
        for position, stage in enumerate(design.stages):
            self._designed[stage.table] = [item.chosen.product for item in design.items if item.table == stage.table]
            own = account.results(stage, self.beam.inputs())
            self._results |= {f"shear_{name}" if position and name != "blocking" else name: own[name] for name in own}
            self._advise(stage)
        if design.is_solved and any(generic.is_generic(item.chosen.product) for item in design.items):
            self._warnings.append(generic.CAUTION)

    def _advise(self, stage: Stage) -> None:
        if stage.hopeless:
            self._warnings.insert(0, account.why_no_strengthening_helps(stage))
        elif not stage.is_solved:
            for item, search in zip(stage.items, stage.searches, strict=True):
                if not search.choice:
                    place = account.where(item, self._units) * (len(stage.items) > 1)
                    own = flat(stage.table, item.chosen.entries[0])
                    others = [name for name in can_vary(own, stage.table) if name not in item.chosen.amount]
                    others += ["length"] * (not item.is_free and "loads" in self.beam.as_typed())
                    hint = f" The design could also vary the {' or '.join(others)}." if others else ""
                    if self.beam.code == "aci318-19":
                        hint = ' ACI 318 covers no strengthening: for FRP, give code = "aci440.2r-17".'
                    what = f"strengthening in {account.subject(stage)}{place}"
                    self._warnings.append(account.why_nothing_passes(search, what) + hint)
        elif stage.table == SHEAR and any(e["system"] == "nsm-frp" for item in stage.items for e in item.entries()):
            self._warnings.append("The size, spacing and edge distance of the grooves in shear are not checked.")

    def summary(self) -> Record:
        """The report of the designed beam's checks, with the choice among its results."""
        return self._checked | {
            "command": "design",
            "results": self._results | self._checked["results"],
            "warnings": list(dict.fromkeys([*self._warnings, *self._checked["warnings"]])),
            "specification": self._specification,
            "changes": self._changes,
            "tried": [entry for stage in self._stages for entry in account.tried(stage)],
        }

    def trace(self) -> Record:
        traced = with_live_load(self.assessment)
        notes = [specification.note(self._specification, self._units)] if self._specification else []
        notes += [note for stage in self._stages for note in account.notes(stage)]
        return traced | {"notes": [*(note | _AT_THE_HEAD for note in notes), *traced["notes"]]}


def _changes(before: Mapping[str, Any], after: Mapping[str, Any], tables: Sequence[str]) -> list[str]:
    """The texts that turn the given beam into the design."""

    def text(key: str, value: Any) -> str:
        return f"{key}={str(value).lower() if isinstance(value, bool) else value}"

    texts = []
    for table in tables:
        old, new = before.get(table, {}), after.get(table, {})
        if isinstance(old, dict) and isinstance(new, dict) and new:
            texts += [
                text(f"{table}.{name}", new.get(name, "")) for name in new | old if new.get(name) != old.get(name)
            ]
        elif old != new:
            keys = [table] if isinstance(new, dict) else [f"{table}.{number}" for number in range(1, len(new) + 1)]
            entries = zip(keys, listed(after, table), strict=False)
            texts += [f"{table}="] * bool(old)
            texts += [text(f"{key}.{name}", value) for key, entry in entries for name, value in entry.items()]
    return texts
