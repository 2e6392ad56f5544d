"""A second, plain solver of sections and spans, in N, mm and MPa. It shares no code with the product.

It integrates stress over the depth by quadrature, and finds moments and deflections on a grid along the span.
"""

from dataclasses import dataclass, replace
from itertools import pairwise, product
from math import log, sqrt

import numpy as np
from scipy.integrate import cumulative_trapezoid
from scipy.optimize import brentq

import codecheck

E_S = 200_000.0
NODES, WEIGHTS = np.polynomial.legendre.leggauss(16)


def verdict(beam, id):
    return codecheck.check(beam, only=[id]).checks[id]


@dataclass(frozen=True)
class Frp:
    """Carbon, indoors, on the face in tension. `installed` is the moment that it is fixed under."""

    modulus: float
    rupture: float
    plies: int
    thickness: float
    width: float
    installed: float = 0.0
    groove: float | None = None

    @property
    def area(self):
        return self.plies * self.thickness * self.width


@dataclass(frozen=True)
class Section:
    """`bars` are (area, depth from the compressed face), and `flange` is (width, thickness) at the top."""

    b: float
    h: float
    fc: float
    fy: float
    bars: tuple
    flange: tuple | None = None
    hogging: bool = False
    frp: Frp | None = None

    def beam(self, code, **tables):
        sign = -1 if self.hogging else 1

        def from_top(depth):
            return f"{self.h - depth if self.hogging else depth:.9f} mm"

        beam = {
            "code": code,
            "section": {"width": f"{self.b} mm", "height": f"{self.h} mm"},
            "concrete": {"strength": f"{self.fc} MPa"},
            "steel": {"yield_strength": f"{self.fy} MPa"},
            "bars": [{"area": f"{area} mm2", "depth": from_top(depth)} for area, depth in self.bars],
        }
        if self.flange:
            beam["section"] |= {"flange_width": f"{self.flange[0]} mm", "flange_thickness": f"{self.flange[1]} mm"}
        if "loads" not in tables:
            beam["actions"] = {"moment": f"{sign} kNm"}
        if frp := self.frp:
            sheet = {"plies": frp.plies, "thickness": f"{frp.thickness} mm", "width": f"{frp.width} mm"}
            beam["flexural_strengthening"] = {
                "system": "nsm-frp" if frp.groove else "bonded-frp",
                "face": "top" if self.hogging else "bottom",
                "fibre": "carbon",
                "exposure": "interior",
                "modulus": f"{frp.modulus} MPa",
                "rupture_strain": frp.rupture,
                "installation_moment": f"{sign * frp.installed / 1e6:.9f} kNm",
                **({"area": f"{frp.area:.9f} mm2", "depth": from_top(self.frp_depth)} if frp.groove else sheet),
            }
        for name, table in tables.items():
            merged = isinstance(table, dict) and name != "actions"
            beam[name] = beam.get(name, {}) | table if merged else table
        return beam

    @property
    def frp_depth(self):
        return self.h - (self.frp.groove or 0)

    @property
    def strips(self):
        """(from, to, width), down from the compressed face."""
        if not self.flange:
            return [(0, self.h, self.b)]
        width, thickness = self.flange
        if self.hogging:
            return [(0, self.h - thickness, self.b), (self.h - thickness, self.h, width)]
        return [(0, thickness, width), (thickness, self.h, self.b)]

    def integral(self, function, depth, kink=0.0):
        """Of a function of the depth, over the concrete down to `depth`."""
        total = 0.0
        for top, bottom, width in self.strips:
            for low, high in pairwise(np.clip([0, kink, depth], top, max(top, min(bottom, depth)))):
                y = (low + high) / 2 + (high - low) / 2 * NODES
                total += width * (high - low) / 2 * WEIGHTS @ function(y) if high > low else 0.0
        return total

    def elastic(self, modulus, *, cracked=True, strengthened=False):
        """The neutral axis and second moment of area of the transformed section."""
        layers = [((E_S / modulus - (not cracked)) * area, depth) for area, depth in self.bars]
        if strengthened:
            layers.append((self.frp.modulus / modulus * self.frp.area, self.frp_depth))

        def moment_of_area(x, power):
            concrete = self.integral(lambda y: (y - x) ** power, x if cracked else self.h)
            return concrete + sum(area * (depth - x) ** power for area, depth in layers)

        x = brentq(moment_of_area, 1e-6, self.h, args=(1,))
        return x, moment_of_area(x, 2)

    def gross(self):
        return replace(self, bars=()).elastic(1.0, cracked=False)

    def initial_strain(self, modulus):
        x, inertia = self.elastic(modulus)
        return self.frp.installed * (self.frp_depth - x) / (modulus * inertia)


