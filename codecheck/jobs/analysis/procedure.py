"""The analysis of one beam, from its inputs to its results and curves."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from ...clauses.common.scope import require_slender, states_axial_force
from ...clauses.ec2.bending import slender
from ...clauses.research.notation import S
from ...mechanics.member.statics import natural_face
from ...mechanics.section.geometry import SENSE, Face, layers_in_tension, section
from ...mechanics.section.strengthening import FLEXURAL, strengthened_face
from ...rules import Calc, Fault, InputError, NoSolution
from ...rules.journal import Journal
from ...rules.procedures import run
from ...rules.record import Record, TraceRecord
from ...rules.units import unit
from ...solvers.layered_section import Array
from ...solvers.member import LoadDeflection, Member
from ...version import FORMAT
from ..results import results_record
from . import failure, plots
from .deflection import load_deflection
from .loading import Loads, installed_under, loads_on_span, member_of
from .materials import refuse
from .section import Analysed, bare, strengthened
from .strengthening import strengthening_laws

BASIS = "Layered section at mean values"
SCOPE = (
    "This is a short-term analysis of bending with perfect bond, and no check of the beam. It does not look for "
    "failure in shear or anchorage. Design strength never counts on concrete in tension, as these curves may."
)
_MOMENTS = ("moment", "dead_moment", "live_moment", "service_moment", "sustained_moment")
# Keys that describe the beam or ask something of another command, and could change no curve.
_DESCRIPTIVE = re.compile(
    r"(format|name|code|units|annex|checks|section\.cover|concrete\.(class.*|aggregate)|(project|limits|test|stirrups)\..*"
    rf"|bars\.\d+\.size.*|{FLEXURAL}\.(fibre|attachment|precured)|actions(\.\d+)?\.(name|note))"
)
_LEADING = (
    "mode", "cracking_load", "yield_load", "ultimate_load", "yield_deflection", "ultimate_deflection", "ductility",
    "load_at_span_250", "load_at_span_400", "load_at_80_percent_yield", "cracking_moment", "yield_moment",
    "ultimate_moment", "ultimate_steel_strain", "ductile",
)  # fmt: skip


class Analysis:
    """`inputs` are flat, as `Beam.inputs` gives them.

    Raises:
        InputError: If the beam cannot be analysed, with the reason.
    """

    def __init__(self, inputs: Mapping[str, Any]) -> None:
        self._journal = Journal(inputs, strict=False)
        self._curves: Record = {}
        ((_, self._outcome),) = run(self._journal, self._analyse)
        if self._outcome.findings:
            raise InputError(_fault(finding.reason) for finding in self._outcome.findings)

    def _analyse(self, c: Calc) -> None:
        if states_axial_force(c):
            refuse("actions.axial", "is not zero, but the analysis covers bending alone", "remove it to go on")
        face = _face_without_loads(c)
        on_span = _on_span(c, face)
        if on_span:
            analysed = on_span[2]
        else:
            treated = strengthened_face(c) == face
            analysed = strengthened(c, face, installed_under(c, face)) if treated else bare(c, face)
        _warn_of_the_section(c, analysed)

        c.note(SCOPE)
        plots.show_laws(c.section("Stress and strain"), analysed)
        work = c.section(f"Section at failure, {SENSE[analysed.face]}")
        work.report(bending=SENSE[analysed.face])
        if analysed.installed:
            failure.at_installation(work, analysed)
        failure.at_failure(work, analysed)
        points = c.section("Moment and curvature")
        points.use(work.values)
        failure.key_points(points, analysed)
        self._curves["moment_curvature"] = _section_columns(c, analysed)
        if on_span:
            beam = c.section("Load and deflection")
            beam.use(points.values)
            curves = load_deflection(beam, on_span[1], analysed, on_span[0])
            plots.show_member(beam, curves, analysed)
            self._curves["load_deflection"] = _member_columns(curves, c.option("analysis.tension_shift", True))
        plots.show_section(points, analysed)
        self._warn_of_unused_inputs(c)

    def _warn_of_unused_inputs(self, c: Calc) -> None:
        journal = self._journal
        unused = [key for key in journal.inputs if key not in journal.read and not _DESCRIPTIVE.fullmatch(key)]
        whole = ("actions", "loads", "span", "shear_strengthening")
        names = dict.fromkeys(table if (table := key.partition(".")[0]) in whole else key for key in unused)
        c.warn(f"Given, but not taken into account: {', '.join(names)}.", bool(names))

    def summary(self) -> Record:
        results = results_record(self._outcome.results)
        names = [*(name for name in _LEADING if name in results), *sorted(results, key=lambda name: "_shift" in name)]
        return {
            "format": FORMAT,
            "command": "analyse",
            "name": self._journal.inputs.get("name", ""),
            "basis": BASIS,
            "results": {name: results[name] for name in names},
            "warnings": list(dict.fromkeys(text for text, _ in self._journal.warnings)),
            "curves": self._curves,
        }

    def trace(self) -> Record:
        return TraceRecord(self._journal).record()


def _fault(reason: str) -> Fault:
    if missing := re.fullmatch(r"(\S+) is not given", reason):
        return Fault(missing[1], "is missing", "the analysis needs it")
    if either := re.fullmatch(r"neither (\S+) nor (\S+) is given", reason):
        return Fault(either[2], "is missing", f"give it, or {either[1]}")
    return Fault("", f"the beam cannot be analysed: {reason}")


def _face_without_loads(c: Calc) -> Face:
    """The face in tension, going by the actions, the strengthening and the supports."""
    inputs = c.rows.inputs
    moments = [inputs.get(f"{case}.{name}", 0.0) for case in c.entries("actions") for name in _MOMENTS]
    faces: list[Face] = ["bottom" if moment > 0 else "top" for moment in sorted(moments, key=abs) if moment]
    treated = strengthened_face(c)
    if not faces:
        return treated or (natural_face(c) if c.has("span") else "bottom")
    face = treated if treated and treated in faces else faces[-1]
    c.warn(f"The actions bend the beam both ways, and only {SENSE[face]} is analysed.", len(set(faces)) > 1)
    return face


def _on_span(c: Calc, face: Face) -> tuple[Loads, Member, Analysed] | None:
    """The loads, the member and the section at which it fails; or None, with the reason, if there is no member."""
    lacking = "There is no load-deflection curve"
    if not c.has("span"):
        c.warn(f"{lacking}, since span.length is not given.", c.has("test.setup") or c.has("test.shear_span"))
        return None
    if not (c.has("loads") or c.has("test.setup") or c.has("test.shear_span")) and face != natural_face(c):
        c.warn(f"{lacking}, since no load is given that puts the {face} face in tension.")
        return None
    require_slender(c, slender)
    c.warn("No stirrups are given and shear is not analysed: the beam may fail in shear sooner.", not c.has("stirrups"))
    loads = loads_on_span(c.section("Loads"))
    c.use(L=c.given(S.L, "span.length"))
    try:
        return loads, *member_of(c.section("Loads"), loads)
    except NoSolution as stop:
        c.warn(f"{lacking}, since {stop}.")
        return None


def _warn_of_the_section(c: Calc, analysed: Analysed) -> None:
    face, treated = analysed.face, strengthened_face(c)
    c.warn(f"There are no bars near the {face} face, which is in tension.", not layers_in_tension(c, face))
    if treated == face and not analysed.installed:
        c.warn("The beam fails beyond the end of its strengthening, so the section shown is the plain one.")
    elif treated and treated != face:
        c.warn(f"The strengthening adds nothing where the beam fails, since the {treated} face is compressed there.")


def _column(values: Array, name: str = "") -> Record:
    return {"unit": name, "values": (values / unit(name).factor + 0.0).tolist()}


def _section_columns(c: Calc, analysed: Analysed) -> Record:
    curve, shape = analysed.curve, section(c, analysed.face)
    columns = {
        "curvature": _column(curve.curvature, "1/m"),
        "moment": _column(curve.moment, "kN*m"),
        "neutral_axis": _column(curve.axis, "mm"),
        "concrete_strain": _column(-curve.strain(0.0)),
        "steel_strain": _column(curve.strain(shape["d_i"][shape["outer"]].value)),
    }
    if analysed.installed:
        depth = strengthening_laws(c)["d_f"].value
        columns["frp_strain"] = _column(np.maximum(curve.strain(depth) - analysed.offset(depth), 0.0))
    return columns


def _member_columns(curves: Mapping[bool, LoadDeflection], shifted: bool) -> Record:
    return {
        "load": _column(curves[shifted].factor, "kN"),
        "deflection": _column(curves[shifted].deflection, "mm"),
        "deflection_with_shift": _column(curves[True].deflection, "mm"),
        "deflection_without_shift": _column(curves[False].deflection, "mm"),
    }
