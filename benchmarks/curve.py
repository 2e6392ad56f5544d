"""Times a moment-curvature curve of 100 points, beside structuralcodes and, if it is installed, OpenSees.

Run it with `python benchmarks/curve.py`. All three take the same section and laws: 300 x 500 mm, parabola-rectangle
concrete with no tension, and two layers of elastic-plastic bars. Ours is timed from the rules to the finished curve,
finding the failure point included. structuralcodes is handed our curvatures, and keeps its mesh between runs.
OpenSees builds its model of 100 layers, and takes equal steps to our last curvature.
"""

import math
import statistics
import time

import numpy as np

from codecheck.clauses.research import laws
from codecheck.jobs.analysis.bound import branch
from codecheck.solvers.layered import moment_curvature
from codecheck.solvers.layered_section import Band, Fibre, Material, Section

WIDTH, HEIGHT, STRENGTH, PEAK, CRUSHING = 300.0, 500.0, 38.0, 0.002, 0.0035
YIELD, MODULUS = 500.0, 200_000.0
BARS = ((450.0, 1257.0), (50.0, 402.0))
POINTS = 100


def ours(points=POINTS):
    constants = {"f_cm": STRENGTH, "eps_c2": PEAK, "n": 2.0, "E_s": MODULUS, "f_y": YIELD, "eps_y": YIELD / MODULUS}
    concrete = Material(branch(laws.parabola_rectangle, "eps_c", constants, [PEAK]), None)
    bars = branch(laws.elastic_plastic, "eps_s", constants, [YIELD / MODULUS], straight=True)
    steel = Material(bars, bars)
    section = Section([Band(0.0, HEIGHT, WIDTH, concrete)], [Fibre(depth, area, steel) for depth, area in BARS])
    return moment_curvature(section, CRUSHING, points=points)


def structuralcodes_solver(curvatures):
    from structuralcodes.geometry import RectangularGeometry, add_reinforcement
    from structuralcodes.materials.basic import GenericMaterial
    from structuralcodes.materials.constitutive_laws import ElasticPlastic, ParabolaRectangle
    from structuralcodes.sections import BeamSection

    concrete = GenericMaterial(2400, ParabolaRectangle(STRENGTH, -PEAK, -CRUSHING))
    steel = GenericMaterial(7850, ElasticPlastic(MODULUS, YIELD, eps_su=0.1))
    geometry = RectangularGeometry(WIDTH, HEIGHT, concrete, concrete=True)
    for depth, area in BARS:
        geometry = add_reinforcement(geometry, (0, HEIGHT / 2 - depth), math.sqrt(4 * area / math.pi), steel)
    calculator = BeamSection(geometry, integrator="fiber").section_calculator
    return lambda: (curvatures, -calculator.calculate_moment_curvature(chi=-curvatures).m_y)


def opensees_solver(curvatures):
    import openseespy.opensees as ops

    step = curvatures[-1] / len(curvatures)

    def solve():
        ops.wipe()
        ops.model("basic", "-ndm", 2, "-ndf", 3)
        ops.uniaxialMaterial("Concrete01", 1, -STRENGTH, -PEAK, -STRENGTH, -CRUSHING)
        ops.uniaxialMaterial("Steel01", 2, YIELD, MODULUS, 0.0)
        ops.section("Fiber", 1)
        ops.patch("rect", 1, 100, 1, -HEIGHT / 2, -WIDTH / 2, HEIGHT / 2, WIDTH / 2)
        for depth, area in BARS:
            ops.fiber(HEIGHT / 2 - depth, 0.0, area, 2)
        for node, fixed in ((1, (1, 1, 1)), (2, (0, 1, 0))):
            ops.node(node, 0.0, 0.0)
            ops.fix(node, *fixed)
        ops.element("zeroLengthSection", 1, 1, 2, 1)
        ops.timeSeries("Linear", 1)
        ops.pattern("Plain", 1, 1)
        ops.load(2, 0.0, 0.0, 1.0)
        ops.system("BandGeneral")
        ops.numberer("Plain")
        ops.constraints("Plain")
        ops.test("NormUnbalance", 1e-3, 30)
        ops.algorithm("Newton")
        ops.integrator("DisplacementControl", 2, 3, step)
        ops.analysis("Static")
        moments = [math.nan if ops.analyze(1) else ops.getLoadFactor(1) for _ in curvatures]
        return step * np.arange(1, len(moments) + 1), np.array(moments)

    return solve


def _timed(function, repeats):
    result, times = function(), []
    for _ in range(repeats):
        start = time.process_time()
        function()
        times.append(time.process_time() - start)
    return result, 1e3 * statistics.median(times)


def measure():
    """Median processor times in ms, and each peer's largest difference from our moments as a share of the peak."""
    curve, own = _timed(ours, 300)
    dense = ours(points=20_000)
    figures = {"points": len(curve.moment), "codecheck_ms": own}
    for name, solver, repeats in (("structuralcodes", structuralcodes_solver, 3), ("opensees", opensees_solver, 300)):
        try:
            solve = solver(curve.curvature[1:])
        except (ImportError, RuntimeError):  # OpenSees raises the second where its binary does not load.
            continue
        (curvatures, moments), theirs = _timed(solve, repeats)
        expected = np.interp(curvatures, dense.curvature, dense.moment)
        figures[f"{name}_ms"] = theirs
        figures[f"times_faster_than_{name}"] = theirs / own
        difference = figures[f"difference_from_{name}"] = float(np.abs(moments - expected).max() / curve.moment.max())
        if not difference < 0.01:
            raise RuntimeError(f"{name} gives another curve, so the times cannot be compared")
    return figures


if __name__ == "__main__":
    for name, figure in measure().items():
        print(f"{name:36} {figure:.3g}")