@dataclass(frozen=True)
class State:
    """A section in balance. Its moments are about the concrete's force."""

    x: float
    top: float
    bar_strain: float
    frp_strain: float
    bar_moment: float
    frp_moment: float


def equivalent_block(stress, top, x):
    """The stress and depth of the block that stands for a smooth law over a constant width."""
    share = (1 + NODES) / 2
    force, moment = (WEIGHTS @ (stress(top * (1 - share)) * share**n) / 2 for n in (0, 1))
    return force**2 / (2 * moment), 2 * moment / force * x


def balance(section, stress, fy, top_strain, deepest, *, kink=None, initial=0.0, limit=0.0, displace=False):
    """Every state in balance, the shallowest first. `top_strain` is a function of the neutral axis.

    Bars that `displace` concrete are 25 mm thick, in the uniform block with the concrete's force and centroid.
    """

    def forces(x):
        top = top_strain(x)
        change = max(0.0, x * (1 - kink / top)) if kink else 0.0
        force, moment = (section.integral(lambda y, n=n: stress(top * (1 - y / x)) * y**n, x, change) for n in (0, 1))
        bars = [(area * min(fy, max(-fy, E_S * top * (depth / x - 1))), depth) for area, depth in section.bars]
        if displace:
            level, block = (stress(top), change) if kink else equivalent_block(stress, top, x)
            bars = [
                (each + area * level * np.clip((block - depth) / 25 + 0.5, 0, 1), depth)
                for (each, depth), (area, _) in zip(bars, section.bars, strict=True)
            ]
        frp, strain, depth = 0.0, 0.0, 0.0
        if section.frp:
            depth = section.frp_depth
            strain = top * (depth / x - 1) - initial
            frp = section.frp.area * section.frp.modulus * min(limit, max(0.0, strain))
        outer = top * (max(at for _, at in section.bars) / x - 1)
        centroid = moment / force
        moments = sum(each * (at - centroid) for each, at in bars), frp * (depth - centroid)
        return force - frp - sum(each for each, _ in bars), State(x, top, outer, strain, *moments)

    grid = np.linspace(1e-3, deepest, 120 if kink is None else 2)
    signs = [forces(x)[0] > 0 for x in grid]
    brackets = [ends for ends, (first, second) in zip(pairwise(grid), pairwise(signs), strict=True) if first != second]
    return [forces(brentq(lambda x: forces(x)[0], *ends))[1] for ends in brackets]


def crushed(section, strength, depth_factor, fy, crushing, **frp):
    """The state under a rectangular block."""
    edge = crushing * (1 - depth_factor)
    (state,) = balance(section, lambda e: strength * (e > edge), fy, lambda _: crushing, section.h, kink=edge, **frp)
    return state


def at_frp_limit(section, stress, fy, largest, initial, limit, **options):
    strain, depth = limit + initial, section.frp_depth
    deepest = depth * largest / (largest + strain)
    return balance(
        section, stress, fy, lambda x: strain * x / (depth - x), deepest, initial=initial, limit=limit, **options
    )


