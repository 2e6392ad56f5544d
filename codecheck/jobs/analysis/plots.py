"""The data of the plots: the laws, moment against curvature, and load against deflection."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from ...clauses.research.notation import S
from ...mechanics.section.geometry import SENSE
from ...rules import Calc
from ...solvers.layered_section import Array
from ...solvers.member import LoadDeflection
from . import materials
from .bound import Law
from .section import Analysed, bare
from .strengthening import strengthening_laws

Data = dict[str, Any]
_MARKS = {"cracking": "Cracking", "yield": "Yield", "code": "Debonding (code)"}


def _series(label: str, x: Array, y: Array, style: str = "line") -> Data:
    return {"label": label, "x": x.tolist(), "y": y.tolist(), "style": style}


def _plot(title: str, x: tuple[str, str], y: tuple[str, str], series: Iterable[Data], **more: Any) -> Data:
    axes = {name: {"label": label, "unit": unit} for name, (label, unit) in (("x", x), ("y", y))}
    return {"kind": "plot", "title": title, **axes, "series": list(series), "marks": [], **more}


def _law_series(label: str, law: Law, end: float | None = None) -> Data:
    end = end or max(law.corners)
    corners = [corner * side for corner in law.corners for side in (1, 1 + 1e-9) if corner * side < end]
    strains = np.union1d(np.linspace(0, end, 2 if law.straight else 81), corners)
    with np.errstate(all="ignore"):
        return _series(label, strains, law.branch.stress(strains))


def show_laws(c: Calc, analysed: Analysed) -> None:
    def show(title: str, laws: Mapping[str, Law | None], end: float | None = None) -> None:
        if drawn := {label: law for label, law in laws.items() if law}:
            axes = ("Strain", ""), ("Stress", "MPa")
            c.show(lambda: _plot(title, *axes, (_law_series(label, law, end) for label, law in drawn.items())))

    def named(*laws: Law | None) -> dict[str, Law | None]:
        return {law.rule.title.rpartition(": ")[2]: law for law in laws if law}

    concrete, tension = materials.concrete(c), materials.tension(c, analysed.face)
    show("Concrete in compression", named(concrete["law"]), concrete["eps_cu"].value)
    if tension["law"]:
        show("Concrete in tension, to a strain of 0.004", named(tension["law"], tension["near_bars"]), 0.004)
    steels = list({id(steel): steel for steel in materials.bars(c)["steels"]}.values())
    ends = [steel["eps_su"].value if "eps_su" in steel else materials.ASSUMED_ULTIMATE_STRAIN for steel in steels]
    labelled = {f"Steel {number}": steel.values["law"] for number, steel in enumerate(steels, 1)}
    show("Bars", labelled if len(steels) > 1 else named(*labelled.values()), min(ends))
    if analysed.installed:
        added = strengthening_laws(c)
        show("Strengthening", named(added["law"]))
        show("Plate in tension", named(added["plate"]))


def show_section(c: Calc, analysed: Analysed) -> None:
    curve = analysed.curve
    series = [("Strengthened" if analysed.installed else "Section", curve, "line")]
    if analysed.installed:
        series.append(("Before strengthening", bare(c, analysed.face).curve, "dashed"))
    points = {label: curve.marks[mark] for mark, label in _MARKS.items() if mark in curve.marks}
    points[analysed.mode.capitalize()] = len(curve.moment) - 1

    def plot() -> Data:
        lines = []
        for label, each, style in series:
            shown = each.curvature <= 1.25 * curve.curvature[-1]
            lines.append(_series(label, each.curvature[shown], each.moment[shown], style))
        marks = [
            {"label": label, "x": float(curve.curvature[at]), "y": float(curve.moment[at])}
            for label, at in points.items()
        ]
        axes = ("Curvature", "1/m"), ("Moment", "kN*m")
        return _plot(f"Moment and curvature, {SENSE[analysed.face]}", *axes, lines, marks=marks, lead=True)

    c.show(plot)


def show_member(c: Calc, curves: Mapping[bool, LoadDeflection], analysed: Analysed) -> None:
    chosen = c.option("analysis.tension_shift", True)
    main = curves[chosen]
    measured = c.given(S.P_test, "test.load").value if c.has("test.load") else None

    def plot() -> Data:
        lines = [
            _series(f"{'With' if shifted else 'Without'} the tension shift", each.deflection, each.factor, style)
            for shifted, style in ((chosen, "line"), (not chosen, "dashed"))
            for each in [curves[shifted]]
        ]
        if measured:
            lines.append(
                _series("Measured peak load", np.array([0, main.deflection[-1]]), np.full(2, measured), "dashed")
            )
        points = {label: main.marks[mark] for mark, label in _MARKS.items() if mark in main.marks}
        marks = [{"label": label, "x": point.deflection, "y": point.factor} for label, point in points.items()]
        marks.append(
            {"label": analysed.mode.capitalize(), "x": float(main.deflection[-1]), "y": float(main.factor[-1])}
        )
        return _plot("Load and deflection", ("Deflection", "mm"), ("Load", "kN"), lines, marks=marks, lead=True)

    c.show(plot)