def ec2_concrete(fck):
    """f_cm, f_ctm and E_cm."""
    fcm = fck + 8
    return fcm, 0.3 * fck ** (2 / 3) if fck <= 50 else 2.12 * log(1 + fcm / 10), 22_000 * (fcm / 10) ** 0.3


def ec2_parabola(fck):
    """The strains at the end of the parabola and at crushing, and its exponent."""
    if fck <= 50:
        return 0.002, 0.0035, 2
    rest = ((90 - fck) / 100) ** 4
    return (2 + 0.085 * (fck - 50) ** 0.53) / 1000, (2.6 + 35 * rest) / 1000, 1.4 + 23.4 * rest


def ec2_block(section):
    excess = max(0, section.fc - 50)
    strength = (1 - excess / 200) * section.fc / 1.5
    return crushed(section, strength, 0.8 - excess / 400, section.fy / 1.15, ec2_parabola(section.fc)[1])


def cnr(section):
    """The moment of resistance, the mode and the neutral axis."""
    frp, fy = section.frp, section.fy / 1.15
    fcm, fctm, modulus = ec2_concrete(section.fc)
    covered = max(0.25, frp.width / section.strips[-1][2])
    energy = max(1, sqrt((2 - covered) / (1 + covered))) * 0.1 * sqrt(fcm * fctm)
    debonding = sqrt(2 * energy / (frp.modulus * frp.plies * frp.thickness)) / 1.2
    limit, mode = min((debonding, "debonding"), (0.95 * frp.rupture / 1.1, "rupture"))
    peak, crushing, exponent = ec2_parabola(section.fc)
    initial = section.initial_strain(modulus)

    def stress(strain):
        return section.fc / 1.5 * (1 - np.clip(1 - strain / peak, 0, 1) ** exponent)

    states = at_frp_limit(section, stress, fy, crushing, initial, limit, kink=peak)
    if not states:
        mode = "crushing"
        states = balance(section, stress, fy, lambda _: crushing, section.h, kink=peak, initial=initial, limit=limit)
    return states[0].bar_moment + states[0].frp_moment, mode, states[0].x


def aci_crushed(section, **frp):
    beta = float(np.interp(section.fc, [28, 56], [0.85, 0.65]))
    return crushed(section, 0.85 * section.fc, beta, section.fy, 0.003, displace=True, **frp)


def aci_strength(section, state, ductile):
    phi = np.interp(state.bar_strain, [section.fy / E_S, ductile], [0.65, 0.9])
    return phi * (state.bar_moment + 0.85 * state.frp_moment)


def aci440(section):
    """The design strength, which states are admissible, and how many roots the first state has."""
    frp, modulus = section.frp, 4700 * sqrt(section.fc)
    rupture = 0.95 * frp.rupture
    bonded = min(0.41 * sqrt(section.fc / (frp.plies * frp.modulus * frp.thickness)), 0.9 * rupture)
    limit, initial = 0.7 * rupture if frp.groove else bonded, section.initial_strain(modulus)
    peak = 1.7 * section.fc / modulus
    roots = at_frp_limit(
        section, lambda e: section.fc * (1 - (1 - e / peak) ** 2), section.fy, 2 * peak, initial, limit, displace=True
    )
    second = aci_crushed(section, initial=initial, limit=limit)
    admissible = [state for state in roots[:1] if state.top <= 0.003] + [second] * bool(second.frp_strain <= limit)
    kind = ("neither", "crushing" if second in admissible else "frp", "both")[len(admissible)]
    return min(aci_strength(section, state, 0.005) for state in admissible or [*roots[:1], second]), kind, len(roots)


def random_section(random, *, strengths=(20, 90), frp=None):
    """`frp` is None, "bonded" or "nsm"."""

    def between(low, high, digits=1):
        return round(random.uniform(low, high), digits)

    b, h, fy = between(150, 500), between(300, 900), between(300, 560)
    area = between(0.003, 0.012 if random.random() < 0.6 else 0.035, 4) * b * h
    bars = [(round(area, 1), h - between(35, 60))]
    if random.random() < 0.3:
        bars.append((between(0.1 * area, 0.6 * area), h - between(80, 130)))
    if random.random() < 0.5:
        bars.append((between(0.1 * area, area), between(35, 70)))
    flange = (between(1.1 * b, 3 * b), between(0.05 * h, 0.3 * h)) if random.random() < 0.5 else None
    section = Section(b, h, between(*strengths), fy, tuple(bars), flange, hogging=random.random() < 0.4)
    if frp is None:
        return section
    size = random.randint(1, 3), between(0.05, 0.3 if random.random() < 0.5 else 1.4, 3), between(0.15 * b, b)
    installed = between(0, 0.4 * area * fy * h) * (random.random() < 0.8)
    groove = between(5, 20) if frp == "nsm" else None
    return replace(section, frp=Frp(between(40e3, 240e3), between(0.007, 0.02, 4), *size, installed, groove))


@dataclass(frozen=True)
class Span:
    """`loads` are (case, size, place), with no place for a uniform one. Down is positive, and so is sagging."""

    length: float
    loads: tuple
    cantilever: bool = False

    def tables(self):
        supports = "cantilever" if self.cantilever else "simple"
        return {
            "span": {"length": f"{self.length} mm", "supports": supports, "self_weight": False},
            "loads": [
                {"case": case, "uniform": f"{size} kN/m"}
                if at is None
                else {"case": case, "point": f"{size} N", "at": f"{at} mm"}
                for case, size, at in self.loads
            ],
        }

    def grid(self, *places):
        return np.union1d(np.linspace(0, self.length, 4001), [*places, *(at or 0 for *_, at in self.loads)])

    def moment(self, z, size, at):
        """From influence lines."""
        if self.cantilever:
            return -size * ((self.length - z) ** 2 / 2 if at is None else np.maximum(at - z, 0))
        if at is None:
            return size * z * (self.length - z) / 2
        return size * np.minimum(z, at) * (self.length - np.maximum(z, at)) / self.length

    def diagrams(self, z, combinations):
        """The moments under each pair of factors on dead and live load, with each live load present and absent."""
        each = [self.moment(z, size, at) for _, size, at in self.loads]
        return np.array(
            [
                np.dot(factors, each)
                for dead, live in combinations
                for factors in product(*([dead] if case == "dead" else [0, live] for case, *_ in self.loads))
            ]
        )

    def total(self, z, live=1.0):
        return sum(self.moment(z, size * (live if case == "live" else 1), at) for case, size, at in self.loads)

    def deflection(self, z, curvature):
        """The largest deflection, from a curvature whose sign is that of the moment."""
        shape = -cumulative_trapezoid(cumulative_trapezoid(curvature, z, initial=0), z, initial=0)
        return np.abs(shape if self.cantilever else shape - shape[-1] * z / self.length).max()


def random_span(random, *, upward=0.0, cantilever=None):
    """`upward` is the chance that a load acts upwards."""
    cantilever = random.random() < 0.35 if cantilever is None else cantilever
    length = round(random.uniform(3700, 4500 if cantilever else 9000))

    def load(case, largest, at):
        return case, round(random.uniform(0.05, 1) * largest * (-1 if random.random() < upward else 1), 1), at

    loads = [load(case, 20, None) for case in ("dead", "live") if random.random() < 0.8]
    for _ in range(random.randint(0 if loads else 1, 3)):
        loads.append(load(random.choice(["dead", "live"]), 60e3, round(random.uniform(0.02, 0.98) * length)))
    return Span(length, tuple(loads), cantilever)


EC2_FACTORS = ((1.35, 1.5), (1.0, 1.5))
ACI_FACTORS = ((1.4, 0.0), (1.2, 1.6), (0.9, 1.6))
